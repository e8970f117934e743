import { cucumber, defines, feature, filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, defined } from '../support/styles.js'

const TWO_SUITES = {
  suites: [
    { name: 'cart', features: 'features/cart.feature' },
    { name: 'bag', features: 'features/bag.feature' },
  ],
}
const withBag = (...patterns) => ({
  ...cucumber(['Given a cart'], ...defines(...patterns)),
  'features/bag.feature': feature(['Given a bag'], 'Bag'),
  'spec-sync.config.json': TWO_SUITES,
})

testRule('unused-definition', {
  valid: {
    'a definition that only a scenario left out by tags uses': {
      files: defined(`${CART}  @manual\n  Scenario: By hand\n    When I knit\n`, ...defines('a cart', 'I knit')),
      options: { tags: 'not @manual' },
    },
    'a definition that only another suite uses': { files: withBag('a cart', 'a bag') },
    'a definition that another step calls': {
      files: {
        ...filesOf('cypress/starter'),
        'features/cart.js':
          "import { Given, Step } from '@badeball/cypress-cucumber-preprocessor'\nGiven('a cart', function () { Step(this, 'a shop') })\nGiven('a shop', () => {})\n",
      },
    },
    'a computed pattern': {
      files: cucumber(['Given a cart'], ...defines('a cart'), 'When(`I open ${process.env.PAGE}`, () => {})'),
    },
    'any definition, while a feature does not parse': {
      files: { ...cucumber(['Given a cart'], ...defines('a cart', 'a bag')), 'features/bag.feature': 'stray\n' },
      also: ['parse-error features/bag.feature:1'],
    },
  },
  invalid: {
    'an expression and a regex that no step matches': {
      files: cucumber(['Given a cart'], ...defines('a cart', 'I pay', /^I leave$/i)),
      findings: ['features/steps.js:3:1 No step uses "I pay".', 'features/steps.js:4:1 No step uses /^I leave$/i.'],
    },
    'a definition that two suites load, once': {
      files: withBag('a cart', 'a bag', 'I pay'),
      findings: ['features/steps.js:4:1 No step uses "I pay".'],
      details: { suite: 'cart' },
    },
  },
})
