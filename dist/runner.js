import runner from './runner.cjs'

export const { Argument, CucumberExpression, CucumberExpressionGenerator, Group, ParameterType, ParameterTypeRegistry, ParseHerkin, RegularExpression, Steps, configuration, createFeatureFileTests, createFeatureTests, get, wish } = runner
