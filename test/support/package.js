import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { project, ROOT, runnable, write } from './project.js'

export function npm(cwd, ...args) {
  // On Windows, npm is a batch file.
  const options = { cwd, encoding: 'utf8', stdio: 'pipe', shell: process.platform === 'win32' }
  return execFileSync('npm', ['--no-audit', '--no-fund', ...args], options)
}

/** The package as `npm pack` makes it. */
export function pack() {
  const folder = project()
  const [{ filename }] = JSON.parse(npm(ROOT, 'pack', '--json', '--pack-destination', folder))
  return join(folder, filename)
}

/** A project outside the checkout with the package installed. The test runners lie one folder above it. */
export function installed(source, files = {}) {
  const cwd = write(join(runnable({}), 'app'), { 'package.json': { private: true }, ...files })
  npm(cwd, 'install', '--save-dev', source)
  return cwd
}
