import { interpolate } from '../../gherkin/pickles.js'
import type { Pickle } from '../../model/feature.js'
import type { JunitNaming } from '../framework.js'
import { numberRow } from '../shared/case-names.js'

function nameCase(pickle: Pickle): string {
  const { title, example } = pickle
  return example ? `${title} -- @${numberRow(pickle).dotted} ${interpolate(example.examples.title, example)}` : title
}

/**
 * The class name is the feature's dotted path and its title. The path starts at whichever folder behave was given.
 * See https://github.com/behave/behave/blob/43d0a93240/behave/reporter/junit.py
 */
export const junit: JunitNaming = {
  nameCases({ range, title }) {
    const parts = range.file.replace(/\.feature$/, '').split('/')
    const classnames = parts.map((_, index) => [...parts.slice(index), title].join('.'))
    return (pickle) => classnames.map((classname) => ({ classname, name: nameCase(pickle) }))
  },
}
