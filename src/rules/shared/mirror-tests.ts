import type { Absence, ComparedTest, HeadingDifference, UntestedScenario } from '../../analysis/mirror/observations.js'
import type { Expected, StepDifference } from '../../analysis/mirror/steps.js'
import type { ObservationOf } from '../../analysis/observations.js'
import type { Scenario } from '../../model/feature.js'
import { related } from '../../model/finding.js'
import type { Repair } from '../../model/repair.js'
import type { TestCase } from '../../model/test.js'
import { groupBy, toList } from '../../util/collections.js'
import type { Violation, Visitor } from './rule.js'
import { aboutScenario, contentOf, describeRows, stepAsWritten } from './wording.js'

/** Parts of findings about mirror tests. */

/** What is wrong with the test of one row. Those of an outline with the same `fault` are reported as one. */
export interface RowViolation extends Violation {
  fault: string
}

type RowWording = (test: ComparedTest, scenario: Scenario) => RowViolation | RowViolation[] | undefined

/** Makes a visitor that words each test of a scenario, and merges what is the same for several rows. */
export function forEachRow(word: RowWording): Visitor<'mirroredScenario'> {
  return ({ feature, scenario, tests }) => {
    const all = tests.flatMap((test) => toList(word(test, scenario)).map((violation) => ({ violation, test })))

    return Array.from(groupBy(all, ({ violation }) => violation.fault).values(), (group): Violation => {
      const { fault: _, ...first } = group[0].violation
      const rows = group[0].test.isWhole ? '' : describeRows(group.flatMap(({ test }) => test.pickles))
      const elsewhere = group.map(({ violation }) => violation.range).filter(({ line }) => line !== first.range.line)

      return {
        ...first,
        message: rows ? `${first.message} This holds for ${rows} of the feature.` : first.message,
        related: [
          ...(first.related ?? [related(scenario.range, 'The scenario')]),
          ...elsewhere.map((range) => related(range, 'The same in another row')),
        ],
        repairs: group.flatMap(({ violation }) => violation.repairs ?? []),
        feature: feature.title,
        scenario: scenario.title,
        cases: group.flatMap(({ violation: { cases }, test }) =>
          rows ? `${test.pickles[0]?.example?.row.cells} ${cases ?? ''}` : (cases ?? []),
        ),
      }
    })
  }
}

type StepDifferenceOf<Kind> = Extract<ComparedTest['steps'][number], { kind: Kind }>

/** Makes a visitor that words one kind of difference between step comments and steps. */
export function forEachStepComment<Kind extends StepDifference['kind']>(
  kind: Kind,
  word: (difference: StepDifferenceOf<Kind>, testCase: TestCase) => RowViolation,
): Visitor<'mirroredScenario'> {
  return forEachRow(({ steps, testCase }) =>
    steps
      .filter((difference): difference is StepDifferenceOf<Kind> => difference.kind === kind)
      .map((difference) => ({ ...word(difference, testCase), repairs: difference.repairs })),
  )
}

export function aboutExpectedStep({ step }: Expected): Pick<RowViolation, 'subject' | 'content' | 'fault'> {
  return { subject: stepAsWritten(step), content: step.text, fault: String(step.range.line) }
}

/** Words something about a whole test, on the line of that test. */
export function onTest({ range }: TestCase, scenario: Scenario, message: string): RowViolation {
  return { range, message, subject: scenario.title, fault: message }
}

type HeadingDifferenceOf<Aspect> = Extract<HeadingDifference, { aspect: Aspect }>

interface HeadingWording {
  message: string
  expected: string
  actual: string
  repair: Repair
}

/** Makes the visitors of a rule about one aspect of headings: that of a feature, of a Rule and of a scenario. */
export function forEachHeading<Aspect extends HeadingDifference['aspect']>(
  aspect: Aspect,
  word: (difference: HeadingDifferenceOf<Aspect>) => HeadingWording,
): { differentHeading: Visitor<'differentHeading'>; wordRow(test: ComparedTest): RowViolation[] } {
  const toViolations = (difference: HeadingDifference): Violation[] => {
    if (difference.aspect !== aspect) return []
    const { repair, ...wording } = word(difference as HeadingDifferenceOf<Aspect>)
    const { wanted, found } = difference
    const subject = `${wording.expected}\0${wording.actual}`
    return [
      {
        ...wording,
        range: found.range,
        related: [related(wanted.range, 'In the feature')],
        subject,
        repairs: [repair],
      },
    ]
  }

  return {
    differentHeading({ feature, difference, isPart }) {
      // `fix` never edits a feature.
      const ofPart = isPart && { related: [related(feature.range, 'The first part of the feature')], repairs: [] }
      return toViolations(difference).map((violation) => ({ ...violation, ...ofPart, feature: feature.title }))
    },
    wordRow: ({ heading }) => heading.flatMap(toViolations).map((violation) => ({ ...violation, fault: '' })),
  }
}

/** Says why the `other` side was not found, as a sentence with a space before it. */
export function describeAbsence({ tagPattern, ignored, file }: Absence, other: 'feature' | 'test'): string {
  if (tagPattern) return ` It has no tag that matches ${tagPattern}, so nothing can be paired with it.`
  if (ignored) return ` A ${other} of that title is left out by specs.ignores: ignore both, or neither.`
  return file ? ` It belongs in ${file}.` : ''
}

export function describeUntestedRows({ rows }: UntestedScenario): string {
  return rows.length > 0 ? ` for ${describeRows(rows)}` : ''
}

export function aboutUntestedRows({
  feature,
  scenario,
  test,
  pickles,
}: ObservationOf<'scenarioWithoutTest'>): Omit<Violation, 'message'> {
  return {
    ...aboutScenario(feature, scenario),
    content: contentOf([scenario]).content,
    related: [related(test.range, 'The test of its feature')],
    cases: pickles.flatMap(({ example }) => example?.row.cells.join() ?? []),
  }
}
