// A fault of spec-sync itself is exit 2 with a message that says so, and never a finding in the user's files.
import assert from 'node:assert/strict'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { fixture } from '../support/fixtures.js'
import { node, project, ROOT, write } from '../support/project.js'

/** Copies dist/, with some files replaced or, for `null`, deleted. */
function damaged(files) {
  const folder = project()
  cpSync(join(ROOT, 'dist'), folder, { recursive: true })
  return write(folder, files)
}

function assertOwnFault({ code, stdout, stderr }, message) {
  assert.deepEqual([code, stdout], [2, ''], stderr)
  assert.match(stderr, message)
}

describe('a damaged installation', () => {
  const NEEDED = {
    'bundle.js': () => fixture('cucumber-js/starter'),
    'parsers/babel.cjs': () => fixture('cucumber-js/starter'),
    'parsers/yaml.cjs': () => write(fixture('cucumber-js/starter'), { 'spec-sync.config.yaml': 'failOn: error' }),
    'parsers/web-tree-sitter.cjs': () => fixture('behave/starter'),
    'parsers/web-tree-sitter.wasm': () => fixture('behave/starter'),
    'parsers/python.wasm.br': () => fixture('behave/starter'),
  }
  for (const [file, createProject] of Object.entries(NEEDED)) {
    test(`${file} is missing, empty or cut short`, async () => {
      const half = readFileSync(join(ROOT, 'dist', file)).subarray(0, 2000)
      for (const content of [null, '', half]) {
        const result = await node([join(damaged({ [file]: content }), 'cli.js'), 'check'], { cwd: createProject() })
        assertOwnFault(result, /The installation of spec-sync is damaged/)
      }
    })
  }

  test('the parts that are loaded on demand are missing', async () => {
    const parts = readdirSync(join(ROOT, 'dist')).filter((name) => /.\.index\.js$/.test(name))
    const dist = damaged(Object.fromEntries(parts.map((name) => [name, null])))
    assertOwnFault(await node([join(dist, 'cli.js'), 'check'], { cwd: fixture('mocha/starter') }), /is damaged/)

    const action = await node([join(dist, 'action.js')], { cwd: dist })
    assert.equal(action.code, 2)
    assert.match(action.stdout, /^::error::The installation of spec-sync is damaged/)
  })
})

describe('an internal exception', () => {
  test('in a parser of source is no syntax error', async () => {
    const dist = damaged({})
    writeFileSync(join(dist, 'parsers/babel.cjs'), 'exports.parse = () => undefined.program')
    const result = await node([join(dist, 'cli.js'), 'check'], { cwd: fixture('cucumber-js/starter') })
    assertOwnFault(result, /Internal error: .* This is a fault in spec-sync, not in your project/)
  })

  test("in Gherkin's parser is no error in a feature", async () => {
    const dist = damaged({})
    const bundle = readFileSync(join(dist, 'bundle.js'), 'utf8')
    assert.ok(bundle.includes('match_FeatureLine('))
    writeFileSync(join(dist, 'bundle.js'), bundle.replaceAll('.match_FeatureLine(', '.noSuchMethod('))
    assertOwnFault(
      await node([join(dist, 'cli.js'), 'check'], { cwd: fixture('cucumber-js/starter') }),
      /Internal error/,
    )
  })
})
