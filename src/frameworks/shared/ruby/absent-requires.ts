import { posix } from 'node:path'
import { ruby } from '../../../languages/ruby/index.js'
import type { Problem } from '../../../model/problem.js'
import { childrenOf, field } from '../../../syntax/lowering.js'
import { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { type Node, partsOf, spanOf } from '../../../syntax/tree-sitter.js'
import { isInstalled } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'

/** Finds each `require_relative` that certainly raises a LoadError. */

const ENDINGS = ['', '.rb', '.so', '.bundle']

/** A build often writes files with such paths. */
const GENERATED = /(^|[/_])(gen|generated|build|dummy|ext|tmp|vendor|pb)($|[/_.])/

function readRelativePath(call: Node): string | undefined {
  const [argument] = partsOf(field(call, 'arguments'))
  const [content, more] = partsOf(argument)
  const isPlain = argument?.type === 'string' && content?.type === 'string_content' && !more
  return isPlain && field(call, 'method')?.text === 'require_relative' && !field(call, 'receiver')
    ? content.text
    : undefined
}

/** A file may also lie outside the repository, in a submodule, or where a build puts it. */
function mayExist(workspace: Workspace, path: string): boolean {
  if (path.startsWith('..') || GENERATED.test(path)) return true
  if (ENDINGS.some((ending) => workspace.isFile(path + ending) || workspace.isIgnored(path + ending))) return true

  const submodules = workspace.textOf('.gitmodules').split(/\s+/)
  return workspace
    .ancestors(posix.dirname(path))
    .some((folder) => submodules.includes(folder) || (folder !== '.' && workspace.isIgnored(`${folder}/`)))
}

/** The runner certainly loads each of `paths`. Only a call at the top level of a file is certain to run. */
export function findAbsentRequires(sources: Sources, paths: readonly string[]): Problem[] {
  const { workspace } = sources
  const files = paths
    .filter((path) => workspace.textOf(path).includes('require_relative') && !isInstalled(workspace, path))
    .map((path) => sources.get(path, [ruby]))
    .filter((file) => file instanceof SourceFile)

  return files.flatMap((file) =>
    childrenOf(file.root, 'call').flatMap((call): Problem[] => {
      const written = readRelativePath(call)
      if (written === undefined || written.startsWith('/')) return []

      const path = posix.join(posix.dirname(file.path), written)
      const message = `Ruby stops with a LoadError, because there is no file ${path.replace(/(\.rb)?$/, '.rb')}. Correct the path, or add the file.`
      return mayExist(workspace, path) ? [] : [{ kind: 'loadFailure', range: file.rangeOf(spanOf(call)), message }]
    }),
  )
}
