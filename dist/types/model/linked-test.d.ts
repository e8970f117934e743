import type { ParameterTypeDefinition, StepDefinition } from './definition.js';
import type { Rule, Scenario, Step } from './feature.js';
import type { Range } from './range.js';
import type { MaybeText } from './text.js';
/** A test that loads its feature file, and names each step in a call. */
export interface LinkedTest {
    range: Range;
    featureFile: string;
    cases: LinkedCase[];
    /** Steps that any scenario may use without naming them. */
    shared: StepDefinition[];
    parameterTypes: ParameterTypeDefinition[];
    /** Code that cannot be read may add cases. */
    open?: boolean;
    /** The test runner never collects its file. */
    isDropped?: boolean;
    /** What the test's own options let pass. */
    allows?: {
        missingScenarios?: boolean;
        extraScenarios?: boolean;
        anySteps?: boolean;
    };
}
export interface LinkedCase {
    range: Range;
    title: MaybeText;
    /** It is set where the runner tells these apart. */
    kind?: 'Scenario' | 'ScenarioOutline' | 'Background';
    /** It is set where the runner wants the scenarios of a Rule inside it. */
    rule?: {
        title: MaybeText;
        range: Range;
    };
    steps: StepDefinition[];
    /** Code that cannot be read may add steps. */
    open?: boolean;
    skipped?: string;
    /** It holds a scaffold's marker. */
    unfinished?: boolean;
}
/** What one case of a test stands for: a scenario, or in the named style a Background. */
export interface LinkedPart {
    kind: NonNullable<LinkedCase['kind']>;
    title: string;
    rule?: Rule;
    steps: Step[];
    /** The scenario itself, or those that the Background runs before. */
    scenarios: Scenario[];
}
/**
 * `positional`: steps are compared in order, Background first, with every row filled in; keywords and case do not count.
 * `named`: in any order, by keyword and as written; a Background and a Rule have their own calls.
 */
export type LinkedStyle = 'positional' | 'named';
