import type { ParameterType } from './../cucumber-expressions/index.js';
import type { FeatureModel, ParameterTypeOptions, ParsedDefinition, ParsedFeature, ScenarioModel, StepFunction, StepsByKeyword } from './types.js';
type Model = FeatureModel | ScenarioModel;
type Define<World> = (pattern: string | RegExp, code: StepFunction<World>) => void;
/** Steps as patterns, as in parse-herkin. Its functions also work when they are taken off the instance. */
export declare class Steps<World = Record<string, unknown>> {
    #private;
    /** One object for all scenarios. */
    readonly world: World;
    readonly Given: Define<World>;
    readonly When: Define<World>;
    readonly Then: Define<World>;
    readonly And: Define<World>;
    readonly But: Define<World>;
    readonly registerSteps: (steps: StepsByKeyword<World>) => void;
    readonly defineParameterType: (type: ParameterTypeOptions<World> | ParameterType<unknown>) => void;
    readonly parse: {
        /** One for each `Feature:` of the text. */
        feature: (text: string | Uint8Array) => ParsedFeature[];
        definition: (source: string | Uint8Array) => ParsedDefinition[];
    };
    /** Makes one test for each scenario or Examples row of a feature's text, its path, or its model. */
    readonly run: (feature: string | Uint8Array | Model | Model[]) => void;
    constructor(world?: World, steps?: StepsByKeyword<World>);
}
export {};
