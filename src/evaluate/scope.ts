import type { SourceFile } from '../syntax/source-file.js'
import type { Slot } from './values.js'

export interface Variable {
  slot: Slot
  /** This many undecided conditions surrounded its declaration. */
  conditionDepth: number
}

/** The variables of a module, a class, a function or a block. */
export class LexicalScope {
  readonly variables = new Map<string, Variable>()
  /** The members of these namespaces and classes can be named here. */
  readonly opened: Slot[] = []

  constructor(
    readonly file: SourceFile,
    readonly parent?: LexicalScope,
    private readonly isBlock = false,
  ) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name)
  }

  define(name: string, slot: Slot, conditionDepth = 0): void {
    this.variables.set(name, { slot, conditionDepth })
  }

  block(): LexicalScope {
    return new LexicalScope(this.file, this, true)
  }

  enclosingFunction(): LexicalScope {
    return this.isBlock && this.parent ? this.parent.enclosingFunction() : this
  }
}
