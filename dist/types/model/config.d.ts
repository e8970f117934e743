import type { Form } from './enrichment.js';
import type { Severity } from './finding.js';
import type { FailOn } from './report.js';
import type { RuleName } from './rule-name.js';
/** Lines start at 1 and columns at 0. `col` repeats `column`. */
export interface AstLocation {
    filename: string;
    line: number;
    column: number;
    col: number;
}
/** A feature, a test or a scenario, as a custom function sees it. */
export interface SpecItem {
    getTitle(): string;
    /** They have no `@`. */
    getTags(): string[];
    getDescription(): string;
    getLocation(): AstLocation;
    /** Features and tests have it. */
    getScenarios?(): SpecItem[];
    /** Scenarios have it. */
    getSteps?(): {
        getTitle(): string;
        getIndex(): number;
        getLocation(): AstLocation;
    }[];
}
/** For `features/foo/a.feature` under `features/**\/*.feature`: id `foo/a`, directory `foo`, name `a`. */
export interface ItemPath {
    fullpath: string;
    id: string;
    directory: string;
    name: string;
}
/** Returns the id of the spec that an item belongs to, or `null` to leave the item out. */
export type Matcher = (item: SpecItem, path: ItemPath, options: Config) => string | number | null;
/** Returns `true`, or a string that is not empty, to ignore an item. */
export type Ignorer = (item: SpecItem, path: ItemPath, options: Config) => boolean | string | null | undefined;
type Method<M> = M | {
    method?: M;
    type?: M;
    pattern?: string | RegExp;
};
export type Glob = string | string[];
export interface SuiteConfig {
    name?: string;
    features?: Glob | {
        pattern?: Glob;
        language?: string;
    };
    tests?: Glob | {
        pattern?: Glob;
        framework?: string;
        prefix?: string;
        definitions?: Glob;
        [customOption: string]: unknown;
    };
    specs?: {
        matching?: Method<'title' | 'path' | 'tag' | Matcher>;
        ignores?: Method<'tag' | Ignorer>;
    };
    /** A Cucumber tag expression. */
    tags?: string;
    parameterTypes?: Record<string, string | RegExp | (string | RegExp)[]>;
    rules?: Partial<Record<RuleName, Severity | 'off'>>;
}
export interface Config extends SuiteConfig {
    failOn?: FailOn;
    /** The reports that `enrich` rewrites when none are named. */
    reporter?: {
        pattern?: Glob;
        path?: Glob;
    };
    /** How reports are enriched. */
    junit?: {
        form?: Form;
        output?: string;
        /** For each property to add, a regex for the tags that give its value. */
        properties?: Record<string, string | RegExp>;
    };
    suites?: SuiteConfig[];
}
/** What flags and Action inputs can set. They beat the config file. */
export interface Overrides {
    features?: Glob;
    tests?: Glob;
    /** Files of Cucumber Messages, for the definitions that the source does not show. */
    definitions?: Glob;
    framework?: string;
    /** Checks only the suite of this name. */
    suite?: string;
    tags?: string;
    failOn?: FailOn;
}
export {};
