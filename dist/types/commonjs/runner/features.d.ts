import { type GherkinOptions } from '../gherkin/parse.js';
import type { Feature } from '../model/feature.js';
/** Features, with what to call their file in a message. */
export interface Source {
    features: Feature[];
    name(): string;
}
/** The file whose code called `entry`. */
export declare function callerOf(entry: (...args: never[]) => unknown): string | undefined;
export declare function textOf(content: string | Uint8Array): string;
export declare function fromText(content: string | Uint8Array, caller: string | undefined, options?: GherkinOptions): Source;
/** A path that starts with a dot is taken from the calling file, and any other from the working directory. */
export declare function fromFile(path: string, caller: string | undefined, options?: GherkinOptions): Source;
