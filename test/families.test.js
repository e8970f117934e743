import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import {
  behat,
  behave,
  decorated,
  godog,
  java,
  kotlin,
  pytest,
  reqnroll,
  ruby,
  rust,
  verdicts,
} from './support/families.js'
import { BEHAVE, OTHERS, RUBY } from './support/family-cases.js'
import { feature } from './support/fixtures.js'
import { brief, checked, findingsOf } from './support/project.js'

const FAMILIES = { behat, behave, godog, java, kotlin, pytest, reqnroll, ruby, rust }
const CASES = { ...OTHERS, behave: [...BEHAVE, ...OTHERS.behave], ruby: [...RUBY, ...OTHERS.ruby] }

for (const [family, cases] of Object.entries(CASES)) {
  describe(family, () => {
    for (const [title, steps, expected, ...code] of cases) {
      test(title, async () => {
        const report = await checked(FAMILIES[family](steps, ...code))
        assert.equal(report.summary.steps, steps.length)
        assert.equal(verdicts(report, steps), expected, JSON.stringify(report.findings, null, 1))
      })
    }

    test('a snippet, pasted in, defines its step', async () => {
      const [, , , ...code] = cases[0]
      const steps = ['Given I pack 3 "red" things (maybe) for $5 {now}']
      const { findings } = await checked(FAMILIES[family](steps, ...code))
      const { snippet } = findings.find(({ rule }) => rule === 'undefined-step')
      const after = await checked(FAMILIES[family](steps, ...code, snippet))
      assert.equal(verdicts(after, steps), '.', snippet)
      assert.equal(after.summary.errors, 0, snippet)
    })
  })
}

describe('scopes', () => {
  const errorsOf = async (files) =>
    brief({ findings: (await checked(files)).findings.filter(({ severity }) => severity === 'error') })

  test('behave forgets a matcher after each file', async () => {
    const files = behave(['Given 3 carts'], decorated('given("{n:d} carts")'))
    files['features/steps/a.py'] = 'from behave import *\nuse_step_matcher("re")\n'
    assert.deepEqual(await findingsOf(files), [])
  })

  test('behave accepts lower-case keywords, and steps may call steps', async () => {
    const files = behave(
      ['given a cart'],
      '@given("a cart")\ndef a(context):\n    context.execute_steps("Given a box")',
      decorated('given("a box")'),
    )
    const report = await checked(files)
    assert.deepEqual([report.summary.steps, brief(report)], [1, []])
  })

  test('pytest-bdd sees the conftest above a test, but not one beside it', async () => {
    const conftest = (text) => `from pytest_bdd import given\n${decorated(`given("${text}")`)}\n`
    const files = {
      ...pytest(['Given a cart', 'Given a box']),
      'conftest.py': conftest('a cart'),
      'other/conftest.py': conftest('a box'),
    }
    assert.deepEqual(await errorsOf(files), ['undefined-step features/cart.feature:4'])
  })

  test('pytest-bdd reports a feature that no test binds', async () => {
    const files = {
      ...pytest(['Given a cart'], decorated('given("a cart")')),
      'features/lost.feature': feature(['Given a cart'], 'Lost'),
    }
    assert.deepEqual(await errorsOf(files), ['missing-test features/lost.feature:1'])
  })

  test('cucumber-jvm reads only the glue packages', async () => {
    const files = {
      ...java(['Given a cart', 'Given a box'], '@Given(shop.words.Words.CART) public void a() {}'),
      'src/test/java/shop/words/Words.java':
        'package shop.words;\npublic class Words { public static final String CART = "a cart"; }',
      'src/test/java/other/More.java':
        'package other;\nimport io.cucumber.java.en.Given;\npublic class More { @Given("a box") public void b() {} }',
      'src/test/resources/junit-platform.properties': 'cucumber.glue=shop\n',
    }
    assert.deepEqual(await errorsOf(files), ['undefined-step src/test/resources/features/cart.feature:4'])
  })

  for (const [absent, expected] of [
    ['org.shop.steps.gone', '.U'],
    ['com.vendor.steps.http', '.?'],
  ]) {
    test(`with the absent glue package ${absent}, the verdicts are ${expected}`, async () => {
      const steps = ['Given a cart', 'Given a box']
      const files = {
        ...java(steps),
        'src/test/java/org/shop/steps/cart/Cart.java':
          'package org.shop.steps.cart;\nimport io.cucumber.java.en.Given;\npublic class Cart { @Given("a cart") public void a() {} }',
        'src/test/resources/cucumber.properties': `cucumber.glue=org.shop.steps.cart,${absent}\n`,
      }
      assert.equal(verdicts(await checked(files), steps), expected)
    })
  }

  test('steps that may come from a gem are unverified', async () => {
    const steps = ['Given a cart', 'When I run `ls`']
    assert.equal(verdicts(await checked(ruby(steps, "require 'aruba/cucumber'", 'Given(/^a cart$/) { }')), steps), '.?')
  })

  const context = (name) =>
    `<?php\nclass ${name} implements Behat\\Behat\\Context\\Context {\n/** @Given a cart */ public function a() {}\n}\n`
  const BEHAT_CONFIGS = {
    'behat.yml':
      'default:\n  suites:\n    web: { contexts: [Web], filters: { tags: "@web" } }\n    api: { contexts: [Api], filters: { tags: "~@web" } }\n',
    'behat.php': `<?php\nuse Behat\\Config\\{Config, Profile, Suite};\nuse Behat\\Config\\Filter\\TagFilter;\nreturn (new Config())->withProfile((new Profile('default'))->withSuite((new Suite('web'))->withContexts(Web::class)->withFilter(new TagFilter('@web')))->withSuite((new Suite('api'))->withContexts(Api::class)->withFilter(new TagFilter('~@web'))));\n`,
  }
  for (const [name, config] of Object.entries(BEHAT_CONFIGS)) {
    test(`each suite of ${name} has its own contexts`, async () => {
      const files = {
        ...behat(['Given a cart', 'Given a box'], '/** @Given a box */ public function a() {}'),
        [name]: config,
        'features/bootstrap/Web.php': context('Web'),
        'features/bootstrap/Api.php': context('Api'),
      }
      assert.deepEqual(await errorsOf(files), ['undefined-step features/cart.feature:4'])
    })
  }
})
