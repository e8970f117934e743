import { posix } from 'node:path'
import { dialects } from '@cucumber/gherkin'
import { isRecord, stringsIn } from '../../evaluate/data.js'
import { handlerOfMember } from '../../evaluate/handlers.js'
import { inheritKinds } from '../../gherkin/dialects.js'
import { cSharp } from '../../languages/c-sharp/index.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import { cSharpRuntime } from '../../languages/c-sharp/runtime.js'
import type { Feature, StepKind } from '../../model/feature.js'
import type { Unparsable } from '../../model/problem.js'
import { parseError } from '../../model/problem.js'
import { unique } from '../../util/collections.js'
import { globMatcher, globUnder } from '../../workspace/glob.js'
import type { DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { Annotations } from '../shared/annotations.js'
import { filterFor, isUnder, nearestWith } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import { patternFor, scopeOf, select } from './bindings.js'
import { destination, snippet } from './codegen.js'

const RUNNER = /^(Reqnroll|TechTalk\.SpecFlow)$/
const BINDS = /[[,]\s*(\w+\.)*(Given|When|Then|StepDefinition)(Attribute)?\s*[(\],]/
/** The packages and build files that turn features into tests. */
const GENERATES =
  /(Reqnroll|SpecFlow)\.(MsTest|NUnit|xUnit|TUnit|Tools\.MsBuild\.Generation)[\w.]*(?<!proj)"|SpecRun\.SpecFlow|Include="(TechTalk\.)?SpecFlow[",]/i

/** `hu-HU` is a culture, of which Gherkin knows the language. */
function languageOf(culture: string): string {
  return dialects[culture] ? culture : (culture.split('-')[0] as string)
}

function detect({ workspace, featureFiles }: Project): DetectedSuite[] {
  const projects = workspace.ownFiles().filter((file) => file.endsWith('.csproj'))
  const homeOf = (file: string): string => nearestWith(workspace, posix.dirname(file), /\.csproj$/)
  const bindingsIn = (root: string): string[] =>
    workspace
      .ownFiles()
      .filter(
        (file) =>
          file.endsWith('.cs') &&
          isUnder(root, file) &&
          !/(^|\/)(obj|bin)\//.test(file) &&
          BINDS.test(workspace.textOf(file)) &&
          homeOf(file) === root,
      )
  return projects.flatMap((file): DetectedSuite[] => {
    const root = posix.dirname(file)
    const text = workspace.textOf(file)
    const inherited = workspace
      .ancestors(root)
      .flatMap((folder) =>
        ['props', 'targets'].map((kind) => workspace.textOf(posix.join(folder, `Directory.Build.${kind}`))),
      )
    const removed = Array.from(text.matchAll(/<(?:Reqnroll|SpecFlow)FeatureFiles?\s+Remove="([^"]+)"/g)).flatMap(
      (match) => match[1]?.split(';') ?? [],
    )
    const isRemoved = globMatcher(removed.map((pattern) => globUnder(root, pattern.replaceAll('\\', '/'))))
    const own = featureFiles.filter(
      (feature) =>
        isUnder(root, feature) && homeOf(feature) === root && !isRemoved(feature) && !/(^|\/)(obj|bin)\//.test(feature),
    )
    if (own.length === 0 || ![text, ...inherited].some((each) => GENERATES.test(each))) return []
    const config =
      workspace.json(posix.join(root, 'reqnroll.json')) ?? workspace.json(posix.join(root, 'specflow.json')) ?? {}
    const listed = [config.bindingAssemblies, config.stepAssemblies]
      .flat()
      .flatMap((entry) => (isRecord(entry) ? stringsIn(entry.assembly) : []))
    const appConfig = ['App.config', 'app.config'].map((name) => workspace.textOf(posix.join(root, name))).join('')
    const assemblies = [
      ...listed,
      ...Array.from(appConfig.matchAll(/<stepAssembly\s+assembly="([^"]+)"/g), (match) => match[1] as string),
    ]
    const projectOf = (name: string): string | undefined =>
      projects.find(
        (each) => posix.basename(each, '.csproj') === name || workspace.textOf(each).includes(`<AssemblyName>${name}<`),
      )
    const roots = unique([
      root,
      ...assemblies.flatMap((name) => projectOf(name) ?? []).map((each) => posix.dirname(each)),
    ])
    const missing = assemblies
      .filter((name) => !projectOf(name) && !/Allure|ReportPortal|LivingDoc/.test(name))
      .map((name) => ({ file, path: `the assembly ${name}` }))
    const [language] = stringsIn(
      isRecord(config.language) ? config.language.feature : /<language\s[^>]*feature="([^"]+)"/.exec(appConfig)?.[1],
    ).map(languageOf)
    return [
      {
        root,
        evidence: file,
        featureFiles: own,
        testFiles: roots.flatMap(bindingsIn),
        missing,
        language,
        filter: filterFor('not @ignore and not @Ignore'),
        options:
          /Include="(TechTalk\.)?SpecFlow/.test(text) && !/CucumberExpressions|SpecFlow[\w.]*"\s+Version="4/.test(text),
      },
    ]
  })
}

function read(input: ReadInput): DefinitionsResult {
  const annotations = new Annotations()
  const defined = new Set<unknown>()
  return new GlueReader(input, {
    runtime: cSharpRuntime,
    regexes: DOTNET_REGEXES,
    isRunner: (name) => RUNNER.test(name),
    marker: /(?<![[\w])(Given|When|Then|And)(Async)?\s*\(\s*[$@]*"/,
    onCall(call, reader) {
      const { evaluator } = reader
      const { owner, member } = evaluator.decorating ?? {}
      if (!annotations.record(call, evaluator) || !owner) {
        if (/^(Given|When|Then|And|But)(Async)?$/.test(call.name)) reader.callsStep(call, call.args[0])
        return undefined
      }
      if (
        member &&
        /^(Given|When|Then|StepDefinition)$/.test(call.name) &&
        defined.size < defined.add(call.syntax).size
      ) {
        // A [Scope] may stand after the step's own attribute, so it is looked up when it is needed.
        const scopes = (): ReturnType<typeof scopeOf> =>
          scopeOf([...annotations.on(member, 'Scope'), ...annotations.on(owner.syntax, 'Scope')], evaluator)
        const isScoped =
          /\bScope\s*\(/.test(call.file.slice(member)) || annotations.on(owner.syntax, 'Scope').length > 0
        reader.define(call, call.args[0], {
          pattern: patternFor(call, member, input.options === true, evaluator),
          kind: call.name === 'StepDefinition' ? undefined : (call.name.toLowerCase() as StepKind),
          parameters: handlerOfMember(call.file, member)?.parameters.map(({ type }) => type ?? ''),
          scope: isScoped
            ? {
                get description() {
                  return scopes()?.description ?? ''
                },
                fit: (run) => scopes()?.fit(run) ?? 0.5,
              }
            : undefined,
        })
      }
      return { value: undefined }
    },
  }).readPooled()
}

function refusals({ scenarios }: Feature): Unparsable[] {
  const repeated = scenarios.filter(({ title }, index) => scenarios.findIndex((other) => other.title === title) < index)
  return repeated.map(({ range, title }) =>
    parseError(range, `Reqnroll refuses a second scenario called "${title}" in a feature.`),
  )
}

const reqnroll: Framework = {
  name: 'reqnroll',
  style: 'definitions',
  languages: [cSharp],
  gherkin: {
    normalize: (text) =>
      text.replace(
        /^(\s*#\s*language\s*:\s*)([\w-]+)/m,
        (_, start: string, culture: string) => start + languageOf(culture),
      ),
    adapt: inheritKinds,
    refusals,
  },
  unsupportedEncodings: ['windows-1252'],
  recognizes: (text) => BINDS.test(text),
  detect,
  read,
  binding: { select, snippet, destination },
}

export default reqnroll
