import { COMMON, COMMON_STATEMENTS, createForEachRule, lowerQualifiedName } from '../../syntax/common-rules.js'
import { childOf, field, Lowerer } from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import {
  type ClassSyntax,
  calledName,
  declare,
  type Expr,
  literal,
  type Member,
  member,
  named,
  type RecordEntry,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { isComment, type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { readRustSignature } from './signature.js'

const FOLDED_MACROS = ['concat', 'env', 'format', 'vec']

/** Splits the loose tokens between a macro's brackets at their commas. */
function splitAtCommas(tokens: Node | undefined): Node[][] {
  const groups: Node[][] = [[]]
  for (const token of tokens?.children.slice(1, -1) ?? []) {
    if (token.type === ',') groups.push([])
    else if (!isComment(token)) groups.at(-1)?.push(token)
  }
  return groups.filter((group) => group.length > 0)
}

/** A run of tokens is known if it is one literal or name, or another macro. */
function lowerTokens([first, ...rest]: Node[]): Expr {
  if (first && rest.length === 2 && rest[0]?.type === '!') return lowerMacro(first, first.text, rest[1])
  return rest.length === 0 ? lowerer.expression(first) : UNKNOWN_SYNTAX
}

/** Lowers the arguments of a macro or an attribute, such as `"text"` and `regex = "text"`. */
export function lowerMacroArguments(tokens: Node | undefined): { args: Expr[]; entries: RecordEntry[] } {
  const groups = splitAtCommas(tokens)
  const isNamed = (group: Node[]): boolean => group[1]?.type === '='
  return {
    args: groups.filter((group) => !isNamed(group)).map(lowerTokens),
    entries: groups
      .filter(isNamed)
      .map(([key, , ...value]) => ({ key: literal(key?.text), value: lowerTokens(value) })),
  }
}

function lowerMacro(node: Node, name: string, tokens: Node | undefined): Expr {
  if (!FOLDED_MACROS.includes(name)) return UNKNOWN_SYNTAX

  // A format string may name variables.
  const { args, entries } = lowerMacroArguments(tokens)
  const captured = Array.from(tokens?.text.matchAll(/(?<=\{)[a-zA-Z_]\w*(?=\})/g) ?? [], ([variable]) => ({
    key: literal(variable),
    value: named(variable),
  }))
  if (name === 'format') args.push({ kind: 'record', entries: [...captured, ...entries], keywords: true })
  return { kind: 'call', callee: named(`${name}!`), args, ...spanOf(node) }
}

/** Attributes have a namespace of their own, so no function hides one. */
function lowerAttribute(item: Node): Expr {
  const attribute = childOf(item, 'attribute')
  const name = calledName(lowerQualifiedName(partsOf(attribute)[0]?.text ?? ''))
  const { args, entries } = lowerMacroArguments(field(attribute, 'arguments'))
  return {
    kind: 'call',
    callee: member(UNKNOWN_SYNTAX, name),
    // A bare word in an attribute is no variable.
    args: [
      ...args.map((arg) => (arg.kind === 'name' ? literal(arg.name) : arg)),
      { kind: 'record', entries, keywords: true },
    ],
    ...spanOf(item),
  }
}

function lowerFunction(node: Node, lower: Lowerer): Expr {
  // The grammar has no named node for `_`, which still takes its place.
  const parameters = (field(node, 'parameters')?.children ?? []).filter(
    (part) => part.type === '_' || (part.isNamed && part.type !== 'attribute_item' && !isComment(part)),
  )
  return lower.function(node, parameters, field(node, 'body'), { lexical: true, returnsLast: true })
}

/** The fallback of `unwrap_or` is what a value is unless the environment says otherwise. */
function lowerCall(node: Node, lower: Lowerer): Expr {
  const callee = lower.field(node, 'function')
  const args = partsOf(field(node, 'arguments'))
  if (callee.kind !== 'member' || !/^unwrap_or(_else)?$/.test(calledName(callee))) return lower.call(node, callee, args)

  const fallback = args[0]?.type === 'closure_expression' ? field(args[0], 'body') : args[0]
  return { kind: 'operator', operator: '??', left: callee.object, right: lower.expression(fallback) }
}

function lowerUnary(node: Node, lower: Lowerer): Expr {
  const operand = COMMON.first(node, lower)
  return node.text.startsWith('*') ? operand : { kind: 'operator', operator: node.text.charAt(0), left: operand }
}

function lowerItem(node: Node, attributes: Node[], lower: Lowerer): Member[] {
  if (node.type === 'mod_item') return lowerItems(field(node, 'body'), lower)
  const name = field(node, 'name')
  if (!name) return []

  const head = {
    start: (attributes[0] ?? node).startIndex,
    end: node.endIndex,
    key: literal(name.text),
    decorators: attributes.map(lowerAttribute),
  }
  if (node.type !== 'function_item')
    return [{ ...head, value: lower.field(node, 'value'), role: 'field', isStatic: true }]

  // A function may have others inside it, with attributes of their own.
  const body = field(node, 'body')
  const inner = childOf(body, 'attribute_item') ? lowerItems(body, lower) : []
  return [{ ...head, value: lowerFunction(node, lower), role: 'method', isStatic: false }, ...inner]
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

const lowerer: Lowerer = new Lowerer({
  expressions: {
    identifier: COMMON.name,
    scoped_identifier: ({ text }) => lowerQualifiedName(text),
    // A backslash at the end of a line swallows the indentation of the next one too.
    string_literal: ({ text }) => literal(unescapeString(text.slice(1, -1).replace(/\\\n\s*/g, ''))),
    raw_string_literal: ({ text }) => literal(text.replace(/^r(#*)"(.*)"\1$/s, '$2')),

    'await_expression try_expression parenthesized_expression': COMMON.first,
    reference_expression: (node, lower) => lower.field(node, 'value'),
    field_expression: (node, lower) => member(lower.field(node, 'value'), field(node, 'field')?.text),
    integer_literal: COMMON.number,
    boolean_literal: COMMON.boolean,
    array_expression: COMMON.list,
    binary_expression: COMMON.binary,
    unary_expression: lowerUnary,
    generic_function: (node, lower) => lower.field(node, 'function'),
    call_expression: lowerCall,
    macro_invocation: (node) => lowerMacro(node, field(node, 'macro')?.text ?? '', childOf(node, 'token_tree')),
    closure_expression: lowerFunction,
    async_block: (node, lower) => lower.function(node, [], partsOf(node).at(-1), { lexical: true }),
  },
  statements: {
    'block expression_statement else_clause': COMMON_STATEMENTS.inline,
    'function_item attribute_item use_declaration': COMMON_STATEMENTS.skip,
    if_expression: COMMON_STATEMENTS.if,
    for_expression: createForEachRule('pattern', 'value'),
    return_expression: COMMON_STATEMENTS.return,
    let_declaration: (node, lower) => declare(field(node, 'pattern')?.text, lower.field(node, 'value')),
  },
  parameter: (node) => named((field(node, 'pattern') ?? node).text.replace(/^&/, '')),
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
