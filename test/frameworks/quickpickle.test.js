import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited, errorsOf, ONE_AND_TWO, testMatching, testSetUps } from '../support/family-tests.js'
import { defines, feature, filesOf } from '../support/fixtures.js'
import { checked } from '../support/project.js'

const STARTER = filesOf('quickpickle/starter')
const [ONE, TWO] = defines('one', 'two')

const steps = (...code) => `import { Given, defineParameterType } from 'quickpickle'\n${code.join('\n')}\n`
const pickled = (lines, ...code) => ({
  ...STARTER,
  'features/cart.feature': feature(lines),
  'features/cart.steps.js': steps(...code),
})
const BASE = { ...pickled(ONE_AND_TWO, ONE), 'features/old.steps.js': steps(TWO) }
const TEST = "{ include: ['features/*.feature'], setupFiles: './features/cart.steps.js' }"
const configured = (code) => ({
  ...BASE,
  'vitest.config.js': `import quickpickle from 'quickpickle'\nimport { mergeConfig } from 'vite'\nexport default ${code}`,
})

testMatching('quickpickle', pickled, [
  ['expressions and regexes', ['Then 3 cups', 'When I pay now', 'Then x'], '..U', ...defines('{int} cup(s)', /pay/)],
  ['several matches are an error', ['Given 3 cups'], 'A', ...defines('{int} cups', /cups/)],
  ['unless one has a higher priority', ['Given 3 cups'], '.', ...defines('{int} cups'), 'Given(/cups/, () => {}, -1)'],
])

testSetUps('quickpickle', {
  'a file that setupFiles lacks': BASE,
  'a merged config': configured(`mergeConfig({ plugins: [quickpickle()] }, { test: ${TEST} })`),
  'one of several projects': configured(
    `{ plugins: [quickpickle()], test: { projects: [{ test: { include: ['src/*.test.js'] } }, { extends: true, test: ${TEST} }] } }`,
  ),
  'the package is installed': {
    ...BASE,
    'node_modules/quickpickle/package.json': { name: 'quickpickle', main: 'index.js' },
    'node_modules/quickpickle/index.js': 'export const quickpickle = () => ({})',
  },
  'a world that is not installed': edited(BASE, 'vitest.config.js', "['./", "['@quickpickle/playwright/world', './"),
})

test('a library of steps that is not installed is a doubt', async () => {
  const files = edited(pickled(ONE_AND_TWO, ONE), 'vitest.config.js', "['./", "['@quickpickle/playwright/actions', './")
  const { summary } = await checked(files)
  assert.deepEqual([summary.errors, summary.unverified], [0, 1])
})

test('the tags of the plugin leave scenarios out, in any case', async () => {
  const tagged = (tag, options = '') => ({
    ...edited(BASE, 'vitest.config.js', 'quickpickle()', `quickpickle(${options})`),
    'features/cart.feature': `${feature(['Given one'])}  ${tag}\n  Scenario: More\n    Given two\n`,
  })
  const error = ['undefined-step features/cart.feature:6']

  assert.deepEqual(await errorsOf(tagged('@WIP')), [])
  assert.deepEqual(await errorsOf(tagged('@later')), error)
  assert.deepEqual(await errorsOf(tagged('@later', "{ skipTags: ['later'] }")), [])
  assert.deepEqual(await errorsOf(tagged('@skip', "{ skipTags: '@later, @never' }")), error)
})

test('only the first Examples of an outline are run', async () => {
  const outline = (first, second) => ({
    ...BASE,
    'features/cart.feature': `${feature(['Given <n>'])}    Examples:\n      | n |\n      | ${first} |\n    Examples:\n      | n |\n      | ${second} |\n`,
  })
  assert.deepEqual(await errorsOf(outline('one', 'two')), [])
  assert.deepEqual(await errorsOf(outline('two', 'one')), ['undefined-step features/cart.feature:3'])
})

test('an absent set-up file fails the run', async () => {
  const files = edited(STARTER, 'vitest.config.js', "['./", "['./gone.js', './")
  assert.deepEqual(await errorsOf(files), ['parse-error vitest.config.js:6'])
})
