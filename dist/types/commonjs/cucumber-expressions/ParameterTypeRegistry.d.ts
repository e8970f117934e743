import ParameterType from './ParameterType.js';
import type { DefinesParameterType } from './types.js';
export default class ParameterTypeRegistry implements DefinesParameterType {
    private readonly parameterTypeByName;
    private readonly parameterTypesByRegexp;
    constructor();
    get parameterTypes(): IterableIterator<ParameterType<unknown>>;
    lookupByTypeName(typeName: string): ParameterType<unknown> | undefined;
    lookupByRegexp(parameterTypeRegexp: string, expressionRegexp: RegExp, text: string): ParameterType<unknown> | undefined;
    defineParameterType(parameterType: ParameterType<unknown>): void;
}
