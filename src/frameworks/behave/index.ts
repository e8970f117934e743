import { posix } from 'node:path'
import { keywordsOf } from '../../evaluate/arguments.js'
import { concat, textOf, type Value } from '../../evaluate/values.js'
import { python } from '../../languages/python/index.js'
import { PYTHON_REGEXES } from '../../languages/python/regex-dialect.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import { hasArgument, type Step } from '../../model/feature.js'
import { ANY_TEXT, showText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { filterFor } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import { behaveDestination, behaveSnippet } from '../shared/python/codegen.js'
import { AS_DECORATOR, defineConverters, kindOf, pythonGlue } from '../shared/python/glue.js'
import { dropsColons, findSetting, requirementsOf } from '../shared/python/settings.js'
import { behaveGherkin } from './gherkin.js'
import { junit } from './junit.js'

const CONFIGS = ['behave.ini', '.behaverc', 'setup.cfg', 'tox.ini', 'pyproject.toml']
const DECORATOR = /@(behave\.)?(given|when|then|step)\s*\(/i

/** behave's tags need no `@`, and its first syntax had `-` for not and a space for and. */
function tagExpression(written: string): string {
  const withSigns = written
    .replace(/(^|[\s,])-(?=[@\w])/g, '$1~')
    .replace(/(?<![@\w.=*-])(?!(?:and|or|not)\b)(?=\w)/g, '@')
  const terms = /\b(and|or|not)\b/.test(written) ? withSigns.split('\n') : withSigns.split(/\s+/)
  return terms.map((term) => (terms.length > 1 ? `(${term.trim()})` : term)).join(' and ')
}

function detect({ workspace, featureFiles }: Project): DetectedSuite[] {
  const hasSteps = (folder: string): boolean =>
    workspace.entries(posix.join(folder, 'steps')).some(({ name }) => name.endsWith('.py'))
  const bases = groupBy(featureFiles, (file) =>
    workspace.ancestors(posix.dirname(file)).find((folder) => !folder.startsWith('..') && hasSteps(folder)),
  )
  return [...bases].flatMap(([root, own]): DetectedSuite[] => {
    if (root === undefined) return []
    const setting = (key: string): string | undefined =>
      findSetting(workspace, root, CONFIGS, ['behave', 'tool.behave'], key)?.value
    const nested = /^(true|yes|1)$/i.test(setting('use_nested_step_modules') ?? '') ? '**/' : ''
    const testFiles = [
      ...workspace.glob([posix.join(escapeGlob(root), 'environment.py')]),
      ...workspace.glob([posix.join(escapeGlob(root), `steps/${nested}*.py`)]),
    ]
    if (testFiles.some((file) => /\b(pytest_bdd|radish|lettuce|aloe)\b/.test(workspace.textOf(file)))) return []
    const tags = tagExpression(setting('tags') ?? setting('default_tags') ?? '')
    return [
      {
        root,
        evidence: posix.join(root, 'steps'),
        featureFiles: own,
        testFiles,
        language: setting('lang'),
        filter: filterFor(tags),
      },
    ]
  })
}

function generalLast(matches: StepDefinition[]): StepDefinition[] {
  return matches.toSorted((a, b) => Number(!a.kind) - Number(!b.kind))
}

function read(input: ReadInput): DefinitionsResult {
  const { workspace, root } = input
  // Before 1.3, a parse format ignored case.
  const flags = /\bbehave\s*(==|>=|~=|= *"[\^~]?)\s*(1\.[3-9]|[2-9])/.test(requirementsOf(workspace, root)) ? '' : 'i'
  let fallback = 'parse'
  let matcher = fallback
  const patternFor = (value: Value): Pattern => {
    const source = textOf(value)
    if (matcher === 'cucumber_expressions') return { syntax: 'expression', source, dialect: PYTHON_REGEXES }
    if (matcher === 'parse' || matcher === 'cfparse') return { syntax: 'parse', source, flags }
    // `re` adds its anchors without a group, so a top-level `|` escapes them.
    return {
      syntax: 'regex',
      dialect: PYTHON_REGEXES,
      anchor: 'start',
      source: matcher === 're' ? concat([source, '$']) : matcher === 're0' ? source : ANY_TEXT,
    }
  }
  const dialect = pythonGlue(
    ['behave'],
    /@(\w+\.)?(given|when|then|step)\s*\(|\b(given|when|then|step)\(|execute_steps|register_type|parameter_type/i,
    (call, reader) => {
      const [first] = call.args
      const step = kindOf(call.name)
      if (step && call.args.length > 0 && (call.callee.module?.startsWith('behave') ?? call.callee.path.length === 1)) {
        reader.define(call, first, { ...step, pattern: patternFor(first) })
        return AS_DECORATOR
      }
      if (call.name === 'register_type') defineConverters(call, keywordsOf(call.args), reader)
      else if (call.name === 'execute_steps') reader.callsSteps(call, first)
      else if (call.name === 'use_step_matcher_for_cucumber_expressions') matcher = 'cucumber_expressions'
      else if (!/^(use_(default_)?)?step_matcher$/.test(call.name) || reader.evaluator.exploring) return undefined
      else matcher = showText(textOf(first ?? fallback))
      if (call.name === 'use_default_step_matcher') fallback = matcher
      return { value: undefined }
    },
  )
  const afterLoad = (file: string): void => {
    if (posix.basename(file) === 'environment.py') fallback = matcher
    matcher = fallback
  }
  const testFiles = input.testFiles.toSorted(
    (a, b) => Number(b.endsWith('environment.py')) - Number(a.endsWith('environment.py')),
  )
  const reading = new GlueReader({ ...input, testFiles }, { ...dialect, afterLoad }).readPooled()
  const select = (matches: StepDefinition[], step: Step): StepDefinition[] =>
    generalLast(matches.filter(({ pattern }) => !hasArgument(step) || !/:\$?$/.test(showText(pattern.source))))
  return dropsColons(workspace, root)
    ? { ...reading, scopes: reading.scopes.map((scope) => ({ ...scope, rules: { select } })) }
    : reading
}

const behave: Framework = {
  name: 'behave',
  junit,
  style: 'definitions',
  languages: [python],
  gherkin: behaveGherkin,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  recognizes: (text) => DECORATOR.test(text) && !text.includes('pytest_bdd'),
  detect,
  read,
  binding: {
    firstWins: true,
    select: generalLast,
    otherText: (text, step) => (hasArgument(step) ? text.replace(/:$/, '') : undefined),
    // A converter may still refuse the text, and a decorator may repeat itself on one function.
    shadows: (earlier, regex, later) =>
      earlier.kind === later.kind &&
      earlier.range.line !== later.range.line &&
      (earlier.pattern.source === later.pattern.source ||
        (!/\{\w*:\w\w/.test(showText(earlier.pattern.source)) &&
          new RegExp(regex, regex.flags.replace('i', '')).test(showText(later.pattern.source)))),
    snippet: behaveSnippet,
    destination: behaveDestination,
  },
}

export default behave
