import { describe } from 'node:test'
import { rust } from '../support/families.js'
import { testCure, testFaults } from '../support/script-faults.js'

const TABLE = 'Given 3 apples\n      | kind |'
const REGEX = 'regex = r"^(\\S+) apples$"'

function taking(parameters, step = 'Given 3 apples', pattern = REGEX) {
  return rust([step], `#[given(${pattern})]`, `fn have(_: &mut Shop, ${parameters}) {}`)
}

const having = (...code) => rust(['Given apples'], '#[given("apples")]', ...code)

describe('the arguments of cucumber-rs', () => {
  testFaults({
    'one too many': [taking('n: u32, m: u32'), 'error argument-mismatch', /wants 2 arguments/],
    'a table is no argument': [taking('n: u32, t: String', TABLE), 'error argument-mismatch'],
    'a spare group': [taking('')],
    'the step, by its name': [taking('step: &Step, n: u32', TABLE)],
    'the step, by its mark': [taking('#[step] s: &Step, n: u32', TABLE)],
    'a table that is never seen': [taking('n: u32', TABLE), 'warning argument-mismatch'],
    'a slice': [taking('all: &[String]')],
    'a word in a slice of numbers': [taking('all: &[u8]', 'Given many apples'), 'error argument-type'],
    'a negative u32': [taking('n: u32', 'Given -3 apples', 'expr = "{int} apples"'), 'error argument-type', /"-3"/],
    'a negative i32': [taking('n: i32', 'Given -3 apples', 'expr = "{int} apples"')],
    'a quoted number': [taking('n: u8', 'Given "3" apples', 'expr = "{string} apples"')],
    'a bool': [taking('b: bool', 'Given True apples'), 'error argument-type'],
    'a type of the project': [taking('n: Count', 'Given many apples')],
  })
})

describe('the functions of cucumber-rs', () => {
  testFaults({
    'todo!': [having('fn have(_: &mut Shop) { todo!() }'), 'error pending-step'],
    'unimplemented!': [having('async fn have(_: &mut Shop) { unimplemented!("later"); }'), 'error pending-step'],
    'todo! under a condition': [having('fn have(w: &mut Shop) { if w.slow { todo!() } }')],
    'no World': [having('fn have() {}'), 'error load-failure', /World first/],
    'a World that is not mutable': [having('fn have(_: &Shop) {}'), 'error load-failure'],
    'a bool': [having('fn have(_: &mut Shop) -> bool { true }'), 'error load-failure'],
    'a Result': [having('fn have(_: &mut Shop) -> Result<(), String> { Ok(()) }')],
    'a value for a literal': [having('fn have(_: &mut Shop, n: u32) {}'), 'error load-failure'],
    'a borrowed string': [taking('n: &str'), 'error load-failure', /owned type/],
    'a macro that may rewrite it': [having('#[with_world]', 'fn have() {}')],
  })
})

describe('a file that no mod names', () => {
  const STEPS = '#[given("apples")]\nfn have(_: &mut Shop) {}\n'
  const base = rust(['Given apples'])
  const withModule = rust(['Given apples'], 'mod steps;')
  const inSource = { ...base, 'src/lib.rs': '// mod steps;\n', 'src/steps.rs': STEPS }

  testFaults({
    'in src': [inSource, 'error undefined-step', /no mod item/],
    'in src, and declared': [{ ...inSource, 'src/lib.rs': 'pub mod steps;\n' }],
  })
  testCure('fix declares it in src', inSource, 'src/lib.rs', '\nmod steps;')
  testCure(
    'fix declares it in its parent',
    { ...withModule, 'tests/steps/mod.rs': 'use super::*;\n', 'tests/steps/fruit.rs': STEPS },
    'tests/steps/mod.rs',
    'use super::*;\nmod fruit;',
  )
  testCure(
    'fix gives its path',
    { ...base, 'tests/steps/fruit.rs': STEPS },
    'tests/cart.rs',
    '#[path = "steps/fruit.rs"]\nmod fruit;',
  )
})
