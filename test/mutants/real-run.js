// Installs the real runners, runs a mutant with one, and keeps the result.
import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'

/** Where runners are installed and results are kept. */
export const HOME = process.env.MUTANTS_HOME ?? join(homedir(), '.cache', 'spec-sync-mutants')

const RUN_TIMEOUT_MS = 300_000
const MAX_OUTPUT_LENGTH = 6000

/** Gives the runner's installation, or the reason why there is none. */
export function tryInstall(runner) {
  mkdirSync(HOME, { recursive: true })
  try {
    return { installation: runner.install(HOME) }
  } catch (error) {
    return { reason: `${runner.name} could not be installed: ${error.message.split('\n')[0]}` }
  }
}

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

/** Calls `use` with a folder that holds the files, and removes that afterwards. */
export async function withProject(files, use) {
  const folder = mkdtempSync(join(tmpdir(), 'mutant-'))
  try {
    writeFiles(folder, files)
    return await use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Gives the exit code, the number of steps that ran, and the start of the output. */
export function runForReal({ seed, files, command }, { programs, modules }) {
  return withProject(files, async (cwd) => {
    if (modules) symlinkSync(modules, join(cwd, 'node_modules'))

    // Variables such as CI change what some runners do, so none is handed down.
    const PATH = [programs, dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter)
    const env = { PATH, HOME: homedir(), LANG: 'C.UTF-8', NO_COLOR: '1' }
    const child = spawn(command, { cwd, env, shell: true, stdio: ['ignore', 'pipe', 'pipe'], timeout: RUN_TIMEOUT_MS })

    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
    const [exitCode, signal] = await once(child, 'close')
    if (signal) throw new Error(`The run of mutant ${seed} was ended by ${signal}.`)

    // Each step adds one character to this file.
    const journal = join(cwd, 'steps.log')
    const stepsRun = existsSync(journal) ? readFileSync(journal, 'utf8').length : 0
    return { exitCode, stepsRun, output: output.slice(0, MAX_OUTPUT_LENGTH) }
  })
}

/** As `runForReal`, but the result is kept by seed for as long as that seed gives the same project. */
export async function runOrRecall(mutant, installation) {
  const file = `results/${mutant.seed}.json`
  const digest = createHash('sha256')
    .update(JSON.stringify([mutant.files, mutant.command]))
    .digest('hex')

  const kept = existsSync(join(HOME, file)) && JSON.parse(readFileSync(join(HOME, file), 'utf8'))
  if (kept.digest === digest) return kept

  const result = await runForReal(mutant, installation)
  writeFiles(HOME, { [file]: JSON.stringify({ digest, ...result }) })
  return result
}
