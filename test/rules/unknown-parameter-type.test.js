import { defines, feature, filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { defined, ownRunner } from '../support/styles.js'

const STEP = feature(['Given 3 cups'])

testRule('unknown-parameter-type', {
  valid: {
    'a known type': { files: ownRunner(STEP, "steps.Given('{int} cups', () => {})") },
    'a free name that is like no type': { files: ownRunner(STEP, "steps.Given('{count} cups', () => {})") },
    'a runner that refuses every unknown name': {
      files: defined(STEP, ...defines('{itn} cups')),
      also: ['invalid-pattern features/steps.js:2'],
    },
  },
  invalid: {
    "a slip for a type in spec-sync's runner": {
      files: ownRunner(STEP, "steps.Given('{itn} cups', () => {})"),
      findings: [
        'cart.test.js:3:1 {itn} in "{itn} cups" is no parameter type, so it matches any text. Did you mean {int}?',
      ],
    },
    'a slip for a type in parse-herkin': {
      files: {
        ...filesOf('parse-herkin/starter'),
        'steps.js': "import { PK } from '@ltipton/parkin'\nPK.Given('a {wrod}', () => {})\n",
      },
      findings: [
        'steps.js:2:1 {wrod} in "a {wrod}" is no parameter type, so it matches any text. Did you mean {word}?',
      ],
    },
  },
})
