import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { JunitNaming } from '../framework.js'
import { numberNamesakes } from '../shared/case-names.js'

/**
 * godog writes no class name, and numbers the pickles of a feature that share a name.
 * See https://github.com/cucumber/godog/blob/0ef7739468/internal/formatters/fmt_junit.go
 */
export const junit: JunitNaming = {
  nameCases(feature) {
    const namesakes = numberNamesakes(compileFeaturePickles(feature), ({ title }) => title)
    const positions = new Map([...namesakes].map(([{ scenario, example }, index]) => [example?.row ?? scenario, index]))

    return ({ scenario, example, title }) => {
      const position = positions.get(example?.row ?? scenario)
      return [{ suite: feature.title, name: position === undefined ? title : `${title} #${position + 1}` }]
    }
  },
}
