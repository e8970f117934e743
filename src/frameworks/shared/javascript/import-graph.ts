import type { Resolver } from '../../../evaluate/host.js'
import { isScript } from '../../../languages/javascript/index.js'
import { ScriptResolver } from '../../../languages/javascript/resolver.js'
import { getOrAdd } from '../../../util/collections.js'
import type { Scripts, Sign } from './signs.js'
import { parseFile, shows } from './signs.js'
import { findIn, programOf, specifierIn } from './syntax-tree.js'

/** Follows imports through the project's own files and packages, without evaluating any. */
export class ImportGraph {
  private readonly resolver: Resolver
  private readonly imports = new Map<string, string[]>()

  constructor(private readonly scripts: Scripts) {
    this.resolver = new ScriptResolver(scripts.workspace, { isRunner: () => false })
  }

  /** Gives the files and all that they import, nearest first. */
  closureOf(files: readonly string[]): string[] {
    const reached = new Set(files)
    for (const file of reached) for (const next of this.importsOf(file)) reached.add(next)
    return [...reached]
  }

  /** Says whether a file, or any that it imports, shows a sign. */
  reaches(file: string, sign: Sign): boolean {
    return this.closureOf([file]).some((reached) => shows(this.scripts, reached, sign))
  }

  private importsOf(file: string): string[] {
    return getOrAdd(this.imports, file, () => {
      const source = isScript(file) ? parseFile(this.scripts, file) : undefined
      const specifiers = new Set<string | undefined>()
      findIn(source && programOf(source), (node) => void specifiers.add(specifierIn(node)))

      return [...specifiers].flatMap((specifier) => {
        const found = specifier === undefined ? undefined : this.resolver.resolve(specifier, file)
        return found && 'file' in found && !found.file.includes('node_modules/') ? [found.file] : []
      })
    })
  }
}
