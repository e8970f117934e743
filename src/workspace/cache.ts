import { isDeepStrictEqual } from 'node:util'
import { getOrAdd } from '../util/collections.js'
import type { Question, Workspace } from './workspace.js'

/** Results for some files, and what the work on them has asked about other files. */
interface MappedFiles<T> {
  answers: Map<string, { question: Question; path: string; answer: string | undefined }>
  results: Map<string, { text: string | Error; result: T }>
}

interface KeptResult<T> {
  input: unknown
  workspace: Workspace
  /** The files whose text the work has asked for. */
  read: Set<string>
  result: T
}

function answerOf(workspace: Workspace, question: Question, path: string): string | undefined {
  if (question === 'text') return workspace.textOf(path)
  return question === 'kind' ? workspace.kindOf(path) : JSON.stringify(workspace.entries(path))
}

/** What checks have worked out, for later checks of mostly the same files. */
export class Cache {
  private readonly entries = new Map<string, unknown>()
  private readonly cleanUps: (() => void)[] = []

  /** Gives the same object for the same name. */
  entry<T>(name: string, create: () => T): T {
    return getOrAdd(this.entries, name, create) as T
  }

  /**
   * Maps files, with the last result for each file that has the same text. Nothing is taken over if any other file that
   * the work has looked at differs. `isOwn` says that a result owes nothing to the work on other files.
   */
  mapFiles<T>(
    name: string,
    workspace: Workspace,
    files: readonly string[],
    work: (file: string) => T,
    isOwn: (result: T, file: string) => boolean,
  ): T[] {
    const { answers, results } = this.entry(name, (): MappedFiles<T> => ({ answers: new Map(), results: new Map() }))
    if ([...answers.values()].some(({ question, path, answer }) => answerOf(workspace, question, path) !== answer)) {
      answers.clear()
      results.clear()
    }

    return files.map((file) => {
      const text = workspace.read(file)
      const known = results.get(file)
      if (known?.text === text && isOwn(known.result, file)) return known.result

      const { result, questions } = workspace.observe(() => work(file))
      for (const [question, path] of questions) {
        if (path !== file)
          getOrAdd(answers, `${question} ${path}`, () => ({
            question,
            path,
            answer: answerOf(workspace, question, path),
          }))
      }
      results.set(file, { text, result })
      return result
    })
  }

  /**
   * Keeps the result of some work while its input is equal, and the files differ at most in texts that cannot matter.
   * `mayChange` names those, and one that the work has read matters all the same.
   */
  keepWhileOnlyChanged<T>(
    name: string,
    input: unknown,
    workspace: Workspace,
    mayChange: (path: string) => boolean,
    work: () => T,
  ): T {
    const kept = this.entries.get(name) as KeptResult<T> | undefined
    const isHarmless = (path: string): boolean => mayChange(path) && !kept?.read.has(path)
    if (kept && isDeepStrictEqual(kept.input, input) && workspace.agreesWith(kept.workspace, isHarmless))
      return kept.result

    const { result, questions } = workspace.observe(work)
    const read = new Set(questions.flatMap(([question, path]) => (question === 'text' ? [path] : [])))
    this.entries.set(name, { input, workspace, read, result })
    return result
  }

  onDispose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp)
  }

  dispose(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp()
    this.entries.clear()
  }
}
