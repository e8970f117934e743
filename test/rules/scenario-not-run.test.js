import { FAILURE, SHOP, shopReport } from '../support/junit.js'
import { testRule } from '../support/rule-tester.js'

const reported = (...bodies) => ({ files: { ...SHOP, 'a.xml': shopReport(...bodies) }, options: { junit: 'a.xml' } })

testRule('scenario-not-run', {
  valid: {
    'a report of every scenario': reported(),
    'a scenario that ran and failed': { ...reported(FAILURE), also: ['scenario-failed features/shop.feature:6'] },
    'a scenario that the tags leave out': { ...reported(null), options: { junit: 'a.xml', tags: 'not @card' } },
  },
  invalid: {
    'a skipped scenario, and an absent row': {
      ...reported('<skipped/>', null),
      findings: [
        'features/shop.feature:6:3 "Paying" was skipped in a.xml.',
        'features/shop.feature:15:7 "Buying 1 cups" with | 1 | is in no JUnit report.',
      ],
    },
    'an absent outline, once': {
      ...reported('', null, null),
      findings: ['features/shop.feature:11:3 "Buying <n> cups" is in no JUnit report.'],
    },
  },
})
