/** Small projects that many tests start from. */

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

export function defines(...patterns) {
  return patterns.map(
    (pattern) => `Given(${typeof pattern === 'string' ? JSON.stringify(pattern) : pattern}, function () {})`,
  )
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
