// Writes the features of a suite.

export const indent = (lines, by = '  ') => lines.map((line) => line && by + line)

const ARGUMENTS = {
  table: ['| item  | price |', '| pears | 2     |'],
  docString: ['"""', 'Thanks for coming.', '"""'],
}

const writeTags = (tags) => (tags.length > 0 ? [tags.map((tag) => `@${tag}`).join(' ')] : [])
const writeRow = (cells) => `| ${cells.join(' | ')} |`

function writeSteps(steps) {
  return indent(
    steps.flatMap(({ keyword, text, argument }) => [`${keyword} ${text}`, ...indent(ARGUMENTS[argument] ?? [])]),
  )
}

function writeScenario({ title, tags, steps, examples }) {
  const lines = [
    '',
    ...writeTags(tags),
    `${examples ? 'Scenario Outline' : 'Scenario'}: ${title}`,
    ...writeSteps(steps),
  ]
  if (!examples) return lines

  return [...lines, '', ...indent(['Examples:', ...indent([examples.columns, ...examples.rows].map(writeRow))])]
}

function writeFeature({ title, tags, description, background, rule, scenarios }) {
  const body = description ? [description] : []
  if (background.length > 0) body.push('', 'Background:', ...writeSteps(background))

  const scenarioLines = scenarios.flatMap(writeScenario)
  body.push(...(rule ? ['', `Rule: ${rule}`, ...indent(scenarioLines)] : scenarioLines))

  return [...writeTags(tags), `Feature: ${title}`, ...indent(body)]
}

export function writeFeatures({ features }, folder = 'features') {
  return Object.fromEntries(features.map((feature) => [`${folder}/${feature.name}.feature`, writeFeature(feature)]))
}

/** The filter as a tag expression. `mark` is what stands before a tag's name. */
export function writeFilter({ tag, isNegated, text }, mark = '@') {
  return text?.replaceAll('@', mark) ?? `${isNegated ? 'not ' : ''}${mark}${tag}`
}
