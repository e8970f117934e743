// A mutation is a function that changes a suite. These make the common kinds. One that finds no place does nothing.
import { stepsOf } from '../generator/suite.js'

export const FEATURES = /\.feature$/
export const SCRIPTS = /\.[cm]?[jt]s$/
export const PYTHON = /\.py$/
export const RUBY = /\.rb$/
export const ANY_FILE = /./

/** Replaces one match of `find`, in one of the files, by one of the replacements. */
export function replacing(paths, find, ...replacements) {
  return (suite, dice) => suite.edits.push({ paths, find, replacement: dice.pick(replacements), position: dice.next() })
}

/** Renames one of the files that `paths` matches. */
export function moving(paths, ...newPaths) {
  return (suite, dice) => suite.edits.push({ paths, newPath: dice.pick(newPaths), position: dice.next() })
}

/** Gives a maker of mutations, each of which changes one of the listed things for which `fits` holds. */
function changingOneOf(list) {
  return (change, fits = () => true) =>
    (suite, dice) => {
      const target = dice.pick(list(suite).filter(fits))
      if (target) change(target, dice, suite)
    }
}

export const changingDefinition = changingOneOf((suite) => suite.definitions)
export const changingFeature = changingOneOf((suite) => suite.features)
export const changingScenario = changingOneOf((suite) => suite.features.flatMap(({ scenarios }) => scenarios))
export const changingStep = changingOneOf((suite) => suite.features.flatMap(stepsOf))
export const changingTestFile = changingOneOf((suite) => suite.tests)
export const changingTest = changingOneOf((suite) => suite.tests.flatMap(({ scenarios }) => scenarios))

export function removeOne(items, dice) {
  return items.splice(dice.between(0, items.length - 1), 1)
}
