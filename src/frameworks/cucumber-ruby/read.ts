import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import { truthOf } from '../../evaluate/values.js'
import type { Pattern } from '../../model/definition.js'
import type { Problem } from '../../model/problem.js'
import { toList } from '../../util/collections.js'
import { escapeRegex } from '../../util/text.js'
import type { BindingRules, DefinitionsResult, ReadInput } from '../framework.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { isStepKeyword } from '../shared/keywords.js'
import { findAbsentRequires } from '../shared/ruby/absent-requires.js'
import type { Majors } from '../shared/ruby/gems.js'
import { Gems } from '../shared/ruby/gems.js'
import { isBareCall, RubyGlue } from '../shared/ruby/glue.js'
import { StepBlocks } from '../shared/ruby/step-blocks.js'
import { prepareCallCheck } from './calls.js'
import { checkHookTags } from './hooks.js'
import { findOwnStepFiles } from './step-files.js'
import type { RubyOptions } from './suite.js'

const HOOK = /^(Before|After|Around|World|BeforeAll|AfterAll|AfterStep)$/

/** Cucumber Expressions came with this version. */
const READS_EXPRESSIONS = 3
/** They got their present grammar with this one. */
const READS_NEW_EXPRESSIONS = 6

/** Before Cucumber Expressions, a string was plain text in which `$name` stood for anything. */
function toOldPattern(text: string): Pattern {
  return { syntax: 'regex', source: `^${text.split(/\$\w+/).map(escapeRegex).join('(.*)')}$` }
}

/** Where the version may be of either kind, the string tells which it was written for. */
function isOldPattern(text: string, { lowest, highest }: Majors): boolean {
  if (highest < READS_EXPRESSIONS) return true
  return lowest < READS_EXPRESSIONS && /\$[a-z_]/i.test(text) && !text.includes('{')
}

function defineType(call: Call, reader: GlueReader): void {
  const { evaluator } = reader
  const preferred = truthOf(namedArgument(call, 'prefer_for_regexp_match', evaluator))
  reader.defineParameterType(call, argument(call, 0, 'name', evaluator), argument(call, 1, 'regexp', evaluator), {
    preferred,
  })
}

function defineStep(call: Call, reader: GlueReader, versions: Majors, blocks: StepBlocks): void {
  const [value] = call.args
  const isOld = typeof value === 'string' && isOldPattern(value, versions)
  blocks.note(reader.define(call, value, isOld ? { pattern: toOldPattern(value) } : {}), call)
}

function followCall(call: Call, reader: GlueReader, versions: Majors, blocks: StepBlocks): Handled {
  const { name, args } = call
  const isBare = isBareCall(call)

  if (name === 'ParameterType') defineType(call, reader)
  else if (isBare && name === 'step') reader.callsStep(call, args[0])
  else if (isBare && name === 'steps') reader.callsSteps(call, args[0])
  else if (isBare && isStepKeyword(name) && args.length > 1) defineStep(call, reader, versions, blocks)
  else if (!HOOK.test(name)) return undefined
  return { value: undefined }
}

export function read(input: ReadInput<RubyOptions>): DefinitionsResult {
  const { guess = false, isStrict = false, certainFiles = input.testFiles, unreadConfig } = input.options ?? {}
  const gems = new Gems(input.sources, input.root)
  const versions = gems.majorsOf('cucumber')

  const blocks = new StepBlocks()
  const refusedHooks: Problem[] = []
  const rubyGlue = new RubyGlue(input, {
    gem: 'cucumber',
    gems,
    oldExpressions: versions.highest < READS_NEW_EXPRESSIONS,
    marker: /\b(steps?|Given|When|Then|ParameterType)[ (]/,
    onCall(call, reader) {
      refusedHooks.push(...toList(checkHookTags(call, reader.evaluator, versions)))
      return followCall(call, reader, versions, blocks)
    },
  })
  const { glue, problems, notes } = rubyGlue.load(() => findOwnStepFiles(input.sources, input.root))

  if (unreadConfig) notes.push(`The profiles in ${unreadConfig} cannot be read, so Cucumber's defaults are assumed.`)

  const rules: Partial<BindingRules> = {
    firstWins: guess,
    prepareCallCheck: (target) => prepareCallCheck(target, blocks.of(target.definition), versions, isStrict),
  }
  const failures = [...findAbsentRequires(input.sources, input.testFiles), ...refusedHooks]
  const certain = failures.filter(({ range }) => certainFiles.includes(range.file))
  return { problems: [...problems, ...certain], notes, scopes: [{ features: input.features, glue, rules }] }
}
