import { COMMON, COMMON_STATEMENTS, callIntrinsic, type Hole, lowerText } from '../../syntax/common-rules.js'
import { childrenOf, field, Lowerer } from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import {
  assignField,
  declareInFunction,
  type Expr,
  literal,
  member,
  named,
  type RecordEntry,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { toList } from '../../util/collections.js'
import { dedent } from '../../util/text.js'
import { readRubySignature } from './signature.js'

const LOADERS = ['require', 'require_relative', 'require_dependency', 'load']

/** It finds the start of a call that loads files which it does not name one by one. */
const LOADS_SEVERAL = /^(require_all|require_rel|load_all)\b|^method\(:(require|require_relative|load)\)/

function holesOf(node: Node, lower: Lowerer): Hole[] {
  return childrenOf(node, 'interpolation').map((hole) => ({ node: hole, value: COMMON.first(hole, lower) }))
}

/** In a string that does not interpolate, only a backslash and the closing delimiter can be escaped. */
function unescapeRaw(raw: string, closer: string): string {
  return raw.replace(/\\([\\'()[\]{}])/g, (whole, char: string) => (char === '\\' || char === closer ? char : whole))
}

function lowerString(node: Node, lower: Lowerer): Expr {
  const isRaw = /^('|%q)/.test(node.text)
  const cook = (raw: string): string =>
    isRaw ? unescapeRaw(raw, node.text.at(-1) ?? '') : unescapeString(raw.replace(/(?<!\\)\\s/g, ' '))

  const openerLength = node.firstChild?.text.length ?? 1
  const closerLength = node.lastChild?.text.length ?? 1
  return lowerText(node, openerLength, closerLength, holesOf(node, lower), cook)
}

/** The grammar puts the body of a heredoc apart from its opening, after the end of the line. */
function lowerHeredoc(node: Node): Expr {
  const terminator = node.text.replace(/\W/g, '')
  const body = node.tree.rootNode
    .descendantsOfType('heredoc_body', node.endPosition)
    .find(({ startIndex, text }) => startIndex >= node.endIndex && text.trimEnd().endsWith(terminator))

  const pieces = dedent(body?.text.trimEnd().slice(0, -terminator.length) ?? '').split(/#\{[^}]*\}/)
  const parts = pieces.flatMap((piece, index) => (index ? [UNKNOWN_SYNTAX, literal(piece)] : [literal(piece)]))
  return { kind: 'template', parts }
}

function lowerRegex(node: Node, lower: Lowerer): Expr {
  const flags = /[a-z]*$/.exec(node.text)?.[0] ?? ''
  const openerLength = node.text.startsWith('%') ? '%r{'.length : '/'.length
  const holes = holesOf(node, lower).map((hole) => ({
    ...hole,
    value: callIntrinsic(hole.node, '__embed', [hole.value]),
  }))

  const source = lowerText(node, openerLength, `/${flags}`.length, holes, String)
  if (source.kind === 'literal') return { kind: 'regex', source: String(source.value), flags }
  return callIntrinsic(node, '__regex', [source, literal(flags)])
}

function lowerPair(node: Node, lower: Lowerer): RecordEntry {
  return { key: lower.field(node, 'key'), value: lower.field(node, 'value') }
}

/** A block is passed as one more argument. */
function lowerCall(node: Node, lower: Lowerer): Expr {
  const name = field(node, 'method')?.text ?? 'call'
  const args = [...partsOf(field(node, 'arguments')), ...toList(field(node, 'block'))]
  if (field(node, 'receiver')) return lower.call(node, member(lower.field(node, 'receiver'), name), args)
  if (LOADS_SEVERAL.test(node.text)) return { kind: 'import', specifier: UNKNOWN_SYNTAX, ...spanOf(node) }
  if (!LOADERS.includes(name)) return lower.call(node, named(name), args)

  const path = lower.expression(args[0])
  const specifier: Expr = name === 'require_relative' ? { kind: 'template', parts: [literal('./'), path] } : path
  return { kind: 'import', specifier, ...spanOf(node) }
}

/** `<<` changes a list or a string in place. Strings are plain values here, so a local variable is assigned anew. */
function lowerBinary(node: Node, lower: Lowerer): Expr {
  if (field(node, 'operator')?.text !== '<<') return COMMON.binary(node, lower)

  const left = field(node, 'left')
  const value = callIntrinsic(node, '__append', [lower.expression(left), lower.field(node, 'right')])
  return left?.type === 'identifier' ? { kind: 'assign', target: named(left.text), value } : value
}

function lowerAssignment(node: Node, lower: Lowerer): Stmt {
  const left = field(node, 'left')
  const value = lower.field(node, 'right')
  if (left?.type !== 'call') return declareInFunction(named(left?.text ?? ''), value)
  return assignField(lower.field(left, 'receiver'), field(left, 'method')?.text, value)
}

function lowerFunction(node: Node, lower: Lowerer, { lexical = false } = {}): Expr {
  return lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body'), { lexical, returnsLast: true })
}

const lowerer = new Lowerer({
  expressions: {
    'identifier constant global_variable instance_variable': COMMON.name,
    // Modules are flattened, so a constant is known by its last name.
    scope_resolution: (node) => named(field(node, 'name')?.text ?? ''),

    string: lowerString,
    chained_string: COMMON.adjacentStrings,
    heredoc_beginning: lowerHeredoc,
    'bare_string bare_symbol hash_key_symbol': ({ text }) => literal(text),
    simple_symbol: ({ text }) => literal(text.slice(1)),
    regex: lowerRegex,
    integer: COMMON.number,
    'true false': COMMON.boolean,
    nil: COMMON.nothing,
    'parenthesized_statements block_argument': COMMON.first,

    'array string_array symbol_array': COMMON.list,
    hash: (node, lower) => ({
      kind: 'record',
      entries: childrenOf(node, 'pair').map((pair) => lowerPair(pair, lower)),
    }),
    // A pair outside a hash is a named argument.
    pair: (node, lower) => ({ kind: 'record', entries: [lowerPair(node, lower)], keywords: true }),

    binary: lowerBinary,
    operator_assignment: COMMON.assign,
    conditional: COMMON.choice,
    element_reference: (node, lower) =>
      lower.call(node, member(lower.field(node, 'object'), '[]'), partsOf(node).slice(1)),
    call: lowerCall,
    'block do_block': (node, lower) => lowerFunction(node, lower, { lexical: true }),
  },
  statements: {
    'body_statement block_body then else begin do': COMMON_STATEMENTS.inline,
    'module class': (node, lower) => lower.statements(field(node, 'body')),
    'heredoc_body rescue': COMMON_STATEMENTS.skip,
    assignment: lowerAssignment,
    'method singleton_method': (node, lower) =>
      declareInFunction(named(field(node, 'name')?.text ?? ''), lowerFunction(node, lower)),
    'if elsif': COMMON_STATEMENTS.if,
  },
  signature: readRubySignature,
})

export function lowerRuby(root: Node): Stmt[] {
  return lowerer.body(root)
}
