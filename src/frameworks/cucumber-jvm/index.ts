import { argument, namedArgument } from '../../evaluate/arguments.js'
import { type Call, is, textOf, truthOf, unknownArguments, type Value } from '../../evaluate/values.js'
import { java } from '../../languages/java/index.js'
import { JAVA_REGEXES } from '../../languages/java/regex-dialect.js'
import { kotlin } from '../../languages/kotlin/index.js'
import type { Pattern } from '../../model/definition.js'
import { fromPieces, piecesOf } from '../../model/text.js'
import type { DefinitionsResult, Framework, ReadInput } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { GlueReader } from '../shared/glue-reader.js'
import { jvmRuntime, moduleOf } from '../shared/jvm/runtime.js'
import { isStepKeyword } from '../shared/keywords.js'
import { destination, snippet } from './codegen.js'
import { detect } from './detect.js'
import { junit } from './junit.js'

const RUNNER = /^(io\.cucumber|cucumber\.api)\b/
const LAMBDA_STEP = /(?<![@\w])(Given|When|Then|And|But)\s*\(/

function patternFor(value: Value, isOld: boolean): Pattern {
  const pieces = piecesOf(textOf(value))
  const whole = pieces.join('\0')
  const slashed = /^\/(.*)\/$/s.exec(whole)?.[1]
  // Versions with the package cucumber.api also took anything that looks like a regex for one.
  const isRegex =
    slashed !== undefined || /^\^|\$$/.test(whole) || (isOld && /\([^)]*[^\p{L} )][^)]*\)|\.\*/u.test(whole))
  return isRegex
    ? { syntax: 'regex', source: fromPieces((slashed ?? whole).split('\0')), dialect: JAVA_REGEXES, anchor: 'whole' }
    : { syntax: 'expression', source: fromPieces(pieces), dialect: JAVA_REGEXES }
}

function read(input: ReadInput): DefinitionsResult {
  const isCucumber = ({ callee, file }: Call): boolean =>
    callee.module
      ? RUNNER.test(callee.module)
      : RUNNER.test(callee.path.join('.')) || callee.path.length === 1 || file.text.includes('.java8.')
  return new GlueReader(input, {
    runtime: jvmRuntime,
    regexes: JAVA_REGEXES,
    isRunner: (name) => RUNNER.test(name),
    marker: /\b(Given|When|Then|And|But)\s*\(/,
    // Only a lambda step can hide in a method that nothing calls.
    explores: input.testFiles.some((file) => LAMBDA_STEP.test(input.workspace.textOf(file))),
    onCall(call, reader) {
      const { evaluator } = reader
      const { decorating } = evaluator
      const value = argument(call, 0, 'value', evaluator)
      if (call.name === 'ParameterType' && isCucumber(call)) {
        const name = decorating?.member
          ? (namedArgument(call, 'name', evaluator) ?? nameOf(decorating.member))
          : call.args[0]
        const preferred = decorating && truthOf(namedArgument(call, 'preferForRegexMatch', evaluator))
        reader.defineParameterType(call, name, decorating ? value : call.args[1], { preferred })
      } else if (
        isStepKeyword(call.name) &&
        isCucumber(call) &&
        (decorating ? call.args.length > 0 : call.args.length > 1)
      ) {
        // Another module's tests are on the classpath only if its build shares them.
        const isBorrowed =
          /(^|\/)src\/test\//.test(call.file.path) &&
          input.root !== '.' &&
          moduleOf(input.workspace, call.file.path) !== input.root
        reader.define(call, value, {
          pattern: patternFor(value, call.file.text.includes('cucumber.api.')),
          ...(isBorrowed && { certainty: 'conditional' }),
        })
      } else if (!decorating) return undefined
      return { value: undefined }
    },
    // Lambdas are registered when their class is constructed.
    afterLoad(path, { evaluator }) {
      for (const { syntax, scope } of evaluator.modules.classesIn(path)) {
        const constructors = scope.file.text.includes('.java8.')
          ? syntax.members.filter((member) => nameOf(member) === 'constructor')
          : []
        for (const { value } of constructors) {
          const closure = value.kind === 'function' ? evaluator.closure(value, scope) : undefined
          if (is(closure, 'closure')) evaluator.call(closure, unknownArguments(), { file: scope.file, syntax })
        }
      }
    },
  }).readPooled()
}

const cucumberJvm: Framework = {
  name: 'cucumber-jvm',
  junit,
  style: 'definitions',
  readsEncodingLine: true,
  languages: [java, kotlin],
  recognizes: (text) => /\b(io\.cucumber|cucumber\.api)\./.test(text),
  detect,
  read,
  binding: { typesRegexGroups: true, refusesDuplicates: true, snippet, destination },
}

export default cucumberJvm
