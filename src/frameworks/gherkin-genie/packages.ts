export const ORIGINAL_PACKAGE = 'gherkin-genie'
/** The runner that spec-sync ships has the same functions. */
export const OWN_RUNNER = 'spec-sync/runner'
export const PACKAGES = [ORIGINAL_PACKAGE, OWN_RUNNER]

export const CREATES_TESTS = ['createFeatureTests', 'createFeatureFileTests']
