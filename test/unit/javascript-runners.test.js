import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'

const playwright = (config, files) => ({
  'playwright.config.ts': `import { defineBddConfig } from 'playwright-bdd'\nconst testDir = defineBddConfig(${JSON.stringify({ featuresRoot: 'e2e', ...config })})\nexport default { testDir }`,
  ...files,
})
const bdd = (code, options = '') =>
  `import { createBdd } from 'playwright-bdd'\nconst { Given, When, Step } = createBdd(test${options})\n${code}`

test('playwright-bdd: folders and options scope steps, and a scoped step beats a general one', async () => {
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

test('playwright-bdd: without tags all scopes compete; decorators; matchKeywords', async () => {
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

const PREPROCESSOR = '@badeball/cypress-cucumber-preprocessor'
const cypressSteps = (code) => `import { Given, Step, defineStep } from '${PREPROCESSOR}'\n${code}`
const cypress = (settings, files) => ({
  'package.json': { devDependencies: { [PREPROCESSOR]: '*' }, 'cypress-cucumber-preprocessor': settings },
  'cypress.config.js': "module.exports = defineConfig({ e2e: { specPattern: 'cypress/e2e/**/*.feature' } })",
  ...files,
})

test('cypress: each feature has its own definitions, and a step that another calls is used', async () => {
  const files = cypress(undefined, {
    'cypress/e2e/a.feature': feature(['Given a cart', 'And a user', 'And a till']),
    'cypress/e2e/a.js': cypressSteps(
      "Given('a cart', function () { Step(this, 'a helper') })\nGiven('a helper', () => {})",
    ),
    'cypress/e2e/b {1}.feature': feature(['Given a cart', 'And a till'], 'Till'),
    'cypress/e2e/b {1}/steps.js': cypressSteps("Given('a cart', () => {})\ndefineStep('a till', () => {})"),
    'cypress/support/step_definitions/user.js': cypressSteps("Given('a user', () => {})"),
  })
  assert.deepEqual(await findingsOf(files), ['undefined-step cypress/e2e/a.feature:5'])
})

test('cypress: [filepath] and [filepart]', async () => {
  const files = cypress(
    { stepDefinitions: ['steps/[filepart]/*.js', 'cypress/e2e/[filepath]/../common.js'] },
    {
      'cypress/e2e/shop/a.feature': feature(['Given a shop', 'And a cart']),
      'cypress/e2e/b.feature': feature(['Given a shop', 'And a cart'], 'Other'),
      'steps/shop/a.js': cypressSteps("Given('a shop', () => {})"),
      'cypress/e2e/shop/common.js': cypressSteps("Given('a cart', () => {})"),
    },
  )
  assert.deepEqual(await findingsOf(files), [
    'undefined-step cypress/e2e/b.feature:3',
    'undefined-step cypress/e2e/b.feature:4',
  ])
})

const genie = (steps, code) => ({
  'a.feature': feature(steps),
  'a.spec.ts': `import { wish } from 'gherkin-genie'\n${code}`,
})

test('gherkin-genie: a step spells the name of a method, whatever its keyword', async () => {
  const steps = [
    'I have 5 cucumbers',
    'I have 5, then',
    'it costs $5',
    'the café API v2',
    "I don't log-in",
    'I say "hi", then leave',
    'я ем 3',
  ]
  const methods = ['IHaveNCucumbers', 'IHaveXThen', 'ItCostsX', 'TheCafeApiV', 'IDontLogin', 'ISayS', 'XXN'].map(
    (name) => `then${name}() {}`,
  )
  assert.deepEqual(
    await findingsOf(
      genie(
        steps.map((step) => `Given ${step}`),
        `class Steps { ${methods.join('\n')} }\nwish('./a.feature', [[Steps]])`,
      ),
    ),
    [],
  )
  const { findings } = await checked(
    genie(['When I pay 5 euros to "Shop"'], "class Steps {}\nwish('a.feature', [Steps])"),
  )
  assert.match(findings[0].snippet, /^whenIPayNEurosToS\(number1: number, string1: string\) \{/)
})

test('gherkin-genie: classes wished for in a constructor add steps; in a step, inherited or as a field, they do not', async () => {
  const code = `
class Deep { givenADeepStep() {} }
class Middle { deep = wish(Deep) }
class Late { givenALateStep() {} }
class Parent { givenAnInheritedStep() {} }
class Steps extends Parent {
  constructor() { super(); this.middle = wish(Middle) }
  givenAWish() { wish(Late) }
  givenAField = () => {}
}
wish('./a.feature', [Steps])`
  const { findings } = await checked(
    genie(['Given a deep step', 'And a wish', 'And a late step', 'And an inherited step', 'And a field'], code),
  )
  assert.deepEqual(
    findings.map(({ rule, line }) => `${rule} ${line}`),
    ['undefined-step 5', 'undefined-step 6', 'undefined-step 7'],
  )
  assert.match(findings[0].message, /Late is wished for only inside a step, which adds no steps/)
})

test('gherkin-genie: a duplicate name, a feature that nothing loads, and a path that leads nowhere', async () => {
  const files = genie(
    ['Given a cart'],
    "class A { givenACart() {} }\nclass B { whenACart() {} }\nwish('./a.feature', [A, B])\nwish('./gone.feature', [A])",
  )
  assert.deepEqual(await findingsOf({ ...files, 'b.feature': feature(['Given a cart'], 'B') }), [
    'duplicate-definition a.spec.ts:3',
    'missing-feature a.spec.ts:5',
    'missing-test b.feature:1',
  ])
})

const parkin = (name, version, steps, code) => ({
  'package.json': { dependencies: { [name]: version } },
  'a.feature': feature(steps),
  'steps.js': `import { Parkin } from '${name}'\nconst PK = new Parkin()\n${code}`,
})

test('parkin: free parameters, regexes as strings, registerSteps, and the first match wins', async () => {
  const code =
    "PK.Given('I open {page}', () => {})\nPK.Then('I open {word}', () => {})\nPK.When('/^I pay (\\\\d+)/', () => {})\nPK.registerSteps({ then: { '{int} cup(s) is/are left.': () => {} } })"
  const files = parkin(
    '@ltipton/parkin',
    '^6.6.1',
    [
      'When I open the cart',
      'Step I pay 3 euros',
      'Given 2 cups are left.',
      'And 2 cups are left!',
      'And so I open it',
    ],
    code,
  )
  assert.deepEqual(await findingsOf(files), ['undefined-step a.feature:6', 'undefined-step a.feature:7'])
})

test('parse-herkin: keywords count, and expressions have no anchors', async () => {
  const files = parkin(
    'parse-herkin',
    '*',
    ['Given so I open it now', 'Then I open it', 'When I pay 3'],
    "PK.Given('I open {page}', () => {})\nPK.When('I pay \\\\d+', () => {})",
  )
  assert.deepEqual(await findingsOf(files), ['undefined-step a.feature:4'])
})
