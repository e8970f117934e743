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
} from '../../syntax/lowering.js'
import { importPath } from '../../syntax/namespaces.js'
import { unescapeKnown } from '../../syntax/strings.js'
import { type ClassSyntax, type Expr, literal, type Member, named, type Stmt } from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { hasNonAsciiCode } from '../shared/code-pages.js'
import { PHP_NODE_KINDS } from './node-kinds.js'
import { readPhpSignature } from './signature.js'

/** A class, by a name that is relative or starts with a backslash. */
function className(node: Node | undefined): Expr {
  const [first = '', ...rest] = (node?.text ?? '').split('\\')
  if (node && first === '')
    return { kind: 'import', specifier: literal(rest.slice(0, -1).join('.')), name: rest.at(-1), ...spanOf(node) }
  return rest.reduce(member, named(first === 'self' || first === 'static' ? 'this' : first))
}

function lowerUse(node: Node): Stmt[] {
  const prefix = childOf(node, 'namespace_name')?.text.split('\\') ?? []
  return childrenOf(field(node, 'body') ?? node, 'namespace_use_clause').map((clause) =>
    importPath(
      node,
      [...prefix, ...(partsOf(clause)[0]?.text.split('\\').filter(Boolean) ?? [])],
      field(clause, 'alias')?.text,
    ),
  )
}

function lowerMembers(node: Node, lower: Lowerer): Member[] {
  if (node.type === 'const_declaration') {
    return childrenOf(node, 'const_element').map((each) => ({
      ...spanOf(each),
      key: literal(partsOf(each)[0]?.text),
      value: lower.expression(partsOf(each)[1]),
      role: 'field',
      isStatic: true,
      decorators: [],
    }))
  }
  if (node.type !== 'method_declaration') return []
  const decorators = partsOf(field(node, 'attributes'))
    .flatMap(partsOf)
    .map((each) => lower.expression(each))
  const modifiers = childrenOf(node, 'visibility_modifier').map(({ text }) => text)
  return [
    {
      ...spanOf(node),
      key: literal(field(node, 'name')?.text),
      value: lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body')),
      role: 'method',
      isStatic: false,
      decorators,
      modifiers,
    },
  ]
}

function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const body = field(node, 'body')
  const [parent] = partsOf(childOf(node, 'base_clause'))
  const mixins = childrenOf(body, 'use_declaration').flatMap((use) =>
    childrenOf(use, 'name', 'qualified_name').map(className),
  )
  const members = partsOf(body).flatMap((each) => lowerMembers(each, lower))
  return {
    kind: 'class',
    ...spanOf(node),
    name: field(node, 'name')?.text ?? '',
    parent: parent && className(parent),
    mixins,
    members,
    decorators: [],
    body: spanOf(node),
    sharesScope: true,
  }
}

const argumentsOf = (node: Node): Node[] => partsOf(childOf(node, 'arguments'))

const lowerer = new Lowerer({
  signature: readPhpSignature,
  expressions: {
    'name variable_name': COMMON.name,
    string: ({ text }) => literal(text.slice(1, -1).replace(/\\([\\'])/g, '$1')),
    encapsed_string(node, lower) {
      const holes = partsOf(node).flatMap((part) =>
        /string_content|escape_sequence/.test(part.type) ? [] : [{ node: part, value: lower.expression(part) }],
      )
      return lowerText(node, 1, 1, holes, (raw) => unescapeKnown(raw, 'nrtvf\\$"'))
    },
    integer: COMMON.number,
    boolean: COMMON.boolean,
    null: COMMON.nothing,
    parenthesized_expression: COMMON.first,
    binary_expression: COMMON.binary,
    assignment_expression: COMMON.assign,
    array_creation_expression(node, lower) {
      const pairs = partsOf(node).map((each) => partsOf(each).map((part) => lower.expression(part)) as [Expr, Expr?])
      return pairs.some(([, value]) => value)
        ? {
            kind: 'record',
            entries: pairs.map(([key, value], index) => (value ? { key, value } : { key: literal(index), value: key })),
          }
        : { kind: 'list', items: pairs.map(([value]) => value) }
    },
    class_constant_access_expression: (node) =>
      /::class$/.test(node.text)
        ? className(partsOf(node)[0])
        : member(className(partsOf(node)[0]), partsOf(node)[1]?.text),
    argument: (node, lower) =>
      field(node, 'name') ? lower.keyword(field(node, 'name')?.text, partsOf(node).at(-1)) : COMMON.first(node, lower),
    'attribute object_creation_expression': (node, lower) =>
      lower.call(node, className(partsOf(node)[0]), argumentsOf(node), true),
    function_call_expression: (node, lower) => lower.call(node, className(field(node, 'function')), argumentsOf(node)),
    member_call_expression: (node, lower) =>
      lower.call(node, member(lower.field(node, 'object'), field(node, 'name')?.text), argumentsOf(node)),
  },
  statements: {
    'class_declaration trait_declaration': (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
    namespace_use_declaration: lowerUse,
    namespace_definition: (node, lower) => lower.body(field(node, 'body')),
    'expression_statement compound_statement return_statement': COMMON_STATEMENTS.inline,
    'interface_declaration enum_declaration function_definition declare_statement': COMMON_STATEMENTS.skip,
  },
})

export const php: Language = {
  grammars: { '.php': 'php' },
  style: { indent: '    ' },
  nodeKinds: PHP_NODE_KINDS,
  isHarmedByCodePage: hasNonAsciiCode,
  read: treeReader({
    commentTypes: ['comment'],
    lower: (root) => lowerer.body(root),
  }),
}
