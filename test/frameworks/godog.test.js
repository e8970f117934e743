import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { godog } from '../support/families.js'
import {
  definitionsOf,
  edited,
  errorsOf,
  frameworksOf,
  ONE_AND_TWO,
  savedOnWindows,
  testMatching,
  testSetUps,
} from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { project, read } from '../support/project.js'
import { fix } from '../support/source.js'

testMatching('godog matches steps', godog, [
  ['a regex is searched for', ['Given today 3 carts', 'Given no carts'], '.U', 'ctx.Step(number+` carts`, carts)'],
  [
    'keywords matter, except for Step',
    ['Given a cart', 'When a cart', 'Then I wait'],
    '.U.',
    'ctx.Given(`^a cart$`, cart)',
    'ctx.Step(regexp.MustCompile("^I wait$"), wait)',
  ],
  ['the first of two matches wins', ['Given a cart'], '.', 'ctx.Step(`^a cart$`, cart)', 'ctx.Step(`cart`, other)'],
])

/** `code` goes into the initializer, and `more` below it. */
function inGo(code, more = '') {
  const files = godog(ONE_AND_TWO, code)
  return { ...files, 'cart_test.go': `${files['cart_test.go']}${more}\n` }
}

const REGISTER =
  'type cart struct{ n int }\nfunc (c *cart) Register(s *godog.ScenarioContext) { s.Step(`^one$`, c.one) }'
const ONE = 'ctx.Step(`^one$`, one)'

testSetUps('godog', {
  'a method of an empty struct': inGo('c := &cart{}\nc.Register(ctx)', REGISTER),
  'a method of a made struct': inGo(
    'c := newCart()\nc.Register(ctx)',
    `${REGISTER}\nfunc newCart() *cart { return &cart{n: 1} }`,
  ),
  'a slice of structs': inGo('for _, x := range []struct{ p string; f any }{{`^one$`, h}} { ctx.Step(x.p, x.f) }'),
  'a slice of a named struct': inGo(
    'for _, x := range []step{{`^one$`, h}} { ctx.Step(x.p, x.f) }',
    'type step struct { p string; f any }',
  ),
  'a suite in a comment of a function that nothing calls': inGo(
    ONE,
    'func old(ctx *godog.ScenarioContext, n int) {\n// godog.TestSuite{}\nctx.Step(`^two$`, two)\n}',
  ),
})

test('a comment or a string makes no package a suite', async () => {
  const files = {
    ...inGo(ONE),
    'docs/features/a.feature': feature(['Given three']),
    'docs/doc.go':
      'package docs\nimport "github.com/cucumber/godog"\n// func InitializeScenario(\nconst example = `godog.TestSuite{}`\nvar _ godog.Table\n',
    'other/features/a.feature': feature(['Given three']),
    'other/other.go': 'package other\n// import "github.com/cucumber/godog"\nfunc InitializeScenario(x int) {}\n',
  }
  assert.deepEqual(await frameworksOf(files), ['godog'])
})

describe('several matches are an error only with Strict, from version 0.15', () => {
  const STRICT = filesOf('godog/strict')
  const AMBIGUOUS = ['ambiguous-step features/cart.feature:3']

  for (const [title, files, expected] of [
    ['with Strict', STRICT, AMBIGUOUS],
    ['with a go.mod from Windows', savedOnWindows(STRICT, 'go.mod'), AMBIGUOUS],
    ['without Strict', edited(STRICT, 'cart_test.go', 'Strict: true', 'Strict: false'), []],
    ['in version 0.14', edited(STRICT, 'go.mod', 'v0.15.1', 'v0.14.1 // Later, godog v0.15.1.'), []],
  ]) {
    test(title, async () => {
      assert.deepEqual(await errorsOf(files), expected)
    })
  }
})

test('fix takes the name of the package from its import, and not from a comment', async () => {
  const files = edited(
    filesOf('godog/strict'),
    'cart_test.go',
    'import (',
    '// It was old "github.com/cucumber/godog".\nimport (',
  )
  const cwd = project({ ...files, 'features/cart.feature': feature(['Given these:', '| a |']) })
  await fix({ cwd })
  assert.match(read(cwd, 'cart_test.go'), /table \*godog\.Table/)
})

test('a literal, a named function and a method value are each a handler', async () => {
  assert.deepEqual(await definitionsOf(filesOf('godog/handlers')), [
    ['ctx.Given("^a cart$", func() {})', '"^a cart$"', 17, ''],
    [
      'ctx.When(regexp.MustCompile(`^I take (.+) of (.+)$`), take)',
      '`^I take (.+) of (.+)$`',
      13,
      'count: int, size: int',
    ],
    ['ctx.Step(`^I pay (.+)$`, c.pay)', '`^I pay (.+)$`', 11, 'sum: int'],
  ])
})
