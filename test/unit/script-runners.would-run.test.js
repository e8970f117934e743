import { describe } from 'node:test'
import { filesOf } from '../support/fixtures.js'
import { testFaults } from '../support/script-faults.js'

// These rules are shared by several JavaScript runners, so each is tried on the starter project of each.

const THROW = "throw new Error('Not implemented')"

function rewrite(framework, file, change, more = {}) {
  const files = filesOf(`${framework}/starter`)
  return { ...files, [file]: change(files[file]), ...more }
}

const STEP_FILES = {
  cypress: 'features/cart.js',
  codeceptjs: 'step_definitions/cart.js',
  quickpickle: 'features/cart.steps.js',
  'parse-herkin': 'steps.js',
  'spec-sync-runner': 'cart.test.js',
  'gherkin-genie': 'cart.test.js',
}

describe('a stub fails', () => {
  for (const [framework, file] of Object.entries(STEP_FILES)) {
    const files = rewrite(framework, file, (code) => code.replace(/(\)|=>) \{[^{}]*\}/, `$1 { ${THROW} }`))
    testFaults({ [framework]: [files, 'error pending-step'] })
  }
})

for (const [framework, leading] of [
  ['cypress', ''],
  ['codeceptjs', ''],
  ['quickpickle', 'world, '],
]) {
  const file = STEP_FILES[framework]
  const withFunction = (written) =>
    rewrite(framework, file, (code) => code.replace(/'a cart', .*/s, `'a cart', ${written})`))

  describe(`${framework} counts no arguments`, () => {
    testFaults({
      'a spare parameter that is read': [
        withFunction(`(${leading}table) => { table.hashes() }`),
        'error argument-mismatch',
      ],
      'a spare parameter that is tested first': [withFunction(`(${leading}table) => { if (table) table.hashes() }`)],
      'a spare parameter that is given a value': [withFunction(`(${leading}rows) => { rows ??= []; rows.pop() }`)],
      'the result "pending"': [withFunction("() => 'pending'"), 'warning pending-step'],
      'a module that is not there': [
        rewrite(framework, file, (code) => `import { a } from './shop'\n${code}`),
        'error load-failure',
      ],
    })
  })
}

describe('cypress', () => {
  const withFeature = (change) => rewrite('cypress', 'features/cart.feature', change)
  const hook = "import { Before } from '@badeball/cypress-cucumber-preprocessor'\nBefore({ tags: '@a and' }, () => {})"

  testFaults({
    '@focus beside another scenario': [
      withFeature((text) => `${text}  @focus\n  Scenario: More\n    Given a cart\n`),
      'warning dropped-test',
    ],
    '@only on the feature': [withFeature((text) => `@only\n${text}`)],
    'hook tags that do not parse': [
      rewrite('cypress', STEP_FILES.cypress, (code) => code + hook),
      'error load-failure',
    ],
  })
})

describe('mirror tests', () => {
  const { 'cart.test.js': code, ...rest } = filesOf('jest/starter')
  const focused = code.replace('describe(', 'describe.only(')
  const withOther = `${focused}\ndescribe('helpers', () => { test('adds', () => {}) })`

  testFaults({
    '.only beside another test': [{ ...rest, 'cart.test.js': withOther }, 'warning dropped-test'],
    '.only around the whole file': [{ ...rest, 'cart.test.js': focused }],
    'a file that Jest does not take': [{ ...rest, 'cart.tests.js': code }, 'warning dropped-test', /Jest takes only/],
    'a file in __tests__': [{ ...rest, '__tests__/cart.js': code }],
  })
})
