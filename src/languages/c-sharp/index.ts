import type { Language } from '../../syntax/language.js'
import {
  COMMON,
  COMMON_STATEMENTS,
  childOf,
  childrenOf,
  declare,
  field,
  Lowerer,
  lowerText,
  member,
  qualified,
} from '../../syntax/lowering.js'
import { importPath } from '../../syntax/namespaces.js'
import { unescapeString } from '../../syntax/strings.js'
import { type ClassSyntax, type Expr, literal, type Member, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { hasToken, type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { dedent } from '../../util/text.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { C_SHARP_NODE_KINDS } from './node-kinds.js'
import { readCSharpSignature } from './signature.js'

const TYPES = ['class_declaration', 'record_declaration', 'struct_declaration', 'interface_declaration']

function lowerString(node: Node, lower: Lowerer): Expr {
  const [, prefix = '', quotes = '"'] = /^([$@]*)("{3,}|")/.exec(node.text) ?? []
  const isVerbatim = prefix.includes('@')
  const cook = (raw: string): string => {
    if (quotes.length > 1 && !isVerbatim) return raw.includes('\n') ? dedent(raw) : raw
    const text = prefix.includes('$') ? raw.replace(/([{}])\1/g, '$1') : raw
    return isVerbatim ? text.replaceAll('""', '"') : unescapeString(text)
  }
  const holes = childrenOf(node, 'interpolation').map((hole) => ({
    node: hole,
    value: lower.expression(partsOf(hole).find(({ type }) => type !== 'interpolation_brace')),
  }))
  const length = isVerbatim ? 1 : quotes.length
  return lowerText(node, prefix.length + length, length, holes, cook)
}

function lowerArgument(node: Node, lower: Lowerer): Expr {
  const [first, second] = partsOf(node)
  if (first?.type === 'assignment_expression') return lower.keyword(field(first, 'left')?.text, field(first, 'right'))
  return second ? lower.keyword(first?.text, second) : lower.expression(first)
}

function declaration(node: Node, lower: Lowerer): Pick<Member, 'start' | 'end' | 'decorators' | 'modifiers'> {
  const decorators = childrenOf(node, 'attribute_list').flatMap((list) =>
    childrenOf(list, 'attribute').map((each) => lower.expression(each)),
  )
  return { ...spanOf(node), decorators, modifiers: childrenOf(node, 'modifier').map(({ text }) => text) }
}

function lowerMembers(node: Node, lower: Lowerer): Member[] {
  const common = { ...declaration(node, lower), key: literal(field(node, 'name')?.text) }
  if (node.type.startsWith('preproc_')) return partsOf(node).flatMap((each) => lowerMembers(each, lower))
  if (TYPES.includes(node.type))
    return [{ ...common, decorators: [], value: lowerClass(node, lower), role: 'field', isStatic: true }]
  if (node.type === 'method_declaration') {
    const parameters = childrenOf(field(node, 'parameters'), 'parameter')
    return [
      {
        ...common,
        value: lower.function(node, parameters, field(node, 'body')),
        role: 'method',
        isStatic: false,
      },
    ]
  }
  const declarators = childrenOf(childOf(node, 'variable_declaration'), 'variable_declarator')
  return declarators.map((each) => ({
    ...common,
    key: literal(field(each, 'name')?.text),
    value: partsOf(each)[1] ? lower.expression(partsOf(each)[1]) : UNKNOWN_SYNTAX,
    role: 'field',
    isStatic: true,
  }))
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const mixins = partsOf(childOf(node, 'base_list')).map(({ text }) => qualified(text))
  const members = partsOf(field(node, 'body')).flatMap((each) => lowerMembers(each, lower))
  return {
    kind: 'class',
    ...declaration(node, lower),
    name: field(node, 'name')?.text ?? '',
    mixins,
    members,
    body: spanOf(node),
    sharesScope: true,
  }
}

const lowerer = new Lowerer({
  signature: readCSharpSignature,
  expressions: {
    identifier: COMMON.name,
    'string_literal verbatim_string_literal raw_string_literal interpolated_string_expression': lowerString,
    integer_literal: COMMON.number,
    boolean_literal: COMMON.boolean,
    'parenthesized_expression arrow_expression_clause await_expression': COMMON.first,
    binary_expression: COMMON.binary,
    member_access_expression: (node, lower) => member(lower.field(node, 'expression'), field(node, 'name')?.text),
    'argument attribute_argument': lowerArgument,
    invocation_expression(node, lower) {
      const args = partsOf(field(node, 'arguments'))
      return field(node, 'function')?.text === 'nameof'
        ? literal(args[0]?.text.replace(/.*\./, ''))
        : lower.call(node, lower.field(node, 'function'), args)
    },
    attribute: (node, lower) =>
      lower.call(
        node,
        qualified(field(node, 'name')?.text.replace(/Attribute$/, '') ?? ''),
        partsOf(childOf(node, 'attribute_argument_list')),
      ),
  },
  statements: {
    [TYPES.join(' ')]: (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
    using_directive: (node) =>
      importPath(
        node,
        (partsOf(node).at(-1)?.text ?? '').split('.'),
        hasToken(node, '=') ? field(node, 'name')?.text : '*',
      ),
    namespace_declaration: (node, lower) => lower.body(field(node, 'body')),
    'expression_statement preproc_if preproc_else preproc_elif': COMMON_STATEMENTS.inline,
    'file_scoped_namespace_declaration enum_declaration global_attribute': COMMON_STATEMENTS.skip,
    block: COMMON_STATEMENTS.block,
  },
})

export const cSharp: Language = {
  grammars: { '.cs': 'c-sharp' },
  style: { indent: '    ' },
  unsupportedEncodings: [],
  nodeKinds: C_SHARP_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: treeReader({
    commentTypes: ['comment'],
    lower: (root) => lowerer.body(root),
  }),
}
