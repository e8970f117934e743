import type { Handled } from '../../evaluate/host.js'
import type { Call } from '../../evaluate/values.js'
import { textOf } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Feature } from '../../model/feature.js'
import type { Range } from '../../model/range.js'
import { childrenOf, field } from '../../syntax/lowering.js'
import type { SourceFile } from '../../syntax/source-file.js'
import { partsOf, spanOf } from '../../syntax/tree-sitter.js'
import { getOrAdd, toList } from '../../util/collections.js'
import type { GlueReader } from '../shared/glue-reader.js'
import { isBareCall } from '../shared/ruby/glue.js'
import { fullNameOf, isClassOrModule, listConstants, mayName, ownerOf } from '../shared/ruby/modules.js'
import { StepBlocks } from '../shared/ruby/step-blocks.js'
import { toClassName, toPattern } from './names.js'

/** Every class of steps inherits from this one. */
const BASE_CLASS = 'Spinach::FeatureSteps'

const DEFINES = /^(step|Given|When|Then|And|But)$/

/** A class or a module. */
export interface StepClass {
  name: string
  /** It is absent for one that only a call names. */
  range?: Range
  /** It is the superclass as it is written, and is absent for a module. */
  parent?: string
  /** The title that `feature` gives it. */
  title?: string
  includes: { name: string; range: Range }[]
  definitions: StepDefinition[]
  /** The names of its plain methods, which a step can call too. */
  methods: string[]
}

/** Gathers the classes and modules of steps. See https://github.com/codegram/spinach/blob/e7987bb/lib/spinach/dsl.rb */
export class StepClasses {
  readonly blocks = new StepBlocks()
  private readonly byName = new Map<string, StepClass>()

  private get(name: string): StepClass {
    return getOrAdd(this.byName, name, () => ({ name, includes: [], definitions: [], methods: [] }))
  }

  follow(call: Call, reader: GlueReader): Handled {
    const { name, args, callee, file, syntax } = call
    const owner = callee.path[0] === 'FeatureSteps' ? BASE_CLASS : ownerOf(call)
    if (owner === undefined) return undefined

    if (DEFINES.test(name) && isBareCall(call)) this.define(call, reader, this.get(owner))
    else if (name === 'feature' && typeof args[0] === 'string') this.get(owner).title = args[0]
    else if (/^(include|prepend)$/.test(name) || (name === 'send' && args[0] === 'include'))
      this.get(owner).includes.push(...listConstants(call).map((each) => ({ name: each, range: file.rangeOf(syntax) })))
    else return undefined
    return { value: undefined }
  }

  /** A module may define its steps in a hook, which runs when the module is included. */
  private define(call: Call, reader: GlueReader, owner: StepClass): void {
    const [value] = call.args
    const definition = reader.define(call, value, { pattern: toPattern(textOf(value)), certainty: 'certain' })
    this.blocks.note(definition, call)
    if (definition) owner.definitions.push(definition)
  }

  addDeclarations(file: SourceFile): void {
    for (const node of file.root.descendantsOfType(['class', 'module']).filter(isClassOrModule)) {
      const found = this.get(fullNameOf(node))
      found.range ??= file.rangeOf(spanOf(node))
      found.parent ??= partsOf(field(node, 'superclass'))[0]?.text.replace(/^::/, '')
      found.methods.push(
        ...childrenOf(field(node, 'body'), 'method').map((method) => field(method, 'name')?.text ?? ''),
      )
    }
  }

  /** A constant is looked up from the innermost module outwards. */
  resolve(written: string, from: StepClass): StepClass | undefined {
    const around = from.name.split('::').map((_, index, parts) => parts.slice(0, parts.length - index).join('::'))
    const exact = [...around.map((name) => `${name}::${written}`), written].map((name) => this.byName.get(name))
    return [...exact, ...[...this.byName.values()].filter(({ name }) => mayName(written, name))].find(
      (found) => found && found !== from,
    )
  }

  /** Lists a class with all that it gets methods from, in the order in which Ruby looks for one. */
  listAncestors(start: StepClass, seen = new Set<StepClass>()): StepClass[] {
    if (seen.has(start)) return []
    seen.add(start)

    const names = [...start.includes.map(({ name }) => name).reverse(), ...toList(start.parent)]
    const next = names.flatMap((name) => this.resolve(name, start) ?? [])
    return [start, ...next.flatMap((other) => this.listAncestors(other, seen))]
  }

  /** See https://github.com/codegram/spinach/blob/e7987bb/lib/spinach.rb */
  findFor({ title }: Feature): StepClass | undefined {
    const names = [toClassName(title), `Spinach::Features::${toClassName(title)}`]
    return this.all().find(
      (found) => found.parent !== undefined && (names.includes(found.name) || found.title === title),
    )
  }

  all(): StepClass[] {
    return [...this.byName.values()]
  }
}
