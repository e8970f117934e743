import { posix } from 'node:path'
import type { Evaluator } from '../../evaluate/evaluator.js'
import { type Call, is, type Value } from '../../evaluate/values.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Edit } from '../../model/edit.js'
import { related } from '../../model/finding.js'
import type { Problem } from '../../model/problem.js'
import type { Range } from '../../model/range.js'
import { slotsIn } from '../../patterns/arguments.js'

/** Finds the patterns on which behave stops while it loads the steps. */

/** It takes a string literal apart around its anchors. An escaped dollar is no anchor, but is refused too. */
const ANCHORED_LITERAL = /^([a-z]*["']+)\^?(.*?[^\\])\$?(["']+)$/is

function removeAnchors({ file }: Call, written: string, range: Range | undefined): Edit | undefined {
  const start = range && file.offsetAt(range)
  if (!range || start === undefined || written.endsWith('\\$')) return undefined

  const literal = file.slice({ start, end: file.offsetAt({ line: range.endLine, column: range.endColumn }) })
  const quote = /["']/.exec(literal)?.[0] ?? ''
  const [, opener, body, closer] = ANCHORED_LITERAL.exec(literal) ?? []
  const isSimple = closer === quote && !body?.includes(quote) && file.path === range.file
  return isSimple ? { ...range, text: `${opener}${body}${closer}` } : undefined
}

interface TypeUse {
  definition: StepDefinition
  name: string
  /** The file of the steps folder that was being loaded. */
  loadedBy: string
}

export class Refusals {
  private readonly problems: Problem[] = []
  private readonly registered = new Set<string>()
  private readonly earlyUses: TypeUse[] = []
  private readonly lateTypes = new Map<TypeUse, Range>()
  /** Some type is registered at a time, or under a name, that is not known. */
  private isOrderOpen = false

  /** See `SimplifiedRegexMatcher` in behave/matchers.py of behave 1.2.6 and 1.3.3. */
  checkAnchors(definition: StepDefinition, call: Call, written: Value): void {
    if (typeof written !== 'string' || !/^\^|\$$/.test(written)) return

    const edit = removeAnchors(call, written, definition.patternRange)
    this.problems.push({
      kind: 'loadFailure',
      range: definition.patternRange ?? definition.range,
      message: `behave stops while it loads "${written}", because the matcher "re" refuses ^ at the start and $ at the end. Leave them out: it adds its own.`,
      repairs: edit && [{ kind: 'edit', edits: [edit] }],
    })
  }

  /** A format is compiled as soon as its decorator runs, so its types must be there by then. */
  noteUse(definition: StepDefinition, { modules }: Evaluator): void {
    for (const { type, written } of slotsIn(definition.pattern)) {
      const name = type.replace(/[?*+]$/, '')

      // The built-in types have names of one or two letters.
      const isCustom = written.includes(':') && name.length > 2
      if (isCustom && !this.registered.has(name))
        this.earlyUses.push({ definition, name, loadedBy: modules.loading[0] ?? '' })
    }
  }

  noteTypes(call: Call, converters: Value, { modules, exploring }: Evaluator): void {
    if (exploring || !is(converters, 'struct') || converters.fallbacks?.length) this.isOrderOpen = true
    if (!is(converters, 'struct')) return

    // behave loads the files of a folder in the order of their names.
    const [file = ''] = modules.loading
    const isLater = ({ loadedBy }: TypeUse): boolean =>
      posix.dirname(loadedBy) === posix.dirname(file) && loadedBy <= file
    for (const name of converters.fields.keys()) {
      if (this.registered.has(name)) continue

      this.registered.add(name)
      for (const use of this.earlyUses)
        if (use.name === name && isLater(use)) this.lateTypes.set(use, call.file.rangeOf(call.syntax))
    }
  }

  /** With `hasUnread`, something that was not read may have registered a type in time. */
  list(hasUnread: boolean): Problem[] {
    const late = Array.from(
      hasUnread || this.isOrderOpen ? [] : this.lateTypes,
      ([{ definition, name }, range]): Problem => ({
        kind: 'loadFailure',
        range: definition.patternRange ?? definition.range,
        message: `behave stops while it loads this pattern, because the type "${name}" is registered only later. Call register_type before it.`,
        related: [related(range, 'Where the type is registered')],
      }),
    )
    return [...this.problems, ...late]
  }
}
