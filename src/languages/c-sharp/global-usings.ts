import { posix } from 'node:path'
import { readMsBuildProject } from '../../manifests/msbuild.js'
import { childrenOf } from '../../syntax/lowering.js'
import type { Sources } from '../../syntax/sources.js'
import { hasToken, partsOf } from '../../syntax/tree-sitter.js'
import { unique } from '../../util/collections.js'
import { cSharp } from './index.js'

const GLOBAL_USING = /\bglobal\s+using\b/

function listWritten(file: string, sources: Sources): string[] {
  const source = GLOBAL_USING.test(sources.workspace.textOf(file)) ? sources.get(file, [cSharp]) : undefined
  if (!source || source instanceof Error) return []

  return childrenOf(source.root, 'using_directive')
    .filter((directive) => hasToken(directive, 'global') && !hasToken(directive, '='))
    .flatMap((directive) => partsOf(directive).at(-1)?.text ?? [])
}

/** A project imports a namespace or a class into all its files with `global using`, or with a `Using` item. */
export function listGlobalUsings(folder: string, sources: Sources): string[] {
  const { workspace } = sources
  const [projectFile] = workspace
    .ancestors(folder)
    .filter((above) => !above.startsWith('..'))
    .flatMap((above) =>
      workspace.entries(above).flatMap(({ name }) => (name.endsWith('.csproj') ? [posix.join(above, name)] : [])),
    )
  if (!projectFile) return []

  const { root, items } = readMsBuildProject(workspace, projectFile)
  const files = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.cs') && (root === '.' || file.startsWith(`${root}/`)))
  const usings = items.filter(({ type, metadata }) => type === 'Using' && !metadata('Alias'))
  return unique([...files.flatMap((file) => listWritten(file, sources)), ...usings.flatMap(({ include }) => include)])
}
