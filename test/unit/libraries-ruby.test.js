import assert from 'node:assert/strict'
import { test } from 'node:test'
import { ruby, verdicts } from '../support/families.js'
import { feature } from '../support/fixtures.js'
import { checkOnMachine, READ, STEPS, testLibraries, UNREAD, under } from '../support/libraries.js'
import { brief, contentsOf, project } from '../support/project.js'
import { fix } from '../support/source.js'

const SUNNY = 'Given(/^it is sunny$/) { }\nGiven(/^it rains$/) { }\n'
const GEM = { 'lib/weather/steps.rb': SUNNY }
const REVISION = '0123456789abcdef0123456789abcdef01234567'

const lock = (source = 'GEM\n  remote: https://example.org/') =>
  `${source}\n  specs:\n    weather (1.2.0)\n      cucumber\n`
const gem = (home, files = GEM, version = '1.2.0') => under(`${home}/gems/weather-${version}`, files)
const bundled = (files, version) => gem('vendor/bundle/ruby/3.3.0', files, version)

const BARE = ruby(STEPS, "require 'weather/steps'")
const SHOP = { ...BARE, Gemfile: "gem 'weather'", 'Gemfile.lock': lock() }
const IN_GEM_HOME = (home) => ({ GEM_HOME: `${home}/gems` })

testLibraries('a gem is found', READ, {
  'in vendor/bundle': { files: { ...SHOP, ...bundled() } },
  'for a platform': { files: { ...SHOP, ...bundled(GEM, '1.2.0-x86_64-linux') } },
  "in the path of the project's settings": {
    files: { ...SHOP, '.bundle/config': 'BUNDLE_PATH: "deps"', '.gitignore': 'deps', ...gem('deps/ruby/3.3.0') },
  },
  "in the path of the user's settings": {
    files: SHOP,
    home: { '.bundle/config': 'BUNDLE_PATH: "~/bundles"', ...gem('bundles/ruby/3.3.0') },
    env: (home) => ({ BUNDLE_USER_HOME: `${home}/.bundle` }),
  },
  'in BUNDLE_PATH': { files: SHOP, home: gem('b/ruby/3.3.0'), env: (home) => ({ BUNDLE_PATH: `${home}/b` }) },
  'in GEM_HOME': { files: SHOP, home: gem('gems'), env: IN_GEM_HOME },
  'in GEM_PATH': { files: SHOP, home: gem('gems'), env: (home) => ({ GEM_PATH: `${home}/gems` }) },
  "in the user's folder": { files: SHOP, home: gem('.gem/ruby/3.3.0'), env: { GEM_PATH: '' } },
  'beside a Ruby on the PATH': {
    files: SHOP,
    home: gem('ruby/lib/ruby/gems/3.3.0'),
    env: (home) => ({ GEM_PATH: '', PATH: `${home}/ruby/bin:${process.env.PATH}` }),
  },
  'as Debian lays it out': {
    files: BARE,
    home: {
      'usr/share/rubygems-integration/all/specifications/weather-1.2.0.gemspec': '',
      'usr/lib/ruby/vendor_ruby/weather/steps.rb': SUNNY,
    },
    env: (home) => ({ GEM_PATH: `${home}/usr/share/rubygems-integration/all` }),
  },
  'in a folder of a git checkout': {
    files: {
      ...SHOP,
      'Gemfile.lock': lock(`GIT\n  remote: git@example.org:acme/tools.git\n  revision: ${REVISION}`),
      ...under('vendor/bundle/ruby/3.3.0/bundler/gems/tools-0123456789ab/weather', { ...GEM, 'weather.gemspec': '' }),
    },
  },
  'at a path outside the project': {
    files: (home) => ({ ...SHOP, 'Gemfile.lock': lock(`PATH\n  remote: ${home}/weather`) }),
    home: under('weather', GEM),
  },
  'in the locked one of two versions': {
    files: { ...SHOP, ...bundled(), ...bundled({ 'lib/weather/steps.rb': '' }, '2.0.0') },
  },
  'in the only version that the Gemfile allows': {
    files: {
      ...BARE,
      Gemfile: "gem 'weather', '~> 1.1'",
      ...bundled(),
      ...bundled({ 'lib/weather/steps.rb': '' }, '2.0.0'),
    },
  },
  'by the lock file of BUNDLE_GEMFILE': {
    files: { ...SHOP, 'gemfiles/old.gemfile.lock': lock().replace('1.2.0', '0.9.0') },
    home: gem('gems', GEM, '0.9.0'),
    env: (home) => ({ ...IN_GEM_HOME(home), BUNDLE_GEMFILE: 'gemfiles/old.gemfile' }),
  },
  'through Bundler.require': {
    files: {
      ...SHOP,
      ...ruby(STEPS, 'Bundler.require'),
      Gemfile: "gem 'weather', require: 'weather/steps'",
      ...bundled(),
    },
  },
})

testLibraries('a gem stays unread', UNREAD, {
  'where it is not installed': { files: SHOP },
  'in another version than the locked one': { files: { ...SHOP, ...bundled(GEM, '1.1.0') } },
  'in a version that the Gemfile rules out': { files: { ...BARE, Gemfile: "gem 'weather', '~> 1.3'", ...bundled() } },
  'where either of two versions may run': {
    files: { ...BARE, Gemfile: "gem 'weather'", ...bundled(), ...bundled(GEM, '2.0.0') },
  },
  'as a release, where the project takes it from git': {
    files: { ...BARE, Gemfile: "gem 'weather', github: 'acme/weather'", ...bundled() },
  },
})

const withFiles = (files) => ({ files: SHOP, home: gem('gems', under('lib/weather', files)), env: IN_GEM_HOME })

testLibraries("a gem's steps are reached", READ, {
  'through files that only require': withFiles({
    'steps.rb': "require 'weather/all'",
    'all.rb': "require_relative 'sky'",
    'sky.rb': SUNNY,
  }),
  'through a glob': withFiles({
    'steps.rb': "Dir[File.join(__dir__, 'parts/*.rb')].each { |f| require f }",
    'parts/sky.rb': SUNNY,
  }),
  'through a computed path': withFiles({ 'steps.rb': 'require Weather.part', 'sky.rb': SUNNY }),
  'with a constant of another file': withFiles({
    'steps.rb': "require 'weather/words'\nGiven(/^it is #{SKY}$/) { }",
    'words.rb': "SKY = 'sunny'",
  }),
  'through its own wrapper': withFiles({
    'steps.rb': "require 'weather/dsl'\nrequire 'weather/sky'",
    'dsl.rb': 'def forecast(pattern, &block)\n  Given(pattern, &block)\nend',
    'sky.rb': 'forecast(/^it is sunny$/) do\nend',
  }),
  'past a broken file that cannot hold any': withFiles({
    'steps.rb': "require 'weather/api'\nrequire 'weather/sky'",
    'api.rb': 'def (((',
    'sky.rb': SUNNY,
  }),
})

testLibraries('other runners read gems', READ, {
  'Turnip, where .rspec requires one': {
    files: {
      '.rspec': '-r turnip/rspec\n-r weather/steps',
      'spec/cart.feature': feature(STEPS),
      'spec/turnip_helper.rb': '',
      Gemfile: "gem 'weather'",
      ...bundled({ 'lib/weather/steps.rb': "step 'it is sunny' do\nend" }),
    },
  },
  Spinach: {
    files: {
      Gemfile: "gem 'spinach'\ngem 'weather'",
      'features/cart.feature': feature(STEPS),
      'features/steps/cart.rb':
        "require 'weather/steps'\nclass Spinach::Features::Cart < Spinach::FeatureSteps\n  include WeatherSteps\nend",
      ...bundled({
        'lib/weather/steps.rb': "module WeatherSteps\n  include Spinach::DSL\n  step 'it is sunny' do\n  end\nend",
      }),
    },
  },
})

test('the doubt stays where a gem requires steps that are not installed', async () => {
  const report = await checkOnMachine(withFiles({ 'steps.rb': `require 'tides/steps'\n${SUNNY}` }))
  assert.equal(verdicts(report, STEPS), '.?')
  assert.match(report.findings[0].message, /"tides", which is not installed .* Run `bundle install`/)
})

test('a damaged file of a gem is one warning, in the file that requires it', async () => {
  const report = await checkOnMachine(withFiles({ 'steps.rb': 'Given(/^it is sunny$/) { (((' }))
  assert.equal(verdicts(report, STEPS), UNREAD)

  const warnings = report.findings.filter(({ rule }) => rule === 'unreadable-library')
  assert.deepEqual(brief({ findings: warnings }), ['unreadable-library features/step_definitions/cart.rb:1'])
  assert.match(warnings[0].message, /^Cannot read ~\/gems\/gems\/weather-1.2.0\/lib\/weather\/steps.rb: /)
})

test('a file of a gem that is too large is one warning too', async () => {
  const report = await checkOnMachine(
    withFiles({ 'steps.rb': "require 'weather/sky'", 'sky.rb': '#'.repeat(11 * 2 ** 20) }),
  )
  assert.equal(verdicts(report, STEPS), UNREAD)
  assert.match(report.findings.find(({ rule }) => rule === 'unreadable-library').message, /sky.rb: it is 11 MB/)
})

test("fix adds to the project's steps, and leaves a gem as it is", async () => {
  const cwd = project({ ...SHOP, ...bundled() })
  const before = contentsOf(cwd)
  await fix({ cwd })

  const changed = Object.entries(contentsOf(cwd)).filter(([file, text]) => text !== before[file])
  assert.deepEqual(
    changed.map(([file]) => file.split('/')[0]),
    ['features'],
  )
  assert.match(changed[0][1], /zebras juggle/)
})
