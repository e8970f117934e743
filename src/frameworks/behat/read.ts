import { posix } from 'node:path'
import type { TagFilter } from '../../gherkin/tags.js'
import { namespaceOf } from '../../languages/php/runtime.js'
import type { Feature, Pickle } from '../../model/feature.js'
import type { DefinitionsResult, ReadInput } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { runnerTagFilter } from '../shared/filters.js'
import type { BehatConfig, BehatSuite } from './config.js'
import { ContextReader } from './contexts.js'

/** Without a config, each test file is taken for a context of one suite. */
function guessSuite({ workspace, testFiles }: ReadInput<BehatConfig>): BehatSuite {
  const nameContext = (file: string): string =>
    [namespaceOf(workspace.textOf(file)), posix.basename(file, '.php')].filter(Boolean).join('.')
  return { contexts: testFiles.map(nameContext), paths: ['.'], tags: [] }
}

/** In Behat's own syntax, `,` binds more tightly than `&&`, and a tag needs no `@`. */
function parseTagFilters(expressions: string[]): TagFilter[] {
  return expressions
    .flatMap((expression) => expression.split('&&'))
    .flatMap((part) => runnerTagFilter(part.replace(/(^|[,~])\s*(?=\w)(?!not )/g, '$1@')) ?? [])
}

export function read(input: ReadInput<BehatConfig>): DefinitionsResult {
  const reader = new ContextReader(input)

  const scopes = (input.options?.suites ?? [guessSuite(input)]).map(({ contexts, paths, tags }) => {
    const filters = parseTagFilters(tags)
    const isInPaths = ({ range }: Feature): boolean =>
      paths.some((path) => path === range.file || isUnder(path, range.file))
    return {
      features: input.features.filter(isInPaths),
      glue: reader.readGlue(contexts),
      includes: (pickle: Pickle) => isInPaths(pickle.feature) && filters.every((accepts) => accepts(pickle.tags)),
      guessed: input.options === undefined,
    }
  })

  return {
    problems: reader.listProblems(),
    scopes,
    notes: input.options?.unreadFiles.map((file) => `${file} cannot be read as YAML, so its settings are left out.`),
    filter: {
      description: "the suites' filters",
      includes: (pickle) => scopes.some(({ includes }) => includes(pickle)),
    },
  }
}
