import type { Binder } from '../analysis/bindings/binder.js'
import type { SuiteResult } from '../analysis/results.js'
import type { Destination, FixContext } from '../frameworks/shared/codegen/fix-context.js'
import type { StepDefinition } from '../model/definition.js'
import type { Feature } from '../model/feature.js'
import { compareLocations } from '../model/range.js'
import { getOrAdd, groupBy } from '../util/collections.js'
import { isOffLimits } from './context.js'

/** Says where the new definitions of a feature go: near those that it already uses. */
export function destinationFinder(
  { scenarios }: SuiteResult,
  fixContext: FixContext,
): (feature: Feature, binder: Binder) => Destination | undefined {
  const filesOf = new Map<Binder, [string, StepDefinition[]][]>()
  const found = new Map<Binder, Map<Feature, Destination | undefined>>()
  const byFile = ({ glue }: Binder): [string, StepDefinition[]][] => {
    const own = glue.definitions.filter(({ external, certainty }) => !external && certainty !== 'unreached')
    return [
      ...groupBy(
        own.sort((a, b) => compareLocations(b.range, a.range)),
        ({ range }) => range.file,
      ),
    ]
      .filter(([file]) => !isOffLimits(file, fixContext.workspace))
      .sort((a, b) => b[1].length - a[1].length)
  }
  return (feature, binder) =>
    getOrAdd(
      getOrAdd(found, binder, () => new Map()),
      feature,
      () => {
        const used = groupBy(
          feature.scenarios.flatMap((scenario) => [...(scenarios.get(scenario)?.definitions ?? [])]),
          ({ range }) => range.file,
        )
        const uses = (file: string): number => used.get(file)?.length ?? 0
        const neighbours = getOrAdd(filesOf, binder, () => byFile(binder))
          .toSorted((a, b) => uses(b[0]) - uses(a[0]))
          .flatMap(([, definitions]) => definitions)
        return binder.rules.destination({ fixContext, feature, neighbours, home: binder.glue.home })
      },
    )
}
