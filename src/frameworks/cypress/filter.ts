import { recordOf, stringsIn } from '../../evaluate/data.js'
import type { Feature } from '../../model/feature.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter } from '../framework.js'
import { anyOf, describeTags, filterFor } from '../shared/filters.js'
import type { Config } from './config.js'
import type { Preprocessor } from './preprocessor.js'

/** What one start of Cypress runs. */
export interface Run {
  featureFiles: string[]
  /** The globs of `--spec`. */
  specs: string[]
  config: Config
}

/**
 * The first preprocessor reads only `TAGS`, and the versions from 25 on only `tags`.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/CHANGELOG.md#v2500
 */
function readTags({ config }: Run, { isLegacy, version }: Preprocessor): string {
  const isRead = (name: string): boolean => {
    if (isLegacy) return name === 'TAGS'
    return name === 'tags' || (name.toLowerCase() === 'tags' && version.mayBe('<25'))
  }
  const values = Object.entries(recordOf(config.env)).flatMap(([name, value]) => (isRead(name) ? stringsIn(value) : []))
  return values.at(-1)?.trim() ?? ''
}

const MAX_SHOWN_EXPRESSIONS = 3

function describeExpressions(expressions: string[]): string {
  if (expressions.length > MAX_SHOWN_EXPRESSIONS) return 'the tags of the commands that start Cypress'
  return expressions.map(describeTags).join(' or ')
}

/** A feature that no `--spec` names can still be run by hand, so it goes by the tags of all the runs. */
export function filterOfRuns(workspace: Workspace, runs: Run[], preprocessor: Preprocessor): PickleFilter | undefined {
  const expressions = runs.map((run) => readTags(run, preprocessor))
  const filters = expressions.map(filterFor)
  if (filters.every((filter) => filter === undefined)) return undefined

  const owned = runs.map(({ featureFiles }) => new Set(featureFiles))
  const named = runs.map(({ specs }, index) => (specs.length > 0 ? new Set(workspace.glob(specs)) : owned[index]))
  const filtersOf = (file: string, sets: (Set<string> | undefined)[]): (PickleFilter | undefined)[] =>
    filters.filter((_, index) => owned[index]?.has(file) && sets[index]?.has(file))

  return {
    description: describeExpressions(unique(expressions.filter(Boolean))),
    includes(pickle) {
      const { file } = pickle.feature.range
      const naming = filtersOf(file, named)
      return anyOf(naming.length > 0 ? naming : filtersOf(file, owned))?.includes(pickle) ?? true
    },
  }
}

function listTags({ tags, rules, scenarios }: Feature): string[] {
  const parts = [...rules, ...scenarios, ...scenarios.flatMap(({ examples }) => examples)]
  return [...tags, ...parts.flatMap((part) => part.tags)]
}

export function listFocusTags({ isLegacy }: Pick<Preprocessor, 'isLegacy'>): string[] {
  return isLegacy ? ['focus'] : ['focus', 'only']
}

/**
 * A tag of focus leaves out the rest of its feature, whatever the other tags are.
 * See https://github.com/badeball/cypress-cucumber-preprocessor/blob/a04f3ac99e/lib/browser-runtime.ts#L999
 *
 * The first preprocessor knows no `@skip` and no `@only`, and its `@focus` gives way to `TAGS`.
 * See lib/createTestsFromFeature.js in cypress-cucumber-preprocessor 4.3.1.
 */
export function addOwnTags(filter: PickleFilter | undefined, { isLegacy }: Preprocessor): PickleFilter {
  if (isLegacy && filter) return filter

  const focusTags = listFocusTags({ isLegacy })
  const isFocus = (tag: string): boolean => focusTags.includes(tag)
  const ownTags = isLegacy ? 'the tag @focus' : 'the tags @skip, @only and @focus'
  return {
    description: filter ? `${filter.description}, or by ${ownTags}` : ownTags,
    includes(pickle) {
      if (!isLegacy && pickle.tags.includes('skip')) return false
      return listTags(pickle.feature).some(isFocus) ? pickle.tags.some(isFocus) : (filter?.includes(pickle) ?? true)
    },
  }
}
