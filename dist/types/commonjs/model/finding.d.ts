import type { Edit } from './edit.js';
import type { Place } from './place.js';
import type { Repair } from './repair.js';
export type Severity = 'error' | 'warning' | 'notice';
export declare const RULES: {
    readonly 'parse-error': {
        readonly severity: 'error';
        readonly summary: 'A file cannot be read or parsed';
    };
    readonly 'unclear-syntax': {
        readonly severity: 'notice';
        readonly summary: 'A source file could only be read in part';
    };
    readonly 'file-encoding': {
        readonly severity: 'warning';
        readonly summary: 'The runner would read a file differently';
    };
    readonly 'missing-test': {
        readonly severity: 'error';
        readonly summary: 'A feature has no test';
    };
    readonly 'missing-feature': {
        readonly severity: 'error';
        readonly summary: 'A test has no feature';
    };
    readonly 'missing-scenario': {
        readonly severity: 'error';
        readonly summary: 'A scenario has no test';
    };
    readonly 'extra-scenario': {
        readonly severity: 'error';
        readonly summary: 'A test has no scenario';
    };
    readonly 'missing-step': {
        readonly severity: 'error';
        readonly summary: 'A step is not in the test';
    };
    readonly 'extra-step': {
        readonly severity: 'error';
        readonly summary: 'A step is not in the feature';
    };
    readonly 'title-mismatch': {
        readonly severity: 'error';
        readonly summary: 'A title differs from the feature';
    };
    readonly 'step-mismatch': {
        readonly severity: 'error';
        readonly summary: 'A step is worded differently in the test';
    };
    readonly 'tags-mismatch': {
        readonly severity: 'error';
        readonly summary: 'Tags differ from the feature';
    };
    readonly 'description-mismatch': {
        readonly severity: 'error';
        readonly summary: 'A description differs from the feature';
    };
    readonly 'step-order': {
        readonly severity: 'error';
        readonly summary: 'A step is out of place';
    };
    readonly 'empty-step': {
        readonly severity: 'error';
        readonly summary: 'A step has no code';
    };
    readonly 'duplicate-title': {
        readonly severity: 'error';
        readonly summary: 'Two different specs share a title';
    };
    readonly 'skipped-test': {
        readonly severity: 'warning';
        readonly summary: 'The test of a scenario is skipped';
    };
    readonly 'undefined-step': {
        readonly severity: 'error';
        readonly summary: 'No definition matches a step';
    };
    readonly 'ambiguous-step': {
        readonly severity: 'error';
        readonly summary: 'Several definitions match a step';
    };
    readonly 'invalid-pattern': {
        readonly severity: 'error';
        readonly summary: 'The runner would refuse a pattern';
    };
    readonly 'duplicate-definition': {
        readonly severity: 'error';
        readonly summary: 'The runner would refuse a second definition';
    };
    readonly 'slow-pattern': {
        readonly severity: 'warning';
        readonly summary: 'A pattern backtracks so badly that it was stopped';
    };
    readonly 'unknown-parameter-type': {
        readonly severity: 'warning';
        readonly summary: 'A free parameter is one slip from a known type';
    };
    readonly 'unused-definition': {
        readonly severity: 'warning';
        readonly summary: 'No step uses a definition';
    };
    readonly 'unverified-step': {
        readonly severity: 'notice';
        readonly summary: 'Something cannot be decided without running the code';
    };
    readonly 'nothing-verified': {
        readonly severity: 'warning';
        readonly summary: 'Nothing in a suite could be verified';
    };
    readonly 'unchecked-features': {
        readonly severity: 'notice';
        readonly summary: 'Feature files belong to no suite';
    };
    readonly 'empty-scenario': {
        readonly severity: 'warning';
        readonly summary: 'A scenario runs no step';
    };
    readonly 'duplicate-scenario': {
        readonly severity: 'warning';
        readonly summary: 'Two scenarios share a title';
    };
    readonly 'unknown-placeholder': {
        readonly severity: 'warning';
        readonly summary: 'A placeholder is not a column of the Examples';
    };
    readonly 'scenario-failed': {
        readonly severity: 'error';
        readonly summary: 'A scenario failed in a JUnit report';
    };
    readonly 'scenario-not-run': {
        readonly severity: 'warning';
        readonly summary: 'A scenario is skipped or in no JUnit report';
    };
};
export type RuleName = keyof typeof RULES;
export declare const RULE_NAMES: RuleName[];
export interface Related {
    file: string;
    line: number;
    message: string;
}
export interface Finding extends Place {
    rule: RuleName;
    severity: Severity;
    message: string;
    related: Related[];
    /** The title of the feature that it is about. */
    feature?: string;
    /** For a mismatch: what the feature says. */
    expected?: string;
    /** For a mismatch: what the test says. */
    actual?: string;
    /** For an undefined step: a definition to paste. */
    snippet?: string;
    /** What `fix` would change to cure it. */
    edits?: Edit[];
    /** For a near-certain typo in a step: its correction. `fix` never applies it, since it is in a feature. */
    suggestion?: Edit;
    suite: string;
    /** Derived from its content, so it survives moved lines and renamed files. */
    fingerprint: string;
    /** Whether the change introduced it. Present only when a base was compared. */
    new?: boolean;
}
/** A finding before its suite has given it a severity. */
export interface Draft extends Pick<Finding, 'rule' | 'message' | 'feature' | 'expected' | 'actual' | 'snippet' | 'suggestion'> {
    place: Place;
    related?: Related[];
    /** What it is about, in words that hold no path and no line. */
    subject: string;
    /** Other words for it, by which it is still known when its title changes. */
    content?: string;
    /** The rows of an outline that it holds for. A finding that gains one is new. */
    cases?: string[];
    /** The title of the scenario that it is in. */
    scenario?: string;
    repairs?: Repair[];
}
export declare function related(place: Place, message: string): Related;
export declare function parseError(place: Place, message: string, subject?: string): Draft;
