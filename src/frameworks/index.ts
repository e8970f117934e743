import { isScript } from '../languages/javascript/index.js'
import { startTreeSitter } from '../syntax/tree-sitter.js'
import codeceptjs from './codeceptjs/index.js'
import cucumberJs from './cucumber-js/index.js'
import cypress from './cypress/index.js'
import type { Framework } from './framework.js'
import gherkinGenie from './gherkin-genie/index.js'
import gherkinOnly from './gherkin-only/index.js'
import jest from './jest/index.js'
import jestCucumber from './jest-cucumber/index.js'
import mocha from './mocha/index.js'
import nodeTest from './node-test/index.js'
import parseHerkin from './parse-herkin/index.js'
import playwright from './playwright/index.js'
import playwrightBdd from './playwright-bdd/index.js'
import quickpickle from './quickpickle/index.js'
import specSyncRunner from './spec-sync-runner/index.js'
import vitest from './vitest/index.js'
import vitestCucumber from './vitest-cucumber/index.js'

/** A framework of another language than JavaScript. Only a project that may use one waits for them to load. */
interface OnDemand {
  load(): Promise<{ default: Framework }>
  /** The data files that it can be detected from, even where the project has no source file of its language. */
  dataFiles?: RegExp
}

/**
 * This is the one list of frameworks. Where two recognize the same file, the earlier one wins.
 * The comment in each `import` puts all that are loaded on demand into one file of the bundle.
 */
const FRAMEWORKS: readonly (Framework | OnDemand)[] = [
  playwrightBdd,
  cypress,
  jestCucumber,
  vitestCucumber,
  specSyncRunner,
  gherkinGenie,
  parseHerkin,
  quickpickle,
  codeceptjs,
  cucumberJs,
  mocha,
  jest,
  vitest,
  nodeTest,
  playwright,
  gherkinOnly,
  { load: () => import(/* webpackChunkName: "frameworks" */ './pytest-bdd/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './behave/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './radish/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './cucumber-jvm/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './spinach/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './turnip/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './cucumber-ruby/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './godog/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './reqnroll/index.js') },
  {
    load: () => import(/* webpackChunkName: "frameworks" */ './codeception/index.js'),
    dataFiles: /codeception[\w.]*\.yml$/,
  },
  { load: () => import(/* webpackChunkName: "frameworks" */ './behat/index.js'), dataFiles: /behat[\w.]*\.ya?ml$/ },
  { load: () => import(/* webpackChunkName: "frameworks" */ './cucumber-rs/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './rstest-bdd/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './junit/index.js') },
  { load: () => import(/* webpackChunkName: "frameworks" */ './ocmock/index.js') },
]

const ALWAYS_LOADED = FRAMEWORKS.filter((entry): entry is Framework => !('load' in entry))
const TELLING_DATA_FILES = FRAMEWORKS.flatMap((entry) => ('load' in entry && entry.dataFiles) || [])

const DATA_EXTENSION = /\.(feature|md|json|lock|txt|html|s?css|svg|png|jpe?g|gif|map|snap|ya?ml)$/
const NO_EXTENSION = /(^|\/)(\.[^/]*|[^./]*)$/

function mayBeOfOtherLanguage(file: string): boolean {
  if (isScript(file) || NO_EXTENSION.test(file)) return false
  return !DATA_EXTENSION.test(file) || TELLING_DATA_FILES.some((pattern) => pattern.test(file))
}

export async function allFrameworks(): Promise<readonly Framework[]> {
  const loading = FRAMEWORKS.map(async (entry) => ('load' in entry ? (await entry.load()).default : entry))
  const [frameworks] = await Promise.all([Promise.all(loading), startTreeSitter()])
  return frameworks
}

/** Gives at least the frameworks that could read one of the files. */
export async function frameworksFor(files: readonly string[]): Promise<readonly Framework[]> {
  return files.some(mayBeOfOtherLanguage) ? allFrameworks() : ALWAYS_LOADED
}

export async function builtInFramework(name: string): Promise<Framework | undefined> {
  const isNamed = (framework: Framework): boolean => framework.name === name
  return ALWAYS_LOADED.find(isNamed) ?? (await allFrameworks()).find(isNamed)
}
