import assert from 'node:assert/strict'
import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { test } from 'node:test'
import { parse } from '@babel/parser'
import { node, ROOT, read } from '../support/project.js'
import { importSource } from '../support/source.js'

const { RULES } = await importSource('rules/index.ts')
const FRAMEWORKS = (await (await importSource('frameworks/index.ts')).allFrameworks()).map(({ name }) => name)
const RULE_NAMES = RULES.map(({ name }) => name)

/** The folders of src/, in the order of the table in docs/architecture.md. */
const LAYERS = Array.from(read(ROOT, 'docs/architecture.md').matchAll(/^\| `([a-z]+)\/` +\|/gm), (match) => match[1])

function readSource(file) {
  const text = read(ROOT, `src/${file}`)
  const { tokens, program } = parse(text, {
    sourceType: 'module',
    plugins: ['typescript'],
    tokens: true,
    errorRecovery: true,
  })
  const isImport = (index) =>
    tokens[index - 1]?.value === 'from' ||
    /^import\((\/\*.*)?$/s.test(
      text.slice(tokens.findLast((token, at) => at < index && token.value === 'import')?.start, tokens[index].start),
    )

  const strings = tokens.flatMap((token, index) =>
    token.type.label === 'string' ? [{ text: token.value, isImport: isImport(index) }] : [],
  )
  const resolve = (path) => (path.startsWith('.') ? posix.join(posix.dirname(file), path).replace(/js$/, 'ts') : path)
  return {
    file,
    folder: file.includes('/') ? file.split('/')[0] : undefined,
    imports: strings.filter((string) => string.isImport).map((string) => resolve(string.text)),
    strings: strings.filter((string) => !string.isImport).map((string) => string.text),
    variables: program.body
      .map((statement) => statement.declaration ?? statement)
      .filter(({ kind }) => kind === 'let' || kind === 'var'),
  }
}

const SOURCES = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => /(?<!\.d)\.ts$/.test(file))
  .map((file) => readSource(file.replaceAll('\\', '/')))

/** Lists what is wrong in the source, as `file: what`. */
function faults(find) {
  return SOURCES.flatMap((source) => find(source).map((what) => `${source.file}: ${what}`))
}

const namesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(ending) && !/^(README|index)\./.test(name))
    .map((name) => name.slice(0, -ending.length))
    .sort()

test('a folder imports only from those above it in the table, so there is no circle between folders', () => {
  assert.deepEqual([...new Set(SOURCES.flatMap(({ folder }) => folder ?? []))].sort(), LAYERS.toSorted())

  // The command line is the only folder that stands above the files at the top of src/.
  const layerOf = (file) => (file.includes('/') ? LAYERS.indexOf(file.split('/')[0]) : LAYERS.indexOf('cli') - 0.5)
  const isBelow = (other, file) => other.endsWith('.ts') && other !== 'version.ts' && layerOf(other) > layerOf(file)
  assert.deepEqual(
    faults(({ file, folder, imports }) => (folder ? imports.filter((other) => isBelow(other, file)) : [])),
    [],
  )
  assert.ok(SOURCES.find(({ file }) => file === 'api.ts').imports.includes('compare/index.ts'))
})

test('only github/ talks to GitHub', () => {
  assert.deepEqual(
    faults(({ folder, imports }) =>
      folder === 'github' ? [] : imports.filter((name) => /^@(octokit|actions)\//.test(name)),
    ),
    [],
  )
})

test('no file names a rule, but that of the rule and the generated type', () => {
  const mayName = (file, name) => file === `rules/${name}.ts` || file === 'model/rule-name.ts'
  assert.deepEqual(
    faults(({ file, strings }) => strings.filter((text) => RULE_NAMES.includes(text) && !mayName(file, text))),
    [],
  )
})

test('nothing outside its folder names a framework, and only the list imports one', () => {
  // These words are also a flag of the command line, and the names of pattern syntaxes in the JSON of `steps`.
  // Three more are npm packages, under which the tests of several frameworks run.
  const COLLECTION = /^frameworks\/shared\/javascript\/collection\//
  const HOMONYMS = {
    jest: COLLECTION,
    vitest: COLLECTION,
    mocha: COLLECTION,
    junit: /^(cli|github)\//,
    'vitest-cucumber': /^(model|patterns)\//,
    turnip: /^(model|patterns|frameworks)\//,
  }
  const mayName = (file, name) => file.startsWith(`frameworks/${name}/`) || HOMONYMS[name]?.test(file)
  assert.deepEqual(
    faults(({ file, strings }) => strings.filter((text) => FRAMEWORKS.includes(text) && !mayName(file, text))),
    [],
  )

  const isForeign = (file, other) =>
    FRAMEWORKS.some((name) => other.startsWith(`frameworks/${name}/`) && !file.startsWith(`frameworks/${name}/`))
  assert.deepEqual(
    faults(({ file, imports }) =>
      file === 'frameworks/index.ts' ? [] : imports.filter((other) => isForeign(file, other)),
    ),
    [],
  )
})

test('every rule is one file, with its page and its test', () => {
  assert.deepEqual(namesIn('src/rules', '.ts'), RULE_NAMES)
  assert.deepEqual(namesIn('docs/rules', '.md'), RULE_NAMES)
  assert.deepEqual(namesIn('test/rules', '.test.js'), RULE_NAMES)
})

test('every framework is one folder, with its page, its test and its starter project', () => {
  const names = FRAMEWORKS.toSorted()
  const folders = readdirSync(join(ROOT, 'src/frameworks')).filter((name) => !name.includes('.') && name !== 'shared')
  assert.deepEqual(folders.sort(), names)
  assert.deepEqual(namesIn('docs/frameworks', '.md'), names)
  // A framework with many tests has more files, such as godog.runs.test.js.
  assert.deepEqual(
    namesIn('test/frameworks', '.test.js').filter((name) => !name.includes('.')),
    names,
  )
  assert.deepEqual(
    names.filter((name) => !existsSync(join(ROOT, 'test/fixtures', name, 'starter'))),
    [],
  )
})

test('the files that are made from the rules are up to date', async () => {
  const { code, stderr } = await node(['scripts/generate.js', '--check'], { cwd: ROOT })
  assert.deepEqual([code, stderr], [0, ''])
})

test('no module has a variable of its own, but those that hold loaded code or belong to the process', () => {
  const mayHaveState = (file) => /^(cli|github|runner)\//.test(file) || file === 'syntax/tree-sitter.ts'
  assert.deepEqual(
    faults(({ file, variables }) => (mayHaveState(file) ? [] : variables.map(({ loc }) => loc.start.line))),
    [],
  )
})
