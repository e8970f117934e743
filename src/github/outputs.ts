import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setOutput } from '@actions/core'
import { countFindings, inScope, type Report } from '../model/report.js'
import { renderJson } from '../reporters/json.js'
import { renderSarif } from '../reporters/sarif.js'
import { messageOf } from '../util/errors.js'
import { writeAtomically } from '../workspace/write.js'
import { log, redact } from './log.js'
import type { Published } from './publisher.js'

/** Undefined where the file could not be written. */
function save(locate: () => string, content: string): string | undefined {
  try {
    const path = locate()
    writeAtomically(path, redact(content))
    return path
  } catch (error) {
    log.warning(messageOf(error))
    return undefined
  }
}

export function writeSarif(report: Report, file: string, category: string): void {
  save(() => resolve(process.env.GITHUB_WORKSPACE ?? '.', file), renderSarif(report, category))
}

/** Where nothing was checked, there is only a conclusion. */
export function setOutputs(result: Report | Report['conclusion'], { checkUrl, commentUrl }: Published): void {
  const report = typeof result === 'string' ? undefined : result
  const counts = report && countFindings(inScope(report.findings))
  const outputs = {
    conclusion: report?.conclusion ?? result,
    errors: counts?.errors,
    warnings: counts?.warnings,
    scenarios: report?.summary.scenarios,
    coverage: report?.coverage.percent,
    'report-file':
      report &&
      save(
        () => join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'spec-sync-')), 'report.json'),
        renderJson(report),
      ),
    'check-url': checkUrl,
    'comment-url': commentUrl,
  }
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value ?? ''))
}
