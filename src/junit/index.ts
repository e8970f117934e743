import type { Outcome } from '../check/run.js'
import { type Settings, toRegExp } from '../config/settings.js'
import type { Enrichment } from '../model/enrichment.js'
import { type EnrichSettings, enrichReports } from './enrich.js'
import { pairReports, unsettledNotes } from './pairing.js'
import type { JunitReport } from './read.js'
import { targetsOf } from './targets.js'

export { readReports } from './read.js'

export function enrichSettings({ config, configFile }: Settings, overrides: Partial<EnrichSettings>): EnrichSettings {
  const { form = 'properties', output, properties = {} } = config.junit ?? {}
  const mappings = Object.entries(properties).map(([name, pattern]) => ({
    name,
    pattern: toRegExp(pattern, `junit.properties.${name}`, configFile ?? 'config'),
  }))
  return { form: overrides.form ?? form, output: overrides.output ?? output, mappings }
}

export function enrichAll(
  reports: JunitReport[],
  outcome: Outcome,
  root: string,
  settings: EnrichSettings,
): Enrichment {
  const paired = pairReports(reports, targetsOf(outcome.results))
  return { reports: enrichReports(paired, root, settings), notes: unsettledNotes(paired) }
}
