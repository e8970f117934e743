import { rewordArgument } from '../../../editing/nodes.js'
import type { Repairs } from './fix-context.js'

/** Repairs a title or a step that is written as a string. */
export const argument: Repairs['argument'] = ({ range, from, to }, fixContext) => {
  const editor = fixContext.open(range.file)
  return editor && rewordArgument(editor, range, from, to)
}
