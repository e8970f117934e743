import { testFaults } from '../support/script-faults.js'

function withTest(scenarios, code, { file = 'test/cart.spec.js', include } = {}) {
  return {
    'package.json': { type: 'module', devDependencies: { vitest: '^4.0.0', '@amiceli/vitest-cucumber': '^7.0.0' } },
    ...(include && { 'vitest.config.js': `export default { test: { include: ['${include}'] } }` }),
    'features/cart.feature': `Feature: Cart\n${scenarios}\n`,
    [file]: `
      import { describeFeature, loadFeature } from '@amiceli/vitest-cucumber'
      describeFeature(await loadFeature('features/cart.feature'), ({ Scenario, ScenarioOutline }) => { ${code} })`,
  }
}

const BUYING = 'Scenario: Buying\nGiven I have 3 apples'
const scenario = (written, call = "Scenario('Buying'") =>
  `${call}, ({ Given }) => { Given('I have {number} apples', ${written}) });`
const RIGHT = '(context, count) => {}'

const outline = (table) =>
  withTest(
    `Scenario Outline: Buying\nGiven I have <count> apples\n\nExamples:\n${table}`,
    "ScenarioOutline('Buying', ({ Given }) => { Given('I have <count> apples', () => {}) })",
  )

testFaults({
  'a doc string without an end': [withTest(`${BUYING}\n"""\nThanks`, scenario(RIGHT)), 'warning unclosed-doc-string'],
  'await in a function that is not async': [
    withTest(BUYING, scenario('() => { await pay() }')),
    'notice unverified-step',
    'error parse-error',
  ],
  'the context and a value': [withTest(BUYING, scenario(RIGHT))],
  'the context alone': [withTest(BUYING, scenario('(ctx) => {}'))],
  'a value in the place of the context': [withTest(BUYING, scenario('(count) => {}')), 'warning argument-mismatch'],
  'a stub': [withTest(BUYING, scenario("() => { throw new Error('Not implemented') }")), 'error pending-step'],
  'rows without a last bar': [outline('| count\n| 3')],
  'columns that the steps use': [outline('| count |\n| 3 |')],
  'a column that no step uses': [outline('| count | note |\n| 3 | few |'), 'error load-failure', /<note>/],
  'Examples without rows': [outline('| count |'), 'warning empty-scenario', 'error load-failure'],
  '.only beside another scenario': [
    withTest(
      `${BUYING}\n${BUYING.replace('Buying', 'More')}`,
      scenario(RIGHT, "Scenario.only('Buying'") + scenario(RIGHT, "Scenario('More'"),
    ),
    'warning dropped-test',
  ],
  'a file outside the default': [
    withTest(BUYING, scenario(RIGHT), { file: 'test/cart.steps.js' }),
    'warning dropped-test',
  ],
  'a file outside include': [withTest(BUYING, scenario(RIGHT), { include: 'src/*.js' }), 'warning dropped-test'],
  'a file inside include': [withTest(BUYING, scenario(RIGHT), { file: 'test/cart.steps.js', include: './test/*.js' })],
})
