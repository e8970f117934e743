import { posix } from 'node:path'
import type { Resolution } from '../../../evaluate/host.js'
import { workspacePath } from '../../../evaluate/paths.js'
import { isInstalled } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { isUnder } from '../detection.js'
import { type InstalledGem, InstalledGems } from './installed-gems.js'
import { mayHoldSteps, type RubyRunner } from './step-gems.js'

/** Such a path is not looked up on the load path. */
const FILE_PATH = /^[./]/

/** These searches only pick the files of a gem that are worth parsing, so they err on the side of yes. */

/** It finds a call of one of the runners' own methods. */
const CALLS_RUNNER = /^[^#\n]*\b(Given|When|Then|And|But|ParameterType|step|steps_for|placeholder)[ (]/m

/** It finds a call with a pattern and a block, which may be a keyword of another language or the gem's own wrapper. */
const HAS_PATTERN = /^[ \t]*[\p{L}_][\p{L}_.:]*[ (]+(\/|%r|["'][^"'\n]* ).*(\bdo\b|\{)/mu

/** It takes the path of a require. The path is absent where it is not one plain string. */
const REQUIRE =
  /^[^#\n]*?\b(?:require(_relative)?|(?<![.\w])load)\b[ (]+(?:['"]([^'"#\n]+)['"][ )]*(?:$|#|if|unless))?/gm

/** Decides which files of the installed gems are read: those that may define steps, and what those require. */
export class GemFiles {
  private readonly installed: InstalledGems
  /** The gems that the glue has required. */
  private readonly inUse = new Set<InstalledGem>()

  constructor(
    private readonly workspace: Workspace,
    private readonly runner: RubyRunner,
  ) {
    this.installed = new InstalledGems(workspace, runner.gems)
  }

  /** It gives nothing where the path may be one of the project's own. */
  resolve(path: string, fromFile: string): Resolution | undefined {
    const gem = isInstalled(this.workspace, fromFile) ? this.gemOf(fromFile) : undefined
    const own = gem && this.findOwnFile(gem, path, fromFile)
    if (gem && own) {
      // A file with steps may take the parts of its patterns from any file that it requires.
      const isWanted = this.mayDefineSteps(fromFile) || this.leadsToSteps(gem, own)
      return isWanted ? { file: own } : { external: path }
    }

    if (FILE_PATH.test(path)) return undefined
    if (!mayHoldSteps(path, this.runner)) return gem && { external: path }

    const other = this.installed.findByPath(path)
    const file = other && this.installed.findFile(other, path)
    if (!other || !file) return undefined

    this.inUse.add(other)
    return { file }
  }

  /** Lists what `Bundler.require` loads of a gem by its name. It passes over a gem that has no such file. */
  listMainFiles(name: string): string[] {
    const gem = mayHoldSteps(name, this.runner) ? this.installed.findByName(name) : undefined
    if (!gem) return [name]
    return [name, name.replaceAll('-', '/')].filter((path) => this.installed.findFile(gem, path)).slice(0, 1)
  }

  /** Lists the files with steps that a file of a gem may mean by a computed path. */
  listStepFilesBeside(file: string): string[] {
    const gem = this.gemOf(file)
    if (!gem) return []

    const folder = gem.sharesFolder ? posix.join(gem.lib, gem.name) : gem.lib
    return this.workspace.find([folder], '*.rb').filter((each) => CALLS_RUNNER.test(this.workspace.textOf(each)))
  }

  private gemOf(file: string): InstalledGem | undefined {
    const hasFile = (gem: InstalledGem): boolean =>
      gem.sharesFolder
        ? this.installed.findFile(gem, file.slice(gem.lib.length + 1, -'.rb'.length)) === file
        : isUnder(posix.dirname(gem.lib), file)
    return [...this.inUse].find(hasFile)
  }

  private findOwnFile(gem: InstalledGem, path: string, fromFile: string): string | undefined {
    if (!FILE_PATH.test(path)) return this.installed.findFile(gem, path)

    // The lowering puts `./` before the argument of `require_relative`, even before an absolute path.
    const written = path.replace(/^\.\/(?=\/)/, '').replace(/(\.rb)?$/, '.rb')
    const file = workspacePath(this.workspace, written, posix.dirname(fromFile))
    return this.workspace.isFile(file) ? file : undefined
  }

  /** A file that cannot be read may hold anything. */
  private mayDefineSteps(file: string): boolean {
    const text = this.workspace.read(file)
    return text instanceof Error || CALLS_RUNNER.test(text) || HAS_PATTERN.test(text)
  }

  private leadsToSteps(gem: InstalledGem, start: string): boolean {
    const reached = new Set([start])
    for (const file of reached) {
      if (this.mayDefineSteps(file)) return true

      for (const [, relative, path] of this.workspace.textOf(file).matchAll(REQUIRE)) {
        if (path === undefined) return true
        const next = this.findOwnFile(gem, relative ? `./${path}` : path, file)
        if (next) reached.add(next)
        else if (mayHoldSteps(path, this.runner)) return true
      }
    }
    return false
  }
}
