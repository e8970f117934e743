import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, describe, test } from 'node:test'
import { configuration, createFeatureFileTests, createFeatureTests, get, Steps, wish } from 'spec-sync/runner'
import { feature } from '../support/fixtures.js'
import { dedent, project } from '../support/project.js'

let made
beforeEach(() => {
  made = []
  configuration.setTestFn((name, body) => made.push({ name, body }))
})
const runAll = async () => {
  for (const { body } of made) await body()
}

const OUTLINE = dedent(`
  Feature: Cart
    Background:
      Given a note:
        """
        for <who>
        """
    Scenario Outline: Buying for <who>
      When I buy <n> "<who>'s \\"big\\"" cups at $5
        | size  | owner |
        | large | <who> |
      Examples:
        | n   | who |
        | 1   | Ann |
        | 2.5 | Bo  |`)

describe('steps as methods', () => {
  test('each row is a test with typed arguments, fresh instances and hooks around async steps', async () => {
    const log = []
    class Cart {
      items = 0
      beforeEach = () => log.push('before')
      afterEach = () => log.push('after')
      async givenANote(...args) {
        await new Promise((resolve) => setTimeout(resolve, 5))
        log.push(args)
      }
      whenIBuyNSCupsAtX(...args) {
        log.push([++this.items, ...args])
      }
    }
    createFeatureTests(OUTLINE, [[Cart]])
    assert.deepEqual(
      made.map(({ name }) => name),
      ['Buying for Ann — 1, Ann', 'Buying for Bo — 2.5, Bo'],
    )
    await runAll()
    const run = (n, who) => [
      'before',
      ['for <who>'],
      [1, n, `${who}'s "big"`, '$5', [{ size: 'large', owner: who }]],
      'after',
    ]
    assert.deepEqual(log, [...run(1, 'Ann'), ...run(2.5, 'Bo')])
  })

  test('a constructor adds the steps of what it wishes for, and a step only gets an instance', async () => {
    const seen = []
    class Till {
      givenATill() {}
    }
    class Drawer {
      givenADrawer() {}
    }
    class Shop {
      till = wish(Till)
      async whenIPay() {
        const drawer = get(Drawer)
        await new Promise((resolve) => setTimeout(resolve, 5))
        assert.ok(wish(Till) === this.till && wish(Drawer) === drawer)
        seen.push(drawer)
      }
    }
    createFeatureTests(`${feature(['Given a till', 'When I pay'])}  Scenario: Again\n    When I pay\n`, [Shop])
    await Promise.all(made.map(({ body }) => body()))
    assert.equal(new Set(seen).size, 2)
    assert.throws(() => createFeatureTests(feature(['When I pay', 'Then a drawer']), [Shop]), /missing steps/)
    assert.throws(() => wish(Till), /only be wished for in a constructor/)
  })

  test('missing steps fail with their lines, and with a class that can be pasted', async () => {
    const file = join(project({ 'cart.feature': OUTLINE }), 'cart.feature')
    let message
    try {
      wish(file, [])
    } catch (error) {
      message = error.message
    }
    assert.match(
      message,
      /cart\.feature:3: Given a note:\n.*cart\.feature:8: When I buy 1 .* \(the row on line 13\)\n\nclass/,
    )
    assert.match(message, /whenIBuyNSCupsAtX\(number1, string1, string2, table\) \{/)
    createFeatureFileTests(file, [new Function(`return ${message.slice(message.indexOf('class '))}`)()])
    await assert.rejects(runAll, /TODO\(spec-sync\)/)
  })

  test('a failure keeps its error, names its step, and does not keep afterEach from running', async () => {
    const log = []
    class Cart {
      givenACart() {
        assert.equal(1, 2)
      }
      whenIPay() {
        log.push('paid')
      }
      afterEach() {
        log.push('after')
        throw new Error('later')
      }
    }
    wish(join(project({ 'cart.feature': feature(['Given a cart', 'When I pay']) }), 'cart.feature'), [Cart])
    await assert.rejects(runAll, {
      name: 'AssertionError',
      actual: 1,
      message: /cart\.feature:3: Given a cart\n/,
      stack: /cart\.feature:3/,
    })
    assert.deepEqual(log, ['after'])
  })

  test('what cannot run is refused at once, with its cause', () => {
    class Twice {
      givenACart() {}
      whenACart() {}
    }
    class Loop {
      self = wish(Loop)
    }
    const broken = join(project({ 'a.feature': 'Feature: A\n  Scenario: B\n    Given c\n  nonsense\n' }), 'a.feature')
    assert.throws(() => createFeatureTests(feature([]), [Twice]), /Twice.givenACart\(\) and Twice.whenACart\(\)/)
    assert.throws(() => createFeatureTests(feature([]), [Loop]), /Loop -> Loop/)
    assert.throws(() => wish('./absent.feature'), /test\/e2e\/absent\.feature: it does not exist/)
    assert.throws(() => wish(broken), /a\.feature:4: Expected/)
    assert.throws(() => wish({}), /testFn must be a function/)
  })
})

describe('steps as patterns', () => {
  test('arguments are typed or free, and are followed by the doc string or table and the world', async () => {
    const world = { log: [] }
    const record = function (...args) {
      assert.ok(args.pop() === world && this === world)
      world.log.push(args)
    }
    const steps = new Steps(world, { given: { 'a {thing}:': record } })
    steps.run(OUTLINE)
    steps.When('I buy {float} {string} cup(s)/mug(s) at {price}', record)
    steps.defineParameterType({ name: 'price', regexp: /\$(\d+)/, transformer: async (dollars) => dollars * 100 })
    await made[1].body()
    assert.deepEqual(world.log, [
      ['note', 'for <who>'],
      [2.5, 'Bo\'s "big"', 500, [{ size: 'large', owner: 'Bo' }]],
    ])
  })

  test('a regex may be a key, and a keyword counts only among several matches', async () => {
    const log = []
    const { registerSteps, run } = new Steps()
    registerSteps({
      given: { '/^(\\d+) CUPS$/i': (n) => log.push(`given ${n}`) },
      // biome-ignore lint/suspicious/noThenProperty: it is the name of the keyword.
      then: { '{int} cups': (n) => log.push(n) },
    })
    run(feature(['Given 1 cups', 'Then 2 cups', 'And 3 CUPS']))
    run(feature(['When 4 cups']))
    await assert.rejects(runAll, /:3: When 4 cups\nSeveral definitions match/)
    assert.deepEqual(log, ['given 1', 2, 'given 3'])
  })

  test('an undefined step stops its scenario before it starts, and text is traced to its file', async () => {
    const steps = new Steps()
    steps.Given('the definition: {any}', assert.fail)
    steps.run(readFileSync(new URL('../acceptance/explain.feature', import.meta.url)))
    await assert.rejects(
      runAll,
      /^Error: test\/acceptance\/explain\.feature:10: When I ask .*steps\.When\('I ask about: I have \{int\} red cups', \(int\) =>/s,
    )
  })

  test('a parsed feature has its story lines, and runs as it is or filtered', async () => {
    const steps = new Steps()
    const [parsed, second] = steps.parse.feature(
      dedent(`
      @shop
      Feature: Cart
        As a buyer
        I want a cart
        So that I can pay once

        @fast
        Scenario: One
          Given a cart
        Scenario: Two
      Feature: Other`),
    )
    assert.deepEqual(
      {
        ...parsed,
        description: undefined,
        scenarios: parsed.scenarios.map(({ scenario, tags, line }) => [scenario, tags, line]),
      },
      {
        feature: 'Cart',
        description: undefined,
        perspective: 'As a buyer',
        desire: 'I want a cart',
        reason: 'So that I can pay once',
        tags: ['@shop'],
        scenarios: [
          ['One', ['@fast'], 8],
          ['Two', [], 10],
        ],
      },
    )
    const [{ uuid, ...step }] = parsed.scenarios[0].steps
    assert.deepEqual(step, { type: 'given', step: 'a cart', line: 9 })
    steps.run([parsed, second])
    steps.run({ ...parsed, scenarios: parsed.scenarios.slice(1) })
    assert.deepEqual(
      made.map(({ name }) => name),
      ['One', 'Two', 'Two'],
    )
    assert.throws(() => steps.run({ scenarios: [{}] }), /what parse.feature has made/)
    assert.throws(() => steps.run(''), /There is no feature in the feature text in test\/e2e\/runner\.test\.js/)
  })

  test('definitions are read from source without running it', () => {
    const source = dedent(`
      process.exit(9)
      // Given('a comment', () => {})
      steps.Given('I have {int} cups', (n: number) => { When })
      Then(/^done$/i, () => {})
      When(computed, () => {})
      steps.registerSteps({ when: { '/^I pay$/'() {} } })`)
    assert.deepEqual(
      new Steps().parse.definition(source).map(({ name, method, ...written }) => written),
      [
        {
          type: 'given',
          match: 'I have {int} cups',
          variant: 'expression',
          content: "steps.Given('I have {int} cups', (n: number) => { When })",
          line: 3,
        },
        { type: 'then', match: '^done$', variant: 'regex', flags: 'i', content: 'Then(/^done$/i, () => {})', line: 4 },
        { type: 'when', match: undefined, variant: 'expression', content: 'When(computed, () => {})', line: 5 },
        { type: 'when', match: '^I pay$', variant: 'regex', flags: '', content: "'/^I pay$/'() {}", line: 6 },
      ],
    )
    assert.throws(() => new Steps().parse.definition('Given('), /cannot be parsed/)
  })
})
