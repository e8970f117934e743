import type { Gems } from './gems.js'

/** Decides which of the gems that glue requires may define steps. */

const NAMES_STEPS = /(^|[^a-z])steps?($|[^a-z])|step_?def/i

/** These gems hook into a runner without defining steps. */
const NO_STEPS =
  /(^|\/)(capybara|webmock|vcr|database_cleaner|email_spec|factory_(bot|girl)|rspec|allure|simplecov|site_prism|page[-_]object|knapsack|ci[/_]reporter|parallel_tests|billy|percy|pickle|spork|sauce|browserstack|report_builder|reportportal|datadog|ddtrace|appmap|test_prof|paper_trail|rubocop|guard|yard)($|[/_-])|formatter|reporter|^aruba(?!\/cucumber)/

/** The runner's own files, and the gems that are parts of it, follow its name with one of these. */
const OWN_PART = /^($|\/|-(rails|core|expressions|gherkin|messages|wire|tag|html|ci|create|sinatra|profiler|slicer))/

export interface RubyRunner {
  /** The name of its gem. */
  gem: string
  gems: Gems
}

/** A gem such as `cucumber-api` may keep its files in the runner's folder, and is required as `cucumber/api`. */
function isPartOfRunner(path: string, { gem, gems }: RubyRunner): boolean {
  const ownGem = path.split('/').slice(0, 2).join('-')
  const name = gems.has(ownGem) ? ownGem : path
  return name.startsWith(gem) && OWN_PART.test(name.slice(gem.length))
}

function dependsOnRunner(path: string, { gem, gems }: RubyRunner): boolean {
  const names = [path.replace(/\/.*/, ''), path.replaceAll('/', '-')]
  return names.some((name) => gems.locked().get(name)?.dependencies.includes(gem))
}

/** `path` is what is required. It needs a reason: it names steps or the runner, or its gem depends on the runner. */
export function mayHoldSteps(path: string, runner: RubyRunner): boolean {
  if (path.startsWith(`${runner.gem}/formatter/`)) return false
  if (NAMES_STEPS.test(path) || /[a-z]steps$/.test(path)) return true
  if (isPartOfRunner(path, runner) || NO_STEPS.test(path)) return false
  return path.includes(runner.gem) || dependsOnRunner(path, runner)
}
