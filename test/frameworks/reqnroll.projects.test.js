import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { reqnroll, verdicts } from '../support/families.js'
import { errorsOf, ONE_AND_TWO, testSetUps } from '../support/family-tests.js'
import { feature } from '../support/fixtures.js'
import { brief, checked } from '../support/project.js'

const RUNNER = '<PackageReference Include="Reqnroll.xUnit" />'
const ONE = '[Given("one")] public void One() {}'
const TWO = '[Given("two")] public void Two() {}'

function sdkProject(...items) {
  return `<Project Sdk="Microsoft.NET.Sdk"><ItemGroup>${items.join('')}</ItemGroup></Project>`
}

function binding(name, ...members) {
  return `[Binding] public class ${name} {\n${members.join('\n')}\n}\n`
}

function specs(files) {
  return {
    'Specs/Specs.csproj': sdkProject(RUNNER),
    'Specs/cart.feature': feature(ONE_AND_TWO),
    'Specs/Steps.cs': binding('CartSteps', ONE),
    ...files,
  }
}

testSetUps('the files of a .NET project', {
  'a linked source, and a removed one': specs({
    'Specs/Specs.csproj': sdkProject(RUNNER, '<Compile Include="..\\Shared\\**\\*.cs" /><Compile Remove="Steps.cs" />'),
    'Specs/Steps.cs': binding('OldSteps', TWO),
    'Shared/Cart/Steps.cs': binding('CartSteps', ONE),
  }),
  'features that an imported file links through a property': {
    'build/specs.props': `<Project><PropertyGroup><Specs>$(MSBuildThisFileDirectory)../docs</Specs></PropertyGroup>
      <ItemGroup>${RUNNER}<ReqnrollFeatureFile Include="$(Specs)/*.feature" Exclude="$(Specs)/draft.feature" /></ItemGroup></Project>`,
    'Specs/Specs.csproj': '<Project Sdk="Microsoft.NET.Sdk"><Import Project="..\\build\\specs.props" /></Project>',
    'Specs/Steps.cs': binding('CartSteps', ONE),
    'docs/cart.feature': feature(ONE_AND_TWO),
    'docs/draft.feature': feature(['Given a draft'], 'Draft'),
  },
  'an old project, which names all that it builds': specs({
    'Specs/Specs.csproj': `<Project ToolsVersion="14.0"><ItemGroup><Reference Include="TechTalk.SpecFlow, Version=2.1.0.0" />
      <Compile Include="steps.cs" /><Compile Include="cart.feature.cs" /></ItemGroup></Project>`,
    'Specs/Left.cs': binding('LeftSteps', TWO),
    'Specs/left.feature': feature(['Given a draft'], 'Draft'),
  }),
  'a generator that comes with a listed project': specs({
    'Specs/Specs.csproj': sdkProject('<ProjectReference Include="../Kit/Kit.csproj" />'),
    'Specs/Reqnroll.json': '{ "BindingAssemblies": [{ "Assembly": "Shop.Kit.dll" }] }',
    'Specs/Steps.cs': '',
    'Directory.Build.props':
      '<Project><PropertyGroup><AssemblyName>Shop.$(MSBuildProjectName)</AssemblyName></PropertyGroup></Project>',
    'Kit/Kit.csproj': sdkProject(RUNNER),
    'Kit/Steps.cs': binding('CartSteps', ONE),
  }),
})

testSetUps('the classes of Reqnroll', {
  'one without [Binding]': specs({ 'Specs/More.cs': `public class More : Steps, IDisposable { ${TWO} }` }),
  'a part whose other part has [Binding]': specs({
    'Specs/Steps.cs': `public partial class CartSteps { ${ONE} }`,
    'Specs/Part.cs': '[Binding] public partial class CartSteps {}',
  }),
  'a base from an assembly that is not listed': specs({
    'Specs/Steps.cs': '[Binding] public class CartSteps : Common<int> {}',
    'Kit/Kit.csproj': sdkProject(),
    'Kit/Common.cs': `namespace Kit;\npublic class Common<T> { ${ONE} }\n${binding('Other', TWO)}`,
  }),
  'a scope two classes up': specs({
    'Specs/Web.cs': `public class Web : Middle { ${TWO} }`,
    'Specs/Bases.cs': 'public class Middle : Top {}\n[Binding, Scope(Tag = "web")] public class Top {}',
  }),
  'an alias of an attribute': specs({
    'Specs/Steps.cs': `using And = Reqnroll.GivenAttribute;\n${binding('CartSteps', '[And("one")] void One() {}')}`,
  }),
  'a constant named like an attribute': specs({ 'Specs/Steps.cs': binding('CartSteps', 'const int Given = 1;', ONE) }),
})

test('a derived attribute has the kinds that it hands to its base', async () => {
  const steps = ['Given one', 'When one', 'Then one', 'Then two', 'Then soon three']
  const files = {
    ...reqnroll(steps, '[SetUp("one")] void A() {}', '[Check("two")] void B() {}', '[Soon("three")] void C() {}'),
    'Attributes.cs': `class SetUpAttribute : StepDefinitionBaseAttribute {
        public SetUpAttribute(string text) : base(text, new[] { StepDefinitionType.Given, StepDefinitionType.When }) {}
      }
      class Check(string text) : ThenAttribute(text) {}
      class SoonAttribute : Reqnroll.ThenAttribute { public SoonAttribute(string text) : base("soon " + text) {} }`,
  }
  assert.equal(verdicts(await checked(files), steps), '..U.?')
})

test('a derived attribute is used if one of its kinds is', async () => {
  const files = {
    ...reqnroll(['Given one'], '[SetUp("one")] void A() {}'),
    'SetUp.cs':
      'class SetUp(string text) : StepDefinitionBaseAttribute(text, [StepDefinitionType.Given, StepDefinitionType.When]) {}',
  }
  assert.deepEqual(brief(await checked(files)), [])
})

test('the version of SpecFlow may be set for all projects', async () => {
  const withVersion = (version) =>
    specs({
      'Specs/Specs.csproj': sdkProject('<PackageReference Include="SpecFlow.NUnit" />'),
      'Directory.Packages.props': `<Project><PropertyGroup><V>${version}</V></PropertyGroup>
        <ItemGroup><PackageVersion Include="SpecFlow.NUnit" Version="$(V)" /></ItemGroup></Project>`,
      'Specs/Steps.cs': binding('CartSteps', '[Given("(one|two)")] void Any(string which) {}'),
    })

  assert.equal(verdicts(await checked(withVersion('3.9.74')), ONE_AND_TWO), '..')
  assert.equal(verdicts(await checked(withVersion('4.0.31-beta')), ONE_AND_TWO), 'UU')
})

test('bindings in Visual Basic may define the steps whose words they hold', async () => {
  const steps = ['Given one', 'Given a basket', 'Given some apples']
  const files = specs({
    'Specs/cart.feature': feature(steps),
    'Specs/reqnroll.json': '{ "bindingAssemblies": [{ "assembly": "Old" }] }',
    'Old/Old.vbproj': sdkProject(),
    'Old/Steps.vb': '<Binding>\nClass Steps\n<Given("a basket")>\nSub Basket()\nEnd Sub\nEnd Class\n',
  })
  assert.equal(verdicts(await checked(files), steps), '.?U')
})

test('valid C# that the grammar lacks is not unclear, and a slip still is', async () => {
  const withCode = (code, end = '') => {
    const files = reqnroll(['Given a [] = []'], '[Given(@"^a \\[] = \\[]$")] void A() {}', code)
    return { ...files, 'Steps.cs': files['Steps.cs'] + end }
  }

  for (const files of [
    withCode('int[] B(int[]? all = null) { Use([], all ?? [ ]); return all is null ? [] : [.. all]; }'),
    withCode('void B() { Use(1\n#if DEBUG\n, 2\n#endif\n); }'),
    withCode('', '#region End\n#endregion'),
  ])
    assert.deepEqual(brief(await checked(files)), [])
  assert.deepEqual(brief(await checked(withCode('int b = = 1;'))), ['unclear-syntax Steps.cs:6'])
})

describe('the scenarios that dotnet test runs', () => {
  const TAGS = ['@web', '@Slow @web', '@api', '@IGNORE']
  const TAGGED = `Feature: Cart\n${TAGS.map((tags, index) => `${tags}\nScenario: ${index}\nGiven step ${index}\n`).join('')}`

  for (const [commands, expected] of [
    [[], [0, 1, 2]],
    [['dotnet test --filter "Category!=slow"'], [0, 2]],
    [['dotnet test Specs --filter "(TestCategory=web&TestCategory!=Slow)|Category~ap"'], [0, 2]],
    [['dotnet test --filter "FullyQualifiedName~Cart&Category=api"'], [2]],
    [['dotnet test Other/Other.csproj --filter Category=api'], [0, 1, 2]],
    [
      ['dotnet test --filter Category=api', 'dotnet test Specs/Specs.csproj'],
      [0, 1, 2],
    ],
    [['dotnet test --filter Category=$SUITE'], [0, 1, 2]],
  ]) {
    test(commands.join('; ') || 'without a command', async () => {
      const files = specs({
        'Specs/cart.feature': TAGGED,
        'package.json': JSON.stringify({ scripts: { ...commands } }),
      })
      const errors = expected.map((index) => `undefined-step Specs/cart.feature:${4 + 3 * index}`)
      assert.deepEqual((await errorsOf(files)).sort(), errors.sort())
    })
  }
})
