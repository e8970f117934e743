import assert from 'node:assert/strict'
import { test } from 'node:test'
import { edited } from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { testShop } from '../support/mirror-shop.js'
import { checked, findingsOf } from '../support/project.js'

testShop('ocmock')

test('XCTest: a category belongs to its class, and what is under #if 0 does not run', async () => {
  const method = '// ### Buying\n- (void)testBuys {\n// ### When I pay\n[self pay];\n}'
  const objc = (text) =>
    findingsOf({
      'a.feature': feature(['When I pay']),
      'A.m': `// ### Cart\n@implementation A {\n id _bank; /* A mock. */\n}\n@end\n@implementation A (More)\n${text}\n@end\n`,
    })
  assert.deepEqual([await objc(method), await objc(`#if 0\n${method}\n#endif`)], [[], ['skipped-test A.m:8']])
})

const STARTER = filesOf('ocmock/starter')
const TEST_FILE = 'Tests/CartTests.m'

test('an @implementation in a comment makes no suite', async () => {
  const files = { ...STARTER, [TEST_FILE]: '// @implementation Cart\nvoid buy() {\n// ### Given a cart\nact();\n}\n' }
  await assert.rejects(checked(files), /no tests or step definitions/)
})

test('XCTSkip skips a test only as code', async () => {
  const withLine = (line) => edited(STARTER, TEST_FILE, 'act();', `act();\n    ${line}`)
  assert.deepEqual(await findingsOf(withLine('XCTSkip(@"later");')), [`skipped-test ${TEST_FILE}:3`])
  assert.deepEqual(await findingsOf(withLine('// XCTSkip(@"later");')), [])
})
