import fc from 'fast-check'

const WORDS =
  'cart cup pay card order receipt shop user open close red big the a of to with café 注文 "quoted" it\'s 12 3.5 (maybe) a/b $5 50% #1 back\\slash'.split(
    ' ',
  )
const word = fc.constantFrom(...WORDS)
export const sentence = fc.array(word, { minLength: 2, maxLength: 6 }).map((words) => words.join(' '))
const prose = fc
  .array(fc.constantFrom(...WORDS.slice(0, 19)), { minLength: 1, maxLength: 5 })
  .map((words) => words.join(' '))
const heading = {
  title: sentence,
  tags: fc.uniqueArray(fc.constantFrom('fast', 'slow', 'ui', 'api'), { maxLength: 2 }),
  description: fc.array(prose, { maxLength: 2 }),
}
const step = fc.record({ keyword: fc.constantFrom('Given', 'When', 'Then', 'And', 'But'), text: sentence })
const scenario = fc.record({
  ...heading,
  steps: fc.uniqueArray(step, { minLength: 2, maxLength: 6, selector: ({ text }) => text }),
  rows: fc.oneof(
    fc.constant([]),
    fc.constant([]),
    fc.uniqueArray(fc.constantFrom('one', 'two', 'three'), { minLength: 1 }),
  ),
})

/** A feature as plain data. An outline has `rows`, and `<n>` in its title and its first step. */
export const spec = fc
  .record({
    ...heading,
    long: fc.boolean(),
    scenarios: fc.uniqueArray(scenario, { minLength: 1, maxLength: 4, selector: ({ title }) => title }),
  })
  .map((generated) => ({
    ...generated,
    scenarios: generated.scenarios.map((each) => {
      const mark = each.rows.length > 0 ? ' <n>' : ''
      return {
        ...each,
        title: each.title + mark,
        steps: each.steps.with(0, { keyword: 'Given', text: each.steps[0].text + mark }),
      }
    }),
  }))

const tagLine = (start, { tags }) => (tags.length > 0 ? [`${start}${tags.map((tag) => `@${tag}`).join(' ')}`] : [])

export function toFeature(feature) {
  const scenarios = feature.scenarios.flatMap((each) => [
    ...tagLine('  ', each),
    `  Scenario${each.rows.length > 0 ? ' Outline' : ''}: ${each.title}`,
    ...each.description.map((line) => `    ${line}`),
    ...each.steps.map(({ keyword, text }) => `    ${keyword} ${text}`),
    ...(each.rows.length > 0 ? ['    Examples:', ...['n', ...each.rows].map((cell) => `      | ${cell} |`)] : []),
  ])
  return [
    ...tagLine('', feature),
    `Feature: ${feature.title}`,
    ...feature.description.map((line) => `  ${line}`),
    ...scenarios,
    '',
  ].join('\n')
}

/** Fixes how each step is spelled in a test, so that editing one leaves the others as they were. */
export function spelled(feature) {
  const scenarios = feature.scenarios.map((each) => {
    let kind = 'given'
    const steps = each.steps.map(({ keyword, text }) => {
      const continues = keyword === 'And' || keyword === 'But'
      if (!continues) kind = keyword.toLowerCase()
      return { keyword: continues && feature.long ? `${keyword} ${kind}` : keyword, text }
    })
    return { ...each, steps }
  })
  return { ...feature, scenarios }
}

export function toMirror(feature) {
  const comment = (indent, { description }) =>
    description.length > 0 ? [`${indent}/*`, ...description.map((line) => `${indent} * ${line}`), `${indent} */`] : []
  const quote = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`
  const cases = feature.scenarios.flatMap((each) =>
    (each.rows.length > 0 ? each.rows : ['']).flatMap((row) => [
      ...tagLine('  // ### ', each),
      `  it(${quote(each.title.replace('<n>', row))}, () => {`,
      ...comment('    ', each),
      ...each.steps.flatMap(({ keyword, text }) => [`    // ### ${keyword} ${text.replace('<n>', row)}`, '    work()']),
      '  })',
    ]),
  )
  return [
    ...tagLine('// ### ', feature),
    `describe(${quote(feature.title)}, () => {`,
    ...comment('  ', feature),
    ...cases,
    '})',
    '',
  ].join('\n')
}

/** Edits that change only wording, tags or description. Each changes a feature in place, and gives the rule that it breaks. */
export const REWORDINGS = [
  (feature) => Object.assign(feature, { title: `${feature.title} zz` }) && 'title-mismatch',
  (feature) => Object.assign(feature, { tags: [...feature.tags, 'extra'] }) && 'tags-mismatch',
  (feature) => Object.assign(feature, { tags: feature.tags.length > 0 ? [] : ['extra'] }) && 'tags-mismatch',
  (feature) =>
    Object.assign(feature, { description: [...feature.description, 'one more line'] }) && 'description-mismatch',
  (_, each) => Object.assign(each, { title: `zz ${each.title}` }) && 'title-mismatch',
  (_, each) => Object.assign(each, { tags: each.tags.length > 0 ? each.tags.slice(1) : ['extra'] }) && 'tags-mismatch',
  (_, each) =>
    Object.assign(each, { description: each.description.length > 0 ? [] : ['a new line'] }) && 'description-mismatch',
  (_, each, at) => Object.assign(each.steps[at], { text: `${each.steps[at].text} zz` }) && 'step-mismatch',
  (_, each, at) => Object.assign(each.steps[at], { text: 'wholly other words' }) && 'step-mismatch',
]

/** The rules are those for an edit of the feature; in a test, `missing` and `extra` change places. */
export const RESTRUCTURINGS = [
  (_, each, at) => each.steps.splice(at, 0, { keyword: 'When', text: 'an inserted step' }) && 'missing-step',
  (_, each, at) => each.steps.splice(at, 1) && 'extra-step',
  (_, each, at) => each.steps.splice((at + 1) % each.steps.length, 0, ...each.steps.splice(at, 1)) && 'step-order',
  (feature) =>
    feature.scenarios.push({
      title: 'Something new',
      tags: [],
      description: [],
      rows: [],
      steps: [{ keyword: 'Given', text: 'news' }],
    }) && 'missing-scenario',
]

export function edit(feature, change, [scenarioIndex, stepIndex]) {
  const edited = structuredClone(feature)
  const each = edited.scenarios[scenarioIndex % edited.scenarios.length]
  return { edited, rule: change(edited, each, stepIndex % each.steps.length) }
}

export const position = fc.tuple(fc.nat(20), fc.nat(20))
