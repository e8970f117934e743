import { test } from 'node:test'
import { reqnroll } from '../support/families.js'
import { assertCured, testOutcomes } from '../support/outcomes.js'

const raw = String.raw
const CART = '[Given("a cart")] public void Cart() {}'
const TABLE = 'Given goods\n| name |\n| tea |'

const COUNT = /^error argument-mismatch/
const TYPE = /^error argument-type/
const AMBIGUOUS = /^error ambiguous-step/
const LOAD = /^error load-failure/

const packages = (version, ...names) => ({
  'Shop.csproj': `<Project><ItemGroup>${names.map((name) => `<PackageReference Include="${name}" Version="${version}" />`).join('')}</ItemGroup></Project>`,
})
const SPECFLOW = packages('3.9.74', 'SpecFlow.NUnit')

const method = (pattern, parameters) => `[Given(@"${pattern}")] public void Step(${parameters}) {}`
const takes = (text, pattern, parameters, ...code) => reqnroll([`Given ${text}`], method(pattern, parameters), ...code)
const classes = (code) => ({ ...reqnroll(['Given a cart']), 'Steps.cs': `using Reqnroll;\nnamespace Shop;\n${code}\n` })
const cart = (...code) => reqnroll(['Given a cart'], CART, ...code)

testOutcomes('the number of arguments', {
  'a default does not help': [takes('3 cups', '{int} cups', 'int n, int m = 1'), COUNT],
  'a table that is not taken': [reqnroll([TABLE], method('goods', '')), /with its table/],
  'an inner group counts': [takes('big cups', '^((big) cups)$', 'string all'), COUNT],
  'a group that matches nothing does not': [takes('cups', '^(big )?cups$', 'string size'), COUNT],
  'in SpecFlow 3 it does': [{ ...takes('cups', '^(big )?cups$', 'string size'), ...SPECFLOW }],
  'an optional group that matches an empty text': [takes('cups', '^(.*)?cups$', 'string size')],
  'a string is one argument': [takes("'3' cups", '{string} cups', 'int n')],
  "a project's own way to find arguments": [
    { ...takes('cups', '^(big )?cups$', 'string size'), 'Plugin.cs': 'class All : IMatchArgumentCalculator {}' },
  ],
})

const COLOUR = 'public enum Colour { DarkRed, Blue }'

testOutcomes('conversion', {
  'a number into a string': [takes('3', '{int}', 'string n')],
  'a fraction into an int': [takes('3.5', '(.*)', 'int n'), TYPE],
  'a negative number into a uint': [takes('-3', '{int}', 'uint n'), TYPE],
  'nothing into a nullable': [takes('""', '{string}', 'int? n')],
  'a fraction of any culture': [takes('1.000,5', '(.*)', 'decimal n')],
  'a word into a bool': [takes('yes', '(.*)', 'bool b'), TYPE],
  'a transformation': [
    takes('yes', '(.*)', 'bool b', '[StepArgumentTransformation] public async Task<Boolean> To(string s) => true;'),
  ],
  'a plugin': [{ ...takes('yes', '(.*)', 'bool b'), ...packages('2.4.0', 'Reqnroll.NUnit', 'Vendor.Reqnroll.Values') }],
  'an enum in any case, with spaces': [takes('dark red', '(.*)', 'Colour c', COLOUR)],
  'no member of an enum': [takes('green', '(.*)', 'Colour c', COLOUR), /Write one of DarkRed, Blue/],
  'an enum of another namespace': [
    { ...takes('green', '(.*)', 'Colour c'), 'Colour.cs': `namespace Paint;\n${COLOUR}` },
  ],
  'a named group comes last': [takes('tea 3', raw`^(?<name>\w+) (\d+)$`, 'int n, string name')],
  'a table into a list': [reqnroll([TABLE], method('goods', 'List<Item> items')), /cannot convert a table/],
  'a doc string into a table': [reqnroll(['Given goods\n"""\ntea\n"""'], method('goods', 'DataTable table')), TYPE],
})

testOutcomes('overloads', {
  'both take the value': [takes('3', '(.*)', 'int n', method('(.*)', 'string s')), AMBIGUOUS],
  'only one takes it': [takes('many', '(.*)', 'int n', method('(.*)', 'string s'))],
  'only one takes as many': [takes('3', '(.*)', 'string n', method('(.*)', 'string s, string t'))],
  'one may take it': [takes('today', '(.*)', 'DateTime day', method('(.*)', 'string s'))],
  'none takes it': [takes('many', '(.*)', 'int n, int m', method('(.*)', 'bool b')), TYPE],
  'a scope decides': [takes('3', '(.*)', 'int n', `[Scope(Feature = "Cart")] ${method('(.*)', 'string s')}`)],
})

const stub = (body) => reqnroll(['Given a cart'], `[Given("a cart")] public void Cart() ${body}`)
const PENDING = stub('{ throw new PendingStepException(); }')
const NOT_IMPLEMENTED = stub('=> throw new NotImplementedException();')

testOutcomes('stubs', {
  "the runner's snippet": [PENDING, /^warning pending-step/],
  'a config that fails it': [
    { ...PENDING, 'reqnroll.json': { runtime: { missingOrPendingStepsOutcome: 'Error' } } },
    /^error pending-step/,
  ],
  "SpecFlow's snippet": [stub('{ _scenarioContext.Pending(); }'), /^warning pending-step/],
  'an exception that fails': [{ ...NOT_IMPLEMENTED, ...packages('2.4.0', 'Reqnroll.NUnit') }, /^error pending-step/],
  'a version to which that is pending': [
    { ...NOT_IMPLEMENTED, ...packages('3.1.0', 'Reqnroll.NUnit') },
    /^warning pending-step/,
  ],
  'a method of the same name': [stub('{ order.Pending(); }')],
  'one that is overridden': [
    classes(`public class Base { [Given("a cart")] public virtual void Cart() { throw new NotImplementedException(); } }
[Binding] public class Steps : Base { [Given("a cart")] public override void Cart() {} }`),
  ],
})

const heir = (code) => ({ ...cart(), 'Heir.cs': `namespace Shop;\n${code}` })
const ASYNC_VOID = cart('[AfterScenario] public async void Close() {}')

testOutcomes('binding classes', {
  'an heir without an attribute': [heir('public class Heir : Steps {}'), /^error ambiguous-step.*: Steps, Heir/],
  'an heir of a static method': [
    {
      ...heir('public class Heir : Steps {}'),
      ...classes(`[Binding] public class Steps { ${CART.replace('void', 'static void')} }`),
    },
  ],
  'heirs with different scopes': [
    classes(`public class Base { ${CART} }
[Binding, Scope(Feature = "Cart")] public class One : Base {}
[Binding, Scope(Feature = "Till")] public class Two : Base {}`),
  ],
  'a private method of a base': [
    classes('public class Base { [Given("a cart")] void Cart() {} }\n[Binding] public class Steps : Base {}'),
    /not inherited/,
  ],
  'async void': [ASYNC_VOID, LOAD],
  'async void in SpecFlow 3': [{ ...ASYNC_VOID, ...SPECFLOW }],
  'an abstract class': [classes(`[Binding] public abstract class Steps { ${CART} }`), LOAD],
  'a generic class': [classes(`[Binding] public class Steps<T> { ${CART} }`), /is generic/],
  'a hook that is not static': [
    { ...heir('[Binding] public class Hooks { [BeforeTestRun] public void Open() {} }'), ...SPECFLOW },
    /not static/,
  ],
  'a static hook': [heir('[Binding] public class Hooks { [BeforeFeature] public static void Open() {} }')],
  'a hook of no binding class': [
    heir('public class Hooks { [BeforeFeature] public void Open() {} }'),
    /^warning dropped-test/,
  ],
  'a possessive quantifier': [takes('3', raw`^(\d++)$`, 'int n'), /^error invalid-pattern/],
})

const gherkin = (text) => ({ ...takes('3', '{int}', 'int n'), 'features/cart.feature': `Feature: Cart\n${text}\n` })
const OUTLINE = 'Scenario Outline: Some\nGiven <n>\nExamples: few\n| n |\n| 1 |'

testOutcomes('the generated tests', {
  'two tables with the same columns': [gherkin(`${OUTLINE}\nExamples: many\n| n |\n| 9 |`)],
  'other columns': [gherkin(`${OUTLINE}\nExamples:\n| n | m |\n| 9 | 9 |`), /columns differ/],
  'no rows': [gherkin(`${OUTLINE}\nExamples:\n| n |`), /without rows/],
  'the same title': [gherkin(`${OUTLINE}\nExamples: few\n| n |\n| 9 |`), /second Examples table/],
  'the same column': [gherkin('Scenario Outline: Some\nGiven <n>\nExamples:\n| n | n |\n| 1 | 2 |'), /second column/],
  'no title': [gherkin('Scenario:\nGiven 3'), /without a title/],
})

test('fix adds [Binding]', async () => {
  await assertCured(classes(`  public class Steps { ${CART} }`), 'Steps.cs', '  [Binding]\n  public class Steps')
})

test('fix lets an async binding return a Task', async () => {
  await assertCured(ASYNC_VOID, 'Steps.cs', 'async System.Threading.Tasks.Task Close')
})
