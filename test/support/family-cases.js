/** Cases as `[title, steps, verdicts, ...glue]`. The dry runs give them to the real runners too. */
import { decorated } from './families.js'

const raw = String.raw

export const BEHAVE = [
  [
    'a parse format fits the whole text',
    ['Given I have 3 apples', 'Given I have 3 apples today', 'Given I have many apples'],
    '.UU',
    decorated('given("I have {n:d} apples")'),
  ],
  ['a field needs a character', ['Given I say "hi"', 'Given I say ""'], '.U', decorated(`given('I say "{text}"')`)],
  [
    'keywords matter, except for @step',
    ['Given a cart', 'And a cart', 'When a cart', 'Then I wait'],
    '..U.',
    decorated('given("a cart")', 'step("I wait")'),
  ],
  [
    'the first of two matches wins',
    ['Given a red cart'],
    '.',
    decorated('given("a red cart")', 'given("a {colour} cart")'),
  ],
  [
    'the matcher can be switched',
    ['Given 12 pears', 'Given 12 pears more', 'Given some pears'],
    '.UU',
    'use_step_matcher("re")',
    decorated(raw`given(r"(?P<n>\d+) pears")`),
  ],
  [
    'a bar escapes the anchors of re',
    ['Given left and more', 'Given more right'],
    '.U',
    'use_step_matcher("re")',
    decorated('given("left|right")'),
  ],
  [
    'a registered type brings its pattern',
    ['Given a red cart', 'Given a pink cart'],
    '.U',
    'import parse',
    '@parse.with_pattern(r"red|blue")\ndef colour(text): return text',
    'register_type(Colour=colour)',
    decorated('given("a {c:Colour} cart")'),
  ],
  [
    'cfparse repeats a type',
    ['Given sizes 1, 2, 3', 'Given sizes a, b'],
    '.U',
    'import parse',
    raw`@parse.with_pattern(r"\d+")`,
    'def number(text): return text',
    'use_step_matcher("cfparse")',
    'register_type(Number=number)',
    decorated('given("sizes {all:Number+}")'),
  ],
  [
    'constants and formats are folded',
    ['Given a big cart', 'Given a small cart'],
    '.U',
    'SIZE = "big"',
    decorated('given("a %s " % SIZE + "cart")'),
  ],
]

export const RUBY = [
  [
    'a regex is searched for',
    ['Given today I have 3 apples', 'Given I have pears'],
    '.U',
    raw`Given(/I have (\d+) apples/) { |n| }`,
  ],
  ['keywords do not matter', ['Then a cart'], '.', 'Given(/^a cart$/) do\nend'],
  [raw`\A and \z anchor`, ['Given a cart', 'Given a cart too'], '.U', raw`Given(/\Aa cart\z/) { }`],
  ['x ignores space and comments', ['Given a cart', 'Given acart'], '.U', `Given(/^a\\s # one\n cart$/x) { }`],
  ['POSIX classes know Unicode', ['Given café', 'Given 123'], '.U', 'Given(/^[[:alpha:]]+$/) { }'],
  [
    'interpolation is folded',
    ['Given 4 pears', 'Given x pears'],
    '.U',
    raw`NUMBER = /\d+/`,
    'Given(%r!^(#{NUMBER}) pears$!) { |n| }',
  ],
  [
    'named groups and inline flags',
    ['Given a CART of 2', 'Given A cart of 2'],
    '.U',
    raw`Given(/^a (?i:cart) of (?<n>\d)$/) { |n| }`,
  ],
  ['two matches are ambiguous', ['Given a cart'], 'A', 'Given(/^a cart$/) { }', 'Given(/cart/) { }'],
]
