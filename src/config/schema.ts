import * as z from 'zod'
import { LANGUAGES } from '../gherkin/parse.js'
import { FORMS } from '../model/enrichment.js'
import { FAIL_LEVELS } from '../model/report.js'
import { RULES } from '../rules/index.js'

/** Marks what only a config in JavaScript can hold, so that the JSON Schema leaves it out. */
const CODE_ONLY = { not: {} }
const callable = z.custom((value) => typeof value === 'function').meta(CODE_ONLY)
const regex = z.union([z.string(), z.custom((value) => value instanceof RegExp).meta(CODE_ONLY)])
const severity = z.enum(['error', 'warning', 'notice', 'off'])
const glob = z.union([z.string().min(1), z.array(z.string().min(1)).min(1)]).describe('A glob, or a list of them')

function method(names: [string, ...string[]]): z.ZodType {
  const choice = z.union([z.enum(names), callable])
  const options = z.strictObject({
    method: choice,
    type: choice.describe('Another name for `method`'),
    pattern: regex.describe('A regex for tags, which it sees without `@`'),
  })
  return z.union([choice, options.partial()])
}

export const TESTS_KEYS = {
  pattern: glob,
  framework: z.string().min(1).describe('A built-in framework, or the path of a module'),
  prefix: z.string().min(1).describe('What marks a comment as a step; ### by default'),
  definitions: glob.describe('Cucumber Messages of a run, for the definitions that the source does not show'),
}

const suiteKeys = {
  name: z.string().min(1).describe('The name of the suite in reports and for --suite'),
  features: z.union([glob, z.strictObject({ pattern: glob, language: z.enum(LANGUAGES) }).partial()]),
  // A custom framework may have options of its own, so unknown keys are looked for later.
  tests: z.union([glob, z.looseObject(TESTS_KEYS).partial()]),
  specs: z.strictObject({ matching: method(['title', 'path', 'tag']), ignores: method(['tag']) }).partial(),
  tags: z.string().describe('A Cucumber tag expression: only the scenarios that it accepts are checked'),
  parameterTypes: z
    .record(z.string(), z.union([regex, z.array(regex).min(1)]))
    .describe('Types that cannot be read from the source'),
  rules: z
    .strictObject(
      Object.fromEntries(
        RULES.map(({ name, meta }) => [name, severity.describe(`${meta.summary}. The default is ${meta.severity}.`)]),
      ),
    )
    .partial(),
}

export const configSchema = z
  .strictObject({
    $schema: z.string(),
    ...suiteKeys,
    failOn: z.enum(FAIL_LEVELS).describe('The lowest severity that fails the check'),
    reporter: z.strictObject({ pattern: glob, path: glob }).partial(),
    junit: z
      .strictObject({
        form: z.enum(FORMS).describe('What enrichment adds to a test case'),
        output: z.string().min(1).describe('A folder for enriched reports; by default they are rewritten in place'),
        properties: z
          .record(z.string(), regex)
          .describe('For each property to add, a regex for the tags that give its value'),
      })
      .partial(),
    suites: z.array(z.strictObject(suiteKeys).partial()).describe('Each inherits the keys above'),
  })
  .partial()

export function jsonSchema(): object {
  return {
    ...z.toJSONSchema(configSchema, { target: 'draft-7', unrepresentable: 'any' }),
    title: 'spec-sync configuration',
  }
}
