/** What JUnit reports say of a scenario, from the best to the worst. */
export declare const RESULT_STATES: readonly ['passed', 'flaky', 'not-run', 'failed'];
export type ResultState = (typeof RESULT_STATES)[number];
/** Counts of scenarios. An outline counts once, as its worst row. */
export interface Tally {
    specified: number;
    implemented: number;
    /** The flaky ones are included. */
    passed: number;
    flaky: number;
    failed: number;
    notRun: number;
}
export interface Results {
    total: Tally;
    features: (Tally & {
        title: string;
        file: string;
        line: number;
    })[];
    tags: (Tally & {
        tag: string;
    })[];
}
