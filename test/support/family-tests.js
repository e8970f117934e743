/** The kinds of test that every runner outside JavaScript gets. */
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { verdicts } from './families.js'
import { filesOf } from './fixtures.js'
import { brief, checked, project, read } from './project.js'
import { explain, importSource } from './source.js'

const { checkProject } = await importSource('api.ts')
const { listDefinitions } = await importSource('analysis/definitions.ts')

/** The steps of a set-up, of which it defines only the first. */
export const ONE_AND_TWO = ['Given one', 'Given two']

/** `build` is a function of families.js, and a case is `[title, steps, verdicts, ...glue]`. */
export function testMatching(name, build, cases) {
  describe(name, () => {
    for (const [title, steps, expected, ...code] of cases) {
      test(title, async () => {
        const report = await checked(build(steps, ...code))
        assert.equal(report.summary.steps, steps.length)
        assert.equal(verdicts(report, steps), expected, JSON.stringify(report.findings, null, 1))
      })
    }

    test('a snippet, pasted in, defines its step', async () => {
      const [, , , ...code] = cases[0]
      const steps = ['Given I pack 3 "red" things (maybe) for $5 {now}']
      const { findings } = await checked(build(steps, ...code))
      const { snippet } = findings.find(({ rule }) => rule === 'undefined-step')

      const after = await checked(build(steps, ...code, snippet))
      assert.equal(verdicts(after, steps), '.', snippet)
      assert.deepEqual(
        after.findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule),
        ['empty-step'],
        snippet,
      )
    })
  })
}

/** Each project is an object of files or the name of a fixture, and has the steps ONE_AND_TWO. */
export function testSetUps(name, projects) {
  describe(`${name}: "one" is found, and "two" is missed`, () => {
    for (const [title, files] of Object.entries(projects)) {
      test(title, async () => {
        const report = await checked(typeof files === 'string' ? filesOf(files) : files)
        const found = [verdicts(report, ONE_AND_TWO), report.summary.errors]
        assert.deepEqual(found, ['.U', 1], JSON.stringify(report.findings))
      })
    }
  })
}

export async function errorsOf(files, options) {
  const { findings } = await checked(files, options)
  return brief({ findings: findings.filter(({ severity }) => severity === 'error') })
}

export async function frameworksOf(files, options) {
  return (await checked(files, options)).suites.map(({ framework }) => framework)
}

/** Lists where the definitions are that a line of features/cart.feature is bound to. */
export async function boundAt(cwd, line) {
  const { steps } = await explain({ cwd, file: 'features/cart.feature', line })
  return steps.flatMap(({ definitions }) => definitions.map((found) => `${found.file}:${found.line}`))
}

/** Gives the files with one text replaced. It fails if that text is not there, so that no test checks the unchanged files. */
export function edited(files, name, before, after) {
  assert.ok(files[name].includes(before), `${name} lacks ${before}`)
  return { ...files, [name]: files[name].replace(before, () => after) }
}

/** Gives the files with one of them saved as on Windows: with a byte order mark, and with CRLF. */
export function savedOnWindows(files, name) {
  return { ...files, [name]: `\ufeff${files[name].replaceAll('\n', '\r\n')}` }
}

function sliceRange(directory, { file, line, column, endLine, endColumn }) {
  const lines = read(directory, file).split('\n')
  const covered = [...lines.slice(line - 1, endLine - 1), lines[endLine - 1].slice(0, endColumn - 1)]
  return covered.join('\n').slice(column - 1)
}

function showParameter({ name, type, optional, rest }) {
  return `${rest ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}`
}

/**
 * Lists what `spec-sync steps` knows of each definition: the first line of its range, the text of its pattern's
 * range, the line of its handler and that handler's parameters.
 */
export async function definitionsOf(files) {
  const cwd = project(files)
  const { results } = await checkProject({ cwd })

  return listDefinitions(results).map((definition) => [
    sliceRange(cwd, definition).split('\n')[0],
    definition.patternRange && sliceRange(cwd, definition.patternRange),
    definition.handler?.range.line,
    definition.handler?.parameters.map(showParameter).join(', '),
  ])
}
