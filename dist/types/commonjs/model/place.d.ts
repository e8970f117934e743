/** A position in a file. The path has forward slashes; lines and columns start at 1. */
export interface Place {
    file: string;
    line: number;
    column: number;
}
export declare function startOf(file: string): Place;
export declare function showPlace(place: {
    file: string;
    line: number;
}): string;
export declare function comparePlaces(a: Place, b: Place): number;
