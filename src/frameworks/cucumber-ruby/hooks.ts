import type { Evaluator } from '../../evaluate/evaluator.js'
import type { Call } from '../../evaluate/values.js'
import type { Problem } from '../../model/problem.js'
import { isInstalled } from '../../workspace/installed.js'
import { refuseTags } from '../shared/javascript/tag-expressions.js'
import type { Majors } from '../shared/ruby/gems.js'

/** From this version, the tags of a hook are a tag expression and nothing else. */
const PARSES_EXPRESSIONS = 4

/**
 * Cucumber parses the tags of a hook when it comes to the first scenario.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/running_test_case.rb#L30-L32
 */
export function checkHookTags(
  { name, args: [tags], file, syntax }: Call,
  evaluator: Evaluator,
  versions: Majors,
): Problem | undefined {
  const isJudged = /^(Before|After|Around)$/.test(name) && versions.lowest >= PARSES_EXPRESSIONS && evaluator.isCertain
  if (!isJudged || typeof tags !== 'string' || isInstalled(evaluator.modules.sources.workspace, file.path))
    return undefined

  const message = refuseTags(tags, 'Cucumber')
  return message ? { kind: 'loadFailure', range: file.rangeOf(syntax), message } : undefined
}
