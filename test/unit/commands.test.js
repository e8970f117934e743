import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { project } from '../support/project.js'
import { importSource } from '../support/source.js'

const { findCommands } = await importSource('frameworks/shared/commands/index.ts')
const { Workspace } = await importSource('workspace/workspace.ts')
const { diskTree } = await importSource('workspace/disk.ts')

const RUNNERS = /^(cucumber-js|cucumber|behave|behat|cypress)$/
const WORKFLOW = '.github/workflows/ci.yml'

function commandsOf(files, program = RUNNERS) {
  const root = project({ 'e2e/features/cart.feature': '', ...files })
  return findCommands(new Workspace(root, diskTree(root)), program)
}

/** Shows each command as `folder: argument|argument`. */
function startsOf(files) {
  return commandsOf(files).map(({ directory, args }) => `${directory}: ${args.join('|')}`)
}

const lines = (...all) => `${all.join('\n')}\n`
const scripts = (table) => ({ 'package.json': { scripts: table } })
const job = (...steps) => ({
  [WORKFLOW]: lines('jobs:', '  test:', '    steps:', ...steps.map((step) => `      ${step}`)),
})

test('a program is found behind wrappers', () => {
  for (const start of [
    'npx -y -p @cucumber/cucumber cucumber-js',
    'bundle exec cucumber',
    'poetry run python3.12 -u -m behave',
    'coverage run --source behave -m behave',
    'cross-env A=1 nyc --reporter lcov cucumber-js',
    'xvfb-run -a -s "-screen 0 1x1x8" yarn cucumber-js',
    'docker compose run --rm -e A=1 behave behave',
    'docker run --rm -v "$PWD":/app -w /app image php -d a=1 vendor/bin/behat',
    'node -r ts-node/register ./node_modules/.bin/cucumber-js',
    'dotenv -e .env -- cucumber-js',
    'with-server -- timeout 60 behave',
    '$PYTHON -m behave',
    '.\\node_modules\\.bin\\cucumber-js.cmd',
  ])
    assert.deepEqual(startsOf(scripts({ e2e: `${start} --tags "not @wip" > log 2>&1` })), ['.: --tags|not @wip'], start)

  assert.deepEqual(startsOf(scripts({ e2e: `concurrently -n a,b "serve" "sh -c 'cd e2e; behave -k'"` })), ['e2e: -k'])
})

test('a program that is only named is not started', () => {
  for (const text of [
    'pip install behave',
    'python -m pip install behave',
    'rm -rf cucumber',
    'echo "behave --tags @a"',
    'command -v behave',
    'npx rimraf cucumber',
    'git checkout -- cucumber',
    'docker compose up behave',
    'poetry add behave',
    'true # behave',
    'cd elsewhere && behave',
  ])
    assert.deepEqual(startsOf(scripts({ e2e: text })), [], text)
})

test('a script that another adds to is listed with what is added', () => {
  const files = scripts({ base: 'cucumber-js -r a', smoke: 'npm run -s base -- -t @smoke', all: 'npm run smoke' })
  assert.deepEqual(
    commandsOf(files).map(({ label, args }) => [label, ...args]),
    [['smoke', '-r', 'a', '-t', '@smoke']],
  )
})

test('a workflow that runs a subset does not hide the plain script', () => {
  const found = commandsOf({ ...scripts({ e2e: 'cucumber-js' }), ...job('- run: npm run e2e -- --tags @smoke') })
  assert.deepEqual(
    found.map(({ origin, args, isExtended }) => [origin, args, isExtended]),
    [
      ['the script "e2e" in package.json', [], true],
      [`the job "test" in ${WORKFLOW}`, ['--tags', '@smoke'], undefined],
    ],
  )
})

test('a script of another package is followed', () => {
  const member = { 'e2e/package.json': { name: 'shop-e2e', scripts: { go: 'cucumber-js' } } }
  for (const call of ['npm --prefix e2e run go -- -b', 'yarn workspace shop-e2e go -b', 'pnpm -F shop-e2e run go -b'])
    assert.deepEqual(startsOf({ ...member, ...scripts({ all: call }) }), ['e2e: -b', 'e2e: '], call)
})

test('a workflow gives its folders, variables and matrix', () => {
  const found = commandsOf({
    [WORKFLOW]: lines(
      'env: { A: top, B: top }',
      'defaults: { run: { working-directory: e2e } }',
      'jobs:',
      '  test:',
      '    env: { B: job }',
      '    strategy:',
      '      matrix: { os: [a, b], suite: [web, api], include: [{ suite: cli }] }',
      '    steps:',
      '      - run: pip install behave',
      '      - env: { C: "${{ matrix.suite }}" }',
      '        run: |',
      '          echo start',
      '          behave -t $C \\',
      '            ${{ inputs.more }} ${{ github.workspace }}/e2e/features',
    ),
  })

  assert.deepEqual(
    found.map(({ args }) => args.join(' ')),
    ['web', 'api', 'cli'].map((suite) => `-t ${suite} $more features`),
  )
  assert.deepEqual(found[0].env, { A: 'top', B: 'job', C: 'web' })
  assert.equal(found[0].directory, 'e2e')
  assert.deepEqual(found[0].range, { file: WORKFLOW, line: 13, column: 11, endLine: 13, endColumn: 23 })
})

test('actions are followed with their inputs', () => {
  const action = lines(
    'inputs: { tags: { default: "@all" }, the-folder: {} }',
    'runs:',
    '  steps:',
    '    - run: behave -t ${{ inputs.tags }}',
    '      working-directory: ${{ inputs.the-folder }}',
  )
  const steps = job(
    '- { uses: ./.github/actions/bdd, with: { the-folder: e2e } }',
    '- { uses: cypress-io/github-action@v6, with: { env: tags=@web } }',
  )
  assert.deepEqual(startsOf({ '.github/actions/bdd/action.yml': action, ...steps }), [
    'e2e: -t|@all',
    '.: run|--env|tags=@web',
  ])
})

test('a Makefile gives its variables, and a caller overrides them', () => {
  const Makefile = lines(
    'RUN := poetry run',
    'TAGS ?= ~@wip # The default.',
    'FLAGS = -t $(TAGS)',
    'FLAGS += $(EXTRA)',
    'bdd: install',
    '\t@cd e2e && $(RUN) behave \\',
    '\t\t$(FLAGS) $$HOME',
    '\t-behave',
    'clean: ; $(RM) behave',
  )
  assert.deepEqual(startsOf({ Makefile }), ['e2e: -t|~@wip|$EXTRA|$HOME', '.: '])
  assert.equal(commandsOf({ Makefile })[0].range.line, 6)
  assert.ok(startsOf({ Makefile, ...job('- run: make bdd TAGS=@a EXTRA=') }).includes('e2e: -t|@a|$HOME'))
})

test('a shell script is followed through its folder, functions and branches', () => {
  const script = lines(
    '#!/usr/bin/env bash',
    'HERE="$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)"',
    'source "$HERE/settings.sh"',
    'ARGS=(--tags "${TAGS:-not @wip}")',
    'if [ -n "$CI" ]; then ARGS+=(--strict); fi',
    'run() { cucumber "${ARGS[@]}" -r "$GLUE" "$@"; }',
    '(cd /tmp)',
    'cd "$HERE/../e2e"',
    'cat <<END',
    'cucumber --help',
    'END',
    'run "$@"',
  )
  const files = { 'bin/bdd': script, 'bin/settings.sh': 'export GLUE=steps\n' }
  assert.deepEqual(startsOf(files), ['e2e: --tags|not @wip|$ARGS|-r|steps'])
  assert.deepEqual(startsOf({ ...files, ...job('- run: TAGS=@a bin/bdd x.feature') }), [
    'e2e: --tags|@a|$ARGS|-r|steps|x.feature',
    'e2e: --tags|not @wip|$ARGS|-r|steps',
  ])
})

const OTHER_FILES = {
  'tox.ini': '[testenv:bdd]\nchangedir = {toxinidir}/e2e\ncommands =\n  py312: behave {posargs:-t @a}\n',
  'tox.toml': '[env.bdd]\nchange_dir = "e2e"\ncommands = [["behave", "-t", "@a"]]\n',
  'pyproject.toml': '[tool.poe.tasks]\nbdd = { cmd = "behave -t @a", cwd = "e2e" }\n',
  'e2e/composer.json': '{ "scripts": { "base": "@php vendor/bin/behat", "bdd": ["@base -t @a"] } }',
  'Taskfile.yml': "vars: { T: '@a' }\ntasks:\n  bdd:\n    dir: e2e\n    cmds: ['behave -t {{.T}} {{.CLI_ARGS}}']\n",
  justfile: 'dir := "e2e"\n\nbdd tags="@a" *more:\n  @cd {{dir}} && behave -t {{ tags }} {{more}}\n',
  '.gitlab-ci.yml':
    ".base: { before_script: [cd e2e], variables: { T: '@a' } }\nbdd: { extends: .base, script: [behave -t $T] }\n",
  '.circleci/config.yml':
    'jobs:\n  bdd:\n    steps:\n      - run: { command: behave -t @a, working_directory: ~/project/e2e }\n',
  'azure-pipelines.yml':
    "variables: { t: '@a' }\njobs:\n- job: bdd\n  steps:\n  - { script: behave -t $(t), workingDirectory: e2e }\n",
  '.travis.yml': 'before_script: cd e2e\nscript:\n  - behave -t @a\n',
  'e2e/project.json':
    '{ "targets": { "bdd": { "options": { "cwd": "{projectRoot}", "command": "cucumber-js -t @a" } } } }',
  Dockerfile:
    'FROM python\nWORKDIR /app\nCOPY . .\nRUN pip install behave\nWORKDIR e2e\nENTRYPOINT ["behave"]\nCMD ["-t", "@a"]\n',
  'compose.yml': 'services:\n  bdd:\n    volumes: ["./e2e:/src"]\n    working_dir: /src\n    command: behave -t @a\n',
}

for (const [file, text] of Object.entries(OTHER_FILES))
  test(`${file} is read`, () => {
    assert.deepEqual(startsOf({ [file]: text }), ['e2e: -t|@a'])

    const [{ range }] = commandsOf({ [file]: text })
    assert.equal(range.file, file)
    assert.match(text.split('\n')[range.line - 1], /behave|behat|cucumber/)
  })

test('circles end', () => {
  assert.deepEqual(startsOf(scripts({ a: 'npm run b -- x', b: 'npm run a -- y', c: 'behave' })), ['.: '])
  assert.deepEqual(startsOf({ Makefile: 'A = $(A)\nbdd:\n\tbehave $(A)\n\t$(MAKE) bdd\n' }), ['.: $A'])
  assert.deepEqual(startsOf({ 'run.sh': 'f() { f; f; f; f; f; }\nbehave\nf\n' }), ['.: '])
  assert.deepEqual(startsOf({ '.gitlab-ci.yml': 'a: &a { extends: a, script: [behave], x: *a }\n' }), ['.: '])
})

test('values of the wrong shape are passed over', () => {
  const files = {
    'tox.toml': '[env.a]\ncommands = [["behave", [{ a = 1 }]]]\n',
    'pyproject.toml': '[tool.pdm.scripts]\na = { cmd = ["pytest", { toString = 1 }], env = [{ toString = 1 }] }\n',
    [WORKFLOW]:
      'jobs:\n  a:\n    strategy: { matrix: { x: [&x { y: *x }], include: [{ x: *x }] } }\n    steps: [{ run: behave }, 1]\n',
  }
  assert.deepEqual(startsOf(files), ['.: ', '.: '])
})

test('a broken file is passed over, and the others still count', () => {
  const samples = Object.entries({
    ...OTHER_FILES,
    Makefile: 'A := $(call b,c)\nx:\n\tbehave $(A)\n',
    ...job('- run: behave'),
  })
  const damage = fc.tuple(
    fc.nat(120),
    fc.nat(12),
    fc.constantFrom('', '"', '[', '{', '$(', ': ', '\n', '\\', 'null', '*a'),
  )

  fc.assert(
    fc.property(damage, ([at, length, put]) => {
      const broken = samples.map(([file, text]) => [file, text.slice(0, at) + put + text.slice(at + length)])
      const found = commandsOf({ ...Object.fromEntries(broken), ...scripts({ whole: 'behave' }) })
      assert.equal(found[0].label, 'whole')
    }),
    { numRuns: 100 },
  )
})

test('a script that only hands its arguments to another package is followed', () => {
  const files = {
    'e2e/package.json': { name: 'shop-e2e', scripts: { go: 'cypress run' } },
    ...scripts({ e2e: 'yarn workspace shop-e2e' }),
    [WORKFLOW]: lines('jobs:', '  test:', '    steps:', '      - run: yarn e2e go --headed'),
  }
  assert.ok(startsOf(files).includes('e2e: run|--headed'))
})

test('a workflow that mentions the program itself is still followed through scripts that do not', () => {
  const files = {
    'e2e/package.json': { name: 'shop-e2e', scripts: { go: 'cypress run' } },
    ...scripts({ e2e: 'yarn workspace shop-e2e' }),
    [WORKFLOW]: lines(
      'jobs:',
      '  test:',
      '    steps:',
      '      - run: ls .cache/cypress',
      '      - run: yarn e2e go -q',
    ),
  }
  assert.ok(startsOf(files).includes('e2e: run|-q'))
})
