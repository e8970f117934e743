import { cSharp } from '../../languages/c-sharp/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { addLibraries } from './assemblies/index.js'
import { STEP_ATTRIBUTE } from './attributes.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect, type ReqnrollOptions } from './detect.js'
import { reqnrollGherkin } from './gherkin.js'
import { messages } from './messages.js'
import { read } from './read.js'

const reqnroll: DefinitionsFramework<ReqnrollOptions> = {
  name: 'reqnroll',
  style: 'definitions',
  sharesGlue: true,
  languages: [cSharp],
  gherkin: reqnrollGherkin,
  unsupportedEncodings: ['windows-1252'],
  recognizes: (_, path, { sources }) => new CodeSearch(sources, [cSharp]).has(path, STEP_ATTRIBUTE),
  detect,
  read,
  addLibraries,
  binding: {
    syntaxCures: {
      regex: 'Start it with ^ and end it with $.',
      expression: 'Remove the ^, the $ and any other regex syntax.',
    },
    messages,
    snippet: writeSnippet,
    destination: findDestination,
  },
}

export default reqnroll
