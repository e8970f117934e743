import assert from 'node:assert/strict'
import { test } from 'node:test'
import { filesOf } from '../support/fixtures.js'
import { npm } from '../support/package.js'
import { project, write } from '../support/project.js'
import { check } from '../support/source.js'
import { STARTERS } from '../support/starters.js'

/** The runners that a starter uses without naming them in a package.json. */
const UNDECLARED = { playwright: '@playwright/test', vitest: 'vitest' }

async function verdictOf(cwd) {
  const { conclusion, summary, suites, findings } = await check({ cwd })
  return { conclusion, summary, suites, findings }
}

for (const { framework, name } of STARTERS) {
  const files = filesOf(name)
  const undeclared = UNDECLARED[framework]
  if (!files['package.json'] && !undeclared) continue

  test(`${name} gets the same verdicts once its runner is installed`, async () => {
    const cart = Object.keys(files).find((file) => file.endsWith('cart.feature'))
    const cwd = project({ 'package.json': { devDependencies: { [undeclared]: '*' } }, ...files })
    const checkBoth = async () => [
      await verdictOf(write(cwd, { [cart]: files[cart] })),
      await verdictOf(write(cwd, { [cart]: `${files[cart]}    When the till jams\n` })),
    ]

    const before = await checkBoth()
    assert.deepEqual(
      before.map(({ conclusion }) => conclusion),
      ['success', 'failure'],
    )

    npm(cwd, 'install', '--ignore-scripts', '--prefer-offline')
    assert.deepEqual(await checkBoth(), before)
  })
}
