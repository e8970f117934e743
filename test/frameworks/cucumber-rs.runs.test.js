import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { rust, verdicts } from '../support/families.js'
import { errorsOf, ONE_AND_TWO, testSetUps } from '../support/family-tests.js'
import { feature } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const CART = 'tests/features/cart.feature'
const ONE = '#[given("one")] fn one(_: &mut Shop) {}'
const TWO = '#[given("two")] fn two(_: &mut Shop) {}'
const RUN = 'Shop::run("tests/features").await;'

/** The feature in tests/drafts is there to be left alone. */
function crate(main, items = ONE, more = {}) {
  return {
    ...rust(ONE_AND_TWO),
    'tests/drafts/draft.feature': feature(['Given a draft'], 'Draft'),
    'tests/cart.rs': `use cucumber::World;\n${items}\n#[tokio::main]\nasync fn main() {\n${main}\n}\n`,
    ...more,
  }
}

testSetUps('the paths of cucumber-rs', {
  'joined by a macro': crate('Shop::run(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/features")).await;'),
  'joined as a path': crate(
    'let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join("features");\nShop::run(&path).await;',
  ),
  'a default of the environment': crate(
    'Shop::run(std::env::var("SPECS").unwrap_or_else(|_| "tests/features".to_string())).await;',
  ),
  'handed to a helper': crate(
    'start("features").await;',
    `${ONE}\nasync fn start(name: &str) { Shop::cucumber().run(format!("tests/{name}")).await; }`,
  ),
})

testSetUps('the programs of cucumber-rs', {
  'a file that no mod item names': crate(RUN, 'mod steps;', {
    'tests/steps/mod.rs': 'mod cart;',
    'tests/steps/cart.rs': ONE,
    'tests/steps/left.rs': TWO,
  }),
  'modules that a macro declares': crate(RUN, 'mod steps { automod::dir!("tests/steps"); }', {
    'tests/steps/a/b.rs': ONE,
  }),
  'a library of the workspace, beside one that is not used': crate(RUN, '', {
    'Cargo.toml': '[package]\nname = "shop"\n[dev-dependencies]\nkit = { path = "kit" }\n',
    'kit/Cargo.toml': '[package]\nname = "kit"\n',
    'kit/src/lib.rs': ONE,
    'other/Cargo.toml': '[package]\nname = "other"\n',
    'other/src/lib.rs': TWO,
  }),
  'a step inside main': crate(`${ONE}\n${RUN}`, ''),
  'one step for each platform': crate(RUN, `#[cfg(unix)]\n${ONE}\n#[cfg(windows)]\n${ONE}`),
})

test('a macro may define the steps whose words its files hold', async () => {
  const steps = ['Given a basket', 'Given some apples']
  const files = rust(
    steps,
    'macro_rules! step { ($text:literal) => { #[given($text)] fn it() {} } }',
    'step!("a basket");',
  )
  assert.equal(verdicts(await checked(files), steps), '?U')
})

test('a path that does not exist is an error', async () => {
  const files = { ...crate('Shop::cucumber().run("gone").await;'), [CART]: feature(['Given one']) }
  assert.ok((await errorsOf(files)).includes('missing-feature tests/cart.rs:5'))
})

test('its parser reads * and an opening And as Given, and drops surplus cells', async () => {
  const text =
    'Feature: Cart\nBackground:\nWhen I come\nScenario: Buying\nAnd one\nWhen I come\n* one\n| a |\n| b | c |\n'
  assert.deepEqual(
    await errorsOf(crate(RUN, `${ONE}\n#[when("I come")] fn come(_: &mut Shop) {}`, { [CART]: text })),
    [],
  )
})

describe('the scenarios that cucumber-rs runs', () => {
  const TAGS = ['@web', '@wip', '@allow.skipped']
  const TEXT = `@shop\nFeature: Cart\n${TAGS.map((tag, index) => `${tag}\nScenario: Case ${index}\nGiven step ${index}\n`).join('')}`
  const running = (call, ...commands) =>
    crate(`Shop::cucumber().${call}.await;`, ONE, {
      [CART]: TEXT,
      Makefile: commands.map((command, index) => `task${index}:\n\t${command}\n`).join(''),
    })
  const filtered = (closure, ...commands) => running(`filter_run("tests/features", ${closure})`, ...commands)
  const NOT_WIP = '|_, _, sc| !sc.tags.iter().any(|tag| tag == "wip")'

  for (const [title, files, expected] of [
    ['a filter in the code', filtered(NOT_WIP), [0, 2]],
    [
      'one that joins the tags of all levels',
      filtered(`|feature, rule, sc| {
        let tags: Vec<_> = feature.tags.iter().chain(rule.iter().flat_map(|r| &r.tags)).chain(&sc.tags).collect();
        if tags.contains(&"web".to_string()) { return false; }
        tags.iter().any(|tag| *tag == "shop")
      }`),
      [1, 2],
    ],
    ['one that cannot be worked out', filtered('|_, _, sc| outside::wants(sc)'), [0, 1, 2]],
    ['a flag replaces it', filtered(NOT_WIP, 'cargo test --test cart -- --tags @wip'), [1]],
    ['each command counts', filtered(NOT_WIP, 'cargo test -- -n "e 1$$"', 'cargo test -p shop -- -t @web'), [0, 1]],
    ['but not one for another program', filtered(NOT_WIP, 'cargo test --test till -- -t @wip'), [0, 2]],
    ['a tag excuses skipped steps', running('fail_on_skipped().run("tests/features")'), [0, 1]],
  ]) {
    test(title, async () => {
      const errors = expected.map((index) => `undefined-step ${CART}:${5 + 3 * index}`)
      assert.deepEqual((await errorsOf(files)).sort(), errors.sort())
    })
  }

  test('a filter that selects nothing is reported, and hides nothing', async () => {
    const report = await checked(filtered('|_, _, _| false'))
    assert.ok(brief(report).includes('empty-selection tests/cart.rs:5'))
    assert.equal(report.summary.errors, TAGS.length)
  })
})

test('many steps that another World binds are no sign of a misread suite', async () => {
  const steps = Array.from({ length: 30 }, (_, index) => `Given till ${index}`)
  const files = crate('Shop::cucumber().run("tests/features").await;', ONE, {
    [CART]: feature(['Given one']),
    'tests/features/till.feature': feature(steps, 'Till'),
    'tests/till.rs': `use cucumber::World;
      #[given(regex = "^till")] fn till(_: &mut Till) {}
      fn main() { Till::run("tests/features/till.feature"); }`,
  })
  assert.deepEqual(
    brief(await checked(files)).filter((finding) => !finding.startsWith('unchecked-features')),
    [],
  )
})
