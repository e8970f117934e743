import { posix } from 'node:path'
import type { Evaluator } from '../../../evaluate/evaluator.js'
import { type Call, type ClassValue, force, is } from '../../../evaluate/values.js'
import { packageOf } from '../../../languages/java/runtime.js'
import type { Range } from '../../../model/range.js'
import { findDeclaration } from '../../../syntax/declarations.js'
import { childOf } from '../../../syntax/lowering.js'
import { hasCode } from '../../../syntax/search.js'
import type { Member, Span } from '../../../syntax/syntax.js'
import { type Node, spanOf } from '../../../syntax/tree-sitter.js'
import { unique } from '../../../util/collections.js'
import type { ReadInput } from '../../framework.js'
import type { Annotations } from '../../shared/annotations.js'
import { moduleOf, sourceSetOf } from '../../shared/jvm/modules.js'
import { isStepKeyword } from '../../shared/keywords.js'
import { isInPackage } from '../libraries/names.js'
import { findVersion, type ReadOptions, usesOldPackage } from '../versions.js'
import { isInnerClass, isPublic } from './declarations.js'
import { isKotlin } from './visibility.js'

export const HOOK = /^(Before|After)(Step|All)?$/
const TRANSFORMER = /^(ParameterType|DataTableType|DocStringType|Default(Parameter|DataTable(Entry|Cell))Transformer)$/

const GLUE_PACKAGE = /^(io\.cucumber|cucumber\.api)\.java\./
const IMPORTS_HOOKS = /\b(io\.cucumber|cucumber\.api)\.java\.\*/
const IMPORTS_STEPS = /\b(io\.cucumber|cucumber\.api)\.java\.\w+\.\*/

/** Gives the name of an annotation with its package, where the file names that. */
export function qualifiedNameOf({ callee }: Call): string {
  return [callee.module ?? [], callee.path].flat().join('.')
}

/** Tells whether an annotation makes glue of a method. JUnit has some of the same names. */
export function isGlueAnnotation(call: Call): boolean {
  const isStep = isStepKeyword(call.name)
  if (!isStep && !HOOK.test(call.name) && !TRANSFORMER.test(call.name)) return false

  const name = qualifiedNameOf(call)
  return name === call.name ? hasCode(call.file, isStep ? IMPORTS_STEPS : IMPORTS_HOOKS) : GLUE_PACKAGE.test(name)
}

function withNested(owner: ClassValue): ClassValue[] {
  const nested = owner.syntax.members
    .map(
      ({ key, value }) =>
        value.kind === 'class' && key.kind === 'literal' && force(owner.fields.get(String(key.value))),
    )
    .filter((value) => is(value, 'class'))
  return [owner, ...nested.flatMap(withNested)]
}

/** The classes that a suite loads, with their annotations. It needs the syntax trees, so it ends with the reading. */
export class GlueClasses {
  /** The files that are certainly compiled together and scanned. */
  readonly files: string[]
  readonly all: ClassValue[]
  private readonly sourceSets: Set<string>

  constructor(
    readonly input: ReadInput<ReadOptions>,
    readonly evaluator: Evaluator,
    readonly annotations: Annotations,
  ) {
    const { testFiles, options } = input
    // Where nothing names the glue, classes of several folders may be meant for several runs.
    const isOneRun = !options || unique(testFiles.map((file) => posix.dirname(file))).length === 1
    this.files = testFiles.filter((file) => !options?.borrowed.includes(file) && (isOneRun || this.isInGlue(file)))
    this.sourceSets = new Set(this.files.map((file) => this.sourceSetOf(file)))
    this.all = this.files.flatMap((file) => this.listClassesIn(file))
  }

  private sourceSetOf(file: string): string {
    return `${moduleOf(this.input.workspace, file)}\0${sourceSetOf(file)}`
  }

  private isInGlue(file: string): boolean {
    const own = packageOf(this.input.workspace.textOf(file))
    return this.input.options?.librarySearch?.certainPackages.some((name) => isInPackage(own, name)) ?? false
  }

  /** Lists the files that Cucumber certainly scans, whether or not they mention it. */
  listScannedFiles(): string[] {
    const isScanned = (file: string): boolean =>
      /\.(java|kt)$/.test(file) && this.sourceSets.has(this.sourceSetOf(file)) && this.isInGlue(file)
    return unique([...this.files, ...this.input.workspace.ownFiles().filter(isScanned)])
  }

  listClassesIn(file: string): ClassValue[] {
    const { modules } = this.evaluator
    modules.load(file)
    return modules.classesIn(file).flatMap(withNested)
  }

  versionOf({ scope }: ClassValue): number | undefined {
    return findVersion(usesOldPackage(scope.file), this.input.options?.versions ?? [])
  }

  glueOn(member: Member): Call[] {
    return this.annotations.on(member).filter(isGlueAnnotation)
  }

  /** Lists the public methods of a class that have an annotation of Cucumber's. */
  listGlueMethods(owner: ClassValue): Member[] {
    return owner.syntax.members.filter((member) => this.glueOn(member).length > 0 && isPublicIn(owner, member))
  }
}

export function nodeOf({ scope, syntax }: ClassValue, span: Span = syntax): Node | undefined {
  return findDeclaration(scope.file, span)
}

export function isPublicIn(owner: ClassValue, span: Span = owner.syntax): boolean {
  const node = nodeOf(owner, span)
  return node !== undefined && isPublic(node, isKotlin(owner.scope.file))
}

export function isAbstract({ syntax }: ClassValue): boolean {
  return syntax.modifiers?.some((word) => word === 'abstract' || word === 'sealed') ?? false
}

/** Every version of Cucumber looks for annotations in such a class. */
export function isInstantiable(owner: ClassValue): boolean {
  const node = nodeOf(owner)
  return (
    node !== undefined && isPublicIn(owner) && !isAbstract(owner) && !isInnerClass(node, isKotlin(owner.scope.file))
  )
}

export function rangeOfName(owner: ClassValue): Range {
  const name = childOf(nodeOf(owner), 'identifier')
  return owner.scope.file.rangeOf(name ? spanOf(name) : owner.syntax)
}
