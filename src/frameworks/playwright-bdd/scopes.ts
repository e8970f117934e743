import { posix } from 'node:path'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import { runnerTagFilter } from '../shared/filters.js'

/**
 * A part of a path that starts with `@` is a tag of the features and steps under it.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/utils/tagsFromPath.ts
 */
export function tagsInPath(path: string): string[] {
  if (path.includes('node_modules/')) return []

  const name = posix.basename(path).split('.')[0]
  return `${posix.dirname(path)}/${name}`.match(/@[^@\s/]+/g) ?? []
}

/** Gives a pickle's tags and those of its path, without `@`. */
export function allTagsOf({ tags, feature }: Pickle): string[] {
  return [...tags, ...tagsInPath(feature.range.file).map((tag) => tag.slice(1))]
}

/** Limits a definition to the pickles for which all the tag expressions hold. */
export function makeScope(expressions: string[]): StepDefinition['scope'] {
  if (expressions.length === 0) return undefined

  const expression = expressions.map((tags) => `(${tags})`).join(' and ')
  const accepts = runnerTagFilter(expression)
  return { description: `the tags ${expression}`, fit: (pickle) => Number(accepts?.(allTagsOf(pickle)) ?? true) }
}

function isSameCall(a: StepDefinition, b: StepDefinition): boolean {
  return a.sourceText === b.sourceText && a.range.line === b.range.line && a.range.file === b.range.file
}

/**
 * A definition whose scope fits beats one without a scope. A scenario without tags is not filtered at all.
 * See https://github.com/vitalets/playwright-bdd/blob/dfbdf05129/src/steps/finder.ts
 */
export function selectByScope(matches: StepDefinition[], pickle: Pickle): StepDefinition[] {
  // The patterns of one call never conflict.
  const distinct = matches.filter((match, index) => matches.findIndex((other) => isSameCall(match, other)) === index)
  if (allTagsOf(pickle).length === 0) return distinct

  const scoped = distinct.filter(({ scope }) => scope?.fit(pickle))
  return scoped.length > 0 ? scoped : distinct.filter(({ scope }) => !scope)
}
