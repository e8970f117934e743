import type * as Js from '@babel/types'
import { spanOf } from '../../../../languages/javascript/parse.js'
import type { Problem } from '../../../../model/problem.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import { callIn, programOf } from '../syntax-tree.js'
import { listLoadedNodes } from './imports.js'

// The parser lets these pass, since they depend on the kind of file. Node refuses them before it runs a line.

function listBoundNames(pattern: Js.Node | null | undefined): Js.Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap((field) => listBoundNames(field.type === 'RestElement' ? field : field.value))
    case 'ArrayPattern':
      return pattern.elements.flatMap(listBoundNames)
    case 'AssignmentPattern':
      return listBoundNames(pattern.left)
    case 'RestElement':
      return listBoundNames(pattern.argument)
    default:
      return []
  }
}

/** Lists the names that a statement declares. A lexical name may be declared only once. */
function listDeclared(statement: Js.Node): { names: Js.Identifier[]; isLexical: boolean } {
  switch (statement.type) {
    case 'VariableDeclaration':
      return {
        names: statement.declarations.flatMap(({ id }) => listBoundNames(id)),
        isLexical: statement.kind !== 'var',
      }
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return { names: listBoundNames(statement.id), isLexical: statement.type === 'ClassDeclaration' }
    case 'ImportDeclaration':
      return { names: statement.specifiers.map(({ local }) => local), isLexical: true }
    default:
      return statement.type === 'ExportNamedDeclaration' && statement.declaration
        ? listDeclared(statement.declaration)
        : { names: [], isLexical: false }
  }
}

function findRedeclared(statements: Js.Node[]): Js.Identifier | undefined {
  const wasLexical = new Map<string, boolean>()
  for (const { names, isLexical } of statements.map(listDeclared)) {
    for (const id of names) {
      if (wasLexical.has(id.name) && (isLexical || wasLexical.get(id.name))) return id
      wasLexical.set(id.name, isLexical)
    }
  }
  return undefined
}

/** Only an ES module may have `await` at its top, and only CommonJS has `require`. */
function findMisplacedAwait(program: Js.Node, { text }: SourceFile): Js.Node | undefined {
  if (!/^(\S.*)?\bawait\b/m.test(text) || text.includes('createRequire')) return undefined

  const nodes = listLoadedNodes(program)
  const requires = nodes.some((node) => callIn(node)?.callee === 'require')
  return requires ? nodes.find(({ type }) => type === 'AwaitExpression') : undefined
}

/** Only a compiler that turns `const` and `let` into `var`, and checks no types, lets this through. */
function findRedeclaredVariable(file: SourceFile, statements: Js.Node[], runner: string): Problem | undefined {
  const repeated = findRedeclared(statements.filter((node) => node.type === 'VariableDeclaration' && !node.declare))
  if (!repeated) return undefined

  const outcome = `${runner} cannot load this file, unless it is compiled for ES5 without a check of types`
  const message = `${repeated.name} is declared twice, so ${outcome}. Remove or rename one of them.`
  return { kind: 'loadFailure', range: file.rangeOf(spanOf(repeated)), message, isTolerated: true }
}

/** A compiler of TypeScript or Flow may make something valid of these, so only plain JavaScript gets an error. */
export function findEarlyError(file: SourceFile, runner: string, isBundled: boolean): Problem | undefined {
  const program = programOf(file)
  if (program?.type !== 'Program') return undefined
  if (!/\.[cm]?js$/.test(file.path) || file.text.includes('@flow'))
    return findRedeclaredVariable(file, program.body, runner)

  const describe = (node: Js.Node, cause: string, cure: string): Problem => ({
    kind: 'loadFailure',
    range: file.rangeOf(spanOf(node)),
    message: `${cause}, so ${runner} cannot load this file. ${cure}`,
  })

  const repeated = findRedeclared(program.body)
  if (repeated) return describe(repeated, `${repeated.name} is declared twice`, 'Remove or rename one of them.')

  const awaited = isBundled ? undefined : findMisplacedAwait(program, file)
  return (
    awaited && describe(awaited, 'CommonJS allows await only in an async function', 'Move it into a hook or a step.')
  )
}
