import type { Language } from '../syntax/language.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Evaluator } from './evaluator.js'
import type { Module } from './modules.js'
import type { Call, Closure, Site, Slot, Unknown, Value } from './values.js'

/** An answer to a call. It is boxed because `undefined` is a value too. */
export type Handled = { value: Value } | undefined

/** The framework's side of an evaluation. */
export interface Host {
  /** Tells whether a package is the runner's. Such a package is never read: calls into it come to `onCall`. */
  isRunner(packageName: string): boolean
  /**
   * It is found in the text of every file that talks to the runner without importing it.
   * Without a marker, an import is loaded only when its value is needed.
   */
  marker?: RegExp
  /** It makes the evaluator keep track of the functions that are never called, for `exploreUncalled`. */
  explores?: boolean
  onCall(call: Call, evaluator: Evaluator): Handled
  /** Hears of an import that leads to no file that can be read. `specifier` is absent where it is computed. */
  onUnresolved?(specifier: string | undefined, site: Site, forEffect: boolean): void
  /** Looks among the installed libraries for a module that is not in the project. Without it, none is read. */
  findInstalled?(specifier: string, fromFile: string): Resolution | undefined
  /** Does the same in a language whose imports name a namespace, and gives all files of that. */
  listInstalledFiles?(specifier: string): string[]
}

export type Resolution =
  | { file: string }
  /** This package is not read: it is the runner, the standard library, or has nothing to do with the runner. */
  | { external: string }
  | { missing: string }
  /** This is a namespace, which has no file of its own. */
  | { slot: Slot }

export interface Resolver {
  resolve(specifier: string, fromFile: string): Resolution
}

export type Intrinsic = (args: Value[], site: Site, evaluator: Evaluator) => Value

/** The language's side of an evaluation: its modules, its standard library and its habits. */
export interface Runtime {
  languages: Language[]
  resolver(workspace: Workspace, host: Host, evaluator: Evaluator): Resolver
  /** Lists at least the specifiers that a text imports. It only decides which files are worth parsing. */
  mentionedImports(text: string): string[]
  /** Declares what every module can see, and returns a function that gives the module's exports. */
  enter(module: Module, evaluator: Evaluator): () => Value
  /** Gives the value of a file that is imported but is not code. */
  dataModule(path: string, workspace: Workspace): Value
  /** Gives the export that an import by name asks for. */
  importName(exports: Value, name: string, evaluator: Evaluator): Value
  /** Gives a built-in member of a string, list, regex or function. */
  builtInMember(value: Value, key: string, evaluator: Evaluator): Value
  /** Finds the function that an unknown value names, in a language whose methods are not members of their values. */
  findMethod?(value: Unknown, site: Site, evaluator: Evaluator): Value
  libraryCall(call: Call, evaluator: Evaluator): Handled
  /** A lowering or a compiler emits calls of these functions. They are known by name, and never looked up. */
  intrinsics: Record<string, Intrinsic>
  /** These are the operators that only this language has. A unary one gets no `right`. */
  operators?: Record<string, (left: Value, right: Value) => Value>
  /** Makes an instance from a plain function, in a language where any function is a constructor. */
  construct?(callee: Closure, args: Value[], site: Site, evaluator: Evaluator): Value
  /** Every function has a variable of this name, which lists its arguments. */
  argumentsVariable?: string
  /** This module holds the environment, whose values may well be absent. */
  environmentModule?: string
  /** The exports of a module get this field if it has an `export` statement. The field is no part of their data. */
  exportMarker?: string
  /** An assignment to a field of this name is taken as certain, even under an undecided condition. */
  alwaysAssignedField?: string
}
