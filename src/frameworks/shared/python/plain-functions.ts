import { python } from '../../../languages/python/index.js'
import { readPythonSignature } from '../../../languages/python/signature.js'
import type { HandlerParameter } from '../../../model/definition.js'
import type { Range } from '../../../model/range.js'
import { childrenOf, field } from '../../../syntax/lowering.js'
import { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import { spanOf } from '../../../syntax/tree-sitter.js'

export interface PlainFunction {
  name: string
  /** It is that of the name. */
  range: Range
  parameters: HandlerParameter[]
}

/** Lists the functions at the top of a file that have no decorator, and whose name nothing can bind anew. */
export function listPlainFunctions(sources: Sources, path: string): PlainFunction[] {
  const file = sources.get(path, [python])
  if (!(file instanceof SourceFile) || file.root.hasError) return []

  return childrenOf(file.root, 'function_definition').flatMap((definition) => {
    const name = field(definition, 'name')
    const after = file.text.slice(definition.endIndex)
    if (!name || after.includes(name.text) || after.includes('import *')) return []
    return { name: name.text, range: file.rangeOf(spanOf(name)), parameters: readPythonSignature(definition) }
  })
}
