/** `attributes` adds no element, for strict schemas. `tags` is featureful's form. */
export declare const FORMS: readonly ['properties', 'attributes', 'tags'];
export type Form = (typeof FORMS)[number];
export interface EnrichedReport {
    file: string;
    /** The file that the result was written to. */
    output: string;
    cases: number;
    /** The cases that were paired with a scenario or a test. */
    enriched: number;
}
export interface Enrichment {
    reports: EnrichedReport[];
    notes: string[];
}
