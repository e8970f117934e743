import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { packageReference, projectFile, suiteWith } from '../support/assemblies.js'
import { feature } from '../support/fixtures.js'
import { atHome } from '../support/home.js'
import { brief, checked, findingsOf, project } from '../support/project.js'

/** These tests need no compiler: each file is no assembly, so the warning about it shows which one was picked. */

const STEPS = ['And a bag']
const PINNED = packageReference('Shop.Steps', '1.2.0')
const installed = (store, id = 'shop.steps') =>
  Object.fromEntries(
    ['1.2.0', '1.3.0'].map((version) => [`${store}/${id}/${version}/lib/net8.0/Shop.Steps.dll`, 'text']),
  )
const AT_HOME = installed('.nuget/packages')
const inHome = (version, id = 'shop.steps') => `~/.nuget/packages/${id}/${version}/lib/net8.0/Shop.Steps.dll`

async function pickedFile(files, home = AT_HOME, env) {
  const folder = project(home)
  const { findings } = await atHome(folder, () => checked(files), env?.(folder))
  assert.equal(findings.find(({ file }) => file === 'Specs/cart.feature').rule, 'unverified-step')
  return /^Cannot read (.*): it is not a \.NET assembly\./.exec(
    findings.find(({ rule }) => rule === 'unreadable-library')?.message,
  )?.[1]
}

const lock = (requested) => ({
  dependencies: {
    'net8.0': {
      'Shop.All': { type: 'Direct', requested, resolved: '2.0.0' },
      'Shop.Steps': { type: 'Transitive', resolved: '1.3.0' },
    },
  },
})
const assets = (version) => ({
  libraries: { 'Shop.All/2.0.0': { type: 'package' }, 'Shop.Steps/1.3.0': { type: 'package' } },
  project: { frameworks: { 'net8.0': { dependencies: { 'Shop.All': { version } } } } },
})
const TRANSITIVE = suiteWith(STEPS, packageReference('Shop.All', '2.0'))

describe('the version of a package', () => {
  for (const [name, files, version] of [
    ['is pinned', suiteWith(STEPS, PINNED), '1.2.0'],
    ['is short', suiteWith(STEPS, packageReference('Shop.Steps', '1.3')), '1.3.0'],
    ['is the lowest of a range', suiteWith(STEPS, packageReference('Shop.Steps', '[1.2.0.0, 2.0)')), '1.2.0'],
    [
      'is central',
      {
        ...suiteWith(STEPS, '<PackageReference Include="Shop.Steps" />'),
        'Directory.Packages.props':
          '<Project><ItemGroup><PackageVersion Include="shop.steps" Version="1.3.0" /></ItemGroup></Project>',
      },
      '1.3.0',
    ],
    [
      'is that of a referenced project',
      {
        ...suiteWith(STEPS, '<ProjectReference Include="..\\Common\\Common.csproj" />'),
        'Common/Common.csproj': projectFile(PINNED),
      },
      '1.2.0',
    ],
    ['is in the lock file', { ...TRANSITIVE, 'Specs/packages.lock.json': lock('[2.0.0, )') }, '1.3.0'],
    ['is in what a restore wrote', { ...TRANSITIVE, 'Specs/obj/project.assets.json': assets('[2.0.0, )') }, '1.3.0'],
  ])
    test(name, async () => assert.equal(await pickedFile(files), inHome(version)))

  for (const [name, files] of [
    ['is not installed', suiteWith(STEPS, packageReference('Shop.Steps', '1.4.0'))],
    ['floats', suiteWith(STEPS, packageReference('Shop.Steps', '1.*'))],
    ['depends on a condition', suiteWith(STEPS, PINNED, packageReference('Shop.Steps', '1.3.0'))],
    ['is left to another package', TRANSITIVE],
    ['is in a lock file that is out of date', { ...TRANSITIVE, 'Specs/packages.lock.json': lock('[1.0.0, )') }],
    ['is from an earlier restore', { ...TRANSITIVE, 'Specs/obj/project.assets.json': assets('[1.0.0, )') }],
  ])
    test(`leaves it unread if it ${name}`, async () => assert.equal(await pickedFile(files), undefined))
})

describe('the assembly is found', () => {
  test('in a package of another name', async () => {
    const files = suiteWith(STEPS, packageReference('Shop.Testing', '1.2.0'))
    assert.equal(await pickedFile(files, installed('.nuget/packages', 'shop.testing')), inHome('1.2.0', 'shop.testing'))
  })

  test('under NUGET_PACKAGES', async () => {
    const picked = await pickedFile(suiteWith(STEPS, PINNED), installed('cache'), (home) => ({
      NUGET_PACKAGES: `${home}/cache`,
    }))
    assert.equal(picked, '~/cache/shop.steps/1.2.0/lib/net8.0/Shop.Steps.dll')
  })

  test('in the folder of nuget.config', async () => {
    const config =
      '<configuration><config><add key="globalPackagesFolder" value=".\\.cache" /></config></configuration>'
    const files = { ...suiteWith(STEPS, PINNED), ...installed('.cache'), 'nuget.config': config }
    assert.equal(await pickedFile(files, {}), '.cache/shop.steps/1.2.0/lib/net8.0/Shop.Steps.dll')
  })

  const FILE = 'packages/Shop.Steps.1.2.0/lib/net45/Shop.Steps.dll'
  for (const hint of [`..\\${FILE.replaceAll('/', '\\')}`, `../${FILE.toLowerCase()}`, `$(SolutionDir)${FILE}`])
    test(`by the HintPath ${hint}`, async () => {
      const reference = `<Reference Include="Shop.Steps, Version=1.2.0.0"><HintPath>${hint}</HintPath></Reference>`
      assert.equal(await pickedFile({ ...suiteWith(STEPS, reference), [FILE]: 'text' }), FILE)
    })
})

test('an assembly that is not installed is named, with its cure', async () => {
  const { suites } = await atHome(project(), () => checked(suiteWith([], PINNED)))
  assert.match(suites[0].blindSpot, /the assembly Shop\.Steps, which is not installed\. Run `dotnet restore`/)
})

test('an assembly that the config does not list is not looked at', async () => {
  const files = { ...suiteWith(STEPS, PINNED), 'Specs/reqnroll.json': {} }
  assert.deepEqual(brief(await atHome(project(AT_HOME), () => checked(files))), ['undefined-step Specs/cart.feature:4'])
})

test('a transformation to a number, in a file of its own, widens the parameter type', async () => {
  const files = {
    'Specs.csproj': projectFile(),
    'cart.feature': feature(['Given 2 bags', 'And a dozen bags', 'And some bags']),
    'Steps.cs': '[Binding] public class Steps { [Given("{int} bags")] public void Bags(int count) {} }',
    'Numbers.cs':
      '[Binding] public class Numbers { [StepArgumentTransformation("^a dozen$")] public int Dozen() => 12; }',
  }
  assert.deepEqual(await findingsOf(files), ['undefined-step cart.feature:5'])
})
