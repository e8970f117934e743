import { indent, writeFeatures, writeFilter } from '../generator/gherkin.js'
import { writeText } from '../generator/patterns.js'
import { fieldsOf } from '../generator/suite.js'
import { fromDevDependencies } from './shared/install.js'
import * as script from './shared/javascript.js'

const PACKAGE = 'jest-cucumber'
const COMMAND = 'jest --runInBand'
const MODULES = script.MODULE_STYLES.commonjs
const STEP_FUNCTIONS = '{ given, when, then, and, but }'

function writeDefinition(definition, keyword) {
  const isText = definition.syntax === 'text' && fieldsOf(definition).length === 0
  const pattern = isText ? script.quote(writeText(definition)) : script.writePattern({ ...definition, syntax: 'regex' })
  const parameters = script.writeParameters(definition, MODULES)
  const body = script.writeBody(definition, 'pending()')
  return script.writeCall(`${keyword.toLowerCase()}(${pattern}, `, definition, parameters, body)
}

function writeLoadOptions({ filter, style }) {
  const options = [filter && `tagFilter: '${writeFilter(filter)}'`, style.isRelative && 'loadRelativePath: true']
  return options.some(Boolean) ? `, { ${options.filter(Boolean).join(', ')} }` : ''
}

function writeHead(names, { definitions }) {
  return [
    script.writeImport(names, PACKAGE, MODULES),
    script.writeImport(['note'], '../support/journal', MODULES),
    ...script.writeWrapperFor(definitions),
    '',
  ]
}

function writeTestFile({ name, background, scenarios }, suite) {
  const writeStep = ({ keyword, definitionId }) =>
    suite.definitions.filter(({ id }) => id === definitionId).flatMap((found) => writeDefinition(found, keyword))
  const writeTest = ({ title, steps }) => [
    `test('${title}', (${STEP_FUNCTIONS}) => {`,
    ...indent([...background, ...steps].flatMap(writeStep)),
    '})',
  ]

  return [
    ...writeHead(['defineFeature', 'loadFeature'], suite),
    `const feature = loadFeature('${suite.style.isRelative ? '../' : ''}features/${name}.feature'${writeLoadOptions(suite)})`,
    '',
    'defineFeature(feature, (test) => {',
    ...indent(scenarios.flatMap(writeTest)),
    '})',
  ]
}

function writeAutoBinding(suite) {
  const glob = `${suite.style.featurePath ?? 'features'}/**/*.feature`
  return [
    ...writeHead(['autoBindSteps', 'loadFeatures'], suite),
    `const steps = (${STEP_FUNCTIONS}) => {`,
    ...indent(suite.definitions.flatMap((definition) => writeDefinition(definition, definition.keyword))),
    '}',
    '',
    `autoBindSteps(loadFeatures('${glob}'${writeLoadOptions(suite)}), [steps])`,
  ]
}

function write(suite, version) {
  const { style } = suite
  const config = { transform: {}, testTimeout: 2000 }
  if (style.namesTests || style.codePath) config.testMatch = [`**/${style.codePath ?? 'tests'}/*.test.js`]

  const files = {
    ...writeFeatures(suite),
    'package.json': script.writeManifest(MODULES, COMMAND, { [PACKAGE]: version, jest: '^30' }),
    'support/journal.js': script.writeJournal(MODULES),
  }
  if (style.hasConfigFile) files['jest.config.js'] = [`module.exports = ${JSON.stringify(config)}`]
  else files['package.json'].jest = config

  if (style.bindsItself) files['tests/shop.test.js'] = writeAutoBinding(suite)
  else for (const test of suite.tests) files[`tests/${test.name}.test.js`] = writeTestFile(test, suite)

  return { files, command: COMMAND }
}

export default [
  {
    title: 'jest-cucumber',
    name: 'jest-cucumber',
    weight: 6,
    install: fromDevDependencies(PACKAGE),
    syntaxes: ['regex', 'text'],
    functionForms: ['arrow', 'arrow', 'async', 'function'],
    passesArgument: true,
    pickStyle(dice, filter) {
      // `autoBindSteps` wants definitions even for the scenarios that a filter leaves out.
      const bindsItself = !filter && dice.chance(0.5)
      const isRelative = !bindsItself && dice.chance(0.4)
      return { bindsItself, isRelative, namesTests: dice.chance(0.5), hasConfigFile: dice.chance(0.5) }
    },
    write,
  },
]
