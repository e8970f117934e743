// Needs a Chromium or Chrome, whose path is in CHROMIUM.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { after, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { FAILURE, SHOP, shopReport } from '../support/junit.js'
import { cli, project, write } from '../support/project.js'

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM })
after(() => browser.close())

async function open(files, args = [], options = {}) {
  const cwd = project(files)
  write(cwd, { 'page.html': (await cli(cwd, 'check', '--format', 'html', ...args)).stdout })
  const page = await (await browser.newContext({ offline: true, ...options })).newPage()
  const events = []
  for (const kind of ['console', 'pageerror', 'dialog']) page.on(kind, (event) => events.push(`${kind} ${event}`))
  page.on('request', (request) => request.isNavigationRequest() || events.push(request.url()))
  await page.goto(pathToFileURL(join(cwd, 'page.html')).href)
  return { page, events, titles: () => page.locator('summary:visible bdi').allTextContents() }
}

const RESULTS = [{ ...SHOP, 'r.xml': shopReport('', '', FAILURE, null) }, ['--junit', 'r.xml']]

test('each scenario and row shows its state, and links to its code', async () => {
  const { page, events } = await open(...RESULTS)
  assert.deepEqual(await page.locator('summary .state').allTextContents(), ['Passed', 'Failed', 'Not run'])
  assert.deepEqual(await page.locator('td .state:visible').allTextContents(), ['Passed', 'Failed'])
  assert.match(await page.locator('.finding:visible').textContent(), /failed in r.xml: boom/)
  assert.equal(await page.locator('details[open] a').last().getAttribute('href'), 'features/steps.js#L2')
  assert.deepEqual(events, [])
})

test('search and the filters combine', async () => {
  const { page, titles } = await open(...RESULTS)
  await page.getByLabel('Search').fill('CUP return')
  assert.deepEqual(await titles(), ['Returning'])
  await page.getByLabel('Search').fill('')
  await page.getByLabel('Tag').selectOption('card')
  assert.deepEqual(await titles(), ['Paying'])
  await page.getByLabel('State').selectOption('failed')
  assert.deepEqual([await titles(), await page.locator('output').textContent()], [[], '0 shown'])
  await page.getByLabel('Tag').selectOption('shop')
  assert.deepEqual(await titles(), ['Buying <n> cups'])
})

test('hostile text stays text', async () => {
  const title = `</script></style><img src=x onerror=alert(1)>"'&amp;<!-- ##[error]`
  const tag = '"><b>x'
  const text = `@${tag}\nFeature: ${title}\n  ${title}\n  Scenario: ${title}\n    Given ${title}\n      | ${title} |\n`
  const { page, events, titles } = await open({
    ...SHOP,
    'features/shop.feature': null,
    'features/a #1&.feature': text,
  })
  await page.getByLabel('Tag').selectOption(tag)
  assert.deepEqual([await titles(), await page.locator('td').textContent()], [[title], title])
  assert.deepEqual([await page.locator('img').count(), await page.locator('script').count(), events], [0, 1, []])
  assert.equal(await page.locator('section a').first().getAttribute('href'), 'features/a%20%231%26.feature#L2')
})

test('it follows the colour scheme, and reads without scripts', async () => {
  const background = async (colorScheme) =>
    (await open(SHOP, [], { colorScheme })).page.evaluate('getComputedStyle(document.body).backgroundColor')
  assert.deepEqual([await background('light'), await background('dark')], ['rgb(246, 248, 250)', 'rgb(13, 17, 23)'])
  assert.equal((await (await open(SHOP, [], { javaScriptEnabled: false })).titles()).length, 3)
})
