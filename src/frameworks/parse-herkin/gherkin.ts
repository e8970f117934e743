import { rewriteLines } from '../../gherkin/dialects.js'
import type { GherkinOptions } from '../../gherkin/parse.js'

/** The package has a parser of its own, in which `Step` is a keyword too. */
export const gherkin: GherkinOptions = {
  severalFeatures: true,
  ignoresStrayLines: true,
  normalize: (text) => rewriteLines(text, (line) => line.replace(/^(\s*)Step /, '$1* ')),
  adapt(feature) {
    // Its parser knows no outlines, so their steps run as they are written.
    for (const scenario of feature.scenarios) scenario.examples = []
  },
}
