import { type ClassValue, is } from '../../../evaluate/values.js'
import type { CallFault } from '../../../model/fault.js'
import type { Problem } from '../../../model/problem.js'
import type { Member } from '../../../syntax/syntax.js'
import { FIRST_WITH_CHECKED_HOOKS, FIRST_WITH_NON_PUBLIC_GLUE } from '../versions.js'
import { type Constructor, isStatic, listConstructors } from './declarations.js'
import { type GlueClasses, isAbstract, isInstantiable, nodeOf, rangeOfName } from './glue-classes.js'
import { mayBeUsedElsewhere } from './inheritance.js'
import { isKotlin } from './visibility.js'

/** See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-core/src/main/java/io/cucumber/core/backend/DefaultObjectFactory.java */

const CURE = 'Add such a constructor, or a module for injection such as cucumber-picocontainer.'
const LAMBDA_PACKAGE = /^(io\.cucumber|cucumber\.api)\.java8\./

/** Gives the constructors of a class, if Cucumber can certainly call none of them. */
function listUselessConstructors(owner: ClassValue, { input }: GlueClasses): Constructor[] | undefined {
  const node = input.options?.setUp.objectFactory === 'default' ? nodeOf(owner) : undefined
  const constructors = node && listConstructors(node, isKotlin(owner.scope.file))
  return constructors?.some(({ isPublic, needsArguments }) => isPublic && !needsArguments) ? undefined : constructors
}

function needsInstance(owner: ClassValue, member: Member): boolean {
  const method = nodeOf(owner, member)
  return method !== undefined && !isStatic(method)
}

function describeLack({ syntax }: ClassValue): string {
  return `${syntax.name} has no public constructor without arguments`
}

/** Cucumber makes a class with annotations when it first calls one of its methods. */
export function findConstructorFault(owner: ClassValue, member: Member, classes: GlueClasses): CallFault | undefined {
  if (!listUselessConstructors(owner, classes) || !needsInstance(owner, member)) return undefined
  return { kind: 'other', message: `${describeLack(owner)}, so Cucumber would fail the step. ${CURE}` }
}

function hasLambdas(owner: ClassValue): boolean {
  return owner
    .mixins()
    .some((mixin) => is(mixin, 'unknown') && LAMBDA_PACKAGE.test([mixin.module, ...mixin.path].join('.')))
}

function isMadeForEveryScenario(owner: ClassValue, constructors: Constructor[], classes: GlueClasses): boolean {
  if (hasLambdas(owner) && constructors.some(({ isPublic }) => isPublic)) return true

  const isUntaggedHook = (member: Member): boolean =>
    classes.glueOn(member).some(({ name, args }) => /^(Before|After)$/.test(name) && args.length === 0)
  return classes.listGlueMethods(owner).some((member) => isUntaggedHook(member) && needsInstance(owner, member))
}

export function findUnmakeableClasses(classes: GlueClasses): Problem[] {
  return classes.all.filter(isInstantiable).flatMap((owner): Problem[] => {
    const constructors = listUselessConstructors(owner, classes)
    if (!constructors || !isMadeForEveryScenario(owner, constructors, classes)) return []

    const message = `${describeLack(owner)}, so Cucumber would fail every scenario. ${CURE}`
    return [{ kind: 'loadFailure', range: rangeOfName(owner), message }]
  })
}

/**
 * Lists the classes of lambdas that Cucumber passes over, and that nothing else could make.
 * See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-java8/src/main/java/io/cucumber/java8/Java8Backend.java
 */
export function listUnmadeLambdaClasses(classes: GlueClasses): ClassValue[] {
  return classes.all.filter(hasLambdas).filter((owner) => {
    const node = nodeOf(owner)
    const version = classes.versionOf(owner)
    const isPicky = version !== undefined && version >= FIRST_WITH_CHECKED_HOOKS && version < FIRST_WITH_NON_PUBLIC_GLUE
    const constructors = isPicky && node && !isAbstract(owner) && listConstructors(node, isKotlin(owner.scope.file))
    return constructors && !constructors.some(({ isPublic }) => isPublic) && !mayBeUsedElsewhere(owner, classes)
  })
}
