import { MIRROR_GHERKIN } from '../../gherkin/parse.js'
import { objectiveC } from '../../languages/objective-c/index.js'
import type { MirrorFramework } from '../framework.js'
import { repairs } from './codegen.js'
import { detect, implementsClass } from './detect.js'
import { read } from './read.js'

const ocmock: MirrorFramework = {
  name: 'ocmock',
  style: 'mirror',
  languages: [objectiveC],
  gherkin: MIRROR_GHERKIN,
  recognizes: (_, file, project) => implementsClass(file, project),
  detect,
  read,
  repairs,
}

export default ocmock
