import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { behat, verdicts } from '../support/families.js'
import {
  definitionsOf,
  edited,
  errorsOf,
  ONE_AND_TWO,
  savedOnWindows,
  testMatching,
  testSetUps,
} from '../support/family-tests.js'
import { filesOf } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'

const raw = String.raw

testMatching('Behat matches steps', behat, [
  [
    'a placeholder is quoted text or one word',
    ['Given I BUY "red pears"', 'When I buy 3', 'Given I buy red pears'],
    '..U',
    '/** @Given I buy :what */ public function a($what) {}',
  ],
  [
    'an optional word takes its spaces along',
    ['Given I add it', 'Given I try to add it', 'Given I drop it', 'Given I lose it'],
    '...U',
    '/** @When I (try to) add/drop it */ public function a() {}',
  ],
  [
    'attributes and delimited regexes',
    ['Given 3 carts', 'Given 3 CARTS'],
    '.U',
    raw`#[Given('/^(?P<n>\d+) carts$/')] public function a($n) {}`,
  ],
  [
    'two matches are ambiguous',
    ['Given a cart'],
    'A',
    '/** @Given a cart */ public function a() {}',
    '/** @Given a :thing */ public function b($thing) {}',
  ],
])

const SERVICES = filesOf('behat/services-in-xml')

testSetUps('Behat', {
  'a suite with an array of settings': 'behat/array-of-settings',
  'a service in XML, among comments': SERVICES,
  'a service in YAML, among comments': 'behat/services-in-yaml',
  'a service in PHP, among comments': 'behat/services-in-php',
  'services from Windows': savedOnWindows(SERVICES, 'config/services.xml'),
  'a namespace in a comment': edited(
    SERVICES,
    'src/CartContext.php',
    'namespace App',
    '/*\nnamespace Old;\n*/\nnamespace App',
  ),
})

for (const name of ['suites-in-yaml', 'suites-in-php']) {
  test(`each of the ${name} has its own contexts`, async () => {
    assert.deepEqual(await errorsOf(filesOf(`behat/${name}`)), ['undefined-step features/cart.feature:4'])
  })
}

test("steps that Behat's translations may define are unverified", async () => {
  const files = behat(
    [],
    '/** @Given a cart */ public function a() {}',
    'public static function getTranslationResources() {}',
  )
  files['features/cart.feature'] = '# language: de\nFunktionalität: Korb\n  Szenario: Kauf\n    Angenommen ein Korb\n'
  assert.ok((await findingsOf(files)).includes('unverified-step features/cart.feature:4'))
})

test('the steps of a service whose file does not parse are unverified', async () => {
  const files = edited(SERVICES, 'config/services.xml', '</services>', '')
  assert.equal(verdicts(await checked(files), ONE_AND_TWO), '??')
})

test('a note says that the config cannot be read', async () => {
  const report = await checked({ ...filesOf('behat/starter'), 'behat.yml': 'default: [suites' })
  assert.deepEqual(brief(report), [])
  assert.match(report.notes.join(), /behat\.yml cannot be read as YAML/)
})

test('a docblock tag and an attribute have their pattern and the method', async () => {
  assert.deepEqual(await definitionsOf(filesOf('behat/handlers')), [
    ['@Given a cart', 'a cart', 11, 'count?: int'],
    ['@When /^I take (.+) carts$/', '/^I take (.+) carts$/', 11, 'count?: int'],
    ["Then('I pay :sum')", "'I pay :sum'", 13, 'sum, ...more'],
  ])
})

const contextOf = (name, step) =>
  `<?php\nclass ${name} implements Context {\n  /** @Given ${step} */\n  public function step() {}\n}\n`

describe('what is loaded and run', () => {
  const SHOP = {
    ...filesOf('behat/starter'),
    'till/till.feature': '@later\nFeature: Till\n  Scenario: Paying\n    Given a till\n    Given a coin\n',
    'till/TillContext.php': contextOf('TillContext', 'a till'),
  }
  const USUAL = 'default:\n  suites:\n    cart: ~\n'
  const SUITE = '  suites:\n    till:\n      paths: [ %paths.base%/till ]\n      contexts: [TillContext]\n'
  const COIN = ['undefined-step till/till.feature:5']
  const make = (flags) => ({ Makefile: `test:\n\tvendor/bin/behat ${flags}\n` })

  for (const [title, files, expected] of [
    ['the suite of another profile', { 'behat.yml': `${USUAL}till:\n${SUITE}` }, COIN],
    ['a config that a command names', { 'ci.yml': `default:\n${SUITE}`, ...make('--config=ci.yml') }, COIN],
    [
      'a tag that a command excludes',
      { 'behat.yml': `${USUAL}till:\n${SUITE}`, ...make('-p till --tags ~@later') },
      [],
    ],
    ['a command that picks a tag hides nothing', { 'behat.yml': `default:\n${SUITE}`, ...make('--tags @smoke') }, COIN],
    [
      'a filter that selects nothing is not applied',
      { 'behat.yml': `default:\n${SUITE}      filters: { tags: gone }\n` },
      COIN,
    ],
    ['a filter by name', { 'behat.yml': `default:\n${SUITE}      filters: { name: /^Pay/ }\n` }, COIN],
    [
      'a filter by another name',
      { 'behat.yml': `default:\n${SUITE}      filters: { name: Buying }\n    cart: ~\n` },
      [],
    ],
  ]) {
    test(title, async () => assert.deepEqual(await errorsOf({ ...SHOP, ...files }), expected))
  }
})

test('a trait of a library casts doubt only if it may be a context', async () => {
  const judge = async (trait) => verdicts(await checked(behat(['Given a till'], `use ${trait};`)), ['Given a till'])
  assert.deepEqual([await judge('\\Prophecy\\ProphecyTrait'), await judge('\\Acme\\TillSteps')], ['U', '?'])
})

test("a plugin of Moodle has its own steps, and perhaps its host's", async () => {
  const report = await checked({
    'version.php': "<?php\n$plugin->component = 'mod_shop';\n",
    'tests/behat/cart.feature': 'Feature: Cart\n  Scenario: Buying\n    Given one\n    Given I log in\n',
    'tests/behat/behat_mod_shop.php': contextOf('behat_mod_shop', 'one'),
  })
  assert.deepEqual([report.summary.errors, report.summary.steps, report.summary.unverified], [0, 2, 1])
})

test('in a cell, a backslash before n is no line break', async () => {
  const files = behat([], "#[Given('/^a path (.+)$/')] public function a($path) {}")
  const outline =
    'Feature: Cart\n  Scenario Outline: Paths\n    Given\ta path <path>\n    Examples:\n      | path |\n      | C:\\new |\n'
  const report = await checked({ ...files, 'features/cart.feature': outline })
  assert.deepEqual([brief(report), report.summary.steps], [[], 1])
})

test("without a FeatureContext, Behat's default suite does not take what the profiles leave out", async () => {
  const report = await checked({
    'behat.yml': 'till:\n  suites:\n    till:\n      contexts: [TillContext]\n      filters: { tags: "@till" }\n',
    'features/till.feature':
      'Feature: Till\n  @till\n  Scenario: Paying\n    Given a till\n  Scenario: Later\n    Given a till\n',
    'features/bootstrap/TillContext.php': contextOf('TillContext', 'a till'),
  })
  assert.deepEqual([report.findings, report.summary.scenarios, report.suites[0].blindSpot], [[], 1, undefined])
})

test('a suite whose settings are computed has every context', async () => {
  const config = String.raw`<?php
use Behat\Config\{Config, Profile, Suite};
$settings = fn (array $more) => ['contexts' => [TillContext::class]] + $more;
return (new Config())->withProfile((new Profile('default'))->withSuite(new Suite('till', $settings([]))));
`
  const files = {
    'behat.php': config,
    'features/till.feature': 'Feature: Till\n  Scenario: Paying\n    Given a till\n    Given a coin\n',
    'features/bootstrap/TillContext.php': contextOf('TillContext', 'a till'),
  }
  assert.deepEqual(await errorsOf(files), ['undefined-step features/till.feature:4'])
})
