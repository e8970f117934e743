// Changes to the runner's config and command, and to where the features lie.
import { ANY_FILE, moving, replacing } from './shared.js'

const CONFIGS = /^(?:cucumber\.|\w+\.config\.|package\.json|behave\.ini|\.behaverc|setup\.cfg|tox\.ini|py\w+\.\w+$)/

function filtering(...texts) {
  return (suite, dice) => {
    suite.filter = { tag: 'wip', isNegated: true, ...suite.filter, text: dice.pick(texts) }
  }
}

const styling = (properties) => (suite) => Object.assign(suite.style, properties)

export default {
  'remove the filter': (suite) => {
    suite.filter = undefined
    suite.intent = undefined
  },
  'misspell the tag of the filter': ({ filter }) => {
    if (filter) filter.tag += 's'
  },
  'write the filter in the old syntax': filtering('~@wip', '@smoke,@slow'),
  'write a filter that does not parse': filtering('not @wip and', '(not @wip', '@smoke @slow'),
  'widen the filter': filtering('not @wip and not @manual', 'not (@wip or @manual)', '@smoke or @nightly'),

  'misspell the path of the features': styling({ featurePath: 'feature' }),
  'misspell the path of the code': styling({ codePath: 'step' }),
  'make it a dry run': styling({ isDryRun: true }),
  'demand registered marks': styling({ hasStrictMarkers: true }),
  'turn the check of arguments off': styling({ skipsArityCheck: true }),
  'forget a mark': replacing(CONFIGS, /^ +"?(?:shop|slow|smoke|wip)"?,?\n/, ''),
  'change the type of the package': replacing(ANY_FILE, /"type": "module"/, '"type": "commonjs"'),
  'lose the config': moving(/^(?:cucumber\.\w+|(?:jest|vitest)\.config\.\w+|behave\.ini|pytest\.ini)$/, '$&.old'),

  'move a feature down': moving(/\/(\w+\.feature)$/, '/sales/$1'),
  'move a feature away': moving(/^.*\/(\w+\.feature)$/, 'drafts/$1'),
}
