import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import type { Host, Resolution, Resolver } from '../../evaluate/host.js'
import { workspacePath } from '../../evaluate/paths.js'
import { getOrAdd, once, toList } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { STEP_PACKAGE_NAME } from '../shared/step-packages.js'
import {
  dependenciesOf,
  entryPoints,
  manifestIn,
  mapSpecifier,
  ownPackages,
  packageDirectory,
  splitSpecifier,
} from './packages.js'

const EXTENSIONS = ['.ts', '.tsx', '.js', '.mjs', '.cjs', '.jsx', '.mts', '.cts', '.json']
const OUTPUT_FOLDER = /(^|\/)(?:dist|build|lib|out)(?:\/(?:cjs|esm))?\//

/** A chain of `extends` in a tsconfig may be a circle, so it is followed only this far. */
const MAX_EXTENDS_DEPTH = 8

/** Lists where the source of a path into build output may be. */
export function sourcesOfOutput(path: string): string[] {
  return OUTPUT_FOLDER.test(path) ? [path.replace(OUTPUT_FOLDER, '$1src/'), path.replace(OUTPUT_FOLDER, '$1')] : []
}

/** Follows specifiers as Node, TypeScript and bundlers do between them. */
export class ScriptResolver implements Resolver {
  private readonly resolved = new Map<string, Resolution>()

  private readonly ownPackages = once(
    () =>
      new Map(ownPackages(this.workspace).map((directory) => [manifestIn(this.workspace, directory)?.name, directory])),
  )

  constructor(
    private readonly workspace: Workspace,
    private readonly host: Pick<Host, 'isRunner'>,
  ) {}

  resolve(specifier: string, fromFile: string): Resolution {
    const directory = posix.dirname(fromFile)
    return getOrAdd(this.resolved, `${directory}\0${specifier}`, () => {
      const found = this.find(specifier.replace(/\?raw$/, ''), directory)
      const runner = 'file' in found ? this.runnerWithEntry(found.file) : undefined
      return runner ? { external: runner } : found
    })
  }

  private find(specifier: string, directory: string): Resolution {
    if (/^(\.\.?(\/|$)|\/|file:)/.test(specifier)) {
      const file = this.fileAt(workspacePath(this.workspace, specifier, directory))
      return file ? { file } : { missing: specifier }
    }

    const { name } = splitSpecifier(specifier)
    if (this.host.isRunner(specifier)) return { external: specifier }
    if (this.host.isRunner(name)) return { external: name }
    if (isBuiltin(specifier)) return { external: specifier.replace(/^node:/, '') }

    const aliased = this.firstFile(this.aliases(specifier, directory))
    return aliased ? { file: aliased } : this.findInPackage(specifier, directory)
  }

  /** A package of the project is always read. An installed one is read only if it may hold steps. */
  private findInPackage(specifier: string, directory: string): Resolution {
    const { name, subpath } = splitSpecifier(specifier)
    const own = this.ownPackages().get(name)
    const installed = this.workspace.ancestors(directory).map((folder) => posix.join(folder, 'node_modules', name))
    const home = own ?? installed.find((folder) => this.workspace.kindOf(folder) === 'directory')
    if (home === undefined) return { missing: name }

    const manifest = manifestIn(this.workspace, home)
    const mayHoldSteps =
      STEP_PACKAGE_NAME.test(specifier) || dependenciesOf(manifest).some((dependency) => this.host.isRunner(dependency))
    if (own === undefined && !mayHoldSteps) return { external: name }

    const file = this.firstFile(entryPoints(manifest, subpath).map((entry) => posix.join(home, entry)))
    return file ? { file } : { missing: name }
  }

  /** In a runner's own repository, its entry file is the runner. */
  private runnerWithEntry(file: string): string | undefined {
    if (!/(^|\/)index\.\w+$/.test(file)) return undefined

    const home = packageDirectory(this.workspace, posix.dirname(file))
    const name = home === undefined ? undefined : manifestIn(this.workspace, home)?.name
    if (home === undefined || typeof name !== 'string' || !this.host.isRunner(name)) return undefined

    return /^((src|lib|dist)\/)?index\./.test(posix.relative(`/${home}`, `/${file}`)) ? name : undefined
  }

  private firstFile(paths: string[]): string | undefined {
    for (const path of paths) {
      const file = this.fileAt(path)
      if (file) return file
    }
    return undefined
  }

  /** TypeScript imports its own files by the names of their output, so a typed file comes first. */
  private withExtension(path: string): string | undefined {
    const typed = /\.[cm]?jsx?$/.test(path) ? [path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx')] : []
    const candidates = [...typed, path, ...EXTENSIONS.map((extension) => path + extension)]
    return candidates.find((candidate) => this.workspace.isFile(candidate))
  }

  private fileOrIndexAt(path: string): string | undefined {
    return this.withExtension(path) ?? this.withExtension(posix.join(path, 'index'))
  }

  /** Build output may be stale or absent, so its source is better. In an installed package, the output is what runs. */
  private preferSource(path: string): string | undefined {
    const found = this.fileOrIndexAt(path)
    if ((found && !this.workspace.isIgnored(found)) || path.includes('node_modules/')) return found

    const sources = sourcesOfOutput(path).map((source) => this.fileOrIndexAt(source))
    return sources.find(Boolean) ?? found
  }

  private fileAt(path: string): string | undefined {
    const entries = this.workspace.kindOf(path) === 'directory' ? entryPoints(manifestIn(this.workspace, path), '') : []
    for (const candidate of [path, ...entries.map((entry) => posix.join(path, entry))]) {
      const file = this.preferSource(candidate)
      if (file) return file
    }
    return undefined
  }

  private aliases(specifier: string, directory: string): string[] {
    if (directory.includes('node_modules')) return []
    return this.workspace
      .ancestors(directory)
      .flatMap((home) => [
        ...mapSpecifier(manifestIn(this.workspace, home)?.imports, specifier).map((target) => posix.join(home, target)),
        ...['tsconfig.json', 'jsconfig.json'].flatMap((name) =>
          this.compilerAliases(specifier, posix.join(home, name), 0),
        ),
      ])
  }

  private compilerAliases(specifier: string, configFile: string, depth: number): string[] {
    const config = depth < MAX_EXTENDS_DEPTH ? this.workspace.json(configFile) : undefined
    if (!config) return []

    const { baseUrl, paths } = (config.compilerOptions ?? {}) as { baseUrl?: unknown; paths?: unknown }
    const home = posix.dirname(configFile)
    const base = typeof baseUrl === 'string' ? posix.join(home, baseUrl) : undefined
    const parents = toList(config.extends).filter((parent) => typeof parent === 'string')

    return [
      ...mapSpecifier(paths, specifier).map((target) => posix.join(base ?? home, target)),
      ...(base ? [posix.join(base, specifier)] : []),
      ...parents.flatMap((parent) =>
        this.compilerAliases(specifier, posix.join(home, parent.replace(/(\.json)?$/, '.json')), depth + 1),
      ),
    ]
  }
}
