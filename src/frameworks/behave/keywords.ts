import { type Dialect, dialects } from '@cucumber/gherkin'
import type { Age } from './version.js'

/**
 * The keywords of behave are the official ones, but for these differences up to 1.2.6.
 * See https://github.com/behave/behave/blob/v1.2.6/behave/i18n.py
 */

/** No French keyword had this ending, so it belonged to the step's text. */
export const FRENCH_JOINER = /(?<= )(que |qu')$/

/** behave tries the keywords in this order, and takes the first that fits. */
export const ROLES = ['given', 'when', 'then', 'and', 'but'] as const

const OLD_KEYWORDS: Record<string, Partial<Dialect>> = {
  en: { rule: [], scenario: ['Scenario'] },
  sk: { and: ['* ', 'A '] },
  'sr-Cyrl': { given: ['* ', 'Задато ', 'Задате ', 'Задати '] },
  'sr-Latn': { given: ['* ', 'Zadato ', 'Zadate ', 'Zatati '] },
}

export function findDialect(language: string, age: Age): Dialect | undefined {
  const official = Object.hasOwn(dialects, language) ? dialects[language] : undefined
  if (!official || age !== 'old') return official

  const dialect = { ...official, ...OLD_KEYWORDS[language] }
  for (const role of ROLES) {
    if (language === 'fr') dialect[role] = dialect[role].filter((keyword) => !FRENCH_JOINER.test(keyword))
    if (language === 'ko') dialect[role] = dialect[role].map((keyword) => keyword.trimEnd())
  }
  return dialect
}
