import { behave, decorated } from '../support/families.js'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import {
  CART,
  defined,
  it,
  jestCucumber,
  jestTest,
  mirrored,
  OUTLINE,
  ownRunner,
  TWO_SCENARIOS,
} from '../support/styles.js'

const opening = (...code) => cucumber(['Given a cart', 'When I open Home'], ...defines('a cart'), ...code)
const OPENING = 'features/cart.feature:4:5 Cannot tell whether "I open Home" is defined:'
const BUYING = it('Buying', 'Given a cart')
const LINKED = jestTest('Buying', "given('a cart')")
const SHIPPING = { 'features/b.feature': feature(['Given a parcel'], 'Shipping', 'Sending') }
const LITERALS = 'Build it from literals and constants.'

testRule('unverified-step', {
  valid: {
    'a pattern that is built from constants': {
      files: opening("const page = 'Home'", 'When(`I open ${page}`, () => {})'),
    },
    'a step that a computed pattern cannot match': {
      files: opening('When(`I close ${process.env.PAGE}`, () => {})'),
      also: ['undefined-step features/cart.feature:4'],
    },
  },
  invalid: {
    'a computed pattern': {
      files: opening('When(`I open ${process.env.PAGE}`, () => {})'),
      findings: [
        `${OPENING} it could fit "I open …" at features/steps.js:3, but that pattern is computed when the code runs. Build it from literals and constants. Or name the Cucumber Messages of a dry run in tests.definitions.`,
      ],
      details: { related: [{ file: 'features/steps.js', line: 3, message: 'This may define it' }] },
    },
    'the rows of an outline, once': {
      files: defined(OUTLINE, 'When(`I buy ${process.env.WHAT}`, () => {})'),
      findings: [
        'features/cart.feature:3:5 Cannot tell whether "I buy 1 cups" (the rows on lines 6, 7) is defined: it could fit "I buy …" at features/steps.js:2, but that pattern is computed when the code runs. Build it from literals and constants. Or name the Cucumber Messages of a dry run in tests.definitions.',
      ],
      also: ['nothing-verified features/cart.feature:1'],
    },
    'a computed parameter type': {
      files: opening(
        "When('I open {page}', () => {})",
        "defineParameterType({ name: 'page', regexp: new RegExp(process.env.PAGES) })",
      ),
      findings: [
        `${OPENING} it could fit "I open {page}" at features/steps.js:3, but the parameter type {page} cannot be read. Add it to parameterTypes in the config.`,
      ],
    },
    'a definition in a function that nothing is seen to call': {
      files: opening("export function more() { When('I open Home', () => {}) }"),
      findings: [
        `${OPENING} it could fit "I open Home" at features/steps.js:3, but no loaded code was seen to call the function that defines it. Add the file that does to tests.pattern.`,
      ],
    },
    'a regex that JavaScript cannot express': {
      files: behave(
        ['Given a cart', 'When I open Home'],
        'use_step_matcher("re")',
        decorated('given("a cart")', 'when(r"I open (H)?(?(1)ome|ut)")'),
      ),
      findings: [
        `${OPENING} it could fit /I open (H)?(?(1)ome|ut)$/ at features/steps/cart.py:5, but (?(1…) in that regex cannot be translated. Write the regex without it.`,
      ],
    },
    'a package that is not installed': {
      files: opening("import 'shared-steps'"),
      findings: [
        `${OPENING} it may come from "shared-steps", which is not installed. Install the dependencies before the check.`,
      ],
      details: { related: [{ file: 'features/steps.js', line: 3, message: 'This cannot be read' }] },
    },
    'an import that leads nowhere': {
      files: opening("import './generated.js'"),
      findings: [
        `${OPENING} the import "./generated.js" leads to no file. Generate that file before the check, or correct the path.`,
      ],
    },
    'a computed import': {
      files: opening('await import(process.env.STEPS)'),
      findings: [`${OPENING} a module is loaded by a computed path. Add the files that it loads to tests.pattern.`],
    },
    'step functions that are handed to unknown code': {
      files: opening('globalThis.plugin.attach(When)'),
      findings: [
        `${OPENING} attach() may define steps, and its source cannot be read. Install the dependencies before the check.`,
      ],
    },
    'glue that only an install would bring': {
      files: {
        ...opening(),
        'cucumber.json': { default: { import: ['features/*.js', 'node_modules/shared/steps.js'] } },
      },
      findings: [
        `${OPENING} the runner loads node_modules/shared/steps.js, which is not there. Install the dependencies or build the project before the check, or set tests.pattern to the source.`,
      ],
    },
    'glue that does not parse': {
      files: { ...opening(), 'features/more.js': "When('I open Home', (" },
      findings: [`${OPENING} features/more.js cannot be parsed. Correct or simplify that file.`],
      also: ['parse-error features/more.js:1'],
    },
    'a feature that a computed path may load': {
      files: { ...ownRunner(CART, "steps.Given('a cart', () => {})", 'steps.run(process.env.FEATURE)'), ...SHIPPING },
      findings: [
        `features/b.feature:1:1 Cannot tell whether a test loads the feature "Shipping": a path is computed when the code runs. ${LITERALS}`,
      ],
    },
    'a feature that a broken file may load': {
      files: {
        ...jestCucumber(CART, LINKED),
        ...SHIPPING,
        'b.test.js': "import { loadFeature } from 'jest-cucumber'\nloadFeature('features/b.feature', (",
      },
      findings: [
        'features/b.feature:1:1 Cannot tell whether a test loads the feature "Shipping": b.test.js cannot be parsed. Correct that file.',
      ],
      also: ['parse-error b.test.js:2'],
    },
    'a feature whose mirror test may be in a broken file': {
      files: { ...mirrored(CART, BUYING), ...SHIPPING, 'test/b.js': "describe('Shipping', (" },
      findings: [
        'features/b.feature:1:1 Cannot tell whether the feature "Shipping" has a test: test/b.js cannot be parsed.',
      ],
      also: ['parse-error test/b.js:1'],
    },
    'a scenario whose mirror test may be in a broken file': {
      files: { ...mirrored(TWO_SCENARIOS, BUYING), 'test/b.js': "describe('Cart', () => it('Leaving', (" },
      findings: ['features/a.feature:4:3 Cannot tell whether "Leaving" has a test: test/b.js cannot be parsed.'],
      also: ['parse-error test/b.js:1'],
    },
    'a feature that a computed title may stand for': {
      files: { ...mirrored(CART, BUYING), ...SHIPPING, 'test/b.js': 'describe(process.env.TITLE, () => {})\n' },
      findings: [
        `features/b.feature:1:1 Cannot tell whether the feature "Shipping" has a test: a title is computed when the code runs. ${LITERALS}`,
      ],
    },
    'a scenario that a computed title may stand for': {
      files: mirrored(TWO_SCENARIOS, BUYING, 'it(process.env.TITLE, () => {})'),
      findings: [
        `features/a.feature:4:3 Cannot tell whether "Leaving" has a test: a title is computed when the code runs. ${LITERALS}`,
      ],
    },
    'a mirror test with the right steps and a computed title': {
      files: mirrored(CART, BUYING.replace("'Buying'", 'process.env.TITLE')),
      findings: [
        `features/a.feature:2:3 Cannot fully check "Buying": the title of its test is computed when the code runs. ${LITERALS}`,
      ],
    },
    'a mirror test whose body is elsewhere': {
      files: mirrored(TWO_SCENARIOS, BUYING, "it('Leaving', globalThis.leave)"),
      findings: [
        'features/a.feature:4:3 Cannot fully check "Leaving": the body of its test cannot be read. Write the function at the call.',
      ],
    },
    'a scenario whose linked test may be in unknown code': {
      files: jestCucumber(TWO_SCENARIOS, LINKED, 'globalThis.moreTests(test)'),
      findings: [
        'features/cart.feature:4:3 The scenario "Leaving" may have a test in code that cannot be read. Build titles from literals and constants, and install the dependencies before the check.',
      ],
    },
    'a step of a linked test that may be in unknown code': {
      files: jestCucumber(TWO_SCENARIOS, LINKED, "test('Leaving', ({ when }) => globalThis.moreSteps(when))"),
      findings: [
        'features/cart.feature:5:5 Cannot tell whether the test has the step "I go home": it hands its step functions to code that cannot be read. Install the dependencies before the check.',
      ],
    },
    'a computed pattern in a linked test': {
      files: jestCucumber(TWO_SCENARIOS, LINKED, jestTest('Leaving', 'when(`I go ${process.env.WHERE}`)')),
      findings: [
        `features/cart.feature:5:5 Cannot tell whether "I go …" matches "I go home": it is computed when the code runs. ${LITERALS}`,
      ],
    },
  },
})
