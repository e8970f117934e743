// Debian's Cucumber is version 2, in which a string is plain text with `$name` for a field.
import { indent, writeFeatures } from '../generator/gherkin.js'
import { writeRegex, writeText } from '../generator/patterns.js'
import { groupByFile, writeMakefile } from './shared/files.js'
import { fromSystem } from './shared/install.js'

const JOURNAL = ['def note', "  File.write('steps.log', '.', mode: 'a')", 'end']

const BODIES = {
  work: ['note'],
  pending: ['pending # Write code here that turns the phrase above into concrete actions'],
  notImplemented: ['raise NotImplementedError'],
  guardedPending: ["pending if ENV['SHOP_IS_CLOSED']", 'note'],
}

function writePattern(definition) {
  if (definition.syntax === 'regex') return `/${writeRegex(definition)}/${definition.flags ?? ''}`
  return `'${writeText(definition, ({ name = 'value', type }) => (type === 'string' ? `"$${name}"` : `$${name}`))}'`
}

function writeDefinition(definition) {
  const { keyword, form, calls, parameters } = definition
  const pattern = writePattern(definition)
  const body = indent(calls ? [`step %q(${calls.text})`] : BODIES[definition.body])

  const names = parameters.map(({ name, form }) => ({ plain: name, default: `${name} = 1` })[form] ?? `*${name}`)
  const list = names.length > 0 ? ` |${names.join(', ')}|` : ''

  if (form === 'braces') return [`${keyword}(${pattern}) {${list}`, ...body, '}']
  if (form === 'bare') return [`${keyword} ${pattern} do${list}`, ...body, 'end']
  if (form === 'wrapped') return [`${keyword}(${pattern}, &lambda {${list}`, ...body, '})']
  return [`${keyword}(${pattern}) do${list}`, ...body, 'end']
}

function writeFlags({ style, filter }) {
  // Without this flag, undefined and pending steps pass.
  const flags = ['--strict']
  if (filter) flags.push(`--tags '${filter.text ?? `${filter.isNegated ? '~' : ''}@${filter.tag}`}'`)
  if (style.root !== 'features' || style.codePath) flags.push(`--require ${style.codePath ?? style.root}`)
  if (style.isDryRun) flags.push('--dry-run')
  if (style.featurePath) flags.push(style.featurePath)
  return flags
}

function write(suite, version) {
  const { style, hook } = suite
  const flags = writeFlags(suite)
  // The command stays strict even if a mutation takes the profile away.
  const command = ['cucumber', ...(style.config ? ['--strict'] : flags)].join(' ')

  const files = {
    ...writeFeatures(suite),
    Gemfile: [`gem 'cucumber', '${version}'`],
    Makefile: writeMakefile(command),
    'lib/journal.rb': JOURNAL,
  }
  if (style.config) files[style.config] = [`default: ${flags.join(' ')}`]
  if (hook)
    files[`${style.root}/support/hooks.rb`] = [
      `Before${hook.tags ? `('${hook.tags}')` : ''} do`,
      '  @basket = []',
      'end',
    ]
  for (const [name, definitions] of groupByFile(suite.definitions)) {
    files[`${style.root}/step_definitions/${name}_steps.rb`] = [
      "require_relative '../../lib/journal'",
      ...definitions.flatMap((definition) => ['', ...writeDefinition(definition)]),
    ]
  }

  return { files, command }
}

export default [
  {
    title: 'cucumber-ruby',
    name: 'cucumber-ruby',
    weight: 13,
    install: fromSystem('cucumber'),
    syntaxes: ['regex', 'regex', 'text'],
    functionForms: ['block', 'block', 'braces', 'bare'],
    passesArgument: true,
    pickStyle: (dice) => ({
      root: dice.pick(['features', 'features', 'acceptance']),
      config: dice.pick([undefined, 'cucumber.yml', 'config/cucumber.yml']),
    }),
    write,
  },
]
