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

/** Says whether an error comes from a mistake in the code, and not from the outside world. A failed `fetch` has a cause. */
function isProgrammingError(error: unknown): boolean {
  return (error instanceof TypeError || error instanceof ReferenceError) && error.cause === undefined
}

/** The user's own modules fail as an `InputError`, so a module that is still missing here is a part of the bundle. */
function isMissingModule(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_MODULE_NOT_FOUND'
}

/** Says whether spec-sync itself is at fault. Code that recovers from bad input or a bad network must let these pass. */
export function isOwnFault(error: unknown): boolean {
  return error instanceof InstallationError || isMissingModule(error) || isProgrammingError(error)
}

/** Gives what to tell the user of an error that ends the run. Only an internal one has a stack. */
export function describeFatal(error: unknown): { message: string; stack?: string } {
  if (error instanceof InputError || error instanceof InstallationError) return { message: error.message }
  if (isMissingModule(error)) return { message: new InstallationError('a part of the bundle', error).message }
  const message = `Internal error: ${messageOf(error).replace(/\.$/, '')}. This is a fault in spec-sync, not in your project. Please report it.`
  return { message, stack: error instanceof Error ? error.stack : undefined }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
