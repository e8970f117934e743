import assert from 'node:assert/strict'
import { test } from 'node:test'
import { cucumber, defines, filesOf } from '../support/fixtures.js'
import { checked } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

const BUYING = '  Scenario: Buying\n    Given a cart\n'
const withText = (text) => ({ ...cucumber([], ...defines('a cart')), 'features/cart.feature': text })
const inFeature = (...lines) => ({ files: withText(`Feature: Cart\n  ${lines.join('\n  ')}\n${BUYING}`) })
const inScenario = (line) => ({ files: withText(`Feature: Cart\n  Scenario: Buying\n    ${line}\n    Given a cart\n`) })

const step = (place, written, meant) => [
  `features/cart.feature:${place} The runner takes this line for description, and never runs it. Write "${meant}" instead of "${written}".`,
]
const heading = (place, written, meant) => [
  `features/cart.feature:${place} The runner takes this line and the steps under it for description, and never runs them. Write "${meant}" instead of "${written}".`,
]

const HEADINGS = [
  ['Senario: One', 'Senario:', 'Scenario:'],
  ['Scenario One', 'Scenario', 'Scenario:'],
  ['Scenario : One', 'Scenario :', 'Scenario:'],
  ['Scenario; One', 'Scenario;', 'Scenario:'],
  ['scenario: One', 'scenario:', 'Scenario:'],
  ['Scenario outline: One', 'Scenario outline:', 'Scenario Outline:'],
  ['Scenario Outline One', 'Scenario Outline', 'Scenario Outline:'],
  ['Background', 'Background', 'Background:'],
  ['Backgorund:', 'Backgorund:', 'Background:'],
]

const STEPS = [
  ['Gievn a cup', 'Gievn', 'Given'],
  ['Givn a cup', 'Givn', 'Given'],
  ['Wehn I pay', 'Wehn', 'When'],
  ['Whn I pay', 'Whn', 'When'],
  ['Given: a cup', 'Given:', 'Given'],
  ['given a cart', 'given', 'Given'],
  ['GIVEN a cart', 'GIVEN', 'Given'],
  ['Give a cart', 'Give', 'Given'],
  ['The a cart', 'The', 'Then'],
  ['Givena cart', 'Given', 'Given '],
]

testRule('mistyped-keyword', {
  valid: {
    'prose that opens like a step': inScenario('They give the customer a cart.'),
    'an ordinary word near Given': inScenario('Give the customer time.'),
    'a keyword in lower case before other words': inScenario('when the shop is open'),
    'prose that opens like a heading': inFeature(
      'Background reading: the policy.',
      'Scenarios are elsewhere.',
      'When in doubt, ask.',
    ),
    'a heading-like line with no step': inFeature('Scenario planning is done elsewhere.'),
    'a story with steps': inFeature('Given that we sell', 'Then we need carts'),
    'a comment': { files: withText('Feature: Cart\n  Scenario: Buying\n    Given a cart\n    #Gievn a cart\n') },
  },
  invalid: {
    ...Object.fromEntries(
      HEADINGS.map(([line, ...words]) => [
        line,
        { ...inFeature(line, '  Given a cart'), findings: heading('2:3', ...words) },
      ]),
    ),
    ...Object.fromEntries(
      STEPS.map(([line, ...words]) => [line, { ...inScenario(line), findings: step('3:5', ...words) }]),
    ),
    'the first step of a Background': {
      ...inFeature('Background:', '  Gievn a cart', '  And a cart'),
      findings: step('3:5', 'Gievn', 'Given'),
    },
    'the first heading under a Rule': {
      ...inFeature('Rule: Stock', 'Senario: One', 'Given a cart'),
      findings: heading('3:3', 'Senario:', 'Scenario:'),
    },
    'another language': {
      files: withText('# language: de\nFunktionalität: Korb\n  Szenario: Kauf\n    Angenomen a cart\n    Und a cart\n'),
      findings: step('4:5', 'Angenomen', 'Angenommen'),
    },
    'a runner with a parser of its own': {
      files: {
        ...filesOf('behave/starter'),
        'features/cart.feature': inScenario('Gievn a cart').files['features/cart.feature'],
      },
      findings: step('3:5', 'Gievn', 'Given'),
    },
  },
})

test('the suggestion replaces the keyword alone', async () => {
  const [{ suggestion }] = (await checked(inScenario('Gievn a cart').files)).findings
  assert.deepEqual(suggestion, {
    file: 'features/cart.feature',
    line: 3,
    column: 5,
    endLine: 3,
    endColumn: 10,
    text: 'Given',
  })
})
