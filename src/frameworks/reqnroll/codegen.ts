import { posix } from 'node:path'
import { nested } from '../../editing/style.js'
import { DOTNET_REGEXES } from '../../languages/c-sharp/regex-dialect.js'
import { keywordOf } from '../../model/feature.js'
import { after, findAnchor, inNewFile } from '../shared/codegen/destinations.js'
import type { Destination, DestinationInput } from '../shared/codegen/fix-context.js'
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

export function snippet(input: SnippetInput): Snippet {
  const keyword = keywordOf(input.step.kind)
  const pattern = expressionOrRegex(input, DOTNET_REGEXES)
  const types = { int: 'int', number: 'double', string: 'string', table: 'Table' }
  const parameters = typedParameters(input, pattern, types, (name, type) => `${type} ${name}`)
  const head = `public void ${keyword}${pascalCase(input.words)}(${parameters.join(', ')})`
  return {
    code: `[${keyword}(${doubleQuoted(pattern.source)})]\n${head}\n{\n    throw new System.NotImplementedException(${TODO_TEXT});\n}`,
    pattern,
    kind: input.step.kind === 'unknown' ? 'given' : input.step.kind,
  }
}

/** Not in a class whose `[Scope]` could shut the step out. */
export function destination(input: DestinationInput): Destination | undefined {
  const { fixContext, feature } = input
  const anchor = findAnchor(input, ({ definition }) => !definition.scope)
  if (anchor) return after(anchor)
  const { workspace, root } = fixContext
  const isSpecFlow = workspace
    .entries(root)
    .some(
      ({ name }) =>
        name.endsWith('.csproj') && /Include="(TechTalk\.)?SpecFlow/.test(workspace.textOf(posix.join(root, name))),
    )
  const path = newPath(fixContext, feature, {
    stem: pascalCase(nameWords(stemOf(feature))),
    like: undefined,
    usual: 'StepDefinitions/*Steps.cs',
  })
  return inNewFile(
    path,
    fixContext,
    (code, _, file) =>
      `using ${isSpecFlow ? 'TechTalk.SpecFlow' : 'Reqnroll'};\n\n[Binding]\npublic class ${posix.basename(file, '.cs')}\n{\n${nested(code)}\n}`,
  )
}
