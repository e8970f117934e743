import { type Dialect, dialects } from '@cucumber/gherkin'
import { isSlip } from '../../util/text.js'
import type { LooseLine } from './lines.js'
import type { DroppedObservation } from './observations.js'

/** The first heading or step under another heading is free text to the parser if its keyword is not exact. */

/** A heading may have a description of this many lines before its first step. */
const LINES_TO_STEP = 3

/** A slip in a keyword of this length is no other word, apart from a few. */
const LONG_KEYWORD = 5
const ORDINARY_WORD = /^(giv(e|e[rs])|[lr]iven)$/

/** Prose often opens with these headings, so they count only before a colon. */
const ORDINARY_HEADINGS = ['Example', 'Rule']

interface Mistake {
  written: string
  meant: string
}

function stepKeywordsOf({ given, when, then, and, but }: Dialect): string[] {
  return [given, when, then, and, but].flat().filter((keyword) => keyword !== '* ')
}

function findHeading(text: string, { scenario, scenarioOutline, background, rule }: Dialect): Mistake | undefined {
  const keywords = [...scenarioOutline, ...scenario, ...background, ...rule]
  const [beforeColon = '', name = ''] = /^([^:]*):/.exec(text) ?? []
  const lower = name.trim().toLowerCase()

  const isNear = (keyword: string): boolean =>
    lower === keyword.toLowerCase() || (keyword.length > LONG_KEYWORD && isSlip(lower, keyword.toLowerCase()))
  const near = keywords.find(isNear)
  if (near) return name === near ? undefined : { written: beforeColon, meant: `${near}:` }

  const opens = (keyword: string): boolean =>
    !ORDINARY_HEADINGS.includes(keyword) && text.startsWith(keyword) && !/^\p{L}/u.test(text.slice(keyword.length))
  const bare = keywords.find(opens)
  return bare ? { written: /^;/.test(text.slice(bare.length)) ? `${bare};` : bare, meant: `${bare}:` } : undefined
}

function isNoWord(written: string, keyword: string, language: string): boolean {
  const isJumbled = [...written].sort().join() === [...keyword].sort().join()
  if (language !== 'en') return isJumbled && keyword.length >= LONG_KEYWORD
  return isJumbled || !/[aeiouy]/.test(written) || (keyword.length >= LONG_KEYWORD && !ORDINARY_WORD.test(written))
}

function findStep(line: LooseLine, dialect: Dialect, binds: (text: string) => boolean): Mistake | undefined {
  const { text, feature, scenario } = line
  for (const meant of stepKeywordsOf(dialect).flatMap((keyword) => (keyword.endsWith(' ') ? keyword.trim() : []))) {
    const written = text.split(' ', meant.split(' ').length).join(' ')
    const rest = text.slice(written.length).trim()
    const [lower, keyword] = [written.toLowerCase(), meant.toLowerCase()]
    if (rest === '' || written === meant) continue

    // A scenario that has no step at all has a finding of its own, which speaks of lower case.
    if (lower === keyword) return scenario?.steps.length !== 0 && binds(rest) ? { written, meant } : undefined
    if (written === `${meant}:`) return { written, meant }
    if (written.startsWith(meant) && binds(text.slice(meant.length))) return { written: meant, meant: `${meant} ` }
    if (
      isSlip(lower, keyword) &&
      (binds(rest) || (/^\p{L}+$/u.test(lower) && isNoWord(lower, keyword, feature.language)))
    )
      return { written, meant }
  }
  return undefined
}

function findMistake(
  line: LooseLine,
  later: readonly LooseLine[],
  binds: (text: string) => boolean,
): (Mistake & { role: 'heading' | 'step' }) | undefined {
  // A space of another kind has a finding of its own.
  const dialect = dialects[line.feature.language]
  if (!dialect || /[\t\u00a0]/.test(line.text)) return undefined

  if (line.place === 'opening') {
    const step = findStep(line, dialect, binds)
    return step && { ...step, role: 'step' }
  }

  const heading = findHeading(line.text, dialect)
  const isStep = ({ text, under }: LooseLine): boolean =>
    under === line.under && stepKeywordsOf(dialect).some((keyword) => text.startsWith(keyword))
  // Without any colon, it is more likely prose unless a step follows at once.
  const following = heading?.written.endsWith(':') ? later : later.slice(0, 1)
  return heading && following.some(isStep) ? { ...heading, role: 'heading' } : undefined
}

/** `binds` says whether a definition has the words of a text. */
export function findMistypedKeywords(
  lines: readonly LooseLine[],
  binds: (text: string, line: LooseLine) => boolean,
): DroppedObservation[] {
  return lines.flatMap((line, index): DroppedObservation[] => {
    const later = lines.slice(index + 1, index + 2 + LINES_TO_STEP)
    const mistake = line.place === 'table' ? undefined : findMistake(line, later, (text) => binds(text, line))
    if (!mistake) return []

    const range = { ...line.range, endColumn: line.range.column + mistake.written.length }
    return [{ kind: 'mistypedKeyword', ...mistake, range, feature: line.feature, line: line.text }]
  })
}
