import type { Glue } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import { startOf } from '../../model/range.js'
import { groupBy, unique } from '../../util/collections.js'
import { listSome } from '../../util/text.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { emptyGlue } from '../shared/glue-reader.js'
import { tolerateFaults } from '../shared/guessed-calls.js'
import { ContextReader, nameClassOf } from '../shared/php/contexts.js'
import { indexMethods } from '../shared/php/methods.js'
import { prepareCallCheck } from './calls.js'
import type { BehatOptions, LocatedRun } from './detect.js'
import { findLoadFailures } from './loading.js'
import { toPattern } from './patterns.js'
import { RANKS } from './runs.js'
import { describeRuns, refusesSpareBlocks } from './settings.js'
import { listSubcontexts } from './subcontexts.js'
import { translateGlue } from './translations.js'

function createReader(input: ReadInput<BehatOptions>): ContextReader {
  const unread = [...(input.unread ?? []), ...listSubcontexts(input)]
  return new ContextReader(
    { ...input, unread },
    { attributes: 'Behat.Step', attributeNamespace: 'Behat\\Step', toPattern, config: input.options?.config.file },
  )
}

/** The runs that share some contexts, and which of them a pickle is judged by. */
interface Runs {
  runs: LocatedRun[]
  judges(run: LocatedRun, pickle: Pickle): boolean
}

function judgeCalls(
  input: ReadInput,
  reader: ContextReader,
  contexts: string[],
  glue: Glue,
  { runs, judges }: Runs,
): Scope['rules'] {
  const lineages = contexts.map((context) => reader.lineageOf(context))
  const findMethod = indexMethods(lineages)
  const isWhole = glue.unreadSources.length === 0 && !contexts.some((context) => reader.isPartial(context))
  const described = describeRuns(runs, isWhole ? unique(lineages.flat()) : undefined, judges)
  const settings = { ...described, refusesSpareBlocks: refusesSpareBlocks(input) }
  const isGuessed = runs.length === 0 && !input.configured

  return {
    prepareCallCheck(target) {
      const method = findMethod(target.definition.handler)
      const check = method && prepareCallCheck(target, method, settings)
      return check && isGuessed ? tolerateFaults(check) : check
    },
  }
}

/** Patterns may be translated, so the features of each language get a scope of their own. */
function readScopes(
  input: ReadInput,
  reader: ContextReader,
  contexts: string[],
  scope: Omit<Scope, 'glue'>,
  runs: Runs = { runs: [], judges: () => false },
): Scope[] {
  const glue = reader.readGlue(contexts)
  if (scope.features.length === 0) return [{ ...scope, glue }]

  const lineages = contexts.map((context) => reader.lineageOf(context))
  const rules = judgeCalls(input, reader, contexts, glue, runs)
  return Array.from(
    groupBy(scope.features, ({ language }) => language),
    ([language, features]) => ({
      ...scope,
      features,
      rules,
      glue: language === 'en' ? glue : translateGlue(input.workspace, glue, lineages, language),
    }),
  )
}

/** Where no config lists the contexts, each test file is taken for a context of one suite. */
function readGuessed(input: ReadInput<BehatOptions>, reader: ContextReader): Scope[] {
  const contexts = input.testFiles.map((file) => nameClassOf(input.workspace, file))
  return readScopes(input, reader, contexts, { features: input.features, guessed: true })
}

function readSuites(input: ReadInput<BehatOptions>, { config, runs }: BehatOptions, reader: ContextReader): Scope[] {
  const takes = ({ featureFiles, filter }: LocatedRun, pickle: Pickle): boolean =>
    featureFiles.has(pickle.feature.range.file) && (filter?.includes(pickle) ?? true)

  // Behat's default suite is no suite of the project's if that has others, and has no context for this one.
  const hasContext = input.testFiles.some((file) => file.endsWith('/FeatureContext.php'))
  const meant = runs.filter(({ rank }) => rank !== RANKS.implied || hasContext)
  const live = meant.length > 0 ? meant : runs

  // Profiles repeat the suites of the default one, and the same contexts need only one scope.
  return [...groupBy(live, ({ suite }) => suite.contexts.join(' ')).values()].flatMap((alike) => {
    const { name, contexts } = alike[0].suite
    const isJudgedBy = (run: LocatedRun, pickle: Pickle): boolean =>
      takes(run, pickle) && !runs.some((other) => other.rank < run.rank && takes(other, pickle))

    const listed = listSome(contexts.map((context) => context.replace(/.*[.\\](?=\p{Lu})/u, ''))) || 'no context'
    const scope: Omit<Scope, 'glue'> = {
      features: input.features.filter(({ range }) => alike.some(({ featureFiles }) => featureFiles.has(range.file))),
      includes: (pickle) => alike.some((run) => isJudgedBy(run, pickle)),
      loading: config.file
        ? { reason: `the suite "${name}" of ${config.file} lists only ${listed}`, setting: startOf(config.file) }
        : undefined,
    }
    return readScopes(input, reader, contexts, scope, { runs: alike, judges: isJudgedBy })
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
  const known = isUnknown ? undefined : options
  const scopes = known ? readSuites(input, known, reader) : readGuessed(input, reader)
  const problems = [...reader.listProblems(), ...(known ? findLoadFailures(input, known, reader) : [])]

  const includes = (pickle: Pickle): boolean => scopes.some((scope) => scope.includes?.(pickle) ?? true)
  return { problems, scopes, notes, filter: { description: "the suites' filters", includes } }
}

export function readPooled(input: ReadInput<BehatOptions>): Glue {
  const reader = createReader(input)
  const contexts = unique(input.options?.runs.flatMap(({ suite }) => suite.contexts) ?? [])

  // Any class may be that of such a service, so none is known to be left out.
  return contexts.some((context) => reader.isUnknownService(context)) ? emptyGlue() : reader.readPooled()
}
