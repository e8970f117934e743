import { posix } from 'node:path'
import { readProperties } from '../../manifests/properties.js'
import type { Unparsable } from '../../model/problem.js'
import { groupBy } from '../../util/collections.js'
import { globUnder } from '../../workspace/glob.js'
import type { Workspace } from '../../workspace/workspace.js'
import { sourceSetOf } from '../shared/jvm/modules.js'
import { isNarrow, translateJunitTags } from './filters.js'
import { isComputed, isHandedOn, overlay, parsePropertySettings, placeOfWord, type Settings } from './settings.js'
import { type BuildCall, type BuildTool, type Launch, PLAIN_LAUNCH, type Start } from './starts.js'

const CUCUMBER_PROPERTIES = 'cucumber.properties'
const PLATFORM_PROPERTIES = 'junit-platform.properties'

/** A start of Cucumber, with all the settings that reach it. */
export interface Run {
  start: Start
  settings: Settings
  /** All of these expressions must hold. They include those of the JUnit Platform. */
  tags: string[]
  /** Nothing is seen to run it, but it is not ruled out. */
  isIdle?: boolean
}

/** The launches of a module, in the order in which they are asked: the project's commands, a plain run, and the rest. */
type Tiers = [called: Launch[], plain: Launch[], optional: Launch[]]

export function listTiers(tools: { tool: BuildTool; calls: BuildCall[] }[]): Tiers {
  return [
    tools.flatMap(({ tool, calls }) => calls.flatMap((call) => tool.listLaunches(call))),
    tools.length > 0 ? tools.flatMap(({ tool }) => tool.listLaunches()) : [PLAIN_LAUNCH],
    tools.flatMap(({ tool }) => tool.listOptionalLaunches()),
  ]
}

/** Works out with which settings each start of a module runs. */
export class RunPlanner {
  /** What is wrong with the properties files that have been read. */
  readonly problems = new Map<string, Unparsable>()

  constructor(
    private readonly workspace: Workspace,
    /** The modules on the classpath. The first is the one that is run. */
    private readonly classpath: string[],
    private readonly tiers: Tiers,
  ) {}

  /** Only the first file of a name on the classpath is read. */
  private readResource(name: string, start: Start): Settings {
    const [module = '.', ...others] = this.classpath
    const own = this.workspace.glob([globUnder(module, `src/*/resources/${name}`)])
    const shared = others.map((other) => posix.join(other, 'src/main/resources', name))

    const inSet = (set: string | undefined): string | undefined => own.find((path) => sourceSetOf(path) === set)
    const file =
      inSet(sourceSetOf(start.range.file)) ??
      inSet('test') ??
      own[0] ??
      shared.find((path) => this.workspace.isFile(path))
    if (!file) return {}

    const { content, problem } = readProperties(this.workspace, file)
    // The JUnit Platform only logs a fault in its file, and goes on with the entries above it.
    if (problem && name !== PLATFORM_PROPERTIES) this.problems.set(file, problem)
    const entries = [...content].filter((entry) => !isHandedOn(entry))
    return parsePropertySettings(entries, placeOfWord(this.workspace, file, 'cucumber.glue'))
  }

  /**
   * A classic runner always names features and glue, so those of `cucumber.properties` never reach it.
   * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-junit/src/main/java/io/cucumber/junit/Cucumber.java
   * and https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-junit-platform-engine/README.md
   */
  private combine(start: Start, { settings: system, hints = {} }: Launch): Settings {
    const { kind, settings: own, defaults = {}, resources = [] } = start
    const read = (name: string): Settings => this.readResource(name.replace(/^\//, ''), start)

    if (kind === 'platform')
      return Object.assign({}, defaults, hints, read(PLATFORM_PROPERTIES), system, ...resources.map(read), own)
    if (kind === 'classic') return overlay(read(CUCUMBER_PROPERTIES), defaults, hints, own, system)
    if (kind === 'unknown') return overlay(hints, read(PLATFORM_PROPERTIES), read(CUCUMBER_PROPERTIES), system)
    return overlay(hints, read(CUCUMBER_PROPERTIES), system, defaults, own)
  }

  private toRun(start: Start, launch: Launch): Run {
    const settings = this.combine(start, launch)
    const isOnPlatform = start.kind === 'platform' || start.kind === 'unknown'
    const junitTags = isOnPlatform ? [start.junitTags, launch.junitTags].flatMap(translateJunitTags) : []
    return { start, settings, tags: [...(settings.tags?.values ?? []), ...junitTags] }
  }

  /**
   * Tags that a command computes may be any, so a lone runner is then checked beyond the few scenarios that it picks.
   * Several runners may each have tags that go with their glue, and so they keep them.
   */
  private resolveComputedTags(start: Start, launch: Launch, isAlone: boolean): Run {
    const { tags, names, ...others } = launch.settings
    if (![tags, names].some((setting) => setting?.values.some(isComputed))) return this.toRun(start, launch)

    const run = this.toRun(start, { ...launch, settings: others })
    return isAlone ? { ...run, tags: run.tags.filter((expression) => !isNarrow([expression])) } : run
  }

  /** A run of a few scenarios must not hide the rest, so the next tier is asked until one runs the whole. */
  private listRunsOf(start: Start, isAlone: boolean): Run[] {
    if (start.kind === 'command') return [this.toRun(start, PLAIN_LAUNCH)]

    const runs: Run[] = []
    for (const tier of start.isDisabled ? [] : this.tiers) {
      const launches = tier.filter((launch) => launch.takes(start) === 'yes')
      const found = launches.map((launch) => this.resolveComputedTags(start, launch, isAlone))
      runs.push(...found)

      const isWhole = ({ settings, tags }: Run, index: number): boolean =>
        !isNarrow(tags) && !settings.names && !launches[index]?.settings.features
      if (found.some(isWhole)) break
    }
    return runs
  }

  /** A class that nothing runs may be meant for an IDE. It is left out where others run, and the build rules it out. */
  plan(starts: Start[]): Run[] {
    const launches = this.tiers.slice(1).flat()
    const runsByStart = starts.map((start) => this.listRunsOf(start, starts.length === 1))
    const isAnyRun = runsByStart.some((runs) => runs.length > 0)

    const runs = starts.flatMap((start, index): Run[] => {
      if (runsByStart[index]?.length) return runsByStart[index]

      const isRuledOut = start.isDisabled || launches.some((launch) => launch.takes(start) === 'no')
      const launch = this.tiers[1][0] ?? PLAIN_LAUNCH
      return isAnyRun && isRuledOut ? [] : [{ ...this.toRun(start, launch), isIdle: isAnyRun }]
    })

    const keyOf = ({ start, settings, tags }: Run): string =>
      JSON.stringify([
        start.className,
        start.directory,
        tags,
        [settings.features, settings.glue, settings.names].map((setting) => setting?.values),
      ])
    return [...groupBy(runs, keyOf).values()].map(([first]) => first)
  }
}
