import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { checked, findingsOf, project, read } from '../support/project.js'
import { fix } from '../support/source.js'

testShop('junit')

const java = (body, head = '/** Cart */ class CartTest') => ({
  'a.feature': feature(['When I pay']),
  'CartTest.java': `${head} {\n${body}\n}\n`,
})

test('JUnit 3, 4 and 5, inherited tests, constants from other files, and what does not run', async () => {
  const body = '() {\n// ### When I pay\npay();\n}'
  assert.deepEqual(
    await findingsOf(
      java(
        `/** Buying */ public void testBuying${body}\n/** Helps. */ public void help() {}`,
        '/** Cart */ public class CartTest extends TestCase',
      ),
    ),
    [],
  )
  assert.deepEqual(
    await findingsOf(
      java(
        `/**\n * Buying\n * @throws Exception\n */ @org.junit.Test(timeout = 5) public void buys${body}\npublic void testNotAnnotated() {}`,
      ),
    ),
    [],
  )
  assert.deepEqual(
    await findingsOf({
      ...java(
        `@Test @DisplayName(Titles.BUY + "ing") void buys${body}`,
        'import shop.Titles; /** Cart */ class CartTest',
      ),
      'shop/Titles.java': 'package shop; interface Titles { String BUY = "Buy"; }',
    }),
    [],
  )
  assert.deepEqual(
    await findingsOf({
      ...java('', '@DisplayName("Cart") class CartTest extends Base'),
      'Base.java': `abstract class Base { /** Buying */ @Test void buys${body} }`,
    }),
    [],
  )
  for (const annotation of ['@Disabled("later")', '@Ignore']) {
    assert.deepEqual(await findingsOf(java(`/** Buying */ @Test ${annotation} void buys${body}`)), [
      'skipped-test CartTest.java:2',
    ])
  }
  assert.deepEqual(await findingsOf(java(`/** Buying */ @Test void buys${body.replace('pay();', 'pay()')}`)), [
    'parse-error CartTest.java:4',
    'unverified-step a.feature:1',
  ])
})

test('JUnit 5: names as titles, composed annotations, default methods, and the rows of a parameterized test', async () => {
  const body = '() {\n// ### When I pay\npay();\n}'
  assert.deepEqual(await findingsOf(java(`@AcceptanceTest void testBuying${body}`, 'class CartTest')), [])
  assert.deepEqual(
    await findingsOf({
      ...java('', '@DisplayName("Cart") class CartTest implements Contract'),
      'Contract.java': `interface Contract { @Test default void buying${body} }`,
    }),
    [],
  )
  const outline = {
    'a.feature':
      'Feature: Cart\n  Scenario Outline: Buy <n>\n    When I pay\n    Examples:\n      | n |\n      | 1 |\n      | 2 |\n',
  }
  const rows = (values) =>
    findingsOf({
      ...java(`@ParameterizedTest(name = "Buy {0}") @ValueSource(ints = {${values}}) void go${body}`),
      ...outline,
    })
  assert.deepEqual([await rows('1, 2'), await rows('1')], [[], ['missing-scenario a.feature:2']])
})

const TEST_FILE = 'src/test/java/shop/CartTest.java'
const JUNIT_3 = filesOf('junit/starter-3')

test('an annotation or a title in a comment or a string makes no suite', async () => {
  for (const files of [
    java('// @Test\nvoid buys() {\n// ### When I pay\npay();\n}', 'class Cart'),
    java('// @Test\nvoid buys() {}'),
    java('// @DisplayName("Cart")\n@Test void adds() {}', 'class SumTest'),
    java('String doc = "/** Cart */";\n@Test void adds() {}', 'class SumTest'),
  ]) {
    await assert.rejects(checked(files), /no tests or step definitions/, files['CartTest.java'])
  }
})

test('a title alone makes a suite, from an annotation or a doc comment', async () => {
  for (const head of ['@DisplayName("Cart") class Shop', '/** Cart */ class Shop']) {
    const { suites } = await checked(java('@Test void buying() {}', head))
    assert.deepEqual(
      suites.map(({ framework }) => framework),
      ['junit'],
      head,
    )
  }
})

test('a comment that names JUnit 4 does not hide the tests of JUnit 3', async () => {
  const files = edited(JUNIT_3, TEST_FILE, 'extends TestCase {', 'extends ShopCase { // It is not yet on org.junit.')
  assert.deepEqual(await findingsOf(files), [])
})

test('a comment does not make a helper class a test', async () => {
  const helper = '\n/** Makes carts. */\nclass Carts /* For each Test. */ {}\n'
  const report = await checked({ ...JUNIT_3, [TEST_FILE]: JUNIT_3[TEST_FILE] + helper })
  assert.deepEqual([report.findings, report.summary], [[], (await checked(JUNIT_3)).summary])
})

test('fix takes the version and the way of tagging from the code, and not from a comment', async () => {
  const files = edited(
    JUNIT_3,
    TEST_FILE,
    'import ',
    '// With org.junit.jupiter.api, we could use @Tag("fast").\nimport ',
  )
  const tagged = 'Feature: Cart\n  @card\n  Scenario: Buying\n    Given a cart\n  Scenario: Leaving\n    When I go\n'
  const cwd = project({ ...files, 'features/cart.feature': tagged })
  await fix({ cwd })

  const text = read(cwd, TEST_FILE)
  assert.match(text, /\/\/ ### @card\n/)
  assert.match(text, /\/\/ ### Leaving\n {4}public void testLeaving\(\)/)
})

test('classes that inherit in a circle are each read once', async () => {
  const files = edited(JUNIT_3, TEST_FILE, 'extends TestCase', 'extends Base')
  assert.deepEqual(
    await findingsOf({
      ...files,
      'src/test/java/shop/Base.java': 'package shop;\nabstract class Base extends CartTest {}\n',
    }),
    [],
  )
})

const kotlin = (members) => ({
  'a.feature': feature(['When I pay']),
  'src/test/kotlin/CartTest.kt': `import org.junit.jupiter.api.*\n\nclass CartTest {\n${members}\n}\n`,
})
const KOTLIN_BODY = '() {\n        // ### When I pay\n        pay()\n    }'

test('in Kotlin, a title is a name in backticks or a display name, and what does not run is told', async () => {
  const nested = `@Nested\ninner class Paid {\n@Test fun \`Buying\`() = runTest {\n// ### When I pay\npay()\n}\n}`
  assert.deepEqual(await findingsOf(kotlin(`    @Test\n    fun \`Buying\`${KOTLIN_BODY}`)), [])
  assert.deepEqual(await findingsOf(kotlin(`    @Test\n    @DisplayName("Buying")\n    fun buys${KOTLIN_BODY}`)), [])
  assert.deepEqual(await findingsOf(kotlin(nested)), [])

  for (const head of ['@Test @Disabled fun', '@Test private fun']) {
    const findings = await findingsOf(kotlin(`    ${head} \`Buying\`${KOTLIN_BODY}`))
    assert.deepEqual(findings, ['skipped-test src/test/kotlin/CartTest.kt:4'])
  }
  const reworded = kotlin(`    @Test\n    fun \`Buying\`${KOTLIN_BODY.replace('I pay', 'I pray')}`)
  assert.deepEqual(await findingsOf(reworded), ['step-mismatch src/test/kotlin/CartTest.kt:6'])
})

test('beside a test in Kotlin, fix writes Kotlin', async () => {
  const cwd = project({
    ...kotlin(`    @Test\n    fun \`Buying\`${KOTLIN_BODY}`),
    'a.feature': `${feature(['When I pay', 'Then I leave'])}  Scenario: Paying $sum\n    When I pay\n`,
    'b.feature': feature(['When I pay'], 'Till'),
  })
  await fix({ cwd })

  const changed = read(cwd, 'src/test/kotlin/CartTest.kt')
  assert.match(changed, /### Then I leave\n +error\(/)
  assert.match(changed, /@DisplayName\("Paying \\\$sum"\)\n +@Test\n +fun testPayingSum\(\) \{/)
  assert.match(
    read(cwd, 'src/test/kotlin/BTest.kt'),
    /^import org\.junit\.jupiter\.api\.Test\n[^;]*fun testBuying[^;]*$/m,
  )
})
