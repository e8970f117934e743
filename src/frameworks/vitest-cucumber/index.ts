import { javascript } from '../../languages/javascript/index.js'
import type { LinkedFramework } from '../framework.js'
import { shows } from '../shared/javascript/signs.js'
import { repairs } from './codegen.js'
import { detect, IMPORTS } from './detect.js'
import { gherkin } from './gherkin.js'
import { junit } from './junit.js'
import { read } from './read.js'

const vitestCucumber: LinkedFramework = {
  name: 'vitest-cucumber',
  style: 'linked',
  languages: [javascript],
  gherkin,
  recognizes: (_, file, project) => shows(project, file, IMPORTS),
  detect,
  read,
  repairs,
  junit,
}

export default vitestCucumber
