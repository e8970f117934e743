import { importOf } from '../shared/javascript/signs.js'

/** The project was later renamed to parkin. */
export const FIRST_PACKAGES = ['parse-herkin', '@ltipton/parse-herkin']
export const RENAMED_PACKAGES = ['parkin', '@ltipton/parkin']
export const PACKAGES = [...FIRST_PACKAGES, ...RENAMED_PACKAGES]
export const IMPORTS = importOf(PACKAGES)

export const CLASSES = ['ParseHerkin', 'Parkin']
export const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But']
