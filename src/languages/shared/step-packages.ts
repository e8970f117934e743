/** It is found in the name of a package that may hold steps. */
export const STEP_PACKAGE_NAME = /step|cucumber|gherkin|bdd|glue/i
