import type { AstLocation } from '../model/config.js';
import { type Feature } from '../model/feature.js';
import type { Range } from '../model/range.js';
export interface AstTable {
    columns: string[];
    rows: string[][];
}
export interface AstStep {
    type: 'Given' | 'When' | 'Then';
    /** With its keyword; And and But name the keyword that they continue. */
    title: string;
    argument: null | {
        type: 'DocString';
        value: string;
    } | ({
        type: 'DataTable';
    } & AstTable);
    location: AstLocation;
}
export interface AstHeading {
    /** They have no `@`. */
    tags: string[];
    title: string;
    description: string;
    location: AstLocation;
}
export interface AstScenario extends AstHeading {
    type: 'Scenario';
    steps: AstStep[];
    examples: ({
        title: string;
    } & AstTable)[];
    /** Present under a Rule. */
    rule?: AstHeading & {
        background?: AstStep[];
    };
}
export interface AstFeature extends AstHeading {
    type: 'Feature';
    scenarios: AstScenario[];
    /** Present where there is one. */
    background?: AstStep[];
}
export interface AstFile {
    type: 'File';
    filename: string;
    features: AstFeature[];
}
export declare function toLocation(filename: string, { line, column }: Range): AstLocation;
/** featureful's tree. */
export declare function toAst(filename: string, features: readonly Feature[]): AstFile;
