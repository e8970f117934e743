import { posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { isTable, type Table } from '../../../../manifests/manifest.js'
import type { Workspace } from '../../../../workspace/workspace.js'
import { USES_ACTION } from '../calls.js'
import { computed, type Mount, PROJECT, quote, type Script, type Task, type Variables } from '../task.js'
import { combine } from './matrix.js'
import { type Entry, readYaml } from './yaml-entry.js'

/** The inputs of Cypress's action that become flags of `cypress run`. */
const CYPRESS_FLAGS = ['env', 'spec', 'config', 'config-file', 'project']

/** The inputs in which actions that retry, or that start a display or an emulator, take a script. */
const SCRIPT_INPUTS = ['run', 'command', 'script']

/** Gives the value of an expression that is a name, a string, or several of those joined by `||`. */
function evaluate(expression: string, contexts: Table): string {
  for (const term of expression.split('||').map((part) => part.trim())) {
    const literal = /^'([^']*)'$/.exec(term)?.[1]
    if (literal !== undefined) return literal

    const value = term.split('.').reduce<unknown>((table, key) => (isTable(table) ? table[key] : undefined), contexts)
    if (/^(string|number|boolean)$/.test(typeof value)) {
      if (value !== '' || !expression.includes('||')) return String(value)
    } else if (!/^matrix\.[\w.-]+$/.test(term) || !contexts.matrix) return computed(term)
  }
  return ''
}

function fill(text: string, contexts: Table): string {
  return text.replace(/\$\{\{(.*?)\}\}/gs, (_, expression) => evaluate(expression, contexts))
}

function fillAll(variables: Variables, contexts: Table): Variables {
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, fill(value, contexts)]))
}

/** Gives the script that a step runs, by itself or through an action. */
function findScript(step: Entry, contexts: Table): Script | undefined {
  const uses = step.get('uses')
  const inputs = fillAll(step.get('with').variables, contexts)
  const directory = inputs['working-directory'] ?? inputs.working_directory

  if (uses.text.startsWith('./')) {
    const words = [uses.text, ...Object.entries(inputs).map(([name, value]) => `${name.replace(/-/g, '_')}=${value}`)]
    return { ...uses.toScript(), text: [USES_ACTION, ...words.map(quote)].join(' '), directory: '.' }
  }

  if (uses.text.startsWith('cypress-io/github-action') && !inputs.command) {
    const flags = CYPRESS_FLAGS.flatMap((name) => (inputs[name] ? [`--${name}`, quote(inputs[name].trim())] : []))
    return inputs.runTests === 'false'
      ? undefined
      : { ...uses.toScript(), text: `cypress run ${flags.join(' ')}`, directory }
  }

  const given = uses.text.startsWith('actions/') ? [] : SCRIPT_INPUTS.map((name) => step.get('with', name))
  const script = [step.get('run'), ...given].find(({ text }) => text)?.toScript()
  if (!script || /^(python|node)/.test(step.get('shell').text)) return undefined
  return { ...script, text: fill(script.text, contexts), directory }
}

function readSteps(steps: Entry, outer: Table, outerEnv: Variables, defaultDirectory = ''): Script[] {
  const base = { ...outer, github: { workspace: PROJECT, ...(isTable(outer.github) && outer.github) } }
  const jobEnv = fillAll(outerEnv, { ...base, env: fillAll(outerEnv, base) })

  return steps.items().flatMap((step) => {
    const env = { ...jobEnv, ...fillAll(step.get('env').variables, { ...base, env: jobEnv }) }
    const contexts = { ...base, env }
    const script = findScript(step, contexts)
    if (!script) return []

    const ownDirectory = step.get('working-directory').text || (step.get('run').text ? defaultDirectory : '')
    return [{ ...script, env, directory: script.directory ?? fill(ownDirectory, contexts) }]
  })
}

/** Gives the values of each job that a matrix makes. Of a computed matrix, nothing is known. */
function readMatrix(matrix: Entry): (Table | undefined)[] {
  const axes = matrix.entries().filter(([name]) => name !== 'include' && name !== 'exclude')
  const rowsOf = (name: string): Table[] =>
    matrix
      .get(name)
      .items()
      .flatMap(({ value }) => (isTable(value) ? [value] : []))
  if (matrix.text || matrix.get('include').text) return [undefined]

  const valuesOf = (name: string, axis: Entry): unknown[] =>
    axis.text ? [computed(name)] : axis.items().map(({ value }) => value)
  const fits = (row: Table, other: Table): boolean =>
    axes.every(([name]) => !(name in other) || isDeepStrictEqual(other[name], row[name]))

  const product = axes.length > 0 ? combine(axes.map(([name, axis]) => [name, valuesOf(name, axis)])) : []
  const rows = product.filter((row) => !rowsOf('exclude').some((other) => fits(row, other)))
  const added = rowsOf('include').filter((other) => !rows.some((row) => fits(row, other)))
  const all = [
    ...rows.map((row) => Object.assign(row, ...rowsOf('include').filter((other) => fits(row, other)))),
    ...added,
  ]
  return all.length > 0 ? all : [undefined]
}

/** A job may check the project out into a folder of its own. */
function findMounts(steps: Entry): Mount[] {
  const checkout = steps
    .items()
    .find((step) => step.get('uses').text.startsWith('actions/checkout') && !step.get('with', 'repository').text)
  const path = checkout?.get('with', 'path').text
  return path ? [[posix.resolve(PROJECT, path), PROJECT]] : []
}

export function readWorkflow(workspace: Workspace, file: string): Task[] {
  const workflow = readYaml(workspace, file)

  return workflow
    .get('jobs')
    .entries()
    .map(([name, job]) => {
      const env = { ...workflow.get('env').variables, ...job.get('env').variables }
      const [own, shared] = [job, workflow].map((level) => level.get('defaults', 'run', 'working-directory').text)
      const rows = readMatrix(job.get('strategy', 'matrix'))

      const all = rows.flatMap((matrix) => readSteps(job.get('steps'), { matrix }, env, own || shared))
      const scripts = [...new Map(all.map((script) => [JSON.stringify(script), script])).values()]
      const mounts = findMounts(job.get('steps'))
      return { name, origin: `the job "${name}" in ${file}`, directory: '.', mounts, scripts: () => scripts }
    })
}

export function readAction(workspace: Workspace, file: string): Task[] {
  const action = readYaml(workspace, file)
  const github = { action_path: posix.resolve(PROJECT, posix.dirname(file)) }

  function readInputs(values: Variables): Table {
    const inputs = action.get('inputs').entries()
    return Object.fromEntries(
      inputs.map(([name, input]) => [name, values[name.replace(/-/g, '_')] ?? input.get('default').value]),
    )
  }

  return [
    {
      tool: 'action',
      name: posix.basename(posix.dirname(file)),
      origin: `the action ${file}`,
      directory: '.',
      scripts: ({ values, env }) => readSteps(action.get('runs', 'steps'), { github, inputs: readInputs(values) }, env),
    },
  ]
}
