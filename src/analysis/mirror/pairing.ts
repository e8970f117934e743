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

/** Whether a test has the form of one for a whole outline. */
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
    Boolean(expansions?.length && expansions.every((each) => rows.includes(normalizeWhitespace(each))))
  )
}

/** How sure it is that a test with another title is the test of a unit; 0 where it is not. */
function nearness(unit: Unit, testCase: TestCase): number {
  if (unit.whole !== (unit.scenario.examples.length > 0 && looksWhole(unit.scenario, testCase))) return 0
  const own = readingsOf(showText(testCase.title), unit.feature.language)
  const titles = Math.max(...unit.titles.flatMap((title) => own.map((reading) => similarity(title, reading))))
  const steps = shared(unit, testCase)
  const isNear =
    steps === undefined
      ? titles >= 0.55
      : steps === 1 || (titles >= 0.5 && steps >= 0.5) || (titles >= 0.85 && steps > 0) || titles >= 0.93
  return isNear ? titles + 2 * (steps ?? 0) + sameRule(unit, testCase) / 4 : 0
}

export function pairScenarios(scenarios: { feature: Feature; scenario: Scenario }[], cases: TestCase[]): Pairing {
  const language = scenarios[0]?.feature.language ?? 'en'
  const all = scenarios.map(({ feature, scenario }) => unitsOf(feature, scenario))
  const pairs: Pair[] = []
  const taken = new Set<Unit | TestCase>()
  const covered = new Map<Scenario, 'rows' | 'whole'>()
  const isFree = (unit: Unit): boolean =>
    !taken.has(unit) &&
    (covered.get(unit.scenario) ?? (unit.whole ? 'whole' : 'rows')) === (unit.whole ? 'whole' : 'rows')
  const freeCases = (): TestCase[] => cases.filter((testCase) => !taken.has(testCase))
  const take = (found: [Unit, TestCase][], title: Pair['title']): void => {
    for (const [unit, testCase] of found) {
      if (!isFree(unit) || taken.has(testCase)) continue
      taken.add(unit).add(testCase)
      covered.set(unit.scenario, unit.whole ? 'whole' : 'rows')
      pairs.push({ unit, testCase, title })
    }
  }
  const suitability = (unit: Unit, testCase: TestCase): number =>
    1 + 2 * sameRule(unit, testCase) + (shared(unit, testCase) ?? 0) - (testCase.skipped ? 0.5 : 0)

  const wholes = all.flatMap(({ whole }) => whole ?? [])
  const isWholeTest = (unit: Unit, testCase: TestCase): boolean => {
    if (!hasTitleOf(unit, testCase)) return false
    const rowsReadAlike = !unit.scenario.steps.some(({ text }) =>
      placeholdersOf(unit.scenario).some((placeholder) => text.includes(placeholder)),
    )
    const isAlone = cases.filter((other) => other.title === testCase.title).length < Math.max(unit.pickles.length, 2)
    return isAlone && (looksWhole(unit.scenario, testCase) || rowsReadAlike || !testCase.steps?.length)
  }
  take(
    pairBest(wholes, cases, (unit, testCase) => (isWholeTest(unit, testCase) ? suitability(unit, testCase) : 0)),
    'same',
  )

  const rows = all.flatMap((units) => units.rows)
  for (const choice of [0, 1]) {
    const byTitle = new Map<string, TestCase[]>()
    for (const testCase of freeCases())
      for (const title of titlesOf(testCase, language)) getOrAdd(byTitle, title, () => []).push(testCase)
    for (const [title, units] of groupBy(rows.filter(isFree), (unit) => unit.titles[choice])) {
      const named =
        (title === undefined ? undefined : byTitle.get(title))?.filter((testCase) => !taken.has(testCase)) ?? []
      const [only] = named
      take(
        units.length === 1 && named.length === 1 && only ? [[units[0], only]] : pairBest(units, named, suitability),
        'same',
      )
    }
  }

  // A loop may run one test in several variants, such as browsers.
  const variants = groupBy(pairs, ({ testCase: { range, title } }) => JSON.stringify([range, title]))
  for (const testCase of freeCases()) {
    const [pair] = variants.get(JSON.stringify([testCase.range, testCase.title])) ?? []
    if (pair && taken.add(testCase)) pairs.push({ ...pair, testCase })
  }

  const isComputed = ({ title }: TestCase): boolean => typeof title !== 'string'
  const couldHave = (unit: Unit, { title }: TestCase): boolean =>
    unit.titles.some((each) => [each, `${unit.scenario.keyword}: ${each}`].some((text) => couldBe(title, text)))
  const free = (): Unit[] => [...wholes, ...rows].filter(isFree)
  take(
    pairBest(free(), freeCases().filter(isComputed), (unit, testCase) =>
      couldHave(unit, testCase) && shared(unit, testCase) === 1 ? 1 + Number(unit.whole) : 0,
    ),
    'computed',
  )
  const computed = cases.filter(
    (testCase) =>
      isComputed(testCase) &&
      (!taken.has(testCase) ||
        (testCase.repeated && pairs.some((pair) => pair.testCase === testCase && pair.title === 'computed'))),
  )
  const mayHaveTest = (unit: Unit): TestCase | undefined => computed.find((testCase) => couldHave(unit, testCase))
  const isOpen = (testCase: TestCase): boolean => isComputed(testCase) && rows.some((unit) => couldHave(unit, testCase))
  take(
    pairBest(
      free(),
      freeCases().filter((testCase) => !isOpen(testCase)),
      nearness,
    ),
    'different',
  )

  return {
    pairs,
    missing: rows.filter(isFree).map((unit) => ({ unit, perhaps: mayHaveTest(unit) })),
    extra: freeCases().filter((testCase) => !isOpen(testCase)),
  }
}
