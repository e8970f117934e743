// The agreement of spec-sync with each runner, as a Markdown table.

const ran =
  (outcome) =>
  ({ run }) =>
    run === outcome

/** Picks the runs that did not pass, and of which spec-sync said this. */
const answered =
  (answer) =>
  ({ run, said }) =>
    run !== 'passed' && said === answer

const COLUMNS = {
  Mutants: () => true,
  Passed: ran('passed'),
  Failed: ran('failed'),
  Short: ran('short'),
  'False errors': ({ isFalseError }) => isFalseError,
  Error: answered('error'),
  'Error, short': ({ run, said }) => run === 'short' && said === 'error',
  Warning: answered('warning'),
  Notice: answered('notice'),
  Silent: answered('silent'),
}

function makeRow(label, verdicts) {
  const agreeing = verdicts.filter(({ isFalseError, isMiss }) => !isFalseError && !isMiss)
  // It is rounded down, so that 100% means all.
  const percent = Math.floor((1000 * agreeing.length) / verdicts.length) / 10
  const counts = Object.values(COLUMNS).map((fits) => String(verdicts.filter(fits).length))
  return [label, ...counts, `${percent.toFixed(1)}%`]
}

/** `groups` has the verdicts of each runner, under its label. */
export function formatTable(groups) {
  const head = ['Runner', ...Object.keys(COLUMNS), 'Agreement']
  const rows = [...groups, ['All', [...groups.values()].flat()]].map(([label, verdicts]) => makeRow(label, verdicts))

  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)))
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : ':'.padStart(width, '-')))
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}
