import { COMMON, COMMON_STATEMENTS, lowerText } from '../../syntax/common-rules.js'
import { childOf, childrenOf, field, Lowerer } from '../../syntax/lowering.js'
import { lowerQualifiedImport } from '../../syntax/namespaces.js'
import { unescapeKnown } from '../../syntax/strings.js'
import {
  type ClassSyntax,
  declare,
  type Expr,
  literal,
  type Member,
  member,
  named,
  type Stmt,
} from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { readPhpSignature } from './signature.js'

/** Lowers the name of a class or a function, which is relative or starts with a backslash. */
function lowerName(node: Node | undefined): Expr {
  const [first = '', ...rest] = (node?.text ?? '').split('\\')
  if (node && first === '')
    return { kind: 'import', specifier: literal(rest.slice(0, -1).join('.')), name: rest.at(-1), ...spanOf(node) }

  const isOwnClass = first === 'self' || first === 'static'
  return rest.reduce<Expr>(member, named(isOwnClass ? 'this' : first))
}

function lowerClassConstant(node: Node): Expr {
  const [owner, constant] = partsOf(node)
  return node.text.endsWith('::class') ? lowerName(owner) : member(lowerName(owner), constant?.text)
}

function lowerDoubleQuoted(node: Node, lower: Lowerer): Expr {
  const holes = partsOf(node)
    .filter(({ type }) => type !== 'string_content' && type !== 'escape_sequence')
    .map((hole) => ({ node: hole, value: lower.expression(hole) }))
  return lowerText(node, 1, 1, holes, (raw) => unescapeKnown(raw, 'nrtvf\\$"'))
}

/** An array is a list, unless one of its elements has a key. */
function lowerArray(node: Node, lower: Lowerer): Expr {
  const elements = partsOf(node).map((element) => lower.expressions(partsOf(element)) as [Expr, Expr?])
  if (elements.every(([, second]) => !second)) return { kind: 'list', items: elements.map(([value]) => value) }

  const entries = elements.map(([first, second], index) =>
    second ? { key: first, value: second } : { key: literal(index), value: first },
  )
  return { kind: 'record', entries }
}

function argumentNodes(call: Node): Node[] {
  return partsOf(childOf(call, 'arguments'))
}

function lowerArgument(node: Node, lower: Lowerer): Expr {
  const name = field(node, 'name')
  return name ? lower.keyword(name.text, partsOf(node).at(-1)) : COMMON.first(node, lower)
}

function lowerUse(node: Node): Stmt[] {
  const prefix = childOf(node, 'namespace_name')?.text.split('\\') ?? []
  return childrenOf(field(node, 'body') ?? node, 'namespace_use_clause').map((clause) => {
    const path = partsOf(clause)[0]?.text.split('\\').filter(Boolean) ?? []
    return lowerQualifiedImport(node, [...prefix, ...path], field(clause, 'alias')?.text)
  })
}

function lowerConstant(node: Node, lower: Lowerer): Member {
  const [name, value] = partsOf(node)
  return {
    ...spanOf(node),
    key: literal(name?.text),
    value: lower.expression(value),
    role: 'field',
    isStatic: true,
    decorators: [],
  }
}

function lowerMethod(node: Node, lower: Lowerer): Member {
  return {
    ...spanOf(node),
    key: literal(field(node, 'name')?.text),
    value: lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body')),
    role: 'method',
    isStatic: false,
    decorators: lower.expressions(partsOf(field(node, 'attributes')).flatMap(partsOf)),
    modifiers: childrenOf(node, 'visibility_modifier').map(({ text }) => text),
  }
}

function lowerMembers(node: Node, lower: Lowerer): Member[] {
  if (node.type === 'method_declaration') return [lowerMethod(node, lower)]
  if (node.type !== 'const_declaration') return []
  return childrenOf(node, 'const_element').map((constant) => lowerConstant(constant, lower))
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const body = field(node, 'body')
  const [parent] = partsOf(childOf(node, 'base_clause'))
  const traits = childrenOf(body, 'use_declaration').flatMap((use) => childrenOf(use, 'name', 'qualified_name'))

  return {
    kind: 'class',
    ...spanOf(node),
    name: field(node, 'name')?.text ?? '',
    parent: parent && lowerName(parent),
    mixins: traits.map(lowerName),
    members: partsOf(body).flatMap((part) => lowerMembers(part, lower)),
    decorators: [],
    body: spanOf(node),
    sharesScope: true,
  }
}

const lowerer = new Lowerer({
  expressions: {
    'name variable_name': COMMON.name,
    string: ({ text }) => literal(text.slice(1, -1).replace(/\\([\\'])/g, '$1')),
    encapsed_string: lowerDoubleQuoted,
    integer: COMMON.number,
    boolean: COMMON.boolean,
    null: COMMON.nothing,
    parenthesized_expression: COMMON.first,
    array_creation_expression: lowerArray,

    binary_expression: COMMON.binary,
    assignment_expression: COMMON.assign,
    class_constant_access_expression: lowerClassConstant,

    argument: lowerArgument,
    'attribute object_creation_expression': (node, lower) =>
      lower.call(node, lowerName(partsOf(node)[0]), argumentNodes(node), true),
    function_call_expression: (node, lower) =>
      lower.call(node, lowerName(field(node, 'function')), argumentNodes(node)),
    member_call_expression: (node, lower) =>
      lower.call(node, member(lower.field(node, 'object'), field(node, 'name')?.text), argumentNodes(node)),
  },
  statements: {
    'class_declaration trait_declaration': (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
    namespace_use_declaration: lowerUse,
    namespace_definition: (node, lower) => lower.body(field(node, 'body')),
    'expression_statement compound_statement return_statement': COMMON_STATEMENTS.inline,
    'interface_declaration enum_declaration function_definition declare_statement': COMMON_STATEMENTS.skip,
  },
  signature: readPhpSignature,
})

export function lowerPhp(root: Node): Stmt[] {
  return lowerer.body(root)
}
