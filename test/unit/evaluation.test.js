import assert from 'node:assert/strict'
import { test } from 'node:test'
import { cucumber, defines, feature, glue } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'

const STEPS = ['Given I buy 3 cups', 'When pigs fly']
const ONLY_PIGS = ['undefined-step features/cart.feature:4']
const PATTERN = "'I buy {int} cups'"
const withCode = (code, files = {}) => ({
  ...cucumber(STEPS),
  'features/steps.js': null,
  'cucumber.json': { default: { import: ['features/main.ts'] } },
  'features/main.ts': code,
  ...files,
})

/** Each defines the first step in a roundabout way. The second must stay undefined: unverified would be a cheap pass. */
const WAYS = {
  'a renamed import': [`import { Given as step } from '@cucumber/cucumber'\nstep(${PATTERN}, (count) => {})`],
  'a namespace': [
    `const c = require('@cucumber/cucumber'); const { When: w } = c; w.call(c, ${PATTERN}, (count) => {})`,
  ],
  're-exports': [
    `import { Soit } from '../lib/index.js'\nSoit(${PATTERN}, (count) => {})`,
    { 'lib/index.ts': "export * from './fr'", 'lib/fr.ts': "export { Given as Soit } from '@cucumber/cucumber'" },
  ],
  'a wrapper': [
    `import { step } from '../lib/step'\nstep('buy {int} cups', (count) => {})`,
    { 'lib/step.js': glue('export const step = (text, ...rest) => Given(`I ${text}`, { timeout: 1 }, ...rest)') },
  ],
  'a wrapper factory': [
    glue(`const wrap = (define) => (...args) => define(...args)\nwrap(Given)(${PATTERN}, (count) => {})`),
  ],
  'a class': [
    glue(
      `class Steps { constructor(private who: string) {} add() { Given(this.who + ' buy {int} cups', (count) => {}) } }\nnew Steps('I').add()`,
    ),
  ],
  'constants from other files': [
    glue(
      "import { NUMBER, Words } from '@/words'",
      "Given(new RegExp(['^I', Words.Buy, NUMBER.source, 'cups$'].join(' ')), (count) => {})",
    ),
    {
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, }',
      'src/words.ts': "export const NUMBER = /(\\d+)/\nexport enum Words { Buy = 'buy' }",
    },
  ],
  'String.raw and escapes': [glue('Given(RegExp(String.raw`^I\\sbuy (\\d+) ` + "c\\u0075ps$"), (count) => {})')],
  'a loop over JSON': [
    glue(
      "import fs from 'node:fs'",
      "for (const { text } of JSON.parse(fs.readFileSync(new URL('../steps.json', import.meta.url), 'utf8'))) Given(text, (count) => {})",
    ),
    { 'steps.json': [{ text: 'I buy {int} cups' }] },
  ],
  'a table': [
    glue("Object.entries({ buy: 'cups' }).forEach(([verb, noun]) => Given(`I ${verb} {int} ${noun}`, (count) => {}))"),
  ],
  'a counted loop': [glue('for (let n = 3; n < 4; n++) Given(`I buy ${n} cups`, () => {})')],
  'a condition': [glue(`if (process.env.A) Given(${PATTERN}, (count) => {})\nelse Given(${PATTERN}, (count) => {})`)],
  'an import of an import, in a cycle': [
    "import { a } from '../lib/a'",
    {
      'lib/a.js': "import './b.js'\nexport const a = 1",
      'lib/b.js': glue("import './a.js'", ...defines('I buy {int} cups')),
    },
  ],
  'a folder that is required file by file': [
    "const dir = __dirname + '/../lib'\nrequire('fs').readdirSync(dir).forEach((name) => require(`${dir}/${name}`))",
    { 'lib/a.js': glue(...defines('I buy {int} cups')) },
  ],
  'require-all': [
    "require('require-all')(__dirname + '/../lib')",
    { 'lib/a.js': glue(...defines('I buy {int} cups')) },
  ],
  'a package of the monorepo that is not built': [
    "import '@shop/shared'",
    {
      'packages/shared/package.json': { name: '@shop/shared', exports: { '.': './dist/index.js' } },
      'packages/shared/src/index.ts': glue(...defines('I buy {int} cups')),
    },
  ],
  'compiled CommonJS in an installed package': [
    "import { register } from 'shop-kit'\nregister()",
    {
      'node_modules/shop-kit/package.json': {
        name: 'shop-kit',
        main: 'lib/index.js',
        peerDependencies: { '@cucumber/cucumber': '*' },
      },
      'node_modules/shop-kit/lib/index.js':
        '"use strict"; Object.defineProperty(exports, "__esModule", { value: true }); __exportStar(require("./steps"), exports);',
      'node_modules/shop-kit/lib/steps.js': `exports.register = void 0; const cucumber_1 = require("@cucumber/cucumber");\nexports.register = function () { (0, cucumber_1.Given)(${PATTERN}, () => {}); (0, cucumber_1.Then)('not used here', () => {}) }`,
    },
  ],
  'cucumber-tsflow': [
    `import { binding, given } from 'cucumber-tsflow'\n@binding() class Steps { @given(${PATTERN}) buy(count) {} }`,
  ],
  'harmless imports that are not installed': [
    glue("import 'dotenv/config'", "import chai from 'chai'", 'chai.should()', ...defines('I buy {int} cups')),
  ],
  'code that never ends': [
    glue(
      "import { spin } from '../lib/spin'",
      'spin(1)',
      'const again = () => again(); again()',
      ...defines('I buy {int} cups'),
    ),
    { 'lib/spin.js': 'export function spin(n) { while (true) { spin(n); spin(n) } }' },
  ],
}

for (const [way, [code, files]] of Object.entries(WAYS)) {
  test(`follows ${way}`, async () => assert.deepEqual(await findingsOf(withCode(code, files)), ONLY_PIGS))
}

test('a definition is where its pattern is written, not inside the wrapper', async () => {
  const files = cucumber(
    ['Given a cart'],
    'function step(text) {',
    '  Given(text, () => {})',
    '}',
    "step('a cart')",
    "step('no use')",
  )
  assert.deepEqual(await findingsOf(files), ['unused-definition features/steps.js:6'])
})

for (const [code, cause] of [
  ["import 'shop-steps'", /may come from "shop-steps", which is not installed. Install the dependencies/],
  ["require('@shop/common').install()", /install\(\) may define steps/],
  [glue("import { addAll } from 'kit'", 'addAll({ Given })'), /addAll\(\) may define steps/],
  ['require(process.env.STEPS)', /loaded by a computed path/],
  [
    glue("export function later() { Given('I buy {int} cups', () => {}); When('pigs fly', () => {}) }"),
    /no loaded code was seen to call/,
  ],
]) {
  test(`unverified, with the cause: ${cause.source}`, async () => {
    const report = await checked(withCode(code))
    assert.deepEqual([report.summary.errors, report.summary.unverified, report.conclusion], [0, 2, 'neutral'])
    assert.match(report.findings[1].message, cause)
  })
}

const TAGGED = `${feature(['Given a cart'])}  @wip\n  Scenario: Later\n    When I fly\n`
const LAYOUT = {
  'specs/a.feature': TAGGED,
  'steps/a.ts': glue(...defines('a cart')),
  'elsewhere/steps.js': glue(...defines('a cart')),
}
const scripts = (all) => ({ 'package.json': { scripts: all } })

for (const [name, files] of Object.entries({
  'an object': { 'cucumber.json': { default: { paths: ['specs'], require: ['steps/*.ts'], tags: 'not @wip' } } },
  YAML: { ...scripts({}), 'cucumber.yml': 'default:\n  paths: [specs]\n  import: [steps/*.ts]\n  tags: not @wip' },
  'a string of flags, with old tag syntax': {
    'cucumber.js':
      "module.exports = { default: ['specs', '-r steps/*.ts', `-f ${process.env.CI ? 'a' : 'b'}`, '--tags ~@wip'].join(' ') }",
  },
  'a function': {
    'cucumber.mjs':
      "const base = { paths: ['specs/**/*.feature'], import: ['steps/*'] }\nexport default () => ({ default: { ...base, tags: process.env.TAGS || 'not @wip' } })",
  },
  'a profile that a script picks': {
    ...scripts({ e2e: 'tsc && CI=1 npx cucumber-js -p ci --tags="not @wip"' }),
    'cucumber.cjs': "exports.ci = { paths: ['specs'], require: ['steps/*.ts'] }",
  },
  'scripts that add to a script': scripts({
    cuke: 'cucumber-js',
    test: 'npm run cuke -- specs -r steps/a.ts -t "not @wip"',
    wip: 'npm run cuke -- specs -r steps/a.ts -t @wip',
  }),
  'build output': { ...scripts({ test: 'cucumber-js specs --require "dist/steps/**/*.js" -t "not @wip"' }) },
  WebdriverIO: {
    ...scripts({}),
    'wdio.conf.js':
      "exports.config = { specs: ['./specs/*.feature'], cucumberOpts: { require: ['./steps/*.ts'], tags: 'not @wip' } }",
  },
})) {
  test(`cucumber-js is set up by ${name}`, async () => {
    const report = await checked({ ...LAYOUT, ...files })
    assert.deepEqual([report.findings, report.summary.scenarios, report.suites.length], [[], 1, 1])
  })
}

test("profiles with their own glue are suites of their own, in the config's language", async () => {
  const part = (name) => ({
    [`features/${name}/a.feature`]: 'Fonctionnalité: Panier\n  Scénario: Achat\n    Soit un panier\n',
    [`features/${name}/steps.js`]: glue(...defines('un panier')),
  })
  const profile = (name) => ({ paths: [`features/${name}`], require: [`features/${name}/*.js`], language: 'fr' })
  const report = await checked({
    ...part('api'),
    ...part('ui'),
    'cucumber.json': { default: { format: ['progress'] }, api: profile('api'), ui: profile('ui') },
  })
  assert.deepEqual([report.findings, report.suites.map(({ name }) => name)], [[], ['api', 'ui']])
})

test("a runner's config that is broken, or names glue that is not there, is an error", async () => {
  const files = cucumber(['Given a cart'], ...defines('a cart'))
  assert.deepEqual(await findingsOf({ ...files, 'cucumber.json': '{ "default": {' }), ['parse-error cucumber.json:1'])
  assert.deepEqual(await findingsOf({ ...files, 'cucumber.json': { default: { require: ['stepz/*.js'] } } }), [
    'parse-error cucumber.json:1',
  ])
})

test('a monorepo: a suite for each package, one notice for the rest, and nothing ignored, vendored or built', async () => {
  const under = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]))
  const app = cucumber(['Given a cart'], ...defines('a cart'))
  const stray = feature(['When I fly'])
  const report = await checked({
    ...under('apps/a', { ...app, 'dist/features/a.feature': stray, 'features/vendor/portal.feature': stray }),
    ...under('apps/b', app),
    ...under('vendor/c', { ...app, 'features/x.feature': stray }),
    '.gitignore': 'scratch/',
    'scratch/a.feature': stray,
    'drafts/a.feature': stray,
    'drafts/b.feature': stray,
  })
  assert.deepEqual(
    [report.suites.map(({ name }) => name), brief(report)],
    [
      ['apps/a', 'apps/b'],
      ['undefined-step apps/a/features/vendor/portal.feature:3', 'unchecked-features drafts/a.feature:1'],
    ],
  )
  assert.match(report.findings[1].message, /^2 feature files/)
})
