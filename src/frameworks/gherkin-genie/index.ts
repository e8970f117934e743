import { Evaluator } from '../../evaluate/evaluator.js'
import type { Handled } from '../../evaluate/host.js'
import { type Call, type ClassValue, is, list, unknown, type Value } from '../../evaluate/values.js'
import { javascript } from '../../languages/javascript/index.js'
import { javascriptRuntime } from '../../languages/javascript/runtime.js'
import type { Glue, StepDefinition } from '../../model/definition.js'
import { METHOD_RULES } from '../../patterns/match-rules.js'
import { stepNameOf } from '../../patterns/method-name.js'
import type { Sources } from '../../syntax/sources.js'
import type { Member } from '../../syntax/syntax.js'
import { getOrAdd, groupBy } from '../../util/collections.js'
import type { DefinitionsResult, Framework } from '../framework.js'
import { nameOf } from '../shared/class-tests.js'
import { FeatureLinks } from '../shared/feature-links.js'
import { emptyGlue } from '../shared/glue-reader.js'
import { featureAtPath, featureOfText } from '../shared/javascript/feature-texts.js'
import { importsAny, NODE_UNSUPPORTED_ENCODINGS, scriptsUnder, usesPackage } from '../shared/javascript/files.js'
import { detectInScripts } from '../shared/javascript/linked-detection.js'
import { readingOf } from '../shared/reading.js'
import { genieRepairs, methodDestination, methodSnippet } from './codegen.js'
import { junit } from './junit.js'

const PACKAGES = ['gherkin-genie', 'spec-sync/runner']
const CALLS = /\b(wish|createFeature(File)?Tests)\s*\(/
const IMPORTS = importsAny(PACKAGES)
/** A test that only picks its test function belongs to the runner's other form. */
const BINDS = /\b(wish\s*\(\s*[^\s{]|wish\s+as\s|wish\s*:\s*\w+[^;]*require|createFeature(File)?Tests\b)/

class GenieReader {
  readonly evaluator: Evaluator
  readonly links: FeatureLinks
  readonly bindings: { file?: string; glue: Glue }[] = []
  private readonly definitions = new Map<Member, StepDefinition>()
  /** Collects the classes that are wished for while a constructor or a step is evaluated. */
  private wished?: Set<Value>

  constructor(sources: Sources, files: string[]) {
    this.links = new FeatureLinks(sources.workspace)
    this.evaluator = new Evaluator(sources, javascriptRuntime, {
      isRunner: (name) => PACKAGES.includes(name),
      onCall: (call) => this.onCall(call),
    })
    for (const file of files) this.evaluator.modules.load(file)
  }

  private onCall(call: Call): Handled {
    const [first, classes] = call.args
    if (/^(it|test)$/.test(call.name)) return { value: undefined }
    if (
      !PACKAGES.includes(call.callee.module ?? '') ||
      !['wish', 'get', 'createFeatureFileTests', 'createFeatureTests'].includes(call.name)
    )
      return undefined
    const isFeature = call.args.length > 1 || call.name.startsWith('create') || typeof first === 'string'
    if (isFeature) this.bind(call, first, classes ?? list([]))
    else this.wished?.add(first)
    return { value: unknown() }
  }

  private bind(call: Call, feature: Value, classes: Value): void {
    const {
      links,
      evaluator: { isCertain },
    } = this
    const { file, inlineSteps = [] } =
      call.name === 'createFeatureTests'
        ? featureOfText(feature, call, links, isCertain)
        : { file: featureAtPath(feature, call, links, isCertain) }
    if (file === undefined && inlineSteps.length === 0) return
    this.bindings.push({ file, glue: { ...this.glueOf(classes, call), calledSteps: inlineSteps } })
    if (file !== undefined) links.loaded.add(file)
  }

  private wishesDuring(work: () => void): Set<Value> {
    const before = this.wished
    const wished = new Set<Value>()
    this.wished = wished
    this.evaluator.attempt(work)
    this.wished = before
    return wished
  }

  private stepsOf({ syntax, scope: { file } }: ClassValue, role: Member['role']): StepDefinition[] {
    const members = syntax.members.filter(
      (member) => member.role === role && !member.isStatic && stepNameOf(nameOf(member)),
    )
    return members.map((member) =>
      getOrAdd(this.definitions, member, () => ({
        range: file.rangeOf(member),
        keyword: /^[a-z]+/.exec(nameOf(member))?.[0] ?? '',
        pattern: { syntax: 'method', source: nameOf(member) },
        sourceText: file.slice(member),
        certainty: 'certain',
      })),
    )
  }

  private glueOf(given: Value, call: Call): Glue {
    const flatten = (value: Value): Value[] => (is(value, 'list') ? value.items.flatMap(flatten) : [value])
    const glue = emptyGlue()
    const classes = new Set(flatten(given))
    const late = new Set<Value>()
    const miss = (definitions: StepDefinition[], reason: string): number =>
      glue.outOfReach.push(...definitions.map((definition) => ({ definition, reason })))
    for (const owner of classes) {
      if (!is(owner, 'class')) {
        glue.unreadSources.push({
          range: call.file.rangeOf(call.syntax),
          cause: 'one of the step classes cannot be read',
          cure: 'Install the dependencies before the check.',
        })
        continue
      }
      for (const other of this.wishesDuring(() => this.evaluator.call(owner, [], call))) classes.add(other)
      glue.home ??= owner.scope.file.rangeOf(owner.syntax.body)
      glue.definitions.push(...this.stepsOf(owner, 'method'))
      miss(this.stepsOf(owner, 'field'), 'it is a field, and only methods are steps')
      if (is(owner.parent, 'class'))
        miss(
          this.stepsOf(owner.parent, 'method'),
          `${owner.syntax.name} only inherits it, and inherited methods are not steps`,
        )
      for (const [name, { closure }] of owner.methods) {
        if (name === 'constructor' || !/\b(wish|get)\s*\(/.test(owner.scope.file.slice(closure.syntax))) continue
        for (const other of this.wishesDuring(() => this.evaluator.callBack(closure, call))) late.add(other)
      }
    }
    for (const owner of late) {
      if (is(owner, 'class') && !classes.has(owner))
        miss(
          this.stepsOf(owner, 'method'),
          `${owner.syntax.name} is wished for only inside a step, which adds no steps. Wish for it in a constructor, or add it to the list`,
        )
    }
    return glue
  }
}

export const gherkinGenie: Framework = {
  name: 'gherkin-genie',
  junit,
  style: 'definitions',
  languages: [javascript],
  unsupportedEncodings: NODE_UNSUPPORTED_ENCODINGS,
  recognizes: (text) => CALLS.test(text),
  detect(project) {
    const { workspace, sources } = project
    const files = scriptsUnder(
      workspace,
      '.',
      /\b(wish|createFeature(File)?Tests|gherkin-genie|spec-sync\/runner)\b/,
    ).filter((file) => {
      const text = workspace.textOf(file)
      return BINDS.test(text) ? usesPackage(workspace, file, PACKAGES) : IMPORTS.test(text) && /\bexports?\b/.test(text)
    })
    return detectInScripts(
      project,
      files,
      (own) => ({ links: new GenieReader(sources, own).links }),
      (text) => BINDS.test(text),
    )
  },
  read({ sources, testFiles, features }): DefinitionsResult {
    const { evaluator, links, bindings } = new GenieReader(sources, testFiles)
    const byFile = groupBy(features, ({ range }) => range.file)
    return {
      problems: [
        ...readingOf(testFiles.flatMap((file) => evaluator.modules.loadFailures.get(file) ?? [])).problems,
        ...links.problems,
      ],
      scopes: bindings.map(({ file, glue }) => ({
        features: byFile.get(file ?? '') ?? [],
        glue,
      })),
      unloaded: links.unloaded(evaluator.modules),
    }
  },
  binding: {
    ...METHOD_RULES,
    snippet: methodSnippet,
    destination: methodDestination,
  },
  repairs: genieRepairs,
}
