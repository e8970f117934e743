import { resolve } from 'node:path'
import type { ItemPath, SpecItem } from '../model/config.js'
import { type Range, showLocation } from '../model/range.js'
import type { SuiteSettings } from '../model/settings.js'
import { InputError, messageOf } from '../util/errors.js'
import { normalizeWhitespace } from '../util/text.js'
import { fileWithId, type PathId, pathIds } from '../workspace/path-ids.js'
import { Items } from './mirror/items.js'

export type Side = 'features' | 'tests'

/** Under tag matching, an item has no tag that fits. */
export const NO_TAG = Symbol('no tag')

/** Applies `specs.matching` and `specs.ignores`. */
export class SpecOptions {
  readonly items: Items
  private readonly ids: Record<Side, (file: string) => PathId>

  constructor(
    private readonly settings: SuiteSettings,
    private readonly root: string,
  ) {
    if (settings.matching.method === 'path' && !(settings.features && settings.tests)) {
      throw new InputError(`${settings.source}: matching by path needs features.pattern and tests.pattern.`)
    }
    this.items = new Items(root)
    this.ids = { features: pathIds(settings.features ?? ['**/*']), tests: pathIds(settings.tests ?? ['**/*']) }
  }

  get method(): 'title' | 'path' | 'tag' | 'function' {
    const { method } = this.settings.matching
    return typeof method === 'function' ? 'function' : method
  }

  get tagPattern(): RegExp {
    return this.settings.matching.pattern ?? /^/
  }

  private callUser<T>(
    key: string,
    user: (item: SpecItem, path: ItemPath, options: SuiteSettings['written']) => T,
    item: SpecItem,
    side: Side,
    range: Range,
  ): T {
    try {
      const result = user(
        item,
        { fullpath: resolve(this.root, range.file), ...this.ids[side](range.file) },
        this.settings.written,
      )
      if (!(result instanceof Promise)) return result
      result.catch(() => {})
      throw new Error('it returned a promise, but must answer at once')
    } catch (error) {
      throw new InputError(
        `${this.settings.source}: the function in "${key}" failed on ${showLocation(range)}: ${messageOf(error)}`,
      )
    }
  }

  /** The id of the spec that an item belongs to; null where it is left out. */
  idOf(item: SpecItem, side: Side, range: Range): string | null | typeof NO_TAG {
    const { method } = this.settings.matching
    if (method === 'title') return normalizeWhitespace(item.getTitle())
    if (method === 'path') return normalizeWhitespace(this.ids[side](range.file).id)
    if (method === 'tag') {
      const match = item
        .getTags()
        .map((tag) => this.tagPattern.exec(tag))
        .find(Boolean)
      return match ? (match[1] ?? match.input) : NO_TAG
    }
    const id: unknown = this.callUser('specs.matching', method, item, side, range)
    if (id === null || typeof id === 'string' || typeof id === 'number') return id === null ? null : String(id)
    throw new InputError(
      `${this.settings.source}: the function in "specs.matching" returned ${String(id)} for ${showLocation(range)}. It must return an id, or null to leave the item out.`,
    )
  }

  ignores(item: () => SpecItem, side: Side, range: Range): boolean {
    const { ignores } = this.settings
    if (!ignores) return false
    if (ignores.method === 'tag')
      return item()
        .getTags()
        .some((tag) => ignores.pattern?.test(tag))

    const answer = this.callUser('specs.ignores', ignores.method, item(), side, range)
    return answer === true || (typeof answer === 'string' && answer !== '')
  }

  /** Under path matching, the file in which the other side of an item should be. */
  counterpartOf(side: Side, file: string): string | undefined {
    const patterns = this.settings[side === 'features' ? 'tests' : 'features']
    return this.method === 'path' && patterns ? fileWithId(patterns, this.ids[side](file)) : undefined
  }
}
