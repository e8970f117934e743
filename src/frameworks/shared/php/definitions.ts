import { argument } from '../../../evaluate/arguments.js'
import type { Evaluator } from '../../../evaluate/evaluator.js'
import { handlerOfMember, patternRangeOf } from '../../../evaluate/handlers.js'
import { type Call, isText, textOf } from '../../../evaluate/values.js'
import { php } from '../../../languages/php/index.js'
import type { Pattern, StepDefinition } from '../../../model/definition.js'
import type { Range } from '../../../model/range.js'
import type { MaybeText } from '../../../model/text.js'
import { field } from '../../../syntax/lowering.js'
import { CodeSearch } from '../../../syntax/search.js'
import type { SourceFile } from '../../../syntax/source-file.js'
import type { Sources } from '../../../syntax/sources.js'
import type { Member, Span } from '../../../syntax/syntax.js'
import type { Node } from '../../../syntax/tree-sitter.js'
import { isInstalled } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { isUnder } from '../detection.js'

/** A step may be a tag of a docblock, so this is found in comments too. */
export const MAY_DEFINE_STEPS = /@(given|when|then)\s|#\[[^\]]*\b(Given|When|Then)\s*\(/i

/**
 * A line that ends in a backslash goes on in the next.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Context/Reader/AnnotatedContextReader.php#L146
 */
const DOCBLOCK_TAG = /^[ \t*]*@(given|when|then)[ \t]+((?:.*\\\n)*.*\S)/gim
const CONTINUATION = /\\\n[ \t*]*/g

/** What an attribute or a tag says of a definition. */
interface Declaration {
  keyword: string
  span: Span
  source: MaybeText
  patternRange?: Range
}

function readDocblock(file: SourceFile, method: Member): Declaration[] {
  const docblock = file.commentsAbove(method.start).findLast(({ text, block }) => block && text.startsWith('*'))
  if (!docblock) return []

  const textStart = docblock.start + '/*'.length
  return Array.from(docblock.text.matchAll(DOCBLOCK_TAG), (match) => {
    const [line, keyword = '', written = ''] = match
    const end = textStart + match.index + line.length
    return {
      keyword,
      span: { start: textStart + match.index + line.indexOf('@'), end },
      source: written.replace(CONTINUATION, ''),
      patternRange: file.rangeOf({ start: end - written.length, end }),
    }
  })
}

/** An attribute of some runners takes several patterns. */
function readAttribute(attribute: Call, evaluator: Evaluator): Declaration[] {
  const values = [argument(attribute, 0, 'pattern', evaluator), ...attribute.args.slice(1).filter(isText)]
  return values.map((value) => ({
    keyword: attribute.name,
    span: attribute.syntax,
    source: textOf(value),
    patternRange: patternRangeOf(attribute, value),
  }))
}

/** Reads the definitions of a method, from its docblock and from its step attributes. */
export function readMethodDefinitions(
  file: SourceFile,
  method: Member,
  attributes: Call[],
  evaluator: Evaluator,
  toPattern: (source: MaybeText) => Pattern,
): StepDefinition[] {
  const declarations = [
    ...readDocblock(file, method),
    ...attributes.flatMap((attribute) => readAttribute(attribute, evaluator)),
  ]
  return declarations.map(({ keyword, span, source, patternRange }) => ({
    range: file.rangeOf(span),
    patternRange,
    handler: handlerOfMember(file, method),
    keyword,
    pattern: toPattern(source),
    sourceText: file.slice(method),
    certainty: 'certain',
    external: isInstalled(evaluator.modules.sources.workspace, file.path),
  }))
}

/** Tells whether a method of a file has a step's tag or attribute. */
export function declaresSteps(sources: Sources, path: string): boolean {
  const hasSteps = (method: Node): boolean => {
    const above = method.previousNamedSibling
    const docblock = above?.type === 'comment' && above.text.startsWith('/**') ? above.text : ''
    return MAY_DEFINE_STEPS.test(`${docblock} ${field(method, 'attributes')?.text ?? ''}`)
  }
  return new CodeSearch(sources, [php]).confirms(path, MAY_DEFINE_STEPS, ({ root }) =>
    root.descendantsOfType('method_declaration').some(hasSteps),
  )
}

/** Lists the files under a folder that may have steps. The text may decide, since a file is read only for a class of it. */
export function findContextFiles(workspace: Workspace, root: string): string[] {
  return workspace
    .ownFiles()
    .filter((file) => file.endsWith('.php') && isUnder(root, file) && MAY_DEFINE_STEPS.test(workspace.textOf(file)))
}
