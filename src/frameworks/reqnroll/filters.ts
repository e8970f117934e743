/** Reads which scenarios `dotnet test` runs. */

import { posix } from 'node:path'
import type { MsBuildProject } from '../../manifests/msbuild.js'
import { assemblyNameOf } from '../../manifests/msbuild.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { PickleFilter } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { isUnder } from '../shared/detection.js'
import { anyOf, COMPUTED_PART, describeTags } from '../shared/filters.js'

type Condition = (tags: readonly string[]) => boolean

export const DOTNET = /(^|\/)dotnet(\.exe)?$/

/** See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/TagHelper.cs#L16-L25 */
export const NOT_IGNORED: PickleFilter = {
  description: describeTags('not @ignore'),
  includes: ({ tags }) => !tags.some((tag) => tag.toLowerCase() === 'ignore'),
}

/**
 * Each tag becomes a category of the test. A comparison of anything else may hold for any scenario.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll.Generator/UnitTestProvider/NUnit3TestGeneratorProvider.cs#L22
 */
function readComparison(text: string): Condition {
  const [, negation, operator, value] = /^(?:Test)?Category\s*(!?)([=~])\s*([^$*]+)$/i.exec(text) ?? []
  if (value === undefined) return () => true

  const wanted = value.toLowerCase()
  const fits = (tag: string): boolean => (operator === '=' ? tag === wanted : tag.includes(wanted))
  return (tags) => tags.some((tag) => fits(tag.toLowerCase())) === (negation === '')
}

/** Reads comparisons that are joined by `&`, by `|`, which binds less tightly, and by brackets. */
function parseFilter(expression: string): Condition {
  const tokens = expression
    .split(/([()&|])/)
    .map((token) => token.trim())
    .filter(Boolean)

  function readJoined(operator: string, readPart: () => Condition): Condition[] {
    const parts = [readPart()]
    while (tokens[0] === operator && tokens.shift()) parts.push(readPart())
    return parts
  }

  function readAny(): Condition {
    const parts = readJoined('|', readAll)
    return (tags) => parts.some((holds) => holds(tags))
  }

  function readAll(): Condition {
    const parts = readJoined('&', readOne)
    return (tags) => parts.every((holds) => holds(tags))
  }

  function readOne(): Condition {
    const token = tokens.shift() ?? ''
    if (token !== '(') return readComparison(token)

    const inner = readAny()
    tokens.shift()
    return inner
  }

  const condition = readAny()
  return tokens.length === 0 ? condition : () => true
}

function readFilter({ args }: Command): PickleFilter | undefined {
  const [expression] = args.flatMap((arg, index) =>
    arg === '--filter' ? (args[index + 1] ?? []) : (/^--(?:filter|TestCaseFilter)[=:](.+)/i.exec(arg)?.[1] ?? []),
  )
  if (expression === undefined) return undefined

  const holds = parseFilter(expression)
  return { description: `the filter "${expression}"`, includes: ({ tags }) => holds(tags) }
}

/** A command names a project, its assembly, a solution or a folder, or else tests the folder that it runs in. */
function testsProject(workspace: Workspace, { args, directory }: Command, project: MsBuildProject): boolean {
  if (args[0] !== 'test' && args[0] !== 'vstest') return false

  const words = args.slice(1).map((arg) => arg.replaceAll('\\', '/'))
  const built = words.find((word) => /\.(dll|[cvf][sb]proj)$/.test(word) && !COMPUTED_PART.test(posix.basename(word)))
  if (built) return [posix.parse(project.file).name, assemblyNameOf(project)].includes(posix.parse(built).name)

  const [first = '.'] = words
  const folder = posix.join(directory, first, '.').replace(/\/$/, '')
  const tested = workspace.kindOf(folder) === 'directory' ? folder : directory
  return tested === project.root || isUnder(tested, project.root)
}

/** A scenario is checked if any command runs it. */
export function filterByCommands(
  workspace: Workspace,
  commands: Command[],
  project: MsBuildProject,
): PickleFilter | undefined {
  return anyOf(commands.filter((command) => testsProject(workspace, command, project)).map(readFilter))
}
