import assert from 'node:assert/strict'
import { test } from 'node:test'
import { project } from '../support/project.js'
import { importSource } from '../support/source.js'

const { Workspace } = await importSource('workspace/workspace.ts')
const { diskTree } = await importSource('workspace/disk.ts')
const { lockedDependenciesOf, versionOf } = await importSource('frameworks/shared/javascript/versions.ts')

function open(files) {
  const root = project(files)
  return new Workspace(root, diskTree(root), 0)
}

const asks = (range) => ({ 'e2e/package.json': { devDependencies: { '@acme/run': range } } })

/** Lists the major versions that the package may have. */
function majorsIn(files) {
  const version = versionOf(open(files), 'e2e', '@acme/run')
  return [1, 2, 3].filter((major) => version.mayBe(`${major}.x`))
}

const ENTRY = { version: '2.1.0', dependencies: { '@acme/core': '^1' } }

/** Each has version 2.1.0, which depends on @acme/core, and a package whose name starts in the same way. */
const LOCKS = {
  'npm 6': {
    'package-lock.json': {
      dependencies: {
        '@acme/run': { version: '2.1.0', requires: ENTRY.dependencies },
        '@acme/runs': { version: '3.0.0' },
      },
    },
  },
  npm: {
    'package-lock.json': {
      packages: { 'node_modules/@acme/run': ENTRY, 'node_modules/@acme/runs': { version: '3.0.0' } },
    },
  },
  'Yarn 1': {
    'yarn.lock':
      '# yarn lockfile v1\n\n\n"@acme/run@*", "@acme/run@^2":\n  version "2.1.0"\n  dependencies:\n    "@acme/core" "^1"\n\n"@acme/runs@3":\n  version "3.0.0"\n',
  },
  Yarn: {
    'yarn.lock':
      '__metadata:\n  version: 8\n\n"@acme/run@npm:*":\n  version: 2.1.0\n  dependencies:\n    "@acme/core": "npm:^1"\n\n"@acme/runs@npm:3":\n  version: 3.0.0\n',
  },
  'pnpm 7': {
    'pnpm-lock.yaml':
      "packages:\n\n  /@acme/run/2.1.0_chai@4.0.0:\n    dependencies:\n      '@acme/core': 1.0.0\n\n  /@acme/runs/3.0.0:\n    dev: true\n",
  },
  pnpm: {
    'pnpm-lock.yaml':
      "packages:\n\n  '@acme/run@2.1.0':\n    hasBin: true\n\nsnapshots:\n\n  '@acme/run@2.1.0(chai@4.0.0)':\n    dependencies:\n      '@acme/core': 1.0.0\n\n  '@acme/runs@3.0.0': {}\n",
  },
  Bun: {
    'bun.lock':
      '{ "packages": { "@acme/run": ["@acme/run@2.1.0", "", { "dependencies": { "@acme/core": "^1" } }, ""], "@acme/runs": ["@acme/runs@3.0.0"], } }',
  },
}

for (const [tool, lock] of Object.entries(LOCKS)) {
  test(`the lock file of ${tool} gives a version and its dependencies`, () => {
    assert.deepEqual(majorsIn({ ...asks('*'), ...lock }), [2])
    assert.deepEqual(lockedDependenciesOf(open(lock), 'e2e', '@acme/run'), ['@acme/core'])
  })
}

test('without a lock file, the version is the one installed, or else any in the declared range', () => {
  assert.deepEqual(majorsIn({ ...asks('>=2'), 'node_modules/@acme/run/package.json': { version: '3.0.0-rc.1' } }), [3])
  assert.deepEqual(majorsIn(asks('>=2')), [2, 3])
  assert.deepEqual(majorsIn(asks('latest')), [1, 2, 3])
  assert.equal(versionOf(open(asks('latest')), 'e2e', '@acme/run').isWithin('>=1'), false)
})

test('a locked version that the package does not ask for is that of another package', () => {
  assert.deepEqual(majorsIn({ ...asks('1 || 3'), ...LOCKS.npm }), [1, 3])
})

test('a range may stand in a catalog', () => {
  const catalogs = { 'pnpm-workspace.yaml': "catalog:\n  '@acme/run': ^1\ncatalogs:\n  next:\n    '@acme/run': ^3\n" }
  assert.deepEqual(majorsIn({ ...asks('catalog:'), ...catalogs }), [1])
  assert.deepEqual(majorsIn({ ...asks('catalog:next'), ...catalogs }), [3])
  assert.deepEqual(
    majorsIn({ ...asks('catalog:'), 'package.json': { workspaces: { catalog: { '@acme/run': '2' } } } }),
    [2],
  )
})
