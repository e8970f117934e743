import { getOrAdd, once, unique } from '../util/collections.js'
import { similarity } from '../util/text.js'
import type { Compiled } from './compiled.js'
import { matches } from './watchdog.js'
import { withoutValues } from './wording.js'
import { hashOf, type Needs, needsOf, wordHashesOf, wordsOf } from './words.js'

/** A search for the nearest pattern looks at this many, so that its cost does not grow with the suite. */
const NEAREST_BUDGET = 300
/** This many of them are then compared with the text letter by letter. */
const NEAREST_FINALISTS = 12
/** A word that a pattern shares with the text counts 1, and each of its words costs this much, so short ones win. */
const COST_PER_WORD = 0.25
/** More words than this would tell no further patterns apart. */
const MAX_DEPTH = 24

interface Entry<T> extends Needs {
  item: T
  compiled: Compiled
  /** These are the hashes of its words and fragments. */
  hashes?: number[]
  order: number
}

/** The patterns that need exactly the words on the way here, in that order. */
interface Branch<T> {
  entries?: Entry<T>[]
  next?: Map<number, Branch<T>>
  /** It numbers the last search that came by. */
  visit: number
  /** In that search, the text goes on at the word with this index. */
  from: number
}

/** Every field is set from the start, so that all branches have one shape for the engine. */
function createBranch<T>(): Branch<T> {
  return { entries: undefined, next: undefined, visit: 0, from: 0 }
}

/** Several indexes may hold one pattern. An entry here goes when its pattern does. */
const needsCache = new WeakMap<Compiled, Needs>()

/** Finds the patterns that match a text without trying them all: they are filed in a tree, by the words that they need. */
export class PatternIndex<T> {
  private readonly entries: Entry<T>[]
  private readonly root: Branch<T> = createBranch()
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
    for (const entry of this.entries) this.insert(entry)
  }

  private insert(entry: Entry<T>): void {
    let branch = this.root
    for (const word of entry.words.slice(0, MAX_DEPTH)) {
      branch.next ??= new Map()
      branch = getOrAdd(branch.next, hashOf(word), createBranch<T>)
    }

    branch.entries ??= []
    branch.entries.push(entry)
  }

  hasWord(word: string): boolean {
    return wordsOf(word).every((part) => this.byEveryWord().has(part))
  }

  /**
   * Finds the patterns that have a chance. The first place of a word leaves the most text for the rest, so each branch
   * is tried once. This runs for every step, so it allocates little.
   */
  private findCandidates(text: string): Entry<T>[] {
    const words = wordHashesOf(text)
    const visit = ++this.searches
    const found: Entry<T>[] = []
    const pending = [this.root]

    let folded: string | undefined
    const hasFragment = (fragment: string): boolean => {
      folded ??= wordsOf(text).join(' ')
      return folded.includes(fragment)
    }

    for (let top = pending.pop(); top; top = pending.pop()) {
      const { entries, next } = top
      if (entries) for (const entry of entries) if (entry.fragments.every(hasFragment)) found.push(entry)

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

  /** Gives the items whose pattern matches, in the order in which they were given. */
  matching(text: string): T[] {
    const found: T[] = []
    for (const { compiled, item } of this.findCandidates(text)) if (matches(compiled, text)) found.push(item)
    return found
  }

  /** Collects patterns that share a word with the text, those with its rarest words first. */
  private collectSimilar(text: string): Set<Entry<T>> {
    const pool = new Set(this.entries.length <= NEAREST_FINALISTS ? this.entries : [])
    const postings = unique(wordsOf(text)).map((word) => this.byEveryWord().get(word) ?? [])

    let budget = NEAREST_BUDGET
    for (const entries of postings.sort((a, b) => a.length - b.length)) {
      const taken = entries.slice(0, budget)
      for (const entry of taken) pool.add(entry)
      budget -= taken.length
    }

    // Those that would match but for a few words too many are the likeliest, however common their words are.
    for (const entry of this.findCandidates(text).slice(0, NEAREST_FINALISTS)) pool.add(entry)
    return pool
  }

  /** Keeps the patterns that share most of their words with the text, best first. */
  private pickFinalists(pool: Set<Entry<T>>, text: string): T[] {
    const hashes = new Set(wordHashesOf(text))
    const finalists: { item: T; overlap: number }[] = []

    for (const entry of pool) {
      entry.hashes ??= [...entry.words, ...entry.fragments].map(hashOf)
      let overlap = -entry.hashes.length * COST_PER_WORD
      for (const hash of entry.hashes) if (hashes.has(hash)) overlap++
      if (finalists.length === NEAREST_FINALISTS && overlap <= (finalists.at(-1)?.overlap ?? 0)) continue

      const rank = finalists.findLastIndex((other) => other.overlap >= overlap) + 1
      finalists.splice(rank, 0, { item: entry.item, overlap })
      finalists.length = Math.min(finalists.length, NEAREST_FINALISTS)
    }

    return finalists.map(({ item }) => item)
  }

  /** Gives the patterns whose wording is closest to a text, best first, with a score from 0 to 1. */
  nearest(text: string, wordingOf: (item: T) => string): { item: T; score: number }[] {
    // A pattern may have a parameter where the text has a value, or may spell that value out.
    const readings = unique([withoutValues(text), text])
    const scoreOf = (wording: string): number => Math.max(...readings.map((reading) => similarity(reading, wording)))

    return this.pickFinalists(this.collectSimilar(text), text)
      .map((item) => ({ item, score: scoreOf(wordingOf(item)) }))
      .sort((a, b) => b.score - a.score)
  }
}
