import { feature } from '../support/fixtures.js'
import { testFaults } from '../support/script-faults.js'

const MISMATCH = 'error argument-mismatch'
const HEAD = "import { createBdd, test as base } from 'playwright-bdd'\n"
const EXTENDED = 'export const test = base.extend({ world: ({}, use) => use({}) })\n'

function withSteps(code, { settings = '', version = '^9.2.0', more } = {}) {
  return {
    'package.json': { devDependencies: { 'playwright-bdd': version } },
    'playwright.config.ts': `
      import { defineBddConfig } from 'playwright-bdd'
      export default { testDir: defineBddConfig({ features: 'features/*.feature', steps: 'steps/*.ts', ${settings} }) }`,
    'features/cart.feature': feature(['Given I have 3 apples']),
    'steps/cart.ts': code,
    ...more,
  }
}

const apples = (written, options) =>
  withSteps(`${HEAD}const { Given, Before } = createBdd()\nGiven('I have {int} apples', ${written})`, options)
const RIGHT = 'async ({}, count) => {}'

const withWorld = (written) =>
  withSteps(`${HEAD}${EXTENDED}createBdd(test, { worldFixture: 'world' }).Given('I have {int} apples', ${written})`)

const withPage = (head, parameters, tail = '') =>
  withSteps(`
    import { Fixture, Given } from 'playwright-bdd/decorators'
    export ${head} class Cart {
      @Given('I have {int} apples')
      async have(${parameters}) {}
    }
    ${tail}`)

const withOutsideTest = (settings) =>
  withSteps(`import { Given } from '../fixtures'\nGiven('I have {int} apples', ${RIGHT})`, {
    settings,
    more: { 'fixtures.ts': `${HEAD}${EXTENDED}export const { Given } = createBdd(test)` },
  })

const FOCUSED = 'Feature: Cart\n  @only\n  Scenario: Buying\n    Given I have 3 apples\n'
const withFeature = (written, text) => apples(written, { more: { 'features/cart.feature': text } })
const STUB = "async ({}, count) => { throw new Error('not implemented') }"

testFaults({
  'the fixtures and a value': [apples(RIGHT)],
  'a value without a parameter': [apples('async ({ page }) => {}'), MISMATCH, /after the fixtures/],
  'the check is off in the config': [apples('async ({}) => {}', { settings: 'arityCheck: false' })],
  'the check is off for the step': [apples('{ arityCheck: false }, async ({}) => {}')],
  'version 8 counts nothing': [apples('async ({}) => {}', { version: '^8.5.0' })],
  'fixtures that are not destructured': [apples('async (page, count) => {}'), MISMATCH, /not destructured/],
  'a lone parameter of an arrow is overlooked': [apples('async (page) => {}', { version: '^8.5.0' })],
  'a step with a world takes no fixtures': [withWorld('async function (count) {}')],
  'a step with a world and fixtures': [withWorld(RIGHT), MISMATCH],
  'a method takes no fixtures': [withPage("@Fixture('cart')", 'count')],
  'a method without its value': [withPage("@Fixture('cart')", ''), MISMATCH],
  'a class without @Fixture': [withPage('', 'count'), 'error undefined-step', /has no @Fixture/],
  'a subclass with @Fixture': [withPage('', 'count', "export @Fixture('big') class Big extends Cart {}")],
  'a stub': [apples(STUB), 'error pending-step'],
  'a stub that is expected to fail': [withFeature(STUB, FOCUSED.replace('@only', '@fail')), 'warning pending-step'],
  'hook tags that do not parse': [apples(`${RIGHT})\nBefore({ tags: '@a or' }, async () => {}`), 'error load-failure'],
  'config tags that do not parse': [apples(RIGHT, { settings: "tags: '@a or'" }), 'error load-failure'],
  'an extended test outside the steps': [withOutsideTest(''), 'error load-failure', /exports the extended test/],
  'an extended test that the config names': [withOutsideTest("importTestFrom: 'fixtures.ts'")],
  '@only beside another scenario': [
    withFeature(RIGHT, `${FOCUSED}  Scenario: More\n    Given I have 4 apples\n`),
    'warning dropped-test',
  ],
  '@only on all that there is': [withFeature(RIGHT, FOCUSED)],
})
