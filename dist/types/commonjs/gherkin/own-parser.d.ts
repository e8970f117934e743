import type { Examples, Feature, Rule, Scenario, Step } from '../model/feature.js';
import { type Range } from '../model/range.js';
import type { FeatureFile } from './parse.js';
/** The parts for reading features as a runner does whose parser has little in common with the official one. */
export interface OwnParser {
    parse(file: string, text: string, language: string): FeatureFile;
    /** Parsed files are kept under this name, so each version of a parser needs its own. */
    toString(): string;
}
export interface Line {
    raw: string;
    /** It has no space at either end. */
    text: string;
    indent: number;
    range: Range;
}
/** The runner's parser stops here. */
export declare class Refusal extends Error {
    readonly range: Range;
    constructor(range: Range, message: string);
}
export declare function refuseUnexpected({ range, text }: Line, expected: string): Refusal;
/** Splits a row of a table. These parsers know no escape but `\|`. */
export declare function splitCells(row: string): string[];
/** Puts a feature together, line by line. */
export declare class FeatureBuilder {
    private readonly file;
    language: string;
    feature?: Feature;
    rule?: Rule;
    scenario?: Scenario;
    /** The table that rows go to, until the next step or heading. */
    examples?: Examples;
    /** The steps of the scenario or Background in hand. */
    steps: Step[];
    /** They go to the next heading. */
    tags: string[];
    private described?;
    constructor(file: string, language: string);
    private takeHeading;
    openFeature(range: Range, keyword: string, title: string): Feature;
    /** Gives the feature, also for a parser that can do without its heading. */
    ensureFeature(): Feature;
    openRule(range: Range, keyword: string, title: string): void;
    openBackground(): void;
    openScenario(range: Range, keyword: string, title: string): Scenario;
    openExamples(range: Range, keyword: string, title: string): Examples;
    addDescription(text: string): void;
    addStep(step: Step): void;
    /** Adds a row to the Examples in hand, or else to the last step. Gives false if it is not as wide as the first. */
    addRow(range: Range, cells: string[]): boolean;
    /** Adds a row for a parser that insists on tables whose rows are alike. */
    addEvenRow(range: Range, cells: string[]): void;
}
/** `read` hands the lines of a file to the builder, and throws a `Refusal` where the runner would stop. */
export declare function defineParser(name: string, read: (lines: Line[], builder: FeatureBuilder) => void): OwnParser;
