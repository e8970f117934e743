import { list, native, unknown, type Value } from '../../evaluate/values.js'
import type { Pickle } from '../../model/feature.js'
import { getOrAdd } from '../../util/collections.js'
import type { PickleFilter, Project } from '../framework.js'
import { Hooks, modelObject } from '../shared/python/hooks.js'

const SKIP_CALL = /\.(skip|mark_skipped)\s*\(/

/** The tags of a scenario that each of its headings has itself. */
interface Tags {
  feature: string[]
  rule: string[]
  scenario: string[]
}

const NO_TAGS: Tags = { feature: [], rule: [], scenario: [] }

function tagsOf({ feature, scenario, example }: Pickle): Tags {
  return {
    feature: feature.tags,
    rule: scenario.rule?.tags ?? [],
    scenario: [...scenario.tags, ...(example?.examples.tags ?? [])],
  }
}

function runHooks(hooks: Hooks, files: string[], tags: Tags): void {
  const all = [...tags.feature, ...tags.rule, ...tags.scenario]
  const skippable = { skip: hooks.skip, mark_skipped: hooks.skip }

  const scenario = modelObject({ ...skippable, tags: list([...tags.scenario]), effective_tags: list([...all]) })
  const container = (own: string[]): Value =>
    modelObject({
      ...skippable,
      tags: list([...own]),
      scenarios: list([scenario]),
      walk_scenarios: native(() => list([scenario])),
    })
  const feature = container(tags.feature)
  scenario.fields.set('feature', feature)

  const context = modelObject({ feature, scenario, tags: list([...all]) })
  hooks.call(files, 'before_feature', [context, feature])
  if (tags.rule.length > 0) hooks.call(files, 'before_rule', [context, container(tags.rule)])
  for (const tag of all) hooks.call(files, 'before_tag', [context, tag])
  hooks.call(files, 'before_scenario', [context, scenario])
}

/** Leaves out the scenarios that the hooks in a file always skip for their tags. */
export function filterByHooks(
  { workspace, sources }: Project,
  file: string,
  listPickles: () => Pickle[],
): PickleFilter | undefined {
  const hooks = new Hooks(sources, SKIP_CALL)
  const files = workspace.isFile(file) ? hooks.pick([file]) : []
  const isSkipped = (tags: Tags): boolean => hooks.skipsDuring(() => runHooks(hooks, files, tags))
  hooks.call(files, 'before_all', [unknown()])

  // A hook that seems to skip every scenario depends on something that was not followed.
  if (files.length === 0 || isSkipped(NO_TAGS)) return undefined

  const keyOf = (pickle: Pickle): string => JSON.stringify(tagsOf(pickle))
  const verdicts = new Map<string, boolean>()
  const skipped = listPickles().filter((pickle) => getOrAdd(verdicts, keyOf(pickle), () => isSkipped(tagsOf(pickle))))
  if (skipped.length === 0) return undefined
  return { description: `the hooks in ${file}`, includes: (pickle) => !verdicts.get(keyOf(pickle)) }
}
