import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { compile, packageReference, projectFile, runnerSource, suiteWith } from '../support/assemblies.js'
import { commit, repository } from '../support/git.js'
import { atHome } from '../support/home.js'
import { brief, checked, project } from '../support/project.js'
import { check, fix } from '../support/source.js'

const Reqnroll = compile('Reqnroll', runnerSource())
const PINNED = packageReference('Shop.Steps', '1.2.0')

function library(classes, { name = 'Shop.Steps', references, flags } = {}) {
  const source = `using System; using System.Collections.Generic; using Reqnroll;\nnamespace Shop { ${classes} }`
  return compile(name, source, { Reqnroll, ...references }, flags)
}

function installed(bytes, { name = 'Shop.Steps', version = '1.2.0', framework = 'net8.0' } = {}) {
  return { [`.nuget/packages/${name.toLowerCase()}/${version}/lib/${framework}/${name}.dll`]: bytes }
}

function withInstalled(home, work) {
  return atHome(project(home), work)
}

/** Gives each finding as its rule and its line. */
async function linesOf(files, home) {
  return brief(await withInstalled(home, () => checked(files))).map((finding) => finding.replace(/ .*:/, ' '))
}

/** Each step is given with the rule of its finding, if it has one. */
async function assertVerdicts(home, steps, files = {}) {
  const expected = steps.flatMap(([, rule], index) => (rule ? [`${rule} ${index + 4}`] : []))
  assert.deepEqual(
    await linesOf(
      {
        ...suiteWith(
          steps.map(([step]) => step),
          PINNED,
        ),
        ...files,
      },
      home,
    ),
    expected,
  )
}

const UNDEFINED = 'undefined-step'
const UNVERIFIED = 'unverified-step'
const BAG = '[Binding] public class Bags { [Given("a bag")] public void Bag() {} }'

const EVERYTHING = `
  [Binding] public class Paying : Steps {
    const string Coin = "coin";
    [Given("I have {int} " + Coin + "(s)"), When(@"I pay (\\d+) €")] public void Pay(int count) {}
    [StepDefinition("I wait")] static void Wait() {}
    [Then] public void Then_I_get_COUNT_coins_back(int count) {}
    [When("I say (yes|no)", ExpressionType = ExpressionType.RegularExpression)] public void Say(string word) {}
    [Given("a list")] public void Fill<T>(Dictionary<string, T[]> all, int[,] grid, ref int? size) {}
    [Given("never used")] public void Unused() {}
    [StepArgumentTransformation("a dozen")] public int Dozen() { return 12; }
    [Binding] class Inner { [Given("a nested class")] public void Nested() {} }
  }
  public class Forgotten { [Given("no binding")] public void None() {} }`

for (const platform of ['anycpu', 'x64'])
  test(`the attributes of an assembly for ${platform} follow the rules for source`, () =>
    assertVerdicts(installed(library(EVERYTHING, { flags: [`-platform:${platform}`] })), [
      ['And I have 1 coin'],
      ['And I have a dozen coins'],
      ['And I have some coins', UNDEFINED],
      ['And a list'],
      ['And a nested class'],
      ['And no binding', UNDEFINED],
      ['And I pay 3 €', UNDEFINED],
      ['When I pay 3 €'],
      ['And I pai 3 €', UNDEFINED],
      ['And I say yes'],
      ['And I wait'],
      ['Then I get 2 coins back'],
    ]))

test('a suite whose assembly is read has no blind spot, and fix writes only to the project', async () => {
  const cwd = project(suiteWith(['And a bag', 'And I swim'], PINNED))
  const { files, report } = await withInstalled(installed(library(BAG)), () => fix({ cwd }))
  assert.deepEqual([files, report.suites[0].blindSpot], [[{ file: 'Specs/Steps.cs', created: false }], undefined])
})

test('an assembly whose tables and heaps need indexes of four bytes', () => {
  const methods = Array.from(
    { length: 9000 },
    (_, index) => `[Given("the shelf ${index}")] public void Shelf${index}() {}`,
  )
  return assertVerdicts(installed(library(`[Binding] public class Shelves { ${methods.join('\n')} }`)), [
    ['And the shelf 8999'],
    ['And the shelf 9000', UNDEFINED],
  ])
})

test('SpecFlow 3 takes every pattern for a regex', async () => {
  const runner = compile('TechTalk.SpecFlow', runnerSource('TechTalk.SpecFlow'))
  const source =
    'using TechTalk.SpecFlow; [Binding] public class Saying { [Given("I say (yes|no)")] public void Say(string word) {} }'
  await assertVerdicts(
    installed(compile('Shop.Steps', source, { 'TechTalk.SpecFlow': runner })),
    [['And I say no'], ['And I say', UNDEFINED]],
    {
      'Specs/Specs.csproj': projectFile(PINNED).replace('Reqnroll.NUnit', 'SpecFlow.NUnit'),
    },
  )
})

describe('several matches', () => {
  const matching = (members) => installed(library(`[Binding] public class Bags { ${members} }`))

  test("are ambiguous with the project's own where the parameters are the same", async () => {
    const home = matching('[Given("a cart")] public void Cart() {}')
    assert.deepEqual(await linesOf(suiteWith([], PINNED), home), ['ambiguous-step 3'])
  })

  test('are told apart by a table, and by a scope', async () => {
    const home = matching(`
      [Given("a cart")] public void Cart(Table table) {}
      [Given("a cart"), Scope(Tag = "web")] public void WebCart() {}
      [Given("a bag"), Scope(Feature = "Cart")] public void Bag() {}
      [Given("a box"), Scope(Feature = "Other")] public void Box() {}`)
    await assertVerdicts(home, [['And a bag'], ['And a box', UNDEFINED]])
  })

  test('do not come from the builds for several frameworks', () => {
    const newer = BAG.replace('{} }', '{} [Given("a box")] public void Box() {} }')
    const home = { ...installed(library(newer)), ...installed(library(BAG), { framework: 'netstandard2.0' }) }
    return assertVerdicts(home, [['And a bag'], ['And a box'], ['And a bog', UNDEFINED]])
  })
})

describe('inheritance', () => {
  const BASE = 'public abstract class Base<T> { [Given("a bag")] public void Bag() {} }'
  const DERIVED = '[Binding] public class Bags : Base<int> {}'
  const STEPS = [['And a bag'], ['And I swim', UNDEFINED]]

  test('within the assembly', () => assertVerdicts(installed(library(BASE + DERIVED)), STEPS))

  test('by a class of the project', () => assertVerdicts(installed(library(BASE)), STEPS, { 'Specs/Bags.cs': DERIVED }))

  test('from another assembly, which leaves a doubt until that is installed too', async () => {
    const base = library(BASE, { name: 'Shop.Core' })
    const home = installed(library(DERIVED, { references: { 'Shop.Core': base } }))
    const files = { 'Specs/Specs.csproj': projectFile(PINNED, packageReference('Shop.Core', '1.2.0')) }
    await assertVerdicts(
      home,
      STEPS.map(([step]) => [step, UNVERIFIED]),
      files,
    )
    await assertVerdicts({ ...home, ...installed(base, { name: 'Shop.Core' }) }, STEPS, files)
  })

  test('of a step attribute, whose constructor may change the pattern', () => {
    const classes = `
      public class OftenAttribute : GivenAttribute { public OftenAttribute(string text) : base(text + " often") {} }
      [Binding] public class Paying { [Often("I pay")] public void Pay() {} }`
    return assertVerdicts(installed(library(classes)), [
      ['And I pay often', UNVERIFIED],
      ['And I swim', UNDEFINED],
    ])
  })
})

test('a new version that drops a step makes a new error', async () => {
  const cwd = repository(suiteWith(['And a bag'], PINNED))
  commit(cwd, { 'Specs/Specs.csproj': projectFile(packageReference('Shop.Steps', '2.0.0')) })
  const home = { ...installed(library(BAG)), ...installed(library(EVERYTHING), { version: '2.0.0' }) }

  const { findings } = await withInstalled(home, () => check({ cwd, base: 'HEAD~1' }))
  assert.deepEqual(
    findings.map((finding) => [finding.rule, finding.new]),
    [[UNDEFINED, true]],
  )
})

test('half a file is one warning that names it, and its steps are unverified', async () => {
  const bytes = library(BAG)
  const report = await withInstalled(installed(bytes.subarray(0, bytes.indexOf('BSJB') + 50)), () =>
    checked(suiteWith(['And a bag'], PINNED)),
  )
  assert.deepEqual(brief(report), ['unverified-step Specs/cart.feature:4', 'unreadable-library Specs/reqnroll.json:1'])
  assert.match(report.findings[1].message, /^Cannot read ~\/\.nuget\/.*\/Shop\.Steps\.dll: its end is missing\./)
})
