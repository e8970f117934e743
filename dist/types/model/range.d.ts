/** A position in a file. The path has forward slashes. Lines and columns start at 1, and columns count UTF-16 units. */
export interface Location {
    file: string;
    line: number;
    column: number;
}
/** A part of a file. `endColumn` is the column after its last character. */
export interface Range extends Location {
    endLine: number;
    endColumn: number;
}
/** Makes a range that is known only by its start. A finding there reaches to the end of the line. */
export declare function rangeAt({ file, line, column }: Location): Range;
export declare function startOf(file: string): Range;
export declare function showLocation({ file, line }: Pick<Location, 'file' | 'line'>): string;
export declare function compareLocations(a: Location, b: Location): number;
/** Gives the first place in each file, and puts the files with the most places first. */
export declare function rankFiles(places: readonly Range[]): Range[];
