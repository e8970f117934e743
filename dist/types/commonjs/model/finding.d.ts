import type { Edit } from './edit.js';
import type { Range } from './range.js';
import type { Repair } from './repair.js';
import type { RuleName } from './rule-name.js';
export type Severity = 'error' | 'warning' | 'notice';
export interface Related {
    file: string;
    line: number;
    message: string;
}
export interface Finding extends Range {
    rule: RuleName;
    severity: Severity;
    message: string;
    related: Related[];
    /** The title of the feature that it is about. */
    feature?: string;
    /** What the feature says, for a mismatch. */
    expected?: string;
    /** What the test says, for a mismatch. */
    actual?: string;
    /** A definition to paste, for an undefined step. */
    snippet?: string;
    /** What `fix` would change to cure it. */
    edits?: Edit[];
    /** The correction of a near-certain typo in a step or a keyword. `fix` never applies it, since it is in a feature. */
    suggestion?: Edit;
    suite: string;
    /** It is derived from the content, so it survives moved lines and renamed files. */
    fingerprint: string;
    /** Findings that one change would cure have the same. */
    cause: string;
    /** Whether the change introduced it. It is present only when a base was compared. */
    new?: boolean;
}
/** A finding before its suite has given it a severity. */
export interface RawFinding extends Pick<Finding, 'rule' | 'message' | 'feature' | 'expected' | 'actual' | 'snippet' | 'suggestion'> {
    range: Range;
    /** Its range is meant as it is. Otherwise a range of several lines is marked by its first. */
    spansLines?: true;
    related?: Related[];
    /** The runner lets it through, so it is no error unless the config sets its rule to that. */
    isTolerated?: boolean;
    /** What it is about, in words that hold no path and no line. */
    subject: string;
    /** What it has in common with the findings of its rule that one change would cure. By default, it stands alone. */
    cause?: string;
    /** Other words for it, by which it is still known when its title changes. */
    content?: string;
    /** The rows of an outline that it holds for. A finding that gains one is new. */
    cases?: string[];
    /** The title of the scenario that it is in. */
    scenario?: string;
    repairs?: Repair[];
}
export declare function related(range: Range, message: string): Related;
