import type { Language } from '../../syntax/language.js'
import {
  COMMON,
  COMMON_STATEMENTS,
  childOf,
  childrenOf,
  eachRule,
  field,
  Lowerer,
  lowerText,
  member,
} from '../../syntax/lowering.js'
import { unescapeKnown } from '../../syntax/strings.js'
import {
  type AssignmentTarget,
  type Expr,
  literal,
  type Member,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { treeReader } from '../../syntax/tree-reader.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { isHarmedUnlessDeclared } from '../shared/code-pages.js'
import { PYTHON_NODE_KINDS } from './node-kinds.js'
import { readPythonSignature } from './signature.js'

function assign(target: AssignmentTarget, value: Expr): Stmt {
  return { kind: 'declare', target, value, functionScoped: true }
}

function importOf(node: Node, specifier: string, name?: string): Expr {
  return { kind: 'import', specifier: literal(specifier), name, ...spanOf(node) }
}

function lowerString(node: Node, lower: Lowerer): Expr {
  const [start, end] = [childOf(node, 'string_start')?.text ?? '', childOf(node, 'string_end')?.text ?? '']
  const cook = (raw: string): string => {
    const text = /f/i.test(start) ? raw.replace(/([{}])\1/g, '$1') : raw
    return /r/i.test(start) ? text : unescapeKnown(text)
  }
  const holes = childrenOf(node, 'interpolation').map((hole) => ({
    node: hole,
    value: partsOf(hole).length > 1 ? UNKNOWN_SYNTAX : lower.field(hole, 'expression'),
  }))
  return lowerText(node, start.length, end.length, holes, cook)
}

function lowerDefinition(node: Node | undefined, lower: Lowerer): Expr {
  if (node?.type !== 'class_definition')
    return node ? lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body')) : UNKNOWN_SYNTAX
  const members = lower.body(field(node, 'body')).flatMap((statement): Member[] =>
    statement.kind === 'declare' && statement.target.kind === 'name' && statement.value
      ? [
          {
            ...spanOf(node),
            key: literal(statement.target.name),
            value: statement.value,
            role: 'field',
            isStatic: true,
            decorators: [],
          },
        ]
      : [],
  )
  return {
    kind: 'class',
    ...spanOf(node),
    name: field(node, 'name')?.text ?? '',
    members,
    decorators: [],
    body: spanOf(node),
    sharesScope: true,
  }
}

function lowerImport(node: Node): Stmt[] {
  const from = field(node, 'module_name')?.text
  if (from && childOf(node, 'wildcard_import'))
    return [
      { kind: 'expression', value: importOf(node, from) },
      { kind: 'open', value: importOf(node, from) },
    ]
  return node.childrenForFieldName('name').flatMap((item) => {
    const name = (field(item, 'name') ?? item).text
    const alias = field(item, 'alias')?.text
    const [top = ''] = name.split('.')
    // The name may be a module of its own, whose steps count from the moment that it is imported.
    const whole = from === undefined ? name : `${from.replace(/(?<=\w)$/, '.')}${name}`
    const value = from === undefined ? importOf(node, alias ? name : top) : importOf(node, from, name)
    return [
      { kind: 'declare', target: UNKNOWN_SYNTAX, value: importOf(node, whole) },
      assign(named(alias ?? top), value),
    ]
  })
}

const lowerer = new Lowerer({
  signature: readPythonSignature,
  expressions: {
    identifier: COMMON.name,
    string: lowerString,
    concatenated_string: (node, lower) => ({
      kind: 'template',
      parts: partsOf(node).map((part) => lower.expression(part)),
    }),
    integer: COMMON.number,
    'true false': COMMON.boolean,
    none: COMMON.nothing,
    parenthesized_expression: COMMON.first,
    'list tuple set expression_list pattern_list tuple_pattern': COMMON.list,
    list_splat: (node, lower) => ({ kind: 'spread', value: COMMON.first(node, lower) }),
    dictionary_splat: (node, lower) => ({
      kind: 'record',
      entries: [{ value: COMMON.first(node, lower) }],
      keywords: true,
    }),
    dictionary: (node, lower) => ({
      kind: 'record',
      entries: partsOf(node).map((entry) =>
        entry.type === 'pair'
          ? { key: lower.field(entry, 'key'), value: lower.field(entry, 'value') }
          : { value: COMMON.first(entry, lower) },
      ),
    }),
    'binary_operator boolean_operator comparison_operator'(node, lower) {
      if (node.child(1)?.text === '/')
        return {
          kind: 'call',
          callee: named('__slash'),
          args: [lower.field(node, 'left'), lower.field(node, 'right')],
          ...spanOf(node),
        }
      if (node.child(1)?.text !== '%') return COMMON.binary(node, lower)
      return {
        kind: 'call',
        callee: named('__format'),
        args: [lower.field(node, 'left'), lower.field(node, 'right')],
        ...spanOf(node),
      }
    },
    augmented_assignment: COMMON.assign,
    conditional_expression(node, lower) {
      const [whenTrue, test, whenFalse] = partsOf(node).map((part) => lower.expression(part)) as [Expr, Expr, Expr]
      return { kind: 'choice', test, whenTrue, whenFalse }
    },
    attribute: (node, lower) => member(lower.field(node, 'object'), field(node, 'attribute')?.text),
    subscript: (node, lower) => ({
      kind: 'member',
      object: lower.field(node, 'value'),
      key: lower.field(node, 'subscript'),
    }),
    call: (node, lower) => lower.call(node, lower.field(node, 'function'), partsOf(field(node, 'arguments'))),
    keyword_argument: (node, lower) => lower.keyword(field(node, 'name')?.text, field(node, 'value')),
    lambda: (node, lower) => lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body')),
  },
  statements: {
    'import_statement import_from_statement': lowerImport,
    'block expression_statement else_clause': COMMON_STATEMENTS.inline,
    assignment: (node, lower) => assign(lower.target(field(node, 'left')), lower.field(node, 'right')),
    'function_definition class_definition': (node, lower) =>
      assign(named(field(node, 'name')?.text ?? ''), lowerDefinition(node, lower)),
    decorated_definition(node, lower) {
      const definition = field(node, 'definition')
      const decorate = (value: Expr, decorator: Node): Expr => ({
        kind: 'call',
        callee: named('__decorate'),
        args: [value, COMMON.first(decorator, lower)],
        ...spanOf(node),
      })
      return assign(
        named(field(definition, 'name')?.text ?? ''),
        childrenOf(node, 'decorator').reduceRight(decorate, lowerDefinition(definition, lower)),
      )
    },
    return_statement: COMMON_STATEMENTS.return,
    if_statement(node, lower) {
      const branch = (otherwise: Stmt[], clause: Node): Stmt[] =>
        clause.type === 'else_clause'
          ? lower.body(clause)
          : [
              {
                kind: 'if',
                test: lower.field(clause, 'condition'),
                whenTrue: lower.statements(field(clause, 'consequence')),
                whenFalse: otherwise,
              },
            ]
      return [node, ...node.childrenForFieldName('alternative')].reduceRight(branch, [])
    },
    for_statement: eachRule('left', 'right'),
    while_statement: COMMON_STATEMENTS.loop,
    'with_statement try_statement': (node, lower) => lower.statements(field(node, 'body')),
  },
  parameter(node, lower) {
    const target = named(/\w+/.exec(node.text)?.[0] ?? '')
    if (/^\*\w/.test(node.text)) return { kind: 'rest', target }
    if (node.text.startsWith('**')) return { kind: 'keywords', target }
    return field(node, 'value') ? { kind: 'default', target, fallback: lower.field(node, 'value') } : target
  },
})

export const python: Language = {
  grammars: { '.py': 'python' },
  style: { indent: '    ', quote: '"' },
  nodeKinds: PYTHON_NODE_KINDS,
  isHarmedByCodePage: isHarmedUnlessDeclared,
  read: treeReader({
    commentTypes: ['comment'],
    lower: (root) => lowerer.body(root),
  }),
}
