import assert from 'node:assert/strict'
import { test } from 'node:test'
import { cucumber, defines } from '../support/fixtures.js'
import { cli, project } from '../support/project.js'

const FILE = 'features/cart.feature'
const cwd = project({
  ...cucumber([], 'Given("I buy {int} cups", function (count, table) {})', ...defines(/^a (cart)$/, 'a cart')),
  [FILE]: `
      Feature: Cart
        Scenario Outline: Buying
          When I buy <n> cups
            | size |
          Examples:
            | n    |
            | 1    |
            | many |
        Scenario: Twice
          Given a cart`,
})

test('shows each text of an outline step, and exits 1 if one does not bind', async () => {
  const { stdout, code } = await cli(cwd, 'explain', `${FILE}:3`)
  assert.equal(
    stdout.split('\n').slice(0, 11).join('\n'),
    `features/cart.feature:3 When I buy 1 cups (line 7)
  Binds to, in the suite cucumber-js:
    "I buy {int} cups" (expression) at features/steps.js:2
      1. int = 1, characters 7 to 7
      2. table = [["size"]]

features/cart.feature:3 When I buy many cups (line 8)
  Binds to nothing, in the suite cucumber-js.
  The nearest:
    "I buy {int} cups" (expression) at features/steps.js:2
      After "I buy " it wants {int}, but the step has "many cups".`,
  )
  assert.equal(code, 1)
})

test('takes a row or a scenario, a column, and a folder', async () => {
  const verdicts = async (...args) =>
    JSON.parse((await cli(project(), 'explain', ...args, '--format', 'json')).stdout).steps.map(
      ({ verdict, definitions }) => `${verdict} ${definitions.length}`,
    )
  assert.deepEqual(await verdicts(`${FILE}:7:9`, cwd), ['bound 1'])
  assert.deepEqual(await verdicts(`${cwd}/${FILE}:9`, cwd), ['ambiguous 2'])
})

test('says what is wrong with its argument', async () => {
  for (const [place, cause] of [
    [FILE, /FILE:LINE/],
    [`${FILE}:1`, /no step .* at features\/cart.feature:1/],
    ['a.feature:1', /no file a.feature/],
    ['package.json:1', /not a feature file/],
  ]) {
    const { code, stderr } = await cli(cwd, 'explain', place)
    assert.equal(code, 2)
    assert.match(stderr, cause)
  }
})
