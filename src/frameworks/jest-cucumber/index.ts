import { isOutlineKeyword } from '../../gherkin/dialects.js'
import { javascript } from '../../languages/javascript/index.js'
import type { Feature } from '../../model/feature.js'
import type { LinkedFramework } from '../framework.js'
import { NODE_UNSUPPORTED_ENCODINGS } from '../shared/javascript/files.js'
import { shows } from '../shared/javascript/signs.js'
import { destination, repairs, snippet } from './codegen.js'
import { detect, IMPORTS } from './detect.js'
import { junit } from './junit.js'
import { read } from './read.js'

/**
 * The package expands outlines itself: it fills the Background too, and leaves Examples under `Scenario:` alone.
 * See https://github.com/bencompton/jest-cucumber/blob/3d9e3c7912/src/parsed-feature-loading.ts
 */
function adapt(feature: Feature): void {
  feature.fillsBackground = true
  for (const scenario of feature.scenarios) {
    if (!isOutlineKeyword(feature, scenario.keyword)) scenario.examples = []
  }
}

const jestCucumber: LinkedFramework = {
  name: 'jest-cucumber',
  style: 'linked',
  languages: [javascript],
  gherkin: { adapt },
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (_, file, project) => shows(project, file, IMPORTS),
  detect,
  read,
  binding: { snippet, destination },
  repairs,
  junit,
}

export default jestCucumber
