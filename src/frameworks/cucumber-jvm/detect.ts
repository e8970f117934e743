import { posix } from 'node:path'
import { argument, namedArgument } from '../../evaluate/arguments.js'
import { stringsIn, toData } from '../../evaluate/data.js'
import { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, is } from '../../evaluate/values.js'
import { groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Project } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { filterFor, isUnder } from '../shared/detection.js'
import { buildTextOf, cucumberSources, modulesSeenBy } from '../shared/jvm/modules.js'
import { jvmRuntime, moduleOf, packageOf } from '../shared/jvm/runtime.js'

interface Runner {
  file: string
  features: string[]
  glue: string[]
  tags: string
}

const split = (list: string | undefined): string[] =>
  (list ?? '')
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean)

/** `cucumber.glue` and its kin, from the properties files or the build. */
function propertiesOf(workspace: Workspace, module: string): Runner {
  const files = ['cucumber.properties', 'junit-platform.properties'].flatMap((name) =>
    workspace.glob([posix.join(module, 'src/*/resources', name)]),
  )
  const text = [
    ...files.map((file) => workspace.textOf(file).replace(/\\\n\s*/g, '')),
    buildTextOf(workspace, module),
  ].join('\n')
  const value = (key: string): string | undefined =>
    new RegExp(`^[^#\\n]*?cucumber\\.${key}(?:\\s*[=:>]|["'],\\s*["'])\\s*([^\\n<"'$]+)`, 'm').exec(text)?.[1]
  return {
    file: files[0] ?? module,
    features: split(value('features')),
    glue: split(value('glue')),
    tags: value('filter\\.tags') ?? '',
  }
}

function runnersIn({ sources }: Project, file: string, defaults: Runner): Runner[] {
  const annotations = new Annotations()
  const evaluator = new Evaluator(sources, jvmRuntime, {
    isRunner: () => false,
    onCall: (call, self) => (annotations.record(call, self) ? { value: undefined } : undefined),
  })
  evaluator.modules.load(file)
  return evaluator.modules.classesIn(file).flatMap(({ syntax, scope }): Runner[] => {
    const strings = (call: Call, key: string, index?: number): string[] =>
      stringsIn(
        toData(
          index === undefined ? namedArgument(call, key, evaluator) : argument(call, index, key, evaluator),
          evaluator,
        ),
      )
    const all = (name: string, key: string, index?: number): string[] =>
      annotations.on(syntax, name).flatMap((call) => strings(call, key, index))
    const parameter = (pattern: RegExp): string[] =>
      annotations.on(syntax, 'ConfigurationParameter').flatMap((call) => {
        const key = namedArgument(call, 'key', evaluator)
        return pattern.test(is(key, 'unknown') ? (key.path.at(-1) ?? '') : String(key)) ? strings(call, 'value') : []
      })
    const isClassic =
      annotations.on(syntax, 'CucumberOptions').length > 0 ||
      (annotations.on(syntax, 'RunWith').length > 0 && /RunWith\(\s*Cucumber/.test(scope.file.text))
    if (!isClassic && annotations.on(syntax, 'Suite', 'Cucumber').length === 0) return []
    const home = packageOf(scope.file.text)
    const selected = [
      ...all('SelectClasspathResource', 'value', 0),
      ...all('SelectPackages', 'value', 0).map((name) => name.replaceAll('.', '/')),
    ].map((path) => `classpath:${path}`)
    const features = [
      ...all('CucumberOptions', 'features'),
      ...parameter(/^FEATURES_|\.features$/).flatMap(split),
      ...selected,
      ...all('SelectDirectories', 'value', 0),
      ...all('SelectFile', 'value', 0),
    ]
    const named = [...all('CucumberOptions', 'glue'), ...parameter(/^GLUE_|\.glue$/).flatMap(split)]
    const glue = [
      ...(named.length > 0 ? named : defaults.glue.length > 0 || !isClassic ? defaults.glue : [home]),
      ...all('CucumberOptions', 'extraGlue'),
    ]
    const tags = [
      ...all('CucumberOptions', 'tags'),
      ...parameter(/^FILTER_TAGS|\.tags$/),
      ...all('ExcludeTags', 'value', 0).map((tag) => `not @${tag}`),
    ].filter(Boolean)
    const implied =
      defaults.features.length > 0 || !isClassic ? defaults.features : [`classpath:${home.replaceAll('.', '/')}`]
    return [
      {
        file,
        features: features.length > 0 ? features : implied,
        glue,
        tags: tags.map((each) => `(${each})`).join(' and ') || defaults.tags,
      },
    ]
  })
}

function selects(path: string, module: string, file: string): boolean {
  const plain = path.replace(/^(classpath|file):\/?/, '').replace(/(:\d+)+$|\/$/, '')
  const within = (start: string, rest: string): boolean => rest === start || isUnder(start, rest)
  return path.startsWith('classpath:')
    ? within(posix.normalize(`./${plain}`).replace(/\/$/, ''), file.replace(/^(.*\/)?src\/\w+\/\w+\//, ''))
    : within(posix.join(module, plain), file)
}

export function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const sources = cucumberSources(workspace)
  const features = sources.size > 0 ? groupBy(project.featureFiles, (file) => moduleOf(workspace, file)) : []
  return [...features].flatMap(([root, own]) => {
    const defaults = propertiesOf(workspace, root)
    const candidates = workspace
      .ownFiles()
      .filter(
        (file) =>
          /\.(java|kt)$/.test(file) &&
          isUnder(root, file) &&
          /@(CucumberOptions|Cucumber|Suite|RunWith)\b/.test(workspace.textOf(file)) &&
          /cucumber/i.test(workspace.textOf(file)),
      )
    const runners = candidates
      .filter((file) => moduleOf(workspace, file) === root)
      .flatMap((file) => runnersIn(project, file, defaults))
    const visible = modulesSeenBy(workspace, root).flatMap((module) => sources.get(module) ?? [])
    if (visible.length === 0 && runners.length === 0) return []
    return (runners.length > 0 ? runners : [defaults]).flatMap(
      ({ file, features: paths, glue, tags }): DetectedSuite[] => {
        const packages = unique(glue.map((name) => name.replace(/^classpath:\/?/, '').replaceAll('/', '.')))
        const isIn = (name: string, source: string): boolean =>
          name === '' || `${packageOf(workspace.textOf(source))}.`.startsWith(`${name}.`)
        const testFiles = visible.filter(
          (source) => packages.length === 0 || packages.some((name) => isIn(name, source)),
        )
        const featureFiles = own.filter(
          (feature) => paths.length === 0 || paths.some((path) => selects(path, root, feature)),
        )
        // A library's package is a reversed domain, with no siblings here. Any other absent one is a stale name.
        const hasKin = (name: string): boolean =>
          (testFiles.length > 0 && /^src\.|^[^.]*$/.test(name)) ||
          visible.some((source) => isIn(name.split('.').length > 3 ? name.replace(/\.\w+$/, '') : name, source))
        const missing = packages
          .filter(
            (name) =>
              !hasKin(name) && !workspace.ownFiles().some((each) => each.includes(`/${name.replaceAll('.', '/')}/`)),
          )
          .map((name) => ({ file, path: `the glue package ${name}` }))
        // Without a runner or a glue setting, the classes may be meant for several runs.
        const guessed =
          runners.length === 0 &&
          packages.length === 0 &&
          unique(testFiles.map((source) => posix.dirname(source))).length > 1
        return featureFiles.length > 0
          ? [
              {
                root,
                evidence: file === root ? `the imports in ${visible[0]}` : file,
                label: posix.basename(file).replace(/\..*/, ''),
                featureFiles,
                testFiles,
                missing,
                guessed,
                filter: filterFor(tags),
              },
            ]
          : []
      },
    )
  })
}
