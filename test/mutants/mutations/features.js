// Changes to what the features say.
import { changingFeature, changingScenario, changingStep, removeOne } from './shared.js'

const isOutline = ({ examples }) => examples !== undefined

function rewording(find, ...replacements) {
  return changingStep(
    (step, dice) => {
      step.text = step.text.replace(find, dice.pick(replacements))
    },
    ({ text }) => find.test(text),
  )
}

export default {
  'reword a step': rewording(/ [a-z]+\b/, ' other', '$&x', ''),
  'lengthen a step': rewording(/$/, ' today', '.'),
  'double a space in a step': rewording(/ /, '  '),
  'change the case of a step': rewording(/^(?:the|an?) /, 'The ', 'A '),
  'change a number': rewording(/\b\d+\b/, '7', '-4', '1.5', 'many', '007'),
  'change the quotes of a value': rewording(/"([^"]*)"/, "'$1'", '$1', '""'),
  'misspell a placeholder': rewording(/<(\w+)>/, '<$1s>'),

  'put a colon before a table or a doc string': changingStep(
    (step) => {
      step.text += ':'
    },
    ({ argument }) => argument,
  ),
  'change the keyword of a step': changingStep((step, dice) => {
    step.keyword = dice.pick(['Given', 'When', 'Then', 'And', '*'])
  }),
  'change what a step carries': changingStep((step, dice) => {
    step.argument = dice.pick(['table', 'docString'])
  }),
  'take away a table or a doc string': changingStep(
    (step) => {
      step.argument = undefined
    },
    ({ argument }) => argument,
  ),

  'add a new step': changingScenario(({ steps }) => steps.push({ keyword: 'And', text: 'the bell rings' })),
  'repeat a step': changingScenario(({ steps }) => steps.push({ ...steps.at(-1) })),
  'remove a step': changingScenario(({ steps }, dice) => removeOne(steps, dice)),
  'swap two steps': changingScenario(({ steps }) => steps.push(...steps.splice(-2).reverse())),
  'retitle a scenario': changingScenario((scenario, dice) => {
    scenario.title = dice.pick([`${scenario.title} again`, scenario.title.toLowerCase()])
  }),
  'tag a scenario': changingScenario(({ tags }, dice) => tags.push(dice.pick(['fast', 'only', 'issue-12']))),
  'untag a scenario': changingScenario(({ tags }) => tags.pop()),

  'add an unused column': changingScenario(({ examples }) => {
    examples.columns.push('remark')
    for (const row of examples.rows) row.push('none')
  }, isOutline),
  'change a cell': changingScenario(({ examples }, dice) => {
    if (examples.rows.length > 0) dice.pick(examples.rows)[0] = dice.pick(['', 'a few', '8'])
  }, isOutline),
  'remove the rows of an outline': changingScenario(({ examples }) => examples.rows.splice(0), isOutline),

  'copy a scenario': changingFeature(({ scenarios }, dice) => {
    const scenario = structuredClone(scenarios[0])
    scenarios.push({ ...scenario, title: dice.pick([scenario.title, 'One more sale']) })
  }),
  'remove a scenario': changingFeature(
    ({ scenarios }, dice) => removeOne(scenarios, dice),
    ({ scenarios }) => scenarios.length > 2,
  ),
  'put the scenarios under a rule': changingFeature((feature) => {
    feature.rule = 'Nothing is free'
  }),
  'add a feature': changingFeature((feature, _, { features }) => {
    features.push({ ...structuredClone(feature), title: 'Returns', name: `returns${features.length}` })
  }),
}
