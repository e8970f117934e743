import { cucumber, defines, feature, MOCHA_CONFIG, mirror, mocha } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, driftedExample, it, jestCucumber, jestTest, mirrored } from '../support/styles.js'

const BUYING = it('Buying', 'Given a cart')
const SHIPPING = { 'features/b.feature': feature(['Given a parcel'], 'Shipping', 'Sending') }
const withSpecs = (specs) => ({ config: { ...MOCHA_CONFIG, specs } })
const IN_TWO_PACKAGES = {
  ...cucumber(['Given a cart'], ...defines('a cart')),
  'shipping/b.feature': SHIPPING['features/b.feature'],
  'shipping/b.test.js': `import { describe, it } from 'vitest'\n${mirror(['Given a parcel'], 'Shipping', 'Sending')}`,
}

testRule('missing-test', {
  valid: {
    'a feature with a mirror test': { files: mirrored(CART, BUYING) },
    'a feature that a test loads': { files: jestCucumber(CART, jestTest('Buying', "given('a cart')")) },
    'a feature that the tags leave out': {
      files: { ...mirrored(CART, BUYING), 'features/b.feature': `@manual\n${SHIPPING['features/b.feature']}` },
      options: { tags: 'not @manual' },
    },
    'a test whose title has a typo': {
      files: driftedExample("'Paying for an order'", "'Paying for a order'"),
      also: ['title-mismatch test/a.js:6'],
    },
  },
  invalid: {
    'a feature without a mirror test': {
      files: { ...mirrored(CART, BUYING), ...SHIPPING },
      findings: ['features/b.feature:1:1 The feature "Shipping" has no test.'],
    },
    'a feature whose only test is about something else': {
      files: mocha(CART, mirror(['Given a parcel'], 'Shipping', 'Sending')),
      findings: ['features/a.feature:1:1 The feature "Cart" has no test.'],
      also: ['missing-feature test/a.js:1'],
    },
    'the file that the test belongs in, under path matching': {
      files: { ...mirrored(CART, BUYING), ...SHIPPING },
      options: withSpecs({ matching: 'path' }),
      findings: ['features/b.feature:1:1 The feature "Shipping" has no test. It belongs in test/b.js.'],
    },
    'a feature without a tag, under tag matching': {
      files: { ...mocha(`@id-1\n${CART}`, `// ### @id-1\n${mirror(['Given a cart'])}`), ...SHIPPING },
      options: withSpecs({ matching: { method: 'tag', pattern: '^id-' } }),
      findings: [
        'features/b.feature:1:1 The feature "Shipping" has no test. It has no tag that matches /^id-/, so nothing can be paired with it.',
      ],
    },
    'a feature whose test alone is ignored': {
      files: mocha(CART, `// ### @wip\n${mirror(['Given a cart'])}`),
      options: withSpecs({ ignores: { method: 'tag', pattern: '^wip$' } }),
      findings: [
        'features/a.feature:1:1 The feature "Cart" has no test. A test of that title is left out by specs.ignores: ignore both, or neither.',
      ],
    },
    'a feature that no test loads': {
      files: { ...jestCucumber(CART, jestTest('Buying', "given('a cart')")), ...SHIPPING },
      findings: ['features/b.feature:1:1 No test loads the feature "Shipping", so it never runs.'],
    },
    'a change that deletes the last test of a suite': {
      base: IN_TWO_PACKAGES,
      files: { 'shipping/b.test.js': null },
      findings: [
        'shipping/b.feature:1:1 The feature "Shipping" had tests or step definitions in the base, but no suite runs it any more.',
      ],
      also: ['unchecked-features shipping/b.feature:1'],
    },
  },
})
