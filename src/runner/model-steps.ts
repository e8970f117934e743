import { createHash } from 'node:crypto'
import type { ScenarioModel, StepModel } from './types.js'

/**
 * A parsed scenario has its steps twice: in order, and by keyword. A program may edit either view, and after a trip
 * through JSON they no longer share their objects. The checksums say what was parsed, so they tell the edited view.
 */

const KEYWORDS = ['given', 'when', 'then'] as const
type Keyword = (typeof KEYWORDS)[number]

export type ModelStep = Exclude<StepModel, string>

/** A step, with the keyword that it goes with. */
export interface KeyedStep {
  keyword: Keyword
  step: ModelStep
}

const CHECKSUM_LENGTH = 12

export function checksumOf({ type, step, docString, table }: ModelStep): string {
  const content = JSON.stringify([type, step, docString, table])
  return createHash('sha256').update(content).digest('hex').slice(0, CHECKSUM_LENGTH)
}

function ownKeywordOf({ type }: ModelStep): Keyword | undefined {
  return KEYWORDS.find((keyword) => keyword === type?.toLowerCase())
}

function withKeywords(steps: ModelStep[]): KeyedStep[] {
  let keyword: Keyword = 'given'
  return steps.map((step) => {
    keyword = ownKeywordOf(step) ?? keyword
    return { keyword, step }
  })
}

export function groupByKeyword<T extends ModelStep>(steps: T[]): Record<Keyword, T[]> {
  const keyed = withKeywords(steps)
  const lists = KEYWORDS.map((keyword) => [keyword, steps.filter((_, index) => keyed[index]?.keyword === keyword)])
  return Object.fromEntries(lists)
}

function readList(scenario: ScenarioModel, key: Keyword | 'steps'): ModelStep[] {
  const refuse = (): never => {
    throw new TypeError(`In the scenario "${scenario.scenario ?? ''}", ${key} must be a list of texts or of { step }.`)
  }
  const items = scenario[key] ?? []
  if (!Array.isArray(items)) refuse()

  return items.map((item) => {
    if (typeof item === 'string') return { step: item }
    return typeof item?.step === 'string' ? item : refuse()
  })
}

/** Puts the steps of one keyword's list in the places of those that it had. A new one follows its neighbour. */
function replaceList(all: KeyedStep[], keyword: Keyword, list: ModelStep[]): KeyedStep[] {
  const before = all.filter((keyed) => keyed.keyword === keyword)
  const isIn = (steps: ModelStep[], { uuid }: ModelStep): boolean => steps.some((step) => step.uuid === uuid)
  const places = before.length === list.length ? before : before.filter(({ step }) => isIn(list, step))
  const stepsOfPlaces = places.map(({ step }) => step)

  // Each run of the list starts with a step that has a place, and goes on with the new ones after it.
  const runs: ModelStep[][] = [[]]
  let placed = 0
  for (const step of list) {
    const hasPlace = placed < places.length && (places === before || isIn(stepsOfPlaces, step))
    if (hasPlace && placed++ > 0) runs.push([])
    runs.at(-1)?.push(step)
  }

  const keyedRun = (index: number): KeyedStep[] => (runs[index] ?? []).map((step) => ({ keyword, step }))
  const result = all.flatMap((keyed) => (keyed.keyword === keyword ? keyedRun(places.indexOf(keyed)) : [keyed]))
  if (places.length > 0) return result

  const later = result.findIndex((keyed) => KEYWORDS.indexOf(keyed.keyword) > KEYWORDS.indexOf(keyword))
  return result.toSpliced(later < 0 ? result.length : later, 0, ...keyedRun(0))
}

/** Gives the steps that a scenario runs, in order. It throws where its two views were edited in different ways. */
export function stepsOfModel(scenario: ScenarioModel): KeyedStep[] {
  const ordered = withKeywords(readList(scenario, 'steps'))
  const listed = KEYWORDS.flatMap((keyword) => readList(scenario, keyword).map((step) => ({ keyword, step })))
  const { checksums } = scenario
  if (checksums ? !scenario.steps : ordered.length === 0) return listed
  if (checksums ? KEYWORDS.every((keyword) => !scenario[keyword]) : listed.length === 0) return ordered

  const refuse = (): never => {
    throw new Error(
      `In the scenario "${scenario.scenario ?? ''}", steps disagrees with given, when and then. Edit only one of the two, or delete the other.`,
    )
  }
  const agree = KEYWORDS.every((keyword) => {
    const contentOf = (view: KeyedStep[]): string =>
      JSON.stringify(
        view.flatMap(({ step, keyword: own }) => (own === keyword ? [step.step, step.docString, step.table] : [])),
      )
    return contentOf(ordered) === contentOf(listed)
  })
  if (agree) return ordered
  if (!checksums) return refuse()

  const isEdited = (step: ModelStep): boolean => checksums[step.uuid ?? ''] !== checksumOf(step)
  const withEditsOf = (other: KeyedStep[], view: KeyedStep[]): KeyedStep[] =>
    view.map(({ keyword, step }) => {
      const twin = other.find((keyed) => step.uuid !== undefined && keyed.step.uuid === step.uuid)?.step
      if (!twin || !isEdited(twin) || checksumOf(twin) === checksumOf(step)) return { keyword, step }
      return isEdited(step) ? refuse() : { keyword, step: twin }
    })

  const parsed = Object.keys(checksums)
  const positionsIn = (view: KeyedStep[]): number[] => view.map(({ step }) => parsed.indexOf(step.uuid ?? ''))
  const isComplete = (view: KeyedStep[]): boolean => view.length === parsed.length && !positionsIn(view).includes(-1)
  const isInOrder = (view: KeyedStep[]): boolean =>
    positionsIn(view).every((position, index, all) => position > (all[index - 1] ?? -1))

  if (isComplete(ordered) && isInOrder(ordered)) {
    // An edit may have changed a step's type, so its place goes by the list that holds it.
    const places = ordered.map(({ keyword, step }) => ({
      keyword: listed.find((keyed) => keyed.step.uuid === step.uuid)?.keyword ?? keyword,
      step,
    }))
    const merged = KEYWORDS.reduce((all, keyword) => replaceList(all, keyword, readList(scenario, keyword)), places)
    return withEditsOf(ordered, merged)
  }

  const listsKeepOrder = KEYWORDS.every((keyword) => isInOrder(listed.filter((keyed) => keyed.keyword === keyword)))
  return isComplete(listed) && listsKeepOrder ? withEditsOf(listed, ordered) : refuse()
}
