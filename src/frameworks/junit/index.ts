import { MIRROR_GHERKIN } from '../../gherkin/parse.js'
import type { MirrorFramework } from '../framework.js'
import { repairs } from './codegen.js'
import { detect, LANGUAGES, usesJunit } from './detect.js'
import { read } from './read.js'

const junit: MirrorFramework = {
  name: 'junit',
  style: 'mirror',
  languages: LANGUAGES,
  gherkin: MIRROR_GHERKIN,
  recognizes: (_, file, project) => usesJunit(file, project),
  detect,
  read,
  repairs,
}

export default junit
