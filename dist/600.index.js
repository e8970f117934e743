export const id = 600;
export const ids = [600];
export const modules = {

/***/ 5600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  validateConfig: () => (/* binding */ validateConfig)
});

// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/util/user-modules.js
var user_modules = __webpack_require__(9490);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(2311);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(8439);
// EXTERNAL MODULE: ./build/gherkin/parse.js + 3 modules
var parse = __webpack_require__(881);
// EXTERNAL MODULE: ./build/model/enrichment.js
var enrichment = __webpack_require__(7841);
// EXTERNAL MODULE: ./build/model/report.js
var report = __webpack_require__(3938);
// EXTERNAL MODULE: ./build/rules/index.js + 37 modules
var rules = __webpack_require__(2886);
;// CONCATENATED MODULE: ./build/config/schema.js





/** Marks what only a config in JavaScript can hold, so that the JSON Schema leaves it out. */
const CODE_ONLY = { not: {} };
const callable = schemas/* custom */.IeY((value) => typeof value === 'function').meta(CODE_ONLY);
const regex = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* custom */.IeY((value) => value instanceof RegExp).meta(CODE_ONLY)]);
const severity = schemas/* enum */.k5n(['error', 'warning', 'notice', 'off']);
const glob = schemas/* union */.KCZ([schemas/* string */.YjP().min(1), schemas/* array */.YOg(schemas/* string */.YjP().min(1)).min(1)]).describe('A glob, or a list of them');
function method(names) {
    const choice = schemas/* union */.KCZ([schemas/* enum */.k5n(names), callable]);
    const options = schemas/* strictObject */.rej({
        method: choice,
        type: choice.describe('Another name for `method`'),
        pattern: regex.describe('A regex for tags, which it sees without `@`'),
    });
    return schemas/* union */.KCZ([choice, options.partial()]);
}
const TESTS_KEYS = {
    pattern: glob,
    framework: schemas/* string */.YjP().min(1).describe('A built-in framework, or the path of a module'),
    prefix: schemas/* string */.YjP().min(1).describe('What marks a comment as a step; ### by default'),
};
const suiteKeys = {
    name: schemas/* string */.YjP().min(1).describe('The name of the suite in reports and for --suite'),
    features: schemas/* union */.KCZ([glob, schemas/* strictObject */.rej({ pattern: glob, language: schemas/* enum */.k5n(parse/* LANGUAGES */.Yj) }).partial()]),
    // A custom framework may have options of its own, so unknown keys are looked for later.
    tests: schemas/* union */.KCZ([glob, schemas/* looseObject */._H3(TESTS_KEYS).partial()]),
    specs: schemas/* strictObject */.rej({ matching: method(['title', 'path', 'tag']), ignores: method(['tag']) }).partial(),
    tags: schemas/* string */.YjP().describe('A Cucumber tag expression: only the scenarios that it accepts are checked'),
    parameterTypes: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([regex, schemas/* array */.YOg(regex).min(1)]))
        .describe('Types that cannot be read from the source'),
    rules: schemas/* strictObject */.rej(Object.fromEntries(rules/* RULES */.y.map(({ name, meta }) => [name, severity.describe(`${meta.summary}. The default is ${meta.severity}.`)])))
        .partial(),
};
const configSchema = schemas/* strictObject */.rej({
    $schema: schemas/* string */.YjP(),
    ...suiteKeys,
    failOn: schemas/* enum */.k5n(report/* FAIL_LEVELS */.fN).describe('The lowest severity that fails the check'),
    reporter: schemas/* strictObject */.rej({ pattern: glob, path: glob }).partial(),
    junit: schemas/* strictObject */.rej({
        form: schemas/* enum */.k5n(enrichment/* FORMS */.y).describe('What enrichment adds to a test case'),
        output: schemas/* string */.YjP().min(1).describe('A folder for enriched reports; by default they are rewritten in place'),
        properties: schemas/* record */.g1P(schemas/* string */.YjP(), regex)
            .describe('For each property to add, a regex for the tags that give its value'),
    })
        .partial(),
    suites: schemas/* array */.YOg(schemas/* strictObject */.rej(suiteKeys).partial()).describe('Each inherits the keys above'),
})
    .partial();
function jsonSchema() {
    return {
        ...json_schema_processors/* toJSONSchema */.bl(configSchema, { target: 'draft-7', unrepresentable: 'any' }),
        title: 'spec-sync configuration',
    };
}

;// CONCATENATED MODULE: ./build/config/validate.js





function showPath(path) {
    return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`)).join('');
}
function keysAt(path) {
    const branches = (node) => node.anyOf?.flatMap(branches) ?? [node];
    const step = (nodes, key) => nodes
        .flatMap((node) => (typeof key === 'number' ? node.items : node.properties?.[String(key)]) ?? [])
        .flatMap(branches);
    return path
        .reduce(step, [jsonSchema()])
        .flatMap((node) => Object.keys(node.properties ?? {}))
        .filter((key) => key !== '$schema');
}
function unknownKey(path, key) {
    const valid = keysAt(path);
    // A key that is right, but one level too high or too low.
    const places = [...valid.map((section) => [...path, section]), ...(path.length > 0 ? [path.slice(0, -1)] : [])]
        .filter((place) => keysAt(place).includes(key))
        .map((place) => `"${showPath([...place, key])}"`);
    const hint = places.length > 0 ? `Did you mean ${places.join(' or ')}?` : (0,util_text/* didYouMean */.au)(key, valid);
    return `Unknown key "${showPath([...path, key])}". ${hint}`;
}
function kindOf(value) {
    return value === null
        ? 'empty'
        : Array.isArray(value)
            ? 'a list'
            : (0,data/* isRecord */.u4)(value)
                ? 'an object'
                : (JSON.stringify(value) ?? typeof value);
}
function leavesOf(issue) {
    return issue.code === 'invalid_union'
        ? issue.errors
            .flat()
            .flatMap(leavesOf)
            .map((leaf) => ({ ...leaf, path: [...issue.path, ...leaf.path] }))
        : [issue];
}
function explain(issue, config) {
    const leaves = leavesOf(issue);
    // Of the forms that a value may take, the one that it got furthest in is the one that was meant.
    const inside = leaves.filter((leaf) => leaf.path.length > issue.path.length || leaf.code === 'unrecognized_keys');
    if (issue.code === 'invalid_union' && inside.length > 0) {
        const paths = [...new Set(inside.map((leaf) => showPath(leaf.path)))];
        return paths.flatMap((path) => describe(inside.filter((leaf) => showPath(leaf.path) === path), config));
    }
    return describe(leaves, config);
}
function describe(leaves, config) {
    const path = leaves[0]?.path ?? [];
    const value = path.reduce((owner, key) => owner?.[key], config);
    const name = path.length > 0 ? `"${showPath(path)}"` : 'The config';
    for (const leaf of leaves) {
        if (leaf.code === 'unrecognized_keys')
            return leaf.keys.map((key) => unknownKey(path, key));
        if (leaf.code === 'too_small')
            return [`${name} is empty.`];
        if (leaf.code === 'invalid_value')
            return [
                `${name} cannot be ${kindOf(value)}. ${(0,util_text/* didYouMean */.au)(value === false ? 'off' : String(value), leaf.values.map(String))}`,
            ];
    }
    const names = {
        array: 'a list',
        object: 'an object',
        record: 'an object',
        string: 'a string',
        boolean: 'true or false',
    };
    const expected = new Set(leaves.flatMap((leaf) => (leaf.code === 'invalid_type' ? [names[leaf.expected] ?? leaf.expected] : [])));
    return [`${name} must be ${[...expected].join(' or ')}, but is ${kindOf(value)}.`];
}
function strayTestsKeys(config) {
    const frameworkOf = (tests) => ((0,data/* isRecord */.u4)(tests) ? tests.framework : undefined);
    return [config, ...(config.suites ?? [])].flatMap(({ tests }, index) => {
        const framework = frameworkOf(tests) ?? frameworkOf(config.tests);
        if (!(0,data/* isRecord */.u4)(tests) || (typeof framework === 'string' && (0,user_modules/* isModulePath */.W)(framework)))
            return [];
        const path = index === 0 ? ['tests'] : ['suites', index - 1, 'tests'];
        return Object.keys(tests).flatMap((key) => (Object.hasOwn(TESTS_KEYS, key) ? [] : [unknownKey(path, key)]));
    });
}
/** `source` names where the config came from. */
function validateConfig(config, source) {
    const { error } = configSchema.safeParse(config);
    const problems = error ? error.issues.flatMap((issue) => explain(issue, config)) : strayTestsKeys(config);
    if (problems.length > 0)
        throw new errors/* InputError */.dz(problems.map((problem) => `${source}: ${problem}`).join('\n'));
    return config;
}


/***/ })

};
