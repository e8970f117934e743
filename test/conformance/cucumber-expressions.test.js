import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { parse } from 'yaml'
import { check, explain } from '../../dist/index.js'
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
    const cwd = project(cucumber([`Given ${text}`], ...defines(expression), ...others))
    const report = await check({ cwd, config: { rules: { 'unused-definition': 'off' } } })
    const rules = report.findings.map(({ rule }) => rule)
    if (exception) return assert.ok(rules.includes('invalid-pattern'), rules.join())
    assert.deepEqual(rules, args ? [] : ['undefined-step'])
    if (!args) return
    const { steps } = await explain({ cwd, file: 'features/cart.feature', line: 3 })
    const values = steps[0].definitions[0].arguments.map(({ value }) => value)
    const comparable = (value) => (typeof value === 'string' ? value : Number(value))
    assert.deepEqual(
      values.map(comparable),
      args.map((value, index) => (typeof values[index] === 'string' ? value : Number(value))),
    )
  })
}
