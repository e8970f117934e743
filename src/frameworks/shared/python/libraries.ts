import { posix } from 'node:path'
import { type Call, is, type Site } from '../../../evaluate/values.js'
import { isWellKnown } from '../../../languages/python/well-known.js'
import { listLockedPackages } from '../../../manifests/python-locks.js'
import { normalizeName } from '../../../manifests/python-requirements.js'
import type { UnreadSource } from '../../../model/definition.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { cureAbsentLibrary } from '../absent-library.js'
import type { GlueReader } from '../glue-reader.js'
import { topPackageOf } from './imports.js'

/** Decides which packages that are not installed may hold steps. Doubt needs a reason, since it blinds the check. */

export interface StepLibraries {
  /** The name by which the runner is imported. */
  packageName: string
  /** The name under which the runner is installed, where that is another. */
  distribution?: string
  /** The names of its plugins that may bring steps. */
  stepPlugins: RegExp
  /** Only a star import, or a list of plugins, brings steps in. */
  needsStarImport?: boolean
}

/** It finds the word in `acme.steps` and `web_step_defs`, but not in `stepfunctions`. */
const NAMES_STEPS = /(^|[._])step(s|_?defs?|_?definitions?|_?lib(rary)?)?($|[._])|steps($|\.)|bdd/i

/** A package with such a name only reports on steps, or starts the runner. */
const TOOL = /formatter|report|allure|html|xray|testrail|teamcity|parallel|django|^behavex/

/** The files that runners load by themselves. Application code does not load steps. */
export const GLUE_FILE = /(^|\/)((\w+_)?steps\/[^/]*|(\w+_)?environment|conftest)\.py$/

export function isTool(name: string): boolean {
  return TOOL.test(name)
}

function dependsOnRunner(workspace: Workspace, file: string, name: string, runner: string): boolean {
  return workspace
    .ancestors(posix.dirname(file))
    .flatMap((folder) => listLockedPackages(workspace, folder, name))
    .some((locked) => locked.name === normalizeName(name) && locked.dependencies.includes(normalizeName(runner)))
}

/** A file of the glue that does nothing but import is there to load steps. */
export function onlyImports({ path, root }: SourceFile): boolean {
  return (
    GLUE_FILE.test(path) &&
    root.namedChildren.every(
      ({ type, firstNamedChild }) => /import|comment/.test(type) || firstNamedChild?.type === 'string',
    )
  )
}

export function mayHaveSteps(
  specifier: string,
  { file }: Site,
  isStar: boolean,
  reader: GlueReader,
  runner: StepLibraries,
): boolean {
  const name = topPackageOf(specifier)
  if (!name || isWellKnown(name) || isTool(name) || (runner.needsStarImport && !isStar)) return false
  if (NAMES_STEPS.test(specifier) || runner.stepPlugins.test(name) || onlyImports(file)) return true

  const { workspace } = reader.evaluator.modules.sources
  return dependsOnRunner(workspace, file.path, name, runner.distribution ?? runner.packageName)
}

export function describeAbsentPackage(workspace: Workspace, name: string): Omit<UnreadSource, 'range'> {
  return {
    cause: `it may come from "${name}", which is not installed in a version that the project pins`,
    cure: cureAbsentLibrary(workspace, 'Install it before the check, into .venv or the active environment.'),
  }
}

export function noteAbsentPackage(specifier: string, site: Site, reader: GlueReader): void {
  const { cause, cure } = describeAbsentPackage(reader.input.workspace, topPackageOf(specifier))
  reader.unreadSource(site, cause, cure)
}

/** Tells whether a function of another package is handed one of the runner's decorators. */
export function handsOverDecorator({ callee, args }: Call, { packageName }: StepLibraries): boolean {
  const name = topPackageOf(callee.module ?? '')
  if (!name || name === packageName || isWellKnown(name)) return false

  return args.some(
    (arg) =>
      is(arg, 'unknown') &&
      topPackageOf(arg.module ?? '') === packageName &&
      /^(given|when|then|step)$/i.test(arg.path.at(-1) ?? ''),
  )
}
