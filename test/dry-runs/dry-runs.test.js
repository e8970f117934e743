// Needs `behave` and `cucumber` on the path; Debian's packages python3-behave and cucumber will do.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { describe, test } from 'node:test'
import { check } from '../../dist/index.js'
import { behave, decorated, ruby } from '../support/families.js'
import { BEHAVE, RUBY } from '../support/family-cases.js'
import { MACHINE_ENV, project } from '../support/project.js'
import { CAUSE, FORMS } from '../support/saved-forms.js'

const RUNNERS = {
  behave: {
    files: behave,
    cases: BEHAVE,
    coffee: decorated('given("un café")'),
    args: ['--dry-run', '--no-snippets', '--format', 'null'],
    verdict: ({ stdout }) =>
      / 1 undefined/.test(stdout) ? 'U' : / 0 undefined, [12] untested/.test(stdout) ? '.' : stdout,
  },
  cucumber: {
    files: ruby,
    cases: RUBY,
    coffee: 'Given(/^un café$/) do\n  1\nend',
    args: ['--dry-run', '--no-color'],
    verdict: ({ stdout, stderr }) =>
      /Ambiguous match/.test(stdout + stderr)
        ? 'A'
        : /1 undefined/.test(stdout)
          ? 'U'
          : /skipped\)/.test(stdout)
            ? '.'
            : stdout + stderr,
  },
}

for (const [command, { files, cases, args, verdict }] of Object.entries(RUNNERS)) {
  describe(`the real ${command} gives the verdicts that the fixtures expect`, () => {
    for (const [title, steps, expected, ...code] of cases) {
      test(title, () => {
        const found = steps.map((step, index) => {
          const own = step.startsWith('And') ? [steps[index - 1], step] : [step]
          const env = { ...MACHINE_ENV, LANG: 'C.UTF-8' }
          const result = spawnSync(command, args, { cwd: project(files(own, ...code)), encoding: 'utf8', env })
          assert.ifError(result.error)
          return verdict(result)
        })
        assert.equal(found.join(''), expected)
      })
    }
  })
}

for (const [command, { files, coffee, args }] of Object.entries(RUNNERS)) {
  describe(`a finding names the cause exactly where the real ${command} cannot run a feature`, () => {
    const plain = files(['Given un café'], coffee)
    for (const [name, save] of Object.entries(FORMS)) {
      test(name, async () => {
        const saved = { ...plain, 'features/cart.feature': save(plain['features/cart.feature']) }
        const env = { ...MACHINE_ENV, LANG: 'C.UTF-8' }
        const { stdout } = spawnSync(
          command,
          args.filter((arg) => arg !== '--dry-run'),
          { cwd: project(saved), encoding: 'utf8', env },
        )
        const messages = (await check({ cwd: project(saved) })).findings.map(({ message }) => message).join('\n')
        if (/1 step (\(1 )?passed/.test(stdout)) assert.equal(messages, '')
        else assert.match(messages, CAUSE)
      })
    }
  })
}
