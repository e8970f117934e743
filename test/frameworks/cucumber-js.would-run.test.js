import { describe } from 'node:test'
import { feature } from '../support/fixtures.js'
import { testCure, testFaults } from '../support/script-faults.js'

const MISMATCH = 'error argument-mismatch'
const LOAD_FAILURE = 'error load-failure'

const manifest = (more = {}, version = '^12.0.0') => ({
  scripts: { test: 'cucumber-js', ...more },
  devDependencies: { '@cucumber/cucumber': version },
})

const HEAD = "const { Given, Before, BeforeAll, setDefinitionFunctionWrapper } = require('@cucumber/cucumber')"
const CART = "Given('a cart', function () {})"

function withGlue(code, steps = ['Given a cart'], more = {}) {
  return {
    'package.json': manifest(),
    'features/cart.feature': feature(steps),
    'features/steps.js': `${HEAD}\n${code}\n`,
    ...more,
  }
}

const apples = (written, before = '') =>
  withGlue(`${before}\nGiven('I have {int} apples', ${written})`, ['Given I have 3 apples'])
const cart = (written) => withGlue(`Given('a cart', ${written})`)
const beside = (code, more) => withGlue(`${code}\n${CART}`, undefined, more)
const withProfile = (profile) => beside('', { 'cucumber.json': { default: profile } })

function typed(code, steps = ['Given a cart'], compilerOptions = { target: 'es2022' }) {
  return {
    'package.json': manifest(),
    'tsconfig.json': { compilerOptions },
    'cucumber.json': { default: { require: ['features/*.ts'] } },
    'features/cart.feature': feature(steps),
    'features/steps.ts': code,
  }
}

const TYPED_HEAD = "import { Given } from '@cucumber/cucumber'\n"

describe('arguments', () => {
  const withDefault = (target) =>
    typed(`${TYPED_HEAD}Given('I have {int}', (count = 1) => {})`, ['Given I have 3'], { target })

  testFaults({
    'too few': [apples('function () {}'), MISMATCH, /hands over 1 argument, but its function takes 0/],
    'a callback in the place of a value': [
      apples('function (done) { done() }'),
      MISMATCH,
      /gets a value and no callback/,
    ],
    'a value that a type of the project may make a function of': [
      withGlue(
        `require('@cucumber/cucumber').defineParameterType({ name: 'deed', regexp: /pay/, transformer: () => () => {} })
        Given('I {deed}', function (deed) { deed() })`,
        ['Given I pay'],
      ),
    ],
    'too many': [apples('function (a, b, c) {}'), MISMATCH],
    'a rest parameter does not count': [apples('(...all) => {}'), MISMATCH, /stops at a default or a rest/],
    'a default after the values does no harm': [apples('(count, unit = 1) => {}')],
    'a default counts where TypeScript writes ES5': [withDefault('es5')],
    'a default does not count where TypeScript keeps it': [withDefault('es2020'), MISMATCH],
    'a doc string is an argument': [withGlue(CART, ['Given a cart', '"""', '"""']), MISMATCH, /a doc string/],
    'brackets that make no group': [withGlue('Given(/^a [(]?\\(?(cart)$/, (thing) => {})')],
    'escaped braces take no value': [withGlue("Given('a \\\\{cart\\\\}', () => {})", ['Given a {cart}'])],
    'only outer groups count': [withGlue('Given(/^a ((big|small) )?cart$/, (size) => {})')],
    'a callback that is called': [cart('function (done) { done() }')],
    'a callback that is handed on': [cart('function (done) { Promise.resolve().then(done) }')],
    'a callback that is reached through arguments': [cart('function (done) { arguments[0]() }')],
    'a callback that is only read': [cart('function (table) { table.hashes() }'), MISMATCH, /never calls/],
    'a callback of an async function': [cart('async function (done) { done() }'), MISMATCH, /async/],
    'a parameter whose type is no callback': [
      typed(`${TYPED_HEAD}Given('a cart', function (this: object, name: string) { console.log(name) })`),
      MISMATCH,
    ],
    'a wrapper is judged by what it returns': [
      apples('wrap((count) => {})', 'const wrap = (step) => function (...all) { return step(...all) }'),
      MISMATCH,
    ],
    'a wrapper that sets the length': [
      apples(
        'wrap(() => {})',
        "const wrap = (f) => { const g = () => f(); Reflect.defineProperty(g, 'length', { value: 1 }); return g }",
      ),
    ],
    'a wrapper that is not read': [apples("require('retry-it')(() => {})")],
    'bind takes parameters away': [apples('((a, b) => {}).bind(null, 1, 2)'), MISMATCH],
    "the runner's wrapper keeps the length": [apples('() => {}', 'setDefinitionFunctionWrapper((f) => f)'), MISMATCH],
    "the runner's wrapper may call back": [apples('(a, b) => {}', 'setDefinitionFunctionWrapper((f) => f)')],
    'a hook may skip the scenario': [apples('() => {}', "Before(() => 'skipped')"), 'warning argument-mismatch'],
    'a hook skips only other scenarios': [apples('() => {}', "Before('@skip', () => 'skipped')"), MISMATCH],
    'a dry run by command calls nothing': [
      { ...apples('() => {}'), 'package.json': manifest({ test: 'cucumber-js -d' }) },
    ],
    'a real run beside a dry one': [
      { ...apples('() => {}'), 'package.json': manifest({ test: 'cucumber-js -d', all: 'cucumber-js' }) },
      MISMATCH,
    ],
  })
})

describe('stubs', () => {
  const pending = cart("() => 'pending'")

  testFaults({
    'a result': [pending, 'error pending-step'],
    'a callback': [cart("function (done) { done(null, 'pending') }"), 'error pending-step'],
    'a throw': [cart("async () => { throw new Error('Not implemented yet') }"), 'error pending-step'],
    'a throw of another kind': [cart("() => { throw new Error('pending order was lost') }")],
    'without strict': [
      { ...pending, 'package.json': manifest({ test: 'cucumber-js --no-strict' }) },
      'warning pending-step',
    ],
    'under WebdriverIO': [
      {
        ...pending,
        'package.json': { devDependencies: { '@wdio/cucumber-framework': '^9.0.0' } },
        'wdio.conf.js':
          "exports.config = { specs: ['features/*.feature'], cucumberOpts: { require: ['features/steps.js'] } }",
      },
      'warning pending-step',
    ],
  })
})

describe('regex flags', () => {
  const files = withGlue('Given(/^a cart$/gi, () => {})')

  testFaults({
    sticky: [withGlue('Given(/a cart/y, () => {})'), 'error failing-step'],
    'an old version may ignore them': [{ ...files, 'package.json': manifest({}, '^7.0.0') }],
  })
  testCure('fix removes the flag', files, 'features/steps.js', '/^a cart$/i,')
})

describe('hooks', () => {
  const tagged = "Before('@db', async (scenario, done) => {})"

  testFaults({
    'tags without an operator': [beside("Before({ tags: '@a @b' }, () => {})"), LOAD_FAILURE],
    'a list of tags': [beside("Before({ tags: ['@a'] }, () => {})"), LOAD_FAILURE],
    'computed tags': [beside('Before({ tags: process.env.TAGS }, () => {})')],
    'no function': [beside("Before('@a')"), LOAD_FAILURE],
    'async with a callback': [beside('Before(async (scenario, done) => {})'), LOAD_FAILURE],
    'a callback that is called': [beside('Before((scenario, done) => done())')],
    'BeforeAll is handed nothing': [beside('BeforeAll(async (scenario) => {})'), LOAD_FAILURE],
    'BeforeAll has no tags': [beside("BeforeAll('@a', () => {})"), LOAD_FAILURE],
    'a wrong hook that no scenario has': [beside(tagged)],
    'a wrong hook that a scenario has': [
      beside(tagged, { 'features/cart.feature': `@db\n${feature(['Given a cart', 'And a cart'])}` }),
      'error failing-step',
    ],
  })
})

describe('the config', () => {
  testFaults({
    'tags that do not parse': [withProfile({ tags: '(not @wip' }), LOAD_FAILURE],
    'the old negation': [withProfile({ tags: '~@wip' }), 'warning dropped-test', /"not " for "~"/],
    'a dry run': [withProfile('--dry-run'), 'warning dropped-test'],
  })
})

describe('modules', () => {
  const SHOP = "const shop = require('../support/shop')"

  testFaults({
    'one that is not there': [beside(SHOP), LOAD_FAILURE, /"..\/support\/shop" leads to no file/],
    'one that a helper lacks': [beside(SHOP, { 'support/shop.js': "require('./till')" }), LOAD_FAILURE],
    'one in a fixture, where nothing shows what is loaded': [
      beside('', { 'package.json': { ...manifest(), scripts: {} }, 'features/fixtures/app.js': SHOP }),
    ],
    'one in a try': [beside(`try { ${SHOP} } catch {}`)],
    'one in a step': [cart(`() => { ${SHOP} }`)],
    'one that git ignores': [beside(SHOP, { '.gitignore': 'shop.js' })],
    'one that has a template': [beside(SHOP, { 'support/shop.example.js': '' })],
    'one that a script may generate': [beside(SHOP, { 'package.json': manifest({ pretest: 'prisma generate' }) })],
    'one that gives only a type': [
      typed(`${TYPED_HEAD}import { Shop } from './shop'\nGiven('a cart', function (this: Shop) {})`),
    ],
    'one that gives a class': [
      typed(`${TYPED_HEAD}import { Shop } from './shop'\nGiven('a cart', () => { new Shop() })`),
      LOAD_FAILURE,
    ],
    'a name that is declared twice': [beside('const shop = 1\nlet shop'), LOAD_FAILURE],
    'a constant of TypeScript that is declared twice': [
      typed(`${TYPED_HEAD}const shop = 1\nconst shop = 2\n${CART}`),
      'warning load-failure',
    ],
    'a constant and a type of one name': [typed(`${TYPED_HEAD}const Shop = 1\ntype Shop = 1\n${CART}`)],
    'a function that is declared twice': [beside('function open() {}\nfunction open() {}')],
    'await in CommonJS': [beside('await Promise.resolve()'), LOAD_FAILURE],
  })

  const old = { ...beside(''), 'features/steps.js': `const { Given } = require('cucumber')\n${CART}` }
  testCure("fix writes the runner's current name", old, 'features/steps.js', "require('@cucumber/cucumber')")
})

describe('an import that the loader cannot follow', () => {
  const asModule = (code, devDependencies) => ({
    ...withGlue(''),
    'package.json': { ...manifest(), type: 'module', ...(devDependencies && { devDependencies }) },
    'features/steps.js': `${TYPED_HEAD}${code}\n${CART}`,
    'shop/index.js': 'export const open = () => {}',
  })
  const withAlias = (requireModule) => ({
    ...typed(`${TYPED_HEAD}import { open } from '@app/shop'\nGiven('a cart', () => open())`, undefined, {
      paths: { '@app/*': ['./src/*'] },
    }),
    'cucumber.json': { default: { require: ['features/*.ts'], requireModule } },
    'src/shop.ts': 'export const open = () => {}',
  })
  const SHORT = "import { open } from '../shop'"

  testFaults({
    'a folder, in an ES module': [asModule(SHORT), LOAD_FAILURE, /Import "..\/shop\/index.js"/],
    'a folder, where a loader may be hooked in': [asModule(SHORT, { '@cucumber/cucumber': '^12.0.0', tsx: '*' })],
    'require in an ES module': [asModule("require('node:fs')"), LOAD_FAILURE],
    'a require that the module has made': [
      asModule("const require = createRequire(import.meta.url)\nrequire('node:fs')"),
    ],
    'an alias under ts-node': [withAlias(['ts-node/register']), 'warning load-failure'],
    'an alias with its resolver': [withAlias(['ts-node/register', 'tsconfig-paths/register'])],
  })
  testCure('fix names the whole file', asModule(SHORT), 'features/steps.js', "'../shop/index.js'")
})

describe('a step function that is not imported', () => {
  const files = withGlue("When('a cart', () => {})")
  const shared = (code) => ({ ...files, 'features/env.js': code })

  testFaults({
    'stops the run': [files, LOAD_FAILURE, /When is not imported/],
    'may be a global': [shared("global.When = require('@cucumber/cucumber').When")],
    'may be assigned without a declaration': [shared("When = require('@cucumber/cucumber').When")],
    'is not shared by an import elsewhere': [shared("const { When } = require('@cucumber/cucumber')"), LOAD_FAILURE],
  })
  testCure('fix imports it', files, 'features/steps.js', 'setDefinitionFunctionWrapper, When }')
})

describe('cucumber-tsflow', () => {
  const withClass = (head, parameters = '') =>
    typed(
      `import { given } from 'cucumber-tsflow'\n${head} class Steps {\n  @given('a cart')\n  cart(${parameters}) {}\n}\n`,
    )
  const BOUND = "import { binding } from 'cucumber-tsflow'\n@binding()"

  testFaults({
    'a class with its decorator': [withClass(BOUND)],
    'a class without it': [withClass('export'), 'error undefined-step', /has no @binding/],
    'a method with too many parameters': [withClass(BOUND, 'a: string, b: string'), MISMATCH],
  })
  testCure('fix adds the decorator', withClass('export'), 'features/steps.ts', '@binding()\nexport class')
})
