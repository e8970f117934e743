import type { Project } from '../frameworks/framework.js'
import type { Watchdog } from '../patterns/watchdog.js'
import type { Cache } from '../workspace/cache.js'

/** What the analysis of every suite of one check works with. */
export interface AnalysisContext extends Pick<Project, 'workspace' | 'sources' | 'parseFeatures'> {
  cache: Cache
  watchdog: Watchdog
}
