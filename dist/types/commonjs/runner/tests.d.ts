import type { Pickle, Step } from '../model/feature.js';
import type { Source } from './features.js';
import type { TestFn } from './types.js';
export declare const configuration: {
    setTestFn(testFn: TestFn): void;
    /** Mocha has `it` where the others have `test`. */
    getTestFn(): TestFn;
};
export declare function picklesIn({ features }: Source): Pickle[];
/**
 * AVA runs tests side by side unless they are `serial`, and fails one that makes no assertion of its own.
 * See https://github.com/avajs/ava/blob/main/docs/01-writing-tests.md
 */
export declare function addTest(name: string, body: () => Promise<void>): void;
export declare function addTests(pickles: readonly Pickle[], body: (pickle: Pickle) => Promise<void>): void;
/** A step's doc string and its table, as they are handed to its code. */
export declare function extrasOf(step: Step, pickle: Pickle): unknown[];
/** The error itself goes on, so that the runner still shows its diff. Runners differ in which of its texts they print. */
export declare function located(error: unknown, where: string): unknown;
export declare function describeStep(source: Source, step: Step, text: string, { example, scenario }: Pickle): string;
/** Says where a step stands, for the message of a failure. */
export type Locator = (step: Step, text: string) => string;
export declare function locatorFor(source: Source, pickle: Pickle): Locator;
/** One after the other, until one fails. */
export declare function runSteps(pickle: Pickle, locate: Locator, perform: (step: Step, text: string) => unknown): Promise<void>;
