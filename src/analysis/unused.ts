import { findPublisher } from '../manifests/published.js'
import type { StepDefinition } from '../model/definition.js'
import { getOrAdd, groupBy } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Observation } from './observations.js'
import { definitionKey } from './project.js'
import type { SuiteResult } from './results.js'

interface Unused {
  /** The first suite that loads it. */
  owner: SuiteResult
  definition: StepDefinition
}

/** A definition is unused only if no suite uses it. */
function listUnused(results: readonly SuiteResult[]): Unused[] {
  const all = results.flatMap((owner) => Array.from(owner.definitions.values(), (result) => ({ owner, result })))

  return [...groupBy(all, ({ result }) => definitionKey(result.definition)).values()].flatMap((group) => {
    const [{ owner, result }] = group
    const { definition } = result
    const isUsed = group.some(({ result }) => result.possiblyUsed || result.uses.length > 0)
    return isUsed || definition.external || definition.certainty === 'unreached' ? [] : [{ owner, definition }]
  })
}

/** What a repository publishes is there for other projects, so all of that is given as one observation. */
export function findUnusedDefinitions(
  results: readonly SuiteResult[],
  workspace: Workspace,
  wantsEach: (result: SuiteResult) => boolean,
): Map<SuiteResult, Observation[]> {
  const publishers = new Map<string, string | undefined>()
  const publisherOf = ({ owner, definition: { range } }: Unused): string | undefined => {
    if (wantsEach(owner)) return undefined
    return getOrAdd(publishers, range.file, () => findPublisher(workspace, range.file))
  }

  const observations = new Map<SuiteResult, Observation[]>()
  const add = (owner: SuiteResult, observation: Observation): void =>
    void getOrAdd(observations, owner, () => []).push(observation)

  const unused = listUnused(results)
  for (const each of unused)
    if (!publisherOf(each)) add(each.owner, { kind: 'definitionWithoutUse', definition: each.definition })

  const published = unused.filter(publisherOf)
  const [first] = published
  const manifest = first && publisherOf(first)
  if (manifest) {
    const definitions = published.map(({ definition }) => definition)
    add(first.owner, { kind: 'publishedDefinitionsWithoutUse', manifest, first: first.definition, definitions })
  }
  return observations
}
