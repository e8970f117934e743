import type { Config, Glob, Overrides } from './config.js';
import type { Form } from './enrichment.js';
import type { Progress } from './progress.js';
export interface ProjectOptions extends Overrides {
    progress?: Progress;
    /** The folder to check; the working directory by default. */
    cwd?: string;
    /** A config, or the path of a config file. By default, the folder's own. */
    config?: string | Config;
}
export interface CheckOptions extends ProjectOptions {
    /** A git ref. Only findings that it does not have can fail the check. */
    base?: string;
    /** JUnit reports whose results are checked too. They are not changed. */
    junit?: Glob;
    /** Adds to each suite of the report why each file is in it or not. */
    verbose?: boolean;
}
export interface EnrichOptions extends ProjectOptions {
    /** The reports to rewrite. By default, those that the config names. */
    junit?: Glob;
    form?: Form;
    /** A folder for the results. By default, reports are rewritten in place. */
    output?: string;
}
export interface FixOptions extends ProjectOptions {
    /** A git ref. Findings that it has too are left as they are. */
    base?: string;
    /** Works out the changes, and writes nothing. */
    dryRun?: boolean;
}
export interface ExplainOptions extends ProjectOptions {
    /** A feature file, relative to `cwd`. */
    file: string;
    /** The line of a step, a scenario or an Examples row. */
    line: number;
}
