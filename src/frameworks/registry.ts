import { isScript } from '../languages/javascript/index.js'
import { startTreeSitter } from '../languages/tree-sitter.js'
import type { Framework } from './framework.js'
import { cucumberJs } from './javascript/cucumber-js/index.js'
import { cypress } from './javascript/cypress.js'
import { gherkinGenie } from './javascript/gherkin-genie.js'
import { jestCucumber } from './javascript/jest-cucumber.js'
import { scriptMirrors } from './javascript/mirror/index.js'
import { parseHerkin } from './javascript/parse-herkin.js'
import { playwrightBdd } from './javascript/playwright-bdd.js'
import { specSyncRunner } from './javascript/spec-sync-runner.js'
import { vitestCucumber } from './javascript/vitest-cucumber.js'

/** Where two frameworks recognise the same file, the earlier one wins. */
const SCRIPT_FRAMEWORKS: readonly Framework[] = [
  playwrightBdd,
  cypress,
  jestCucumber,
  vitestCucumber,
  specSyncRunner,
  gherkinGenie,
  parseHerkin,
  cucumberJs,
  ...scriptMirrors,
]

/** Files that no framework of another language is detected from. */
const DATA =
  /\.(feature|md|json|lock|txt|html|s?css|svg|png|jpe?g|gif|map|snap)$|(^|\/)(\.[^/]*|[^./]*)$|(?<!behat[\w.]*)\.ya?ml$/

export async function allFrameworks(): Promise<readonly Framework[]> {
  const [{ OTHER_FRAMEWORKS }] = await Promise.all([import('./other-languages.js'), startTreeSitter()])
  return [...SCRIPT_FRAMEWORKS, ...OTHER_FRAMEWORKS]
}

/** At least those that could read one of the files. A project of scripts alone does not wait for the others to load. */
export async function frameworksFor(files: readonly string[]): Promise<readonly Framework[]> {
  return files.every((file) => isScript(file) || DATA.test(file)) ? SCRIPT_FRAMEWORKS : allFrameworks()
}

export async function builtInFramework(name: string): Promise<Framework | undefined> {
  const isNamed = (framework: Framework): boolean => framework.name === name
  return SCRIPT_FRAMEWORKS.find(isNamed) ?? (await allFrameworks()).find(isNamed)
}
