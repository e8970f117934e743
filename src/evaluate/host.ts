import type { Language } from '../syntax/language.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Evaluator } from './evaluator.js'
import type { Module } from './modules.js'
import type { Call, Site, Slot, Unknown, Value } from './values.js'

/** An answer to a call. It is boxed because `undefined` is a value too. */
export type Handled = { value: Value } | undefined

/** The framework's side of an evaluation. */
export interface Host {
  /** Whether a package is the runner's. These are never read: calls into them come to `onCall`. */
  isRunner(packageName: string): boolean
  /**
   * Found in the text of every file that talks to the runner without importing it.
   * Without one, an import is loaded only when its value is needed.
   */
  marker?: RegExp
  /** Keeps track of the functions that are never called, for `exploreUncalled`. */
  explores?: boolean
  onCall(call: Call, evaluator: Evaluator): Handled
  /** An import that leads to no file that can be read. `specifier` is absent where it is computed. */
  onUnresolved?(specifier: string | undefined, site: Site, forEffect: boolean): void
}

export type Resolution =
  | { file: string }
  /** A package that is not read: the runner, the standard library, or one that has nothing to do with the runner. */
  | { external: string }
  | { missing: string }
  /** A namespace, which has no file of its own. */
  | { slot: Slot }

export interface Resolver {
  resolve(specifier: string, fromFile: string): Resolution
}

/** The language's side of an evaluation: its modules and its standard library. */
export interface Runtime {
  languages: Language[]
  resolver(workspace: Workspace, host: Host, evaluator: Evaluator): Resolver
  /** At least the specifiers that a text imports. It only decides which files are worth parsing. */
  mentionedImports(text: string): string[]
  /** Declares what every module can see, and returns a function that gives the module's exports. */
  enter(module: Module, evaluator: Evaluator): () => Value
  /** The value of a file that is imported but is not code. */
  dataModule(path: string, workspace: Workspace): Value
  /** The export that an import by name gives. */
  importName(exports: Value, name: string, evaluator: Evaluator): Value
  /** A built-in member of a string, list, regex or function. */
  builtInMember(value: Value, key: string, evaluator: Evaluator): Value
  /** Finds the function that an unknown value names, in a language whose methods are not members of their values. */
  findMethod?(value: Unknown, site: Site, evaluator: Evaluator): Value
  libraryCall(call: Call, evaluator: Evaluator): Handled
  /** Functions that compilers emit, which are better known by name than evaluated. */
  intrinsics: Record<string, (args: Value[], site: Site, evaluator: Evaluator) => Value>
}
