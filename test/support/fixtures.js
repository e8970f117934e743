/** Small projects that many tests start from. */
import { isUtf8 } from 'node:buffer'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { project, ROOT } from './project.js'

export const FIXTURES = join(ROOT, 'test/fixtures')

/** Copies test/fixtures/<name> to a scratch folder, and returns its path. A name is `<framework>/<case>`. */
export function fixture(name) {
  return project(filesOf(name))
}

/** Reads test/fixtures/<name> into the object that `project` and `write` take, so that a test can vary it. */
export function filesOf(name) {
  const folder = join(FIXTURES, name)
  const files = readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile())
  return Object.fromEntries(files.sort().map((file) => [file.replaceAll(sep, '/'), contentOf(join(folder, file))]))
}

/** A file stays a buffer if `write` would change it as a string, by dedenting it or by encoding it as UTF-8. */
function contentOf(path) {
  const bytes = readFileSync(path)
  const text = bytes.toString()
  return isUtf8(bytes) && !text.startsWith('\n') ? text : bytes
}

export const CUCUMBER_PACKAGE = { 'package.json': { type: 'module', devDependencies: { '@cucumber/cucumber': '*' } } }

/** The first step is on line 3. */
export function feature(steps, title = 'Cart', scenario = 'Buying') {
  return `Feature: ${title}\n  Scenario: ${scenario}\n${steps.map((step) => `    ${step}\n`).join('')}`
}

/** The first line of code is line 2. */
export function glue(...lines) {
  return `import { Given, When, Then, defineStep, defineParameterType } from '@cucumber/cucumber'\n${lines.join('\n')}\n`
}

export function cucumber(steps, ...lines) {
  return { ...CUCUMBER_PACKAGE, 'features/cart.feature': feature(steps), 'features/steps.js': glue(...lines) }
}

/** Counts the parameter types of an expression, or the groups of a regex that has none inside another. */
function countValues(pattern) {
  if (typeof pattern === 'string') return pattern.replace(/\\./g, '').match(/\{[^{}]*\}/g)?.length ?? 0
  return new RegExp(`${pattern.source}|`, pattern.flags).exec('').length - 1
}

/** Each function has a parameter for each value of its pattern. */
export function defines(...patterns) {
  return patterns.map((pattern) => {
    const parameters = Array.from({ length: countValues(pattern) }, (_, index) => `value${index + 1}`).join(', ')
    return `Given(${typeof pattern === 'string' ? JSON.stringify(pattern) : pattern}, function (${parameters}) {})`
  })
}

export const MOCHA_CONFIG = {
  features: { pattern: 'features/**/*.feature' },
  tests: { pattern: 'test/**/*.js', framework: 'mocha' },
}

export function mocha(featureText, testText, config = {}) {
  return {
    'spec-sync.config.json': { ...MOCHA_CONFIG, ...config },
    'features/a.feature': featureText,
    'test/a.js': testText,
  }
}

/** The first step comment is on line 3, and each takes two lines. */
export function mirror(steps, title = 'Cart', scenario = 'Buying') {
  const body = steps.map((step) => `    // ### ${step}\n    work()\n`).join('')
  return `describe(${JSON.stringify(title)}, () => {\n  it(${JSON.stringify(scenario)}, () => {\n${body}  })\n})\n`
}
