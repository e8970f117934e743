// Changes to the tests that bind a feature, for the runners that have such tests.
import { changingTest, changingTestFile, moving, PYTHON, removeOne, replacing, SCRIPTS } from './shared.js'

export default {
  'retitle a test': changingTest((test, dice) => {
    test.title = dice.pick([`${test.title} too`, test.title.toUpperCase()])
  }),
  'remove a step of a test': changingTest(({ steps }, dice) => removeOne(steps, dice)),
  'swap two steps of a test': changingTest(({ steps }) => steps.push(...steps.splice(-2).reverse())),
  'remove a test': changingTestFile(({ scenarios }, dice) => removeOne(scenarios, dice)),
  'repeat a test': changingTestFile(({ scenarios }) => scenarios.push(...structuredClone(scenarios.slice(0, 1)))),
  'reverse the tests': changingTestFile(({ scenarios }) => scenarios.reverse()),
  'focus or skip a test': replacing(SCRIPTS, /^( +(?:test|Scenario|ScenarioOutline))\(/, '$1.only(', '$1.skip('),
  'use the name of a test twice': replacing(PYTHON, /def test_1\(/, 'def test_0('),
  'misname a test function': replacing(PYTHON, /def test_(\d)/, 'def check_$1'),
  'misspell the path of a feature': replacing(/test/, /\.feature'/, "s.feature'"),
  'lose loadRelativePath': replacing(SCRIPTS, /loadRelativePath: true/, ''),
  'rename a test script': moving(/\.test(\.\w+)$/, '.steps$1', '.spec$1', '$1'),
  'move a test script': moving(/^tests(\/\w+\.test\.\w+)$/, 'checks$1'),
  'rename a test module': moving(/test_(\w+)\.py$/, '$1_test.py', '$1_checks.py'),
}
