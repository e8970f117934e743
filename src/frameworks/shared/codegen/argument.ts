import { rewordArgument } from '../../../editing/nodes.js'
import type { Repairs } from './fix-context.js'

/** The repair of a title or a step that is written as a string. */
export const argument: Repairs['argument'] = ({ place, from, to }, workshop) => {
  const editor = workshop.open(place.file)
  return editor && rewordArgument(editor, place, from, to)
}
