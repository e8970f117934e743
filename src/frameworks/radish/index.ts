import { python } from '../../languages/python/index.js'
import type { StepDefinition } from '../../model/definition.js'
import { wordingOf } from '../../patterns/wording.js'
import type { DefinitionsFramework } from '../framework.js'
import { numberRow } from '../shared/case-names.js'
import { findDestination, writeSnippet } from './codegen.js'
import { definesSteps, detect } from './detect.js'
import { radishGherkin } from './gherkin.js'
import { read } from './read.js'

/** radish takes the match that covers most of the sentence, which is nearly always that with the longest wording. */
function putLongestFirst(matches: StepDefinition[]): StepDefinition[] {
  return matches.toSorted((a, b) => wordingOf(b.pattern).length - wordingOf(a.pattern).length)
}

const radish: DefinitionsFramework = {
  name: 'radish',
  style: 'definitions',
  sharesGlue: true,
  languages: [python],
  gherkin: radishGherkin,
  recognizes: (_, path, project) => definesSteps(project, path),
  detect,
  read,
  // See https://github.com/radish-bdd/radish/blob/4b7c27c/radish/extensions/junit_xml_writer.py
  junit: {
    nameCases:
      ({ title: classname }) =>
      (pickle) => {
        const { title } = pickle.scenario
        return [{ classname, name: pickle.example ? `${title} - row ${numberRow(pickle).overall - 1}` : title }]
      },
  },
  binding: {
    firstWins: true,
    refusesDuplicates: true,
    select: putLongestFirst,
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default radish
