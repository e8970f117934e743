// Measures accuracy on a folder of checkouts, and prints the table of docs/accuracy.md.
// Usage: node scripts/measure.js FOLDER [NAME...]
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkProject } from '../dist/bundle.js'
import { seededRandom } from './random.js'

const PLANTED = 10
const [folder, ...names] = process.argv.slice(2)
if (!folder) throw new Error('Usage: node scripts/measure.js FOLDER [NAME...]')

/** Step lines that run and that have no finding yet, picked with a fixed seed. */
function pickSteps({ results, report }) {
  const faulted = new Set(report.findings.map(({ file, line }) => `${file}:${line}`))
  const scenarios = results.flatMap((result) =>
    [...result.scenarios.values()].filter(({ state, pickles }) => state !== 'missing' && pickles.length > 0),
  )
  const steps = new Map(
    scenarios.flatMap(({ scenario }) => scenario.steps.map((step) => [`${step.range.file}:${step.range.line}`, step])),
  )
  const candidates = [...steps].filter(([key]) => !faulted.has(key))
  const random = seededRandom(1)
  return Array.from(
    { length: Math.min(PLANTED, candidates.length) },
    () => candidates.splice(Math.floor(random() * candidates.length), 1)[0][1],
  )
}

/** Replaces the steps with nonsense, checks, and puts the files back. Returns how many became errors. */
async function plant(cwd, steps) {
  const originals = new Map(steps.map(({ range }) => [range.file, readFileSync(join(cwd, range.file))]))
  try {
    for (const [index, { range, keyword }] of steps.entries()) {
      const lines = readFileSync(join(cwd, range.file), 'utf8').split('\n')
      lines[range.line - 1] =
        `${lines[range.line - 1].slice(0, range.column - 1)}${keyword}zorblat quuxes the frimble ${'xyzzy'.repeat(index + 1)}`
      writeFileSync(join(cwd, range.file), lines.join('\n'))
    }
    const errors = (await checkProject({ cwd })).report.findings.filter(({ severity }) => severity === 'error')
    const places = errors.flatMap((finding) => [finding, ...finding.related])
    return steps.filter(({ range }) => places.some(({ file, line }) => file === range.file && line === range.line))
      .length
  } finally {
    for (const [file, bytes] of originals) writeFileSync(join(cwd, file), bytes)
  }
}

/** Gives the cells from the frameworks on. A checkout in which nothing is found is a result too. */
async function measure(cwd) {
  const outcome = await checkProject({ cwd }).catch((error) => error)
  if (outcome instanceof Error) return [outcome.message.split(/[.(]/)[0], '', '', '', '', '']

  const { summary, suites } = outcome.report
  const steps = pickSteps(outcome)
  return [
    [...new Set(suites.map(({ framework, runner }) => runner ?? framework))].join(', '),
    outcome.settings.configFile ? 'yes' : 'none',
    summary.steps,
    summary.errors,
    `${((100 * summary.unverified) / summary.steps).toFixed(1)}%`,
    `${await plant(cwd, steps)} of ${steps.length}`,
  ]
}

console.log(
  '| Checkout | Commit | Frameworks | Config | Steps | Errors | Unverified | Planted steps caught |\n|---|---|---|---|--:|--:|--:|--:|',
)
for (const name of names.length > 0 ? names : readdirSync(folder).sort()) {
  const cwd = join(folder, name)
  const commit = execFileSync('git', ['rev-parse', '--short=8', 'HEAD'], { cwd }).toString().trim()
  console.log(`| ${[name, `\`${commit}\``, ...(await measure(cwd))].join(' | ')} |`)
}
