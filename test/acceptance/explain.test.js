import assert from 'node:assert/strict'
import { test } from 'node:test'
import { explain } from 'spec-sync'
import { Steps, wish } from 'spec-sync/runner'
import { cucumber, defines } from '../support/fixtures.js'
import { project } from '../support/project.js'

const { Given, When, Then, run } = new Steps()

Given('the definition: {pattern}', (pattern, world) => {
  world.pattern = pattern
})

When('I ask about: {step}', async (step, world) => {
  const cwd = project(cucumber([`Given ${step}`], ...defines(world.pattern)))
  world.step = (await explain({ cwd, file: 'features/cart.feature', line: 3 })).steps[0]
})

Then('its arguments are:', (table, { step }) => {
  assert.deepEqual(
    step.definitions[0].arguments.map(({ type, value }) => ({ type, value: String(value) })),
    table,
  )
})

Then('the reason is:', (reason, { step }) => {
  assert.equal(step.nearest[0].reason, reason)
})

wish({ testFn: test })
run('./explain.feature')
