import type { StepDefinition } from '../../model/definition.js'
import { unique } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import type { GlueReader } from '../shared/glue-reader.js'
import type { GodogOptions } from './detect.js'
import { listStarters } from './files.js'
import { GodogReader } from './reader.js'

/** Where the initializer cannot be followed, every step of the module may be its own. */
function exploreModule(input: ReadInput<GodogOptions>, starters: string[]): GlueReader {
  const reader = new GodogReader(input, starters, { explores: true })
  reader.registerSteps()
  reader.glue.evaluator.exploreUncalled()
  return reader.glue
}

function takeAsPossible(definition: StepDefinition): StepDefinition {
  return definition.certainty === 'unreached' ? { ...definition, certainty: 'conditional' } : definition
}

export function read(input: ReadInput<GodogOptions>): DefinitionsResult {
  const { options, features, sources, testFiles } = input
  const starters = options?.starters ?? listStarters(sources, testFiles)

  const suiteReader = new GodogReader(input, starters)
  const isFollowed = suiteReader.registerSteps(options?.suiteIndex)
  const reader = isFollowed ? suiteReader.glue : exploreModule(input, starters)

  const loadedFiles = reader.evaluator.modules.all().map(({ scope }) => scope.file.path)
  const glue = reader.glueOf(unique([...testFiles, ...loadedFiles]))
  return {
    problems: reader.problems(),
    scopes: [
      {
        features,
        glue: { ...glue, definitions: glue.definitions.map(takeAsPossible) },
        guessed: !isFollowed,
        rules: { firstWins: !options?.isStrict },
      },
    ],
  }
}
