import type { CodeStyle } from '../../editing/style.js'
import { callFor } from '../../gherkin/linked-parts.js'
import type { Step } from '../../model/feature.js'
import type { LinkedPart } from '../../model/linked-test.js'
import { quoteString } from '../../syntax/strings.js'
import { groupBy } from '../../util/collections.js'
import { pathBetween } from '../shared/detection.js'
import { type HandedCall, linkedRepairs } from '../shared/javascript/codegen/linked.js'
import { importLine } from '../shared/javascript/codegen/names.js'
import { homeOf } from '../shared/javascript/files.js'

function planStep(step: Step, { quote }: CodeStyle): HandedCall {
  return { name: callFor(step), first: quoteString(step.text, quote), inside: [] }
}

function planPart({ kind, title, steps, rule }: LinkedPart, style: CodeStyle): HandedCall {
  return {
    name: rule ? `Rule${kind}` : kind,
    first: kind === 'Background' ? undefined : quoteString(title, style.quote),
    inside: steps.map((step) => planStep(step, style)),
  }
}

/** The parts of a Rule are wrapped in a call of their own, unless they go into that call already. */
function planParts(parts: LinkedPart[], inRule: boolean, style: CodeStyle): HandedCall[] {
  const byRule = [...groupBy(parts, ({ rule }) => rule)].sort(([a], [b]) => (a?.range.line ?? 0) - (b?.range.line ?? 0))
  return byRule.flatMap(([rule, ownParts]) => {
    const inside = ownParts.map((part) => planPart(part, style))
    return rule && !inRule ? [{ name: 'Rule', first: quoteString(rule.title, style.quote), inside }] : inside
  })
}

export const repairs = linkedRepairs({
  style: 'named',
  usual: 'features/*.spec.ts',
  step: (step, _, style) => planStep(step, style),
  parts: planParts,
  file(path, { range, language }, fixContext, writeBody) {
    const style = fixContext.style()
    const fromPackage = pathBetween(homeOf(fixContext.workspace, path), range.file)
    const options = language === 'en' ? '' : `, { language: ${quoteString(language, style.quote)} }`
    return [
      importLine(['describeFeature', 'loadFeature'], '@amiceli/vitest-cucumber', true, style),
      `const feature = await loadFeature(${quoteString(fromPackage, style.quote)}${options})${style.semicolon}`,
      writeBody('describeFeature(feature, '),
    ].join('\n\n')
  },
})
