import { get } from './instances.js';
import { configuration } from './tests.js';
import type { StepsClasses, TestFn } from './types.js';
export { Argument, CucumberExpression, CucumberExpressionGenerator, Group, ParameterType, ParameterTypeRegistry, RegularExpression, } from './../cucumber-expressions/index.js';
export { Steps, Steps as ParseHerkin } from './steps.js';
export type * from './types.js';
export { configuration, get };
/** Makes one test for each scenario or Examples row of a feature file. */
export declare function createFeatureFileTests(path: string, classes?: StepsClasses[]): void;
/** The same for the text of a feature. */
export declare function createFeatureTests(text: string, classes?: StepsClasses[]): void;
/** Makes the tests of a feature file, with the methods of some classes as its steps. */
export declare function wish(path: string, classes?: StepsClasses[]): void;
/** Gives the scenario's instance of a class. In a constructor, it also adds that class's steps. */
export declare function wish<T extends object>(wanted: new () => T): T;
/** Picks the test function, for both forms of steps. */
export declare function wish(options: {
    testFn: TestFn;
}): void;
