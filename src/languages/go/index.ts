import type { Language } from '../../syntax/language.js'
import {
  COMMON,
  COMMON_STATEMENTS,
  childOf,
  declare,
  field,
  Lowerer,
  member,
  qualified,
} from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import { type Expr, literal, named, type Stmt, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { GO_NODE_KINDS } from './node-kinds.js'
import { readGoSignature } from './signature.js'

function lowerFunction(node: Node, lower: Lowerer): Expr {
  const names = (list: Node | undefined): Node[] =>
    partsOf(list).flatMap((each) => (field(each, 'name') ? each.childrenForFieldName('name') : [each]))
  // A method takes its receiver first.
  return lower.function(
    node,
    [...names(field(node, 'receiver')), ...names(field(node, 'parameters'))],
    field(node, 'body'),
    { lexical: true },
  )
}

/** The fields of a struct that is written in place or declared in the same file. */
function fieldNames(type: Node | undefined): string[] {
  const isIt = (spec: Node): boolean => field(spec, 'name')?.text === type?.text
  const struct =
    type?.type === 'type_identifier'
      ? field(type.tree.rootNode.descendantsOfType('type_spec').find(isIt), 'type')
      : type
  return struct?.type === 'struct_type'
    ? partsOf(partsOf(struct)[0]).flatMap((each) =>
        each.childrenForFieldName('name').flatMap((name) => (name.isNamed ? name.text : [])),
      )
    : []
}

function lowerElements(node: Node | undefined, lower: Lowerer, type?: Node): Expr {
  const elements = partsOf(node)
  const isMap = type?.type === 'map_type'
  if (!elements.some((each) => each.type === 'keyed_element')) {
    const names = elements.length > 0 ? fieldNames(type) : []
    if (names.length > 0)
      return {
        kind: 'record',
        entries: elements.map((each, index) => ({ key: literal(names[index]), value: lower.expression(each) })),
      }
    return node ? COMMON.list(node, lower) : UNKNOWN_SYNTAX
  }
  return {
    kind: 'record',
    entries: elements.map((each) => ({
      key: isMap ? lower.field(each, 'key') : literal(field(each, 'key')?.text),
      value: lower.field(each, 'value'),
    })),
  }
}

function declarations(names: Node[], values: Node | undefined, lower: Lowerer): Stmt[] {
  return names.map((name, index) =>
    declare(name.text, partsOf(values)[index] ? lower.expression(partsOf(values)[index]) : UNKNOWN_SYNTAX),
  )
}

const lowerer = new Lowerer({
  signature: readGoSignature,
  expressions: {
    identifier: COMMON.name,
    interpreted_string_literal: ({ text }) => literal(unescapeString(text.slice(1, -1))),
    raw_string_literal: ({ text }) => literal(text.slice(1, -1)),
    int_literal: COMMON.number,
    'true false': COMMON.boolean,
    nil: COMMON.nothing,
    'parenthesized_expression literal_element expression_list': COMMON.first,
    unary_expression: (node, lower) => (/^[&*]/.test(node.text) ? lower.field(node, 'operand') : UNKNOWN_SYNTAX),
    type_conversion_expression: (node, lower) => lower.field(node, 'operand'),
    binary_expression: COMMON.binary,
    assignment_statement: COMMON.assign,
    selector_expression: (node, lower) => member(lower.field(node, 'operand'), field(node, 'field')?.text),
    call_expression: (node, lower) =>
      lower.call(node, lower.field(node, 'function'), partsOf(field(node, 'arguments'))),
    func_literal: lowerFunction,
    // An element of a slice leaves out its type.
    literal_value: (node, lower) =>
      lowerElements(node, lower, field(field(node.parent?.parent?.parent ?? undefined, 'type'), 'element')),
    composite_literal(node, lower) {
      const type = field(node, 'type')
      const value = lowerElements(field(node, 'body'), lower, type)
      return type?.type === 'qualified_type'
        ? { kind: 'call', callee: qualified(type.text), args: [value], constructs: true, ...spanOf(node) }
        : value
    },
  },
  statements: {
    'import_declaration import_spec_list const_declaration var_declaration var_spec_list statement_list expression_statement':
      COMMON_STATEMENTS.inline,
    import_spec(node) {
      const path = field(node, 'path')?.text.slice(1, -1) ?? ''
      const value: Expr = { kind: 'import', specifier: literal(path), ...spanOf(node) }
      const name = field(node, 'name')?.text ?? path.replace(/\/v\d+$/, '').replace(/.*\//, '')
      return name === '.' ? { kind: 'open', value } : declare(name, value)
    },
    'const_spec var_spec': (node, lower) =>
      declarations(
        node.childrenForFieldName('name').filter(({ isNamed }) => isNamed),
        field(node, 'value'),
        lower,
      ),
    short_var_declaration: (node, lower) => declarations(partsOf(field(node, 'left')), field(node, 'right'), lower),
    // The dot keeps a method apart from a function of the same name.
    'function_declaration method_declaration': (node, lower) =>
      declare(`${field(node, 'receiver') ? '.' : ''}${field(node, 'name')?.text}`, lowerFunction(node, lower)),
    'package_clause type_declaration': COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
    return_statement: COMMON_STATEMENTS.return,
    if_statement: (node, lower) => [...lower.statements(field(node, 'initializer')), COMMON_STATEMENTS.if(node, lower)],
    for_statement(node, lower) {
      const range = childOf(node, 'range_clause')
      if (!range) return COMMON_STATEMENTS.loop(node, lower)
      const over: Expr = {
        kind: 'call',
        callee: named('__range'),
        args: [lower.field(range, 'right')],
        ...spanOf(range),
      }
      return {
        kind: 'each',
        target: { kind: 'items', items: partsOf(field(range, 'left')).map(({ text }) => named(text)) },
        over,
        body: lower.statements(field(node, 'body')),
      }
    },
  },
})

/** What is declared at the top of a file can be used before it. */
function functionsFirst(statements: Stmt[]): Stmt[] {
  const rank = (statement: Stmt): number =>
    statement.kind === 'declare' && /^(function|import|literal)$/.test(statement.value?.kind ?? '') ? 0 : 1
  return statements.toSorted((a, b) => rank(a) - rank(b))
}

export const go: Language = {
  unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
  grammars: { '.go': 'go' },
  style: { indent: '\t' },
  nodeKinds: GO_NODE_KINDS,
  // The compiler refuses a file that is not UTF-8, even for a comment.
  isHarmedByCodePage: () => true,
  read: treeReader({
    commentTypes: ['comment'],
    lower: (root) => functionsFirst(lowerer.body(root)),
  }),
}
