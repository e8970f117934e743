import { parseArgsStringToArgv } from 'string-argv'

/** Splits flags that no shell reads, such as those of a runner's profile. */
export function splitWords(command: string): string[] {
  // string-argv keeps the quotes of `--flag="value"`.
  return parseArgsStringToArgv(command).map((word) => word.replace(/^(--[\w-]+=)(["'])(.*)\2$/, '$1$3'))
}
