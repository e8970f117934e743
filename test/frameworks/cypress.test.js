import assert from 'node:assert/strict'
import { test } from 'node:test'
import { frameworksOf, testSetUps } from '../support/family-tests.js'
import { feature } from '../support/fixtures.js'
import { checked, findingsOf } from '../support/project.js'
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
