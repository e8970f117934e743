import { cucumber, defines, filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const scenario = (tags, index) => `  ${tags}\n  Scenario: Number ${index}\n    Given a cart\n`
const tagged = (...tags) => ({ 'features/cart.feature': `Feature: Cart\n${tags.map(scenario).join('')}` })
const filtered = (filter, ...tags) => ({
  ...cucumber([], ...defines('a cart')),
  ...tagged(...tags),
  'cucumber.json': { default: { tags: filter } },
})
const slip = (place, written, filter) => [
  `features/cart.feature:${place} What is tagged @${written} is left out by the tags "${filter}". Did you mean @smoke?`,
]

testRule('mistyped-tag', {
  valid: {
    'a numbered family': { files: filtered('@tier1', '@tier1', '@tier2') },
    'a lettered family': { files: filtered('@group-a', '@group-a', '@group-b') },
    'short tags': { files: filtered('@rest', '@rest', '@test') },
    'a tag that is the usual one': { files: filtered('@smoke', '@smoke', '@smokes', '@smokes') },
    'a scenario that is left out anyway': { files: filtered('@smoke and not @wip', '@smoke', '@smoek @wip') },
    'a scenario that runs': { files: filtered('@smoke or @quick', '@smoke', '@smoek @quick') },
  },
  invalid: {
    'a slip': { files: filtered('@smoke', '@smoke', '@slow @smoek'), findings: slip('5:9', 'smoek', '@smoke') },
    'another case': { files: filtered('@smoke', '@smoke', '@Smoke'), findings: slip('5:3', 'Smoke', '@smoke') },
    'a filter without the at sign': {
      files: { ...filesOf('behave/starter'), ...tagged('@smoke', '@smok'), 'behave.ini': '[behave]\ntags = smoke\n' },
      findings: slip('5:3', 'smok', 'smoke'),
    },
  },
})
