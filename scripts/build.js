// Compiles src/ to build/ with tsc, then bundles that into dist/ with ncc.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliCompressSync, constants } from 'node:zlib'
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { withEagerModules } from './eager-modules.js'
import { licencesOf } from './licences.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const ENTRY_POINTS = ['action.js', 'cli.js', 'index.js']
const TREE_SITTER = {
  'web-tree-sitter.cjs': 'web-tree-sitter/web-tree-sitter.cjs',
  'web-tree-sitter.wasm': 'web-tree-sitter/web-tree-sitter.wasm',
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

/** Some packages carry theirs inline, where they are larger than the code and no longer fit it. */
function withoutSourceMaps(code) {
  return code.replace(/^\/\/# sourceMappingURL=.*\n/gm, '')
}

/** ncc minifies only the main file of a bundle. The others lose their spaces and comments here, and keep their names. */
function compact(code) {
  return transformSync(code, { minifyWhitespace: true, lineLimit: 500, legalComments: 'none', charset: 'utf8' }).code
}

/** Brotli at its best is slow, so its results are kept between builds. */
function compress(bytes) {
  const cached = `node_modules/.cache/spec-sync/${createHash('sha256').update(bytes).digest('hex')}.br`
  if (!existsSync(cached)) write(cached, brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } }))
  return readFileSync(cached)
}

/** The packages whose classes are exported. Their declarations are shipped, so that users need not install them. */
const SHIPPED_TYPES = { '@cucumber/cucumber-expressions': 'node_modules/@cucumber/cucumber-expressions/dist' }

/** Copies the declarations of an entry point, and those that they import. */
function copyTypes(file, folder, from = 'build') {
  if (existsSync(`${folder}/${file}`)) return
  const imports = []
  const text = readFileSync(`${from}/${file}`, 'utf8').replace(/from '([^']+)'/g, (whole, path) => {
    if (path.startsWith('.')) {
      imports.push([posix.join(posix.dirname(file), path).replace(/\.js$/, '.d.ts'), folder, from])
      return whole
    }
    if (!SHIPPED_TYPES[path]) throw new Error(`${file} would make users install the types of ${path}`)
    const copy = posix.basename(path)
    imports.push(['index.d.ts', `${folder}/${copy}`, SHIPPED_TYPES[path]])
    return `from './${posix.relative(posix.dirname(file), copy)}/index.js'`
  })

  write(`${folder}/${file}`, text)
  for (const args of imports) copyTypes(...args)
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true })
execFileSync(process.execPath, ['scripts/generate.js'], { stdio: 'inherit' })
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' })
const { GRAMMARS, LIBRARIES } = await import('../build/util/libraries.js')

// Cucumber Expressions bring a polyfill for the `d` flag of regexes, which takes longer to load than a small check runs.
// ncc takes aliases only from the tsconfig that this variable names.
const paths = {
  'regexp-match-indices': ['../scripts/match-indices.cjs'],
  // Its main file loads its parts in a way that a bundler cannot follow.
  'jsonc-parser': ['../node_modules/jsonc-parser/lib/esm/main.js'],
}
process.env.TS_NODE_PROJECT = join(process.cwd(), 'build/aliases.json')
write(process.env.TS_NODE_PROJECT, JSON.stringify({ compilerOptions: { baseUrl: '.', paths } }))

const shipped = Object.values({ ...GRAMMARS, ...TREE_SITTER }).map((path) => `node_modules/${path}`)

async function bundle(entry, options) {
  const result = await ncc(join(process.cwd(), entry), { cache: false, quiet: true, target: 'es2022', ...options })
  shipped.push(...[...result.stats.compilation.modules].flatMap(({ resource }) => resource ?? []))
  return result
}

for (const [library, name] of Object.entries(LIBRARIES)) {
  if (name in TREE_SITTER) continue
  write(`build/${name}`, `module.exports = require('${library}')\n`)
  const { code } = await bundle(`build/${name}`, { minify: true })
  write(`dist/parsers/${name}`, withEagerModules(code))
}

const { code, assets } = await bundle('build/bundle.js', { minify: true })
write('dist/bundle.js', withEagerModules(code))
for (const [name, { source }] of Object.entries(assets))
  write(`dist/${name}`, name.endsWith('.js') ? compact(source.toString()) : source)

for (const file of ENTRY_POINTS) write(`dist/${file}`, readFileSync(`build/${file}`))
chmodSync('dist/cli.js', 0o755)
copyTypes('index.d.ts', 'dist/types')

// The runner is a bundle of its own, in CommonJS, which is all that Jest can load without a flag.
write('build/runner.cjs', "module.exports = require('./runner/index.js')\n")
const runner = await bundle('build/runner.cjs')
const runnerNames = Object.keys(await import('../build/runner/index.js'))
write('dist/runner.cjs', withoutSourceMaps(runner.code))
write('dist/runner.js', `import runner from './runner.cjs'\n\nexport const { ${runnerNames.join(', ')} } = runner\n`)
for (const folder of ['dist/types', 'dist/types/commonjs']) copyTypes('runner/index.d.ts', folder)
write('dist/types/commonjs/package.json', '{ "type": "commonjs" }\n')
for (const [name, path] of Object.entries(TREE_SITTER))
  write(`dist/parsers/${name}`, readFileSync(`node_modules/${path}`))
for (const [name, path] of Object.entries(GRAMMARS))
  write(`dist/parsers/${name}.wasm.br`, compress(readFileSync(`node_modules/${path}`)))
write('dist/licenses.txt', licencesOf(shipped))
