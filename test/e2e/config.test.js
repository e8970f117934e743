import assert from 'node:assert/strict'
import { test } from 'node:test'
import Ajv from 'ajv'
import { cucumber, defines, MOCHA_CONFIG } from '../support/fixtures.js'
import { cli, project, ROOT, read } from '../support/project.js'

const DRIFT = cucumber(['Given a cart', 'When I pay'], ...defines('a cart'))
const QUIET = { rules: { 'undefined-step': 'notice' } }

test('a config that is refused, or that leaves nothing to check, is exit 2 with no report and no stack', async () => {
  for (const [config, message] of [
    [{ featurs: 'x' }, /spec-sync.config.json: Unknown key "featurs"/],
    ['{\n"tags": }', /Cannot load spec-sync.config.json/],
    [{ tags: '@absent' }, /Nothing to check/],
  ]) {
    const { code, stdout, stderr } = await cli(project({ ...DRIFT, 'spec-sync.config.json': config }))
    assert.deepEqual([code, stdout], [2, ''])
    assert.match(stderr, message)
    assert.doesNotMatch(stderr, /\n\s+at /)
  }
})

test('the JSON Schema accepts what spec-sync does, and refuses a misspelt key', () => {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read(ROOT, 'schema.json')))
  assert.ok(
    validate({
      ...MOCHA_CONFIG,
      ...QUIET,
      specs: { matching: 'path', ignores: { method: 'tag', pattern: '^wip$' } },
      parameterTypes: { color: 'red' },
    }),
  )
  assert.ok(!validate({ rules: { 'undefined-steps': 'off' } }))
  assert.ok(!validate({ specs: { matching: 'titel' } }))
})
