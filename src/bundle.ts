/** What ncc bundles. The entry points beside it share this one copy of the code. */

import { ParameterType } from '@cucumber/cucumber-expressions'

export { checkProject, enrichProject, explainStep, fixProject, readFeatures, withEdits } from './api.js'
export { runGruntTask } from './cli/grunt.js'
export { runCli } from './cli/main.js'

// The library also orders types by name, which decides nothing and makes Node load its collation tables at every start.
// The runner has a copy of its own, which it exports unchanged.
ParameterType.compare = (a, b) => Number(b.preferForRegexpMatch) - Number(a.preferForRegexpMatch)

/** Loaded on demand, so that the command line does not pay for Octokit. */
export async function runAction(): Promise<void> {
  await (await import('./github/run.js')).runAction()
}
