import { type ClassValue, is } from '../../../evaluate/values.js'
import { related } from '../../../model/finding.js'
import type { Problem } from '../../../model/problem.js'
import type { Member } from '../../../syntax/syntax.js'
import { escapeRegex } from '../../../util/text.js'
import { nameOf } from '../../shared/class-tests.js'
import { isInterface, isStatic } from './declarations.js'
import { type GlueClasses, isInstantiable, isPublicIn, nodeOf, rangeOfName } from './glue-classes.js'
import { isKotlin } from './visibility.js'

/** Gives a class, and then all that it extends or implements and that the repository has. */
export function listLineage(owner: ClassValue): ClassValue[] {
  const lineage = new Set([owner])
  for (const { parent, mixins } of lineage) {
    for (const base of [parent, ...mixins()]) if (is(base, 'class')) lineage.add(base)
  }
  return [...lineage]
}

/** An heir need not mention Cucumber, so the text tells which further files are worth parsing. */
function listCandidates(classes: GlueClasses): ClassValue[] {
  const { workspace } = classes.input
  const found = [...classes.all]
  const waiting = new Set(classes.listScannedFiles().filter((file) => !classes.files.includes(file)))
  const hasGlue = (owner: ClassValue): boolean =>
    listLineage(owner).some((base) => classes.listGlueMethods(base).length > 0)

  for (let bases = found.filter(hasGlue); bases.length > 0; ) {
    const names = bases.map(({ syntax }) => escapeRegex(syntax.name)).join('|')
    const extension = new RegExp(`\\b(extends|implements)\\s[^{;]*\\b(${names})\\b|[:,]\\s*(${names})\\s*\\(`)
    const files = [...waiting].filter((file) => extension.test(workspace.textOf(file)))
    for (const file of files) waiting.delete(file)

    const heirs = files.flatMap((file) => classes.listClassesIn(file))
    found.push(...heirs)
    bases = heirs.filter(hasGlue)
  }
  return found
}

/**
 * Tells whether reflection shows a method of a base as the base's own. The compilers copy it into the heir if the base
 * is not public, or is an interface of Kotlin. Neither a companion's methods nor an interface's static ones are inherited.
 */
function isInherited(base: ClassValue, member: Member): boolean {
  const holder = nodeOf(base)
  const method = nodeOf(base, member)
  if (!holder || !method || !isPublicIn(base)) return false
  return isKotlin(base.scope.file)
    ? !isInterface(holder) && method.parent?.parent?.id === holder.id
    : !(isInterface(holder) && isStatic(method))
}

function describeHeir(heir: ClassValue, classes: GlueClasses): Problem[] {
  const lineage = listLineage(heir)

  for (const base of lineage.slice(1)) {
    const others = lineage.filter((other) => other !== base && !listLineage(base).includes(other))
    const overridden = others.flatMap(({ syntax }) => syntax.members.map(nameOf))
    const member = classes
      .listGlueMethods(base)
      .find((method) => isInherited(base, method) && !overridden.includes(nameOf(method)))
    if (!member) continue

    const { name } = base.syntax
    return [
      {
        kind: 'loadFailure',
        range: rangeOfName(heir),
        message: `${heir.syntax.name} inherits steps or hooks from ${name}, so Cucumber would stop before the first scenario. Move what they share to a class without steps or hooks.`,
        related: [related(base.scope.file.rangeOf(member), `It inherits ${nameOf(member)}`)],
      },
    ]
  }
  return []
}

/** See https://github.com/cucumber/cucumber-jvm/blob/v7.34.7/cucumber-java/src/main/java/io/cucumber/java/MethodScanner.java */
export function findInheritedGlue(classes: GlueClasses): Problem[] {
  return listCandidates(classes)
    .filter(isInstantiable)
    .flatMap((heir) => describeHeir(heir, classes))
}

/** Tells whether any code may extend or make a class. Any mention in another file counts. */
export function mayBeUsedElsewhere({ syntax, scope }: ClassValue, { input: { workspace } }: GlueClasses): boolean {
  const name = escapeRegex(syntax.name)
  const mention = new RegExp(`\\b${name}\\b`)
  const { path, text } = scope.file
  if (
    new RegExp(`\\bnew\\s+${name}\\b`).test(text) ||
    mention.test(text.slice(0, syntax.start) + text.slice(syntax.end))
  )
    return true
  if (syntax.members.some(({ value }) => value.kind === 'class')) return true

  const others = workspace.ownFiles().filter((file) => file !== path && /\.(java|kt|scala|groovy)$/.test(file))
  return others.some((file) => mention.test(workspace.textOf(file)))
}
