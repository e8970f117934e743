import assert from 'node:assert/strict'
import { test } from 'node:test'
import { behat, behave, decorated, godog, java, ruby } from '../support/families.js'
import { feature } from '../support/fixtures.js'
import { SHOP, suite, testcase } from '../support/junit.js'
import { project, read } from '../support/project.js'
import { SHOP_FEATURE, SHOP_PROJECTS } from '../support/shop.js'
import { enrich } from '../support/source.js'
import { casesIn } from '../support/xml.js'

async function owners(files, report) {
  const cwd = project({ ...files, 'r.xml': report })
  const { notes } = await enrich({ cwd, junit: 'r.xml' })
  const cases = casesIn(read(cwd, 'r.xml'))
  return { notes, lines: cases.map(({ properties }) => Number(properties.feature_line ?? 0)), cases }
}

/** A family's project, with the shop as its feature. */
const shop = (files) => ({ ...files, [Object.keys(files).find((file) => file.endsWith('.feature'))]: SHOP_FEATURE })
const mirror = ({ files, file, source }) => ({ ...files, 'features/shop.feature': SHOP_FEATURE, [file]: source })
const configured = (framework, code) => ({
  'spec-sync.config.json': { features: { pattern: '*.feature' }, tests: { pattern: '*.js', framework } },
  'shop.feature': SHOP_FEATURE,
  'steps.js': code,
})
const rows = (name) => [1, 2].map(name)
const JVM = shop(java([], '@Given("{}") public void a(String s) {}'))
const PYTEST = (code) => ({
  'shop.feature': SHOP_FEATURE,
  'tests/test_shop.py': `from pytest_bdd import *\n${code}\nscenarios("../shop.feature")\n`,
})

/** Each: a project, the class name, and the names of the shop's four runs. */
const DIALECTS = {
  behave: [
    shop(behave([], decorated('step("{all}")'))),
    'cart.Shop',
    ['Paying', ...rows((n) => `Buying ${n} cups -- @1.${n} `), 'Returning'],
  ],
  'cucumber-ruby': [
    shop(ruby([], 'Given(/./) { }')),
    'Shop',
    ['Paying', ...rows((n) => `Buying <n> cups (outline example : | ${n} |)`), 'Returning'],
  ],
  godog: [
    shop(godog([], 'ctx.Step(`.`, any)')),
    undefined,
    ['Paying', ...rows((n) => `Buying ${n} cups`), 'Returning'],
  ],
  Behat: [
    shop(behat([], '/** @Given /./ */ public function a() {}')),
    'Shop',
    ['Paying', ...rows((n) => `Buying ${n} cups #${n}`), 'Returning'],
  ],
  'pytest-bdd': [
    PYTEST(''),
    'tests.test_shop',
    ['test_paying', ...rows((n) => `test_buying_n_cups[${n}]`), 'test_returning'],
  ],
  'pytest-bdd with @scenario': [
    PYTEST('@scenario("../shop.feature", "Paying")\ndef test_card(): pass'),
    'tests.test_shop',
    ['test_card', ...rows((n) => `test_buying_n_cups[${n}]`), 'test_returning'],
  ],
  "cucumber-jvm's first formatter": [
    JVM,
    'Shop',
    ['Paying', ...rows((n) => `Buying <n> cups - Example #1.${n}`), 'Refunds - Returning'],
  ],
  'cucumber-jvm with short names': [
    JVM,
    'shop.RunCucumberTest',
    ['Paying', ...rows((n) => `Example #1.${n}`), 'Returning'],
  ],
  'cucumber-jvm with long names': [
    JVM,
    'shop.RunCucumberTest',
    [
      'Shop - Paying',
      ...rows((n) => `Shop - Buying <n> cups - #1.${n}: Buying ${n} cups`),
      'Shop - Refunds - Returning',
    ],
  ],
  Playwright: [
    mirror(SHOP_PROJECTS.playwright),
    'shop.spec.ts',
    ['Shop › Paying', ...rows((n) => `Shop › Buying ${n} cups`), 'Shop › Rule: Refunds › Returning'],
  ],
  'playwright-bdd': [
    configured('playwright-bdd', "import { createBdd } from 'playwright-bdd'\ncreateBdd().Given(/./, () => {})"),
    'shop.feature.spec.js',
    ['Shop › Paying', ...rows((n) => `Shop › Buying <n> cups › Buying ${n} cups`), 'Shop › Refunds › Returning'],
  ],
  Cypress: [
    configured('cypress', "import { Given } from '@badeball/cypress-cucumber-preprocessor'\nGiven(/./, () => {})"),
    'x',
    ['Shop Paying', ...rows((n) => `Shop Buying ${n} cups (example #${n})`), 'Shop Refunds Returning'],
  ],
}

for (const [name, [files, classname, names]] of Object.entries(DIALECTS)) {
  test(`the names of ${name} find their scenarios and rows`, async () => {
    const cases = names.map((each) => testcase(each, '', classname ? `classname="${classname}"` : ''))
    assert.deepEqual((await owners(files, suite(cases))).lines, [6, 15, 16, 19])
  })
}

test('Surefire names methods, and Gradle display names', async () => {
  const cases = [
    testcase('pays', '', 'classname="shop.StoreTest"'),
    testcase('Returning', '', 'classname="shop.StoreTest$Refunds"'),
  ]
  assert.deepEqual((await owners(mirror(SHOP_PROJECTS.junit), suite(cases))).lines, [6, 19])
})

const TWINS = 'Feature: Shop\n  Scenario: Paying\n    Given a\n  Scenario: Paying\n    Given b\n'

test('godog numbers scenarios that share a name', async () => {
  const files = { ...godog([], 'ctx.Step(`.`, any)'), 'features/cart.feature': TWINS }
  assert.deepEqual((await owners(files, suite([testcase('Paying #2', '', '')]))).lines, [4])
})

test("pytest's module tells two features apart, and its ids are escaped", async () => {
  const outline =
    'Feature: F\n  Scenario Outline: 1 Café!\n    Given <a>\n    Examples:\n      | a | b |\n      | é | 2 |\n'
  const bind = (name) => `from pytest_bdd import scenarios\nscenarios("${name}.feature")\n`
  const files = { 'a.feature': outline, 'b.feature': outline, 'test_a.py': bind('a'), 'test_b.py': bind('b') }
  const { cases } = await owners(files, suite([testcase('test_café[\\xe9-2]', '', 'classname="test_b"')]))
  assert.equal(cases[0].properties.feature_file, 'b.feature')
})

test('pytest numbers equal rows', async () => {
  const outline =
    'Feature: F\n  Scenario Outline: A\n    Given <a>\n    Examples:\n      | a |\n      | \\\\ |\n      | \\\\ |\n'
  const files = { 'a.feature': outline, 'test_a.py': 'from pytest_bdd import scenarios\nscenarios("a.feature")\n' }
  const cases = [1, 0].map((index) => testcase(`test_a[${'\\'.repeat(4)}${index}]`, '', 'classname="test_a"'))
  assert.deepEqual((await owners(files, suite(cases))).lines, [7, 6])
})

test('scenarios that share a name are told apart by order, or else left alone', async () => {
  const files = { ...SHOP, 'features/shop.feature': TWINS }
  assert.deepEqual((await owners(files, suite([testcase('Paying'), testcase('Paying')]))).lines, [2, 4])
  const { lines, notes } = await owners(files, suite([testcase('Paying')]))
  assert.deepEqual(
    [lines, notes],
    [[0], ['r.xml: 1 test case left alone, because several scenarios could own each: "Paying".']],
  )
})

test('across files, the file attribute decides and order does not', async () => {
  const files = { ...SHOP, 'features/twin.feature': feature(['Given a'], 'Shop', 'Paying') }
  assert.deepEqual((await owners(files, suite([testcase('Paying'), testcase('Paying')]))).lines, [0, 0])
  assert.deepEqual(
    (await owners(files, suite([testcase('Paying', '', 'classname="Shop" file="/ci/features/twin.feature"')]))).lines,
    [2],
  )
})
