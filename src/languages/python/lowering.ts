import { COMMON, COMMON_STATEMENTS, callIntrinsic, createForEachRule, lowerText } from '../../syntax/common-rules.js'
import { childOf, childrenOf, field, Lowerer } from '../../syntax/lowering.js'
import { unescapeKnown } from '../../syntax/strings.js'
import {
  type AssignmentTarget,
  type ClassSyntax,
  declareInFunction,
  type Expr,
  literal,
  type Member,
  member,
  named,
  type RecordEntry,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { type Node, partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { readPythonSignature } from './signature.js'

/** The runtime works out these operators, which also join paths and fill templates. */
const INTRINSIC_OPERATORS: Record<string, string> = { '/': '__slash', '%': '__format' }

function lowerString(node: Node, lower: Lowerer): Expr {
  const opener = childOf(node, 'string_start')?.text ?? ''
  const closer = childOf(node, 'string_end')?.text ?? ''
  const cook = (raw: string): string => {
    const text = /f/i.test(opener) ? raw.replace(/([{}])\1/g, '$1') : raw
    return /r/i.test(opener) ? text : unescapeKnown(text)
  }

  // A hole with a conversion or a format, such as `{n:03}`, is unknown.
  const holes = childrenOf(node, 'interpolation').map((hole) => ({
    node: hole,
    value: partsOf(hole).length > 1 ? UNKNOWN_SYNTAX : lower.field(hole, 'expression'),
  }))
  return lowerText(node, opener.length, closer.length, holes, cook)
}

function lowerOperator(node: Node, lower: Lowerer): Expr {
  const intrinsic = INTRINSIC_OPERATORS[node.child(1)?.text ?? '']
  if (!intrinsic) return COMMON.binary(node, lower)
  return callIntrinsic(node, intrinsic, [lower.field(node, 'left'), lower.field(node, 'right')])
}

function lowerDictionaryEntry(node: Node, lower: Lowerer): RecordEntry {
  if (node.type !== 'pair') return { value: COMMON.first(node, lower) }
  return { key: lower.field(node, 'key'), value: lower.field(node, 'value') }
}

function lowerFunction(node: Node, lower: Lowerer): Expr {
  return lower.function(node, partsOf(field(node, 'parameters')), field(node, 'body'))
}

function lowerParameter(node: Node, lower: Lowerer): AssignmentTarget {
  const target = named(/\w+/.exec(node.text)?.[0] ?? '')
  if (/^\*\w/.test(node.text)) return { kind: 'rest', target }
  if (node.text.startsWith('**')) return { kind: 'keywords', target }
  return field(node, 'value') ? { kind: 'default', target, fallback: lower.field(node, 'value') } : target
}

/** Whatever the body of a class declares, a method included, is a field of the class. */
function lowerClass(node: Node, lower: Lowerer): ClassSyntax {
  const members = lower.body(field(node, 'body')).flatMap((statement): Member[] => {
    if (statement.kind !== 'declare' || statement.target.kind !== 'name' || !statement.value) return []
    const key = literal(statement.target.name)
    return [{ ...spanOf(node), key, value: statement.value, role: 'field', isStatic: true, decorators: [] }]
  })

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

/** Lowers a function or a class. Its decorators are applied from the innermost outwards. */
function lowerDefinition(node: Node, lower: Lowerer): Stmt {
  const definition = field(node, 'definition') ?? node
  let value = definition.type === 'class_definition' ? lowerClass(definition, lower) : lowerFunction(definition, lower)

  for (const decorator of childrenOf(node, 'decorator').toReversed())
    value = callIntrinsic(node, '__decorate', [value, COMMON.first(decorator, lower)])

  return declareInFunction(named(field(definition, 'name')?.text ?? ''), value)
}

/** Names a module inside a package, which may be written with dots alone, as in `from . import steps`. */
export function submoduleName(packageName: string, name: string): string {
  return /\w$/.test(packageName) ? `${packageName}.${name}` : `${packageName}${name}`
}

function importOf(node: Node, specifier: string, name?: string): Expr {
  return { kind: 'import', specifier: literal(specifier), name, ...spanOf(node) }
}

function lowerImport(node: Node): Stmt[] {
  const from = field(node, 'module_name')?.text
  if (from && childOf(node, 'wildcard_import')) {
    return [
      { kind: 'expression', value: importOf(node, from) },
      { kind: 'open', value: importOf(node, from) },
    ]
  }

  return node.childrenForFieldName('name').flatMap((item) => {
    const name = (field(item, 'name') ?? item).text
    const alias = field(item, 'alias')?.text
    const [top = ''] = name.split('.')
    const value = from === undefined ? importOf(node, alias ? name : top) : importOf(node, from, name)

    // The name may be a module of its own, whose steps count from the moment that it is imported.
    const fullName = from === undefined ? name : submoduleName(from, name)
    return [
      { kind: 'declare', target: UNKNOWN_SYNTAX, value: importOf(node, fullName) },
      declareInFunction(named(alias ?? top), value),
    ]
  })
}

/** Each `elif` becomes the other branch of the clause before it. */
function lowerIf(node: Node, lower: Lowerer): Stmt[] {
  const lowerClause = (whenFalse: Stmt[], clause: Node): Stmt[] => {
    if (clause.type === 'else_clause') return lower.body(clause)
    const test = lower.field(clause, 'condition')
    return [{ kind: 'if', test, whenTrue: lower.statements(field(clause, 'consequence')), whenFalse }]
  }
  return [node, ...node.childrenForFieldName('alternative')].reduceRight(lowerClause, [])
}

const lowerer = new Lowerer({
  expressions: {
    identifier: COMMON.name,
    string: lowerString,
    concatenated_string: COMMON.adjacentStrings,
    integer: COMMON.number,
    'true false': COMMON.boolean,
    none: COMMON.nothing,
    parenthesized_expression: COMMON.first,

    'list tuple set expression_list pattern_list tuple_pattern': COMMON.list,
    list_splat: (node, lower) => ({ kind: 'spread', value: COMMON.first(node, lower) }),
    dictionary: (node, lower) => ({
      kind: 'record',
      entries: partsOf(node).map((entry) => lowerDictionaryEntry(entry, lower)),
    }),
    dictionary_splat: (node, lower) => ({
      kind: 'record',
      entries: [{ value: COMMON.first(node, lower) }],
      keywords: true,
    }),

    'binary_operator boolean_operator comparison_operator': lowerOperator,
    augmented_assignment: COMMON.assign,
    conditional_expression(node, lower) {
      const [whenTrue, test, whenFalse] = lower.expressions(partsOf(node)) as [Expr, Expr, Expr]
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
    lambda: lowerFunction,
  },
  statements: {
    'import_statement import_from_statement': lowerImport,
    'block expression_statement else_clause': COMMON_STATEMENTS.inline,
    assignment: (node, lower) => declareInFunction(lower.target(field(node, 'left')), lower.field(node, 'right')),
    'function_definition class_definition decorated_definition': lowerDefinition,
    return_statement: COMMON_STATEMENTS.return,
    if_statement: lowerIf,
    for_statement: createForEachRule('left', 'right'),
    while_statement: COMMON_STATEMENTS.loop,
    'with_statement try_statement': (node, lower) => lower.statements(field(node, 'body')),
  },
  parameter: lowerParameter,
  signature: readPythonSignature,
})

export function lowerPython(root: Node): Stmt[] {
  return lowerer.body(root)
}
