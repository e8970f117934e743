import type { Handled } from '../../../evaluate/host.js'
import type { Call } from '../../../evaluate/values.js'
import { rust } from '../../../languages/rust/index.js'
import { RUST_REGEXES } from '../../../languages/rust/regex-dialect.js'
import { rustRuntime } from '../../../languages/rust/runtime.js'
import type { Glue, StepDefinition, UnreadSource } from '../../../model/definition.js'
import { hasCode } from '../../../syntax/search.js'
import type { Sources } from '../../../syntax/sources.js'
import type { Member } from '../../../syntax/syntax.js'
import { calledName } from '../../../syntax/syntax.js'
import { spanOf } from '../../../syntax/tree-sitter.js'
import { once } from '../../../util/collections.js'
import type { ReadInput } from '../../framework.js'
import { GlueReader } from '../glue-reader.js'
import { GLUE_ATTRIBUTE } from './crates.js'
/** What the runners for Rust share in reading steps. */

export function isStepAttribute(name: string): name is 'given' | 'when' | 'then' {
  return name === 'given' || name === 'when' || name === 'then'
}

/** An item under `#[cfg]` may not be compiled, so another of its pattern is no clash. */
export function certaintyOf({ decorators }: Member): StepDefinition['certainty'] {
  const isGated = decorators.some((each) => each.kind === 'call' && calledName(each.callee) === 'cfg')
  return isGated ? 'conditional' : 'certain'
}

/** Macros are not expanded. One with a step attribute may take its patterns from any file of the glue. */
function listStepMacros(sources: Sources, files: string[]): UnreadSource[] {
  const { workspace } = sources
  const text = once(() => files.map((file) => workspace.textOf(file)).join('\n'))

  return files.flatMap((file) => {
    const source = sources.get(file, [rust])
    if (source instanceof Error) return []

    return source.root
      .descendantsOfType(['macro_definition', 'macro_invocation'])
      .filter((macro) => hasCode(source, GLUE_ATTRIBUTE, spanOf(macro)))
      .map((macro) => ({
        range: source.rangeOf(spanOf(macro)),
        cause: `a macro in ${file} defines steps`,
        cure: 'Write them as plain functions.',
        text: text(),
      }))
  })
}

/** Evaluates the attributes in some files. `onAttribute` hears of each, with the item that it stands on. */
export function readAttributes(
  input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles' | 'unread'>,
  onAttribute: (call: Call, item: Member, reader: GlueReader) => void,
): GlueReader {
  const onCall = (call: Call, reader: GlueReader): Handled => {
    const item = reader.evaluator.decorating?.member
    if (!item) return undefined
    onAttribute(call, item, reader)
    return { value: undefined }
  }
  const rules = { runtime: rustRuntime, regexes: RUST_REGEXES, isRunner: () => false, marker: GLUE_ATTRIBUTE }
  return new GlueReader(input, { ...rules, explores: false, onCall }).load(input.testFiles)
}

/** Gives the glue of some files that have been read, with the macros among them as unread. */
export function glueWithMacros(reader: GlueReader, files: string[]): Glue {
  const glue = reader.glueOf(files)
  const macros = listStepMacros(reader.evaluator.modules.sources, files)
  return { ...glue, unreadSources: [...glue.unreadSources, ...macros] }
}
