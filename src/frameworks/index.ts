import { isScript } from '../languages/javascript/index.js'
import { startTreeSitter } from '../syntax/tree-sitter.js'
import { cucumberJs } from './cucumber-js/index.js'
import { cypress } from './cypress/index.js'
import type { Framework } from './framework.js'
import { gherkinGenie } from './gherkin-genie/index.js'
import { jestCucumber } from './jest-cucumber/index.js'
import { parseHerkin } from './parse-herkin/index.js'
import { playwrightBdd } from './playwright-bdd/index.js'
import { scriptMirrors } from './shared/javascript/mirror/index.js'
import { specSyncRunner } from './spec-sync-runner/index.js'
import { vitestCucumber } from './vitest-cucumber/index.js'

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
