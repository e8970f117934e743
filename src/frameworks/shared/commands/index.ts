import { posix } from 'node:path'
import type { Range } from '../../../model/range.js'
import { getOrAdd, groupBy } from '../../../util/collections.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { Catalog, type FiledTask } from './catalog.js'
import { locateCommand } from './locate.js'
import { type Launch, Search } from './search.js'
import { PROJECT } from './task.js'
import { resolvePath, type Shell } from './words.js'

/** One start of a program, wherever the project has written it. */
export interface Command {
  range: Range
  /** Where it is written, as a phrase such as `the script "e2e" in package.json`. */
  origin: string
  /** The name of its script, target or job. */
  label: string
  /** The folder that it runs in. */
  directory: string
  /** The word that names the program. */
  program: string
  /** What follows the program's name. A part that is known only when it runs is written as `$NAME`. */
  args: string[]
  /** The environment variables that are set for it. */
  env: Record<string, string>
  /** Other files call its script, and always add to it. So it may be a plain local run, or not be meant to run alone. */
  isExtended?: true
}

/** A workspace never changes, so its commands are kept for as long as it lives. */
const kept = new WeakMap<Workspace, { catalog: Catalog; found: Map<string, Command[]> }>()

/** Writes the absolute paths in a word as paths from the folder of the command. */
function relativize(word: string, shell: Shell): string {
  return word.replace(/(?<=^|[=:,])\/[^\s:,]*/g, (written) => {
    const path = resolvePath(shell, written)
    return path.startsWith(PROJECT) ? posix.relative(shell.directory, path) || '.' : written
  })
}

function toCommand(workspace: Workspace, { words, shell, site }: Launch): Command {
  const { task, source, offsets } = site
  const [program = '', ...args] = words.map((word) => relativize(word, shell))
  return {
    range: locateCommand(task.file, workspace.textOf(task.file), offsets, source),
    origin: task.origin,
    label: task.name,
    directory: posix.relative(PROJECT, shell.directory) || '.',
    program,
    args,
    env: Object.fromEntries(Object.entries(shell.env).map(([name, value]) => [name, relativize(value, shell)])),
  }
}

/** Says how a task is used by the others: not at all or as it is, only with more arguments, or only as their part. */
function findUse(task: FiledTask, calls: { caller: FiledTask; hasInput: boolean }[]): 'whole' | 'extended' | 'part' {
  if (calls.length === 0) return 'whole'

  // The folder of a shell script, and the inputs of an action, are known only from a caller.
  const isCalledPlainly = calls.some(({ hasInput }) => !hasInput)
  if (task.tool === 'action' || (task.tool === 'shell' && isCalledPlainly)) return 'part'
  if (isCalledPlainly || task.name === 'test') return 'whole'
  return calls.some(({ caller }) => caller.file === task.file) ? 'part' : 'extended'
}

function listCommands(catalog: Catalog, program: RegExp): Command[] {
  const { workspace } = catalog
  const runs = [...new Search(catalog, program).findRuns()]
  const calls = groupBy(
    runs.flatMap(([caller, run]) => run.calls.map((call) => ({ ...call, caller }))),
    ({ callee }) => callee,
  )

  const commands = new Map<string, Command>()
  for (const [task, { launches }] of runs) {
    const use = findUse(task, calls.get(task) ?? [])
    if (use === 'part') continue

    for (const launch of launches) {
      const command = toCommand(workspace, launch)
      const { origin, directory, args, env } = command
      if (directory.startsWith('..') || workspace.kindOf(directory) !== 'directory') continue
      if (use === 'extended') command.isExtended = true

      // A script that is called as it is gives the same command once more.
      getOrAdd(commands, JSON.stringify([origin, directory, args, env]), () => command)
    }
  }
  return [...commands.values()]
}

/**
 * Finds the commands that start a program. `program` is tested against the word in command position, both as it is
 * written and without its folder. A command that runs outside the project's folders is left out.
 */
export function findCommands(workspace: Workspace, program: RegExp): Command[] {
  const { catalog, found } = getOrAdd(kept, workspace, () => ({ catalog: new Catalog(workspace), found: new Map() }))
  return [...getOrAdd(found, String(program), () => listCommands(catalog, program))]
}
