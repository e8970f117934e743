import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { cucumber, defines, feature, filesOf } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const CART = { 'features/cart.feature': feature(['Given a cart']) }
const BROKEN = 'Feature: Cart\n  Scenario: Buying\n    Given a cart\n    and so on\n    Then it is full\n'
const KARATE_FEATURE = feature(['Given url base', 'When method get', 'Then status 200'])

const groupOf = (artifact) => (artifact.startsWith('karate') ? 'io.karatelabs' : 'io.cucumber')
const dependency = (name) =>
  `<dependency><groupId>${groupOf(name)}</groupId><artifactId>${name}</artifactId></dependency>`
const pom = (...artifacts) => `<project><dependencies>${artifacts.map(dependency).join('')}</dependencies></project>`

const rulesOf = ({ findings }) => findings.map(({ rule }) => rule)
const noticesOf = ({ findings }) =>
  findings.filter(({ rule }) => rule === 'unread-runner').map(({ file, message }) => `${file}: ${message}`)

describe('a runner is named, and the check ends neutral', () => {
  const projects = {
    Karate: { 'pom.xml': pom('karate-junit5') },
    'Cucumber for Scala': { 'build.sbt': 'libraryDependencies += "io.cucumber" %% "cucumber-scala" % "8.0.0"\n' },
    'Cucumber for Groovy': { 'src/test/groovy/Steps.groovy': 'import static io.cucumber.groovy.EN.*\n' },
    'Cucumber for Clojure': { 'deps.edn': '{:deps {lambdaisland/kaocha-cucumber {:mvn/version "0.11"}}}\n' },
    'cucumber-cpp': {
      Gemfile: "gem 'cucumber'\n",
      'features/step_definitions/cucumber.wire': 'port: 3902\n',
      'features/step_definitions/cart.cpp': '#include <cucumber-cpp/autodetect.hpp>\n',
    },
    'cwt-cucumber': { 'CMakeLists.txt': 'find_package(cwt-cucumber REQUIRED)\n' },
    cabbage: { 'mix.exs': 'defp deps, do: [{:cabbage, "~> 0.3"}]\n' },
    flutter_gherkin: { 'pubspec.yaml': 'dev_dependencies:\n  flutter_gherkin: ^2.0.0\n' },
    'Xunit.Gherkin.Quick': {
      'Shop.csproj': '<Project><ItemGroup><PackageReference Include="Xunit.Gherkin.Quick" /></ItemGroup></Project>',
      'Cart.cs': 'using Xunit.Gherkin.Quick;\nclass Cart : Feature { [Given("a box")] public void Box() {} }\n',
    },
    TickSpec: { 'Steps.fs': 'open TickSpec\n' },
    'XCTest-Gherkin': { Podfile: "pod 'XCTest-Gherkin/Native'\n" },
    'Test::BDD::Cucumber': { 'features/step_definitions/cart_steps.pl': 'Given qr/a cart/, sub {};\n' },
    'Cucumber for R': { DESCRIPTION: 'Package: shop\nSuggests:\n    cucumber,\n    testthat\n' },
    'Vanessa for 1C': { 'tools/VAParams.json': '{}' },
    lettuce: { 'features/steps/cart.py': 'from lettuce import step\n\n@step("a box")\ndef box(step): pass\n' },
    'pytest-bdd-ng': {
      'pyproject.toml': '[tool.poetry.group.test.dependencies]\npytest_bdd_ng = "*"\n',
      'test_cart.py': 'from pytest_bdd import scenarios\n\nscenarios("features")\n',
    },
    gobdd: { 'go.mod': 'module shop\n\nrequire github.com/go-bdd/gobdd v1.1.4\n' },
    yadda: { 'package.json': { devDependencies: { yadda: '*' } } },
    'gherkin-testcafe': {
      ...cucumber(['Given a cart'], ...defines('a box')),
      'package.json': { devDependencies: { 'gherkin-testcafe': '*', '@cucumber/cucumber': '*' } },
    },
  }

  for (const [name, files] of Object.entries(projects))
    test(name, async () => {
      const report = await checked({ ...CART, ...files })
      assert.deepEqual([report.conclusion, rulesOf(report)], ['neutral', ['unread-runner']])
      assert.ok(report.findings[0].message.includes(name), report.findings[0].message)
    })
})

test('some runners are known by their features alone', async () => {
  for (const [name, file, text] of [
    ['Karate', 'api/users.feature', KARATE_FEATURE],
    ['Squish', 'suite_shop/tst_cart/test.feature', feature(['Given a cart'])],
    ['Katalon', 'Include/features/cart.feature', feature(['Given a cart'])],
  ])
    assert.match(noticesOf(await checked({ [file]: text }))[0], new RegExp(name))
})

test('a comment, or a version that is only managed, names no runner', async () => {
  for (const files of [
    { 'build.sbt': '// "io.cucumber" %% "cucumber-scala" % "8.0.0"\n' },
    { 'Steps.scala': '/*\nimport io.cucumber.scala.EN\n*/\n' },
    { 'mix.exs': '# {:cabbage, "~> 0.3"}\n' },
    {
      'pom.xml': pom('karate-core').replace(
        /<dependencies>.*<\/dependencies>/,
        '<dependencyManagement>$&</dependencyManagement>',
      ),
    },
  ])
    await assert.rejects(checked({ ...CART, ...files }), /no tests or step definitions/)
})

test('a runner claims only the features of its own module', async () => {
  const report = await checked({
    ...cucumber(['Given a cart'], ...defines('a box')),
    'api/pom.xml': pom('karate-core'),
    'api/users/pom.xml': pom(),
    'api/users/src/test/java/users.feature': feature(['* print 1']),
  })

  assert.deepEqual(report.suites.map(({ framework }) => framework).sort(), ['cucumber-js', 'gherkin-only'])
  assert.match(noticesOf(report).join(), /^api\/users\/src\/test\/java\/users\.feature: .* 1 feature file .*Karate/)
  assert.equal(report.findings.find(({ rule }) => rule === 'undefined-step').file, 'features/cart.feature')
})

test("beside Cucumber, Karate takes only the features that are in Karate's language", async () => {
  const starter = filesOf('cucumber-jvm/starter')
  const cart = Object.keys(starter).find((file) => file.endsWith('cart.feature'))
  const report = await checked({
    ...starter,
    'pom.xml': pom('cucumber-java', 'cucumber-junit', 'karate-core'),
    [cart]: feature(['Given a cart', 'When nobody has defined this']),
    [cart.replace('cart.', 'users.')]: KARATE_FEATURE,
  })

  const errors = report.findings.filter(({ severity }) => severity === 'error')
  assert.deepEqual(
    errors.map(({ file, line }) => `${file}:${line}`),
    [`${cart}:4`],
  )
  assert.equal(noticesOf(report).length, 1)
})

test('steps in Scala take a module, unless it has steps in Java too', async () => {
  const files = {
    ...filesOf('gherkin-only/starter'),
    'src/test/java/RunTest.java': `
      import io.cucumber.junit.*;
      import org.junit.runner.RunWith;
      @RunWith(Cucumber.class)
      @CucumberOptions(features = "features")
      public class RunTest {}
    `,
  }
  const inJava = 'import io.cucumber.java.en.Given;\npublic class Steps { @Given("a box") public void box() {} }\n'
  const frameworksOf = async (all) => (await checked(all)).suites.map(({ framework }) => framework)

  assert.deepEqual(await frameworksOf(files), ['gherkin-only'])
  assert.deepEqual(await frameworksOf({ ...files, 'src/test/java/Steps.java': inJava }), ['cucumber-jvm'])
})

test("a parse error counts only where the runner has Cucumber's parser", async () => {
  const broken = { 'features/cart.feature': BROKEN, 'features/open.feature': `${feature(['Given a cart'])}\n"""\n` }
  assert.ok(rulesOf(await checked({ ...filesOf('gherkin-only/starter'), ...broken })).includes('parse-error'))
  assert.deepEqual(rulesOf(await checked({ ...broken, 'mix.exs': '{:cabbage, "1"}\n' })), ['unread-runner'])
})

test('a scenario that may be whole to its runner is not called empty', async () => {
  const text = 'Feature: Cart\n  Scenario: Free\n    there is a cart\n  Scenario: Empty\n'
  const report = await checked({ 'features/cart.feature': text, 'package.json': { dependencies: { yadda: '*' } } })
  assert.deepEqual(
    report.findings.filter(({ severity }) => severity !== 'notice').map(({ rule, line }) => [rule, line]),
    [['empty-scenario', 4]],
  )
})

test("Karate's own syntax is no fault, but a misspelt column is", async () => {
  const text = `
    # language: none
    @env=dev qa
    Feature: Users
      Example: see below
      Scenario Outline: From a file
        *\tdef body =
        """{ "name": "<name>" }"""
        * def other =
        """{
        }"""
        Examples:
          | read('users.json') |

      Scenario Outline: Typed
        * match <count> == <amuont>
        Examples:
          | count! | amount |
          | 1      | 1      |
  `
  const report = await checked({ 'users.feature': text })
  assert.deepEqual(rulesOf(report).sort(), ['unknown-placeholder', 'unread-runner'])
  assert.match(brief(report).join('\n'), /users\.feature:15/)
})

test('it can be named for a runner that is not recognised', async () => {
  const config = { 'spec-sync.config.json': { tests: { framework: 'gherkin-only' } } }
  const report = await checked({ ...config, 'features/cart.feature': BROKEN })
  assert.deepEqual([report.conclusion, rulesOf(report)], ['neutral', ['unread-runner']])
})
