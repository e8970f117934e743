import type { AstFile } from './gherkin/ast.js';
import type { Glob } from './model/config.js';
import type { Enrichment } from './model/enrichment.js';
import type { Explanation } from './model/explanation.js';
import type { Fixes } from './model/fixes.js';
import type { CheckOptions, EnrichOptions, ExplainOptions, FixOptions } from './model/options.js';
import type { Report } from './model/report.js';
export type { AstFeature, AstFile, AstScenario, AstStep } from './gherkin/ast.js';
export type { Config, Ignorer, Matcher } from './model/config.js';
export type { CustomFramework, CustomScenario, CustomStep, CustomTest } from './model/custom-framework.js';
export type { Edit } from './model/edit.js';
export type { Finding, Severity } from './model/finding.js';
export type { RuleName } from './model/rule-name.js';
export type { CheckOptions, Enrichment, EnrichOptions, ExplainOptions, Explanation, Fixes, FixOptions, Report };
/** Resolves to the JSON report, whatever it finds. Rejects, with an error named `InputError`, where it cannot check. */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Applies the edits that findings carry. */
export declare function fix(options?: FixOptions): Promise<Fixes>;
/** What a step binds to, or why it binds to nothing. */
export declare function explain(options: ExplainOptions): Promise<Explanation>;
/** Rewrites JUnit reports with the features, scenarios and tags of their test cases. */
export declare function enrich(options?: EnrichOptions): Promise<Enrichment>;
/** The feature files that the globs match, as `spec-sync ast` prints them. */
export declare function parseFeatures(patterns: Glob, options?: {
    cwd?: string;
    language?: string;
}): Promise<AstFile[]>;
