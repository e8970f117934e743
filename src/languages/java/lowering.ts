import { COMMON, COMMON_STATEMENTS, createForEachRule, lowerQualifiedName } from '../../syntax/common-rules.js'
import { childOf, childrenOf, field, Lowerer } from '../../syntax/lowering.js'
import { lowerQualifiedImport } from '../../syntax/namespaces.js'
import { unescapeString } from '../../syntax/strings.js'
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
import { dedent } from '../../util/text.js'
import { javaParameterNodes, readJavaSignature } from './signature.js'

const TYPE_DECLARATIONS = ['class_declaration', 'interface_declaration', 'enum_declaration', 'record_declaration']

/** A block directly in a class runs when an instance is built, as a constructor does. */
const INITIALIZERS = ['constructor_declaration', 'block']

function lowerString({ text }: Node): Expr {
  if (!text.startsWith('"""')) return literal(unescapeString(text.slice(1, -1)))

  // The closing delimiter takes part in the indentation of a text block, so a mark stands in for it.
  const content = text.slice(text.indexOf('\n') + 1, -'"""'.length)
  const block = dedent(`${content}\0`).slice(0, -1)
  return literal(unescapeString(block.replace(/(?<!\\)\\s/g, ' ')))
}

function lowerTypeName(node: Node | undefined): Expr {
  return lowerQualifiedName(node?.text ?? '')
}

function lowerHead(node: Node, lower: Lowerer): Pick<Member, 'start' | 'end' | 'decorators' | 'modifiers'> {
  const modifiers = childOf(node, 'modifiers')
  return {
    ...spanOf(node),
    decorators: lower.expressions(childrenOf(modifiers, 'annotation', 'marker_annotation')),
    modifiers: modifiers?.children.filter(({ isNamed }) => !isNamed).map(({ text }) => text),
  }
}

function lowerMembers(node: Node, lower: Lowerer): Member[] {
  if (node.type === 'enum_body_declarations') return partsOf(node).flatMap((part) => lowerMembers(part, lower))

  const head = lowerHead(node, lower)
  const isInitializer = INITIALIZERS.includes(node.type)
  const key = literal(isInitializer ? 'constructor' : field(node, 'name')?.text)

  if (TYPE_DECLARATIONS.includes(node.type))
    return [{ ...head, decorators: [], key, value: lowerClass(node, lower), role: 'field', isStatic: true }]

  if (isInitializer || node.type === 'method_declaration') {
    const value = lower.function(node, javaParameterNodes(node), node.type === 'block' ? node : field(node, 'body'))
    return [{ ...head, key, value, role: 'method', isStatic: false }]
  }

  return node.childrenForFieldName('declarator').map((declarator) => ({
    ...head,
    key: literal(field(declarator, 'name')?.text),
    value: lower.field(declarator, 'value'),
    role: 'field',
    isStatic: true,
  }))
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const body = field(node, 'body')
  const [parent] = partsOf(field(node, 'superclass'))
  const interfaces = partsOf(childOf(childOf(node, 'super_interfaces', 'extends_interfaces'), 'type_list'))

  return {
    kind: 'class',
    ...lowerHead(node, lower),
    ...(node.type === 'interface_declaration' && { modifiers: ['abstract'] }),
    name: field(node, 'name')?.text ?? '',
    parent: parent && lowerTypeName(parent),
    mixins: interfaces.map(lowerTypeName),
    members: partsOf(body).flatMap((part) => lowerMembers(part, lower)),
    body: spanOf(body ?? node),
    sharesScope: true,
  }
}

function argumentNodes(call: Node): Node[] {
  return partsOf(field(call, 'arguments'))
}

function lowerMethodCall(node: Node, lower: Lowerer): Expr {
  const name = field(node, 'name')?.text ?? ''
  const callee = field(node, 'object') ? member(lower.field(node, 'object'), name) : named(name)
  return lower.call(node, callee, argumentNodes(node))
}

function lowerMethodReference(node: Node, lower: Lowerer): Expr {
  const name = node.lastChild?.text ?? ''
  // The instance is seldom known, but its methods are in scope.
  return node.firstChild?.type === 'this' ? named(name) : member(COMMON.first(node, lower), name)
}

function lowerImport(node: Node): Stmt {
  const path = (partsOf(node)[0]?.text ?? '').split('.')
  return lowerQualifiedImport(node, path, childOf(node, 'asterisk') ? '*' : undefined)
}

function lowerVariables(node: Node, lower: Lowerer): Stmt[] {
  const declarators = node.childrenForFieldName('declarator')
  return declarators.map((declarator) => declare(field(declarator, 'name')?.text, lower.field(declarator, 'value')))
}

const lowerer = new Lowerer({
  expressions: {
    'identifier this': COMMON.name,
    'string_literal character_literal': lowerString,
    decimal_integer_literal: COMMON.number,
    'true false': COMMON.boolean,
    null_literal: COMMON.nothing,
    class_literal: (node) => lowerTypeName(partsOf(node)[0]),
    parenthesized_expression: COMMON.first,
    'array_initializer element_value_array_initializer': COMMON.list,

    binary_expression: COMMON.binary,
    assignment_expression: COMMON.assign,
    ternary_expression: COMMON.choice,
    'cast_expression array_creation_expression': (node, lower) => lower.field(node, 'value'),
    field_access: (node, lower) => member(lower.field(node, 'object'), field(node, 'field')?.text),

    method_invocation: lowerMethodCall,
    object_creation_expression: (node, lower) =>
      lower.call(node, lowerTypeName(field(node, 'type')), argumentNodes(node), true),
    'annotation marker_annotation': (node, lower) =>
      lower.call(node, lowerTypeName(field(node, 'name')), argumentNodes(node)),
    element_value_pair: (node, lower) => lower.keyword(field(node, 'key')?.text, field(node, 'value')),
    method_reference: lowerMethodReference,
    lambda_expression: (node, lower) =>
      lower.function(node, javaParameterNodes(node), field(node, 'body'), { lexical: true }),
  },
  statements: {
    [TYPE_DECLARATIONS.join(' ')]: (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
    import_declaration: lowerImport,
    'package_declaration annotation_type_declaration module_declaration': COMMON_STATEMENTS.skip,
    expression_statement: COMMON_STATEMENTS.inline,
    'block constructor_body': COMMON_STATEMENTS.block,
    local_variable_declaration: lowerVariables,
    return_statement: COMMON_STATEMENTS.return,
    if_statement: COMMON_STATEMENTS.if,
    enhanced_for_statement: createForEachRule('name', 'value'),
    'for_statement while_statement do_statement': COMMON_STATEMENTS.loop,
  },
  signature: readJavaSignature,
})

export function lowerJava(root: Node): Stmt[] {
  return lowerer.body(root)
}
