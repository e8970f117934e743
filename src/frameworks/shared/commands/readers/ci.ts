import type { Workspace } from '../../../../workspace/workspace.js'
import { computed, lookUp, PROJECT, type Script, type Task, type Variables } from '../task.js'
import { combine } from './matrix.js'
import { type Entry, readYaml } from './yaml-entry.js'

/** Jobs that extend each other are followed this far, which also ends a circle of them. */
const MAX_DEPTH = 6

function makeJob(name: string, file: string, scripts: Script[]): Task {
  return { name, origin: `the job "${name}" in ${file}`, directory: '.', scripts: () => scripts }
}

/** Makes a job whose lines run in one shell. */
function makeSession(name: string, file: string, lines: Entry[], env: Variables): Task {
  const scripts = lines.map((line, index) => ({ ...line.toScript(), env: index === 0 ? env : {} }))
  return { ...makeJob(name, file, scripts), sharesShell: true }
}

export function readGitLab(workspace: Workspace, file: string): Task[] {
  const config = readYaml(workspace, file)

  /** Lists a job after those that it extends. */
  function listLayers(job: Entry, depth: number): Entry[] {
    const parents = depth < MAX_DEPTH ? job.get('extends').items() : []
    return [...parents.flatMap(({ text }) => listLayers(config.get(text), depth + 1)), job]
  }

  const jobs = config.entries().filter(([name]) => !/^(\.|default$|variables$)/.test(name))
  return jobs.flatMap(([name, job]) => {
    const layers = [config, config.get('default'), ...listLayers(job, 0)]
    const inherit = (key: string): Entry => (layers.findLast((layer) => layer.get(key).value) ?? job).get(key)

    const env: Variables = {}
    for (const [key, item] of layers.flatMap((layer) => layer.get('variables').entries()))
      env[key] = item.text || item.get('value').text

    const rows = inherit('parallel')
      .get('matrix')
      .items()
      .flatMap((row) => combine(row.entries().map(([key, axis]) => [key, axis.items().map(({ text }) => text)])))
    const lines = [...inherit('before_script').items(), ...inherit('script').items()]
    return (rows.length > 0 ? rows : [{}]).map((row) => makeSession(name, file, lines, { ...env, ...row }))
  })
}

export function readTravis(workspace: Workspace, file: string): Task[] {
  const config = readYaml(workspace, file)
  const jobs = [config, ...config.get('jobs', 'include').items(), ...config.get('matrix', 'include').items()]

  return jobs.map((job) => {
    const inherit = (key: string): Entry[] => (job.get(key).value ? job : config).get(key).items()
    return makeSession(job.get('name').text || 'script', file, [...inherit('before_script'), ...inherit('script')], {})
  })
}

export function readCircle(workspace: Workspace, file: string): Task[] {
  const config = readYaml(workspace, file)
  const fill = (text: string): string =>
    text.replace(/<<\s*((?:parameters|pipeline)\.[\w.-]+)\s*>>/g, (_, name) => computed(name))

  return [...config.get('jobs').entries(), ...config.get('commands').entries()].map(([name, job]) => {
    const steps = job
      .get('steps')
      .items()
      .flatMap((step) => [step, ...step.get('when', 'steps').items(), ...step.get('unless', 'steps').items()])

    // The project is checked out into the job's folder, unless the step names another.
    const home = job.get('working_directory').text || '~/project'
    const checkout = steps.map((step) => step.get('checkout', 'path').text).find((path) => /^[~/]/.test(path)) ?? home
    const localize = (text: string): string => fill(text).replaceAll(checkout.replace(/(.)\/$/, '$1'), PROJECT)

    const scripts = steps.map((step): Script => {
      const run = step.get('run')
      const script = (run.text ? run : run.get('command')).toScript()
      const env = { ...job.get('environment').variables, ...run.get('environment').variables }
      const directory = localize(run.get('working_directory').text || home)
      const filled = Object.entries(env).map(([key, value]) => [key, fill(value)])
      return { ...script, text: fill(script.text), directory, env: Object.fromEntries(filled) }
    })
    return makeJob(name, file, scripts)
  })
}

const AZURE_CHECKOUT = /^(Build\.(SourcesDirectory|Repository\.LocalPath)|System\.DefaultWorkingDirectory)$/i

function readAzureVariables(level: Entry): Variables {
  const variables = level.get('variables')
  if (!Array.isArray(variables.value)) return variables.variables
  return Object.fromEntries(variables.items().map((item) => [item.get('name').text, item.get('value').text]))
}

function readAzureStep(step: Entry, variables: Variables): Script[] {
  const resolve = (name: string): string =>
    AZURE_CHECKOUT.test(name) ? PROJECT : (lookUp(variables, name.replace(/^variables\./, '')) ?? computed(name))
  const fill = (text: string): string =>
    text.replace(/\$\((?!pwd\))([\w.]+)\)|\$\{\{\s*(.*?)\s*\}\}/g, (_, macro, template) => resolve(macro ?? template))

  const places = [...['script', 'bash', 'pwsh', 'powershell'].map((key) => step.get(key)), step.get('inputs', 'script')]
  const script = places.find(({ text }) => text)?.toScript()
  if (!script) return []

  const directory = fill(step.get('workingDirectory').text || step.get('inputs', 'workingDirectory').text)
  const env = Object.entries({ ...variables, ...step.get('env').variables }).filter(([name]) => name)
  return [
    {
      ...script,
      text: fill(script.text),
      directory,
      env: Object.fromEntries(env.map(([key, value]) => [key, fill(value)])),
    },
  ]
}

export function readAzure(workspace: Workspace, file: string): Task[] {
  function readLevel(level: Entry, outer: Variables, depth: number): Task[] {
    const variables = { ...outer, ...readAzureVariables(level) }
    const rows = level.get('strategy', 'matrix').entries()
    const variants = rows.length > 0 ? rows.map(([, row]) => ({ ...variables, ...row.variables })) : [variables]

    const steps = level.get('steps').items()
    const scripts = variants.flatMap((variant) => steps.flatMap((step) => readAzureStep(step, variant)))
    const inner = depth < MAX_DEPTH ? [...level.get('stages').items(), ...level.get('jobs').items()] : []
    return [
      makeJob(level.get('job').text || 'steps', file, scripts),
      ...inner.flatMap((child) => readLevel(child, variables, depth + 1)),
    ]
  }

  return readLevel(readYaml(workspace, file), {}, 0)
}
