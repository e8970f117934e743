import type { Pickle } from '../model/feature.js'
import { showText } from '../model/text.js'
import type { Case } from './read.js'
import {
  behaveClasses,
  behaveName,
  cucumberNames,
  cucumberRow,
  GENERATED_TESTS,
  godogName,
  pytestRows,
  rowNumber,
  rubyNames,
} from './runner-names.js'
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
  const pathsOf = ({ mirror, framework, pickles: [pickle] }: Target): string[][] =>
    mirror
      ? [[...mirror.groups.map(({ title }) => showText(title)), mirror.title]]
      : ((pickle && GENERATED_TESTS[framework?.name ?? '']?.(pickle)) ?? [])
  return { read, write: (target) => pathsOf(target).map((path) => write(path.slice(0, -1), path.at(-1) ?? '')) }
}

/** For runners that execute features themselves. */
function gherkin(write: (pickle: Pickle, target: Target) => string[], read: Producer['read']): Producer {
  return { read, write: (target) => (target.pickles[0] && !target.mirror ? write(target.pickles[0], target) : []) }
}

/** For those that put the feature's title in the class name or the suite. */
function inFeature(write: (pickle: Pickle) => string[], read = byClass): Producer {
  return gherkin((pickle) => write(pickle).map((name) => key(pickle.feature.title, name)), read)
}

function classNames({ mirror }: Target): string[] {
  const method = mirror?.testCase.alias
  if (!mirror || method === undefined) return []
  const classes = [mirror.groups.map(({ alias }) => alias).join('$'), showText(mirror.groups.at(-1)?.title ?? '')]
  return classes.flatMap((owner) => [key(owner, method), key(owner, mirror.title)])
}

function platformNames(pickle: Pickle): string[] {
  return pickle.example ? [...cucumberRow(pickle, 'Example '), ...cucumberRow(pickle, '')] : [pickle.title]
}

export const PRODUCERS: Producer[] = [
  // cucumber-js and cucumber-jvm
  inFeature((pickle) => cucumberNames(pickle, '')),
  inFeature((pickle) => [...cucumberNames(pickle, 'Example '), pickle.title]),
  // behave, cucumber-ruby, Behat, godog and pytest-bdd
  gherkin((pickle) => behaveClasses(pickle.feature).map((owner) => key(owner, behaveName(pickle))), byClass),
  inFeature(rubyNames),
  inFeature((pickle) => (pickle.example ? [`${pickle.title} #${rowNumber(pickle).overall}`] : [])),
  inFeature((pickle) => [godogName(pickle)], bySuite),
  gherkin(
    (pickle, { functions = [] }) => functions.flatMap(({ name }) => pytestRows(pickle).map((row) => `${name}${row}`)),
    byName,
  ),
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
  // cucumber-jvm through Surefire or Gradle, under its long and its short naming strategy
  gherkin(
    (pickle) =>
      [...cucumberNames(pickle, ''), ...cucumberNames(pickle, 'Example ')].map(
        (name) => `${pickle.feature.title} - ${name}`,
      ),
    byName,
  ),
  inFeature(platformNames),
  gherkin((pickle, { framework }) => (framework?.name === 'cucumber-jvm' ? platformNames(pickle) : []), byName),
  // The names that a custom framework gives
  {
    read: bySuite,
    write: ({ mirror }) =>
      mirror ? [key(mirror.test.alias ?? showText(mirror.test.title), mirror.testCase.alias ?? mirror.title)] : [],
  },
]
