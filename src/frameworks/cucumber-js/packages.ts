import type { Project } from '../framework.js'
import { STEP_FUNCTIONS } from '../shared/javascript/glue.js'
import { importOf, importOfOtherRunner, type Sign, shows } from '../shared/javascript/signs.js'
import { callIn } from '../shared/javascript/syntax-tree.js'

/** The runner had this name up to its version 6. */
export const LEGACY_PACKAGE = 'cucumber'
export const CURRENT_PACKAGES = ['@cucumber/cucumber', '@wdio/cucumber-framework']
export const PACKAGES = [...CURRENT_PACKAGES, LEGACY_PACKAGE, 'cucumber-tsflow']
export const LAUNCHER_PACKAGES = ['@wdio/cli', '@wdio/cucumber-framework', 'wdio-cucumber-framework', 'protractor']
export const IMPORTS = importOf(PACKAGES)

/** The owner of `this.Given` is no name, and so is written as `?`. */
const DEFINITIONS: Sign = {
  hint: /^\s*(this\.)?(Given|When|Then|defineStep)\s*\(/m,
  isShownBy: (node) => STEP_FUNCTIONS.includes(callIn(node)?.callee.replace(/^\?\./, '') ?? ''),
}

export function recognizes(file: string, project: Project): boolean {
  return (
    shows(project, file, IMPORTS) ||
    (shows(project, file, DEFINITIONS) && !shows(project, file, importOfOtherRunner(PACKAGES)))
  )
}
