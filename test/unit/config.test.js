import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { cucumber, defines, feature, glue, mirror } from '../support/fixtures.js'
import { brief, checked, findingsOf, project } from '../support/project.js'

const DRIFT = cucumber(['Given a cart', 'When I pay'], ...defines('a cart'))
const QUIET = { rules: { 'undefined-step': 'notice' } }
const severities = async (files, options) =>
  (await checked({ ...DRIFT, ...files }, options)).findings.map(({ severity }) => severity)

for (const [extension, text] of Object.entries({
  json: `// A comment.\n${JSON.stringify(QUIET)}`,
  yaml: 'rules:\n  undefined-step: notice\n',
  yml: Buffer.from('\ufeffrules:\r\n  undefined-step: notice\r\n', 'utf16le'),
  js: `export default ${JSON.stringify(QUIET)}`,
  mjs: `export default ${JSON.stringify(QUIET)}`,
  cjs: `module.exports = ${JSON.stringify(QUIET)}`,
})) {
  test(`spec-sync.config.${extension} is read`, async () => {
    assert.deepEqual(await severities({ [`spec-sync.config.${extension}`]: text }), ['notice'])
  })
}

test('flags beat the file, and the file beats detection, key by key', async () => {
  const files = {
    ...DRIFT,
    'cucumber.json': { default: { import: ['features/steps.js'], tags: 'not @wip' } },
    'more/a.feature': `${feature(['When I fly'], 'More')}  @wip\n  Scenario: Later\n    When I swim\n`,
    'more/steps.js': glue(...defines('I fly')),
    'spec-sync.config.json': { features: 'more/*.feature', rules: { 'unused-definition': 'off' } },
  }
  assert.deepEqual(await findingsOf(files), ['undefined-step more/a.feature:3'])
  assert.deepEqual(await findingsOf(files, { tags: '@wip' }), ['undefined-step more/a.feature:6'])
  assert.deepEqual(await findingsOf(files, { tests: ['more/*.js'] }), ['undefined-step more/a.feature:6'])
  assert.deepEqual(await findingsOf(files, { features: ['features/*.feature'] }), [
    'undefined-step features/cart.feature:4',
  ])
})

test('suites inherit the top level, and can be checked alone', async () => {
  const files = {
    ...DRIFT,
    'features/steps.js': glue(...defines('a cart', 'a shared step')),
    'other/b.feature': feature(['Given a shared step']),
    'specs/a.feature': feature(['When I pay']),
    'test/a.js': mirror(['When I paid']),
    'spec-sync.config.json': {
      ...QUIET,
      tests: 'features/*.js',
      suites: [
        { name: 'e2e', features: 'features' },
        { name: 'other', features: 'other' },
        { name: 'unit', features: 'specs/*', tests: 'test/*' },
      ],
    },
  }
  const all = await checked(files)
  assert.deepEqual(
    all.suites.map(({ name, framework }) => `${name} ${framework}`),
    ['e2e cucumber-js', 'other cucumber-js', 'unit mocha'],
  )
  assert.deepEqual(
    all.findings.map(({ suite, severity }) => `${suite} ${severity}`),
    ['e2e notice', 'unit error'],
  )
  assert.deepEqual(await findingsOf(files, { suite: 'e2e' }), ['undefined-step features/cart.feature:4'])
})

test('globs may be absolute, in a folder whose name is full of glob syntax', async () => {
  const cwd = join(
    project({
      'my {app} (é) [1]/features/a{1}.feature': feature(['When I pay']),
      'my {app} (é) [1]/test/a.js': mirror(['When I paid']),
    }),
    'my {app} (é) [1]',
  )
  const config = { features: { pattern: `${cwd}/features/**/*.feature` }, tests: { pattern: 'test\\**\\*.js' } }
  assert.deepEqual(brief(await checked({}, { cwd, config })), ['step-mismatch test/a.js:3'])
})

const REFUSED = [
  [{ featurs: 'x' }, /spec-sync.config.json: Unknown key "featurs". Did you mean "features"\?/],
  [{ framework: 'mocha' }, /Unknown key "framework". Did you mean "tests.framework"\?/],
  [{ pattern: 'x' }, /Did you mean "features.pattern" or "tests.pattern" or "reporter.pattern"\?/],
  [{ features: { pattern: 'features', tags: '@a' } }, /Unknown key "features.tags". Did you mean "tags"\?/],
  [{ features: { patern: 'x' } }, /Unknown key "features.patern". Did you mean "pattern"\?/],
  [{ tests: { framwork: 'mocha' } }, /Unknown key "tests.framwork". Did you mean "framework"\?/],
  [
    { suites: [{ name: 'a', rules: { 'undefined-steps': 'off' } }] },
    /Unknown key "suites\[0\].rules.undefined-steps". Did you mean "undefined-step"\?/,
  ],
  [{ rules: { 'undefined-step': 'warn' } }, /"rules.undefined-step" cannot be "warn". Did you mean "warning"\?/],
  [{ specs: { matching: 'titel' } }, /"specs.matching" cannot be "titel". Did you mean "title"\?/],
  [{ specs: { matching: { method: 'pth' } } }, /"specs.matching.method" cannot be "pth". Did you mean "path"\?/],
  [{ specs: { ignores: { method: 'tag', pattern: '(' } } }, /"specs.ignores.pattern" is not a valid regex/],
  [{ tests: { framework: 'moca' } }, /Unknown framework "moca". Did you mean "mocha"\?/],
  [{ features: 5 }, /"features" must be a string or a list or an object, but is 5/],
  [{ tags: '@a and' }, /"@a and" is not a valid tag expression/],
  [{ tags: 'not wip' }, /did you mean @wip/],
  [{ tags: '@absent' }, /Nothing to check. .*1 scenario left out by the tags "@absent"/],
  [
    { features: ['features/*.feature', 'specs/*.feature'] },
    /The features pattern "specs\/\*.feature" matches no file in .*There are features\/cart.feature/,
  ],
  [{ tests: 'steps/*.js' }, /The tests pattern "steps\/\*.js" matches no file/],
  [{ suites: [{ features: 'features' }] }, /"suites\[0\]" needs a name/],
  ['{\n"tags": }', /Cannot load spec-sync.config.json: value expected at line 2/],
  ['[]', /The config must be an object, but is a list/],
]

for (const [config, message] of REFUSED) {
  test(`the config ${JSON.stringify(config)} is refused`, async () => {
    await assert.rejects(checked({ ...DRIFT, 'spec-sync.config.json': config }), { name: 'InputError', message })
  })
}

test('a config that throws, is not YAML, is absent or is one of two is refused by name', async () => {
  const refusal = (files, options, message) =>
    assert.rejects(checked({ ...DRIFT, ...files }, options), { name: 'InputError', message })
  await refusal({ 'spec-sync.config.js': "throw new Error('boom')" }, {}, 'Cannot load spec-sync.config.js: boom')
  await refusal({ 'spec-sync.config.yaml': 'a: [\nb: c: d' }, {}, /^Cannot load spec-sync.config.yaml: .* at line 2/)
  await refusal({}, { config: 'ci/specs.json' }, 'The config file ci/specs.json does not exist.')
  await refusal({ 'spec-sync.config.yml': '', 'spec-sync.config.json': '{}' }, {}, /several config files/)
})
