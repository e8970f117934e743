import type { CaseName, CaseNamer, Framework } from '../frameworks/framework.js'
import { longNamesOf, shortNamesOf } from '../frameworks/shared/case-names.js'
import type { Feature, Pickle } from '../model/feature.js'
import { showText } from '../model/text.js'
import { getOrAdd, unique } from '../util/collections.js'
import type { Case } from './read.js'
import type { Target } from './targets.js'

/**
 * How one tool names its cases. Titles may hold any separator, so names are never taken apart: the name that the tool
 * would write is generated and compared.
 */
export interface Producer {
  /** Gives the keys that a target would have in this tool's reports. */
  write(target: Target): string[]
  /** Gives the key of a case. */
  read(testCase: Case): string
}

function toKey(...parts: string[]): string {
  return parts.join('\0')
}

function byName({ name }: Case): string {
  return name
}

function byClass({ classname, name }: Case): string {
  return toKey(classname, name)
}

function bySuite({ suites, name }: Case): string {
  return toKey(suites.at(-1)?.attribute('name') ?? '', name)
}

function byAllSuites({ suites, name }: Case): string {
  return toKey(...suites.map((suite) => suite.attribute('name') ?? ''), name)
}

/** A method's name may be followed by the types of its parameters, and by the number of a row. */
function byMethod({ classname, name }: Case): string {
  return toKey(classname, name.replace(/(\([^()]*\))?(\[\d+\])?$/, ''))
}

/** Node's own reporter escapes quotes twice. */
function unescapeQuotes(read: Producer['read']): Producer['read'] {
  return (testCase) => read(testCase).replaceAll('&quot;', '"')
}

function testPathsOf({ mirror, framework, pickles: [pickle] }: Target): string[][] {
  if (mirror) return [[...mirror.groups.map(({ title }) => showText(title)), mirror.title]]
  return (pickle && framework?.junit?.testPathsOf?.(pickle)) ?? []
}

/** Makes the producer for a reporter of tests in nested groups. */
function nameTests(read: Producer['read'], write: (groups: string[], title: string) => string): Producer {
  return { read, write: (target) => testPathsOf(target).map((path) => write(path.slice(0, -1), path.at(-1) ?? '')) }
}

/** Makes the producer for a runner that executes features itself. */
function namePickles(read: Producer['read'], write: (pickle: Pickle, target: Target) => string[]): Producer {
  return { read, write: (target) => (target.pickles[0] && !target.mirror ? write(target.pickles[0], target) : []) }
}

/** Makes the producer for a runner whose class name is the feature's title. */
function nameInFeature(write: (pickle: Pickle) => string[]): Producer {
  return namePickles(byClass, (pickle) => write(pickle).map((name) => toKey(pickle.feature.title, name)))
}

/** Gives the class with the method, and with the method's display name. */
function nameMethods({ mirror }: Target): string[] {
  const method = mirror?.testCase.alias
  if (!mirror || method === undefined) return []

  const classes = [mirror.groups.map(({ alias }) => alias).join('$'), showText(mirror.groups.at(-1)?.title ?? '')]
  return classes.flatMap((owner) => [toKey(owner, method), toKey(owner, mirror.title)])
}

function nameByAliases({ mirror }: Target): string[] {
  if (!mirror) return []
  return [toKey(mirror.test.alias ?? showText(mirror.test.title), mirror.testCase.alias ?? mirror.title)]
}

/** Cucumber's JUnit formatter is the same in several languages. */
const CUCUMBER_FORMATS = [
  nameInFeature((pickle) => longNamesOf(pickle, '')),
  nameInFeature((pickle) => [...longNamesOf(pickle, 'Example '), pickle.title]),
]

/** Any test runner may be used with these reporters, or with others that write the same. */
const TEST_FORMATS = [
  // Mocha's xunit reporter and mocha-jenkins-reporter write this.
  nameTests(byClass, (groups, title) => toKey(groups.join(' '), title)),
  // mocha-junit-reporter and jest-junit write this.
  nameTests(byName, (groups, title) => [...groups, title].join(' ')),
  // mocha-junit-reporter writes this in jenkinsMode, and node:test from Node 22 on.
  nameTests(unescapeQuotes(byClass), (groups, title) => toKey(groups.join('.'), title)),
  // node:test nests its suites.
  nameTests(unescapeQuotes(byAllSuites), (groups, title) => toKey(...groups, title)),
  // Vitest and Playwright each have a separator of their own.
  nameTests(byName, (groups, title) => [...groups, title].join(' > ')),
  nameTests(byName, (groups, title) => [...groups, title].join(' › ')),
]

/** Surefire, Gradle and xcodebuild write these. The JUnit Platform has a long and a short form for scenarios. */
const BUILD_TOOL_FORMATS: Producer[] = [
  { read: byMethod, write: nameMethods },
  { read: byClass, write: nameMethods },
  namePickles(byName, (pickle) =>
    [...longNamesOf(pickle, ''), ...longNamesOf(pickle, 'Example ')].map((name) => `${pickle.feature.title} - ${name}`),
  ),
  nameInFeature(shortNamesOf),
]

/** Makes the producers for a framework's own reporter. `unqualified` has the names without a class or a suite. */
function producersOf(framework: Framework): { qualified: Producer[]; unqualified: Producer[] } {
  const nameCases = framework.junit?.nameCases
  if (!nameCases) return { qualified: [], unqualified: [] }

  const namers = new Map<Feature, CaseNamer>()
  const namesOf = (pickle: Pickle, { functions = [] }: Target): CaseName[] =>
    getOrAdd(namers, pickle.feature, () => nameCases(pickle.feature))(pickle, functions)

  // Where two suites run a feature, its targets belong to the first. A qualified name finds them all the same.
  const nameUnder = (read: Producer['read'], owner: 'classname' | 'suite'): Producer =>
    namePickles(read, (pickle, target) =>
      namesOf(pickle, target).flatMap((found) => (found[owner] === undefined ? [] : toKey(found[owner], found.name))),
    )
  const nameAlone = namePickles(byName, (pickle, target) => {
    const names = target.framework === framework ? namesOf(pickle, target) : []
    return names.filter(({ classname, suite }) => (classname ?? suite) === undefined).map(({ name }) => name)
  })
  return { qualified: [nameUnder(byClass, 'classname'), nameUnder(bySuite, 'suite')], unqualified: [nameAlone] }
}

/** Lists the producers in the order in which a case is looked up: a name that says more comes first. */
export function producersFor(frameworks: readonly Framework[]): Producer[] {
  const own = unique(frameworks).map(producersOf)
  return [
    ...CUCUMBER_FORMATS,
    ...own.flatMap(({ qualified }) => qualified),
    ...TEST_FORMATS,
    ...BUILD_TOOL_FORMATS,
    ...own.flatMap(({ unqualified }) => unqualified),
    // A custom framework gives the names itself.
    { read: bySuite, write: nameByAliases },
  ]
}
