import { reqnroll } from './dotnet/reqnroll.js'
import type { Framework } from './framework.js'
import { godog } from './go/godog.js'
import { cucumberJs } from './javascript/cucumber-js/index.js'
import { cypress } from './javascript/cypress.js'
import { gherkinGenie } from './javascript/gherkin-genie.js'
import { jestCucumber } from './javascript/jest-cucumber.js'
import { scriptMirrors } from './javascript/mirror/index.js'
import { parseHerkin } from './javascript/parse-herkin.js'
import { playwrightBdd } from './javascript/playwright-bdd.js'
import { specSyncRunner } from './javascript/spec-sync-runner.js'
import { vitestCucumber } from './javascript/vitest-cucumber.js'
import { cucumberJvm } from './jvm/cucumber.js'
import { junit } from './jvm/junit.js'
import { ocmock } from './objective-c/ocmock.js'
import { behat } from './php/behat.js'
import { behave } from './python/behave.js'
import { pytestBdd } from './python/pytest-bdd.js'
import { cucumberRuby } from './ruby/cucumber-ruby.js'
import { cucumberRs } from './rust/cucumber-rs.js'

/** Where two frameworks recognise the same file, the earlier one wins. */
export const FRAMEWORKS: readonly Framework[] = [
  playwrightBdd,
  cypress,
  jestCucumber,
  vitestCucumber,
  specSyncRunner,
  gherkinGenie,
  parseHerkin,
  cucumberJs,
  pytestBdd,
  behave,
  cucumberJvm,
  cucumberRuby,
  godog,
  reqnroll,
  behat,
  cucumberRs,
  ...scriptMirrors,
  junit,
  ocmock,
]
