import { FAILURE, SHOP, shopReport, suite, testcase } from '../support/junit.js'
import { testRule } from '../support/rule-tester.js'
import { it, mirrored, OUTLINE } from '../support/styles.js'

const reported = (...bodies) => ({ files: { ...SHOP, 'a.xml': shopReport(...bodies) }, options: { junit: 'a.xml' } })

testRule('scenario-failed', {
  valid: {
    'a report in which everything passed': reported(),
    'a failure that passed on retry': reported('<flakyFailure message="once"/>'),
    'a report that was not asked for': { files: reported(FAILURE).files },
  },
  invalid: {
    'a failure, on its scenario': {
      ...reported(FAILURE),
      findings: ['features/shop.feature:6:3 "Paying" failed in a.xml: boom'],
    },
    'an error without a message, on its row': {
      ...reported('', '', '<error/>'),
      findings: ['features/shop.feature:16:7 "Buying 2 cups" with | 2 | failed in a.xml.'],
    },
    'a failure, on the step that it names': {
      ...reported('<failure message="When I pay: no money"/>'),
      findings: ['features/shop.feature:8:5 "Paying" failed in a.xml: When I pay: no money'],
      details: { related: [{ file: 'features/shop.feature', line: 6, message: 'The scenario' }] },
    },
    "cucumber-ruby's reason, which is in the body": {
      ...reported(
        '<failure message="failed Paying" type="failed"><![CDATA[Scenario: Paying\n\nMessage:\n]]> <![CDATA[no money (RuntimeError)\n./s.rb:2]]></failure>',
      ),
      findings: ['features/shop.feature:6:3 "Paying" failed in a.xml: no money (RuntimeError)'],
    },
    'one mirror test for all rows, on the outline': {
      files: {
        ...mirrored(OUTLINE, it('Buying <n>', 'When I buy <n> cups')),
        'a.xml': suite([testcase('Buying <n>', FAILURE, 'classname="Cart"')]),
      },
      options: { junit: 'a.xml' },
      findings: ['features/a.feature:2:3 "Buying <n>" failed in a.xml: boom'],
      details: { related: [{ file: 'test/a.js', line: 2, message: 'Its test' }] },
    },
  },
})
