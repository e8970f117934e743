import assert from 'node:assert/strict'
import { Given, Then, When } from '@cucumber/cucumber'

Given('an empty cart', function () {
  this.total = 0
})

When('I add {int} {string} at {int} euros', function (count, _product, price) {
  this.total += count * price * (count >= 10 ? 0.9 : 1)
})

Then(/^the total is (\d+) euros$/, function (total) {
  assert.equal(this.total, total)
})

When('I empty the cart', function () {
  this.total = 0
})
