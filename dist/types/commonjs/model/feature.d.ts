import type { Range } from './range.js';
export type StepKind = 'given' | 'when' | 'then' | 'unknown';
export interface Step {
    range: Range;
    /** It is as written, with its trailing space where the language has one. */
    keyword: string;
    /** What the keyword is in itself. */
    role: StepKind | 'and' | 'but';
    /** What it means here: And and But take the kind of the step that they continue. */
    kind: StepKind;
    text: string;
    /** The runner has made its text from more than its line, so no correction of that text can be written back. */
    isDerived?: true;
    docString?: string;
    table?: string[][];
}
/** What features, rules, scenarios and examples have in common. Tags have no `@`, and are not inherited. */
export interface Titled {
    range: Range;
    keyword: string;
    title: string;
    description: string;
    tags: string[];
}
export interface Row {
    range: Range;
    cells: string[];
}
export interface Examples extends Titled {
    columns: string[];
    rows: Row[];
}
export interface Rule extends Titled {
    background: Step[];
}
export interface Scenario extends Titled {
    rule?: Rule;
    steps: Step[];
    examples: Examples[];
    /** Its runner matches its steps as they are written, without filling the placeholders. */
    keepsPlaceholders?: boolean;
}
export interface Feature extends Titled {
    language: string;
    background: Step[];
    /** Its runner fills placeholders in the Background too. */
    fillsBackground?: boolean;
    rules: Rule[];
    /** They are in the order of the file, and include those under a Rule. */
    scenarios: Scenario[];
    /** The opening of a doc string that has no end, where the runner lets that through. */
    unclosedDocString?: Range;
}
/** One execution: a scenario, or one Examples row of an outline. */
export interface Pickle {
    feature: Feature;
    scenario: Scenario;
    example?: {
        examples: Examples;
        row: Row;
    };
    /** Its placeholders are filled. */
    title: string;
    /** These are its own tags and the inherited ones. */
    tags: string[];
}
/** Gives the English keyword for a kind of step. */
export declare function keywordOf(kind: StepKind): 'Given' | 'When' | 'Then';
export declare function hasArgument({ table, docString }: Step): boolean;
