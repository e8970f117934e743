import { posix } from 'node:path'
import { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, unknownArguments } from '../../evaluate/values.js'
import { rust } from '../../languages/rust/index.js'
import { rustRuntime } from '../../languages/rust/runtime.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import type { Expr } from '../../syntax/syntax.js'
import { groupBy } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { nearestWith } from '../shared/detection.js'
import { GLUE_ATTRIBUTE } from './read.js'

export interface RustOptions {
  /** The name of the type that the features are run with. Only the steps that take it are loaded. */
  world?: string
}

const USES_CUCUMBER = /\bcucumber\b|#\[(given|when|then)\(/
const ENTRY_POINT = /\bfn main\b|::test\]/
const RUN_METHOD = /^(filter_)?run(_and_exit)?$/
const RUN_CALL = /\b(filter_)?run(_and_exit)?\s*\(/

/**
 * Without this, a step that matches nothing is only skipped.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/src/cucumber.rs#L382
 */
const FAILS_ON_SKIPPED = /\bfail_on_skipped/

/** A call such as `Shop::run("tests/features")`. */
interface RunCall {
  file: string
  world?: string
  featureFiles: string[]
}

/** Lists the names along a chain such as `shop::Shop::cucumber().run`, from its start. */
function listNames(expression: Expr | undefined): string[] {
  if (expression?.kind === 'name') return [expression.name]
  if (expression?.kind === 'call') return listNames(expression.callee)
  if (expression?.kind !== 'member' || expression.key.kind !== 'literal') return []
  return [...listNames(expression.object), String(expression.key.value)]
}

/** The World is the type that the chain starts from. Its value has lost that name if the same file declares it. */
function findWorld({ callee, syntax }: Call): string | undefined {
  return [...listNames(syntax.callee), ...callee.path].find((name) => /^[A-Z]/.test(name))
}

function findRunCalls({ workspace, sources }: Project, crate: string, programs: string[]): RunCall[] {
  const calls: RunCall[] = []
  const onCall = (call: Call, { decorating }: Evaluator): Handled => {
    const [path] = call.args
    if (decorating?.member) return { value: undefined }
    if (!RUN_METHOD.test(call.name) || typeof path !== 'string') return undefined

    const featureFiles = workspace.find([posix.join(crate, path)], '*.feature')
    if (featureFiles.length > 0) calls.push({ file: call.file.path, world: findWorld(call), featureFiles })
    return undefined
  }

  const evaluator = new Evaluator(sources, rustRuntime, { isRunner: () => false, marker: GLUE_ATTRIBUTE, onCall })
  for (const program of programs) {
    evaluator.modules.load(program)
    evaluator.attempt(() => callStarters(program, evaluator))
  }
  return calls
}

/** Calls the functions of a file that may start Cucumber. A step may run something too, but never its own suite. */
function callStarters(path: string, evaluator: Evaluator): void {
  for (const { methods, scope } of evaluator.modules.classesIn(path)) {
    for (const { closure, member } of methods.values()) {
      if (hasCode(scope.file, RUN_CALL, member) && !hasCode(scope.file, GLUE_ATTRIBUTE, member))
        evaluator.call(closure, unknownArguments(), { file: scope.file, syntax: member })
    }
  }
}

/** The text of `files` mentions Cucumber, and their syntax has yet to confirm it. */
function describeSuites(
  project: Project,
  root: string,
  files: string[],
  ownFeatures: string[],
): DetectedSuite<RustOptions>[] {
  const search = new CodeSearch(project.sources, [rust])
  const glueFiles = files.filter((file) => search.has(file, GLUE_ATTRIBUTE))
  const programs = files.filter(
    (file) =>
      ENTRY_POINT.test(project.workspace.textOf(file)) &&
      [RUN_CALL, ENTRY_POINT, USES_CUCUMBER].every((pattern) => search.has(file, pattern)),
  )

  const suites = findRunCalls(project, root, programs).map(({ file, world, featureFiles }) => {
    // Each file directly in tests/ is a program of its own, and does not see the steps of another.
    const testFiles = glueFiles.filter((other) => other === file || !programs.includes(other))
    const guessed = programs.length > 1 && testFiles.length > 1
    return {
      root,
      evidence: file,
      label: posix.basename(file, '.rs'),
      featureFiles,
      testFiles,
      guessed,
      skipsUndefinedSteps: !search.has(file, FAILS_ON_SKIPPED),
      options: { world },
    }
  })
  if (suites.length > 0 || ownFeatures.length === 0 || glueFiles.length === 0) return suites

  const evidence = `the steps in ${glueFiles[0]}`
  return [{ root, evidence, featureFiles: ownFeatures, testFiles: glueFiles, guessed: true, weak: true }]
}

export function detect(project: Project): DetectedSuite<RustOptions>[] {
  const { workspace, featureFiles } = project
  const findCrate = (file: string): string => nearestWith(workspace, posix.dirname(file), /^Cargo\.toml$/)
  const mentioning = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.rs') && USES_CUCUMBER.test(workspace.textOf(file)))

  return [...groupBy(mentioning, findCrate)].flatMap(([root, files]) => {
    const ownFeatures = featureFiles.filter((file) => findCrate(file) === root)
    return describeSuites(project, root, files, ownFeatures)
  })
}
