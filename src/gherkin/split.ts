import { dialects } from '@cucumber/gherkin'

/**
 * Cuts a file at each `Feature:` line after the first, since the official parser knows one feature a file.
 * Blank lines stand in for what came before, so that every block keeps its line numbers.
 */
export function splitFeatures(text: string, defaultLanguage: string): { text: string; language: string }[] {
  const lines = text.split('\n')
  const starts: number[] = []
  let language = defaultLanguage
  let openFence: string | undefined
  let inSteps = false
  for (const [index, raw] of lines.entries()) {
    const line = raw.trimStart()
    if (openFence) {
      if (line.startsWith(openFence)) openFence = undefined
      continue
    }
    if (starts.length === 0) language = /^#\s*language\s*:\s*([\w-]+)\s*$/.exec(line)?.[1] ?? language
    const dialect = dialects[language]
    if (!dialect) break
    const opens = (keyword: string): boolean => line.startsWith(`${keyword}:`)
    if (dialect.feature.some(opens)) {
      let start = index
      while (start > 0 && /^\s*(@|#|$)/.test(lines[start - 1] as string)) start--
      starts.push(start)
      inSteps = false
    } else if (!inSteps) {
      inSteps = [dialect.background, dialect.scenario, dialect.scenarioOutline].some((list) => list.some(opens))
    } else openFence = ['"""', '```'].find((fence) => line.startsWith(fence))
  }
  if (starts.length < 2) return [{ text, language: defaultLanguage }]
  starts[0] = 0
  return starts.map((start, index) => ({
    text: '\n'.repeat(start) + lines.slice(start, starts[index + 1]).join('\n'),
    language,
  }))
}
