import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../../../evaluate/data.js'
import type { Modules } from '../../../../evaluate/modules.js'
import { isScript } from '../../../../languages/javascript/index.js'
import { manifestIn } from '../../../../languages/javascript/packages.js'
import { spanOf } from '../../../../languages/javascript/parse.js'
import { javascriptRuntime } from '../../../../languages/javascript/runtime.js'
import type { Problem } from '../../../../model/problem.js'
import { getOrAdd } from '../../../../util/collections.js'
import { isInstalled } from '../../../../workspace/installed.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import { homeOf } from '../files.js'
import { parseFile } from '../signs.js'
import { listCertainImports } from './imports.js'

const RELATIVE = /^\.\.?\//
const OUTPUT =
  /(^|\/)(\.\w[^/]*|dist[^/]*|build|lib|out|target|pkg|tmp|vendor|node_modules)(\/|$)|generated|\bgen\b|_pb\b/i
const MAKES_CODE = /\b(codegen|generate|gen|protoc|wasm-pack)\b/

/** A bundler or a mapping of the test runner may answer for these without a file. */
const ASSET = /[?!]|\.(css|s[ac]ss|less|svg|png|jpe?g|gif|html|node|wasm)$/

const EXTENSIONS = ['', '.js', '.ts', '.json', '/', '/index.js']

/** Says whether a file may be there when the runner starts, although it is not there now. */
function mayAppear(workspace: Workspace, path: string, importer: string): boolean {
  if (path.startsWith('..') || OUTPUT.test(path)) return true
  if (EXTENSIONS.some((extension) => workspace.isIgnored(path + extension))) return true

  // A file of the same name may be its template, or be for a loader of another language.
  const folder = posix.dirname(path)
  const [stem = ''] = posix.basename(path).split('.')
  if (workspace.entries(folder).some(({ name }) => name.split('.')[0] === stem)) return true

  // A submodule that is not checked out is an empty folder, or none.
  const modules = workspace.textOf('.gitmodules')
  const folders = workspace.ancestors(folder).filter((ancestor) => ancestor !== '.')
  if (folders.some((ancestor) => modules.includes(`= ${ancestor}\n`))) return true

  const homes = [homeOf(workspace, importer), homeOf(workspace, path), '.']
  const scripts = homes.flatMap((home) => Object.entries(recordOf(manifestIn(workspace, home)?.scripts)))
  const makesIt = ([name, command]: [string, unknown]): boolean =>
    stringsIn(command).some(
      (text) =>
        text.includes(`${stem}.`) || (MAKES_CODE.test(`${name} ${text}`) && !/report|allure/.test(`${name} ${text}`)),
    )
  return scripts.some(makesIt)
}

/** Finds the relative imports that lead to no file, in some files and in all of the project that they surely load. */
export function findMissingModules(
  { sources, resolver }: Modules,
  files: readonly string[],
  runner: string,
): Problem[] {
  const { workspace } = sources
  const isOwnScript = (file: string): boolean => isScript(file) && !isInstalled(workspace, file)

  function isMissing(specifier: string, file: string): boolean {
    if (!RELATIVE.test(specifier) || ASSET.test(specifier) || !('missing' in resolver.resolve(specifier, file)))
      return false
    return !mayAppear(workspace, posix.join(posix.dirname(file), specifier).replace(/\/$/, ''), file)
  }

  function follow(specifier: string, file: string): string[] {
    const found = resolver.resolve(specifier, file)
    return 'file' in found && isOwnScript(found.file) ? [found.file] : []
  }

  // The text shows which files may lead to such an import, so that no others are parsed.
  const importers = new Map<string, string[]>()
  const suspects = new Set<string>()
  const mentioned = new Set(files.filter(isOwnScript))
  for (const file of mentioned) {
    for (const specifier of javascriptRuntime.mentionedImports(workspace.textOf(file))) {
      if (isMissing(specifier, file)) suspects.add(file)
      for (const next of follow(specifier, file)) {
        mentioned.add(next)
        getOrAdd(importers, next, () => []).push(file)
      }
    }
  }
  for (const file of suspects) for (const importer of importers.get(file) ?? []) suspects.add(importer)

  const problems: Problem[] = []
  const loaded = new Set(files)
  for (const file of loaded) {
    const source = suspects.has(file) ? parseFile({ sources, workspace }, file) : undefined
    // A module that is mocked need not exist, and what it imports is not loaded.
    if (!source || /\b(jest|vi)\.(mock|doMock|unstable_mockModule)\(/.test(source.text)) continue

    for (const { specifier, node } of listCertainImports(source)) {
      for (const next of follow(specifier, file)) loaded.add(next)
      if (!isMissing(specifier, file)) continue

      const message = `The import "${specifier}" leads to no file, so ${runner} cannot load this one. Correct the path, or add the file.`
      problems.push({ kind: 'loadFailure', range: source.rangeOf(spanOf(node)), message })
    }
  }
  return problems
}
