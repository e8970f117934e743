export const PACKAGE = 'spec-sync/runner'

/** The runner exports its class under both names. */
export const CLASSES = ['Steps', 'ParseHerkin']
