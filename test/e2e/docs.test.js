import assert from 'node:assert/strict'
import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { marked } from 'marked'
import { parse } from 'yaml'
import * as library from '../../dist/index.js'
import { runOnComment, runOnPull } from '../support/action.js'
import { feature, mirror, mocha } from '../support/fixtures.js'
import { GitHub } from '../support/github.js'
import { cli, project, ROOT, read } from '../support/project.js'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
]
const action = parse(read(ROOT, 'action.yml'))

function tokensOf(page, type) {
  const found = []
  marked.walkTokens(marked.lexer(read(ROOT, page)), (token) => token.type === type && found.push(token))
  return found
}

/** The cells of the tables whose first column has this heading. */
const rowsOf = (page, heading) =>
  tokensOf(page, 'table').flatMap(({ header, rows }) =>
    header[0].text === heading ? rows.map((cells) => cells.map(({ text }) => text)) : [],
  )
const namesOf = (page, heading, name = /`([^`]+)`/g) =>
  [...new Set(rowsOf(page, heading).flatMap(([cell]) => Array.from(cell.matchAll(name), (match) => match[1])))].sort()
const yamlBlocks = PAGES.flatMap((page) =>
  tokensOf(page, 'code').flatMap(({ lang, text }) => (lang === 'yaml' ? parse(text) : [])),
)

test('the inputs and outputs are those of action.yml, and the code reads each input', () => {
  assert.deepEqual(namesOf('docs/github.md', 'Input'), Object.keys(action.inputs).sort())
  assert.deepEqual(namesOf('docs/github.md', 'Output'), Object.keys(action.outputs).sort())
  const used = Array.from(read(ROOT, 'src/github/inputs.ts').matchAll(/[iI]nput\('([\w-]+)'\)/g), (match) => match[1])
  assert.deepEqual([...new Set(used)].sort(), Object.keys(action.inputs).sort())
})

test('the commands, flags, frameworks, config keys and functions are those of the code', async () => {
  const help = (await cli(ROOT, '--help')).stdout
  const all = (text, pattern) => [...new Set(text.match(pattern))].sort()
  assert.deepEqual(namesOf('docs/cli.md', 'Command', /`(\w+)/g), all(help, /(?<=^ {2})[a-z]+/gm))
  assert.deepEqual(namesOf('docs/cli.md', 'Flag', /(--[\w-]+)/g), all(help, /--[\w-]+/g))
  const { stderr } = await cli(project({ 'a.feature': '' }), '--framework', 'none')
  assert.deepEqual(
    namesOf('docs/frameworks/README.md', 'Framework'),
    /Valid: (.*)\./.exec(stderr)[1].split(', ').sort(),
  )
  const keys = Object.keys(JSON.parse(read(ROOT, 'schema.json')).properties).filter(
    (key) => !['$schema', 'name'].includes(key),
  )
  assert.deepEqual(namesOf('docs/configuration.md', 'Key', /`(\w+)/g), keys.sort())
  assert.deepEqual(namesOf('docs/library.md', 'Function', /`(\w+)/g), Object.keys(library).sort())
})

test('every example config is valid', async () => {
  const configs = yamlBlocks.filter((block) => !block.jobs && !block.steps && !Array.isArray(block))
  assert.ok(configs.length >= 2)
  for (const config of configs)
    await assert.rejects(library.check({ cwd: project(), config }), /matches no file|No feature files/)
})

test('every example workflow names real inputs, and its permissions are enough for its event', async (t) => {
  const own = readdirSync(join(ROOT, '.github/workflows')).map((name) => parse(read(ROOT, `.github/workflows/${name}`)))
  const stepsOf = (block) =>
    [block, ...Object.values(block.jobs ?? {})]
      .flatMap((each) => (Array.isArray(each) ? each : (each.steps ?? [])))
      .filter(({ uses }) => uses === 'org/spec-sync@v1' || uses === './')
  for (const step of [...yamlBlocks, ...own].flatMap(stepsOf))
    assert.deepEqual(
      Object.keys(step.with ?? {}).filter((name) => !action.inputs[name]),
      [],
    )

  const workflows = new Map(
    yamlBlocks
      .filter(({ jobs }) => jobs)
      .map(({ on, permissions }) => [JSON.stringify([Boolean(on.issue_comment), permissions]), { on, permissions }]),
  )
  assert.ok(workflows.size >= 2)
  for (const { on, permissions } of workflows.values()) {
    const github = await GitHub.start(t, mocha(feature(['Given a cart']), mirror(['Given a cart'])))
    github.permissions = { metadata: 'read', ...permissions }
    const pull = github.openPull({ 'test/a.js': mirror(['Given a card']) })
    const { code, warnings } = await (on.issue_comment
      ? runOnComment(github, pull, '/spec-sync fix')
      : runOnPull(github, pull))
    assert.deepEqual([code, warnings, github.checkRuns.length], [on.issue_comment ? 0 : 1, [], 1])
  }
})

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    tokensOf(page, 'heading').map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  for (const page of PAGES) {
    for (const { href } of [...tokensOf(page, 'link'), ...tokensOf(page, 'image')].filter(
      (link) => !link.href.includes('://'),
    )) {
      const [path, anchor] = href.split('#')
      const target = path ? join(dirname(page), path) : page
      assert.ok(existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${href}`)
    }
  }
})

test('no page runs the package through npx before it says how to install it', () => {
  for (const page of PAGES) assert.doesNotMatch(read(ROOT, page).split('npm install')[0], /npx spec-sync/, page)
})
