import { posix } from 'node:path'
import { NOT_KNOWN, recordOf, stringsIn } from '../../evaluate/data.js'
import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Value } from '../../evaluate/values.js'
import { is, struct, unknown } from '../../evaluate/values.js'
import { SCRIPT_GLOB } from '../../languages/javascript/index.js'
import { globUnder } from '../../workspace/glob.js'
import type { Project } from '../framework.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { PACKAGES } from './packages.js'

export type Config = Record<string, unknown>

/** Cypress had its config in JSON up to its version 9. */
export function isOldConfig(file: string | undefined): boolean {
  return file?.endsWith('.json') ?? false
}

export function readData(project: Project, file: string | undefined, finish?: typeof runSetUp): Config {
  const exists = file !== undefined && project.workspace.isFile(file)
  const reading = { runners: [...PACKAGES, 'cypress'], finish }
  const data = recordOf(exists ? readConfigFile(project, file, undefined, reading) : {})
  return recordOf(data.default ?? data)
}

/** The hook `setupNodeEvents` may change the config that it is given. What it makes of it is added as `afterSetUp`. */
function runSetUp(exports: Value, evaluator: Evaluator): Value {
  const config = is(exports, 'struct') && exports.fields.has('default') ? evaluator.member(exports, 'default') : exports
  const hook = evaluator.member(evaluator.member(config, 'e2e'), 'setupNodeEvents')
  if (!is(config, 'struct') || !is(hook, 'closure')) return config

  const env = { ...struct(), fallbacks: [unknown()] }
  const given = { ...struct([['env', env]]), fallbacks: [unknown()] }
  let returned: Value
  evaluator.attempt(() => {
    returned = evaluator.call(hook, [unknown(), given], { file: hook.scope.file, syntax: hook.syntax })
  })
  return { ...struct([['afterSetUp', is(returned, 'struct') ? returned : given]]), fallbacks: [config] }
}

function dropUnknown(config: Config): Config {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== NOT_KNOWN))
}

/** Joins configs, of which the later ones win. The variables of `env` and `expose` are joined one by one, in `env`. */
export function mergeConfigs(...configs: Config[]): Config {
  const variables = configs.flatMap(({ env, expose }) => [recordOf(env), recordOf(expose)])
  return { ...Object.assign({}, ...configs), env: Object.assign({}, ...variables) }
}

/** Reads the config of Cypress as it holds for end-to-end tests, with the variables of cypress.env.json. */
export function readCypressConfig(project: Project, root: string, file: string | undefined): Config {
  const general = readData(project, file, runSetUp)
  const changes = recordOf(general.afterSetUp)
  return mergeConfigs(
    general,
    recordOf(general.e2e),
    { env: readData(project, posix.join(root, 'cypress.env.json')) },
    { ...dropUnknown(changes), env: dropUnknown(recordOf(changes.env)) },
  )
}

/** Lists the scripts in which a project sets up its plugins. */
export function listEntryFiles({ workspace }: Project, root: string, file: string | undefined): string[] {
  if (file !== undefined && !isOldConfig(file)) return [file]

  const [path = 'cypress/plugins/index'] = stringsIn(file && workspace.json(file)?.pluginsFile)
  const start = globUnder(root, workspace.localize(path))
  return workspace.glob([start, `${start}{,/index}.${SCRIPT_GLOB}`])
}
