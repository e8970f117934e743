import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART } from '../support/styles.js'

const IN_SYNC = cucumber(['Given a cart'], ...defines('a cart'))

testRule('unchecked-features', {
  valid: {
    'features that a suite runs': { files: IN_SYNC },
    'a file that `features` leaves out': {
      files: { ...IN_SYNC, 'drafts/a.feature': CART },
      options: { features: 'features' },
    },
    'a file that git ignores': { files: { ...IN_SYNC, 'drafts/a.feature': CART, '.gitignore': 'drafts/\n' } },
  },
  invalid: {
    'one file': {
      files: { ...IN_SYNC, 'drafts/a.feature': CART },
      findings: [
        'drafts/a.feature:1:1 1 feature file belongs to no suite and was not checked: drafts/a.feature. To check it, add a suite to the config.',
      ],
    },
    'several files, once': {
      files: { ...IN_SYNC, 'drafts/a.feature': CART, 'drafts/b.feature': CART },
      findings: [
        'drafts/a.feature:1:1 2 feature files belong to no suite and were not checked: drafts/a.feature, drafts/b.feature. To check them, add a suite to the config.',
      ],
      details: { related: [{ file: 'drafts/b.feature', line: 1, message: 'Not checked' }] },
    },
  },
})
