import { posix } from 'node:path'
import { parseArgsStringToArgv } from 'string-argv'
import { manifestIn } from '../../../languages/javascript/packages.js'
import type { Workspace } from '../../../workspace/workspace.js'

export interface ScriptCommand {
  script: string
  directory: string
  /** What follows the program's name. */
  args: string[]
}

export function splitWords(command: string): string[] {
  // string-argv keeps the quotes of `--flag="value"`.
  return parseArgsStringToArgv(command).map((word) => word.replace(/^(--[\w-]+=)(["'])(.*)\2$/, '$1$3'))
}

function splitCommands(script: string): string[][] {
  const commands: string[][] = [[]]
  for (const word of splitWords(script)) {
    const ends = /^(&&?|\|\|?|\d?>.*)$|;$/.test(word)
    const kept = ends ? /^(.+);$/.exec(word)?.[1] : word
    if (kept !== undefined) commands.at(-1)?.push(kept)
    if (ends) commands.push([])
  }
  return commands
}

/** The commands in a package's scripts that start a program, those that add arguments to another script included. */
export function commandsRunning(workspace: Workspace, root: string, program: RegExp): ScriptCommand[] {
  const scripts = new Map(Object.entries(manifestIn(workspace, root)?.scripts ?? {}))

  /** Scripts that others add arguments to. */
  const stems = new Set<string>()

  function expand(name: string, extra: string[], depth: number): Omit<ScriptCommand, 'script'>[] {
    const text: unknown = scripts.get(name)
    if (typeof text !== 'string' || depth > 4) return []
    let directory = root
    return splitCommands(text).flatMap((words, index, all) => {
      const whole = index === all.length - 1 ? [...words, ...extra] : words
      if (whole[0] === 'cd' && whole[1]) directory = posix.join(directory, whole[1])
      const manager = whole.findIndex((word) => /^(npm|yarn|pnpm|bun)$/.test(word))
      const [other, ...rest] =
        manager < 0 ? [] : whole.slice(manager + 1).filter((word) => !/^(run|run-script|--|-s|--silent)$/.test(word))
      if (other && rest.length > 0) stems.add(other)
      if (other && other !== name && scripts.has(other)) return rest.length > 0 ? expand(other, rest, depth + 1) : []
      const at = whole.findIndex(
        (word, position) =>
          program.test(word) && !/^(-\w|--[\w-]+|rm|rimraf|mkdir|eslint|cp|mv)$/.test(whole[position - 1] ?? ''),
      )
      return at < 0 ? [] : [{ directory, args: whole.slice(at + 1) }]
    })
  }

  const all = [...scripts.keys()].flatMap((script) => expand(script, [], 0).map((command) => ({ ...command, script })))
  return all.filter(({ script }) => script === 'test' || !stems.has(script))
}
