import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { verdicts } from '../support/families.js'
import { errorsOf, ONE_AND_TWO, testSetUps } from '../support/family-tests.js'
import { feature } from '../support/fixtures.js'
import { checked } from '../support/project.js'

const GO_MOD = 'module example.com/shop\nrequire github.com/cucumber/godog v0.15.1\n'
const IMPORTS = ['embed', 'io/fs', 'os', 'path/filepath', 'runtime', 'example.org/web', 'github.com/cucumber/godog']
const STEPS = 'func steps(sc *godog.ScenarioContext) { sc.Step(`^one$`, one) }'

function goFile(code, ...imports) {
  return `package shop\nimport (\n${[...IMPORTS, ...imports].map((path) => `"${path}"`).join('\n')}\n)\n${code}\n`
}

function suite(options, initializer = 'steps') {
  return `godog.TestSuite{ScenarioInitializer: ${initializer}, Options: ${options}}.Run()`
}

/** `body` is that of a test in e2e/. The features in e2e/drafts are there to be left alone. */
function shop(body, more = STEPS, files = { 'specs/cart.feature': feature(ONE_AND_TWO) }) {
  return {
    'go.mod': GO_MOD,
    'e2e/drafts/draft.feature': feature(['Given a draft'], 'Draft'),
    'e2e/shop_test.go': goFile(`func TestShop(t *testing.T) {\n${body}\n}\n${more}`),
    ...files,
  }
}

const paths = (...written) => `&godog.Options{Paths: []string{${written}}}`
const SPECS = paths('"../specs"')
const EMBEDDED = { 'e2e/data/specs/cart.feature': feature(ONE_AND_TWO) }

testSetUps('the paths of godog', {
  'from the folder of the source file': shop(
    `_, file, _, _ := runtime.Caller(0)\n${suite(paths('filepath.Join(filepath.Dir(file), "..", "specs")'))}`,
  ),
  'from the working directory': shop(`wd, _ := os.Getwd()\n${suite(paths('wd + "/../specs"'))}`),
  'after a change of folder': shop(`t.Chdir("../specs")\n${suite(paths('"."'))}`),
  'below a folder that is computed': shop(suite(paths('filepath.Join(web.Root(), "specs")'))),
  'from a glob, one at a time': shop(
    `all, _ := filepath.Glob("../specs/*.feature")\nfor _, each := range all { ${suite(paths('each'))} }`,
  ),
  'appended to options that start empty': shop(
    `var o godog.Options\no.Paths = append(o.Paths, "../specs")\n${suite('&o')}`,
  ),
  'in a part of an embedded file system': shop(
    `part, _ := fs.Sub(data, "data")\n${suite('&godog.Options{FS: part, Paths: []string{"specs"}}')}`,
    `${STEPS}\n//go:embed data\nvar data embed.FS`,
    EMBEDDED,
  ),
  'handed to a helper of another package': {
    ...shop('', STEPS),
    'e2e/shop_test.go': goFile(
      `func TestShop(t *testing.T) { bdd.Start(steps, "../specs") }\n${STEPS}`,
      'example.com/shop/internal/bdd',
    ),
    'internal/bdd/start.go': goFile(
      `func Start(f func(*godog.ScenarioContext), all ...string) { ${suite('&godog.Options{Paths: all}', 'f')} }`,
    ),
  },
  'of the old API': shop(
    'godog.RunWithOptions("shop", func(s *godog.Suite) { old(s) }, godog.Options{Paths: []string{"../specs"}})',
    'func old(s *godog.Suite) { s.Step(`^one$`, one) }',
  ),
})

const TWO_TYPES = `type cart struct{}
type till struct{}
type world struct { cart; till *till; browser *web.Browser }
func (c *cart) Register(sc *godog.ScenarioContext) { sc.Step(\`^one$\`, one) }
func (c *till) Register(sc *godog.ScenarioContext) { sc.Step(\`^two$\`, two) }`

testSetUps('the initializers of godog', {
  'a method value, beside a method of the same name': shop(`c := new(cart)\n${suite(SPECS, 'c.Register')}`, TWO_TYPES),
  'a method of an embedded struct': shop(`var w world\n${suite(SPECS, 'w.Register')}`, TWO_TYPES),
  'a struct that holds the context': shop(
    suite(SPECS, 'func(sc *godog.ScenarioContext) { holder{sc}.add() }'),
    'type holder struct { sc *godog.ScenarioContext }\nfunc (h holder) add() { h.sc.Step(`^one$`, one) }',
  ),
  'a map that is filled': shop(
    suite(
      SPECS,
      'func(sc *godog.ScenarioContext) { m := make(map[string]any)\nm[`^one$`] = one\nfor k, v := range m { sc.Step(k, v) } }',
    ),
  ),
  'only that of the suite': shop(
    `godog.TestSuite{TestSuiteInitializer: func(s *godog.TestSuiteContext) { steps(s.ScenarioContext()) }, Options: ${SPECS}}.Run()`,
  ),
  'a function that nothing calls': shop(
    suite(SPECS),
    `${STEPS}\nfunc forgotten(sc *godog.ScenarioContext) { sc.Step(\`^two$\`, two) }`,
  ),
  'one of another module of the repository': {
    ...shop(''),
    'e2e/shop_test.go': goFile(`func TestShop(t *testing.T) { ${suite(SPECS, 'kit.Add')} }`, 'example.com/kit'),
    'kit/go.mod': 'module example.com/kit\n',
    'kit/kit.go': goFile(STEPS.replace('steps', 'Add')),
  },
  'any that the godog command finds': {
    'go.mod': GO_MOD,
    'features/cart.feature': feature(ONE_AND_TWO),
    'cart_test.go': goFile(STEPS),
  },
})

test('a library that is handed the context may define steps, whatever its method is called', async () => {
  const handing = (call) =>
    shop(`w := &world{}\n${suite(SPECS, `func(sc *godog.ScenarioContext) { w.Register(sc)\n${call} }`)}`, TWO_TYPES)

  assert.equal(verdicts(await checked(handing('w.browser.Register(sc)')), ONE_AND_TWO), '.?')
  assert.equal(verdicts(await checked(handing('web.Register(sc)')), ONE_AND_TWO), '.?')
  assert.equal(verdicts(await checked(handing('web.Open()')), ONE_AND_TWO), '.U')
})

test('a method of a value whose type is not known may be any of its name', async () => {
  const files = shop(`var c registrar\n${suite(SPECS, 'c.Register')}`, TWO_TYPES)
  assert.equal(verdicts(await checked(files), ONE_AND_TWO), '..')
})

test('a path that does not exist is an error', async () => {
  assert.deepEqual(
    await errorsOf(shop(suite(paths('"../specs"', '"gone"')), STEPS, { 'specs/a.feature': feature(['Given one']) })),
    ['missing-feature e2e/shop_test.go:12'],
  )
})

test('a step that another suite binds is an error only with Strict', async () => {
  const twoSuites = (strict) =>
    shop(
      `${suite(`&godog.Options{Paths: []string{"../specs"}, Strict: ${strict}}`, 'cart{}.Register')}\n${suite(SPECS, 'till{}.Register')}`,
      TWO_TYPES,
    )

  assert.deepEqual(await errorsOf(twoSuites(false)), [])
  assert.deepEqual(await errorsOf(twoSuites(true)), ['undefined-step specs/cart.feature:4'])
})

describe('the scenarios that godog runs', () => {
  const TAGGED = `Feature: Cart\n${['@a', '@b', '@a @c'].map((tags, index) => `${tags}\nScenario: ${index}\nGiven step ${index}\n`).join('')}`
  const tagged = (code, more = {}) =>
    shop(`o := godog.Options{Paths: []string{"../specs"}}\n${code}\n${suite('&o')}`, STEPS, {
      'specs/cart.feature': TAGGED,
      ...more,
    })
  const BINDS = 'godog.BindCommandLineFlags("godog.", &o)'
  const scripts = (...commands) => ({ 'package.json': JSON.stringify({ scripts: { ...commands } }) })

  for (const [title, files, expected] of [
    ['a tag needs no @', tagged('o.Tags = "a && ~c"'), [0]],
    ['up to 0.15, a comma binds tighter', tagged('o.Tags = "b,a && c"'), [2]],
    ['later, && does', tagged('o.Tags = "b,a && c"', { 'go.mod': GO_MOD.replace('15.1', '16.0') }), [1, 2]],
    ['tags that may not be set hide nothing', tagged('if web.IsSlow() { o.Tags = "b" }'), [0, 1, 2]],
    ['the tags of every branch count', tagged('if web.IsSlow() { o.Tags = "b" } else { o.Tags = "c" }'), [1, 2]],
    [
      'so do those of every case',
      tagged('var tags string\nswitch web.Mode() {\ncase "x": tags = "b"\ndefault: tags = "c"\n}\no.Tags = tags'),
      [1, 2],
    ],
    ['an early return casts no doubt', tagged('if web.IsShort() { return }\no.Tags = "b"'), [1]],
    ['a line selects a scenario', tagged('o.Paths = []string{"../specs/cart.feature:6"}'), [1]],
    ['a flag replaces the tags', tagged(`o.Tags = "a"\n${BINDS}`, scripts('go test ./e2e --godog.tags=b')), [1]],
    ['a flag that is not bound does nothing', tagged('o.Tags = "c"', scripts('go test ./e2e --godog.tags=b')), [2]],
    ['a command for another package does nothing', tagged(BINDS, scripts('go test . -godog.tags b')), [0, 1, 2]],
    ['a plain command runs the rest', tagged(BINDS, scripts('go test ./e2e -godog.t b', 'go test ./...')), [0, 1, 2]],
  ]) {
    test(title, async () => {
      const errors = expected.map((index) => `undefined-step specs/cart.feature:${4 + 3 * index}`)
      assert.deepEqual((await errorsOf(files)).sort(), errors.sort())
    })
  }
})
