import { cucumber, defines } from '../support/fixtures.js'
import { testRule } from '../support/rule-tester.js'

const type = (name, regexp) => `defineParameterType({ name: '${name}', regexp: ${regexp} })`

testRule('invalid-pattern', {
  valid: {
    'optional text and alternatives': { files: cucumber(['Given three mice'], ...defines('three (blind )mice/rats')) },
    'a parameter type that the glue defines': {
      files: cucumber(['Given a red cup'], type('colour', '/red/'), ...defines('a {colour} cup')),
    },
    'a parameter type that the config defines': {
      files: cucumber(['Given a red cup'], ...defines('a {colour} cup')),
      options: { config: { parameterTypes: { colour: 'red' } } },
    },
    'a group that fits two types, in a regex that no step matches': {
      files: cucumber(
        ['Given a cart'],
        type('colour', '/red/'),
        type('wine', '/red/'),
        ...defines('a cart', /^a (red) cup$/),
      ),
      also: ['unused-definition features/steps.js:5'],
    },
  },
  invalid: {
    'a Cucumber Expression that does not parse': {
      files: cucumber(['Given a cart'], ...defines('a cart', 'three () mice')),
      findings: [
        `features/steps.js:3:1 The runner would refuse "three () mice". An optional must contain some text. If you did not mean to use an optional you can use '\\(' to escape the '('.`,
      ],
    },
    'an unknown parameter type, but not the step that needs it': {
      files: cucumber(['Given a red cup'], ...defines('a {colour} cup')),
      findings: [
        'features/steps.js:2:1 The runner would refuse "a {colour} cup". The parameter type {colour} is not defined. If it is defined where spec-sync cannot see, add it to parameterTypes in the config.',
      ],
    },
    'a regex that does not compile': {
      files: cucumber(['Given a cart'], ...defines('a cart'), "Given(new RegExp('a (cup'), () => {})"),
      findings: [
        'features/steps.js:3:1 The runner would refuse /a (cup/. Invalid regular expression: /a (cup/: Unterminated group.',
      ],
    },
    'a parameter type that the runner refuses': {
      files: cucumber(['Given a cart'], type('colour', '/red/i'), ...defines('a cart')),
      findings: [
        "features/steps.js:2:1 The runner would refuse the parameter type {colour}: ParameterType Regexps can't use flag 'i'.",
      ],
    },
    'a group that fits two types, neither of which is preferred': {
      files: cucumber(['Given a red cup'], type('colour', '/red/'), type('wine', '/red/'), ...defines(/^a (red) cup$/)),
      findings: [
        'features/steps.js:4:1 The runner would refuse /^a (red) cup$/. Its group (red) fits the parameter types {colour} and {wine}. Prefer one of them for regexes, or write a Cucumber Expression.',
      ],
    },
  },
})
