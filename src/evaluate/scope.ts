import type { SourceFile } from '../syntax/source-file.js'
import type { Slot } from './values.js'

export interface Variable {
  slot: Slot
  /** How many undecided conditions surrounded its declaration. */
  doubt: number
}

export class LexicalScope {
  readonly variables = new Map<string, Variable>()
  /** Namespaces and classes whose members can be named here. */
  readonly opened: Slot[] = []

  constructor(
    readonly file: SourceFile,
    readonly parent?: LexicalScope,
    private readonly isBlock = false,
  ) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name)
  }

  define(name: string, slot: Slot, doubt = 0): void {
    this.variables.set(name, { slot, doubt })
  }

  block(): LexicalScope {
    return new LexicalScope(this.file, this, true)
  }

  enclosingFunction(): LexicalScope {
    return this.isBlock && this.parent ? this.parent.enclosingFunction() : this
  }
}
