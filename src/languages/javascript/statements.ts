import { type Expr, literal, named, type Stmt, UNKNOWN_SYNTAX } from '../syntax.js'
import { hasToken, type Node, partsOf, spanOf } from '../tree-sitter.js'
import { lowerExpression, lowerField, lowerKey, lowerTarget } from './expressions.js'
import { lowerClass, lowerFunction } from './functions.js'
import { lowerExport, lowerImport } from './modules.js'

/** Functions, exports and imports take effect before the code around them. */
function rank(statement: Stmt, node: Node): number {
  if (statement.kind === 'export') return 0
  if (
    statement.kind === 'declare' &&
    statement.functionScoped &&
    /function/.test((node.childForFieldName('declaration') ?? node).type)
  )
    return 0
  return node.type === 'import_statement' ? 1 : 2
}

export function lowerBody(nodes: Node[]): Stmt[] {
  const ranks: Stmt[][] = [[], [], []]
  for (const node of nodes) {
    for (const statement of lowerStatement(node)) {
      ranks[statement.kind === 'expression' && node.type !== 'import_statement' ? 2 : rank(statement, node)]?.push(
        statement,
      )
    }
  }
  return ranks.flat()
}

function declareAs(node: Node, value: Expr, functionScoped = false): Stmt[] {
  return [{ kind: 'declare', target: named(node.childForFieldName('name')?.text ?? ''), value, functionScoped }]
}

function lowerEnum(node: Node): Expr {
  const entries = partsOf(node.childForFieldName('body')).map((member) =>
    member.type === 'enum_assignment'
      ? { key: lowerKey(member.childForFieldName('name')), value: lowerField(member, 'value') }
      : { key: lowerKey(member), value: UNKNOWN_SYNTAX },
  )
  return { kind: 'record', entries }
}

/** A namespace is a block whose exports become the fields of an object. */
function lowerNamespace(node: Node): Stmt[] {
  const name = named(node.childForFieldName('name')?.text ?? '')
  const statements = lowerBody(partsOf(node.childForFieldName('body')))
  const fields = statements.flatMap((statement): Stmt[] => {
    if (statement.kind !== 'export') return []
    const target = { kind: 'member', object: name, key: literal(statement.name) } as const
    return [{ kind: 'expression', value: { kind: 'assign', target, value: statement.value } }]
  })
  return [
    { kind: 'declare', target: name, value: { kind: 'record', entries: [] } },
    { kind: 'block', body: [...statements.filter((statement) => statement.kind !== 'export'), ...fields] },
  ]
}

function lowerLoop(node: Node, body: Stmt[]): Stmt {
  if (node.type === 'for_in_statement') {
    const right = lowerField(node, 'right')
    const keys: Expr = {
      kind: 'call',
      callee: { kind: 'member', object: named('Object'), key: literal('keys') },
      args: [right],
      ...spanOf(node),
    }
    return {
      kind: 'each',
      target: lowerTarget(node.childForFieldName('left')),
      over: hasToken(node, 'in') ? keys : right,
      body,
    }
  }
  const start = node.childForFieldName('initializer')
  const setup =
    start && !start.type.endsWith('declaration')
      ? [{ kind: 'expression', value: lowerExpression(start) } as const]
      : lowerStatement(start)
  const test = node.type === 'do_statement' ? UNKNOWN_SYNTAX : lowerField(node, 'condition')
  return { kind: 'block', body: [...setup, { kind: 'while', test, body, update: lowerField(node, 'increment') }] }
}

export function lowerStatement(node: Node | null | undefined): Stmt[] {
  if (!node) return []
  const inner = (field: string): Stmt[] => lowerStatement(node.childForFieldName(field))
  switch (node.type) {
    case 'expression_statement': {
      const [expression] = partsOf(node)
      if (expression?.type === 'internal_module') return lowerNamespace(expression)
      return [{ kind: 'expression', value: lowerExpression(expression) }]
    }
    case 'lexical_declaration':
    case 'variable_declaration':
      return partsOf(node).map((declarator) => {
        const value = declarator.childForFieldName('value')
        const target = lowerTarget(declarator.childForFieldName('name'))
        return {
          kind: 'declare',
          target,
          value: value ? lowerExpression(value) : undefined,
          functionScoped: node.type === 'variable_declaration',
        }
      })
    case 'function_declaration':
    case 'generator_function_declaration':
      return declareAs(node, lowerFunction(node), true)
    case 'class_declaration':
    case 'abstract_class_declaration':
      return declareAs(node, lowerClass(node))
    case 'enum_declaration':
      return declareAs(node, lowerEnum(node))
    case 'internal_module':
      return lowerNamespace(node)
    case 'import_statement':
      return lowerImport(node)
    case 'export_statement':
      return lowerExport(node)
    case 'return_statement': {
      const [value] = partsOf(node)
      return [{ kind: 'return', value: value ? lowerExpression(value) : literal(undefined) }]
    }
    case 'break_statement':
      return [{ kind: 'break' }]
    case 'continue_statement':
      return [{ kind: 'continue' }]
    case 'throw_statement':
      return [{ kind: 'throw' }]
    case 'statement_block':
    case 'else_clause':
    case 'ERROR':
      return [{ kind: 'block', body: lowerBody(partsOf(node)) }]
    case 'if_statement':
      return [
        {
          kind: 'if',
          test: lowerField(node, 'condition'),
          whenTrue: inner('consequence'),
          whenFalse: inner('alternative'),
        },
      ]
    case 'for_in_statement':
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return [lowerLoop(node, inner('body'))]
    case 'switch_statement': {
      const cases = partsOf(node.childForFieldName('body')).map((each) => ({
        test: each.type === 'switch_case' ? lowerField(each, 'value') : undefined,
        body: lowerBody(each.childrenForFieldName('body')),
      }))
      return [{ kind: 'switch', value: lowerField(node, 'value'), cases }]
    }
    case 'try_statement': {
      // A result that is returned from inside a try may never be reached.
      const isDoubtful =
        node.childForFieldName('handler') && /\breturn\b/.test(node.childForFieldName('body')?.text ?? '')
      const rest: Stmt = {
        kind: 'if',
        test: UNKNOWN_SYNTAX,
        whenTrue: inner('handler'),
        whenFalse: isDoubtful ? inner('body') : [],
      }
      return [...(isDoubtful ? [] : inner('body')), rest, ...inner('finalizer')]
    }
    case 'catch_clause':
    case 'finally_clause':
    case 'labeled_statement':
      return inner('body')
    default:
      return []
  }
}
