import { bracketOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import {
  COMMON,
  COMMON_STATEMENTS,
  childOf,
  childrenOf,
  declare,
  eachRule,
  field,
  Lowerer,
  member,
  qualified,
} from '../../syntax/lowering.js'
import { importPath } from '../../syntax/namespaces.js'
import { unescapeString } from '../../syntax/strings.js'
import { type ClassSyntax, type Expr, literal, type Member, named } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { dedent } from '../../util/text.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { JAVA_NODE_KINDS } from './node-kinds.js'
import { readJavaSignature } from './signature.js'

const TYPES = 'class_declaration interface_declaration enum_declaration record_declaration'

function lowerString({ text }: Node): Expr {
  if (!text.startsWith('"""')) return literal(unescapeString(text.slice(1, -1)))
  // The closing delimiter takes part in the indentation of a text block.
  const block = dedent(`${text.slice(text.indexOf('\n') + 1, -3)}\0`).slice(0, -1)
  return literal(unescapeString(block.replace(/(?<!\\)\\s/g, ' ')))
}

function typeName(node: Node | undefined): Expr {
  return qualified(node?.text ?? '')
}

function declaration(node: Node, lower: Lowerer): Pick<Member, 'start' | 'end' | 'decorators' | 'modifiers'> {
  const modifiers = childOf(node, 'modifiers')
  return {
    ...spanOf(node),
    decorators: childrenOf(modifiers, 'annotation', 'marker_annotation').map((each) => lower.expression(each)),
    modifiers: modifiers?.children.flatMap((each) => (each.isNamed ? [] : [each.text])),
  }
}

function lowerMembers(node: Node, lower: Lowerer): Member[] {
  const common = declaration(node, lower)
  const key = literal(
    ['constructor_declaration', 'block'].includes(node.type) ? 'constructor' : field(node, 'name')?.text,
  )
  if (node.type === 'enum_body_declarations') return partsOf(node).flatMap((each) => lowerMembers(each, lower))
  if (TYPES.includes(node.type) && node.type.endsWith('_declaration')) {
    return [{ ...common, decorators: [], key, value: lowerClass(node, lower), role: 'field', isStatic: true }]
  }
  if (['method_declaration', 'constructor_declaration', 'block'].includes(node.type)) {
    const value = lower.function(
      node,
      partsOf(field(node, 'parameters')),
      node.type === 'block' ? node : field(node, 'body'),
    )
    return [{ ...common, key, value, role: 'method', isStatic: false }]
  }
  return node.childrenForFieldName('declarator').map((each) => ({
    ...common,
    key: literal(field(each, 'name')?.text),
    value: lower.field(each, 'value'),
    role: 'field',
    isStatic: true,
  }))
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const body = field(node, 'body')
  const [parent] = partsOf(field(node, 'superclass'))
  return {
    kind: 'class',
    ...declaration(node, lower),
    ...(node.type === 'interface_declaration' && { modifiers: ['abstract'] }),
    name: field(node, 'name')?.text ?? '',
    parent: parent && typeName(parent),
    mixins: partsOf(childOf(childOf(node, 'super_interfaces', 'extends_interfaces'), 'type_list')).map(typeName),
    members: partsOf(body).flatMap((each) => lowerMembers(each, lower)),
    body: spanOf(body ?? node),
    sharesScope: true,
  }
}

const lowerer = new Lowerer({
  signature: readJavaSignature,
  expressions: {
    'identifier this': COMMON.name,
    'string_literal character_literal': lowerString,
    decimal_integer_literal: COMMON.number,
    'true false': COMMON.boolean,
    null_literal: COMMON.nothing,
    parenthesized_expression: COMMON.first,
    'array_initializer element_value_array_initializer': COMMON.list,
    binary_expression: COMMON.binary,
    assignment_expression: COMMON.assign,
    ternary_expression: COMMON.choice,
    'cast_expression array_creation_expression': (node, lower) => lower.field(node, 'value'),
    class_literal: (node) => typeName(partsOf(node)[0]),
    field_access: (node, lower) => member(lower.field(node, 'object'), field(node, 'field')?.text),
    method_invocation(node, lower) {
      const name = field(node, 'name')?.text ?? ''
      return lower.call(
        node,
        field(node, 'object') ? member(lower.field(node, 'object'), name) : named(name),
        partsOf(field(node, 'arguments')),
      )
    },
    object_creation_expression: (node, lower) =>
      lower.call(node, typeName(field(node, 'type')), partsOf(field(node, 'arguments')), true),
    'annotation marker_annotation': (node, lower) =>
      lower.call(node, typeName(field(node, 'name')), partsOf(field(node, 'arguments'))),
    element_value_pair: (node, lower) => lower.keyword(field(node, 'key')?.text, field(node, 'value')),
    method_reference(node, lower) {
      const name = node.lastChild?.text ?? ''
      // The instance is seldom known, but its methods are in scope.
      return node.firstChild?.type === 'this' ? named(name) : member(COMMON.first(node, lower), name)
    },
    lambda_expression(node, lower) {
      const parameters = field(node, 'parameters')
      return lower.function(
        node,
        parameters?.type === 'identifier' ? [parameters] : partsOf(parameters),
        field(node, 'body'),
        { lexical: true },
      )
    },
  },
  statements: {
    [TYPES]: (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
    import_declaration: (node) =>
      importPath(node, (partsOf(node)[0]?.text ?? '').split('.'), childOf(node, 'asterisk') ? '*' : undefined),
    'package_declaration annotation_type_declaration module_declaration': COMMON_STATEMENTS.skip,
    expression_statement: COMMON_STATEMENTS.inline,
    'block constructor_body': COMMON_STATEMENTS.block,
    local_variable_declaration: (node, lower) =>
      node
        .childrenForFieldName('declarator')
        .map((each) => declare(field(each, 'name')?.text, lower.field(each, 'value'))),
    return_statement: COMMON_STATEMENTS.return,
    if_statement: COMMON_STATEMENTS.if,
    enhanced_for_statement: eachRule('name', 'value'),
    'for_statement while_statement do_statement': COMMON_STATEMENTS.loop,
  },
})

export const java: Language = {
  grammars: { '.java': 'java' },
  style: { indent: '    ' },
  unsupportedEncodings: ['utf-16', 'bom'],
  nodeKinds: JAVA_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: treeReader({
    commentTypes: ['line_comment', 'block_comment'],
    lower: (root) => lowerer.body(root),
    secondOpinion: (text, error) =>
      error.isMissing && error.type === ';'
        ? { broken: true, offset: error.startIndex, message: 'A ";" is missing.' }
        : bracketOpinion(text, error),
  }),
}
