import { recordOf } from '../../evaluate/data.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, force, is, type Struct, type Value } from '../../evaluate/values.js'
import { type Manifest, manifestIn } from '../../languages/javascript/packages.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { Step } from '../../model/feature.js'
import type { BindingRules, DefinitionsResult, ReadInput } from '../framework.js'
import { type GlueReader, type GlueRules, patternOf } from '../shared/glue-reader.js'
import { readUnchecked } from '../shared/javascript/calls/unchecked.js'
import { usesPackage } from '../shared/javascript/files.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { type DefineStep, readStepTable } from '../shared/javascript/step-tables.js'
import type { ParseHerkinOptions } from './detect.js'
import { CLASSES, FIRST_PACKAGES, PACKAGES, RENAMED_PACKAGES, STEP_FUNCTIONS } from './packages.js'
import { fillFromWorld } from './world.js'

/** `first` is the package under its first name. `early` is parkin before version 1, or of a version that is not known. */
type Generation = 'first' | 'early' | 'current'

/**
 * At first, regex syntax was live in an expression, which could match anywhere in a step. Today it is escaped.
 * See https://github.com/lancetipton/parkin/blob/7163834792/src/utils/escapeStr.ts
 */
const QUIRKS: Record<Generation, Pick<Pattern, 'regexText' | 'unanchored'>> = {
  first: { regexText: true, unanchored: true },
  early: { regexText: true, unanchored: false },
  current: { regexText: false, unanchored: false },
}

const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']

/** Gives the range of parkin that a package depends on. In parkin's own repository, that is its version. */
function findVersion(manifest: Manifest = {}): unknown {
  const ranges = DEPENDENCY_KEYS.flatMap((key) => RENAMED_PACKAGES.map((name) => recordOf(manifest[key])[name]))
  const isItself = PACKAGES.some((name) => name === manifest.name)
  return ranges.find((range) => typeof range === 'string') ?? (isItself ? manifest.version : undefined)
}

function findGeneration(input: ReadInput<ParseHerkinOptions>): Generation {
  if (input.testFiles.some((file) => usesPackage(input, file, FIRST_PACKAGES))) return 'first'

  const [major = '0'] = /\d+/.exec(String(findVersion(manifestIn(input.workspace, input.root)))) ?? []
  return Number(major) === 0 ? 'early' : 'current'
}

/** Reads `paramTypes.register({ name: { regex } })`. */
function registerParameterTypes(call: Call, types: Struct, reader: GlueReader): void {
  for (const [name, type] of types.fields) {
    reader.defineParameterType(call, name, reader.evaluator.member(force(type), 'regex') ?? '.*')
  }
}

function makeRules(generation: Generation): GlueRules {
  const toPattern = (value: Value): Pattern =>
    is(value, 'regex') ? patternOf(value) : { ...patternOf(value, 'parkin'), ...QUIRKS[generation] }

  function onCall(call: Call, reader: GlueReader): Handled {
    const [first, second] = call.args
    const define: DefineStep = (keyword, pattern, details) =>
      reader.define(call, pattern, { keyword, pattern: toPattern(pattern), ...details })

    // The constructor takes a world and a table of steps.
    if (CLASSES.includes(call.name) && PACKAGES.includes(call.callee.module ?? '')) {
      if (second !== undefined) readStepTable(call, second, define, reader)
      return undefined
    }

    const registersTypes = call.name === 'register' && call.callee.path.includes('paramTypes')
    if (call.name === 'registerSteps') readStepTable(call, first, define, reader)
    else if (registersTypes && is(first, 'struct')) registerParameterTypes(call, first, reader)
    else if (STEP_FUNCTIONS.includes(call.name) && call.args.length > 1) define(call.name, first)
    else return undefined
    return { value: undefined }
  }

  const otherNames = ['registerSteps', 'register', ...CLASSES]
  return scriptGlue({ packages: PACKAGES, stepFunctions: STEP_FUNCTIONS, otherNames, onCall })
}

function bucketOf(keyword: string): string {
  return /^(and|but)$/i.test(keyword) ? 'when' : keyword.toLowerCase()
}

/** Under the package's first name, keywords count, and And and But are filed under When. */
function selectByKeyword(matches: StepDefinition[], step: Step): StepDefinition[] {
  return matches.filter(({ keyword }) => [bucketOf(step.role), step.kind].includes(bucketOf(keyword)))
}

export function read(input: ReadInput<ParseHerkinOptions>): DefinitionsResult {
  const generation = findGeneration(input)
  const rules: Partial<BindingRules> = {
    subject: (text) => fillFromWorld(text, input.options?.world),
    select: generation === 'first' ? selectByKeyword : undefined,
  }

  return readUnchecked(input, makeRules(generation), { runner: 'Parkin', isBundled: true }, rules)
}
