import { python } from '../../languages/python/index.js'
import { hasArgument } from '../../model/feature.js'
import { CodeSearch, hasCode } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { importsPackage } from '../shared/python/imports.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect, OTHER_RUNNER } from './detect.js'
import { behaveGherkin } from './gherkin.js'
import { junit } from './junit.js'
import { dropColon, putGeneralLast, shadows } from './matching.js'
import { read } from './read.js'

const DECORATOR = /@(behave\.)?(given|when|then|step)\s*\(/i

const behave: DefinitionsFramework = {
  name: 'behave',
  style: 'definitions',
  sharesGlue: true,
  languages: [python],
  gherkin: behaveGherkin,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  recognizes: (_, path, { sources }) =>
    new CodeSearch(sources, [python]).confirms(
      path,
      DECORATOR,
      (file) => hasCode(file, DECORATOR) && !importsPackage(file, OTHER_RUNNER),
    ),
  detect,
  read,
  junit,
  binding: {
    firstWins: true,
    select: putGeneralLast,
    otherText: (text, step) => (hasArgument(step) ? dropColon(text, step) : undefined),
    shadows,
    syntaxCures: {
      regex: 'Call use_step_matcher("re") above it, and leave out the anchors.',
      parse: 'Call use_step_matcher("parse") above it.',
    },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default behave
