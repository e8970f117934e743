import { dialects } from '@cucumber/gherkin'
import type * as messages from '@cucumber/messages'
import type { Examples, Feature, Rule, Step, StepKind, Titled } from '../model/feature.js'
import type { Range } from '../model/range.js'
import { dedent } from '../util/text.js'

const KINDS: Record<string, StepKind> = { Context: 'given', Action: 'when', Outcome: 'then' }

type Heading = Pick<messages.Feature, 'location' | 'keyword' | 'name' | 'description' | 'tags'>

export function toFeature(file: string, source: messages.Feature, lines: readonly string[]): Feature {
  // The range of a heading, a step or a row is the text of its own line.
  const rangeOf = ({ line, column = 1 }: messages.Location): Range => {
    const endColumn = Math.max(column, (lines[line - 1]?.trimEnd().length ?? 0) + 1)
    return { file, line, column, endLine: line, endColumn }
  }
  const cellsOf = (row: messages.TableRow): string[] => row.cells.map((cell) => cell.value)
  const titled = (node: Heading): Titled => ({
    range: rangeOf(node.location),
    keyword: node.keyword ?? '',
    title: node.name,
    description: node.description ? dedent(node.description) : '',
    tags: node.tags.map((tag) => tag.name.slice(1)),
  })

  function toSteps(nodes: readonly messages.Step[], before: Step[]): Step[] {
    let kind = before.at(-1)?.kind ?? 'unknown'
    return nodes.map((node) => {
      let role: Step['role']
      if (node.keywordType === 'Conjunction') {
        role = dialects[source.language]?.and.includes(node.keyword) ? 'and' : 'but'
      } else role = kind = KINDS[node.keywordType ?? ''] ?? 'unknown'
      const step: Step = { range: rangeOf(node.location), keyword: node.keyword, role, kind, text: node.text }
      if (node.docString) step.docString = node.docString.content
      if (node.dataTable) step.table = node.dataTable.rows.map(cellsOf)
      return step
    })
  }

  const toExamples = (node: messages.Examples): Examples => ({
    ...titled(node),
    columns: node.tableHeader ? cellsOf(node.tableHeader) : [],
    rows: node.tableBody.map((row) => ({ range: rangeOf(row.location), cells: cellsOf(row) })),
  })

  const feature: Feature = { ...titled(source), language: source.language, background: [], rules: [], scenarios: [] }

  function addChildren(children: readonly messages.FeatureChild[], rule?: Rule): void {
    for (const child of children) {
      const before = [...feature.background, ...(rule?.background ?? [])]
      if (child.background) (rule ?? feature).background = toSteps(child.background.steps, before)
      if (child.scenario) {
        const { steps, examples } = child.scenario
        const { range, keyword, title, description, tags } = titled(child.scenario)
        feature.scenarios.push({
          range,
          keyword,
          title,
          description,
          tags,
          rule,
          steps: toSteps(steps, before),
          examples: examples.map(toExamples),
        })
      }
      if (child.rule) {
        const added: Rule = { ...titled(child.rule), background: [] }
        feature.rules.push(added)
        addChildren(child.rule.children, added)
      }
    }
  }

  addChildren(source.children)
  return feature
}
