import type { Framework } from './framework.js'
import { cucumberJs } from './javascript/cucumber-js/index.js'
import { cypress } from './javascript/cypress.js'
import { gherkinGenie } from './javascript/gherkin-genie.js'
import { jestCucumber } from './javascript/jest-cucumber.js'
import { scriptMirrors } from './javascript/mirror/index.js'
import { parseHerkin } from './javascript/parse-herkin.js'
import { playwrightBdd } from './javascript/playwright-bdd.js'
import { vitestCucumber } from './javascript/vitest-cucumber.js'
import { junit } from './jvm/junit.js'
import { ocmock } from './ocmock.js'

/** Where two frameworks recognise the same file, the earlier one wins. */
export const FRAMEWORKS: readonly Framework[] = [
  playwrightBdd,
  cypress,
  jestCucumber,
  vitestCucumber,
  gherkinGenie,
  parseHerkin,
  cucumberJs,
  ...scriptMirrors,
  junit,
  ocmock,
]
