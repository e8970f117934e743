import { posix } from 'node:path'
import type { Modules } from '../../evaluate/modules.js'
import { dependenciesOf, manifestIn, splitSpecifier } from '../../languages/javascript/packages.js'
import { spanOf } from '../../languages/javascript/parse.js'
import type { Problem } from '../../model/problem.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { isInstalled } from '../../workspace/installed.js'
import type { Workspace } from '../../workspace/workspace.js'
import { homeOf, packageRoots } from '../shared/javascript/files.js'
import { type CertainImport, listCertainImports, planSpecifier } from '../shared/javascript/loading/imports.js'
import { isMentioned } from '../shared/javascript/loading/unbound-names.js'
import type { Invocation } from './profiles.js'

// Some imports lead to a file for an editor, but not for what loads the glue.

/** What resolves the imports of the glue: Node alone, or Node with ts-node, which knows no aliases. */
export type Resolution = 'node' | 'ts-node'

/** One of these may be hooked into Node in a way that is not seen, and may resolve more. */
const RESOLVERS =
  /tsx|babel|esbuild|swc|jiti|sucrase|loader|register|alias|paths|extensionless|^(esm|bun|vite-node|tsimp)$/

/** It gives nothing where anything else may take part. */
export function findResolution(
  workspace: Workspace,
  { directory, options, command, loadsModules }: Invocation,
): Resolution | undefined {
  if (!command || loadsModules || options.hasComputedWords) return undefined

  const dependencies = workspace.ancestors(directory).flatMap((folder) => dependenciesOf(manifestIn(workspace, folder)))
  const hasFlags = /NODE_OPTIONS|--(experimental-|loader)|\b(bun|deno)\b/.test(workspace.textOf(command.range.file))
  if (hasFlags || dependencies.some((name) => RESOLVERS.test(name))) return undefined

  const hooks = [...(options.modules ?? []), ...(options.loaders ?? [])]
  if (hooks.length === 0) return dependencies.includes('ts-node') ? undefined : 'node'
  return hooks.every((hook) => hook.startsWith('ts-node/')) ? 'ts-node' : undefined
}

function isEsModule(workspace: Workspace, { path }: SourceFile): boolean {
  return (
    path.endsWith('.mjs') || (path.endsWith('.js') && manifestIn(workspace, homeOf(workspace, path))?.type === 'module')
  )
}

/** See https://nodejs.org/api/esm.html#mandatory-file-extensions */
function judgeInEsModule({ specifier, node }: CertainImport, file: SourceFile, target: string | undefined): Problem[] {
  const range = file.rangeOf(spanOf(node))
  if (node.type === 'CallExpression') {
    const message = 'An ES module has no require, so cucumber-js cannot load this file. Write an import.'
    return isMentioned(file, 'require') ? [] : [{ kind: 'loadFailure', range, message }]
  }

  const written = posix.join(posix.dirname(file.path), specifier).replace(/\/$/, '')
  const ending = target?.startsWith(written) && specifier.startsWith('.') ? target.slice(written.length) : ''
  if (!/\.[cm]?js$/.test(ending)) return []

  const whole = specifier.replace(/\/$/, '') + ending
  const message = `An ES module must name the whole file, so cucumber-js cannot load this one. Import "${whole}".`
  return [{ kind: 'loadFailure', range, message, repairs: planSpecifier(file, { specifier, node }, whole) }]
}

/** See https://typestrong.org/ts-node/docs/paths */
function judgeAlias({ specifier, node }: CertainImport, file: SourceFile, workspace: Workspace): Problem[] {
  const { name } = splitSpecifier(specifier)
  const isPackage = packageRoots(workspace).some((root) => manifestIn(workspace, root)?.name === name)
  if (/^[.#/]/.test(specifier) || isPackage) return []

  const message = `"${specifier}" is an alias of the tsconfig, which ts-node does not resolve. Write a relative path, or load the steps with tsx.`
  return [{ kind: 'loadFailure', range: file.rangeOf(spanOf(node)), message, isTolerated: true }]
}

export function findUnresolvable(
  modules: Modules,
  files: readonly string[],
  resolution: Resolution | undefined,
): Problem[] {
  const { workspace } = modules.sources

  return files.flatMap((path) => {
    const file = isInstalled(workspace, path) ? undefined : modules.moduleOf(path)?.scope.file
    if (!file || !resolution || (resolution === 'node' && !isEsModule(workspace, file))) return []

    return listCertainImports(file).flatMap((written) => {
      const found = modules.resolver.resolve(written.specifier, path)
      const target = 'file' in found && !isInstalled(workspace, found.file) ? found.file : undefined
      if (resolution === 'node') return judgeInEsModule(written, file, target)
      return target ? judgeAlias(written, file, workspace) : []
    })
  })
}
