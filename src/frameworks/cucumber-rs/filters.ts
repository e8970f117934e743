import { compileFeaturePickles } from '../../gherkin/pickles.js'
import { RUST_REGEXES } from '../../languages/rust/regex-dialect.js'
import type { Pickle } from '../../model/feature.js'
import { showLocation } from '../../model/range.js'
import { compileRegex } from '../../patterns/regex.js'
import type { PickleFilter, Project } from '../framework.js'
import type { Command } from '../shared/commands/index.js'
import { gatherOptions, valuesOf } from '../shared/commands/options.js'
import { isUnder } from '../shared/detection.js'
import { anyOf, COMPUTED_PART, filterFor } from '../shared/filters.js'
import type { Program } from '../shared/rust/crates.js'
import { cucumberRsGherkin } from './gherkin.js'
import type { Run } from './runs.js'
/** Works out which scenarios a run takes, from its code and from the commands that start it. */

export const CARGO = /^cargo$/

const VALUED_FOR_CARGO =
  '-p --package --test --bin --example --manifest-path --features -F --target --profile --exclude'
const VALUED_FOR_CUCUMBER = '-t --tags -n --name -i --input'
const OTHER_TARGETS = ['--lib', '--bins', '--bin', '--doc', '--examples', '--example', '--benches']

/** What a command passes on to Cucumber. */
export interface Flags {
  tags?: string
  name?: string
  input?: string
}

function startsProgram({ args, directory }: Command, { crate, name }: Program): boolean {
  const options = gatherOptions(args, VALUED_FOR_CARGO)
  const flags = options.given.map(([flag]) => flag)
  if (options.rest.find((word) => !word.startsWith('+')) !== 'test' || flags.includes('--no-run')) return false

  const packages = valuesOf(options, '-p --package')
  const isOwn = packages.length > 0 ? packages.includes(crate.name ?? '') : isUnder(directory, `${crate.root}/`)

  const tests = valuesOf(options, '--test')
  if (tests.length > 0) return isOwn && tests.some((test) => test === name || COMPUTED_PART.test(test))
  return isOwn && (flags.includes('--tests') || !flags.some((flag) => OTHER_TARGETS.includes(flag)))
}

/** See https://github.com/cucumber-rs/cucumber/blob/022fc0b/src/cli.rs */
export function listFlags(commands: Command[], program: Program): Flags[] {
  return commands
    .filter((command) => startsProgram(command, program))
    .map(({ args, env }) => {
      const options = gatherOptions(gatherOptions(args).passed, VALUED_FOR_CUCUMBER)
      return {
        tags: valuesOf(options, '-t --tags')[0] ?? env.CUCUMBER_FILTER_TAGS,
        name: valuesOf(options, '-n --name')[0],
        input: valuesOf(options, '-i --input')[0],
      }
    })
}

function filterByName(source: string): PickleFilter | undefined {
  if (/\$[\w{(]/.test(source)) return undefined

  const { regex, invalid, doubt } = compileRegex({ syntax: 'regex', source, dialect: RUST_REGEXES })
  if (invalid || doubt) return undefined
  return { description: `the name /${source}/`, includes: ({ title }) => regex.test(title) }
}

/** The filter is asked at once, since the syntax that it is made of does not outlive the detection. */
function filterByCode(project: Project, { accepts, range, language }: Run, files: string[]): PickleFilter | undefined {
  if (!accepts) return undefined

  const locate = ({ scenario, example }: Pickle): string => showLocation((example?.row ?? scenario).range)
  const refused = files
    .flatMap((file) => project.parseFeatures(file, { ...cucumberRsGherkin, language }).features)
    .flatMap(compileFeaturePickles)
    .filter((pickle) => accepts(pickle) === false)
  const places = new Set(refused.map(locate))
  return { description: `the function in ${range.file}`, includes: (pickle) => !places.has(locate(pickle)) }
}

/**
 * A name replaces the tags, and either replaces the filter of the code. A scenario is checked if any command runs it.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/src/cucumber.rs#L704-L760
 */
export function findFilter(project: Project, run: Run, files: string[], allFlags: Flags[]): PickleFilter | undefined {
  const inCode = filterByCode(project, run, files)
  const filterByFlags = ({ name, tags }: Flags): PickleFilter | undefined => {
    if (name !== undefined) return filterByName(name)
    return tags === undefined ? inCode : filterFor(tags)
  }
  return allFlags.length > 0 ? anyOf(allFlags.map(filterByFlags)) : inCode
}
