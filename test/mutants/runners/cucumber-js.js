import { stringify } from 'yaml'
import { writeFeatures, writeFilter } from '../generator/gherkin.js'
import { usesColour } from '../generator/patterns.js'
import { groupByFile, keywordsOf } from './shared/files.js'
import { fromDevDependencies, fromNpm } from './shared/install.js'
import * as script from './shared/javascript.js'

const PACKAGE = '@cucumber/cucumber'

function writeDefinition(definition, modules) {
  const { keyword, form, parameters } = definition
  const opening = `${keyword}(${script.writePattern(definition)}, ${form === 'options' ? '{ timeout: 900 }, ' : ''}`
  const list = script.writeParameters(definition, modules)

  if (form === 'callback' && parameters.every((parameter) => parameter.form === 'plain')) {
    const body = script.writeBody(definition, "return callback(null, 'pending')")
    const ending = body.includes('note()') ? ['callback()'] : []
    return script.writeCall(opening, definition, [...list, 'callback'], [...body, ...ending])
  }

  const world = modules.hasTypes && form === 'function' ? ['this: object'] : []
  return script.writeCall(opening, definition, [...world, ...list], script.writeBody(definition, "return 'pending'"))
}

function writeSteps(definitions, modules) {
  return [
    script.writeImport(keywordsOf(definitions), PACKAGE, modules),
    script.writeImport(['note'], `../support/journal${modules.suffix}`, modules),
    ...script.writeWrapperFor(definitions),
    ...definitions.flatMap((definition) => ['', ...writeDefinition(definition, modules)]),
  ]
}

function writeSupport({ hook, definitions }, modules) {
  const lines = [script.writeImport(['Before', 'defineParameterType', 'setDefaultTimeout'], PACKAGE, modules), '']
  // A step that waits for a callback in vain should not hold up the run.
  lines.push('setDefaultTimeout(1000)')
  if (definitions.some(usesColour)) lines.push(script.COLOUR_TYPE)
  if (hook) lines.push(`Before(${hook.tags ? `{ tags: '${hook.tags}' }, ` : ''}async function () {})`)
  return lines
}

function makeProfile({ style, filter }, modules) {
  const profile = {}
  if (style.namesFeatures || style.featurePath) profile.paths = [`${style.featurePath ?? 'features'}/**/*.feature`]
  if (modules.hasTypes) profile.requireModule = ['tsx/cjs']

  if (modules.hasTypes || style.root !== 'features' || style.codePath) {
    const option = modules.hasImports && !modules.hasTypes ? 'import' : 'require'
    profile[option] = [`${style.codePath ?? style.root}/**/*.${modules.extension}`]
  }

  if (filter) profile.tags = writeFilter(filter)
  if (style.isDryRun) profile.dryRun = true
  return profile
}

function writeFlags({ paths = [], requireModule, dryRun, ...others }) {
  const flags = Object.entries({ ...(requireModule && { 'require-module': requireModule }), ...others })
  return [
    ...paths.map((path) => `'${path}'`),
    ...flags.map(([flag, value]) => `--${flag} '${value}'`),
    ...(dryRun ? ['--dry-run'] : []),
  ]
}

function writeConfig(file, profile) {
  return {
    'cucumber.json': { default: profile },
    'cucumber.yaml': [stringify({ default: profile }).trim()],
    'cucumber.cjs': [`module.exports = { default: ${JSON.stringify(profile)} }`],
    'cucumber.mjs': [`export default ${JSON.stringify(profile)}`],
  }[file]
}

function write(suite, version) {
  const { root, config } = suite.style
  const modules = script.MODULE_STYLES[suite.style.modules]
  const profile = makeProfile(suite, modules)
  const command = ['cucumber-js', ...(config ? [] : writeFlags(profile))].join(' ')

  const files = {
    ...writeFeatures(suite),
    'package.json': script.writeManifest(modules, command, {
      [PACKAGE]: version,
      ...(modules.hasTypes && { tsx: '^4' }),
    }),
    [`${root}/support/journal.${modules.extension}`]: script.writeJournal(modules),
    [`${root}/support/setup.${modules.extension}`]: writeSupport(suite, modules),
  }
  if (config) files[config] = writeConfig(config, profile)
  for (const [name, definitions] of groupByFile(suite.definitions)) {
    files[`${root}/steps/${name}.steps.${modules.extension}`] = writeSteps(definitions, modules)
  }

  return { files, command }
}

const cucumberJs = {
  title: 'cucumber-js',
  syntaxes: ['expression', 'expression', 'regex'],
  functionForms: ['function', 'function', 'arrow', 'async', 'named', 'callback', 'options'],
  passesArgument: true,
  hasRules: true,
  pickStyle: (dice) => ({
    modules: dice.pick(['commonjs', 'commonjs', 'commonjs', 'esm', 'esm', 'mjs', 'typescript']),
    root: dice.pick(['features', 'features', 'test']),
    config: dice.pick([undefined, 'cucumber.json', 'cucumber.yaml', 'cucumber.cjs', 'cucumber.mjs']),
    namesFeatures: dice.chance(0.4),
  }),
  write,
}

export default [
  { ...cucumberJs, name: 'cucumber-js', weight: 16, install: fromDevDependencies(PACKAGE) },
  { ...cucumberJs, name: 'cucumber-js-10', weight: 5, install: fromNpm(PACKAGE, 10, 'tsx@4'), isForLongRun: true },
]
