import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { feature, filesOf } from '../support/fixtures.js'
import { findingsOf } from '../support/project.js'

/** Each runner has its own way to record a pattern and its place. These messages follow the runners' sources. */

function messages(featureUri, ...envelopes) {
  return [{ source: { uri: featureUri } }, ...envelopes].map((envelope) => `${JSON.stringify(envelope)}\n`).join('')
}

function expression(source, sourceReference) {
  return { stepDefinition: { pattern: { source, type: 'CUCUMBER_EXPRESSION' }, sourceReference } }
}

function regex(source, sourceReference) {
  return { stepDefinition: { pattern: { source, type: 'REGULAR_EXPRESSION' }, sourceReference } }
}

function method(className, methodName = 'step') {
  return { javaMethod: { className, methodName, methodParameterTypes: [] } }
}

/** Gives each finding as its rule and its line. */
async function linesOf(files) {
  const findings = await findingsOf(files, { definitions: 'run.ndjson' })
  return findings.map((finding) => finding.replace(/ .*:/, ' '))
}

describe('Cucumber-JVM', () => {
  const FEATURE = 'src/test/resources/features/cart.feature'
  const lambda = (className) => ({
    javaStackTraceElement: { className, fileName: 'Steps.java', methodName: '<init>' },
    location: { line: 9 },
  })
  const suite = (steps, ...envelopes) => ({
    ...filesOf('cucumber-jvm/starter'),
    'src/test/resources/junit-platform.properties': 'cucumber.glue=shop,com.vendor.steps\n',
    'src/test/java/shop/RunTest.java':
      'package shop;\nimport org.junit.platform.suite.api.*;\n@Suite @IncludeEngines("cucumber") @SelectClasspathResource("features")\npublic class RunTest {}\n',
    [FEATURE]: feature(['Given a cart', ...steps]),
    'run.ndjson': messages('classpath:features/cart.feature', expression('a cart', method('shop.Steps')), ...envelopes),
  })

  test('lambdas in a jar, which are listed again for each scenario, with the regexes of Java', async () => {
    const paying = regex('I pay \\p{Digit}++', lambda('com.vendor.steps.Paying$Inner'))
    const files = suite(['When I pay 3', 'And I pay 3 times', 'And I pai 3'], paying, paying)
    assert.deepEqual(await linesOf(files), ['undefined-step 5', 'undefined-step 6'])
  })

  test('a class of the project is read from its source', async () => {
    const files = suite(['And a bag'], expression('a bag', method('shop.Steps')))
    assert.deepEqual(await linesOf(files), ['undefined-step 4'])
  })

  test('a deleted class binds nothing, and is in doubt only where a jar may share its package', async () => {
    const files = suite(['And a bag', 'And I swim'], expression('a bag', method('shop.Bags')))
    assert.deepEqual(await linesOf(files), ['unverified-step 4', 'undefined-step 5'])

    const withoutJar = { ...files, 'src/test/resources/junit-platform.properties': 'cucumber.glue=shop\n' }
    assert.deepEqual(await linesOf(withoutJar), ['undefined-step 4', 'undefined-step 5'])
  })

  test('glue in Scala', async () => {
    const files = {
      ...suite(['And a bag', 'And a bog'], expression('a bag', lambda('shop.Bags'))),
      'src/test/scala/shop/Bags.scala':
        'package shop\nimport io.cucumber.scala._\nclass Bags extends ScalaDsl with EN { Given("a " + Names.bag) { () => } }',
    }
    assert.deepEqual(await linesOf(files), ['undefined-step 5'])
  })
})

describe('Cucumber for Ruby', () => {
  const at = (uri) => ({ uri, location: { line: 3 } })
  const suite = (steps, ...envelopes) => ({
    ...filesOf('cucumber-ruby/starter'),
    'features/support/env.rb': "require 'shop/cucumber'\n",
    'features/cart.feature': feature(['Given a cart', ...steps]),
    'run.ndjson': messages('features/cart.feature', ...envelopes),
  })

  test('a gem, whose regexes have lost their flags, and whose types are written as Ruby prints them', async () => {
    const gem = at('shop-2.1.0/lib/shop/cucumber.rb')
    const files = suite(
      ['When i pay ff', 'And I leave', 'And a red bag', 'And a blue bag', 'And I pay zz'],
      regex('\\AI pay \\h+\\z', gem),
      regex('^I\\ leave # at once\n$', gem),
      { parameterType: { name: 'color', regularExpressions: ['(?-mix:red|green)'], sourceReference: gem } },
      expression('a {color} bag', gem),
    )
    assert.deepEqual(await linesOf(files), ['undefined-step 7', 'undefined-step 8'])
  })

  for (const [checkout, gems] of [
    ['/home/runner/work/shop/shop/', '/usr/lib/ruby/gems/3.3.0/gems/'],
    ['D:\\a\\shop\\', 'C:\\Ruby\\gems\\'],
  ])
    test(`paths of another machine, under ${checkout}`, async () => {
      const files = suite(
        ['And a bag', 'And a box', 'And I leave'],
        expression('a cart', at(`${checkout}features/step_definitions/cart.rb`)),
        expression('a bag', at(`${checkout}features/step_definitions/cart.rb`)),
        expression('a box', at(`${checkout}features/step_definitions/deleted.rb`)),
        expression('I leave', at(`${gems}shop-2.1.0/lib/shop/cucumber.rb`)),
      )
      assert.deepEqual(await linesOf(files), ['undefined-step 4', 'undefined-step 5'])
    })
})

test('Reqnroll: an assembly with a regex, the name of a method and a transformation', async () => {
  const vendor = (name) => method('Vendor.Steps.Vendor.Steps.Paying', name)
  const files = {
    ...filesOf('reqnroll/starter'),
    'reqnroll.json': { bindingAssemblies: [{ assembly: 'Vendor.Steps' }] },
    'features/cart.feature': feature([
      'Given a cart',
      'When I pay 3',
      'Then I get 2 coins',
      'And I pay 3 times',
      'And a bag',
    ]),
    'run.ndjson': messages(
      'features/cart.feature',
      { parameterType: { name: 'Money', regularExpressions: [null], sourceReference: vendor('ToMoney') } },
      expression('a cart', method('Shop.Steps')),
      expression('a bag', method('Shop.Steps')),
      regex('I pay (\\d+)', vendor('Pay')),
      regex('Then_I_get_COUNT_coins', vendor('Then_I_get_COUNT_coins')),
    ),
  }
  assert.deepEqual(await linesOf(files), ['undefined-step 6', 'undefined-step 7'])
})

test('Cypress: a definition without a place counts only where something is unread, and for the features that ran', async () => {
  const starter = filesOf('cypress/starter')
  const nowhere = { uri: 'not available', location: { line: 0 } }
  const files = {
    ...starter,
    'features/cart.feature': feature(['Given a cart', 'And a bag', 'And I swim']),
    'run.ndjson': messages('features/cart.feature', expression('a cart', nowhere), expression('a bag', nowhere)),
  }
  assert.deepEqual(await linesOf(files), ['undefined-step 4', 'undefined-step 5'])

  const withLibrary = {
    ...files,
    'features/cart.js': `import 'shop-steps'\n${starter['features/cart.js']}`,
    'features/other.feature': feature(['Given I dive'], 'Other'),
    'features/other.js': "import 'diving-steps'\n",
  }
  assert.deepEqual(await linesOf(withLibrary), ['undefined-step 5', 'unverified-step 3'])
})

test('a runner that has only a plugin for messages takes the dialect of its source', async () => {
  const files = {
    'features/cart.feature': feature(['Given a cart', 'And a bag of 3', 'And a bog of 3']),
    'features/steps/cart.py':
      "from behave import *\nfrom shop_steps import *\nuse_step_matcher('re')\n@given('a cart')\ndef cart(context): pass\n",
    'run.ndjson': messages(
      'features/cart.feature',
      regex('a bag of (?P<count>\\d+)', { uri: '.venv/lib/site-packages/shop_steps.py' }),
    ),
  }
  assert.deepEqual(await linesOf(files), ['undefined-step 5'])
})
