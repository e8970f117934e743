import { type Range, rangeAt } from '../model/range.js'
import type { Test, TestCase, TestHeading, TestStep } from '../model/test.js'
import { dedent } from '../util/text.js'

type Item = Record<string, unknown>

/** A plain field, or featureful's getter for it. */
function field(item: Item, name: string, getter = `get${name.charAt(0).toUpperCase()}${name.slice(1)}`): unknown {
  const method = item[getter]
  return typeof method === 'function' ? method.call(item) : item[name]
}

function listOf(value: unknown, what: string): Item[] {
  if (Array.isArray(value) && value.every((item) => item && typeof item === 'object')) return value
  throw new Error(`${what} must be a list of objects`)
}

function titleOf(item: Item, what: string): string {
  const title = field(item, 'title')
  if (typeof title !== 'string') throw new Error(`a ${what} has no title`)
  return title
}

function rangeOf(item: Item, file: string): Range {
  const { line, column, col } = (field(item, 'location') ?? item) as Item
  const whole = (value: unknown): number => (Number.isInteger(value) && (value as number) > 0 ? (value as number) : 0)
  return rangeAt({ file, line: whole(line) || 1, column: whole(column ?? col) + 1 })
}

function headingOf(item: Item, file: string, what: string): TestHeading {
  const tags = field(item, 'tags') ?? []
  const alias = field(item, 'alias')
  if (!Array.isArray(tags)) throw new Error(`the tags of a ${what} must be a list`)
  return {
    range: rangeOf(item, file),
    title: titleOf(item, what),
    marked: true,
    alias: typeof alias === 'string' ? alias : undefined,
    tags: tags.map((tag) => String(tag).replace(/^@/, '')),
    description: dedent(String(field(item, 'description') ?? '')),
  }
}

function stepsOf(scenario: Item, file: string): TestStep[] {
  const steps = listOf(field(scenario, 'steps'), 'the steps of a scenario')
  const indexOf = (step: Item): number => Number(field(step, 'index') ?? 0)
  return steps
    .toSorted((a, b) => indexOf(a) - indexOf(b))
    .map((step) => ({
      range: rangeOf(step, file),
      text: titleOf(step, 'step'),
      body: (field(step, 'hasCode', 'hasExpression') ?? true) ? 'code' : 'nothing',
    }))
}

/** Checks what a custom framework returned, and converts it. Throws where it has the wrong shape. */
export function toTests(returned: unknown, file: string): Test[] {
  return listOf(returned, 'what parse() returns').map((test) => ({
    ...headingOf(test, file, 'test'),
    cases: listOf(field(test, 'scenarios'), 'the scenarios of a test').map(
      (scenario): TestCase => ({
        ...headingOf(scenario, file, 'scenario'),
        groups: [],
        steps: stepsOf(scenario, file),
        skipped: scenario.skipped ? 'its framework says so' : undefined,
      }),
    ),
  }))
}
