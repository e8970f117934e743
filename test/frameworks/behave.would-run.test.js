import { feature } from '../support/fixtures.js'
import { testCure, testVerdicts } from '../support/verdict-tester.js'

const STEPS = 'features/steps/cart.py'

/** The lines start on line 2 of the step file. */
function behave(lines, { version = '1.2.6', text = feature(['Given I have 3 apples']), ...more } = {}) {
  return {
    'requirements.txt': `behave==${version}\n`,
    'features/cart.feature': text,
    [STEPS]: `from behave import given, register_type, use_step_matcher\n${lines.join('\n')}\n`,
    ...more,
  }
}

const step = (pattern, parameters, body = 'pass') => [`@given(${pattern})`, `def have(${parameters}):`, `    ${body}`]
const NAMED = '"I have {count:d} apples"'
const RIGHT = step(NAMED, 'context, count')
const RE = 'use_step_matcher("re")'
const GROUPED = step('r"I have (\\d+) apples"', 'context, count')

const MISMATCH = ['error argument-mismatch features/cart.feature:3']
const PENDING = ['error pending-step features/cart.feature:3']
const stopsAt = (line) => [`error load-failure ${STEPS}:${line}`]

const PACKAGE = { 'features/steps/shop/__init__.py': '', 'features/steps/shop/till.py': 'def pay():\n    pass\n' }
const ANCHORED = behave([RE, ...step('r"^I have (\\d+) apples$"', 'context, count')])
const WITHOUT_AT = behave([`given(${NAMED})`, ...RIGHT.slice(1)])
const UNIMPORTED = behave([], { [STEPS]: `from behave import given\nregister_type(Number=int)\n${RIGHT.join('\n')}\n` })

testVerdicts({
  'a second definition with a typed field, which 1.2.6 loads': [behave([...RIGHT, ...RIGHT])],
  'a second definition with a typed field, which 1.3 refuses': [
    behave([...RIGHT, ...RIGHT], { version: '1.3.3' }),
    [`error duplicate-definition ${STEPS}:5`],
  ],
  'a second regex that does not match its own text': [behave([RE, ...GROUPED, ...GROUPED], { version: '1.3.3' })],
  'a second regex that matches its own text': [
    behave([RE, ...step('"I have 3 apples"', 'context'), ...step('"I have 3 apples"', 'context')]),
    [`error duplicate-definition ${STEPS}:6`],
  ],
  'a tag expression that 1.2.6 takes for a name': [
    behave(RIGHT, { Makefile: 'test:\n\tbehave --tags="not @wip"\n' }),
    ['warning dropped-test Makefile:2'],
    /the name of one tag/,
  ],
  'tags in the syntax of 1.2.6': [behave(RIGHT, { 'behave.ini': '[behave]\ntags = ~@wip, @smoke\n' })],
  'a tag expression that 1.3 reads': [behave(RIGHT, { version: '1.3.3', 'behave.ini': '[behave]\ntags = not @wip\n' })],
  'a tag expression that 1.3 cannot parse': [
    behave(RIGHT, { version: '1.3.3', 'behave.ini': '[behave]\ntags = (not @wip\n' }),
    ['error load-failure behave.ini:1'],
  ],
  'a dry run in the settings': [
    behave(RIGHT, { 'behave.ini': '[behave]\ndry_run = true\n' }),
    ['warning dropped-test behave.ini:1'],
  ],
  'a dry run that a command asks for': [behave(RIGHT, { Makefile: 'test:\n\tbehave --dry-run\n' })],
  'a field without its parameter': [behave(step(NAMED, 'context, number')), MISMATCH, /passes "count" by name/],
  'a parameter without its field': [behave(step(NAMED, 'context, count, kind')), MISMATCH, /no value for "kind"/],
  'no context': [behave(step(NAMED, 'count')), MISMATCH, /both by position and by name/],
  'a group inside a group': [
    behave([RE, ...step('r"I have ((\\d)+) apples"', 'context, count')]),
    MISMATCH,
    /2 unnamed values/,
  ],
  'one of two stacked patterns': [
    behave(['@given("I have 3 apples")', ...step('"{n} pears"', 'context, n')], {
      text: feature(['Given I have 3 apples', 'Given 2 pears']),
    }),
    MISMATCH,
  ],
  'an unnamed field': [behave(step('"I have {:d} apples"', 'context, anything'))],
  'a default, and any keywords': [behave(step(NAMED, 'context, kind=None, **fields'))],
  'a parameter that can only be named': [behave(step(NAMED, 'context, *, count'))],
  'a table, which is no argument': [behave(RIGHT, { text: feature(['Given I have 3 apples', '| kind |']) })],
  'a decorator that adds an argument': [
    behave([
      'from unittest import mock',
      RIGHT[0],
      '@mock.patch("os.getcwd")',
      'def have(context, getcwd, count):',
      '    pass',
    ]),
  ],
  'a class as a decorator': [
    behave([
      'class Quiet:',
      '    def __new__(cls, function):',
      '        return lambda context, count: None',
      RIGHT[0],
      '@Quiet',
      'def have():',
      '    pass',
    ]),
  ],

  "behave's snippet": [behave(step(NAMED, 'context, count', 'raise NotImplementedError("STEP")')), PENDING],
  'a stub under a condition': [behave(step(NAMED, 'context, count', 'if count > 5: raise NotImplementedError'))],
  'a pending step of work in progress': [
    behave(
      [
        'from behave.api.pending_step import StepNotImplementedError',
        ...step(NAMED, 'context, count', 'raise StepNotImplementedError()'),
      ],
      {
        version: '1.3.3',
        text: `@wip\n${feature(['Given I have 3 apples'])}`,
      },
    ),
    ['warning pending-step features/cart.feature:4'],
  ],
  'an async step on 1.2.6': [
    behave([RIGHT[0], `async ${RIGHT[1]}`, RIGHT[2]]),
    ['warning failing-step features/cart.feature:3'],
  ],
  'an async step on 1.3': [behave([RIGHT[0], `async ${RIGHT[1]}`, RIGHT[2]], { version: '1.3.3' })],

  'anchors for the matcher re': [ANCHORED, stopsAt(3), /refuses \^ at the start/],
  'anchors for the matcher re0': [
    behave(['use_step_matcher("re0")', ...step('r"^I have (\\d+) apples$"', 'context, count')]),
  ],
  'a type that is registered too late': [
    behave([...step('"I have {count:Number} apples"', 'context, count'), 'register_type(Number=int)']),
    stopsAt(2),
  ],
  'a type from a file that is loaded earlier': [
    behave([...step('"I have {count:Number} apples"', 'context, count'), 'register_type(Number=int)'], {
      'features/steps/a_types.py': 'from behave import register_type\nregister_type(Number=int)\n',
    }),
  ],
  'a decorator without its @': [WITHOUT_AT, ['error undefined-step features/cart.feature:3'], /lacks its "@"/],
  'a decorator that is applied by a call': [behave([...RIGHT.slice(1), `given(${NAMED})(have)`])],
  'a body that is not indented': [behave([...RIGHT.slice(0, 2), 'pass']), stopsAt(3), /IndentationError/],
  'a line that is indented too far': [behave([...RIGHT, '      pass']), stopsAt(5)],
  'a name that is not imported': [UNIMPORTED, stopsAt(2), /NameError/],
  "a module that the project's package lacks": [
    behave(['from shop.till import pay', 'from shop.tlil import pay', ...RIGHT], PACKAGE),
    stopsAt(3),
    /no module "tlil"/,
  ],
  "a name that the project's module lacks": [
    behave(['from shop.till import pay, refund', ...RIGHT], PACKAGE),
    stopsAt(2),
    /no "refund"/,
  ],
  'an import that is guarded': [
    behave(
      [
        'from shop.till import pay',
        'try:',
        '    from shop.tlil import pay',
        'except ImportError:',
        '    pass',
        ...RIGHT,
      ],
      PACKAGE,
    ),
  ],

  'a hook that lacks a parameter': [
    behave(RIGHT, { 'features/environment.py': 'def before_scenario(context):\n    pass\n' }),
    ['error load-failure features/environment.py:1'],
  ],
  'a last hook with a parameter too many': [
    behave(RIGHT, { version: '1.3.3', 'features/environment.py': 'def after_all(context, feature):\n    pass\n' }),
    ['error load-failure features/environment.py:1'],
  ],
  'a hook that takes anything': [
    behave(RIGHT, { 'features/environment.py': 'def before_scenario(*given):\n    pass\n' }),
  ],

  'an outline without Examples': [
    behave(RIGHT, { text: feature(['Given I have 3 apples']).replace('Scenario:', 'Scenario Outline:') }),
    ['warning nothing-verified features/cart.feature:1', 'warning empty-scenario features/cart.feature:2'],
  ],
})

testCure('fix removes the anchors', ANCHORED, STEPS, '@given(r"I have (\\d+) apples")')
testCure('fix adds the @', WITHOUT_AT, STEPS, `@given(${NAMED})`)
testCure('fix adds the import', UNIMPORTED, STEPS, 'from behave import given, register_type')
