import { feature, filesOf } from '../support/fixtures.js'
import { testVerdicts } from '../support/verdict-tester.js'

const STEPS = 'spec/steps/cart_steps.rb'
const STARTER = filesOf('turnip/starter')
const FEATURE = Object.keys(STARTER).find((file) => file.endsWith('.feature'))

function turnip(block, ...more) {
  return {
    ...STARTER,
    [FEATURE]: feature(['Given I have 3 apples', ...more]),
    [STEPS]: `step('I have :count apple(s)') { ${block} }\n`,
  }
}

const MISMATCH = [`error argument-mismatch ${FEATURE}:3`]

testVerdicts({
  'a placeholder without its parameter': [turnip(''), MISMATCH, /ArgumentError/],
  'a table that is not taken': [turnip('|count|', '| kind |'), MISMATCH],
  'a table for an optional parameter': [turnip('|count, table = nil|', '| kind |')],
  'a stub': [turnip('|count| pending'), [`warning pending-step ${FEATURE}:3`]],
  'a called step that is undefined': [turnip("|count| step 'it rains'"), [`warning undefined-nested-step ${STEPS}:1`]],
  'a method that is sent': [turnip('|count| send :object_id')],
})
