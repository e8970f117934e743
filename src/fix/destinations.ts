import type { Binder } from '../analysis/bindings/binder.js'
import type { SuiteResult } from '../check/suite.js'
import type { Destination, Workshop } from '../frameworks/shared/codegen/fix-context.js'
import { getOrAdd, groupBy } from '../util/collections.js'
import type { Definition } from '../model/definition.js'
import type { Feature } from '../model/feature.js'
import { comparePlaces } from '../model/range.js'
import { isOffLimits } from './workshop.js'

/** Says where the new definitions of a feature go: near those that it already uses. */
export function destinationFinder(
  { ledger }: SuiteResult,
  workshop: Workshop,
): (feature: Feature, binder: Binder) => Destination | undefined {
  const filesOf = new Map<Binder, [string, Definition[]][]>()
  const found = new Map<Binder, Map<Feature, Destination | undefined>>()
  const byFile = ({ glue }: Binder): [string, Definition[]][] => {
    const own = glue.definitions.filter(({ external, certainty }) => !external && certainty !== 'unreached')
    return [
      ...groupBy(
        own.sort((a, b) => comparePlaces(b.place, a.place)),
        ({ place }) => place.file,
      ),
    ]
      .filter(([file]) => !isOffLimits(file, workshop.workspace))
      .sort((a, b) => b[1].length - a[1].length)
  }
  return (feature, binder) =>
    getOrAdd(
      getOrAdd(found, binder, () => new Map()),
      feature,
      () => {
        const used = groupBy(
          feature.scenarios.flatMap((scenario) => [...(ledger.scenarios.get(scenario)?.definitions ?? [])]),
          ({ place }) => place.file,
        )
        const uses = (file: string): number => used.get(file)?.length ?? 0
        const neighbours = getOrAdd(filesOf, binder, () => byFile(binder))
          .toSorted((a, b) => uses(b[0]) - uses(a[0]))
          .flatMap(([, definitions]) => definitions)
        return binder.rules.destination({ workshop, feature, neighbours, home: binder.glue.home })
      },
    )
}
