import type { Finding } from './finding.js';
import type { Report } from './report.js';
/** What `fix` did or, in a dry run, would do. */
export interface Fixes {
    version: 1;
    files: {
        file: string;
        created: boolean;
    }[];
    /** The findings that are cured. */
    fixed: Finding[];
    /** Findings whose edits were not used. */
    skipped: {
        finding: Finding;
        reason: string;
    }[];
    /** The changes as a unified diff. */
    patch: string;
    /** The check of the files as they are on disk now. */
    report: Report;
}
