import { dialects } from '@cucumber/gherkin'
import type { Framework } from '../frameworks/framework.js'
import type { Feature } from '../model/feature.js'
import { rangeAt } from '../model/range.js'
import { groupBy } from '../util/collections.js'
import type { Workspace } from '../workspace/workspace.js'
import type { FileObservation } from './observations.js'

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

function findInFile(
  file: string,
  text: string,
  features: [Feature, ...Feature[]],
  framework: Framework,
): FileObservation[] {
  const scenarios = features.flatMap((feature) => feature.scenarios)
  const backgrounds = [...features, ...features.flatMap(({ rules }) => rules)].flatMap(({ background }) => background)
  const steps = [...backgrounds, ...scenarios.flatMap((scenario) => scenario.steps)]
  const stepLines = new Set(steps.map(({ range }) => range.line))
  const headingLines = new Set([...features, ...scenarios].map(({ range }) => range.line))
  const quoted = new Set(steps.flatMap(({ docString = '' }) => docString.split('\n').map((line) => line.trim())))

  return text.split('\n').flatMap((written, index): FileObservation[] => {
    if (!/\u00a0|\S\t/.test(written)) return []
    const line = index + 1
    const feature = features.findLast(({ range }) => range.line <= line) ?? features[0]
    const about = { range: rangeAt({ file, line, column: 1 }), text: written.trim(), feature }

    if (stepLines.has(line) || headingLines.has(line)) {
      const isAtEnd = stepLines.has(line) && written.slice(written.trimEnd().length).includes('\u00a0')
      const isAtEdge = isAtEnd || /^\s*\u00a0/.test(written)
      return isAtEdge && framework.trimsOnlyPlainSpaces
        ? [{ kind: 'spaceAtEdge', ...about, framework: framework.name }]
        : []
    }

    if (quoted.has(about.text) || !losesKeyword(about.text, feature)) return []
    return [{ kind: 'spaceInKeyword', ...about, isTab: /[\t\u00a0]/.exec(about.text)?.[0] === '\t' }]
  })
}

export function findUnseenSpaces(features: Feature[], framework: Framework, workspace: Workspace): FileObservation[] {
  return [...groupBy(features, ({ range }) => range.file)].flatMap(([file, own]) => {
    const text = workspace.textOf(file)
    return text.includes('\u00a0') || text.includes('\t') ? findInFile(file, text, own, framework) : []
  })
}
