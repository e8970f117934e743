import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOf, frameworksOf, testSetUps } from '../support/family-tests.js'
import { feature } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'
import { asComment, testMentions } from '../support/script-tests.js'

const PREPROCESSOR = '@badeball/cypress-cucumber-preprocessor'
const cypressSteps = (code) => `import { Given, Step, defineStep } from '${PREPROCESSOR}'\n${code}`
const cypress = (settings, files) => ({
  'package.json': { devDependencies: { [PREPROCESSOR]: '*' }, 'cypress-cucumber-preprocessor': settings },
  'cypress.config.js': "module.exports = defineConfig({ e2e: { specPattern: 'cypress/e2e/**/*.feature' } })",
  ...files,
})

test('each feature has its own definitions, and a step that another calls is used', async () => {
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

test('[filepath] and [filepart]', async () => {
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

testSetUps('cypress', { "the first preprocessor's globals": 'cypress/legacy-globals' })

testMentions('cypress', "import { Given } from '@badeball/cypress-cucumber-preprocessor'\nGiven('a cart', () => {})")

test('a config that only mentions the preprocessor is no suite', async () => {
  const config = (code) => ({ 'cypress.config.js': code, 'cypress/e2e/a.feature': feature(['Given a cart']) })
  const code = `require('${PREPROCESSOR}')`

  assert.deepEqual(await frameworksOf(config(code)), ['cypress'])
  await assert.rejects(checked(config(asComment(code))), /but no tests or step definitions for them/)
})

const LEGACY = 'cypress-cucumber-preprocessor'
const ONE = cypressSteps("Given('one', () => {})")
const LEGACY_ONE = `import { Given } from '${LEGACY}/steps'\nGiven('one', () => {})`
const ONE_AND_TWO = feature(['Given one', 'Given two'])
const SHARED = 'cypress/support/step_definitions/one.js'

const manifest = (more, version = '^22.0.0') => ({ devDependencies: { [PREPROCESSOR]: version }, ...more })
const legacy = (settings) => ({ devDependencies: { [LEGACY]: '^4.3.1' }, [LEGACY]: settings })
const config = (e2e) => `export default { e2e: { ${e2e} } }`

testSetUps('cypress', {
  'a package of the workspace sets the preprocessor up': {
    'web/package.json': { devDependencies: { kit: '*' } },
    'web/cypress.config.js': `import { setUp } from 'kit'\n${config("specPattern: 'specs/*', setupNodeEvents: setUp")}`,
    'web/specs/cart.feature': ONE_AND_TWO,
    'web/cypress-cucumber-preprocessor.config.js':
      "module.exports = { stepDefinitions: 'node_modules/kit/steps/*.js' }",
    'kit/package.json': manifest({ name: 'kit', main: 'dist/index.js' }),
    'kit/src/index.ts': `export { addCucumberPreprocessorPlugin as setUp } from '${PREPROCESSOR}'`,
    'kit/steps/one.js': ONE,
  },
  'a command names the config': {
    'package.json': manifest({ scripts: { e2e: 'cypress run --config-file settings/qa.js' } }),
    'settings/qa.js': config("specPattern: 'specs/*.feature'"),
    'specs/cart.feature': ONE_AND_TWO,
    'specs/cart.js': ONE,
  },
  'a command sets the specs and the steps': {
    'package.json': manifest({
      scripts: { e2e: "cypress run --config 'specPattern=specs/*.feature' -e 'stepDefinitions=glue/*.{js,ts}'" },
    }),
    'cypress.config.js': config(''),
    'specs/cart.feature': ONE_AND_TWO,
    'glue/one.js': ONE,
  },
  'setupNodeEvents sets the specs': {
    'package.json': manifest(),
    'cypress.config.js': config(
      "setupNodeEvents(on, config) { config.specPattern = 'specs/*.feature'; return config }",
    ),
    'specs/cart.feature': ONE_AND_TWO,
    [SHARED]: ONE,
  },
  "Nx's preset, with the settings in .config": {
    'package.json': manifest(),
    'apps/e2e/project.json': {},
    'apps/e2e/cypress.config.ts': `import { nxE2EPreset } from '@nx/cypress/plugins/cypress-preset'\n${config('...nxE2EPreset(__filename)')}`,
    'apps/e2e/.config/cypress-cucumber-preprocessorrc.yaml': 'e2e:\n  stepDefinitions: src\\steps\\*.ts\n',
    'apps/e2e/src/e2e/cart.feature': ONE_AND_TWO,
    'apps/e2e/src/steps/one.ts': ONE,
  },
  'cypress.json has an integration folder': {
    'package.json': manifest({ [LEGACY]: { stepDefinitions: 'steps/[filepath].js' } }, '^9.0.0'),
    'cypress.json': { integrationFolder: 'specs', testFiles: '**/*.feature', ignoreTestFiles: 'old.feature' },
    'specs/shop/cart.feature': ONE_AND_TWO,
    'specs/shop/old.feature': feature(['Given three'], 'Old'),
    'steps/shop/cart.js': ONE,
  },
  'version 11 takes [filepath] from the root': {
    ...cypress(undefined, { 'cypress/e2e/cart.feature': ONE_AND_TWO, 'cypress/e2e/cart.js': ONE }),
    'package.json': manifest({ [LEGACY]: { stepDefinitions: '[filepath].js' } }, '^11.2.0'),
  },
  'version 4 has a folder of steps for each feature, under another base': {
    'package.json': legacy({ nonGlobalStepDefinitions: true, nonGlobalStepBaseDir: 'steps' }),
    'cypress/integration/shop/cart.feature': ONE_AND_TWO,
    'steps/shop/cart/one.js': LEGACY_ONE,
    'steps/shop/other/two.js': "Given('three', () => {})",
  },
  'version 4 has its common steps under stepDefinitions, and takes the first match': {
    'package.json': legacy({ nonGlobalStepDefinitions: true, stepDefinitions: 'specs' }),
    'cypress.json': { integrationFolder: 'specs' },
    'specs/cart.feature': ONE_AND_TWO,
    'specs/cart/one.js': LEGACY_ONE,
    'specs/common/one.js': LEGACY_ONE.replace("'one'", '/^one/'),
  },
})

const single = (settings, files) => cypress(settings, { 'cypress/e2e/a.feature': feature(['Given one']), ...files })
const UNDEFINED = ['undefined-step cypress/e2e/a.feature:3']

test('a pattern that matches nothing loads nothing, and the finding names the file and the setting', async () => {
  const files = (stepDefinitions) => single({ stepDefinitions }, { 'steps/one.js': ONE })
  assert.deepEqual(await findingsOf(files('./steps/*.{js,ts}')), [])

  for (const pattern of ['Steps/*.js', 'steps/*.{js}', 'steps/*.ts', 'steps']) {
    const report = await checked(files(pattern))
    assert.deepEqual(await errorsOf(files(pattern)), UNDEFINED)
    const { message } = report.findings.find(({ rule }) => rule === 'undefined-step')
    assert.ok(message.includes('steps/one.js') && message.includes(`only ${pattern}`), message)
  }
})

test('an entry that is computed, or in a package that is not installed, leaves steps unverified', async () => {
  for (const entry of ['process.env.STEPS', "'node_modules/shop-kit/*.js'"]) {
    const settings = `module.exports = { stepDefinitions: ['steps/*.js', ${entry}] }`
    const { summary } = await checked(
      single(undefined, { [`.${LEGACY}rc.js`]: settings, 'steps/a.js': ONE.replace('one', 'far off') }),
    )
    assert.deepEqual([summary.errors, summary.unverified], [0, 1])
  }
})

test('what is registered with another package, or with a function that is gone, defines nothing', async () => {
  const files = (steps, version) => ({
    ...single(undefined, { [SHARED]: steps }),
    'package.json': { devDependencies: { [PREPROCESSOR]: version, [LEGACY]: '^4.0.0' } },
    'cypress.config.js': `import '${PREPROCESSOR}'\n${config("specPattern: '**/*.feature'")}`,
  })
  const withAnd = ONE.replaceAll('Given', 'And')

  assert.deepEqual(await errorsOf(files(ONE, '^22.0.0')), [])
  assert.deepEqual(await errorsOf(files(withAnd, '^12.0.0')), [])
  for (const steps of [LEGACY_ONE, withAnd, ONE.replace(PREPROCESSOR, '@cucumber/cucumber')])
    assert.deepEqual(await errorsOf(files(steps, '^22.0.0')), UNDEFINED)
})

const TAGGED = 'Feature: A\n  @web\n  Scenario: B\n    Given one\n  @app\n  Scenario: C\n    Given two\n'
const tagged = (files) => cypress(undefined, { 'cypress/e2e/a.feature': TAGGED, [SHARED]: ONE, ...files })
const scripts = (commands, version) => ({ 'package.json': manifest({ scripts: { ...commands } }, version) })
const workflow = (step) => ({ '.github/workflows/e2e.yml': `jobs:\n  e2e:\n    steps:\n      - ${step}\n` })
const withSpecs = (more) => ({ 'cypress.config.js': config(`specPattern: '**/*.feature', ${more}`) })

for (const [title, files] of Object.entries({
  'a flag with several variables': scripts(['cypress run --env user=a,tags="not @app",b=c']),
  'a flag in JSON': scripts([`cypress run -e '{"tags":"@web"}'`]),
  'a variable of the environment': scripts(['CYPRESS_TAGS=@web cypress run']),
  "Cypress's action": workflow('{ uses: cypress-io/github-action@v6, with: { env: tags=@web } }'),
  'the config, where a command computes its own': {
    ...withSpecs("env: { tags: '@web' }"),
    ...scripts(['cypress run -e tags=$T']),
  },
  setupNodeEvents: withSpecs("setupNodeEvents: (on, config) => ({ ...config, env: { tags: '@web' } })"),
  'a target of Nx': {
    'project.json': { targets: { e2e: { executor: '@nx/cypress:cypress', options: { env: { tags: '@web' } } } } },
  },
  'one command, where another runs only other specs': {
    ...scripts(['cypress run -e tags=@web', 'cypress run --spec cypress/e2e/b.feature']),
    'cypress/e2e/b.feature': feature(['Given one'], 'Other'),
  },
})) {
  test(`scenarios are left out by ${title}`, async () => {
    assert.deepEqual(await findingsOf(tagged(files)), [])
  })
}

test('scenarios are left out by a tag of focus, with a warning', async () => {
  const files = tagged({ 'cypress/e2e/a.feature': TAGGED.replace('@web', '@only') })
  assert.deepEqual(await findingsOf(files), ['dropped-test cypress/e2e/a.feature:3'])
})

for (const [title, files] of Object.entries({
  'another command runs them': scripts(['cypress run -e tags=@web', 'cypress run']),
  'version 25 is given capitals': scripts(['cypress run -e TAGS=@web'], '^25.0.0'),
  'the tags are for component tests': scripts(['cypress run --component -e tags=@web']),
})) {
  test(`scenarios are checked where ${title}`, async () => {
    assert.deepEqual(await findingsOf(tagged(files)), ['undefined-step cypress/e2e/a.feature:7'])
  })
}

test('tags or a spec pattern that select nothing get a warning, and the features are checked', async () => {
  for (const files of [
    scripts(['cypress run -e tags=@gone']),
    { 'cypress.config.js': config("specPattern: 'gone/*.feature'") },
  ]) {
    const found = brief(await checked(tagged(files))).sort()
    assert.deepEqual(found, ['empty-selection cypress.config.js:1', 'undefined-step cypress/e2e/a.feature:7'])
  }
})

test("where the caller picks the tags, a scenario may be another runner's", async () => {
  const files = (tags) => ({
    'package.json': {
      devDependencies: { [PREPROCESSOR]: '*', '@cucumber/cucumber': '*' },
      scripts: { web: `cypress run ${tags}`, app: 'cucumber-js cypress/e2e -t @app -r app.js' },
    },
    'app.js': "require('@cucumber/cucumber').Given('two', () => {})",
  })

  assert.deepEqual(await errorsOf(tagged(files('-e tags=$TAGS'))), [])
  assert.deepEqual(await errorsOf(tagged(files(''))), ['undefined-step cypress/e2e/a.feature:7'])
})

test('in version 4, a slash without a word on each side is text', async () => {
  const files = (step) => ({
    'package.json': legacy(),
    'cypress/integration/a.feature': feature([step, 'And a mug']),
    [SHARED]: "Given('I open /home at https://shop', () => {})\nGiven('a cup/mug', () => {})",
  })

  assert.deepEqual(await findingsOf(files('Given I open /home at https://shop')), [])
  assert.deepEqual(await errorsOf(files('Given I open home at https://shop')), [
    'undefined-step cypress/integration/a.feature:3',
  ])
})
