import { toRegExp } from '../config/settings.js'
import { allFrameworks } from '../frameworks/index.js'
import type { Enrichment } from '../model/enrichment.js'
import type { Settings } from '../model/settings.js'
import type { Outcome } from '../service/outcome.js'
import { type EnrichSettings, enrichReports } from './enrich.js'
import { describeUnsettled, type PairedReport, pairReports } from './pairing.js'
import { producersFor } from './producers.js'
import type { JunitReport } from './read.js'
import { targetsOf } from './targets.js'

export { readReports } from './read.js'
export { addResults } from './results.js'

export function enrichSettings({ config, configFile }: Settings, overrides: Partial<EnrichSettings>): EnrichSettings {
  const { form = 'properties', output, properties = {} } = config.junit ?? {}
  const mappings = Object.entries(properties).map(([name, pattern]) => ({
    name,
    pattern: toRegExp(pattern, `junit.properties.${name}`, configFile ?? 'config'),
  }))
  return { form: overrides.form ?? form, output: overrides.output ?? output, mappings }
}

export async function pairAll(reports: JunitReport[], { results }: Outcome): Promise<PairedReport[]> {
  // A report may come from another runner than the one that was detected, so every runner's names are tried.
  const frameworks = [...results.map(({ suite }) => suite.framework), ...(await allFrameworks())]
  return pairReports(reports, targetsOf(results), producersFor(frameworks))
}

export function enrichAll(paired: PairedReport[], root: string, settings: EnrichSettings): Enrichment {
  return { reports: enrichReports(paired, root, settings), notes: describeUnsettled(paired) }
}
