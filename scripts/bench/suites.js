// Seeded suites for the benchmark. A feature has 10 scenarios of 5 steps, and there are two definitions to a feature.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { seededRandom } from '../random.js'

const words = (text) => text.split(' ')
const ACTORS = words('customer manager clerk auditor visitor courier supplier owner guest agent')
const VERBS = words(
  'adds removes ships orders returns counts reserves inspects prices labels moves packs weighs lists sells buys stores checks tracks signs',
)
const QUALITIES = words(
  'fresh frozen spare broken large small heavy light cheap rare local foreign sealed open old new plain fancy dry wet',
)
const THINGS = words(
  'cups plates boxes crates parcels tickets invoices coupons baskets bottles lamps chairs tables books shirts shoes cables phones keys cards coins tools pens maps bags',
)
const KEYWORDS = ['Given', 'And', 'When', 'Then', 'And']

function write(folder, file, text) {
  mkdirSync(dirname(join(folder, file)), { recursive: true })
  writeFileSync(join(folder, file), text)
}

/** Features as lists of scenarios, each a list of step texts. `undefinedSteps` of them are misworded. */
function generate({ features, undefinedSteps = 0 }) {
  const random = seededRandom(10)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const shapes = new Map()
  while (shapes.size < features * 2) {
    const shape = [`the ${pick(ACTORS)} ${pick(VERBS)}`, `${pick(QUALITIES)} ${pick(THINGS)} for`]
    shapes.set(shape.join(), shape)
  }
  const definitions = [...shapes.values()]
  const every = Math.floor((features * 50) / undefinedSteps)
  let count = 0
  const step = () => {
    // Each definition is used at least once.
    const [start, end] = definitions[count] ?? pick(definitions)
    const slip = ++count % every === 0 ? `${pick(QUALITIES)} ` : ''
    return `${start} ${Math.floor(random() * 1000)} ${slip}${end} "${pick(ACTORS)} ${Math.floor(random() * 100)}"`
  }
  const times = (length, make) => Array.from({ length }, make)
  return { definitions, specs: times(features, () => times(10, () => times(5, step))) }
}

function writeFeatures(folder, specs) {
  for (const [index, scenarios] of specs.entries()) {
    const scenario = (steps, at) =>
      `\n  Scenario: Case ${at} of area ${index}\n${steps.map((text, position) => `    ${KEYWORDS[position]} ${text}\n`).join('')}`
    write(
      folder,
      `features/group-${index % 50}/area-${index}.feature`,
      `Feature: Area ${index}\n${scenarios.map(scenario).join('')}`,
    )
  }
}

export function writeCucumberSuite(folder, size) {
  const { definitions, specs } = generate(size)
  writeFeatures(folder, specs)
  write(folder, 'package.json', '{ "devDependencies": { "@cucumber/cucumber": "*" } }\n')
  const define = ([start, end], index) => {
    const pattern = index % 4 === 0 ? `/^${start} (\\d+) ${end} "([^"]*)"$/` : `'${start} {int} ${end} {string}'`
    return `\nGiven(${pattern}, function (count, name) {\n  this.ledger.record(name, count)\n})\n`
  }
  for (let first = 0; first < definitions.length; first += 20)
    write(
      folder,
      `features/steps/steps-${first}.js`,
      `const { Given } = require('@cucumber/cucumber')\n${definitions
        .slice(first, first + 20)
        .map(define)
        .join('')}`,
    )
}

export function writeMochaSuite(folder, size) {
  const { specs } = generate(size)
  writeFeatures(folder, specs)
  write(folder, 'package.json', '{ "devDependencies": { "mocha": "*" } }\n')
  // For a peer, which needs to be told what spec-sync detects.
  write(
    folder,
    'featureful.js',
    "module.exports = { features: { pattern: 'features/**/*.feature' }, tests: { pattern: 'test/**/*.js', framework: 'mocha' } }\n",
  )
  const spelled = ['Given', 'And given', 'When', 'Then', 'And then']
  const step = (text, at) =>
    `    // ### ${spelled[at]} ${text}\n    assert.strictEqual(shop.ledger.record(${at}, { checked: true }).total, ${text.length});\n`
  for (const [index, scenarios] of specs.entries()) {
    const cases = scenarios.map(
      (steps, at) => `\n  it('Case ${at} of area ${index}', function () {\n${steps.map(step).join('')}  });\n`,
    )
    write(
      folder,
      `test/group-${index % 50}/area-${index}.js`,
      `var assert = require('assert');\n\ndescribe('Area ${index}', function () {${cases.join('')}});\n`,
    )
  }
}
