/** One feature, mirrored in the idiom of each framework. */

export const SHOP_FEATURE = `@shop
Feature: Shop
  The shop sells cups.

  @card
  Scenario: Paying
    Given a cart
    When I pay
    Then I get a receipt

  Scenario Outline: Buying <n> cups
    When I buy <n> cups
    Examples:
      | n |
      | 1 |
      | 2 |

  Rule: Refunds
    Scenario: Returning
      When I return a cup
`

const PAYING = `// ### Given a cart
          prepare();
          // ### When I pay
          act();
          // ### Then I get a receipt
          verify();`
const buying = (n) => `// ### When I buy ${n} cups
          act();`
const RETURNING = `// ### When I return a cup
          act();`
const HELPERS = 'function prepare() {}\n      function act() {}\n      function verify() {}'

const script = ({ imports = "'use strict'", group = 'describe', it = 'it', head = '() =>', outline }) => `
      ${imports}
      // ### @shop
      ${group}('Shop', ${head} {
        /* The shop sells cups. */

        // ### @card
        ${it}('Paying', ${head} {
          ${PAYING}
        })
        ${outline}
        ${group}('Rule: Refunds', ${head} {
          ${it}('Returning', ${head} {
          ${RETURNING}
          })
        })
      })
      ${HELPERS}`

const each = (call) => `${call} => {
          ${buying('<n>')}
        })`

/** `run` is the real runner's file and arguments; `report` makes it write junit.xml. */
export const SHOP_PROJECTS = {
  mocha: {
    files: { 'package.json': { devDependencies: { mocha: '*' } } },
    file: 'test/shop.js',
    source: script({
      head: 'function ()',
      outline: [1, 2]
        .map((n) => `it('Buying ${n} cups', function () {\n          ${buying(n)}\n        })`)
        .join('\n        '),
    }),
    run: ['mocha/bin/mocha.js'],
    report: ['--reporter', 'mocha-junit-reporter', '--reporter-options', 'mochaFile=junit.xml'],
  },
  jest: {
    files: { 'package.json': { devDependencies: { jest: '*' } } },
    file: 'shop.test.js',
    source: script({ it: 'test', outline: each("test.each([[1], [2]])('Buying %i cups', (n)") }),
    run: ['jest/bin/jest.js', '--no-watchman', '--no-cache'],
    report: ['--reporters=jest-junit'],
  },
  vitest: {
    files: { 'package.json': { type: 'module' } },
    file: 'shop.test.tsx',
    source: `${script({ imports: "/** @jsxRuntime classic */ import { describe, it } from 'vitest'", head: 'async (): Promise<void> =>', outline: each("it.each<{ n: number }>([{ n: 1 }, { n: 2 }])('Buying $n cups', ({ n })") })}\n      const view = <T,>(item: T) => <p>{item}</p>`,
    run: ['vitest/vitest.mjs', 'run', '--no-color', '--no-cache'],
    report: ['--reporter=junit', '--outputFile=junit.xml'],
  },
  'node-test': {
    files: { 'package.json': { type: 'module' } },
    file: 'shop.test.js',
    source: script({
      imports: "import { suite, test } from 'node:test'",
      group: 'suite',
      it: 'test',
      outline: each('for (const n of [1, 2]) test(`Buying ${n} cups`, { timeout: 9000 }, ()'),
    }),
    run: ['--test'],
    report: ['--test-reporter=junit', '--test-reporter-destination=junit.xml'],
  },
  playwright: {
    files: {},
    file: 'e2e/shop.spec.ts',
    source: script({
      imports: "import { test as base } from '@playwright/test'; const test = base.extend({})",
      group: 'test.describe',
      it: 'test',
      outline: each('for (const n of [1, 2]) test(`Buying ${n} cups`, async ({ page })'),
    }).replace("// ### @card\n        test('Paying',", "test('Paying', { tag: '@card' },"),
  },
  junit: {
    files: { 'pom.xml': '<project/>' },
    file: 'src/test/java/shop/StoreTest.java',
    source: `
      package shop;

      import org.junit.jupiter.api.*;

      @Tag("shop")
      @DisplayName("Shop")
      class StoreTest {
        /** The shop sells cups. */

        /** Paying */
        @Test @Tag("card")
        void pays() {
          ${PAYING}
        }

        @ParameterizedTest @ValueSource(ints = {1, 2})
        @DisplayName("Buying <n> cups")
        void buys(int n) {
          ${buying('<n>')}
        }

        @Nested @DisplayName("Refunds")
        class Refunds {
          @Test @DisplayName("Returning")
          void returns() {
          ${RETURNING}
          }
        }
      }`,
  },
  ocmock: {
    files: {},
    file: 'Tests/StoreTests.m',
    source: `
      #import <OCMock/OCMock.h>

      @interface StoreTests : XCTestCase
      @end

      // ### @shop
      // ### Shop
      @implementation StoreTests
      /* The shop sells cups. */

      - (void)setUp { OCMStub([self.bank charge:[OCMArg any]]).andReturn(@YES); }

      // ### @card
      // ### Paying
      - (void)testPays {
          ${PAYING}
      }
      ${[1, 2].map((n) => `// ### Buying ${n} cups\n      - (void)testBuys${n} {\n          ${buying(n)}\n      }`).join('\n      ')}
      #pragma mark - Refunds
      // ### Returning
      - (void)testReturns {
          ${RETURNING}
      }
      @end`,
  },
}
