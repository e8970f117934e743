import { feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { allDefined, CART, OUTLINE } from '../support/styles.js'

const scenario = (title) => `  Scenario: ${title}\n    Given a cart\n`

testRule('duplicate-scenario', {
  valid: {
    'one title under two Rules': {
      files: allDefined(`Feature: Cart\n  Rule: New\n${scenario('Buying')}  Rule: Used\n${scenario('Buying')}`),
    },
    'one title in two features': {
      files: { ...allDefined(CART), 'features/till.feature': feature(['Given a cart'], 'Till') },
    },
    'scenarios without a title': { files: allDefined(`Feature: Cart\n${scenario('')}${scenario('')}`) },
  },
  invalid: {
    'every scenario after the first, whatever its spaces': {
      files: allDefined(
        `Feature: Cart\n${scenario('Buying cups')}${scenario('Buying cups')}${scenario('Buying  cups')}`,
      ),
      findings: [
        'features/cart.feature:4:3 Another scenario is also called "Buying cups", so reports cannot tell them apart.',
        'features/cart.feature:6:3 Another scenario is also called "Buying  cups", so reports cannot tell them apart.',
      ],
      details: { related: [{ file: 'features/cart.feature', line: 2, message: 'The first of that title' }] },
    },
    'a scenario and an outline under one Rule': {
      files: allDefined(`${OUTLINE.replace('\n', '\n  Rule: New\n')}${scenario('Buying <n>')}`),
      findings: [
        'features/cart.feature:9:3 Another scenario is also called "Buying <n>", so reports cannot tell them apart.',
      ],
      details: { severity: 'warning' },
    },
  },
})
