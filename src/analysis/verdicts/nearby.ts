import { readableFiles } from '../../discovery/frameworks.js'
import type { Suite } from '../../discovery/suite.js'
import { isUnder } from '../../frameworks/shared/detection.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import type { Step } from '../../model/feature.js'
import { wordingOf } from '../../patterns/wording.js'
import { hasMostWords, wordsOf } from '../../patterns/words.js'
import { Binder } from '../bindings/binder.js'
import type { NearbyDefinition } from '../bindings/observations.js'
import type { BoundSuite } from '../bound-suite.js'
import type { AnalysisContext } from '../context.js'
import { readInputFor } from '../styles.js'

/** Finds the definitions that are in the repository and for a suite's runner, but that it does not load for a step. */

/** A step of a feature, or one that glue calls, with the binder that has no match for it. */
interface Wanted {
  step: Pick<Step, 'kind'>
  binder: Binder
}

/** Lists the project's files that are written for a suite's framework, whether it loads them or not. */
export function listRunnerFiles(suite: Suite, context: AnalysisContext): string[] {
  const { framework, featureFiles, settings } = suite
  const { workspace } = context
  const project = { ...context, featureFiles, prefix: settings.prefix }
  return readableFiles(framework, workspace.ownFiles()).filter((file) =>
    framework.recognizes(workspace.textOf(file), file, project),
  )
}

export function readAsLoaded(suite: Suite, testFiles: string[], context: AnalysisContext): Glue[] {
  const { framework } = suite
  if (framework.style !== 'definitions' || testFiles.length === 0) return []

  const input = { ...readInputFor(suite, [], context), testFiles, unread: [], configured: true }
  if (framework.readPooled) return [framework.readPooled(input)]
  return framework.sharesGlue ? framework.read(input).scopes.map(({ glue }) => glue) : []
}

/** Reads the files for the runner that the suite has not read, and that have the words of one of the texts. */
function readLeftOut({ suite, scopes }: BoundSuite, texts: readonly string[], context: AnalysisContext): Binder[] {
  const [first] = scopes
  if (!first) return []

  const read = new Set(scopes.flatMap(({ binder }) => binder.glue.definitions.map(({ range }) => range.file)))
  const files = listRunnerFiles(suite, context).filter((file) => {
    if (read.has(file)) return false
    const words = new Set(wordsOf(context.workspace.textOf(file)))
    return texts.some((text) => hasMostWords(words, text))
  })
  return readAsLoaded(suite, files, context).map(
    (glue) => new Binder(glue, first.binder.rules, suite.settings.parameterTypes, new Map()),
  )
}

function sharesLanguage(a: Suite, b: Suite): boolean {
  return a.framework.languages?.some((language) => b.framework.languages?.includes(language)) ?? false
}

/** A computed or invalid pattern may match anything, so only one whose words are known shows where a step is defined. */
function findFitting(binder: Binder, text: string, step: Wanted['step']): StepDefinition | undefined {
  return binder.matching(text).find((definition) => {
    const { doubt, invalid, stoppedOn } = binder.patternOf(definition)
    const isKnown = stoppedOn === undefined && !invalid && (!doubt || doubt.cause === 'parameter-type')
    const isCatchAll = !/\p{L}/u.test(wordingOf(definition.pattern))
    const { kind } = definition
    return isKnown && !isCatchAll && (!kind || step.kind === 'unknown' || kind === step.kind)
  })
}

export interface Neighbourhood {
  /** What was read only to find nearby definitions. */
  leftOut: Glue[]
  /** It matches patterns, so it needs a watchdog. */
  find(wanted: Wanted, text: string): NearbyDefinition | undefined
}

export function surveyNeighbourhood(
  own: BoundSuite,
  all: readonly BoundSuite[],
  texts: readonly string[],
  context: AnalysisContext,
): Neighbourhood {
  const { suite } = own
  const bindersOf = ({ scopes }: BoundSuite): Binder[] => scopes.map(({ binder }) => binder)
  const leftOut = readLeftOut(own, texts, context)
  const ofOthers = new Set(
    all.filter((other) => other !== own && sharesLanguage(suite, other.suite)).flatMap(bindersOf),
  )
  const filesOfOthers = new Set([...ofOthers].flatMap(({ glue }) => glue.definitions.map(({ range }) => range.file)))
  const binders = [...bindersOf(own), ...leftOut, ...ofOthers]

  function find({ step, binder }: Wanted, text: string): NearbyDefinition | undefined {
    // A loaded definition that is only for other steps or scenarios explains the step already.
    if (binder.matching(text).length > 0) return undefined

    for (const other of [binder, ...leftOut]) {
      const miss = other.neverRegistered(text)
      if (miss) return { definition: miss.definition, neverRegisters: miss.reason, isForeign: other !== binder }
    }

    for (const other of binders) {
      const definition = findFitting(other, text, step)
      if (!definition) continue
      const { file } = definition.range
      return { definition, isForeign: filesOfOthers.has(file) || !isUnder(suite.root, file) }
    }
    return undefined
  }
  return { leftOut: leftOut.map(({ glue }) => glue), find }
}
