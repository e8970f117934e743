/** A gem that Bundler has resolved. */
export interface LockedGem {
  version: string
  /** The names of the gems that it needs. */
  dependencies: string[]
  source: GemSource
}

/** Where some gems come from. */
export interface GemSource {
  /** It is `GEM` for a server, `GIT` or `PATH`. */
  kind: string
  /** An address, or a folder from that of the lock file. */
  remote?: string
  revision?: string
}

/** The lock file indents the gems that it resolved by four spaces, and their own requirements by six. */
const ENTRY = /^( {4}| {6})([^\s!]+)(?: \((.*)\))?/

const SETTING = /^ {2}(remote|revision): (.*\S)/

/** Reads a Gemfile.lock, which has one entry a line. */
export function parseGemLock(text: string): Map<string, LockedGem> {
  const gems = new Map<string, LockedGem>()
  let current: LockedGem | undefined
  let source: GemSource = { kind: 'GEM' }

  for (const line of text.split('\n')) {
    if (/^\S/.test(line)) source = { kind: line.trim() }
    const [, key, value] = SETTING.exec(line) ?? []
    if (key === 'remote' || key === 'revision') source[key] = value

    const [, indent, name, version = ''] = ENTRY.exec(line) ?? []
    if (name === undefined) continue

    if (indent === ' '.repeat(4)) {
      current = { version, dependencies: [], source }
      gems.set(name, current)
    } else current?.dependencies.push(name)
  }
  return gems
}
