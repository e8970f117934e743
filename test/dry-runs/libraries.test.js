// Needs Debian's packages cucumber, ruby-aruba, ruby-cucumber-expressions and ruby-bundler.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { test } from 'node:test'
import { ruby } from '../support/families.js'
import { repository } from '../support/git.js'
import { MACHINE_ENV, node, project, ROOT } from '../support/project.js'

/** Debian's Cucumber is older than its Aruba. With this file, it takes the Cucumber Expressions of later versions. */
const EXPRESSIONS = `
require 'cucumber/cucumber_expressions/cucumber_expression'
require 'cucumber/cucumber_expressions/parameter_type_registry'
Expressions = Cucumber::CucumberExpressions
TYPES = Expressions::ParameterTypeRegistry.new

def self.ParameterType(name:, regexp:, transformer:)
  TYPES.define_parameter_type(Expressions::ParameterType.new(name, regexp, Object, transformer, true, false))
end

%w[Given When Then].each do |keyword|
  define_singleton_method(keyword) do |pattern, &block|
    super(pattern.is_a?(String) ? Expressions::CucumberExpression.new(pattern, TYPES).regexp : pattern, &block)
  end
end
`

function run(command, args, cwd) {
  const result = spawnSync(command, args, { cwd, encoding: 'utf8', env: { ...MACHINE_ENV, LANG: 'C.UTF-8' } })
  assert.equal(result.status, 0, result.stdout + result.stderr)
  return result.stdout
}

/** Here the machine's own gems are meant to be found. */
async function check(cwd) {
  const { stdout } = await node([join(ROOT, 'dist/cli.js'), 'check', '--format', 'json'], {
    cwd,
    env: { GEM_PATH: '' },
  })
  const { findings, summary } = JSON.parse(stdout)
  return { undefinedLines: findings.filter(({ rule }) => rule === 'undefined-step').map(({ line }) => line), summary }
}

test("with Debian's Aruba, the steps that are errors are those that Cucumber calls undefined", async () => {
  const steps = [
    'Given an empty file named "a.txt"',
    'Given a directory named "logs"',
    'When I run `echo hi`',
    'When I sucessfully run `echo hi`',
    'Then the stdout should contain "hi"',
    'Then the stdin should contain "hi"',
    'Then the exit status should be 0',
    'Then the exit statos should be 0',
    'Then the file "a.txt" should exist',
  ]
  const cwd = project(ruby(steps, "require 'aruba/cucumber'"))
  const helper = join(project({ 'support/expressions.rb': EXPRESSIONS }), 'support')

  const output = run('cucumber', ['--dry-run', '--format', 'json', '--require', helper, '--require', 'features'], cwd)
  const seen = JSON.parse(output)[0].elements[0].steps.filter(({ result }) => result.status === 'undefined')
  const { undefinedLines, summary } = await check(cwd)

  assert.deepEqual(undefinedLines, [6, 8, 10])
  assert.deepEqual(
    seen.map(({ line }) => line),
    undefinedLines,
  )
  assert.equal(summary.unverified, 0)
})

test('`bundle install` makes a released gem and one from git readable', async () => {
  const gem = (name) => ({
    [`${name}.gemspec`]: `Gem::Specification.new('${name}', '1.0.0') { |s| s.summary = s.author = 'x'; s.files = Dir['lib/**/*'] }`,
    [`lib/${name}/steps.rb`]: `Given(/^the ${name} is calm$/) { }`,
  })
  const steps = ['Given the sky is calm', 'Given the sea is calm', 'Given zebras juggle']
  const cwd = project({
    ...ruby(steps, "require 'sky/steps'", "require 'sea/steps'"),
    Gemfile: `gem 'sky'\ngem 'sea', git: '${repository(gem('sea'))}', branch: 'main'\n`,
    '.bundle/config': 'BUNDLE_PATH: "vendor/bundle"',
    'vendor/cache/.keep': '',
  })
  run('gem', ['build', 'sky.gemspec', '--output', join(cwd, 'vendor/cache/sky-1.0.0.gem')], project(gem('sky')))
  assert.equal((await check(cwd)).summary.unverified, 3)

  run('bundle', ['install'], cwd)
  const { undefinedLines, summary } = await check(cwd)
  assert.deepEqual([undefinedLines, summary.unverified], [[5], 0])
})
