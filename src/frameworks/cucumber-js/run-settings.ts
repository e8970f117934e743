import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { unique } from '../../util/collections.js'
import type { Project } from '../framework.js'
import { locateSetting } from '../shared/javascript/glue-list.js'
import { refuseTags } from '../shared/javascript/tag-expressions.js'
import { type Invocation, rangeOfStart } from './profiles.js'
import { findResolution, type Resolution } from './resolution.js'
import { findLegacyVersion } from './versions.js'

export interface CucumberJsOptions {
  /** A pending step fails the run. */
  isStrict: boolean
  /** The runner only matches the steps, and calls none. */
  isDryRun: boolean
  /** A config or a command shows which files are loaded. */
  namesGlue: boolean
  resolution?: Resolution
}

const OLD_NEGATION = /(^|[\s(])~@/
const OLD_ALTERNATIVE = /,@/

/** A launcher such as WebdriverIO decides by itself what fails a run. */
export function readRunSettings({ workspace }: Project, invocation: Invocation): CucumberJsOptions {
  const { options, command, loadsModules } = invocation
  return {
    isStrict: !loadsModules && options.isStrict !== false,
    isDryRun: options.isDryRun === true,
    namesGlue: !options.hasComputedWords && (options.glue.length > 0 || (command !== undefined && !loadsModules)),
    resolution: findResolution(workspace, invocation),
  }
}

/** Several starts may share a suite. What fails one of them is wrong. */
export function joinRunSettings(all: readonly CucumberJsOptions[]): CucumberJsOptions {
  const real = all.filter(({ isDryRun }) => !isDryRun)
  const [resolution, ...others] = unique(all.map((settings) => settings.resolution))
  return {
    isStrict: real.some(({ isStrict }) => isStrict),
    isDryRun: real.length === 0,
    namesGlue: all.some(({ namesGlue }) => namesGlue),
    resolution: others.length === 0 ? resolution : undefined,
  }
}

function locateTags({ workspace }: Project, invocation: Invocation, expression: string): Range {
  const { command, config } = invocation
  const isFlag = command?.flags.tags.includes(expression)
  return config && !isFlag ? locateSetting(workspace, config, expression) : rangeOfStart(invocation)
}

/** Since version 2 the runner reads tag expressions, in which `~` and `,` are parts of a name. */
function judgeTags(project: Project, invocation: Invocation, expression: string): Problem[] {
  const range = locateTags(project, invocation, expression)

  // Without a command, a profile other than the default may be out of use.
  const isInUse = !invocation.weak && (invocation.command !== undefined || invocation.label === 'default')
  const message = refuseTags(expression, 'cucumber-js')
  // A variable that is empty by default may leave a gap in a command of CI or Make, and its caller fills that.
  const mayLackInput = !range.file.endsWith('package.json') && range.file !== invocation.config
  if (message) return [{ kind: 'loadFailure', range, message, isTolerated: !isInUse || mayLackInput }]

  const cures = [
    ...(OLD_NEGATION.test(expression) ? ['"not " for "~"'] : []),
    ...(OLD_ALTERNATIVE.test(expression) ? ['" or " for ","'] : []),
  ]
  if (cures.length === 0) return []
  const misreading = `The filter "${expression}" has the syntax of version 1. cucumber-js takes that for the name of a tag, which no scenario has.`
  return [{ kind: 'droppedTest', range, message: `${misreading} Write ${cures.join(' and ')}.`, isTolerated: true }]
}

/** Finds what is wrong with the tags of one start. A launcher may rewrite them before the runner sees them. */
export function findTagProblems(project: Project, invocation: Invocation): Problem[] {
  const { directory, options, loadsModules } = invocation
  if (loadsModules || findLegacyVersion(project.workspace, directory)?.mayBe('<3')) return []
  return options.tags.flatMap((expression) => judgeTags(project, invocation, expression))
}

/** A dry run that a command asks for is meant. One in the config also holds for whoever expects a real run. */
export function findDryRun({ workspace }: Project, { options, command, config }: Invocation): Problem[] {
  if (!options.isDryRun || !config || command?.flags.isDryRun) return []

  const message = 'The config asks for a dry run, so cucumber-js calls no step, and passes. Turn that off.'
  const key = workspace.textOf(config).includes('dryRun') ? 'dryRun' : '--dry-run'
  return [{ kind: 'droppedTest', range: locateSetting(workspace, config, key), message, isTolerated: true }]
}
