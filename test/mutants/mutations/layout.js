// Slips and harmless changes in how a feature is typed. The suite still means the same steps.
import { changingScenario, FEATURES, replacing } from './shared.js'

const typing = (find, ...replacements) => replacing(FEATURES, find, ...replacements)

const mistypePickingTag = typing(/@smoke/, '$&e', '@smoek', '@WIP')

/** Nothing leaves the scenario out any more, so its steps count. */
const mistypeExcludingTag = changingScenario(
  ({ tags }, dice) => tags.splice(tags.indexOf('wip'), 1, dice.pick(['wipe', 'wpi', 'WIP'])),
  ({ tags }) => tags.includes('wip'),
)

export default {
  'mistype a heading': typing(/Scenario: /, 'Senario: ', 'Scenario ', 'Scenario : ', 'scenario: '),
  'mistype the heading of an outline': typing(/Scenario Outline:/, 'Scenario outline:', 'Scenario:', 'Outline:'),
  'mistype Background': typing(/Background:/, 'Background', 'Backgroud:'),
  'mistype Examples': typing(/Examples:/, 'Examples', 'Example:', 'Exmaples:'),
  'mistype Feature': typing(/Feature:/, 'Feature', 'Featrue:'),
  'mistype a first step': typing(/Given /, 'Gievn ', 'Given: ', 'given ', 'Give '),
  'mistype a later step': typing(/Then /, 'Thne ', 'then ', 'Then: '),
  'mistype a tag': (suite, dice) => (suite.intent?.isNegated ? mistypeExcludingTag : mistypePickingTag)(suite, dice),
  'drop the last pipe of a row': typing(/ \|$/, ''),
  'drop the last pipe of two rows': typing(/ \|\n( +\|.*) \|$/, '\n$1'),
  'drop a cell': typing(/\| price \|/, '|'),
  'drop the Examples': typing(/^ +Examples:\n(?: +\|.*\n)+/, ''),
  'leave a doc string open': typing(/(coming\.\n) +"""\n/, '$1'),
  'fence a doc string another way': typing(/"""(\n.*coming\.\n +)"""/, '```$1```', "'''$1'''", '"""text$1"""'),

  'use a synonym': typing(/Scenario:/, 'Example:'),
  'use the synonym of an outline': typing(/Scenario Outline:/, 'Scenario Template:'),
  'add a comment': typing(/^( +)(?:When|Then|Scenario)/, '$1# Given some thought\n$&'),
  'add a comment after a step': typing(/^ +When .*/, '$& # for now'),
  'describe a scenario': typing(/^( +)Scenario.*/, '$&\n$1  This is the usual case.', '$&\n$1  when in doubt, ask.'),
  'add a blank line': typing(/^ +(?:When|Then|And) /, '\n$&'),
  'add spaces after a step': typing(/^ +(?:Given|When|Then) .*/, '$&  '),
  'indent a step differently': typing(/^ +(When|Then) /, '$1 ', '\t$1 ', '         $1 '),
  'name the language': typing(/^(?:@shop\n)?Feature/, '# language: en\n$&'),
}
