import type { Glue } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { emptyGlue } from '../shared/glue-reader.js'
import { ContextReader, nameClassOf } from '../shared/php/contexts.js'
import type { BehatOptions } from './detect.js'
import { toPattern } from './patterns.js'
import { RANKS } from './runs.js'
import { listSubcontexts } from './subcontexts.js'
import { translateGlue } from './translations.js'

function createReader(input: ReadInput<BehatOptions>): ContextReader {
  const unread = [...(input.unread ?? []), ...listSubcontexts(input)]
  return new ContextReader(
    { ...input, unread },
    { attributes: 'Behat.Step', toPattern, config: input.options?.config.file },
  )
}

/** Patterns may be translated, so the features of each language get a scope of their own. */
function readScopes(
  { workspace }: ReadInput,
  reader: ContextReader,
  contexts: string[],
  scope: Omit<Scope, 'glue'>,
): Scope[] {
  const glue = reader.readGlue(contexts)
  if (scope.features.length === 0) return [{ ...scope, glue }]

  const lineages = contexts.map((context) => reader.lineageOf(context))
  return Array.from(
    groupBy(scope.features, ({ language }) => language),
    ([language, features]) => ({
      ...scope,
      features,
      glue: language === 'en' ? glue : translateGlue(workspace, glue, lineages, language),
    }),
  )
}

/** Where no config lists the contexts, each test file is taken for a context of one suite. */
function readGuessed(input: ReadInput<BehatOptions>, reader: ContextReader): Scope[] {
  const contexts = input.testFiles.map((file) => nameClassOf(input.workspace, file))
  return readScopes(input, reader, contexts, { features: input.features, guessed: true })
}

function readSuites(input: ReadInput<BehatOptions>, { config, runs }: BehatOptions, reader: ContextReader): Scope[] {
  const takes = ({ featureFiles, filter }: BehatOptions['runs'][number], pickle: Pickle): boolean =>
    featureFiles.has(pickle.feature.range.file) && (filter?.includes(pickle) ?? true)

  // Behat's default suite is no suite of the project's if that has others, and has no context for this one.
  const hasContext = input.testFiles.some((file) => file.endsWith('/FeatureContext.php'))
  const meant = runs.filter(({ rank }) => rank !== RANKS.implied || hasContext)
  const live = meant.length > 0 ? meant : runs

  // Profiles repeat the suites of the default one, and the same contexts need only one scope.
  return [...groupBy(live, ({ suite }) => suite.contexts.join(' ')).values()].flatMap((alike) => {
    const { name, contexts } = alike[0].suite
    const isJudgedBy = (run: BehatOptions['runs'][number], pickle: Pickle): boolean =>
      takes(run, pickle) && !runs.some((other) => other.rank < run.rank && takes(other, pickle))

    const listed = listSome(contexts.map((context) => context.replace(/.*[.\\](?=\p{Lu})/u, ''))) || 'no context'
    return readScopes(input, reader, contexts, {
      features: input.features.filter(({ range }) => alike.some(({ featureFiles }) => featureFiles.has(range.file))),
      includes: (pickle) => alike.some((run) => isJudgedBy(run, pickle)),
      loading: config.file
        ? { reason: `the suite "${name}" of ${config.file} lists only ${listed}`, setting: startOf(config.file) }
        : undefined,
    })
  })
}

export function read(input: ReadInput<BehatOptions>): DefinitionsResult {
  const { options } = input
  const reader = createReader(input)
  const notes = options?.config.unreadFiles.map(
    (file) => `${file} cannot be read as YAML, so its settings are left out.`,
  )

  const profile = options?.config.profiles.get('default')
  const isUnknown = profile?.isOld || profile?.isComputed || (profile?.isImplied && Boolean(notes?.length))
  const scopes = options && !isUnknown ? readSuites(input, options, reader) : readGuessed(input, reader)

  const includes = (pickle: Pickle): boolean => scopes.some((scope) => scope.includes?.(pickle) ?? true)
  return { problems: reader.listProblems(), scopes, notes, filter: { description: "the suites' filters", includes } }
}

export function readPooled(input: ReadInput<BehatOptions>): Glue {
  const reader = createReader(input)
  const contexts = unique(input.options?.runs.flatMap(({ suite }) => suite.contexts) ?? [])

  // Any class may be that of such a service, so none is known to be left out.
  return contexts.some((context) => reader.isUnknownService(context)) ? emptyGlue() : reader.readPooled()
}
