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
import { lowerComprehension, lowerTest, negate } from './conditions.js'
import { lowerFallbackImports, lowerImport } from './imports.js'
import { readPythonSignature } from './signature.js'

/** The runtime works out these operators, which also join paths, fill templates and search collections. */
const INTRINSIC_OPERATORS: Record<string, string> = { '/': '__slash', '%': '__format', in: '__in', '&': '__intersect' }

/** `is` is nearly always asked of `None`, `True` or `False`, for which it is the same as equality. */
const IDENTITY_OPERATORS: Record<string, string> = { is: '==', 'is not': '!=' }

/** The values are those of Linux. */
const PLATFORM_CONSTANTS: Record<string, string> = {
  'os.linesep': '\n',
  'os.sep': '/',
  'os.path.sep': '/',
  'os.pardir': '..',
}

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
  const operator = node.child(1)?.type ?? ''
  const operands = partsOf(node)
  const intrinsic = INTRINSIC_OPERATORS[operator === 'not in' ? 'in' : operator]
  const equality = IDENTITY_OPERATORS[operator]
  if (operands.length !== 2 || !(intrinsic ?? equality)) return COMMON.binary(node, lower)

  const [left, right] = lower.expressions(operands) as [Expr, Expr]
  if (equality) return { kind: 'operator', operator: equality, left, right }

  const result = callIntrinsic(node, String(intrinsic), [left, right])
  return operator === 'not in' ? negate(result) : result
}

function lowerAttribute(node: Node, lower: Lowerer): Expr {
  if (Object.hasOwn(PLATFORM_CONSTANTS, node.text)) return literal(PLATFORM_CONSTANTS[node.text])
  return member(lower.field(node, 'object'), field(node, 'attribute')?.text)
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

/** A field is worked out only when it is read, but the decorators of a method run when its class is defined. */
function readDecoratedMembers(node: Node): Stmt[] {
  const decorated = childrenOf(field(node, 'body'), 'decorated_definition')
  const names = decorated.map((method) => literal(field(field(method, 'definition'), 'name')?.text))
  if (node.type !== 'class_definition' || names.length === 0) return []

  const owner = named(field(node, 'name')?.text ?? '')
  return [{ kind: 'expression', value: callIntrinsic(node, '__readMembers', [owner, ...names]) }]
}

/** Lowers a function or a class. Its decorators are applied from the innermost outwards. */
function lowerDefinition(node: Node, lower: Lowerer): Stmt[] {
  const definition = field(node, 'definition') ?? node
  let value = definition.type === 'class_definition' ? lowerClass(definition, lower) : lowerFunction(definition, lower)

  for (const decorator of childrenOf(node, 'decorator').toReversed())
    value = callIntrinsic(node, '__decorate', [value, COMMON.first(decorator, lower)])

  return [declareInFunction(named(field(definition, 'name')?.text ?? ''), value), ...readDecoratedMembers(definition)]
}

/** Each `elif` becomes the other branch of the clause before it. */
function lowerIf(node: Node, lower: Lowerer): Stmt[] {
  const lowerClause = (whenFalse: Stmt[], clause: Node): Stmt[] => {
    if (clause.type === 'else_clause') return lower.body(clause)
    const test = lowerTest(field(clause, 'condition'), lower)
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
    not_operator: (node, lower) => negate(lowerTest(field(node, 'argument'), lower)),
    'list_comprehension set_comprehension generator_expression': lowerComprehension,
    augmented_assignment: COMMON.assign,
    conditional_expression(node, lower) {
      const [whenTrue, test, whenFalse] = lower.expressions(partsOf(node)) as [Expr, Expr, Expr]
      return { kind: 'choice', test, whenTrue, whenFalse }
    },

    attribute: lowerAttribute,
    subscript: (node, lower) => ({
      kind: 'member',
      object: lower.field(node, 'value'),
      key: lower.field(node, 'subscript'),
    }),
    call(node, lower) {
      // A generator that is the only argument shares the brackets of the call.
      const given = field(node, 'arguments')
      const args = given?.type === 'generator_expression' ? [given] : partsOf(given)
      return lower.call(node, lower.field(node, 'function'), args)
    },
    keyword_argument: (node, lower) => lower.keyword(field(node, 'name')?.text, field(node, 'value')),
    lambda: lowerFunction,
  },
  statements: {
    'import_statement import_from_statement': lowerImport,
    'block expression_statement else_clause': COMMON_STATEMENTS.inline,
    assignment: (node, lower) => declareInFunction(lower.target(field(node, 'left')), lower.field(node, 'right')),
    'function_definition class_definition decorated_definition': lowerDefinition,
    return_statement: COMMON_STATEMENTS.return,
    break_statement: () => ({ kind: 'break' }),
    continue_statement: () => ({ kind: 'continue' }),
    if_statement: lowerIf,
    for_statement: createForEachRule('left', 'right'),
    while_statement: COMMON_STATEMENTS.loop,
    with_statement: (node, lower) => lower.statements(field(node, 'body')),
    try_statement: (node, lower) => [...lower.statements(field(node, 'body')), lowerFallbackImports(node)],
  },
  parameter: lowerParameter,
  signature: readPythonSignature,
})

export function lowerPython(root: Node): Stmt[] {
  return lowerer.body(root)
}
