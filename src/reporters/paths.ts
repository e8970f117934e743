import { posix } from 'node:path'
import type { Finding } from '../model/finding.js'
import type { Comparison, Report } from '../model/report.js'

/** The report of a folder, with paths that start where `directory` does. */
export function underDirectory(report: Report, directory: string): Report {
  const move = <T extends { file: string }>(item: T): T => ({ ...item, file: posix.join(directory, item.file) })
  const moveFinding = (finding: Finding): Finding => ({
    ...move(finding),
    related: finding.related.map(move),
    ...(finding.edits && { edits: finding.edits.map(move) }),
    ...(finding.suggestion && { suggestion: move(finding.suggestion) }),
  })
  const { comparison, results } = report
  const moved = {
    ...report,
    findings: report.findings.map(moveFinding),
    ...(results && { results: { ...results, features: results.features.map(move) } }),
  }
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

/** A path as part of a URL, safe in a Markdown link too. */
export function encodePath(path: string): string {
  const encode = (part: string): string =>
    encodeURIComponent(Buffer.from(part).toString()).replace(
      /[()'!*]/g,
      (char) => `%${char.charCodeAt(0).toString(16)}`,
    )
  return path.split('/').map(encode).join('/')
}
