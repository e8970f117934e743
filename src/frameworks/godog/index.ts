import { posix } from 'node:path'
import { stringsIn, toData } from '../../evaluate/data.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, force, is, itemsOf, unknown, unknownArguments, type Value } from '../../evaluate/values.js'
import { go } from '../../languages/go/index.js'
import { GO_REGEXES } from '../../languages/go/regex-dialect.js'
import { goMod, goRuntime } from '../../languages/go/runtime.js'
import type { StepDefinition } from '../../model/definition.js'
import type { StepKind } from '../../model/feature.js'
import { groupBy, unique } from '../../util/collections.js'
import type { Workspace } from '../../workspace/workspace.js'
import type { DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { filterFor } from '../shared/detection.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { destination, snippet } from './codegen.js'
import { junit } from './junit.js'

const RUNNER = /^github\.com\/(cucumber|DATA-DOG)\/godog/
const MENTIONS_RUNNER = /"github\.com\/(cucumber|DATA-DOG)\/godog"/
/** Evaluates a package's suites. With `only`, just that suite's initializer registers its steps. */
function readSuites(
  input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>,
  starters: string[],
  only?: number,
): { reader: GlueReader; suites: Value[]; registered: boolean } {
  const suites: Value[] = []
  const callMethod = (call: Call, reader: GlueReader): Handled => {
    const { evaluator } = reader
    // Types are not tracked, so a method is found by its name, in its own package first.
    const all = evaluator.modules.all().flatMap(({ scope }) => (scope.variables.has(`.${call.name}`) ? [scope] : []))
    const near = all.filter(({ file }) => posix.dirname(file.path) === posix.dirname(call.file.path))
    const found = near.length > 0 ? near : all
    const takesContext = call.args.some((arg) => is(arg, 'unknown') && arg.module === 'context')
    for (const scope of takesContext ? found : [])
      evaluator.conditionally(
        () => evaluator.call(force(scope.variables.get(`.${call.name}`)?.slot), [unknown(), ...call.args], call),
        found.length > 1,
      )
    if (takesContext && found.length === 0 && call.callee.module !== 'context')
      reader.unreadSource(
        call,
        `${call.name}() may define steps, and its source is not in the repository`,
        'Add its files to tests.pattern.',
      )
    return takesContext && found.length > 0 ? { value: unknown() } : undefined
  }
  const reader = new GlueReader(input, {
    runtime: goRuntime,
    regexes: GO_REGEXES,
    isRunner: (name) => RUNNER.test(name),
    marker: /\.(Step|Given|When|Then)\(/,
    explores: only === undefined,
    onCall(call, self) {
      const [first] = call.args
      if (call.syntax.constructs) {
        if (call.name === 'TestSuite') suites.push(first)
        if (call.name === 'Steps') for (const text of itemsOf(first).items) self.callsStep(call, text)
        return { value: first }
      }
      if (!/^(Step|Given|When|Then)$/.test(call.name) || call.args.length !== 2)
        return /^(Before|After)/.test(call.name) ? { value: undefined } : callMethod(call, self)
      self.define(call, first, {
        pattern: patternOf(first, 'regex', GO_REGEXES),
        kind: call.name === 'Step' ? undefined : (call.name.toLowerCase() as StepKind),
      })
      if (is(call.args[1], 'closure') && call.args[1].scope.file.slice(call.args[1].syntax).includes('Steps{'))
        self.evaluator.callBack(call.args[1], call)
      return { value: undefined }
    },
  })
  const { evaluator } = reader
  for (const file of input.testFiles) evaluator.modules.load(file)
  const functions = starters.flatMap((file) =>
    [...(evaluator.modules.moduleOf(file)?.scope.variables ?? [])].map(([name, { slot }]) => ({
      name,
      value: is(slot, 'closure') ? slot : undefined,
    })),
  )
  const run = (value: Value, args: Value[]): unknown =>
    is(value, 'closure') &&
    evaluator.attempt(() => evaluator.call(value, args, { file: value.scope.file, syntax: value.syntax }))
  for (const { value } of functions)
    if (value?.scope.file.slice(value.syntax).includes('TestSuite{')) run(value, unknownArguments())
  const chosen = (only === undefined ? suites : suites.slice(only, only + 1)).map((suite) =>
    evaluator.member(suite, 'ScenarioInitializer'),
  )
  // The godog command finds these by their names.
  const initializers =
    suites.length > 0
      ? chosen
      : functions.filter(({ name }) => /^(Initialize\w*Scenario|FeatureContext)$/.test(name)).map(({ value }) => value)
  for (const initializer of initializers) run(initializer, [{ kind: 'unknown', module: 'context', path: [] }])
  const registered = initializers.length > 0 && initializers.every((each) => is(each, 'closure'))
  return { reader, suites, registered }
}

const startersIn = (workspace: Workspace, files: string[]): string[] =>
  files.filter((file) =>
    /godog\.TestSuite\s*\{|func (Initialize\w*Scenario|FeatureContext)\(/.test(workspace.textOf(file)),
  )

function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const sources = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.go') && MENTIONS_RUNNER.test(workspace.textOf(file)))
  return [...groupBy(startersIn(workspace, sources), (file) => posix.dirname(file))].flatMap(([root, starters]) => {
    const testFiles = sources.filter((file) => goMod(workspace, file).root === goMod(workspace, starters[0]).root)
    const { reader, suites } = readSuites({ ...project, testFiles }, starters, -1)
    return (suites.length > 0 ? suites : [undefined]).flatMap((suite, index): DetectedSuite[] => {
      const option = (key: string): unknown =>
        toData(reader.evaluator.member(reader.evaluator.member(suite, 'Options'), key), reader.evaluator)
      const found = [stringsIn(option('Paths')), ['features'], ['.']].map((paths) =>
        workspace.find(
          paths.map((path) => posix.join(root, path)),
          '*.feature',
        ),
      )
      const featureFiles = found.find((files) => files.length > 0) ?? []
      const isStrict =
        option('Strict') === true && /godog v0\.(1[5-9]|[2-9]\d)/.test(goMod(workspace, starters[0]).text)
      return featureFiles.length > 0
        ? [
            {
              root,
              evidence: starters[0],
              featureFiles,
              testFiles,
              filter: filterFor(stringsIn(option('Tags'))[0] ?? ''),
              options: { index, starters, isStrict },
            },
          ]
        : []
    })
  })
}

const godog: Framework = {
  name: 'godog',
  junit,
  style: 'definitions',
  unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
  trimsOnlyPlainSpaces: true,
  languages: [go],
  recognizes: (text) => MENTIONS_RUNNER.test(text),
  detect,
  read(input) {
    const known = input.options as { index: number; starters: string[]; isStrict: boolean } | undefined
    const starters = known?.starters ?? startersIn(input.workspace, input.testFiles)
    const first = readSuites(input, starters, known?.index)
    // Where the initializer cannot be followed, every step of the module may be its own.
    const { reader } = first.registered ? first : readSuites(input, starters)
    if (!first.registered) reader.evaluator.exploreUncalled()
    const glue = reader.glueOf(
      unique([...input.testFiles, ...reader.evaluator.modules.all().map(({ scope }) => scope.file.path)]),
    )
    const definitions = glue.definitions.map(
      (each): StepDefinition => (each.certainty === 'unreached' ? { ...each, certainty: 'conditional' } : each),
    )
    return {
      problems: reader.problems(),
      scopes: [
        {
          features: input.features,
          glue: { ...glue, definitions },
          guessed: !first.registered,
          rules: { firstWins: !known?.isStrict },
        },
      ],
    }
  },
  binding: { snippet, destination },
}

export default godog
