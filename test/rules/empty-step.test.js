import { cucumber, defines, feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, driftedExample, it, jestCucumber, mirrored } from '../support/styles.js'

const LAST_CODE = 'assert.deepEqual(receipt, { paid: 20 })'
const SCAFFOLD = "throw new Error('TODO(spec-sync): implement')"

testRule('empty-step', {
  valid: {
    'a step comment with code under it': { files: mirrored(CART, it('Buying', 'Given a cart')) },
    'a definition with an empty function': { files: cucumber(['Given a cart'], ...defines('a cart')) },
    'a TODO that is not the marker': { files: driftedExample(LAST_CODE, `${LAST_CODE} // TODO: check more`) },
  },
  invalid: {
    'a step comment with only a comment under it': {
      files: driftedExample(LAST_CODE, '// later'),
      findings: ['test/a.js:17:5 The step "Then I get a receipt" has no code under it.'],
    },
    'a step comment over the marker': {
      files: driftedExample(LAST_CODE, SCAFFOLD),
      findings: [
        'test/a.js:17:5 The step "Then I get a receipt" is still a scaffold: replace its TODO(spec-sync) marker with code.',
      ],
    },
    'a mirror test with the marker and no steps': {
      files: mirrored(feature([]), `it('Buying', () => { ${SCAFFOLD} })`),
      findings: [
        'test/a.js:2:1 The test of "Buying" is still a scaffold: replace its TODO(spec-sync) marker with code.',
      ],
      also: ['empty-scenario features/a.feature:2'],
    },
    'a definition with the marker': {
      files: cucumber(['Given a cart'], `Given('a cart', () => { ${SCAFFOLD} })`),
      findings: [
        'features/steps.js:2:1 The step "a cart" is still a scaffold: replace its TODO(spec-sync) marker with code.',
      ],
    },
    'a call of a linked test with the marker': {
      files: jestCucumber(CART, "test('Buying', ({ given }) => {", `given('a cart', () => { ${SCAFFOLD} })`, '})'),
      findings: [
        'cart.test.js:4:1 The step "a cart" is still a scaffold: replace its TODO(spec-sync) marker with code.',
      ],
    },
    'a linked test with the marker and no steps': {
      files: jestCucumber(feature([]), `test('Buying', () => { ${SCAFFOLD} })`),
      findings: [
        'cart.test.js:3:1 The test of "Buying" is still a scaffold: replace its TODO(spec-sync) marker with code.',
      ],
      also: ['empty-scenario features/cart.feature:2'],
    },
  },
})
