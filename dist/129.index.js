var __freeze=Object.freeze;var __defProp=Object.defineProperty;var __template=(cooked,raw)=>__freeze(__defProp(cooked,"raw",{value:__freeze(raw||cooked.slice())}));var _a;export const id=129;export const ids=[129];export const modules={6129:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{livingPage:()=>livingPage});var external_node_path_=__webpack_require__(6760);var project=__webpack_require__(7538);;const STATES=["failed","missing","drifted","not-run","unverified","flaky","implemented","passed"];var model_range=__webpack_require__(4379);
var registry=__webpack_require__(8885);var collections=__webpack_require__(5536);;function worst(states){return STATES.find(state=>states.includes(state))}function driftIn(findings){return findings.some(({severity,rule})=>severity==="error"&&!(0,registry.f)(rule).isTestResult)?"drifted":void 0}function scenarioAt(feature,line){const scenario=feature.scenarios.findLast(({range})=>range.line<=line);const rule=feature.rules.findLast(({range})=>range.line<=line);return scenario?.rule===rule?scenario:
void 0}function documentScenario(result,findings,outcome){const{scenario,pickles,tests,definitions}=result;const ran=outcome.stateOfPickles?.(pickles);const own=result.state==="missing"||!ran?result.state:void 0;const rowStates=pickles.flatMap(pickle=>{const state=outcome.stateOfPickles?.([pickle]);return pickle.example&&state?[[pickle.example.row,state]]:[]});return{scenario,state:worst([ran,own,driftIn(findings)])??result.state,tags:(0,collections.Am)([...scenario.tags,...pickles.flatMap(({tags})=>tags)]),
code:(0,collections.Am)([...tests.map(({testCase})=>testCase),...definitions].map(({range})=>range)),rowStates:new Map(rowStates),findings}}function documentationOf(outcome){const mentions=(0,collections.$z)(outcome.report.findings.flatMap(finding=>[finding,...finding.related].map(range=>({finding,range}))),({range})=>range.file);const keyOf=({range})=>(0,model_range.ZD)(range);const results=(0,collections.$z)((0,project.v)(outcome.results),({feature})=>keyOf(feature));const features=(0,collections.
$z)(outcome.results.flatMap(result=>result.features),keyOf);return Array.from(features,([key,[feature]])=>{const byLine=(0,collections.$z)((mentions.get(feature.range.file)??[]).filter(({finding})=>(finding.feature??feature.title)===feature.title),({range})=>scenarioAt(feature,range.line)?.range.line);const findingsAt=line=>(0,collections.Am)((byLine.get(line)??[]).map(({finding})=>finding));const scenarios=(results.get(key)??[]).map(result=>documentScenario(result,findingsAt(result.scenario.range.
line),outcome)).sort((a,b)=>(0,model_range.Qr)(a.scenario.range,b.scenario.range));const findings=findingsAt(void 0);const state=worst([...scenarios.map(({state:state2})=>state2),driftIn(findings)])??"missing";return{feature,state,scenarios,findings}}).sort((a,b)=>(0,model_range.Qr)(a.feature.range,b.feature.range))}var external_node_crypto_=__webpack_require__(7598);var words=__webpack_require__(412);;const STYLE=`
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
`;const SCRIPT=`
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
`;var reporters_escape=__webpack_require__(9926);;const SPECIAL=/[&<>"']|#(?=\[)|:(?=:)/g;class Markup{text;constructor(text){this.text=text}}function render(content){if(content instanceof Markup)return content.text;if(Array.isArray(content))return content.map(render).join("");if(content===false||content===void 0)return"";return(0,reporters_escape.RK)(String(content)).replace(SPECIAL,char=>`&#${char.charCodeAt(0)};`)}function html(parts,...values){return new Markup(parts.map((part,index)=>part+render(
values[index])).join(""))};const LABELS={failed:"Failed",missing:"Not implemented",drifted:"Out of sync","not-run":"Not run",unverified:"Not verified",flaky:"Flaky",implemented:"Implemented",passed:"Passed"};function badge(state,count){return html`<span class="state ${state}">${count!==void 0&&`${count} `}${LABELS[state]}</span>`}function heading({title,keyword,tags}){return html`<bdi>${title||keyword}</bdi>${tags.map(tag=>html` <span class="tag">@${tag}</span>`)}`}function description({description:text}){
return text.trim()!==""&&html`<p class="description">${text.trim()}</p>`}function cells(texts){return html`<tr>${texts.map(text=>html`<td>${text}</td>`)}</tr>`}function steps(all){const item=({keyword,text,table,docString})=>html`<li><b>${keyword}</b>${text}${table&&html`<table>${table.map(cells)}</table>`}${docString!==void 0&&html`<pre>${docString}</pre>`}</li>`;return html`<ol>${all.map(item)}</ol>`}function background(all){return all.length>0&&html`<p class="soft">Before each scenario</p>${steps(
all)}`}function examples(table,{rowStates}){const rows=table.rows.map(row=>{const state=rowStates.get(row);return cells([...row.cells,...state?[badge(state)]:[]])});return html`<p class="soft">${heading(table)}</p><table><tr>${table.columns.map(name=>html`<th>${name}</th>`)}</tr>${rows}</table>`}class Page{address;constructor(address){this.address=address}link(range){return html`<a href="${this.address(range)}">${(0,model_range.ZD)(range)}</a> `}findings(all){return all.map(each=>html`<p class="finding ${each.
severity}">${each.message} <span class="soft">${this.link(each)}</span></p>`)}scenario(documented){const{scenario,state,tags,code,findings}=documented;const links=code.length>0&&html`<p class="soft">Tested by ${code.map(range=>this.link(range))}</p>`;return html`<details data-state="${state}" data-tags="${JSON.stringify(tags)}"${state==="failed"&&html` open`}>
<summary>${badge(state)} ${heading(scenario)}</summary>
<div>${description(scenario)}${steps(scenario.steps)}${scenario.examples.map(each=>examples(each,documented))}${this.findings(findings)}${links}</div></details>
`}feature({feature,state,scenarios,findings}){const groups=Array.from((0,collections.$z)(scenarios,({scenario})=>scenario.rule),([rule,own])=>{const list=own.map(each=>this.scenario(each));return rule?html`<div class="rule"><h3>${heading(rule)}</h3>${description(rule)}${background(rule.background)}${list}</div>`:list});return html`<section class="feature"><header><h2>${badge(state)} ${heading(feature)}</h2>${description(feature)}</header>
<p class="soft">${this.link(feature.range)}</p>${background(feature.background)}${this.findings(findings)}${groups}</section>
`}}function renderHtml(name,report,features,address){const page=new Page(address);const scenarios=features.flatMap(each=>each.scenarios);const byState=(0,collections.$z)(scenarios,({state})=>state);const states=STATES.filter(state=>byState.has(state));const tags=(0,collections.Am)(scenarios.flatMap(each=>each.tags)).sort();const placed=new Set([...features,...scenarios].flatMap(({findings})=>findings));const others=report.findings.filter(finding=>!placed.has(finding)&&!(0,registry.f)(finding.rule).
hiddenOnPage);const hash=text=>`'sha256-${(0,external_node_crypto_.createHash)("sha256").update(text).digest("base64")}'`;return html(_a||(_a=__template([`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src `,"; script-src ",'">\n<title>Features of ',"</title><style>","</style></head>\n<body><h1>Features of ","</h1>\n<p>",' <span class="soft">· ',"</span></p>\n<p>","</p>\n",'\n<form role="search" hidden><input type="search" name="search" placeholder="Search" aria-label="Search">\n<select name="tag" aria-label="Tag"><option value="">All tags</option>','</select>\n<select name="state" aria-label="State"><option value=""\
>All states</option>','</select>\n<output name="count" class="soft"></output></form>\n<main>',"","</main>\n<script>","<\/script></body></html>\n"])),hash(STYLE),hash(SCRIPT),name,new Markup(STYLE),name,(0,words.MT)(report),(0,words.jt)(report).slice(0,2).join(" · "),states.map(state=>html`${badge(state,byState.get(state)?.length)} `),(0,words.$d)(report).map(note=>html`<p class="soft">${note}</p>`),tags.map(tag=>html`<option value="${tag}">@${tag}</option>`),states.map(state=>html`<option value="${state}">${LABELS[state]}</option>`),
features.map(feature=>page.feature(feature)),others.length>0&&html`<section><h2>Other findings</h2>${page.findings(others)}</section>`,new Markup(SCRIPT)).text}var paths=__webpack_require__(1393);var disk=__webpack_require__(6701);var glob=__webpack_require__(3755);;function addressFor(root){const{GITHUB_SERVER_URL:server,GITHUB_REPOSITORY:repository,GITHUB_SHA:sha,GITHUB_WORKSPACE:top}=process.env;if(!server||!repository||!sha||!top||!(0,disk.F)(top,root))return({file,line})=>`${(0,paths.O)(file)}\
#L${line}`;const folder=(0,glob.d7)((0,external_node_path_.relative)(top,root));return({file,line})=>`${server}/${repository}/blob/${sha}/${(0,paths.O)(external_node_path_.posix.join(folder,file))}#L${line}`}function livingPage(outcome){const{root}=outcome.workspace;return renderHtml((0,external_node_path_.basename)(root),outcome.report,documentationOf(outcome),addressFor(root))}})};
