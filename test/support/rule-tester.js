/** The test of a rule is a table of projects, each of which is given to the public `check`. */
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { repository } from './git.js'
import { brief, project, write } from './project.js'
import { check } from './source.js'

/**
 * @typedef {object} RuleCase
 * @property {object} files The project, as `project` takes it.
 * @property {string[]} [findings] The rule's findings, each as `file:line:column message`. A valid case has none.
 * @property {string[]} [also] The findings of other rules, each as `rule file:line`. Any other fails the case.
 * @property {object} [details] Further fields of the rule's first finding, such as `related`.
 * @property {object} [options] More options for `check`.
 * @property {object} [base] The files of a commit to compare with. `files` is then the change to them.
 */

/**
 * @param {string} rule
 * @param {{ valid: Record<string, RuleCase>, invalid: Record<string, RuleCase> }} cases
 */
export function testRule(rule, { valid, invalid }) {
  describe(`${rule} accepts`, () => {
    for (const [title, ruleCase] of Object.entries(valid))
      test(title, () => assertFindings(rule, { ...ruleCase, findings: [] }))
  })

  describe(`${rule} reports`, () => {
    for (const [title, ruleCase] of Object.entries(invalid)) {
      test(title, () => {
        assert.ok(ruleCase.findings?.length > 0, 'An invalid case needs findings.')
        return assertFindings(rule, ruleCase)
      })
    }
  })
}

async function assertFindings(rule, { files, findings, also = [], details = {}, options, base }) {
  const where = base ? { cwd: write(repository(base), files), base: 'main' } : { cwd: project(files) }
  const report = await check({ ...where, ...options })

  const own = report.findings.filter((finding) => finding.rule === rule)
  const others = report.findings.filter((finding) => finding.rule !== rule)
  assert.deepEqual(
    {
      findings: own.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`),
      also: brief({ findings: others }),
    },
    { findings, also },
  )
  for (const [field, value] of Object.entries(details)) assert.deepEqual(own[0][field], value, field)
}
