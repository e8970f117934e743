import { Evaluator } from '../../../evaluate/evaluator.js'
import type { Host } from '../../../evaluate/host.js'
import { LexicalScope } from '../../../evaluate/scope.js'
import { struct } from '../../../evaluate/values.js'
import { ruby } from '../../../languages/ruby/index.js'
import { rubyRuntime } from '../../../languages/ruby/runtime.js'
import { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import type { Node } from '../../../syntax/tree-sitter.js'

/** Reads the Ruby that sets a runner up, such as a Gemfile or a Rakefile, whatever its file is called. */

/** Gives the result of some work on a text of Ruby. The tree is freed afterwards. */
export function withRuby<T>(path: string, code: string, work: (file: SourceFile) => T): T {
  const file = new SourceFile(path, code, ruby, 'ruby')
  try {
    return work(file)
  } finally {
    file.dispose()
  }
}

/** Evaluates one file by itself. What it requires is not followed. */
export function runScript(file: SourceFile, sources: Sources, onCall: Host['onCall']): void {
  const evaluator = new Evaluator(sources, rubyRuntime, { isRunner: () => true, onCall })
  const module = { scope: new LexicalScope(file), declared: struct(), ownNames: new Set<string>() }
  rubyRuntime.enter(module, evaluator)
  evaluator.runModule(module)
}

/** Lists the texts of the strings under a node. */
export function listStrings(node: Node): string[] {
  return node.descendantsOfType('string_content').map(({ text }) => text)
}
