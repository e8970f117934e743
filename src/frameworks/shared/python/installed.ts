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
const HANDS_OVER = /\w\([^()\n]*\b(given|when|then|step)\s*[,)]/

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
    if (!copies.some((copy) => this.mayHoldSteps(copy, specifier, fromFile))) return { external: specifier }

    const file = this.choose(copies)
    if (file) return { file }
    this.inDoubt.add(name)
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

  /** Any other package is left alone, so that the libraries of the application cost no time. */
  private mayHoldSteps({ site, root, file }: Copy, specifier: string, fromFile: string): boolean {
    const { workspace } = this.input
    const { packageName, distribution = packageName, stepPlugins } = this.runner
    const name = topPackageOf(specifier)
    if (isUnder(posix.join(root, name), fromFile) || workspace.textOf(file).includes(packageName)) return true
    if (isTool(name)) return false
    if (STEP_PACKAGE_NAME.test(specifier) || stepPlugins.test(name) || this.isImportedForSteps(name, fromFile))
      return true

    const owner = site.findNamesake(name)
    return owner !== undefined && site.requires(owner, distribution)
  }

  /** The text only picks the packages that are worth parsing. A quoted name may be that of a plugin. */
  private isImportedForSteps(name: string, fromFile: string): boolean {
    const { workspace, sources } = this.input
    const text = workspace.textOf(fromFile)
    const escaped = escapeRegex(name)
    if (new RegExp(`from\\s+${escaped}[\\w.]*\\s+import\\s*\\*|['"]${escaped}[\\w.]*['"]`).test(text)) return true
    if (HANDS_OVER.test(text)) return true
    if (listPythonImports(text).some((other) => topPackageOf(other) === name && STEP_PACKAGE_NAME.test(other)))
      return true

    const file = GLUE_FILE.test(fromFile) ? sources.get(fromFile, [python]) : undefined
    return file instanceof SourceFile && onlyImports(file)
  }
}
