import { type Framework, type Project, pickRunner } from '../frameworks/framework.js'
import { allFrameworks, builtInFramework, frameworksFor } from '../frameworks/index.js'
import type { SuiteSettings } from '../model/settings.js'
import { languageOf } from '../syntax/language.js'
import { bestBy } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { didYouMean, listSome } from '../util/text.js'
import { isModulePath } from '../util/user-modules.js'
import type { Workspace } from '../workspace/workspace.js'
import { loadCustomFramework } from './custom-framework.js'
import { NothingFound } from './suite.js'

export async function findFramework(name: string, workspace: Workspace, settings: SuiteSettings): Promise<Framework> {
  const builtIn = await builtInFramework(name)
  if (builtIn) return builtIn
  if (isModulePath(name) || workspace.kindOf(`node_modules/${name}`))
    return loadCustomFramework(name, workspace, settings)

  const names = (await allFrameworks()).map((framework) => framework.name)
  throw new InputError(`Unknown framework "${name}". ${didYouMean(name, names)}`)
}

/** Keeps the files that are in a language of the framework. */
export function readableFiles({ languages }: Framework, files: string[]): string[] {
  return languages ? files.filter((file) => languageOf(file, languages) && !/\.d\.[cm]?ts$/.test(file)) : files
}

/** Finds the framework that most of some files are written for. */
export async function recognizeFramework(files: string[], project: Project, lenient?: boolean): Promise<Framework> {
  const candidates = await frameworksFor(files)
  const score = (framework: Framework): number => {
    const own = readableFiles(framework, files).filter((file) =>
      framework.recognizes(project.workspace.textOf(file), file, project),
    )
    return own.length > 0 && pickRunner(framework, candidates, own, project) !== framework ? 0 : own.length
  }

  const best = bestBy(candidates, score)
  if (best && score(best) > 0) return best
  throw new (lenient ? NothingFound : InputError)(
    `Cannot tell which framework ${listSome(files, 3)} ${files.length > 1 ? 'are' : 'is'} written for. Name it with --framework or tests.framework.`,
  )
}
