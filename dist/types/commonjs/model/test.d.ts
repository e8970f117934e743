import type { Range } from './range.js';
import type { MaybeText } from './text.js';
export interface TestStep {
    range: Range;
    /** It has its keyword, as in a step comment. */
    text: string;
    /** What stands under it. */
    body: 'code' | 'nothing' | 'todo';
}
/** What a test and its cases have in common. Tags have no `@`. */
export interface TestHeading {
    range: Range;
    title: MaybeText;
    /** It has no title but its name in the code, so case, spaces and punctuation cannot count. */
    titleIsName?: boolean;
    /** Its name in JUnit reports, where that is not the title. */
    alias?: string;
    tags: string[];
    /** It has a comment with the prefix above it, which no ordinary unit test has. */
    marked?: boolean;
    description: string;
    /** The comment taken as the description stands after code, so it may be about that code. */
    descriptionIsLoose?: boolean;
}
/** It mirrors a scenario, or one row of an outline. */
export interface TestCase extends TestHeading {
    /** The groups between the test and this case, outermost first. */
    groups: TestHeading[];
    /** It is absent where the body cannot be read. */
    steps?: TestStep[];
    /** It holds a scaffold's marker that is under no step. */
    unfinished?: boolean;
    /** Why it does not run. */
    skipped?: string;
    /** It stands for several runs, as with `it.each` or a loop. */
    repeated?: boolean;
    /** How many runs that is, where its table can be read. */
    rowCount?: number;
    /** The titles that a repeated case runs under, where they are known. */
    expansions?: string[];
}
/** It mirrors a feature. */
export interface Test extends TestHeading {
    cases: TestCase[];
    /** The groups around it, outermost first. */
    outer?: TestHeading[];
    /** Its cases stand at the top of a file, so it has no title, tags or description of its own. */
    anonymous?: boolean;
}
/** A function that runs a whole scenario, under whose name the scenario is reported. */
export interface TestFunction {
    file: string;
    name: string;
}
