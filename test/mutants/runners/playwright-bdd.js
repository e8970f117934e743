import { indent, writeFeatures, writeFilter } from '../generator/gherkin.js'
import { usesColour } from '../generator/patterns.js'
import { groupByFile, keywordsOf } from './shared/files.js'
import { fromNpm } from './shared/install.js'
import * as script from './shared/javascript.js'

const PACKAGE = 'playwright-bdd'
const PENDING = "throw new Error('Step not implemented')"

// The generator calls no step, so what it writes is run too. No step asks for a page, so that needs no browser.
const COMMAND = 'bddgen && playwright test'

function writeDefinition(definition, modules) {
  const fixtures = definition.takesContext ? [definition.id % 2 === 0 ? '{}' : '{ shop }'] : []
  const parameters = [...fixtures, ...script.writeParameters(definition, modules)]
  const opening = `${definition.keyword}(${script.writePattern(definition)}, `
  return script.writeCall(opening, definition, parameters, script.writeBody(definition, PENDING))
}

function writeSteps(definitions, modules) {
  return [
    script.writeImport(['createBdd'], PACKAGE, modules),
    script.writeImport(['test'], `./fixtures${modules.suffix}`, modules),
    script.writeImport(['note'], `../support/journal${modules.suffix}`, modules),
    '',
    `const { ${keywordsOf(definitions).join(', ')} } = createBdd(test)`,
    ...script.writeWrapperFor(definitions),
    ...definitions.flatMap((definition) => ['', ...writeDefinition(definition, modules)]),
  ]
}

function writeFixtures({ hook, definitions }, modules) {
  const lines = [
    script.writeImport(
      ['createBdd', 'defineParameterType', modules.hasImports ? 'test as base' : 'test: base'],
      PACKAGE,
      modules,
    ),
    '',
    `${modules.hasImports ? 'export ' : ''}const test = base.extend({ shop: async ({}, use) => use({}) })`,
  ]
  if (!modules.hasImports) lines.push('exports.test = test')
  if (definitions.some(usesColour)) lines.push(script.COLOUR_TYPE)
  if (hook) {
    lines.push('const { Before } = createBdd(test)')
    lines.push(`Before(${hook.tags ? `{ tags: '${hook.tags}' }, ` : ''}async () => {})`)
  }
  return lines
}

function writeConfig({ style, filter }, modules) {
  const options = [
    `features: '${style.featurePath ?? 'features'}/**/*.feature',`,
    `steps: '${style.codePath ?? 'steps'}/*.${modules.extension}',`,
  ]
  if (filter) options.push(`tags: '${writeFilter(filter)}',`)
  if (style.skipsArityCheck) options.push('arityCheck: false,')
  if (style.matchesKeywords) options.push('matchKeywords: true,')

  return [
    script.writeImport(['defineBddConfig'], PACKAGE, modules),
    '',
    'const testDir = defineBddConfig({',
    ...indent(options),
    '})',
    '',
    `${modules.hasImports ? 'export default' : 'module.exports ='} { testDir, workers: 1, maxFailures: 1 }`,
  ]
}

function write(suite, version) {
  const modules = script.MODULE_STYLES[suite.style.modules]
  const files = {
    ...writeFeatures(suite),
    'package.json': script.writeManifest(modules, COMMAND, { [PACKAGE]: version, '@playwright/test': '^1' }),
    [`playwright.config.${modules.extension}`]: writeConfig(suite, modules),
    [`support/journal.${modules.extension}`]: script.writeJournal(modules),
    [`steps/fixtures.${modules.extension}`]: writeFixtures(suite, modules),
  }
  for (const [name, definitions] of groupByFile(suite.definitions)) {
    files[`steps/${name}.steps.${modules.extension}`] = writeSteps(definitions, modules)
  }

  return { files, command: COMMAND }
}

const playwrightBdd = {
  title: 'playwright-bdd',
  syntaxes: ['expression', 'expression', 'regex'],
  functionForms: ['async', 'async', 'arrow', 'named'],
  passesArgument: true,
  hasRules: true,
  pickStyle: (dice) => ({ modules: dice.pick(['commonjs', 'esm', 'typescript']), matchesKeywords: dice.chance(0.3) }),
  write,
}

export default [
  { ...playwrightBdd, name: 'playwright-bdd', weight: 4, install: fromNpm(PACKAGE, 9, '@playwright/test@1') },
  {
    ...playwrightBdd,
    name: 'playwright-bdd-8',
    weight: 2,
    install: fromNpm(PACKAGE, 8, '@playwright/test@1.55'),
    isForLongRun: true,
  },
]
