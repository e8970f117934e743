import { posix, resolve } from 'node:path'
import type { EnrichedReport, Form } from '../model/enrichment.js'
import type { Pickle } from '../model/feature.js'
import type { Range } from '../model/range.js'
import { groupBy, unique } from '../util/collections.js'
import { InputError, messageOf } from '../util/errors.js'
import { encode } from '../workspace/encoding.js'
import { writeAtomically } from '../workspace/write.js'
import { XmlEditor } from './edit.js'
import { isSameFile, type PairedReport } from './pairing.js'
import type { Element } from './read.js'
import type { Target } from './targets.js'

export interface EnrichSettings {
  form: Form
  /** Properties made from tags. */
  mappings: { name: string; pattern: RegExp }[]
  /** A folder for the results; without one, reports are rewritten in place. */
  output?: string
}

function placeOf([pickle, ...others]: [Pickle, ...Pickle[]]): Range {
  return (others.length === 0 ? pickle.example?.row.range : undefined) ?? pickle.scenario.range
}

function propertiesOf(pickles: [Pickle, ...Pickle[]], { mappings }: EnrichSettings): Map<string, string> {
  const [{ feature, scenario, title, example, tags: own }] = pickles
  const tags = unique(pickles.length === 1 ? own : pickles.flatMap((pickle) => pickle.tags))
  const properties = new Map<string, string>()
  const add = (name: string, value: string): unknown => properties.has(name) || properties.set(name, value)
  for (const { name, pattern } of mappings) {
    const values = tags.map((tag) => pattern.exec(tag)).flatMap((match) => (match ? (match[1] ?? match.input) : []))
    if (values.length > 0) add(name, unique(values).join(','))
  }
  add('feature', feature.title)
  if (scenario.rule?.title) add('rule', scenario.rule.title)
  add('scenario', pickles.length === 1 ? title : scenario.title)
  if (tags.length > 0) add('tags', `@${tags.join(',@')}`)
  add('feature_file', feature.range.file)
  add('feature_line', String(placeOf(pickles).line))
  if (example && pickles.length === 1)
    for (const [index, column] of example.examples.columns.entries())
      add(`example.${column}`, example.row.cells[index] ?? '')
  return properties
}

function addProperties(editor: XmlEditor, element: Element, wanted: Map<string, string>): void {
  const blocks = element.children().filter(({ name }) => name === 'properties')
  for (const block of blocks) for (const property of block.children()) wanted.delete(property.attribute('name') ?? '')
  const lines: string[] = []
  for (const [name, value] of wanted) lines.push(editor.property(name, value))
  if (blocks[0]) editor.addChildren(blocks[0], lines, 'last')
  else editor.addChildren(element, ['<properties>', ...lines, '</properties>'], 'first', true)
}

/** A line is added only where it is a line of the file that the case names. */
function addPlace(editor: XmlEditor, element: Element, range: Range, { mirror }: Target): void {
  const [file, line] = [element.attribute('file'), element.attribute('line')]
  if (line !== undefined) return
  const own = [range, mirror?.testCase.range].find(
    (each) => each && (file === undefined || isSameFile(file, each.file)),
  )
  if (own)
    editor.addAttributes(element, [
      ...(file === undefined ? [['file', own.file] as [string, string]] : []),
      ['line', String(own.line)],
    ])
}

function addTags(editor: XmlEditor, element: Element, tags: string[]): void {
  const present = element.children().flatMap((child) => (child.name === 'tag' ? [child.attribute('value')] : []))
  const values = unique(tags.map((tag) => `@${tag}`)).filter((value) => !present.includes(value))
  editor.addChildren(
    element,
    values.map((value) => `<tag${editor.attribute('value', value)}/>`),
    'last',
  )
}

function enrichText({ report, owners }: PairedReport, settings: EnrichSettings): { text: string; enriched: number } {
  const { text, encoding } = report.decoded
  const declared = /^\s*<\?xml[^>]*encoding=["']([^"']+)/.exec(text)?.[1] ?? 'utf'
  const editor = new XmlEditor(text, encoding !== 'windows-1252' && /^utf/i.test(declared))
  if (settings.form === 'tags') {
    for (const [{ element }, { mirror, pickles }] of owners)
      addTags(editor, element, mirror?.testCase.tags ?? pickles[0]?.scenario.tags ?? [])
    for (const [suite, group] of groupBy(owners, ([{ suites }]) => suites.at(-1))) {
      const parents = unique(
        group.map(([, { mirror, pickles }]) => mirror?.test.tags ?? pickles[0]?.feature.tags ?? []),
      )
      if (suite && parents.length === 1) addTags(editor, suite, parents.flat())
    }
    return { text: editor.result(), enriched: owners.size }
  }
  let enriched = 0
  for (const [{ element }, target] of owners) {
    const [first, ...rest] = target.pickles
    if (!first) continue
    enriched++
    addPlace(editor, element, placeOf([first, ...rest]), target)
    if (settings.form === 'properties') addProperties(editor, element, propertiesOf([first, ...rest], settings))
  }
  return { text: editor.result(), enriched }
}

/** In an output folder, reports keep their paths below the folder that they have in common. */
function outputPaths(files: string[], output: string | undefined): string[] {
  if (output === undefined) return files
  const parts = files.map((file) => file.split('/'))
  let common = 0
  while (parts.length > 0 && parts.every((each) => common < each.length - 1 && each[common] === parts[0]?.[common]))
    common++
  return parts.map((each) => posix.join(output, ...each.slice(common).map((part) => (part === '..' ? '_' : part))))
}

export function enrichReports(
  paired: readonly PairedReport[],
  root: string,
  settings: EnrichSettings,
): EnrichedReport[] {
  const outputs = outputPaths(
    paired.map(({ report }) => report.file),
    settings.output,
  )
  const results = paired.map((each, index) => {
    try {
      return { ...enrichText(each, settings), report: each.report, output: outputs[index] as string }
    } catch (error) {
      throw new InputError(`Cannot enrich ${each.report.file}: ${messageOf(error)}.`)
    }
  })
  return results.map(({ text, enriched, report, output }) => {
    if (output !== report.file || text !== report.decoded.text)
      writeAtomically(resolve(root, output), encode({ ...report.decoded, text }))
    return { file: report.file, output, cases: report.cases.length, enriched }
  })
}
