// Times whole processes on generated suites, side by side with their peers. docs/performance.md has the method.
// Usage: node scripts/bench/index.js [--featureful COMMAND] [--rounds N] [--keep FOLDER] [--only REGEX]
import { execFileSync, spawnSync } from 'node:child_process'
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { writeJarSuite } from './jars.js'
import { writeCucumberSuite, writeMochaSuite } from './suites.js'

const text = { type: 'string' }
const {
  featureful,
  rounds = '5',
  keep,
  only = '',
} = parseArgs({ options: { featureful: text, rounds: text, keep: text, only: text } }).values
const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const top = keep ? resolve(keep) : mkdtempSync(join(tmpdir(), 'spec-sync-bench-'))

/** A suite of the usual size is also a git repository, with one file changed since its commit. */
function suite(name, write, size) {
  const folder = join(top, name)
  if (existsSync(folder)) return folder
  write(folder, size)
  writeFileSync(join(folder, '.gitignore'), 'node_modules\n')
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  if (size.features !== 1000) return folder
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', '-c', 'gc.auto=0', ...args],
      { cwd: folder },
    )
  git('init', '--quiet')
  git('add', '--all')
  git('commit', '--quiet', '--message', 'base')
  // Packed, as a clone is.
  git('gc', '--quiet')
  const changed = write === writeMochaSuite ? 'test/group-0/area-0.js' : 'features/steps/steps-0.js'
  appendFileSync(join(folder, changed), '// changed\n')
  return folder
}

const node = (...args) => [process.execPath, args]
const ours = (...args) => node(join(ROOT, 'dist/cli.js'), ...args)
const steps = () => suite('steps', writeCucumberSuite, { features: 1000 })
const mirror = () => suite('mirror', writeMochaSuite, { features: 1000 })
const small = () => suite('small', writeCucumberSuite, { features: 5 })

/** `says` must be in the output, so that a run which gave up early cannot count as fast. */
const JOBS = {
  'node -e 0': { cwd: small, command: node('-e', '0'), says: /^$/ },
  '5 features': { cwd: small, command: ours(), says: /250 steps.*In sync/s, against: 'node -e 0' },
  'cucumber-js --dry-run': {
    cwd: steps,
    command: node('node_modules/@cucumber/cucumber/bin/cucumber.js', '--dry-run'),
    says: /50000 skipped/,
    slow: true,
  },
  definitions: {
    cwd: steps,
    command: ours(),
    says: /50000 steps, 2000 definitions.*In sync/s,
    against: 'cucumber-js --dry-run',
  },
  'definitions, --base': {
    cwd: steps,
    command: ours('--base', 'HEAD'),
    says: /Compared with.*In sync/s,
    against: 'definitions',
  },
  'definitions, 5,000 undefined': {
    cwd: () => suite('undefined', writeCucumberSuite, { features: 1000, undefinedSteps: 5000 }),
    command: ours(),
    says: /5000 errors/,
    against: 'definitions',
  },
  'definitions, 10 times, 5,000 undefined': {
    cwd: () => suite('large', writeCucumberSuite, { features: 10_000, undefinedSteps: 5000 }),
    command: ours(),
    says: /5000 errors/,
    against: 'definitions',
    slow: true,
  },
  'jars, none installed': {
    cwd: () => suite('no-jars', writeJarSuite, { installed: false }),
    command: ours(),
    says: /is not installed/,
  },
  '200 jars': {
    cwd: () => suite('jars', writeJarSuite, { installed: true }),
    command: ours(),
    says: /21 steps.*In sync/s,
    against: 'jars, none installed',
  },
  '200 jars, all of them glue': {
    cwd: () => suite('jars-without-glue', writeJarSuite, { installed: true, glue: [] }),
    command: ours(),
    says: /21 steps.*In sync/s,
    against: 'jars, none installed',
  },
  ...(featureful && {
    featureful: {
      cwd: mirror,
      command: [`${featureful} "${join(top, 'mirror/featureful.js')}"`],
      says: /^$|no errors|valid/i,
      slow: true,
    },
  }),
  mirror: { cwd: mirror, command: ours(), says: /50000 steps.*In sync/s, against: 'featureful' },
  'mirror, --base': {
    cwd: mirror,
    command: ours('--base', 'HEAD'),
    says: /Compared with.*In sync/s,
    against: 'mirror',
  },
  'mirror, 10 times': {
    cwd: () => suite('large-mirror', writeMochaSuite, { features: 10_000 }),
    command: ours(),
    says: /500000 steps.*In sync/s,
    against: 'mirror',
    slow: true,
  },
}

function secondsOf(name, { cwd, command: [program, args], says }, more = {}) {
  // Loading extra certificates would add the same time to every process, and flatter the ratios.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...more }
  const options = { cwd: cwd(), env, shell: !args, encoding: 'utf8', maxBuffer: 2 ** 30 }
  const start = performance.now()
  const { stdout, stderr } = spawnSync(program, args ?? [], options)
  const seconds = (performance.now() - start) / 1000
  if (!says.test(stdout) || stderr)
    throw new Error(`${name} did not do its work:\n${stdout.slice(-500)}${stderr.slice(-500)}`)
  return seconds
}

/** In a run of its own, which is not timed and warms the disk cache. */
function peakMegabytesOf(name, job) {
  const file = join(top, 'peak')
  job.cwd()
  writeFileSync(file, '')
  secondsOf(name, job, {
    BENCH_PEAK_FILE: file,
    NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'scripts/bench/peak.cjs'))}`,
  })
  return Math.max(...readFileSync(file, 'utf8').split('\n').map(Number)) / 1024
}

const jobs = Object.entries(JOBS).filter(([name]) => new RegExp(only).test(name))
const runs = new Map(jobs.map(([name]) => [name, []]))
const peaks = new Map(jobs.map(([name, job]) => [name, peakMegabytesOf(name, job)]))
// The jobs take turns, so that a busy moment of the machine falls on all alike.
for (let round = 0; round < Number(rounds); round++) {
  for (const [name, job] of jobs.filter(([, { slow }]) => !slow || round % 2 === 0)) {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[KRound ${round + 1} of ${rounds}: ${name}`)
    for (let repeat = 0; repeat < (job.cwd === small ? 5 : 1); repeat++) runs.get(name).push(secondsOf(name, job))
  }
}
if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')

const median = (name) => runs.get(name).toSorted((a, b) => a - b)[(runs.get(name).length - 1) >> 1]
console.log('| Work | Seconds | Peak MB | Compared |\n|---|--:|--:|---|')
for (const [name, { against }] of jobs) {
  const ratio = runs.has(against) && median(name) / median(against)
  const compared = !ratio
    ? ''
    : ratio < 1
      ? `${(1 / ratio).toFixed(1)} times as fast as ${against}`
      : `${ratio.toFixed(2)} times the time of ${against}`
  console.log(`| ${name} | ${median(name).toFixed(2)} | ${peaks.get(name).toFixed(0)} | ${compared} |`)
}
if (!keep) rmSync(top, { recursive: true })
