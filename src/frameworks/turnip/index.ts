import { ruby } from '../../languages/ruby/index.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, Step } from '../../model/feature.js'
import { showText } from '../../model/text.js'
import { groupBy } from '../../util/collections.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import type { TurnipOptions } from './detect.js'
import { detect } from './detect.js'
import { read } from './read.js'
import { definesSteps } from './step-files.js'

/**
 * Steps are methods that are named by their pattern, so a later one replaces an earlier one with the same pattern.
 * See https://github.com/jnicklas/turnip/blob/1311e6c/lib/turnip/define.rb
 */
function selectMethods(matches: StepDefinition[], _: Step, pickle: Pickle): StepDefinition[] {
  const included = matches.filter(({ scope }) => !scope || scope.fit(pickle) > 0)

  // The modules for tags are included after the one that holds the global steps.
  const inOrder = included.toSorted((a, b) => Number(a.scope !== undefined) - Number(b.scope !== undefined))
  return [...groupBy(inOrder, ({ pattern }) => showText(pattern.source)).values()].flatMap((alike) => {
    // One that is not certainly loaded may still be the one in use.
    const last = alike.findLast(({ certainty }) => certainty === 'certain')
    return alike.filter((definition) => definition === last || definition.certainty !== 'certain')
  })
}

const turnip: DefinitionsFramework<TurnipOptions> = {
  name: 'turnip',
  style: 'definitions',
  sharesGlue: true,
  languages: [ruby],
  recognizes: (_, path, { sources }) => definesSteps(sources, path),
  detect,
  read,
  binding: { select: selectMethods, snippet: writeSnippet, destination: findDestination },
}

export default turnip
