export interface CustomStep {
    /** It has its keyword: `Given an order`. */
    title: string;
    line: number;
    /** Whether code stands under it; true by default. */
    hasCode?: boolean;
}
export interface CustomHeading {
    title: string;
    line: number;
    tags?: string[];
    description?: string;
    /** Its name in JUnit reports, where that is not the title. */
    alias?: string;
}
export interface CustomScenario extends CustomHeading {
    steps: CustomStep[];
    skipped?: boolean;
}
export interface CustomTest extends CustomHeading {
    scenarios: CustomScenario[];
}
/** The default export of a module named in `tests.framework`. */
export interface CustomFramework {
    /** `options` is the `tests` part of the config; `text` is the file's content, with `\n` line ends. */
    parse(filename: string, options: {
        prefix: string;
        [option: string]: unknown;
    }, text: string): CustomTest[] | Promise<CustomTest[]>;
}
