import assert from 'node:assert/strict'

const pay = (order, card) => (card.expired ? undefined : { paid: order.total })

// ### @checkout
describe('Paying for an order', () => {
  /* A customer pays by card, and gets a receipt. */

  // ### @card
  it('A valid card', () => {
    // ### Given an order of 20 euros
    const order = { total: 20 }
    // ### And a valid card
    const card = { expired: false }
    // ### When I pay
    const receipt = pay(order, card)
    // ### Then I get a receipt
    assert.deepEqual(receipt, { paid: 20 })
  })

  it('An expired card', () => {
    // ### Given an order of 20 euros
    const order = { total: 20 }
    // ### But an expired card
    const card = { expired: true }
    // ### When I pay
    const receipt = pay(order, card)
    // ### Then the payment is refused
    assert.equal(receipt, undefined)
  })
})
