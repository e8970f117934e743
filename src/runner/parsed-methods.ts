import * as nodeModule from 'node:module'
import { join } from 'node:path'
import type { Node, Program } from '@babel/types'
import { once } from '../util/collections.js'
import { nodesIn, spanOf } from './script-syntax.js'

type Method = (...args: unknown[]) => unknown

const TYPES_ONLY = /^TS(TypeAnnotation|TypeParameter(Declaration|Instantiation)|(TypeAlias|Interface)Declaration)$/
const CASTS = /^TS(As|Satisfies|NonNull)Expression$/

/** Gives the parts of a node that only TypeScript reads. */
function typeSpansOf(node: Node, source: string): [number, number][] {
  const [start, end] = spanOf(node)
  if (TYPES_ONLY.test(node.type)) return [[start, end]]
  if (CASTS.test(node.type) && 'expression' in node && typeof node.expression === 'object') {
    const inner = spanOf(node.expression)[1]
    return [[inner + (/^[\s)]*/.exec(source.slice(inner, end))?.[0].length ?? 0), end]]
  }
  if (node.type !== 'Identifier') return []

  // A parameter called `this` only gives the type of the world.
  if (node.name === 'this') return [[start, end + (/^\s*,/.exec(source.slice(end))?.[0].length ?? 0)]]
  return node.optional ? [[start + node.name.length, end]] : []
}

function withoutTypes(program: Program, source: string): string {
  const characters = source.split('')
  for (const node of nodesIn(program))
    for (const [start, end] of typeSpansOf(node, source)) characters.fill(' ', start, end)
  return characters.join('')
}

/** Gives, for each name that a statement declares, the code that works out its value. */
function declarationsOf(statement: Node, codeOf: (node: Node) => string): [string, string][] {
  if (statement.type === 'ExportNamedDeclaration' && statement.declaration)
    return declarationsOf(statement.declaration, codeOf)
  if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration')
    return statement.id ? [[statement.id.name, codeOf(statement)]] : []

  if (statement.type === 'ImportDeclaration') {
    const module = `require(${JSON.stringify(statement.source.value)})`
    return statement.specifiers.map((specifier) => {
      if (specifier.type === 'ImportDefaultSpecifier') return [specifier.local.name, `${module}.default ?? ${module}`]
      if (specifier.type === 'ImportNamespaceSpecifier') return [specifier.local.name, module]
      return [specifier.local.name, `${module}.${codeOf(specifier.imported)}`]
    })
  }

  if (statement.type !== 'VariableDeclaration') return []
  return statement.declarations.flatMap((declarator) => {
    const { id } = declarator
    const targets =
      id.type === 'ObjectPattern' ? id.properties.map((field) => ('value' in field ? field.value : field)) : [id]
    return targets.flatMap((target): [string, string][] =>
      target.type === 'Identifier'
        ? [[target.name, `(() => { let ${codeOf(declarator)}; return ${target.name} })()`]]
        : [],
    )
  })
}

/** Makes the functions of a script callable without running the script. */
export function methodMaker(program: Program, source: string): (handler: Node) => Method {
  const plain = once(() => withoutTypes(program, source))
  const codeOf = (node: Node): string => plain().slice(...spanOf(node))
  const evaluate = (code: string): unknown => new Function('scope', `with (scope) return (${code}\n)`)(scope())

  // A name from the top of the script is worked out when a function first uses it, and is then shared by all.
  const scope = once((): object => {
    const names = Object.assign(Object.create(null), {
      require: nodeModule.createRequire(join(process.cwd(), 'steps.js')),
    })
    for (const [name, code] of program.body.flatMap((statement) => declarationsOf(statement, codeOf))) {
      let read = once(() => evaluate(code))
      Object.defineProperty(names, name, {
        configurable: true,
        get: () => read(),
        set(value) {
          read = () => value
        },
      })
    }
    return names
  })

  return (handler) => {
    const compile = once(() =>
      handler.type === 'ObjectMethod'
        ? Object.values(evaluate(`{ ${codeOf(handler)} }`) as object)[0]
        : evaluate(codeOf(handler)),
    )
    return function method(this: unknown, ...args) {
      return (compile() as Method).apply(this, args)
    }
  }
}
