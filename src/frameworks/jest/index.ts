import type { MirrorFramework } from '../framework.js'
import { defineScriptMirror } from '../shared/javascript/mirror/index.js'

const jest: MirrorFramework = defineScriptMirror({
  name: 'jest',
  focus: 'file',
  collectsByConfig: true,
  packages: ['jest', '@jest/globals'],
  idiom: { optionallyFrom: '@jest/globals' },
})

export default jest
