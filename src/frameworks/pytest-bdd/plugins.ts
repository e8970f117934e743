import { force, itemsOf, type Site } from '../../evaluate/values.js'
import { isWellKnown } from '../../languages/python/well-known.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { importStepsBelow } from '../shared/python/glue.js'
import { topPackageOf } from '../shared/python/imports.js'
import { noteAbsentPackage } from '../shared/python/libraries.js'

/** A module with such a name is a plugin for something else than steps, such as `pytest_asyncio`. */
const OTHER_PLUGIN = /(^|\.)(pytest(?!_bdd)|xdist|anyio)|fixtures?$/

/** Loads the plugins of pytest. Once one is loaded, every test sees its steps. */
export class Plugins {
  /** They are in the order in which they were loaded. */
  readonly files = new Set<string>()

  constructor(private readonly glue: GlueReader) {}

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
