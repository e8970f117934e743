import type { MirrorFramework } from '../framework.js'
import { defineScriptMirror } from '../shared/javascript/mirror/index.js'

const nodeTest: MirrorFramework = defineScriptMirror({
  name: 'node-test',
  packages: ['node:test'],
  idiom: { from: 'node:test' },
})

export default nodeTest
