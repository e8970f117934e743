import { posix } from 'node:path'
import { argument, namedArgument } from '../../evaluate/arguments.js'
import { isRecord, stringsIn } from '../../evaluate/data.js'
import { truthOf, type Value } from '../../evaluate/values.js'
import { ruby } from '../../languages/ruby/index.js'
import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import { rubyRuntime } from '../../languages/ruby/runtime.js'
import type { Pattern } from '../../model/definition.js'
import { groupBy, unique } from '../../util/collections.js'
import { yaml } from '../../util/libraries.js'
import { escapeRegex } from '../../util/text.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { mergeOptions, type Options, parseFlags, tagExpression } from '../shared/cucumber-flags.js'
import { filterFor } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'
import { isStepKeyword } from '../shared/keywords.js'
import { destination, isBeforeExpressions, snippet } from './codegen.js'
import { junit } from './junit.js'

/** Gems that hook into Cucumber without defining steps. */
const NO_STEPS =
  /^(cucumber($|\/(?!.*step))|(capybara|webmock|vcr|database_cleaner|email_spec|factory_(bot|girl)|rspec|allure|simplecov|site_prism|page-object|knapsack|ci_reporter|parallel_tests)\b)/
const CONFIGS = ['cucumber.yml', 'cucumber.yaml', 'config/cucumber.yml', '.config/cucumber.yml']

/** The default profile. The file is an ERB template, so what that would fill in is a wildcard. */
function profileIn(workspace: Workspace, root: string): { file?: string; options: Options; mentionsWip: boolean } {
  const file = CONFIGS.map((name) => posix.join(root, name)).find((path) => workspace.isFile(path))
  const text = workspace.textOf(file ?? '')
  let profiles: unknown
  try {
    profiles = yaml().parse(text.replace(/<%=.*?%>/gs, '_*').replace(/<%.*?%>/gs, ''), { logLevel: 'error' })
  } catch {}
  const flagsOf = (name: string, depth: number): Options[] => {
    const flags = parseFlags(
      stringsIn(isRecord(profiles) ? profiles[name] : [])
        .flatMap(splitWords)
        .filter((word) => !/^\w+=/.test(word))
        .map((word) => word.replace(/^_\*$/, '*')),
    )
    return [flags, ...(depth < 5 ? flags.profiles.flatMap((other) => flagsOf(other, depth + 1)) : [])]
  }
  return {
    file,
    options: mergeOptions(flagsOf('default', 0)),
    mentionsWip: /(not |~)@wip/.test(text) && text.includes('<%'),
  }
}

function detect({ workspace, featureFiles }: Project): DetectedSuite[] {
  const rootOf = (file: string): string | undefined =>
    /^(?:(.*?)\/)?features\//.exec(file)?.[1] ?? (file.startsWith('features/') ? '.' : undefined)
  return [...groupBy(featureFiles, rootOf)].flatMap(([root, own]): DetectedSuite[] => {
    if (root === undefined) return []
    const { file, options, mentionsWip } = profileIn(workspace, root)
    const find = (paths: string[], kind: string): string[] =>
      workspace.find(
        paths.map((path) => posix.join(root, path)),
        kind,
      )
    const all = unique([
      ...find(options.glue, '*.rb'),
      ...(options.glue.length === 0 || options.partly ? find(['features'], '*.rb') : []),
    ])
    if (all.length === 0) return []
    // Support files load first, and env.rb before them.
    const rank = (path: string): number => (path.endsWith('support/env.rb') ? 0 : path.includes('/support/') ? 1 : 2)
    const named = find(options.paths, '*.feature')
    const tags = tagExpression(options).replace(/:\d+/g, '') || (mentionsWip ? 'not @wip' : '')
    return [
      {
        root,
        evidence: file ?? (all[0] as string),
        featureFiles: named.length > 0 ? named : own,
        testFiles: all.sort((a, b) => rank(a) - rank(b)),
        filter: filterFor(tags),
        options: workspace.textOf(file ?? '').includes('--guess'),
      },
    ]
  })
}

/** Before version 3, a string was plain text in which `$name` stood for anything. */
function oldPattern(value: Value): { pattern?: Pattern } {
  if (typeof value !== 'string') return {}
  const source = `^${value.split(/\$\w+/).map(escapeRegex).join('(.*)')}$`
  return { pattern: { syntax: 'regex', source } }
}

function read(input: ReadInput): DefinitionsResult {
  const isOld = isBeforeExpressions(input.workspace, input.root)
  const reading = new GlueReader(input, {
    runtime: rubyRuntime,
    regexes: RUBY_REGEXES,
    isRunner: (name) => name === 'cucumber',
    marker: /\b(steps?|Given|When|Then|ParameterType)[ (]/,
    onCall(call, reader) {
      const [first] = call.args
      const isBare = call.syntax.callee?.kind === 'name'
      if (call.name === 'ParameterType')
        reader.defineParameterType(
          call,
          argument(call, 0, 'name', reader.evaluator),
          argument(call, 1, 'regexp', reader.evaluator),
          { preferred: truthOf(namedArgument(call, 'prefer_for_regexp_match', reader.evaluator)) },
        )
      else if (call.name === 'step' && isBare) reader.callsStep(call, first)
      else if (call.name === 'steps' && isBare) reader.callsSteps(call, first)
      else if (isBare && isStepKeyword(call.name) && call.args.length > 1)
        reader.define(call, first, isOld ? oldPattern(first) : {})
      else if (!/^(Before|After|Around|World|BeforeAll|AfterAll|AfterStep)$/.test(call.name)) return undefined
      return { value: undefined }
    },
    onUnresolved(specifier, site, _forEffect, reader) {
      if (specifier === undefined || NO_STEPS.test(specifier) || !/cucumber|steps?\b|_steps|pickle/i.test(specifier))
        return
      reader.unreadSource(
        site,
        `it may come from "${specifier}", which is not in the repository`,
        'Add the files of that gem to tests.pattern.',
      )
    },
  }).readPooled()
  // With --guess, the runner picks one of several matches.
  return {
    ...reading,
    scopes: reading.scopes.map((scope) => ({ ...scope, rules: { firstWins: input.options === true } })),
  }
}

const cucumberRuby: Framework = {
  name: 'cucumber-ruby',
  junit,
  style: 'definitions',
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  readsEncodingLine: true,
  trimsOnlyPlainSpaces: true,
  languages: [ruby],
  recognizes: (text) => /^\s*(Given|When|Then)\b/m.test(text),
  detect,
  read,
  binding: { typesRegexGroups: true, snippet, destination },
}

export default cucumberRuby
