import assert from 'node:assert/strict'
import { test } from 'node:test'
import { reqnroll } from '../support/families.js'
import { boundAt, definitionsOf, edited, savedOnWindows, testMatching, testSetUps } from '../support/family-tests.js'
import { filesOf, fixture } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const raw = String.raw

testMatching('Reqnroll matches steps', reqnroll, [
  [
    'expressions and regexes',
    ['Given 3 carts', 'Given 3 pears', 'Given 3 pears too', 'When 3 carts'],
    '..UU',
    '[Given("{int} carts")] public void A(int n) {}',
    raw`[Given(@"(\d+) pears")] public void B(int n) {}`,
  ],
  [
    "a method's name is a pattern",
    ['Given I have 3 carts', 'Given I lost 3 carts'],
    '.U',
    '[Given] public void Given_I_have_COUNT_carts(int count) {}',
  ],
  [
    'the narrower scope wins',
    ['Given a cart', 'Given a box'],
    '.U',
    '[Given("a cart")] public void A() {}',
    '[Given("a cart"), Scope(Feature = "Cart")] public void B() {}',
    '[Given("a box"), Scope(Tag = "web")] public void C() {}',
  ],
  [
    'two matches are ambiguous',
    ['Given a cart'],
    'A',
    '[Given("a cart")] public void A() {}',
    '[StepDefinition("^a cart$")] public void B() {}',
  ],
  [
    'a scope in a comment is none',
    ['Given a cart'],
    'A',
    '[Given("a cart")] public void A() {}',
    '[Given("a cart")] public void B() { /* Scope(Tag = "web") */ }',
  ],
  [
    'two matches on one method count once',
    ['Given a cart'],
    '.',
    '[Given("a cart"), Given("^a c.*$")] public void A() {}',
  ],
  [
    'methods of the same text in two classes are ambiguous',
    ['Given a cart'],
    'A',
    '[Given("a cart")] public void A() {}',
    '[Binding] public class More {\n[Given("a cart")] public void A() {}\n}',
  ],
])

testSetUps('Reqnroll', {
  'a classic SpecFlow project in German, among comments': 'reqnroll/classic-specflow',
  'a binding assembly and removed features, among comments': 'reqnroll/projects',
  'a project file from Windows': savedOnWindows(filesOf('reqnroll/projects'), 'Specs/Specs.csproj'),
})

test('a table picks the overload that takes one', async () => {
  const cwd = fixture('reqnroll/overloads')
  assert.deepEqual(await boundAt(cwd, 3), ['Steps.cs:11'])
  assert.deepEqual(await boundAt(cwd, 4), ['Steps.cs:8'])
})

test('a package in a comment makes no suite', async () => {
  const files = {
    ...filesOf('reqnroll/overloads'),
    'Shop.csproj': '<Project><!-- <PackageReference Include="Reqnroll.NUnit" /> --></Project>',
  }
  await assert.rejects(checked(files), /no tests or step definitions/)
})

test('an attribute in a comment makes no file glue', async () => {
  const files = { ...filesOf('reqnroll/overloads'), 'Notes.cs': '// [Given("a box")]\nclass Notes {}\n' }
  assert.equal((await checked(files)).suites[0].testFiles, 1)
})

test('a project file that does not parse is reported, and its suite is still checked', async () => {
  const files = edited(filesOf('reqnroll/overloads'), 'Shop.csproj', '</ItemGroup>', '</Items>')
  const report = await checked(files)
  assert.deepEqual([brief(report), report.summary.steps], [['parse-error Shop.csproj:4'], 2])
})

test("an attribute has its pattern, or else the method's name, and the method", async () => {
  assert.deepEqual(await definitionsOf(filesOf('reqnroll/handlers')), [
    ['Given("a cart")', '"a cart"', 8, 'count?: int'],
    ['When(@"^I take (.+) carts$")', '@"^I take (.+) carts$"', 8, 'count?: int'],
    ['Then', 'Then_I_pay_SUM', 11, 'sum: decimal, items: Table'],
  ])
})

function specsWith(files) {
  return {
    'Specs/Specs.csproj':
      '<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><PackageReference Include="Reqnroll.xUnit" /></ItemGroup></Project>',
    'Specs/cart.feature': 'Feature: Cart\n  Scenario: Buying\n    Given one\n    Given two\n',
    'Tools/Words.cs': 'namespace Shop.Tools; public class Words { public const string First = "one"; }',
    'Specs/Steps.cs':
      'using Reqnroll; namespace Specs; [Binding] public class Steps { [Given($"{Words.First}")] public void A() {} }',
    ...files,
  }
}

test('a constant is found through what the project imports into all its files', async () => {
  const item = '<Project><ItemGroup><Using Include="Shop.Tools" /></ItemGroup></Project>'
  for (const files of [{ 'Specs/Usings.cs': 'global using Shop.Tools;' }, { 'Directory.Build.props': item }])
    assert.deepEqual(brief(await checked(specsWith(files))), ['undefined-step Specs/cart.feature:4'])

  const ofOtherProject = specsWith({ 'Tools/Usings.cs': 'global using Shop.Tools;' })
  assert.equal((await checked(ofOtherProject)).summary.unverified, 2)
})

test('a project that replaces the test for expressions keeps its regexes', async () => {
  const steps = {
    'Specs/Steps.cs':
      'using Reqnroll; [Binding] public class Steps { [Given("(one|two)")] public void A(string a) {} }',
  }
  const plugin =
    'class Plugin { void Start() { container.RegisterTypeAs<OnlyRegexes, ICucumberExpressionDetector>(); } }'
  assert.equal((await checked(specsWith({ ...steps, 'Specs/Plugin.cs': plugin }))).summary.errors, 0)
  assert.equal((await checked(specsWith({ ...steps, 'Specs/Plugin.cs': `// ${plugin}` }))).summary.errors, 2)
})
