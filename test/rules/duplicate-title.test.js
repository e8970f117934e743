import { feature, MOCHA_CONFIG, mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART } from '../support/styles.js'

const BY_PATH = { config: { ...MOCHA_CONFIG, specs: { matching: 'path' } } }
const twoSpecs = (featureTitle, testTitle) => ({
  ...mocha(CART, mirror(['Given a cart'])),
  'features/b.feature': feature(['When I pay'], featureTitle, 'Paying'),
  'test/b.js': mirror(['When I pay'], testTitle, 'Paying'),
})

testRule('duplicate-title', {
  valid: {
    'two specs with two titles': { files: twoSpecs('Till', 'Till'), options: BY_PATH },
    'two parts of one spec, under title matching': { files: twoSpecs('Cart', 'Cart') },
  },
  invalid: {
    'two features of one title, but not their tests as well': {
      files: twoSpecs('Cart', 'Cart'),
      options: BY_PATH,
      findings: ['features/b.feature:1:1 Another spec also has a feature called "Cart".'],
      details: { related: [{ file: 'features/a.feature', line: 1, message: 'The earlier one' }] },
    },
    'two tests of one title': {
      files: twoSpecs('Till', 'Cart'),
      options: BY_PATH,
      findings: ['test/b.js:1:1 Another spec also has a test called "Cart".'],
      also: ['title-mismatch test/b.js:1'],
    },
  },
})
