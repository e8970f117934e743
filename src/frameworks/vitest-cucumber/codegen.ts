import { posix } from 'node:path'
import type { CodeStyle } from '../../editing/style.js'
import { callFor } from '../../gherkin/linked-parts.js'
import type { LinkedPart } from '../../model/linked-test.js'
import { quoteString } from '../../syntax/strings.js'
import { groupBy } from '../../util/collections.js'
import { type HandedCall, type LinkedSyntax, linkedRepairs } from '../shared/javascript/codegen/linked.js'
import { importLine } from '../shared/javascript/codegen/names.js'
import { homeOf } from '../shared/javascript/files.js'

const step: LinkedSyntax['step'] = (each, _, { quote }) => ({
  name: callFor(each),
  first: quoteString(each.text, quote),
  inside: [],
})

function part({ kind, title, steps, rule }: LinkedPart, style: CodeStyle): HandedCall {
  return {
    name: `${rule ? 'Rule' : ''}${kind}`,
    first: kind === 'Background' ? undefined : quoteString(title, style.quote),
    inside: steps.map((each) => step(each, undefined, style)),
  }
}

export const vitestCucumberRepairs = linkedRepairs({
  style: 'named',
  usual: 'features/*.spec.ts',
  step,
  parts: (parts, inRule, style) =>
    [...groupBy(parts, ({ rule }) => rule)]
      .sort(([a], [b]) => (a?.range.line ?? 0) - (b?.range.line ?? 0))
      .flatMap(([rule, own]) => {
        const inside = own.map((each) => part(each, style))
        return rule && !inRule ? [{ name: 'Rule', first: quoteString(rule.title, style.quote), inside }] : inside
      }),
  file(path, { range, language }, fixContext, body) {
    const style = fixContext.style()
    const fromPackage = posix.relative(`/${homeOf(fixContext.workspace, path)}`, `/${range.file}`)
    const options = language === 'en' ? '' : `, { language: ${quoteString(language, style.quote)} }`
    return [
      importLine(['describeFeature', 'loadFeature'], '@amiceli/vitest-cucumber', true, style),
      `const feature = await loadFeature(${quoteString(fromPackage, style.quote)}${options})${style.semicolon}`,
      body('describeFeature(feature, '),
    ].join('\n\n')
  },
})
