import assert from 'node:assert/strict'
import { test } from 'node:test'
import { cucumber, feature, filesOf } from '../support/fixtures.js'
import { project, read } from '../support/project.js'
import { check, importSource } from '../support/source.js'

const { renderSarif } = await importSource('reporters/sarif.ts')
const { annotationCommands } = await importSource('reporters/workflow-commands.ts')

/** Gives each finding's rule, with the text that its range covers. */
async function markedIn(files) {
  const cwd = project(files)
  return (await check({ cwd })).findings.map(({ rule, file, line, column, endLine, endColumn }) => {
    const lines = read(cwd, file)
      .split(/\r?\n/)
      .slice(line - 1, endLine)
    lines.push(lines.pop().slice(0, endColumn - 1))
    return [rule, lines.join('\n').slice(column - 1)]
  })
}

const STEPS = cucumber(
  ['Given 2 🛒 carts  '],
  "  Given('a till', function () {",
  '})',
  'When(',
  '  /^I pay$/,',
  '  function () {},',
  ')',
)

test('a step is marked whole, and a definition up to the end of its pattern', async () => {
  const expected = [
    ['undefined-step', 'Given 2 🛒 carts'],
    ['unused-definition', "Given('a till'"],
    ['unused-definition', 'When(\n  /^I pay$/'],
  ]
  assert.deepEqual(await markedIn(STEPS), expected)

  const withCrlf = Object.entries(STEPS).map(([file, text]) => [
    file,
    typeof text === 'string' ? text.replaceAll('\n', '\r\n') : text,
  ])
  assert.deepEqual(await markedIn(Object.fromEntries(withCrlf)), expected)
})

test('a test is marked by its first line, and a comment whole', async () => {
  const against = (...args) => markedIn({ ...filesOf('mocha/starter'), 'features/cart.feature': feature(...args) })
  assert.deepEqual(await against(['Given a cart'], 'Cart', 'Paying'), [['title-mismatch', "it('Buying', () => {"]])
  assert.deepEqual(await against(['Given a card']), [['step-mismatch', '// ### Given a cart']])
})

test('what is known only by its start is marked to the end of its line', async () => {
  assert.deepEqual(await markedIn(cucumber(['Given a cart', 'stray words '])), [['parse-error', 'stray words']])
})

test('SARIF and annotations have the ends, and an annotation of several lines has no last column', async () => {
  const report = await check({ cwd: project(STEPS) })
  const [{ results, tool }] = JSON.parse(renderSarif(report)).runs
  assert.deepEqual(results[2].locations[0].physicalLocation.region, {
    startLine: 4,
    startColumn: 1,
    endLine: 5,
    endColumn: 12,
  })
  assert.equal(tool.driver.rules[results[2].ruleIndex].help.text, 'No step uses a definition. Delete the definition.')

  assert.deepEqual(
    annotationCommands(report.findings).map((command) => /line=.*(?=,title)/.exec(command)[0]),
    ['line=3,col=5,endLine=3,endColumn=21', 'line=2,col=3,endLine=2,endColumn=17', 'line=4,col=1,endLine=5'],
  )
})
