import assert from 'node:assert/strict'
import { test } from 'node:test'
import { annotationsOf, runOnPull } from '../support/action.js'
import { compile, packageReference, runnerSource, suiteWith } from '../support/assemblies.js'
import { GitHub } from '../support/github.js'
import { project } from '../support/project.js'

const ASSEMBLY = compile(
  'Shop.Steps',
  '[Reqnroll.Binding] public class Bags { [Reqnroll.Given("a bag")] public void Bag() {} }',
  {
    Reqnroll: compile('Reqnroll', runnerSource()),
  },
)

test("where a pull request's files are only data, only an assembly in its own tree is read", async (t) => {
  const folder = '.nuget/packages/shop.steps/1.2.0/lib/net8.0'
  const home = project({ [`${folder}/Shop.Steps.dll`]: ASSEMBLY })
  const env = { HOME: home, NUGET_PACKAGES: '' }
  const hint = (path) => `<Reference Include="Shop.Steps"><HintPath>${path}/Shop.Steps.dll</HintPath></Reference>`

  for (const [reference, files, asData] of [
    [packageReference('Shop.Steps', '1.2.0'), {}, 'suspect-step'],
    [hint(`${home}/${folder}`), {}, 'suspect-step'],
    [hint('../lib'), { 'lib/Shop.Steps.dll': ASSEMBLY }, 'undefined-step'],
  ]) {
    const github = await GitHub.start(t, { ...suiteWith([], reference), ...files })
    const pull = github.openPull(suiteWith(['And I swim'], reference))

    await runOnPull(github, pull, { env })
    assert.deepEqual(annotationsOf(github.checkRuns.at(-1)), ['undefined-step Specs/cart.feature:4'], reference)

    await runOnPull(github, pull, { env, event: 'pull_request_target', sha: pull.base.sha })
    assert.deepEqual(annotationsOf(github.checkRuns.at(-1)), [`${asData} Specs/cart.feature:4`], reference)
  }
})
