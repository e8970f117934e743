/** A gem that Bundler has resolved. */
export interface LockedGem {
  version: string
  /** The names of the gems that it needs. */
  dependencies: string[]
}

/** The lock file indents the gems that it resolved by four spaces, and their own requirements by six. */
const ENTRY = /^( {4}| {6})([^\s!]+)(?: \((.*)\))?/

/** Reads a Gemfile.lock, which has one entry a line. */
export function parseGemLock(text: string): Map<string, LockedGem> {
  const gems = new Map<string, LockedGem>()
  let current: LockedGem | undefined

  for (const line of text.split('\n')) {
    const [, indent, name, version = ''] = ENTRY.exec(line) ?? []
    if (name === undefined) continue

    if (indent === ' '.repeat(4)) {
      current = { version, dependencies: [] }
      gems.set(name, current)
    } else current?.dependencies.push(name)
  }
  return gems
}
