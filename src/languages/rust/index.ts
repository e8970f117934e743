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
import { type Expr, literal, type Member, type Stmt, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { RUST_NODE_KINDS } from './node-kinds.js'
import { readRustSignature } from './signature.js'

/** The arguments of an attribute are loose tokens: `"text"`, `regex = "text"` or a name. */
function lowerAttribute(item: Node, lower: Lowerer): Expr {
  const attribute = childOf(item, 'attribute')
  const tokens = partsOf(field(attribute, 'arguments'))
  const isKey = (token: Node | undefined): boolean => token?.nextSibling?.type === '='
  const entries = tokens.flatMap((token, index) =>
    isKey(token) ? [{ key: literal(token.text), value: lower.expression(tokens[index + 1]) }] : [],
  )
  const plain = tokens
    .filter((token, index) => !isKey(token) && !isKey(tokens[index - 1]))
    .map((token) => (token.type === 'identifier' ? literal(token.text) : lower.expression(token)))
  return {
    kind: 'call',
    callee: qualified(partsOf(attribute)[0]?.text ?? ''),
    args: [...plain, { kind: 'record', entries, keywords: true }],
    ...spanOf(item),
  }
}

/** The items of a file and of its modules, each with the attributes above it. */
function lowerItems(parent: Node | undefined, lower: Lowerer): Member[] {
  let attributes: Node[] = []
  return partsOf(parent).flatMap((node): Member[] => {
    if (node.type === 'attribute_item') {
      attributes.push(node)
      return []
    }
    const decorators = attributes.map((each) => lowerAttribute(each, lower))
    const common = {
      start: (attributes[0] ?? node).startIndex,
      end: node.endIndex,
      key: literal(field(node, 'name')?.text),
      decorators,
    }
    attributes = []
    if (node.type === 'mod_item') return lowerItems(field(node, 'body'), lower)
    if (node.type !== 'function_item')
      return field(node, 'name')
        ? [
            {
              ...common,
              value: field(node, 'value') ? lower.field(node, 'value') : UNKNOWN_SYNTAX,
              role: 'field',
              isStatic: true,
            },
          ]
        : []
    return [{ ...common, value: lower.function(node, [], field(node, 'body')), role: 'method', isStatic: false }]
  })
}

const lowerer = new Lowerer({
  signature: readRustSignature,
  expressions: {
    identifier: COMMON.name,
    scoped_identifier: ({ text }) => qualified(text),
    string_literal: ({ text }) => literal(unescapeString(text.slice(1, -1).replace(/\\\n\s*/g, ''))),
    raw_string_literal: ({ text }) => literal(text.replace(/^r(#*)"(.*)"\1$/s, '$2')),
    'await_expression try_expression parenthesized_expression': COMMON.first,
    reference_expression: (node, lower) => lower.field(node, 'value'),
    field_expression: (node, lower) => member(lower.field(node, 'value'), field(node, 'field')?.text),
    call_expression: (node, lower) =>
      lower.call(node, lower.field(node, 'function'), partsOf(field(node, 'arguments'))),
    macro_invocation: () => UNKNOWN_SYNTAX,
    'async_block closure_expression': (node, lower) =>
      lower.function(node, [], partsOf(node).at(-1), { lexical: true }),
  },
  statements: {
    'block expression_statement': COMMON_STATEMENTS.inline,
    let_declaration: (node, lower) => declare(field(node, 'pattern')?.text, lower.field(node, 'value')),
  },
})

/** Attributes stand on free functions here, so a file is read as one class. */
function lowerFile(root: Node): Stmt[] {
  return [
    declare('crate', {
      kind: 'class',
      ...spanOf(root),
      name: 'crate',
      members: lowerItems(root, lowerer),
      decorators: [],
      body: spanOf(root),
      sharesScope: true,
    }),
  ]
}

export const rust: Language = {
  grammars: { '.rs': 'rust' },
  style: { indent: '    ' },
  nodeKinds: RUST_NODE_KINDS,
  // The compiler refuses a file that is not UTF-8, even for a comment.
  isHarmedByCodePage: () => true,
  read: treeReader({
    commentTypes: ['line_comment', 'block_comment'],
    lower: lowerFile,
  }),
}
