import { dialects } from '@cucumber/gherkin'
import type { Feature } from '../../model/feature.js'

// The package's parser takes a Background anywhere among the scenarios, and with tags. The official parser takes
// neither, so such a Background is given to it as a scenario with a title that no real one has.
// See https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/parser.ts

const DISGUISE = '\u{e000}'

const LANGUAGE_LINE = /^\s*#\s*language\s*:\s*([\w-]+)/m
export const DOC_STRING = /^("""|```)/

export function disguiseBackgrounds(text: string, language = 'en'): string {
  const dialect = dialects[LANGUAGE_LINE.exec(text)?.[1] ?? language]
  if (!dialect) return text

  let isInDocString = false
  let followsScenario = false
  let followsTags = false
  const rewrite = (line: string): string => {
    const content = line.trim()
    if (DOC_STRING.test(content)) isInDocString = !isInDocString
    if (isInDocString || content === '' || content.startsWith('#')) return line

    const startsWith = (keywords: readonly string[]): boolean => keywords.some((word) => content.startsWith(`${word}:`))
    const isRefused = startsWith(dialect.background) && (followsScenario || followsTags)
    if (startsWith(dialect.rule)) followsScenario = false
    if (startsWith([...dialect.scenario, ...dialect.scenarioOutline])) followsScenario = true
    followsTags = content.startsWith('@')
    return isRefused ? line.replace(content, `${dialect.scenario[0]}: ${DISGUISE}`) : line
  }
  return text.split('\n').map(rewrite).join('\n')
}

export function restoreBackgrounds(feature: Feature): void {
  for (const { title, rule, steps } of feature.scenarios) {
    if (title === DISGUISE) (rule ?? feature).background.push(...steps)
  }
  feature.scenarios = feature.scenarios.filter(({ title }) => title !== DISGUISE)
}
