import { posix } from 'node:path'
import type { Resolution } from '../../../evaluate/host.js'
import { python } from '../../../languages/python/index.js'
import { findModuleFile, listPythonImports } from '../../../languages/python/resolver.js'
import { isWellKnown } from '../../../languages/python/well-known.js'
import { STEP_PACKAGE_NAME } from '../../../languages/shared/step-packages.js'
import type { Distribution } from '../../../manifests/python-locks.js'
import { SourceFile } from '../../../syntax/source-file.js'
import { getOrAdd, once, unique } from '../../../util/collections.js'
import { escapeRegex } from '../../../util/text.js'
import type { ReadInput } from '../../framework.js'
import { commonFolder, isUnder } from '../detection.js'
import { listEnvironments, type SitePackages } from './environments.js'
import { topPackageOf } from './imports.js'
import { GLUE_FILE, isTool, onlyImports, type StepLibraries } from './libraries.js'
import { allowsVersion } from './versions.js'

/** It finds a call that is handed a step decorator. */
const HANDS_OVER = /^(?!\s*def\b).*\w\([^()\n]*\b(given|when|then|step)\s*[,)]/m

/** A module in one environment. */
interface Copy {
  site: SitePackages
  /** The folder on the module path. */
  root: string
  file: string
}

/** Finds the modules that may hold steps among the installed packages, in the versions that the project allows. */
export class InstalledPackages {
  /** These packages may hold steps, and are installed, but not in one version that the project allows. */
  readonly inDoubt = new Set<string>()
  /** It holds the distributions that are known to have a top-level package, whatever their own names. */
  readonly owners = new Map<string, Distribution>()
  private readonly resolved = new Map<string, Resolution | undefined>()
  private readonly allowed = new Map<Distribution, boolean>()
  private readonly roots = new Map<string, string[]>()

  readonly environments = once((): SitePackages[][] => {
    const { workspace, sources, testFiles } = this.input
    const folders = unique(testFiles.map(posix.dirname)).flatMap((folder) => workspace.ancestors(folder))
    return listEnvironments(sources, unique(folders))
  })

  constructor(
    private readonly input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>,
    private readonly runner: StepLibraries,
  ) {}

  /** It gives nothing where no package of that name is installed. */
  resolve(specifier: string, fromFile: string): Resolution | undefined {
    return getOrAdd(this.resolved, `${specifier}\0${fromFile}`, () => this.find(specifier, fromFile))
  }

  isAllowed(distribution: Distribution): boolean {
    const { name, version } = distribution
    return getOrAdd(this.allowed, distribution, () =>
      allowsVersion(this.input, commonFolder(this.input.testFiles), name, version),
    )
  }

  private listRoots(site: SitePackages, name: string): string[] {
    return getOrAdd(this.roots, `${site.folder}\0${name}`, () => site.listRoots(name))
  }

  private find(specifier: string, fromFile: string): Resolution | undefined {
    const name = topPackageOf(specifier)
    const sites = this.environments().find((group) => group.some((site) => this.listRoots(site, name).length > 0))
    if (!sites) return undefined
    if (isWellKnown(name)) return { external: specifier }

    const copies = sites.flatMap((site) =>
      this.listRoots(site, name).flatMap((root): Copy[] => {
        const file = findModuleFile(this.input.workspace, [root], specifier.split('.'))
        return file ? [{ site, root, file }] : []
      }),
    )
    if (copies.length === 0) return this.isCompiled(sites, specifier) ? { missing: specifier } : { external: specifier }

    // Any other package is left alone, so that the libraries of the application cost no time.
    const isForRunner = copies.some((copy) => this.isForRunner(copy, name))
    const isInside = copies.some(({ root }) => isUnder(posix.join(root, name), fromFile))
    if (!isForRunner && !isInside && !this.isImportedForSteps(specifier, fromFile)) return { external: specifier }

    const file = this.choose(copies)
    if (file) return { file }
    if (isForRunner) this.inDoubt.add(name)
    return { missing: specifier }
  }

  /** Such a module is there, but has no source. */
  private isCompiled(sites: SitePackages[], specifier: string): boolean {
    const parts = specifier.split('.')
    return sites
      .flatMap((site) => this.listRoots(site, topPackageOf(specifier)))
      .flatMap((root) => this.input.workspace.entries(posix.join(root, ...parts.slice(0, -1))))
      .some(({ name }) => name.startsWith(`${parts.at(-1)}.`) && /\.(pyc|pyd|so)$/.test(name))
  }

  /** Where the environments have several allowed versions, it is not known which one runs. */
  private choose(copies: Copy[]): string | undefined {
    const allowed = copies
      .map(({ site, file }) => ({ file, owner: site.ownerOf(file) }))
      .filter(({ owner }) => !owner || this.isAllowed(owner))
    return unique(allowed.map(({ owner }) => owner?.version)).length === 1 ? allowed[0]?.file : undefined
  }

  /** Tells whether a module imports the runner, or its distribution needs that. */
  private isForRunner({ site, file }: Copy, name: string): boolean {
    const { packageName, distribution = packageName } = this.runner
    if (isTool(name)) return false

    const text = this.input.workspace.textOf(file)
    if (text.includes(packageName) && listPythonImports(text).includes(packageName)) return true

    const owner = this.owners.get(name) ?? site.findNamesake(name)
    return owner !== undefined && site.requires(owner, distribution)
  }

  /** The text only picks the packages that are worth parsing. A quoted name may be that of a plugin. */
  private isImportedForSteps(specifier: string, fromFile: string): boolean {
    const { workspace, sources } = this.input
    const name = topPackageOf(specifier)
    if (isTool(name)) return false
    if (STEP_PACKAGE_NAME.test(specifier) || this.runner.stepPlugins.test(name)) return true

    // A plugin that pytest loads by itself is not named in the file for which it is looked up.
    const text = workspace.textOf(fromFile)
    if (!text.includes(name)) return false

    const escaped = escapeRegex(name)
    if (new RegExp(`from\\s+${escaped}[\\w.]*\\s+import\\s*\\*|['"]${escaped}[\\w.]*['"]`).test(text)) return true
    if (HANDS_OVER.test(text)) return true
    if (listPythonImports(text).some((other) => topPackageOf(other) === name && STEP_PACKAGE_NAME.test(other)))
      return true

    const file = GLUE_FILE.test(fromFile) ? sources.get(fromFile, [python]) : undefined
    return file instanceof SourceFile && onlyImports(file)
  }
}
