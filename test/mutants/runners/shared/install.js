// Each of these gives a function that finds or installs a runner. That returns its version and its folder of programs,
// and throws if the runner cannot be had.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const OWN_MODULES = fileURLToPath(new URL('../../../../node_modules', import.meta.url))
const CONDA_PACKAGES = ['behave=1.3.3', 'pytest-bdd=7.3', 'pytest=8']
const INSTALL_TIMEOUT_MS = 300_000

const run = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', timeout: INSTALL_TIMEOUT_MS }).trim()

/** A marker is written last, so that an installation which was cut short is done again. */
function installOnce(folder, install) {
  const marker = `${folder}.installed`
  if (existsSync(marker)) return

  install()
  writeFileSync(marker, '')
}

function describeModules(modules, name) {
  const { version } = JSON.parse(readFileSync(join(modules, name, 'package.json'), 'utf8'))
  return { version, programs: join(modules, '.bin'), modules }
}

function describePython(programs, name) {
  const script = `from importlib.metadata import version; print(version('${name}'))`
  return { version: run(join(programs, 'python3'), '-c', script), programs }
}

export const fromDevDependencies = (name) => () => describeModules(realpathSync(OWN_MODULES), name)

export function fromNpm(name, major, ...companions) {
  return (home) => {
    const folder = join(home, `${name.replace(/.*\//, '')}-${major}`)
    installOnce(folder, () => {
      mkdirSync(folder, { recursive: true })
      const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund']
      run('npm', 'install', '--prefix', folder, ...flags, `${name}@${major}`, ...companions)
    })
    return describeModules(join(folder, 'node_modules'), name)
  }
}

export function fromCondaForge(name) {
  return (home) => {
    const folder = join(home, 'conda')
    installOnce(folder, () => run('micromamba', 'create', '-qy', '-p', folder, '-c', 'conda-forge', ...CONDA_PACKAGES))
    return describePython(join(folder, 'bin'), name)
  }
}

export const fromSystemPython = (name) => () => describePython('/usr/bin', name)

export function fromSystem(program) {
  return () => ({ version: run(join('/usr/bin', program), '--version'), programs: '/usr/bin' })
}
