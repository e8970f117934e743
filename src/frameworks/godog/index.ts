import { go } from '../../languages/go/index.js'
import { CodeSearch } from '../../syntax/search.js'
import type { DefinitionsFramework } from '../framework.js'
import { findDestination, writeSnippet } from './codegen.js'
import { detect, type GodogOptions } from './detect.js'
import { GODOG_PATH, importsGodog } from './files.js'
import { junit } from './junit.js'
import { read, readPooled } from './read.js'

const godog: DefinitionsFramework<GodogOptions> = {
  name: 'godog',
  style: 'definitions',
  sharesGlue: true,
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  trimsOnlyPlainSpaces: true,
  languages: [go],
  recognizes: (_, path, { sources }) => new CodeSearch(sources, [go]).confirms(path, GODOG_PATH, importsGodog),
  detect,
  read,
  readPooled,
  junit,
  binding: { syntaxCures: { regex: 'Write it as a regex.' }, snippet: writeSnippet, destination: findDestination },
}

export default godog
