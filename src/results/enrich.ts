import { posix, resolve } from 'node:path'
import type { EnrichedReport, Form } from '../model/enrichment.js'
import type { Pickle } from '../model/feature.js'
import type { Range } from '../model/range.js'
import { groupBy, unique } from '../util/collections.js'
import { InputError } from '../util/errors.js'
import { encode } from '../workspace/encoding.js'
import { writeAtomically } from '../workspace/write.js'
import { XmlEditor } from './edit.js'
import { isSameFile, type PairedReport } from './pairing.js'
import type { JunitReport } from './read.js'
import type { Target } from './targets.js'
import { type Element, XmlError } from './xml.js'

export interface EnrichSettings {
  form: Form
  /** Each makes a property from the tags that its pattern matches. */
  mappings: { name: string; pattern: RegExp }[]
  /** The folder for the results. Without one, reports are rewritten in place. */
  output?: string
}

type Pickles = [Pickle, ...Pickle[]]
type Owners = PairedReport['owners']

/** A case that stands for one row is placed on that row, and any other on its scenario. */
function rangeOf([pickle, ...others]: Pickles): Range {
  const row = others.length === 0 ? pickle.example?.row : undefined
  return (row ?? pickle.scenario).range
}

/** Gives the first group of each tag that matches, or the whole tag where the pattern has no group. */
function extractValues(tags: string[], pattern: RegExp): string[] {
  const values = tags.flatMap((tag) => {
    const match = pattern.exec(tag)
    return match ? (match[1] ?? tag) : []
  })
  return unique(values)
}

function listProperties(pickles: Pickles, mappings: EnrichSettings['mappings']): Map<string, string> {
  const [{ feature, scenario, title, example, tags: firstTags }] = pickles
  const isSingle = pickles.length === 1
  const tags = unique(isSingle ? firstTags : pickles.flatMap((pickle) => pickle.tags))

  // The user's mappings come first, so that one of them can replace a built-in property.
  const properties = new Map<string, string>()
  const add = (name: string, value: string): void => {
    if (!properties.has(name)) properties.set(name, value)
  }
  for (const { name, pattern } of mappings) {
    const values = extractValues(tags, pattern)
    if (values.length > 0) add(name, values.join(','))
  }

  add('feature', feature.title)
  if (scenario.rule?.title) add('rule', scenario.rule.title)
  add('scenario', isSingle ? title : scenario.title)
  if (tags.length > 0) add('tags', `@${tags.join(',@')}`)
  add('feature_file', feature.range.file)
  add('feature_line', String(rangeOf(pickles).line))

  if (example && isSingle) {
    const { examples, row } = example
    for (const [index, column] of examples.columns.entries()) add(`example.${column}`, row.cells[index] ?? '')
  }
  return properties
}

/** A property that the case already has is kept as it is. */
function addProperties(editor: XmlEditor, element: Element, properties: Map<string, string>): void {
  const blocks = element.children().filter(({ name }) => name === 'properties')
  const present = new Set(blocks.flatMap((block) => block.children()).map((property) => property.attribute('name')))

  const lines: string[] = []
  for (const [name, value] of properties) if (!present.has(name)) lines.push(editor.renderProperty(name, value))

  const [block] = blocks
  if (block) editor.append(block, lines)
  else editor.prependWrapped(element, 'properties', lines)
}

/** Where a case already names a file, it only gains a line of that file. */
function addLocation(editor: XmlEditor, element: Element, inFeature: Range, { mirror }: Target): void {
  if (element.attribute('line') !== undefined) return

  const file = element.attribute('file')
  if (file === undefined) {
    editor.addAttributes(element, { file: inFeature.file, line: String(inFeature.line) })
    return
  }

  const inFile = [inFeature, mirror?.testCase.range].find((range) => range && isSameFile(file, range.file))
  if (inFile) editor.addAttributes(element, { line: String(inFile.line) })
}

function addTags(editor: XmlEditor, element: Element, tags: string[]): void {
  const present = element.children().flatMap((child) => (child.name === 'tag' ? [child.attribute('value')] : []))
  const values = unique(tags.map((tag) => `@${tag}`)).filter((value) => !present.includes(value))

  const lines = values.map((value) => `<tag${editor.renderAttribute('value', value)}/>`)
  editor.append(element, lines)
}

/** Writes the `tags` form, and returns how many cases it has enriched. */
function enrichWithTags(editor: XmlEditor, owners: Owners): number {
  for (const [{ element }, { mirror, pickles }] of owners)
    addTags(editor, element, mirror?.testCase.tags ?? pickles[0]?.scenario.tags ?? [])

  // A suite gets a feature's tags only if all its cases belong to that feature.
  for (const [suite, cases] of groupBy(owners, ([{ suites }]) => suites.at(-1))) {
    const tagLists = unique(cases.map(([, { mirror, pickles }]) => mirror?.test.tags ?? pickles[0]?.feature.tags ?? []))
    if (suite && tagLists.length === 1) addTags(editor, suite, tagLists.flat())
  }
  return owners.size
}

/** Writes the `attributes` or the `properties` form, and returns how many cases it has enriched. */
function enrichWithScenarios(editor: XmlEditor, owners: Owners, { form, mappings }: EnrichSettings): number {
  let enriched = 0
  for (const [{ element }, target] of owners) {
    const [first, ...rest] = target.pickles
    if (!first) continue

    const pickles: Pickles = [first, ...rest]
    addLocation(editor, element, rangeOf(pickles), target)
    if (form === 'properties') addProperties(editor, element, listProperties(pickles, mappings))
    enriched++
  }
  return enriched
}

function isUnicode({ decoded: { text, encoding } }: JunitReport): boolean {
  const declared = /^\s*<\?xml[^>]*encoding=["']([^"']+)/.exec(text)?.[1] ?? 'utf-8'
  return encoding !== 'windows-1252' && /^utf/i.test(declared)
}

function enrichText({ report, owners }: PairedReport, settings: EnrichSettings): { text: string; enriched: number } {
  const editor = new XmlEditor(report.decoded.text, isUnicode(report))
  try {
    const enriched =
      settings.form === 'tags' ? enrichWithTags(editor, owners) : enrichWithScenarios(editor, owners, settings)
    return { text: editor.render(), enriched }
  } catch (error) {
    if (error instanceof XmlError) throw new InputError(`Cannot enrich ${report.file}: ${error.message}.`)
    throw error
  }
}

function countCommonFolders(files: string[]): number {
  const folderLists = files.map((file) => file.split('/').slice(0, -1))
  const [first = []] = folderLists

  const differsAt = first.findIndex((folder, depth) => folderLists.some((folders) => folders[depth] !== folder))
  return differsAt < 0 ? first.length : differsAt
}

/** In an output folder, reports keep their paths below the folders that they have in common. */
function chooseOutputPath(file: string, output: string, commonFolders: number): string {
  const parts = file.split('/').slice(commonFolders)
  return posix.join(output, ...parts.map((part) => (part === '..' ? '_' : part)))
}

/** All reports are enriched before any is written, so that a bad one leaves them all as they were. */
export function enrichReports(
  paired: readonly PairedReport[],
  root: string,
  settings: EnrichSettings,
): EnrichedReport[] {
  const results = paired.map((pairedReport) => ({ report: pairedReport.report, ...enrichText(pairedReport, settings) }))
  const commonFolders = countCommonFolders(paired.map(({ report }) => report.file))

  return results.map(({ report: { file, decoded, cases }, text, enriched }) => {
    const output = settings.output === undefined ? file : chooseOutputPath(file, settings.output, commonFolders)
    if (output !== file || text !== decoded.text) writeAtomically(resolve(root, output), encode({ ...decoded, text }))
    return { file, output, cases: cases.length, enriched }
  })
}
