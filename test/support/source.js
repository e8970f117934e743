// The library, from its TypeScript source. A test that imports it needs no build.
import { register } from 'tsx/esm/api'

register()

/** Imports a module by its path under src/. */
export function importSource(path) {
  return import(new URL(`../../src/${path}`, import.meta.url).href)
}

export const { check, enrich, explain, fix, parseFeatures } = await importSource('index.ts')
