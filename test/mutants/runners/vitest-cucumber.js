import { indent, writeFeatures } from '../generator/gherkin.js'
import { writeText } from '../generator/patterns.js'
import { fromDevDependencies, fromNpm } from './shared/install.js'
import * as script from './shared/javascript.js'

const PACKAGE = '@amiceli/vitest-cucumber'
const COMMAND = 'vitest run --pool=threads --no-isolate --no-file-parallelism --no-cache'
const STEP_FUNCTIONS = '{ Given, When, Then, And, But }'
const TYPES = { colour: 'word', float: 'number', int: 'number' }

/** A step of an outline is named with its placeholders, and gets no values as arguments. */
function writeStep({ keyword, text, definitionId }, isInOutline, { definitions, style }) {
  const definition = definitions.find(({ id }) => id === definitionId)
  if (!definition) return []

  const isText = isInOutline || definition.syntax === 'text'
  const pattern = isText ? text : writeText(definition, ({ type }) => `{${TYPES[type] ?? type}}`)
  const parameters = [
    ...(definition.takesContext ? ['context'] : []),
    ...(isText ? [] : script.writeParameters(definition, script.MODULE_STYLES[style.modules])),
  ]
  const body = script.writeBody(definition, "throw new Error('Step not implemented')")
  return script.writeCall(`${keyword}(${script.quote(pattern)}, `, definition, parameters, body)
}

function writeBlock(opening, { steps, examples }, suite) {
  const calls = steps.flatMap((step) => writeStep(step, examples !== undefined, suite))
  return [`${opening}(${STEP_FUNCTIONS}) => {`, ...indent(calls), '})']
}

function writeTestFile({ name, background, rule, scenarios }, suite) {
  const { filter, definitions, style } = suite
  const modules = script.MODULE_STYLES[style.modules]

  let blocks = scenarios.flatMap((scenario) => {
    const opening = `${rule ? 'Rule' : ''}Scenario${scenario.examples ? 'Outline' : ''}('${scenario.title}', `
    return writeBlock(opening, scenario, suite)
  })
  if (rule) blocks = [`Rule('${rule}', ({ RuleScenario, RuleScenarioOutline }) => {`, ...indent(blocks), '})']
  if (background.length > 0) blocks.unshift(...writeBlock('Background(', { steps: background }, suite))

  return [
    script.writeImport(['describeFeature', 'loadFeature'], PACKAGE, modules),
    script.writeImport(['note'], `../support/journal${modules.suffix}`, modules),
    ...script.writeWrapperFor(definitions),
    '',
    `const feature = await loadFeature('features/${name}.feature')`,
    '',
    'describeFeature(feature, ({ Background, Rule, Scenario, ScenarioOutline }) => {',
    ...indent(blocks),
    filter ? `}, { ${filter.isNegated ? 'excludeTags' : 'includeTags'}: ['${filter.tag}'] })` : '})',
  ]
}

function write(suite, version) {
  const { style } = suite
  const modules = script.MODULE_STYLES[style.modules]
  const files = {
    ...writeFeatures(suite),
    'package.json': script.writeManifest({ type: 'module' }, COMMAND, { [PACKAGE]: version, vitest: '>=4' }),
    [`support/journal.${modules.extension}`]: script.writeJournal(modules),
  }

  if (style.namesTests || style.codePath) {
    const glob = `${style.codePath ?? 'tests'}/**/*.test.${modules.extension}`
    files['vitest.config.js'] = [`export default { test: { include: ['${glob}'] } }`]
  }
  for (const test of suite.tests) files[`tests/${test.name}.test.${modules.extension}`] = writeTestFile(test, suite)

  return { files, command: COMMAND }
}

const vitestCucumber = {
  title: 'vitest-cucumber',
  syntaxes: ['typed', 'typed', 'text'],
  functionForms: ['arrow', 'arrow', 'async', 'function'],
  passesArgument: true,
  hasRules: true,
  filtersBackgrounds: true,
  pickStyle: (dice) => ({ modules: dice.pick(['esm', 'typescript']), namesTests: dice.chance(0.5) }),
  write,
}

export default [
  { ...vitestCucumber, name: 'vitest-cucumber', weight: 3, install: fromDevDependencies(PACKAGE) },
  {
    ...vitestCucumber,
    name: 'vitest-cucumber-8',
    weight: 3,
    install: fromNpm(PACKAGE, 8, 'vitest@5'),
    isForLongRun: true,
  },
]
