import type { Fault } from './fault.js';
import type { Feature, Scenario } from './feature.js';
import type { Range } from './range.js';
/** A file that its runner or its language would refuse. */
export interface Unparsable {
    kind: 'unparsable';
    range: Range;
    /** The cause, as whole sentences. */
    message: string;
    /** The lines that it holds for, in words that do not change when they move. */
    cases?: string[];
}
/** What a reader has found to be wrong. The rules put it into words. */
export type Problem = Unparsable
/** The file may be valid, but the grammar could not follow it from here. */
 | {
    kind: 'unclearSyntax';
    range: Range;
    hasNonBreakingIndent: boolean;
}
/** A file of an installed library is damaged or beyond a limit. `range` is where the project names the library. */
 | {
    kind: 'unreadableLibrary';
    range: Range;
    file: string;
    reason: string;
}
/**
 * A path or a filter of the runner selects nothing, and the runner lets that through. `setting` is a phrase such as
 * `The path "specs/*.feature"`, and `outcome` has whole sentences on what the runner and the check do then.
 */
 | {
    kind: 'emptySelection';
    range: Range;
    setting: string;
    outcome: string;
}
/** The runner stops here before it runs a scenario, or fails every one. */
 | ({
    kind: 'loadFailure';
    range: Range;
} & Fault)
/** The runner leaves out tests, or the bodies of steps, and says nothing. */
 | ({
    kind: 'droppedTest';
    range: Range;
} & Fault)
/** A test loads a feature file that does not exist. `path` is taken from the root. */
 | {
    kind: 'absentFeatureFile';
    range: Range;
    path: string;
    fileName: string;
}
/** A test binds a scenario by a title that the feature lacks. `meant` is the one that it seems to stand for. */
 | {
    kind: 'unknownScenarioTitle';
    range: Range;
    title: string;
    feature: Feature;
    meant?: Scenario;
}
/** `isDuplicate` says that another type has its name. */
 | {
    kind: 'refusedParameterType';
    range: Range;
    name: string;
    cause: string;
    isDuplicate: boolean;
} | {
    kind: 'secondPreferredType';
    range: Range;
    name: string;
    regex: string;
    first: {
        name: string;
        range?: Range;
    };
};
export declare function parseError(range: Range, message: string): Unparsable;
