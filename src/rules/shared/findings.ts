import type { Observation } from '../../analysis/observations.js'
import { type Finding, type RawFinding, related, type Severity } from '../../model/finding.js'
import { compareLocations, type Range, rangeAt } from '../../model/range.js'
import type { SuiteSettings } from '../../model/settings.js'
import { crypto } from '../../util/built-ins.js'
import { getOrAdd } from '../../util/collections.js'
import { isInstalled } from '../../workspace/installed.js'
import type { Workspace } from '../../workspace/workspace.js'
import { ignoreComments } from './ignore-comments.js'
import { applyRules, metaOf } from './registry.js'

const FINGERPRINT_LENGTH = 20

/** What was observed in one suite, with the severities that its settings give. */
export interface Batch {
  suite: string
  severities: SuiteSettings['rules']
  observations: Iterable<Observation>
  /** A finding about a library stands here, if it has no place in the project's own files. */
  home?: Range
}

export interface Finalized {
  findings: Finding[]
  /** What each finding was made from. */
  rawFindings: Map<Finding, RawFinding>
  /** How many `spec-sync-ignore` comments took effect. */
  silenced: number
}

interface Rated {
  suite: string
  severity: Severity
  raw: RawFinding
}

/** Nobody can act on a line of a library, so a finding that is about one moves into the project. */
function moveOutOfLibrary(raw: RawFinding, home: Range | undefined, workspace: Workspace): RawFinding {
  if (!home || !isInstalled(workspace, raw.range.file)) return raw

  const { related: places = [] } = raw
  const own = places.find(({ file }) => !isInstalled(workspace, file))
  return {
    ...raw,
    range: own ? rangeAt({ file: own.file, line: own.line, column: 1 }) : home,
    related: [related(raw.range, 'In the library'), ...places.filter((place) => place !== own)],
  }
}

/** What several suites or scopes find alike is reported once. */
function rateDistinct(batches: readonly Batch[], workspace: Workspace): Rated[] {
  const distinct = new Map<string, Rated>()
  for (const { suite, severities, observations, home } of batches) {
    for (const found of applyRules(observations)) {
      const raw = moveOutOfLibrary(found, home, workspace)
      const meta = metaOf(raw.rule)
      const severity =
        severities[raw.rule] ?? (raw.isTolerated && meta.severity === 'error' ? 'warning' : meta.severity)
      if (severity === 'off') continue

      const { file, line, column } = raw.range
      const key = `${file}\0${line}\0${column}\0${raw.rule}\0${severity}\0${raw.message}`
      const first = distinct.get(key)
      if (!first) distinct.set(key, { suite, severity, raw })
      else if (meta.mergesRepairs && raw.repairs)
        first.raw = { ...first.raw, repairs: [...(first.raw.repairs ?? []), ...raw.repairs] }
    }
  }
  return [...distinct.values()]
}

function compareRated({ raw: a }: Rated, { raw: b }: Rated): number {
  return compareLocations(a.range, b.range) || Number(a.rule > b.rule) - Number(a.rule < b.rule)
}

/** A block, and a range that is known only by its start, are marked up to the end of their first line. */
function markedRange({ range, spansLines }: RawFinding, linesOf: (file: string) => string[]): Range {
  const { file, line, column, endLine, endColumn } = range
  const isExact = endLine === line ? endColumn > column : spansLines
  if (isExact) return { file, line, column, endLine, endColumn }

  const length = linesOf(file)[line - 1]?.trimEnd().length ?? 0
  return { file, line, column, endLine: line, endColumn: Math.max(column, length + 1) }
}

function digest(text: string): string {
  return crypto().createHash('sha256').update(text).digest('hex').slice(0, FINGERPRINT_LENGTH)
}

/** Makes a function that gives each finding a fingerprint. Those with the same content are told apart by their order. */
function fingerprinter(): (raw: RawFinding) => string {
  const repeats = new Map<string, number>()
  return ({ rule, feature, scenario, subject }) => {
    const content = JSON.stringify([rule, feature, scenario, subject])
    const repeat = repeats.get(content) ?? 0
    repeats.set(content, repeat + 1)
    return digest(`${content}${repeat}`)
  }
}

/** Has the rules word some observations, and gives the findings their severity, their order and their fingerprint. */
export function finalizeFindings(batches: readonly Batch[], workspace: Workspace): Finalized {
  const all = rateDistinct(batches, workspace).sort(compareRated)
  const isSilenced = ignoreComments(workspace)
  const fingerprintOf = fingerprinter()
  const causes = new Map<string, string>()
  const causeOf = (key: string): string => getOrAdd(causes, key, () => digest(key))
  const lines = new Map<string, string[]>()
  const linesOf = (file: string): string[] => getOrAdd(lines, file, () => workspace.textOf(file).split('\n'))

  const rawFindings = new Map<Finding, RawFinding>()
  for (const { suite, severity, raw } of all) {
    if (isSilenced(raw)) continue
    const { rule, message, related = [], feature, expected, actual, snippet, suggestion } = raw
    const optional = Object.entries({ feature, expected, actual, snippet, suggestion }).filter(
      ([, value]) => value !== undefined,
    )
    const fingerprint = fingerprintOf(raw)
    const finding = {
      rule,
      severity,
      message,
      ...markedRange(raw, linesOf),
      related,
      ...Object.fromEntries(optional),
      suite,
      fingerprint,
      cause: raw.cause === undefined ? fingerprint : causeOf(`${rule} ${severity} ${raw.cause}`),
    }
    rawFindings.set(finding, raw)
  }
  return { findings: [...rawFindings.keys()], rawFindings, silenced: all.length - rawFindings.size }
}
