import { posix } from 'node:path'
import { namedArgument } from '../../../evaluate/arguments.js'
import { NOT_KNOWN, stringsIn, toData } from '../../../evaluate/data.js'
import { workspacePath } from '../../../evaluate/paths.js'
import type { LockedGem } from '../../../manifests/gemfile.js'
import { parseGemLock } from '../../../manifests/gemfile.js'
import { type Constraint, satisfies } from '../../../manifests/version-spans.js'
import type { Sources } from '../../../syntax/sources.js'
import { once } from '../../../util/collections.js'
import { toPosix } from '../../../workspace/glob.js'
import { nearestWith } from '../detection.js'
import { runScript, withRuby } from './scripts.js'

const GEMFILE = /^(Gemfile|gems\.rb|.*\.gemspec)$/
const LOCK_FILES = ['Gemfile.lock', 'gems.locked']
const DECLARES = /^(gem|add_(development_|runtime_)?dependency)$/
const SOURCE_OPTIONS = ['git', 'github', 'gitlab', 'bitbucket', 'path']
const REQUIREMENT = /^\s*(~>|[<>!]?=|[<>])?\s*(\d+)((?:\.\w+)*)\s*$/
const PIP_OPERATORS: Record<string, string> = { '~>': '~=', '=': '==' }

/** The major versions that a gem may have, both included. */
export interface Majors {
  lowest: number
  highest: number
}

interface Declaration {
  name: string
  requirements: string[]
  /** `Bundler.require` loads these. It is absent where that goes by the gem's name. */
  requires?: string[]
  /** It comes from a repository or a folder, and so is not the released gem of its name. */
  isUnreleased: boolean
}

function readDeclarations(sources: Sources, path: string): Declaration[] {
  const found: Declaration[] = []
  withRuby(path, sources.workspace.textOf(path), (file) =>
    runScript(file, sources, (call, evaluator) => {
      if (!DECLARES.test(call.name)) return undefined

      const [name, ...requirements] = call.args.flatMap((value) => stringsIn(toData(value, evaluator)))
      const required = call.name === 'gem' && toData(namedArgument(call, 'require', evaluator) ?? true, evaluator)
      const requires = required === true || required === NOT_KNOWN ? undefined : stringsIn(required)
      const isUnreleased = SOURCE_OPTIONS.some((option) => namedArgument(call, option, evaluator) !== undefined)
      if (name) found.push({ name, requirements, requires, isUnreleased })
      return { value: undefined }
    }),
  )
  return found
}

function toMajors(requirement: string): Majors {
  const [, operator = '=', digits, rest = ''] = REQUIREMENT.exec(requirement) ?? []
  const major = Number(digits)
  if (digits === undefined || operator === '!=') return { lowest: 0, highest: Infinity }
  if (operator.startsWith('>')) return { lowest: major, highest: Infinity }
  if (!operator.startsWith('<')) return { lowest: major, highest: major }

  const isBelowMajor = operator === '<' && !/[1-9]/.test(rest)
  return { lowest: 0, highest: isBelowMajor ? major - 1 : major }
}

/** A requirement that cannot be understood rules nothing out. */
function toConstraints(requirement: string): Constraint[] {
  const [, operator = '=', major, rest = ''] = REQUIREMENT.exec(requirement) ?? []
  return major === undefined ? [] : [{ operator: PIP_OPERATORS[operator] ?? operator, version: major + rest }]
}

/** What the nearest Gemfile, its lock file and the gemspecs beside it say of a project's gems. */
export class Gems {
  /** The folder of those files. */
  readonly directory: string

  readonly lockFile = once((): string | undefined => {
    const { workspace } = this.sources

    // A job that tests several bundles names one in the environment.
    const named = workspace.machine?.env.BUNDLE_GEMFILE
    const chosen = named && workspacePath(workspace, `${toPosix(named)}.lock`)
    if (chosen && workspace.isFile(chosen)) return chosen

    const folders = workspace.ancestors(this.directory).filter((folder) => !folder.startsWith('..'))
    const paths = folders.flatMap((folder) => LOCK_FILES.map((name) => posix.join(folder, name)))
    const own = paths.slice(0, LOCK_FILES.length)

    // A folder with only a gemspec may be one gem of several that share a bundle.
    const hasGemfile = workspace.isFile(posix.join(this.directory, 'Gemfile'))
    return (hasGemfile ? own : paths).find((path) => workspace.isFile(path))
  })

  readonly locked = once((): Map<string, LockedGem> => {
    const file = this.lockFile()
    return parseGemLock(file ? this.sources.workspace.textOf(file) : '')
  })

  readonly declared = once((): Declaration[] =>
    this.sources.workspace
      .entries(this.directory)
      .filter(({ name }) => GEMFILE.test(name))
      .flatMap(({ name }) => readDeclarations(this.sources, posix.join(this.directory, name))),
  )

  constructor(
    private readonly sources: Sources,
    from: string,
  ) {
    const { workspace } = sources
    this.directory = nearestWith(workspace, from, new RegExp(`${GEMFILE.source}|^Gemfile\\.lock$`))
  }

  has(gem: string): boolean {
    return this.locked().has(gem) || this.declared().some(({ name }) => name === gem)
  }

  /** Tells whether the project may run with a released version of a gem. */
  allows(gem: string, version: string): boolean {
    const locked = this.locked().get(gem)

    // In a lock file, a version may be followed by a platform.
    if (locked) return locked.source.kind === 'GEM' && locked.version.split('-')[0] === version
    return this.declared()
      .filter(({ name }) => name === gem)
      .every(
        ({ requirements, isUnreleased }) => !isUnreleased && satisfies(version, requirements.flatMap(toConstraints)),
      )
  }

  /** It goes by the lock file, or else by the declarations. Where they say nothing, any version is possible. */
  majorsOf(gem: string): Majors {
    const locked = this.locked().get(gem)
    if (locked) return toMajors(locked.version)

    // A gem that is declared several times has one declaration for each of several conditions.
    const choices = this.declared()
      .filter(({ name }) => name === gem)
      .map(({ requirements }) => requirements.map(toMajors))
    if (choices.length === 0) return { lowest: 0, highest: Infinity }

    return {
      lowest: Math.min(...choices.map((all) => Math.max(0, ...all.map(({ lowest }) => lowest)))),
      highest: Math.max(...choices.map((all) => Math.min(...all.map(({ highest }) => highest)))),
    }
  }
}
