/** The page is one file that works offline, so its style and its script are inlined. */
export const STYLE = `
:root { color-scheme: light dark; --page: #f6f8fa; --card: #fff; --text: #1f2328; --soft: #59636e; --line: #d1d9e0;
  --link: #0969da; --good: #1a7f37; --bad: #cf222e; --warn: #9a6700 }
@media (prefers-color-scheme: dark) { :root { --page: #0d1117; --card: #151b23; --text: #f0f6fc; --soft: #9198a1;
  --line: #3d444d; --link: #4493f8; --good: #3fb950; --bad: #ff7b72; --warn: #d29922 } }
* { box-sizing: border-box }
[hidden] { display: none !important }
body { margin: 0 auto; max-width: 60rem; padding: 1.5rem 1rem; background: var(--page); color: var(--text);
  font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1, h2, h3, p { margin: .3rem 0 }
h2 { font-size: 1.25rem } h3 { font-size: 1rem; margin-top: 1rem }
a { color: var(--link) }
.soft, .tag { color: var(--soft); font-size: .875rem }
.tag { margin-left: .5rem; font-weight: 400 }
.description { white-space: pre-line }
form { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; padding: .75rem 0;
  background: var(--page) }
input, select { max-width: 100%; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit }
input { flex: 1 1 12rem }
section { margin: 0 0 1rem; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: 8px; background: var(--card) }
details { border-top: 1px solid var(--line) }
summary { padding: .45rem 0; cursor: pointer }
details > div { padding: 0 0 .6rem 1.1rem }
ol, ul { margin: .3rem 0; padding: 0; list-style: none }
.state { display: inline-block; padding: 0 .55rem; border: 1px solid; border-radius: 1rem; color: var(--warn);
  font-size: .8rem; font-weight: 600; white-space: nowrap }
summary .state, h2 .state { float: right; margin: .15rem 0 0 .5rem }
.passed, .implemented { color: var(--good) } .failed, .missing, .drifted { color: var(--bad) }
.finding { margin: .3rem 0; padding-left: .6rem; border-left: 3px solid var(--warn) }
.finding.error { border-color: var(--bad) }
table { display: block; margin: .3rem 0; border-collapse: collapse; overflow-x: auto; overflow-wrap: normal }
th, td { padding: .15rem .6rem; border: 1px solid var(--line); text-align: left }
pre { margin: .3rem 0; padding: .5rem; background: var(--page); white-space: pre-wrap }
`

/** The script filters the scenarios. It also shows the form, which would be of no use without it. */
export const SCRIPT = `
const form = document.forms[0]
const textOf = (element) => element.textContent.toLowerCase()
const features = Array.from(document.querySelectorAll('section.feature'), (section) => ({
  section,
  scenarios: Array.from(section.querySelectorAll('details'), (element) => ({
    element,
    tags: JSON.parse(element.dataset.tags),
    text: textOf(section.querySelector('header')) + textOf(element),
  })),
}))
function filter() {
  const { search, tag, state } = form.elements
  const words = search.value.toLowerCase().split(/\\s+/)
  const isFiltered = Boolean(search.value.trim() || tag.value || state.value)
  let shown = 0
  for (const { section, scenarios } of features) {
    for (const { element, tags, text } of scenarios) {
      element.hidden = !(words.every((word) => text.includes(word)) && (!tag.value || tags.includes(tag.value)) &&
        (!state.value || element.dataset.state === state.value))
      if (!element.hidden) shown++
    }
    for (const part of [section, ...section.querySelectorAll('.rule')])
      part.hidden = isFiltered && !part.querySelector('details:not([hidden])')
  }
  form.elements.count.value = isFiltered ? shown + ' shown' : ''
}
form.addEventListener('input', filter)
form.addEventListener('submit', (event) => event.preventDefault())
form.hidden = false
`
