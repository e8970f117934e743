import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import type { Handled } from '../../evaluate/host.js'
import { workspacePath } from '../../evaluate/paths.js'
import { type Call, struct } from '../../evaluate/values.js'
import { startOf } from '../../model/range.js'
import { listSome } from '../../util/text.js'
import { globUnder } from '../../workspace/glob.js'
import type { DetectedSuite, Project } from '../framework.js'
import { isSpec } from '../shared/feature-links.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { findNamedFeatures } from '../shared/javascript/feature-list.js'
import { homeOf, inheritsDependency, packageRoots } from '../shared/javascript/files.js'
import type { GlueFiles } from '../shared/javascript/glue-list.js'
import {
  describeGlue,
  describeMissingEntries,
  entriesIn,
  locateSetting,
  matchesNothing,
  resolveGlueModule,
} from '../shared/javascript/glue-list.js'
import { combineRuns, type Run } from '../shared/javascript/runs.js'
import { findScripts, importOf, shows } from '../shared/javascript/signs.js'
import { filterBySettings } from './filters.js'
import { PACKAGE } from './read.js'

// quickpickle is a plugin of Vite that makes a test file of each feature. Vitest's `include` names the features, and
// its `setupFiles` the steps. See https://github.com/dnotes/quickpickle/blob/d387a41dec/packages/main/src/index.ts

const IMPORTS = importOf([PACKAGE])
const CONFIG = /(^|[/.-])(vite|vitest|config|workspace)([.-][\w.-]*)?\.[cm]?[jt]s$/
const DEFAULT_CONFIG = /(^|\/)(vite|vitest)\.(config|workspace)\.[cm]?[jt]s$/

/** The result of the plugin's function is a record with its options under this key. */
const PLUGIN_OPTIONS = 'options of quickpickle'

type Settings = Record<string, unknown>

export function recognizes(file: string, project: Project): boolean {
  return shows(project, file, IMPORTS)
}

function onCall({ callee, args }: Call): Handled {
  const isPlugin = callee.module === PACKAGE && [PACKAGE, 'default'].includes(callee.path.at(-1) ?? PACKAGE)
  return isPlugin ? { value: struct([[PLUGIN_OPTIONS, args[0] ?? struct()]]) } : undefined
}

function readConfig(project: Project, file: string): unknown {
  const data = readConfigFile(project, file, onCall, { runners: [PACKAGE] })
  return recordOf(data).default ?? data
}

/** Vitest joins the lists of a project with those of the config that it extends. */
function extend(base: Settings, own: Settings): Settings {
  const [baseTest, ownTest] = [recordOf(base.test), recordOf(own.test)]
  const lists = ['include', 'exclude', 'setupFiles'].map((key) => [key, [baseTest[key], ownTest[key]].flat()])
  return {
    ...base,
    ...own,
    plugins: [base.plugins, own.plugins].flat(),
    test: { ...baseTest, ...ownTest, ...Object.fromEntries(lists) },
  }
}

/** Lists the projects that a config writes out, or else the config itself. One that it only names is a config too. */
function listProjects(project: Project, file: string): Settings[] {
  const config = readConfig(project, file)
  const { projects, workspace: older } = recordOf(recordOf(config).test)
  const listed = Array.isArray(config) ? config : (projects ?? older)
  if (!Array.isArray(listed)) return [recordOf(config)]

  return listed.filter(isRecord).map((own) => {
    const path = typeof own.extends === 'string' ? posix.join(posix.dirname(file), own.extends) : undefined
    const named = path && project.workspace.isFile(path) ? readConfig(project, path) : undefined
    return extend(recordOf(own.extends === true ? config : named), own)
  })
}

function findGlue(project: Project, file: string, root: string, test: Settings): GlueFiles {
  const written = entriesIn(test.setupFiles)
  const setting = locateSetting(project.workspace, file, 'setupFiles')
  const list = { directory: root, setting, packages: [PACKAGE] }
  const entries = written.map((entry) => resolveGlueModule(project, list, entry, false))
  const missing = entries.filter(matchesNothing)

  const reason = `setupFiles in ${file} names ${written.length > 0 ? `only ${listSome(written)}` : 'no file'}`
  return {
    ...describeGlue({ reason, setting }, entries, () => findScripts(project, homeOf(project.workspace, file), IMPORTS)),
    problems: missing.length > 0 ? [describeMissingEntries(setting, missing)] : [],
  }
}

/** Paths start where Vitest is started, which for a config in a folder of its own is the package around it. */
function findRoot({ workspace }: Project, file: string, settings: Settings): string {
  const test = recordOf(settings.test)
  const folder = posix.dirname(file)
  const [written] = stringsIn(test.root ?? settings.root)
  if (written !== undefined) return workspacePath(workspace, written, homeOf(workspace, file))

  const hasMatches = entriesIn(test.include).some((glob) => workspace.glob([globUnder(folder, glob)]).length > 0)
  return hasMatches ? folder : homeOf(workspace, file)
}

function toRun(project: Project, file: string, settings: Settings): Run[] {
  const test = recordOf(settings.test)
  const plugin = [settings.plugins]
    .flat(2)
    .map(recordOf)
    .find((one) => PLUGIN_OPTIONS in one)
  // The same config often runs unit tests too.
  const include = entriesIn(test.include).filter((glob) => /feature|\*$/.test(posix.basename(glob)))
  if (!plugin || include.length === 0) return []

  const root = findRoot(project, file, settings)
  const paths = [...include, ...stringsIn(test.exclude).map((glob) => `!${glob}`)]
  const { isGuess, problems, ...features } = findNamedFeatures(project, root, file, paths)
  const glue = findGlue(project, file, root, test)
  const options = { ...recordOf(plugin[PLUGIN_OPTIONS]), ...recordOf(settings[PACKAGE]), ...recordOf(test[PACKAGE]) }

  const suite = {
    ...features,
    ...glue,
    root,
    evidence: file,
    label: stringsIn(test.name)[0] ?? posix.basename(file),
    // Another name may be that of a config which others build on.
    weak: isGuess || (!DEFAULT_CONFIG.test(file) && glue.testFiles.length === 0),
    filter: filterBySettings(options),
    problems: [...problems, ...(glue.problems ?? [])],
  }
  return [{ suite, range: startOf(file) }]
}

/** No config could be read, so the files that import the runner are all that is known. */
function guessSuite(project: Project, root: string): DetectedSuite[] {
  const { workspace } = project
  const isOwn = (file: string): boolean => homeOf(workspace, file) === root
  const perhaps = findScripts(project, root, IMPORTS).filter((file) => isOwn(file) && !CONFIG.test(file))
  if (perhaps.length === 0) return []

  const loading = { reason: 'no config of Vitest was found that names it among its setupFiles', perhaps }
  const featureFiles = project.featureFiles.filter((file) => isOwn(file) && isSpec(file))
  return [
    {
      root,
      evidence: `the import in ${perhaps[0]}`,
      featureFiles,
      testFiles: [],
      loading,
      weak: true,
      filter: filterBySettings({}),
    },
  ]
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const isUser = (folder: string): boolean => inheritsDependency(workspace, folder, [PACKAGE])
  const configs = workspace
    .ownFiles()
    .filter((file) => CONFIG.test(file) && (isUser(posix.dirname(file)) || recognizes(file, project)))
  const runs = configs.flatMap((file) =>
    listProjects(project, file).flatMap((settings) => toRun(project, file, settings)),
  )

  const otherRoots = packageRoots(workspace).filter(
    (root) => isUser(root) && !runs.some(({ range }) => homeOf(workspace, range.file) === root),
  )
  return [...combineRuns(project, runs), ...otherRoots.flatMap((root) => guessSuite(project, root))]
}
