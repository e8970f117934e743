import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { behat, behave, decorated, godog, java } from '../support/families.js'
import { cucumber, defines, feature, filesOf, fixture } from '../support/fixtures.js'
import { project, read, write } from '../support/project.js'
import { explain, fix } from '../support/source.js'
import { STARTERS } from '../support/starters.js'

const FILE = 'features/cart.feature'
const featureIn = (files) => Object.keys(files).find((file) => file.endsWith('cart.feature'))
const stepAt = async (files, line = 3) =>
  (await explain({ cwd: project(files), file: featureIn(files), line })).steps[0]

describe('in every framework, a step shows where it binds, and a near miss why it does not', () => {
  for (const { name } of STARTERS) {
    test(name, async () => {
      const [cwd, file] = [fixture(name), featureIn(filesOf(name))]
      const at = async (line) => (await explain({ cwd, file, line })).steps[0]
      const {
        verdict,
        definitions: [target],
      } = await at(3)
      assert.equal(verdict, 'bound')
      assert.match(read(cwd, target.file).split('\n')[target.line - 1], /a ?cart/i)

      write(cwd, { [file]: feature(['Given a full cart']) })
      const missed = await at(3)
      assert.deepEqual([missed.verdict, missed.nearest[0].line], ['undefined', target.line])
      assert.match(
        missed.nearest[0].reason,
        /After "(Given )?a " it wants "cart", but the step has "full cart"|worded differently|spell givenAFullCart/,
      )

      write(cwd, { [file]: feature(['Given a cart', 'When I add 12 cups']) })
      await fix({ cwd })
      const { text, definitions } = await at(4)
      const [{ syntax, arguments: found }] = definitions
      const isPlainText = syntax === 'comment' || /^((jest|vitest)-cucumber|spinach)\/starter$/.test(name)
      assert.deepEqual(
        found.map(({ value, start, end }) => [String(value), text.slice(start, end)]),
        isPlainText ? [] : [['12', '12']],
      )
    })
  }
})

test('arguments have the types and names of their syntax', async () => {
  const STEP = ['Given 12 "red" cups']
  const CASES = [
    [
      cucumber(STEP, ...defines('{int} {string} {word}')),
      [
        ['int', undefined, 12],
        ['string', undefined, 'red'],
        ['word', undefined, 'cups'],
      ],
    ],
    [
      cucumber(STEP, ...defines(/^(\d+) "(red)" cups( now)?$/)),
      [
        ['int', undefined, 12],
        ['text', undefined, 'red'],
        ['text', undefined, null],
      ],
    ],
    [
      behave(STEP, decorated(`given('{count:d} "{colour}" cups')`)),
      [
        ['d', 'count', 12],
        ['text', 'colour', 'red'],
      ],
    ],
    [
      behat(STEP, "#[Given(':count :colour cups')] public function a() {}"),
      [
        ['text', 'count', '12'],
        ['text', 'colour', 'red'],
      ],
    ],
    [
      godog(STEP, 'ctx.Step(`^(?P<count>\\d+) "(r(e)d)" cups$`, a)'),
      [
        ['text', 'count', '12'],
        ['text', undefined, 'red'],
        ['text', undefined, 'e'],
      ],
    ],
    [
      java(STEP, '@Given("{biginteger} {string} cups") public void a() {}'),
      [
        ['biginteger', undefined, '12'],
        ['string', undefined, 'red'],
      ],
    ],
  ]
  for (const [files, expected] of CASES)
    assert.deepEqual(
      (await stepAt(files)).definitions[0].arguments.map(({ type, name, value }) => [type, name, value]),
      expected,
    )
})

test('each near miss has its own reason', async () => {
  const reasonsFor = async (files) => (await stepAt(files)).nearest.map(({ reason }) => reason).sort()
  assert.deepEqual(
    await reasonsFor(
      cucumber(['Given I have 3 cups'], ...defines('i have {int} cups', 'I have {int}', 'I have {int} cups left')),
    ),
    [
      'After "I have 3 cups" it wants " left", but the step ends.',
      'After "I have 3" it wants the end, but the step has " cups".',
      'It differs only in upper and lower case.',
    ],
  )
  assert.deepEqual(await reasonsFor(behave(['Given a cart'], decorated('then("a cart")'))), [
    'It fits, but that applies only to Then steps.',
  ])
})

test('an argument stands where its value does, although groups nest', async () => {
  const [{ value, start, end }] = (await stepAt(cucumber(['Given a cart'], ...defines(/^a (c(ar)t)$/)))).definitions[0]
    .arguments
  assert.deepEqual([value, start, end], ['ar', 3, 5])
})

test('a definition that only another feature has is named', async () => {
  const { nearest } = await stepAt({
    [FILE]: feature(['Given a user']),
    'features/user.feature': feature(['Given a user']),
    'a.test.js': `
      import { wish } from 'spec-sync/runner'
      wish('features/cart.feature', [class { givenACart() {} }])
      wish('features/user.feature', [class { givenAUser() {} }])`,
  })
  assert.deepEqual([nearest[0].line, nearest[0].reason], [3, 'It fits, but it is not loaded for this feature.'])
})
