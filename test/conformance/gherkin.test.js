import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { stepsOf } from '../../build/gherkin/runs.js'
import { checkProject } from '../../dist/bundle.js'
import { cucumber, defines } from '../support/fixtures.js'
import { project } from '../support/project.js'
import { dataFiles } from './data.js'

const KINDS = { Context: 'given', Action: 'when', Outcome: 'then', Unknown: 'unknown' }
const messagesIn = (path) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))

function checkBeside(name, path) {
  return checkProject({
    cwd: project({ ...cucumber(['Given a step'], ...defines(/^/)), [`features/${name}`]: readFileSync(path) }),
  })
}

for (const { name, path } of dataFiles('gherkin/good', /\.feature(\.md)?$/)) {
  test(`good: ${name}`, async () => {
    const { report, results } = await checkBeside(name, path)
    assert.equal(report.summary.errors, 0)
    const runs = results[0].everyRun().filter(({ feature }) => feature.place.file === `features/${name}`)
    assert.deepEqual(
      runs.map((run) => [
        run.title,
        run.tags,
        (run.example?.row ?? run.scenario).place.line,
        stepsOf(run).map(({ text, step }) => [text, step.kind]),
      ]),
      messagesIn(`${path}.pickles.ndjson`).map(({ pickle }) => [
        pickle.name,
        pickle.tags.map((tag) => tag.name.slice(1)),
        pickle.location.line,
        pickle.steps.map(({ text, type }) => [text, KINDS[type]]),
      ]),
    )
  })
}

for (const { name, path } of dataFiles('gherkin/bad', /\.feature$/)) {
  test(`bad: ${name}`, async () => {
    const { findings } = (await checkBeside(name, path)).report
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
