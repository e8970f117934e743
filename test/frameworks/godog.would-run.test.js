import { describe } from 'node:test'
import { feature } from '../support/fixtures.js'
import { testFaults } from '../support/script-faults.js'

const TABLE = 'Given 3 apples\n      | kind |'
const DOC_STRING = 'Given 3 apples\n      """\n      red\n      """'

/** The step is registered with `handler`, and `code` stands below the initializer. */
function suite(step, code, { handler = 'have', regex = '^(\\S+) apples$', version = '0.15.1', strict = false } = {}) {
  return {
    'go.mod': `module example.com/shop\nrequire github.com/cucumber/godog v${version}\n`,
    'features/cart.feature': feature([step]),
    'cart_test.go': `package shop
import (
  "context"
  "errors"
  "testing"
  "github.com/cucumber/godog"
)
func TestFeatures(t *testing.T) {
  godog.TestSuite{ScenarioInitializer: setUp, Options: &godog.Options{Strict: ${strict}}}.Run()
}
func setUp(sc *godog.ScenarioContext) { sc.Step(\`${regex}\`, ${handler}) }
${code}
`,
  }
}

const taking = (parameters, step = 'Given 3 apples', options = {}) =>
  suite(step, `func have(${parameters}) error { return nil }`, options)

const CARTS = `type cart struct{}
type till struct{}
func (c *cart) have(n int) error { return nil }
func (t *till) have(n, m int) error { return nil }`

describe('the arguments of godog', () => {
  testFaults({
    'one too many': [taking('n, m int'), 'error argument-mismatch', /wants 2 arguments and the step gives 1/],
    'a table that the step lacks': [taking('n int, t *godog.Table'), 'error argument-mismatch'],
    'a context first': [taking('ctx context.Context, n int')],
    'a spare group': [taking('')],
    'nested groups': [taking('a, b int', undefined, { regex: '^((\\d)) apples$' })],
    'a table that is taken': [taking('n int, t *godog.Table', TABLE)],
    'a table that is dropped': [taking('n int', TABLE), 'warning argument-mismatch', /drops the table/],
    'the method of the receiver': [suite('Given 3 apples', CARTS, { handler: '(&cart{}).have' })],
    'the method of another': [suite('Given 3 apples', CARTS, { handler: '(&till{}).have' }), 'error argument-mismatch'],
    'a receiver of an unknown type': [
      suite('Given 3 apples', 'type till struct{}\nfunc (t *till) have(n, m int) {}', { handler: 'unknown().have' }),
    ],
    'a wrapper is judged by what it returns': [
      suite('Given 3 apples', 'func wrap(f any) func(int) { return func(n int) {} }\nfunc have(a, b, c int) {}', {
        handler: 'wrap(have)',
      }),
    ],
  })
})

describe('the conversions of godog', () => {
  testFaults({
    'a word for an int': [taking('n int', 'Given many apples'), 'error argument-type', /"many" to int/],
    'a number that is too great': [taking('n int8', 'Given 128 apples'), 'error argument-type'],
    'the least number': [taking('n int8', 'Given -128 apples')],
    'a float': [taking('n float64', 'Given 1e3 apples')],
    'a group that matches nothing': [
      taking('n int', 'Given apples', { regex: '^(\\d+ )?apples$' }),
      'error argument-type',
    ],
    'a bool': [taking('b bool', 'Given true apples'), 'error argument-type', /does not support the type bool/],
    'a variadic parameter': [taking('all ...string'), 'error argument-type'],
    'a uint': [taking('n uint')],
    'a uint before 0.15.1': [taking('n uint', undefined, { version: '0.15.0' }), 'error argument-type'],
    'a type of the project': [taking('n Count', 'Given many apples')],
    'a doc string for a string': [taking('n int, text string', DOC_STRING)],
    'a table for a string': [taking('n int, text string', TABLE), 'error argument-type'],
    'a group for a table': [taking('t *godog.Table', TABLE), 'error argument-type'],
    'a doc string for a table': [taking('n int, t *godog.Table', DOC_STRING), 'warning argument-type', /nil/],
  })
})

describe('the stubs and results of godog', () => {
  const having = (rest, options) => suite('Given 3 apples', `func have() ${rest}`, options)

  testFaults({
    pending: [having('error { return godog.ErrPending }'), 'warning pending-step'],
    'pending and strict': [having('error { return godog.ErrPending }', { strict: true }), 'error pending-step'],
    'pending under a condition': [having('error { if slow { return godog.ErrPending }; return nil }')],
    'not implemented': [having('error { return errors.New("not implemented") }'), 'error pending-step'],
    'another error': [having('error { return errors.New("no apples") }')],
    'a bool': [having('bool { return true }'), 'error load-failure', /returns bool/],
    'a value and an error': [having('(int, error) { return 1, nil }'), 'error load-failure'],
    'a context and an error': [having('(c context.Context, err error) { return }')],
    'no result': [having('{}')],
    'no result before 0.12': [having('{}', { version: '0.11.0' }), 'error load-failure'],
    'strings before 0.15': [having('[]string { return nil }', { version: '0.14.1' })],
  })
})
