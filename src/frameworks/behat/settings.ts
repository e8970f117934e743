/** Works out what decides, beside a method itself, whether Behat can call it. */

import type { ClassValue } from '../../evaluate/values.js'
import type { Pickle } from '../../model/feature.js'
import type { ReadInput } from '../framework.js'
import { listAutoloaders } from '../shared/php/autoload.js'
import type { CallSettings } from './calls.js'
import type { LocatedRun } from './detect.js'
import { readTransformations, UNKNOWN_TRANSFORMATIONS } from './transformations.js'

/** These extensions leave the arguments of steps alone, and find no classes of their own for contexts. */
const PLAIN_EXTENSION =
  /^\\?(Behat\\(MinkExtension|Symfony2Extension)|FriendsOfBehat\\(SymfonyExtension|MinkDebugExtension|SuiteSettingsExtension))\b/
const INJECTING_EXTENSION = /argument|inject/i

/** See https://github.com/Behat/Behat/blob/baab91c/CHANGELOG.md */
const FIRST_MINOR_WITHOUT_SPARE_BLOCKS = 24

export function hasOnlyPlainExtensions({ profile }: LocatedRun): boolean {
  return !profile.isIncomplete && Object.keys(profile.extensions).every((name) => PLAIN_EXTENSION.test(name))
}

export function refusesSpareBlocks({ workspace, root }: ReadInput): boolean {
  const older = Array.from({ length: FIRST_MINOR_WITHOUT_SPARE_BLOCKS }, (_, minor) => `3.${minor}`)
  const versions = ['2.5', ...older].flatMap((version) => [`${version}.0`, `${version}.1`, `${version}.99`])
  const answers = listAutoloaders(workspace, root).map((each) => each.isNewerThan('behat/behat', versions))
  return answers.find((answer) => answer !== undefined) ?? false
}

function findInjection(runs: LocatedRun[]): CallSettings['injects'] {
  const extensions = runs.flatMap(({ profile }) => Object.keys(profile.extensions))
  if (extensions.some((name) => INJECTING_EXTENSION.test(name))) return 'anything'

  const isPlain = runs.length > 0 && runs.every((run) => hasOnlyPlainExtensions(run) && !run.suite.autowires)
  return isPlain ? 'nothing' : 'objects'
}

/** `runs` is empty where no config is known. `classes` is absent where some of the contexts' classes are not at hand. */
export function describeRuns(
  runs: LocatedRun[],
  classes: ClassValue[] | undefined,
  judges: (run: LocatedRun, pickle: Pickle) => boolean,
): Omit<CallSettings, 'refusesSpareBlocks'> {
  const isKnown = classes && runs.length > 0 && runs.every(hasOnlyPlainExtensions)
  return {
    injects: findInjection(runs),
    transformations: isKnown ? readTransformations(classes) : UNKNOWN_TRANSFORMATIONS,
    isStrict: (pickle) => runs.some((run) => run.isStrict && judges(run, pickle)),
  }
}
