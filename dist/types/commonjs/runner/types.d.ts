/** The `test` or `it` of a test runner. */
export type TestFn = (name: string, body: () => Promise<void>) => unknown;
export type StepsClass = new () => object;
/** Lists may nest. */
export type StepsClasses = StepsClass | StepsClasses[];
/** It gets the step's arguments, then any doc string or table, and then the world, which is also `this`. */
export type StepFunction<World> = (this: World, ...args: any[]) => unknown;
/** A key is a Cucumber Expression, or a regex between slashes. */
export type StepsByKeyword<World> = Partial<Record<'given' | 'when' | 'then' | 'and' | 'but', Record<string, StepFunction<World>>>>;
export interface ParameterTypeOptions<World> {
    name: string;
    regexp: string | RegExp | (string | RegExp)[];
    /** It gets the regex's groups, or the whole match if it has none. */
    transformer?(this: World, ...groups: string[]): unknown;
}
export interface ParsedStep {
    type: 'given' | 'when' | 'then' | 'and' | 'but' | 'step';
    step: string;
    line: number;
    docString?: string;
    table?: string[][];
}
/** An outline gives one for each row. The steps of a Background come first. */
export interface ParsedScenario {
    scenario: string;
    /** With `@`, and with those of its Rule and its Examples. */
    tags: string[];
    line: number;
    steps: ParsedStep[];
}
export interface ParsedFeature {
    feature: string;
    description: string;
    /** The line "As a ...". */
    perspective?: string;
    /** The line "I want ...". */
    desire?: string;
    /** The lines "So that ..." and "In order to ...". */
    reason?: string;
    tags: string[];
    scenarios: ParsedScenario[];
}
export interface ParsedDefinition {
    type: string;
    /** Undefined where the pattern is not a literal. */
    match: string | undefined;
    variant: 'expression' | 'regex';
    flags?: string;
    /** The whole call, or the property of `registerSteps`. */
    content: string;
    line: number;
}
