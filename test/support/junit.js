import { CUCUMBER_PACKAGE, glue } from './fixtures.js'
import { SHOP_FEATURE } from './shop.js'

/** The shop, with one definition that fits every step. */
export const SHOP = {
  ...CUCUMBER_PACKAGE,
  'features/shop.feature': SHOP_FEATURE,
  'features/steps.js': glue('Given(/^.*$/, () => {})'),
}

/** What cucumber-js calls its runs, which are on lines 6, 15, 16 and 19. */
export const NAMES = [
  'Paying',
  'Buying <n> cups - #1.1: Buying 1 cups',
  'Buying <n> cups - #1.2: Buying 2 cups',
  'Refunds - Returning',
]

export const FAILURE = '<failure message="boom"/>'

export function testcase(name, body = '', attributes = 'classname="Shop"') {
  return `<testcase ${attributes} name="${name.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}">${body}</testcase>`
}

export function suite(cases, attributes = 'name="Shop"') {
  return `<testsuite ${attributes}>\n${cases.join('\n')}\n</testsuite>\n`
}

/** A report of the whole shop, with a body for each run; `null` leaves a run out. */
export function shopReport(...bodies) {
  return suite(NAMES.flatMap((name, index) => (bodies[index] === null ? [] : testcase(name, bodies[index]))))
}
