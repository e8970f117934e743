import type * as Js from '@babel/types'
import type { Evaluator } from '../../../../evaluate/evaluator.js'
import type { Call } from '../../../../evaluate/values.js'
import { isScript } from '../../../../languages/javascript/index.js'
import { spanOf } from '../../../../languages/javascript/parse.js'
import { javascriptRuntime } from '../../../../languages/javascript/runtime.js'
import type { Edit } from '../../../../model/edit.js'
import type { Problem } from '../../../../model/problem.js'
import type { Repair } from '../../../../model/repair.js'
import type { SourceFile } from '../../../../syntax/source-file.js'
import { isInstalled } from '../../../../workspace/installed.js'
import { childrenOf, findIn, programOf, specifierIn } from '../syntax-tree.js'

/** The global object is handed on, cast, or given a computed field. This only raises doubt, so the text will do. */
const SHARES_NAMES = /\b(global|globalThis|window|self)\s*([[,)]|as\b)|=\s*global(This)?\b(?!\.)/

function isNamed(node: Js.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name
}

/** Says whether a name stands in a file in any other way than as a function that is called. */
export function isMentioned(file: SourceFile, name: string): boolean {
  const mentions = (node: Js.Node): boolean =>
    childrenOf(node).some((child) => isNamed(child, name) && !(node.type === 'CallExpression' && node.callee === child))
  return findIn(programOf(file), mentions) === true
}

/** Finds the last of the names that a file takes from one of some packages. */
function findLastImported(file: SourceFile, packages: readonly string[]): Js.Node | undefined {
  const isRunner = (node: Js.Node | null | undefined): boolean => packages.includes(specifierIn(node) ?? '')

  return findIn(programOf(file), (node) => {
    if (node.type === 'ImportDeclaration' && isRunner(node) && node.importKind !== 'type')
      return node.specifiers.findLast(({ type }) => type === 'ImportSpecifier')
    const isTaken = node.type === 'VariableDeclarator' && isRunner(node.init)
    return (
      isTaken && node.id.type === 'ObjectPattern' && node.id.properties.findLast(({ type }) => type !== 'RestElement')
    )
  })
}

/** Adds a name to those that a file takes from one of some packages. */
export function planImport(file: SourceFile, name: string, packages: readonly string[]): Edit | undefined {
  const last = findLastImported(file, packages)
  return last && { ...file.rangeAt(spanOf(last).end), text: `, ${name}` }
}

/** Finds the runner's functions that a file calls while it loads, and has not imported. */
export class UnboundNames {
  /** It holds the first such call of each name in each file. */
  private readonly calls = new Map<string, Call>()

  constructor(
    private readonly names: readonly string[],
    private readonly packages: readonly string[],
  ) {}

  noteCall(call: Call, { isCertain, exploring }: Evaluator): void {
    const { name, callee, syntax, file } = call
    const isFree = syntax.callee?.kind === 'name' && syntax.callee.name === name && callee.module === undefined
    const key = `${file.path}\0${name}`
    if (isFree && isCertain && !exploring && this.names.includes(name) && !this.calls.has(key))
      this.calls.set(key, call)
  }

  /** Says whether some code may make a name global: a script of the project, or a package that builds on the runner. */
  private mayBeGlobal(name: string, { modules }: Evaluator): boolean {
    const { workspace } = modules.sources
    const assignment = new RegExp(
      `(^|[^\\w$])${name}\\s*=[^=]|^\\s*;?\\(?\\{[^{}]*\\b${name}\\b[^{}]*\\}\\s*=[^=]`,
      'm',
    )
    const declaration = new RegExp(`\\b(const|let|var)\\s+${name}\\b`, 'g')

    const installed = modules
      .all()
      .flatMap(({ scope: { file } }) => (isInstalled(workspace, file.path) ? file.path : []))
    return [...workspace.ownFiles().filter(isScript), ...installed].some((file) => {
      const text = workspace.textOf(file)
      const knowsName =
        text.includes(name) || javascriptRuntime.mentionedImports(text).some((from) => this.packages.includes(from))
      return knowsName && (SHARES_NAMES.test(text) || assignment.test(text.replace(declaration, '')))
    })
  }

  problems(evaluator: Evaluator, runner: string): Problem[] {
    const { modules } = evaluator
    const unbound = [...this.calls.values()].filter(
      ({ file, name }) => !isInstalled(modules.sources.workspace, file.path) && !isMentioned(file, name),
    )
    // Where no file imports the runner, something else must provide its functions.
    const isImported =
      unbound.length > 0 && modules.all().some(({ scope }) => findLastImported(scope.file, this.packages))
    if (!isImported) return []

    const names = new Set(unbound.map(({ name }) => name))
    const absent = [...names].filter((name) => !this.mayBeGlobal(name, evaluator))
    return unbound.filter(({ name }) => absent.includes(name)).map((call) => this.describe(call, runner))
  }

  private describe({ file, name, syntax }: Call, runner: string): Problem {
    const edit = planImport(file, name, this.packages)
    const repairs: Repair[] = edit ? [{ kind: 'edit', edits: [edit] }] : []

    const message = `${name} is not imported, so ${runner} cannot load this file. Import it.`
    return { kind: 'loadFailure', range: file.rangeOf(syntax), message, repairs }
  }
}
