import type { Range } from './range.js';
/** Puts `text` in place of what stands in its range. The text has `\n` line ends. */
export interface Edit extends Range {
    text: string;
    /** The file does not exist yet, and `text` is all of it. */
    creates?: true;
}
/** What `fix` changes in one file. The texts are as saved, with their own line ends and any byte-order mark. */
export interface FileChange {
    file: string;
    /** It is absent for a new file. */
    before?: string;
    after: string;
    bytes: Uint8Array;
}
