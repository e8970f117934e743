import type { Config, Ignorer, Matcher, SuiteConfig } from './config.js'
import type { ParameterTypeDefinition } from './definition.js'
import type { FailOn } from './report.js'

export interface Method<M> {
  method: M
  pattern?: RegExp
}

/** One suite's settings in one spelling. What is absent is left to detection. */
export interface SuiteSettings {
  name?: string
  features?: string[]
  language?: string
  tests?: string[]
  /** The files of Cucumber Messages. */
  definitions?: string[]
  framework?: string
  prefix: string
  matching: Method<'title' | 'path' | 'tag' | Matcher>
  ignores?: Method<'tag' | Ignorer>
  tags?: { expression: string; accepts(tags: readonly string[]): boolean }
  parameterTypes: ParameterTypeDefinition[]
  rules: NonNullable<SuiteConfig['rules']>
  /** The config as the user wrote it, which their own functions are given. */
  written: Config
  /** Where it was written, for messages. */
  source: string
}

export interface Settings {
  suites: SuiteSettings[]
  only?: string
  failOn: FailOn
  config: Config
  configFile?: string
}
