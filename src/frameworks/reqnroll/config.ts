import { posix } from 'node:path'
import { recordOf, stringsIn } from '../../evaluate/data.js'
import type { MsBuildProject } from '../../manifests/msbuild.js'
import { findElements, readXml } from '../../manifests/xml.js'
import type { Unparsable } from '../../model/problem.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'

const JSON_CONFIG = /(^|\/)(reqnroll|specflow)\.json$/i
const XML_CONFIG = /(^|\/)app\.config$/i

/** What reqnroll.json, specflow.json or App.config say. */
export interface RunnerConfig {
  /** It is absent where the project has none. */
  file?: string
  /** The other assemblies whose bindings are loaded. */
  assemblies: string[]
  culture?: string
  /** It turns an undefined step into a skipped test. */
  skipsUndefinedSteps: boolean
  /** It turns a pending step into a failed test. */
  failsPendingSteps: boolean
  problems: Unparsable[]
}

/** A config lies beside the project file, or is linked from elsewhere. */
function findConfigs(workspace: Workspace, { root, items }: MsBuildProject, name: RegExp): string[] {
  const paths = [...workspace.entries(root).map((entry) => entry.name), ...items.flatMap(({ include }) => include)]
  const files = paths.filter((path) => name.test(path)).map((path) => posix.join(root, path))
  return unique(files).filter((file) => workspace.isFile(file))
}

/** Teams write the keys in any case. */
function readKey(data: unknown, key: string): unknown {
  return Object.entries(recordOf(data)).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1]
}

export function readRunnerConfig(workspace: Workspace, project: MsBuildProject): RunnerConfig {
  const [jsonFile] = findConfigs(workspace, project, JSON_CONFIG)
  const json = jsonFile && workspace.json(jsonFile)
  const listed = ['bindingAssemblies', 'stepAssemblies'].flatMap((key) => readKey(json, key))

  const xmlFiles = findConfigs(workspace, project, XML_CONFIG)
  const appConfigs = xmlFiles.map((file) => readXml(workspace, file))
  const readAttributes = (element: string, attribute: string): string[] =>
    appConfigs
      .flatMap(({ content }) => findElements(content, element))
      .flatMap(({ attributes }) => attributes[attribute] ?? [])
  const readSetting = (section: string, key: string): string | undefined =>
    stringsIn(readKey(readKey(json, section), key))[0] ?? readAttributes(section, key)[0]

  const assemblies = [
    ...stringsIn(listed.map((entry) => readKey(entry, 'assembly'))),
    ...readAttributes('stepAssembly', 'assembly'),
  ]
  const outcome = readSetting('runtime', 'missingOrPendingStepsOutcome') ?? ''
  return {
    file: jsonFile ?? xmlFiles[0],
    // An assembly may be given by its file, or with its version.
    assemblies: assemblies.map((name) => name.replace(/\.dll$|,.*/i, '').trim()),
    culture: readSetting('language', 'feature'),
    skipsUndefinedSteps: /^(ignore|inconclusive)$/i.test(outcome),
    failsPendingSteps: /^error$/i.test(outcome),
    problems: appConfigs.flatMap(({ problem }) => problem ?? []),
  }
}
