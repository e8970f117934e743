import { posix, resolve } from 'node:path'
import { groupBy, unique } from '../model/collections.js'
import type { EnrichedReport, Form } from '../model/enrichment.js'
import { InputError, messageOf } from '../model/errors.js'
import type { Run } from '../model/feature.js'
import type { Place } from '../model/place.js'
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

function placeOf([run, ...others]: [Run, ...Run[]]): Place {
  return (others.length === 0 ? run.example?.row.place : undefined) ?? run.scenario.place
}

function propertiesOf(runs: [Run, ...Run[]], { mappings }: EnrichSettings): [string, string][] {
  const [{ feature, scenario, title, example }] = runs
  const tags = unique(runs.flatMap((run) => run.tags))
  const row = runs.length === 1 ? example : undefined
  const optional = (name: string, value: string | undefined): [string, string][] => (value ? [[name, value]] : [])
  const mapped = (pattern: RegExp): string[] =>
    tags.map((tag) => pattern.exec(tag)).flatMap((match) => (match ? (match[1] ?? match.input) : []))
  return [
    ...mappings.flatMap(({ name, pattern }) => optional(name, unique(mapped(pattern)).join(','))),
    ['feature', feature.title],
    ...optional('rule', scenario.rule?.title),
    ['scenario', runs.length === 1 ? title : scenario.title],
    ...optional('tags', tags.map((tag) => `@${tag}`).join(',')),
    ['feature_file', feature.place.file],
    ['feature_line', String(placeOf(runs).line)],
    ...(row?.examples.columns.map((column, index): [string, string] => [
      `example.${column}`,
      row.row.cells[index] ?? '',
    ]) ?? []),
  ]
}

function addProperties(editor: XmlEditor, element: Element, wanted: [string, string][]): void {
  const blocks = element.children().filter(({ name }) => name === 'properties')
  const names = new Set(blocks.flatMap((block) => block.children().map((property) => property.attribute('name'))))
  const lines = wanted.flatMap(([name, value]) =>
    names.size < names.add(name).size
      ? [`<property${editor.attribute('name', name)}${editor.attribute('value', value)}/>`]
      : [],
  )
  if (blocks[0]) editor.addChildren(blocks[0], lines, 'last')
  else editor.addChildren(element, ['<properties>', ...lines.map((line) => `\t${line}`), '</properties>'], 'first')
}

/** A line is added only where it is a line of the file that the case names. */
function addPlace(editor: XmlEditor, element: Element, place: Place, { mirror }: Target): void {
  const [file, line] = [element.attribute('file'), element.attribute('line')]
  if (line !== undefined) return
  const own = [place, mirror?.testCase.place].find(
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
    for (const [{ element }, { mirror, runs }] of owners)
      addTags(editor, element, mirror?.testCase.tags ?? runs[0]?.scenario.tags ?? [])
    for (const [suite, group] of groupBy(owners, ([{ suites }]) => suites.at(-1))) {
      const parents = unique(group.map(([, { mirror, runs }]) => mirror?.test.tags ?? runs[0]?.feature.tags ?? []))
      if (suite && parents.length === 1) addTags(editor, suite, parents.flat())
    }
    return { text: editor.result(), enriched: owners.size }
  }
  let enriched = 0
  for (const [{ element }, target] of owners) {
    const [first, ...rest] = target.runs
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
