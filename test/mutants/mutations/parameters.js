// Changes to the parameters of the functions that steps call.
import { changingDefinition, removeOne } from './shared.js'

const hasParameter = ({ parameters }) => parameters.length > 0
const isPlain = ({ parameters }) => parameters.every(({ form }) => form === 'plain')

function adding(form, ...namesToAdd) {
  return changingDefinition(({ parameters }, dice) => {
    const names = dice.pick(namesToAdd).filter((name) => !parameters.some((parameter) => parameter.name === name))
    parameters.push(...names.map((name) => ({ name, form })))
  }, isPlain)
}

function changingLast(properties) {
  return changingDefinition(({ parameters }) => Object.assign(parameters.at(-1), properties), hasParameter)
}

function gatheringAll(form) {
  return changingDefinition((definition) => {
    definition.parameters = [{ name: 'values', form }]
  })
}

export default {
  'add a parameter': adding('plain', ['extra'], ['done'], ['request'], ['datatable']),
  'add two parameters': adding('plain', ['extra', 'more']),
  'add a parameter with a default': adding('default', ['extra']),
  'add a rest parameter': adding('rest', ['others']),
  'remove a parameter': changingDefinition(({ parameters }, dice) => removeOne(parameters, dice), hasParameter),
  'remove all parameters': changingDefinition(({ parameters }) => parameters.splice(0), hasParameter),
  'reverse the parameters': changingDefinition(({ parameters }) => parameters.reverse(), isPlain),
  'rename a parameter': changingLast({ name: 'value' }),
  'give a parameter a default': changingLast({ form: 'default' }),
  'make a rest parameter of the last': changingLast({ form: 'rest' }),
  'take all values as a list': gatheringAll('rest'),
  'take all values by name': gatheringAll('keywords'),
  'leave out the context': changingDefinition((definition) => {
    definition.takesContext = false
  }),
}
