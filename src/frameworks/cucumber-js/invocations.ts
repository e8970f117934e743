import { posix } from 'node:path'
import { groupBy, unique } from '../../util/collections.js'
import type { Project } from '../framework.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { parseFlags } from '../shared/cucumber-flags.js'
import { dependsOn, homeOf, inheritsDependency, packageRoots, runnerGlob } from '../shared/javascript/files.js'
import { findInApiCalls } from './api-calls.js'
import { findInLaunchers } from './launchers.js'
import { PACKAGES } from './packages.js'
import { applyConfig, findDefaultConfig, findInProfiles, type Invocation, namesFiles } from './profiles.js'
import { picksScenarios } from './selection.js'

const PROGRAM = /(^|[/-])cucumber-?js(@[\w.]+)?$|^@cucumber\/cucumber(@[\w.]+)?$|(^|\/bin\/|\.bin\/)cucumber(\.js)?$/
/** Cucumber for Ruby has this name too. */
const SHARED_PROGRAM = /(^|\/)cucumber$/
/** A cucumber.yml alone says nothing, for the same reason. */
const TELLING_CONFIG = /(^|\/)cucumber\.([cm]?[jt]s|json)$/
/** Only `--config` would make the runner read such a file. */
const OTHER_CONFIG = /(^|[/.])cucumber[\w.-]*(conf|config|rc)[\w.-]*\.([cm]?[jt]s|json|ya?ml)$/
/** A run of only these tags is expected to have undefined steps. */
const UNFINISHED = /^\(?@(wip|todo|pending|skip|ignore|manual|draft)\)?$/i

function isInManifest({ range }: Pick<Command, 'range'>): boolean {
  return posix.basename(range.file) === 'package.json'
}

function readCommand(project: Project, command: Command): Invocation[] {
  const { directory, range, origin, label, program } = command
  const mayBeRuby = SHARED_PROGRAM.test(program) && !/node_modules|^@/.test(program)
  if (mayBeRuby && !(isInManifest(command) && inheritsDependency(project.workspace, directory, PACKAGES))) return []

  const written = parseFlags(command.args)
  const flags = command.isExtended ? { ...written, hasComputedWords: true } : written
  return applyConfig(project, directory, flags).map(({ options, config }) => {
    const evidence = config ?? (isInManifest(command) ? `the scripts in ${range.file}` : origin)
    return { directory, config, command: { range, origin, flags }, evidence, label, options }
  })
}

/** Where only CI starts the runner, and picks a few scenarios, a plain local run of the config covers the rest. */
function findPlainRun(project: Project, directory: string, commanded: Invocation[]): Invocation[] {
  const config = findDefaultConfig(project, directory)
  const isPartialJob = ({ command, config: used }: Invocation): boolean =>
    command !== undefined &&
    used === config &&
    !isInManifest(command) &&
    (picksScenarios(command.flags) || command.flags.paths.length > 0)
  if (!config || !commanded.every(isPartialJob)) return []

  return findInProfiles(project, directory, config).filter(
    ({ label, options }) => label === 'default' && namesFiles(options),
  )
}

/** The paths of a config start where the runner does, which may be the package around the config's folder. */
function readUnusedConfig(project: Project, config: string): Invocation[] {
  const { workspace } = project
  const folder = posix.dirname(config)
  const home = homeOf(workspace, config)
  const invocations = findInProfiles(project, folder, config)

  const startsAt = (directory: string): boolean =>
    invocations
      .flatMap(({ options }) => [...options.paths, ...options.glue])
      .some((path) => workspace.glob([runnerGlob(workspace, directory, path, '*')]).length > 0)
  const isOfHome = folder !== home && !startsAt(folder) && startsAt(home)
  return isOfHome ? invocations.map((invocation) => ({ ...invocation, directory: home })) : invocations
}

/** Lists the folders in which the runner may be started. */
export function findRoots({ workspace }: Project): string[] {
  const configs = workspace.ownFiles().filter((file) => TELLING_CONFIG.test(file))
  return unique([...packageRoots(workspace), ...configs.map((file) => posix.dirname(file))])
}

/** Reads what says how the runner is started in a folder where no command does. */
function findUncommanded(project: Project, root: string, usedConfigs: Set<string | undefined>): Invocation[] {
  const { workspace } = project
  const isUser = dependsOn(workspace, root, PACKAGES)
  const called = isUser ? findInApiCalls(project, root) : []
  const usual = findDefaultConfig(project, root)
  const isUnused = usual !== undefined && !usedConfigs.has(usual) && !called.some(({ config }) => config === usual)
  const configured = isUnused ? readUnusedConfig(project, usual) : []
  if (!isUser || usual || called.length > 0) return [...configured, ...called]

  return workspace
    .ownFiles()
    .filter((file) => OTHER_CONFIG.test(file) && homeOf(workspace, file) === root && !usedConfigs.has(file))
    .flatMap((file) => readUnusedConfig(project, file))
    .filter(({ options }) => options.glue.length > 0)
    .map((invocation) => ({ ...invocation, weak: true }))
}

/** Finds the ways in which the project starts the runner. */
export function findInvocations(project: Project): Invocation[] {
  const commanded = findCommands(project.workspace, PROGRAM).flatMap((command) => readCommand(project, command))
  const byDirectory = groupBy(commanded, ({ directory }) => directory)
  const usedConfigs = new Set(commanded.map(({ config }) => config))

  const all = [
    ...[...byDirectory].flatMap(([directory, own]) => [...own, ...findPlainRun(project, directory, own)]),
    ...findRoots(project).flatMap((root) => (byDirectory.has(root) ? [] : findUncommanded(project, root, usedConfigs))),
    ...findInLaunchers(project),
  ]
  return [...groupBy(all, ({ directory }) => directory).values()].flatMap((own) => {
    const finished = own.filter(({ options }) => !options.tags.some((tags) => UNFINISHED.test(tags)))
    return finished.length > 0 ? finished : own
  })
}
