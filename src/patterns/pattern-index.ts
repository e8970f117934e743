import { getOrAdd, once } from '../util/collections.js'
import { similarity } from '../util/text.js'
import type { Compiled } from './compiled.js'
import { matches } from './watchdog.js'
import { hashOf, type Needs, needsOf, wordHashesOf, wordsOf } from './words.js'

/** How many patterns a search for the nearest one looks at, so that its cost does not grow with the suite. */
const NEAREST_BUDGET = 300
const NEAREST_FINALISTS = 12
/** More words than this would tell no further patterns apart. */
const MAX_DEPTH = 24

interface Entry<T> extends Needs {
  item: T
  compiled: Compiled
  /** The hashes of its words and fragments. */
  hashes?: number[]
  order: number
}

/** The patterns that need exactly the words on the way here, in that order. */
interface Branch<T> {
  entries?: Entry<T>[]
  next?: Map<number, Branch<T>>
  /** The last search that came by. */
  visit: number
  /** In that search, the first word that comes after it. */
  from: number
}

const needsCache = new WeakMap<Compiled, Needs>()

/** Finds the patterns that match a text without trying them all: they are filed in a tree, by the words that they need. */
export class PatternIndex<T> {
  private readonly entries: Entry<T>[]
  private readonly root: Branch<T> = { entries: undefined, next: undefined, visit: 0, from: 0 }
  private searches = 0

  private readonly byEveryWord = once(() => {
    const postings = new Map<string, Entry<T>[]>()
    for (const entry of this.entries) {
      for (const word of new Set([...entry.words, ...entry.fragments])) getOrAdd(postings, word, () => []).push(entry)
    }
    return postings
  })

  constructor(items: readonly T[], compiledOf: (item: T) => Compiled) {
    this.entries = items.map((item, order) => {
      const compiled = compiledOf(item)
      const needs = getOrAdd(needsCache, compiled, () => needsOf(compiled))
      return { words: needs.words, fragments: needs.fragments, hashes: undefined, item, compiled, order }
    })
    for (const entry of this.entries) {
      let branch = this.root
      for (const word of entry.words.slice(0, MAX_DEPTH)) {
        branch.next ??= new Map()
        branch = getOrAdd(branch.next, hashOf(word), () => ({ entries: undefined, next: undefined, visit: 0, from: 0 }))
      }
      branch.entries ??= []
      branch.entries.push(entry)
    }
  }

  hasWord(word: string): boolean {
    return wordsOf(word).every((each) => this.byEveryWord().has(each))
  }

  /** The patterns that have a chance. A word's first place leaves the most text for the rest, so each branch is tried once. */
  private candidates(text: string): Entry<T>[] {
    const words = wordHashesOf(text)
    const visit = ++this.searches
    const found: Entry<T>[] = []
    const pending = [this.root]
    let joined: string | undefined
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { entries, next } = top
      if (entries) {
        for (const entry of entries) {
          if (entry.fragments.length > 0) joined ??= wordsOf(text).join(' ')
          if (entry.fragments.length === 0 || entry.fragments.every((piece) => joined?.includes(piece)))
            found.push(entry)
        }
      }
      for (let at = top.from; next && at < words.length; at++) {
        const branch = next.get(words[at] as number)
        if (!branch || branch.visit === visit) continue
        branch.visit = visit
        branch.from = at + 1
        pending.push(branch)
      }
    }
    return found.length > 1 ? found.sort((a, b) => a.order - b.order) : found
  }

  /** In the order in which the items were given. */
  matching(text: string): T[] {
    const found: T[] = []
    for (const { compiled, item } of this.candidates(text)) if (matches(compiled, text)) found.push(item)
    return found
  }

  /** The patterns whose wording is closest to a text, best first, with a score from 0 to 1. */
  nearest(text: string, wordingOf: (item: T) => string): { item: T; score: number }[] {
    const words = new Set(wordsOf(text))
    const postings = [...words].map((word) => this.byEveryWord().get(word) ?? []).sort((a, b) => a.length - b.length)
    const pool = new Set(this.entries.length <= NEAREST_FINALISTS ? this.entries : [])
    let budget = NEAREST_BUDGET
    for (const entries of postings)
      for (let at = 0; at < entries.length && budget > 0; at++, budget--) pool.add(entries[at] as Entry<T>)
    // Those that would match but for a few words too many are the likeliest, however common their words are.
    for (const entry of this.candidates(text).slice(0, NEAREST_FINALISTS)) pool.add(entry)

    const hashes = new Set(wordHashesOf(text))
    const finalists: { item: T; overlap: number }[] = []
    for (const entry of pool) {
      const { item } = entry
      entry.hashes ??= [...entry.words, ...entry.fragments].map(hashOf)
      let overlap = -entry.hashes.length / 4
      for (const hash of entry.hashes) if (hashes.has(hash)) overlap++
      if (finalists.length === NEAREST_FINALISTS && overlap <= (finalists.at(-1)?.overlap ?? 0)) continue
      finalists.splice(finalists.findLastIndex((other) => other.overlap >= overlap) + 1, 0, { item, overlap })
      finalists.length = Math.min(finalists.length, NEAREST_FINALISTS)
    }
    const wording = text.replace(/"[^"]*"|(?<!\w)'[^']*'(?!\w)|-?\d+(\.\d+)?/g, '_')
    return finalists
      .map(({ item }) => {
        const own = wordingOf(item)
        return { item, score: Math.max(similarity(wording, own), wording === text ? 0 : similarity(text, own)) }
      })
      .sort((a, b) => b.score - a.score)
  }
}
