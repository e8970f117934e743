/** Finds what would fail in glue that has been read: at load, and in the calls of its definitions. */
import type { Evaluator } from '../../../evaluate/evaluator.js'
import type { LexicalScope } from '../../../evaluate/scope.js'
import { type Call, type ClassValue, is } from '../../../evaluate/values.js'
import type { Glue, Handler, StepDefinition } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { findDeclaration } from '../../../syntax/declarations.js'
import { hasCode } from '../../../syntax/search.js'
import type { Member } from '../../../syntax/syntax.js'
import type { Node } from '../../../syntax/tree-sitter.js'
import type { ReadInput, Scope } from '../../framework.js'
import { Annotations } from '../../shared/annotations.js'
import {
  FIRST_STRICT,
  FIRST_WITH_CHECKED_HOOKS,
  findVersion,
  isAtLeast,
  type ReadOptions,
  usesOldPackage,
} from '../versions.js'
import { checkCallsBy, type Signature } from './calls.js'
import { findConstructorFault, findUnmakeableClasses, listUnmadeLambdaClasses } from './construction.js'
import { hasHiddenParameters } from './declarations.js'
import { GlueClasses, HOOK, isAbstract } from './glue-classes.js'
import { findInvalidHooks, findInvalidTags } from './hooks.js'
import { findInheritedGlue, mayBeUsedElsewhere } from './inheritance.js'
import { findSpringProblems } from './spring.js'
import { findStub } from './stubs.js'
import { readTransformers } from './transformers.js'
import { describeType, type JavaType } from './types.js'

/** The method or lambda of a definition. */
interface StepBody {
  node: Node
  scope: LexicalScope
  method?: { owner: ClassValue; member: Member }
}

/** Only the compiler knows whether a lambda of Kotlin that declares no parameter has the implicit one. */
function hasUnknownParameters({ node }: StepBody, { parameters }: Handler): boolean {
  const mayUseIt = node.type === 'lambda_literal' && parameters.length === 0 && /\bit\b/.test(node.text)
  return mayUseIt || node.hasError || hasHiddenParameters(node)
}

export class FaultFinder {
  readonly annotations = new Annotations()
  private readonly bodies = new Map<StepDefinition, StepBody>()
  private readonly lambdaHooks = new Map<Call['syntax'], Call>()

  constructor(private readonly input: ReadInput<ReadOptions>) {}

  /** A method reference may stand for any overload, so only a lambda that is written in the call is judged. */
  noteDefinition(definition: StepDefinition, call: Call, { decorating }: Evaluator): void {
    const { owner, member } = decorating ?? {}
    const lambda = call.args.at(-1)

    if (owner && member) {
      const node = findDeclaration(owner.scope.file, member)
      if (node) this.bodies.set(definition, { node, scope: owner.scope, method: { owner, member } })
    } else if (is(lambda, 'closure') && lambda.syntax === call.syntax.args?.at(-1)) {
      const node = findDeclaration(lambda.scope.file, lambda.syntax)
      if (node) this.bodies.set(definition, { node, scope: lambda.scope })
    }
  }

  noteCall(call: Call, evaluator: Evaluator): void {
    if (this.annotations.record(call, evaluator)) return

    const isHook = HOOK.test(call.name) && call.args.length > 1 && evaluator.isCertain && !evaluator.exploring
    if (isHook && hasCode(call.file, /\bio\.cucumber\.java8\./)) this.lambdaHooks.set(call.syntax, call)
  }

  private readSignature(body: StepBody, handler: Handler, evaluator: Evaluator): Signature {
    const { scope, node } = body
    const hasOldPackage = usesOldPackage(scope.file)
    const version = findVersion(hasOldPackage, this.input.options?.versions ?? [])
    const convertsAsToday = isAtLeast(FIRST_WITH_CHECKED_HOOKS, version, scope.file)

    const types = handler.parameters.map(
      ({ type = '', rest }): JavaType =>
        convertsAsToday && !rest ? describeType(type, scope, evaluator) : { written: type, kind: 'unknown' },
    )
    return { types, version, hasOldPackage, isTransposed: node.text.includes('Transpose') }
  }

  private findOwnFault({ node, scope, method }: StepBody, classes: GlueClasses): StepDefinition['fault'] {
    const version = findVersion(usesOldPackage(scope.file), this.input.options?.versions ?? [])
    const ofClass = method && findConstructorFault(method.owner, method.member, classes)
    return ofClass ?? findStub(node, isAtLeast(FIRST_STRICT, version, scope.file))
  }

  /** Moves the steps of the classes that Cucumber never makes out of reach. */
  private withoutUnmadeClasses(glue: Glue, classes: GlueClasses): Glue {
    const owners = new Set([...this.bodies.values()].flatMap(({ method }) => method?.owner ?? []))
    const barren = [...owners].filter((owner) => isAbstract(owner) && !mayBeUsedElsewhere(owner, classes))
    const unmade = listUnmadeLambdaClasses(classes)

    const misses = glue.definitions.flatMap((definition) => {
      const { method, node, scope } = this.bodies.get(definition) ?? {}
      if (method) return barren.includes(method.owner) ? [{ definition, reason: 'its class is abstract' }] : []

      const isUnmade = unmade.some(
        ({ syntax, scope: { file } }) =>
          file === scope?.file && node && node.startIndex > syntax.start && node.endIndex < syntax.end,
      )
      return isUnmade ? [{ definition, reason: 'its class has no public constructor' }] : []
    })
    const missed = new Set(misses.map(({ definition }) => definition))
    return {
      ...glue,
      definitions: glue.definitions.filter((definition) => !missed.has(definition)),
      outOfReach: [...glue.outOfReach, ...misses],
    }
  }

  /** It may load further files, so `glue` must be complete. What it gives holds no syntax tree. */
  conclude(glue: Glue, evaluator: Evaluator): Pick<Scope, 'glue' | 'rules'> & { problems: Problem[] } {
    const classes = new GlueClasses(this.input, evaluator, this.annotations)
    const signatures = new Map<Handler | undefined, Signature>()

    for (const definition of glue.definitions) {
      const body = this.bodies.get(definition)
      const { handler } = definition
      if (!body || !handler || (body.method && isAbstract(body.method.owner))) continue

      const fault = this.findOwnFault(body, classes)
      if (fault) definition.fault = fault
      if (!hasUnknownParameters(body, handler)) signatures.set(handler, this.readSignature(body, handler, evaluator))
    }

    const hasOnlyOwnGlue = Boolean(this.input.options?.setUp.hasOnlyOwnGlue) && glue.unreadSources.length === 0
    const transformers = readTransformers(classes, hasOnlyOwnGlue)
    const lambdaHooks = [...this.lambdaHooks.values()].filter(({ file }) => classes.files.includes(file.path))
    return {
      problems: [
        ...findInheritedGlue(classes),
        ...findInvalidHooks(classes),
        ...lambdaHooks.flatMap((call) => findInvalidTags(call, call.args[0])),
        ...findUnmakeableClasses(classes),
        ...findSpringProblems(classes),
      ],
      glue: this.withoutUnmadeClasses(glue, classes),
      rules: { prepareCallCheck: checkCallsBy(signatures, transformers) },
    }
  }
}
