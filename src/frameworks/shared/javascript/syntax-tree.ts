import type * as Js from '@babel/types'
import { spanOf } from '../../../languages/javascript/parse.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Span } from '../../../syntax/syntax.js'

// These read Babel's tree, for the questions that evaluation does not answer.

const CAST = /^(TS(As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|(TypeCast|Parenthesized)Expression)$/

/** It is undefined for a file that cannot be parsed. */
export function programOf(file: SourceFile): Js.Node | undefined {
  return file.nativeTree as Js.Node | undefined
}

function isNode(value: unknown): value is Js.Node {
  return typeof value === 'object' && value !== null && 'type' in value
}

/** It runs for many nodes, and `flat` would take several times as long as these loops. */
export function childrenOf(node: Js.Node): Js.Node[] {
  const children: Js.Node[] = []
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value.filter(isNode)) children.push(item)
    else if (isNode(value)) children.push(value)
  }
  return children
}

/** Gives the first answer that `pick` has for a node. It visits outer nodes first, and stops there. */
export function findIn<T>(root: Js.Node | undefined, pick: (node: Js.Node) => T | false | undefined): T | undefined {
  // A long chain of calls would overflow the stack of a recursive search.
  const pending = root ? [root] : []
  for (let node = pending.pop(); node; node = pending.pop()) {
    const found = pick(node)
    if (found) return found
    for (const child of childrenOf(node).reverse()) pending.push(child)
  }
  return undefined
}

/** Gives the nodes that hold a span, innermost first. */
export function nodesAround(file: SourceFile, { start, end }: Span): Js.Node[] {
  const holdsSpan = (node: Js.Node): boolean => spanOf(node).start <= start && end <= spanOf(node).end

  const nodes: Js.Node[] = []
  for (let node = programOf(file); node; node = childrenOf(node).find(holdsSpan)) nodes.push(node)
  return nodes.reverse()
}

/** Gives the expression inside casts such as `as const` or `!`, which do nothing when the code runs. */
function withoutCasts(node: Js.Node): Js.Node {
  let inner = node
  while (CAST.test(inner.type)) inner = (inner as Js.TSAsExpression).expression
  return inner
}

/** Gives the text of a string, or of a template without computed parts. */
export function stringIn(written: Js.Node | null | undefined): string | undefined {
  const node = written && withoutCasts(written)
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** Gives the name of a property or a method, unless it is computed. */
export function keyOf(node: Js.Node): string | undefined {
  if (node.type !== 'ObjectProperty' && node.type !== 'ObjectMethod') return undefined
  return node.key.type === 'Identifier' && !node.computed ? node.key.name : stringIn(node.key)
}

/** Gives the name that a node uses: its own, or that of a member such as `module['exports']`. */
export function nameIn(node: Js.Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
  return node.computed ? stringIn(node.property) : nameIn(node.property)
}

/** Gives the dotted name that a cast is applied to, as in `test as any`. */
export function castNameIn(node: Js.Node): string | undefined {
  return CAST.test(node.type) ? dottedNameOf(node) : undefined
}

/** Gives the dotted name to which a node gives another name, as `test` in `const t = test` or `export { test as t }`. */
export function aliasedNameIn(node: Js.Node): string | undefined {
  switch (node.type) {
    case 'ImportSpecifier':
      return dottedNameOf(node.imported) === node.local.name ? undefined : dottedNameOf(node.imported)
    case 'ExportSpecifier':
      return dottedNameOf(node.exported) === node.local.name ? undefined : node.local.name
    case 'VariableDeclarator':
      return node.init ? dottedNameOf(node.init) : undefined
    case 'AssignmentExpression':
      return dottedNameOf(node.right)
    case 'ObjectProperty':
      return node.shorthand ? undefined : dottedNameOf(node.value)
    case 'ExportDefaultDeclaration':
      return dottedNameOf(node.declaration)
    default:
      return undefined
  }
}

/** Writes a name with its members, as in `test.describe`. An owner that is not a name is written as `?`. */
export function dottedNameOf(node: Js.Node): string {
  const names: string[] = []
  let owner = withoutCasts(node)
  while (owner.type === 'MemberExpression' || owner.type === 'OptionalMemberExpression') {
    names.unshift(nameIn(owner) ?? '?')
    owner = withoutCasts(owner.object)
  }
  return [owner.type === 'Identifier' ? owner.name : '?', ...names].join('.')
}

/** Reads a call. A tagged template is one too. */
export function callIn(node: Js.Node | null | undefined): { callee: string; args: Js.Node[] } | undefined {
  if (node?.type === 'TaggedTemplateExpression') return { callee: dottedNameOf(node.tag), args: [node.quasi] }
  if (node?.type !== 'CallExpression' && node?.type !== 'OptionalCallExpression') return undefined
  return { callee: dottedNameOf(node.callee), args: node.arguments }
}

/** Gives the module that a node imports, requires or exports from. An import of types counts. */
export function specifierIn(node: Js.Node | null | undefined): string | undefined {
  switch (node?.type) {
    case 'ImportDeclaration':
    case 'ImportExpression':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return stringIn(node.source)
    case 'TSExternalModuleReference':
      return stringIn(node.expression)
    case 'TSImportType':
      return stringIn(node.argument)
    case 'CallExpression': {
      const loads = node.callee.type === 'Import' || /(^|\.)require$/.test(dottedNameOf(node.callee))
      return loads ? stringIn(node.arguments[0]) : undefined
    }
    default:
      return undefined
  }
}
