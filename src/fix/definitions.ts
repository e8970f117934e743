import type { Binder } from '../analysis/bindings/binder.js'
import { allPicklesOf, type SuiteResult } from '../analysis/results.js'
import type { Destination, FixContext } from '../frameworks/shared/codegen/fix-context.js'
import { freeName, type Snippet, type SnippetInput, snippetInput } from '../frameworks/shared/codegen/snippets.js'
import { aroundPlaceholders, stepsOf } from '../gherkin/pickles.js'
import type { Edit } from '../model/edit.js'
import { keywordOf, type StepKind } from '../model/feature.js'
import type { RepairOf } from '../model/repair.js'
import { compilePattern } from '../patterns/compile.js'
import { PatternIndex } from '../patterns/pattern-index.js'
import { Watchdog } from '../patterns/watchdog.js'
import { getOrAdd, groupBy } from '../util/collections.js'
import { destinationFinder } from './destinations.js'

type Define = RepairOf<'define'>

/** How many rows of an outline are looked at for the pattern that they share. */
const SAMPLED_ROWS = 50

/** One way to define a step. */
interface Form {
  /** The same for forms that match the same. */
  key: string
  input: SnippetInput
  snippet: Snippet
}

/** A step text that has no definition. */
interface Need {
  repair: Define
  text: string
  binder: Binder
  destination: Destination
  /** From the widest pattern to the narrowest. */
  forms: Form[]
}

/** A text as some steps of the suite have it. */
interface Usage {
  text: string
  kind: StepKind
  subject: string
  isUndefined: boolean
  /** The new definitions that match it. */
  plans: { file: string; binder: Binder; edits: Edit[] }[]
}

function formOf(
  { repair, text, binder, destination }: Omit<Need, 'forms'>,
  options?: Parameters<typeof snippetInput>[3],
): Form {
  const { step } = repair
  const { file, style, beside, callee = String } = destination
  const input = {
    ...snippetInput(step, text, binder.types, options),
    callee: callee(keywordOf(step.kind)),
    style,
    beside,
    files: [file],
    definitions: binder.glue.definitions,
  }
  const snippet = binder.rules.snippet(input)
  return { key: JSON.stringify([snippet.pattern, snippet.kind]), input, snippet }
}

/** Rows that no one pattern of numbers and quoted texts covers get one that takes any text for a placeholder. */
function needsOf(repair: Define, binder: Binder, destination: Destination): Need[] {
  const needs = repair.texts.map((text) => ({ repair, text, binder, destination }))
  const typed = needs.slice(0, SAMPLED_ROWS).map((need) => formOf(need))
  const [first] = needs
  if (!first || needs.length === 1) return needs.map((need) => ({ ...need, forms: typed }))

  const scenario = repair.feature.scenarios.find(({ steps }) => steps.includes(repair.step))
  const wide = formOf(first, { wording: aroundPlaceholders(repair.step.text, scenario) })
  const isUniform = new Set(typed.map(({ key }) => key)).size === 1
  return needs.map((need, row) => ({
    ...need,
    forms: isUniform ? [...typed.slice(0, 1), wide] : [wide, ...typed.slice(row, row + 1)],
  }))
}

function usagesIn(result: SuiteResult, needs: Need[]): Map<string, Usage> {
  const wanted = new Set(needs.map(({ repair, text }) => `${repair.step.kind} ${text}`))
  const usages = new Map<string, Usage>()
  for (const pickle of allPicklesOf(result)) {
    const binder = result.scopes.get(pickle.feature)?.[0]?.binder
    for (const { step, text } of binder ? stepsOf(pickle) : []) {
      const key = `${step.kind} ${text}`
      getOrAdd(usages, key, () => ({
        text,
        kind: step.kind,
        subject: binder?.subjectOf(text) ?? text,
        isUndefined: wanted.has(key) || binder?.bind(text, step, pickle).kind === 'undefined',
        plans: [],
      }))
    }
  }
  return usages
}

/** Finds, for the key of each form, the steps of the suite that it would match. */
function matchesOf(needs: Need[], usages: Iterable<Usage>): Map<string, Usage[]> {
  const forms = [
    ...groupBy(
      needs.flatMap(({ forms, binder }) => forms.map((form) => ({ form, binder }))),
      ({ form }) => form.key,
    ),
  ]
  const index = new PatternIndex(forms, ([, [{ form, binder }]]) => compilePattern(form.snippet.pattern, binder.types))
  const matches = new Map<string, Usage[]>()
  for (const usage of usages) {
    for (const [key, [{ form }]] of index.matching(usage.subject))
      if ([undefined, usage.kind].includes(form.snippet.kind) || usage.kind === 'unknown')
        getOrAdd(matches, key, () => []).push(usage)
  }
  return matches
}

function editsFor(
  { destination, binder }: Need,
  { input }: Form,
  { workspace, names }: FixContext,
  squashed: Map<string, string>,
): Edit[] {
  const name = input.words.join('')
  const known = getOrAdd(
    squashed,
    destination.file,
    () =>
      workspace
        .textOf(destination.file)
        .toLowerCase()
        .replaceAll('_', '')
        .match(/\w+(?=\()/g)
        ?.join() ?? '',
  )
  const number = freeName(name, known, names).slice(name.length)
  const named = { ...input, words: number ? [...input.words, number] : input.words }
  // Snippets nest one level deep, by spaces.
  return destination.put(binder.rules.snippet(named).code.replace(/^ {2,}/gm, '\t'), named)
}

/**
 * Plans the edits for each undefined step, a group for each definition. A pattern is as wide as it can be without also
 * matching a step that has a definition, which would make that step ambiguous.
 */
export function planDefinitions(
  repairs: Define[],
  result: SuiteResult,
  fixContext: FixContext,
): Map<Define, Set<Edit[]>> {
  const destinationOf = destinationFinder(result, fixContext)
  const needs = repairs.flatMap((repair) => {
    const binder = result.scopes.get(repair.feature)?.find(({ binder }) => binder.glue === repair.glue)?.binder
    const destination = binder && destinationOf(repair.feature, binder)
    return binder && destination ? needsOf(repair, binder, destination) : []
  })
  const planned = new Map<Define, Set<Edit[]>>()
  if (needs.length === 0) return planned

  const watchdog = new Watchdog()
  const usages = watchdog.run(() => usagesIn(result, needs))
  const matches = watchdog.run(() => matchesOf(needs, usages.values()))
  const reach = new Map(needs.map((need) => [need, matches.get(need.forms[0]?.key ?? '')?.length ?? 0]))

  const files = new Map<Binder, Set<string>>()
  const sees = (binder: Binder, file: string): boolean =>
    getOrAdd(files, binder, () => new Set(binder.glue.definitions.map(({ range }) => range.file))).has(file)
  const squashed = new Map<string, string>()

  // What a small scope defines, a larger one may see too.
  const order = (a: Need, b: Need): number =>
    a.binder.glue.definitions.length - b.binder.glue.definitions.length || (reach.get(b) ?? 0) - (reach.get(a) ?? 0)
  for (const need of needs.toSorted(order)) {
    const { repair, text, binder, destination } = need
    const usage = usages.get(`${repair.step.kind} ${text}`)
    const planFor = ({ plans }: Usage): Usage['plans'][number] | undefined =>
      plans.find((plan) => plan.binder === binder || sees(binder, plan.file))
    let plan = usage && planFor(usage)
    if (!plan) {
      const matched = (form: Form): Usage[] => matches.get(form.key) ?? []
      const form = need.forms.find(
        (candidate) =>
          usage &&
          matched(candidate).includes(usage) &&
          matched(candidate).every((other) => other.isUndefined && !planFor(other)),
      )
      const chosen = form ?? formOf(need, { exact: true })
      plan = { file: destination.file, binder, edits: editsFor(need, chosen, fixContext, squashed) }
      const alike = (chosen.snippet.kind ? [repair.step.kind] : ['given', 'when', 'then', 'unknown']).flatMap(
        (kind) => usages.get(`${kind} ${text}`) ?? [],
      )
      for (const covered of form ? matched(form) : alike) covered.plans.push(plan)
    }
    getOrAdd(planned, repair, () => new Set()).add(plan.edits)
  }
  return planned
}
