import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { java, ruby, verdicts } from '../support/families.js'
import { feature } from '../support/fixtures.js'
import { checked, project } from '../support/project.js'
import { explain } from '../support/source.js'

const script = (name, version, steps, pattern) => ({
  'package.json': { devDependencies: { [name]: version } },
  'features/cart.feature': feature(steps),
  'features/steps.js': `const { Given } = require('${name}')\nGiven(${pattern}, () => {})\n`,
})

const jvm = (version, steps, pattern) => ({
  ...java(steps, `@Given(${pattern}) public void step() {}`),
  'pom.xml': `<project><dependencies><dependency><groupId>io.cucumber</groupId><artifactId>cucumber-java</artifactId><version>${version}</version></dependency></dependencies></project>`,
})

const gem = (version, steps, pattern) => ({
  ...ruby(steps, `Given(${pattern}) { }`),
  Gemfile: `gem 'cucumber', '${version}'\n`,
})

/** Each has the last version with the old grammar, and the first with the new one. */
const RUNNERS = {
  'cucumber-js': [
    (...rest) => script('cucumber', '6.0.5', ...rest),
    (...rest) => script('@cucumber/cucumber', '7.0.0', ...rest),
  ],
  'cucumber-jvm': [(...rest) => jvm('6.11.0', ...rest), (...rest) => jvm('7.0.0', ...rest)],
  'cucumber-ruby': [(...rest) => gem('5.3.0', ...rest), (...rest) => gem('6.0.0', ...rest)],
}

/** Gives `!` for a pattern that the runner refuses. */
async function outcomeOf(build, pattern, texts) {
  const steps = texts.map((text) => `Given ${text}`)
  const report = await checked(build(steps, JSON.stringify(pattern)))
  return report.findings.some(({ rule }) => rule === 'invalid-pattern') ? '!' : verdicts(report, steps)
}

const CASES = [
  [
    'I keep (it/them) in {int} box(es)',
    ['I keep them in 2 boxes', 'I keep it in 1 box', 'I keep us in 1 box'],
    '..U',
    '!',
  ],
  ['I open /cart', ['I open /cart', 'I open cart'], '.U', '!'],
  ['the {int}st/nd cart', ['the 1st cart'], '!', '.'],
  ['a cart( of {int})', ['a cart'], '!', '!'],
  ['a red/blue \\(big) a\\/b cart.', ['a blue (big) a/b cart.', 'a blue (big) a/b carts'], '.U', '.U'],
]

for (const [name, [old, current]] of Object.entries(RUNNERS)) {
  describe(`${name} has the grammar of its version`, () => {
    for (const [pattern, texts, ...expected] of CASES) {
      test(pattern, async () => {
        assert.deepEqual([await outcomeOf(old, pattern, texts), await outcomeOf(current, pattern, texts)], expected)
      })
    }

    test('a bar in optional text is a choice only on the old JVM', async () => {
      const outcomes = [old, current].map((build) => outcomeOf(build, 'a (red|blue) cart', ['a red cart']))
      assert.deepEqual(await Promise.all(outcomes), [name === 'cucumber-jvm' ? '.' : 'U', 'U'])
    })
  })
}

test('the arguments of an old expression are its parameters', async () => {
  const cwd = project(
    script('cucumber', '6.0.5', ['Given "Ann" keeps them in 2'], '"{string} keeps (it/them) in {int}"'),
  )
  const { steps } = await explain({ cwd, file: 'features/cart.feature', line: 3 })
  assert.deepEqual(
    steps[0].definitions[0].arguments.map(({ value }) => value),
    ['Ann', 2],
  )
})
