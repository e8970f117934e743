import { posix } from 'node:path'
import type { Host, Resolution, Resolver } from '../../evaluate/host.js'
import { getOrAdd, once, unique } from '../../util/collections.js'
import { isInstalled } from '../../workspace/installed.js'
import type { Workspace } from '../../workspace/workspace.js'
import { packagesAbove, submoduleName } from './imports.js'
import { isWellKnown } from './well-known.js'

const IMPORT_STATEMENT = /^[ \t]*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*|.*)/gm

/** Lists every module that a text may import. An imported name may be a module too. */
export function listPythonImports(text: string): string[] {
  return Array.from(text.matchAll(IMPORT_STATEMENT)).flatMap(([, from, imported = '']) => {
    const names = imported.match(/[\w.]+/g) ?? []
    const modules = from === undefined ? names : [from, ...names.map((name) => submoduleName(from, name))]
    return unique(modules.flatMap((name) => [...packagesAbove(name), name]))
  })
}

/** Finds the file of a module, which is given by the parts of its name, in some folders of the module path. */
export function findModuleFile(workspace: Workspace, roots: string[], parts: string[]): string | undefined {
  return roots
    .map((root) => posix.join(root, ...parts))
    .flatMap((path) => [`${path}/__init__.py`, `${path}.py`])
    .map(posix.normalize)
    .find((path) => workspace.isFile(path))
}

/** Finds modules in the project, and asks the host for those that are installed. */
export class PythonResolver implements Resolver {
  private readonly resolved = new Map<string, Resolution>()

  /** It holds, for each name, the folders of the project that have a module or a folder of modules with that name. */
  private readonly sourceRoots = once(() => {
    const roots = new Map<string, Set<string>>()
    for (const file of this.workspace.ownFiles().filter((path) => path.endsWith('.py'))) {
      for (let path = file; path !== '.'; path = posix.dirname(path))
        getOrAdd(roots, posix.basename(path, '.py'), () => new Set()).add(posix.dirname(path))
    }
    return roots
  })

  constructor(
    private readonly workspace: Workspace,
    private readonly host: Host,
  ) {}

  resolve(specifier: string, fromFile: string): Resolution {
    const directory = posix.dirname(fromFile)
    const findOwn = (): Resolution =>
      getOrAdd(this.resolved, `${specifier}\0${directory}`, () => this.find(specifier, directory))
    if (specifier.startsWith('.') || this.host.isRunner(specifier.split('.')[0] ?? '')) return findOwn()

    // The folders above a library's file hold all that is installed, and only the host knows what to read of that.
    if (isInstalled(this.workspace, fromFile)) return this.host.findInstalled?.(specifier, fromFile) ?? findOwn()

    const own = findOwn()
    if ('file' in own) return own
    const installed = this.host.findInstalled?.(specifier, fromFile)
    return installed && ('missing' in own || !('external' in installed)) ? installed : own
  }

  /** `sys.path`, `PYTHONPATH`, a setting or an editable install may put any folder of the project on the module path. */
  private findElsewhere(parts: string[], directory: string): string | undefined {
    const [top = ''] = parts
    if (isWellKnown(top)) return undefined

    const isPackage = (folder: string): boolean => this.workspace.isFile(posix.join(folder, '__init__.py'))
    const distance = (folder: string): number => posix.relative(`/${directory}`, `/${folder}`).split('/').length
    const roots = [...(this.sourceRoots().get(top) ?? [])].filter((root) => !isPackage(root))
    return findModuleFile(
      this.workspace,
      roots.sort((a, b) => distance(a) - distance(b)),
      parts,
    )
  }

  private find(specifier: string, directory: string): Resolution {
    const { workspace } = this
    const [, dots = '', dotted = ''] = /^(\.*)(.*)$/.exec(specifier) ?? []
    const parts = dotted.split('.')
    const [top = ''] = parts

    if (dots) {
      const file = findModuleFile(this.workspace, [posix.join(directory, '../'.repeat(dots.length - 1))], parts)
      return file ? { file } : { external: specifier }
    }
    if (this.host.isRunner(top)) return { external: specifier }

    // Any folder above the file may be on the module path, since that depends on how the tests are started.
    const roots = workspace.ancestors(directory).flatMap((folder) => [folder, posix.join(folder, 'src')])
    const findAnywhere = (names: string[]): string | undefined =>
      findModuleFile(this.workspace, roots, names) ?? this.findElsewhere(names, directory)
    const file = findAnywhere(parts)
    if (file) return { file }

    // Inside a package that is there, a name that is no file is a member of it, and nothing is missing.
    const isMember = parts.some((_, count) => count > 0 && findAnywhere(parts.slice(0, count)))
    const hasFolder = (root: string): boolean => workspace.kindOf(posix.join(root, top)) === 'directory'
    const isThere = isMember || roots.some(hasFolder)
    return isThere ? { external: specifier } : { missing: specifier }
  }
}
