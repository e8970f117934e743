import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, type Site, truthOf } from '../../evaluate/values.js'
import { RUBY_REGEXES } from '../../languages/ruby/regex-dialect.js'
import { rubyRuntime } from '../../languages/ruby/runtime.js'
import { findGemVersion } from '../../manifests/gemfile.js'
import type { Pattern } from '../../model/definition.js'
import { escapeRegex } from '../../util/text.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { isStepKeyword } from '../shared/keywords.js'
import type { RubyOptions } from './detect.js'

const HOOK = /^(Before|After|Around|World|BeforeAll|AfterAll|AfterStep)$/
const STEP_GEM = /cucumber|steps?\b|_steps|pickle/i

/** These gems hook into Cucumber without defining steps. */
const NO_STEPS =
  /^(cucumber($|\/(?!.*step))|(capybara|webmock|vcr|database_cleaner|email_spec|factory_(bot|girl)|rspec|allure|simplecov|site_prism|page-object|knapsack|ci_reporter|parallel_tests)\b)/

/** Cucumber Expressions came with version 3. */
function isBeforeExpressions({ workspace, root }: ReadInput<RubyOptions>): boolean {
  return /^[0-2]\./.test(findGemVersion(workspace, root, 'cucumber') ?? '')
}

/** Before version 3, a string was plain text in which `$name` stood for anything. */
function toOldPattern(text: string): Pattern {
  return { syntax: 'regex', source: `^${text.split(/\$\w+/).map(escapeRegex).join('(.*)')}$` }
}

function defineType(call: Call, reader: GlueReader): void {
  const { evaluator } = reader
  const preferred = truthOf(namedArgument(call, 'prefer_for_regexp_match', evaluator))
  reader.defineParameterType(call, argument(call, 0, 'name', evaluator), argument(call, 1, 'regexp', evaluator), {
    preferred,
  })
}

function defineStep(call: Call, reader: GlueReader, isOld: boolean): void {
  const [value] = call.args
  reader.define(call, value, isOld && typeof value === 'string' ? { pattern: toOldPattern(value) } : {})
}

function followCall(call: Call, reader: GlueReader, isOld: boolean): Handled {
  const { name, args } = call
  const isBare = call.syntax.callee?.kind === 'name'

  if (name === 'ParameterType') defineType(call, reader)
  else if (isBare && name === 'step') reader.callsStep(call, args[0])
  else if (isBare && name === 'steps') reader.callsSteps(call, args[0])
  else if (isBare && isStepKeyword(name) && args.length > 1) defineStep(call, reader, isOld)
  else if (!HOOK.test(name)) return undefined
  return { value: undefined }
}

function noteAbsentGem(specifier: string | undefined, site: Site, _forEffect: boolean, reader: GlueReader): void {
  if (specifier === undefined || NO_STEPS.test(specifier) || !STEP_GEM.test(specifier)) return
  reader.unreadSource(
    site,
    `it may come from "${specifier}", which is not in the repository`,
    'Add the files of that gem to tests.pattern.',
  )
}

export function read(input: ReadInput<RubyOptions>): DefinitionsResult {
  const { guess = false, unreadConfig } = input.options ?? {}
  const isOld = isBeforeExpressions(input)

  const { problems, scopes } = new GlueReader(input, {
    runtime: rubyRuntime,
    regexes: RUBY_REGEXES,
    isRunner: (name) => name === 'cucumber',
    marker: /\b(steps?|Given|When|Then|ParameterType)[ (]/,
    onCall: (call, reader) => followCall(call, reader, isOld),
    onUnresolved: noteAbsentGem,
  }).readPooled()

  return {
    problems,
    scopes: scopes.map((scope) => ({ ...scope, rules: { firstWins: guess } })),
    notes: unreadConfig ? [`The profiles in ${unreadConfig} cannot be read, so Cucumber's defaults are assumed.`] : [],
  }
}
