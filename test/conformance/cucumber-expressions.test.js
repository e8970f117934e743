import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { parse } from 'yaml'
import { checkProject } from '../../dist/bundle.js'
import { cucumber, defines } from '../support/fixtures.js'
import { project } from '../support/project.js'
import { dataFiles } from './data.js'

for (const { name, path } of dataFiles('cucumber-expressions', /\.yaml$/)) {
  test(name, async () => {
    const {
      expression,
      text = 'a step',
      expected_args: args,
      exception,
    } = parse(readFileSync(path, 'utf8'), { intAsBigInt: true })
    // With other definitions around it, the index has to pick this one.
    const others = defines('three other mice', /^unrelated (\d+)$/)
    const { report, results } = await checkProject({
      cwd: project(cucumber([`Given ${text}`], ...defines(expression), ...others)),
      config: { rules: { 'unused-definition': 'off' } },
    })
    const rules = report.findings.map(({ rule }) => rule)
    if (exception) return assert.ok(rules.includes('invalid-pattern'), rules.join())
    assert.deepEqual(rules, args ? [] : ['undefined-step'])
    if (!args) return
    const [binder] = results[0].binders.values()
    const values = binder
      .patternOf(binder.matching(text)[0])
      .expression.match(text)
      .map((argument) => argument.getValue(null))
    const comparable = (value) => (typeof value === 'string' ? value : Number(value))
    assert.deepEqual(
      values.map(comparable),
      args.map((value, index) => (typeof values[index] === 'string' ? value : Number(value))),
    )
  })
}
