import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { ruby } from '../support/families.js'
import { findingsOf, project } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'
import { importSource } from '../support/source.js'

const { findPublisher } = await importSource('manifests/published.ts')
const { openWorkspace } = await importSource('service/index.ts')

const APPLICATION = {
  ...ruby(['Given a cart'], "require 'shop/steps'"),
  'lib/shop/steps.rb': "Given('a cart') { }\nWhen('I pay') { }\nThen('I leave') { }\n",
}
const GEM = { ...APPLICATION, 'shop.gemspec': 'Gem::Specification.new { }\n' }

testRule('published-definitions', {
  valid: {
    'an application': {
      files: APPLICATION,
      also: ['unused-definition lib/shop/steps.rb:2', 'unused-definition lib/shop/steps.rb:3'],
    },
  },
  invalid: {
    'a gem': {
      files: GEM,
      findings: [
        'lib/shop/steps.rb:2:1 No step here uses 2 definitions of the step library that shop.gemspec publishes, such as "I pay". To list them all, set rules.unused-definition to warning.',
      ],
    },
  },
})

test('a project that sets the severity of unused-definition hears of each', async () => {
  assert.deepEqual(await findingsOf(GEM, { config: { rules: { 'unused-definition': 'warning' } } }), [
    'unused-definition lib/shop/steps.rb:2',
    'unused-definition lib/shop/steps.rb:3',
  ])
})

test("the unused steps of a library's own tests are still warnings", async () => {
  assert.deepEqual(await findingsOf({ ...GEM, 'features/step_definitions/more.rb': "Given('a cup') { }\n" }), [
    'unused-definition features/step_definitions/more.rb:1',
    'published-definitions lib/shop/steps.rb:2',
  ])
})

describe('a manifest publishes a file, or does not', () => {
  const JAVA = 'http/src/main/java/shop/test/Steps.java'
  const autoload = { 'psr-4': { 'Shop\\': 'src/' } }
  const csproj = (value) => `<Project><PropertyGroup><IsPackable>${value}</IsPackable></PropertyGroup></Project>`

  for (const [file, manifest, publishing, other] of [
    ['src/steps.ts', 'package.json', { files: ['lib'] }, { main: 'index.js' }],
    ['src/steps.js', 'package.json', { exports: './a.js' }, { exports: './a.js', private: true }],
    ['src/Context.php', 'composer.json', { name: 'a/b', autoload }, { name: 'a/b', 'autoload-dev': autoload }],
    ['shop/__init__.py', 'pyproject.toml', '[build-system]\nrequires = []\n', '[tool.behave]\n'],
    [
      JAVA,
      'pom.xml',
      '<project><distributionManagement/></project>',
      '<project><!-- distributionManagement --></project>',
    ],
    [JAVA, 'build.gradle', 'subprojects { publishing { } }\n', '// publishing { }\n'],
    ['Steps.cs', 'Shop.csproj', csproj(true), csproj(false)],
    ['src/lib.rs', 'Cargo.toml', '[package]\ndescription = "Steps"\n', '[package]\nname = "shop"\n'],
    ['http.go', 'go.mod', 'module example.com/httpsteps\n', 'module example.com/shop\n'],
  ]) {
    test(`${manifest}, for ${file}`, () => {
      const find = (content, path) =>
        findPublisher(openWorkspace(project({ [manifest]: content, [path]: '', 'http/pom.xml': '<project/>' })), path)
      assert.deepEqual(
        [find(publishing, file), find(other, file), find(publishing, `e2e/${file}`)],
        [manifest, undefined, undefined],
      )
    })
  }
})
