import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, textOf, truthOf, unknownArguments, type Value } from '../../evaluate/values.js'
import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import { jvmRuntime } from '../../languages/java/runtime.js'
import type { Pattern } from '../../model/definition.js'
import { fromPieces, piecesOf } from '../../model/text.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { GlueReader } from '../shared/glue-reader.js'
import { moduleOf } from '../shared/jvm/modules.js'
import { isStepKeyword } from '../shared/keywords.js'

const RUNNER = /^(io\.cucumber|cucumber\.api)\b/
const LAMBDA_STEP = /(?<![@\w])(Given|When|Then|And|But)\s*\(/
const LAMBDA_PACKAGE = /\.java8\./

/** The versions that had the package cucumber.api also took any text that looks like this for a regex. */
const OLD_REGEX = /\([^)]*[^\p{L} )][^)]*\)|\.\*/u

export function usesOldPackage(file: SourceFile): boolean {
  return hasCode(file, /cucumber\.api\./)
}

/**
 * Anchors or slashes tell a regex from an expression.
 * See https://github.com/cucumber/cucumber-expressions/blob/f1bff03/java/src/main/java/io/cucumber/cucumberexpressions/ExpressionFactory.java#L42-L52
 */
function toPattern(value: Value, file: SourceFile): Pattern {
  const pieces = piecesOf(textOf(value))
  const whole = pieces.join('\0')
  const inSlashes = /^\/(.*)\/$/s.exec(whole)?.[1]

  const isRegex = inSlashes !== undefined || /^\^|\$$/.test(whole) || (OLD_REGEX.test(whole) && usesOldPackage(file))
  if (!isRegex) return { syntax: 'expression', source: fromPieces(pieces), dialect: JAVA_REGEXES }
  return {
    syntax: 'regex',
    source: fromPieces((inSlashes ?? whole).split('\0')),
    dialect: JAVA_REGEXES,
    anchor: 'whole',
  }
}

/** A name that comes from a wildcard import or from an interface is not known to be of any package. */
function isCucumber({ callee, file }: Call): boolean {
  if (callee.module) return RUNNER.test(callee.module)
  return RUNNER.test(callee.path.join('.')) || callee.path.length === 1 || hasCode(file, LAMBDA_PACKAGE)
}

/** Another module's tests are on the classpath only if its build shares them. */
function isBorrowed(file: string, { workspace, root }: ReadInput): boolean {
  return /(^|\/)src\/test\//.test(file) && root !== '.' && moduleOf(workspace, file) !== root
}

function defineType(call: Call, reader: GlueReader): void {
  const { evaluator } = reader
  const { decorating } = evaluator
  if (!decorating) {
    reader.defineParameterType(call, call.args[0], call.args[1])
    return
  }

  const name = namedArgument(call, 'name', evaluator) ?? (decorating.member && nameOf(decorating.member))
  const preferred = truthOf(namedArgument(call, 'preferForRegexMatch', evaluator))
  reader.defineParameterType(call, name, argument(call, 0, 'value', evaluator), { preferred })
}

function defineStep(call: Call, reader: GlueReader, input: ReadInput): void {
  const value = argument(call, 0, 'value', reader.evaluator)
  reader.define(call, value, {
    pattern: toPattern(value, call.file),
    ...(isBorrowed(call.file.path, input) && { certainty: 'conditional' }),
  })
}

function followCall(call: Call, reader: GlueReader, input: ReadInput): Handled {
  const isAnnotation = reader.evaluator.decorating !== undefined
  // An annotation takes a pattern, and a call takes a lambda too.
  const hasStepArguments = call.args.length >= (isAnnotation ? 1 : 2)

  if (call.name === 'ParameterType' && isCucumber(call)) defineType(call, reader)
  else if (isStepKeyword(call.name) && hasStepArguments && isCucumber(call)) defineStep(call, reader, input)
  else if (!isAnnotation) return undefined
  return { value: undefined }
}

/**
 * Lambdas are registered when Cucumber constructs their class.
 * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-java8/src/main/java/io/cucumber/java8/Java8Backend.java#L66
 */
function runConstructors(path: string, { evaluator }: GlueReader): void {
  for (const { syntax, scope } of evaluator.modules.classesIn(path)) {
    if (!hasCode(scope.file, LAMBDA_PACKAGE)) continue

    for (const member of syntax.members) {
      if (nameOf(member) !== 'constructor' || member.value.kind !== 'function') continue
      evaluator.call(evaluator.closure(member.value, scope), unknownArguments(), { file: scope.file, syntax })
    }
  }
}

export function read(input: ReadInput): DefinitionsResult {
  const search = new CodeSearch(input.sources, jvmRuntime.languages)
  const reader = new GlueReader(input, {
    runtime: jvmRuntime,
    regexes: JAVA_REGEXES,
    isRunner: (name) => RUNNER.test(name),
    marker: /\b(Given|When|Then|And|But)\s*\(/,
    // Only a lambda step can hide in a method that nothing calls.
    explores: input.testFiles.some((file) => search.has(file, LAMBDA_STEP)),
    onCall: (call, self) => followCall(call, self, input),
    afterLoad: runConstructors,
  })
  return reader.readPooled()
}
