import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Call } from '../../evaluate/values.js'
import { is, isText, struct, unknown } from '../../evaluate/values.js'
import type { Range } from '../../model/range.js'
import type { Sources } from '../../syntax/sources.js'
import type { Project } from '../framework.js'
import { findCommands } from '../shared/commands/index.js'
import { nearestWith } from '../shared/detection.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import { listStrings, runScript, withRuby } from '../shared/ruby/scripts.js'
import type { RubyFlags } from './flags.js'
import { parseBuiltFlags, parseRubyFlags, showWorkedOut } from './flags.js'

/** Finds the commands and the Rake tasks that start Cucumber. */

const PROGRAM = /(^|\/)cucumber$/
const RAKE_FILE = /(^|\/)[Rr]akefile(\.rb)?$|\.rake$|(^|\/)(rake_)?tasks\/.*\.rb$/
const TASK_CLASS = /^(::)?Cucumber::Rake::Task\b/
const SHELL_CALL = /^(sh|system|exec)$/

export interface Start {
  /** The folder that it runs in. */
  root: string
  /** Where it is written, as a phrase such as `the Rake task in Rakefile`. */
  origin: string
  label?: string
  setting?: Range
  flags: RubyFlags
  /** The project does not show it. It stands for what somebody would run by hand. */
  isAssumed?: boolean
}

/** See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/rake/task.rb */
function readTask(call: Call, evaluator: Evaluator): RubyFlags {
  const task = struct()
  const block = call.args.at(-1)
  if (is(block, 'closure')) evaluator.call(block, [task], call)

  const wordsOf = (name: string): string[] => splitWords(showWorkedOut(evaluator.member(task, name)))
  const words = [...wordsOf('cucumber_opts'), ...wordsOf('profile').flatMap((name) => ['--profile', name])]
  const node = call.file.root.descendantForIndex(call.syntax.start, call.syntax.end)
  return parseBuiltFlags(words, node ? listStrings(node) : [])
}

function readShellCall({ args }: Call): RubyFlags | undefined {
  const words = splitWords(args.filter(isText).map(showWorkedOut).join(' '))
  const [start, end] = [
    words.findIndex((word) => PROGRAM.test(word)),
    words.findIndex((word) => /^[&|>;]|^2>/.test(word)),
  ]

  // After `cd` or another command, the folder is not known.
  const isFirstCommand = end < 0 || end > start
  const isStarted = words.slice(0, start).every((word) => /^(\w+=|bundle$|exec$|xvfb-run$|-)/.test(word))
  if (start < 0 || !isFirstCommand || !isStarted) return undefined
  return parseRubyFlags(words.slice(start + 1, end < 0 ? undefined : end))
}

function readRakeFile(sources: Sources, path: string): Start[] {
  const root = nearestWith(sources.workspace, posix.dirname(path), /^[Rr]akefile(\.rb)?$/)
  const starts = new Map<string, Start>()

  const readCall = (call: Call, evaluator: Evaluator): RubyFlags | undefined => {
    if (call.name === 'new' && TASK_CLASS.test(call.file.slice(call.syntax))) return readTask(call, evaluator)
    return SHELL_CALL.test(call.name) ? readShellCall(call) : undefined
  }

  withRuby(path, sources.workspace.textOf(path), (file) =>
    runScript(file, sources, (call, evaluator) => {
      const flags = readCall(call, evaluator)
      if (!flags) return undefined

      const [name] = call.args
      const label = call.name === 'new' && typeof name === 'string' ? name : undefined
      const setting = file.rangeAt(call.syntax.start)
      starts.set(JSON.stringify(flags), { root, origin: `the Rake task in ${path}`, label, setting, flags })
      return { value: unknown() }
    }),
  )
  return [...starts.values()]
}

export function findStarts({ workspace, sources }: Project): Start[] {
  const rakeFiles = workspace
    .ownFiles()
    .filter((file) => RAKE_FILE.test(file) && /cucumber/i.test(workspace.textOf(file)))
  const commands = findCommands(workspace, PROGRAM).map(
    ({ directory, origin, label, range, args }): Start => ({
      root: directory,
      origin,
      label,
      setting: range,
      flags: parseRubyFlags(args),
    }),
  )
  return [...rakeFiles.flatMap((file) => readRakeFile(sources, file)), ...commands]
}
