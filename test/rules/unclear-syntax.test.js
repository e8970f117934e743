import { behave, decorated } from '../support/families.js'
import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const MESSAGE = 'This is a syntax error, or syntax that spec-sync does not know. The file was read as far as possible.'
const DEFINITION = decorated('given("a cart")')

testRule('unclear-syntax', {
  valid: {
    'Python that the grammar follows': { files: behave(['Given a cart'], DEFINITION) },
    'JavaScript that is certainly wrong': {
      files: { ...cucumber(['Given a cart'], ...defines('a cart')), 'features/more.js': 'const = 1\n' },
      also: ['parse-error features/more.js:1'],
    },
  },
  invalid: {
    'Python that the grammar cannot follow, after a definition that still counts': {
      files: behave(['Given a cart'], DEFINITION, 'total = 1 ?? 2'),
      findings: [`features/steps/cart.py:4:11 ${MESSAGE}`],
    },
    'indentation with non-breaking spaces': {
      files: behave(['Given a cart'], '@given("a cart")\ndef a(context):\n\u00a0\u00a0pass'),
      findings: [`features/steps/cart.py:4:1 ${MESSAGE} It is indented with non-breaking spaces.`],
    },
  },
})
