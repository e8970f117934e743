import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import fc from 'fast-check'
import { mocha } from '../support/fixtures.js'
import { edit, position, REWORDINGS, spec, spelled, toFeature, toMirror } from '../support/generate.js'
import { project, read } from '../support/project.js'
import { fix } from '../support/source.js'

const RUNS = { seed: 8, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) }

/** Ways to write and save one test. */
const form = fc
  .record({
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    indent: fc.constantFrom('  ', '    ', '\t'),
    quote: fc.constantFrom("'", '"', '`'),
    encoding: fc.constantFrom('utf8', 'utf8 bom', 'utf16le bom'),
  })
  .map(({ lineEnd, indent, quote, encoding }) => (text) => {
    const requote = (_, start, inside) =>
      `${start}${quote}${inside.replace(/\\'/g, "'").replaceAll(quote, `\\${quote}`)}${quote}, (`
    const written = text
      .replace(/^( *(?:it|describe)\()'(.*)', \(/gm, requote)
      .replace(/^( {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
      .replaceAll('\n', lineEnd)
    return Buffer.from(`${encoding.endsWith('bom') ? '\ufeff' : ''}${written}`, encoding.split(' ')[0])
  })

test('a test that has drifted in wording, tags or description is fixed back byte for byte', () =>
  fc.assert(
    fc.asyncProperty(spec, fc.constantFrom(...REWORDINGS), position, form, async (feature, how, where, save) => {
      const original = save(toMirror(spelled(feature)))
      const drifted = save(toMirror(edit(spelled(feature), how, where).edited))
      const cwd = project(mocha(toFeature(feature), drifted))
      assert.ok(!drifted.equals(original))

      const { report } = await fix({ cwd })
      assert.equal(readFileSync(join(cwd, 'test/a.js'), 'latin1'), original.toString('latin1'))
      assert.deepEqual(
        report.findings.map(({ rule }) => rule),
        original.includes(0) ? ['file-encoding'] : [],
      )
      assert.equal(read(cwd, 'features/a.feature'), toFeature(feature))
    }),
    RUNS,
  ))

test('whatever a test lacks is added as a scaffold, once, and no line of it is lost or moved', () =>
  fc.assert(
    fc.asyncProperty(spec, fc.array(fc.boolean(), { minLength: 30, maxLength: 30 }), async (feature, keep) => {
      const whole = spelled(feature)
      const scenarios = whole.scenarios
        .map((each, index) => ({ ...each, steps: each.steps.filter((_, at) => at === 0 || keep[index * 6 + at]) }))
        .filter((_, index) => index === 0 || keep[25 + index])
      const [lacking, complete] = [toMirror({ ...whole, scenarios }), toMirror(whole)]
      const cwd = project(mocha(toFeature(feature), lacking))

      const { report } = await fix({ cwd })
      assert.deepEqual(
        [...new Set(report.findings.map(({ rule }) => rule))],
        lacking === complete ? [] : ['empty-step'],
      )
      const pending = lacking.split('\n')
      for (const line of read(cwd, 'test/a.js').split('\n')) if (line === pending[0]) pending.shift()
      assert.deepEqual(pending, [])
      assert.deepEqual((await fix({ cwd })).files, [])
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  ))
