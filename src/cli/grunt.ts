import { checkProject, enrichProject, reporterPatterns } from '../api.js'
import type { Config } from '../model/config.js'
import { renderEnrichment } from '../reporters/enrichment.js'
import { asText } from './commands.js'

/** What the Grunt task does with its options: as in featureful, a `reporter` enriches instead of checking. */
export async function runGruntTask(config: Config): Promise<{ output: string; passed: boolean }> {
  if (reporterPatterns(config).length > 0)
    return { output: renderEnrichment(await enrichProject({ config })), passed: true }
  const outcome = await checkProject({ config })
  return { output: asText(outcome), passed: outcome.report.conclusion !== 'failure' }
}
