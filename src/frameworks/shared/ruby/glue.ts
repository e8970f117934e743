import type { Handled } from '../../../evaluate/host.js'
import type { Call, Site } from '../../../evaluate/values.js'
import { RUBY_REGEXES } from '../../../languages/ruby/regex-dialect.js'
import { rubyRuntime } from '../../../languages/ruby/runtime.js'
import type { Glue, UnreadSource } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import { showLocation } from '../../../model/range.js'
import { toList } from '../../../util/collections.js'
import { plural } from '../../../util/text.js'
import { isInstalled } from '../../../workspace/installed.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { ReadInput } from '../../framework.js'
import { cureAbsentLibrary } from '../absent-library.js'
import { isUnder } from '../detection.js'
import type { GlueRules } from '../glue-reader.js'
import { GlueReader } from '../glue-reader.js'
import { GemFiles } from './gem-files.js'
import type { RubyRunner } from './step-gems.js'
import { mayHoldSteps } from './step-gems.js'

/** What the application itself loads, outside these folders, is not taken for steps. */
const TEST_FOLDER = /(^|\/)(features|spec|test)\//

export interface RubyGlueRules extends RubyRunner, Pick<GlueRules, 'marker' | 'onCall' | 'oldExpressions'> {}

/** A path that a flag tells the runner to require. */
export interface RequiredPath {
  path: string
  range: Range
}

/** Reads the glue of a runner for Ruby, and keeps track of what it requires that is not at hand. */
export class RubyGlue {
  private readonly reader: GlueReader
  private readonly gemFiles: GemFiles
  /** The first place that loads files whose names are worked out when it runs. */
  private computedLoad?: Range
  /** These files of gems do the same. */
  private readonly computingGemFiles = new Set<string>()

  constructor(
    private readonly input: ReadInput,
    private readonly rules: RubyGlueRules,
  ) {
    this.gemFiles = new GemFiles(input.workspace, rules)
    this.reader = new GlueReader(input, {
      runtime: rubyRuntime,
      regexes: RUBY_REGEXES,
      isRunner: (name) => name === rules.gem,
      marker: rules.marker,
      oldExpressions: rules.oldExpressions,
      onCall: (call, reader) => this.followBundler(call) ?? rules.onCall(call, reader),
      onUnresolved: (specifier, site) => this.noteRequire(specifier, site),
      findInstalled: (specifier, fromFile) => this.gemFiles.resolve(specifier, fromFile),
    })
  }

  /** The groups that `Bundler.require` is given are not followed, so each gem is loaded as if under a condition. */
  private followBundler(call: Call): Handled {
    if (call.callee.path.join('.') !== 'Bundler.require') return undefined

    const { evaluator } = this.reader
    const paths = this.rules.gems
      .declared()
      .flatMap(({ name, requires }) => requires ?? this.gemFiles.listMainFiles(name))
      .filter((path) => mayHoldSteps(path, this.rules))
    for (const path of paths) evaluator.conditionally(() => evaluator.modules.import(path, call, true))
    return { value: undefined }
  }

  private noteRequire(path: string | undefined, site: Site): void {
    if (path === undefined) {
      this.noteComputedLoad(site)
    } else if (mayHoldSteps(path, this.rules) && !this.isAmongTestFiles(path)) {
      const { cause, cure } = this.describeAbsentGem(path)
      this.reader.unreadSource(site, cause, cure)
    }
  }

  private noteComputedLoad({ file, syntax }: Site): void {
    if (isInstalled(this.input.workspace, file.path)) this.computingGemFiles.add(file.path)
    else if (this.input.testFiles.includes(file.path) || TEST_FOLDER.test(file.path))
      this.computedLoad ??= file.rangeOf(syntax)
  }

  private describeAbsentGem(path: string): Omit<UnreadSource, 'range'> {
    const { workspace } = this.input
    const { gem, gems } = this.rules
    if (/^[./]/.test(path)) {
      const cure = 'Generate that file before the check, or correct the path.'
      return { cause: `it may come from "${path}", which leads to no file`, cure }
    }

    // The first folder names the gem, unless the gem puts its files among the runner's.
    const name = path.split('/', path.startsWith(`${gem}/`) ? 2 : 1).join('/')
    const install =
      gems.locked().size + gems.declared().length > 0
        ? 'Run `bundle install` before the check.'
        : 'Name its gem in a Gemfile, and run `bundle install` before the check.'
    return {
      cause: `it may come from "${name}", which is not installed in a version that the project pins`,
      cure: cureAbsentLibrary(workspace, install),
    }
  }

  /** Loads what the runner is told to require, as far as it is a gem's. */
  private loadRequired(required: RequiredPath[]): { files: string[]; unread: UnreadSource[] } {
    const files: string[] = []
    const unread: UnreadSource[] = []
    for (const { path, range } of required.filter((each) => mayHoldSteps(each.path, this.rules))) {
      const found = this.reader.evaluator.modules.resolver.resolve(path, range.file)
      if ('file' in found) files.push(found.file)
      else unread.push({ range, ...this.describeAbsentGem(path) })
    }

    this.reader.load(files)
    return { files, unread }
  }

  private isAmongTestFiles(path: string): boolean {
    return this.input.testFiles.some((file) => file.endsWith(`/lib/${path}.rb`))
  }

  /**
   * Loads the test files. Where those load files by computed names, any other step file may be among them, so those
   * are read as if under a condition.
   */
  load(
    listStepFiles: () => string[],
    required: RequiredPath[] = [],
  ): { glue: Glue; files: string[]; problems: Problem[]; notes: string[] } {
    const { input, reader } = this
    const { evaluator } = reader
    const first = this.loadRequired(required)
    const known = reader.load(input.testFiles).evaluator.modules.closureOf([...first.files, ...input.testFiles])

    const place = input.configured ? undefined : this.computedLoad
    const others = place ? listStepFiles().filter((file) => !known.has(file)) : []
    evaluator.conditionally(() => reader.load(others))

    const ofGems = [...this.computingGemFiles].flatMap((file) => this.gemFiles.listStepFilesBeside(file))
    evaluator.conditionally(() => reader.load(ofGems))

    const files = [...evaluator.modules.closureOf([...first.files, ...input.testFiles, ...others, ...ofGems])]
    const glue = reader.glueOf(files)
    glue.unreadSources.push(...first.unread)

    const notes = toList(others.length > 0 ? place : undefined).map(
      (range) =>
        `${showLocation(range)} loads files whose names are known only when it runs, so ${plural(others.length, 'more step file')} may be loaded.`,
    )
    return { glue, files, problems: reader.problems(), notes }
  }
}

/** Lists the project's own Ruby files under a folder. */
export function listRubyFiles(workspace: Workspace, root: string): string[] {
  return workspace.ownFiles().filter((file) => file.endsWith('.rb') && isUnder(root, file))
}

/** Finds the folder above the outermost `features` folder. */
export function folderAboveFeatures(featureFile: string): string | undefined {
  const match = /^(?:(.*?)\/)?features\//.exec(featureFile)
  return match ? (match[1] ?? '.') : undefined
}

/** Tells whether a call is written without a receiver. */
export function isBareCall({ syntax }: Call): boolean {
  return syntax.callee?.kind === 'name'
}
