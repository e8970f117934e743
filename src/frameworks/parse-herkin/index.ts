import { posix } from 'node:path'
import { isRecord } from '../../evaluate/data.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, force, is, type Value } from '../../evaluate/values.js'
import { rewriteLines } from '../../gherkin/dialects.js'
import { javascript, SCRIPT_GLOB } from '../../languages/javascript/index.js'
import { manifestIn } from '../../languages/javascript/packages.js'
import type { Pattern, StepDefinition } from '../../model/definition.js'
import type { Step } from '../../model/feature.js'
import { unique } from '../../util/collections.js'
import type { BindingRules, DefinitionsResult, DetectedSuite, Framework, Project, ReadInput } from '../framework.js'
import { isUnder } from '../shared/detection.js'
import { isSpec } from '../shared/feature-links.js'
import { GlueReader, patternOf } from '../shared/glue-reader.js'
import { arrow, scriptDestination, stepSnippet } from '../shared/javascript/codegen/definitions.js'
import { readConfigFile } from '../shared/javascript/config-file.js'
import {
  dependsOn,
  expandScripts,
  homeOf,
  importsAny,
  packageRoots,
  runnerGlob,
  scriptsUnder,
  usesPackage,
} from '../shared/javascript/files.js'
import { scriptGlue } from '../shared/javascript/glue.js'
import { commandsRunning } from '../shared/javascript/npm-scripts.js'

const OLD = ['parse-herkin', '@ltipton/parse-herkin']
const PACKAGES = [...OLD, 'parkin', '@ltipton/parkin']
const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But']
const CLASSES = ['ParseHerkin', 'Parkin']
const DEFINES = /\b(Given|When|Then|And|But|registerSteps)\s*\(|\b(ParseHerkin|Parkin)\b/
const IMPORTS = importsAny(PACKAGES)
const SUBSTITUTED = /\$:?world\.[^"'\s]*|\$\$:?\w[^"'\s]*/g

function detect(project: Project): DetectedSuite[] {
  const { workspace } = project
  const importingPackages = new Set(scriptsUnder(workspace, '.', IMPORTS).map((file) => homeOf(workspace, file)))
  return packageRoots(workspace).flatMap((root): DetectedSuite[] => {
    const scripted = commandsRunning(workspace, root, /(^|\.bin\/)parkin$|\/parkin\.[jt]s$/).flatMap(
      ({ directory, args, script }) => {
        const flag = (name: string): string[] =>
          args.flatMap((arg, index) =>
            arg === `--${name}`
              ? (args[index + 1] ?? '').split(',')
              : arg.startsWith(`--${name}=`)
                ? arg.slice(name.length + 3).split(',')
                : [],
          )
        const base = posix.join(directory, flag('root')[0] ?? '.')
        const globs = (name: string, extensions: string): string[] =>
          (flag(name).length > 0 ? flag(name) : ['.']).map((path) => runnerGlob(workspace, base, path, extensions))
        const featureFiles = workspace.glob(globs('features', 'feature'))
        const testFiles = unique(globs('defs', SCRIPT_GLOB).flatMap((glob) => expandScripts(workspace, glob)))
        const world = flag('world')
          .map((file) => posix.join(base, file))
          .find((file) => workspace.isFile(file))
        const options = world && readConfigFile(project, world)
        return featureFiles.length > 0
          ? [
              {
                root,
                evidence: `the scripts in ${posix.join(root, 'package.json')}`,
                label: script,
                featureFiles,
                testFiles,
                options,
              },
            ]
          : []
      },
    )
    if (scripted.length > 0) return scripted
    const featureFiles = project.featureFiles.filter((file) => isUnder(root, file) && isSpec(file))
    const isUsed =
      importingPackages.has(root) ||
      dependsOn(workspace, root, PACKAGES) ||
      (root === '.' && !manifestIn(workspace, root))
    const testFiles = isUsed && featureFiles.length > 0 ? scriptsUnder(workspace, root, DEFINES) : []
    const importer = testFiles.find((file) => usesPackage(workspace, file, PACKAGES))
    return importer ? [{ root, evidence: `the steps in ${importer}`, featureFiles, testFiles, weak: true }] : []
  })
}

/** `registerSteps({ given: { 'a pattern': fn } })`. */
export function registerSteps(
  call: Call,
  byKeyword: Value,
  define: (keyword: string, pattern: Value, range: Partial<StepDefinition>) => void,
  reader: GlueReader,
): Handled {
  const groups = is(byKeyword, 'struct')
    ? [...byKeyword.fields].map(([keyword, slot]) => ({ keyword, steps: force(slot) }))
    : []
  if (!is(byKeyword, 'struct') || groups.some(({ steps }) => !is(steps, 'struct') || steps.fallbacks)) {
    reader.unreadSource(call, 'the steps given to registerSteps cannot be read', 'Write them as an object.')
  }
  for (const { keyword, steps } of groups) {
    for (const [pattern, slot] of is(steps, 'struct') ? steps.fields : []) {
      const body = force(slot)
      const at = is(body, 'closure')
        ? { range: body.scope.file.rangeOf(body.syntax), sourceText: body.scope.file.slice(body.syntax) }
        : {}
      define(keyword, pattern, at)
    }
  }
  return { value: undefined }
}

function substitute(text: string, exported: unknown): string {
  const world = isRecord(exported) ? (exported.world ?? exported.default ?? exported) : undefined
  return text.replace(SUBSTITUTED, (written) => {
    const path = written.replace(/^\$\$:?/, '$$alias.').replace(/^\$:?world\./, '')
    const value = path.split('.').reduce((owner: unknown, key) => (isRecord(owner) ? owner[key] : undefined), world)
    return typeof value === 'string' || typeof value === 'number' ? String(value) : written
  })
}

function bucketOf(keyword: string): string {
  return /^(and|but)$/i.test(keyword) ? 'when' : keyword.toLowerCase()
}

function read(input: ReadInput): DefinitionsResult {
  const { workspace, root, testFiles } = input
  const isOld = testFiles.some((file) => usesPackage(workspace, file, OLD))
  const manifest = manifestIn(workspace, root)
  const versionRange =
    JSON.stringify(manifest ?? {}).match(/"(?:@ltipton\/)?parkin":"\D*(\d+)/)?.[1] ??
    (PACKAGES.includes(manifest?.name as string) ? String(manifest?.version) : '0')
  const quirks = { regexText: isOld || versionRange.startsWith('0'), unanchored: isOld }
  const toPattern = (value: Value): Pattern =>
    is(value, 'regex') ? patternOf(value) : { ...patternOf(value, 'parkin'), ...quirks }
  const dialect = scriptGlue({
    packages: PACKAGES,
    stepFunctions: STEP_FUNCTIONS,
    otherNames: ['registerSteps', 'register', ...CLASSES],
    onCall(call, reader) {
      const [first] = call.args
      const define = (keyword: string, pattern: Value, more: Partial<StepDefinition> = {}): unknown =>
        reader.define(call, pattern, { keyword, pattern: toPattern(pattern), ...more })
      if (CLASSES.includes(call.name) && PACKAGES.includes(call.callee.module ?? '')) {
        if (call.args[1] !== undefined) registerSteps(call, call.args[1], define, reader)
        return undefined
      }
      if (call.name === 'registerSteps') return registerSteps(call, first, define, reader)
      if (call.name === 'register' && call.callee.path.includes('paramTypes') && is(first, 'struct')) {
        for (const [name, type] of first.fields)
          reader.defineParameterType(call, name, reader.evaluator.member(force(type), 'regex') ?? '.*')
      } else if (STEP_FUNCTIONS.includes(call.name) && call.args.length > 1) define(call.name, first)
      else return undefined
      return { value: undefined }
    },
  })
  const sameBucket = (matches: StepDefinition[], step: Step): StepDefinition[] =>
    matches.filter(({ keyword }) => [bucketOf(step.role), step.kind].includes(bucketOf(keyword)))
  const rules: Partial<BindingRules> = {
    subject: (text) => substitute(text, input.options),
    select: isOld ? sameBucket : undefined,
  }
  const reading = new GlueReader(input, dialect).readPooled()
  return { ...reading, scopes: reading.scopes.map((scope) => ({ ...scope, rules })) }
}

export const parseHerkin: Framework = {
  name: 'parse-herkin',
  style: 'definitions',
  languages: [javascript],
  gherkin: {
    severalFeatures: true,
    ignoresStrayLines: true,
    normalize: (text) => rewriteLines(text, (line) => line.replace(/^(\s*)Step /, '$1* ')),
    adapt(feature) {
      // Its parser knows no outlines, so their steps run as they are written.
      for (const scenario of feature.scenarios) scenario.examples = []
    },
  },
  recognizes: (text) => IMPORTS.test(text),
  detect,
  read,
  binding: {
    firstWins: true,
    doubt: (subject) =>
      subject.match(SUBSTITUTED)
        ? 'it takes a value from the world, which is known only when it runs. Name the world file with --world in the npm script.'
        : undefined,
    // Its versions disagree on how an expression escapes anything.
    snippet: (input) =>
      stepSnippet(input, arrow, {
        syntax: /[\\^$.*+?()[\]|]/.test(input.suggestion.expression) ? 'regex' : 'parkin',
        tableType: 'unknown',
      }),
    destination: scriptDestination({}),
  },
}
