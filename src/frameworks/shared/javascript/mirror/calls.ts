import type { Evaluator } from '../../../../evaluate/evaluator.js'
import { CALLED, type Call, is, truthOf, type Value } from '../../../../evaluate/values.js'

const GROUPS = ['describe', 'context', 'suite', 'xdescribe', 'xcontext', 'fdescribe']
const CASES = ['it', 'test', 'specify', 'xit', 'xtest', 'xspecify', 'fit']
const SKIPS = ['skip', 'todo', 'fixme']
const TABLES = ['each', 'for']
/** These return the function that takes the title. */
const CURRIED = [...TABLES, 'skipIf', 'runIf']
const MODIFIERS = [
  ...SKIPS,
  ...CURRIED,
  'only',
  'concurrent',
  'sequential',
  'serial',
  'parallel',
  'shuffle',
  'failing',
  'fails',
  'fail',
]

export interface TestCall {
  kind: 'group' | 'case'
  /** Why it does not run. */
  skipped?: string
  /** For `.each` and `.for`. */
  table?: { rows: Value }
  tags: string[]
  only: boolean
}

/** The names on the way to a call, each with the arguments that it was called with. */
function chainOf(call: Call): { name: string; args?: Value[] }[] {
  const chain: { name: string; args?: Value[] }[] = []
  let from = call.callee.from
  let args: Value[] | undefined
  for (const name of call.callee.path.length > 0 ? call.callee.path.toReversed() : [call.name]) {
    if (name === CALLED) [args, from] = [from?.args ?? [], from?.callee.from]
    else {
      chain.unshift({ name, args })
      args = undefined
    }
  }
  // `base.extend({ ... })` gives another `test`.
  return chain
    .map((link) => (link.name === 'mergeTests' ? { name: 'test' } : link))
    .filter(({ name }) => name !== 'extend' && name !== 'default')
}

/** Reads `describe`, `it.skip`, `test.describe.serial`, `it.each(rows)` and their kin. */
export function classify(call: Call, evaluator: Evaluator, isRunner: (name: string) => boolean): TestCall | undefined {
  if (/^(extend|mergeTests)$/.test(call.callee.path.at(-1) ?? '')) return undefined
  const chain = chainOf(call)
  const { module } = call.callee
  // The default export of node:test is `test`.
  if (module && isRunner(module) && (call.callee.path.length === 0 || MODIFIERS.includes(chain[0]?.name ?? '')))
    chain.splice(0, call.callee.path.length ? 0 : 1, { name: 'test' })
  const start = chain.findLastIndex(({ name }) => GROUPS.includes(name) || CASES.includes(name))
  const [head, ...modifiers] = start < 0 ? [] : chain.slice(start)
  const owner = chain[start - 1]?.name
  if (!head || head.args || (owner && !CASES.includes(owner) && !module)) return undefined
  if (modifiers.some(({ name, args }) => !MODIFIERS.includes(name) || CURRIED.includes(name) !== Boolean(args)))
    return undefined

  const options = call.args.find((arg) => is(arg, 'struct'))
  const option = (key: string): Value => options && evaluator.member(options, key)
  const skip = modifiers.find(
    ({ name, args }) => SKIPS.includes(name) || (name.endsWith('If') && truthOf(args?.[0]) === (name === 'skipIf')),
  )
  const skipOption = SKIPS.find((key) => truthOf(option(key)))
  const table = modifiers.find(({ name }) => TABLES.includes(name))
  const tags = [option('tag'), option('tags')].flatMap((value) => (is(value, 'list') ? value.items : [value]))
  return {
    kind: GROUPS.includes(head.name) ? 'group' : 'case',
    skipped: head.name.startsWith('x')
      ? head.name
      : skip
        ? `${head.name}.${skip.name}`
        : skipOption && `the ${skipOption} option`,
    only: ['fit', 'fdescribe'].includes(head.name) || modifiers.some(({ name }) => name === 'only'),
    table: table && { rows: table.args?.[0] },
    tags: tags.flatMap((tag) => (typeof tag === 'string' ? [tag.replace(/^@/, '')] : [])),
  }
}
