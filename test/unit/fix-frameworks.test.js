import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { feature, filesOf } from '../support/fixtures.js'
import { contentsOf, project, runnable, tool } from '../support/project.js'
import { check, fix } from '../support/source.js'
import { grown, STARTERS } from '../support/starters.js'

const rulesOf = ({ findings }) => [
  ...new Set(findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule)),
]

describe('scaffolds parse, are recognised, and keep the gate red', () => {
  for (const { name, framework } of STARTERS) {
    test(name, async () => {
      const cwd = project(grown(filesOf(name), { isPlain: framework === 'spinach' }))
      const before = contentsOf(cwd)
      const { skipped, patch } = await fix({ cwd })
      const after = contentsOf(cwd)
      const report = await check({ cwd })

      assert.deepEqual(
        skipped.map(({ finding, reason }) => `${finding.message} ${reason}`),
        [],
      )
      assert.equal(report.suites[0].framework, framework)
      assert.deepEqual(
        [rulesOf(report), report.conclusion, report.coverage.implemented],
        [['empty-step'], 'failure', 0],
        patch,
      )
      for (const [file, text] of Object.entries(before)) {
        const pending = [...text]
        for (const char of after[file]) if (char === pending[0]) pending.shift()
        assert.equal(pending.join(''), '', `${file} lost text`)
        if (file.endsWith('.feature')) assert.equal(after[file], text)
      }
      assert.deepEqual((await fix({ cwd })).files, [])
    })
  }
})

describe('a project with no tests yet gets its first', () => {
  const FIRST = [
    'mocha',
    'jest',
    'vitest',
    'node-test',
    'playwright',
    'junit',
    'ocmock',
    'jest-cucumber',
    'vitest-cucumber',
    'gherkin-genie',
    'spec-sync-runner',
    'cucumber-js',
    'behave',
    'pytest-bdd',
    'cucumber-jvm',
    'cucumber-ruby',
  ]
  for (const framework of FIRST) {
    test(framework, async () => {
      const cwd = project({ 'features/cart.feature': feature(['Given a cart', 'When I pay 3 euros']) })
      const { files } = await fix({ cwd, framework })
      assert.deepEqual(
        files.map(({ created }) => created),
        [true],
      )
      const report = await check({ cwd, framework })
      assert.deepEqual(
        report.findings.map(({ rule }) => rule),
        ['empty-step', 'empty-step'],
      )
    })
  }
})

describe('scaffolds load in the real runner, and fail there', () => {
  const RUNNERS = {
    mocha: [['mocha/bin/mocha.js'], /0 passing.*5 failing/s],
    'cucumber-js': [
      ['@cucumber/cucumber/bin/cucumber.js'],
      /5 scenarios \(5 failed\)\n\d+ steps \(5 failed, \d+ skipped, 2 passed\)/,
    ],
    'jest-cucumber': [['jest/bin/jest.js', '--no-watchman', '--no-cache'], /Tests: +5 failed, 5 total/],
    'vitest-cucumber': [['vitest/vitest.mjs', 'run', '--no-color', '--no-cache'], /Tests +\d+ failed \| 1 passed/],
  }
  for (const [name, [command, totals]] of Object.entries(RUNNERS)) {
    test(name, async () => {
      const cwd = runnable(grown(filesOf(`${name}/starter`)))
      await fix({ cwd })
      const { stdout, stderr, code } = await tool(cwd, ...command)
      assert.notEqual(code, 0)
      assert.match(stdout + stderr, totals)
      assert.deepEqual(
        [...new Set((stdout + stderr).match(/\b\w*Error: .*/g))],
        ['Error: TODO(spec-sync): implement this step'],
      )
    })
  }
})
