import { posix } from 'node:path'
import type { Finding } from '../model/finding.js'
import type { Comparison, Report } from '../model/report.js'

/** The report of a folder, with paths that start where `directory` does. */
export function underDirectory(report: Report, directory: string): Report {
  const move = <T extends { file: string }>(item: T): T => ({ ...item, file: posix.join(directory, item.file) })
  const moveFinding = (finding: Finding): Finding => ({ ...move(finding), related: finding.related.map(move) })
  const moved = { ...report, findings: report.findings.map(moveFinding) }
  const { comparison } = report
  if (!comparison) return moved
  const scenarios = Object.fromEntries(
    Object.entries(comparison.scenarios).map(([kind, list]) => [kind, list.map(move)]),
  )
  return {
    ...moved,
    comparison: {
      ...comparison,
      fixed: comparison.fixed.map(moveFinding),
      scenarios: scenarios as Comparison['scenarios'],
    },
  }
}
