import { describe } from 'node:test'
import { behat } from '../support/families.js'
import { edited } from '../support/family-tests.js'
import { testCure, testFaults } from '../support/script-faults.js'

const CONTEXT = 'features/bootstrap/FeatureContext.php'
const TABLE = 'Given 3 apples\n      | kind |'
const DOC_STRING = 'Given 3 apples\n      """\n      red\n      """'

function taking(parameters, step = 'Given 3 apples', pattern = ':n apples', ...more) {
  return behat([step], `/** @Given ${pattern} */`, `public function have(${parameters}) {}`, ...more)
}

const doing = (body, ...more) =>
  behat(['Given apples'], "#[Given('apples')]", `public function have() { ${body} }`, ...more)
const requiring = (version, files) => ({ ...files, 'composer.json': { 'require-dev': { 'behat/behat': version } } })
const configured = (profile, files) => ({ ...files, 'behat.yml': JSON.stringify({ default: profile }) })
const listing = (contexts, files) => configured({ suites: { shop: { contexts } } }, files)

describe('the arguments of Behat', () => {
  testFaults({
    'one too many': [taking('$n, $kind'), 'error argument-mismatch', /\$kind/],
    'a default': [taking('$n, $kind = null')],
    'another name': [taking('$count')],
    'a spare capture': [taking('')],
    'a last group that matches nothing': [
      taking('$n, $kind', undefined, '/^(\\d+) apples( red)?$/'),
      'error argument-mismatch',
    ],
    'an earlier group that matches nothing': [taking('$about, $n', undefined, '/^(about )?(\\d+) apples$/')],
    'a last group that matches empty text': [taking('$n, $more', undefined, '/^(\\d+) apples(.*)?$/')],
    'a default that moves up': [taking('$a, $b = 1', undefined, '3 apples'), 'warning argument-mismatch'],
    'a table by its class': [taking('TableNode $table, int $count', TABLE)],
    'a table by its position': [taking('$n, $table', TABLE)],
    'a table that the step lacks': [taking('$n, TableNode $table'), 'error argument-mismatch'],
    'an untaken table': [requiring('^3.14', taking('$n', TABLE)), 'warning argument-mismatch'],
    'an untaken table from 3.24': [requiring('^3.24', taking('$n', TABLE)), 'error argument-mismatch'],
    'an untaken table in the locked version': [
      {
        ...requiring('^3.14', taking('$n', TABLE)),
        'composer.lock': '{"packages":[{"name":"behat/behat","version":"v3.25.0"}]}',
      },
      'error argument-mismatch',
    ],
    'a service': [taking('$n, Till $till'), 'error argument-mismatch'],
    'a service under autowire': [configured({ suites: { shop: { autowire: true } } }, taking('$n, Till $till'))],
    'a method that is overridden': [
      {
        ...behat(['Given apples']),
        [CONTEXT]: '<?php\nclass FeatureContext extends Base { public function have($kind = 1) {} }\n',
        'features/bootstrap/Base.php':
          '<?php\nclass Base implements Behat\\Behat\\Context\\Context {\n/** @Given apples */\npublic function have($kind) {}\n}\n',
      },
    ],
  })
})

describe('the types of Behat', () => {
  const many = (...more) => taking('int $n', 'Given many apples', undefined, ...more)

  testFaults({
    'a word for an int': [many(), 'error argument-type', /"many".*int \$n/],
    'a quoted number': [taking('?int $n', 'Given "3" apples')],
    'a union': [taking('int|string $n', 'Given many apples')],
    'a transformation by name': [many('/** @Transform :n */', 'public function cast($n) {}')],
    'a transformation by text': [many("#[Transform('/^many$/')]", 'public function cast() {}')],
    'a transformation of other text': [
      many('/** @Transform /^few$/ */', 'public function cast() {}'),
      'error argument-type',
    ],
    'an unknown extension': [configured({ extensions: { 'Acme\\Words': null } }, many())],
    'a table for an array': [taking('$n, array $rows', TABLE), 'error argument-type'],
    'a table that is transformed': [
      taking('$n, array $rows', TABLE, undefined, '/** @Transform table:kind */', 'public function cast() {}'),
    ],
    'a doc string for a string': [taking('$n, string $text', DOC_STRING)],
    'a doc string for a table': [taking('$n, TableNode $table', DOC_STRING), 'error argument-type'],
  })
})

describe('the stubs of Behat', () => {
  const pending = doing('throw new \\Behat\\Behat\\Tester\\Exception\\PendingException();')

  testFaults({
    pending: [pending, 'warning pending-step'],
    'strict by its config': [configured({ testers: { strict: true } }, pending), 'error pending-step'],
    'strict by its flag': [{ ...pending, Makefile: 'test:\n\tvendor/bin/behat --strict\n' }, 'error pending-step'],
    'under a condition': [doing('if ($this->slow) throw new PendingException();')],
    'not implemented': [doing('throw new \\RuntimeException("Not implemented yet");'), 'error pending-step'],
  })
})

describe('what Behat does not load', () => {
  const plain = doing('')
  const hook = (modifiers) => doing('', '/** @BeforeSuite */', `${modifiers} function prepare() {}`)
  const unimported = edited(plain, CONTEXT, 'use Behat\\Step\\Given;\n', '')
  const mapped = {
    ...plain,
    'composer.json': { autoload: { 'psr-4': { 'Shop\\': 'src' } } },
    'src/Cart.php': '<?php\n',
  }

  testFaults({
    'an attribute without its use': [unimported, 'error undefined-step', /lacks "use Behat\\Step\\Given;"/],
    'a group of imports': [edited(plain, CONTEXT, 'Step\\Given;', 'Step\\{Given, When};')],
    'an imported namespace': [edited(edited(plain, CONTEXT, 'Step\\Given;', 'Step;'), CONTEXT, '#[', '#[Step\\')],
    'a misspelt context': [
      listing(['FeatureContext', 'FeatureContxt'], plain),
      'error load-failure',
      /Did you mean FeatureContext/,
    ],
    'a context that its PSR-4 folder lacks': [listing(['FeatureContext', 'Shop\\Till'], mapped), 'error load-failure'],
    'a context of a library': [listing(['FeatureContext', 'Acme\\Till'], mapped)],
    'a static hook': [hook('public static')],
    'a delimiter inside a regex': [taking('', 'Given a/b', '/^a/b$/'), 'error invalid-pattern'],
  })

  testCure('fix imports an attribute', unimported, CONTEXT, 'Context;\nuse Behat\\Step\\Given;\n')
  testCure('fix makes a method public', edited(plain, CONTEXT, 'public', 'protected'), CONTEXT, 'public function have')
  testCure('fix makes a hook static', hook('public'), CONTEXT, 'public static function prepare')
  testCure('fix adds the interface', edited(plain, CONTEXT, ' implements Context', ''), CONTEXT, 'implements \\Behat')
})
