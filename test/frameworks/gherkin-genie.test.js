import assert from 'node:assert/strict'
import { test } from 'node:test'
import { definitionsOf, edited } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { checked, findingsOf } from '../support/project.js'
import { testMentions, withEncoding } from '../support/script-tests.js'

const genie = (steps, code) => ({
  'a.feature': feature(steps),
  'a.spec.ts': `import { wish } from 'gherkin-genie'\n${code}`,
})

test('a step spells the name of a method, whatever its keyword', async () => {
  const steps = [
    'I have 5 cucumbers',
    'I have 5, then',
    'it costs $5',
    'the café API v2',
    "I don't log-in",
    'I say "hi", then leave',
    'я ем 3',
  ]
  const methods = ['IHaveNCucumbers', 'IHaveXThen', 'ItCostsX', 'TheCafeApiV', 'IDontLogin', 'ISayS', 'XXN'].map(
    (name) => `then${name}() {}`,
  )
  assert.deepEqual(
    await findingsOf(
      genie(
        steps.map((step) => `Given ${step}`),
        `class Steps { ${methods.join('\n')} }\nwish('./a.feature', [[Steps]])`,
      ),
    ),
    [],
  )
  const { findings } = await checked(
    genie(['When I pay 5 euros to "Shop"'], "class Steps {}\nwish('a.feature', [Steps])"),
  )
  assert.match(findings[0].snippet, /^whenIPayNEurosToS\(number1: number, string1: string\) \{/)
})

test('classes wished for in a constructor add steps; in a step, inherited or as a field, they do not', async () => {
  const code = `
class Deep { givenADeepStep() {} }
class Middle { deep = wish(Deep) }
class Late { givenALateStep() {} }
class Parent { givenAnInheritedStep() {} }
class Steps extends Parent {
  constructor() { super(); this.middle = wish(Middle) }
  givenAWish() { wish(Late) }
  givenAField = () => {}
}
wish('./a.feature', [Steps])`
  const { findings } = await checked(
    genie(['Given a deep step', 'And a wish', 'And a late step', 'And an inherited step', 'And a field'], code),
  )
  assert.deepEqual(
    findings.map(({ rule, line }) => `${rule} ${line}`),
    ['undefined-step 5', 'undefined-step 6', 'undefined-step 7'],
  )
  assert.match(findings[0].message, /Late is wished for only inside a step, which adds no steps/)
})

test('a duplicate name, a feature that nothing loads, and a path that leads nowhere', async () => {
  const files = genie(
    ['Given a cart'],
    "class A { givenACart() {} }\nclass B { whenACart() {} }\nwish('./a.feature', [A, B])\nwish('./gone.feature', [A])",
  )
  assert.deepEqual(await findingsOf({ ...files, 'b.feature': feature(['Given a cart'], 'B') }), [
    'duplicate-definition a.spec.ts:3',
    'missing-feature a.spec.ts:5',
    'missing-test b.feature:1',
  ])
})

testMentions('gherkin-genie', "import { wish } from 'gherkin-genie'\nwish('./cart.feature', [])")

const CART = filesOf('gherkin-genie/handlers')

test('a method is the handler, and its name is the pattern', async () => {
  assert.deepEqual(await definitionsOf(CART), [['async givenNCups(cups: number) {}', 'givenNCups', 4, 'cups: number']])
})

test("only spec-sync's own runner decodes a feature", async () => {
  const mentioning = edited(CART, 'cart.spec.ts', 'class', "// import { wish } from 'spec-sync/runner'\nclass")
  assert.deepEqual(await findingsOf(withEncoding(mentioning)), ['file-encoding cart.feature:1'])

  const ported = edited(CART, 'cart.spec.ts', 'gherkin-genie', 'spec-sync/runner')
  assert.deepEqual(await findingsOf(withEncoding(ported)), [])
})

for (const call of [
  '(wish as any)',
  'const bind = wish as any\nbind',
  "const genie = { wish: wish, fs: require('fs') }\nconst bind = genie.wish\nbind",
]) {
  test(`wish is found in ${JSON.stringify(call)}`, async () => {
    const files = genie(
      ['Given a cart', 'When I pay'],
      `class Steps { givenACart() {} };\n${call}('a.feature', [Steps])`,
    )
    assert.deepEqual(await findingsOf(files), ['undefined-step a.feature:4'])
  })
}

for (const helper of [
  "import { wish } from 'gherkin-genie'\nexport const bind = wish",
  "export { wish as bind } from 'gherkin-genie'",
  "module.exports = { bind: require('gherkin-genie').wish }",
  "exports.bind = require('gherkin-genie').wish",
]) {
  test(`a helper passes wish on with ${helper.split('\n').at(-1)}`, async () => {
    const files = {
      'a.feature': feature(['Given a cart', 'When I pay']),
      'helper.js': helper,
      'a.spec.js': "import { bind } from './helper.js'\nclass Steps { givenACart() {} }\nbind('a.feature', [Steps])",
    }
    assert.deepEqual(await findingsOf(files), ['undefined-step a.feature:4'])
  })
}
