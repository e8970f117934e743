import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { cucumber, defines, feature, glue, mirror, mocha } from '../support/fixtures.js'
import { commit, git, repository } from '../support/git.js'
import { brief, project, write } from '../support/project.js'
import { check } from '../support/source.js'

const OLD_DRIFT = cucumber(['Given a cart', 'When I fly'], ...defines('a cart'))
const fresh = (report) => brief({ findings: report.findings.filter((finding) => finding.new) })
const changed = (base, change) => check({ cwd: write(repository(base), change), base: 'main' })

test('moved lines, renamed files and renamed scenarios stay old', async () => {
  for (const change of [
    { 'features/cart.feature': `# one\n# two\n${OLD_DRIFT['features/cart.feature']}` },
    { 'features/cart.feature': null, 'features/shop/basket.feature': OLD_DRIFT['features/cart.feature'] },
    { 'features/cart.feature': feature(['Given a cart', 'When I fly'], 'Basket', 'Flying') },
    {
      'features/steps.js': glue(...defines('a cart', 'I fly high')),
      'features/more.feature': feature(['When I fly high'], 'More'),
    },
  ]) {
    const report = await changed(OLD_DRIFT, change)
    assert.deepEqual(
      [report.conclusion, report.findings.map((finding) => finding.new), report.comparison.fixed],
      ['success', [false], []],
    )
  }
})

test('a second use of a step that was already undefined is new, and so is a new bad row', async () => {
  assert.deepEqual(fresh(await changed(OLD_DRIFT, { 'features/a.feature': feature(['When I fly'], 'Airport') })), [
    'undefined-step features/a.feature:3',
  ])
  const outline = (...rows) => ({
    'features/cart.feature': `Feature: Cart\n  Scenario Outline: Buying\n    Given a <what>\n    Examples:\n${['what', ...rows].map((row) => `      | ${row} |\n`).join('')}`,
  })
  assert.deepEqual(fresh(await changed({ ...OLD_DRIFT, ...outline('bag') }, outline('cart', 'bag'))), [])
  assert.deepEqual(fresh(await changed({ ...OLD_DRIFT, ...outline('bag') }, outline('bag', 'box'))), [
    'undefined-step features/cart.feature:3',
  ])
})

test('deleting a definition blocks, in a feature that the change never touched', async () => {
  const report = await changed(OLD_DRIFT, { 'features/steps.js': glue(...defines('I fly')) })
  assert.deepEqual([report.conclusion, fresh(report)], ['failure', ['undefined-step features/cart.feature:3']])
  assert.deepEqual(
    report.comparison.fixed.map(({ line }) => line),
    [4],
  )
})

test('scenarios added, removed, changed and affected, and the share implemented before', async () => {
  const scenarios = (...pairs) =>
    `Feature: Cart\n${pairs.map(([title, step]) => `  Scenario: ${title}\n    Given ${step}\n`).join('')}`
  const base = {
    ...cucumber([], ...defines('a', 'b', 'c')),
    'features/cart.feature': scenarios(['Same', 'a'], ['Edited', 'a'], ['Gone', 'x'], ['Affected', 'b']),
  }
  const { comparison, coverage } = await changed(base, {
    'features/cart.feature': scenarios(['New', 'c'], ['Same', 'a'], ['Edited', 'c'], ['Affected', 'b']),
    'features/steps.js': glue('', 'Given("a", function ()\n{})', "Given('b', () => other())", ...defines('c')),
  })
  const titles = Object.entries(comparison.scenarios).map(
    ([kind, list]) => `${kind}: ${list.map(({ scenario }) => scenario)}`,
  )
  assert.deepEqual(titles, ['added: New', 'removed: Gone', 'changed: Edited', 'affected: Affected'])
  assert.deepEqual([comparison.coverage.percent, coverage.percent], [75, 100])
})

test('edits to the config and new ignore comments are pointed out', async () => {
  const old = OLD_DRIFT['features/cart.feature'].replace('    When', '    # spec-sync-ignore undefined-step\n    When')
  const { notes } = await changed(
    { ...OLD_DRIFT, 'features/cart.feature': old },
    {
      'spec-sync.config.yaml': 'failOn: never',
      'features/cart.feature': `\n\n${old}    # spec-sync-ignore undefined-step\n    And I swim\n`.replace(/^/, '#'),
    },
  )
  assert.deepEqual(notes.slice(0, 2), [
    "This change edits spec-sync's config: spec-sync.config.yaml.",
    'This change adds 1 spec-sync-ignore comment: features/cart.feature:8.',
  ])
})

test('a base without features, or without the folder, makes everything new', async () => {
  const cwd = join(
    write(
      repository({ 'README.md': 'Shop' }),
      Object.fromEntries(
        Object.entries(mocha(feature(['When I pay']), mirror([]))).map(([file, text]) => [`app/${file}`, text]),
      ),
    ),
    'app',
  )
  const report = await check({ cwd, base: 'main' })
  assert.deepEqual(
    [fresh(report), report.comparison.scenarios.added.length],
    [['missing-step features/a.feature:3'], 1],
  )
})

test('the base is where the branch forked, and sees installed packages as the head does', async () => {
  const cwd = repository({
    ...cucumber(['Given a shared step', 'When I fly'], "import 'shared-steps'"),
    '.gitignore': 'node_modules\n',
  })
  git(cwd, 'branch', 'change')
  commit(cwd, { 'features/cart.feature': feature(['Given a shared step']) })
  git(cwd, 'checkout', '--quiet', 'change')
  write(cwd, {
    'node_modules/shared-steps/package.json': { name: 'shared-steps' },
    'node_modules/shared-steps/index.js': glue(...defines('a shared step')),
  })
  const report = await check({ cwd, base: 'main' })
  assert.deepEqual([brief(report), fresh(report)], [['undefined-step features/cart.feature:4'], []])
})

test("a custom framework reads the base's files, not those on disk", async () => {
  const cwd = repository({
    'a.feature': feature(['When I pay']),
    'a.txt': 'When I pay',
    'spec-sync.config.json': { tests: { pattern: '*.txt', framework: './framework.cjs' } },
    'framework.cjs':
      "exports.parse = (file) => [{ title: 'Cart', line: 1, scenarios: [{ title: 'Buying', line: 1, steps: [{ title: require('fs').readFileSync(file, 'utf8'), line: 1 }] }] }]",
  })
  assert.deepEqual(fresh(await check({ cwd: write(cwd, { 'a.txt': 'When I paid' }), base: 'main' })), [
    'step-mismatch a.txt:1',
  ])
})

test('where the base cannot be had, everything counts, and the report says so', async () => {
  for (const [cwd, cause] of [
    [repository(OLD_DRIFT), 'git has no commit "absent"'],
    [project(OLD_DRIFT), 'this is not a git repository'],
  ]) {
    const report = await check({ cwd, base: 'absent' })
    assert.deepEqual([report.conclusion, 'new' in report.findings[0], report.comparison], ['failure', false, undefined])
    assert.ok(report.notes[0].startsWith(`The base could not be checked (${cause}`), report.notes[0])
  }
})

test('a finding about what has no test stays old under a new title, but not with a new scenario', async () => {
  const base = {
    ...mocha(`${feature(['When I pay'])}  Scenario: Leaving\n    When I go\n`, mirror(['When I pay'])),
    'features/b.feature': feature(['When I fly'], 'Airport'),
  }
  assert.deepEqual(
    fresh(
      await changed(base, {
        'features/b.feature': feature(['When I fly'], 'Airfield'),
        'features/a.feature': base['features/a.feature'].replace('Leaving', 'Going'),
      }),
    ),
    [],
  )
  assert.deepEqual(
    fresh(
      await changed(base, {
        'features/b.feature': `${base['features/b.feature']}  Scenario: Landing\n    When I land\n`,
      }),
    ),
    ['missing-test features/b.feature:1'],
  )
})

test('nothing hides behind an old parse error, in .gitignore, or by deleting the last test of a package', async () => {
  const broken = `${feature(['Given a cart'])}  stray\n`
  assert.equal(
    (
      await changed(
        { ...OLD_DRIFT, 'features/b.feature': broken },
        { 'features/b.feature': `${broken}    When I swim\n` },
      )
    ).conclusion,
    'failure',
  )
  const cwd = repository({
    'a.feature': feature(['When I pay']),
    'a.test.js': mirror(['When I pay']),
    'b/package.json': {},
    'b/b.feature': feature(['When I go'], 'B'),
    'b/b.test.js': mirror(['When I go'], 'B'),
  })
  write(cwd, { 'b/b.test.js': null, 'hidden/c.feature': feature(['When I fly'], 'C'), '.gitignore': 'hidden/' })
  git(cwd, 'add', '--force', 'hidden')
  assert.deepEqual(fresh(await check({ cwd, base: 'main' })), [
    'unchecked-features b/b.feature:1',
    'missing-test b/b.feature:1',
    'missing-test hidden/c.feature:1',
  ])
})

test("moving the features with their pattern keeps findings old; narrowing the runner's tags is pointed out", async () => {
  const moved = {
    'features/cart.feature': null,
    'specs/cart.feature': OLD_DRIFT['features/cart.feature'],
    'spec-sync.config.json': { features: 'specs', tests: 'features/*.js' },
  }
  assert.deepEqual(fresh(await changed(OLD_DRIFT, moved)), [])
  const { notes, comparison } = await changed(OLD_DRIFT, { 'cucumber.json': { default: { tags: 'not @new' } } })
  assert.deepEqual(
    [notes, comparison.loosensGate],
    [[`This change sets the runner's filter of cucumber-js to the tags "not @new".`], true],
  )
})

test('work that is reused for the base does not hide what a changed helper, pattern or type has broken', async () => {
  const CHANGES = [
    [
      {
        'a.feature': feature(['Given a cart']),
        'title.js': "export default 'Buying'",
        'a.test.js': `import title from './title.js'\n${mirror(['Given a cart']).replace('"Buying"', 'title')}`,
      },
      { 'title.js': "export default 'Buyng'" },
    ],
    [
      cucumber(['Given a cart', 'When I pay'], ...defines('a cart', 'I pay')),
      cucumber(['Given a cart', 'When I pay'], ...defines('a cart', 'I pay', /pay$/)),
    ],
    [/red/, /blue/].map((regexp) =>
      cucumber(
        ['Given a red cart'],
        `defineParameterType({ name: 'hue', regexp: ${regexp} })`,
        ...defines('a {hue} cart'),
      ),
    ),
  ]
  for (const [before, change] of CHANGES) {
    const cwd = write(repository(before), change)
    const broken = await check({ cwd, base: 'HEAD' })
    assert.deepEqual(
      broken.findings.flatMap((each) => (each.severity === 'error' ? each.new : [])),
      [true],
    )
    commit(cwd, {})
    const mended = await check({ cwd: write(cwd, before), base: 'HEAD' })
    assert.deepEqual(
      [mended.findings, mended.comparison.fixed.filter(({ severity }) => severity === 'error').length],
      [[], 1],
    )
  }
})

test('a slow pattern that the base has too is not new', async () => {
  const files = cucumber([`Given I type ${'a'.repeat(50)}! twice`], ...defines(/^I type (\w+\s?)+ twice$/))
  const { findings, conclusion } = await check({ cwd: repository(files), base: 'HEAD', failOn: 'warning' })
  assert.ok(findings.some(({ rule }) => rule === 'slow-pattern'))
  assert.deepEqual(
    findings.filter((finding) => finding.new),
    [],
  )
  assert.notEqual(conclusion, 'failure')
})
