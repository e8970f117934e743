import { dialects } from '@cucumber/gherkin'
import type { Feature, Step } from '../model/feature.js'

/** Helpers for runners whose own parser differs from the official one. */

export function isOutlineKeyword({ language }: Feature, keyword: string): boolean {
  return dialects[language]?.scenarioOutline.includes(keyword) ?? false
}

function stepListsOf(feature: Feature): Step[][] {
  return [
    feature.background,
    ...feature.rules.map(({ background }) => background),
    ...feature.scenarios.map(({ steps }) => steps),
  ]
}

/** `*` continues the step before it, as And does, and a scenario that opens with either starts as Given. */
export function inheritKinds(feature: Feature): void {
  for (const steps of stepListsOf(feature)) {
    let kind = (steps === feature.background ? undefined : feature.background.at(-1)?.kind) ?? 'given'
    for (const step of steps) {
      if (step.role === 'unknown') step.role = 'and'
      step.kind = kind = step.kind === 'unknown' ? kind : step.kind
    }
  }
}

/** Rewrites the lines outside doc strings. */
export function rewriteLines(
  text: string,
  rewrite: (line: string, index: number) => string,
  fences = ['"""', '```'],
): string {
  let open: string | undefined
  return text
    .split('\n')
    .map((line, index) => {
      const start = line.trimStart()
      if (open !== undefined && !start.startsWith(open)) return line
      open = open === undefined ? fences.find((fence) => start.startsWith(fence)) : undefined
      return rewrite(line, index)
    })
    .join('\n')
}
