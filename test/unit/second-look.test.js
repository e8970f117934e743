import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { seededRandom } from '../../scripts/random.js'
import { project } from '../support/project.js'
import { importSource } from '../support/source.js'

const { takeSecondLook } = await importSource('discovery/second-look/index.ts')
const { Watchdog } = await importSource('patterns/watchdog.ts')
const { openWorkspace } = await importSource('service/index.ts')

const STEP = 'I add 2 cups to "my cart"'

function placesFor(files, text = STEP) {
  const found = takeSecondLook(openWorkspace(project(files)), [text], new Watchdog())
  return found.get(text).map(({ range }) => `${range.file}:${range.line}`)
}

describe('a pattern that comes with a function is found', () => {
  const written = {
    'an expression': ['a.js', "teach('I add {int} cup(s) to {string}', (count) => {})"],
    'a regex literal': ['a.ts', 'this.Given(/^I add (\\d+) cups? to "([^"]*)"$/, async function () {})'],
    'options before the function': [
      'a.js',
      'teach(`I add/put {int} cups to {string}`, { timeout: 5 }, async () => {})',
    ],
    'a key of a table': ['a.js', "export default { 'I add $count cups to $name': () => {} }"],
    'a function by its name': ['a.js', "teach('I add {int} cups to {string}', add); function add() {}"],
    'a keyword in the pattern': ['a.js', "teach('When I add <count> cups to <name>', function () {})"],
    'a decorator': ['a.py', '@bdd.action(r\'I add (?P<count>\\d+) cups to "(?P<name>.*)"\')'],
    'a wrapped pattern': ['a.py', '@when(parse(\'I add {count:d} cups to "{name}"\'))'],
    'an annotation': ['A.java', '@Action("^I add (\\\\d+) cups to \\"(.*)\\"$")'],
    'a trailing lambda': ['A.scala', 'When("""I add {int} cups to {string}""") { (count: Int) => () }'],
    'a pattern operator': ['a.groovy', 'When(~/^I add (\\d+) cups to "(.*)"$/) { count -> }'],
    'a verbatim string': ['A.cs', '[Action(@"I add (\\d+) cups to ""(.*)""")]'],
    'a raw string': ['a.rs', '#[action(regex = r#"^I add (\\d+) cups to "(.*)"$"#)]'],
    'a method value': ['a.go', 'registry.Add(`^I add (\\d+) cups to "([^"]*)"$`, s.add)'],
    'a block': ['a.rb', "action 'I add :count cups to :name' do |count, name|"],
    'a regex without brackets': ['a.rb', 'Action /^I add (\\d+) cups to "(.*)"$/ do |count|'],
    'a sigil': ['a_test.exs', 'defwhen ~r/^I add (?<count>\\d+) cups to "(.*)"$/, fn state ->'],
    'an attribute': ['A.php', "#[Action('I add :count cups to :name')]"],
    'a macro': ['a.cpp', 'WHEN("^I add (\\\\d+) cups to \\"(.*)\\"$") {'],
  }
  for (const [title, [file, code]] of Object.entries(written))
    test(`${title}, in ${file}`, () => assert.deepEqual(placesFor({ [file]: `first\n\n${code}\n` }), [`${file}:3`]))

  test('in a script without an extension', () => {
    const script = "#!/usr/bin/env python3\n@when('I add {count} cups to {name}')\ndef add(): pass\n"
    assert.deepEqual(placesFor({ 'bin/run': script, 'bin/notes': script.slice(2) }), ['bin/run:2'])
  })
})

describe('what only looks alike is passed over', () => {
  const pattern = "'I add {int} cups to {string}'"
  const written = {
    'a line comment': ['a.js', `// teach(${pattern}, () => {})`],
    'a block comment': ['a.js', `/*\nteach(${pattern}, () => {})\n*/`],
    'a comment with a hash': ['a.py', `# @when(${pattern})`],
    'code in a string': ['a.js', `const example = \`teach(${pattern}, () => {})\``],
    'a doc string': ['a.py', `"""\n@when(${pattern})\n"""`],
    "a test's title": ['a.js', `it('${STEP}', () => {})`],
    "a report's entry": ['a.js', `await test.step('${STEP}', async () => {})`],
    "a report's annotation": ['A.java', 'import io.qameta.allure.Step;\n@Step("I add {count} cups to {name}")'],
    'a call without a function': ['a.js', `console.log(${pattern}, count)`],
    'a step that is called': ['a.rb', `step '${STEP}'`],
    'a comparison': ['a.go', `if text == \`${STEP}\` {`],
    'a pattern with too few words': ['a.js', "teach('I {anything}', () => {})"],
    'a pattern for another step': ['a.js', "teach('I add {int} cups', () => {})"],
    'a file that is no source': ['notes.md', `teach(${pattern}, () => {})`],
    'an installed package': ['node_modules/steps/a.js', `teach(${pattern}, () => {})`],
  }
  for (const [title, [file, code]] of Object.entries(written))
    test(title, () => assert.deepEqual(placesFor({ [file]: `${code}\n` }), []))
})

test('a pattern that backtracks without end is stopped, and is no evidence', () => {
  const files = { 'a.js': 'teach(/^I add (\\w+\\s?)+ cups$/, () => {})' }
  assert.deepEqual(placesFor(files, `I add ${'a'.repeat(60)}! cups`), [])
})

test('any mix of quotes, brackets and comments gives places that lie in the file', () => {
  const random = seededRandom(7)
  const pieces = [
    '"',
    "'",
    '`',
    '/',
    '\\',
    '(',
    ')',
    '[',
    '{',
    '}',
    '#',
    '@',
    '*',
    '\n',
    ' ',
    'r',
    ', () => {})',
    'f(',
    STEP,
  ]
  const piece = () => pieces[Math.floor(random() * pieces.length)]
  const noise = () => Array.from({ length: 200 }, piece).join('')
  const files = Object.fromEntries(
    Array.from({ length: 60 }, (_, index) => [
      `${index}.${['js', 'rb', 'py', 'cs'][index % 4]}`,
      `f('${STEP}', () => {})\n${noise()}`,
    ]),
  )

  const places = placesFor(files).map((place) => place.split(':'))
  assert.ok(places.length >= 45)
  for (const [file, line] of places) assert.ok(files[file].split('\n')[line - 1].includes('I add 2 cups'))
})
