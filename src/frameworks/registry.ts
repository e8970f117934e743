import type { Framework } from './framework.js'
import { cucumberJs } from './javascript/cucumber-js/index.js'
import { scriptMirrors } from './javascript/mirror/index.js'
import { junit } from './jvm/junit.js'
import { ocmock } from './ocmock.js'

/** Where two frameworks recognise the same file, the earlier one wins. */
export const FRAMEWORKS: readonly Framework[] = [cucumberJs, ...scriptMirrors, junit, ocmock]
