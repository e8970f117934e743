import type { MirrorFramework } from '../framework.js'
import { defineScriptMirror } from '../shared/javascript/mirror/index.js'

const vitest: MirrorFramework = defineScriptMirror({
  name: 'vitest',
  focus: 'file',
  collectsByConfig: true,
  packages: ['vitest'],
  idiom: { from: 'vitest', isAlwaysModule: true },
})

export default vitest
