import type { Run } from '../model/feature.js'
import { showText } from '../model/text.js'
import type { Case } from './read.js'
import type { Target } from './targets.js'

/**
 * How one tool names its cases. Titles may hold any separator, so names are never taken apart: the name that the tool
 * would write is generated and compared.
 */
export interface Producer {
  /** The keys that a target would have in this tool's reports. */
  write(target: Target): string[]
  /** The key of a case. */
  read(testCase: Case): string
}

const key = (...parts: string[]): string => parts.join('\0')
const byName = ({ name }: Case): string => name
const byClass = ({ classname, name }: Case): string => key(classname, name)
const suiteName = ({ suites }: Case): string => suites.at(-1)?.attribute('name') ?? ''
const bySuite = (testCase: Case): string => key(suiteName(testCase), testCase.name)
/** node:test escapes quotes twice. */
const unquoted = (text: string): string => text.replaceAll('&quot;', '"')

/** For tests in nested groups. */
function nested(write: (groups: string[], title: string) => string, read: Producer['read']): Producer {
  return {
    read,
    write: ({ mirror }) =>
      mirror
        ? [
            write(
              mirror.groups.map(({ title }) => showText(title)),
              mirror.title,
            ),
          ]
        : [],
  }
}

/** For runners that execute features themselves. */
function gherkin(write: (run: Run) => string | string[], read: Producer['read']): Producer {
  return { read, write: ({ mirror, runs: [run] }) => (run && !mirror ? [write(run)].flat() : []) }
}

const rowNumbers = new WeakMap<object, number>()

/** `1.2` for the second row of the first Examples. */
export function rowNumber({ scenario, example }: Run): { dotted: string; overall: number } {
  if (!example) return { dotted: '', overall: 0 }
  if (!rowNumbers.has(example.row))
    for (const [index, row] of example.examples.rows.entries()) rowNumbers.set(row, index + 1)
  const table = scenario.examples.indexOf(example.examples)
  const row = rowNumbers.get(example.row) ?? 0
  return {
    dotted: `${table + 1}.${row}`,
    overall: scenario.examples.slice(0, table).reduce((sum, { rows }) => sum + rows.length, row),
  }
}

/** Cucumber's own formatter, from its current form back to its first. */
function cucumberNames(run: Run): string[] {
  const { scenario, example, title } = run
  const path = [scenario.rule?.title, scenario.title, example?.examples.title].filter(Boolean).join(' - ')
  if (!example) return [path]
  const number = `#${rowNumber(run).dotted}`
  const suffix = title === scenario.title ? '' : `: ${title}`
  return [...new Set([`${number}${suffix}`, `Example ${number}${suffix}`, number, `Example ${number}`])].map(
    (row) => `${path} - ${row}`,
  )
}

function classNames({ mirror }: Target): string[] {
  const method = mirror?.testCase.alias
  if (!mirror || method === undefined) return []
  const classes = [mirror.groups.map(({ alias }) => alias).join('$'), showText(mirror.groups.at(-1)?.title ?? '')]
  return classes.flatMap((owner) => [key(owner, method), key(owner, mirror.title)])
}

export const PRODUCERS: Producer[] = [
  // cucumber-js and cucumber-jvm
  gherkin((run) => cucumberNames(run).map((name) => key(run.feature.title, name)), byClass),
  gherkin((run) => cucumberNames(run).map((name) => `${run.feature.title} - ${name}`), byName),
  gherkin((run) => key(run.feature.title, run.title), byClass),
  // mocha's xunit reporter and mocha-jenkins-reporter
  nested((groups, title) => key(groups.join(' '), title), byClass),
  // mocha-junit-reporter and jest-junit
  nested((groups, title) => [...groups, title].join(' '), byName),
  // mocha-junit-reporter in jenkinsMode, and node:test from Node 22 on
  nested(
    (groups, title) => key(groups.join('.'), title),
    (testCase) => unquoted(byClass(testCase)),
  ),
  // node:test
  nested(
    (groups, title) => key(...groups, title),
    ({ suites, name }) => unquoted(key(...suites.map((suite) => suite.attribute('name') ?? ''), name)),
  ),
  // Vitest and Playwright
  nested((groups, title) => [...groups, title].join(' > '), byName),
  nested((groups, title) => [...groups, title].join(' › '), byName),
  // Surefire, Gradle and xcodebuild: the class, and the method or its display name
  { read: ({ classname, name }) => key(classname, name.replace(/(\([^()]*\))?(\[\d+\])?$/, '')), write: classNames },
  { read: byClass, write: classNames },
  // The names that a custom framework gives
  {
    read: bySuite,
    write: ({ mirror }) =>
      mirror ? [key(mirror.test.alias ?? showText(mirror.test.title), mirror.testCase.alias ?? mirror.title)] : [],
  },
]
