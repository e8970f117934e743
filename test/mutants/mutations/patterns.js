// Changes to the patterns of definitions, and to which definitions there are.
import { fieldsOf } from '../generator/suite.js'
import { changingDefinition, removeOne } from './shared.js'

const hasField = (definition) => fieldsOf(definition).length > 0
const isRegex = ({ syntax }) => syntax === 'regex'

/** `describe` gives the properties that one field of a definition gets. */
function changingField(describe, fits = () => true) {
  return changingDefinition(
    (definition, dice) => Object.assign(dice.pick(fieldsOf(definition)), describe(dice)),
    (definition) => hasField(definition) && fits(definition),
  )
}

/** `describe` gives the part that takes the place of one plain word. */
function changingWord(describe, fits) {
  return changingDefinition(({ parts }, dice) => {
    const part = dice.pick(parts.filter(({ word }) => word))
    if (part) parts[parts.indexOf(part)] = describe(part.word, dice)
  }, fits)
}

function addingDefinition(describe) {
  return changingDefinition((definition, dice, { definitions }) => {
    const added = { ...structuredClone(definition), id: 100 + definitions.length, ...describe(definition, dice) }
    definitions.splice(dice.between(0, definitions.length), 0, added)
  })
}

export default {
  'reword a pattern': changingWord((word, dice) => ({ word: dice.pick([`${word}x`, 'other']) })),
  'change the case of a pattern': changingWord((word) => ({ word: word.toUpperCase() })),
  'capture a word': changingWord(() => ({ name: 'detail', type: 'word' })),
  'allow a second word': changingWord((word) => ({ word, alternative: 'that' })),
  'leave a bracket open': changingWord((word, dice) => ({ word: dice.pick(['(', '[', '{']) + word })),
  'put a word in brackets': changingWord((word) => ({ word: `(${word})` })),
  'use rare regex syntax': changingWord(
    (word, dice) => ({
      word: dice.pick([
        `(?=\\w)${word}`,
        `(?<w>${word})`,
        `(?P<w>${word})`,
        `(?i:${word})`,
        `(?<!x+)${word}`,
        `${word}++`,
      ]),
    }),
    isRegex,
  ),
  'shorten a pattern': changingDefinition(({ parts }) => parts.pop()),

  'change the type of a field': changingField((dice) => ({ type: dice.pick(['int', 'float', 'word', 'string']) })),
  'use an unknown type': changingField(() => ({ type: 'money' })),
  'rename a field': changingField(() => ({ name: 'quantity' })),
  'take the name off a field': changingField(() => ({ name: undefined })),
  'change the group of a field': changingField(
    (dice) => ({ group: dice.pick(['nested', 'optional', 'uncaptured']) }),
    isRegex,
  ),

  'add or drop the anchors': changingDefinition((definition) => {
    definition.isAnchored = !definition.isAnchored
  }, isRegex),
  'give a regex a flag': changingDefinition((definition, dice) => {
    definition.flags = dice.pick(['g', 'i', 'm'])
  }, isRegex),
  'change the keyword of a definition': changingDefinition((definition, dice) => {
    definition.keyword = dice.pick(['Given', 'When', 'Then'])
  }),

  'remove a definition': ({ definitions }, dice) => removeOne(definitions, dice),
  'define a step twice': addingDefinition((_, dice) => ({ file: dice.pick(['shop', 'till']) })),
  'add a wider definition': addingDefinition(({ parts, parameters }) => ({
    parts: [{ name: 'opening', type: 'word' }, ...structuredClone(parts.slice(1))],
    parameters: [{ name: 'opening', form: 'plain' }, ...structuredClone(parameters)],
  })),
  'add an unused definition with a fault': addingDefinition((_, dice) => ({
    parts: [{ word: 'unheard' }, { name: 'size', type: dice.pick(['int', 'money']) }],
    parameters: [],
    body: dice.pick(['work', 'pending']),
  })),
}
