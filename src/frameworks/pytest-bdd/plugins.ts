import { force, itemsOf, type Site } from '../../evaluate/values.js'
import { isWellKnown } from '../../languages/python/well-known.js'
import type { UnreadSource } from '../../model/definition.js'
import { startOf } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { importStepsBelow } from '../shared/python/glue.js'
import { topPackageOf } from '../shared/python/imports.js'
import type { InstalledPackages } from '../shared/python/installed.js'
import { describeAbsentPackage, noteAbsentPackage } from '../shared/python/libraries.js'
import { findEntryPoints } from './entry-points.js'
import { parsePytestFlags } from './settings.js'

/** A module with such a name is a plugin for something else than steps, such as `pytest_asyncio`. */
const OTHER_PLUGIN = /(^|\.)(pytest(?!_bdd)|xdist|anyio)|fixtures?$/

/** Loads the plugins of pytest. Once one is loaded, every test sees its steps. */
export class Plugins {
  /** They are in the order in which they were loaded. */
  readonly files = new Set<string>()

  /** These installed plugins are not at hand, and may hold steps for every test. */
  readonly unread: UnreadSource[] = []
  /** Some installed package is a plugin, whether it has steps or not. */
  hasInstalled = false
  private hasLoadedInstalled = false

  constructor(
    private readonly glue: GlueReader,
    private readonly installed: InstalledPackages,
  ) {}

  /** Loads the installed plugins that may hold steps, once. `args` are all the arguments that pytest may get. */
  loadInstalled(file: string, args: readonly string[]): void {
    const { input, evaluator } = this.glue
    const scope = evaluator.modules.moduleOf(file)?.scope
    if (!scope || this.hasLoadedInstalled) return
    this.hasLoadedInstalled = true

    const flags = parsePytestFlags(args)
    if (flags.has('disable-plugin-autoload') || input.workspace.machine?.env.PYTEST_DISABLE_PLUGIN_AUTOLOAD) return

    const { plugins, absent } = findEntryPoints(input, this.installed)
    this.hasInstalled = plugins.length > 0
    const site = { file: scope.file, syntax: { start: 0, end: 0 } }
    for (const { name, module, distribution } of plugins) {
      if (flags.valuesOf('p').includes(`no:${name}`)) continue

      this.installed.owners.set(topPackageOf(module), distribution)
      const found = evaluator.modules.resolver.resolve(module, file)
      if ('file' in found) this.load(module, site)
      else if (this.installed.inDoubt.has(topPackageOf(module))) absent.push(topPackageOf(module))
    }

    const names = unique(absent.map((name) => name.replaceAll('-', '_')))
    this.unread.push(
      ...names.map((name) => ({ range: startOf(file), ...describeAbsentPackage(input.workspace, name) })),
    )
  }

  /** Loads the plugins that a file's `pytest_plugins` lists, after those that the settings name. */
  loadFor(file: string, configured: readonly string[] = []): void {
    const { modules } = this.glue.evaluator
    const scope = modules.moduleOf(file)?.scope
    if (!scope) return

    const site = { file: scope.file, syntax: { start: 0, end: 0 } }
    for (const name of configured) if ('file' in modules.resolver.resolve(name, file)) this.load(name, site)

    const listed = force(scope.variables.get('pytest_plugins')?.slot)
    if (!listed) return
    for (const name of typeof listed === 'string' ? listed.split(',') : itemsOf(listed).items) {
      if (typeof name === 'string') this.load(name, site)
      else importStepsBelow(site, this.glue)
    }
  }

  private load(name: string, site: Site): void {
    const { modules } = this.glue.evaluator
    const found = modules.resolver.resolve(name, site.file.path)
    const isOther = isWellKnown(topPackageOf(name)) || OTHER_PLUGIN.test(name)
    if ('missing' in found && !isOther) noteAbsentPackage(name, site, this.glue)
    if (!('file' in found) || this.files.has(found.file)) return

    this.files.add(found.file)
    modules.import(name, site, true)
    this.loadFor(found.file)
  }
}
