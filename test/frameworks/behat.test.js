import assert from 'node:assert/strict'
import { test } from 'node:test'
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
