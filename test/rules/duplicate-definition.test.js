import { behave, decorated } from '../support/families.js'
import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const type = (name, more = '') => `defineParameterType({ name: '${name}', regexp: /red/${more} })`
const PREFERRED = ', preferForRegexpMatch: true'

testRule('duplicate-definition', {
  valid: {
    'two parameter types of one regex, one of which is preferred': {
      files: cucumber(['Given a cart'], type('colour', PREFERRED), type('wine'), ...defines('a cart')),
    },
    'one pattern twice, where the runner loads both': {
      files: cucumber(['Given a cart'], ...defines('a cart', 'a cart')),
      also: ['ambiguous-step features/cart.feature:3'],
    },
    'one pattern under two keywords, in behave': {
      files: behave(['Given a cart', 'Then a cart'], decorated('given("a cart")', 'then("a cart")')),
    },
  },
  invalid: {
    'a second parameter type of one name': {
      files: cucumber(['Given a cart'], type('colour'), type('colour'), ...defines('a cart')),
      findings: [
        'features/steps.js:3:1 The runner would refuse the parameter type {colour}: There is already a parameter type with name colour.',
      ],
    },
    'a second preferred type for one regex': {
      files: cucumber(['Given a cart'], type('colour', PREFERRED), type('wine', PREFERRED), ...defines('a cart')),
      findings: [
        'features/steps.js:3:1 The runner would refuse the parameter type {wine}: {colour} is already the preferred type for /red/. Prefer only one of them.',
      ],
      details: { related: [{ file: 'features/steps.js', line: 2, message: 'The first preferred type' }] },
    },
    'one pattern twice, where the runner refuses that': {
      files: behave(['Given a cart'], decorated('given("a cart")', 'given("a cart")')),
      findings: ['features/steps/cart.py:4:2 "a cart" is already defined, and the runner refuses to load it again.'],
      details: { related: [{ file: 'features/steps/cart.py', line: 2, message: 'The first definition' }] },
    },
    'a pattern whose text an earlier one matches, in behave': {
      files: behave(['Given a cart'], decorated('given("a {thing}")', 'given("a cart")')),
      findings: [
        'features/steps/cart.py:4:2 The runner refuses to load "a cart", because the earlier "a {thing}" matches its text.',
      ],
    },
  },
})
