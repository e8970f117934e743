import behave from './behave.js'
import cucumberJs from './cucumber-js.js'
import cucumberRuby from './cucumber-ruby.js'
import jestCucumber from './jest-cucumber.js'
import playwrightBdd from './playwright-bdd.js'
import pytestBdd from './pytest-bdd.js'
import vitestCucumber from './vitest-cucumber.js'

/**
 * One version of a real runner.
 *
 * @typedef {object} Runner
 * @property {string} title The runner, whatever its version.
 * @property {string} name What `--runners` calls it.
 * @property {number} weight Its share of the seeds. Quick runners have more.
 * @property {(home: string) => { version: string, programs: string, modules?: string }} install
 * @property {boolean} [isForLongRun] The quick run leaves it out, to save its installation.
 * @property {string[]} syntaxes Those that its patterns may have.
 * @property {string[]} functionForms The ways to write a correct definition.
 * @property {boolean} [passesArgument] A table or a doc string needs a parameter.
 * @property {boolean} [refusesAnchors] A regex may not have `^` and `$`.
 * @property {boolean} [filtersBackgrounds] A filter that asks for a tag leaves out a Background without it.
 * @property {boolean} [hasRules] It knows Gherkin's `Rule`.
 * @property {(dice: object, filter?: object) => object} pickStyle Chooses the layout, the kind of modules and the config.
 * @property {(suite: object, version: string) => { files: object, command: string }} write A file is lines, or JSON.
 */

/** @type {Runner[]} */
export const RUNNERS = [cucumberJs, playwrightBdd, jestCucumber, vitestCucumber, behave, pytestBdd, cucumberRuby].flat()
