import type * as Js from '@babel/types'
import {
  assignField,
  declare,
  type Expr,
  literal,
  member,
  named,
  type Stmt,
  UNKNOWN_SYNTAX,
} from '../../syntax/syntax.js'
import { lowerExpression, lowerKey, lowerTarget } from './expressions.js'
import { lowerExport, lowerImport } from './modules.js'
import { spanOf } from './parse.js'

function isHoisted(statement: Stmt, node: Js.Node): boolean {
  const declared = ('declaration' in node && node.declaration) || node
  return statement.kind === 'export' || (statement.kind === 'declare' && declared.type === 'FunctionDeclaration')
}

/** Functions and exports take effect first, then imports, and then the code around them. */
export function lowerBody(nodes: Js.Node[]): Stmt[] {
  const hoisted: Stmt[] = []
  const imports: Stmt[] = []
  const others: Stmt[] = []

  for (const node of nodes) {
    const isImport = node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration'
    for (const statement of lowerStatement(node)) {
      if (isHoisted(statement, node)) hoisted.push(statement)
      else if (isImport) imports.push(statement)
      else others.push(statement)
    }
  }

  return hoisted.concat(imports, others)
}

/** A namespace is a block whose exports become the fields of an object. */
function lowerNamespace({ id, body }: Js.TSModuleDeclaration): Stmt[] {
  if (id.type !== 'Identifier' || body?.type !== 'TSModuleBlock') return []
  const name = named(id.name)
  const statements = lowerBody(body.body)
  const fields = statements.flatMap((statement) =>
    statement.kind === 'export' ? [assignField(name, statement.name, statement.value)] : [],
  )

  return [
    { kind: 'declare', target: name, value: { kind: 'record', entries: [] } },
    { kind: 'block', body: [...statements.filter((statement) => statement.kind !== 'export'), ...fields] },
  ]
}

function lowerForEach(node: Js.ForInStatement | Js.ForOfStatement): Stmt {
  const right = lowerExpression(node.right)
  const keys: Expr = { kind: 'call', callee: member(named('Object'), 'keys'), args: [right], ...spanOf(node) }
  const over = node.type === 'ForInStatement' ? keys : right
  return { kind: 'each', target: lowerTarget(node.left), over, body: lowerStatement(node.body) }
}

function lowerLoopStart(init: Js.ForStatement['init']): Stmt[] {
  if (!init || init.type === 'VariableDeclaration') return lowerStatement(init)
  return [{ kind: 'expression', value: lowerExpression(init) }]
}

function lowerLoop(node: Js.ForStatement | Js.WhileStatement | Js.DoWhileStatement): Stmt {
  const { init, update }: Partial<Js.ForStatement> = node.type === 'ForStatement' ? node : {}
  // The common syntax tests before each round, so a loop that tests afterwards is not followed round by round.
  const test = node.type === 'DoWhileStatement' ? UNKNOWN_SYNTAX : lowerExpression(node.test)

  const loop: Stmt = { kind: 'while', test, body: lowerStatement(node.body), update: lowerExpression(update) }
  return { kind: 'block', body: [...lowerLoopStart(init), loop] }
}

function mayReturn(statement: Stmt): boolean {
  if (statement.kind === 'if') return [...statement.whenTrue, ...statement.whenFalse].some(mayReturn)
  if (statement.kind === 'switch') return statement.cases.some(({ body }) => body.some(mayReturn))
  return statement.kind === 'return' || ('body' in statement && statement.body.some(mayReturn))
}

/** The body of a `try` is taken to run, unless it returns a result that the handler may replace. */
function lowerTry({ block, handler, finalizer }: Js.TryStatement): Stmt[] {
  const body = lowerStatement(block)
  const caught: Stmt = { kind: 'if', test: UNKNOWN_SYNTAX, whenTrue: lowerStatement(handler?.body), whenFalse: [] }

  const tried = handler && body.some(mayReturn) ? [{ ...caught, whenFalse: body }] : [...body, caught]
  return [...tried, ...lowerStatement(finalizer)]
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
      return [declare(node.id.name, { kind: 'record', entries })]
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
      return [lowerForEach(node)]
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
