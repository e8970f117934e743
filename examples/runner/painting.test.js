import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Steps, wish } from 'spec-sync/runner'

const steps = new Steps({ cups: 0 })

steps.Given('{int} cup(s) of {colour} paint', (cups, _colour, world) => {
  world.cups += cups
})

steps.Then(/^the bucket holds (\d+) cups$/, (cups, world) => {
  assert.equal(world.cups, Number(cups))
})

wish({ testFn: test })
steps.run('./painting.feature')
