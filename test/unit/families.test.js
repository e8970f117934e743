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
} from '../support/families.js'
import { BEHAVE, OTHERS, RUBY } from '../support/family-cases.js'
import { feature } from '../support/fixtures.js'
import { brief, checked, findingsOf } from '../support/project.js'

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
      assert.deepEqual(
        after.findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule),
        ['empty-step'],
        snippet,
      )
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

  test('steps that may come from a computed import are unverified', async () => {
    const steps = ['Given a cart', 'Given a box']
    const files = behave(
      steps,
      'import importlib, os',
      'importlib.import_module(os.environ["MORE"])',
      decorated('given("a cart")'),
    )
    assert.equal(verdicts(await checked(files), steps), '.?')
  })

  test("steps that Behat's translations may define are unverified", async () => {
    const files = behat(
      [],
      '/** @Given a cart */ public function a() {}',
      'public static function getTranslationResources() {}',
    )
    files['features/cart.feature'] = '# language: de\nFunktionalität: Korb\n  Szenario: Kauf\n    Angenommen ein Korb\n'
    assert.ok((await findingsOf(files)).includes('unverified-step features/cart.feature:4'))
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

describe('less usual set-ups find "one" and miss "two"', () => {
  const STEPS = ['Given one', 'Given two']
  const PYTHON = (runner) => `from ${runner} import given\n${decorated('given("one")')}\n`
  const inGo = (code, more) => {
    const files = godog(STEPS, code)
    return { ...files, 'cart_test.go': `${files['cart_test.go']}${more}\n` }
  }
  const REGISTER =
    'type cart struct{ n int }\nfunc (c *cart) Register(s *godog.ScenarioContext) { s.Step(`^one$`, c.one) }'
  const GERMAN = 'Funktionalität: Korb\n  Szenario: Kauf\n    Angenommen one\n    Angenommen two\n'
  const SET_UPS = {
    'a Go method of an empty struct': inGo('c := &cart{}\nc.Register(ctx)', REGISTER),
    'a Go method of a made struct': inGo(
      'c := newCart()\nc.Register(ctx)',
      `${REGISTER}\nfunc newCart() *cart { return &cart{n: 1} }`,
    ),
    'a Go slice of structs': inGo(
      'for _, x := range []struct{ p string; f any }{{`^one$`, h}} { ctx.Step(x.p, x.f) }',
      '',
    ),
    'a Go slice of a named struct': inGo(
      'for _, x := range []step{{`^one$`, h}} { ctx.Step(x.p, x.f) }',
      'type step struct { p string; f any }',
    ),
    "behave's walk over packages": {
      ...behave(
        STEPS,
        'import pkgutil',
        'for loader, name, _ in pkgutil.walk_packages(PATH):\n    loader.find_module(name).load_module(name)',
      ),
      'features/steps/deep/more.py': PYTHON('behave'),
    },
    import_module: {
      ...behave(STEPS, 'import importlib', 'importlib.import_module("lib." + "more")'),
      'features/lib/more.py': PYTHON('behave'),
    },
    'a star import from the standard library': behave(STEPS, 'from tkinter import *', PYTHON('behave')),
    'a partial of scenario': {
      'features/cart.feature': feature(STEPS),
      'test_cart.py': `import functools, pytest_bdd\n${PYTHON('pytest_bdd')}scenario = functools.partial(pytest_bdd.scenario, "features/cart.feature")\n@scenario("Buying")\ndef test_it(): pass\n`,
    },
    'a feature named with pathlib': {
      'features/cart.feature': feature(STEPS),
      'tests/unit/test_cart.py': `from pathlib import Path\nfrom pytest_bdd import scenarios\n${PYTHON('pytest_bdd')}scenarios(str(Path(__file__).resolve().parent.parents[1] / "features" / "cart.feature"))\n`,
    },
    'a Behat suite with an array of settings': {
      'features/cart.feature': feature(STEPS),
      'features/bootstrap/Web.php': '<?php\nclass Web {\n/** @Given one */ public function a() {}\n}\n',
      'behat.php':
        "<?php\nuse Behat\\Config\\{Config, Profile, Suite};\nreturn (new Config())->withProfile((new Profile('default'))->withSuite(new Suite('web', ['contexts' => [Web::class]])));\n",
    },
    'a plugin in addopts': {
      ...pytest(STEPS),
      'steps/more.py': PYTHON('pytest_bdd'),
      'pytest.ini': '[pytest]\naddopts = -p no:warnings -p steps.more\n',
    },
    'computed plugins': {
      ...pytest(STEPS),
      'steps/more.py': PYTHON('pytest_bdd'),
      'conftest.py': 'from glob import glob\npytest_plugins = [f[:-3] for f in glob("steps/*.py")]\n',
    },
    'pytest-bdd 4': {
      ...pytest([], decorated('given("<n>")')),
      'features/cart.feature':
        'Feature: Cart\n  Scenario Outline: Buying\n    Given <n>\n    Given two\n    Examples:\n      | n |\n      | one |\n',
      'requirements.txt': 'pytest-bdd==4.1.0\n',
    },
    'cucumber-ruby 2': {
      ...ruby(STEPS, 'Given("o$rest") { |rest| }'),
      'Gemfile.lock': 'GEM\n  specs:\n    cucumber (2.4.0)\n',
    },
    'a path among the glue packages': {
      ...java(STEPS, '@Given("one") public void a() {}'),
      'src/test/resources/cucumber.properties': 'cucumber.glue=shop,hooks,src/test/java/shop\n',
    },
    'a classic SpecFlow project in German': {
      ...reqnroll([], '[Given("(one|three)")] public void A(string s) {}'),
      'features/cart.feature': GERMAN,
      'Shop.csproj': '<Project><Reference Include="TechTalk.SpecFlow, Version=2.4.0.0" /></Project>',
      'App.config': '<specFlow><language feature="de-DE"/></specFlow>',
    },
  }
  for (const [title, files] of Object.entries(SET_UPS)) {
    test(title, async () => {
      const report = await checked(files)
      assert.deepEqual([verdicts(report, STEPS), report.summary.errors], ['.U', 1], JSON.stringify(report.findings))
    })
  }
})
