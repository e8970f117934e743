import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { ClassValue } from '../../evaluate/values.js'
import { is } from '../../evaluate/values.js'
import { PROJECT_FILE } from '../../manifests/msbuild.js'
import { findDeclaredNamespace } from '../../syntax/search.js'
import { calledName, type Member } from '../../syntax/syntax.js'
import { bestBy, groupBy, once, unique } from '../../util/collections.js'
import { nearestWith } from '../shared/detection.js'

/** A class of the runner, or an interface by the usual naming. Neither has `[Binding]`. */
const HARMLESS_BASE = /^(Steps|I[A-Z].*)$/

/** It finds the name of each base class in a text. */
export const BASE_CLASS = /\bclass\s[^{}:;]*:\s*(?:\w+\.)*(\w+)/g

/** All the declarations whose attributes and methods a class has. */
export interface Lineage {
  declarations: ClassValue[]
  /** Those of them that are the class itself. A partial class has several. */
  parts: [ClassValue, ...ClassValue[]]
  /** It derives from a class that is not in the repository. */
  hasUnknownBase: boolean
}

function pathOf({ scope }: ClassValue): string {
  return scope.file.path
}

function namespaceOf({ scope }: ClassValue): string {
  return findDeclaredNamespace(scope.file.text, 'namespace')
}

/** Reflection gives a class neither the private nor the static methods of its bases. */
export function hasMethod({ declarations, parts }: Lineage, owner: ClassValue, { modifiers = [] }: Member): boolean {
  const isInherited =
    !modifiers.includes('static') && modifiers.some((word) => /^(public|protected|internal)$/.test(word))
  return parts.includes(owner) || (isInherited && declarations.includes(owner))
}

export function listMethods(lineage: Lineage): { owner: ClassValue; method: Member }[] {
  return lineage.declarations.flatMap((owner) =>
    owner.syntax.members
      .filter((method) => method.role === 'method' && hasMethod(lineage, owner, method))
      .map((method) => ({ owner, method })),
  )
}

/** Finds the other parts and the bases of classes. They go by their names, since a `global using` may bring one in. */
export class Classes {
  private readonly filesByClass = once(() => {
    const { workspace } = this.evaluator.modules.sources
    const mentions = workspace
      .ownFiles()
      .filter((file) => file.endsWith('.cs'))
      .flatMap((file) => [...workspace.textOf(file).matchAll(/\bclass\s+(\w+)/g)].map(([, name]) => ({ name, file })))
    return groupBy(mentions, ({ name }) => name)
  })

  constructor(private readonly evaluator: Evaluator) {}

  lineageOf(start: ClassValue): Lineage {
    const declarations = new Set([start])
    let hasUnknownBase = false

    for (const declaration of declarations) {
      for (const part of this.listParts(declaration)) declarations.add(part)

      const baseName = calledName(declaration.syntax.mixins?.[0])
      const base = baseName ? this.findBase(declaration, baseName) : undefined
      if (base) declarations.add(base)
      else if (baseName && !HARMLESS_BASE.test(baseName)) hasUnknownBase = true
    }
    const parts: Lineage['parts'] = [start, ...this.listParts(start).filter((part) => part !== start)]
    return { declarations: [...declarations], parts, hasUnknownBase }
  }

  private listNamed(name: string): ClassValue[] {
    const { modules } = this.evaluator
    return unique(
      this.filesByClass()
        .get(name)
        ?.map(({ file }) => file) ?? [],
    ).flatMap((file) => {
      modules.load(file)
      return modules.classesIn(file).filter(({ syntax }) => syntax.name === name)
    })
  }

  private projectOf(declaration: ClassValue): string {
    return nearestWith(this.evaluator.modules.sources.workspace, posix.dirname(pathOf(declaration)), PROJECT_FILE)
  }

  private listParts(declaration: ClassValue): ClassValue[] {
    if (!declaration.syntax.modifiers?.includes('partial')) return []
    return this.listNamed(declaration.syntax.name).filter(
      (other) =>
        namespaceOf(other) === namespaceOf(declaration) && this.projectOf(other) === this.projectOf(declaration),
    )
  }

  /** The class that the file's own imports lead to goes first, and then one of the same project. */
  private findBase(declaration: ClassValue, name: string): ClassValue | undefined {
    const [imported] = declaration.mixins()
    if (is(imported, 'class') && imported !== declaration) return imported

    const others = this.listNamed(name).filter((other) => other !== declaration)
    return bestBy(others, (other) => Number(this.projectOf(other) === this.projectOf(declaration)))
  }
}
