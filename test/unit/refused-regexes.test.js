import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { behat, godog, rust } from '../support/families.js'
import { errorsOf } from '../support/family-tests.js'
import '../support/source.js'

const { compileRegex } = await import('../../src/patterns/regex.ts')

/** Go, ripgrep, Python 3.11, Ruby 3.1 and PHP 8.2 have each been asked about these. A row names those that refuse. */
const LANGUAGES = ['go', 'rust', 'python', 'ruby', 'php']
const ALL = LANGUAGES.join(' ')
const REGEXES = [
  ['a(?!b)', 'go rust'],
  ['(?<=a)b', 'go rust'],
  ['(a)\\1', 'go rust'],
  ['(?>a)', 'go rust'],
  ['a(?#b)', 'go rust'],
  ['a++', 'go'],
  ['a{3,2}', 'go rust python php'],
  ['I have {int} apples', 'rust'],
  ['(?P<n>a)', 'ruby'],
  ['(?<n>a)', 'python'],
  ["(?'n'a)", 'go rust python'],
  ['(?<=a+)b', ALL],
  ['(?<!ab?)c', 'go rust python ruby'],
  ['(?s)a', 'ruby'],
  ['(?x)a', 'go'],
  ['a\\Z', 'go rust'],
  ['\\p{L}', 'python'],
  ['\\u0041', 'go php'],
  ['[z-a]', ALL],
  ['*a', ALL],
  ['a|+', ALL],
  ['\\(?!a\\)', ''],
  ['[(?!*{]', ''],
  ['[\\w-][a-z-9][+--]', ''],
  ['a+?b{1,2}?\\\\h', ''],
]

for (const language of LANGUAGES) {
  const [dialect] = Object.values(await import(`../../src/languages/${language}/regex-dialect.ts`))

  test(`the regexes that ${language} refuses`, () => {
    const isRefused = ([source]) => compileRegex({ syntax: 'regex', source, dialect }).invalid !== undefined
    assert.deepEqual(
      REGEXES.filter(isRefused),
      REGEXES.filter(([, refusers]) => refusers.includes(language)),
    )
  })
}

describe('a refused regex is one finding, and its steps get none', () => {
  const steps = ['Given 3 carts']

  test('in Go', async () => {
    const files = godog(steps, 'ctx.Step(`^(?!0)\\d+ carts$`, carts)')
    assert.deepEqual(await errorsOf(files), ['invalid-pattern cart_test.go:8'])
  })

  test('in Rust', async () => {
    const files = rust(steps, '#[given(regex = r"^(?!0)\\d+ carts$")]', 'fn carts(_: &mut Shop) {}')
    assert.deepEqual(await errorsOf(files), ['invalid-pattern tests/cart.rs:2'])
  })

  test('in PHP', async () => {
    const files = behat(steps, '/** @Given /^(?<!a+)\\d+ carts$/ */', 'public function carts() {}')
    assert.deepEqual(await errorsOf(files), ['invalid-pattern features/bootstrap/FeatureContext.php:5'])
  })
})
