import { getOrAdd, once } from '../model/collections.js'
import { similarity } from '../model/text.js'
import { type Needs, needsOf, wordsOf } from './words.js'

/** How many patterns a search for the nearest one looks at, so that its cost does not grow with the suite. */
const NEAREST_BUDGET = 400
const NEAREST_FINALISTS = 12

interface Entry<T> extends Needs {
  item: T
  regex: RegExp
  order: number
}

const needsCache = new WeakMap<RegExp, Needs>()

/** Finds the patterns that match a text without trying them all: each is filed under the rarest word that it needs. */
export class PatternIndex<T> {
  private readonly entries: Entry<T>[]
  private readonly byRarestWord = new Map<string, Entry<T>[]>()
  private readonly wordless: Entry<T>[] = []

  private readonly byEveryWord = once(() => {
    const postings = new Map<string, Entry<T>[]>()
    for (const entry of this.entries) {
      for (const word of new Set([...entry.words, ...entry.fragments])) getOrAdd(postings, word, () => []).push(entry)
    }
    return postings
  })

  constructor(items: readonly T[], regexOf: (item: T) => RegExp) {
    this.entries = items.map((item, order) => {
      const regex = regexOf(item)
      const needs = needsCache.get(regex) ?? needsOf(regex)
      needsCache.set(regex, needs)
      return { ...needs, item, regex, order }
    })
    const frequency = (word: string): number => this.byEveryWord().get(word)?.length ?? 0
    for (const entry of this.entries) {
      const [rarest] = entry.words.toSorted((a, b) => frequency(a) - frequency(b))
      if (rarest === undefined) this.wordless.push(entry)
      else getOrAdd(this.byRarestWord, rarest, () => []).push(entry)
    }
  }

  hasWord(word: string): boolean {
    return wordsOf(word).every((each) => this.byEveryWord().has(each))
  }

  /** The patterns that have a chance. */
  private candidates(text: string): Entry<T>[] {
    const list = wordsOf(text)
    const words = new Set(list)
    const joined = once(() => list.join(' '))
    const found: Entry<T>[] = []
    const consider = (entry: Entry<T>): void => {
      if (entry.words.every((word) => words.has(word)) && entry.fragments.every((piece) => joined().includes(piece)))
        found.push(entry)
    }
    for (const word of words) this.byRarestWord.get(word)?.forEach(consider)
    this.wordless.forEach(consider)
    return found.sort((a, b) => a.order - b.order)
  }

  /** In the order in which the items were given. */
  matching(text: string): T[] {
    return this.candidates(text).flatMap(({ regex, item }) => (regex.test(text) ? [item] : []))
  }

  /** The patterns whose wording is closest to a text, best first, with a score from 0 to 1. */
  nearest(text: string, wordingOf: (item: T) => string): { item: T; score: number }[] {
    const postings = [...new Set(wordsOf(text))].flatMap((word) => {
      const entries = this.byEveryWord().get(word)
      return entries ? [entries] : []
    })
    const shared = new Map<Entry<T>, number>(
      this.entries.length <= NEAREST_FINALISTS ? this.entries.map((entry) => [entry, 0]) : [],
    )
    let budget = NEAREST_BUDGET
    for (const entries of postings.sort((a, b) => a.length - b.length)) {
      for (const entry of entries.slice(0, Math.max(0, budget))) shared.set(entry, (shared.get(entry) ?? 0) + 1)
      budget -= entries.length
    }
    const overlap = ([entry, count]: [Entry<T>, number]): number =>
      count - (entry.words.length + entry.fragments.length) / 4
    const wording = text.replace(/"[^"]*"|(?<!\w)'[^']*'(?!\w)|-?\d+(\.\d+)?/g, '_')
    return [...shared]
      .sort((a, b) => overlap(b) - overlap(a))
      .slice(0, NEAREST_FINALISTS)
      .map(([{ item }]) => ({
        item,
        score: Math.max(similarity(wording, wordingOf(item)), similarity(text, wordingOf(item))),
      }))
      .sort((a, b) => b.score - a.score)
  }
}
