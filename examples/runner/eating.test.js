import assert from 'node:assert/strict'
import { test } from 'node:test'
import { wish } from 'spec-sync/runner'

class CucumberSteps {
  givenThereAreNCucumbers(count) {
    this.count = count
  }

  whenIEatNCucumbers(eaten) {
    this.count -= eaten
  }

  thenIShouldHaveNCucumbers(left) {
    assert.equal(this.count, left)
  }
}

wish({ testFn: test })
wish('./eating.feature', [CucumberSteps])
