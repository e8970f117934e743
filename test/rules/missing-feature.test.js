import { feature, MOCHA_CONFIG, mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, it, mirrored, ownRunner } from '../support/styles.js'

const IN_SYNC = mirrored(CART, it('Buying', 'Given a cart'))
const SHIPPING = mirror(['Given a parcel'], 'Shipping', 'Sending')
const withSpecs = (specs) => ({ config: { ...MOCHA_CONFIG, specs } })

testRule('missing-feature', {
  valid: {
    'a test with a feature': { files: IN_SYNC },
    'an ordinary unit test': {
      files: { ...IN_SYNC, 'test/b.js': "describe('sum', () => {\n  it('adds', () => { work() })\n})\n" },
    },
    'a test whose feature does not parse': {
      files: { ...IN_SYNC, 'features/a.feature': `${CART}  stray\n` },
      also: ['parse-error features/a.feature:4'],
    },
  },
  invalid: {
    'a mirror test without a feature': {
      files: { ...IN_SYNC, 'test/b.js': SHIPPING },
      findings: ['test/b.js:1:1 The test "Shipping" has no feature.'],
    },
    'step comments in tests outside any group': {
      files: { ...IN_SYNC, 'test/b.js': `// Parcels.\n${it('Sending', 'Given a parcel')}` },
      findings: ['test/b.js:2:1 The tests in this file have step comments, but no feature.'],
    },
    'the file that the feature belongs in, under path matching': {
      files: { ...IN_SYNC, 'test/b.js': SHIPPING },
      options: withSpecs({ matching: 'path' }),
      findings: ['test/b.js:1:1 The test "Shipping" has no feature. It belongs in features/b.feature.'],
    },
    'a test without a tag, under tag matching': {
      files: { ...mocha(`@id-1\n${CART}`, `// ### @id-1\n${mirror(['Given a cart'])}`), 'test/b.js': SHIPPING },
      options: withSpecs({ matching: { method: 'tag', pattern: '^id-' } }),
      findings: [
        'test/b.js:1:1 The test "Shipping" has no feature. It has no tag that matches /^id-/, so nothing can be paired with it.',
      ],
    },
    'a test whose feature alone is ignored': {
      files: {
        ...IN_SYNC,
        'test/b.js': SHIPPING,
        'features/b.feature': `@wip\n${feature(['Given a parcel'], 'Shipping', 'Sending')}`,
      },
      options: withSpecs({ ignores: { method: 'tag', pattern: '^wip$' } }),
      findings: [
        'test/b.js:1:1 The test "Shipping" has no feature. A feature of that title is left out by specs.ignores: ignore both, or neither.',
      ],
    },
    'a test that loads a file which does not exist': {
      files: ownRunner(CART, "steps.Given('a cart', () => {})", "steps.run('features/gone.feature')"),
      findings: ['cart.test.js:4:1 The feature file features/gone.feature does not exist.'],
    },
  },
})
