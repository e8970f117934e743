import { feature } from '../support/fixtures.js'
import { testCure, testVerdicts } from '../support/verdict-tester.js'

const MODULE = 'tests/test_cart.py'
const FEATURE = 'tests/cart.feature'
const APPLES = feature(['Given I have 3 apples'])

/** The lines start on line 3 of the module. */
function pytest(lines, { needs = 'pytest-bdd==8.1.0', module = MODULE, ...more } = {}) {
  const imports = 'import pytest\nfrom pytest_bdd import given, parsers, scenario, scenarios'
  return { 'requirements.txt': `${needs}\n`, [FEATURE]: APPLES, [module]: `${imports}\n${lines.join('\n')}\n`, ...more }
}

const ALL = 'scenarios("cart.feature")'
const step = (parameters, body = 'pass', field = 'count') => [
  `@given(parsers.parse("I have {${field}:d} apples"))`,
  `def have(${parameters}):`,
  `    ${body}`,
]
const bind = (title, name) => [`@scenario("cart.feature", "${title}")`, `def ${name}():`, '    pass']
const RIGHT = [ALL, ...step('count')]

const MISMATCH = [`error argument-mismatch ${FEATURE}:3`]
const TWO = { [FEATURE]: `${APPLES}  Scenario: Selling\n    Given I have 2 apples\n` }
const STRICT = { 'pytest.ini': '[pytest]\naddopts = --strict-markers\nmarkers =\n    smoke: the quick ones\n' }
const tagged = (tag) => ({ ...STRICT, [FEATURE]: APPLES.replace('  Scenario', `  ${tag}\n  Scenario`) })
const UNIMPORTED = pytest([], { [MODULE]: `from pytest_bdd import given, scenarios\n${RIGHT.join('\n')}\n` })

testVerdicts({
  'a row without a last bar, which is only text before version 8': [
    pytest([ALL, ...step('count', 'pass').with(0, '@given(parsers.parse("these goods\\n{count}"))')], {
      needs: 'pytest-bdd==7.3.0',
      [FEATURE]: `${feature(['Given these goods'])}      | item | price\n`,
    }),
  ],
  'a tag that is one slip from the mark of -m': [
    pytest(RIGHT, {
      'pytest.ini': '[pytest]\naddopts = -m smoke\n',
      [FEATURE]: TWO[FEATURE].replace('  Scenario', '  @smoek\n$&').replace('  Scenario: Selling', '  @smoke\n$&'),
    }),
    [`warning mistyped-tag ${FEATURE}:2`],
  ],
  'a mark expression that pytest cannot parse': [
    pytest(RIGHT, { 'pytest.ini': '[pytest]\naddopts = -m "not wip and"\n' }),
    ['error load-failure pytest.ini:1'],
  ],
  'a mark expression that every command replaces': [
    pytest(RIGHT, { 'pytest.ini': '[pytest]\naddopts = -m "(wip"\n', Makefile: 'test:\n\tpytest -m "not wip"\n' }),
    ['warning load-failure pytest.ini:1'],
  ],
  'a mark expression with arguments': [pytest(RIGHT, { 'pytest.ini': '[pytest]\naddopts = -m "not till(id=1)"\n' })],
  'a wrong indent in an imported module': [
    pytest(['from till import pay', ...RIGHT], { 'tests/till.py': 'def pay():\npass\n' }),
    ['error load-failure tests/till.py:1'],
  ],
  'a wrong indent in a module that is imported under a condition': [
    pytest(['if False:', '    from till import pay', ...RIGHT], { 'tests/till.py': 'def pay():\npass\n' }),
  ],
  'a parameter that is not named like its field': [pytest([ALL, ...step('number')]), MISMATCH, /unused field "count"/],
  'a parameter that nothing gives': [pytest([ALL, ...step('count, shop')]), [`warning argument-mismatch ${FEATURE}:3`]],
  'a spare field': [pytest([ALL, ...step('')])],
  'a built-in fixture': [pytest([ALL, ...step('tmp_path')])],
  'a fixture with a name of its own': [
    pytest([ALL, ...step('shop'), '@pytest.fixture(name="shop")', 'def make():', '    pass']),
  ],
  'a fixture that a plugin may give': [pytest([ALL, ...step('mocker')], { needs: 'pytest-bdd==8.1.0\npytest-mock' })],
  'datatable for a step without one': [pytest([ALL, ...step('count, datatable')]), MISMATCH, /has no table/],
  'datatable for a step with one': [
    pytest([ALL, ...step('count, datatable')], { [FEATURE]: feature(['Given I have 3 apples', '| kind |']) }),
  ],
  'a field with a reserved name': [
    pytest([ALL, ...step('docstring', 'pass', 'docstring')]),
    MISMATCH,
    /keeps the name/,
  ],
  'a stub': [pytest([ALL, ...step('count', 'raise NotImplementedError')]), [`error pending-step ${FEATURE}:3`]],
  'an async step': [pytest(RIGHT.with(2, 'async def have(count):')), [`warning failing-step ${FEATURE}:3`]],

  'parsers is not imported': [
    UNIMPORTED,
    [`warning nothing-verified ${FEATURE}:1`, `notice unverified-step ${FEATURE}:3`, `error load-failure ${MODULE}:3`],
  ],
  'a hook with an unknown parameter': [
    pytest(RIGHT, { 'tests/conftest.py': 'def pytest_bdd_before_scenario(context):\n    pass\n' }),
    ['error load-failure tests/conftest.py:1'],
  ],
  'a hook with some of its parameters': [
    pytest(RIGHT, { 'tests/conftest.py': 'def pytest_bdd_after_step(step):\n    pass\n' }),
  ],
  'a tag that is no registered marker': [
    pytest(RIGHT, tagged('@slow')),
    [`error load-failure ${FEATURE}:3`],
    /--strict-markers/,
  ],
  'a tag that is registered': [pytest(RIGHT, tagged('@smoke'))],
  'a tag that a hook deals with': [
    pytest(RIGHT, {
      ...tagged('@slow'),
      'tests/conftest.py': 'def pytest_bdd_apply_tag(tag, function):\n    return True\n',
    }),
  ],

  'a module that is not collected': [
    pytest(RIGHT, { module: 'tests/cart_steps.py' }),
    ['warning dropped-test tests/cart_steps.py:3'],
  ],
  'a module that python_files names': [
    pytest(RIGHT, { module: 'tests/cart_steps.py', 'pytest.ini': '[pytest]\npython_files = *_steps.py\n' }),
  ],
  'a module that a command names': [
    pytest(RIGHT, { module: 'tests/cart_steps.py', Makefile: 'test:\n\tpytest tests/cart_steps.py\n' }),
  ],
  'scenarios in a conftest file': [
    pytest(RIGHT, { module: 'tests/conftest.py' }),
    ['warning dropped-test tests/conftest.py:3'],
  ],
  'a test name that is used twice': [
    pytest([...bind('Buying', 'test_it'), ...bind('Selling', 'test_it'), ...step('count')], TWO),
    [`warning dropped-test ${MODULE}:3`],
    /replaces this one/,
  ],
  'a replaced test that scenarios binds anew': [
    pytest([...bind('Buying', 'test_it'), ...bind('Selling', 'test_it'), ...RIGHT], TWO),
  ],
  'a function that is not named as a test': [
    pytest([...bind('Buying', 'buying'), ...step('count')]),
    [`warning dropped-test ${MODULE}:3`],
  ],
  'the first of two scenarios with one title, whose undefined step fails nothing': [
    pytest(RIGHT, { [FEATURE]: `${feature(['Given a pear'])}  Scenario: Buying\n    Given I have 2 apples\n` }),
    [`warning dropped-test ${FEATURE}:2`],
    /keeps only the last/,
  ],
})

testCure('fix imports parsers', UNIMPORTED, MODULE, 'import given, scenarios, parsers')
