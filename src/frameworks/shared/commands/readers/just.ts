import { posix } from 'node:path'
import type { Workspace } from '../../../../workspace/workspace.js'
import { computed, type Input, lookUp, type Script, type Task, toAbsolute, type Variables } from '../task.js'
import { joinContinuedLines, type Line } from './lines.js'

interface Recipe {
  name: string
  parameters: string
  directory?: string
  body: Line[]
}

const ASSIGNMENT = /^(export\s+)?([\w-]+)\s*:=\s*(.*)$/
const HEADER = /^@?([\w-]+)((?:"[^"]*"|'[^']*'|[^:"'])*):(?!=)/
const PARAMETER = /([*+]?)(\$?)([\w-]+)(?:=("[^"]*"|'[^']*'|\S+))?/g
const WORKING_DIRECTORY = /^(\[|set\s+)working-directory\W+?["']([^"']+)/

/** Gives the value of a string or a name. Any other expression is computed. */
function evaluate(expression: string, variables: Variables): string | undefined {
  const text = expression.trim()
  return /^(["'])([^"']*)\1$/.exec(text)?.[2] ?? lookUp(variables, text)
}

function listScripts(
  { parameters, body, directory }: Recipe,
  outer: Variables,
  exported: Variables,
  input: Input,
): Script[] {
  const variables = { ...outer, ...input.values }
  const env = { ...exported }

  for (const [index, [, variadic, dollar, name = '', fallback]] of [...parameters.matchAll(PARAMETER)].entries()) {
    const given = variadic ? input.args.slice(index).join(' ') : input.args[index]
    const unset = variadic === '*' ? '' : computed(name)
    variables[name] = given || (evaluate(fallback ?? '', variables) ?? unset)
    if (dollar) env[name] = variables[name]
  }

  const lines = body.map(({ text, offset }) => ({
    text: text
      .replace(/^[\s@-]+/, '')
      .replace(/\{\{(.*?)\}\}/g, (_, inner) => evaluate(inner, variables) ?? computed(inner)),
    offset,
    directory,
    env,
  }))

  // A recipe with a shebang is one script. In any other, each line has a shell of its own.
  const [first] = lines
  if (!first?.text.startsWith('#!')) return lines
  return /sh\b/.test(first.text) ? [{ ...first, text: lines.map(({ text }) => text).join('\n') }] : []
}

export function readJustfile(workspace: Workspace, file: string): Task[] {
  const variables: Variables = { 'justfile_directory()': toAbsolute(posix.dirname(file)) }
  const exported: Variables = {}
  const recipes: Recipe[] = []
  let directory = posix.dirname(file)
  let nextDirectory: string | undefined

  for (const line of joinContinuedLines(workspace.textOf(file))) {
    const [, setter, folder] = WORKING_DIRECTORY.exec(line.text) ?? []
    const [, exports, variable, expression = ''] = ASSIGNMENT.exec(line.text) ?? []
    const [, name, parameters = ''] = HEADER.exec(line.text) ?? []

    if (/^\s/.test(line.text)) recipes.at(-1)?.body.push(line)
    else if (setter === '[') nextDirectory = folder
    else if (folder) directory = posix.join(directory, folder)
    else if (variable) {
      variables[variable] = evaluate(expression, variables) ?? computed(variable)
      if (exports) exported[variable] = variables[variable]
    } else if (name) {
      recipes.push({ name, parameters, directory: nextDirectory, body: [] })
      nextDirectory = undefined
    }
  }

  return recipes.map((recipe) => ({
    tool: 'just',
    name: recipe.name,
    origin: `the recipe "${recipe.name}" in ${file}`,
    directory,
    scripts: (input) => listScripts(recipe, variables, exported, input),
  }))
}
