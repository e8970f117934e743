import Argument from './Argument.js';
import type ParameterTypeRegistry from './ParameterTypeRegistry.js';
import type { Expression } from './types.js';
export default class RegularExpression implements Expression {
    readonly regexp: RegExp;
    private readonly parameterTypeRegistry;
    private readonly treeRegexp;
    constructor(regexp: RegExp, parameterTypeRegistry: ParameterTypeRegistry);
    match(text: string): readonly Argument[] | null;
    get source(): string;
}
