import { posix } from 'node:path'
import type { Host, Resolution, Resolver } from '../../evaluate/host.js'
import { getOrAdd, once } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { STEP_PACKAGE_NAME } from '../shared/step-packages.js'
import { submoduleName } from './lowering.js'

const VIRTUAL_ENVIRONMENTS = ['.venv', 'venv']

const IMPORT_STATEMENT = /^[ \t]*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*|.*)/gm

/** Lists every module that a text may import. An imported name may be a module too. */
export function listPythonImports(text: string): string[] {
  return Array.from(text.matchAll(IMPORT_STATEMENT)).flatMap(([, from, imported = '']) => {
    const names = imported.match(/[\w.]+/g) ?? []
    return from === undefined ? names : [from, ...names.map((name) => submoduleName(from, name))]
  })
}

/** Finds modules in the project, and step libraries in a virtual environment at its root. */
export class PythonResolver implements Resolver {
  private readonly resolved = new Map<string, Resolution>()

  private readonly sitePackages = once(() =>
    VIRTUAL_ENVIRONMENTS.flatMap((environment) => {
      const byVersion = this.workspace.entries(`${environment}/lib`).map(({ name }) => `${environment}/lib/${name}`)
      return [...byVersion, `${environment}/Lib`].map((folder) => `${folder}/site-packages`)
    }),
  )

  constructor(
    private readonly workspace: Workspace,
    private readonly host: Host,
  ) {}

  resolve(specifier: string, fromFile: string): Resolution {
    const directory = posix.dirname(fromFile)
    return getOrAdd(this.resolved, `${specifier}\0${directory}`, () => this.find(specifier, directory))
  }

  /** Any folder above the file may be on the module path, since that depends on how the tests are started. */
  private searchPath(specifier: string, directory: string): string[] {
    const own = this.workspace.ancestors(directory).flatMap((folder) => [folder, posix.join(folder, 'src')])
    return STEP_PACKAGE_NAME.test(specifier) ? [...own, ...this.sitePackages()] : own
  }

  private find(specifier: string, directory: string): Resolution {
    const { workspace } = this
    const [, dots = '', dotted = ''] = /^(\.*)(.*)$/.exec(specifier) ?? []
    const parts = dotted.split('.')
    const [top = ''] = parts
    if (!dots && this.host.isRunner(top)) return { external: specifier }

    const roots = dots ? [posix.join(directory, '../'.repeat(dots.length - 1))] : this.searchPath(specifier, directory)
    const file = roots
      .map((root) => posix.join(root, ...parts))
      .flatMap((path) => [`${path}/__init__.py`, `${path}.py`])
      .map(posix.normalize)
      .find((path) => workspace.isFile(path))
    if (file) return { file }

    // Inside a package that is there, a name that is no file is a member of it, and nothing is missing.
    const holdsTop = (root: string): boolean =>
      Boolean(workspace.kindOf(posix.join(root, top))) || workspace.isFile(posix.join(root, `${top}.py`))
    return dots || roots.some(holdsTop) ? { external: specifier } : { missing: specifier }
  }
}
