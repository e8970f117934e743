import { posix } from 'node:path'
import { isRecord, recordOf, stringsIn } from '../../evaluate/data.js'
import { compileFeaturePickles } from '../../gherkin/pickles.js'
import type { Table } from '../../manifests/manifest.js'
import type { Glue } from '../../model/definition.js'
import type { Pickle } from '../../model/feature.js'
import type { Problem } from '../../model/problem.js'
import { groupBy, once, unique } from '../../util/collections.js'
import type { DefinitionsResult, ReadInput, Scope } from '../framework.js'
import { tolerateFaults } from '../shared/guessed-calls.js'
import { describeAbsentContext, isAbsentFromOwnCode } from '../shared/php/absent-classes.js'
import { ContextReader, nameClassOf } from '../shared/php/contexts.js'
import { hasRole } from '../shared/php/gherkin.js'
import { indexMethods } from '../shared/php/methods.js'
import { prepareCallCheck } from './calls.js'
import type { CodeceptionOptions } from './detect.js'
import { toPattern } from './patterns.js'

/** See https://github.com/Codeception/Codeception/blob/eb7a6a2/src/Codeception/Test/Loader/Gherkin.php#L84-L236 */

function createReader(input: ReadInput<CodeceptionOptions>): ContextReader {
  return new ContextReader(input, {
    attributes: 'Codeception.',
    attributeNamespace: 'Codeception\\Attribute',
    toPattern,
    config: input.options?.file,
  })
}

/** The actor has a generated trait, which repeats the methods of the modules. Those without a namespace are built in. */
function listActorClasses(settings: Table): string[] {
  const { enabled, disabled } = recordOf(settings.modules)
  const modules = [enabled ?? []].flat().flatMap((entry) => (isRecord(entry) ? Object.keys(entry) : stringsIn(entry)))
  const custom = modules.filter((name) => /.\\/.test(name) && !stringsIn(disabled).includes(name))

  const [actor] = stringsIn([settings.actor, settings.class_name])
  const namespace = stringsIn([settings.namespace, settings.support_namespace]).filter(Boolean)
  const builtIn = /^\\?Codeception\\Module\\/
  return actor ? [[...namespace, actor].join('\\'), ...custom.filter((name) => !builtIn.test(name))] : []
}

/** Makes the function that gives the contexts of a pickle. */
function planContexts({
  workspace,
  root,
  testFiles,
  options,
}: ReadInput<CodeceptionOptions>): (pickle: Pickle) => string[] {
  const nameAll = (files: string[]): string[] => files.map((file) => nameClassOf(workspace, file))
  if (!options) return once(() => nameAll(testFiles))

  const contexts = recordOf(recordOf(options.settings.gherkin).contexts)
  const [byTag, byRole] = [recordOf(contexts.tag), recordOf(contexts.role)]
  const listed = stringsIn(contexts.default)
  const hasNone = listed.length + Object.keys({ ...byTag, ...byRole }).length === 0

  const inFolders = workspace.glob(stringsIn(contexts.path).map((path) => posix.join(root, path, '*/*.php')))
  const usual = [...nameAll(inFolders), ...(hasNone ? listActorClasses(options.settings) : listed)]

  return ({ feature, scenario }) => {
    const tagged = [...scenario.tags, ...feature.tags].flatMap((tag) => stringsIn(byTag[tag]))
    const role = Object.keys(byRole).find((name) => hasRole(feature, name))
    return unique([...usual, ...tagged, ...stringsIn(role && byRole[role])])
  }
}

function judgeCalls(input: ReadInput, reader: ContextReader, contexts: string[]): Scope['rules'] {
  const findMethod = indexMethods(contexts.map((context) => reader.lineageOf(context)))
  const isGuessed = input.options === undefined && !input.configured

  return {
    prepareCallCheck(target) {
      const method = findMethod(target.definition.handler)
      const check = method && prepareCallCheck(target, method)
      return check && isGuessed ? tolerateFaults(check) : check
    },
  }
}

function findAbsentContexts(input: ReadInput<CodeceptionOptions>, reader: ContextReader): Problem[] {
  const { file, settings } = input.options ?? {}
  if (!file || input.features.length === 0) return []

  return stringsIn(recordOf(recordOf(settings?.gherkin).contexts).default)
    .filter(
      (context) => reader.lineageOf(context).length === 0 && isAbsentFromOwnCode(input, context.replace(/^\\/, '')),
    )
    .map((context) => describeAbsentContext(input, file, context, 'Codeception'))
}

export function read(input: ReadInput<CodeceptionOptions>): DefinitionsResult {
  const reader = createReader(input)
  const contextsOf = planContexts(input)
  const keyOf = (pickle: Pickle): string => contextsOf(pickle).join(' ')

  const scopes = [...groupBy(input.features.flatMap(compileFeaturePickles), keyOf)].map(
    ([key, pickles]): Scope => ({
      features: unique(pickles.map(({ feature }) => feature)),
      glue: reader.readGlue(contextsOf(pickles[0])),
      includes: (pickle) => keyOf(pickle) === key,
      guessed: input.options === undefined,
      rules: judgeCalls(input, reader, contextsOf(pickles[0])),
    }),
  )
  return { problems: [...reader.listProblems(), ...findAbsentContexts(input, reader)], scopes }
}

export function readPooled(input: ReadInput<CodeceptionOptions>): Glue {
  return createReader(input).readPooled()
}
