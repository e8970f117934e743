import type { StepsClass, StepsClasses } from './types.js';
/** One instance of each class that a scenario wishes for. */
export declare class Instances {
    /** Those whose methods are steps and hooks, each after the ones that its constructor wished for. */
    readonly withSteps: Map<StepsClass, object>;
    private readonly all;
    private readonly constructing;
    constructor(classes: StepsClasses[]);
    within<T>(work: () => T): T;
    get(wanted: StepsClass): object;
}
/** The scenario's instance of a class. In a constructor, it also adds that class's steps. */
export declare function get<T extends object>(wanted: new () => T): T;
