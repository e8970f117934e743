/** GitHub makes no more jobs than this of one matrix. */
const MAX_ROWS = 256

/** Gives each way to pick one value for every name. */
export function combine<T>(axes: [name: string, values: T[]][]): Record<string, T>[] {
  return axes.reduce<Record<string, T>[]>(
    (rows, [name, values]) =>
      rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))).slice(0, MAX_ROWS),
    [{}],
  )
}
