import type * as Js from '@babel/types'
import { type Expr, literal, named, type Stmt, UNKNOWN_SYNTAX } from '../../syntax/syntax.js'
import { lowerExpression, lowerKey, lowerTarget } from './expressions.js'
import { lowerExport, lowerImport } from './modules.js'
import { spanOf } from './parse.js'

/** Functions, exports and imports take effect before the code around them. */
function rank(statement: Stmt, node: Js.Node): number {
  const declared = ('declaration' in node && node.declaration) || node
  if (statement.kind === 'export' || (statement.kind === 'declare' && declared.type === 'FunctionDeclaration')) return 0
  return node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration' ? 1 : 2
}

export function lowerBody(nodes: Js.Node[]): Stmt[] {
  const ranks: [Stmt[], Stmt[], Stmt[]] = [[], [], []]
  for (const node of nodes) for (const statement of lowerStatement(node)) ranks[rank(statement, node)]?.push(statement)
  return ranks[0].concat(ranks[1], ranks[2])
}

/** A namespace is a block whose exports become the fields of an object. */
function lowerNamespace({ id, body }: Js.TSModuleDeclaration): Stmt[] {
  if (id.type !== 'Identifier' || body?.type !== 'TSModuleBlock') return []
  const name = named(id.name)
  const statements = lowerBody(body.body)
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

function lowerLoop(node: Js.Loop): Stmt {
  const body = lowerStatement(node.body)
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    const right = lowerExpression(node.right)
    const keys: Expr = {
      kind: 'call',
      callee: { kind: 'member', object: named('Object'), key: literal('keys') },
      args: [right],
      ...spanOf(node),
    }
    return { kind: 'each', target: lowerTarget(node.left), over: node.type === 'ForInStatement' ? keys : right, body }
  }
  const { init, update } = node.type === 'ForStatement' ? node : { init: undefined, update: undefined }
  const setup: Stmt[] =
    init && init.type !== 'VariableDeclaration'
      ? [{ kind: 'expression', value: lowerExpression(init) }]
      : lowerStatement(init)
  const test = node.type === 'DoWhileStatement' ? UNKNOWN_SYNTAX : lowerExpression(node.test)
  return { kind: 'block', body: [...setup, { kind: 'while', test, body, update: lowerExpression(update) }] }
}

function returns(statement: Stmt): boolean {
  if (statement.kind === 'if') return [...statement.whenTrue, ...statement.whenFalse].some(returns)
  if (statement.kind === 'switch') return statement.cases.some(({ body }) => body.some(returns))
  return statement.kind === 'return' || ('body' in statement && statement.body.some(returns))
}

/** A result that is returned from inside a try may never be reached. */
function lowerTry({ block, handler, finalizer }: Js.TryStatement): Stmt[] {
  const body = lowerStatement(block)
  const isDoubtful = handler && body.some(returns)
  const rest: Stmt = {
    kind: 'if',
    test: UNKNOWN_SYNTAX,
    whenTrue: lowerStatement(handler?.body),
    whenFalse: isDoubtful ? body : [],
  }
  return [...(isDoubtful ? [] : body), rest, ...lowerStatement(finalizer)]
}

export function lowerStatement(node: Js.Node | null | undefined): Stmt[] {
  if (!node || ('declare' in node && node.declare)) return []
  switch (node.type) {
    case 'ExpressionStatement':
      return [{ kind: 'expression', value: lowerExpression(node.expression) }]
    case 'VariableDeclaration':
      return node.declarations.map(({ id, init }) => ({
        kind: 'declare',
        target: lowerTarget(id),
        value: init ? lowerExpression(init) : undefined,
        functionScoped: node.kind === 'var',
      }))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return [
        {
          kind: 'declare',
          target: named(node.id?.name ?? ''),
          value: lowerExpression(node),
          functionScoped: node.type === 'FunctionDeclaration',
        },
      ]
    case 'TSEnumDeclaration': {
      const entries = node.members.map(({ id, initializer }) => ({
        key: lowerKey(id),
        value: lowerExpression(initializer),
      }))
      return [{ kind: 'declare', target: named(node.id.name), value: { kind: 'record', entries } }]
    }
    case 'TSModuleDeclaration':
      return lowerNamespace(node)
    case 'ImportDeclaration':
    case 'TSImportEqualsDeclaration':
      return lowerImport(node)
    case 'ExportAllDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
    case 'TSExportAssignment':
      return lowerExport(node)
    case 'ReturnStatement':
      return [{ kind: 'return', value: node.argument ? lowerExpression(node.argument) : literal(undefined) }]
    case 'BreakStatement':
      return [{ kind: 'break' }]
    case 'ContinueStatement':
      return [{ kind: 'continue' }]
    case 'ThrowStatement':
      return [{ kind: 'throw' }]
    case 'BlockStatement':
      return [{ kind: 'block', body: lowerBody(node.body) }]
    case 'IfStatement':
      return [
        {
          kind: 'if',
          test: lowerExpression(node.test),
          whenTrue: lowerStatement(node.consequent),
          whenFalse: lowerStatement(node.alternate),
        },
      ]
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return [lowerLoop(node)]
    case 'SwitchStatement': {
      const cases = node.cases.map(({ test, consequent }) => ({
        test: test ? lowerExpression(test) : undefined,
        body: lowerBody(consequent),
      }))
      return [{ kind: 'switch', value: lowerExpression(node.discriminant), cases }]
    }
    case 'TryStatement':
      return lowerTry(node)
    case 'LabeledStatement':
      return lowerStatement(node.body)
    default:
      return []
  }
}
