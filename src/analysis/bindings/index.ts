import type { Ledger, ReadResult } from '../../check/ledger.js'
import { wordProblem } from '../../check/problems.js'
import { guarded, slowPattern } from '../../check/slow-patterns.js'
import type { Suite } from '../../discovery/suites.js'
import type { BindingRules, Scope } from '../../frameworks/framework.js'
import { backgroundOf, compilePickles, stepsOf } from '../../gherkin/pickles.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Feature, Pickle, Step } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { Progress } from '../../model/progress.js'
import { showText } from '../../model/text.js'
import { showPattern } from '../../patterns/compile.js'
import { findMisspeltTypes } from '../../patterns/free.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import type { Cache } from '../../workspace/cache.js'
import { Binder, type PatternCache, type Verdict } from './binder.js'
import { findingFor, type Occurrence } from './findings.js'

/** A definition this close to an undefined step is unused because of the same typo. */
const TYPO = 0.85

/** Each watch costs a thread. */
const FEATURES_PER_WATCH = 100

const STATES = {
  bound: 'implemented',
  unverified: 'unverified',
  ambiguous: 'missing',
  blocked: 'missing',
  undefined: 'missing',
} as const

function reportFlaws(binder: Binder, ledger: Ledger, reported: Set<unknown>): void {
  for (const problem of binder.types.problems)
    if (reported.size < reported.add(problem).size) ledger.report(wordProblem(problem))
  for (const definition of binder.glue.definitions) {
    const flaw = binder.flawOf(definition)
    ledger.resultOf(definition).possiblyUsed ||= Boolean(
      flaw ?? binder.patternOf(definition).doubt ?? definition.calledDirectly,
    )
    if (!flaw || definition.external || reported.size === reported.add(definition).size) continue
    const subject = showPattern(definition.pattern)
    ledger.report({
      rule: 'invalid-pattern',
      range: definition.range,
      message: `The runner would refuse ${subject}. ${flaw}`,
      subject,
    })
  }
}

function reportMisspeltTypes(binder: Binder, ledger: Ledger): void {
  for (const { pattern, range, external } of binder.glue.definitions) {
    for (const { written, meant } of external ? [] : findMisspeltTypes(pattern, binder.types)) {
      const message = `{${written}} in ${showPattern(pattern)} is no parameter type, so it matches any text. Did you mean {${meant}}?`
      ledger.report({ rule: 'unknown-parameter-type', range, message, subject: `{${written}}` })
    }
  }
}

/** The runner looks up the types of a regex only when a step that runs has matched it. */
function reportAmbiguousGroups({ binder, guessed }: BoundScope, ledger: Ledger): void {
  for (const definition of guessed ? [] : binder.glue.definitions) {
    const group = binder.ambiguousGroupOf(definition)
    const users = group ? [...ledger.scenarios.values()].filter(({ definitions }) => definitions.has(definition)) : []
    if (!group || users.length === 0) continue

    for (const { scenario } of users) ledger.mark(scenario, 'missing')
    const subject = showPattern(definition.pattern)
    const names = group.types.map(({ name }) => `{${name}}`).join(' and ')
    ledger.report({
      rule: 'invalid-pattern',
      range: definition.range,
      message: `The runner would refuse ${subject}. Its group (${group.regex}) fits the parameter types ${names}. Prefer one of them for regexes, or write a Cucumber Expression.`,
      subject,
      related: group.types.flatMap(({ name, range }) => (range ? [related(range, `The type {${name}}`)] : [])),
    })
  }
}

function reportDuplicates(binder: Binder, ledger: Ledger): void {
  for (const [{ range, pattern }, first] of binder.duplicates()) {
    const subject = showPattern(pattern)
    const earlier = showPattern(first.pattern)
    const message =
      earlier === subject || pattern.syntax === 'method'
        ? `${subject} is already defined, and the runner refuses to load it again.`
        : `The runner refuses to load ${subject}, because the earlier ${earlier} matches its text.`
    ledger.report({
      rule: 'duplicate-definition',
      range,
      message,
      subject,
      related: [related(first.range, 'The first definition')],
    })
  }
}

function excuseCalled(binder: Binder, ledger: Ledger): void {
  for (const text of binder.glue.calledSteps) {
    const known = showText(text).replaceAll('…', '1')
    const near = (): StepDefinition[] => binder.nearest(known).flatMap(({ item, score }) => (score > 0.5 ? [item] : []))
    const called =
      typeof text === 'string'
        ? binder.matching(text)
        : known === '1'
          ? binder.glue.definitions
          : [...binder.matching(known), ...near()]
    for (const definition of called) ledger.resultOf(definition).possiblyUsed = true
  }
}

/** Where the glue was pooled by a guess, only definitions of one file are sure to be loaded together. */
function withoutDoubtfulAmbiguity(verdict: Verdict): Verdict {
  if (verdict.kind !== 'ambiguous') return verdict
  const together = [...groupBy(verdict.definitions, ({ range }) => range.file).values()].find(
    (group) => group.length > 1,
  )
  return together ? { ...verdict, definitions: together } : { ...verdict, kind: 'bound' }
}

export interface BoundScope extends Pick<Scope, 'guessed' | 'includes'> {
  binder: Binder
}

export function verdictIn({ binder, guessed }: BoundScope, text: string, step: Step, pickle: Pickle): Verdict {
  const verdict = binder.bind(text, step, pickle)
  return guessed ? withoutDoubtfulAmbiguity(verdict) : verdict
}

function bindFeature(feature: Feature, scope: BoundScope, suite: Suite, ledger: Ledger): void {
  const { binder, includes } = scope
  const loadFailures = new Map<Step, Occurrence[]>()
  const use = (step: Step, text: string): void => {
    for (const definition of binder.matching(text)) ledger.resultOf(definition).uses.push(step)
  }
  for (const scenario of feature.scenarios) {
    const result = ledger.scenarios.get(scenario)
    const checked = includes ? ledger.compilePickles(scenario).filter(includes) : ledger.compilePickles(scenario)
    for (const pickle of checked) {
      for (const { step, text } of stepsOf(pickle)) {
        const verdict = verdictIn(scope, text, step, pickle)
        for (const definition of verdict.definitions) ledger.resultOf(definition).uses.push(step)
        // One that matches but loses to another is still not dead code.
        if (!verdict.isSole)
          for (const definition of binder.matching(text)) ledger.resultOf(definition).possiblyUsed = true
        ledger.mark(scenario, STATES[verdict.kind])
        if (verdict.kind === 'bound') for (const definition of verdict.definitions) result?.definitions.add(definition)
        else if (verdict.kind !== 'blocked') getOrAdd(loadFailures, step, () => []).push({ pickle, text, verdict })
      }
    }
    // Steps that do not run are not judged, but they still use their definitions.
    const all = checked.length > 0 && scenario.examples.length === 0 ? checked : compilePickles(feature, scenario)
    if (all.length > checked.length && (!includes || ledger.compilePickles(scenario).length === 0))
      for (const pickle of all) for (const { step, text } of stepsOf(pickle)) use(step, text)
    if (all.length === 0 || scenario.steps.length === 0)
      for (const step of [...backgroundOf(feature, scenario), ...scenario.steps]) use(step, step.text)
  }
  if (feature.scenarios.length === 0) for (const step of feature.background) use(step, step.text)

  for (const [step, occurrences] of loadFailures) {
    const byKind = groupBy(occurrences, ({ verdict }) => verdict.kind)
    if (byKind.size > 1) byKind.delete('unverified')
    if (byKind.has('unverified')) ledger.unverified.add(step)
    for (const group of byKind.values()) ledger.report(findingFor(step, group, binder, suite.testFiles))
    const [nearest] =
      byKind
        .get('undefined')
        ?.slice(0, 1)
        .flatMap(({ text }) => binder.nearest(text)) ?? []
    if (nearest && nearest.score >= TYPO) ledger.resultOf(nearest.item).possiblyUsed = true
  }
}

/** Returns the scopes that each feature runs in. */
export function checkBindings(
  suite: Suite,
  rules: BindingRules,
  reading: ReadResult,
  ledger: Ledger,
  { cache, progress }: { cache?: Cache; progress?: Progress },
): Map<Feature, BoundScope[]> {
  const patternCache: PatternCache = new Map()
  const reported = new Set<unknown>()
  const scopes = new Map<Feature, BoundScope[]>()
  for (const [index, { features, glue, ...scope }] of (reading.scopes ?? []).entries()) {
    const guessed = scope.guessed ?? suite.guessed ?? false
    const binder = new Binder(glue, { ...rules, ...scope.rules }, suite.settings.parameterTypes, patternCache)
    const earlier = cache?.slot(`binder ${suite.name} ${index}`, () => binder)
    if (earlier && earlier !== binder) binder.inherit(earlier)
    reportFlaws(binder, ledger, reported)
    reportMisspeltTypes(binder, ledger)
    guarded(ledger, () => {
      if (!guessed) reportDuplicates(binder, ledger)
      excuseCalled(binder, ledger)
    })
    const bound = { binder, guessed, includes: scope.includes }
    for (const feature of features) getOrAdd(scopes, feature, () => []).push(bound)
    for (let done = 0; done < features.length; done += FEATURES_PER_WATCH) {
      progress?.('Matching features', done, features.length)
      guarded(ledger, () => {
        for (const feature of features.slice(done, done + FEATURES_PER_WATCH))
          bindFeature(feature, bound, suite, ledger)
      })
    }
    reportAmbiguousGroups(bound, ledger)
    for (const definition of glue.definitions)
      for (const draft of slowPattern(definition, binder.patternOf(definition))) ledger.report(draft)
  }
  return scopes
}
