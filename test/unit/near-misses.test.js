import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { cucumber, defines, feature, filesOf } from '../support/fixtures.js'
import { checked, project } from '../support/project.js'
import { explain, fix } from '../support/source.js'

const featureIn = (files) => Object.keys(files).find((file) => file.endsWith('cart.feature'))

/** Gives a starter whose one pattern, with its quotes, and whose one step are replaced. */
function starter(framework, written, step) {
  const files = filesOf(`${framework}/starter`)
  const replace = (text) => String(text).replace(/(["'`])\^?a cart\$?\1|(?<=@Given )a cart/, () => written)
  const changed = Object.entries(files).map(([file, text]) => [file, replace(text)])
  return { ...Object.fromEntries(changed), [featureIn(files)]: feature([`Given ${step}`]) }
}

async function undefinedStepOf(files) {
  return (await checked(files)).findings.find(({ rule }) => rule === 'undefined-step')
}

/** Each has the framework, the pattern as written, the step, a part of the message, and the pattern once it is cured. */
const MISSES = [
  ['cucumber-js', "'I pick yes/no'", 'I pick yes/no', 'a slash is an alternation', String.raw`'I pick yes\\/no'`],
  [
    'cucumber-js',
    "'{int} cup(s) (net)'",
    '2 cups (net)',
    String.raw`write "{int} cup(s) \(net\)"`,
    String.raw`'{int} cup(s) \\(net\\)'`,
  ],
  ['cucumber-js', "'the text {int}'", 'the text {int}', 'braces mark a parameter', String.raw`'the text \\{int\\}'`],
  ['cucumber-js', "'I buy (.*) cups'", 'I buy 2 cups', 'Write it as a regex literal', '/I buy (.*) cups/'],
  [
    'cucumber-js',
    '/^I buy {int} cups$/',
    'I buy 2 cups',
    'like a Cucumber Expression, but is read as a regex',
    "'I buy {int} cups'",
  ],
  ['cucumber-js', '/^the total (net)$/', 'the total (net)', 'brackets make a group', String.raw`/^the total \(net\)$/`],
  [
    'cucumber-js',
    '/^it costs $5 (or so)?$/',
    'it costs $5 or so',
    'a dollar sign',
    String.raw`/^it costs \$5 (or so)?$/`,
  ],
  ['cucumber-js', "'^a full cart$'", 'a full cart', 'its anchors are plain text', "'a full cart'"],
  ['cucumber-js', "'a Full cart'", 'a full cart', 'upper and lower case', "'a full cart'"],
  ['cucumber-js', "'these cups:'", 'these cups', 'It ends in a colon', "'these cups'"],
  ['cucumber-js', "'these cups'", 'these cups:', 'The step ends in a colon', "'these cups:'"],
  ['cucumber-js', "'Given a full cart'", 'a full cart', 'It starts with a keyword', "'a full cart'"],
  ['cucumber-js', `'I say "{string}"'`, 'I say "hello"', '{string} includes its quotes', "'I say {string}'"],
  ['cucumber-jvm', '"I buy (.*) cups"', 'I buy 2 cups', 'Start it with ^', '"^I buy (.*) cups$"'],
  ['cucumber-jvm', '"^I buy {word} cups$"', 'I buy 2 cups', 'Remove the ^ and the $', '"I buy {word} cups"'],
  ['pytest-bdd', '"I buy {count:d} cups"', 'I buy 2 cups', 'Wrap it in parsers.parse()'],
  ['pytest-bdd', String.raw`r"I buy (?P<count>\d+) cups"`, 'I buy 2 cups', 'Wrap it in parsers.re()'],
  ['behave', String.raw`r"I buy (\d+) cups"`, 'I buy 2 cups', 'use_step_matcher("re")', '"I buy {count} cups"'],
  ['behave', '"the text {count:d}"', 'the text {count:d}', 'write "the text {{count:d}}"', '"the text {{count:d}}"'],
  ['cucumber-rs', '"I buy {int} cups"', 'I buy 2 cups', 'expr = ', 'expr = "I buy {int} cups"'],
  ['godog', '`^I buy {int} cups$`', 'I buy 2 cups', 'Rewrite it as a regex'],
  ['behat', "'I pick yes/no'", 'I pick yes/no', 'a slash is an alternation'],
  ['behat', "'the total (net)'", 'the total (net)', 'It has no escape for that. Put it between slashes'],
]

describe('a near miss says why, in check and in explain, and gets no stub', () => {
  for (const [framework, written, step, reason, cured] of MISSES)
    test(`${framework}: ${written}`, async () => {
      const files = starter(framework, written, step)
      const { message, snippet } = await undefinedStepOf(files)
      assert.ok(message.includes(reason), message)
      assert.equal(snippet, undefined)

      const { steps } = await explain({ cwd: project(files), file: featureIn(files), line: 3 })
      assert.ok(message.includes(steps[0].nearest[0].reason), steps[0].nearest[0].reason)
      assert.deepEqual(steps[0].messages, [message])

      if (!cured) return

      // The starter's function has no parameters, whatever the pattern takes.
      const { findings } = await checked(starter(framework, cured, step))
      assert.deepEqual(
        findings.filter(({ rule, severity }) => severity === 'error' && rule !== 'argument-mismatch'),
        [],
      )
    })
})

test('fix adds no definition where the pattern is at fault', async () => {
  const { patch } = await fix({ cwd: project(cucumber(['Given I pick yes/no'], ...defines('I pick yes/no'))) })
  assert.equal(patch, '')
})

test('a reason that does not make the pattern match is not given', async () => {
  for (const [pattern, step] of [
    ['I pick yes/no', 'I drop yes/no'],
    ['the total (net)', 'the total (gross)'],
    ['I buy (.*) cups', 'I buy 2 plates'],
    ['version 1.2', 'version 1-2'],
  ]) {
    const { message, snippet } = await undefinedStepOf(cucumber([`Given ${step}`], ...defines(pattern)))
    assert.doesNotMatch(message, /Expression|regex/)
    assert.ok(snippet)
  }
})

test('the pattern with the same path is found among many alike', async () => {
  const pages = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `I open admin/${name}`)
  const { message } = await undefinedStepOf(cucumber(['Given I open admin/f'], ...defines(...pages)))
  assert.match(message, /write "I open admin\\\/f"/)
})

test("a pattern that has copied an outline's placeholder is told so", async () => {
  const outline =
    'Feature: Cart\n  Scenario Outline: Buying\n    Given I buy <count>\n    Examples:\n      | count |\n      | 2 |\n'
  const { message } = await undefinedStepOf({
    ...cucumber([], ...defines('I buy <count>')),
    'features/cart.feature': outline,
  })
  assert.match(message, /fills in an outline's placeholders/)
})

test('a refused pattern that is whole in another syntax says so', async () => {
  const { findings } = await checked(starter('cucumber-jvm', String.raw`"I buy (\\d+) cups"`, 'I buy 2 cups'))
  assert.match(
    findings.find(({ rule }) => rule === 'invalid-pattern').message,
    /written like a regex.*Start it with \^/,
  )
})
