import { reqnroll } from './dotnet/reqnroll.js'
import type { Framework } from './framework.js'
import { godog } from './go/godog.js'
import { cucumberJvm } from './jvm/cucumber.js'
import { junit } from './jvm/junit.js'
import { ocmock } from './objective-c/ocmock.js'
import { behat } from './php/behat.js'
import { behave } from './python/behave.js'
import { pytestBdd } from './python/pytest-bdd.js'
import { cucumberRuby } from './ruby/cucumber-ruby.js'
import { cucumberRs } from './rust/cucumber-rs.js'

export const OTHER_FRAMEWORKS: readonly Framework[] = [
  pytestBdd,
  behave,
  cucumberJvm,
  cucumberRuby,
  godog,
  reqnroll,
  behat,
  cucumberRs,
  junit,
  ocmock,
]
