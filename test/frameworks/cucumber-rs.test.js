import assert from 'node:assert/strict'
import { test } from 'node:test'
import { rust } from '../support/families.js'
import { definitionsOf, edited, errorsOf, testMatching, testSetUps } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { brief, checked, project, read } from '../support/project.js'
import { check, fix } from '../support/source.js'

const raw = String.raw

testMatching('cucumber-rs matches steps', rust, [
  [
    'literals, regexes and expressions',
    ['Given a cart', 'Given 3 pears', 'When I pay 4', 'Given a cart too', 'Then a cart'],
    '...UU',
    '#[given("a cart")] fn a(w: &mut Shop) {}',
    raw`#[given(regex = r"^(\d+) pears$")]`,
    '#[when(expr = "I pay {int}")]',
    'fn b(w: &mut Shop, n: u8) {}',
  ],
  [
    'a derived parameter',
    ['Given a red cart', 'Given a pink cart'],
    '.U',
    '#[derive(Parameter)]\n#[param(regex = "red|blue")]\nenum Colour { Red, Blue }',
    '#[given(expr = "a {colour} cart")] fn a(w: &mut Shop, c: Colour) {}',
  ],
  [
    'two matches are ambiguous',
    ['Given a cart'],
    'A',
    '#[given("a cart")] fn a(w: &mut Shop) {}',
    '#[given(regex = "cart")] fn b(w: &mut Shop) {}',
  ],
])

const WORLDS = filesOf('cucumber-rs/worlds')

testSetUps('cucumber-rs', {
  'a step of another World': WORLDS,
  'a run at the end of a chain': edited(WORLDS, 'tests/cart.rs', 'Shop::run', 'Shop::cucumber().fail_on_skipped().run'),
  'a step in a comment of main': edited(
    WORLDS,
    'tests/cart.rs',
    '    Shop::run',
    '    // #[given("two")]\n    Shop::run',
  ),
  'a program in a doc comment of a module with steps': {
    ...edited(WORLDS, 'tests/cart.rs', '#[given("one")]', 'mod steps;'),
    'tests/steps/mod.rs':
      '//! fn main() { Shop::run("tests/features"); }\n#[given("one")]\nfn one(world: &mut Shop) {}\n',
  },
})

test('a World that no step names is an alias, and narrows nothing', async () => {
  assert.deepEqual(await errorsOf(edited(WORLDS, 'tests/cart.rs', 'Shop::run', 'Alias::run')), [])
})

test('a step that takes an alias may belong to any World', async () => {
  assert.deepEqual(
    await errorsOf(edited(WORLDS, 'tests/cart.rs', 'struct Bank;', 'struct Other;\ntype Bank = Shop;')),
    [],
  )
})

test('an attribute in a string makes no suite', async () => {
  const files = { ...WORLDS, 'tests/cart.rs': 'const EXAMPLE: &str = r#"#[given("one")]"#;\n' }
  await assert.rejects(checked(files), /no tests or step definitions/)
})

test('fix takes the World from the code, and not from a comment', async () => {
  const code =
    '// #[derive(World)] struct Old;\n#[derive(cucumber::World)]\n/// The shop.\nstruct Shop;\n\nfn main() {}\n'
  const cwd = project({ ...WORLDS, 'tests/cart.rs': code })
  await fix({ cwd, framework: 'cucumber-rs', tests: ['tests/cart.rs'] })
  assert.match(read(cwd, 'tests/cart.rs'), /_world: &mut Shop/)
})

test('each attribute has its pattern and the function', async () => {
  assert.deepEqual(await definitionsOf(filesOf('cucumber-rs/handlers')), [
    ['#[given("a cart")]', '"a cart"', 5, 'world: &mut Shop'],
    ['#[when(regex = r"^I take carts$")]', 'r"^I take carts$"', 5, 'world: &mut Shop'],
    ['#[then(expr = "I pay {int}")]', '"I pay {int}"', 8, 'world: &mut Shop, sum: u32'],
  ])
})

test('a step that another World binds is skipped, and is an error only with fail_on_skipped or in no World', async () => {
  const program = (world, step, run) =>
    `use cucumber::{given, World};\n#[derive(World)]\nstruct ${world};\n#[given("${step}")]\nfn step(world: &mut ${world}) {}\nfn main() { ${world}::cucumber()${run}; }\n`
  const files = (chain, tillSteps) => ({
    'Cargo.toml': '[dev-dependencies]\ncucumber = "0.21"\n',
    'tests/features/cart.feature': feature(['Given a cart']),
    'tests/features/till.feature': feature(tillSteps, 'Till'),
    'tests/cart.rs': program('Cart', 'a cart', `${chain}.run("tests/features")`),
    'tests/till.rs': program('Till', 'a till', '.run("tests/features/till.feature")'),
  })
  const outcomeOf = async (...args) => {
    const report = await check({ cwd: project(files(...args)) })
    return [[...new Set(brief(report))], report.coverage.implemented]
  }

  assert.deepEqual(await outcomeOf('', ['Given a till']), [[], 2])
  assert.deepEqual(await outcomeOf('.fail_on_skipped()', ['Given a till']), [
    ['undefined-step tests/features/till.feature:3'],
    1,
  ])
  assert.deepEqual(await outcomeOf('', ['Given a till', 'Given a queue']), [
    ['undefined-step tests/features/till.feature:4'],
    1,
  ])
})
