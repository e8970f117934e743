import { posix } from 'node:path'
import type { Finding } from '../model/finding.js'
import type { Comparison, Report } from '../model/report.js'

function move<T extends { file: string }>(item: T, directory: string): T {
  return { ...item, file: posix.join(directory, item.file) }
}

function moveAll<T extends { file: string }>(items: T[], directory: string): T[] {
  return items.map((item) => move(item, directory))
}

function moveFinding(finding: Finding, directory: string): Finding {
  const moved = { ...move(finding, directory), related: moveAll(finding.related, directory) }
  if (finding.edits) moved.edits = moveAll(finding.edits, directory)
  if (finding.suggestion) moved.suggestion = move(finding.suggestion, directory)
  return moved
}

function moveComparison(comparison: Comparison, directory: string): Comparison {
  const fixed = comparison.fixed.map((finding) => moveFinding(finding, directory))
  const lists = Object.entries(comparison.scenarios).map(([kind, scenarios]) => [kind, moveAll(scenarios, directory)])
  return { ...comparison, fixed, scenarios: Object.fromEntries(lists) }
}

/** Gives a copy of the report of a folder, in which each path starts with `directory`. */
export function underDirectory(report: Report, directory: string): Report {
  const { findings, results, comparison } = report

  const moved = { ...report, findings: findings.map((finding) => moveFinding(finding, directory)) }
  if (results) moved.results = { ...results, features: moveAll(results.features, directory) }
  if (comparison) moved.comparison = moveComparison(comparison, directory)
  return moved
}

function encodeSegment(segment: string): string {
  // The round trip through UTF-8 replaces half a surrogate pair, on which `encodeURIComponent` throws.
  const wellFormed = Buffer.from(segment).toString()
  return encodeURIComponent(wellFormed).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)
}

/** Encodes a path as part of a URL, which is then safe in a Markdown link too. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeSegment).join('/')
}
