import { feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, driftedExample, it, mirrored, WITH_RULE } from '../support/styles.js'

const tagged = (tags) => CART.replace('  Scenario', `  ${tags}\n$&`)
const BUYING = it('Buying', 'Given a cart')
const RETURNING = it('Returning', 'When I return it')
const TAGGED_RULE = WITH_RULE.replace('  Rule', '  @money\n$&')

testRule('tags-mismatch', {
  valid: {
    'the same tags in another order': { files: mirrored(tagged('@card @fast'), '// ### @fast @card', BUYING) },
    'a tag at the end of a title': { files: mirrored(tagged('@card'), it('Buying @card', 'Given a cart')) },
    "a Rule's tag on a test that has no group for the Rule": {
      files: mirrored(TAGGED_RULE, '// ### @money', RETURNING),
    },
  },
  invalid: {
    'a tag too many on a feature': {
      files: driftedExample('@checkout', '@checkout @slow'),
      findings: ['test/a.js:6:1 The tags differ from those of the feature "Paying for an order": remove @slow.'],
    },
    'a tag too few on a scenario': {
      files: driftedExample('### @card', 'no tags'),
      findings: ['test/a.js:10:3 The tags differ from those of the scenario "A valid card": add @card.'],
    },
    'another tag': {
      files: driftedExample('@card', '@cash'),
      findings: [
        'test/a.js:10:3 The tags differ from those of the scenario "A valid card": add @card and remove @cash.',
      ],
      details: { expected: '@card', actual: '@cash' },
    },
    "a Rule's group without its tag": {
      files: mirrored(TAGGED_RULE, "describe('Refunds', () => {", RETURNING, '})'),
      findings: ['test/a.js:2:1 The tags differ from those of the rule "Refunds": add @money.'],
    },
    'two parts of a feature that disagree': {
      files: {
        ...mirrored(CART, BUYING, RETURNING),
        'features/b.feature': `@slow\n${feature(['When I return it'], 'Cart', 'Returning')}`,
      },
      findings: ['features/b.feature:2:1 The tags differ from those of the feature "Cart": remove @slow.'],
      details: { related: [{ file: 'features/a.feature', line: 1, message: 'The first part of the feature' }] },
    },
  },
})
