import type { MirrorFramework } from '../framework.js'
import { defineScriptMirror } from '../shared/javascript/mirror/index.js'

const mocha: MirrorFramework = defineScriptMirror({
  name: 'mocha',
  focus: 'run',
  packages: ['mocha'],
  // A test reaches its context through `this`, which an arrow function does not have.
  idiom: { head: 'function ()' },
})

export default mocha
