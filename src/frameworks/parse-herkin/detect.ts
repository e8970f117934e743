import { posix } from 'node:path'
import { SCRIPT_GLOB } from '../../languages/javascript/index.js'
import { manifestIn } from '../../languages/javascript/packages.js'
import { groupBy, unique } from '../../util/collections.js'
import type { DetectedSuite, Project } from '../framework.js'
import { type Command, findCommands } from '../shared/commands/index.js'
import { isUnder } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import { dependsOn, expandScripts, homeOf, packageRoots, runnerGlob, usesPackage } from '../shared/javascript/files.js'
import { anyOf, callOf, findScripts, useOf } from '../shared/javascript/signs.js'
import { CLASSES, IMPORTS, PACKAGES, STEP_FUNCTIONS } from './packages.js'
import { worldIn } from './world.js'

export interface ParseHerkinOptions {
  /** The data of the file that `--world` names. A step can refer to it. */
  world: unknown
}

type Suite = DetectedSuite<ParseHerkinOptions>

const PROGRAM = /(^|\.bin\/)parkin$|\/parkin\.[jt]s$/
const PATH_FLAGS = ['root', 'features', 'defs']
const DEFINES_STEPS = anyOf(callOf([...STEP_FUNCTIONS, 'registerSteps']), useOf(CLASSES))

/** A flag may be repeated, and may hold several values with commas between them. */
function readFlag(args: string[], name: string): string[] {
  const flag = `--${name}`
  return args.flatMap((arg, index) => {
    if (arg === flag) return (args[index + 1] ?? '').split(',')
    return arg.startsWith(`${flag}=`) ? arg.slice(flag.length + 1).split(',') : []
  })
}

/** See https://github.com/lancetipton/parkin/blob/7163834792/src/bin/options.ts */
function readCommand(project: Project, root: string, { directory, args, label, range, origin }: Command): Suite[] {
  const { workspace } = project
  const base = posix.join(directory, readFlag(args, 'root')[0] ?? '.')
  const readGlobs = (name: string, extensions: string): string[] => {
    const paths = readFlag(args, name)
    return (paths.length > 0 ? paths : ['.']).map((path) => runnerGlob(workspace, base, path, extensions))
  }

  const featureFiles = workspace.glob(readGlobs('features', 'feature'))
  if (featureFiles.length === 0) return []

  const testFiles = unique(readGlobs('defs', SCRIPT_GLOB).flatMap((glob) => expandScripts(workspace, glob)))
  const worldFile = readFlag(args, 'world')
    .map((file) => posix.join(base, file))
    .find((file) => workspace.isFile(file))
  const options = { world: worldFile && worldIn(readConfigFile(project, worldFile)) }

  const evidence = range.file.endsWith('package.json') ? `the scripts in ${range.file}` : origin
  return [{ root, evidence, label, featureFiles, testFiles, options }]
}

/** No script starts the runner, so the package's features go with all its files that define steps. */
function guessSuite(project: Project, root: string): Suite[] {
  const featureFiles = project.featureFiles.filter((file) => isUnder(root, file) && isSpec(file))
  if (featureFiles.length === 0) return []

  const testFiles = findScripts(project, root, DEFINES_STEPS)
  const importer = testFiles.find((file) => usesPackage(project, file, PACKAGES))
  return importer ? [{ root, evidence: `the steps in ${importer}`, featureFiles, testFiles, weak: true }] : []
}

export function detect(project: Project): Suite[] {
  const { workspace } = project
  const roots = packageRoots(workspace)
  const importing = new Set(findScripts(project, '.', IMPORTS).map((file) => homeOf(workspace, file)))
  const users = roots.filter((root) => importing.has(root) || dependsOn(workspace, root, PACKAGES))

  // A root without a manifest of its own stands for the packages under it.
  const isUsedIn = (root: string): boolean =>
    users.includes(root) || (root === '.' && users.length > 0 && !manifestIn(workspace, root))

  // A command with computed paths does not show what is loaded.
  const isWrittenOut = ({ args }: Command): boolean =>
    !PATH_FLAGS.some((name) => readFlag(args, name).join().includes('$'))
  const commands = groupBy(findCommands(workspace, PROGRAM).filter(isWrittenOut), ({ range, directory }) =>
    homeOf(workspace, range.file.endsWith('package.json') ? range.file : posix.join(directory, 'package.json')),
  )

  return roots.flatMap((root) => {
    const scripted = (commands.get(root) ?? []).flatMap((command) => readCommand(project, root, command))
    return scripted.length === 0 && isUsedIn(root) ? guessSuite(project, root) : scripted
  })
}
