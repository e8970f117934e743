import { rewriteLines } from '../../gherkin/dialects.js'
import { php } from '../../languages/php/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import type { BehatConfig } from './config.js'
import { MAY_DEFINE_STEPS } from './definitions.js'
import { detect } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'

/** Behat's legacy parser allows spaces in tags. */
function joinTagWords(line: string): string {
  return /^\s*@/.test(line) ? line.replace(/(?<=\S) +(?=[^@#\s])/g, (spaces) => '_'.repeat(spaces.length)) : line
}

const behat: DefinitionsFramework<BehatConfig> = {
  name: 'behat',
  style: 'definitions',
  languages: [php],
  gherkin: { normalize: (text) => rewriteLines(text, joinTagWords) },
  recognizes: (text) => MAY_DEFINE_STEPS.test(text),
  detect,
  read,
  junit,
  binding: {
    // See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/DefinitionRepository.php#L51
    refusesDuplicates: true,
    syntaxCures: { regex: 'Put it between slashes, as in /^...$/.', turnip: 'Remove the slashes and the anchors.' },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default behat
