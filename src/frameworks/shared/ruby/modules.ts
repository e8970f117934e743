import type { Call, Site } from '../../../evaluate/values.js'
import { is } from '../../../evaluate/values.js'
import { field } from '../../../syntax/lowering.js'
import type { Node } from '../../../syntax/tree-sitter.js'
import { ancestorsOf } from '../../../syntax/tree-sitter.js'

/** The evaluator flattens Ruby's classes and modules, so the syntax says which of them a call belongs to. */

/** Gives the full name of a class or a module, such as `Steps::Cart`. */
export function fullNameOf(declaration: Node): string {
  const names = ancestorsOf(declaration)
    .filter(isClassOrModule)
    .map((node) => field(node, 'name')?.text ?? '')
  return names
    .reverse()
    .join('::')
    .replace(/^.*::::|^::/, '')
}

export function isClassOrModule({ type, isNamed }: Node): boolean {
  return isNamed && (type === 'class' || type === 'module')
}

/** Gives the full name of the innermost class or module around a call. */
export function ownerOf({ file, syntax }: Site): string | undefined {
  const declaration = file.nodesAt(syntax.start).find(isClassOrModule)
  return declaration && fullNameOf(declaration)
}

/** Gives the names of the constants among a call's arguments. One that a variable holds is known by its last part. */
export function listConstants({ file, syntax, args }: Call): string[] {
  const written = file.root
    .descendantForIndex(syntax.start, syntax.end)
    ?.childForFieldName('arguments')
    ?.namedChildren.map(({ text }) => text.replace(/^::/, ''))

  return args.flatMap((value) => {
    const [name = '', other] = is(value, 'unknown') ? value.path : []
    if (other !== undefined || !/^\p{Lu}/u.test(name)) return []
    return written?.find((text) => text.endsWith(`::${name}`)) ?? name
  })
}

/** Tells whether a constant, as it is written somewhere, may stand for a full name. */
export function mayName(written: string, fullName: string): boolean {
  return `::${fullName}`.endsWith(`::${written}`)
}
