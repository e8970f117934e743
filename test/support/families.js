/** For each runner outside JavaScript: a project around some lines of glue. The first step is on line 3. */
import { feature } from './fixtures.js'

const FEATURE = 'features/cart.feature'
const lines = (code) => code.join('\n')

export const behave = (steps, ...code) => ({
  [FEATURE]: feature(steps),
  'features/steps/cart.py': `from behave import *\n${lines(code)}\n`,
})

export const pytest = (steps, ...code) => ({
  [FEATURE]: feature(steps),
  'test_cart.py': `from pytest_bdd import given, when, then, step, parsers, scenario, scenarios\n${lines(code)}\nscenarios("${FEATURE}")\n`,
})

/** A Python function under each decorator. */
export const decorated = (...decorators) =>
  lines(decorators.map((each) => `@${each}\ndef impl(context=None, **_): pass`))

const jvm = (steps, file, text) => ({
  'pom.xml': '<project><dependency><groupId>io.cucumber</groupId></dependency></project>',
  [`src/test/resources/${FEATURE}`]: feature(steps),
  [file]: text,
})

export const java = (steps, ...code) =>
  jvm(
    steps,
    'src/test/java/shop/Steps.java',
    `package shop;\nimport io.cucumber.java.*;\nimport io.cucumber.java.en.*;\npublic class Steps {\n${lines(code)}\n}\n`,
  )

export const kotlin = (steps, ...code) =>
  jvm(
    steps,
    'src/test/kotlin/shop/Steps.kt',
    `package shop\nimport io.cucumber.java8.En\nclass Steps : En {\n  init {\n${lines(code)}\n  }\n}\n`,
  )

export const ruby = (steps, ...code) => ({
  [FEATURE]: feature(steps),
  'features/step_definitions/cart.rb': `${lines(code)}\n`,
})

export const godog = (steps, ...code) => ({
  'go.mod': 'module example.com/shop\nrequire github.com/cucumber/godog v0.15.1\n',
  [FEATURE]: feature(steps),
  'cart_test.go': `package shop\nimport (\n"regexp"\n"github.com/cucumber/godog"\n)\nconst number = \`(\\d+)\`\nfunc InitializeScenario(ctx *godog.ScenarioContext) {\n${lines(code)}\n}\n`,
})

export const reqnroll = (steps, ...code) => ({
  'Shop.csproj': '<Project><ItemGroup><PackageReference Include="Reqnroll.NUnit" /></ItemGroup></Project>',
  [FEATURE]: feature(steps),
  'Steps.cs': `using Reqnroll;\nnamespace Shop;\n[Binding]\npublic class Steps {\n${lines(code)}\n}\n`,
})

export const behat = (steps, ...code) => ({
  [FEATURE]: feature(steps),
  'features/bootstrap/FeatureContext.php': `<?php\nuse Behat\\Behat\\Context\\Context;\nuse Behat\\Step\\Given;\nclass FeatureContext implements Context {\n${lines(code)}\n}\n`,
})

export const rust = (steps, ...code) => ({
  'Cargo.toml': '[package]\nname = "shop"\n[dev-dependencies]\ncucumber = "0.23"\n',
  [`tests/${FEATURE}`]: feature(steps),
  'tests/cart.rs': `use cucumber::{given, when, then, Parameter, World};\n${lines(code)}\nfn main() { Shop::run("tests/features"); }\n`,
})

/** Verdicts, one character a step: `.` defined, `U` undefined, `A` ambiguous, `?` unverified. */
export function verdicts({ findings }, steps) {
  const marks = { 'undefined-step': 'U', 'ambiguous-step': 'A', 'unverified-step': '?' }
  const isOn = (line) => (place) => place.file.endsWith('cart.feature') && place.line === line
  const markOf = (line) =>
    marks[findings.find((each) => each.rule in marks && [each, ...each.related].some(isOn(line)))?.rule] ?? '.'
  return steps.map((_, index) => markOf(index + 3)).join('')
}
