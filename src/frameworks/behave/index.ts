import { python } from '../../languages/python/index.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect } from './detect.js'
import { gherkinOf } from './gherkin.js'
import { junit } from './junit.js'
import { definesSteps } from './layout.js'
import { putGeneralLast } from './matching.js'
import { read } from './read.js'
import type { VersionTraits } from './version.js'

const behave: DefinitionsFramework<VersionTraits> = {
  name: 'behave',
  style: 'definitions',
  sharesGlue: true,
  languages: [python],
  gherkin: gherkinOf('unknown'),
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  recognizes: (_, path, project) => definesSteps(project, path),
  detect,
  read,
  junit,
  binding: {
    firstWins: true,
    select: putGeneralLast,
    syntaxCures: {
      regex: 'Call use_step_matcher("re") above it, and leave out the anchors.',
      parse: 'Call use_step_matcher("parse") above it.',
    },
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default behave
