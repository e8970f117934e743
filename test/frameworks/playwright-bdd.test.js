import assert from 'node:assert/strict'
import { test } from 'node:test'
import { definitionsOf, errorsOf, testSetUps } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { brief, checked, findingsOf, project, read } from '../support/project.js'
import { testMentions } from '../support/script-tests.js'
import { fix } from '../support/source.js'

const playwright = (config, files) => ({
  'playwright.config.ts': `import { defineBddConfig } from 'playwright-bdd'\nconst testDir = defineBddConfig(${JSON.stringify({ featuresRoot: 'e2e', ...config })})\nexport default { testDir }`,
  ...files,
})
const bdd = (code, options = '') =>
  `import { createBdd } from 'playwright-bdd'\nconst { Given, When, Step } = createBdd(test${options})\n${code}`

test('folders and options scope steps, and a scoped step beats a general one', async () => {
  const report = await checked(
    playwright(
      {},
      {
        'e2e/@cart/a.feature': feature(['Given I open it', 'When I pay', 'When I log in']),
        'e2e/@cart/steps.ts': bdd("Given('I open it', async () => {})"),
        'e2e/b.feature': `@till\n${feature(['Given I open it', 'When I pay'], 'Till')}  @skip\n  Scenario: Later\n    When I fly\n`,
        'e2e/steps.ts': bdd(
          "Given('I open it', async () => {})\nWhen('I pay', { tags: '@till' }, async () => {})\nStep(['I log in', /log in/], async () => {})",
        ),
      },
    ),
  )
  assert.deepEqual(brief(report), ['undefined-step e2e/@cart/a.feature:4'])
  assert.match(report.findings[0].message, /It fits "I pay", but that applies only to the tags \(@till\)/)
  assert.match(report.findings[0].snippet, /^When\('I pay', async \(\{\}\) => \{/)
})

test('without tags all scopes compete; decorators; matchKeywords', async () => {
  const scoped = {
    'e2e/a.feature': feature(['Given a cart']),
    'e2e/a.ts': bdd("Given('a cart', () => {})", ", { tags: '@a' }"),
    'e2e/b.ts': bdd("Given('a cart', () => {})", ", { tags: '@b' }"),
  }
  assert.deepEqual(await findingsOf(playwright({}, scoped)), ['ambiguous-step e2e/a.feature:3'])
  const page = {
    'e2e/a.feature': feature(['Given a cart', 'When a cart', '* a cart']),
    'e2e/page.ts':
      "import { Fixture, Given } from 'playwright-bdd/decorators'\nexport @Fixture('page') class Page { @Given('a cart') async open() {} }",
  }
  assert.deepEqual(await findingsOf(playwright({}, page)), [])
  assert.deepEqual(await findingsOf(playwright({ matchKeywords: true }, page)), ['undefined-step e2e/a.feature:4'])
})

testSetUps('playwright-bdd', { "bddgen's tags": 'playwright-bdd/bddgen-tags' })

testMentions('playwright-bdd', "import { createBdd } from 'playwright-bdd'\ncreateBdd().Given('a cart', () => {})")

const KEPT = filesOf('playwright-bdd/kept-definitions')

test('a definition counts as used if its function is kept, whatever comment stands before it', async () => {
  const { findings } = await checked(KEPT)
  const unused = findings.filter(({ rule, line }) => rule === 'unused-definition' && line > 5)
  assert.deepEqual(brief({ findings: unused }), ['unused-definition features/steps.js:10'])
})

test('each pattern of a list has its own range', async () => {
  const definitions = (await definitionsOf(KEPT)).slice(0, 2)
  assert.deepEqual(
    definitions.map(([, ...parts]) => parts),
    [
      ["'{int} cups'", 5, '{ page }, count'],
      ['/(\\d+) mugs/', 5, '{ page }, count'],
    ],
  )
})

test('a new step is written for a world only if the handler of its neighbour is', async () => {
  const headAfter = async (handler) => {
    const cwd = project(
      playwright(
        {},
        {
          'e2e/a.feature': feature(['Given a cart', 'When I pay']),
          'e2e/steps.ts': bdd(`Given('a cart', ${handler})`),
        },
      ),
    )
    await fix({ cwd })
    return /When\('I pay', (.*) \{/.exec(read(cwd, 'e2e/steps.ts'))[1]
  }

  assert.equal(await headAfter('async function () {}'), 'async function ()')
  assert.equal(await headAfter('async function ({ page }) {}'), 'async ({}) =>')
  assert.equal(await headAfter("async ({ page }) => { await page.evaluate('function () {}') }"), 'async ({}) =>')
})

const ONE = bdd("Given('one', () => {})")
const CART = { 'e2e/cart.feature': feature(['Given one', 'Given two']) }
const configWith = (steps, head = '') =>
  `import { defineBddConfig } from 'playwright-bdd'\n${head}\nexport default { testDir: defineBddConfig({ features: 'e2e', steps: ${steps} }) }`
const KIT = {
  'kit/package.json': { name: '@shop/kit', exports: { './*': './src/*.ts' } },
  'kit/src/one.ts': ONE,
  ...CART,
}

testSetUps('playwright-bdd', {
  'createRequire resolves an export of the workspace': {
    ...KIT,
    'playwright.config.ts': configWith(
      "[require.resolve('@shop/kit/one')]",
      "import { createRequire } from 'node:module'\nconst require = createRequire(import.meta.url)",
    ),
  },
  'import.meta resolves it': {
    ...KIT,
    'playwright.config.ts': configWith(
      "fileURLToPath(import.meta.resolve('@shop/kit/one'))",
      "import { fileURLToPath } from 'node:url'",
    ),
  },
  'a path leads to it through node_modules': {
    ...KIT,
    'playwright.config.ts': configWith("'node_modules/@shop/kit/src'"),
  },
  'a helper makes the call': {
    ...CART,
    'playwright.config.ts': "export { default } from './shared/base'",
    'shared/base.ts': configWith("'steps'"),
    'steps/one.ts': ONE,
  },
  'the config has another name': { ...CART, 'acceptance.ts': configWith("'steps/*'"), 'steps/one.ts': ONE },
  'a pattern leaves a file out': {
    ...playwright({ steps: ['steps/**', '!steps/old'] }, CART),
    'steps/one.ts': ONE,
    'steps/old/one.ts': ONE,
  },
  'importTestFrom is an object': {
    ...playwright({ steps: 'steps', importTestFrom: { file: 'fixtures.ts', varName: 'test' } }, CART),
    'fixtures.ts': ONE,
  },
})

test('a step file that the config leaves out is named, even if it has its functions from a helper', async () => {
  const files = (steps) =>
    playwright(
      { steps },
      {
        'e2e/a.feature': feature(['Given one']),
        'fixtures.ts': "import { createBdd } from 'playwright-bdd'\nexport const { Given } = createBdd()",
        'steps/shop/one.ts': "import { Given } from '../../fixtures'\nGiven('one', () => {})",
      },
    )

  assert.deepEqual(await findingsOf(files('steps')), [])
  for (const steps of ['steps/*', 'Steps', 'steps/**/*.js']) {
    const { findings } = await checked(files(steps))
    const errors = findings.filter(({ severity }) => severity === 'error')
    assert.deepEqual(brief({ findings: errors }), ['undefined-step e2e/a.feature:3'])
    assert.match(errors[0].message, /steps\/shop\/one\.ts.* playwright\.config\.ts loads only/)
  }
})

test('an entry of the steps that cannot be worked out leaves steps unverified', async () => {
  const files = {
    ...CART,
    'playwright.config.ts': configWith("['steps', require.resolve('absent')]"),
    'steps/one.ts': ONE,
  }
  const { summary } = await checked(files)
  assert.deepEqual([summary.errors, summary.unverified], [0, 1])
})

test('the tags of a command hold only for the config that it names', async () => {
  const files = (command) => ({
    ...playwright({}, { 'e2e/one.ts': ONE }),
    'e2e/a.feature': `${feature(['Given one'])}  @later\n  Scenario: Later\n    Given two\n`,
    Makefile: `e2e:\n\tnpx bddgen ${command} --tags "not @later"\n`,
  })

  assert.deepEqual(await errorsOf(files('-c playwright.config.ts')), [])
  assert.deepEqual(await errorsOf(files('-c other.config.ts')), ['undefined-step e2e/a.feature:6'])
})

test('features or tags that select nothing get a warning, and the features are checked', async () => {
  for (const config of [{ features: 'gone' }, { tags: '@gone' }]) {
    const found = await findingsOf(playwright(config, { ...CART, 'e2e/one.ts': ONE }))
    assert.deepEqual(found.map((line) => line.split(' ')[0]).sort(), ['empty-selection', 'undefined-step'])
  }
})

test('a step of cucumber-js counts only up to version 6', async () => {
  const files = (version) => ({
    ...playwright({}, { 'e2e/a.feature': feature(['Given one']) }),
    'package.json': { devDependencies: { 'playwright-bdd': version } },
    'e2e/one.ts': "import { Given } from '@cucumber/cucumber'\nGiven('one', () => {})",
  })

  assert.deepEqual(await errorsOf(files('^6.0.0')), [])
  assert.deepEqual(await errorsOf(files('^8.0.0')), ['undefined-step e2e/a.feature:3'])
})
