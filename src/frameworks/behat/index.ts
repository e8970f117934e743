import { php } from '../../languages/php/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { findContextDestination } from '../shared/php/codegen.js'
import { declaresSteps } from '../shared/php/definitions.js'
import { behatGherkin } from '../shared/php/gherkin.js'
import { writeSnippet } from './codegen.js'
import type { BehatOptions } from './detect.js'
import { detect } from './detect.js'
import { junit } from './junit.js'
import { read, readPooled } from './read.js'

const behat: DefinitionsFramework<BehatOptions> = {
  name: 'behat',
  style: 'definitions',
  languages: [php],
  gherkin: behatGherkin,
  recognizes: (_, path, { sources }) => declaresSteps(sources, path),
  detect,
  read,
  readPooled,
  junit,
  binding: {
    // See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/DefinitionRepository.php#L51
    refusesDuplicates: true,
    syntaxCures: { regex: 'Put it between slashes, as in /^...$/.', turnip: 'Remove the slashes and the anchors.' },
    snippet: writeSnippet,
    destination: findContextDestination,
  },
}

export default behat
