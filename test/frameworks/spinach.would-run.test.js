import { filesOf } from '../support/fixtures.js'
import { testVerdicts } from '../support/verdict-tester.js'

const STEPS = 'features/steps/cart.rb'

function spinach(block, head = '') {
  return {
    ...filesOf('spinach/starter'),
    [STEPS]: `${head}class Spinach::Features::Cart < Spinach::FeatureSteps\n  step('a cart') { ${block} }\nend\n`,
  }
}

testVerdicts({
  'a parameter': [spinach('|cart|'), ['error argument-mismatch features/cart.feature:3'], /no arguments/],
  'an optional parameter': [spinach('|cart = nil|')],
  "Spinach's snippet": [spinach("pending 'step not implemented'"), ['warning pending-step features/cart.feature:3']],
  'a required file that is not there': [spinach('', "require_relative 'shop'\n"), [`error load-failure ${STEPS}:1`]],
})
