/** Finds the functions from which the suites of a Go module are started. */

import { posix } from 'node:path'
import { go } from '../../languages/go/index.js'
import { childrenOf, field } from '../../syntax/lowering.js'
import { hasCode } from '../../syntax/search.js'
import type { SourceFile } from '../../syntax/source-file.js'
import type { Sources } from '../../syntax/sources.js'
import type { Node } from '../../syntax/tree-sitter.js'
import { partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { isTestFile } from './files.js'

/** A function or a method, by where it is declared. */
export interface Starter {
  file: string
  name: string
  start: number
}

/** Before version 0.10, a suite was started with one of two functions. */
const MAKES_SUITE = /\bTestSuite\s*\{|\bgodog\.(TestSuite\b|Run(WithOptions)?\()/
const CALLED_BY_GO = /^(Test|Example|main$|init$)/

/** The way from a test to its suite is followed through this many functions. */
const MAX_HELPERS = 4

const CONTEXT_TYPE = /^\*(\w+\.)?(ScenarioContext|TestSuiteContext|Suite)$/
const TAKES_CONTEXT = /\*(\w+\.)?(ScenarioContext|Suite)\)/
const USUAL_INITIALIZER = /^(Initialize\w*Scenario|FeatureContext)$/

function listFunctions(
  sources: Sources,
  file: string,
  prefilter: RegExp,
  fits: (node: Node, source: SourceFile) => boolean,
): Starter[] {
  const source = prefilter.test(sources.workspace.textOf(file)) ? sources.get(file, [go]) : undefined
  if (!source || source instanceof Error) return []

  return childrenOf(source.root, 'function_declaration', 'method_declaration')
    .filter((node) => fits(node, source))
    .map((node) => ({ file, name: field(node, 'name')?.text ?? '', start: node.startIndex }))
}

function listMentioning(sources: Sources, file: string, pattern: RegExp): Starter[] {
  return listFunctions(sources, file, pattern, (node, source) =>
    hasCode(source, pattern, spanOf(field(node, 'body') ?? node)),
  )
}

function listCallers(sources: Sources, { file, name }: Starter): Starter[] {
  const { workspace } = sources
  const folder = posix.dirname(file)
  const maySee = (other: string): boolean =>
    posix.dirname(other) === folder ||
    (!isTestFile(file) && workspace.textOf(other).includes(`/${posix.basename(folder)}"`))

  return workspace
    .ownFiles()
    .filter((other) => other.endsWith('.go') && maySee(other))
    .flatMap((other) => listMentioning(sources, other, new RegExp(`\\b${name}\\b`)))
}

function keyOf({ file, start }: Starter): string {
  return `${file}:${start}`
}

/** Lists the functions that make a suite themselves. */
export function listSuiteMakers(sources: Sources, glueFiles: string[]): Starter[] {
  return glueFiles.flatMap((file) => listMentioning(sources, file, MAKES_SUITE))
}

/** Lists the tests and programs that may reach a function. They hand it the paths and the steps, and give it its folder. */
export function listEntryPoints(sources: Sources, maker: Starter): Starter[] {
  const reached = new Map([[keyOf(maker), maker]])
  let level = [maker]
  for (let depth = 0; depth < MAX_HELPERS; depth++) {
    level = level
      .filter(({ name }) => !CALLED_BY_GO.test(name))
      .flatMap((helper) => listCallers(sources, helper))
      .filter((caller) => !reached.has(keyOf(caller)))
    for (const caller of level) reached.set(keyOf(caller), caller)
  }
  return [...reached.values()].filter(({ name }) => CALLED_BY_GO.test(name))
}

function takesOnlyContext(node: Node): boolean {
  const [only, ...others] = partsOf(field(node, 'parameters'))
  return (
    node.type === 'function_declaration' && others.length === 0 && CONTEXT_TYPE.test(field(only, 'type')?.text ?? '')
  )
}

/**
 * The `godog` command calls each function of a package's test files that takes a context. One of a usual name counts in
 * any file, since a runner that is not read may be handed it.
 * See https://github.com/cucumber/godog/blob/35147ec/internal/builder/ast.go#L5-L31
 */
export function listInitializers(sources: Sources, glueFiles: string[]): Starter[] {
  return glueFiles
    .flatMap((file) => listFunctions(sources, file, TAKES_CONTEXT, takesOnlyContext))
    .filter(({ file, name }) => isTestFile(file) || USUAL_INITIALIZER.test(name))
}
