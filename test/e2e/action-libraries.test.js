import assert from 'node:assert/strict'
import { test } from 'node:test'
import { annotationsOf, runAction, runOnPull } from '../support/action.js'
import { behave, godog, ruby } from '../support/families.js'
import { feature } from '../support/fixtures.js'
import { shallowClone } from '../support/git.js'
import { GitHub } from '../support/github.js'
import { under } from '../support/libraries.js'
import { project, write } from '../support/project.js'

const STEPS = ['Given it is sunny']
const NEW_STEP = { 'features/new.feature': feature(['Given zebras juggle'], 'New') }

const SUNNY_GEM = { 'gems/weather-1.0.0/lib/weather/steps.rb': 'Given(/^it is sunny$/) { }' }
const withHandOver = (files) => ({
  ...files,
  'cart_test.go': files['cart_test.go'].replace('"regexp"', '"example.org/weather"'),
})

/** Each has a library in the folder `outside`, at which the project or the job's environment points. */
const SET_UPS = {
  Ruby: (outside) => ({
    files: { ...ruby(STEPS, "require 'weather/steps'"), '.bundle/config': `BUNDLE_PATH: "${outside}"` },
    library: under('ruby/3.3.0', SUNNY_GEM),
  }),
  PHP: (outside) => ({
    files: {
      'features/cart.feature': feature(STEPS),
      'behat.yml': 'default: { suites: { default: { contexts: [SkyContext] } } }',
      'composer.json': { config: { 'vendor-dir': outside } },
    },
    library: {
      'composer/autoload_classmap.php': "<?php return array(\n'SkyContext' => $vendorDir . '/sky.php',\n);",
      'sky.php': '<?php class SkyContext {\n/** @Given it is sunny */\npublic function sunny() {}\n}',
    },
  }),
  Python: (outside) => ({
    files: {
      ...behave(STEPS, 'from weather_steps import *'),
      '.venv/lib/python3.12/site-packages/weather.pth': outside,
    },
    library: { 'weather_steps.py': 'from behave import given\n@given("it is sunny")\ndef sunny(context): pass\n' },
  }),
  Go: (outside) => ({
    files: {
      ...withHandOver(godog(STEPS, 'weather.Register(ctx)')),
      'go.mod': `module shop\nrequire example.org/weather v1.0.0\nreplace example.org/weather => ${outside}\n`,
    },
    library: { 'sky.go': 'package weather\nfunc Register(sc Steps) { sc.Step("^it is sunny$", check) }\n' },
  }),
}

for (const [language, describe] of Object.entries(SET_UPS)) {
  test(`${language}: a library outside the repository is read for a checkout, and never for a stranger's files`, async (t) => {
    const outside = project()
    const { files, library } = describe(outside)
    write(outside, library)
    const github = await GitHub.start(t, files)
    const pull = github.openPull(NEW_STEP, { fork: true })

    const trusted = await runOnPull(github, pull)
    assert.equal(trusted.code, 1)
    assert.match(trusted.summary, /No definition matches/)

    const asData = await runAction(github, {
      event: 'pull_request_target',
      payload: { pull_request: pull },
      sha: pull.base.sha,
      env: { GEM_HOME: `${outside}/ruby/3.3.0` },
    })
    assert.equal(asData.code, 0)
    assert.match(asData.summary, /An undefined step cannot be an error/)
  })
}

test('the base has the libraries that the job installed, although git does not ignore them', async (t) => {
  const github = await GitHub.start(t, ruby([...STEPS, 'Given an old gap'], "require 'weather/steps'"))
  const pull = github.openPull(NEW_STEP)
  const workspace = write(shallowClone(github.origin, pull.mergeSha), under('vendor/bundle/ruby/3.3.0', SUNNY_GEM))

  await runOnPull(github, pull, { workspace })
  assert.deepEqual(annotationsOf(github.checkRuns.at(-1)), ['undefined-step features/new.feature:3'])
})
