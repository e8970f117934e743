import { COMMON, COMMON_STATEMENTS, lowerQualifiedName, lowerText } from '../../syntax/common-rules.js'
import { childOf, childrenOf, field, Lowerer } from '../../syntax/lowering.js'
import { lowerQualifiedImport } from '../../syntax/namespaces.js'
import { unescapeString } from '../../syntax/strings.js'
import {
  type ClassSyntax,
  calledName,
  declare,
  type Expr,
  literal,
  type Member,
  member,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { ancestorsOf, hasToken, type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { dedent } from '../../util/text.js'
import { readCSharpSignature } from './signature.js'

const TYPE_DECLARATIONS = ['class_declaration', 'record_declaration', 'struct_declaration', 'interface_declaration']

function lowerString(node: Node, lower: Lowerer): Expr {
  const [, prefix = '', quotes = '"'] = /^([$@]*)("{3,}|")/.exec(node.text) ?? []
  const isVerbatim = prefix.includes('@')
  // In `@"""a"""`, the further quotes are escaped ones.
  const delimiter = isVerbatim ? '"' : quotes
  const isRaw = delimiter.length > 1

  const cook = (raw: string): string => {
    if (isRaw) return raw.includes('\n') ? dedent(raw) : raw
    const text = prefix.includes('$') ? raw.replace(/([{}])\1/g, '$1') : raw
    return isVerbatim ? text.replaceAll('""', '"') : unescapeString(text)
  }

  const holes = childrenOf(node, 'interpolation').map((hole) => ({
    node: hole,
    value: lower.expression(partsOf(hole).find(({ type }) => type !== 'interpolation_brace')),
  }))
  return lowerText(node, prefix.length + delimiter.length, delimiter.length, holes, cook)
}

/** An argument may be named in two ways: `Name = value` in an attribute, and `name: value` anywhere. */
function lowerArgument(node: Node, lower: Lowerer): Expr {
  const [first, second] = partsOf(node)
  if (first?.type === 'assignment_expression') return lower.keyword(field(first, 'left')?.text, field(first, 'right'))
  return second ? lower.keyword(first?.text, second) : lower.expression(first)
}

function lowerCall(node: Node, lower: Lowerer): Expr {
  const args = partsOf(field(node, 'arguments'))
  if (field(node, 'function')?.text === 'nameof') return literal(args[0]?.text.replace(/.*\./, ''))
  return lower.call(node, lower.field(node, 'function'), args)
}

/** Gives what a `using` at the top of the file, or of its namespace, has renamed to `name`. */
function resolveAlias(name: string, node: Node): string {
  const holders = ancestorsOf(node).filter(
    ({ type, parent }) => type === 'compilation_unit' || parent?.type === 'namespace_declaration',
  )
  const alias = holders
    .flatMap((holder) => childrenOf(holder, 'using_directive'))
    .find((directive) => hasToken(directive, '=') && field(directive, 'name')?.text === name)
  return partsOf(alias).at(-1)?.text ?? name
}

/** The name of an attribute is looked up among types alone, so no method or variable hides it. */
function lowerAttribute(node: Node, lower: Lowerer): Expr {
  const written = resolveAlias(field(node, 'name')?.text ?? '', node)
  const name = calledName(lowerQualifiedName(written)).replace(/Attribute$/, '')
  return lower.call(node, member(UNKNOWN_SYNTAX, name), partsOf(childOf(node, 'attribute_argument_list')))
}

function lowerHead(node: Node, lower: Lowerer): Pick<Member, 'start' | 'end' | 'decorators' | 'modifiers'> {
  const attributes = childrenOf(node, 'attribute_list').flatMap((list) => childrenOf(list, 'attribute'))
  const modifiers = childrenOf(node, 'modifier').map(({ text }) => text)
  return { ...spanOf(node), decorators: lower.expressions(attributes), modifiers }
}

function lowerMembers(node: Node, lower: Lowerer): Member[] {
  if (node.type.startsWith('preproc_')) return partsOf(node).flatMap((part) => lowerMembers(part, lower))

  const head = { ...lowerHead(node, lower), key: literal(field(node, 'name')?.text) }
  if (TYPE_DECLARATIONS.includes(node.type))
    return [{ ...head, decorators: [], value: lowerClass(node, lower), role: 'field', isStatic: true }]

  if (node.type === 'method_declaration') {
    const value = lower.function(node, childrenOf(field(node, 'parameters'), 'parameter'), field(node, 'body'))
    return [{ ...head, value, role: 'method', isStatic: false }]
  }

  return childrenOf(childOf(node, 'variable_declaration'), 'variable_declarator').map((declarator) => ({
    ...head,
    key: literal(field(declarator, 'name')?.text),
    value: lower.expression(partsOf(declarator)[1]),
    role: 'field',
    isStatic: true,
  }))
}

/** The syntax does not tell a base class from an interface, so all are mixins. */
function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  return {
    kind: 'class',
    ...lowerHead(node, lower),
    name: field(node, 'name')?.text ?? '',
    mixins: partsOf(childOf(node, 'base_list')).map(({ text }) => lowerQualifiedName(text)),
    members: partsOf(field(node, 'body')).flatMap((part) => lowerMembers(part, lower)),
    body: spanOf(node),
    sharesScope: true,
  }
}

function lowerUsing(node: Node): Stmt {
  const path = (partsOf(node).at(-1)?.text ?? '').split('.')
  return lowerQualifiedImport(node, path, hasToken(node, '=') ? field(node, 'name')?.text : '*')
}

const lowerer = new Lowerer({
  expressions: {
    'identifier predefined_type': COMMON.name,
    'string_literal verbatim_string_literal raw_string_literal interpolated_string_expression': lowerString,
    integer_literal: COMMON.number,
    boolean_literal: COMMON.boolean,
    'parenthesized_expression arrow_expression_clause await_expression': COMMON.first,
    binary_expression: COMMON.binary,
    member_access_expression: (node, lower) => member(lower.field(node, 'expression'), field(node, 'name')?.text),
    'argument attribute_argument': lowerArgument,
    invocation_expression: lowerCall,
    attribute: lowerAttribute,
  },
  statements: {
    [TYPE_DECLARATIONS.join(' ')]: (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
    using_directive: lowerUsing,
    namespace_declaration: (node, lower) => lower.body(field(node, 'body')),
    'expression_statement preproc_if preproc_else preproc_elif': COMMON_STATEMENTS.inline,
    'file_scoped_namespace_declaration enum_declaration global_attribute': COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
  },
  signature: readCSharpSignature,
})

export function lowerCSharp(root: Node): Stmt[] {
  return lowerer.body(root)
}
