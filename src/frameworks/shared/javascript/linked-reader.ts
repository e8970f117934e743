import { Evaluator } from '../../../evaluate/evaluator.js'
import type { Handled } from '../../../evaluate/host.js'
import { writtenAt } from '../../../evaluate/sites.js'
import { type Call, force, is, type Native, native, type Site, type Value } from '../../../evaluate/values.js'
import { javascriptRuntime } from '../../../languages/javascript/runtime.js'
import type { Pattern, StepDefinition } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import { TODO_MARKER } from '../../../model/repair.js'
import type { Sources } from '../../../syntax/sources.js'
import { FeatureLinks } from '../feature-links.js'

/** What jest-cucumber and vitest-cucumber share: tests that load a feature, and are handed functions to name its steps. */
export abstract class LinkedReader {
  readonly evaluator: Evaluator
  readonly links: FeatureLinks
  /** What each handed-out function adds to. If one reaches code that cannot be read, that may add more. */
  private readonly owners = new Map<Value, { open?: boolean }>()

  constructor(
    sources: Sources,
    packages: string[],
    private readonly files: string[],
  ) {
    this.links = new FeatureLinks(sources.workspace)
    this.evaluator = new Evaluator(sources, javascriptRuntime, {
      isRunner: (name) => packages.includes(name),
      onCall: (call) => {
        if (/^(before|after)(All|Each)?$|^(mock|doMock|fn)$/.test(call.name)) return { value: undefined }
        if (packages.includes(call.callee.module ?? '')) return this.onRunnerCall(call)
        for (const value of call.args.flatMap((arg) => (is(arg, 'struct') ? [...arg.fields.values()] : [arg]))) {
          const owner = is(value, 'native') ? this.owners.get(value) : undefined
          if (owner) owner.open = true
        }
        return undefined
      },
    })
  }

  protected abstract onRunnerCall(call: Call): Handled

  load(): this {
    for (const file of this.files) this.evaluator.modules.load(file)
    return this
  }

  problems(): Problem[] {
    return [
      ...this.files.flatMap((file) => this.evaluator.modules.loadFailures.get(file)?.problem ?? []),
      ...this.links.problems,
    ]
  }

  /** A function for the test's own code, with modifiers such as `.skip`. */
  protected handOut(
    owner: { open?: boolean },
    run: (args: Value[], site: Site, modifier?: string) => void,
    modifiers: string[] = [],
  ): Native {
    const variant = (modifier?: string): Native => {
      const value = native((args, site) => void run(args, site, modifier))
      this.owners.set(value, owner)
      return value
    }
    return Object.assign(variant(), { fields: new Map(modifiers.map((modifier) => [modifier, variant(modifier)])) })
  }

  protected callWith(callback: Value, argument: Value, site: Site, owner: { open?: boolean }): void {
    if (is(callback, 'closure')) this.evaluator.call(callback, [argument], site)
    else owner.open = true
  }

  protected definition(keyword: string, pattern: Pattern, args: Value[], site: Site): StepDefinition {
    const { file, syntax } = writtenAt({ ...site, args }, args[0], this.evaluator)
    return {
      range: file.rangeOf(syntax),
      keyword,
      pattern,
      sourceText: file.slice(syntax),
      certainty: this.evaluator.isCertain ? 'certain' : 'conditional',
    }
  }

  protected holdsMarker({ file, syntax }: Site): boolean {
    return file.slice(syntax).includes(TODO_MARKER)
  }

  protected option(options: Value, key: string): Value {
    return is(options, 'struct') ? force(options.fields.get(key)) : undefined
  }
}
