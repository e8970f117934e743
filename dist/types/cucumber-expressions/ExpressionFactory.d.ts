import type ParameterTypeRegistry from './ParameterTypeRegistry.js';
import type { Expression } from './types.js';
export default class ExpressionFactory {
    private readonly parameterTypeRegistry;
    constructor(parameterTypeRegistry: ParameterTypeRegistry);
    createExpression(expression: string | RegExp): Expression;
}
