import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../../evaluate/data.js'
import { php } from '../../../languages/php/index.js'
import {
  type ComposerPackage,
  fitsConstraint,
  listInstalledPackages,
  listLockedPackages,
} from '../../../manifests/composer.js'
import { SourceFile } from '../../../syntax/source-file.js'
import { type Node, partsOf } from '../../../syntax/tree-sitter.js'
import { once } from '../../../util/collections.js'
import { openLibraries } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { isUnder } from '../detection.js'

/** Gives the text of a string in single quotes. */
export function unquote({ text }: Node): string {
  return text.slice(1, -1).replace(/\\([\\'])/g, '$1')
}

/**
 * Finds classes as the autoloader of one composer.json does, by the maps that `composer install` has written.
 * See `findFile` in the `vendor/composer/ClassLoader.php` that it writes too.
 */
export class Autoloader {
  private readonly manifest = once(() => this.workspace.json(posix.join(this.directory, 'composer.json')) ?? {})

  private readonly vendor = once((): string | undefined => {
    const [configured = 'vendor'] = stringsIn(recordOf(this.manifest().config)['vendor-dir'])
    const written = this.workspace.machine?.env.COMPOSER_VENDOR_DIR || configured
    return openLibraries(this.workspace, written, this.directory)[0]
  })

  readonly packages = once((): ComposerPackage[] => {
    const vendor = this.vendor()
    return vendor === undefined ? [] : listInstalledPackages(this.workspace, vendor)
  })

  private readonly locked = once(() => listLockedPackages(this.workspace, posix.join(this.directory, 'composer.lock')))
  private readonly psr4 = once(() => this.readMap('psr4').sort(([a], [b]) => b.length - a.length))
  private readonly psr0 = once(() => this.readMap('namespaces'))

  constructor(
    private readonly workspace: Workspace,
    /** The folder of the composer.json. */
    private readonly directory: string,
  ) {}

  /** It gives nothing for a class whose package is installed in another version than the project asks for. */
  findFile(className: string): string | undefined {
    const file = this.listCandidates(className).find((path) => this.workspace.isFile(path))
    if (file === undefined) return undefined

    const owner = this.packages().findLast(({ folder }) => folder !== undefined && isUnder(folder, file))
    if (owner && !this.isAsPinned(owner)) return undefined

    // An installer may have put the package outside the vendor folder, in one that git ignores.
    if (owner?.folder) openLibraries(this.workspace, owner.folder)
    else if (this.workspace.isIgnored(file)) openLibraries(this.workspace, posix.dirname(file))
    return file
  }

  /**
   * Tells whether a package is certainly in none of some old versions, by the lock file or else by its constraint.
   * It gives nothing if the project does not name the package.
   */
  isNewerThan(name: string, oldVersions: string[]): boolean | undefined {
    const { require: needed, 'require-dev': forTests } = this.manifest()
    const locked = this.locked().find((each) => each.name === name)?.version
    const [constraint] = stringsIn(
      locked?.replace(/^(v?\d+\.\d+)\.\d+$/, '$1.*') ?? { ...recordOf(needed), ...recordOf(forTests) }[name],
    )
    return constraint === undefined ? undefined : !oldVersions.some((version) => fitsConstraint(version, constraint))
  }

  /** Lists the files in which the project's own PSR-4 settings look for a class. A fallback folder claims no class. */
  listOwnPlaces(className: string): string[] {
    const { autoload, 'autoload-dev': forTests } = this.manifest()
    return [autoload, forTests]
      .flatMap((settings) => Object.entries(recordOf(recordOf(settings)['psr-4'])))
      .filter(([prefix]) => prefix !== '' && className.startsWith(prefix))
      .flatMap(([prefix, folders]) => {
        const rest = `${className.slice(prefix.length).replaceAll('\\', '/')}.php`
        return stringsIn(folders).map((folder) => posix.join(this.directory, folder, rest))
      })
  }

  private isAsPinned({ name, version, reference }: ComposerPackage): boolean {
    const { require: needed, 'require-dev': forTests } = this.manifest()
    const [constraint] = stringsIn({ ...recordOf(needed), ...recordOf(forTests) }[name])
    if (constraint !== undefined && !fitsConstraint(version, constraint)) return false

    const isSame = (locked: ComposerPackage): boolean =>
      locked.name === name && locked.version === version && locked.reference === reference
    return this.locked().length === 0 || this.locked().some(isSame)
  }

  private listCandidates(className: string): string[] {
    const toPath = (name: string): string => `${name.replaceAll('\\', '/')}.php`
    const fitting = (map: [string, string[]][]): [string, string[]][] =>
      map.filter(([prefix]) => className.startsWith(prefix))

    // PSR-0 also takes an underscore in the last part of a name for a folder.
    const oldPath = toPath(className.replace(/_(?!.*\\)/g, '/'))
    return [
      ...this.readMap('classmap', className).flatMap(([, files]) => files),
      ...fitting(this.psr4()).flatMap(([prefix, folders]) =>
        folders.map((folder) => posix.join(folder, toPath(className.slice(prefix.length)))),
      ),
      ...fitting(this.psr0()).flatMap(([, folders]) => folders.map((folder) => posix.join(folder, oldPath))),
    ]
  }

  /** A class map can be megabytes long. It has one entry a line, so with a key only the line of that is parsed. */
  private readMap(name: string, key?: string): [string, string[]][] {
    const vendor = this.vendor()
    if (vendor === undefined) return []

    const path = `${vendor}/composer/autoload_${name}.php`
    let text = this.workspace.textOf(path)
    if (key !== undefined) {
      const start = text.indexOf(`'${key.replaceAll('\\', '\\\\')}' =>`)
      text = start < 0 ? '' : `<?php return [${text.slice(start, text.indexOf('\n', start))}];`
    }
    if (text === '') return []

    const file = new SourceFile(path, text, php, 'php')
    try {
      return file.root.descendantsOfType('array_element_initializer').flatMap((entry): [string, string[]][] => {
        const [prefix, places] = partsOf(entry)
        return prefix && places ? [[unquote(prefix), this.listPaths(places, vendor)]] : []
      })
    } finally {
      file.dispose()
    }
  }

  /** Each path is written as `$vendorDir . '/acme/steps'`, or starts from `$baseDir`. */
  private listPaths(places: Node, vendor: string): string[] {
    return places.descendantsOfType('binary_expression').flatMap((sum) => {
      const [base, rest] = partsOf(sum)
      if (base?.type !== 'variable_name' || rest?.type !== 'string') return []
      return posix.join(base.text === '$vendorDir' ? vendor : this.directory, unquote(rest))
    })
  }
}

/** Gives the autoloader of each composer.json from a folder upwards, nearest first. */
export function listAutoloaders(workspace: Workspace, root: string): Autoloader[] {
  return workspace
    .ancestors(root)
    .filter((folder) => workspace.isFile(posix.join(folder, 'composer.json')))
    .map((folder) => new Autoloader(workspace, folder))
}
