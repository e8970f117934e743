import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { errorsOf, frameworksOf, ONE_AND_TWO, testMatching, testSetUps } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const STARTER = filesOf('rstest-bdd/starter')
const CART = 'tests/features/cart.feature'
const BINDS_ALL = 'scenarios!("tests/features", fixtures = [cart: Cart]);'

function crate(steps, ...code) {
  return { ...STARTER, [CART]: feature(steps), 'tests/cart.rs': `${BINDS_ALL}\n${code.join('\n')}\n` }
}

testMatching('rstest-bdd matches steps', crate, [
  [
    'a placeholder takes any text, or that of its type',
    ['Given a big red cart', 'When I add 3 cups', 'When I add -3 cups', 'Then it costs -1.5', 'Then a red cart'],
    '..U.U',
    '#[given("a {look} cart")] fn a(look: String) {}',
    '#[when("I add {count:u32} cups")] fn b(count: u32) {}',
    '#[then(expr = "it costs {sum:f64}")] fn c(sum: f64) {}',
  ],
  [
    'brackets and slashes are plain text, and braces are doubled',
    ['Given cup(s) and/or {mugs}', 'Given cups and {mugs}'],
    '.U',
    '#[given("cup(s) and/or {{mugs}}")] fn a() {}',
  ],
  ['a string needs its quotes', ['Given "Ann"', 'Given Ann'], '.U', '#[given("{name:string}")] fn a(name: String) {}'],
  [
    "a function's name is a pattern",
    ['Given an empty cart', 'When I pay', 'When i pay'],
    '.U.',
    '#[given] fn an_empty_cart() {}',
    '#[when(result)] fn i_pay() -> Outcome {}',
  ],
  [
    'two matches are no error',
    ['Given a cart'],
    '.',
    '#[given("a {thing}")] fn a(thing: String) {}',
    '#[given("a cart")] fn b() {}',
  ],
])

const ONE = '#[given("one")] fn one() {}'
const TWO = '#[given("two")] fn two() {}'

testSetUps('rstest-bdd', {
  'a module, beside another program': {
    ...crate(ONE_AND_TWO, '#[path = "support/cart_steps.rs"] mod steps;'),
    'tests/support/cart_steps.rs': ONE,
    'tests/till.rs': TWO,
  },
  "the crate's own macro": {
    ...crate(ONE_AND_TWO),
    'tests/cart.rs': `macro_rules! bind { ($name:ident) => { #[scenario(path = "${CART}")] fn $name() {} } }\nbind!(buying);\n${ONE}`,
  },
})

test('a crate may have both runners', async () => {
  const files = {
    ...STARTER,
    'Cargo.toml': `${STARTER['Cargo.toml']}cucumber = "0.21"\n`,
    'tests/specs/till.feature': feature(['Given a till'], 'Till'),
    'tests/till.rs':
      'use cucumber::given;\n#[given("a till")] fn a(_: &mut Till) {}\nfn main() { Till::run("tests/specs"); }',
  }
  assert.deepEqual(
    [await frameworksOf(files), await errorsOf(files)].map((each) => each.sort()),
    [['cucumber-rs', 'rstest-bdd'], []],
  )
})

test('a pattern twice under one keyword is an error, unless it may not be compiled', async () => {
  const twice = (before) => crate(['Given one'], ONE, `${before} fn again() {}`)

  assert.deepEqual(await errorsOf(twice('#[given("one")]')), ['duplicate-definition tests/cart.rs:3'])
  assert.deepEqual(await errorsOf(twice('#[then("one")]')), [])
  assert.deepEqual(await errorsOf(twice('#[cfg(windows)] #[given("one")]')), [])
})

describe('the scenarios that rstest-bdd binds', () => {
  const TEXT = 'Feature: Cart\nScenario: Buying\nGiven one\n@wip\nScenario: Returning\nGiven two\n'
  const binding = (...code) => ({ ...STARTER, [CART]: TEXT, 'tests/cart.rs': [...code, ONE].join('\n') })
  const scenario = (more = '') => `#[scenario(path = "${CART}"${more})] fn test() {}`

  for (const [title, files, expected] of [
    ['only the first by default', binding(scenario()), ['missing-scenario']],
    ['by name and by index', binding(scenario(', name = "Buying"'), scenario(', index = 1')), ['undefined-step']],
    ['by tags', binding('scenarios!(dir = "tests/features", tags = "not @wip");'), []],
    ['a name that is not there', binding(scenario(), scenario(', name = "Returnin"')), ['title-mismatch']],
    ['a file that is not there', binding(BINDS_ALL, TWO, 'scenarios!("gone");'), ['missing-feature']],
    [
      'a feature that nothing binds',
      {
        ...binding(`scenarios!("${CART}");`, TWO),
        'tests/features/till.feature': feature(['Given one'], 'Till'),
        'tests/data/sample.feature': feature(['Given one'], 'Sample'),
      },
      ['missing-test'],
    ],
  ]) {
    test(title, async () => {
      assert.deepEqual(
        (await errorsOf(files)).map((error) => error.split(' ')[0]),
        expected,
      )
    })
  }

  test('none under a Rule, which the report says', async () => {
    const report = await checked({ ...binding(BINDS_ALL), [CART]: TEXT.replace('@wip', 'Rule: Later') })
    assert.equal(report.summary.errors, 0)
    assert.match(report.notes.join(), /1 scenario left out .* a Rule/)
  })
})

test('a folder of tests that Cargo does not build gets a warning, and is still checked', async () => {
  const { 'tests/cart.rs': code, ...rest } = crate(ONE_AND_TWO, ONE)
  const stray = { ...rest, 'tests/bdd/mod.rs': code }
  const declared = {
    ...stray,
    'Cargo.toml': `${rest['Cargo.toml']}[[test]]\nname = "bdd"\npath = "tests/bdd/mod.rs"\n`,
  }

  assert.deepEqual(brief(await checked(stray)).sort(), [
    'empty-selection tests/bdd/mod.rs:1',
    `undefined-step ${CART}:4`,
  ])
  assert.deepEqual(brief(await checked(declared)), [`undefined-step ${CART}:4`])
})
