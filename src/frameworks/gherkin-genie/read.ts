import { Evaluator } from '../../evaluate/evaluator.js'
import { handlerOfMember } from '../../evaluate/handlers.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, type ClassValue, is, list, unknown, type Value } from '../../evaluate/values.js'
import { spanOf } from '../../languages/javascript/parse.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import { stepNameOf } from '../../patterns/method-name.js'
import type { Sources } from '../../syntax/sources.js'
import type { Member } from '../../syntax/syntax.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { FeatureLinks } from '../shared/feature-links.js'
import { emptyGlue } from '../shared/glue-reader.js'
import { readMethod } from '../shared/javascript/calls/step-function.js'
import { describeStub } from '../shared/javascript/calls/stubs.js'
import { decodedAmong, FeatureSources } from '../shared/javascript/feature-sources.js'
import { INSTALL_CURE } from '../shared/javascript/glue.js'
import { nodesAround } from '../shared/javascript/syntax-tree.js'
import { isScaffold } from '../shared/unfinished.js'
import { CREATES_TESTS, OWN_RUNNER, PACKAGES } from './packages.js'

const FUNCTIONS = ['wish', 'get', ...CREATES_TESTS]

/** A method without these words is not worth evaluating. */
const WISH_HINT = /\b(wish|get)\s*\(/

/** One call that makes the tests of a feature. */
interface Binding {
  /** It is absent for a feature that is written in the test. */
  file?: string
  glue: Glue
  /**
   * The runner decodes the file however it was saved. The original package always reads UTF-8.
   * See https://github.com/drpicox/gherkin-genie/blob/1644270f2a/src/features/readFeatureSync.ts#L6
   */
  isDecoded: boolean
}

function flatten(value: Value): Value[] {
  return is(value, 'list') ? value.items.flatMap(flatten) : [value]
}

/** The name of a method is its pattern. */
function toDefinition(owner: ClassValue, member: Member, evaluator: Evaluator): StepDefinition {
  const { file } = owner.scope
  const method = isScaffold(file.slice(member)) ? undefined : readMethod(owner, member, evaluator)
  const name = nameOf(member)
  const written = nodesAround(file, member).find((node) => 'key' in node)
  return {
    range: file.rangeOf(member),
    patternRange: written && file.rangeOf(spanOf(written.key)),
    handler: handlerOfMember(file, member),
    keyword: /^[a-z]+/.exec(name)?.[0] ?? '',
    pattern: { syntax: 'method', source: name },
    sourceText: file.slice(member),
    certainty: 'certain',
    fault: method && describeStub(method, 'gherkin-genie'),
  }
}

export class GenieReader {
  readonly evaluator: Evaluator
  readonly links: FeatureLinks
  readonly bindings: Binding[] = []
  private readonly features: FeatureSources
  private readonly definitions = new Map<Member, StepDefinition>()
  /** It collects the classes that are wished for while a constructor or a step is evaluated. */
  private wished?: Set<Value>

  constructor(sources: Sources, files: string[]) {
    this.links = new FeatureLinks(sources.workspace)
    this.features = new FeatureSources(this.links)
    this.evaluator = new Evaluator(sources, this.features.runtime, {
      isRunner: (name) => PACKAGES.includes(name),
      onCall: (call) => this.onCall(call),
    })

    for (const file of files) this.evaluator.modules.load(file)
  }

  private onCall(call: Call): Handled {
    // What a test does while it runs binds no feature.
    if (call.name === 'it' || call.name === 'test') return { value: undefined }
    if (!PACKAGES.includes(call.callee.module ?? '') || !FUNCTIONS.includes(call.name)) return undefined

    const [first] = call.args
    const isFeature = call.args.length > 1 || CREATES_TESTS.includes(call.name) || typeof first === 'string'
    if (isFeature) this.bind(call)
    else this.wished?.add(first)
    return { value: unknown() }
  }

  private bind(call: Call): void {
    const [feature, classes] = call.args
    const { isCertain } = this.evaluator
    const { file, inlineSteps, isRaw } =
      call.name === 'createFeatureTests'
        ? this.features.withContent(feature, call, isCertain)
        : this.features.atPath(feature, call, isCertain)
    if (file === undefined && inlineSteps.length === 0) return

    const glue = { ...this.collectGlue(classes ?? list([]), call), calledSteps: inlineSteps }
    this.bindings.push({ file, glue, isDecoded: isRaw && call.callee.module === OWN_RUNNER })
    if (file !== undefined) this.links.loaded.add(file)
  }

  private collectWishes(work: () => void): Value[] {
    const outer = this.wished
    const wished = new Set<Value>()

    this.wished = wished
    this.evaluator.attempt(work)
    this.wished = outer
    return [...wished]
  }

  private collectWishesOfSteps({ methods, scope }: ClassValue, call: Call): Value[] {
    return [...methods].flatMap(([name, { closure }]) => {
      const mayWish = name !== 'constructor' && WISH_HINT.test(scope.file.slice(closure.syntax))
      return mayWish ? this.collectWishes(() => this.evaluator.callBack(closure, call)) : []
    })
  }

  private definitionsIn(owner: ClassValue, role: Member['role']): StepDefinition[] {
    const members = owner.syntax.members.filter(
      (member) => member.role === role && !member.isStatic && stepNameOf(nameOf(member)),
    )
    return members.map((member) =>
      getOrAdd(this.definitions, member, () => toDefinition(owner, member, this.evaluator)),
    )
  }

  /**
   * Only the methods that a class declares itself are steps.
   * See https://github.com/drpicox/gherkin-genie/blob/1644270f2a/src/injector/steps/StepDefinitionsContext.ts#L71
   */
  private collectGlue(given: Value, call: Call): Glue {
    const glue = emptyGlue()
    const leaveOut = (owner: ClassValue, role: Member['role'], reason: string): void => {
      for (const definition of this.definitionsIn(owner, role)) glue.outOfReach.push({ definition, reason })
    }

    // The classes that a constructor wishes for join this set while it is being read.
    const classes = new Set(flatten(given))
    const wishedLate = new Set<Value>()
    for (const owner of classes) {
      if (!is(owner, 'class')) {
        const cause = 'one of the step classes cannot be read'
        glue.unreadSources.push({ range: call.file.rangeOf(call.syntax), cause, cure: INSTALL_CURE })
        continue
      }

      for (const other of this.collectWishes(() => this.evaluator.call(owner, [], call))) classes.add(other)
      for (const other of this.collectWishesOfSteps(owner, call)) wishedLate.add(other)

      glue.home ??= owner.scope.file.rangeOf(owner.syntax.body)
      glue.definitions.push(...this.definitionsIn(owner, 'method'))
      leaveOut(owner, 'field', 'it is a field, and only methods are steps')
      if (is(owner.parent, 'class')) {
        leaveOut(owner.parent, 'method', `${owner.syntax.name} only inherits it, and inherited methods are not steps`)
      }
    }

    for (const owner of wishedLate) {
      if (!is(owner, 'class') || classes.has(owner)) continue
      const cause = `${owner.syntax.name} is wished for only inside a step, which adds no steps`
      leaveOut(owner, 'method', `${cause}. Wish for it in a constructor, or add it to the list`)
    }
    return glue
  }
}

export function read({ sources, testFiles, features }: ReadInput): DefinitionsResult {
  const { evaluator, links, bindings } = new GenieReader(sources, testFiles)
  const { modules } = evaluator
  const featuresByFile = groupBy(features, ({ range }) => range.file)
  return {
    problems: [...testFiles.flatMap((file) => modules.loadFailures.get(file)?.problem ?? []), ...links.problems],
    scopes: bindings.map(({ file, glue }) => ({ features: featuresByFile.get(file ?? '') ?? [], glue })),
    unloaded: links.unloaded(modules),
    decodedFeatures: decodedAmong(bindings),
  }
}
