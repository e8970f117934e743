import { javascript } from '../../languages/javascript/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { shows } from '../shared/javascript/signs.js'
import { destination, snippet } from './codegen.js'
import { detect, type ParseHerkinOptions } from './detect.js'
import { gherkin } from './gherkin.js'
import { IMPORTS } from './packages.js'
import { read } from './read.js'
import { describeDoubt } from './world.js'

const parseHerkin: DefinitionsFramework<ParseHerkinOptions> = {
  name: 'parse-herkin',
  style: 'definitions',
  sharesGlue: true,
  languages: [javascript],
  gherkin,
  recognizes: (_, file, project) => shows(project, file, IMPORTS),
  detect,
  read,
  binding: { firstWins: true, doubt: describeDoubt, snippet, destination },
}

export default parseHerkin
