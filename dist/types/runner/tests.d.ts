import type { Run, Step } from '../model/feature.js';
import type { Source } from './features.js';
import type { TestFn } from './types.js';
export declare const configuration: {
    setTestFn(testFn: TestFn): void;
    /** Mocha has `it` where the others have `test`. */
    getTestFn(): TestFn;
};
export declare function runsIn({ features }: Source): Run[];
export declare function addTests(runs: readonly Run[], body: (run: Run) => Promise<void>): void;
/** A step's doc string and its table, as they are handed to its code. */
export declare function extrasOf(step: Step, run: Run): unknown[];
/** The error itself goes on, so that the runner still shows its diff. Runners differ in which of its texts they print. */
export declare function located(error: unknown, where: string): unknown;
export declare function placeOf(source: Source, step: Step, text: string, { example, scenario }: Run): string;
/** One after the other, until one fails. */
export declare function runSteps(source: Source, run: Run, perform: (step: Step, text: string) => unknown): Promise<void>;
