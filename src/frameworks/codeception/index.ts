import { posix } from 'node:path'
import { php } from '../../languages/php/index.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import { showText } from '../../model/text.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework, Project } from '../framework.js'
import { nearestWith } from '../shared/detection.js'
import { findContextDestination } from '../shared/php/codegen.js'
import { declaresSteps } from '../shared/php/definitions.js'
import { behatGherkin } from '../shared/php/gherkin.js'
import { writeSnippet } from './codegen.js'
import type { CodeceptionOptions } from './detect.js'
import { CODECEPTION_CONFIG, detect } from './detect.js'
import { read, readPooled } from './read.js'

/** Contexts of Behat look the same, but for the interface or the attributes that they import. */
const IMPORTS_BEHAT = /\bBehat\\(Behat|Step|MinkExtension)\\/

function recognizes(_: string, path: string, { workspace, sources }: Project): boolean {
  const search = new CodeSearch(sources, [php])
  if (!declaresSteps(sources, path) || search.has(path, IMPORTS_BEHAT)) return false

  const root = nearestWith(workspace, posix.dirname(path), CODECEPTION_CONFIG)
  return (
    workspace.entries(root).some(({ name }) => CODECEPTION_CONFIG.test(name)) || search.has(path, /\bCodeception\\/)
  )
}

/**
 * A doc string is matched as `""` at the end of its step.
 * See https://github.com/Codeception/Codeception/blob/eb7a6a2/src/Codeception/Test/Gherkin.php
 */
function markDocStrings({ background, scenarios }: Feature): void {
  for (const step of [...background, ...scenarios.flatMap(({ steps }) => steps)])
    if (step.docString !== undefined) step.text += ' ""'
}

/** Definitions are kept by their pattern, so a later one replaces an earlier one. */
function keepLastOfEach(matches: StepDefinition[]): StepDefinition[] {
  return [...new Map(matches.map((each) => [showText(each.pattern.asRegex ?? each.pattern.source), each])).values()]
}

const codeception: DefinitionsFramework<CodeceptionOptions> = {
  name: 'codeception',
  style: 'definitions',
  languages: [php],
  gherkin: { ...behatGherkin, adapt: markDocStrings },
  recognizes,
  detect,
  read,
  readPooled,
  binding: { select: keepLastOfEach, snippet: writeSnippet, destination: findContextDestination },
}

export default codeception
