import { argument } from '../../evaluate/arguments.js'
import { type Call, is, list, native, struct, unknown, type Value } from '../../evaluate/values.js'
import { inheritedTags } from '../../gherkin/pickles.js'
import type { Pickle } from '../../model/feature.js'
import type { Sources } from '../../syntax/sources.js'
import { getOrAdd } from '../../util/collections.js'
import { Hooks, modelObject } from '../shared/python/hooks.js'

/** Works out the marks of a test, by which pytest selects it or skips it. */

export const SKIP = 'skip'

/** A test with one of these marks cannot fail a run by a step that is undefined. */
export const EXCUSING_MARKS = [SKIP, 'xfail']

const HOOK = /pytest_(bdd_apply_tag|bdd_before_scenario|collection_modifyitems|runtest_setup)\b/

/** Names the marks in a value such as `pytest.mark.slow`, or in a list. One that may not hold is no excuse. */
export function nameMarks(value: Value): string[] {
  if (is(value, 'list')) return value.doubtful ? [] : value.items.flatMap(nameMarks)
  if (!is(value, 'unknown') || value.module !== 'pytest' || value.path[0] !== 'mark') return []

  const [, name] = value.path
  const [condition] = value.from?.args ?? []
  const isConditional = is(condition, 'struct')
    ? condition.fields.has('condition')
    : condition !== undefined && condition !== true
  if (name === 'skipif') return condition === true ? [SKIP] : [name]
  return name === undefined || (name === 'xfail' && isConditional) ? [] : [name]
}

export function isSkipCall({ callee, name }: Call): boolean {
  return callee.module === 'pytest' && callee.path.length === 1 && EXCUSING_MARKS.includes(name)
}

function byName(fields: Record<string, Value>): Value[] {
  return [{ ...struct(Object.entries(fields)), keywords: true }]
}

/**
 * Follows the hooks that turn tags into marks, add marks, or skip.
 * See https://github.com/pytest-dev/pytest-bdd/blob/8.1.0/src/pytest_bdd/plugin.py
 */
export class Marker {
  private readonly hooks: Hooks
  private readonly known = new Map<string, string[]>()
  /** It stands for the test function that a hook is given. */
  private readonly testFunction = modelObject({})
  private added: string[] = []

  constructor(sources: Sources) {
    this.hooks = new Hooks(sources, HOOK, (call) => {
      if (isSkipCall(call)) this.hooks.noteSkip()
      else if (call.args[0] === this.testFunction) this.add(nameMarks(call.callee))
      return undefined
    })
  }

  private add(marks: string[]): undefined {
    if (this.hooks.evaluator.isCertain) this.added.push(...marks)
  }

  /** `files` are those whose hooks the test sees, and `own` are the marks of its function and its module. */
  listMarks(files: readonly string[], own: string[], { feature, scenario, example, tags }: Pickle): string[] {
    const hookFiles = this.hooks.pick(files)
    if (hookFiles.length === 0) return [...own, ...tags]

    const ofRow = example?.examples.tags ?? []
    const key = JSON.stringify([hookFiles, own, feature.tags, scenario.rule?.tags, scenario.tags, ofRow])
    return getOrAdd(this.known, key, () => {
      const marks = [
        ...own,
        ...inheritedTags(feature, scenario).flatMap((tag) => this.applyTag(hookFiles, tag)),
        ...ofRow,
      ]
      const more = this.runHooks(hookFiles, marks, feature.tags, scenario.tags)

      // A hook that seems to skip every test depends on something that was not followed.
      const always = more.length > 0 ? this.runHooks(hookFiles, [], [], []) : []
      return [...marks, ...more.filter((mark) => !EXCUSING_MARKS.includes(mark) || !always.includes(mark))]
    })
  }

  /** A tag becomes a mark of its own name, unless a hook says that it has dealt with it. */
  private applyTag(files: string[], tag: string): string[] {
    this.added = []
    const results = this.hooks.call(files, 'pytest_bdd_apply_tag', byName({ tag, function: this.testFunction }))
    return results.includes(true) ? this.added : [...this.added, tag]
  }

  private runHooks(files: string[], marks: string[], featureTags: string[], scenarioTags: string[]): string[] {
    const { hooks } = this
    const markers = marks.map((name) => modelObject({ name }))
    const findMarkers = (args: Value[]): Value[] => {
      const name = argument({ args }, 0, 'name', hooks.evaluator)
      return markers.filter((_, index) => name === undefined || marks[index] === name)
    }
    const item = modelObject({
      keywords: list([...marks]),
      own_markers: list(markers),
      iter_markers: native((args) => list(findMarkers(args))),
      get_closest_marker: native((args) => findMarkers(args)[0] ?? null),
      add_marker: native(([mark]) => this.add(typeof mark === 'string' ? [mark] : nameMarks(mark))),
    })

    const feature = modelObject({ tags: list([...featureTags]) })
    const scenario = modelObject({ tags: list([...scenarioTags]), feature })
    const args = byName({
      item,
      items: list([item]),
      feature,
      scenario,
      request: modelObject({ node: item }),
      config: unknown(),
      session: unknown(),
    })

    this.added = []
    const isSkipped = hooks.skipsDuring(() => {
      for (const name of ['pytest_collection_modifyitems', 'pytest_runtest_setup', 'pytest_bdd_before_scenario'])
        hooks.call(files, name, args)
    })
    return isSkipped ? [...this.added, SKIP] : this.added
  }
}
