import { importOf } from '../shared/javascript/signs.js'

/** The preprocessor had this name up to its version 4. Its settings still have. */
export const LEGACY_PACKAGE = 'cypress-cucumber-preprocessor'
export const CURRENT_PACKAGE = `@badeball/${LEGACY_PACKAGE}`
export const PACKAGES = [CURRENT_PACKAGE, `@klaveness/${LEGACY_PACKAGE}`, LEGACY_PACKAGE]
export const IMPORTS = importOf(PACKAGES)
