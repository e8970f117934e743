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
import { filesOf } from '../support/fixtures.js'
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
  const files = behave(ONE_AND_TWO, 'try:\n    import os, radish as r\nexcept ImportError:\n    pass', ONE)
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
