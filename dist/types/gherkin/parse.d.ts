import type { Feature } from '../model/feature.js';
import { type Unparsable } from '../model/problem.js';
import type { OwnParser } from './own-parser.js';
export interface GherkinOptions {
    /** For files without a `# language:` line. */
    language?: string;
    /** Allows several `Feature:` blocks in a file. */
    severalFeatures?: boolean;
    /** The runner's own parser passes over lines that it does not understand. */
    ignoresStrayLines?: boolean;
    /** It is not known what the runner's parser refuses, so what cannot be parsed is passed over. */
    refusesNothing?: boolean;
    /** A parser that replaces the official one. Of the other options, only `language` applies to it. */
    ownParser?: OwnParser;
    /** Rewrites what the runner's own parser accepts into official Gherkin, line for line. */
    normalize?(text: string, language?: string): string;
    /** Changes a parsed feature into what the runner makes of it. */
    adapt?(feature: Feature, text: string): void;
    /** What the runner refuses, although it is valid Gherkin. */
    refusals?(feature: Feature, text: string): Unparsable[];
}
/** No runner reads the features of mirror tests, so what a reader cannot see does not count. */
export declare const MIRROR_GHERKIN: GherkinOptions;
export interface FeatureFile {
    file: string;
    features: Feature[];
    errors: Unparsable[];
}
export declare const LANGUAGES: string[];
/** `text` has `\n` line ends. */
export declare function parseFeatureFile(file: string, written: string, options?: GherkinOptions): FeatureFile;
