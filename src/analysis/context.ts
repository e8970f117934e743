import type { Project } from '../frameworks/framework.js'
import type { UnreadSource } from '../model/definition.js'
import type { RecordedRun } from '../model/recording.js'
import type { Watchdog } from '../patterns/watchdog.js'
import type { Cache } from '../workspace/cache.js'
import type { Workspace } from '../workspace/workspace.js'
import type { Locator } from './recorded/origins.js'

/** A run that a runner has recorded, as one of a certain suite. */
export interface Recording {
  run: RecordedRun
  locate: Locator
  /** The suite's feature files that the run has had. */
  featureFiles: ReadonlySet<string>
}

/** The head of a change, as the check of its base sees it. The runs were recorded for the head. */
export interface LaterVersion {
  workspace: Workspace
  /** Says whether the head has the same unread source for the suite in `root`, and the same dependencies as `base`. */
  hasUnread(root: string, source: UnreadSource, base: Workspace): boolean
}

/** What the analysis of every suite of one check works with. */
export interface AnalysisContext extends Pick<Project, 'workspace' | 'sources' | 'parseFeatures'> {
  cache: Cache
  watchdog: Watchdog
  /** They are listed by the name of their suite. */
  recordings?: ReadonlyMap<string, Recording[]>
  later?: LaterVersion
}
