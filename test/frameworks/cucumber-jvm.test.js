import assert from 'node:assert/strict'
import { test } from 'node:test'
import { java, kotlin, verdicts } from '../support/families.js'
import {
  definitionsOf,
  edited,
  errorsOf,
  frameworksOf,
  ONE_AND_TWO,
  savedOnWindows,
  testMatching,
  testSetUps,
} from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { brief, checked, project, read } from '../support/project.js'
import { fix } from '../support/source.js'

const raw = String.raw

testMatching('cucumber-jvm matches steps in Java', java, [
  [
    'anchors tell a regex from an expression',
    ['Given 3 carts', 'When 4 pears', 'Given x pears'],
    '..U',
    '@Given("{int} cart(s)") public void a(int n) {}',
    raw`@Given("^(\\d+) pears$") public void b(int n) {}`,
  ],
  [
    'a type takes the name of its method',
    ['Given a red cart', 'Given a pink cart'],
    '.U',
    '@ParameterType("red|blue") public String colour(String s) { return s; }',
    '@Given("a {colour} cart") public void a(String c) {}',
  ],
  [
    'annotations repeat, and constants are folded',
    ['Given a cart', 'Given a basket', 'Given a box'],
    '..U',
    'static final String A = "a ";',
    '@Given(A + "cart") @Given(A + "basket") public void a() {}',
  ],
  [
    'a flag holds from where it stands',
    ['Given a CART', 'Given A cart'],
    '.U',
    '@Given("^a (?i)cart$") public void a() {}',
  ],
  [
    raw`\Q quotes, and \p{Alpha} is ASCII`,
    ['Given a.b x', 'Given axb x', 'Given a.b é'],
    '.UU',
    raw`@Given("^\\Qa.b\\E \\p{Alpha}$") public void a() {}`,
  ],
  [
    'two matches are ambiguous',
    ['Given a cart'],
    'A',
    '@Given("a cart") public void a() {}',
    '@When("a {word}") public void b(String s) {}',
  ],
])

testMatching('cucumber-jvm matches steps in Kotlin', kotlin, [
  [
    'lambdas, templates and raw strings',
    ['Given a cart', 'Given 3 pears', 'Given a box'],
    '..U',
    'val thing = "cart"',
    'Given("a $thing") { }',
    raw`When("""^(\d+) pears$""") { n: Int -> }`,
  ],
])

const ONE = '@Given("one") public void a() {}'
const STEPS_FILE = 'src/test/java/shop/Steps.java'
const RUNNER_FILE = 'src/test/java/shop/RunTest.java'
const RUNNER_CLASS = filesOf('cucumber-jvm/runner-class')
const PROPERTIES = filesOf('cucumber-jvm/properties')

testSetUps('cucumber-jvm', {
  'a path among the glue packages': {
    ...java(ONE_AND_TWO, ONE),
    'src/test/resources/cucumber.properties': 'cucumber.glue=shop,hooks,src/test/java/shop\n',
  },
  'glue in a properties file, among comments': PROPERTIES,
  'a properties file from Windows': savedOnWindows(PROPERTIES, 'src/test/resources/junit-platform.properties'),
  'glue in a pom, among comments': 'cucumber-jvm/pom-properties',
  'a pom from Windows': savedOnWindows(filesOf('cucumber-jvm/pom-properties'), 'pom.xml'),
  'glue in a Gradle script, among comments': 'cucumber-jvm/gradle-properties',
  'one module as a dependency, and another in a comment': 'cucumber-jvm/modules',
  "a runner class's own package": RUNNER_CLASS,
  'a comment inside @RunWith': edited(RUNNER_CLASS, RUNNER_FILE, '(Cucumber', '(/* ours */ Cucumber'),
  'a package in a comment': edited(PROPERTIES, STEPS_FILE, 'package shop', '/*\npackage other;\n*/\npackage shop'),
  'the old package in a string': java(
    ONE_AND_TWO,
    'String old = "cucumber.api.java";',
    '@Given("one(2)") public void a() {}',
  ),
})

test("the lambda package in a comment does not make another object's call a definition", async () => {
  const files = java(ONE_AND_TWO, ONE, '// io.cucumber.java8.En', 'Steps() { bdd.Given("two", () -> {}); }')
  assert.equal(verdicts(await checked(files), ONE_AND_TWO), '.?')
})

test('a comment or a title does not make a suite of another engine a runner', async () => {
  const suite =
    'package other;\n// Cucumber runs elsewhere.\n@Suite @SuiteDisplayName("No Cucumber")\nclass AllTest {}\n'
  assert.deepEqual(await frameworksOf({ ...RUNNER_CLASS, 'src/test/java/other/AllTest.java': suite }), ['cucumber-jvm'])
})

test('a suite that names the engine only in a string is a runner', async () => {
  const suite =
    'package shop;\n@Suite @IncludeEngines("cucumber")\n@ConfigurationParameter(key = GLUE_PROPERTY_NAME, value = "other")\nclass RunTest {}\n'
  assert.equal(verdicts(await checked({ ...RUNNER_CLASS, [RUNNER_FILE]: suite }), ONE_AND_TWO), 'U.')
})

test('a comment does not make a JUnit test into glue', async () => {
  const files = edited(
    filesOf('junit/starter'),
    'src/test/java/shop/CartTest.java',
    'import ',
    '// import io.cucumber.java.en.Given;\nimport ',
  )
  assert.deepEqual(await frameworksOf(files), ['junit'])
  assert.deepEqual(await frameworksOf(files, { tests: ['src/**/*.java'] }), ['junit'])
})

test('cucumber-jvm reads only the glue packages', async () => {
  const files = {
    ...java(['Given a cart', 'Given a box'], '@Given(shop.words.Words.CART) public void a() {}'),
    'src/test/java/shop/words/Words.java':
      'package shop.words;\npublic class Words { public static final String CART = "a cart"; }',
    'src/test/java/other/More.java':
      'package other;\nimport io.cucumber.java.en.Given;\npublic class More { @Given("a box") public void b() {} }',
    'src/test/resources/junit-platform.properties': 'cucumber.glue=shop\n',
  }
  assert.deepEqual(await errorsOf(files), ['undefined-step src/test/resources/features/cart.feature:4'])
})

for (const [absent, expected] of [
  ['org.shop.steps.gone', '.U'],
  ['com.vendor.steps.http', '.?'],
]) {
  test(`with the absent glue package ${absent}, the verdicts are ${expected}`, async () => {
    const steps = ['Given a cart', 'Given a box']
    const files = {
      ...java(steps),
      'src/test/java/org/shop/steps/cart/Cart.java':
        'package org.shop.steps.cart;\nimport io.cucumber.java.en.Given;\npublic class Cart { @Given("a cart") public void a() {} }',
      'src/test/resources/cucumber.properties': `cucumber.glue=org.shop.steps.cart,${absent}\n`,
    }
    assert.equal(verdicts(await checked(files), steps), expected)
  })
}

test('a glue package that is gone is pointed out', async () => {
  const { findings } = await checked({
    ...java(['Given a cart'], '@Given("a cart") public void cart() {}'),
    'src/test/resources/cucumber.properties': 'cucumber.glue=shop,till\n',
  })
  assert.deepEqual(brief({ findings }), ['empty-selection src/test/resources/cucumber.properties:1'])
  assert.match(findings[0].message, /^The glue package till selects nothing/)
})

test('a library from the same foundation does not explain a glue package that is gone', async () => {
  const steps = ['Given a cart', 'Given a box']
  const withLibrary = (group) => ({
    ...java(steps),
    'pom.xml': `<project><dependencies><dependency><groupId>${group}</groupId><artifactId>server</artifactId></dependency></dependencies></project>`,
    'src/test/java/org/eclipse/shop/cart/Cart.java':
      'package org.eclipse.shop.cart;\nimport io.cucumber.java.en.Given;\npublic class Cart { @Given("a cart") public void a() {} }',
    'src/test/resources/cucumber.properties': 'cucumber.glue=org.eclipse.shop.cart,org.eclipse.shop.till.steps\n',
  })

  assert.equal(verdicts(await checked(withLibrary('org.eclipse.jetty')), steps), '.U')
  assert.equal(verdicts(await checked(withLibrary('org.eclipse.shop')), steps), '.?')
})

test("another module's tests may not be on the classpath, so they make no step ambiguous", async () => {
  const files = filesOf('cucumber-jvm/borrowed-tests')
  assert.deepEqual(await errorsOf(files), [])

  const { 'core/src/test/java/shop/CoreSteps.java': coreSteps, ...others } = files
  assert.deepEqual(await errorsOf({ ...others, 'core/src/main/java/shop/CoreSteps.java': coreSteps }), [
    'ambiguous-step app/src/test/resources/features/cart.feature:3',
  ])
})

test('a pom that does not parse is reported, and hides no module', async () => {
  const files = edited(filesOf('cucumber-jvm/modules'), 'app/pom.xml', '</dependencies>', '</dependency>')
  assert.deepEqual(await errorsOf(files), ['parse-error app/pom.xml:7'])
})

test('a pom that does not parse is left alone outside the classpath', async () => {
  const files = { ...filesOf('cucumber-jvm/starter'), 'template/pom.xml': '<project>' }
  assert.deepEqual(await errorsOf(files), [])
})

test('fix adds an import that only a comment has', async () => {
  const files = edited(
    { ...PROPERTIES, 'src/test/resources/features/cart.feature': feature(['Given one', 'When I pay']) },
    STEPS_FILE,
    'public class',
    '/*\nimport io.cucumber.java.en.When;\n*/\npublic class',
  )
  const cwd = project(files)
  await fix({ cwd })
  assert.match(read(cwd, STEPS_FILE), /en\.Given;\nimport io\.cucumber\.java\.en\.When;/)
})

test('annotations and lambdas have their pattern and their function, in Java and Kotlin', async () => {
  assert.deepEqual(await definitionsOf(filesOf('cucumber-jvm/handlers')), [
    ['@Given("a cart")', '"a cart"', 6, 'count: int, ...more: String'],
    ['@When(value = "^I take (.+) carts$")', '"^I take (.+) carts$"', 6, 'count: int, ...more: String'],
    ['Then("I pay {int}", (Integer sum) -> {})', '"I pay {int}"', 7, 'sum: Integer'],
    ['Then("I get {int}") { change: Int -> }', '"I get {int}"', 8, 'change: Int'],
    ['@When("I leave {word}")', '"I leave {word}"', 11, 'door: String'],
  ])
})

test('a malformed escape stops Cucumber, but not the JUnit Platform, which keeps the entries above it', async () => {
  const withProperties = (name) => ({
    ...filesOf('cucumber-jvm/starter'),
    'src/test/resources/features/later.feature': `@wip\n${feature(['Given nothing'], 'Later')}`,
    [`src/test/resources/${name}`]: 'cucumber.filter.tags=not @wip\nreports=C:\\users\\me\n',
  })

  assert.deepEqual(await errorsOf(withProperties('junit-platform.properties')), [])
  assert.deepEqual(await errorsOf(withProperties('cucumber.properties')), [
    'parse-error src/test/resources/cucumber.properties:2',
  ])
})

test('an annotated Kotlin function outside any class counts', async () => {
  const report = await checked({
    'src/test/resources/cart.feature': 'Feature: Cart\n  Scenario: Buying\n    Given 1 cup\n    Given two\n',
    'src/test/kotlin/Types.kt':
      'import io.cucumber.java.ParameterType\n\n@ParameterType("1|2")\nfun few(count: String) = count\n\n@ParameterType("cup|mug")\nfun dish(name: String) = name\n\nfun last() {}\n',
    'src/test/kotlin/Steps.kt':
      'import io.cucumber.java.en.Given\n\nclass Steps {\n  @Given("{few} {dish}")\n  fun one(count: String, dish: String) {}\n}\n',
  })
  assert.deepEqual(brief(report), ['undefined-step src/test/resources/cart.feature:4'])
})

test('beside a module that runs, one with neither a start nor a step is not checked', async () => {
  const feature = 'Feature: Cart\n  Scenario: Buying\n    Given one\n'
  const steps = (body) => `import io.cucumber.java.*;\nimport io.cucumber.java.en.*;\npublic class Steps { ${body} }\n`
  const files = {
    'shop/build.gradle': '',
    'shop/src/test/resources/cart.feature': feature,
    'shop/src/test/java/Steps.java': steps('@Given("one") public void one() {}'),
    'shop/src/test/java/RunTest.java':
      'import io.cucumber.junit.*;\n@org.junit.runner.RunWith(Cucumber.class)\n@CucumberOptions(features = "src/test/resources")\npublic class RunTest {}\n',
    'plans/build.gradle': '',
    'plans/src/test/resources/plan.feature': feature,
  }
  const withGlue = async (body) => brief(await checked({ ...files, 'plans/src/test/java/Steps.java': steps(body) }))

  assert.deepEqual(await withGlue('@Before public void start() {}'), [
    'unchecked-features plans/src/test/resources/plan.feature:1',
  ])
  assert.ok(
    (await withGlue('@Given("other") public void other() {}')).includes(
      'undefined-step plans/src/test/resources/plan.feature:3',
    ),
  )
})
