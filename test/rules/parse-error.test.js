import { behave, decorated } from '../support/families.js'
import { cucumber, defines, feature, filesOf } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'
import { CART, OUTLINE, vitestCucumber, vitestScenario } from '../support/styles.js'

const IN_SYNC = cucumber(['Given a cart'], ...defines('a cart'))
const withFeature = (text) => ({ ...IN_SYNC, 'features/other.feature': text })
const AFTER_STEP = 'Expected a table row, a doc string delimiter, a step, tags, "Examples:", "Scenario:" or "Rule:"'

testRule('parse-error', {
  valid: {
    'free text in a description': { files: withFeature(CART.replace('\n', '\n  Anything goes here.\n')) },
    'a broken file that no runner loads': { files: { ...IN_SYNC, 'tools/draft.js': 'work(' } },
  },
  invalid: {
    'stray lines, once, while the other files are still checked': {
      files: { ...withFeature(`${CART}  stray\n  again\n`), 'features/till.feature': feature(['When I pay'], 'Till') },
      findings: [`features/other.feature:4:3 ${AFTER_STEP}, but found "stray".`],
      also: ['undefined-step features/till.feature:3'],
    },
    'a non-breaking space after a keyword': {
      files: withFeature(feature(['Given a cart', 'And\u00a0a cart'])),
      findings: [
        `features/other.feature:4:5 ${AFTER_STEP}, but found "And\u00a0a cart". It has a non-breaking space, which is not a space to the runner.`,
      ],
    },
    'a keyword whose accent is stored apart': {
      files: withFeature('# language: fr\nFonctionnalite\u0301: Panier\n'),
      findings: [
        'features/other.feature:2:1 Expected tags or "Feature:", but found "Fonctionnalite\u0301: Panier". It has an accent that is stored apart from its letter, which the runner does not take for the same.',
      ],
    },
    'a doc string that is never closed': {
      files: withFeature(`${CART}      """\n`),
      findings: ['features/other.feature:4:1 The file ends where a doc string delimiter is expected.'],
    },
    'a ragged table': {
      files: withFeature(`${CART}      | a | b |\n      | c |\n`),
      findings: ['features/other.feature:5:7 Inconsistent cell count within the table.'],
    },
    'a syntax error in the glue': {
      files: { ...IN_SYNC, 'features/more.js': 'const = 1\n' },
      findings: ['features/more.js:1:7 Syntax error: Unexpected token.'],
    },
    'a binary file': {
      files: withFeature(Buffer.from([0x7f, 0, 0, 0, 1])),
      findings: [
        'features/other.feature:1:1 Cannot read this file: it is binary, or in an encoding other than UTF-8 or UTF-16.',
      ],
    },
    "a runner's config that does not parse": {
      files: { ...IN_SYNC, 'cucumber.yaml': 'default: [\n' },
      findings: [
        'cucumber.yaml:2:1 This config cannot be parsed: Flow sequence in block collection must be sufficiently indented and end with a ].',
      ],
    },
    'glue that the runner is told to load, and that is not there': {
      files: { ...IN_SYNC, 'cucumber.json': { default: { import: ['steps/*.js'] } } },
      findings: ['cucumber.json:1:1 The runner is told to load steps/*.js, which matches no file.'],
    },
    'a repeated step, which vitest-cucumber refuses': {
      files: vitestCucumber(
        feature(['Given a cart', 'Given a cart']),
        vitestScenario('Buying', "Given('a cart')", "Given('a cart')"),
      ),
      findings: ['features/cart.feature:4:5 vitest-cucumber refuses a step that is repeated in a scenario.'],
    },
    'Examples under a plain scenario, which vitest-cucumber refuses': {
      files: vitestCucumber(OUTLINE.replace(' Outline', ''), vitestScenario('Buying <n>', "When('I buy <n> cups')")),
      findings: [
        'features/cart.feature:2:3 vitest-cucumber refuses Examples under "Scenario:". Write "Scenario Outline:".',
      ],
    },
    'a second scenario of one title, which Reqnroll refuses': {
      files: {
        ...filesOf('reqnroll/starter'),
        'features/cart.feature': `${CART}  Scenario: Buying\n    Given a cart\n`,
      },
      findings: ['features/cart.feature:4:3 Reqnroll refuses a second scenario called "Buying" in a feature.'],
    },
    'Gherkin that behave refuses': {
      files: {
        ...behave(['And a cart'], decorated('step("a cart")')),
        'features/examples.feature': `${CART}    Examples:\n      | n |\n      | 1 |\n`,
        'features/fenced.feature': `${CART}      \`\`\`\n      text\n      \`\`\`\n`,
      },
      findings: [
        'features/cart.feature:3:5 behave refuses a scenario that opens with "And" and has no Background.',
        'features/examples.feature:2:3 behave refuses Examples under "Scenario:". Write "Scenario Outline:".',
        'features/fenced.feature:4:5 behave refuses backticks around a doc string. Use """.',
      ],
    },
  },
})
