import { cucumber, defines, feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const KARATE = {
  'api/build.gradle': "dependencies { testImplementation 'com.intuit.karate:karate-junit5:1.4.1' }",
  'api/src/test/java/users.feature': feature(['* print 1'], 'Users'),
}
const NOTICE =
  'api/src/test/java/users.feature:1:1 Only the Gherkin of 1 feature file is checked, since spec-sync does not read the steps of Karate.'

testRule('unread-runner', {
  valid: { 'a runner that is read': { files: cucumber(['Given a cart'], ...defines('a cart')) } },
  invalid: {
    'a runner that is only recognised': { files: KARATE, findings: [NOTICE] },
    'beside one that is read, and still fails': {
      files: { ...KARATE, ...cucumber(['Given a cart']) },
      findings: [NOTICE],
      also: ['undefined-step features/cart.feature:3'],
    },
  },
})
