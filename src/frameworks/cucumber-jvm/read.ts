import { argument, namedArgument } from '../../evaluate/arguments.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, is, textOf, truthOf, unknown, unknownArguments } from '../../evaluate/values.js'
import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import { jvmRuntime } from '../../languages/java/runtime.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { GlueReader } from '../shared/glue-reader.js'
import { isStepKeyword } from '../shared/keywords.js'
import { FaultFinder } from './faults/index.js'
import { explainHidden, type Hidden } from './faults/visibility.js'
import { INHERITED_STEP } from './glue.js'
import type { ReadOptions } from './versions.js'
import { findVersion, toPattern, usesOldPackage } from './versions.js'

const RUNNER = /^(io\.cucumber|cucumber\.api)\b/
const JBEHAVE = /^org\.jbehave\./
const LAMBDA_STEP = /(?<![@\w])(Given|When|Then|And|But)\s*\(/
const LAMBDA_PACKAGE = /\.java8\./

/** A name that comes from a wildcard import or from an interface is not known to be of any package. */
function isCucumber({ callee, file }: Call): boolean {
  if (callee.module) return RUNNER.test(callee.module)
  return RUNNER.test(callee.path.join('.')) || callee.path.length === 1 || hasCode(file, LAMBDA_PACKAGE)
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

/** The type is named after the enum, whose constants are not read. */
function defineEnumType(call: Call, reader: GlueReader): void {
  const [type] = call.args
  reader.defineParameterType(call, is(type, 'class') ? type.syntax.name : unknown(), unknown())
}

function findHidden(call: Call, { decorating }: Evaluator, version: number | undefined): Hidden | undefined {
  if (!isCucumber(call)) return { reason: `its annotation is ${call.callee.module}, which is not Cucumber's` }
  return decorating?.member && explainHidden(decorating.owner, decorating.member, version)
}

function defineStep(call: Call, reader: GlueReader, { options }: ReadInput<ReadOptions>, faults: FaultFinder): void {
  const value = argument(call, 0, 'value', reader.evaluator)
  const hasOldPackage = usesOldPackage(call.file)
  const version = findVersion(hasOldPackage, options?.versions ?? [])
  const pattern = toPattern(textOf(value), hasOldPackage, version)

  const hidden = findHidden(call, reader.evaluator, version)
  if (hidden) {
    reader.neverRegisters(call, value, hidden.reason, { pattern, repairs: hidden.repairs })
    return
  }

  const isBorrowed = options?.borrowed.includes(call.file.path)
  const definition = reader.define(call, value, { pattern, ...(isBorrowed && { certainty: 'conditional' }) })
  if (definition) faults.noteDefinition(definition, call, reader.evaluator)
}

function followCall(call: Call, reader: GlueReader, input: ReadInput<ReadOptions>, faults: FaultFinder): Handled {
  const isAnnotation = reader.evaluator.decorating !== undefined
  // An annotation takes a pattern, and a call takes a lambda too.
  const isStep = isStepKeyword(call.name) && call.args.length >= (isAnnotation ? 1 : 2)
  faults.noteCall(call, reader.evaluator)

  if (call.name === 'ParameterType' && isCucumber(call)) defineType(call, reader)
  else if (call.name === 'fromEnum' && isCucumber(call)) defineEnumType(call, reader)
  else if (isStep && (isCucumber(call) || JBEHAVE.test(call.callee.module ?? '')))
    defineStep(call, reader, input, faults)
  else if (!isAnnotation) return undefined
  return { value: undefined }
}

/**
 * Lambdas are registered when Cucumber constructs their class. Up to version 6, it also calls a method for the types.
 * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-java8/src/main/java/io/cucumber/java8/Java8Backend.java#L66
 */
function runEntryPoints(path: string, { evaluator }: GlueReader): void {
  for (const { syntax, scope } of evaluator.modules.classesIn(path)) {
    const hasLambdas = hasCode(scope.file, LAMBDA_PACKAGE) || hasCode(scope.file, INHERITED_STEP)

    for (const member of syntax.members) {
      const isCalled = nameOf(member) === 'configureTypeRegistry' || (hasLambdas && nameOf(member) === 'constructor')
      if (!isCalled || member.value.kind !== 'function') continue
      evaluator.call(evaluator.closure(member.value, scope), unknownArguments(), { file: scope.file, syntax })
    }
  }
}

export function read(input: ReadInput<ReadOptions>): DefinitionsResult {
  const search = new CodeSearch(input.sources, jvmRuntime.languages)
  const faults = new FaultFinder(input)
  const reader = new GlueReader(input, {
    runtime: jvmRuntime,
    regexes: JAVA_REGEXES,
    isRunner: (name) => RUNNER.test(name),
    marker: /\b(Given|When|Then|And|But)\s*\(/,
    // Only a lambda step can hide in a method that nothing calls.
    explores: input.testFiles.some((file) => search.has(file, LAMBDA_STEP)),
    onCall: (call, self) => followCall(call, self, input, faults),
    afterLoad: runEntryPoints,
  })

  const glue = reader.load(input.testFiles).glueOf(input.testFiles)
  const unreadable = reader.problems()
  const { problems, ...scope } = faults.conclude(glue, reader.evaluator)
  return { problems: [...unreadable, ...problems], scopes: [{ ...scope, features: input.features }] }
}
