// What parse-herkin, gherkin-genie, featureful and Cucumber Expressions document, through the packed install.
// biome-ignore-all lint/suspicious/noThenProperty: `then` is the name of a keyword.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeEach, describe, test } from 'node:test'
import { cucumber, feature } from '../support/fixtures.js'
import { installed, pack } from '../support/package.js'
import { brief, dedent, node, read, tool, write } from '../support/project.js'

const app = installed(pack())
const runner = createRequire(join(app, 'package.json'))('spec-sync/runner')
const { ParseHerkin, ParameterType } = runner

let folders = 0
const inApp = (files) => write(join(app, `case-${folders++}`), files)
const specSync = (cwd, ...args) => node([join(app, 'node_modules/spec-sync/dist/cli.js'), ...args], { cwd })
const reportOf = async (cwd) => JSON.parse((await specSync(cwd, 'check', '--format', 'json')).stdout)

let made
beforeEach(() => {
  made = []
  runner.wish({ testFn: (name, body) => made.push({ name, body }) })
})

async function runAll() {
  for (const { body } of made.splice(0)) await body()
}

describe("parse-herkin's models", () => {
  const TEXT = feature(['Given a', 'And b', 'When c', 'Then d', 'But e', 'When f', 'Then g'])
  const throughJson = (model) => JSON.parse(JSON.stringify(model))

  /** Gives the texts of the steps that a model runs. */
  async function stepsRunBy(model) {
    const log = []
    new ParseHerkin({}, { given: { '{text}': (text) => log.push(text) } }).run(model)
    await runAll()
    return log.join('')
  }

  test('a scenario has its steps by keyword, and everything has an id of its own', () => {
    const [scenario] = new ParseHerkin().parse.feature(TEXT)[0].scenarios
    const lists = ['given', 'when', 'then'].map((key) => scenario[key].map(({ type, step }) => `${type} ${step}`))
    assert.deepEqual(lists, [
      ['given a', 'and b'],
      ['when c', 'when f'],
      ['then d', 'but e', 'then g'],
    ])

    const ids = [scenario, ...scenario.steps].map(({ uuid }) => uuid)
    assert.equal(new Set(ids.filter((id) => /^[\da-f-]{36}$/.test(id))).size, 8)
  })

  test('one that is written by hand runs', async () => {
    const scenario = { scenario: 'Mine', then: ['c'], given: [{ step: 'a', type: 'Given' }], when: [{ step: 'b' }] }
    assert.equal(await stepsRunBy({ feature: 'Cart', scenarios: [scenario] }), 'abc')
    assert.equal(await stepsRunBy({ scenarios: [{ steps: [{ type: 'when', step: 'b' }, 'a'] }] }), 'ba')
    assert.throws(() => new ParseHerkin().run({ scenarios: [{ given: 'a' }] }), /given must be a list/)
  })

  const EDITS = {
    'no edit': [() => {}, 'abcdefg'],
    'a text in a list': [(scenario) => Object.assign(scenario.when[1], { step: 'X' }), 'abcdeXg'],
    'a text in steps': [(scenario) => Object.assign(scenario.steps[1], { step: 'X' }), 'aXcdefg'],
    'a step added to a list': [(scenario) => scenario.given.push({ step: 'X' }), 'abXcdefg'],
    'a step put first in a list': [(scenario) => scenario.when.unshift('X'), 'abXcdefg'],
    'a step replaced in a list': [(scenario) => scenario.when.splice(0, 1, 'X'), 'abXdefg'],
    'a step taken from a list': [(scenario) => scenario.then.shift(), 'abcefg'],
    'a list replaced': [(scenario) => Object.assign(scenario, { when: ['X'] }), 'abXdeg'],
    'a list reversed': [(scenario) => scenario.given.reverse(), 'bacdefg'],
    'a step added to steps': [(scenario) => scenario.steps.push({ type: 'and', step: 'X' }), 'abcdefgX'],
    'steps cut short': [(scenario) => scenario.steps.splice(3), 'abc'],
    'steps deleted': [(scenario) => Object.assign(scenario, { steps: undefined }), 'abcfdeg'],
    'a text in steps and a longer list': [
      (scenario) => Object.assign(scenario.steps[0], { step: 'X' }) && scenario.then.push('Y'),
      'XbcdefgY',
    ],
  }
  for (const [name, [edit, expected]] of Object.entries(EDITS)) {
    test(`${name}: the model runs as it is given, before or after JSON`, async () => {
      const parse = () => new ParseHerkin().parse.feature(TEXT)
      const edited = (model) => {
        edit(model[0].scenarios[0])
        return model
      }
      for (const model of [edited(parse()), edited(throughJson(parse())), throughJson(edited(parse()))])
        assert.equal(await stepsRunBy(model), expected)
    })
  }

  test('edits that contradict each other are refused', () => {
    const [model] = new ParseHerkin().parse.feature(TEXT)
    model.scenarios[0].steps.pop()
    model.scenarios[0].given.push('X')
    assert.throws(() => new ParseHerkin().run(model), /"Buying", steps disagrees with given, when and then/)
  })

  test('JSON keeps the name, the table and the line of an outline', async () => {
    const text = `${feature(['Given <n> rows', '| a |', '| <n> |'])}    Examples:\n      | n |\n      | 7 |\n`
    const steps = new ParseHerkin()
    steps.Given('{int} rows', (count, table) => assert.fail(JSON.stringify([count, table])))
    steps.run(throughJson(steps.parse.feature(text)))
    assert.equal(made[0].name, 'Buying — 7')
    await assert.rejects(runAll, { message: 'The scenario "Buying", line 3: Given 7 rows\n[7,[{"a":"7"}]]' })
  })

  test('a definition has a name and a method, and only a call of that runs anything', () => {
    const definitions = new ParseHerkin().parse.definition(
      dedent(`
        import { sep } from 'node:path/posix'
        throw new Error('the script has run')
        let total: number = 0
        function add(count: number) { return (total += count) }
        Given(/^I (?:add|put) (\\d+) cups$/, add)
        When('I have {int} more', function (this: World, count: number, unit?: string) { return [this, add(count as number)] })
        new ParseHerkin({}, { then: { 'a path'(name) { return sep + name } } })
        new Steps({}, { then: { '/^done$/': () => total } })`),
    )
    assert.deepEqual(
      definitions.map(({ name }) => name),
      ['I add (\\d+) cups', 'I have {int} more', 'a path', 'done'],
    )

    const [add, more, path, done] = definitions.map(({ method }) => method)
    const world = { cups: 1 }
    assert.deepEqual([add(2), more.call(world, 3), path('a'), done()], [2, [world, 5], '/a', 5])
  })
})

describe('parameter types', () => {
  test("the library's classes are exported as they are", () => {
    const registry = new runner.ParameterTypeRegistry()
    registry.defineParameterType(new ParameterType('color', /red|blue/, String, (text) => text.toUpperCase()))
    const [argument] = new runner.CucumberExpression('a {color} ball', registry).match('a red ball')
    assert.ok(argument instanceof runner.Argument && argument.group instanceof runner.Group)
    assert.equal(argument.getValue(null), 'RED')
    assert.equal(new runner.RegularExpression(/(\d+) cups/, registry).match('3 cups')[0].getValue(null), 3)

    const generator = new runner.CucumberExpressionGenerator(() => registry.parameterTypes)
    assert.equal(generator.generateExpressions('a blue cup')[0].source, 'a {color} cup')
    assert.ok(ParameterType.compare(new ParameterType('a', /a/, null), new ParameterType('b', /a/, null)) < 0)
  })

  test('a preferred type converts the group that has its regex, and other groups stay text', async () => {
    const log = []
    const steps = new ParseHerkin()
    steps.defineParameterType({ name: 'shade', regexp: /red|blue/, transformer: () => 'not this one' })
    steps.defineParameterType(new ParameterType('color', /red|blue/, null, (text) => ({ text }), true, true))
    steps.defineParameterType({
      name: 'size',
      regexp: /(\d)x(\d)/,
      transformer: (a, b) => a * b,
      preferForRegexpMatch: true,
    })
    steps.defineParameterType({ name: 'shape', regexp: /[a-z]+/, transformer: () => 'nor this one' })
    steps.Given(/^(\d+) (red|blue) ((\d)x(\d)) ([a-z]+)$/, (...args) => log.push(args.slice(0, -1)))
    steps.run(feature(['Given 2 red 3x4 tiles']))
    await runAll()
    assert.deepEqual(log, [['2', { text: 'red' }, 12, 'tiles']])
  })

  for (const [useForSnippets, snippet] of [
    [true, /'a \{color\} cup'/],
    [false, /'a red cup'/],
  ]) {
    test(`useForSnippets: ${useForSnippets} holds for the snippets of the runner and of the check`, async () => {
      const cwd = testOf(
        ['Given a red cup'],
        `steps.defineParameterType(new ParameterType('color', /red/, null, String, ${useForSnippets}))`,
      )
      assert.match((await node(['a.test.mjs'], { cwd })).stdout, snippet)
      assert.match((await reportOf(cwd)).findings[0].snippet, snippet)
    })
  }
})

function testOf(lines, code, run = "steps.run('./a.feature')") {
  return inApp({
    'a.feature': feature(lines),
    'a.test.mjs': `
      import { readFileSync } from 'node:fs'
      import { test } from 'node:test'
      import { ParameterType, ParseHerkin, wish } from 'spec-sync/runner'
      wish({ testFn: test })
      const TEXT = readFileSync('a.feature', 'utf8')
      const ok = () => {}
      ${code.startsWith('const steps') ? '' : 'const steps = new ParseHerkin()'}
      ${code}
      ${run}`,
  })
}

describe('the check agrees with the runner', () => {
  const CUP = "steps.Given('a cup', ok)"
  const THROUGH_JSON = 'steps.run(JSON.parse(JSON.stringify(steps.parse.feature(TEXT))))'
  const preferred = (name) =>
    `steps.defineParameterType({ name: '${name}', regexp: /cup/, preferForRegexpMatch: true })`
  const CASES = {
    'steps in the constructor': ["const steps = new ParseHerkin({}, { given: { 'a {thing}': ok } })", []],
    'other steps in the constructor': [
      "const steps = new ParseHerkin({}, { given: { 'no cup': ok } })",
      ['undefined-step', 'unused-definition'],
    ],
    'an expression with its keyword': [
      "steps.Given('Given a/an {thing}', (thing) => thing === 'cup' || process.exit(1))",
      [],
    ],
    'a regex with its keyword': ["steps.Given(/Given a (\\S+)/, (thing) => thing === 'cup' || process.exit(1))", []],
    'an anchored regex with its keyword': ["steps.registerSteps({ given: { '/^Given a cup$/': ok } })", []],
    'a keyword that is not its own': ["steps.Given('When a {thing}', ok)", ['undefined-step']],
    'a regex that has its keyword before other words': ['steps.Given(/Given cup/, ok)', ['undefined-step']],
    'a pattern with its keyword beside one without': [`${CUP}; steps.Given('Given a cup', () => process.exit(1))`, []],
    'a ParameterType that fits': [
      "steps.defineParameterType(new ParameterType('thing', [/cup/], null)); steps.Given('a {thing}', ok)",
      [],
    ],
    'a ParameterType that does not fit': [
      "steps.defineParameterType(new ParameterType('thing', /mug/, null)); steps.Given('a {thing}', ok)",
      ['undefined-step', 'unused-definition'],
    ],
    'two preferred types': [`${CUP}; ${preferred('a')}; ${preferred('b')}`, ['duplicate-definition']],
    'a slip for a type': ["steps.Given('a {wrod}', ok)", ['unknown-parameter-type']],
    'a model through JSON': [CUP, [], THROUGH_JSON],
    'a model through JSON, without its step': ['', ['undefined-step'], THROUGH_JSON],
    'a model that is edited to fit': [
      "steps.Given('no tea', ok)",
      ['nothing-verified', 'unverified-step', 'unused-definition'],
      "const [model] = steps.parse.feature(TEXT); model.scenarios[0].given[0].step = 'no tea'; steps.run(model)",
    ],
    'parsed scenarios in a model of its own': [
      CUP,
      [],
      'steps.run({ scenarios: [...steps.parse.feature(TEXT)[0].scenarios] })',
    ],
    'a model by hand beside the feature': [
      `${CUP}; steps.When('I pay', ok)`,
      [],
      "steps.run(TEXT); steps.run({ scenarios: [{ when: [{ step: 'I pay' }] }] })",
    ],
  }
  for (const [name, [code, rules, run]] of Object.entries(CASES)) {
    test(name, async () => {
      const cwd = testOf(['Given a cup'], code, run)
      const [report, ran] = await Promise.all([reportOf(cwd), node(['a.test.mjs'], { cwd })])
      assert.deepEqual(
        report.findings.map(({ rule }) => rule),
        rules,
      )
      assert.equal(ran.code === 0, report.summary.errors === 0, ran.stdout)
    })
  }

  test('a slip names the type that was meant', async () => {
    const [finding] = (await reportOf(testOf(['Given 3 cups'], "steps.Given('{itn} {things}', ok)"))).findings
    assert.equal(finding.severity, 'warning')
    assert.match(finding.message, /^\{itn\} in .* Did you mean \{int\}\?$/)
  })

  test('an import of parse-herkin is enough, and its constructor takes steps', async () => {
    const cwd = inApp({
      'package.json': {},
      'a.feature': feature(['Given a cup', 'When I pay']),
      'a.test.js':
        "const { ParseHerkin } = require('parse-herkin')\nnew ParseHerkin({}, { given: { 'a {thing}': () => {} } })",
    })
    const report = await reportOf(cwd)
    assert.deepEqual([report.suites[0].framework, brief(report)], ['parse-herkin', ['undefined-step a.feature:4']])
  })
})

describe('the check agrees with cucumber-js on types that share a regex', () => {
  const type = (name, regexp, more = '') => `defineParameterType({ name: '${name}', regexp: ${regexp}, ${more} })`
  const PREFER = 'preferForRegexpMatch: true'
  const step = (pattern) => `Given(${pattern}, function (color) {})`
  const [COLOR, SHADE, GROUP] = [type('color', '/red|blue/'), type('shade', "'red|blue'"), step('/^a (red|blue) cup$/')]
  const CASES = {
    'neither is preferred': [[COLOR, SHADE, GROUP], ['invalid-pattern features/steps.js:4']],
    'one is built in': [
      [type('token', '/[^\\s]+/'), step('/^a ([^\\s]+) cup$/')],
      ['invalid-pattern features/steps.js:3'],
    ],
    'one is preferred': [[COLOR, type('shade', '/red|blue/', PREFER), GROUP], []],
    'an expression names one': [[COLOR, SHADE, step("'a {shade} cup'")], []],
    'the group is inside another': [[COLOR, SHADE, step('/^(a (red|blue)) cup$/')], []],
    'no step matches the regex': [
      [COLOR, SHADE, step("'a {shade} cup'"), step('/^no (red|blue)$/')],
      ['unused-definition features/steps.js:5'],
    ],
    'both are preferred': [
      [type('color', '/red|blue/', PREFER), type('shade', '/red|blue/', PREFER), GROUP],
      ['duplicate-definition features/steps.js:3'],
    ],
    'a built-in one is preferred too': [
      [type('id', '/\\d+/', PREFER), GROUP],
      ['duplicate-definition features/steps.js:2'],
    ],
  }
  for (const [name, [lines, findings]] of Object.entries(CASES)) {
    test(name, async () => {
      const cwd = inApp(cucumber(['Given a red cup'], ...lines))
      const [report, ran] = await Promise.all([reportOf(cwd), tool(cwd, '@cucumber/cucumber/bin/cucumber.js')])
      assert.deepEqual(brief(report), findings)
      assert.equal(ran.code === 0, report.summary.errors === 0, ran.stderr)
    })
  }

  test('so do the runners of Ruby and the JVM, whose libraries have the same rule', async () => {
    const ruby = (more) => ({
      'features/a.feature': feature(['Given a red cup']),
      'features/step_definitions/a.rb': `
        ParameterType(name: 'color', regexp: /red|blue/, transformer: ->(s) { s })
        ParameterType(name: 'shade', regexp: /red|blue/, transformer: ->(s) { s }${more})
        Given(/^a (red|blue) cup$/) { |color| }`,
    })
    const java = (more) => ({
      'pom.xml':
        '<project><dependencies><dependency><groupId>io.cucumber</groupId></dependency></dependencies></project>',
      'src/test/resources/a.feature': feature(['Given a red cup']),
      'src/test/java/Steps.java': `
        import io.cucumber.java.ParameterType;
        import io.cucumber.java.en.Given;
        public class Steps {
          @ParameterType("red|blue") public String color(String text) { return text; }
          @ParameterType(value = "red|blue"${more}) public String shade(String text) { return text; }
          @Given("^a (red|blue) cup$") public void cup(String color) {}
        }`,
    })
    const projects = [ruby(''), ruby(', prefer_for_regexp_match: true'), java(''), java(', preferForRegexMatch = true')]
    const reports = await Promise.all(projects.map((files) => reportOf(inApp(files))))
    assert.deepEqual(reports.map(brief), [
      ['invalid-pattern features/step_definitions/a.rb:3'],
      [],
      ['invalid-pattern src/test/java/Steps.java:6'],
      [],
    ])
  })
})

describe('gherkin-genie', () => {
  test('its tests pass and fail under AVA, one after the other, whatever their titles', async () => {
    const cwd = inApp({
      'package.json': {},
      'a.feature': `${feature(['Given 1 cup'])}  Scenario: Buying\n    Given 2 cup\n`,
      'a.test.mjs': `
        import test from 'ava'
        import { wish } from 'spec-sync/runner'
        wish({ testFn: test })
        let running = 0
        class Cart {
          async givenNCup(count) {
            if (running++ > 0 || count > 2) throw new Error('too many')
            await new Promise((resolve) => setTimeout(resolve, 20))
            running--
          }
        }
        wish('./a.feature', [Cart])`,
    })
    const passed = await tool(cwd, 'ava/entrypoints/cli.mjs')
    assert.match(passed.stdout, /2 tests passed/)
    assert.equal((await reportOf(cwd)).summary.errors, 0)

    write(cwd, { 'a.feature': feature(['Given 3 cup']) })
    const failed = await tool(cwd, 'ava/entrypoints/cli.mjs')
    assert.equal(failed.code, 1)
    assert.match(failed.stdout, /a\.feature:3: Given 3 cup/)
  })

  test('the runner and the check type a table by its columns', async () => {
    const cwd = inApp({
      'a.feature': feature(['Given these users', '| name | e-mail |', '| a | b |']),
      'a.test.ts': "import { wish } from 'spec-sync/runner'\nclass Users {}\nwish('./a.feature', [Users])",
    })
    const head = 'givenTheseUsers(table: { name: string; "e-mail": string }[])'
    const ran = await tool(cwd, 'vitest/vitest.mjs', 'run', '--no-color', '--no-cache', '--globals')
    assert.ok(ran.stderr.includes(head), ran.stderr)
    assert.ok((await reportOf(cwd)).findings[0].snippet.includes(head))
  })
})

describe('featureful', () => {
  const configWith = (more) =>
    `module.exports = { features: { pattern: 'features/**/*.feature' }, tests: { pattern: 'tests/**/*.test.js', framework: 'mocha' }, ${more} }`
  const CART = {
    'features/cart.feature': `@shop\n${feature(['Given a cup'])}`,
    'tests/cart.test.js': `
      // ### @shop
      describe('Cart', () => {
        it('Buying', () => {
          // ### Given a cup
          take()
        })
      })`,
  }

  test("a reporter's absolute path is taken from the project where nothing lies there", async () => {
    const XML = '<testsuite name="Cart"><testcase classname="Cart" name="Buying"/></testsuite>'
    const cwd = inApp({
      ...CART,
      'tests/out/a.xml': XML,
      'config.cjs': configWith("specs: { matching: 'path' }, reporter: { path: '/tests/**/*.xml' }"),
    })
    assert.equal((await specSync(cwd, 'config.cjs')).code, 0)
    assert.match(read(cwd, 'tests/out/a.xml'), /<tag value="@shop"/)

    const elsewhere = inApp({ 'b.xml': XML })
    write(cwd, { 'config.cjs': configWith(`reporter: { path: ${JSON.stringify(join(elsewhere, '*.xml'))} }`) })
    assert.equal((await specSync(cwd, 'config.cjs')).code, 0)
    assert.match(read(elsewhere, 'b.xml'), /<tag value="@shop"/)
  })

  test('a string from an ignores function counts as true, unless it is empty', async () => {
    for (const [answer, code] of [
      ["'draft'", 0],
      ["''", 1],
    ]) {
      const ignores = `specs: { ignores: { method: (item) => item.getTitle() === 'Draft' && ${answer} } }`
      const cwd = inApp({
        ...CART,
        'features/draft.feature': feature(['Given a plan'], 'Draft'),
        'config.cjs': configWith(ignores),
      })
      assert.equal((await specSync(cwd, 'config.cjs')).code, code)
    }
  })
})

test('the new exports have types, in modules and in CommonJS', async () => {
  const use = `
    import { type Argument, CucumberExpression, ParameterType, ParameterTypeRegistry, ParseHerkin } from 'spec-sync/runner'
    const steps = new ParseHerkin()
    steps.defineParameterType(new ParameterType('color', /red/, null, (text) => text))
    steps.run({ scenarios: [{ given: ['a'], when: [{ step: 'b' }] }] })
    steps.run(steps.parse.feature(''))
    export const found: readonly Argument[] | null = new CucumberExpression('a', new ParameterTypeRegistry()).match('a')
    // @ts-expect-error
    new CucumberExpression(3)`
  const compilerOptions = { module: 'node16', strict: true, noEmit: true, types: [] }
  const { code, stdout } = await tool(
    inApp({ 'a.mts': use, 'b.cts': use, 'tsconfig.json': { compilerOptions } }),
    'typescript/bin/tsc',
  )
  assert.equal(code, 0, stdout)
  assert.doesNotMatch(read(app, 'node_modules/spec-sync/dist/types/runner/index.d.ts'), /from '@cucumber/)
})
