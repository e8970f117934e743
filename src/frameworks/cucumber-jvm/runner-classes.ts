import { posix } from 'node:path'
import { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, type ClassValue, unknownArguments } from '../../evaluate/values.js'
import { jvmRuntime } from '../../languages/java/runtime.js'
import type { Sources } from '../../syntax/sources.js'
import { escapeRegex } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import { Annotations } from '../shared/annotations.js'
import { RunnerClass, toStrings } from './runner-class.js'
import { parseArguments } from './settings.js'
import type { Start } from './starts.js'

/** Only a file with one of these words can start Cucumber by itself. */
const RUNNER_SIGN =
  /@(\w+\.)*(CucumberOptions|Cucumber|Suite|RunWith)\b|CucumberTests\b|CucumberQuarkusTest\b|\.cli\.Main\b/

const NAMES_MAIN_CLASS = /\bcucumber\.(core|api)\.cli\b/

function readMainCall(call: Call, evaluator: Evaluator): Start[] {
  const { callee, file, syntax, args } = call
  if (!/\bcli\.Main\.(run|main)$/.test([callee.module, ...callee.path].join('.'))) return []

  const place = { range: file.rangeOf(syntax), origin: file.path }
  const settings = parseArguments(
    args.flatMap((value) => toStrings(value, evaluator)),
    place,
  )
  const label = posix.basename(file.path, posix.extname(file.path))
  return settings.glue ? [{ ...place, kind: 'command', label, settings }] : []
}

function runMethodsThatCallMain({ syntax, scope, methods }: ClassValue, evaluator: Evaluator): void {
  if (!NAMES_MAIN_CLASS.test(scope.file.text)) return
  for (const { closure } of methods.values())
    evaluator.attempt(() => evaluator.call(closure, unknownArguments(), { file: scope.file, syntax }))
}

/** The text only narrows the files down, to those with a sign and those that may extend one of them. */
export function listRunnerCandidates(workspace: Workspace, files: readonly string[]): string[] {
  const hasSign = (text: string): boolean => RUNNER_SIGN.test(text) && /cucumber|SelectClasspathResource/i.test(text)
  const found = files.filter((file) => hasSign(workspace.textOf(file)))

  for (let parents = [...found]; parents.length > 0; found.push(...parents)) {
    const names = parents.map((file) => escapeRegex(posix.basename(file, posix.extname(file))))
    const extension = new RegExp(`(extends\\s|:)\\s*(${names.join('|')})\\b`)
    parents = files.filter((file) => extension.test(workspace.textOf(file)) && !found.includes(file))
  }
  return found
}

/** Reads the classes that start Cucumber, by their annotations or by calling its command line. */
export function readRunnerClasses(sources: Sources, files: readonly string[]): Start[] {
  const annotations = new Annotations()
  const commands: Start[] = []
  const evaluator: Evaluator = new Evaluator(sources, jvmRuntime, {
    isRunner: () => false,
    onCall(call) {
      if (annotations.record(call, evaluator)) return { value: undefined }
      commands.push(...readMainCall(call, evaluator))
      return undefined
    },
  })

  for (const file of files) evaluator.modules.load(file)
  const owners = files.flatMap((file) => evaluator.modules.classesIn(file))
  for (const owner of owners) runMethodsThatCallMain(owner, evaluator)

  const classes = owners.map((owner) => new RunnerClass(owner, annotations, evaluator))
  const parents = new Set(classes.flatMap(({ lineage }) => lineage.slice(1)))
  // A parent that names no features is only there to be extended.
  const starts = classes.flatMap((runner) => {
    const start = runner.readStart()
    const isAbstract = runner.owner.syntax.modifiers?.includes('abstract') ?? false
    const isBase = parents.has(runner.owner) && (isAbstract || !start?.settings.features)
    return start && !isBase ? [start] : []
  })
  return [...starts, ...commands]
}
