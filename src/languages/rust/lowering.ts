import { COMMON, COMMON_STATEMENTS, lowerQualifiedName } from '../../syntax/common-rules.js'
import { childOf, field, Lowerer } from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import {
  type ClassSyntax,
  declare,
  type Expr,
  literal,
  type Member,
  member,
  type RecordEntry,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { readRustSignature } from './signature.js'

function isKey(token: Node | undefined): boolean {
  return token?.nextSibling?.type === '='
}

/** The arguments of an attribute are loose tokens: `"text"`, `regex = "text"` or a name. */
function lowerAttribute(item: Node, lower: Lowerer): Expr {
  const attribute = childOf(item, 'attribute')
  const tokens = partsOf(field(attribute, 'arguments'))

  const args: Expr[] = []
  const entries: RecordEntry[] = []
  for (const [index, token] of tokens.entries()) {
    if (isKey(token)) entries.push({ key: literal(token.text), value: lower.expression(tokens[index + 1]) })
    else if (!isKey(tokens[index - 1]))
      args.push(token.type === 'identifier' ? literal(token.text) : lower.expression(token))
  }

  return {
    kind: 'call',
    callee: lowerQualifiedName(partsOf(attribute)[0]?.text ?? ''),
    args: [...args, { kind: 'record', entries, keywords: true }],
    ...spanOf(item),
  }
}

function lowerItem(node: Node, attributes: Node[], lower: Lowerer): Member[] {
  if (node.type === 'mod_item') return lowerItems(field(node, 'body'), lower)
  const name = field(node, 'name')
  if (!name) return []

  const head = {
    start: (attributes[0] ?? node).startIndex,
    end: node.endIndex,
    key: literal(name.text),
    decorators: attributes.map((attribute) => lowerAttribute(attribute, lower)),
  }
  if (node.type !== 'function_item')
    return [{ ...head, value: lower.field(node, 'value'), role: 'field', isStatic: true }]
  return [{ ...head, value: lower.function(node, [], field(node, 'body')), role: 'method', isStatic: false }]
}

/** Lowers the items of a file and of its modules. The grammar puts each attribute before its item, not inside it. */
function lowerItems(parent: Node | undefined, lower: Lowerer): Member[] {
  const members: Member[][] = []
  const attributes: Node[] = []
  for (const node of partsOf(parent)) {
    if (node.type === 'attribute_item') attributes.push(node)
    else members.push(lowerItem(node, attributes.splice(0), lower))
  }
  return members.flat()
}

const lowerer = new Lowerer({
  expressions: {
    identifier: COMMON.name,
    scoped_identifier: ({ text }) => lowerQualifiedName(text),
    // A backslash at the end of a line swallows the indentation of the next one too.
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
  signature: readRustSignature,
})

/** Attributes stand on free functions, and the evaluator knows them only on members, so a file is read as one class. */
export function lowerRust(root: Node): Stmt[] {
  const file: ClassSyntax = {
    kind: 'class',
    ...spanOf(root),
    name: 'crate',
    members: lowerItems(root, lowerer),
    decorators: [],
    body: spanOf(root),
    sharesScope: true,
  }
  return [declare(file.name, file)]
}
