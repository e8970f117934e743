// Makes a correct suite as plain data. A mutation changes that data, and a runner's file writes it out as a project.
import { FEATURE_TITLES, PHRASES, SCENARIO_TITLES, VALUES } from './vocabulary.js'

const KEYWORDS = ['Given', 'When', 'Then']
const SYNTAXES_WITH_WORD_FORMS = ['expression', 'regex']
const EXCLUDING_FILTERS = [undefined, undefined, { tag: 'wip', isNegated: true }]
const FILTERS = [...EXCLUDING_FILTERS, { tag: 'smoke', isNegated: false }]

export const fieldsOf = ({ parts }) => parts.filter((part) => part.type)

export function makeSuite(runner, dice) {
  const definitions = KEYWORDS.flatMap((keyword) =>
    dice.shuffle(PHRASES.filter((phrase) => phrase.keyword === keyword)).slice(0, dice.between(2, 3)),
  ).map((phrase, id) => makeDefinition(phrase, id, runner, dice))

  const features = FEATURE_TITLES.slice(0, dice.between(1, 2)).map((title) =>
    makeFeature(title, definitions, runner, dice),
  )

  const hasBackground = features.some(({ background }) => background.length > 0)
  const filter = dice.pick(hasBackground && runner.filtersBackgrounds ? EXCLUDING_FILTERS : FILTERS)
  if (filter) addScenarioToLeaveOut(features, filter)

  const usedIds = new Set(features.flatMap(stepsOf).map((step) => step.definitionId))
  const suite = {
    features,
    definitions: definitions.filter(({ id }) => usedIds.has(id)),
    /** The scenarios that the author means to run. A slip in the filter does not change it. */
    intent: filter,
    /** The filter as the runner's config has it. */
    filter: filter && { ...filter },
    hook: dice.pick([undefined, {}, { tags: '@shop' }]),
    style: runner.pickStyle(dice, filter),
    /** Changes to the files, once they are written. */
    edits: [],
  }

  // Some runners have tests that repeat the features. Those are copies, so that the two can drift apart.
  const tests = features.map((feature) => ({ ...feature, scenarios: scenariosToRun(feature, suite) }))
  return { ...suite, tests: structuredClone(tests) }
}

function makeDefinition({ keyword, parts, argument }, id, runner, dice) {
  const syntax = dice.pick(runner.syntaxes)
  const names = fieldsOf({ parts }).map(({ name }) => name)
  if (argument && runner.passesArgument) names.push(argument === 'table' ? 'table' : 'content')

  return {
    id,
    keyword,
    parts: structuredClone(parts),
    argument,
    syntax,
    isAnchored: !runner.refusesAnchors && dice.chance(0.8),
    takesContext: true,
    parameters: names.map((name) => ({ name, form: 'plain' })),
    form: dice.pick(runner.functionForms),
    body: 'work',
    file: dice.pick(['shop', 'shop', 'till']),
  }
}

function makeFeature(title, definitions, runner, dice) {
  const [shared, ...others] = definitions
  const hasBackground = dice.chance(0.35)
  const titles = dice.shuffle(SCENARIO_TITLES).slice(0, dice.between(1, 3))

  return {
    title,
    name: title.toLowerCase(),
    tags: dice.chance(0.3) ? ['shop'] : [],
    description: dice.chance(0.3) ? 'Customers want to be served quickly.' : undefined,
    rule: runner.hasRules && dice.chance(0.15) ? 'Every sale is counted' : undefined,
    background: hasBackground ? [makeStep(shared, shared.keyword, dice)] : [],
    scenarios: titles.map((title) => makeScenario(title, hasBackground ? others : definitions, dice)),
  }
}

function makeScenario(title, definitions, dice) {
  const chosen = KEYWORDS.flatMap((keyword) =>
    dice.shuffle(definitions.filter((definition) => definition.keyword === keyword)).slice(0, dice.between(1, 2)),
  )

  const columns = dice.chance(0.3) ? new Map() : undefined
  const steps = chosen.map((definition, index) => {
    const continues = chosen[index - 1]?.keyword === definition.keyword
    return makeStep(definition, continues ? dice.pick(['And', 'But']) : definition.keyword, dice, columns)
  })

  const makeRow = () => [...columns.values()].map((type) => dice.pick(VALUES[type]))
  const examples = columns?.size ? { columns: [...columns.keys()], rows: [makeRow(), makeRow()] } : undefined
  return { title, tags: dice.chance(0.2) ? ['slow'] : [], steps, examples }
}

/** In an outline, each field becomes a placeholder, and is added to `columns`. */
function makeStep(definition, keyword, dice, columns) {
  const words = definition.parts.map(({ word, ending, alternative, name, type }) => {
    if (type) {
      columns?.set(name, type)
      const value = columns ? `<${name}>` : dice.pick(VALUES[type])
      return type === 'string' ? `"${value}"` : value
    }

    const takesSecondForm = SYNTAXES_WITH_WORD_FORMS.includes(definition.syntax) && dice.chance(0.5)
    return takesSecondForm ? (alternative ?? word + (ending ?? '')) : word
  })

  return { keyword, text: words.join(' '), argument: definition.argument, definitionId: definition.id }
}

/** The filter matters, since the scenario that it leaves out has no definitions. */
function addScenarioToLeaveOut(features, { tag, isNegated }) {
  if (!isNegated) for (const scenario of features.flatMap(({ scenarios }) => scenarios)) scenario.tags.push(tag)

  const steps = [{ keyword: 'Given', text: 'nobody wrote this yet' }]
  features[0].scenarios.push({ title: 'Gift wrapping', tags: isNegated ? [tag] : [], steps })
}

export const stepsOf = (feature) => [...feature.background, ...feature.scenarios.flatMap(({ steps }) => steps)]

function scenariosToRun(feature, { intent }) {
  if (!intent) return feature.scenarios
  return feature.scenarios.filter(({ tags }) => [...feature.tags, ...tags].includes(intent.tag) !== intent.isNegated)
}

/** How many steps a whole run has: those of each scenario that is meant to run, once for each row of its Examples. */
export function countSteps(suite) {
  let count = 0
  for (const feature of suite.features) {
    for (const { steps, examples } of scenariosToRun(feature, suite)) {
      // An outline without rows still has steps that somebody wrote to be run.
      count += (feature.background.length + steps.length) * (examples?.rows.length || 1)
    }
  }
  return count
}
