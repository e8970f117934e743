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
    /** Whether the snippet for an undefined step may use it. The default is true. */
    useForSnippets?: boolean;
    /** Whether it converts a group of a regex that is written like its own regex. The default is false. */
    preferForRegexpMatch?: boolean;
}
export interface ParsedStep {
    type: 'given' | 'when' | 'then' | 'and' | 'but' | 'step';
    step: string;
    uuid: string;
    line: number;
    docString?: string;
    table?: string[][];
}
/** An outline gives one for each row. The steps of a Background come first. */
export interface ParsedScenario {
    scenario: string;
    uuid: string;
    /** With `@`, and with those of its Rule and its Examples. */
    tags: string[];
    line: number;
    /** The cells of its Examples row, which are part of the name of its test. */
    example?: string[];
    /** All its steps, in their order. */
    steps: ParsedStep[];
    /** The same steps by keyword. And and But go with the keyword before them. */
    given: ParsedStep[];
    when: ParsedStep[];
    then: ParsedStep[];
    /** A checksum of each step as it was parsed, by uuid. It tells `run` whether `steps` or the lists were edited. */
    checksums: Record<string, string>;
}
/** A step as `run` takes it. A string is its text. */
export type StepModel = string | (Partial<Omit<ParsedStep, 'type'>> & {
    step: string;
    type?: string;
});
/** A scenario as `run` takes it. It needs `steps`, or any of `given`, `when` and `then`. */
export type ScenarioModel = Partial<Omit<ParsedScenario, 'steps' | 'given' | 'when' | 'then'>> & Partial<Record<'steps' | 'given' | 'when' | 'then', StepModel[]>>;
/** A feature as `run` takes it: one that was parsed, or one that is written by hand. */
export interface FeatureModel extends Partial<Omit<ParsedFeature, 'scenarios'>> {
    scenarios: ScenarioModel[];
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
    /** The pattern as clean text: a regex loses its anchors, and keeps the first of each group of alternatives. */
    name: string;
    /** Undefined where the pattern is not a literal. */
    match: string | undefined;
    variant: 'expression' | 'regex';
    flags?: string;
    /** The whole call, or the property of `registerSteps`. */
    content: string;
    /** Calls the definition's function. Nothing of the source runs before that. */
    method(...args: any[]): any;
    line: number;
}
