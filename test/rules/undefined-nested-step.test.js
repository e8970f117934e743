import { feature, filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const CART = { 'features/cart.feature': feature(['Given a cart']) }

/** The lines are the body of the definition of the feature's one step, and start on line 4. */
function behave(lines, more = '') {
  const body = lines.map((line) => `    ${line}\n`).join('')
  return {
    ...CART,
    'features/steps/cart.py': `from behave import *\n@given("a cart")\ndef cart(context):\n${body}${more}`,
  }
}

/** The lines start on line 2. */
function ruby(lines, more = '') {
  return { ...CART, 'features/step_definitions/cart.rb': `Given('a cart') do\n${lines.join('\n')}\nend\n${more}` }
}

const PAY = '@when("I pay")\ndef pay(context):\n    pass\n'
const CURE = 'Correct the text, or define the step.'
const stops = (place) =>
  `${place} This calls the step "I pay", which no definition matches, so the scenario stops here. ${CURE}`
const mayStop = (place) =>
  `${place} This calls the step "I pay", which no definition matches, so a scenario that comes to this call stops here. ${CURE}`

const ERROR = { severity: 'error' }
const WARNING = { severity: 'warning' }

const GODOG = `package cart

import (
	"testing"

	"github.com/cucumber/godog"
)

func cart() godog.Steps { return godog.Steps{"I pay"} }

func TestFeatures(t *testing.T) {
	godog.TestSuite{ScenarioInitializer: func(ctx *godog.ScenarioContext) { ctx.Step("^a cart$", cart) }}.Run()
}
`

const CYPRESS = `import { Given, Step } from '@badeball/cypress-cucumber-preprocessor'
Given('a cart', function () {
  Step(this, 'I pay')
})
`

/** Gives a framework's starter project with other code in the file that defines its step. */
function starterWith(name, code) {
  const files = filesOf(`${name}/starter`)
  const path = Object.keys(files).find((file) => !file.endsWith('.feature') && /a cart/.test(files[file]))
  return { files: { ...files, [path]: code }, path }
}

const godog = starterWith('godog', GODOG)
const cypress = starterWith('cypress', CYPRESS)

testRule('undefined-nested-step', {
  valid: {
    'a step that is defined': { files: behave(['context.execute_steps("When I pay")'], PAY) },
    'a table, a doc string and a comment among the lines': {
      files: behave(
        [
          "context.execute_steps('''",
          'When I pay:',
          '| Given a |',
          '# Given b',
          'And I pay',
          '"""',
          'Given c',
          '"""',
          "''')",
        ],
        PAY,
      ),
    },
    'a formatted text': { files: behave(['context.execute_steps("When I {}".format("pay"))']) },
    'a format whose fields are not worked out': { files: ruby(["step(sprintf('I %<verb>s', verb: 'pay'))"]) },
    'an interpolated text': { files: ruby(['step "I #{@verb}"']) },
    'a call whose failure is caught': {
      files: behave(['try:', '    context.execute_steps("When I pay")', 'except AssertionError:', '    pass']),
    },
    'a call that is rescued': { files: ruby(["step 'I pay'", 'rescue StandardError', 'nil']) },
    'a call in a definition that no scenario uses': {
      files: ruby([], "Given('a bag') { step 'I pay' }"),
      also: ['unused-definition features/step_definitions/cart.rb:4'],
    },
    'a step that a gem which is not installed may define': {
      files: { ...ruby(["step 'I pay'"]), 'features/support/env.rb': "require 'aruba/cucumber'\n" },
    },
    'a step in a file that is not known to be loaded': {
      files: { ...behave(['context.execute_steps("When I pay")']), 'lib/pay.py': `from behave import when\n${PAY}` },
    },
  },
  invalid: {
    execute_steps: {
      files: behave(['context.execute_steps("When I pay")']),
      findings: [stops('features/steps/cart.py:4:5')],
      details: ERROR,
    },
    'a definition for another keyword': {
      files: behave(['context.execute_steps("Then I pay")'], PAY),
      findings: [
        stops('features/steps/cart.py:4:5').replace(
          CURE,
          `It fits "I pay", but that applies only to When steps. ${CURE}`,
        ),
      ],
    },
    'a heredoc': {
      files: ruby(['steps <<~STEPS', '  When I pay', 'STEPS']),
      findings: [stops('features/step_definitions/cart.rb:2:1')],
      details: ERROR,
    },
    'a call that another called step leads to': {
      files: ruby(["step 'the till'"], "Given('the till') { step 'I pay' }"),
      findings: [stops('features/step_definitions/cart.rb:4:21')],
      details: ERROR,
    },
    'a call under a condition': {
      files: ruby(["step 'I pay' if @rich"]),
      findings: [mayStop('features/step_definitions/cart.rb:2:1')],
      details: WARNING,
    },
    'a call after a way out': {
      files: ruby(['next if @poor', "step 'I pay'"]),
      findings: [mayStop('features/step_definitions/cart.rb:3:1')],
      details: WARNING,
    },
    'a call in a helper': {
      files: behave(['settle(context)'], 'def settle(context):\n    context.execute_steps("When I pay")\n'),
      findings: [mayStop('features/steps/cart.py:6:5')],
      details: WARNING,
    },
    'Step of the Cypress preprocessor': {
      files: cypress.files,
      findings: [stops(`${cypress.path}:3:3`)],
      details: ERROR,
    },
    'godog.Steps': { files: godog.files, findings: [stops(`${godog.path}:9:34`)], details: WARNING },
  },
})
