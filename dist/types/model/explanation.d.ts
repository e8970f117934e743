import type { StepDefinition } from './definition.js';
import type { Range } from './range.js';
export interface ExplainedArgument {
    /** A parameter type, `text`, `doc string` or `table`. */
    type: string;
    name?: string;
    /** It is converted as the runner would for a built-in type, and is otherwise the text. */
    value: unknown;
    /** Offsets in the step's text, from 0. They are absent for what does not stand in it. */
    start?: number;
    end?: number;
}
/** A definition, or in a mirror test the comment of a step. */
export interface ExplainedDefinition extends Range {
    pattern: string;
    syntax: StepDefinition['pattern']['syntax'] | 'comment';
}
/** What a suite makes of one step, with one text. */
export interface ExplainedStep extends Range {
    suite: string;
    framework: string;
    keyword: string;
    /** Its placeholders are filled. */
    text: string;
    /** The lines of the Examples rows that give this text. */
    rows: number[];
    verdict: 'bound' | 'ambiguous' | 'undefined' | 'unverified';
    definitions: (ExplainedDefinition & {
        arguments: ExplainedArgument[];
    })[];
    nearest: (ExplainedDefinition & {
        reason: string;
    })[];
    /** What the check says about it. */
    messages: string[];
}
export interface Explanation {
    version: 1;
    steps: ExplainedStep[];
}
