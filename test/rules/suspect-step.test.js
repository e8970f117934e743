import { cucumber, defines, feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const withLibrary = (...steps) =>
  cucumber(['Given an empty cart', ...steps], "import 'shared-steps'", ...defines('an empty cart'))
const DOUBT =
  'It may still be defined: it may come from "shared-steps", which is not installed. Install the dependencies before the check.'

testRule('suspect-step', {
  valid: {
    'a step that is like no loaded definition': {
      files: withLibrary('When I log in'),
      also: ['unverified-step features/cart.feature:4'],
    },
    'a wording of the base with other values': {
      base: withLibrary('When I log in as "ann" 2 times'),
      files: { 'features/cart.feature': feature(['Given an empty cart', 'When I log in as "bob" 3 times']) },
      also: ['unverified-step features/cart.feature:4'],
    },
  },
  invalid: {
    'one slip from a loaded definition': {
      files: withLibrary('Given an emtpy cart'),
      findings: [
        `features/cart.feature:4:5 No known definition matches "an emtpy cart", and it is one slip from "an empty cart". ${DOUBT}`,
      ],
    },
    'a wording that is new to the base': {
      base: withLibrary('When I log in'),
      files: { 'features/cart.feature': feature(['Given an empty cart', 'When I log in', 'Then I am greeted']) },
      findings: [
        `features/cart.feature:5:5 No known definition matches "I am greeted", and no step of the base has this wording. ${DOUBT}`,
      ],
      also: ['unverified-step features/cart.feature:4'],
    },
  },
})
