/** What ncc bundles. The entry points beside it share this one copy of the code. */

export { checkProject, enrichProject, explainStep, fixProject, readFeatures, withEdits } from './api.js'
export { runGruntTask } from './cli/grunt.js'
export { runCli } from './cli/main.js'

/** Loaded on demand, so that the command line does not pay for Octokit. */
export async function runAction(): Promise<void> {
  await (await import('./github/run.js')).runAction()
}
