import { unique } from '../../util/collections.js'
import type { JunitNaming } from '../framework.js'

/** See https://github.com/cucumber/cucumber-ruby/blob/99a2c51b1e/lib/cucumber/formatter/junit.rb */
export const junit: JunitNaming = {
  nameCases(feature) {
    return ({ scenario, title, example }) => {
      const suffix = example ? ` (outline example : | ${example.row.cells.join(' | ')} |)` : ''
      const names = unique([scenario.title, title]).map((name) => `${name || 'Unnamed scenario'}${suffix}`)
      return names.map((name) => ({ classname: feature.title, name }))
    }
  },
}
