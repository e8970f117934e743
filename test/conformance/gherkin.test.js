import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { check, enrich, explain, parseFeatures } from '../../dist/index.js'
import { cucumber, defines, feature } from '../support/fixtures.js'
import { suite } from '../support/junit.js'
import { project, read, write } from '../support/project.js'
import { casesIn } from '../support/xml.js'
import { dataFiles } from './data.js'

const messagesIn = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))

function projectAround(name, path) {
  return project({ ...cucumber(['Given a step'], ...defines(/^/)), [`features/${name}`]: readFileSync(path) })
}

/** The lines of BY_KEYWORD's definitions that a step of each type binds to. */
const DEFINITION_LINES = { Context: [3], Action: [4], Outcome: [5], Unknown: [3, 4, 5] }

/** With `matchKeywords`, a definition applies to one type of step, so a binding shows the type that a step was given. */
const BY_KEYWORD = {
  // playwright-bdd is not detected from features in Markdown alone.
  'features/plain.feature': feature(['Given a step']),
  'package.json': { devDependencies: { 'playwright-bdd': '*' } },
  'playwright.config.js': `
    import { defineBddConfig } from 'playwright-bdd'
    defineBddConfig({ features: 'features/*', steps: 'steps.js', matchKeywords: true })`,
  'steps.js': `
    import { createBdd } from 'playwright-bdd'
    const { Given, When, Then } = createBdd()
    Given(/^/, () => {})
    When(/^/, () => {})
    Then(/^/, () => {})`,
}

/** Explaining the line of a scenario or of a row lists the steps that it runs. */
async function assertSteps(name, path, pickles) {
  const file = `features/${name}`
  const cwd = project({ ...BY_KEYWORD, [file]: readFileSync(path) })
  for (const { location, steps } of pickles) {
    const explanation = explain({ cwd, features: file, file, line: location.line })
    if (steps.length === 0) {
      await assert.rejects(explanation, /There is no step that runs/)
      continue
    }
    assert.deepEqual(
      (await explanation).steps.map(({ text, definitions }) => [text, definitions.map(({ line }) => line)]),
      steps.map(({ text, type }) => [text, DEFINITION_LINES[type]]),
    )
  }
}

/** A report with a case for each of Cucumber's pickles must gain their titles, tags and lines, and leave nothing unrun. */
async function assertHeadings(cwd, name, pickles) {
  const file = `features/${name}`
  const [{ features }] = await parseFeatures(file, { cwd })
  const quote = (text) => `"${text.replace(/[&<"\n]/g, (char) => `&#${char.charCodeAt(0)};`)}"`
  const cases = pickles.map(
    (pickle) => `<testcase classname=${quote(features[0].title)} name=${quote(pickle.name)} file="${file}"/>`,
  )
  write(cwd, { 'junit.xml': suite(cases) })

  const { findings } = await check({ cwd, junit: 'junit.xml' })
  assert.deepEqual(
    findings.filter((finding) => finding.rule === 'scenario-not-run' && finding.file === file),
    [],
  )

  await enrich({ cwd, junit: 'junit.xml' })
  assert.deepEqual(
    casesIn(read(cwd, 'junit.xml')).map(({ properties: { scenario, tags = '', feature_line } }) => [
      scenario,
      tags,
      Number(feature_line),
    ]),
    pickles.map((pickle) => [
      pickle.name,
      [...new Set(pickle.tags.map((tag) => tag.name))].join(),
      pickle.location.line,
    ]),
  )
}

for (const { name, path } of dataFiles('gherkin/good', /\.feature(\.md)?$/)) {
  test(`good: ${name}`, async () => {
    const pickles = messagesIn(`${path}.pickles.ndjson`).map(({ pickle }) => pickle)
    const cwd = projectAround(name, path)

    // The one definition cannot fit both the steps that have a table and those that have none.
    assert.equal((await check({ cwd, config: { rules: { 'argument-mismatch': 'off' } } })).summary.errors, 0)
    await assertHeadings(cwd, name, pickles)
    await assertSteps(name, path, pickles)
  })
}

for (const { name, path } of dataFiles('gherkin/bad', /\.feature$/)) {
  test(`bad: ${name}`, async () => {
    const { findings } = await check({ cwd: projectAround(name, path) })
    // An error at the end of a file is put on its last line, and a run of bad lines is one finding.
    const last = readFileSync(path, 'utf8').trimEnd().split('\n').length
    const lines = messagesIn(`${path}.errors.ndjson`).map(({ parseError }) =>
      Math.min(parseError.source.location.line, last),
    )
    const expected = lines.filter((line, index) => index === 0 || line > lines[index - 1] + 1)
    assert.deepEqual(
      findings.map(({ rule, line }) => `${rule} ${line}`),
      expected.map((line) => `parse-error ${line}`),
    )
  })
}
