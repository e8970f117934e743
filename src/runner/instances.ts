import { AsyncLocalStorage } from 'node:async_hooks'
import type { StepsClass, StepsClasses } from './types.js'

const current = new AsyncLocalStorage<Instances>()

/** One instance of each class that a scenario wishes for. */
export class Instances {
  /** Those whose methods are steps and hooks, each after the ones that its constructor wished for. */
  readonly withSteps: Map<StepsClass, object>
  private readonly all = new Map<StepsClass, object>()
  private readonly constructing: StepsClass[] = []

  constructor(classes: StepsClasses[]) {
    const flat = (item: StepsClasses): StepsClass[] => (Array.isArray(item) ? item.flatMap(flat) : [item])
    this.within(() => flat(classes).map((item) => this.get(item)))
    this.withSteps = new Map(this.all)
  }

  within<T>(work: () => T): T {
    return current.run(this, work)
  }

  get(wanted: StepsClass): object {
    if (typeof wanted !== 'function')
      throw new TypeError(`A class of steps was expected, but this is ${String(wanted)}.`)
    const known = this.all.get(wanted)
    if (known) return known
    if (this.constructing.includes(wanted))
      throw new Error(
        `Circular dependency between constructors: ${[...this.constructing, wanted].map(({ name }) => name).join(' -> ')}`,
      )
    this.constructing.push(wanted)
    try {
      const instance = new wanted()
      this.all.set(wanted, instance)
      return instance
    } finally {
      this.constructing.pop()
    }
  }
}

/** The scenario's instance of a class. In a constructor, it also adds that class's steps. */
export function get<T extends object>(wanted: new () => T): T {
  const instances = current.getStore()
  if (!instances)
    throw new Error(
      'An instance can only be wished for in a constructor, a hook or a step of a class that a feature runs with.',
    )
  return instances.get(wanted) as T
}
