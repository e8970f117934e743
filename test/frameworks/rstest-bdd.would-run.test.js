import { describe } from 'node:test'
import { feature, filesOf } from '../support/fixtures.js'
import { testFaults } from '../support/script-faults.js'

const TABLE = 'Given 3 apples\n      | kind |'

function taking(parameters, step = 'Given 3 apples', body = '') {
  return {
    ...filesOf('rstest-bdd/starter'),
    'tests/features/cart.feature': feature([step]),
    'tests/cart.rs': `use rstest_bdd_macros::{given, scenarios};
scenarios!("tests/features");
#[given("{count} apples")]
fn have(${parameters}) { ${body} }
`,
  }
}

describe('what would fail in rstest-bdd', () => {
  testFaults({
    'a fixture and a value': [taking('cart: &Cart, count: u32')],
    'a name with an underscore': [taking('_count: u32')],
    'a name in #[from]': [taking('#[from(count)] n: u32')],
    'a struct of all values': [taking('#[step_args] all: Apples')],
    'a placeholder without a parameter': [taking('n: u32'), 'error load-failure', /\{count\}/],
    'a word for a number': [taking('cart: &Cart, count: u32', 'Given many apples'), 'error argument-type'],
    'a table that is taken': [taking('count: u32, #[datatable] rows: Rows', TABLE)],
    'a table that is not': [taking('count: u32', TABLE), 'warning argument-mismatch'],
    'a doc string that the step lacks': [taking('count: u32, docstring: String'), 'error argument-mismatch'],
    'todo!': [taking('count: u32', undefined, 'todo!()'), 'error pending-step'],
  })
})
