import { expandKeys } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { splitWords } from '../shared/javascript/npm-scripts.js'

/** What RSpec is told by its command line or by `.rspec`. */
export interface RspecFlags {
  requires: string[]
  loadPath: string[]
  tags: string[]
  /** It holds the default path, where that is given. */
  folders: string[]
  paths: string[]
}

const LISTS = expandKeys<keyof RspecFlags>({
  '-r --require': 'requires',
  '-I': 'loadPath',
  '-t --tag': 'tags',
  '--default-path': 'folders',
})
const OTHER_FLAG_WITH_VALUE = /^(-[foePO]|--(format|out|order|seed|example|pattern|exclude-pattern|options))$/

export function parseRspecFlags(words: string[]): RspecFlags {
  const flags: RspecFlags = { requires: [], loadPath: [], tags: [], folders: [], paths: [] }
  const pending = words.flatMap(
    (word) => (/^(--[\w-]+)=(.*)$/.exec(word) ?? /^(-[rIt])(.+)$/.exec(word))?.slice(1) ?? word,
  )

  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const name = LISTS.get(word)
    if (name) flags[name].push(pending.shift() ?? '')
    else if (OTHER_FLAG_WITH_VALUE.test(word)) pending.shift()
    else if (!/^-|\$/.test(word)) flags.paths.push(word)
  }
  return flags
}

export function readRspecOptions(workspace: Workspace, file: string): RspecFlags {
  const lines = workspace.textOf(file).split('\n')
  return parseRspecFlags(lines.filter((line) => !/^\s*#/.test(line)).flatMap(splitWords))
}

/** Lists the tags that all of some runs leave out. */
export function listExcludedTags(runs: RspecFlags[]): string[] {
  const [first = [], ...others] = runs.map(({ tags }) =>
    tags.flatMap((tag) => /^~@?([\w-]+)(:true)?$/.exec(tag)?.[1] ?? []),
  )
  return first.filter((tag) => others.every((tags) => tags.includes(tag)))
}
