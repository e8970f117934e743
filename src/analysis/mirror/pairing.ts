import { compilePickles, placeholdersOf } from '../../gherkin/pickles.js'
import type { Feature, Pickle, Scenario } from '../../model/feature.js'
import type { TestCase } from '../../model/test.js'
import { couldBe, showText } from '../../model/text.js'
import { pairBest } from '../../util/align.js'
import { getOrAdd, groupBy, once } from '../../util/collections.js'
import { normalizeWhitespace, similarity } from '../../util/text.js'
import { type Expected, expectedSteps, sharedSteps } from './steps.js'
import { outlineTitle, readingsOf, rowTitles, skeletonOf } from './titles.js'

/** What one test case can mirror: a scenario, one row of an outline, or a whole outline. */
export interface Unit {
  feature: Feature
  scenario: Scenario
  pickles: Pickle[]
  whole: boolean
  /** The titles that are right for it; the first is the one to suggest. */
  titles: string[]
  steps(): Expected[]
}

export interface Pair {
  unit: Unit
  testCase: TestCase
  title: 'same' | 'different' | 'computed'
}

export interface Pairing {
  pairs: Pair[]
  /** Units without a test, each with the test of a computed title that could be its own. */
  missing: { unit: Unit; perhaps?: TestCase }[]
  extra: TestCase[]
}

function unitsOf(feature: Feature, scenario: Scenario): { rows: Unit[]; whole?: Unit } {
  const pickles = compilePickles(feature, scenario)
  const unit = (own: Pickle[], whole: boolean, titles: string[]): Unit => {
    const first = own[0] ?? { feature, scenario, title: scenario.title, tags: [] }
    return { feature, scenario, pickles: own, whole, titles, steps: once(() => expectedSteps(first, whole)) }
  }
  const rows = pickles.map((pickle) => unit([pickle], false, rowTitles(pickle)))
  return {
    rows,
    whole: scenario.examples.length > 0 ? unit(pickles, true, [normalizeWhitespace(scenario.title)]) : undefined,
  }
}

function titlesOf(testCase: TestCase, language: string): string[] {
  return typeof testCase.title === 'string' ? readingsOf(testCase.title, language) : []
}

function shared(unit: Unit, testCase: TestCase): number | undefined {
  return sharedSteps(unit.steps(), testCase.steps, unit.feature.language)
}

/** Settles which of two scenarios of one title a test belongs to: the one of its Rule. */
function sameRule({ scenario, feature }: Unit, { groups }: TestCase): number {
  const titles = groups.flatMap(({ title }) => readingsOf(showText(title), feature.language))
  return Number(scenario.rule ? titles.includes(normalizeWhitespace(scenario.rule.title)) : titles.length === 0)
}

/** Says whether a test has the form of one for a whole outline. */
function looksWhole(scenario: Scenario, testCase: TestCase): boolean {
  const texts = [showText(testCase.title), ...(testCase.steps ?? []).map(({ text }) => text)]
  return (
    testCase.repeated === true ||
    texts.some((text) => placeholdersOf(scenario).some((placeholder) => text.includes(placeholder)))
  )
}

/** `it.each` titles say `%s` or `$name` where an outline says `<name>`, and may add the row's values at the end. */
function hasTitleOf({ scenario, feature, pickles }: Unit, testCase: TestCase): boolean {
  const { title, expansions } = testCase
  // With `describe.each`, the group has the outline's title.
  const group = testCase.repeated ? testCase.groups.at(-1)?.title : undefined
  if (group && typeof group !== 'string' && skeletonOf(group) === skeletonOf(outlineTitle(scenario))) return true
  if (typeof title === 'string')
    return titlesOf(testCase, feature.language).includes(normalizeWhitespace(scenario.title))

  const own = readingsOf(showText(title), feature.language).map((reading) => skeletonOf(reading))
  const rows = pickles.flatMap(rowTitles)
  return (
    own.includes(skeletonOf(outlineTitle(scenario))) ||
    Boolean(expansions?.length && expansions.every((expansion) => rows.includes(normalizeWhitespace(expansion))))
  )
}

/** How alike two titles must be for a test to stand for a unit, by what their steps have in common. */
const TITLE_LIKENESS = { withNoSteps: 0.55, withHalfTheSteps: 0.5, withAnyStep: 0.85, alone: 0.93 }

function isNear(titles: number, steps: number | undefined): boolean {
  if (steps === undefined) return titles >= TITLE_LIKENESS.withNoSteps
  if (steps === 1) return true
  if (steps >= 1 / 2) return titles >= TITLE_LIKENESS.withHalfTheSteps
  return titles >= (steps > 0 ? TITLE_LIKENESS.withAnyStep : TITLE_LIKENESS.alone)
}

/** Says how sure it is that a test with another title is the test of a unit, or 0 if it is not. */
function nearness(unit: Unit, testCase: TestCase): number {
  if (unit.whole !== (unit.scenario.examples.length > 0 && looksWhole(unit.scenario, testCase))) return 0

  const own = readingsOf(showText(testCase.title), unit.feature.language)
  const titles = Math.max(...unit.titles.flatMap((title) => own.map((reading) => similarity(title, reading))))
  const steps = shared(unit, testCase)
  return isNear(titles, steps) ? titles + 2 * (steps ?? 0) + sameRule(unit, testCase) / 4 : 0
}

/** Ranks the tests that have a unit's title: by their Rule first, then by their steps, and a skipped one last. */
function suitability(unit: Unit, testCase: TestCase): number {
  return 1 + 2 * sameRule(unit, testCase) + (shared(unit, testCase) ?? 0) - (testCase.skipped ? 1 / 2 : 0)
}

function isTestOfWholeOutline(unit: Unit, testCase: TestCase, cases: TestCase[]): boolean {
  if (!hasTitleOf(unit, testCase)) return false

  const { scenario, pickles } = unit
  const rowsReadAlike = !scenario.steps.some(({ text }) =>
    placeholdersOf(scenario).some((placeholder) => text.includes(placeholder)),
  )
  const isAlone = cases.filter((other) => other.title === testCase.title).length < Math.max(pickles.length, 2)
  return isAlone && (looksWhole(scenario, testCase) || rowsReadAlike || !testCase.steps?.length)
}

function isComputed({ title }: TestCase): boolean {
  return typeof title !== 'string'
}

function couldBeTestOf(unit: Unit, { title }: TestCase): boolean {
  return unit.titles.some((wanted) => couldBe(title, wanted) || couldBe(title, `${unit.scenario.keyword}: ${wanted}`))
}

/** The pairs that have been made so far. An outline is mirrored either whole or row by row, never both. */
class PairList {
  readonly pairs: Pair[] = []
  private readonly taken = new Set<Unit | TestCase>()
  private readonly isMirroredWhole = new Map<Scenario, boolean>()

  constructor(private readonly cases: TestCase[]) {}

  readonly isFree = (unit: Unit): boolean =>
    !this.taken.has(unit) && (this.isMirroredWhole.get(unit.scenario) ?? unit.whole) === unit.whole

  readonly isFreeCase = (testCase: TestCase): boolean => !this.taken.has(testCase)

  freeCases(): TestCase[] {
    return this.cases.filter(this.isFreeCase)
  }

  take(found: [Unit, TestCase][], title: Pair['title']): void {
    for (const [unit, testCase] of found) {
      if (!this.isFree(unit) || !this.isFreeCase(testCase)) continue
      this.taken.add(unit).add(testCase)
      this.isMirroredWhole.set(unit.scenario, unit.whole)
      this.pairs.push({ unit, testCase, title })
    }
  }

  /** A loop may run one test in several variants, such as browsers. They all stand for the same unit. */
  takeVariants(): void {
    const keyOf = ({ range, title }: TestCase): string => JSON.stringify([range, title])
    const free = this.freeCases()
    const byTest = groupBy(free.length > 0 ? this.pairs : [], ({ testCase }) => keyOf(testCase))
    for (const testCase of free) {
      const [pair] = byTest.get(keyOf(testCase)) ?? []
      if (!pair) continue
      this.taken.add(testCase)
      this.pairs.push({ ...pair, testCase })
    }
  }
}

/** Pairs the rows with the tests that have their title. `choice` says which of a row's titles is tried. */
function pairByTitle(list: PairList, rows: Unit[], choice: number, language: string): void {
  const casesByTitle = new Map<string | undefined, TestCase[]>()
  for (const testCase of list.freeCases())
    for (const title of titlesOf(testCase, language)) getOrAdd(casesByTitle, title, () => []).push(testCase)

  for (const [title, units] of groupBy(rows.filter(list.isFree), (unit) => unit.titles[choice])) {
    const named = casesByTitle.get(title)?.filter(list.isFreeCase) ?? []
    const [only] = named
    const isUnique = only && units.length === 1 && named.length === 1
    list.take(isUnique ? [[units[0], only]] : pairBest(units, named, suitability), 'same')
  }
}

/** Pairs scenarios with test cases, from the surest evidence to the weakest. */
export function pairScenarios(scenarios: { feature: Feature; scenario: Scenario }[], cases: TestCase[]): Pairing {
  const language = scenarios[0]?.feature.language ?? 'en'
  const all = scenarios.map(({ feature, scenario }) => unitsOf(feature, scenario))
  const wholes = all.flatMap(({ whole }) => whole ?? [])
  const rows = all.flatMap((units) => units.rows)
  const list = new PairList(cases)
  const freeUnits = (): Unit[] => [...wholes, ...rows].filter(list.isFree)

  const fitAsWhole = (unit: Unit, testCase: TestCase): number =>
    isTestOfWholeOutline(unit, testCase, cases) ? suitability(unit, testCase) : 0
  list.take(pairBest(wholes, cases, fitAsWhole), 'same')
  for (const choice of [0, 1]) pairByTitle(list, rows, choice, language)
  list.takeVariants()

  const fitAsComputed = (unit: Unit, testCase: TestCase): number =>
    couldBeTestOf(unit, testCase) && shared(unit, testCase) === 1 ? 1 + Number(unit.whole) : 0
  list.take(pairBest(freeUnits(), list.freeCases().filter(isComputed), fitAsComputed), 'computed')

  // A test with a computed title may stand for more units if it is still free, or if it runs several times.
  const mayRunAgain = (testCase: TestCase): boolean =>
    testCase.repeated === true && list.pairs.some((pair) => pair.testCase === testCase && pair.title === 'computed')
  const computed = cases.filter(
    (testCase) => isComputed(testCase) && (list.isFreeCase(testCase) || mayRunAgain(testCase)),
  )
  const strayCases = (): TestCase[] =>
    list.freeCases().filter((testCase) => !isComputed(testCase) || !rows.some((unit) => couldBeTestOf(unit, testCase)))
  list.take(pairBest(freeUnits(), strayCases(), nearness), 'different')

  return {
    pairs: list.pairs,
    missing: rows
      .filter(list.isFree)
      .map((unit) => ({ unit, perhaps: computed.find((testCase) => couldBeTestOf(unit, testCase)) })),
    extra: strayCases(),
  }
}
