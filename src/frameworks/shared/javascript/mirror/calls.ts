import type { Evaluator } from '../../../../evaluate/evaluator.js'
import { CALLED, type Call, is, truthOf, type Value } from '../../../../evaluate/values.js'
import { readRows } from './each.js'

const GROUPS = ['describe', 'context', 'suite', 'xdescribe', 'xcontext', 'fdescribe']
const CASES = ['it', 'test', 'specify', 'xit', 'xtest', 'xspecify', 'fit']
const FOCUSED = ['fit', 'fdescribe']
export const SKIPS = ['skip', 'todo', 'fixme']
const TABLES = ['each', 'for']
/** These return the function that takes the title. */
const CURRIED = [...TABLES, 'skipIf', 'runIf']
const ORDERS = ['concurrent', 'sequential', 'serial', 'parallel', 'shuffle']
const MODIFIERS = [...SKIPS, ...CURRIED, ...ORDERS, 'only', 'failing', 'fails', 'fail']
/** These return another `test`. */
const MAKERS = ['extend', 'mergeTests']

export interface TestCall {
  kind: 'group' | 'case'
  /** Why it does not run. */
  skipped?: string
  /** It is set for `.each` and `.for`. */
  table?: { rows: Value }
  tags: string[]
  only: boolean
}

/** A name on the way to a call. It has `args` where it was called itself, as `each` is in `it.each(rows)(title)`. */
interface Link {
  name: string
  args?: Value[]
}

function followChain({ callee, name: calledAs }: Call): Link[] {
  const chain: Link[] = []
  let earlierCall = callee.from
  let args: Value[] | undefined
  for (const name of callee.path.length > 0 ? callee.path.toReversed() : [calledAs]) {
    if (name === CALLED) {
      args = earlierCall?.args ?? []
      earlierCall = earlierCall?.callee.from
    } else {
      chain.unshift({ name, args })
      args = undefined
    }
  }

  return chain
    .map((link) => (link.name === 'mergeTests' ? { name: 'test' } : link))
    .filter(({ name }) => name !== 'extend' && name !== 'default')
}

/** The default export of a runner is its `test`, under whatever name it is imported. */
function chainOf(call: Call, isRunner: (name: string) => boolean): Link[] {
  const chain = followChain(call)
  const { module, path } = call.callee
  if (!module || !isRunner(module)) return chain

  if (path.length === 0) return [{ name: 'test' }]
  return MODIFIERS.includes(chain[0]?.name ?? '') ? [{ name: 'test' }, ...chain] : chain
}

function isModifier({ name, args }: Link): boolean {
  return MODIFIERS.includes(name) && CURRIED.includes(name) === Boolean(args)
}

function isSkip({ name, args }: Link): boolean {
  if (name === 'skipIf') return truthOf(args?.[0]) === true
  if (name === 'runIf') return truthOf(args?.[0]) === false
  return SKIPS.includes(name)
}

function describeSkip(head: Link, modifiers: Link[], readOption: (key: string) => Value): string | undefined {
  if (head.name.startsWith('x')) return head.name

  const modifier = modifiers.find(isSkip)
  if (modifier) return `${head.name}.${modifier.name}`

  const option = SKIPS.find((key) => truthOf(readOption(key)))
  return option && `the ${option} option`
}

/** Reads `describe`, `it.skip`, `test.describe.serial`, `it.each(rows)` and their kin. */
export function classify(call: Call, evaluator: Evaluator, isRunner: (name: string) => boolean): TestCall | undefined {
  if (MAKERS.includes(call.callee.path.at(-1) ?? '')) return undefined

  const chain = chainOf(call, isRunner)
  const start = chain.findLastIndex(({ name }) => GROUPS.includes(name) || CASES.includes(name))
  const [head, ...modifiers] = start < 0 ? [] : chain.slice(start)
  if (!head || head.args || !modifiers.every(isModifier)) return undefined

  // The `test` of a global object is a method such as that of a regex.
  const owner = chain[start - 1]?.name
  if (owner && !CASES.includes(owner) && !call.callee.module) return undefined

  const options = call.args.find((arg) => is(arg, 'struct'))
  const readOption = (key: string): Value => options && evaluator.member(options, key)
  const table = modifiers.find(({ name }) => TABLES.includes(name))
  const tags = [readOption('tag'), readOption('tags')].flatMap((value) => (is(value, 'list') ? value.items : [value]))
  return {
    kind: GROUPS.includes(head.name) ? 'group' : 'case',
    skipped: describeSkip(head, modifiers, readOption),
    only: FOCUSED.includes(head.name) || modifiers.some(({ name }) => name === 'only'),
    table: table && { rows: readRows(table.args ?? []) },
    tags: tags.flatMap((tag) => (typeof tag === 'string' ? [tag.replace(/^@/, '')] : [])),
  }
}
