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
