import { findMisreading, takeSecondLook } from '../../discovery/second-look/index.js'
import type { Literal } from '../../discovery/second-look/literals.js'
import { platformsOf } from '../../discovery/second-look/platforms.js'
import type { Misreading } from '../../discovery/suite.js'
import type { Glue } from '../../model/definition.js'
import type { Step } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import { showLocation } from '../../model/range.js'
import { showText } from '../../model/text.js'
import { once, unique } from '../../util/collections.js'
import { spellingsOf, type UnmatchedCall } from '../bindings/nested-steps.js'
import type { NearbyDefinition } from '../bindings/observations.js'
import type { UnmatchedStep } from '../bindings/unbound.js'
import { MAX_ADVISED_LENGTH } from '../bindings/unbound.js'
import type { BoundSuite } from '../bound-suite.js'
import { countStepLines } from '../bound-suite.js'
import type { AnalysisContext } from '../context.js'
import type { Neighbourhood } from './nearby.js'
import { surveyNeighbourhood } from './nearby.js'

/** Looks beyond what a suite loads, for the steps that this leaves without a match. */

/** What the rest of the repository has for one text of a step. */
export interface Lead {
  nearby?: NearbyDefinition
  /** A literal in a language that the runner could load. */
  unexplained?: Range
  /** A literal in any language. Many of them show that another runner has these features. */
  anyUnexplained?: Range
}

export interface Survey {
  leads: ReadonlyMap<UnmatchedStep, ReadonlyMap<string, Lead>>
  /** Something that is not loaded, or not understood, may define these steps that glue calls. */
  callsWithLeads: ReadonlySet<UnmatchedCall>
  /** It is set where nearby or unexplained definitions would bind a large part of the suite. */
  misreading?: Misreading
}

/** A pattern that has no literal of its own is taken to start within this many lines of its declaration. */
const LINES_TO_PATTERN = 1

/** Makes a test for whether a reader has seen a literal. */
function accountFor(glues: Iterable<Glue>, all: readonly BoundSuite[]): (literal: Literal) => boolean {
  const keyOf = (file: string, text: string): string => `${file}\0${text.replaceAll('\\', '')}`
  const keys = new Set<string>()
  for (const { definitions, outOfReach } of glues) {
    for (const { range, patternRange, pattern } of [...definitions, ...outOfReach.map((miss) => miss.definition)]) {
      const { file, line, endLine } = patternRange ?? { ...range, endLine: range.line + LINES_TO_PATTERN }
      for (let at = line; at <= endLine; at++) keys.add(showLocation({ file, line: at }))
      keys.add(keyOf(range.file, showText(pattern.source)))
    }
  }

  // A test that names its steps has them for itself.
  const tests = new Set(all.flatMap(({ suite, scopes }) => (scopes.length === 0 ? suite.testFiles : [])))
  return ({ range, text }) =>
    tests.has(range.file) || keys.has(showLocation(range)) || keys.has(keyOf(range.file, text))
}

/** Where a runner skips undefined steps, one that another suite binds says nothing about the reader. */
function makeShareTest({ suite }: BoundSuite, all: readonly BoundSuite[]): (step: Step) => boolean {
  const others = (suite.skipsUndefinedSteps ? all : []).map((other) => ({
    files: new Set(other.suite.featureFiles),
    unmatched: new Set(other.unmatched.map(({ step }) => showLocation(step.range))),
  }))
  return ({ range }) =>
    others.some(({ files, unmatched }) => files.has(range.file) && !unmatched.has(showLocation(range)))
}

function judgeReader(bound: BoundSuite, leads: Survey['leads'], all: readonly BoundSuite[]): Misreading | undefined {
  const isBoundElsewhere = makeShareTest(bound, all)
  const places = new Map<Step, Range>()
  const leftOut = new Set<Step>()
  for (const [{ step }, byText] of leads) {
    if (isBoundElsewhere(step)) continue
    for (const { nearby, anyUnexplained } of byText.values()) {
      const place = nearby?.definition.range ?? anyUnexplained
      if (place) places.set(step, place)
      if (nearby && !nearby.neverRegisters) leftOut.add(step)
    }
  }

  return findMisreading(places, countStepLines(bound), leftOut.size * 2 > places.size)
}

function textsOf(steps: readonly UnmatchedStep[]): string[] {
  const texts = steps.flatMap(({ occurrences }) => occurrences.map(({ text }) => text))
  return unique(texts).filter((text) => text.length <= MAX_ADVISED_LENGTH)
}

function allTextsOf({ unmatched, unmatchedCalls }: BoundSuite): string[] {
  const called = unmatchedCalls.flatMap(({ nested }) => spellingsOf(nested))
  return unique([...textsOf(unmatched), ...called.filter((text) => text.length <= MAX_ADVISED_LENGTH)])
}

/** `all` are the suites of the project, of which only `wanted` are surveyed. The repository is searched once for all. */
export function surveySuites(
  wanted: readonly BoundSuite[],
  all: readonly BoundSuite[],
  context: AnalysisContext,
): Map<BoundSuite, Survey> {
  const { workspace, watchdog } = context
  const literals = takeSecondLook(workspace, unique(wanted.flatMap(allTextsOf)), watchdog)
  const neighbourhoods = new Map(
    wanted.map((bound) => [bound, surveyNeighbourhood(bound, all, allTextsOf(bound), context)]),
  )

  const loaded = all.flatMap(({ scopes }) => scopes.map(({ binder }) => binder.glue))
  const leftOut = [...neighbourhoods.values()].flatMap((neighbourhood) => neighbourhood.leftOut)
  const isAccountedFor = once(() => accountFor(new Set([...loaded, ...leftOut]), all))

  function survey(bound: BoundSuite, { find }: Neighbourhood): Survey {
    const platforms = platformsOf(bound.suite.framework.languages ?? [])
    const leadFor = (unmatched: UnmatchedStep, text: string): Lead => {
      const unexplained = (literals.get(text) ?? []).filter((literal) => !isAccountedFor()(literal))
      return {
        nearby: find(unmatched, text),
        unexplained: unexplained.find(({ platform }) => platforms.has(platform))?.range,
        anyUnexplained: unexplained[0]?.range,
      }
    }
    const leadsFor = (unmatched: UnmatchedStep): Map<string, Lead> =>
      new Map(textsOf([unmatched]).map((text) => [text, leadFor(unmatched, text)]))

    const leads = watchdog.run(() => new Map(bound.unmatched.map((unmatched) => [unmatched, leadsFor(unmatched)])))

    const hasLead = ({ nested, binder }: UnmatchedCall): boolean =>
      spellingsOf(nested).some((text) => {
        const nearby = find({ step: nested, binder }, text)
        const isUnexplained = literals
          .get(text)
          ?.some((each) => platforms.has(each.platform) && !isAccountedFor()(each))
        return isUnexplained || (nearby && !nearby.neverRegisters)
      })
    const callsWithLeads = watchdog.run(() => new Set(bound.unmatchedCalls.filter(hasLead)))
    return { leads, callsWithLeads, misreading: judgeReader(bound, leads, all) }
  }
  return new Map(Array.from(neighbourhoods, ([bound, neighbourhood]) => [bound, survey(bound, neighbourhood)]))
}
