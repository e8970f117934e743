import assert from 'node:assert/strict'
import { test } from 'node:test'
import { feature } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { findingsOf } from '../support/project.js'

testShop('junit')
testShop('ocmock')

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

test('XCTest: a category belongs to its class, and what is under #if 0 does not run', async () => {
  const method = '// ### Buying\n- (void)testBuys {\n// ### When I pay\n[self pay];\n}'
  const objc = (text) =>
    findingsOf({
      'a.feature': feature(['When I pay']),
      'A.m': `// ### Cart\n@implementation A {\n id _bank; /* A mock. */\n}\n@end\n@implementation A (More)\n${text}\n@end\n`,
    })
  assert.deepEqual([await objc(method), await objc(`#if 0\n${method}\n#endif`)], [[], ['skipped-test A.m:8']])
})
