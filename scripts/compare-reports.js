// Compares the JSON reports of two builds on a folder of checkouts. Fields that only the new build has are counted, and
// any other difference is printed and fails the run.
// Usage: node scripts/compare-reports.js [--cache FOLDER] OLD_CLI NEW_CLI CHECKOUTS [NAME...]
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

const MAX_SHOWN = 8
const MAX_OUTPUT_BYTES = 2 ** 30

const { values, positionals } = parseArgs({ options: { cache: { type: 'string' } }, allowPositionals: true })
const [oldCli, newCli, folder, ...names] = positionals
if (!folder)
  throw new Error('Usage: node scripts/compare-reports.js [--cache FOLDER] OLD_CLI NEW_CLI CHECKOUTS [NAME...]')

function runCheck(cli, name) {
  // A command line that is still TypeScript runs through the same loader as the tests.
  const loader = cli.endsWith('.ts') ? ['--import', 'tsx'] : []
  const args = [...loader, cli, 'check', join(folder, name), '--format', 'json']
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: MAX_OUTPUT_BYTES,
  })
  return { exitCode: status, ...(stdout ? { report: JSON.parse(stdout) } : { stderr }) }
}

/** `--cache` keeps the old build's reports, which halves the time of the next comparison. */
function runOldCheck(name) {
  if (!values.cache) return runCheck(oldCli, name)
  const file = join(values.cache, `${name}.json`)
  mkdirSync(values.cache, { recursive: true })
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(runCheck(oldCli, name)))
  return JSON.parse(readFileSync(file, 'utf8'))
}

/** Findings are paired by what they are, so that one more does not shift all those after it. */
function keyFindings({ report, ...rest }) {
  if (!report) return rest
  const entries = report.findings.map((finding) => [
    `${finding.rule} ${finding.file}:${finding.line} ${finding.fingerprint}`,
    finding,
  ])
  return {
    ...rest,
    ...report,
    findings: new Map(entries),
    order: report.findings.map(({ fingerprint }) => fingerprint).join(),
  }
}

function compare(before, after, path, result) {
  const areObjects = [before, after].every((value) => value !== null && typeof value === 'object')
  if (!areObjects) {
    const show = (value) => JSON.stringify(value)?.slice(0, 200) ?? 'nothing'
    if (before !== after) result.differences.push(`${path}: ${show(before)} -> ${show(after)}`)
    return result
  }

  const isCollection = Array.isArray(before) || before instanceof Map
  const [left, right] = [before, after].map((value) => (value instanceof Map ? value : new Map(Object.entries(value))))
  for (const key of new Set([...left.keys(), ...right.keys()])) {
    if (!isCollection && !left.has(key)) result.added.add(key)
    else compare(left.get(key), right.get(key), `${path}/${key}`, result)
  }
  return result
}

for (const name of names.length > 0 ? names : readdirSync(folder).sort()) {
  const [before, after] = [runOldCheck(name), runCheck(newCli, name)].map(keyFindings)
  const { added, differences } = compare(before, after, '', { added: new Set(), differences: [] })

  const fields = added.size > 0 ? `; added fields: ${[...added].join(', ')}` : ''
  console.log(`${name}: ${before.findings?.size ?? 0} findings, ${differences.length} differences${fields}`)
  for (const difference of differences.slice(0, MAX_SHOWN)) console.log(`  ${difference}`)
  if (differences.length > 0) process.exitCode = 1
}
