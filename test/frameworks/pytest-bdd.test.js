import assert from 'node:assert/strict'
import { test } from 'node:test'
import { decorated, pytest, verdicts } from '../support/families.js'
import {
  boundAt,
  definitionsOf,
  edited,
  errorsOf,
  frameworksOf,
  ONE_AND_TWO,
  savedOnWindows,
  testMatching,
  testSetUps,
} from '../support/family-tests.js'
import { feature, filesOf, fixture } from '../support/fixtures.js'
import { checked } from '../support/project.js'

const raw = String.raw

testMatching('pytest-bdd matches steps', pytest, [
  ['a string is literal', ['Given {n} carts', 'Given 3 carts'], '.U', decorated('given("{n} carts")')],
  [
    'parse ignores case, re does not',
    ['Given 3 CARTS', 'Given 3 pears', 'Given 3 PEARS', 'Given 3 pears too'],
    '..UU',
    decorated('given(parsers.parse("{n:d} carts"))', raw`given(parsers.re(r"(?P<n>\d) pears"))`),
  ],
  ['keywords matter', ['Given a cart', 'When a cart'], '.U', decorated('given("a cart")')],
  [
    'two matches are no error',
    ['Given a cart'],
    '.',
    decorated('given("a cart")', 'given(parsers.parse("a {thing}"))'),
  ],
  [raw`\w knows Unicode`, ['Given café', 'Given a b'], '.U', decorated(raw`given(parsers.re(r"\w+"))`)],
])

const starImport = (line) => ({
  'features/cart.feature': feature(ONE_AND_TWO),
  'test_cart.py': `import pytest_bdd\n${line}\n${decorated('pytest_bdd.given("one")', 'given("two")')}\npytest_bdd.scenarios("features")\n`,
})

testSetUps('pytest-bdd', {
  'a partial of scenario': 'pytest-bdd/partial',
  'a feature named with pathlib': 'pytest-bdd/pathlib',
  'a plugin in addopts, among comments': 'pytest-bdd/addopts',
  'a pytest.ini from Windows': savedOnWindows(filesOf('pytest-bdd/addopts'), 'pytest.ini'),
  'settings in TOML, among comments': 'pytest-bdd/toml',
  'computed plugins': 'pytest-bdd/computed-plugins',
  'version 4': 'pytest-bdd/version-4',
  'a star import in a comment': starImport('# from pytest_bdd import *'),
})

test('a star import brings in the decorators', async () => {
  assert.deepEqual(await errorsOf(starImport('from pytest_bdd import *')), [])
})

test('a pin in a comment does not count', async () => {
  const files = edited(filesOf('pytest-bdd/version-4'), 'requirements.txt', 'pytest-bdd', '# pytest-bdd')
  assert.equal(verdicts(await checked(files), ONE_AND_TWO), 'UU')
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

test('the nearest fixture wins', async () => {
  const cwd = fixture('pytest-bdd/nearest-fixture')
  assert.deepEqual(await boundAt(cwd, 3), ['tests/test_cart.py:5'])
  assert.deepEqual(await boundAt(cwd, 4), ['tests/conftest.py:9'])
})

test('a comment does not make a module bind scenarios', async () => {
  const files = {
    ...filesOf('behave/starter'),
    'notes.py': '# With pytest_bdd, this would call scenarios("features").\n',
    'lost/a.feature': feature(['Given a cart']),
  }
  assert.deepEqual(await frameworksOf(files), ['behave'])
})

test('settings that do not parse are reported', async () => {
  const files = { ...filesOf('pytest-bdd/starter'), 'pyproject.toml': '[tool.pytest.ini_options]\naddopts = -q\n' }
  assert.deepEqual(await errorsOf(files), ['parse-error pyproject.toml:2'])
})

test('each decorator has its pattern and the function', async () => {
  assert.deepEqual(await definitionsOf(filesOf('pytest-bdd/handlers')), [
    ['given("a cart", target_fixture="cart")', '"a cart"', 8, 'count?'],
    ['when(parsers.parse("I take {count:d} carts"))', '"I take {count:d} carts"', 8, 'count?'],
    ['then(name=parsers.re(r"I pay (?P<sum>.+)"))', 'r"I pay (?P<sum>.+)"', 13, 'cart, sum: str'],
  ])
})
