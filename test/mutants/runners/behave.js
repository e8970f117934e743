import { writeFeatures, writeFilter } from '../generator/gherkin.js'
import { usesColour, writeFormat, writeRegex } from '../generator/patterns.js'
import { groupByFile, keywordsOf, writeMakefile } from './shared/files.js'
import { fromCondaForge, fromSystemPython } from './shared/install.js'
import * as python from './shared/python.js'

const MATCHERS = { parse: 'parse', cfparse: 'cfparse', regex: 're' }

function writeDefinition(definition, style) {
  const { id, keyword, syntax, form, calls, takesContext } = definition
  const pattern =
    syntax === 'regex'
      ? `r'${writeRegex(definition, { namesGroups: style.namesGroups })}'`
      : `'${writeFormat(definition)}'`
  const decorators = [`${form === 'anyKeyword' ? 'step' : keyword.toLowerCase()}(${pattern})`]
  if (form === 'stacked') decorators.push(`${keyword.toLowerCase()}(${pattern.replace("'", "'once more ")})`)

  return python.writeFunction(definition, {
    name: style.namesFunctions ? `step_${id}` : 'step_impl',
    decorators,
    leading: takesContext ? ['context'] : [],
    body: calls && takesContext ? [`context.execute_steps('''${calls.keyword} ${calls.text} ''')`] : undefined,
  })
}

function writeSteps(definitions, style) {
  const decorators = keywordsOf(definitions).map((keyword) => keyword.toLowerCase())
  const lines = [
    `from behave import ${[...decorators, 'step', 'register_type', 'use_step_matcher'].join(', ')}`,
    ...python.writePreamble(definitions, 'helpers.journal'),
  ]
  if (definitions.some(usesColour)) lines.push('', 'register_type(Colour=lambda text: text)')

  let matcher = 'parse'
  for (const definition of definitions) {
    if (MATCHERS[definition.syntax] !== matcher) lines.push('', `use_step_matcher('${MATCHERS[definition.syntax]}')`)
    matcher = MATCHERS[definition.syntax]
    lines.push(...writeDefinition(definition, style))
  }
  return lines
}

/** Up to 1.2.6, behave has only the old syntax of tag expressions. */
function writeTags(filter, version) {
  const isOld = version.startsWith('1.2.') && !filter.text
  return isOld ? `${filter.isNegated ? '~' : ''}@${filter.tag}` : writeFilter(filter)
}

function write(suite, version) {
  const { style, filter, hook } = suite
  const tags = filter && writeTags(filter, version)
  const path = style.featurePath ?? (style.root === 'features' ? undefined : style.root)

  const flags = [tags && `--tags='${tags}'`, style.isDryRun && '--dry-run', path]
  const command = ['behave', ...(style.config ? [] : flags.filter(Boolean))].join(' ')

  const files = {
    ...writeFeatures(suite, style.root),
    ...python.writeManifest(style.manifest, 'behave', version),
    Makefile: writeMakefile(command),
    [`${style.root}/helpers/__init__.py`]: [],
    [`${style.root}/helpers/journal.py`]: python.JOURNAL,
  }
  if (style.config) {
    const settings = [tags && `tags = ${tags}`, style.isDryRun && 'dry_run = true', path && `paths = ${path}`]
    files[style.config] = ['[behave]', ...settings.filter(Boolean)]
  }
  if (hook)
    files[`${style.root}/environment.py`] = ['def before_scenario(context, scenario):', '    context.basket = []']
  for (const [name, definitions] of groupByFile(suite.definitions)) {
    files[`${style.root}/steps/${name}_steps.py`] = writeSteps(definitions, style)
  }

  return { files, command }
}

const behave = {
  title: 'behave',
  syntaxes: ['parse', 'parse', 'parse', 'cfparse', 'regex'],
  functionForms: ['plain', 'plain', 'plain', 'annotated', 'anyKeyword', 'stacked', 'called', 'wrapped'],
  refusesAnchors: true,
  pickStyle: (dice) => ({
    root: dice.pick(['features', 'features', 'tests/acceptance']),
    config: dice.pick([undefined, 'behave.ini', 'behave.ini', '.behaverc', 'setup.cfg', 'tox.ini']),
    manifest: dice.pick(python.MANIFESTS),
    namesGroups: dice.chance(0.7),
    namesFunctions: dice.chance(0.5),
  }),
  write,
}

export default [
  { ...behave, name: 'behave-debian', weight: 15, install: fromSystemPython('behave') },
  { ...behave, name: 'behave-conda', weight: 14, install: fromCondaForge('behave'), hasRules: true },
]
