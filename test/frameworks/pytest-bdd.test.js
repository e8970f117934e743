import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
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
import { brief, checked } from '../support/project.js'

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

const ONE = decorated('given("one")')
const STEPS = `from pytest_bdd import given\n${ONE}\n`
const FEATURE = { 'features/cart.feature': feature(ONE_AND_TWO) }

testSetUps('pytest-bdd loads', {
  'itself by importorskip': {
    ...FEATURE,
    'test_cart.py': `import pytest\nbdd = pytest.importorskip("pytest_bdd")\n${decorated('bdd.given("one")')}\nbdd.scenarios("features")\n`,
  },
  'scenarios through a helper': {
    ...FEATURE,
    'helpers.py': 'from pytest_bdd import *\ndef load(name):\n    scenarios(name)\n',
    'test_cart.py': `from helpers import *\n${ONE}\nload("features/cart.feature")\n`,
  },
  'scenarios into the test that imports them': {
    ...FEATURE,
    'shared.py': 'from pytest_bdd import scenarios\nscenarios("features")\n',
    'test_cart.py': `from shared import *\n${STEPS}`,
  },
  'the plugin of a plugin': {
    ...pytest(ONE_AND_TWO, 'pytest_plugins = ["first", "pytester", "pytest_asyncio"]'),
    'first.py': 'pytest_plugins = "second"',
    'second.py': STEPS,
  },
  'the plugin of an entry point': {
    ...pytest(ONE_AND_TWO),
    'pyproject.toml': '[project.entry-points.pytest11]\nshop = "shop.glue"',
    'src/shop/glue.py': STEPS,
  },
  'the plugin of a command': { ...pytest(ONE_AND_TWO), Makefile: 'test:\n\tpytest -p glue\n', 'glue.py': STEPS },
  'nothing by a named import of a missing package': pytest(ONE_AND_TWO, 'from acme.steps import helper', ONE),
})

test('a step that is out of sight is named, with the reason', async () => {
  for (const [files, reason] of [
    [{ ...pytest(['Given one'], 'from glue import impl'), 'glue.py': STEPS }, /glue\.py.*test_cart\.py sees only/],
    [pytest(['Given one'], 'from behave import given', ONE), /is from behave/],
  ]) {
    const { findings } = await checked(files)
    assert.match(findings.find(({ rule }) => rule === 'undefined-step').message, reason)
  }
})

test('a slip in a title is the only finding', async () => {
  const files = {
    'features/cart.feature': feature(['Given one']),
    'test_cart.py': `from pytest_bdd import scenario\n@scenario("features/cart.feature", "Buyng")\ndef test_it(): pass\n${STEPS}`,
  }
  assert.deepEqual(brief(await checked(files)), ['title-mismatch test_cart.py:2'])
})

describe('each version has its own parser and its own rules', () => {
  const outline = (head, ...rows) =>
    `Feature: A\n  Scenario Outline: B\n    Given <n> carts\n    ${head}\n      ${rows.join('\n      ')}\n`
  const docString = feature(['Given a note\n      """\n      one\n      two\n      """'])

  // Each row says whether there is an error with the versions 4, 5, 7 and 8.
  for (const [title, text, decorator, expected] of [
    ['a doc string as text', docString, raw`given(parsers.parse("a note\n{text}"))`, [0, 0, 0, 1]],
    ['a doc string as an argument', docString, 'given("a note")', [1, 1, 1, 0]],
    ['a comment after a step', feature(['Given one  # for now']), 'given("one")', [0, 0, 0, 1]],
    ['a placeholder as written', outline('Examples:', '| n |', '| 2 |'), 'given("<n> carts")', [0, 1, 1, 1]],
    ['a placeholder that is filled', outline('Examples:', '| n |', '| 2 |'), 'given("2 carts")', [1, 0, 0, 0]],
    ['a regex that fits the start', feature(['Given one more']), 'given(parsers.re("one"))', [0, 0, 1, 1]],
    ['no heading for the feature', 'Scenario: A\n  Given one\n', 'given("one")', [0, 0, 0, 1]],
    ['a second feature without tags', feature(['Given one']).repeat(2), 'given("one")', [1, 1, 1, 1]],
    ['And at the start', feature(['And one', 'Given one']), 'given("one")', [0, 0, 0, 1]],
  ]) {
    test(title, async () => {
      const files = { ...pytest([], decorated(decorator)), 'features/cart.feature': text }
      const fails = []
      for (const pin of ['<5', '==5.0.0', '~=7.1', '>=8'])
        fails.push(Number((await errorsOf({ ...files, 'requirements.txt': `pytest-bdd${pin}` })).length > 0))
      assert.deepEqual(fails, expected)
    })
  }

  test('version 5 has vertical Examples', async () => {
    const files = {
      ...pytest([], decorated('given(parsers.parse("{n:d} carts"))')),
      'requirements.txt': 'pytest-bdd==5.0.0',
    }
    const withRow = (row) => errorsOf({ ...files, 'features/cart.feature': outline('Examples: Vertical', row) })
    assert.deepEqual(
      [await withRow('| n | 2 | 3 |'), await withRow('| n | 2 | x |')],
      [[], ['undefined-step features/cart.feature:3']],
    )
  })

  test('the snippet for a step of several lines defines it', async () => {
    const files = (...code) => ({
      ...pytest([], ...code),
      'features/cart.feature': docString,
      'requirements.txt': 'pytest-bdd<8',
    })
    const [{ snippet, message }] = (await checked(files())).findings
    assert.match(message, /"a note\\none\\ntwo"/)
    assert.deepEqual(
      (await checked(files(snippet))).findings.map(({ rule }) => rule),
      ['empty-step'],
    )
  })
})

describe('what pytest does not run may have undefined steps', () => {
  const later = (...code) => ({
    'test_later.py': `import os, pytest\nfrom pytest_bdd import *\n${code.join('\n')}\nscenarios("features/later.feature")\n`,
  })
  const FILES = {
    ...pytest(['Given one'], ONE),
    ...later(),
    'features/later.feature': `@todo\n${feature(['Given two'], 'Later', 'Dreaming')}`,
  }

  const BIND = '@scenario("features/later.feature", "Dreaming")'
  const conftest = (...lines) => ({ 'conftest.py': `import pytest\n${lines.join('\n')}\n` })
  const make = (...commands) => ({ Makefile: commands.map((command, index) => `t${index}:\n\t${command}\n`).join('') })
  const skipItems = (...guard) =>
    conftest(
      'def pytest_collection_modifyitems(config, items):',
      ...guard,
      '    for item in items:',
      '        if "todo" in item.keywords:',
      '            item.add_marker(pytest.mark.skip())',
    )

  const LEFT_OUT = {
    '-m in a TOML list': { 'pyproject.toml': '[tool.pytest.ini_options]\naddopts = ["-m", "not (todo or slow)"]' },
    '-k': { 'setup.cfg': '[tool:pytest]\naddopts = -k "not DREAM"' },
    testpaths: { 'pytest.ini': '[pytest]\ntestpaths = unit test_c*.py' },
    '--ignore': make('python -m pytest --ignore test_later.py'),
    '--deselect': make('pytest --deselect test_later.py::test_dreaming'),
    '-m in a command, beside one for other tests': {
      ...make('pytest -m "not todo"', 'pytest unit'),
      'unit/test_a.py': '',
    },
    pytestmark: later('pytestmark = [pytest.mark.xfail(reason="later")]'),
    'a skip of the module': later('pytest.skip("later", allow_module_level=True)'),
    'a mark above the decorator': later('@pytest.mark.skipif(True, reason="later")', BIND, 'def test_it(): pass'),
    collect_ignore: conftest('collect_ignore = ["test_later.py"]'),
    'a hook that adds a mark': skipItems(),
    'a hook that skips': conftest(
      'def pytest_bdd_before_scenario(feature):',
      '    if "todo" in feature.tags:',
      '        pytest.skip()',
    ),
    'a hook that renames a tag': conftest(
      'def pytest_bdd_apply_tag(tag, function):',
      '    if tag in {"todo"}:',
      '        getattr(pytest.mark, "xfail")(function)',
      '        return True',
    ),
  }
  for (const [title, files] of Object.entries(LEFT_OUT))
    test(title, async () => assert.deepEqual(await errorsOf({ ...FILES, ...files }), []))

  const STILL_RUN = {
    'a mark below the decorator': later(BIND, '@pytest.mark.skip', 'def test_it(): pass'),
    'a skip on some machines': later('pytestmark = pytest.mark.skipif(os.name == "nt", reason="paths")'),
    'a hook that a flag turns off': skipItems('    if config.getoption("--all"):', '        return'),
    'testpaths that hold no scenario at all': { 'pytest.ini': '[pytest]\ntestpaths = unit' },
    'a command for one file': make('pytest test_cart.py'),
    'a command that overrides -m': { 'pytest.ini': '[pytest]\naddopts = -m "not todo"', ...make('pytest -m todo') },
    'a filter that selects nothing': { 'pytest.ini': '[pytest]\naddopts = -m nothing' },
  }
  for (const [title, files] of Object.entries(STILL_RUN)) {
    test(`but not with ${title}`, async () => {
      assert.deepEqual(await errorsOf({ ...FILES, ...files }), ['undefined-step features/later.feature:4'])
    })
  }
})
