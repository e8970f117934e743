import { createHash } from 'node:crypto'
import { type DocumentedFeature, type DocumentedScenario, STATES, type State } from '../../model/documentation.js'
import type { Examples, Step, Titled } from '../../model/feature.js'
import type { Finding } from '../../model/finding.js'
import { showLocation } from '../../model/range.js'
import type { Report } from '../../model/report.js'
import { metaOf } from '../../rules/shared/registry.js'
import { groupBy, unique } from '../../util/collections.js'
import { describeSize, notesBesideVerdict, verdictLine } from '../words.js'
import { SCRIPT, STYLE } from './assets.js'
import { type Content, html, Markup } from './markup.js'

type Line = { file: string; line: number }
export type Address = (range: Line) => string

const LABELS: Record<State, string> = {
  failed: 'Failed',
  missing: 'Not implemented',
  drifted: 'Out of sync',
  'not-run': 'Not run',
  unverified: 'Not verified',
  flaky: 'Flaky',
  implemented: 'Implemented',
  passed: 'Passed',
}

function badge(state: State, count?: number): Markup {
  return html`<span class="state ${state}">${count !== undefined && `${count} `}${LABELS[state]}</span>`
}

function heading({ title, keyword, tags }: Titled): Markup {
  return html`<bdi>${title || keyword}</bdi>${tags.map((tag) => html` <span class="tag">@${tag}</span>`)}`
}

function description({ description: text }: Titled): Content {
  return text.trim() !== '' && html`<p class="description">${text.trim()}</p>`
}

function cells(texts: Content[]): Markup {
  return html`<tr>${texts.map((text) => html`<td>${text}</td>`)}</tr>`
}

function steps(all: Step[]): Markup {
  const item = ({ keyword, text, table, docString }: Step): Markup =>
    html`<li><b>${keyword}</b>${text}${table && html`<table>${table.map(cells)}</table>`}${docString !== undefined && html`<pre>${docString}</pre>`}</li>`
  return html`<ol>${all.map(item)}</ol>`
}

function background(all: Step[]): Content {
  return all.length > 0 && html`<p class="soft">Before each scenario</p>${steps(all)}`
}

function examples(table: Examples, { rowStates }: DocumentedScenario): Markup {
  const rows = table.rows.map((row) => {
    const state = rowStates.get(row)
    return cells([...row.cells, ...(state ? [badge(state)] : [])])
  })
  return html`<p class="soft">${heading(table)}</p><table><tr>${table.columns.map((name) => html`<th>${name}</th>`)}</tr>${rows}</table>`
}

class Page {
  constructor(private readonly address: Address) {}

  private link(range: Line): Markup {
    return html`<a href="${this.address(range)}">${showLocation(range)}</a> `
  }

  findings(all: Finding[]): Markup[] {
    return all.map(
      (each) =>
        html`<p class="finding ${each.severity}">${each.message} <span class="soft">${this.link(each)}</span></p>`,
    )
  }

  private scenario(documented: DocumentedScenario): Markup {
    const { scenario, state, tags, code, findings } = documented
    const links = code.length > 0 && html`<p class="soft">Tested by ${code.map((range) => this.link(range))}</p>`
    return html`<details data-state="${state}" data-tags="${JSON.stringify(tags)}"${state === 'failed' && html` open`}>
<summary>${badge(state)} ${heading(scenario)}</summary>
<div>${description(scenario)}${steps(scenario.steps)}${scenario.examples.map((each) => examples(each, documented))}${this.findings(findings)}${links}</div></details>
`
  }

  feature({ feature, state, scenarios, findings }: DocumentedFeature): Markup {
    const groups = Array.from(
      groupBy(scenarios, ({ scenario }) => scenario.rule),
      ([rule, own]) => {
        const list = own.map((each) => this.scenario(each))
        return rule
          ? html`<div class="rule"><h3>${heading(rule)}</h3>${description(rule)}${background(rule.background)}${list}</div>`
          : list
      },
    )
    return html`<section class="feature"><header><h2>${badge(state)} ${heading(feature)}</h2>${description(feature)}</header>
<p class="soft">${this.link(feature.range)}</p>${background(feature.background)}${this.findings(findings)}${groups}</section>
`
  }
}

/** One page that loads nothing, and whose policy lets only its own style and script run. */
export function renderHtml(name: string, report: Report, features: DocumentedFeature[], address: Address): string {
  const page = new Page(address)
  const scenarios = features.flatMap((each) => each.scenarios)
  const byState = groupBy(scenarios, ({ state }) => state)
  const states = STATES.filter((state) => byState.has(state))
  const tags = unique(scenarios.flatMap((each) => each.tags)).sort()
  const placed = new Set([...features, ...scenarios].flatMap(({ findings }) => findings))
  const others = report.findings.filter((finding) => !placed.has(finding) && !metaOf(finding.rule).hiddenOnPage)
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(SCRIPT)}">
<title>Features of ${name}</title><style>${new Markup(STYLE)}</style></head>
<body><h1>Features of ${name}</h1>
<p>${verdictLine(report)} <span class="soft">· ${describeSize(report).slice(0, 2).join(' · ')}</span></p>
<p>${states.map((state) => html`${badge(state, byState.get(state)?.length)} `)}</p>
${notesBesideVerdict(report).map((note) => html`<p class="soft">${note}</p>`)}
<form role="search" hidden><input type="search" name="search" placeholder="Search" aria-label="Search">
<select name="tag" aria-label="Tag"><option value="">All tags</option>${tags.map((tag) => html`<option value="${tag}">@${tag}</option>`)}</select>
<select name="state" aria-label="State"><option value="">All states</option>${states.map((state) => html`<option value="${state}">${LABELS[state]}</option>`)}</select>
<output name="count" class="soft"></output></form>
<main>${features.map((feature) => page.feature(feature))}${others.length > 0 && html`<section><h2>Other findings</h2>${page.findings(others)}</section>`}</main>
<script>${new Markup(SCRIPT)}</script></body></html>
`.text
}
