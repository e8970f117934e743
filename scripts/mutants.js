// The long run of the differential test: it runs mutants with the real runners, and holds spec-sync against them.
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { findSeeds, makeMutant, runnerOf } from '../test/mutants/generator/mutant.js'
import { runOrRecall, tryInstall, writeFiles } from '../test/mutants/real-run.js'
import { RUNNERS } from '../test/mutants/runners/index.js'
import { formatTable } from '../test/mutants/table.js'
import { describeVerdict, judge } from '../test/mutants/verdict.js'

const USAGE = `Usage: node scripts/mutants.js [OPTIONS]

  --seed N         The first seed (1). Each mutant has a seed of its own
  --count N        How many mutants (2000)
  --runners A,B    Only these: ${RUNNERS.map(({ name }) => name).join(', ')}
  --jobs N         How many real runs at once (one for each core)
  --build FILE     The library to judge (dist/index.js)
  --write FOLDER   Write the one mutant of --seed there, and show its run`

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    runners: { type: 'string' },
    jobs: { type: 'string', default: String(availableParallelism()) },
    build: { type: 'string' },
    write: { type: 'string' },
    help: { type: 'boolean' },
  },
})

const [seed, count, jobs] = [options.seed, options.count, options.jobs].map(Number)
const wanted = options.runners?.split(',').map((name) => RUNNERS.find((runner) => runner.name === name)) ?? RUNNERS
if (options.help || wanted.includes(undefined) || ![seed, count, jobs].every((n) => Number.isInteger(n) && n > 0)) {
  console.error(USAGE)
  process.exit(options.help ? 0 : 2)
}

const { check } = await import(options.build ? pathToFileURL(resolve(options.build)) : '../dist/index.js')

const installations = new Map()
for (const runner of options.write ? [runnerOf(seed)] : wanted) {
  const { installation, reason } = tryInstall(runner)
  if (installation) installations.set(runner, installation)
  else console.error(`Skipped: ${reason}`)
}
if (installations.size === 0) process.exit(2)

async function judgeSeed(seed) {
  const installation = installations.get(runnerOf(seed))
  const mutant = makeMutant(seed, installation.version)
  return judge(mutant, await runOrRecall(mutant, installation), check)
}

async function showOne() {
  const verdict = await judgeSeed(seed)
  writeFiles(options.write, verdict.mutant.files)
  console.log(`${describeVerdict(verdict)}\n\n$ ${verdict.mutant.command}\n${verdict.result.output}`)
}

async function judgeAll() {
  const waiting = findSeeds(seed, count, [...installations.keys()])
  const verdicts = []
  async function work() {
    while (waiting.length > 0) {
      const verdict = await judgeSeed(waiting.shift())
      verdicts.push(verdict)
      if (verdict.isFalseError || verdict.isMiss) {
        console.error(`${verdict.isFalseError ? 'False error' : 'Miss'}. ${describeVerdict(verdict)}`)
      }
    }
  }
  await Promise.all(Array.from({ length: jobs }, work))

  const groups = [...installations].map(([runner, { version }]) => [
    `${runner.title} ${version}`,
    verdicts.filter(({ mutant }) => mutant.runner === runner),
  ])
  console.log(formatTable(new Map(groups.filter(([, own]) => own.length > 0))))
  process.exitCode = verdicts.some(({ isFalseError }) => isFalseError) ? 1 : 0
}

await (options.write ? showOne() : judgeAll())
