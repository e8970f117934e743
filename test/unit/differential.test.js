import assert from 'node:assert/strict'
import { test } from 'node:test'
import { seededRandom } from '../../scripts/random.js'
import { CUCUMBER_PACKAGE, defines, glue } from '../support/fixtures.js'
import { read, runnable, tool } from '../support/project.js'
import { check, importSource } from '../support/source.js'

const { PatternIndex } = await importSource('patterns/pattern-index.ts')

const WORDS = [
  'I',
  'a',
  'cup',
  'cups',
  'Cup',
  'pay',
  'red',
  'blue',
  'café',
  '注文',
  'x-ray',
  '3',
  '-2',
  '1.5',
  '"hi there"',
  "'a'",
  'a.b',
]
const EXPRESSION_PARTS = [
  '{int}',
  '{float}',
  '{word}',
  '{string}',
  '{}',
  '{colour}',
  'cup(s)',
  'red/blue',
  '(a )cup',
  'x{word}',
]
const REGEX_PARTS = [
  '(\\d+)',
  '"([^"]*)"',
  '(.*)',
  '(?:red|blue)',
  'cups?',
  '\\w+',
  '(?:a )?cup',
  '[a-z]+',
  '\\bpay\\b',
  'c(?=u)up',
  '(?!red)\\S+',
  'a|pay',
  '\\s*cup',
]

function generator(seed) {
  const random = seededRandom(seed)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const phrase = (parts, plain = (word) => word) =>
    Array.from({ length: 2 + Math.floor(random() * 2) }, () =>
      random() < 0.35 ? pick(parts) : plain(pick(WORDS)),
    ).join(' ')
  const regex = () =>
    new RegExp(
      `${pick(['^', '^', ''])}${phrase(REGEX_PARTS, (word) => word.replace('.', '\\.')).replace(' ', pick([' ', ' ', ' ?', '\\s+', '']))}${pick(['$', '$', ''])}`,
      pick(['', '', 'i', 'u']),
    )
  return {
    pick,
    regex,
    text: () => phrase(WORDS),
    pattern: () => (random() < 0.4 ? regex() : phrase(EXPRESSION_PARTS)),
  }
}

/** The lines of the steps that a dry run gives each status. */
function statusLines(messages) {
  const of = (key) => messages.flatMap((message) => message[key] ?? [])
  const steps = of('gherkinDocument').flatMap(({ feature }) =>
    feature.children.flatMap((child) => (child.scenario ?? child.background).steps),
  )
  const lineOfNode = new Map(steps.map(({ id, location }) => [id, location.line]))
  const lineOfPickleStep = new Map(
    of('pickle').flatMap((pickle) => pickle.steps.map(({ id, astNodeIds }) => [id, lineOfNode.get(astNodeIds[0])])),
  )
  const lineOfTestStep = new Map(
    of('testCase').flatMap(({ testSteps }) =>
      testSteps.map(({ id, pickleStepId }) => [id, lineOfPickleStep.get(pickleStepId)]),
    ),
  )
  return (status) =>
    new Set(
      of('testStepFinished').flatMap(({ testStepId, testStepResult }) =>
        testStepResult.status === status ? [lineOfTestStep.get(testStepId)] : [],
      ),
    )
}

for (const seed of [1, 2, 3, 4]) {
  test(`seed ${seed}: the same undefined and ambiguous steps as a dry run of cucumber-js`, async () => {
    const { text, pattern, pick } = generator(seed)
    const scenario = (index) =>
      index % 5
        ? `  Scenario: S${index}\n    ${pick(['Given', 'When', 'Then', '*'])} ${text()}\n`
        : `  Scenario Outline: S${index}\n    When <v> ${pick(WORDS)}\n    Examples:\n      | v |\n      | ${pick(WORDS)} |\n      | ${text()} |\n`
    const cwd = runnable({
      ...CUCUMBER_PACKAGE,
      'features/a.feature': `Feature: Generated\n${Array.from({ length: 400 }, (_, index) => scenario(index)).join('')}`,
      'features/steps.js': glue(
        "defineParameterType({ name: 'colour', regexp: /red|blue/ })",
        ...defines(...Array.from({ length: 60 }, pattern)),
      ),
    })
    await tool(cwd, '@cucumber/cucumber/bin/cucumber.js', '--dry-run', '--format', 'message:run.ndjson')
    const real = statusLines(
      read(cwd, 'run.ndjson')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    )
    const { findings } = await check({ cwd })
    for (const [rule, status] of [
      ['undefined-step', 'UNDEFINED'],
      ['ambiguous-step', 'AMBIGUOUS'],
    ]) {
      assert.deepEqual(
        new Set(findings.flatMap((finding) => (finding.rule === rule ? [finding.line] : []))),
        real(status),
      )
      assert.ok(real(status).size > 5 && real('SKIPPED').size > 5, 'the suite must have steps of every kind')
    }
  })
}

test('the index finds exactly what trying every regex finds', () => {
  const { text, regex, pick } = generator(5)
  const regexes = Array.from({ length: 1500 }, regex)
  const index = new PatternIndex(regexes, (regex) => ({ regex }))
  for (let round = 0; round < 1500; round++) {
    const step = `${pick(['', '', 'x', 'Σ '])}${text()}${pick(['', '', 's', '!'])}`
    assert.deepEqual(
      index.matching(step),
      regexes.filter((each) => each.test(step)),
      step,
    )
  }
})
