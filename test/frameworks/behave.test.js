import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, test } from 'node:test'
import { behave, decorated, verdicts } from '../support/families.js'
import { BEHAVE } from '../support/family-cases.js'
import {
  definitionsOf,
  errorsOf,
  frameworksOf,
  ONE_AND_TWO,
  savedOnWindows,
  testMatching,
  testSetUps,
} from '../support/family-tests.js'
import { feature, filesOf } from '../support/fixtures.js'
import { brief, checked, findingsOf, project } from '../support/project.js'

testMatching('behave matches steps', behave, [
  ...BEHAVE,
  [
    'Cucumber Expressions',
    ['Given 3 red carts', 'Given 3 pink carts'],
    '.U',
    'from behave.cucumber_expression import *',
    'use_step_matcher_for_cucumber_expressions()',
    'define_parameter_type(ParameterType(name="colour", regexp="red|blue", type=str))',
    decorated('given("{int} {colour} cart(s)")'),
  ],
  [
    "behave's own converters",
    ['Given file "a b"', 'Given file "a"b"'],
    '.U',
    'from behave.parameter_type import parse_path',
    'register_type(Path=parse_path)',
    decorated(`given('file "{name:Path}"')`),
  ],
  [
    'a pattern that is computed',
    ['Given a cart of 3', 'Given a basket'],
    '?U',
    'import os',
    decorated('given("a cart of " + os.environ["N"])'),
  ],
])

const ONE = decorated('given("one")')

testSetUps('behave', {
  'a walk over packages': 'behave/package-walk',
  import_module: 'behave/import-module',
  'a star import from the standard library': behave(ONE_AND_TWO, 'from tkinter import *', ONE),
  'tags in an INI file, among comments': 'behave/ini',
  'an INI file from Windows': savedOnWindows(filesOf('behave/ini'), 'behave.ini'),
  'tags in a TOML file, among comments and strings': 'behave/toml',
  'a TOML file from Windows': savedOnWindows(filesOf('behave/toml'), 'pyproject.toml'),
  'other runners in a comment and a string': behave(
    ONE_AND_TWO,
    '# import pytest_bdd',
    'lettuce = "import radish"',
    ONE,
  ),
})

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

test('a decorator in a doc string does not explain a computed import', async () => {
  const files = behave(ONE_AND_TWO, 'import importlib, os', 'importlib.import_module(os.environ["MORE"])', ONE)
  files['features/steps/lib/notes.py'] = '"""\n@given("two")\n"""\n'
  assert.equal(verdicts(await checked(files), ONE_AND_TWO), '.?')
})

test('a steps folder that imports another runner is not for behave', async () => {
  const files = behave(ONE_AND_TWO, 'try:\n    import os, lettuce as r\nexcept ImportError:\n    pass', ONE)
  await assert.rejects(checked(files), /no tests or step definitions/)
})

test('named test files are recognised by their code', async () => {
  const files = behave(ONE_AND_TWO, '# These came from pytest_bdd.', ONE)
  assert.deepEqual(await frameworksOf(files, { tests: ['features/steps/*.py'] }), ['behave'])
})

describe('only a pin of behave 1.3 makes a parse format respect case', () => {
  for (const [file, text, expected] of [
    ['requirements.txt', 'behave==1.3.0', 'U'],
    ['requirements.txt', '# behave==1.3.0\nbehave', '.'],
    ['requirements.txt', 'allure-behave==2.13.0', '.'],
    ['Pipfile', '[packages]\nbehave = ">=1.3"', 'U'],
    ['Pipfile', '[packages]\n# behave = "1.3.0"', '.'],
  ]) {
    test(`${file} with ${JSON.stringify(text)}`, async () => {
      const steps = ['Given ONE']
      assert.equal(verdicts(await checked({ ...behave(steps, ONE), [file]: text }), steps), expected)
    })
  }
})

test('a pyproject.toml that does not parse is reported once, if it names behave', async () => {
  const files = behave(['Given one'], ONE)
  assert.deepEqual(await errorsOf({ ...files, 'pyproject.toml': '[tool.behave]\ntags = [' }), [
    'parse-error pyproject.toml:2',
  ])
  assert.deepEqual(await errorsOf({ ...files, 'pyproject.toml': '[tool.other]\ntags = [' }), [])
})

test('each of stacked decorators has its pattern and the function', async () => {
  assert.deepEqual(await definitionsOf(filesOf('behave/handlers')), [
    ['given("a cart")', '"a cart"', 6, 'context, count?'],
    ['when("I take {count:d} carts")', '"I take {count:d} carts"', 6, 'context, count?'],
    ['step(r"I pay (?P<sum>.+)")', 'r"I pay (?P<sum>.+)"', 14, 'context, sum: str, ...more'],
  ])
})

test('a TOML file that behave never reads may be broken', async () => {
  const files = filesOf('behave/starter')
  assert.deepEqual(await errorsOf({ ...files, Pipfile: '[packages]\nbehave = "*"\nbehave = "*"' }), [])

  const inner = Object.fromEntries(Object.entries(files).map(([file, text]) => [`shop/${file}`, text]))
  const outer = project({ ...inner, 'pyproject.toml': 'name = {{ name }}\ndependencies = ["behave"]' })
  assert.deepEqual((await checked({}, { cwd: join(outer, 'shop') })).findings, [])
})

test('a list of tags may end in a comma', async () => {
  const files = {
    ...filesOf('behave/starter'),
    'features/later.feature': '@wip\nFeature: Later\n  Scenario: Later\n    Given nothing\n',
    'behave.ini': '[behave]\ndefault_tags = -@wip,\n',
  }
  assert.deepEqual(await errorsOf(files), [])
})

const OLD = { 'requirements.txt': 'behave==1.2.6' }
const CURRENT = { 'requirements.txt': 'behave==1.3.3' }
const make = (...commands) => ({ Makefile: commands.map((command, index) => `t${index}:\n\t${command}\n`).join('') })
const stepsFile = (...texts) => `from behave import *\n${decorated(...texts.map((text) => `given("${text}")`))}\n`

describe('the version is found', () => {
  const LOOSE = { 'requirements.txt': 'behave>=1.2' }
  const INSTALLED = { '.venv/lib/python3.12/site-packages/behave-1.3.1.dist-info/METADATA': '' }
  for (const [title, files, expected] of [
    ['in poetry.lock', { ...LOOSE, 'poetry.lock': '[[package]]\nname = "behave"\nversion = "1.3.0"' }, 'U'],
    ['in Pipfile.lock', { 'Pipfile.lock': '{ "develop": { "behave": { "version": "==1.3.1" } } }' }, 'U'],
    ['in setup.py', { 'setup.py': 'setup(extras_require={"test": ["behave~=1.3"]})' }, 'U'],
    ['in a list elsewhere', { 'ci/requirements/test.txt': 'behave==1.2.7.dev6' }, 'U'],
    ['in a command', make('pip install behave==1.3.3'), 'U'],
    ['in what is installed', { ...LOOSE, ...INSTALLED }, 'U'],
    ['but not in an install that is out of date', { ...OLD, ...INSTALLED }, '.'],
    ['but not in a wide range', LOOSE, '.'],
  ]) {
    test(title, async () => {
      assert.equal(verdicts(await checked({ ...behave(['Given ONE'], ONE), ...files }), ['Given ONE']), expected)
    })
  }
})

describe("behave's parser decides on the text and the kind of a step", () => {
  const french = '# language: fr\nFonctionnalité: Caisse\n  Scénario: Payer\n    Étant donné que tout va\n'
  const twoScenarios = `${feature(['Given one'])}  Scenario: More\n    And one\n`
  const outline = 'Feature: A\n  Scenario Outline: B\n    Given <x>\n    Examples:\n      | x |\n      | a\\\\n |\n'

  // Each row says whether there is an error with 1.2.6, with 1.3, and with no known version.
  for (const [title, text, decorator, expected] of [
    ['a colon that the pattern lacks', feature(['Given one:\n      | a |']), 'given("one")', [0, 1, 0]],
    ['a colon that the pattern has', feature(['Given one:\n      | a |']), 'given("one:")', [1, 0, 0]],
    ['"que" as text', french, 'given("que tout va")', [0, 1, 0]],
    ['"que" as keyword', french, 'given("tout va")', [1, 0, 0]],
    ['a star after When', feature(['When one', '* one']), 'when("one")', [1, 0, 0]],
    ['And at the start of a later scenario', twoScenarios, 'given("one")', [0, 1, 0]],
    ['backslashes in a cell', outline, String.raw`given(r"a\\n")`, [0, 0, 0]],
    ['text between steps', feature(['Given one', 'so far']), 'given("one")', [1, 1, 1]],
    [
      'a doc string that is indented too little',
      feature(['Given one\n      """\n  a\n      """']),
      'given("one")',
      [1, 1, 1],
    ],
  ]) {
    test(title, async () => {
      const files = { ...behave([], decorated(decorator)), 'features/cart.feature': text }
      const counts = []
      for (const version of [OLD, CURRENT, {}]) counts.push((await errorsOf({ ...files, ...version })).length)
      assert.deepEqual(counts, expected)
    })
  }
})

describe('what behave does not run may have undefined steps', () => {
  const FILES = {
    ...behave([], ONE),
    'features/cart.feature': '',
    'features/ready/cart.feature': feature(['Given one']),
    'features/drafts/later.feature': `@later.on\n${feature(['Given two'], 'Later', 'Dreaming')}`,
  }
  const ini = (line) => ({ 'behave.ini': `[behave]\n${line}\n` })
  const hook = (head, ...lines) => ({
    'features/environment.py': `import os\ndef ${head}:\n    ${lines.join('\n    ')}\n`,
  })
  const scenarioHook = (...lines) => hook('before_scenario(context, scenario)', ...lines)

  const LEFT_OUT = {
    include_re: ini('include_re = ready/'),
    paths: ini('paths = features/ready'),
    name: ini('name = ^Buy'),
    'a wildcard in a tag': ini('default_tags = not @later.*'),
    'a second file of settings': { ...ini('color = off'), 'tox.ini': '[behave]\ntags = ~@later.on' },
    'tags in a command': make('python -m behave -t ~@later.on -f plain'),
    '--exclude': make('behave --exclude drafts'),
    'a folder in a command': make('behave features/ready'),
    'behave-django': make('python manage.py behave --keepdb --tags=-later.on'),
    'the API': { 'run.py': 'from behave.__main__ import main\ndef run():\n    main(["--tags=~later.on"])\n' },
    before_feature: hook('before_feature(context, feature)', 'if "later.on" in feature.tags:', '    feature.skip()'),
    before_tag: hook('before_tag(context, tag)', 'if tag.startswith("later"):', '    context.scenario.skip()'),
    'a skip by a set': scenarioHook('if {"later.on", "x"} & set(scenario.effective_tags):', '    scenario.skip()'),
    'a skip after one that depends on the machine': scenarioHook(
      'if os.getenv("OFFLINE"):',
      '    scenario.skip()',
      '    return',
      'if any(tag in ("later.on",) for tag in scenario.feature.tags):',
      '    scenario.mark_skipped()',
    ),
  }
  for (const [title, files] of Object.entries(LEFT_OUT))
    test(title, async () => assert.deepEqual(await errorsOf({ ...FILES, ...files }), []))

  const STILL_RUN = {
    'a command for one file': make('behave features/ready/cart.feature'),
    'a second command': make('behave -t ~@later.on', 'behave -t @later.on'),
    'computed tags': make('behave --tags=$(TAGS)'),
    'tags that replace those of the settings': { ...ini('default_tags = ~@later.on'), ...make('behave -t ~@slow') },
    'a skip on some machines': scenarioHook(
      'if "later.on" in scenario.effective_tags and os.getenv("CI"):',
      '    scenario.skip()',
    ),
    "a skip by the scenario's own tags": scenarioHook('if "later.on" in scenario.tags:', '    scenario.skip()'),
  }
  for (const [title, files] of Object.entries(STILL_RUN)) {
    test(`but not with ${title}`, async () => {
      assert.deepEqual(await errorsOf({ ...FILES, ...files }), ['undefined-step features/drafts/later.feature:4'])
    })
  }

  for (const line of ['paths = specs', 'tags = @nothing']) {
    test(`"${line}" selects nothing, and all is checked`, async () => {
      assert.deepEqual(brief(await checked({ ...FILES, ...ini(line) })).sort(), [
        'empty-selection behave.ini:1',
        'undefined-step features/drafts/later.feature:4',
      ])
    })
  }
})

const FEATURE = { 'features/cart.feature': feature(ONE_AND_TWO) }
const STAGES = {
  ...FEATURE,
  'features/ui_steps/a.py': stepsFile('one'),
  'features/steps/a.py': stepsFile('one', 'two'),
}

testSetUps('behave loads', {
  'the stage of a command': { ...STAGES, ...make('behave --stage ui') },
  'the stage of a variable': { ...STAGES, ...make('BEHAVE_STAGE=ui behave') },
  'the stage of the settings': { ...STAGES, '.behaverc': '[behave]\nstage = ui' },
  'the only stage': { ...FEATURE, 'features/ui_steps/a.py': stepsFile('one') },
  'the steps above the first path': {
    ...FEATURE,
    'base/steps/a.py': stepsFile('one'),
    'base/features/a.feature': feature(['Given one'], 'Base'),
    'behave.ini': '[behave]\npaths = base/features\n  features',
  },
  'the steps of a program that drives the runner': {
    ...FEATURE,
    'pyproject.toml': '',
    'bin/check': `#!/usr/bin/env python3\nfrom behave.runner import ModelRunner\n${stepsFile('one')}ModelRunner(None).run()\n`,
  },
  'the packages above a module': {
    ...behave(ONE_AND_TWO, 'import shop.money.euro'),
    'shop/money/__init__.py': stepsFile('one'),
    'shop/money/euro.py': '',
  },
  'a module that is put on the path': {
    ...behave(ONE_AND_TWO, 'import basket'),
    'libs/python/basket.py': stepsFile('one'),
  },
  'the methods of a class': behave(ONE_AND_TWO, 'class Steps:\n    @given("one")\n    def one(context): pass'),
  'steps from a comprehension': behave(
    ONE_AND_TWO,
    '[given(text)(print) for text in ["one", "two"] if text not in ["two"]]',
  ),
  'no steps from a package with no sign of any': behave(
    ONE_AND_TWO,
    'from pages import *',
    'import aws_stepfunctions',
    ONE,
  ),
})

test('steps beside their features run with the folder that imports them', async () => {
  const files = {
    'features/steps/all.py': `import shop.steps.cart\n${stepsFile('one')}`,
    'features/shop/steps/cart.py': stepsFile('two'),
    'features/shop/cart.feature': feature(ONE_AND_TWO),
  }
  assert.deepEqual(await errorsOf(files), [])
  assert.deepEqual(await errorsOf({ ...files, 'features/steps/all.py': stepsFile('one') }), [
    'undefined-step features/shop/cart.feature:3',
  ])
})

describe('a package that is not installed may hold steps', () => {
  const lock = '[[package]]\nname = "acme"\nversion = "1"\ndependencies = [{ name = "behave" }]'
  for (const [reason, files] of Object.entries({
    'by its name': behave(ONE_AND_TWO, 'import acme.steps', ONE),
    'by the lock file': { ...behave(ONE_AND_TWO, 'import acme', ONE), 'uv.lock': lock },
    'if it is handed a decorator': behave(ONE_AND_TWO, 'import acme, behave', 'acme.register(behave.given)', ONE),
    'if a step file does nothing but import it': {
      ...behave(ONE_AND_TWO, ONE),
      'features/steps/more.py': 'import acme',
    },
  }))
    test(reason, async () => assert.equal(verdicts(await checked(files), ONE_AND_TWO), '.?'))
})

test('TypeBuilder repeats a type', async () => {
  const steps = ['Given red, blue', 'Given red, pink']
  const type = 'register_type(Colours=TypeBuilder.with_many(TypeBuilder.make_choice(["red", "blue"])))'
  const files = behave(steps, 'from parse_type import TypeBuilder', type, decorated('given("{all:Colours}")'))
  assert.equal(verdicts(await checked(files), steps), '.U')
})

const LIBRARY = { 'shop/__init__.py': '', 'shop/cart.py': stepsFile('one') }

testSetUps('behave follows a loader', {
  'that lists modules in __all__': {
    ...behave(ONE_AND_TWO, 'from shop import *'),
    ...LIBRARY,
    'shop/__init__.py': '__all__ = ["cart"]',
  },
  'that computes __all__': {
    ...behave(ONE_AND_TWO, 'from shop import *'),
    ...LIBRARY,
    'shop/__init__.py': '__all__ = find()',
  },
  'that computes names in a package': {
    ...behave(ONE_AND_TWO, 'import importlib', 'importlib.import_module(f"shop.{find()}")'),
    ...LIBRARY,
  },
  'that falls back on another import': {
    ...behave(ONE_AND_TWO, 'try:\n    import new\nexcept ImportError:\n    import shop.cart'),
    ...LIBRARY,
  },
  'that executes files': {
    ...behave(ONE_AND_TWO, 'exec(open(find()).read())'),
    'features/steps/deep/cart.py': stepsFile('one'),
  },
})
