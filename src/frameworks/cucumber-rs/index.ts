import { posix } from 'node:path'
import { namedArgument } from '../../evaluate/arguments.js'
import { handlerOfMember } from '../../evaluate/handlers.js'
import { type Call, textOf, unknownArguments, type Value } from '../../evaluate/values.js'
import { inheritKinds } from '../../gherkin/dialects.js'
import { rust } from '../../languages/rust/index.js'
import { RUST_REGEXES } from '../../languages/rust/regex-dialect.js'
import { rustRuntime } from '../../languages/rust/runtime.js'
import type { Pattern } from '../../model/definition.js'
import type { StepKind } from '../../model/feature.js'
import { groupBy } from '../../util/collections.js'
import type { DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { isUnder, nearestWith } from '../shared/detection.js'
import { GlueReader } from '../shared/glue-reader.js'
import { destination, snippet } from './codegen.js'

const DEFINES = /#\[(cucumber::)?(given|when|then|param)\(/
const RUNS = /\b(run|run_and_exit|filter_run|filter_run_and_exit)\s*\(/
function glueReader(
  input: Pick<ReadInput, 'workspace' | 'sources' | 'testFiles'>,
  onRun?: (call: Call) => void,
): GlueReader {
  return new GlueReader(input, {
    runtime: rustRuntime,
    regexes: RUST_REGEXES,
    isRunner: () => false,
    marker: DEFINES,
    explores: false,
    onCall(call, reader) {
      const { evaluator } = reader
      const member = evaluator.decorating?.member
      const given = (key: string): Value => namedArgument(call, key, evaluator)
      if (!member) return RUNS.test(`${call.name}(`) ? void onRun?.(call) : undefined
      if (call.name === 'param')
        reader.defineParameterType(call, given('name') ?? nameOf(member).toLowerCase(), given('regex'))
      if (/^(given|when|then)$/.test(call.name)) {
        const [syntax, value]: [Pattern['syntax'], Value] = given('regex')
          ? ['regex', given('regex')]
          : given('expr')
            ? ['expression', given('expr')]
            : ['literal', call.args[0]]
        const world = handlerOfMember(call.file, member)?.parameters[0]?.type?.replace(/^.*\W/, '')
        reader.define(call, value, {
          pattern: { syntax, source: textOf(value), dialect: RUST_REGEXES },
          kind: call.name as StepKind,
          parameters: world ? [world] : [],
        })
      }
      return { value: undefined }
    },
    afterLoad(path, { evaluator }) {
      for (const { methods, scope } of onRun ? evaluator.modules.classesIn(path) : []) {
        for (const { closure, member } of methods.values()) {
          if (RUNS.test(scope.file.slice(member)) && !DEFINES.test(scope.file.slice(member)))
            evaluator.call(closure, unknownArguments(), { file: scope.file, syntax: member })
        }
      }
    },
  })
}

function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const crateOf = (file: string): string => nearestWith(workspace, posix.dirname(file), /^Cargo\.toml$/)
  const sources = workspace
    .ownFiles()
    .filter((file) => file.endsWith('.rs') && /\bcucumber\b|#\[(given|when|then)\(/.test(workspace.textOf(file)))
  return [...groupBy(sources, crateOf)].flatMap(([root, files]): DetectedSuite[] => {
    const own = project.featureFiles.filter((file) => crateOf(file) === root)
    const runs: { file: string; world?: string; featureFiles: string[] }[] = []
    const mains = files.filter(
      (file) => RUNS.test(workspace.textOf(file)) && /\bfn main\b|::test\]/.test(workspace.textOf(file)),
    )
    glueReader({ ...project, testFiles: mains }, ({ file, callee, args: [path] }) => {
      const featureFiles = typeof path === 'string' ? workspace.find([posix.join(root, path)], '*.feature') : []
      if (featureFiles.length > 0)
        runs.push({ file: file.path, world: /^[A-Z]\w*/.exec(callee.path[0] ?? '')?.[0], featureFiles })
    }).load(mains)
    // Each file directly in tests/ is a program of its own.
    const glueFor = (main: string): string[] =>
      files.filter((file) => DEFINES.test(workspace.textOf(file)) && (file === main || !mains.includes(file)))
    if (runs.length > 0)
      return runs.map(({ file, world, featureFiles }) => ({
        root,
        evidence: file,
        label: posix.basename(file, '.rs'),
        featureFiles,
        testFiles: glueFor(file),
        guessed: mains.length > 1 && glueFor(file).length > 1,
        options: world,
      }))
    const testFiles = files.filter((file) => DEFINES.test(workspace.textOf(file)))
    return own.length > 0 && testFiles.length > 0
      ? [
          {
            root,
            evidence: `the steps in ${testFiles[0]}`,
            featureFiles: own.filter((file) => isUnder(root, file)),
            testFiles,
            guessed: true,
            weak: true,
          },
        ]
      : []
  })
}

function read(input: ReadInput): DefinitionsResult {
  const reading = glueReader(input).readPooled()
  // Steps belong to their World. One that no step names is an alias, and narrows nothing.
  const scopes = reading.scopes.map((scope) => {
    const own = scope.glue.definitions.filter(({ parameters }) => parameters?.[0] === input.options)
    return own.length > 0 ? { ...scope, glue: { ...scope.glue, definitions: own } } : scope
  })
  return { ...reading, scopes }
}

const cucumberRs: Framework = {
  name: 'cucumber-rs',
  style: 'definitions',
  languages: [rust],
  gherkin: { adapt: inheritKinds },
  recognizes: (text) => DEFINES.test(text),
  detect,
  read,
  binding: { snippet, destination },
}

export default cucumberRs
