import { posix } from 'node:path'
import { namedArgument } from '../../../evaluate/arguments.js'
import { stringsIn, toData } from '../../../evaluate/data.js'
import type { LockedGem } from '../../../manifests/gemfile.js'
import { parseGemLock } from '../../../manifests/gemfile.js'
import type { Sources } from '../../../syntax/sources.js'
import { once } from '../../../util/collections.js'
import { nearestWith } from '../detection.js'
import { runScript, withRuby } from './scripts.js'

const GEMFILE = /^(Gemfile|gems\.rb|.*\.gemspec)$/
const LOCK_FILES = ['Gemfile.lock', 'gems.locked']
const DECLARES = /^(gem|add_(development_|runtime_)?dependency)$/
const REQUIREMENT = /^\s*(~>|[<>!]?=|[<>])?\s*(\d+)((?:\.\w+)*)\s*$/

/** The major versions that a gem may have, both included. */
export interface Majors {
  lowest: number
  highest: number
}

interface Declaration {
  name: string
  requirements: string[]
  /** `Bundler.require` loads it. */
  isRequired: boolean
}

function readDeclarations(sources: Sources, path: string): Declaration[] {
  const found: Declaration[] = []
  withRuby(path, sources.workspace.textOf(path), (file) =>
    runScript(file, sources, (call, evaluator) => {
      if (!DECLARES.test(call.name)) return undefined

      const [name, ...requirements] = call.args.flatMap((value) => stringsIn(toData(value, evaluator)))
      const isRequired = call.name === 'gem' && (namedArgument(call, 'require', evaluator) ?? true) !== false
      if (name) found.push({ name, requirements, isRequired })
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

/** What the nearest Gemfile, its lock file and the gemspecs beside it say of a project's gems. */
export class Gems {
  /** The folder of those files. */
  readonly directory: string

  readonly locked = once((): Map<string, LockedGem> => {
    const { workspace } = this.sources
    const folders = workspace.ancestors(this.directory).filter((folder) => !folder.startsWith('..'))
    const paths = folders.flatMap((folder) => LOCK_FILES.map((name) => posix.join(folder, name)))
    const own = paths.slice(0, LOCK_FILES.length)

    // A folder with only a gemspec may be one gem of several that share a bundle.
    const hasGemfile = workspace.isFile(posix.join(this.directory, 'Gemfile'))
    const file = (hasGemfile ? own : paths).find((path) => workspace.isFile(path))
    return parseGemLock(file ? workspace.textOf(file) : '')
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
