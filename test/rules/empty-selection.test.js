import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const withPaths = (paths, ...steps) => ({
  ...cucumber(['Given a cart', ...steps], ...defines('a cart')),
  'cucumber.json': { default: { paths } },
})

testRule('empty-selection', {
  valid: { 'a path with features': { files: withPaths(['features/*.feature']) } },
  invalid: {
    'a path without any, whose package is still checked': {
      files: withPaths(['specs/*.feature'], 'When I pay'),
      findings: [
        'cucumber.json:1:1 The path "specs/*.feature" selects nothing. The runner runs no scenario. The features of the package are checked all the same.',
      ],
      also: ['undefined-step features/cart.feature:4'],
    },
  },
})
