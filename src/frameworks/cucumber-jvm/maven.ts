import { listProfiles, listSections, type Pom, propertiesOf } from '../../manifests/maven.js'
import { startOf } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import { Configuration, listExecutions, SUREFIRE } from './maven-plugins.js'
import { overlay, parsePropertySettings, splitList, toSettings } from './settings.js'
import { type BuildCall, type BuildTool, isClassSelected, type Launch, readJavaCommand, type Start } from './starts.js'

/** The classes that each plugin runs unless it has `includes`, and the property that names others. */
const TEST_PLUGINS = new Map([
  [SUREFIRE, { usualNames: ['Test*', '*Test', '*Tests', '*TestCase'], property: 'test' }],
  ['maven-failsafe-plugin', { usualNames: ['IT*', '*IT', '*ITCase'], property: 'it.test' }],
])

function judgeClass(config: Configuration, className: string): ReturnType<Launch['takes']> {
  const { usualNames = [], property = '' } = TEST_PLUGINS.get(config.execution.plugin) ?? {}
  const named = config.list('test', property)
  if (named.length > 0) return isClassSelected(className, named, []) ? 'yes' : 'no'
  if (config.list('suiteXmlFiles').length > 0) return 'yes'

  // A pattern that holds a property is there to be overridden, so it stays unfilled and takes any class.
  const includes = config.listWritten('includes')
  if (!isClassSelected(className, includes, config.list('excludes'))) return 'no'
  return includes.length > 0 || isClassSelected(className, usualNames, []) ? 'yes' : 'unnamed'
}

function readLaunches(config: Configuration, module: string, call: BuildCall | undefined): Launch[] {
  const isSkipped = [...config.list('skipTests'), ...config.list('skip', 'maven.test.skip')].includes('true')
  if (!TEST_PLUGINS.has(config.execution.plugin) || isSkipped) return []

  const launch: Launch = {
    settings: overlay(parsePropertySettings(config.listSystemProperties(), config.place), call?.settings ?? {}),
    hints: parsePropertySettings(config.listOwnProperties(), config.place),
    junitTags: { include: config.list('groups'), exclude: config.list('excludedGroups') },
    takes: ({ className }) => (className ? judgeClass(config, className) : 'yes'),
  }

  const tests = config.listTestNgTests(module).map(
    ({ file, classes, parameters }): Launch => ({
      ...launch,
      settings: overlay(parsePropertySettings(parameters, { range: startOf(file), origin: file }), launch.settings),
      takes: ({ className }) => (!className || isClassSelected(className, classes, []) ? 'yes' : 'no'),
    }),
  )
  return tests.length > 0 ? tests : [launch]
}

/** Finds Cucumber's command line in any plugin, or else the options of a plugin that generates runner classes. */
function readStarts(config: Configuration): Start[] {
  const { place, execution } = config
  if (TEST_PLUGINS.has(execution.plugin)) return []

  const label = execution.plugin.replace(/^maven-|(-maven)?-plugin$/g, '')
  const commands = readJavaCommand(
    config.listWords(),
    place,
    label,
    parsePropertySettings(config.listSystemProperties(), place),
  )
  const glue = [...config.list('glue'), ...config.list('glues')].flatMap(splitList)
  if (commands.length > 0 || config.listWritten('glue', 'glues').length === 0) return commands

  const features = [...config.list('featuresDirectory'), ...config.list('featuresDir')]
  const tags = config.list('tags')
  return [
    {
      ...place,
      kind: 'command',
      label,
      generator: execution.group,
      settings: toSettings({ glue, features, tags }, place),
    },
  ]
}

/** `poms` go from the outermost parent to the module. */
export function readMavenBuild(workspace: Workspace, module: string, poms: Pom[]): BuildTool {
  const configure = (profiles: string[], given: Record<string, string> = {}): Configuration[] => {
    const sections = listSections(poms, profiles)
    const properties = { ...propertiesOf(sections), ...given }
    return listExecutions(sections).map((execution) => new Configuration(workspace, execution, properties))
  }
  const ofProfiles = unique(listProfiles(poms)).flatMap((profile) => configure([profile]))

  return {
    starts: [...configure([]), ...ofProfiles].flatMap(readStarts),
    listLaunches: (call) =>
      configure(call?.targets ?? [], call?.properties).flatMap((config) => readLaunches(config, module, call)),
    listOptionalLaunches: () => ofProfiles.flatMap((config) => readLaunches(config, module, undefined)),
  }
}
