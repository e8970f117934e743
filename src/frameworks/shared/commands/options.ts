/** The options at the start of a command's arguments, and what follows them. */
export interface Options {
  /** Each option as it is written, with its value if it takes one. */
  given: [flag: string, value: string][]
  rest: string[]
}

/** `valued` lists the options that take a value, with spaces between them. */
export function splitOptions(args: readonly string[], valued = ''): Options {
  const takesValue = valued.split(' ')
  const given: Options['given'] = []

  let index = 0
  for (let word = args[0]; word?.startsWith('-'); word = args[index]) {
    index++
    if (word === '--') break

    const [, flag = word, value] = /^([^=]+)=(.*)$/s.exec(word) ?? []
    given.push([flag, value ?? (takesValue.includes(flag) ? (args[index++] ?? '') : '')])
  }
  return { given, rest: args.slice(index) }
}

/** As `splitOptions`, for a program that takes options anywhere before `--`. `passed` is what follows that. */
export function gatherOptions(args: readonly string[], valued = ''): Options & { passed: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const gathered: Options = { given: [], rest: [] }

  for (let words = args.slice(0, end); words.length > 0; ) {
    const { given, rest } = splitOptions(words, valued)
    gathered.given.push(...given)
    gathered.rest.push(...rest.slice(0, 1))
    words = rest.slice(1)
  }
  return { ...gathered, passed: args.slice(end + 1) }
}

export function valuesOf({ given }: Options, flags: string): string[] {
  return given.filter(([flag]) => flags.split(' ').includes(flag)).map(([, value]) => value)
}
