import type { Glue } from './definition.js';
import type { Edit } from './edit.js';
import type { Feature, Rule, Scenario, Step, Titled } from './feature.js';
import type { LinkedCase, LinkedPart } from './linked-test.js';
import type { Range } from './range.js';
import type { TestCase, TestHeading, TestStep } from './test.js';
/** This stands in all code that spec-sync writes, until a person has put real code there. */
export declare const TODO_MARKER = "TODO(spec-sync)";
export declare const TODO_WORDS = "TODO(spec-sync): implement this step";
/** A mirror test that is yet to be written. Its steps have their keywords. */
export interface PlannedCase extends Pick<Titled, 'title' | 'tags' | 'description'> {
    steps: string[];
    rule?: Rule;
}
/** What would cure a finding, in terms of the model. The framework says how that is written. */
export type Repair = {
    kind: 'title';
    heading: TestHeading;
    title: string;
} | {
    kind: 'tags';
    heading: TestHeading;
    add: string[];
    remove: string[];
    order: string[];
} | {
    kind: 'description';
    heading: TestHeading;
    description: string;
} | {
    kind: 'step-comment';
    step: TestStep;
    text: string;
} | {
    kind: 'add-step';
    testCase: TestCase;
    after?: TestStep;
    text: string;
}
/** `neighbour` is a test of the same parent, and `before` says on which side of it they belong. */
 | {
    kind: 'add-cases';
    cases: PlannedCase[];
    parent: TestHeading & {
        anonymous?: boolean;
    };
    neighbour?: TestCase;
    before?: boolean;
} | {
    kind: 'add-test';
    feature: Feature;
    cases: PlannedCase[];
    file?: string;
}
/** Rewords a string that is an argument of the call at a place. */
 | {
    kind: 'argument';
    range: Range;
    from: string;
    to: string;
}
/** Without `after`, the step comes first. */
 | {
    kind: 'add-call';
    testCase: LinkedCase;
    step: Step;
    scenario?: Scenario;
    after?: Range;
}
/** `parent` is the call of the feature or, with `inRule`, that of the parts' Rule. */
 | {
    kind: 'add-parts';
    parts: LinkedPart[];
    parent: Range;
    inRule: boolean;
} | {
    kind: 'load-feature';
    feature: Feature;
}
/** `like` is the binding of another scenario of the feature. */
 | {
    kind: 'bind-scenario';
    scenario: Scenario;
    like: Range;
} | {
    kind: 'define';
    feature: Feature;
    step: Step;
    texts: string[];
    glue: Glue;
}
/** The reader has seen all that it takes to write it. */
 | {
    kind: 'edit';
    edits: Edit[];
};
export type RepairOf<K extends Repair['kind']> = Extract<Repair, {
    kind: K;
}>;
