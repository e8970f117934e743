import { posix } from 'node:path'
import type { MsBuildProject } from '../../../manifests/msbuild.js'
import { listPackageFolders, listPackages } from '../../../manifests/nuget.js'
import { once, unique } from '../../../util/collections.js'
import { listFolders, openLibraries, reachFolder } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { withReferenced } from '../project-file.js'

/** Finds the compiled assemblies that a project refers to, by a `HintPath` or through a NuGet package. */

const SOLUTION_FOLDER = /^\$\(SolutionDir\)\/?/i

export class AssemblyFiles {
  private readonly projects: [MsBuildProject, ...MsBuildProject[]]

  /** A package has a folder below `lib` for each target framework. An old one has its files right in `lib`. */
  private readonly packageFolders = once(() => {
    const { workspace, projects } = this
    const stores = listPackageFolders(workspace, projects[0]).flatMap(({ path, from }) =>
      openLibraries(workspace, path, from),
    )

    return listPackages(workspace, projects).flatMap(({ id, version }) => {
      const lib = stores
        .map((store) => posix.join(store, id, version, 'lib'))
        .find((folder) => workspace.kindOf(folder))
      return lib === undefined ? [] : [lib, ...listFolders(workspace, lib)]
    })
  })

  constructor(
    private readonly workspace: Workspace,
    project: MsBuildProject,
  ) {
    this.projects = [project, ...withReferenced(workspace, project).slice(1)]
  }

  /** Gives a file for each build of the assembly that the project may load, or none unless all are at hand. */
  find(name: string): string[] {
    const fileName = `${name}.dll`
    const hinted = this.listHints(fileName).map(({ path, root }) => this.followHint(path, root))
    if (hinted.length > 0) return hinted.includes(undefined) ? [] : unique(hinted as string[])

    return unique(this.packageFolders().flatMap((folder) => this.findIn(folder, fileName) ?? []))
  }

  /** The references of the project itself go before those of the projects that it refers to. */
  private listHints(fileName: string): { path: string; root: string }[] {
    const [own = [], ...others] = this.projects.map(({ items, root }) =>
      items
        .filter(({ type }) => type === 'Reference')
        .flatMap((item) => item.metadata('HintPath') ?? item.include)
        .filter((path) => posix.basename(path).toLowerCase() === fileName.toLowerCase())
        .map((path) => ({ path, root })),
    )
    return own.length > 0 ? own : others.flat()
  }

  private followHint(path: string, root: string): string | undefined {
    const starts = SOLUTION_FOLDER.test(path) ? this.workspace.ancestors(root) : [root]
    const written = posix.dirname(path.replace(SOLUTION_FOLDER, ''))

    for (const start of starts) {
      const folder = reachFolder(this.workspace, written, start) ?? this.findInAnyCase(start, written)
      const file = folder === undefined ? undefined : this.findIn(folder, posix.basename(path))
      if (file) return file
    }
    return undefined
  }

  /** Project files are mostly written on Windows, where case does not count. */
  private findInAnyCase(start: string, path: string): string | undefined {
    const names = posix.join(start, path).split('/')
    return names.reduce<string | undefined>((folder, name) => folder && this.findIn(folder, name), '.')
  }

  private findIn(folder: string, wanted: string): string | undefined {
    const entry = this.workspace.entries(folder).find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
    return entry && posix.join(folder, entry.name)
  }
}
