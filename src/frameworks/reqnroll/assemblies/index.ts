import { readMsBuildProject } from '../../../manifests/msbuild.js'
import type { Glue, StepDefinition, UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import { groupBy, once } from '../../../util/collections.js'
import { UnreadableFile } from '../../../workspace/binary.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { DefinitionsResult, ReadInput } from '../../framework.js'
import { cureAbsentLibrary } from '../../shared/absent-library.js'
import { describeUnreadableLibrary } from '../../shared/unreadable-library.js'
import { BASE_CLASS } from '../classes.js'
import type { ReqnrollOptions } from '../detect.js'
import { type BindingContext, type CompiledBindings, readCompiledBindings } from './bindings.js'
import { AssemblyFiles } from './files.js'
import { Assemblies } from './types.js'

/** Adds the bindings of the assemblies that the config lists, and that no project of the repository builds. */

export interface ListedAssembly {
  name: string
  /** Where the config lists it. */
  range: Range
}

interface AssemblyReading extends Pick<Glue, 'parameterTypes' | 'unreadSources'> {
  definitions: CompiledBindings['definitions']
  problems: Problem[]
}

export function describeAbsentAssembly(workspace: Workspace, { name, range }: ListedAssembly): UnreadSource {
  return {
    range,
    cause: `the runner loads the assembly ${name}, which is not installed`,
    cure: cureAbsentLibrary(
      workspace,
      'Run `dotnet restore` before the check, or put the file where its HintPath says.',
    ),
  }
}

function readBuild(file: string, context: BindingContext): CompiledBindings | UnreadableFile {
  const assembly = context.assemblies.load(file)
  try {
    return assembly instanceof UnreadableFile ? assembly : readCompiledBindings(assembly, context)
  } catch (error) {
    if (error instanceof UnreadableFile) return error
    throw error
  }
}

/** Which build the project's target framework takes is not worked out, so only what all of them have is certain. */
function joinBuilds(builds: readonly CompiledBindings[]): Map<string, StepDefinition> {
  const all = builds.flatMap(({ definitions }) => [...definitions])
  return new Map(
    Array.from(
      groupBy(all, ([key]) => key),
      ([key, copies]): [string, StepDefinition] => {
        const [[, definition]] = copies
        return [key, copies.length === builds.length ? definition : { ...definition, certainty: 'conditional' }]
      },
    ),
  )
}

function readListed({ name, range }: ListedAssembly, context: BindingContext): AssemblyReading | undefined {
  const files = context.assemblies.files.find(name)
  if (files.length === 0) return undefined

  const builds: CompiledBindings[] = []
  for (const file of files) {
    const build = readBuild(file, context)
    if (build instanceof UnreadableFile) {
      const { problem, unread } = describeUnreadableLibrary(context.workspace, range, file, build.message)
      return { definitions: new Map(), parameterTypes: [], unreadSources: [unread], problems: [problem] }
    }
    builds.push(build)
  }

  const [base] = builds.flatMap(({ absentBases }) => absentBases)
  const cause = `the bindings of ${name} derive from ${base?.name} in the assembly ${base?.assembly ?? name}, which cannot be read`
  return {
    definitions: joinBuilds(builds),
    parameterTypes: builds.flatMap(({ parameterTypes }) => parameterTypes),
    unreadSources: base ? [{ ...describeAbsentAssembly(context.workspace, { name, range }), cause }] : [],
    problems: [],
  }
}

export function addLibraries(
  { workspace, options, testFiles }: ReadInput<ReqnrollOptions>,
  own: DefinitionsResult,
): DefinitionsResult | undefined {
  if (!options?.assemblies.length) return undefined

  const files = new AssemblyFiles(workspace, readMsBuildProject(workspace, options.projectFile))
  const listBases = (file: string): string[] =>
    Array.from(workspace.textOf(file).matchAll(BASE_CLASS), ([, name = '']) => name)
  const context: BindingContext = {
    workspace,
    assemblies: new Assemblies(workspace, files),
    isRegexOnly: options.isRegexOnly,
    basesInSource: once(() => new Set(testFiles.flatMap(listBases))),
  }

  const found = options.assemblies.flatMap((listed) => {
    const reading = readListed(listed, context)
    return reading ? [{ ...reading, cause: describeAbsentAssembly(workspace, listed).cause }] : []
  })
  if (found.length === 0) return undefined

  // One listed assembly may inherit the methods of another, and they count once.
  const definitions = new Map(found.flatMap((reading) => [...reading.definitions]))
  const complete = (glue: Glue): Glue => ({
    ...glue,
    definitions: [...glue.definitions, ...definitions.values()],
    parameterTypes: [...glue.parameterTypes, ...found.flatMap(({ parameterTypes }) => parameterTypes)],
    unreadSources: [
      ...glue.unreadSources.filter((source) => !found.some(({ cause }) => cause === source.cause)),
      ...found.flatMap(({ unreadSources }) => unreadSources),
    ],
  })

  return {
    ...own,
    problems: [...own.problems, ...found.flatMap(({ problems }) => problems)],
    scopes: own.scopes.map((scope) => ({ ...scope, glue: complete(scope.glue) })),
  }
}
