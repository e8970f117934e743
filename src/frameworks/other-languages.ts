import behat from './behat/index.js'
import behave from './behave/index.js'
import cucumberJvm from './cucumber-jvm/index.js'
import cucumberRs from './cucumber-rs/index.js'
import cucumberRuby from './cucumber-ruby/index.js'
import type { Framework } from './framework.js'
import godog from './godog/index.js'
import junit from './junit/index.js'
import ocmock from './ocmock/index.js'
import pytestBdd from './pytest-bdd/index.js'
import reqnroll from './reqnroll/index.js'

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
