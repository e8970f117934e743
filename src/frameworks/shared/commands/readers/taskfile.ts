import { posix } from 'node:path'
import type { Workspace } from '../../../../workspace/workspace.js'
import { computed, type Input, lookUp, quote, type Script, type Task, toAbsolute, type Variables } from '../task.js'
import { type Entry, readYaml } from './yaml-entry.js'

/** Fills in `{{.NAME}}` and `{{.NAME | default "value"}}`. Any other template is computed. */
function fill(text: string, variables: Variables): string {
  return text.replace(/\{\{-?\s*(.*?)\s*-?\}\}/g, (_, template: string) => {
    const [, name = '', fallback] = /^\.(\w+)(?:\s*\|\s*default\s+"([^"]*)")?$/.exec(template) ?? []
    const value = lookUp(variables, name)
    return (fallback === undefined ? value : value || fallback) ?? computed(/\.(\w+)/.exec(template)?.[1] ?? template)
  })
}

function addVariables(outer: Variables, table: Entry): Variables {
  const all = { ...outer }
  for (const [name, value] of Object.entries(table.variables)) all[name] = fill(value, all)
  return all
}

function listScripts(config: Entry, task: Entry, folder: string, input: Input): Script[] {
  const builtIn = { ROOT_DIR: folder, TASKFILE_DIR: folder, CLI_ARGS: input.args.map(quote).join(' ') }
  const shared = { ...addVariables({ ...input.env, ...builtIn }, config.get('vars')), ...input.values }
  const variables = addVariables(shared, task.get('vars'))

  const fillAll = (table: Variables): [string, string][] =>
    Object.entries(table).map(([name, value]) => [name, fill(value, variables)])
  const env = Object.fromEntries(fillAll({ ...config.get('env').variables, ...task.get('env').variables }))
  const directory = fill(task.get('dir').text, variables)

  // A task may be written as its commands alone.
  const commands = [task.get('cmds'), task.get('cmd')].find(({ value }) => value) ?? task
  return commands.items().map((command) => {
    const callee = command.get('task')
    if (callee.text) {
      const values = fillAll(command.get('vars').variables).map((pair) => quote(pair.join('=')))
      return { ...callee.toScript(), text: ['task', quote(callee.text), ...values].join(' ') }
    }

    const script = (command.text ? command : command.get('cmd')).toScript()
    return { ...script, text: fill(script.text, variables), directory, env }
  })
}

export function readTaskfile(workspace: Workspace, file: string): Task[] {
  const config = readYaml(workspace, file)
  const directory = posix.dirname(file)

  return config
    .get('tasks')
    .entries()
    .map(([name, task]) => ({
      tool: 'task',
      name,
      origin: `the task "${name}" in ${file}`,
      directory,
      scripts: (input) => listScripts(config, task, toAbsolute(directory), input),
    }))
}
