import config from './config.js'
import features from './features.js'
import functions from './functions.js'
import layout from './layout.js'
import modules from './modules.js'
import parameters from './parameters.js'
import patterns from './patterns.js'
import tests from './tests.js'

/** Each family is equally likely. No mutation says whether it does harm: only the real run does. */
export const FAMILIES = [features, layout, patterns, parameters, functions, modules, tests, config]
