import { indent, writeFeatures, writeFilter } from '../generator/gherkin.js'
import { usesColour, writeFormat, writeRegex } from '../generator/patterns.js'
import { fieldsOf } from '../generator/suite.js'
import { groupByFile, writeMakefile } from './shared/files.js'
import { fromCondaForge, fromSystemPython } from './shared/install.js'
import * as python from './shared/python.js'

const COMMAND = 'python3 -m pytest'
const MARKS = ['shop', 'slow', 'smoke', 'wip']

/** Before version 8, a table or a doc string is part of the step's text, so the pattern has a field for it. */
function writePattern(definition) {
  const { syntax, argument } = definition
  const name = argument === 'table' ? 'table' : 'content'
  if (syntax === 'regex') {
    const ending = argument ? `\\n(?P<${name}>[\\s\\S]*)` : ''
    return `parsers.re(r'${writeRegex(definition, { namesGroups: true, ending })}')`
  }

  const format = `'${writeFormat(definition)}${argument ? `\\n{${name}}` : ''}'`
  if (!argument && fieldsOf(definition).length === 0) return format
  return `parsers.${syntax}(${format}${usesColour(definition) ? ", extra_types={'Colour': str}" : ''})`
}

function writeDefinition(definition) {
  const { id, keyword, form } = definition
  const target = form === 'givesFixture' ? `, target_fixture='result_${id}'` : ''
  return python.writeFunction(definition, {
    name: `step_${id}`,
    decorators: [`${keyword.toLowerCase()}(${writePattern(definition)}${target})`],
    leading: form === 'takesFixture' ? ['basket'] : [],
  })
}

function writeSteps(definitions) {
  return [
    'from pytest_bdd import given, when, parsers, then',
    ...python.writePreamble(definitions, 'journal'),
    ...definitions.flatMap(writeDefinition),
  ]
}

function writeTestModule({ name, scenarios }, { style }, imports) {
  const path = `${style.hasBaseFolder ? '' : '../features/'}${name}.feature`
  if (style.bindsAll) return ['from pytest_bdd import scenarios', ...imports, '', `scenarios('${path}')`]

  const writeTest = ({ title }, index) => ['', `@scenario('${path}', '${title}')`, `def test_${index}():`, '    pass']
  return ['from pytest_bdd import scenario', ...imports, ...scenarios.flatMap(writeTest)]
}

function writeConfig({ style, filter }) {
  const flags = [filter && `-m '${writeFilter(filter, '')}'`, style.hasStrictMarkers && '--strict-markers']
  const settings = Object.entries({
    addopts: flags.filter(Boolean).join(' '),
    bdd_features_base_dir: style.hasBaseFolder && (style.featurePath ?? 'features'),
    testpaths: style.codePath,
  }).filter(([, value]) => value)

  if (style.config === 'pyproject.toml') {
    const marks = indent(MARKS.map((mark) => `"${mark}",`))
    return [
      '[tool.pytest.ini_options]',
      ...settings.map(([key, value]) => `${key} = "${value}"`),
      'markers = [',
      ...marks,
      ']',
    ]
  }

  const section = style.config === 'setup.cfg' ? '[tool:pytest]' : '[pytest]'
  return [section, ...settings.map(([key, value]) => `${key} = ${value}`), 'markers =', ...indent(MARKS)]
}

function write(suite, version) {
  const { style } = suite
  const files = {
    ...writeFeatures(suite),
    ...python.writeManifest(style.manifest, 'pytest-bdd', version),
    Makefile: writeMakefile(COMMAND),
    [style.config]: writeConfig(suite),
    'tests/journal.py': python.JOURNAL,
  }

  const conftest = ['import pytest']
  const imports = []
  for (const [name, definitions] of groupByFile(suite.definitions)) {
    if (name === 'shop' && style.hasStepsInConftest) {
      conftest.push(...writeSteps(definitions))
    } else {
      files[`tests/${name}_steps.py`] = writeSteps(definitions)
      const importer = style.importsInConftest ? conftest : imports
      importer.push(`from ${name}_steps import *`)
    }
  }

  files['tests/conftest.py'] = [...conftest, '', '@pytest.fixture', 'def basket():', '    return []']
  for (const test of suite.tests) files[`tests/test_${test.name}.py`] = writeTestModule(test, suite, imports)

  return { files, command: COMMAND }
}

const pytestBdd = {
  title: 'pytest-bdd',
  syntaxes: ['parse', 'parse', 'cfparse', 'regex'],
  functionForms: ['plain', 'plain', 'annotated', 'takesFixture', 'givesFixture'],
  passesArgument: true,
  pickStyle: (dice) => ({
    config: dice.pick(['pytest.ini', 'pytest.ini', 'pyproject.toml', 'setup.cfg', 'tox.ini']),
    manifest: dice.pick(python.MANIFESTS),
    bindsAll: dice.chance(0.5),
    hasBaseFolder: dice.chance(0.4),
    hasStrictMarkers: dice.chance(0.4),
    hasStepsInConftest: dice.chance(0.5),
    importsInConftest: dice.chance(0.5),
  }),
  write,
}

export default [
  { ...pytestBdd, name: 'pytest-bdd-debian', weight: 9, install: fromSystemPython('pytest-bdd') },
  { ...pytestBdd, name: 'pytest-bdd-conda', weight: 10, install: fromCondaForge('pytest-bdd') },
]
