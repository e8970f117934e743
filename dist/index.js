import { checkProject, enrichProject, explainStep, fixProject, readFeatures, withEdits } from './bundle.js';
/** Resolves to the JSON report, whatever it finds. Rejects, with an error named `InputError`, where it cannot check. */
export async function check(options = {}) {
    return withEdits(await checkProject(options));
}
/** Applies the edits that findings carry. */
export async function fix(options = {}) {
    return (await fixProject(options)).fixes;
}
/** What a step binds to, or why it binds to nothing. */
export function explain(options) {
    return explainStep(options);
}
/** Rewrites JUnit reports with the features, scenarios and tags of their test cases. */
export function enrich(options = {}) {
    return enrichProject(options);
}
/** The feature files that the globs match, as `spec-sync ast` prints them. */
export async function parseFeatures(patterns, options = {}) {
    return readFeatures(patterns, options);
}
