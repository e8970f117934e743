import { bracketOpinion } from '../../syntax/brackets.js'
import type { Language } from '../../syntax/language.js'
import { COMMON, COMMON_STATEMENTS, childrenOf, field, Lowerer, lowerText, member } from '../../syntax/lowering.js'
import { unescapeString } from '../../syntax/strings.js'
import { type Expr, literal, named, type Stmt, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { dedent } from '../../util/text.js'
import { isHarmedUnlessDeclared } from '../shared/code-pages.js'
import { RUBY_NODE_KINDS } from './node-kinds.js'
import { readRubySignature } from './signature.js'

function textOf(node: Node, lower: Lowerer, cook: (raw: string) => string): Expr {
  const holes = childrenOf(node, 'interpolation').map((hole) => ({ node: hole, value: COMMON.first(hole, lower) }))
  return lowerText(node, node.firstChild?.text.length ?? 1, node.lastChild?.text.length ?? 1, holes, cook)
}

function lowerString(node: Node, lower: Lowerer): Expr {
  const isRaw = /^('|%q)/.test(node.text)
  const closer = node.text.at(-1) ?? ''
  return textOf(node, lower, (raw) =>
    isRaw
      ? raw.replace(/\\([\\'()[\]{}])/g, (whole, char: string) => (char === '\\' || char === closer ? char : whole))
      : unescapeString(raw.replace(/(?<!\\)\\s/g, ' ')),
  )
}

function lowerHeredoc(node: Node): Expr {
  const name = node.text.replace(/\W/g, '')
  const body = node.tree.rootNode
    .descendantsOfType('heredoc_body', node.endPosition)
    .find((each) => each.startIndex >= node.endIndex && each.text.trimEnd().endsWith(name))
  const pieces = dedent(body?.text.trimEnd().slice(0, -name.length) ?? '').split(/#\{[^}]*\}/)
  return {
    kind: 'template',
    parts: pieces.flatMap((piece, index) => (index ? [UNKNOWN_SYNTAX, literal(piece)] : [literal(piece)])),
  }
}

function lowerCall(node: Node, lower: Lowerer): Expr {
  const name = field(node, 'method')?.text ?? 'call'
  const args = [...partsOf(field(node, 'arguments')), ...[field(node, 'block') ?? []].flat()]
  if (field(node, 'receiver')) return lower.call(node, member(lower.field(node, 'receiver'), name), args)
  if (!['require', 'require_relative', 'load'].includes(name)) return lower.call(node, named(name), args)
  const path = lower.expression(args[0])
  return {
    kind: 'import',
    specifier: name === 'require_relative' ? { kind: 'template', parts: [literal('./'), path] } : path,
    ...spanOf(node),
  }
}

function define(name: string | undefined, value: Expr): Stmt {
  return { kind: 'declare', target: named(name ?? ''), value, functionScoped: true }
}

const lowerer = new Lowerer({
  signature: readRubySignature,
  expressions: {
    'identifier constant global_variable instance_variable': COMMON.name,
    // Modules are flattened, so a constant is known by its last name.
    scope_resolution: (node) => named(field(node, 'name')?.text ?? ''),
    string: lowerString,
    chained_string: (node, lower) => ({ kind: 'template', parts: partsOf(node).map((part) => lower.expression(part)) }),
    heredoc_beginning: lowerHeredoc,
    bare_string: ({ text }) => literal(text),
    simple_symbol: ({ text }) => literal(text.slice(1)),
    hash_key_symbol: ({ text }) => literal(text),
    regex(node, lower) {
      const flags = /[a-z]*$/.exec(node.text)?.[0] ?? ''
      const holes = childrenOf(node, 'interpolation').map((hole): { node: Node; value: Expr } => ({
        node: hole,
        value: { kind: 'call', callee: named('__embed'), args: [COMMON.first(hole, lower)], ...spanOf(hole) },
      }))
      const source = lowerText(node, node.text.startsWith('%') ? 3 : 1, flags.length + 1, holes, String)
      if (source.kind === 'literal') return { kind: 'regex', source: String(source.value), flags }
      return {
        kind: 'call',
        callee: named('__regex'),
        args: [source, literal(flags)],
        ...spanOf(node),
      }
    },
    integer: COMMON.number,
    'true false': COMMON.boolean,
    nil: COMMON.nothing,
    'parenthesized_statements block_argument': COMMON.first,
    'array string_array symbol_array': COMMON.list,
    bare_symbol: ({ text }) => literal(text),
    hash: (node, lower) => ({
      kind: 'record',
      entries: childrenOf(node, 'pair').map((pair) => ({
        key: lower.field(pair, 'key'),
        value: lower.field(pair, 'value'),
      })),
    }),
    pair: (node, lower) => ({
      kind: 'record',
      entries: [{ key: lower.field(node, 'key'), value: lower.field(node, 'value') }],
      keywords: true,
    }),
    binary: COMMON.binary,
    operator_assignment: COMMON.assign,
    conditional: COMMON.choice,
    element_reference: (node, lower) =>
      lower.call(node, member(lower.field(node, 'object'), '[]'), partsOf(node).slice(1)),
    call: lowerCall,
    'block do_block': (node, lower) =>
      lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body'), {
        lexical: true,
        returnsLast: true,
      }),
  },
  statements: {
    'body_statement block_body then else begin do': COMMON_STATEMENTS.inline,
    'module class': (node, lower) => lower.statements(field(node, 'body')),
    'heredoc_body rescue': COMMON_STATEMENTS.skip,
    assignment: (node, lower) => define(field(node, 'left')?.text, lower.field(node, 'right')),
    'method singleton_method': (node, lower) =>
      define(
        field(node, 'name')?.text,
        lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body'), { returnsLast: true }),
      ),
    'if elsif': COMMON_STATEMENTS.if,
  },
})

export const ruby: Language = {
  unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
  grammars: { '.rb': 'ruby' },
  nodeKinds: RUBY_NODE_KINDS,
  isHarmedByCodePage: isHarmedUnlessDeclared,
  read: treeReader({
    commentTypes: ['comment'],
    lower: (root) => lowerer.body(root),
    secondOpinion: (text, error) =>
      error.isMissing && error.type === 'end'
        ? { broken: true, offset: Math.min(error.startIndex, text.trimEnd().length), message: 'An "end" is missing.' }
        : bracketOpinion(text, error),
  }),
}
