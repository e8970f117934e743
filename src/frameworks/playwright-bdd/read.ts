import type { Handled } from '../../evaluate/host.js'
import { type Call, type ClassValue, is, itemsOf, unknown, type Value } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { StepKind } from '../../model/feature.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { GlueReader } from '../shared/glue-reader.js'
import { ClassMarks } from '../shared/javascript/class-marks.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { isStepRunner } from '../shared/javascript/known-packages.js'
import { nodesAround } from '../shared/javascript/syntax-tree.js'
import { versionOf } from '../shared/javascript/versions.js'
import { PACKAGES } from './configs.js'
import type { PlaywrightBddOptions } from './detect.js'
import { makeScope, tagsInPath } from './scopes.js'
import { SupportCode } from './support-code.js'

const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'Step']
const KINDS: Record<string, StepKind> = { Given: 'given', When: 'when', Then: 'then' }

const TYPE_WRAPPER = /^TS(As|Satisfies|NonNull)Expression$/
const KEEPS_VALUE = /^(VariableDeclarator|AssignmentExpression|ObjectProperty|Class(Private)?Property)$/

/**
 * A definition returns a function by which another step can call it, so one whose result is kept counts as used.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/steps/styles/playwrightStyle.ts#L47
 */
function isResultKept({ file, syntax }: Call): boolean {
  const [, ...outer] = nodesAround(file, syntax)
  return KEEPS_VALUE.test(outer.find(({ type }) => !TYPE_WRAPPER.test(type))?.type ?? '')
}

/**
 * Up to version 6, the steps of cucumber-js count too.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/CHANGELOG.md#700
 */
function listPackages({ workspace, root }: ReadInput): string[] {
  const version = versionOf(workspace, root, 'playwright-bdd')
  return version.mayBe('<7') ? [...PACKAGES, '@cucumber/cucumber'] : PACKAGES
}

export function read(input: ReadInput<PlaywrightBddOptions>): DefinitionsResult {
  const packages = listPackages(input)
  const tagsOfFixtures = new Map<ClassValue | undefined, Value>()
  const supportCode = new SupportCode(input)
  const fixtures = new ClassMarks('Fixture')

  function onCall(call: Call, reader: GlueReader): Handled {
    const { evaluator } = reader
    const [first, second] = call.args
    const readTags = (options: Value): Value => (is(options, 'struct') ? evaluator.member(options, 'tags') : undefined)

    const { module = '' } = call.callee
    if (isStepRunner(module) && !packages.includes(module)) return undefined

    supportCode.noteCall(call, evaluator)
    fixtures.noteCall(call, evaluator)

    const decorated = evaluator.decorating?.owner
    if (call.name === 'Fixture' && decorated) tagsOfFixtures.set(decorated, readTags(first))
    if (!STEP_FUNCTIONS.includes(call.name) || (call.args.length < 2 && !decorated)) return undefined

    const tagsOfCreateBdd = readTags(call.callee.from?.args[1])
    const tags = [
      readTags(second),
      tagsOfCreateBdd,
      tagsOfFixtures.get(decorated),
      ...tagsInPath(call.file.path),
    ].filter(Boolean)
    const areTagsKnown = tags.every((expression) => typeof expression === 'string')
    const details: Partial<StepDefinition> = {
      kind: input.options?.matchKeywords ? KINDS[call.name] : undefined,
      calledDirectly: isResultKept(call),
      ...(areTagsKnown ? { scope: makeScope(tags) } : { certainty: 'conditional' }),
    }

    const patterns = is(first, 'list') ? itemsOf(first).items : [first]
    for (const pattern of patterns) reader.define(call, pattern, details)
    return { value: unknown() }
  }

  const glueRules = scriptGlue({
    packages,
    ignoresOtherRunners: true,
    stepFunctions: STEP_FUNCTIONS,
    otherNames: ['createBdd'],
    onCall,
  })
  const reader = new GlueReader(input, {
    ...glueRules,
    onDefine(definition, call, { evaluator }) {
      supportCode.noteDefinition(definition, call, evaluator)
      fixtures.noteDefinition(definition, evaluator)
    },
  }).load(input.testFiles)

  const { evaluator } = reader
  const glue = fixtures.dropUnmarked(reader.glueOf(input.testFiles))
  return {
    problems: [...reader.problems(), ...supportCode.problems(evaluator, glue.unreadSources.length === 0)],
    scopes: [{ features: input.features, glue, rules: supportCode.callRules(evaluator) }],
  }
}
