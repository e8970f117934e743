import { posix } from 'node:path'
import { recordOf, stringsIn, toData } from '../../evaluate/data.js'
import { type Call, is, itemsOf, unknown, type Value } from '../../evaluate/values.js'
import { javascript, SCRIPT_GLOB } from '../../languages/javascript/index.js'
import type { StepDefinition } from '../../model/definition.js'
import type { Pickle, StepKind } from '../../model/feature.js'
import { unique } from '../../util/collections.js'
import { escapeGlob } from '../../workspace/glob.js'
import type { DetectedSuite, Framework, Project } from '../framework.js'
import type { Snippet, SnippetInput } from '../shared/codegen/snippets.js'
import { mergeOptions, parseFlags, tagExpression } from '../shared/cucumber-flags.js'
import { runnerTagFilter } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import { scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import {
  expandScripts,
  homeOf,
  importsAny,
  NODE_UNSUPPORTED_ENCODINGS,
  runnerGlob,
  scriptsUnder,
} from '../shared/javascript/files.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'
import { junit } from './junit.js'

const PACKAGES = ['playwright-bdd']
const IMPORTS = importsAny(PACKAGES)
const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'Step']

function tagsInPath(path: string): string[] {
  const name = posix.basename(path).split('.')[0]
  return path.includes('node_modules/') ? [] : (`${posix.dirname(path)}/${name}`.match(/@[^@\s/]+/g) ?? [])
}

function tagsOf(run: Pickle): string[] {
  return [...run.tags, ...tagsInPath(run.feature.range.file).map((tag) => tag.slice(1))]
}

function toSuite({ workspace }: Project, file: string, config: Record<string, unknown>, index: number): DetectedSuite {
  const root = posix.dirname(file)
  const paths = (...keys: string[]): string[] =>
    keys.map((key) => stringsIn(config[key])).find((found) => found.length > 0) ?? []
  const featureFiles = workspace.glob(
    paths('features', 'paths', 'featuresRoot').map((path) => runnerGlob(workspace, root, path, 'feature')),
  )
  const steps = [...paths('steps', 'featuresRoot'), ...paths('require'), ...paths('import'), ...paths('importTestFrom')]
  const named = unique(
    steps.flatMap((path) => expandScripts(workspace, runnerGlob(workspace, root, path, SCRIPT_GLOB))),
  )
  // A flag replaces the config's tags, and a scenario runs if any script lets it.
  const [configured = ''] = paths('tags')
  const scripted = commandsRunning(workspace, homeOf(workspace, file), /(^|\/)bddgen$/).map(
    ({ args }) => tagExpression(mergeOptions([parseFlags(args)])) || configured,
  )
  const choices = scripted.length > 0 ? unique(scripted) : [configured]
  const tags = choices.includes('') ? '' : choices.map((each) => (choices.length > 1 ? `(${each})` : each)).join(' or ')
  const accepts = runnerTagFilter(tags)
  const includes = (run: Pickle): boolean =>
    !run.tags.includes('skip') && !run.tags.includes('fixme') && (accepts?.(tagsOf(run)) ?? true)
  return {
    root,
    evidence: file,
    label: paths('name', 'outputDir')[0] ?? String(index + 1),
    featureFiles:
      featureFiles.length > 0 ? featureFiles : workspace.glob([posix.join(escapeGlob(root), '**/*.feature')]),
    testFiles: named.length > 0 ? named : scriptsUnder(workspace, root, /\bcreateBdd\b|playwright-bdd\/decorators/),
    guessed: named.length === 0,
    language: paths('language')[0],
    filter: { description: [tags, 'not @skip and not @fixme'].filter(Boolean).join(' and '), includes },
    options: config.matchKeywords === true,
  }
}

function detect(project: Project): DetectedSuite[] {
  const configs = project.workspace
    .ownFiles()
    .filter(
      (file) =>
        /(^|\/)playwright[\w.-]*\.config\.[cm]?[jt]s$/.test(file) && /defineBdd/.test(project.workspace.textOf(file)),
    )
  return configs.flatMap((file) => {
    const found: unknown[] = []
    readConfigFile(project, file, (call, evaluator) => {
      if (/^defineBdd(Config|Project)$/.test(call.name)) found.push(toData(call.args[0], evaluator))
      return undefined
    })
    return found
      .map((config, index) => toSuite(project, file, recordOf(config), index))
      .filter(({ featureFiles }) => featureFiles.length > 0)
  })
}

function scopeOf(expression: string): StepDefinition['scope'] {
  const accepts = runnerTagFilter(expression)
  return expression
    ? { description: `the tags ${expression}`, fit: (run) => Number(accepts?.(tagsOf(run)) ?? true) }
    : undefined
}

function dialectFor(matchKeywords: boolean): ReturnType<typeof scriptGlue> {
  const fixtureTags = new Map<unknown, Value>()
  return scriptGlue({
    packages: PACKAGES,
    stepFunctions: STEP_FUNCTIONS,
    otherNames: ['createBdd'],
    onCall(call: Call, reader) {
      const { evaluator } = reader
      const tagsIn = (options: Value): Value => (is(options, 'struct') ? evaluator.member(options, 'tags') : undefined)
      const owner = evaluator.decorating?.owner
      if (call.name === 'Fixture' && owner) fixtureTags.set(owner, tagsIn(call.args[0]))
      if (!STEP_FUNCTIONS.includes(call.name) || (call.args.length < 2 && !owner)) return undefined
      const scopes = [
        tagsIn(call.args[1]),
        tagsIn(call.callee.from?.args[1]),
        fixtureTags.get(owner),
        ...tagsInPath(call.file.path),
      ].filter(Boolean)
      const isKnown = scopes.every((scope) => typeof scope === 'string')
      const kind = matchKeywords && call.name !== 'Step' ? (call.name.toLowerCase() as StepKind) : undefined
      const scope: Partial<StepDefinition> = isKnown
        ? { scope: scopeOf(scopes.map((each) => `(${each})`).join(' and ')) }
        : { certainty: 'conditional' }
      const patterns = is(call.args[0], 'list') ? itemsOf(call.args[0]).items : [call.args[0]]
      // The function that it returns lets another step call this one, so one that is kept counts as used.
      const isKept = /[=:]\s*$/.test(call.file.text.slice(Math.max(0, call.syntax.start - 8), call.syntax.start))
      for (const pattern of patterns) reader.define(call, pattern, { kind, calledDirectly: isKept, ...scope })
      return { value: unknown() }
    },
  })
}

/** Steps get fixtures as their first argument, unless they are written for a world. */
function snippet(input: SnippetInput): Snippet {
  const hasWorld = /function\s*\((?!\s*\{)/.test(input.beside?.sourceText ?? '')
  return stepSnippet(input, (parameters) =>
    hasWorld ? `async function (${parameters.join(', ')})` : `async (${['{}', ...parameters].join(', ')}) =>`,
  )
}

export const playwrightBdd: Framework = {
  name: 'playwright-bdd',
  junit,
  style: 'definitions',
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (text) => IMPORTS.test(text) || text.includes('createBdd'),
  detect,
  read: (input) => new GlueReader(input, dialectFor(input.options === true)).readPooled(),
  binding: {
    typesRegexGroups: true,
    select(matches, _step, run) {
      const tags = tagsOf(run)
      // The patterns of one call never conflict, and a scenario without tags is not filtered at all.
      const distinct = matches.filter(
        (each, index) =>
          matches.findIndex(
            ({ sourceText, range }) =>
              sourceText === each.sourceText && range.line === each.range.line && range.file === each.range.file,
          ) === index,
      )
      if (tags.length === 0) return distinct
      const scoped = distinct.filter(({ scope }) => scope?.fit(run))
      return scoped.length > 0 ? scoped : distinct.filter(({ scope }) => !scope)
    },
    snippet,
    destination: scriptDestination({
      types: 'playwright-bdd',
      newFile: {
        usual: 'features/steps/*',
        head: (line, end) =>
          `${line(['createBdd'], 'playwright-bdd')}\n\nconst { Given, When, Then } = createBdd()${end}`,
      },
    }),
  },
}
