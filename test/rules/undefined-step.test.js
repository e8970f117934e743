import { behave, decorated } from '../support/families.js'
import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, defined, OUTLINE, WITH_BACKGROUND } from '../support/styles.js'

testRule('undefined-step', {
  valid: {
    'a step that a Cucumber Expression matches': { files: cucumber(['Given 3 cups'], ...defines('{int} cups')) },
    'a step that a regex matches, under any keyword': { files: cucumber(['Then 3 cups'], ...defines(/^\d+ cups$/)) },
    'every row of an outline': { files: defined(OUTLINE, ...defines('I buy {int} cups')) },
    'a step that the tags leave out': {
      files: defined(`${CART}  @manual\n  Scenario: By hand\n    When I knit\n`, ...defines('a cart')),
      options: { tags: 'not @manual' },
    },
    'a step that a computed pattern may match': {
      files: cucumber(
        ['Given a cart', 'When I open Home'],
        ...defines('a cart'),
        'When(`I open ${process.env.PAGE}`, () => {})',
      ),
      also: ['unverified-step features/cart.feature:4'],
    },
  },
  invalid: {
    'a step that is like no definition, with a snippet': {
      files: cucumber(['Given a cart', 'When I fly 3 miles'], ...defines('a cart')),
      findings: ['features/cart.feature:4:5 No definition matches "I fly 3 miles".'],
      details: {
        related: [],
        snippet:
          "When('I fly {int} miles', function (int) {\n  throw new Error('TODO(spec-sync): implement this step')\n})",
      },
    },
    'a step that is near a definition': {
      files: cucumber(['Given a cart', 'And a full cart'], ...defines('a cart')),
      findings: ['features/cart.feature:4:5 No definition matches "a full cart". The nearest is "a cart".'],
      details: { related: [{ file: 'features/steps.js', line: 2, message: 'The nearest definition: "a cart"' }] },
    },
    'a typo, whose definition is not called unused': {
      files: cucumber(['Given an empty baskte'], ...defines('an empty basket')),
      findings: [
        'features/cart.feature:3:5 No definition matches "an empty baskte". The nearest is "an empty basket". Did you mean "an empty basket"?',
      ],
    },
    'differences that cannot be seen': {
      files: cucumber(
        [
          'Given a\u00a0cart',
          'And un cafe\u0301',
          'And un th\u00e9',
          'And a  cart',
          'And a cart',
          'And un caf\u00e9',
          'And un the\u0301',
        ],
        ...defines('a cart', 'un caf\u00e9', 'un the\u0301'),
      ),
      findings: [
        'features/cart.feature:3:5 No definition matches "a\u00a0cart". It would match but for a non-breaking space, which the runner does not overlook.',
        'features/cart.feature:4:5 No definition matches "un cafe\u0301". It would match but for an accent that is stored apart from its letter, which the runner does not overlook.',
        'features/cart.feature:5:5 No definition matches "un th\u00e9". It would match but for an accent that the definition stores apart from its letter, which the runner does not overlook.',
        'features/cart.feature:6:5 No definition matches "a  cart". It would match but for a tab, a second space or an invisible character, which the runner does not overlook.',
      ],
    },
    'one row of an outline': {
      files: defined(OUTLINE, ...defines('I buy 1 cups')),
      findings: [
        'features/cart.feature:3:5 No definition matches "I buy 2 cups" (the row on line 7). The nearest is "I buy 1 cups".',
      ],
    },
    'all rows of an outline, once': {
      files: defined(OUTLINE),
      findings: ['features/cart.feature:3:5 No definition matches "I buy 1 cups" (the rows on lines 6, 7).'],
    },
    'a Background step, once for all scenarios': {
      files: defined(`${WITH_BACKGROUND}  Scenario: Again\n    When I pay\n`, ...defines('I pay')),
      findings: ['features/cart.feature:3:5 No definition matches "a shop".'],
    },
    'a definition for another keyword, where the runner minds that': {
      files: behave(['Given a cart', 'When a cart'], decorated('given("a cart")')),
      findings: [
        'features/cart.feature:4:5 No definition matches "a cart". It fits "a cart", but that applies only to Given steps.',
      ],
    },
    'a very long step, cut short and without a snippet': {
      files: cucumber([`Given ${'x'.repeat(2001)}`]),
      findings: [`features/cart.feature:3:5 No definition matches "${'x'.repeat(2000)}…".`],
      details: { snippet: undefined },
    },
  },
})
