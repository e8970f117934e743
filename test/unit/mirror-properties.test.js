import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { mocha } from '../support/fixtures.js'
import { edit, position, RESTRUCTURINGS, REWORDINGS, spec, spelled, toFeature, toMirror } from '../support/generate.js'
import { checked } from '../support/project.js'

const RUNS = { seed: 20, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) }
const change = fc.constantFrom(...REWORDINGS, ...RESTRUCTURINGS)
const opposite = (rule) => rule.replace(/missing|extra/, (word) => (word === 'extra' ? 'missing' : 'extra'))

async function assertRules(feature, mirror, expected) {
  const texts = [toFeature(feature), toMirror(mirror)]
  const { findings } = await checked(mocha(...texts))
  assert.deepEqual(
    findings.map(({ rule }) => rule),
    expected,
    `${texts.join('\n')}${findings.map(({ message }) => message).join('\n')}`,
  )
}

test('a feature and its mirror give no finding', () =>
  fc.assert(
    fc.asyncProperty(spec, (feature) => assertRules(feature, spelled(feature), [])),
    RUNS,
  ))

test('any one edit of the feature gives one finding', () =>
  fc.assert(
    fc.asyncProperty(spec, change, position, (feature, how, where) => {
      const { edited, rule } = edit(feature, how, where)
      return assertRules(edited, spelled(feature), [rule])
    }),
    RUNS,
  ))

test('any one edit of the test gives one finding', () =>
  fc.assert(
    fc.asyncProperty(spec, change, position, (feature, how, where) => {
      const { edited, rule } = edit(spelled(feature), how, where)
      return assertRules(feature, edited, [opposite(rule)])
    }),
    RUNS,
  ))
