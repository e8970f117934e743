/** Text of which only some pieces are known: anything may stand between two neighbouring pieces. */
export interface PartialText {
    kind: 'partial';
    pieces: string[];
}
export type MaybeText = string | PartialText;
export declare const ANY_TEXT: PartialText;
export declare function piecesOf(text: MaybeText): string[];
export declare function fromPieces(pieces: string[]): MaybeText;
export declare function showText(text: MaybeText): string;
export declare function couldBe(partial: MaybeText, text: string): boolean;
/** Removes the differences that a reader cannot see: the kind and amount of space, and how accents are stored. */
export declare function tidy(text: string): string;
/** From 0 (nothing in common) to 1 (equal but for case). */
export declare function similarity(a: string, b: string): number;
/** One letter is added, dropped or wrong, or two neighbours have changed places. */
export declare function isSlip(written: string, meant: string): boolean;
export declare function didYouMean(word: string, valid: readonly string[]): string;
export declare function plural(count: number, noun: string): string;
export declare function listSome(items: readonly string[], most?: number): string;
export declare function escapeRegex(text: string): string;
/** Drops common indentation, trailing spaces, and blank lines at either end. */
export declare function dedent(text: string): string;
/** A setting that has a few valid values. */
export declare function oneOf<T extends string>(value: string | undefined, valid: readonly T[], name: string): T | undefined;
/** Cuts between characters, and marks the cut. */
export declare function cutToBytes(text: string, maxBytes: number): string;
