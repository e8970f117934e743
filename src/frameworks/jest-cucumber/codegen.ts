import { callFor } from '../../gherkin/linked-parts.js'
import { aroundPlaceholders } from '../../gherkin/pickles.js'
import { piecesOf } from '../../model/text.js'
import { quoteString } from '../../syntax/strings.js'
import { escapeRegex } from '../../util/text.js'
import { type LinkedSyntax, linkedRepairs } from '../shared/javascript/codegen/linked.js'
import { importLine, isModule, relativePath } from '../shared/javascript/codegen/names.js'

const step: LinkedSyntax['step'] = (each, scenario, { quote }) => {
  const pieces = piecesOf(aroundPlaceholders(each.text, scenario))
  const first = pieces.length > 1 ? `/^${pieces.map(escapeRegex).join('(.*)')}$/` : quoteString(each.text, quote)
  return { name: callFor(each).toLowerCase(), first, inside: [] }
}

export const jestCucumberRepairs = linkedRepairs({
  style: 'positional',
  handsOne: true,
  usual: 'features/*.test.js',
  step,
  parts: (parts, _, style) =>
    parts.map(({ title, steps, scenarios }) => ({
      name: 'test',
      first: quoteString(title, style.quote),
      inside: steps.map((each) => step(each, scenarios[0], style)),
    })),
  file(path, { range }, fixContext, body) {
    const style = fixContext.style()
    // The option holds whatever a setup file says.
    const load = `loadFeature(${quoteString(relativePath(path, range.file), style.quote)}, { loadRelativePath: true })`
    return [
      importLine(['defineFeature', 'loadFeature'], 'jest-cucumber', isModule(path, fixContext), style),
      `const feature = ${load}${style.semicolon}`,
      body('defineFeature(feature, '),
    ].join('\n\n')
  },
})
