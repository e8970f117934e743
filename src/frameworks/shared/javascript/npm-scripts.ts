import { posix } from 'node:path'
import { parseArgsStringToArgv } from 'string-argv'
import { manifestIn } from '../../../languages/javascript/packages.js'
import type { Workspace } from '../../../workspace/workspace.js'

export interface ScriptCommand {
  script: string
  directory: string
  program: string
  /** What follows the program's name. */
  args: string[]
}

/** Scripts that run each other are followed this far, which also ends a circle of them. */
const MAX_SCRIPT_DEPTH = 4

const PACKAGE_MANAGER = /^(npm|yarn|pnpm|bun)$/
const MANAGER_WORD = /^(run|run-script|--|-s|--silent)$/
const ENDS_COMMAND = /^(&&?|\|\|?|\d?>.*)$|;$/
/** After one of these, a program's name is only a value or a path. */
const TAKES_PATH = /^(-\w|--[\w-]+|rm|rimraf|mkdir|eslint|cp|mv)$/

export function splitWords(command: string): string[] {
  // string-argv keeps the quotes of `--flag="value"`.
  return parseArgsStringToArgv(command).map((word) => word.replace(/^(--[\w-]+=)(["'])(.*)\2$/, '$1$3'))
}

function splitCommands(script: string): string[][] {
  const commands: string[][] = [[]]
  for (const word of splitWords(script)) {
    const endsCommand = ENDS_COMMAND.test(word)
    const kept = endsCommand ? /^(.+);$/.exec(word)?.[1] : word
    if (kept !== undefined) commands.at(-1)?.push(kept)
    if (endsCommand) commands.push([])
  }
  return commands
}

/** Gives what a package manager is told to run, and then the arguments for that. */
function wordsForManager(words: string[]): string[] {
  const manager = words.findIndex((word) => PACKAGE_MANAGER.test(word))
  return manager < 0 ? [] : words.slice(manager + 1).filter((word) => !MANAGER_WORD.test(word))
}

/** Finds the commands in a package's scripts that start a program, also by adding arguments to another script. */
export function commandsRunning(workspace: Workspace, root: string, program: RegExp): ScriptCommand[] {
  const scripts = new Map<string, unknown>(Object.entries(manifestIn(workspace, root)?.scripts ?? {}))
  const extendedScripts = new Set<string>()

  function expand(name: string, extraArgs: string[], depth: number): Omit<ScriptCommand, 'script'>[] {
    const text = scripts.get(name)
    if (typeof text !== 'string' || depth > MAX_SCRIPT_DEPTH) return []

    const commands = splitCommands(text)
    commands.at(-1)?.push(...extraArgs)

    let directory = root
    return commands.flatMap((words) => {
      if (words[0] === 'cd' && words[1]) directory = posix.join(directory, words[1])

      const [other, ...args] = wordsForManager(words)
      if (other && args.length > 0) extendedScripts.add(other)
      if (other && other !== name && scripts.has(other)) return args.length > 0 ? expand(other, args, depth + 1) : []

      const start = words.findIndex((word, index) => program.test(word) && !TAKES_PATH.test(words[index - 1] ?? ''))
      return start < 0 ? [] : [{ directory, program: words[start] ?? '', args: words.slice(start + 1) }]
    })
  }

  // A script that others add arguments to is not meant to run by itself.
  const all = [...scripts.keys()].flatMap((script) => expand(script, [], 0).map((command) => ({ ...command, script })))
  return all.filter(({ script }) => script === 'test' || !extendedScripts.has(script))
}
