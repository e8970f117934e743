import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import nodeModule from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, posix, resolve } from 'node:path'
import type { Framework, MirrorResult, ReadInput } from '../frameworks/framework.js'
import { MIRROR_GHERKIN } from '../gherkin/parse.js'
import type { CustomFramework } from '../model/custom-framework.js'
import type { Problem } from '../model/problem.js'
import type { SuiteSettings } from '../model/settings.js'
import type { Test } from '../model/test.js'
import { unreadable } from '../syntax/sources.js'
import { InputError, messageOf } from '../util/errors.js'
import { importUserModule } from '../util/user-modules.js'
import type { Workspace } from '../workspace/workspace.js'
import { toTests } from './custom-tests.js'

function locate(name: string, workspace: Workspace, configFile: string): string {
  const bases = [workspace.root, resolve(workspace.root, dirname(configFile))]
  const candidates = bases.flatMap((base) => [resolve(base, name), name].map((request) => ({ base, request })))
  for (const { base, request } of candidates) {
    try {
      return nodeModule.createRequire(join(base, 'package.json')).resolve(request)
    } catch {}
  }
  throw new Error('there is no such file or package')
}

/** featureful's frameworks open the file themselves, so one that is only in a commit is written out for them. */
async function onDisk<T>(workspace: Workspace, file: string, use: (filename: string) => Promise<T>): Promise<T> {
  const filename = resolve(workspace.root, file)
  const bytes = workspace.tree.read(file, Infinity)
  let isThere = false
  try {
    isThere = readFileSync(filename).equals(bytes)
  } catch {}
  if (isThere) return use(filename)
  const folder = mkdtempSync(join(tmpdir(), 'spec-sync-'))
  try {
    const copy = join(folder, posix.join('/', file))
    mkdirSync(dirname(copy), { recursive: true })
    writeFileSync(copy, bytes)
    return await use(copy)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

export async function loadCustomFramework(
  name: string,
  workspace: Workspace,
  settings: SuiteSettings,
): Promise<Framework> {
  const shown = workspace.localize(name)
  let parser: CustomFramework
  try {
    const exported = await importUserModule(locate(name, workspace, settings.source))
    parser = (typeof exported === 'function' ? new (exported as new () => unknown)() : exported) as CustomFramework
    if (typeof parser?.parse !== 'function')
      throw new Error('it must export an object with parse(), or a class of such objects')
  } catch (error) {
    throw new InputError(`Cannot load the framework ${shown}: ${messageOf(error).split('\n')[0]}`)
  }

  async function read({ testFiles, workspace: files, prefix }: ReadInput): Promise<MirrorResult> {
    const tests: Test[] = []
    const problems: Problem[] = []
    const options = { ...(settings.written.tests as object), prefix }
    for (const file of testFiles) {
      const text = files.read(file)
      if (text instanceof Error) {
        problems.push(unreadable(file, text))
        continue
      }
      try {
        tests.push(
          ...toTests(await onDisk(files, file, async (filename) => parser.parse(filename, options, text)), file),
        )
      } catch (error) {
        throw new InputError(`The framework ${shown} failed on ${file}: ${messageOf(error)}`)
      }
    }
    return { tests, problems, unread: problems.map(({ range }) => ({ range, reason: 'cannot be read' })) }
  }

  return { name: shown, style: 'mirror', gherkin: MIRROR_GHERKIN, recognizes: () => false, read }
}
