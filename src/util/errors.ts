/** The user's input is at fault, so the message is all there is to show: no stack trace. */
export class InputError extends Error {
  override name = 'InputError'
}

/** A file of spec-sync itself is missing or broken. */
export class InstallationError extends Error {
  override name = 'InstallationError'

  constructor(file: string, cause: unknown) {
    const reason = messageOf(cause).split('\n')[0]?.replace(/\.$/, '')
    super(`The installation of spec-sync is damaged: ${file} cannot be loaded (${reason}). Install it again.`, {
      cause,
    })
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Says whether an error's message is all that the user needs, with no stack trace. */
export function isExplained(error: unknown): error is InputError | InstallationError {
  return error instanceof InputError || error instanceof InstallationError
}

/** Says whether an error comes from a mistake in the code, and not from the outside world. A failed `fetch` has a cause. */
export function isProgrammingError(error: unknown): boolean {
  return (error instanceof TypeError || error instanceof ReferenceError) && error.cause === undefined
}
