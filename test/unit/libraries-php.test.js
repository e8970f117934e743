import assert from 'node:assert/strict'
import { test } from 'node:test'
import { verdicts } from '../support/families.js'
import { feature } from '../support/fixtures.js'
import { checkOnMachine, READ, STEPS, testLibraries, UNREAD, under } from '../support/libraries.js'
import { brief } from '../support/project.js'

const raw = String.raw
const METHODS =
  '/** @Given it is sunny */\npublic function sunny() {}\n/** @Given it rains */\npublic function rains() {}'

const declare = (head, body = '') => `<?php\nnamespace Acme\\Weather;\n${head} {\n${body}\n}\n`
const map = (name, entry) => ({
  [`composer/autoload_${name}.php`]: `<?php\n$vendorDir = dirname(__DIR__);\nreturn array(\n    ${entry},\n);\n`,
})
const suite = (...contexts) => ({ 'behat.yml': JSON.stringify({ default: { suites: { default: { contexts } } } }) })

const SKY = declare('class SkyContext', METHODS)
const PSR4 = map('psr4', raw`'Acme\\Weather\\' => array($vendorDir . '/acme/weather/src')`)
const vendor = (files = { 'SkyContext.php': SKY }, folder = 'vendor') =>
  under(folder, { ...PSR4, ...under('acme/weather/src', files) })
const installed = (version, more) => ({
  'vendor/composer/installed.json': {
    packages: [{ name: 'acme/weather', version, 'install-path': '../acme/weather', ...more }],
  },
})

const SHOP = {
  'composer.json': { 'require-dev': { 'acme/weather': '^1.2 || ^2' } },
  'features/cart.feature': feature(STEPS),
  ...suite(raw`Acme\Weather\SkyContext`),
}
const own = (code) => ({
  ...SHOP,
  ...suite('FeatureContext'),
  'features/bootstrap/FeatureContext.php': `<?php\n${code}`,
})

testLibraries('a context is found', READ, {
  'by PSR-4': { files: { ...SHOP, ...vendor(), ...installed('v1.4.0') } },
  'by PSR-0': {
    files: {
      ...SHOP,
      ...under('vendor', map('namespaces', raw`'Acme\\' => array($vendorDir . '/acme/weather/lib')`)),
      'vendor/acme/weather/lib/Acme/Weather/SkyContext.php': SKY,
    },
  },
  'by the class map': {
    files: {
      ...SHOP,
      ...under('vendor', map('classmap', raw`'Acme\\Weather\\SkyContext' => $vendorDir . '/acme/weather/all.php'`)),
      'vendor/acme/weather/all.php': SKY,
    },
  },
  'in another vendor-dir': {
    files: {
      ...SHOP,
      'composer.json': { config: { 'vendor-dir': 'deps' } },
      '.gitignore': 'deps',
      ...vendor(undefined, 'deps'),
    },
  },
  'where an installer has put it': {
    files: {
      ...SHOP,
      '.gitignore': 'web',
      ...under('vendor', map('psr4', raw`'Acme\\Weather\\' => array($baseDir . '/web/weather')`)),
      'web/weather/SkyContext.php': SKY,
    },
  },
  'as a parent, under an alias': {
    files: { ...own(raw`use Acme\Weather\SkyContext as Base; class FeatureContext extends Base {}`), ...vendor() },
  },
  'as a trait whose name says nothing': {
    files: {
      ...own(raw`class FeatureContext implements Context { use \Acme\Weather\Sky; }`),
      ...vendor({ 'Sky.php': declare('trait Sky', METHODS) }),
    },
  },
  'with a parent and a trait in its own namespace': {
    files: {
      ...SHOP,
      ...vendor({
        'SkyContext.php': declare('class SkyContext extends Base'),
        'Base.php': declare('class Base', 'use Sky;'),
        'Sky.php': declare('trait Sky', METHODS),
      }),
    },
  },
  'for Codeception': {
    files: {
      'composer.json': {},
      'codeception.yml': 'paths: { tests: tests }',
      'tests/acceptance.suite.yml': raw`gherkin: { contexts: { default: ['Acme\Weather\SkyContext'] } }`,
      'tests/acceptance/cart.feature': feature(STEPS),
      ...vendor(),
    },
  },
})

testLibraries('a context stays unread', UNREAD, {
  'where it is not installed': { files: SHOP },
  'in a version that composer.json rules out': { files: { ...SHOP, ...vendor(), ...installed('1.1.0') } },
  'at another commit than the locked one': {
    files: {
      ...SHOP,
      ...vendor(),
      ...installed('dev-main', { source: { reference: 'aaa' } }),
      'composer.lock': {
        'packages-dev': [{ name: 'acme/weather', version: 'dev-main', source: { reference: 'bbb' } }],
      },
    },
  },
})

testLibraries('a part of a library stays unread', '.?', {
  'a parent that is not installed': {
    files: {
      ...SHOP,
      ...vendor({ 'SkyContext.php': declare(raw`class SkyContext extends \Tides\SeaContext`, METHODS) }),
    },
  },
  "a subcontext of one of Drupal's modules": {
    files: {
      ...SHOP,
      'behat.yml': raw`default: { suites: { default: { contexts: ['Acme\Weather\SkyContext'] } }, extensions: { 'Drupal\DrupalExtension': ~ } }`,
      ...vendor(),
      ...installed('1.2.0', { type: 'drupal-module' }),
      'vendor/acme/weather/zoo.behat.inc': '<?php /** @Given zebras juggle */',
    },
  },
})

test('a damaged context is one warning, and its steps are unverified', async () => {
  const report = await checkOnMachine({
    files: { ...SHOP, ...vendor({ 'SkyContext.php': '<?php class SkyContext { (((' }) },
  })
  assert.equal(verdicts(report, STEPS), UNREAD)
  assert.equal(report.findings.filter(({ rule }) => rule === 'unreadable-library').length, 1)
})

test("a definition that a library repeats is reported in the project's file", async () => {
  const files = {
    ...own('class FeatureContext implements Context {\n/** @Given it is sunny */\npublic function mine() {}\n}'),
    ...suite('FeatureContext', raw`Acme\Weather\SkyContext`),
    ...vendor(),
  }
  const findings = (await checkOnMachine({ files })).findings.filter(({ rule }) => rule === 'duplicate-definition')
  assert.deepEqual(brief({ findings }), ['duplicate-definition features/bootstrap/FeatureContext.php:3'])
  assert.equal(findings[0].related[0].file, 'vendor/acme/weather/src/SkyContext.php')
})

const XLIFF =
  '<xliff><file><body><trans-unit><source>it is sunny</source><target><![CDATA[il fait beau]]></target></trans-unit></body></file></xliff>'
const FRENCH = ['Soit il fait beau', 'Soit it is sunny', 'Soit it rains']

for (const [title, listed, expected] of [
  ['from a glob', "glob(__DIR__ . '/../i18n/*.xliff')", '.U.'],
  ['from another method', 'array_merge(self::own(), [])', '.U.'],
  ['that are not understood', 'Resources::$all', '?..'],
]) {
  test(`translations ${title}`, async () => {
    const methods = `${METHODS}
      public static function own() { return [__DIR__ . '/../i18n/fr.yml']; }
      public static function getTranslationResources() { return ${listed}; }`
    const files = {
      ...SHOP,
      'features/cart.feature': `#language: fr\nFonctionnalité: A\nScénario: B\n${FRENCH.join('\n')}\n`,
      ...vendor({ 'SkyContext.php': declare('class SkyContext', methods) }),
      'vendor/acme/weather/i18n/fr.xliff': XLIFF,
      'vendor/acme/weather/i18n/de.xliff': XLIFF.replace('il fait beau', 'die Sonne scheint'),
      'vendor/acme/weather/i18n/fr.yml': 'it is sunny: il fait beau',
    }
    assert.equal(verdicts(await checkOnMachine({ files }), ['#language', ...FRENCH]).slice(1), expected)
  })
}

test('a definition that only its translation uses is not unused', async () => {
  const files = {
    ...own(`class FeatureContext implements Context {
      /** @Given it is sunny */
      public function sunny() {}
      public static function getTranslationResources() { return [__DIR__ . '/fr.xliff']; }
    }`),
    'features/bootstrap/fr.xliff': XLIFF,
    'features/cart.feature': feature(['Given zebras juggle']),
    'features/fr.feature': '#language: fr\nFonctionnalité: A\nScénario: B\nSoit il fait beau\n',
  }
  assert.deepEqual(brief(await checkOnMachine({ files })), ['undefined-step features/cart.feature:3'])
})
