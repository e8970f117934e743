export const id = 61;
export const ids = [61];
export const modules = {

/***/ 3986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ attachEdits)
});

// EXTERNAL MODULE: ./build/syntax/sources.js
var syntax_sources = __webpack_require__(7896);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/fix/context.js
var context = __webpack_require__(3763);
// EXTERNAL MODULE: ./build/analysis/results.js
var results = __webpack_require__(2037);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/model/feature.js
var feature = __webpack_require__(88);
// EXTERNAL MODULE: ./build/patterns/compile.js + 7 modules
var compile = __webpack_require__(8273);
// EXTERNAL MODULE: ./build/patterns/pattern-index.js
var pattern_index = __webpack_require__(1385);
// EXTERNAL MODULE: ./build/patterns/watchdog.js
var patterns_watchdog = __webpack_require__(9623);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/fix/destinations.js



/** Says where the new definitions of a feature go: near those that it already uses. */
function destinationFinder({ scenarios }, fixContext) {
    const filesOf = new Map();
    const found = new Map();
    const byFile = ({ glue }) => {
        const own = glue.definitions.filter(({ external, certainty }) => !external && certainty !== 'unreached');
        return [
            ...(0,collections/* groupBy */.$z)(own.sort((a, b) => (0,range/* compareLocations */.Qr)(b.range, a.range)), ({ range }) => range.file),
        ]
            .filter(([file]) => !(0,context/* isOffLimits */.s)(file, fixContext.workspace))
            .sort((a, b) => b[1].length - a[1].length);
    };
    return (feature, binder) => (0,collections/* getOrAdd */.PD)((0,collections/* getOrAdd */.PD)(found, binder, () => new Map()), feature, () => {
        const used = (0,collections/* groupBy */.$z)(feature.scenarios.flatMap((scenario) => [...(scenarios.get(scenario)?.definitions ?? [])]), ({ range }) => range.file);
        const uses = (file) => used.get(file)?.length ?? 0;
        const neighbours = (0,collections/* getOrAdd */.PD)(filesOf, binder, () => byFile(binder))
            .toSorted((a, b) => uses(b[0]) - uses(a[0]))
            .flatMap(([, definitions]) => definitions);
        return binder.rules.destination({ fixContext, feature, neighbours, home: binder.glue.home });
    });
}

;// CONCATENATED MODULE: ./build/fix/definitions.js









/** How many rows of an outline are looked at for the pattern that they share. */
const SAMPLED_ROWS = 50;
function formOf({ repair, text, binder, destination }, options) {
    const { step } = repair;
    const { file, style, beside, callee = String } = destination;
    const input = {
        ...(0,snippets/* snippetInput */.yn)(step, destination.seenAs?.(text, step) ?? text, binder.types, options),
        callee: callee((0,feature/* keywordOf */.X)(step.kind)),
        style,
        beside,
        files: [file],
        definitions: binder.glue.definitions,
    };
    const snippet = binder.rules.snippet(input);
    return { key: JSON.stringify([snippet.pattern, snippet.kind]), input, snippet };
}
/** Rows that no one pattern of numbers and quoted texts covers get one that takes any text for a placeholder. */
function needsOf(repair, binder, destination) {
    const needs = repair.texts.map((text) => ({ repair, text, binder, destination }));
    const typed = needs.slice(0, SAMPLED_ROWS).map((need) => formOf(need));
    const [first] = needs;
    if (!first || needs.length === 1)
        return needs.map((need) => ({ ...need, forms: typed }));
    const scenario = repair.feature.scenarios.find(({ steps }) => steps.includes(repair.step));
    const wide = formOf(first, { wording: (0,pickles/* aroundPlaceholders */.yd)(repair.step.text, scenario) });
    const isUniform = new Set(typed.map(({ key }) => key)).size === 1;
    return needs.map((need, row) => ({
        ...need,
        forms: isUniform ? [...typed.slice(0, 1), wide] : [wide, ...typed.slice(row, row + 1)],
    }));
}
function usagesIn(result, needs) {
    const wanted = new Set(needs.map(({ repair, text }) => `${repair.step.kind} ${text}`));
    const usages = new Map();
    for (const pickle of (0,results/* allPicklesOf */.u)(result)) {
        const binder = result.scopes.get(pickle.feature)?.[0]?.binder;
        for (const { step, text } of binder ? (0,pickles/* stepsOf */.B_)(pickle) : []) {
            const key = `${step.kind} ${text}`;
            (0,collections/* getOrAdd */.PD)(usages, key, () => ({
                text,
                kind: step.kind,
                subject: binder?.subjectOf(text) ?? text,
                isUndefined: wanted.has(key) || binder?.bind(text, step, pickle).kind === 'undefined',
                plans: [],
            }));
        }
    }
    return usages;
}
/** Finds, for the key of each form, the steps of the suite that it would match. */
function matchesOf(needs, usages) {
    const forms = [
        ...(0,collections/* groupBy */.$z)(needs.flatMap(({ forms, binder }) => forms.map((form) => ({ form, binder }))), ({ form }) => form.key),
    ];
    const index = new pattern_index/* PatternIndex */.h(forms, ([, [{ form, binder }]]) => (0,compile/* compilePattern */.E)(form.snippet.pattern, binder.types));
    const matches = new Map();
    for (const usage of usages) {
        for (const [key, [{ form }]] of index.matching(usage.subject))
            if ([undefined, usage.kind].includes(form.snippet.kind) || usage.kind === 'unknown')
                (0,collections/* getOrAdd */.PD)(matches, key, () => []).push(usage);
    }
    return matches;
}
function editsFor({ destination, binder }, { input }, { workspace, names }, squashed) {
    const name = input.words.join('');
    const known = (0,collections/* getOrAdd */.PD)(squashed, destination.file, () => workspace
        .textOf(destination.file)
        .toLowerCase()
        .replaceAll('_', '')
        .match(/\w+(?=\()/g)
        ?.join() ?? '');
    const number = (0,snippets/* freeName */.IL)(name, known, names).slice(name.length);
    const named = { ...input, words: number ? [...input.words, number] : input.words };
    // Snippets nest one level deep, by spaces.
    return destination.put(binder.rules.snippet(named).code.replace(/^ {2,}/gm, '\t'), named);
}
/**
 * Plans the edits for each undefined step, a group for each definition. A pattern is as wide as it can be without also
 * matching a step that has a definition, which would make that step ambiguous.
 */
function planDefinitions(repairs, result, fixContext) {
    const destinationOf = destinationFinder(result, fixContext);
    const needs = repairs.flatMap((repair) => {
        const binder = result.scopes.get(repair.feature)?.find(({ binder }) => binder.glue === repair.glue)?.binder;
        const destination = binder && destinationOf(repair.feature, binder);
        return binder && destination ? needsOf(repair, binder, destination) : [];
    });
    const planned = new Map();
    if (needs.length === 0)
        return planned;
    const watchdog = new patterns_watchdog/* Watchdog */.Io();
    const usages = watchdog.run(() => usagesIn(result, needs));
    const matches = watchdog.run(() => matchesOf(needs, usages.values()));
    const reach = new Map(needs.map((need) => [need, matches.get(need.forms[0]?.key ?? '')?.length ?? 0]));
    const files = new Map();
    const sees = (binder, file) => (0,collections/* getOrAdd */.PD)(files, binder, () => new Set(binder.glue.definitions.map(({ range }) => range.file))).has(file);
    const squashed = new Map();
    // What a small scope defines, a larger one may see too.
    const order = (a, b) => a.binder.glue.definitions.length - b.binder.glue.definitions.length || (reach.get(b) ?? 0) - (reach.get(a) ?? 0);
    for (const need of needs.toSorted(order)) {
        const { repair, text, binder, destination } = need;
        const usage = usages.get(`${repair.step.kind} ${text}`);
        const planFor = ({ plans }) => plans.find((plan) => plan.binder === binder || sees(binder, plan.file));
        let plan = usage && planFor(usage);
        if (!plan) {
            const matched = (form) => matches.get(form.key) ?? [];
            const form = need.forms.find((candidate) => usage &&
                matched(candidate).includes(usage) &&
                matched(candidate).every((other) => other.isUndefined && !planFor(other)));
            const chosen = form ?? formOf(need, { exact: true });
            plan = { file: destination.file, binder, edits: editsFor(need, chosen, fixContext, squashed) };
            const alike = (chosen.snippet.kind ? [repair.step.kind] : ['given', 'when', 'then', 'unknown']).flatMap((kind) => usages.get(`${kind} ${text}`) ?? []);
            for (const covered of form ? matched(form) : alike)
                covered.plans.push(plan);
        }
        (0,collections/* getOrAdd */.PD)(planned, repair, () => new Set()).add(plan.edits);
    }
    return planned;
}

// EXTERNAL MODULE: ./build/fix/edits.js
var fix_edits = __webpack_require__(7121);
;// CONCATENATED MODULE: ./build/fix/attach.js






/** Gives each finding that has one obvious cure the edits that make it. */
async function attachEdits({ results, rawFindings, workspace }) {
    if ([...rawFindings.values()].some(({ repairs }) => repairs?.length))
        await (0,tree_sitter/* startTreeSitter */.WK)();
    const sources = new syntax_sources/* Sources */.jp(workspace);
    try {
        for (const result of results) {
            const { suite } = result;
            const own = [...rawFindings].filter(([finding, { repairs }]) => finding.suite === suite.name && repairs?.length);
            const fixContext = (0,context/* createFixContext */.V)(suite, sources);
            const undefinedSteps = own.flatMap(([, { repairs = [] }]) => repairs.filter((repair) => repair.kind === 'define'));
            const definitions = planDefinitions(undefinedSteps, result, fixContext);
            const groupsFor = (repair) => repair.kind === 'define'
                ? [...(definitions.get(repair) ?? [])]
                : [(0,collections/* toList */.st)(suite.framework.repairs?.[repair.kind]?.(repair, fixContext))];
            for (const [finding, { repairs = [] }] of own) {
                const { edits } = (0,fix_edits/* combine */.kg)(repairs.flatMap(groupsFor).map((group) => ({ edits: group })));
                if (edits.length > 0 && !edits.some(({ file }) => (0,context/* isOffLimits */.s)(file, workspace)))
                    finding.edits = edits;
                else
                    delete finding.edits;
            }
        }
    }
    finally {
        sources.dispose();
    }
}


/***/ }),

/***/ 3763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ createFixContext),
/* harmony export */   s: () => (/* binding */ isOffLimits)
/* harmony export */ });
/* harmony import */ var _editing_editor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3298);
/* harmony import */ var _editing_style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1270);
/* harmony import */ var _syntax_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(208);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5536);




/** Features, workflows, installed packages and generated files are never edited. */
function isOffLimits(file, workspace) {
    return (/\.feature(\.md)?$|(^|\/)(\.github|\.git|node_modules|site-packages)\//i.test(file) || workspace.isIgnored(file));
}
function createFixContext({ framework, root, testFiles, settings }, sources) {
    const { workspace } = sources;
    const { languages = [] } = framework;
    const usual = { ..._editing_style_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_STYLE */ .nV, ...languages[0]?.style };
    const editors = new Map();
    const open = (path) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrAdd */ .PD)(editors, path, () => {
        const file = isOffLimits(path, workspace) ? undefined : sources.get(path, languages);
        return file instanceof _syntax_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .s && !file.error && !file.unclearAt
            ? new _editing_editor_js__WEBPACK_IMPORTED_MODULE_0__/* .Editor */ .K(file, (0,_editing_style_js__WEBPACK_IMPORTED_MODULE_1__/* .styleOf */ .Vj)(file, usual))
            : undefined;
    });
    const style = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => open(testFiles.find((file) => /^[ \t]+\S/m.test(workspace.textOf(file))) ?? testFiles[0] ?? '')?.style ?? usual);
    return {
        workspace,
        root,
        testFiles,
        patterns: settings.tests,
        prefix: settings.prefix,
        names: new Set(),
        open,
        style,
    };
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   kg: () => (/* binding */ combine),
/* harmony export */   vN: () => (/* binding */ lineEndOf)
/* harmony export */ });
/* harmony import */ var _model_range_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4379);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5536);


const LINE_END = /\r\n?|\n/g;
function keyOf(edit) {
    return [edit.file, edit.line, edit.column, edit.endLine, edit.endColumn, edit.text].join('\0');
}
function endOf({ file, endLine, endColumn }) {
    return { file, line: endLine, column: endColumn };
}
function isInsertion(edit) {
    return !edit.creates && (0,_model_range_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLocations */ .Qr)(edit, endOf(edit)) === 0;
}
function clash({ edit: earlier, kind: earlierKind }, { edit: later, kind: laterKind }) {
    if (earlier.creates)
        return true;
    const overlap = (0,_model_range_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLocations */ .Qr)(earlier, endOf(later)) < 0 && (0,_model_range_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLocations */ .Qr)(later, endOf(earlier)) < 0;
    if (overlap)
        return true;
    const insertAtOnePoint = isInsertion(earlier) && isInsertion(later) && (0,_model_range_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLocations */ .Qr)(earlier, later) === 0;
    return insertAtOnePoint && earlierKind !== laterKind;
}
/** Holds edits by the lines that they touch, so that a new one is compared only with its neighbours. */
class EditsByLine {
    lines = new Map();
    add(placed) {
        // The text is left out of the key: of several insertions at one point, one stands for all.
        const key = keyOf({ ...placed.edit, text: '' });
        for (const line of this.linesOf(placed.edit))
            line.set(key, placed);
    }
    clashesWith(placed) {
        return this.linesOf(placed.edit).some((line) => [...line.values()].some((earlier) => clash(earlier, placed)));
    }
    linesOf({ file, line, endLine }) {
        return Array.from({ length: endLine - line + 1 }, (_, index) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrAdd */ .PD)(this.lines, `${file}\0${line + index}`, () => new Map()));
    }
}
/** Takes each group that does not clash with an earlier one. An edit that several have, such as an import, counts once. */
function combine(groups) {
    const taken = [];
    const edits = new Map();
    const byLine = new EditsByLine();
    for (const group of groups) {
        const fresh = group.edits.filter((edit) => !edits.has(keyOf(edit))).map((edit) => ({ edit, kind: group.kind }));
        if (fresh.some((placed) => byLine.clashesWith(placed)))
            continue;
        taken.push(group);
        for (const placed of fresh) {
            edits.set(keyOf(placed.edit), placed.edit);
            byLine.add(placed);
        }
    }
    return { taken, edits: [...edits.values()] };
}
/** Gives the line end that a text uses most. */
function lineEndOf(text) {
    const byLineEnd = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(text.match(LINE_END) ?? [], (lineEnd) => lineEnd);
    return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .bestBy */ .Iw)(byLineEnd.values(), (alike) => alike.length)?.[0] ?? '\n';
}
/** The text keeps its own line ends, and new lines get `lineEnd`. */
function applyEdits(text, edits, lineEnd = lineEndOf(text)) {
    const lineStarts = [0, ...Array.from(text.matchAll(LINE_END), (match) => match.index + match[0].length)];
    const offsetOf = ({ line, column }) => (lineStarts[line - 1] ?? text.length) + column - 1;
    const inOrder = edits.toSorted((a, b) => (0,_model_range_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLocations */ .Qr)(a, b) || (0,_model_range_js__WEBPACK_IMPORTED_MODULE_0__/* .compareLocations */ .Qr)(endOf(a), endOf(b)));
    const pieces = [];
    let copiedUpTo = 0;
    for (const edit of inOrder) {
        pieces.push(text.slice(copiedUpTo, offsetOf(edit)), edit.text.replaceAll('\n', lineEnd));
        copiedUpTo = offsetOf(endOf(edit));
    }
    return pieces.join('') + text.slice(copiedUpTo);
}


/***/ }),

/***/ 3061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ planFixes)
/* harmony export */ });
/* harmony import */ var _rules_shared_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8885);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5536);
/* harmony import */ var _workspace_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1389);
/* harmony import */ var _workspace_overlay_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3946);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1039);
/* harmony import */ var _attach_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3986);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7121);







/** A repair can make room for the next: a new file for its definitions, a corrected title for its steps. */
const MAX_PASSES = 20;
/** It gives undefined where the file's encoding cannot hold the new text. */
function rewritten(file, edits, { workspace, results }) {
    if (edits[0]?.creates) {
        const sibling = results.flatMap(({ suite }) => suite.testFiles).find((other) => workspace.textOf(other));
        return Buffer.from((0,_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .applyEdits */ .ct)('', edits, (0,_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .lineEndOf */ .vN)(sibling ? workspace.decode(sibling).text : '')));
    }
    const saved = workspace.decode(file);
    const text = (0,_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .applyEdits */ .ct)(saved.text, edits);
    const bytes = (0,_workspace_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .l)({ ...saved, text });
    return (0,_workspace_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(bytes).text === text ? bytes : undefined;
}
/** Says what a finding is about, whatever its line. */
function identityOf(finding, { rawFindings }) {
    const raw = rawFindings.get(finding);
    return JSON.stringify([finding.rule, finding.file, finding.feature, raw?.scenario, raw?.subject]);
}
/** Says how much is wrong, for each identity. An outline counts by its rows. */
function weigh(outcome) {
    const weights = new Map();
    for (const [finding, { cases }] of outcome.rawFindings) {
        const identity = identityOf(finding, outcome);
        weights.set(identity, (weights.get(identity) ?? 0) + (cases?.length || 1));
    }
    return weights;
}
/** Finds the findings whose edits did harm or no good, each with the reason. */
function failures(applied, before, after) {
    const [earlier, later] = [weigh(before), weigh(after)];
    const damaged = new Map();
    for (const finding of after.report.findings) {
        const identity = identityOf(finding, after);
        if ((0,_rules_shared_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .metaOf */ .f)(finding.rule).rejectsFix && (later.get(identity) ?? 0) > (earlier.get(identity) ?? 0))
            for (const { file } of [finding, ...finding.related])
                damaged.set(file, finding.rule);
    }
    const harmful = applied.flatMap((finding) => {
        const rule = finding.edits?.map(({ file }) => damaged.get(file)).find(Boolean);
        return rule ? [[finding, `the changes to its file would cause ${rule}`]] : [];
    });
    const persists = (identity) => (later.get(identity) ?? 0) >= (earlier.get(identity) ?? 0);
    if (harmful.length > 0)
        return harmful;
    return applied
        .filter((finding) => persists(identityOf(finding, before)))
        .map((finding) => [finding, 'the change would not cure it']);
}
function changeOf(file, bytes, original) {
    const textOf = (data) => {
        const { text, bom } = (0,_workspace_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(data);
        return bom ? `\ufeff${text}` : text;
    };
    return {
        file,
        bytes,
        after: textOf(bytes),
        before: original.isFile(file) ? textOf(original.tree.read(file, Infinity)) : undefined,
    };
}
/** Applies edits in memory. `unfit` are the findings whose new text the encoding of their file cannot hold. */
function applyInMemory(edits, applied, outcome) {
    const written = new Map();
    const unfitFiles = new Set();
    for (const [file, own] of (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(edits, ({ file }) => file)) {
        const bytes = rewritten(file, own, outcome);
        if (bytes)
            written.set(file, bytes);
        else
            unfitFiles.add(file);
    }
    const isUnfit = (edit) => unfitFiles.has(edit.file) && !rewritten(edit.file, [edit], outcome);
    return { written, unfit: applied.filter((finding) => finding.edits?.some(isUnfit)) };
}
/**
 * Works out, without writing anything, what applying the findings' edits makes of the files. Each pass is checked again,
 * and edits that do not cure their finding, or that break something, are dropped.
 */
async function planFixes(start, { leave, refuses } = {}) {
    const { workspace: original } = start;
    const skipped = new Map();
    const refusals = new Map();
    const fixed = [];
    let files = new Map();
    let outcome = start;
    function skip(finding, reason) {
        skipped.set(identityOf(finding, outcome), { finding, reason });
    }
    function findUsable() {
        return outcome.report.findings.flatMap((finding) => {
            const { edits, rule, fingerprint } = finding;
            if (!edits || leave?.has(fingerprint) || skipped.has(identityOf(finding, outcome)))
                return [];
            const refusal = edits.map(({ file }) => (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrAdd */ .PD)(refusals, file, () => refuses?.(file))).find(Boolean);
            if (refusal)
                skip(finding, refusal);
            return refusal ? [] : [{ edits, kind: rule, finding }];
        });
    }
    for (let pass = 0; pass < MAX_PASSES; pass++) {
        const { taken, edits } = (0,_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .combine */ .kg)(findUsable());
        if (taken.length === 0)
            break;
        const applied = taken.map(({ finding }) => finding);
        const { written, unfit } = applyInMemory(edits, applied, outcome);
        for (const finding of unfit)
            skip(finding, 'the encoding of its file cannot hold the new text');
        if (unfit.length > 0)
            continue;
        const next = new Map([...files, ...written]);
        const version = new _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a(original.root, (0,_workspace_overlay_js__WEBPACK_IMPORTED_MODULE_2__/* .overlay */ .L)(original.tree, next), original.depth);
        const after = await start.checkVersion(version, { testsOptional: true });
        const failed = failures(applied, outcome, after);
        for (const [finding, reason] of failed)
            skip(finding, reason);
        if (failed.length > 0)
            continue;
        await (0,_attach_js__WEBPACK_IMPORTED_MODULE_4__/* .attachEdits */ .X)(after);
        for (const finding of applied)
            fixed.push(finding);
        files = next;
        outcome = after;
    }
    for (const [finding, { repairs }] of outcome.rawFindings)
        if (repairs?.length && !finding.edits && !leave?.has(finding.fingerprint))
            skip(finding, 'there is no safe way to write it here');
    const changes = [...files.keys()].sort().map((file) => changeOf(file, files.get(file), original));
    return { changes, fixed, skipped: [...skipped.values()], outcome };
}


/***/ })

};
