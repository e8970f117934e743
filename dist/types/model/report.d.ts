import type { Finding } from './finding.js';
import type { Results } from './results.js';
export declare const FAIL_LEVELS: readonly ['error', 'warning', 'never'];
export type FailOn = (typeof FAIL_LEVELS)[number];
export interface Summary {
    features: number;
    /** They count as written, so an outline counts once. */
    scenarios: number;
    /** Step lines as written. */
    steps: number;
    definitions: number;
    /** Step lines that could not be decided. */
    unverified: number;
    errors: number;
    warnings: number;
    notices: number;
}
export interface SuiteSummary {
    name: string;
    framework: string;
    /** What it was detected from. It is absent where the settings named everything. */
    detected?: string;
    /** The runner of a suite whose steps are not read, such as Karate. */
    runner?: string;
    featureFiles: number;
    testFiles: number;
    /** It is set where an undefined step could not be an error, and says why and what would change that. */
    blindSpot?: string;
    /** Why each file is in the suite or not. It is present only where `verbose` was asked for. */
    files?: FileGroup[];
}
/** Files that are in a suite, or out of it, for one reason. */
export interface FileGroup {
    kind: 'feature' | 'source';
    /** Only source files can be nearby, unexplained or unread. */
    state: 'loaded' | 'left out' | 'nearby' | 'unexplained' | 'unread';
    reason: string;
    paths: string[];
}
export interface Coverage {
    /** Scenarios whose every step has a definition, or that have a test that runs all their steps. */
    implemented: number;
    /** Their share of all scenarios, rounded down to one decimal. */
    percent: number;
}
export interface ScenarioReference {
    feature: string;
    scenario: string;
    file: string;
    line: number;
}
/** How the checked files differ from a base commit. */
export interface Comparison {
    /** The start of the base's commit id. */
    base: string;
    /** Findings of the base that are gone. Their ranges are in the base. */
    fixed: Finding[];
    /** `affected` are unchanged themselves, but bind to a definition that changed. */
    scenarios: Record<'added' | 'removed' | 'changed' | 'affected', ScenarioReference[]>;
    /** The change edits the config, a tag filter or ignore comments. The notes say which. */
    loosensGate: boolean;
    /** The coverage that the base had. */
    coverage: Coverage;
}
export interface Report {
    version: 1;
    /** `neutral`: nothing blocks, but errors were let through or a suite could not be verified. */
    conclusion: 'success' | 'neutral' | 'failure';
    /** The config file that is in use, if there is one. */
    config?: string;
    summary: Summary;
    coverage: Coverage;
    suites: SuiteSummary[];
    findings: Finding[];
    /** Things to know about the run that are not findings. */
    notes: string[];
    comparison?: Comparison;
    /** What the JUnit reports say, where any were given. */
    results?: Results;
}
export type Counts = Pick<Summary, 'errors' | 'warnings' | 'notices'>;
export declare function countFindings(findings: readonly Finding[]): Counts;
/** The findings that the gate looks at: all of them, less those that the base already had. */
export declare function inScope(findings: readonly Finding[]): Finding[];
/** Gives a sentence or two for each reason why an undefined step could not be an error. */
export declare function describeBlindSpots(suites: readonly SuiteSummary[]): string[];
