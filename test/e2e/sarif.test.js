import assert from 'node:assert/strict'
import { test } from 'node:test'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { runOnPull } from '../support/action.js'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { GitHub } from '../support/github.js'
import { cli, project, ROOT, read } from '../support/project.js'

const schema = JSON.parse(read(ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'))
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false }))
const STEPS = ['Given a crat', 'When I fly', 'When I fly']
const FILES = cucumber(STEPS, ...defines('a cart', 'no use at all'))

function resultsIn(text) {
  const log = JSON.parse(text)
  assert.ok(ajv.validate({ ...schema, $schema: undefined, id: undefined }, log), ajv.errorsText())
  return log.runs[0].results
}

test('SARIF is valid, and its fingerprints are distinct and survive a move', async () => {
  const fingerprintsOf = async (files) =>
    resultsIn((await cli(project(files), '--format', 'sarif')).stdout).map(
      ({ partialFingerprints }) => partialFingerprints['specSync/v1'],
    )
  const before = await fingerprintsOf(FILES)
  assert.equal(new Set(before).size, before.length)
  assert.deepEqual(
    await fingerprintsOf({
      ...FILES,
      'features/cart.feature': null,
      'features/a b/é.feature': `# moved\n${feature(STEPS)}`,
    }),
    before,
  )
})

test('the sarif-file input writes every finding, with its state against the base', async (t) => {
  const github = await GitHub.start(t, FILES)
  const { workspace } = await runOnPull(
    github,
    github.openPull({ 'features/new #1.feature': feature(['When I swim'], 'New') }),
    { inputs: { 'sarif-file': 'out/specs.sarif' } },
  )
  const results = resultsIn(read(workspace, 'out/specs.sarif'))
  const added = results.filter(({ baselineState }) => baselineState === 'new')
  assert.deepEqual(
    added.map(({ locations }) => locations[0].physicalLocation),
    [
      {
        artifactLocation: { uri: 'features/new%20%231.feature', uriBaseId: '%SRCROOT%' },
        region: { startLine: 3, startColumn: 5, endLine: 3, endColumn: 16 },
      },
    ],
  )
  assert.ok(results.length > 3)
})
