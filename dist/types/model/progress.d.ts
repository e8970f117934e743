/** It is told how far a stage of a check has got. `total` is absent where it is not known yet. */
export type Progress = (stage: string, done: number, total?: number) => void;
