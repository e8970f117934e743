import { parseArgs } from 'node:util'

/** The arguments of a Python runner, as argparse or docopt reads them. */
export interface Flags {
  /** Gives the values of an option by its long name. */
  valuesOf(name: string): string[]
  has(name: string): boolean
  operands: string[]
}

/** `valued` lists the options that take a value, with spaces between them. `t|tags` has a short form too. */
export function parseFlags(args: readonly string[], valued: string): Flags {
  const options = Object.fromEntries(
    valued.split(/\s+/).map((written) => {
      const [name = '', short] = written.split('|').reverse()
      return [name, { type: 'string' as const, ...(short && { short }) }]
    }),
  )
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true })
  const named = (name: string) =>
    tokens.flatMap((token) => (token.kind === 'option' && token.name === name ? token : []))

  return {
    // Unlike Node, Python takes `-t=x` for `-t x`.
    valuesOf: (name) => named(name).map(({ value = '' }) => value.replace(/^=/, '')),
    has: (name) => named(name).length > 0,
    operands: positionals,
  }
}

/** Tells whether a word has a part that is known only when the command runs. */
export function isComputed(word: string): boolean {
  return /\$[\w{(@*]/.test(word)
}
