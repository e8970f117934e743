import { describe } from 'node:test'
import { feature, filesOf } from '../support/fixtures.js'
import { testCure, testFaults } from '../support/script-faults.js'

const ACTOR = 'tests/Support/AcceptanceTester.php'
const TABLE = 'Given 3 apples\n      | kind |'
const DOC_STRING = 'Given 3 apples\n      """\n      red\n      """'

function actor(step, method, imports = 'use Codeception\\Attribute\\Given;') {
  return {
    ...filesOf('codeception/starter'),
    'tests/Acceptance/cart.feature': feature([step]),
    [ACTOR]: `<?php\nnamespace Tests\\Support;\n${imports}\nclass AcceptanceTester extends \\Codeception\\Actor {\n${method}\n}\n`,
  }
}

const taking = (parameters, step = 'Given 3 apples', pattern = ':n apples', body = '') =>
  actor(step, `#[Given('${pattern}')]\npublic function have(${parameters}) { ${body} }`)

describe('what would fail in Codeception', () => {
  testFaults({
    'names do not matter': [taking('int $count, $kind = null')],
    'one too many': [taking('$n, $kind'), 'error argument-mismatch', /\$kind/],
    'a word for an int': [taking('int $n', 'Given "many" apples'), 'error argument-type'],
    'a table that is taken': [taking('$n, TableNode $table', TABLE)],
    'a table that is dropped': [taking('$n', TABLE), 'warning argument-mismatch'],
    'a table for an array': [taking('$n, array $rows', TABLE), 'error argument-type'],
    'a doc string takes its placeholder': [taking('$n, PyStringNode $text', DOC_STRING, ':n apples :text')],
    'named groups': [taking('$a, $b', undefined, '/^(?P<n>\\d+) apples$/')],
    'the snippet': [
      taking('', undefined, undefined, 'throw new \\PHPUnit\\Framework\\IncompleteTestError("later");'),
      'warning pending-step',
    ],
  })

  const unimported = actor('Given apples', "#[Given('apples')]\npublic function have() {}", '')
  testCure('fix names an attribute in full', unimported, ACTOR, "#[\\Codeception\\Attribute\\Given('apples')]")

  testFaults({
    'a context that does not exist': [
      {
        ...taking('$n'),
        'composer.json': { 'autoload-dev': { 'psr-4': { 'Tests\\': 'tests' } } },
        'tests/Acceptance.suite.yml':
          'actor: AcceptanceTester\ngherkin:\n  contexts:\n    default: [Tests\\Support\\AcceptanceTester, Tests\\Support\\Till]\n',
      },
      'error load-failure',
      /Till does not exist/,
    ],
  })
})
