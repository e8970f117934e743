import assert from 'node:assert/strict'
import { test } from 'node:test'
import { CucumberExpression, ParameterTypeRegistry } from '@cucumber/cucumber-expressions'
import fc from 'fast-check'
import { importSource } from '../support/source.js'

const { quoteString, unescapeString } = await importSource('syntax/strings.ts')
const { argumentsOf } = await importSource('patterns/arguments.ts')
const { compilePattern } = await importSource('patterns/compile.ts')
const { whyNoMatch } = await importSource('patterns/mismatch.ts')
const { ParameterTypes } = await importSource('patterns/parameter-types.ts')
const { PatternIndex } = await importSource('patterns/pattern-index.ts')
const { suggestExpression } = await importSource('patterns/suggest.ts')
const { decode, encode } = await importSource('workspace/encoding.ts')

/** For a longer run: FUZZ_RUNS=100000 FUZZ_SEED=2 node --test test/fuzz.test.js */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 2000) }
const types = new ParameterTypes([])
const joined = (parts, maxLength = 8) => fc.array(fc.constantFrom(...parts), { maxLength }).map((list) => list.join(''))
const DIALECTS = await Promise.all(
  ['python', 'java', 'ruby', 'go', 'c-sharp', 'php', 'rust'].map(
    async (language) => Object.values(await importSource(`languages/${language}/regex-dialect.ts`))[0],
  ),
)

const text = joined(['a', 'b', 'B', ' ', ' ', '1', '-2', '.5', '"a b"', "'", 'é', '注', '/', '\\', '(', '{', '$'], 6)
const noise = joined([
  ...'ab 1é()[]{}|*+?^$.\\/-:<>=!#&,\'"\0'.split(''),
  '(?',
  '(?P<n>',
  '(?i)',
  '(?x)',
  '\\p{L}',
  '\\Q',
  '\\d',
  '\\1',
  '\\x{110000}',
  '[:alpha:]',
  '{2,1}',
  '{int}',
  '{n:d}',
  ':n',
  '\ud800',
])

test('no pattern of any syntax makes a translator throw, and the index agrees with its regex', () => {
  const form = fc.oneof(
    fc.record({ syntax: fc.constant('regex'), dialect: fc.constantFrom(undefined, ...DIALECTS) }),
    fc.record({ syntax: fc.constantFrom('expression', 'parse', 'turnip', 'literal', 'parkin', 'vitest-cucumber') }),
  )
  const source = fc.oneof(
    noise,
    text,
    fc.tuple(noise, noise).map((pieces) => ({ kind: 'partial', pieces })),
  )
  fc.assert(
    fc.property(form, source, text, (kind, written, step) => {
      const pattern = { ...kind, source: written }
      const compiled = compilePattern(pattern, types)
      for (const each of [step, String(written)]) {
        const isMatch = compiled.regex.test(each)
        assert.equal(new PatternIndex([compiled], (same) => same).matching(each).length, Number(isMatch))
        if (isMatch) for (const argument of argumentsOf(pattern, compiled, each)) argument.value()
        else assert.match(whyNoMatch(pattern, compiled.regex, each), /\.$/)
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 3 },
  )
})

test('a regex that means the same in every language still does after translation', () => {
  const { regex } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', ' ', '\\d', '\\s', '.', '[ab]', '[^a]', '[a-c1]', '\\.', '\\$', '/'),
      tie('regex').map((inner) => `(${inner})`),
      tie('regex').map((inner) => `(?:${inner}|b)`),
    ),
    regex: fc
      .array(fc.tuple(tie('atom'), fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{1,2}')), {
        minLength: 1,
        maxLength: 3,
      })
      .map((parts) => parts.flat().join('')),
  }))
  fc.assert(
    fc.property(
      regex,
      fc.constantFrom(...DIALECTS),
      fc.constantFrom('', 'i'),
      joined([...'abAB1 .$/'], 4),
      (source, dialect, flags, step) => {
        const compiled = compilePattern({ syntax: 'regex', source, dialect, flags, anchor: 'whole' }, types)
        assert.deepEqual(
          [compiled.regex.test(step), compiled.doubt, compiled.invalid],
          [new RegExp(`^(?:${source})$`, flags).test(step), undefined, undefined],
        )
      },
    ),
    RUNS,
  )
})

test("a plain expression matches what Cucumber's own does, and a suggested one matches its step", () => {
  const registry = new ParameterTypeRegistry()
  fc.assert(
    fc.property(joined(['a', ' ', '1', '{int}', '{float}', '{word}', '{string}'], 4), text, (source, step) => {
      const index = new PatternIndex([source], () => compilePattern({ syntax: 'expression', source }, types))
      assert.equal(index.matching(step).length > 0, new CucumberExpression(source, registry).match(step) !== null)
      assert.ok(new CucumberExpression(suggestExpression(step, types).expression, registry).match(step))
    }),
    RUNS,
  )
})

test('any bytes are refused with a cause, or decoded so that they can be written back the same', () => {
  const start = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf], [0x61, 0, 0x62, 0])
  fc.assert(
    fc.property(start, fc.uint8Array({ maxLength: 12 }), (first, rest) => {
      const bytes = Buffer.from([...first, ...rest])
      let decoded
      try {
        decoded = decode(bytes)
      } catch (error) {
        return assert.match(error.message, /binary|half a character/)
      }
      assert.deepEqual(encode(decoded), bytes)
    }),
    RUNS,
  )
})

test('a quoted string is read back, by JavaScript and by spec-sync, as what was quoted', () => {
  fc.assert(
    fc.property(joined([...'a\\\'"`${}\n\r\u2028u0x']), fc.constantFrom("'", '"', '`'), (value, quote) => {
      const written = quoteString(value, quote)
      assert.deepEqual([new Function(`return ${written}`)(), unescapeString(written.slice(1, -1))], [value, value])
    }),
    RUNS,
  )
})
