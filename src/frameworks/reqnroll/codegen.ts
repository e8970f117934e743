import { posix } from 'node:path'
import { nested } from '../../editing/style.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import { PROJECT_FILE, readMsBuildProject } from '../../manifests/msbuild.js'
import { keywordOf } from '../../model/feature.js'
import { after, findAnchor, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput, FixContext } from '../shared/codegen/fix-context.js'
import { newPath, stemOf } from '../shared/codegen/paths.js'
import {
  doubleQuoted,
  expressionOrRegex,
  nameWords,
  pascalCase,
  type Snippet,
  type SnippetInput,
  TODO_TEXT,
  typedParameters,
} from '../shared/codegen/snippets.js'
import { usesSpecFlow, withReferenced } from './project-file.js'

const TYPES = { int: 'int', number: 'double', string: 'string', table: 'Table' }

export function writeSnippet(input: SnippetInput): Snippet {
  const { step, words } = input
  const keyword = keywordOf(step.kind)
  const pattern = expressionOrRegex(input, DOTNET_REGEXES)
  const parameters = typedParameters(input, pattern, TYPES, (name, type) => `${type} ${name}`)

  const lines = [
    `[${keyword}(${doubleQuoted(pattern.source)})]`,
    `public void ${keyword}${pascalCase(words)}(${parameters.join(', ')})`,
    '{',
    `    throw new System.NotImplementedException(${TODO_TEXT});`,
    '}',
  ]
  return { code: lines.join('\n'), pattern, kind: step.kind === 'unknown' ? 'given' : step.kind }
}

function chooseNamespace({ workspace, root }: FixContext): string {
  const projects = workspace
    .entries(root)
    .filter(({ name }) => PROJECT_FILE.test(name))
    .flatMap(({ name }) => withReferenced(workspace, readMsBuildProject(workspace, posix.join(root, name))))
  return usesSpecFlow(projects) ? 'TechTalk.SpecFlow' : 'Reqnroll'
}

export function findDestination(input: DestinationInput): Destination | undefined {
  // The `[Scope]` of a neighbour may be that of its class, which could shut the new step out.
  const anchor = findAnchor(input, ({ definition }) => !definition.scope)
  if (anchor) return after(anchor)

  const { fixContext, feature } = input
  const path = newPath(fixContext, feature, {
    stem: pascalCase(nameWords(stemOf(feature))),
    like: undefined,
    usual: 'StepDefinitions/*Steps.cs',
  })
  return inNewFile(path, fixContext, (code, _, file) => {
    const declaration = `[Binding]\npublic class ${posix.basename(file, '.cs')}\n{\n${nested(code)}\n}`
    return `using ${chooseNamespace(fixContext)};\n\n${declaration}`
  })
}
