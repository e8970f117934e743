import { getOrAdd } from '../util/collections.js'
import type { Question, Workspace } from './workspace.js'

interface Earlier<T> {
  workspace: Workspace
  /** What the work asked about files other than the one in hand. */
  questions: Map<string, [Question, string]>
  results: Map<string, T>
}

function answer(workspace: Workspace, [question, path]: [Question, string]): string | undefined {
  return question === 'text'
    ? workspace.textOf(path)
    : question === 'kind'
      ? workspace.kindOf(path)
      : JSON.stringify(workspace.entries(path))
}

/** What one check has worked out, for the check of another commit that has mostly the same files. */
export class Cache {
  private readonly slots = new Map<string, unknown>()
  private readonly cleanUps: (() => void)[] = []

  /** The same object for the same name. */
  slot<T>(name: string, create: () => T): T {
    return getOrAdd(this.slots, name, create) as T
  }

  /**
   * Maps files, with the first call's result for each file that has the same text. Nothing is taken over if any other
   * file that the first call looked at differs. `isOwn` says that a result owes nothing to the work on other files.
   */
  mapFiles<T>(
    name: string,
    workspace: Workspace,
    files: readonly string[],
    work: (file: string) => T,
    isOwn: (result: T, file: string) => boolean,
  ): T[] {
    const earlier = this.slot<Earlier<T>>(name, () => ({ workspace, questions: new Map(), results: new Map() }))
    if (earlier.workspace === workspace) {
      return files.map((file) => {
        const note = (question: Question, path: string): unknown =>
          path !== file && earlier.questions.set(`${question} ${path}`, [question, path])
        const result = workspace.observed(note, () => work(file))
        earlier.results.set(file, result)
        return result
      })
    }
    const holds = [...earlier.questions.values()].every(
      (each) => answer(workspace, each) === answer(earlier.workspace, each),
    )
    return files.map((file) => {
      const known =
        holds && workspace.read(file) === earlier.workspace.read(file) ? earlier.results.get(file) : undefined
      return known !== undefined && isOwn(known, file) ? known : work(file)
    })
  }

  onDispose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp)
  }

  dispose(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp()
    this.slots.clear()
  }
}
