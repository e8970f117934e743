import type { Handled } from '../../../evaluate/host.js'
import type { Call, Site } from '../../../evaluate/values.js'
import { RUBY_REGEXES } from '../../../languages/ruby/regex-dialect.js'
import { rubyRuntime } from '../../../languages/ruby/runtime.js'
import type { Glue } from '../../../model/definition.js'
import type { Problem } from '../../../model/problem.js'
import type { Range } from '../../../model/range.js'
import { showLocation } from '../../../model/range.js'
import { toList } from '../../../util/collections.js'
import { plural } from '../../../util/text.js'
import type { Workspace } from '../../../workspace/workspace.js'
import type { ReadInput } from '../../framework.js'
import { isUnder } from '../detection.js'
import type { GlueRules } from '../glue-reader.js'
import { GlueReader } from '../glue-reader.js'
import type { RubyRunner } from './step-gems.js'
import { mayHoldSteps } from './step-gems.js'

/** What the application itself loads, outside these folders, is not taken for steps. */
const TEST_FOLDER = /(^|\/)(features|spec|test)\//

export interface RubyGlueRules extends RubyRunner, Pick<GlueRules, 'marker' | 'onCall' | 'oldExpressions'> {}

/** Reads the glue of a runner for Ruby, and keeps track of what it requires that is not at hand. */
export class RubyGlue {
  private readonly reader: GlueReader
  /** The first place that loads files whose names are worked out when it runs. */
  private computedLoad?: Range

  constructor(
    private readonly input: ReadInput,
    private readonly rules: RubyGlueRules,
  ) {
    this.reader = new GlueReader(input, {
      runtime: rubyRuntime,
      regexes: RUBY_REGEXES,
      isRunner: (name) => name === rules.gem,
      marker: rules.marker,
      oldExpressions: rules.oldExpressions,
      onCall: (call, reader) => this.followBundler(call) ?? rules.onCall(call, reader),
      onUnresolved: (specifier, site) => this.noteRequire(specifier, site),
    })
  }

  private followBundler(call: Call): Handled {
    if (call.callee.path.join('.') !== 'Bundler.require') return undefined

    for (const { name, isRequired } of this.rules.gems.declared()) if (isRequired) this.noteRequire(name, call)
    return { value: undefined }
  }

  private noteRequire(path: string | undefined, site: Site): void {
    if (path === undefined) {
      const isTestCode = this.input.testFiles.includes(site.file.path) || TEST_FOLDER.test(site.file.path)
      if (isTestCode) this.computedLoad ??= site.file.rangeOf(site.syntax)
    } else if (mayHoldSteps(path, this.rules) && !this.isAmongTestFiles(path)) {
      const cause = `it may come from "${path}", which is not in the repository`
      this.reader.unreadSource(site, cause, 'Add the files of that gem to tests.pattern.')
    }
  }

  private isAmongTestFiles(path: string): boolean {
    return this.input.testFiles.some((file) => file.endsWith(`/lib/${path}.rb`))
  }

  /**
   * Loads the test files. Where those load files by computed names, any other step file may be among them, so those
   * are read as if under a condition.
   */
  load(listStepFiles: () => string[]): { glue: Glue; files: string[]; problems: Problem[]; notes: string[] } {
    const { input, reader } = this
    const { evaluator } = reader
    const known = reader.load(input.testFiles).evaluator.modules.closureOf(input.testFiles)

    const place = input.configured ? undefined : this.computedLoad
    const others = place ? listStepFiles().filter((file) => !known.has(file)) : []
    evaluator.conditionally(() => reader.load(others))

    const files = [...evaluator.modules.closureOf([...input.testFiles, ...others])]
    const notes = toList(others.length > 0 ? place : undefined).map(
      (range) =>
        `${showLocation(range)} loads files whose names are known only when it runs, so ${plural(others.length, 'more step file')} may be loaded.`,
    )
    return { glue: reader.glueOf(files), files, problems: reader.problems(), notes }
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
