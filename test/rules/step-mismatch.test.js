import { feature, mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import {
  CART,
  driftedExample,
  it,
  jestCucumber,
  jestTest,
  mirrored,
  OUTLINE,
  vitestCucumber,
  vitestScenario,
  WITH_BACKGROUND,
} from '../support/styles.js'

const GERMAN =
  '# language: de\nFunktionalität: Korb\n  Szenario: Kauf\n    Gegeben sei ein Korb\n    Und ein Gutschein\n    Wenn ich zahle\n    Und ich warte\n'
const FRENCH = "# language: fr\nFonctionnalité: Panier\n  Scénario: Achat\n    Quand je paie\n    Et qu'il pleut\n"
const row = (n) => it(`Buying ${n} ( few )`, `When I buy ${n} cups`)

testRule('step-mismatch', {
  valid: {
    'And and But with the keyword that they continue': {
      files: mocha(
        feature(['Given a cart', 'And a coupon', 'When I pay', 'But I wait', 'Then it ends']),
        mirror(['Given a cart', 'And given a coupon', 'When I pay', 'But when I wait', 'Then it ends']),
      ),
    },
    'either spelling in German': {
      files: mocha(
        GERMAN,
        mirror(
          ['Gegeben sei ein Korb', 'Und angenommen ein Gutschein', 'Wenn ich zahle', 'Und ich warte'],
          'Korb',
          'Kauf',
        ),
      ),
    },
    'a French keyword that ends in an apostrophe': {
      files: mocha(FRENCH, mirror(['Quand je paie', "Et qu'il pleut"], 'Panier', 'Achat')),
    },
    'a regex that matches every row': {
      files: jestCucumber(OUTLINE, jestTest('Buying <n>', 'when(/^I buy (\\d) cups$/)')),
    },
    'another keyword, in jest-cucumber': { files: jestCucumber(CART, jestTest('Buying', "when('a cart')")) },
  },
  invalid: {
    'another word': {
      files: driftedExample('### And a valid card', '### And a good card'),
      findings: ['test/a.js:13:5 The step is "And a valid card", not "And a good card".'],
    },
    'another keyword': {
      files: driftedExample('### When I pay', '### Then I pay'),
      findings: ['test/a.js:15:5 The step is "When I pay", not "Then I pay".'],
    },
    'an And that continues the wrong keyword': {
      files: driftedExample('### And a valid card', '### And when a valid card'),
      findings: ['test/a.js:13:5 The step is "And given a valid card", not "And when a valid card".'],
    },
    'both wordings, in the spelling of the test': {
      files: mirrored(feature(['Given a cart', 'And a coupon']), it('Buying', 'Given a cart', 'And given a voucher')),
      findings: ['test/a.js:5:1 The step is "And given a coupon", not "And given a voucher".'],
      details: {
        expected: 'And given a coupon',
        actual: 'And given a voucher',
        related: [{ file: 'features/a.feature', line: 4, message: 'In the feature' }],
      },
    },
    'a typo in a Background step': {
      files: mirrored(WITH_BACKGROUND, it('Buying', 'Given a shopp', 'When I pay')),
      findings: ['test/a.js:3:1 The step is "Given a shop", not "Given a shopp".'],
    },
    'what is wrong in every row, once': {
      files: mirrored(OUTLINE.replace('I buy', 'I order'), row(1), row(2)),
      findings: [
        'test/a.js:3:1 The step is "When I order 1 cups", not "When I buy 1 cups". This holds for the rows on lines 6, 7 of the feature.',
      ],
    },
    'a string in a linked test': {
      files: jestCucumber(CART, jestTest('Buying', "given('a card')")),
      findings: ['cart.test.js:4:1 "a card" does not match the step "a cart".'],
      details: { expected: 'a cart', actual: 'a card' },
    },
    'a regex in a linked test': {
      files: jestCucumber(CART, jestTest('Buying', 'given(/^a card$/)')),
      findings: ['cart.test.js:4:1 /^a card$/ does not match the step "a cart".'],
      details: { expected: undefined, actual: undefined },
    },
    'a regex that misses one row': {
      files: jestCucumber(OUTLINE, jestTest('Buying <n>', 'when(/^I buy (1) cups$/)')),
      findings: [
        'cart.test.js:4:1 /^I buy (1) cups$/ does not match "I buy 2 cups", in the row on line 7 of the feature.',
      ],
    },
    'another keyword, in vitest-cucumber': {
      files: vitestCucumber(CART, vitestScenario('Buying', "When('a cart')")),
      findings: ['cart.test.js:4:1 The step "a cart" is Given in the feature, not When.'],
    },
  },
})
