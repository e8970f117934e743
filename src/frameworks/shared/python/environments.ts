import { dirname, posix } from 'node:path'
import { python } from '../../../languages/python/index.js'
import {
  type Distribution,
  listDistributions,
  listSitePackages,
  listVirtualEnvironments,
} from '../../../manifests/python-locks.js'
import { normalizeName, parseRequirement } from '../../../manifests/python-requirements.js'
import { field } from '../../../syntax/lowering.js'
import { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { once, unique } from '../../../util/collections.js'
import { reachSource } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'

/** Setuptools writes a module of this name for an editable install that a plain path cannot serve. */
const EDITABLE_FINDER = /^__editable__.*_finder\.py$/

/** Gives the text of a string literal. Only a Windows path has escapes in it. */
function unquote(literal = ''): string {
  return literal.slice(1, -1).replaceAll('\\\\', '\\')
}

/** The `site-packages` folder of one environment. */
export class SitePackages {
  private readonly workspace: Workspace

  readonly distributions = once((): Distribution[] => listDistributions(this.workspace, this.folder))

  /** Each line of a `.pth` file that is no code adds a folder to the module path, as an editable install does. */
  private readonly addedFolders = once((): string[] =>
    this.listFiles(/\.pth$/)
      .flatMap((file) => this.workspace.textOf(file).split('\n'))
      .filter((line) => !/^(#|import\s|\s*$)/.test(line))
      .flatMap((line) => reachSource(this.workspace, line.trim(), this.folder) ?? []),
  )

  constructor(
    private readonly sources: Sources,
    readonly folder: string,
  ) {
    this.workspace = sources.workspace
  }

  /** Lists the folders in which a top-level name is a module or a package. */
  listRoots(name: string): string[] {
    const hasName = (root: string): boolean =>
      this.workspace.kindOf(posix.join(root, name)) === 'directory' ||
      this.workspace.isFile(posix.join(root, `${name}.py`))
    return [this.folder, ...this.addedFolders(), ...this.listMappedRoots(name)].filter(hasName)
  }

  /** Most distributions have the name of their top-level package. */
  findNamesake(name: string): Distribution | undefined {
    return this.distributions().find((distribution) => distribution.name === normalizeName(name))
  }

  /** Finds the distribution that has installed a file. An editable one lists none of its source. */
  ownerOf(file: string): Distribution | undefined {
    const path = file.startsWith(`${this.folder}/`) ? file.slice(this.folder.length + 1) : undefined
    if (path === undefined) return undefined

    const records = ({ folder }: Distribution): boolean =>
      `\n${this.workspace.textOf(`${folder}/RECORD`)}`.includes(`\n${path},`)
    const namesake = this.findNamesake(path.replace(/(\/.*|\.py)$/, ''))
    return namesake && records(namesake) ? namesake : (this.distributions().find(records) ?? namesake)
  }

  /** Tells whether a distribution needs another, apart from what only its extras need. */
  requires({ folder }: Distribution, name: string): boolean {
    const [header = ''] = this.workspace.textOf(`${folder}/METADATA`).split('\n\n', 1)
    return header
      .split('\n')
      .filter((line) => line.startsWith('Requires-Dist:') && !/\bextra\s*==/.test(line))
      .some((line) => parseRequirement(line.slice('Requires-Dist:'.length))?.name === normalizeName(name))
  }

  private listFiles(name: RegExp): string[] {
    return this.workspace
      .entries(this.folder)
      .flatMap((entry) => (name.test(entry.name) ? `${this.folder}/${entry.name}` : []))
  }

  /** A finder maps each top-level name to its source. */
  private listMappedRoots(name: string): string[] {
    const finders = this.listFiles(EDITABLE_FINDER).filter((file) => this.workspace.textOf(file).includes(`'${name}'`))
    return finders.flatMap((path) => {
      const file = this.sources.get(path, [python])
      const pairs = file instanceof SourceFile ? file.root.descendantsOfType('pair') : []
      const target = field(
        pairs.find((pair) => unquote(field(pair, 'key')?.text) === name),
        'value',
      )
      return (target?.type === 'string' && reachSource(this.workspace, dirname(unquote(target.text)))) || []
    })
  }
}

/**
 * Lists the environments that the code in some folders may run in, in groups. One of a later group is only a
 * fallback: a virtual environment hides conda's, and both hide the Python that a CI job has set up.
 */
export function listEnvironments(sources: Sources, folders: string[]): SitePackages[][] {
  const { workspace } = sources
  const { VIRTUAL_ENV, UV_PROJECT_ENVIRONMENT, CONDA_PREFIX, pythonLocation } = workspace.machine?.env ?? {}
  const ofProject = folders.flatMap((folder) => listVirtualEnvironments(workspace, folder))

  return [[...ofProject, VIRTUAL_ENV, UV_PROJECT_ENVIRONMENT], [CONDA_PREFIX], [pythonLocation]].map((prefixes) => {
    const sites = prefixes.flatMap((prefix) => (prefix ? listSitePackages(workspace, prefix) : []))
    return unique(sites).map((site) => new SitePackages(sources, site))
  })
}
