import type { MirrorFramework } from '../framework.js'
import { defineScriptMirror } from '../shared/javascript/mirror/index.js'

const playwright: MirrorFramework = defineScriptMirror({
  name: 'playwright',
  focus: 'run',
  packages: ['@playwright/test'],
  otherEntryPoints: ['playwright/test'],
  // Many projects depend on Playwright beside the runner of their other tests.
  tellingCall: 'test.describe',
  idiom: {
    group: 'test.describe',
    test: 'test',
    head: 'async () =>',
    from: '@playwright/test',
    usual: 'tests/*.spec.ts',
  },
})

export default playwright
