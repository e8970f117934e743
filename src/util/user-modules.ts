import { pathToFileURL } from 'node:url'

export function isModulePath(framework: string): boolean {
  return /[/\\]|\.[cm]?js$/.test(framework)
}

/** Gives the default export of one of the user's modules. */
export async function importUserModule(path: string): Promise<unknown> {
  const module: { default?: unknown } = await import(/* webpackIgnore: true */ pathToFileURL(path).href)
  const exported = module.default ?? { ...module }
  const compiled = exported as { __esModule?: boolean; default?: unknown }
  return compiled.__esModule ? compiled.default : exported
}
