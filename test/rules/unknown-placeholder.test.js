import { feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { allDefined, defined } from '../support/styles.js'

const outline = (...steps) =>
  `${feature(steps).replace('Scenario', 'Scenario Outline')}    Examples:\n      | color |\n      | red   |\n`

testRule('unknown-placeholder', {
  valid: {
    'a column of the Examples': { files: allDefined(outline('Given a <color> cup')) },
    'markup, a generic type and an address': {
      files: allDefined(outline('Given a <color> cup with "<br>" and List<String> for <a@example.com>')),
    },
    'angle brackets in a plain scenario': { files: allDefined(feature(['Given a <b>bold</b> <thing>'])) },
    'a step that is reported as undefined': {
      files: defined(outline('Given a <colour> cup')),
      also: ['undefined-step features/cart.feature:3'],
    },
  },
  invalid: {
    'a name that is near a column, and one that is not': {
      files: allDefined(
        outline('Given a <colour> cup with "<br>" and List<String> for <a@example.com>', 'And <count> more'),
      ),
      findings: [
        'features/cart.feature:3:5 <colour> is not a column of the Examples, so it stays as it is. Did you mean <color>?',
        'features/cart.feature:4:5 <count> is not a column of the Examples, so it stays as it is.',
      ],
    },
    'a name in a doc string': {
      files: defined(
        outline('Given a note\n      """\n      It is <colour>.\n      """'),
        "Given('a note', (text) => {})",
      ),
      findings: [
        'features/cart.feature:3:5 <colour> is not a column of the Examples, so it stays as it is. Did you mean <color>?',
      ],
    },
    'a column that one of two tables lacks': {
      files: allDefined(`${outline('Given a <color> cup')}    Examples:\n      | size |\n      | big  |\n`),
      findings: [
        'features/cart.feature:3:5 <color> is not a column of the Examples, so it stays as it is. Only some of its tables have it.',
      ],
      details: { severity: 'warning' },
    },
    'an outline without Examples': {
      files: allDefined(feature(['Given <count> cups']).replace('Scenario', 'Scenario Outline')),
      findings: ['features/cart.feature:3:5 <count> is not a column of the Examples, so it stays as it is.'],
    },
  },
})
