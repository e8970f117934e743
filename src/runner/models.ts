import { testNameFor } from '../gherkin/pickles.js'
import { keywordOf, type Pickle, type Step, type Titled } from '../model/feature.js'
import { startOf } from '../model/range.js'
import { toList } from '../util/collections.js'
import { type KeyedStep, stepsOfModel } from './model-steps.js'
import { origins } from './parsed-feature.js'
import type { Locator } from './tests.js'
import type { FeatureModel, ScenarioModel } from './types.js'

/** A scenario of a model, in the form in which those of a feature file run. */
export interface ModelPickle {
  name: string
  pickle: Pickle
  locate: Locator
}

const ROLES = ['given', 'when', 'then', 'and', 'but'] as const

function toStep({ keyword, step: { type, step: text, line, docString, table } }: KeyedStep): Step {
  const role = ROLES.find((name) => name === type?.toLowerCase())
  const kind = role === 'given' || role === 'when' || role === 'then' ? role : keyword
  return {
    range: { ...startOf(''), line: line ?? 0 },
    keyword: `${role ? role.charAt(0).toUpperCase() + role.slice(1) : keywordOf(keyword)} `,
    role: role ?? keyword,
    kind: type === 'step' ? 'unknown' : kind,
    text,
    docString,
    table,
  }
}

function toPickle(model: ScenarioModel, featureTitle: string, position: number): ModelPickle {
  const keyed = stepsOfModel(model)
  const steps = keyed.map(toStep)
  const title = model.scenario ?? `Scenario ${position + 1}`

  const heading: Titled = { range: startOf(''), keyword: '', title, description: '', tags: [] }
  const scenario = { ...heading, steps, examples: [] }
  const feature = { ...heading, title: featureTitle, language: 'en', background: [], rules: [], scenarios: [scenario] }

  const locate: Locator = (step, text) => {
    const origin = origins.get(keyed[steps.indexOf(step)]?.step ?? step)
    const line = step.range.line > 0 ? `, line ${step.range.line}` : ''
    return origin?.(text) ?? `The scenario "${title}"${line}: ${step.keyword}${text}`
  }
  const name = testNameFor(title, model.example)
  return { name, pickle: { feature, scenario, title, tags: [] }, locate }
}

function isScenario(model: unknown): model is ScenarioModel {
  return typeof model === 'object' && model !== null && ['steps', 'given', 'when', 'then'].some((key) => key in model)
}

/** Takes the scenarios of some models as they are now. A scenario may stand in the place of a feature. */
export function picklesOfModels(
  models: FeatureModel | ScenarioModel | (FeatureModel | ScenarioModel)[],
): ModelPickle[] {
  return (models === undefined ? [undefined] : toList(models)).flatMap((model) => {
    const { feature = '', scenarios = [model] } = (model ?? {}) as Partial<FeatureModel>
    if (!Array.isArray(scenarios) || !scenarios.every(isScenario))
      throw new TypeError(
        "run takes a feature's text, its path, or a model like what parse.feature has made, whose scenarios have steps, or given, when and then.",
      )
    return scenarios.map((scenario, position) => toPickle(scenario, feature, position))
  })
}
