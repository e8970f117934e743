import { dialects } from '@cucumber/gherkin'
import type { Framework } from '../frameworks/framework.js'
import type { Feature } from '../model/feature.js'
import type { RawFinding } from '../model/finding.js'
import { rangeAt } from '../model/range.js'
import { groupBy } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'

/** Lines that look right, but that a runner passes over or misreads for a space of another kind. */

/** Whether a line is a step or a heading only once its spaces are plain. */
function losesKeyword(line: string, { language, description }: Feature): boolean {
  const dialect = dialects[language]
  if (!dialect) return false
  const { given, when, then, and, but, background, rule, scenario, scenarioOutline, examples } = dialect
  const headings = [background, rule, scenario, scenarioOutline, examples].flat().map((keyword) => `${keyword}:`)
  // In a feature's own description, no line is a step.
  const keywords = description.includes(line) ? headings : [headings, given, when, then, and, but].flat()
  const hasKeyword = (text: string): boolean => keywords.some((keyword) => text.startsWith(keyword))
  return !hasKeyword(line) && hasKeyword(line.replace(/[\t\u00a0]/g, ' '))
}

function warningsIn(file: string, text: string, features: [Feature, ...Feature[]], framework: Framework): RawFinding[] {
  const scenarios = features.flatMap((feature) => feature.scenarios)
  const steps = [...features, ...features.flatMap(({ rules }) => rules)]
    .flatMap(({ background }) => background)
    .concat(scenarios.flatMap((scenario) => scenario.steps))
  const stepLines = new Set(steps.map(({ range }) => range.line))
  const headingLines = new Set([...features, ...scenarios].map(({ range }) => range.line))
  const quoted = new Set(steps.flatMap(({ docString = '' }) => docString.split('\n').map((line) => line.trim())))

  const faultOf = (written: string, line: number, feature: Feature): string | undefined => {
    if (stepLines.has(line) || headingLines.has(line)) {
      const isAtEdge =
        /^\s*\u00a0/.test(written) ||
        (stepLines.has(line) && written.slice(written.trimEnd().length).includes('\u00a0'))
      return isAtEdge && framework.trimsOnlyPlainSpaces
        ? `starts or ends with a non-breaking space, which ${framework.name} does not overlook`
        : undefined
    }
    if (quoted.has(written.trim()) || !losesKeyword(written.trim(), feature)) return undefined
    const space = /[\t\u00a0]/.exec(written.trim())?.[0] === '\t' ? 'a tab' : 'a non-breaking space'
    return `has ${space} in or after its keyword, so it is a description and never runs`
  }
  return text.split('\n').flatMap((written, index): RawFinding[] => {
    const line = index + 1
    const feature = features.findLast(({ range }) => range.line <= line) ?? features[0]
    const fault = /\u00a0|\S\t/.test(written) && faultOf(written, line, feature)
    if (!fault) return []
    const message = `"${written.trim()}" ${fault}. Type a plain space.`
    return [
      {
        rule: 'file-encoding',
        range: rangeAt({ file, line, column: 1 }),
        message,
        subject: written.trim(),
        feature: feature.title,
      },
    ]
  })
}

export function unseenSpaceWarnings(features: Feature[], framework: Framework, workspace: Workspace): RawFinding[] {
  return [...groupBy(features, ({ range }) => range.file)].flatMap(([file, own]) => {
    const text = workspace.textOf(file)
    return text.includes('\u00a0') || text.includes('\t') ? warningsIn(file, text, own, framework) : []
  })
}
