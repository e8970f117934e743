export const id = 0;
export const ids = [0];
export const modules = {

/***/ 6966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ argument),
/* harmony export */   Fw: () => (/* binding */ namedArgument),
/* harmony export */   sj: () => (/* binding */ keywordsOf)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6902);

/** Gives the named arguments of a call as one record, which is empty if there are none. */
function keywordsOf(args) {
    const last = args.at(-1);
    return (0,_values_js__WEBPACK_IMPORTED_MODULE_0__.is)(last, 'struct') && last.keywords ? last : (0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .struct */ .w3)();
}
/** Gives an argument that can only be given by name. */
function namedArgument({ args }, name, evaluator) {
    return evaluator.member(keywordsOf(args), name);
}
/** Gives an argument that may be given by position or by name. */
function argument({ args }, index, name, evaluator) {
    const keywords = keywordsOf(args);
    return evaluator.member(keywords, name) ?? (args[index] === keywords ? undefined : args[index]);
}


/***/ }),

/***/ 7124:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ frameworks_behat)
});

// EXTERNAL MODULE: ./build/gherkin/dialects.js
var dialects = __webpack_require__(42);
// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/namespaces.js
var namespaces = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/php/signature.js



/** A name is given without its dollar sign, as in a named argument. */
function readPhpSignature(node) {
    return (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters')).map((parameter) => (0,parameters/* describeParameter */.H)((0,lowering/* field */.ZZ)(parameter, 'name')?.text.replace(/^&?\s*\$/, ''), {
        type: (0,lowering/* field */.ZZ)(parameter, 'type')?.text,
        optional: (0,lowering/* field */.ZZ)(parameter, 'default_value') !== undefined,
        rest: parameter.type === 'variadic_parameter',
    }));
}

;// CONCATENATED MODULE: ./build/languages/php/lowering.js







/** Lowers the name of a class or a function, which is relative or starts with a backslash. */
function lowerName(node) {
    const [first = '', ...rest] = (node?.text ?? '').split('\\');
    if (node && first === '')
        return { kind: 'import', specifier: (0,syntax/* literal */.eu)(rest.slice(0, -1).join('.')), name: rest.at(-1), ...(0,tree_sitter/* spanOf */.ee)(node) };
    const isOwnClass = first === 'self' || first === 'static';
    return rest.reduce(syntax/* member */.Dc, (0,syntax/* named */.KT)(isOwnClass ? 'this' : first));
}
function lowerClassConstant(node) {
    const [owner, constant] = (0,tree_sitter/* partsOf */.CI)(node);
    return node.text.endsWith('::class') ? lowerName(owner) : (0,syntax/* member */.Dc)(lowerName(owner), constant?.text);
}
function lowerDoubleQuoted(node, lower) {
    const holes = (0,tree_sitter/* partsOf */.CI)(node)
        .filter(({ type }) => type !== 'string_content' && type !== 'escape_sequence')
        .map((hole) => ({ node: hole, value: lower.expression(hole) }));
    return (0,common_rules/* lowerText */.tq)(node, 1, 1, holes, (raw) => (0,strings/* unescapeKnown */._C)(raw, 'nrtvf\\$"'));
}
/** An array is a list, unless one of its elements has a key. */
function lowerArray(node, lower) {
    const elements = (0,tree_sitter/* partsOf */.CI)(node).map((element) => lower.expressions((0,tree_sitter/* partsOf */.CI)(element)));
    if (elements.every(([, second]) => !second))
        return { kind: 'list', items: elements.map(([value]) => value) };
    const entries = elements.map(([first, second], index) => second ? { key: first, value: second } : { key: (0,syntax/* literal */.eu)(index), value: first });
    return { kind: 'record', entries };
}
function argumentNodes(call) {
    return (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(call, 'arguments'));
}
function lowerArgument(node, lower) {
    const name = (0,lowering/* field */.ZZ)(node, 'name');
    return name ? lower.keyword(name.text, (0,tree_sitter/* partsOf */.CI)(node).at(-1)) : common_rules/* COMMON */.Sq.first(node, lower);
}
function lowerUse(node) {
    const prefix = (0,lowering/* childOf */.GG)(node, 'namespace_name')?.text.split('\\') ?? [];
    return (0,lowering/* childrenOf */.LU)((0,lowering/* field */.ZZ)(node, 'body') ?? node, 'namespace_use_clause').map((clause) => {
        const path = (0,tree_sitter/* partsOf */.CI)(clause)[0]?.text.split('\\').filter(Boolean) ?? [];
        return (0,namespaces/* lowerQualifiedImport */.n)(node, [...prefix, ...path], (0,lowering/* field */.ZZ)(clause, 'alias')?.text);
    });
}
function lowerConstant(node, lower) {
    const [name, value] = (0,tree_sitter/* partsOf */.CI)(node);
    return {
        ...(0,tree_sitter/* spanOf */.ee)(node),
        key: (0,syntax/* literal */.eu)(name?.text),
        value: lower.expression(value),
        role: 'field',
        isStatic: true,
        decorators: [],
    };
}
function lowerMethod(node, lower) {
    return {
        ...(0,tree_sitter/* spanOf */.ee)(node),
        key: (0,syntax/* literal */.eu)((0,lowering/* field */.ZZ)(node, 'name')?.text),
        value: lower.function(node, (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters')), (0,lowering/* field */.ZZ)(node, 'body')),
        role: 'method',
        isStatic: false,
        decorators: lower.expressions((0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'attributes')).flatMap(tree_sitter/* partsOf */.CI)),
        modifiers: (0,lowering/* childrenOf */.LU)(node, 'visibility_modifier').map(({ text }) => text),
    };
}
function lowerMembers(node, lower) {
    if (node.type === 'method_declaration')
        return [lowerMethod(node, lower)];
    if (node.type !== 'const_declaration')
        return [];
    return (0,lowering/* childrenOf */.LU)(node, 'const_element').map((constant) => lowerConstant(constant, lower));
}
function lowerClass(node, lower) {
    const body = (0,lowering/* field */.ZZ)(node, 'body');
    const [parent] = (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(node, 'base_clause'));
    const traits = (0,lowering/* childrenOf */.LU)(body, 'use_declaration').flatMap((use) => (0,lowering/* childrenOf */.LU)(use, 'name', 'qualified_name'));
    return {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(node),
        name: (0,lowering/* field */.ZZ)(node, 'name')?.text ?? '',
        parent: parent && lowerName(parent),
        mixins: traits.map(lowerName),
        members: (0,tree_sitter/* partsOf */.CI)(body).flatMap((part) => lowerMembers(part, lower)),
        decorators: [],
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        'name variable_name': common_rules/* COMMON */.Sq.name,
        string: ({ text }) => (0,syntax/* literal */.eu)(text.slice(1, -1).replace(/\\([\\'])/g, '$1')),
        encapsed_string: lowerDoubleQuoted,
        integer: common_rules/* COMMON */.Sq.number,
        boolean: common_rules/* COMMON */.Sq.boolean,
        null: common_rules/* COMMON */.Sq.nothing,
        parenthesized_expression: common_rules/* COMMON */.Sq.first,
        array_creation_expression: lowerArray,
        binary_expression: common_rules/* COMMON */.Sq.binary,
        assignment_expression: common_rules/* COMMON */.Sq.assign,
        class_constant_access_expression: lowerClassConstant,
        argument: lowerArgument,
        'attribute object_creation_expression': (node, lower) => lower.call(node, lowerName((0,tree_sitter/* partsOf */.CI)(node)[0]), argumentNodes(node), true),
        function_call_expression: (node, lower) => lower.call(node, lowerName((0,lowering/* field */.ZZ)(node, 'function')), argumentNodes(node)),
        member_call_expression: (node, lower) => lower.call(node, (0,syntax/* member */.Dc)(lower.field(node, 'object'), (0,lowering/* field */.ZZ)(node, 'name')?.text), argumentNodes(node)),
    },
    statements: {
        'class_declaration trait_declaration': (node, lower) => (0,syntax/* declare */.xe)((0,lowering/* field */.ZZ)(node, 'name')?.text, lowerClass(node, lower)),
        namespace_use_declaration: lowerUse,
        namespace_definition: (node, lower) => lower.body((0,lowering/* field */.ZZ)(node, 'body')),
        'expression_statement compound_statement return_statement': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        'interface_declaration enum_declaration function_definition declare_statement': common_rules/* COMMON_STATEMENTS */.xZ.skip,
    },
    signature: readPhpSignature,
});
function lowerPhp(root) {
    return lowerer.body(root);
}

;// CONCATENATED MODULE: ./build/languages/php/node-kinds.js
const PHP_NODE_KINDS = {
    blocks: ['compound_statement', 'declaration_list', 'program'],
    callbacks: ['arrow_function'],
    loopsAndBranches: [
        'do_statement',
        'for_statement',
        'if_statement',
        'switch_statement',
        'try_statement',
        'while_statement',
    ],
    strings: ['string'],
};

;// CONCATENATED MODULE: ./build/languages/php/index.js




const php = {
    grammars: { '.php': 'php' },
    style: { indent: '    ' },
    nodeKinds: PHP_NODE_KINDS,
    isHarmedByCodePage: code_pages/* hasNonAsciiCode */.s,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['comment'], lower: lowerPhp }),
};

// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
;// CONCATENATED MODULE: ./build/languages/php/regex-dialect.js
/** The regexes of PHP's PCRE. */
const PHP_REGEXES = { name: 'php', posixClasses: 'ascii', localNumbers: true };

// EXTERNAL MODULE: ./build/model/feature.js
var feature = __webpack_require__(88);
// EXTERNAL MODULE: ./build/model/repair.js
var repair = __webpack_require__(1337);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
;// CONCATENATED MODULE: ./build/frameworks/behat/codegen.js






/** Turnip's syntax cannot escape its brackets and colons, and its placeholders take one word. */
function needsRegex({ parts }) {
    return parts.some((part) => (typeof part === 'string' ? /[()"]|:\w|^[~#`{]/.test(part) : part.type === 'any'));
}
function writePattern(input) {
    if (needsRegex(input)) {
        const source = (0,snippets/* regexFor */.vq)(input);
        return { pattern: { syntax: 'regex', source, dialect: PHP_REGEXES }, written: `/${source}/` };
    }
    const source = (0,snippets/* patternFor */.uG)(input, (text) => text.replaceAll('/', '\\/'), ({ name }) => `:${name}`);
    return { pattern: { syntax: 'turnip', source }, written: source };
}
/** Attributes need PHP 8, so a context that has docblocks gets one more. */
function writeDeclaration({ step, beside }, written) {
    const keyword = (0,feature/* keywordOf */.X)(step.kind);
    if (beside && !beside.sourceText.startsWith('#['))
        return `/**\n * @${keyword} ${written}\n */`;
    return `#[\\Behat\\Step\\${keyword}('${written.replace(/'|\\(?=['\\]|$)/g, '\\$&')}')]`;
}
function writeSnippet(input) {
    const { step, words } = input;
    const { pattern, written } = writePattern(input);
    const parameters = (0,snippets/* slotsOf */.nK)(input).map(({ name }) => `$${name}`);
    if (step.table)
        parameters.push('\\Behat\\Gherkin\\Node\\TableNode $table');
    if (step.docString !== undefined)
        parameters.push('\\Behat\\Gherkin\\Node\\PyStringNode $text');
    const lines = [
        writeDeclaration(input, written),
        `public function step${(0,snippets/* pascalCase */.fL)(words)}(${parameters.join(', ')}): void`,
        '{',
        `    throw new \\Behat\\Behat\\Tester\\Exception\\PendingException('${repair/* TODO_WORDS */.f}');`,
        '}',
    ];
    return { code: lines.join('\n'), pattern };
}
/** A new step goes into the context of the feature's other steps, or else into the suite's first. */
function findDestination({ fixContext, neighbours: [beside], home }) {
    const range = beside?.range ?? home;
    const editor = range && fixContext.open(range.file);
    const body = editor && (0,nodes/* blockOf */.VN)((0,nodes/* declarationAt */.yF)(editor.source, range, /^(class|trait)_declaration$/));
    return editor && body && { ...(0,destinations/* inBlock */.xN)(editor, body), beside };
}

// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/handlers.js
var handlers = __webpack_require__(4009);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
;// CONCATENATED MODULE: ./build/frameworks/behat/definitions.js




/** A step may be a tag of a docblock, so this is found in comments too. */
const MAY_DEFINE_STEPS = /@(given|when|then)\s|#\[[^\]]*\b(Given|When|Then)\(/i;
/**
 * A line that ends in a backslash goes on in the next.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Context/Reader/AnnotatedContextReader.php#L146
 */
const DOCBLOCK_TAG = /^[ \t*]*@(given|when|then)[ \t]+((?:.*\\\n)*.*\S)/gim;
const CONTINUATION = /\\\n[ \t*]*/g;
/**
 * A pattern between delimiters is a regex, and any other has Turnip's syntax.
 * See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/Pattern/Policy/RegexPatternPolicy.php#L60
 */
function toPattern(source) {
    const text = typeof source === 'string' ? source : '';
    const [, , body, flags] = /^([/~#`])(.*)\1([a-zA-Z]*)$/s.exec(text) ?? /^(\{)(.*)\}([a-zA-Z]*)$/s.exec(text) ?? [];
    return body === undefined
        ? { syntax: 'turnip', source }
        : { syntax: 'regex', source: body, flags, dialect: PHP_REGEXES };
}
function readDocblock(file, method) {
    const docblock = file.commentsAbove(method.start).findLast(({ text, block }) => block && text.startsWith('*'));
    if (!docblock)
        return [];
    const textStart = docblock.start + '/*'.length;
    return Array.from(docblock.text.matchAll(DOCBLOCK_TAG), (match) => {
        const [line, keyword = '', written = ''] = match;
        const end = textStart + match.index + line.length;
        return {
            keyword,
            span: { start: textStart + match.index + line.indexOf('@'), end },
            source: written.replace(CONTINUATION, ''),
            patternRange: file.rangeOf({ start: end - written.length, end }),
        };
    });
}
function readAttribute(attribute, evaluator) {
    const value = (0,evaluate_arguments/* argument */.EE)(attribute, 0, 'pattern', evaluator);
    return {
        keyword: attribute.name,
        span: attribute.syntax,
        source: (0,values/* textOf */.b6)(value),
        patternRange: (0,handlers/* patternRangeOf */.Vj)(attribute, value),
    };
}
/** Reads the definitions of a method, from its docblock and from its step attributes. */
function readMethodDefinitions(file, method, attributes, evaluator) {
    const declarations = [
        ...readDocblock(file, method),
        ...attributes.map((attribute) => readAttribute(attribute, evaluator)),
    ];
    return declarations.map(({ keyword, span, source, patternRange }) => ({
        range: file.rangeOf(span),
        patternRange,
        handler: (0,handlers/* handlerOfMember */.sT)(file, method),
        keyword,
        pattern: toPattern(source),
        sourceText: file.slice(method),
        certainty: 'certain',
        external: file.path.includes('vendor/'),
    }));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/evaluate/paths.js
var evaluate_paths = __webpack_require__(9418);
// EXTERNAL MODULE: ./build/manifests/yaml.js
var yaml = __webpack_require__(4414);
// EXTERNAL MODULE: ./build/evaluate/evaluator.js + 4 modules
var evaluate_evaluator = __webpack_require__(2460);
// EXTERNAL MODULE: ./build/syntax/search.js
var search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/languages/shared/formats.js
var formats = __webpack_require__(7844);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
// EXTERNAL MODULE: ./build/languages/shared/namespaced.js
var namespaced = __webpack_require__(2652);
;// CONCATENATED MODULE: ./build/languages/php/runtime.js






/** Gives the namespace that a text declares, with dots for its backslashes. */
function namespaceOf(text) {
    return (0,search/* findDeclaredNamespace */.tR)(text, 'namespace').replaceAll('\\', '.');
}
const phpRuntime = (0,namespaced/* namespacedRuntime */.a)({
    languages: [php],
    namespaceOf,
    globalsOf: (path) => ({ __DIR__: external_node_path_.posix.dirname(path) }),
    library: {
        functions: { sprintf: formats/* formatWithPercents */.W, implode: library/* FUNCTIONS */.AW.joinWithSeparator, preg_quote: library/* FUNCTIONS */.AW.quoteRegex },
    },
});

;// CONCATENATED MODULE: ./build/frameworks/behat/php-config.js




/** Gives the full name of a class, with dots between its parts. */
function nameClass(value) {
    if ((0,values.is)(value, 'class'))
        return [namespaceOf(value.scope.file.text), value.syntax.name].filter(Boolean).join('.');
    return (0,values.is)(value, 'unknown') ? [value.module, ...value.path].filter(Boolean).join('.') : String(value);
}
function append(target, key, items) {
    target[key] = [...[target[key] ?? []].flat(), ...items];
}
/** Follows the chained calls of a behat.php, and builds from them the data that a behat.yml would hold. */
class ConfigBuilder {
    config = { imports: [] };
    /** Each call gives back its object, so this has the data of the object for every call of a chain. */
    objects = new Map();
    follow(call, evaluator) {
        const receiver = call.syntax.constructs ? undefined : this.findObject(call.callee);
        const target = receiver ?? { name: call.args[0] };
        if (call.syntax.constructs)
            this.applySettings(target, call.args[1], evaluator);
        else
            this.applyMethod(target, call, evaluator);
        this.objects.set(call, target);
        return { value: { kind: 'unknown', path: [call.name], from: call } };
    }
    findObject(value) {
        return (0,values.is)(value, 'unknown') && value.from ? this.objects.get(value.from) : undefined;
    }
    /** Gives a suite or a profile under its own name. */
    toEntry(value) {
        const object = this.findObject(value);
        return { [String(object?.name)]: object };
    }
    /** A constructor may take the settings as an array. */
    applySettings(target, settings, evaluator) {
        if (!(0,values.is)(settings, 'struct'))
            return;
        Object.assign(target, (0,data/* recordOf */.zv)((0,data/* toData */.OY)(settings, evaluator)));
        const contexts = evaluator.member(settings, 'contexts');
        if ((0,values.is)(contexts, 'list'))
            target.contexts = contexts.items.map((item) => ((0,values.is)(item, 'struct') ? (0,data/* toData */.OY)(item, evaluator) : nameClass(item)));
    }
    applyMethod(target, { name, args }, evaluator) {
        const [first] = args;
        const toStrings = (value) => (0,data/* stringsIn */.QQ)((0,data/* toData */.OY)(value, evaluator));
        switch (name) {
            case 'withContexts':
                append(target, 'contexts', args.map(nameClass));
                break;
            case 'addContext':
                append(target, 'contexts', [nameClass(first)]);
                break;
            case 'withPaths':
                append(target, 'paths', args.flatMap(toStrings));
                break;
            case 'withFilter':
                if ((0,values.is)(first, 'unknown') && first.path[0] === 'TagFilter')
                    target.filters = { tags: this.findObject(first)?.name };
                break;
            case 'withSuite':
                target.suites = { ...(0,data/* recordOf */.zv)(target.suites), ...this.toEntry(first) };
                break;
            case 'withProfile':
                Object.assign(this.config, this.toEntry(first));
                break;
            case 'import':
                append(this.config, 'imports', toStrings(first));
                break;
        }
    }
}
function readPhpConfig(sources, file) {
    const builder = new ConfigBuilder();
    const evaluator = new evaluate_evaluator/* Evaluator */.o(sources, phpRuntime, {
        isRunner: (name) => name.startsWith('Behat.'),
        onCall: (call, self) => builder.follow(call, self),
    });
    evaluator.modules.load(file);
    return builder.config;
}

;// CONCATENATED MODULE: ./build/frameworks/behat/config.js






/** Merges two configs key by key. */
function merge(base, over) {
    if (!(0,data/* isRecord */.u4)(base) || !(0,data/* isRecord */.u4)(over))
        return over ?? base;
    const keys = (0,collections/* unique */.Am)([...Object.keys(base), ...Object.keys(over)]);
    return Object.fromEntries(keys.map((key) => [key, merge(base[key], over[key])]));
}
/** Reads a config with the files that it imports, each of them once. */
class ConfigReader {
    project;
    root;
    unreadFiles = [];
    seen = new Set();
    constructor(project, root) {
        this.project = project;
        this.root = root;
    }
    read(file) {
        if (this.seen.has(file))
            return {};
        this.seen.add(file);
        const { imports, ...own } = this.parse(file);
        const imported = (0,data/* stringsIn */.QQ)(imports)
            .flatMap((path) => this.findImport(path, file) ?? [])
            .map((other) => this.read(other));
        return (0,data/* recordOf */.zv)([...imported, own].reduce(merge, {}));
    }
    parse(file) {
        if (/\.php(\.dist)?$/.test(file))
            return readPhpConfig(this.project.sources, file);
        const { content, problem } = (0,yaml/* parseYaml */.h)(this.project.workspace.textOf(file), file);
        if (problem)
            this.unreadFiles.push(file);
        return (0,data/* recordOf */.zv)(content);
    }
    findImport(path, importer) {
        const { workspace } = this.project;
        return [external_node_path_.posix.dirname(importer), this.root]
            .map((base) => (0,evaluate_paths/* workspacePath */.X)(workspace, path, base))
            .find((found) => workspace.isFile(found));
    }
}
/** The default profile counts if it has suites. Otherwise, the project must be run with one of the others. */
function chooseProfiles(config) {
    const base = (0,data/* recordOf */.zv)(config.default);
    if (base.suites)
        return [base];
    const others = Object.values(config).filter((profile) => (0,data/* recordOf */.zv)(profile).suites);
    if (others.length === 0)
        return [{ ...base, suites: { default: {} } }];
    return others.map((profile) => (0,data/* recordOf */.zv)(merge(base, profile)));
}
/** A list may be written as a map, or as its only item. */
function listItems(value) {
    return (0,data/* isRecord */.u4)(value) ? Object.values(value) : [value ?? []].flat();
}
function toSuite(workspace, root, suite, profile) {
    // A context with arguments is a map of one key.
    const contexts = listItems(suite.contexts).flatMap((entry) => (0,data/* isRecord */.u4)(entry) ? Object.keys(entry) : (0,data/* stringsIn */.QQ)(entry));
    const paths = (0,data/* stringsIn */.QQ)(listItems(suite.paths)).map((path) => (0,evaluate_paths/* workspacePath */.X)(workspace, path.replace(/^%paths\.base%\/?/, ''), root));
    const filters = [suite.filters, (0,data/* recordOf */.zv)(profile.gherkin).filters, profile.filters];
    return {
        contexts: suite.contexts ? contexts : ['FeatureContext'],
        paths: paths.length > 0 ? paths : [external_node_path_.posix.join(root, 'features')],
        tags: filters.flatMap((filter) => (0,data/* stringsIn */.QQ)((0,data/* recordOf */.zv)(filter).tags)),
    };
}
function readBehatConfig(project, file, root) {
    const reader = new ConfigReader(project, root);
    const suites = chooseProfiles(file ? reader.read(file) : {}).flatMap((profile) => Object.values((0,data/* recordOf */.zv)(profile.suites))
        .map(data/* recordOf */.zv)
        .filter((suite) => suite.enabled !== false)
        .map((suite) => toSuite(project.workspace, root, suite, profile)));
    return { file, suites, unreadFiles: reader.unreadFiles };
}

;// CONCATENATED MODULE: ./build/frameworks/behat/detect.js





/** See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/ApplicationFactory.php#L111-L126 */
const CONFIG_NAME = /(^|\/)behat(\.dist)?\.(ya?ml|php)(\.dist)?$/;
const DEFAULT_CONTEXT = /^(?:(.*)\/)?features\/bootstrap\/FeatureContext\.php$/;
/** Finds the folders that Behat starts in, each with its config, if it has one. */
function findRoots(workspace) {
    const roots = new Map();
    // Of several configs in a folder, the first by name wins.
    for (const file of workspace
        .ownFiles()
        .filter((path) => CONFIG_NAME.test(path))
        .reverse())
        roots.set(external_node_path_.posix.dirname(file).replace(/(^|\/)config$/, '') || '.', file);
    for (const file of workspace.ownFiles()) {
        const match = DEFAULT_CONTEXT.exec(file);
        if (match && ![...roots.keys()].some((root) => (0,detection/* isUnder */.Jo)(root, file)))
            roots.set(match[1] ?? '.', undefined);
    }
    return roots;
}
function detect(project) {
    const { workspace } = project;
    return [...findRoots(workspace)].flatMap(([root, configFile]) => {
        const config = readBehatConfig(project, configFile, root);
        const featureFiles = workspace.find((0,collections/* unique */.Am)(config.suites.flatMap(({ paths }) => paths)), '*.feature');
        if (featureFiles.length === 0)
            return [];
        // The text may decide here, since a file is only read if a suite names its class.
        const testFiles = workspace
            .ownFiles()
            .filter((file) => file.endsWith('.php') && (0,detection/* isUnder */.Jo)(root, file) && MAY_DEFINE_STEPS.test(workspace.textOf(file)));
        const evidence = configFile ?? external_node_path_.posix.join(root, 'features/bootstrap');
        return { root, evidence, featureFiles, testFiles, options: config };
    });
}

// EXTERNAL MODULE: ./build/frameworks/shared/case-names.js
var case_names = __webpack_require__(2119);
;// CONCATENATED MODULE: ./build/frameworks/behat/junit.js

/** Only a row has a name of Behat's own. A plain scenario goes by its title, as with other runners. */
const junit = {
    nameCases: (feature) => (pickle) => pickle.example ? [{ classname: feature.title, name: `${pickle.title} #${(0,case_names/* numberRow */.ET)(pickle).overall}` }] : [],
};

// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/frameworks/shared/annotations.js
var annotations = __webpack_require__(3398);
// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/manifests/xml.js
var xml = __webpack_require__(8352);
// EXTERNAL MODULE: ./build/util/libraries.js
var libraries = __webpack_require__(898);
;// CONCATENATED MODULE: ./build/frameworks/behat/services.js






/** A text without this cannot give a service its class, in XML, YAML or PHP. */
const MAY_DECLARE = /\sclass=|\bclass:|->set\(/;
const SERVICE_ID = /[a-z][\w-]*(?:\.[\w-]+)+/g;
function readXmlServices(workspace, file) {
    return (0,xml/* descendantsOf */.gO)((0,xml/* readXml */.km)(workspace, file).content).flatMap(({ attributes }) => attributes.id && attributes.class ? [[attributes.id, attributes.class]] : []);
}
/** Services may be nested, as under `when@test`. Symfony has tags of its own, so this walks the nodes and builds no data. */
function readYamlServices(workspace, file) {
    const { isMap, parseDocument, visit } = (0,libraries/* yaml */.oQ)();
    const services = [];
    visit(parseDocument(workspace.textOf(file)), {
        Pair(_, { key, value }) {
            const className = isMap(value) ? value.get('class') : undefined;
            if (typeof className === 'string')
                services.push([String(key), className]);
        },
    });
    return services;
}
/** Gives the full name of each class that a file imports, by the name that it has there. */
function listUses(file) {
    const uses = new Map();
    for (const statement of file.body()) {
        if (statement.kind !== 'declare' || statement.target.kind !== 'name' || statement.value?.kind !== 'import')
            continue;
        const { specifier, name } = statement.value;
        if (specifier.kind === 'literal')
            uses.set(statement.target.name, [specifier.value, name].filter(Boolean).join('.'));
    }
    return uses;
}
/** Reads a call such as `->set('app.context.cart', CartContext::class)`. */
function readSetCall(call, uses) {
    if ((0,lowering/* field */.ZZ)(call, 'name')?.text !== 'set')
        return [];
    const [id, constant] = (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(call, 'arguments')).map((argument) => (0,tree_sitter/* partsOf */.CI)(argument)[0]);
    if (!id?.type.endsWith('string') || constant?.type !== 'class_constant_access_expression')
        return [];
    const written = (0,tree_sitter/* partsOf */.CI)(constant)[0]?.text ?? '';
    return [[id.text.slice(1, -1), uses.get(written) ?? written]];
}
function readPhpServices(sources, path) {
    const file = sources.get(path, [php]);
    if (file instanceof Error)
        return [];
    const uses = listUses(file);
    return file.root.descendantsOfType('member_call_expression').flatMap((call) => readSetCall(call, uses));
}
/** Finds the classes of Symfony's service ids. Only a file whose text has an id is parsed for it. */
class Services {
    sources;
    declared = new Map();
    indexFiles = (0,collections/* once */.Oo)(() => {
        const { workspace } = this.sources;
        const filesById = new Map();
        for (const file of workspace.ownFiles()) {
            if (!/servic|config/i.test(file) || !/\.(xml|ya?ml|php)$/.test(file))
                continue;
            const text = workspace.textOf(file);
            if (!text.includes('Context') || !MAY_DECLARE.test(text))
                continue;
            for (const id of new Set(text.match(SERVICE_ID)))
                (0,collections/* getOrAdd */.PD)(filesById, id, () => []).push(file);
        }
        return filesById;
    });
    constructor(sources) {
        this.sources = sources;
    }
    /** Of several declarations, the last wins. */
    findClass(id) {
        const files = this.indexFiles().get(id) ?? [];
        return files
            .map((file) => (0,collections/* getOrAdd */.PD)(this.declared, file, () => new Map(this.readFile(file))).get(id))
            .findLast(Boolean);
    }
    readFile(file) {
        if (file.endsWith('.php'))
            return readPhpServices(this.sources, file);
        if (file.endsWith('.xml'))
            return readXmlServices(this.sources.workspace, file);
        return readYamlServices(this.sources.workspace, file);
    }
}

;// CONCATENATED MODULE: ./build/frameworks/behat/contexts.js












/** These parents and traits of libraries are known to have no steps. */
const NO_STEPS = /(^|\.)Raw\w+Context$|^(PHPUnit|Symfony|Webmozart|Psr)\b|TestCase$|Assert$/;
const contexts_SERVICE_ID = /^[a-z][\w-]*\.[a-z]/;
/** Reads the definitions of context classes. Each class is found and read once, however many suites have it. */
class ContextReader {
    input;
    reader;
    services;
    annotations = new annotations/* Annotations */.r();
    classes = new Map();
    definitions = new Map();
    constructor(input) {
        this.input = input;
        this.services = new Services(input.sources);
        this.reader = new glue_reader/* GlueReader */.HE(input, {
            runtime: phpRuntime,
            isRunner: (name) => name.startsWith('Behat.Step'),
            marker: MAY_DEFINE_STEPS,
            explores: false,
            onCall: (call, { evaluator }) => (this.annotations.record(call, evaluator) ? { value: undefined } : undefined),
        });
    }
    readGlue(contexts) {
        const glue = (0,glue_reader/* emptyGlue */.$0)();
        for (const context of contexts)
            this.reader.evaluator.attempt(() => this.gatherNamed(context, { glue, classes: new Set(), declarations: new Set() }));
        // Two contexts may share a parent.
        return { ...glue, definitions: (0,collections/* unique */.Am)(glue.definitions) };
    }
    listProblems() {
        return this.reader.problems();
    }
    /** `written` is the name of a class or the id of a service. */
    findClass(written) {
        const { workspace, testFiles, root } = this.input;
        const { evaluator } = this.reader;
        const { modules } = evaluator;
        const fullName = (contexts_SERVICE_ID.test(written) && this.services.findClass(written)) || written;
        const dotted = fullName.replace(/^\\/, '').replaceAll('\\', '.');
        const namespace = dotted.replace(/\.?[^.]*$/, '');
        const name = dotted.replace(/.*\./, '');
        // The test files come first, since they may lie in a vendored folder.
        const file = testFiles.find((path) => external_node_path_.posix.basename(path, '.php') === name && namespaceOf(workspace.textOf(path)) === namespace);
        if (file) {
            modules.load(file);
            return modules.classesIn(file).find(({ syntax }) => syntax.name === name);
        }
        const resolution = modules.resolver.resolve(namespace, external_node_path_.posix.join(root, 'behat.yml'));
        return 'slot' in resolution ? evaluator.member((0,values/* force */.s$)(resolution.slot), name) : undefined;
    }
    gatherNamed(name, gathered) {
        const found = (0,collections/* getOrAdd */.PD)(this.classes, name, () => this.findClass(name));
        if ((0,values.is)(found, 'class'))
            this.gather(found, gathered);
        else if (!NO_STEPS.test(name))
            gathered.glue.unreadSources.push(this.describeAbsentClass(name));
    }
    describeAbsentClass(name) {
        const { options, testFiles } = this.input;
        const shortName = name.replace(/.*[.\\]/, '');
        const brokenFiles = [...this.reader.evaluator.modules.loadFailures.keys()];
        const isBroken = brokenFiles.some((file) => external_node_path_.posix.basename(file, '.php') === shortName);
        return {
            range: (0,range/* startOf */.GH)(options?.file ?? testFiles[0] ?? '.'),
            cause: `the context ${name.replaceAll('.', '\\')} ${isBroken ? 'cannot be parsed' : 'is not in the repository'}`,
            cure: 'Add its files to tests.pattern.',
        };
    }
    gather(owner, gathered) {
        if (gathered.classes.has(owner))
            return;
        gathered.classes.add(owner);
        gathered.glue.home ??= owner.scope.file.rangeOf(owner.syntax.body);
        for (const member of owner.syntax.members) {
            this.noteTranslations(owner, member, gathered.glue);
            this.gatherMethod(owner.scope.file, member, gathered);
        }
        for (const inherited of [owner.parent, ...owner.mixins()]) {
            if ((0,values.is)(inherited, 'class'))
                this.gather(inherited, gathered);
            else if (inherited !== undefined)
                this.gatherNamed(nameClass(inherited), gathered);
        }
    }
    gatherMethod(file, method, { glue, declarations }) {
        const definitions = (0,collections/* getOrAdd */.PD)(this.definitions, method, () => readMethodDefinitions(file, method, this.annotations.on(method, 'Given', 'When', 'Then'), this.reader.evaluator));
        for (const definition of definitions) {
            const key = `${(0,class_tests/* nameOf */.Vb)(method)} ${(0,model_text/* showText */.h$)(definition.pattern.source)}`;
            if (!declarations.has(key))
                glue.definitions.push(definition);
            declarations.add(key);
        }
    }
    noteTranslations({ scope, syntax }, member, glue) {
        if ((0,class_tests/* nameOf */.Vb)(member) !== 'getTranslationResources' || this.input.features.every(({ language }) => language === 'en'))
            return;
        glue.unreadSources.push({
            range: scope.file.rangeOf(member),
            cause: `the patterns of ${syntax.name} have translations, which are not read`,
            cure: 'Give its methods patterns in the language of the features.',
        });
    }
}

;// CONCATENATED MODULE: ./build/frameworks/behat/read.js




/** Without a config, each test file is taken for a context of one suite. */
function guessSuite({ workspace, testFiles }) {
    const nameContext = (file) => [namespaceOf(workspace.textOf(file)), external_node_path_.posix.basename(file, '.php')].filter(Boolean).join('.');
    return { contexts: testFiles.map(nameContext), paths: ['.'], tags: [] };
}
/** In Behat's own syntax, `,` binds more tightly than `&&`, and a tag needs no `@`. */
function parseTagFilters(expressions) {
    return expressions
        .flatMap((expression) => expression.split('&&'))
        .flatMap((part) => (0,detection/* runnerTagFilter */.df)(part.replace(/(^|[,~])\s*(?=\w)(?!not )/g, '$1@')) ?? []);
}
function read(input) {
    const reader = new ContextReader(input);
    const scopes = (input.options?.suites ?? [guessSuite(input)]).map(({ contexts, paths, tags }) => {
        const filters = parseTagFilters(tags);
        const isInPaths = ({ range }) => paths.some((path) => path === range.file || (0,detection/* isUnder */.Jo)(path, range.file));
        return {
            features: input.features.filter(isInPaths),
            glue: reader.readGlue(contexts),
            includes: (pickle) => isInPaths(pickle.feature) && filters.every((accepts) => accepts(pickle.tags)),
            guessed: input.options === undefined,
        };
    });
    return {
        problems: reader.listProblems(),
        scopes,
        notes: input.options?.unreadFiles.map((file) => `${file} cannot be read as YAML, so its settings are left out.`),
        filter: {
            description: "the suites' filters",
            includes: (pickle) => scopes.some(({ includes }) => includes(pickle)),
        },
    };
}

;// CONCATENATED MODULE: ./build/frameworks/behat/index.js







/** Behat's legacy parser allows spaces in tags. */
function joinTagWords(line) {
    return /^\s*@/.test(line) ? line.replace(/(?<=\S) +(?=[^@#\s])/g, (spaces) => '_'.repeat(spaces.length)) : line;
}
const behat = {
    name: 'behat',
    style: 'definitions',
    languages: [php],
    gherkin: { normalize: (text) => (0,dialects/* rewriteLines */.kw)(text, joinTagWords) },
    recognizes: (text) => MAY_DEFINE_STEPS.test(text),
    detect: detect,
    read: read,
    junit: junit,
    binding: {
        // See https://github.com/Behat/Behat/blob/baab91c/src/Behat/Behat/Definition/DefinitionRepository.php#L51
        refusesDuplicates: true,
        snippet: writeSnippet,
        destination: findDestination,
    },
};
/* harmony default export */ const frameworks_behat = (behat);


/***/ }),

/***/ 3919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ frameworks_behave)
});

// EXTERNAL MODULE: ./build/languages/python/index.js + 1 modules
var python = __webpack_require__(7615);
// EXTERNAL MODULE: ./build/model/feature.js
var feature = __webpack_require__(88);
// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/frameworks/shared/python/imports.js
var imports = __webpack_require__(3345);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/languages/python/regex-dialect.js
var regex_dialect = __webpack_require__(4839);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/frameworks/shared/python/codegen.js
var codegen = __webpack_require__(1690);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
;// CONCATENATED MODULE: ./build/frameworks/behave/matching.js


/**
 * behave tries the definitions of a step's own kind before those of `@step`.
 * See https://github.com/behave/behave/blob/43d0a93/behave/step_registry.py#L165-L169
 */
function putGeneralLast(matches) {
    return matches.toSorted((a, b) => Number(!a.kind) - Number(!b.kind));
}
/** Gives a step's text as a version that drops colons sees it. */
function dropColon(text, step) {
    return (0,feature/* hasArgument */.s)(step) ? text.replace(/:$/, '') : text;
}
/** Where the colon is dropped, a pattern that ends in one cannot match. */
function selectWithoutColons(matches, step) {
    const endsInColon = ({ pattern }) => /:\$?$/.test((0,model_text/* showText */.h$)(pattern.source));
    return putGeneralLast((0,feature/* hasArgument */.s)(step) ? matches.filter((match) => !endsInColon(match)) : matches);
}
/**
 * behave refuses to load a pattern whose own text an earlier one of its kind matches.
 * See https://github.com/behave/behave/blob/43d0a93/behave/step_registry.py#L150-L160
 */
function shadows(earlier, regex, later) {
    // A decorator may repeat itself on one function.
    if (earlier.kind !== later.kind || earlier.range.line === later.range.line)
        return false;
    if (earlier.pattern.source === later.pattern.source)
        return true;
    // A converter may still refuse the text.
    const hasConverter = /\{\w*:\w\w/.test((0,model_text/* showText */.h$)(earlier.pattern.source));
    return !hasConverter && new RegExp(regex, regex.flags.replace('i', '')).test((0,model_text/* showText */.h$)(later.pattern.source));
}

// EXTERNAL MODULE: ./build/manifests/python-requirements.js
var python_requirements = __webpack_require__(2240);
;// CONCATENATED MODULE: ./build/frameworks/behave/version.js

const LOWER_BOUNDS = ['==', '>=', '~=', '^', '~'];
function readVersionTraits(workspace, root) {
    const constraints = (0,python_requirements/* findConstraints */.O)(workspace, root, 'behave');
    return {
        isCaseSensitive: constraints.some(({ operator, version }) => LOWER_BOUNDS.includes(operator) && /^(1\.[3-9]|[2-9])/.test(version)),
        dropsColons: constraints.some(({ operator, version }) => operator === '==' && /^1\.2\.[0-6]\b/.test(version)),
    };
}

;// CONCATENATED MODULE: ./build/frameworks/behave/codegen.js








function writePattern(input) {
    const syntax = input.beside?.pattern.syntax;
    const whole = { dialect: regex_dialect/* PYTHON_REGEXES */.T, anchor: 'whole' };
    if (syntax === 'expression') {
        const { expression: source, parameters } = input.suggestion;
        return { pattern: { syntax, source, ...whole }, source, names: parameters.map((_, index) => `arg${index + 1}`) };
    }
    const names = (0,snippets/* slotsOf */.nK)(input).map(({ name }) => name);
    if (syntax === 'regex') {
        // behave anchors a regex itself, and refuses one that has anchors.
        // See https://github.com/behave/behave/blob/43d0a93/behave/matchers.py#L550-L554
        const source = (0,snippets/* regexFor */.vq)(input, ({ name }) => `(?P<${name}>`).slice(1, -1);
        return { pattern: { syntax, source, ...whole }, source, names };
    }
    const source = (0,codegen/* writeParseFormat */.QJ)(input);
    return { pattern: { syntax: 'parse', source, flags: 'i' }, source, names };
}
/** The snippet has the syntax of the matcher that holds where it goes. */
function writeSnippet(input) {
    const { pattern, source, names } = writePattern(input);
    return (0,codegen/* writeStepFunction */.ar)(input, pattern, (0,snippets/* quoted */.TL)(source, input), ['context', ...names]);
}
function planNewFile({ fixContext, feature }) {
    const hasStepsFolder = fixContext.workspace.kindOf(external_node_path_.posix.join(fixContext.root, 'steps')) === 'directory';
    const path = (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)).join('_'),
        like: undefined,
        usual: hasStepsFolder ? 'steps/*_steps.py' : 'features/steps/*_steps.py',
    });
    return (0,destinations/* inNewFile */.Mg)(path, fixContext, (code, { step }) => `from behave import ${(0,codegen/* chooseDecorator */.fx)(step)}\n${codegen/* TWO_LINES */.hw}${code}`);
}
function findDestination(input) {
    const imports = (editor, { step }) => (0,codegen/* importName */.bY)(editor, 'behave', (0,codegen/* chooseDecorator */.fx)(step));
    const destination = (0,codegen/* findPlaceAfterNeighbour */.cR)(input, imports) ?? planNewFile(input);
    const { dropsColons } = readVersionTraits(input.fixContext.workspace, input.fixContext.root);
    return destination && dropsColons ? { ...destination, seenAs: dropColon } : destination;
}

// EXTERNAL MODULE: ./build/manifests/python-settings.js + 1 modules
var python_settings = __webpack_require__(5912);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/workspace/glob.js + 1 modules
var glob = __webpack_require__(3755);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
;// CONCATENATED MODULE: ./build/frameworks/behave/detect.js








/** See https://github.com/behave/behave/blob/43d0a93/behave/configuration.py#L685 */
const SETTINGS = {
    tool: 'behave',
    files: ['behave.ini', '.behaverc', 'setup.cfg', 'tox.ini', 'pyproject.toml'],
    sections: ['behave', 'tool.behave'],
};
/** The steps of these packages look like behave's, and may lie in a steps folder too. */
const OTHER_RUNNER = /\b(pytest_bdd|radish|lettuce|aloe)\b/;
/** behave's tags need no `@`. Its first syntax had `-` for not, and a space for and. */
function toTagExpression(written) {
    const withSigns = written
        .replace(/,[ \t]*$/gm, '')
        .replace(/(^|[\s,])-(?=[@\w])/g, '$1~')
        .replace(/(?<![@\w.=*-])(?!(?:and|or|not)\b)(?=\w)/g, '@');
    const hasOperators = /\b(and|or|not)\b/.test(written);
    const terms = withSigns.split(hasOperators ? '\n' : /\s+/);
    return terms.length === 1 ? withSigns : terms.map((term) => `(${term.trim()})`).join(' and ');
}
/** Finds the nearest folder above a feature that has a steps folder with Python in it. */
function findBase(workspace, featureFile) {
    const hasSteps = (folder) => workspace.entries(external_node_path_.posix.join(folder, 'steps')).some(({ name }) => name.endsWith('.py'));
    return workspace.ancestors(external_node_path_.posix.dirname(featureFile)).find((folder) => !folder.startsWith('..') && hasSteps(folder));
}
function listGlue(workspace, root, settings) {
    const isNested = /^(true|yes|1)$/i.test(settings.get('use_nested_step_modules') ?? '');
    const patterns = ['environment.py', isNested ? 'steps/**/*.py' : 'steps/*.py'];
    return patterns.flatMap((pattern) => workspace.glob([external_node_path_.posix.join((0,glob/* escapeGlob */.yk)(root), pattern)]));
}
function detect({ workspace, sources, featureFiles }) {
    const search = new syntax_search/* CodeSearch */.E$(sources, [python/* python */.H]);
    const isForOtherRunner = (path) => search.confirms(path, OTHER_RUNNER, (file) => (0,imports/* importsPackage */.pt)(file, OTHER_RUNNER));
    return [...(0,collections/* groupBy */.$z)(featureFiles, (file) => findBase(workspace, file))].flatMap(([root, ownFeatures]) => {
        if (root === undefined)
            return [];
        const settings = (0,python_settings/* findSettings */.n)(workspace, root, SETTINGS);
        const testFiles = listGlue(workspace, root, settings);
        if (testFiles.some(isForOtherRunner))
            return [];
        return {
            root,
            evidence: external_node_path_.posix.join(root, 'steps'),
            featureFiles: ownFeatures,
            testFiles,
            language: settings.get('lang'),
            filter: (0,detection/* filterFor */.Qc)(toTagExpression(settings.get('tags') ?? settings.get('default_tags') ?? '')),
            // behave looks for its settings in the folder that it is started in, and not in those above.
            problems: settings.problems.filter(({ range }) => !range.file.startsWith('../')),
        };
    });
}

// EXTERNAL MODULE: ./node_modules/@cucumber/gherkin/dist/index.js + 15 modules
var dist = __webpack_require__(4975);
// EXTERNAL MODULE: ./build/gherkin/dialects.js
var dialects = __webpack_require__(42);
// EXTERNAL MODULE: ./build/model/problem.js
var problem = __webpack_require__(9241);
// EXTERNAL MODULE: ./build/model/range.js
var model_range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/frameworks/behave/gherkin.js




/**
 * behave has a Gherkin parser of its own, which differs from the official one.
 * See https://github.com/behave/behave/blob/43d0a93/behave/parser.py
 */
/** Spells a step's keyword as its language does. */
function correctCase(text, keywords) {
    if (keywords.some((keyword) => text.startsWith(keyword)))
        return text;
    const meant = keywords.find((keyword) => text.toLowerCase().startsWith(keyword.toLowerCase()));
    return meant ? meant + text.slice(meant.length) : text;
}
/** behave takes step keywords in any case, and `'''` around a doc string. */
function normalize(text) {
    const dialect = dist/* dialects */.O9[/^\s*#\s*language\s*:\s*(\S+)/.exec(text)?.[1] ?? 'en'];
    const keywords = dialect ? [dialect.given, dialect.when, dialect.then, dialect.and, dialect.but].flat() : [];
    const headings = dialect ? [dialect.background, dialect.scenario, dialect.scenarioOutline].flat() : [];
    let isInSteps = false;
    const rewrite = (line) => {
        const content = line.trimStart();
        const indent = line.slice(0, line.length - content.length);
        if (content.startsWith("'''"))
            return `${indent}\`\`\``;
        const opens = (heading) => content.startsWith(`${heading}:`);
        if (headings.some(opens))
            isInSteps = true;
        else if (dialect?.rule.some(opens))
            isInSteps = false;
        return isInSteps ? indent + correctCase(content, keywords) : line;
    };
    return (0,dialects/* rewriteLines */.kw)(text, rewrite, ['"""', "'''"]);
}
function refuseExamples(feature, { examples, keyword, range }) {
    if (examples.length === 0 || (0,dialects/* isOutlineKeyword */.mS)(feature, keyword))
        return [];
    return [(0,problem/* parseError */.u)(range, 'behave refuses Examples under "Scenario:". Write "Scenario Outline:".')];
}
function refuseOpeningAnd(feature, { steps: [first], rule }) {
    if (!first || !/^(and|but)$/.test(first.role) || first.keyword === '* ')
        return [];
    if (feature.background.length > 0 || rule?.background.length)
        return [];
    const message = `behave refuses a scenario that opens with "${first.keyword.trim()}" and has no Background.`;
    return [(0,problem/* parseError */.u)(first.range, message)];
}
function refuseBackticks({ docString, range }, lines) {
    const nextLine = lines[range.line] ?? '';
    if (docString === undefined || !nextLine.trimStart().startsWith('```'))
        return [];
    const fence = (0,model_range/* rangeAt */.B3)({ ...range, line: range.line + 1 });
    return [(0,problem/* parseError */.u)(fence, 'behave refuses backticks around a doc string. Use """.')];
}
function findRefusals(feature, text) {
    const lines = text.split('\n');
    return feature.scenarios.flatMap((scenario) => [
        ...refuseExamples(feature, scenario),
        ...refuseOpeningAnd(feature, scenario),
        ...scenario.steps.flatMap((step) => refuseBackticks(step, lines)),
    ]);
}
const behaveGherkin = { normalize, adapt: dialects/* inheritKinds */.Jz, refusals: findRefusals };

// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/frameworks/shared/case-names.js
var case_names = __webpack_require__(2119);
;// CONCATENATED MODULE: ./build/frameworks/behave/junit.js


function nameCase(pickle) {
    const { title, example } = pickle;
    return example ? `${title} -- @${(0,case_names/* numberRow */.ET)(pickle).dotted} ${(0,pickles/* interpolate */.GW)(example.examples.title, example)}` : title;
}
/**
 * The class name is the feature's dotted path and its title. The path starts at whichever folder behave was given.
 * See https://github.com/behave/behave/blob/43d0a93240/behave/reporter/junit.py
 */
const junit = {
    nameCases({ range, title }) {
        const parts = range.file.replace(/\.feature$/, '').split('/');
        const classnames = parts.map((_, index) => [...parts.slice(index), title].join('.'));
        return (pickle) => classnames.map((classname) => ({ classname, name: nameCase(pickle) }));
    },
};

// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/frameworks/shared/python/converters.js
var converters = __webpack_require__(2474);
// EXTERNAL MODULE: ./build/frameworks/shared/python/glue.js + 3 modules
var glue = __webpack_require__(3339);
;// CONCATENATED MODULE: ./build/frameworks/behave/read.js










const MARKER = /@(\w+\.)?(given|when|then|step)\s*\(|\b(given|when|then|step)\(|execute_steps|register_type|parameter_type/i;
/** See https://github.com/behave/behave/blob/43d0a93/behave/parameter_type.py#L57-L152 */
const CONVERTERS = new Map([
    ['parse_number', '\\d+'],
    ['parse_any_text', '.*'],
    ['parse_unquoted_text', '[^"]*'],
    ['parse_path', '[^"]*'],
    ['parse_path_as_text', '[^"]*'],
    ['parse_environment_var', '\\$\\w+'],
]);
function findOwnConverter({ module, path }) {
    return module?.startsWith('behave') ? CONVERTERS.get(path.at(-1) ?? '') : undefined;
}
function isEnvironment(file) {
    return external_node_path_.posix.basename(file) === 'environment.py';
}
/**
 * Keeps track of the matcher, which gives a pattern its syntax. A switch holds to the end of its file, except that
 * environment.py sets the default.
 * See https://github.com/behave/behave/blob/43d0a93/behave/runner_util.py#L579-L593
 */
class Matcher {
    isCaseSensitive;
    fallback = 'parse';
    current = this.fallback;
    constructor(isCaseSensitive) {
        this.isCaseSensitive = isCaseSensitive;
    }
    /** Follows a call that switches the matcher, and tells whether it was one. */
    follow({ name, args: [chosen] }, evaluator) {
        if (name === 'use_step_matcher_for_cucumber_expressions') {
            this.current = 'cucumber_expressions';
            return true;
        }
        if (!/^(use_(default_)?)?step_matcher$/.test(name) || evaluator.exploring)
            return false;
        this.current = (0,model_text/* showText */.h$)((0,values/* textOf */.b6)(chosen ?? this.fallback));
        if (name === 'use_default_step_matcher')
            this.fallback = this.current;
        return true;
    }
    leave(file) {
        if (isEnvironment(file))
            this.fallback = this.current;
        this.current = this.fallback;
    }
    toPattern(source) {
        const regex = { syntax: 'regex', dialect: regex_dialect/* PYTHON_REGEXES */.T, anchor: 'start' };
        switch (this.current) {
            case 'cucumber_expressions':
                return { syntax: 'expression', source, dialect: regex_dialect/* PYTHON_REGEXES */.T };
            case 'parse':
            case 'cfparse':
                return { syntax: 'parse', source, flags: this.isCaseSensitive ? '' : 'i' };
            case 're':
                // It adds its anchors without a group, so a `|` at the top level escapes them.
                // See https://github.com/behave/behave/blob/43d0a93/behave/matchers.py#L554
                return { ...regex, source: (0,values/* concat */.xW)([source, '$']) };
            case 're0':
                return { ...regex, source };
            default:
                return { ...regex, source: model_text/* ANY_TEXT */.hm };
        }
    }
}
function followCall(call, reader, matcher) {
    const [first] = call.args;
    const step = (0,glue/* parseDecoratorName */.OP)(call.name);
    // A step file may use the decorators without importing them.
    const isBehave = call.callee.module?.startsWith('behave') ?? call.callee.path.length === 1;
    if (step && isBehave && call.args.length > 0)
        return (0,glue/* makeStepDecorator */._f)(reader.define(call, first, { ...step, pattern: matcher.toPattern((0,values/* textOf */.b6)(first)) }));
    if (call.name === 'register_type')
        (0,converters/* defineConverters */.h)(call, (0,evaluate_arguments/* keywordsOf */.sj)(call.args), reader, findOwnConverter);
    else if (call.name === 'execute_steps')
        reader.callsSteps(call, first);
    else if (!matcher.follow(call, reader.evaluator))
        return undefined;
    return { value: undefined };
}
function read(input) {
    const version = readVersionTraits(input.workspace, input.root);
    const matcher = new Matcher(version.isCaseSensitive);
    const glueRules = (0,glue/* makePythonRules */.En)({
        packageName: 'behave',
        stepPlugins: /^behave(?!_django$)[_\d]/i,
        marker: MARKER,
        onCall: (call, reader) => followCall(call, reader, matcher),
        afterLoad: (file) => matcher.leave(file),
    });
    const testFiles = input.testFiles.toSorted((a, b) => Number(isEnvironment(b)) - Number(isEnvironment(a)));
    const { problems, scopes } = new glue_reader/* GlueReader */.HE({ ...input, testFiles }, glueRules).readPooled();
    const rules = version.dropsColons ? { select: selectWithoutColons } : undefined;
    return { problems, scopes: scopes.map((scope) => ({ ...scope, rules })) };
}

;// CONCATENATED MODULE: ./build/frameworks/behave/index.js










const DECORATOR = /@(behave\.)?(given|when|then|step)\s*\(/i;
const behave = {
    name: 'behave',
    style: 'definitions',
    sharesGlue: true,
    languages: [python/* python */.H],
    gherkin: behaveGherkin,
    unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
    recognizes: (_, path, { sources }) => new syntax_search/* CodeSearch */.E$(sources, [python/* python */.H]).confirms(path, DECORATOR, (file) => (0,syntax_search/* hasCode */.up)(file, DECORATOR) && !(0,imports/* importsPackage */.pt)(file, OTHER_RUNNER)),
    detect: detect,
    read: read,
    junit: junit,
    binding: {
        firstWins: true,
        select: putGeneralLast,
        otherText: (text, step) => ((0,feature/* hasArgument */.s)(step) ? dropColon(text, step) : undefined),
        shadows: shadows,
        snippet: writeSnippet,
        destination: findDestination,
    },
};
/* harmony default export */ const frameworks_behave = (behave);


/***/ }),

/***/ 6502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ cucumber_jvm)
});

// EXTERNAL MODULE: ./build/languages/java/index.js + 3 modules
var java = __webpack_require__(4118);
// EXTERNAL MODULE: ./build/languages/kotlin/index.js + 3 modules
var kotlin = __webpack_require__(4977);
// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
// EXTERNAL MODULE: ./build/editing/style.js
var style = __webpack_require__(1270);
;// CONCATENATED MODULE: ./build/languages/java/regex-dialect.js
/** The regexes of `java.util.regex`, which Kotlin uses too. */
const JAVA_REGEXES = {
    name: 'java',
    unicodeFlag: 'U',
    asciiProperties: true,
    nestedClasses: true,
    localNumbers: true,
};

// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/frameworks/shared/jvm/codegen.js
var codegen = __webpack_require__(465);
// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/languages/java/runtime.js + 1 modules
var runtime = __webpack_require__(260);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/frameworks/shared/jvm/modules.js
var modules = __webpack_require__(8101);
// EXTERNAL MODULE: ./build/frameworks/shared/keywords.js
var keywords = __webpack_require__(9554);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/read.js










const RUNNER = /^(io\.cucumber|cucumber\.api)\b/;
const LAMBDA_STEP = /(?<![@\w])(Given|When|Then|And|But)\s*\(/;
const LAMBDA_PACKAGE = /\.java8\./;
/** The versions that had the package cucumber.api also took any text that looks like this for a regex. */
const OLD_REGEX = /\([^)]*[^\p{L} )][^)]*\)|\.\*/u;
function usesOldPackage(file) {
    return (0,syntax_search/* hasCode */.up)(file, /cucumber\.api\./);
}
/**
 * Anchors or slashes tell a regex from an expression.
 * See https://github.com/cucumber/cucumber-expressions/blob/f1bff03/java/src/main/java/io/cucumber/cucumberexpressions/ExpressionFactory.java#L42-L52
 */
function toPattern(value, file) {
    const pieces = (0,model_text/* piecesOf */.Xe)((0,values/* textOf */.b6)(value));
    const whole = pieces.join('\0');
    const inSlashes = /^\/(.*)\/$/s.exec(whole)?.[1];
    const isRegex = inSlashes !== undefined || /^\^|\$$/.test(whole) || (OLD_REGEX.test(whole) && usesOldPackage(file));
    if (!isRegex)
        return { syntax: 'expression', source: (0,model_text/* fromPieces */.qb)(pieces), dialect: JAVA_REGEXES };
    return {
        syntax: 'regex',
        source: (0,model_text/* fromPieces */.qb)((inSlashes ?? whole).split('\0')),
        dialect: JAVA_REGEXES,
        anchor: 'whole',
    };
}
/** A name that comes from a wildcard import or from an interface is not known to be of any package. */
function isCucumber({ callee, file }) {
    if (callee.module)
        return RUNNER.test(callee.module);
    return RUNNER.test(callee.path.join('.')) || callee.path.length === 1 || (0,syntax_search/* hasCode */.up)(file, LAMBDA_PACKAGE);
}
/** Another module's tests are on the classpath only if its build shares them. */
function isBorrowed(file, { workspace, root }) {
    return /(^|\/)src\/test\//.test(file) && root !== '.' && (0,modules/* moduleOf */.c)(workspace, file) !== root;
}
function defineType(call, reader) {
    const { evaluator } = reader;
    const { decorating } = evaluator;
    if (!decorating) {
        reader.defineParameterType(call, call.args[0], call.args[1]);
        return;
    }
    const name = (0,evaluate_arguments/* namedArgument */.Fw)(call, 'name', evaluator) ?? (decorating.member && (0,class_tests/* nameOf */.Vb)(decorating.member));
    const preferred = (0,values/* truthOf */.D)((0,evaluate_arguments/* namedArgument */.Fw)(call, 'preferForRegexMatch', evaluator));
    reader.defineParameterType(call, name, (0,evaluate_arguments/* argument */.EE)(call, 0, 'value', evaluator), { preferred });
}
function defineStep(call, reader, input) {
    const value = (0,evaluate_arguments/* argument */.EE)(call, 0, 'value', reader.evaluator);
    reader.define(call, value, {
        pattern: toPattern(value, call.file),
        ...(isBorrowed(call.file.path, input) && { certainty: 'conditional' }),
    });
}
function followCall(call, reader, input) {
    const isAnnotation = reader.evaluator.decorating !== undefined;
    // An annotation takes a pattern, and a call takes a lambda too.
    const hasStepArguments = call.args.length >= (isAnnotation ? 1 : 2);
    if (call.name === 'ParameterType' && isCucumber(call))
        defineType(call, reader);
    else if ((0,keywords/* isStepKeyword */.Y)(call.name) && hasStepArguments && isCucumber(call))
        defineStep(call, reader, input);
    else if (!isAnnotation)
        return undefined;
    return { value: undefined };
}
/**
 * Lambdas are registered when Cucumber constructs their class.
 * See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-java8/src/main/java/io/cucumber/java8/Java8Backend.java#L66
 */
function runConstructors(path, { evaluator }) {
    for (const { syntax, scope } of evaluator.modules.classesIn(path)) {
        if (!(0,syntax_search/* hasCode */.up)(scope.file, LAMBDA_PACKAGE))
            continue;
        for (const member of syntax.members) {
            if ((0,class_tests/* nameOf */.Vb)(member) !== 'constructor' || member.value.kind !== 'function')
                continue;
            evaluator.call(evaluator.closure(member.value, scope), (0,values/* unknownArguments */.ng)(), { file: scope.file, syntax });
        }
    }
}
function read(input) {
    const search = new syntax_search/* CodeSearch */.E$(input.sources, runtime/* jvmRuntime */.w.languages);
    const reader = new glue_reader/* GlueReader */.HE(input, {
        runtime: runtime/* jvmRuntime */.w,
        regexes: JAVA_REGEXES,
        isRunner: (name) => RUNNER.test(name),
        marker: /\b(Given|When|Then|And|But)\s*\(/,
        // Only a lambda step can hide in a method that nothing calls.
        explores: input.testFiles.some((file) => search.has(file, LAMBDA_STEP)),
        onCall: (call, self) => followCall(call, self, input),
        afterLoad: runConstructors,
    });
    return reader.readPooled();
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/codegen.js









const ENGLISH_KEYWORD = /^(Given|When|Then|And|But)$/;
const TYPES = { number: 'Double', string: 'String', table: 'io.cucumber.datatable.DataTable' };
/** PendingException has moved between packages, and this exception is in every version. */
const EXCEPTION = `UnsupportedOperationException(${snippets/* TODO_TEXT */.TR})`;
function holdsForMost(items, test) {
    return items.filter(test).length * 2 > items.length;
}
function isLambda({ sourceText }) {
    return !sourceText.startsWith('@');
}
/** A lambda goes among lambdas. Only a destination gives a style, and one without a neighbour is a new class. */
function wantsLambda({ beside, style, definitions }) {
    return beside ? isLambda(beside) : !style && holdsForMost(definitions, isLambda);
}
function nameMethod({ words }) {
    return ['step', ...words].join('_');
}
function writeJava(input, pattern) {
    const call = `${input.callee}(${(0,snippets/* doubleQuoted */.UN)(pattern.source)}`;
    const parameters = (0,snippets/* typedParameters */.$g)(input, pattern, { ...TYPES, int: 'Integer' }, (name, type) => `${type} ${name}`).join(', ');
    const body = `{\n    throw new ${EXCEPTION};\n}`;
    if (wantsLambda(input))
        return `${call}, (${parameters}) -> ${body});`;
    return `@${call})\npublic void ${nameMethod(input)}(${parameters}) ${body}`;
}
function writeKotlin(input, pattern) {
    const call = `${input.callee}(${(0,snippets/* doubleQuoted */.UN)(pattern.source).replace(/\$(?!")/g, '\\$')})`;
    const parameters = (0,snippets/* typedParameters */.$g)(input, pattern, { ...TYPES, int: 'Int' }, (name, type) => `${name}: ${type}`).join(', ');
    const statements = `\n    throw ${EXCEPTION}\n`;
    if (wantsLambda(input))
        return `${call} {${parameters && ` ${parameters} ->`}${statements}}`;
    return `@${call}\nfun ${nameMethod(input)}(${parameters}) {${statements}}`;
}
function writeSnippet(input) {
    const pattern = (0,snippets/* expressionOrRegex */.DR)(input, JAVA_REGEXES);
    const isKotlin = holdsForMost(input.files, (file) => file.endsWith('.kt'));
    return { code: isKotlin ? writeKotlin(input, pattern) : writeJava(input, pattern), pattern };
}
function planNewClass({ fixContext, feature }) {
    const javaFiles = fixContext.testFiles.filter((file) => file.endsWith('.java'));
    const neighbour = (0,paths/* nearestFile */.bQ)(javaFiles, feature);
    const path = (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: `${(0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)))}Steps`,
        like: neighbour && external_node_path_.posix.join(neighbour, '../Name.java'),
        usual: 'src/test/java/steps/*.java',
    });
    return (0,destinations/* inNewFile */.Mg)(path, fixContext, (code, { callee }, file) => {
        const body = `public class ${external_node_path_.posix.basename(file, '.java')} {\n${(0,style/* nested */.cY)(code)}\n}`;
        return (0,codegen/* writeJavaFile */.m)(file, [`io.cucumber.java.en.${callee}`], body, fixContext);
    });
}
function findDestination(input) {
    const anchor = (0,destinations/* findAnchor */.t1)(input);
    if (!anchor)
        return planNewClass(input);
    // A class for another language has only that language's keywords, and any of them will do.
    const { editor, definition } = anchor;
    const isEnglish = ENGLISH_KEYWORD.test(definition.keyword);
    const callee = (keyword) => (isEnglish ? keyword : definition.keyword);
    if (isLambda(definition))
        return { ...(0,destinations/* after */.Pl)(anchor), callee };
    const classBody = (0,nodes/* blockOf */.VN)((0,nodes/* declarationAt */.yF)(editor.source, definition.range, /^(class|object)_declaration$/));
    const statement = (0,nodes/* statementAt */.BT)(editor.source, definition.range, classBody) ?? anchor.statement;
    const home = usesOldPackage(editor.source) ? 'cucumber.api.java.en' : 'io.cucumber.java.en';
    const imports = (_, snippet) => (isEnglish ? (0,codegen/* importClass */.S)(editor, `${home}.${snippet.callee}`) : []);
    return { ...(0,destinations/* after */.Pl)({ ...anchor, statement }, imports), callee };
}

// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/manifests/gradle.js

/** Strings and Groovy's regexes come first, so that the slashes of a URL or a glob start no comment. */
const STRING_OR_COMMENT = /("""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|~\s*\/(?![/*])(?:\\.|[^/\\\n])+\/)|\/\/.*|\/\*[\s\S]*?\*\//g;
function readGradleScript(workspace, file) {
    const code = workspace.textOf(file).replace(STRING_OR_COMMENT, (_, string) => string ?? ' ');
    const paths = Array.from(code.matchAll(/(?::|projects\.)([\w.-]+)/g), ([, path = '']) => path);
    return {
        // A dot may be a part of the name, or else the start of a member.
        mentionedProjects: paths.flatMap((path) => [path, path.replace(/\..*/, '')]),
        findProperty: (key) => new RegExp(`${(0,util_text/* escapeRegex */.$f)(key)}(?:\\s*[=:]|["'],\\s*["'])\\s*([^\\n"']+)`).exec(code)?.[1],
    };
}

// EXTERNAL MODULE: ./build/util/errors.js
var errors = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/util/libraries.js
var libraries = __webpack_require__(898);
// EXTERNAL MODULE: ./build/manifests/manifest.js
var manifest = __webpack_require__(9612);
;// CONCATENATED MODULE: ./build/manifests/properties.js



const MALFORMED_ESCAPE = /^\s*(?![#!\s])(?:\\.|[^\\])*\\u(?![\da-fA-F]{4})/;
/**
 * Parses the format of `java.util.Properties`. `file` is where the text was found. As in Java, the entries above a
 * malformed line are kept.
 */
function parseProperties(text, file) {
    if (!text)
        return { content: new Map() };
    const { getProperties } = (0,libraries/* loadLibrary */._e)('properties-file');
    try {
        return { content: new Map(Object.entries(getProperties(text))) };
    }
    catch (error) {
        // A malformed Unicode escape is all that the format forbids. The library has no class for that error.
        if (!/unicode/i.test((0,errors/* messageOf */.bD)(error)))
            throw error;
        const lines = text.split('\n');
        const soundLines = Math.max(0, lines.findIndex((line) => MALFORMED_ESCAPE.test(line)));
        const { content } = parseProperties(lines.slice(0, soundLines).join('\n'), file);
        return { content, problem: (0,manifest/* describeFailure */.I)(file, soundLines + 1, (0,errors/* messageOf */.bD)(error)) };
    }
}
function readProperties(workspace, file) {
    return parseProperties(workspace.textOf(file), file);
}

// EXTERNAL MODULE: ./build/manifests/xml.js
var xml = __webpack_require__(8352);
;// CONCATENATED MODULE: ./build/manifests/maven.js



/** Plugins take one argument of a command in each element of such a name. */
const SINGLE_ARGUMENT = /^(arg|argument|jvmArg|jvmArgument|param|value)$/;
function listUsedElements({ children }) {
    return children
        .filter(({ name }) => name !== 'parent' && name !== 'dependencyManagement')
        .flatMap((child) => [child, ...listUsedElements(child)]);
}
/** A plugin may name an artifact as `group:artifact`. */
function findArtifacts({ name, text }) {
    if (name === 'artifactId')
        return [text];
    return Array.from(text.matchAll(/:([\w.-]+)/g), ([, artifact = '']) => artifact);
}
/** Reads a `-D` flag. Its value ends at a space, unless it is in quotes or the flag has an element to itself. */
function findFlagValue({ name, text }, key) {
    const flag = `-D${key}=`;
    if (SINGLE_ARGUMENT.test(name) && text.startsWith(flag))
        return text.slice(flag.length).replace(/^(["'])(.*)\1$/s, '$2');
    const start = (0,util_text/* escapeRegex */.$f)(flag);
    const match = new RegExp(`"${start}([^"]*)"|'${start}([^']*)'|${start}(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(text);
    return match?.slice(1).find(Boolean);
}
/** A property is an element of its own, a `-D` flag, or a line of a properties file inside an element. */
function findValue(element, key, file) {
    const { name, text } = element;
    if (name === key)
        return text;
    if (!text.includes(key))
        return undefined;
    return findFlagValue(element, key) ?? parseProperties(text, file).content.get(key);
}
/** A pom may keep the value under a longer name, such as `it.cucumber.glue`, and refer to that. */
function followAlias(value, key, elements) {
    const alias = /^\$\{(.+)\}$/.exec(value ?? '')?.[1];
    return alias?.endsWith(key) ? elements.find(({ name }) => name === alias)?.text : value;
}
function readPom(workspace, file) {
    const { content: project, problem } = (0,xml/* readXml */.km)(workspace, file);
    const elements = (0,xml/* descendantsOf */.gO)(project);
    const content = {
        artifactId: project.children.find(({ name }) => name === 'artifactId')?.text,
        mentionedArtifacts: listUsedElements(project).flatMap(findArtifacts),
        findProperty: (key) => elements.map((element) => followAlias(findValue(element, key, file), key, elements)).find(Boolean),
    };
    return { content, problem };
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/build.js





const GRADLE_SCRIPTS = ['build.gradle', 'build.gradle.kts', 'dependencies.gradle'];
const BUILD_FILES = ['pom.xml', ...GRADLE_SCRIPTS];
/** The JUnit Platform only logs a fault in this file, and goes on with the entries above it. */
const PLATFORM_PROPERTIES = 'junit-platform.properties';
const PROPERTIES_FILES = ['cucumber.properties', PLATFORM_PROPERTIES];
function splitList(list) {
    return list
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean);
}
/** Reads the Maven and Gradle files of a repository, each when it is first needed. */
class JvmBuild {
    workspace;
    builds = new Map();
    listModules = (0,collections/* once */.Oo)(() => {
        const files = this.workspace.ownFiles().filter((file) => BUILD_FILES.includes(external_node_path_.posix.basename(file)));
        return (0,collections/* unique */.Am)(files.map((file) => external_node_path_.posix.dirname(file)));
    });
    constructor(workspace) {
        this.workspace = workspace;
    }
    readModule(module) {
        return (0,collections/* getOrAdd */.PD)(this.builds, module, () => ({
            pom: readPom(this.workspace, external_node_path_.posix.join(module, 'pom.xml')),
            scripts: GRADLE_SCRIPTS.map((name) => readGradleScript(this.workspace, external_node_path_.posix.join(module, name))),
        }));
    }
    /** Build files may compute their dependencies, so any mention counts. A pom that does not parse may name any module. */
    listMentionedModules(module) {
        const { pom, scripts } = this.readModule(module);
        if (pom.problem)
            return this.listModules();
        const mentioned = new Set([
            ...pom.content.mentionedArtifacts,
            ...scripts.flatMap((script) => script.mentionedProjects),
        ]);
        return this.listModules().filter((other) => {
            const { artifactId } = this.readModule(other).pom.content;
            return mentioned.has(external_node_path_.posix.basename(other)) || (artifactId !== undefined && mentioned.has(artifactId));
        });
    }
    /** Lists a module and, transitively, those that its build names. */
    listModulesSeenBy(start) {
        const seen = new Set([start]);
        for (const module of seen) {
            for (const other of this.listMentionedModules(module))
                seen.add(other);
        }
        return [...seen];
    }
    listProblems(modules) {
        return modules.flatMap((module) => this.readModule(module).pom.problem ?? []);
    }
    /** Reads `cucumber.glue` and its kin from a module's properties files, or else from its build. */
    readDefaults(module) {
        const files = PROPERTIES_FILES.flatMap((name) => this.workspace.glob([external_node_path_.posix.join(module, 'src/*/resources', name)]));
        const properties = files.map((file) => readProperties(this.workspace, file));
        const { pom, scripts } = this.readModule(module);
        const findValue = (key) => {
            const values = [
                ...properties.map(({ content }) => content.get(key)),
                ...[pom.content, ...scripts].map((build) => build.findProperty(key)),
            ];
            // What follows a `$` is filled in by the build.
            return values.map((value) => value?.replace(/\$.*/s, '').trim()).find(Boolean) ?? '';
        };
        const content = {
            file: files[0] ?? module,
            features: splitList(findValue('cucumber.features')),
            glue: splitList(findValue('cucumber.glue')),
            tags: findValue('cucumber.filter.tags'),
        };
        const problems = properties.flatMap(({ problem }) => problem ?? []);
        return { content, problem: problems.find(({ range }) => external_node_path_.posix.basename(range.file) !== PLATFORM_PROPERTIES) };
    }
}

// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/evaluate/evaluator.js + 4 modules
var evaluate_evaluator = __webpack_require__(2460);
// EXTERNAL MODULE: ./build/frameworks/shared/annotations.js
var shared_annotations = __webpack_require__(3398);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/runner-classes.js








/** These annotations say what a suite of the JUnit Platform runs. */
const SELECTORS = /^(IncludeEngines|ConfigurationParameter|Select\w+)$/;
/** Reads the annotations of one class that may start Cucumber. */
class RunnerClass {
    owner;
    annotations;
    evaluator;
    constructor(owner, annotations, evaluator) {
        this.owner = owner;
        this.annotations = annotations;
        this.evaluator = evaluator;
    }
    findAnnotations(...names) {
        return this.annotations.on(this.owner.syntax, ...names);
    }
    toStrings(value) {
        return (0,data/* stringsIn */.QQ)((0,data/* toData */.OY)(value, this.evaluator));
    }
    readValues(annotation) {
        return this.findAnnotations(annotation).flatMap((call) => this.toStrings((0,evaluate_arguments/* argument */.EE)(call, 0, 'value', this.evaluator)));
    }
    readOption(key) {
        return this.findAnnotations('CucumberOptions').flatMap((call) => this.toStrings((0,evaluate_arguments/* namedArgument */.Fw)(call, key, this.evaluator)));
    }
    /** A parameter's key is a string, or else a constant of Cucumber that is known only by its name. */
    readParameter(keyPattern) {
        return this.findAnnotations('ConfigurationParameter').flatMap((call) => {
            const key = (0,evaluate_arguments/* namedArgument */.Fw)(call, 'key', this.evaluator);
            const name = (0,values.is)(key, 'unknown') ? (key.path.at(-1) ?? '') : String(key);
            return keyPattern.test(name) ? this.toStrings((0,evaluate_arguments/* namedArgument */.Fw)(call, 'value', this.evaluator)) : [];
        });
    }
    /** Tells whether it is a runner for JUnit 4 or TestNG. */
    isClassic() {
        const runsWithCucumber = ({ file, syntax }) => (0,syntax_search/* hasCode */.up)(file, /\bCucumber/, syntax);
        return this.findAnnotations('CucumberOptions').length > 0 || this.findAnnotations('RunWith').some(runsWithCucumber);
    }
    /** A `@Suite` may run any engine, so its code or what it selects must name Cucumber. */
    isPlatformSuite() {
        if (this.findAnnotations('Suite', 'Cucumber').length === 0)
            return false;
        const namesCucumber = ({ name, args }) => SELECTORS.test(name) && /cucumber/i.test(JSON.stringify(args.map((value) => (0,data/* toData */.OY)(value, this.evaluator))));
        return (0,syntax_search/* hasCode */.up)(this.owner.scope.file, /cucumber/i) || this.findAnnotations().some(namesCucumber);
    }
    readFeatures() {
        const resources = [
            ...this.readValues('SelectClasspathResource'),
            ...this.readValues('SelectPackages').map((name) => name.replaceAll('.', '/')),
        ];
        return [
            ...this.readOption('features'),
            ...this.readParameter(/^FEATURES_|\.features$/).flatMap(splitList),
            ...resources.map((path) => `classpath:${path}`),
            ...this.readValues('SelectDirectories'),
            ...this.readValues('SelectFile'),
        ];
    }
    readTags() {
        const expressions = [
            ...this.readOption('tags'),
            ...this.readParameter(/^FILTER_TAGS|\.tags$/),
            ...this.readValues('ExcludeTags').map((tag) => `not @${tag}`),
        ];
        return expressions
            .filter(Boolean)
            .map((expression) => `(${expression})`)
            .join(' and ');
    }
    /** It gives nothing for a class that does not start Cucumber. */
    readSettings(defaults) {
        const isClassic = this.isClassic();
        if (!isClassic && !this.isPlatformSuite())
            return undefined;
        // A classic runner falls back on its own package, for features and for glue.
        // See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/options/CucumberOptionsAnnotationParser.java#L154-L168
        const { path, text } = this.owner.scope.file;
        const ownPackages = isClassic ? [(0,runtime/* packageOf */.d)(text)] : [];
        const ownFolders = ownPackages.map((name) => `classpath:${name.replaceAll('.', '/')}`);
        const glue = [...this.readOption('glue'), ...this.readParameter(/^GLUE_|\.glue$/).flatMap(splitList)];
        return {
            file: path,
            features: pickFirstFilled(this.readFeatures(), defaults.features, ownFolders),
            glue: [...pickFirstFilled(glue, defaults.glue, ownPackages), ...this.readOption('extraGlue')],
            tags: this.readTags() || defaults.tags,
        };
    }
}
function pickFirstFilled(...lists) {
    return lists.find((items) => items.length > 0) ?? [];
}
/** Reads the classes of a file that start Cucumber. `defaults` hold for what they leave out. */
function readRunnerClasses(sources, file, defaults) {
    const annotations = new shared_annotations/* Annotations */.r();
    const evaluator = new evaluate_evaluator/* Evaluator */.o(sources, runtime/* jvmRuntime */.w, {
        isRunner: () => false,
        onCall: (call, self) => (annotations.record(call, self) ? { value: undefined } : undefined),
    });
    evaluator.modules.load(file);
    return evaluator.modules
        .classesIn(file)
        .flatMap((owner) => new RunnerClass(owner, annotations, evaluator).readSettings(defaults) ?? []);
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/detect.js








const MENTIONS_CUCUMBER = /\b(io\.cucumber|cucumber\.api)\./;
const RUNNER_ANNOTATION = /@(CucumberOptions|Cucumber|Suite|RunWith)\b/;
const SOURCE = /\.(java|kt)$/;
/** A package of no more parts than this, such as `com.vendor.steps`, has too short a parent to tell its owner by. */
const PARTS_OF_OWNER = 3;
function isWithin(start, path) {
    return path === start || (0,detection/* isUnder */.Jo)(start, path);
}
/** Tells whether a path in a runner's settings takes in a feature file. */
function selects(path, module, file) {
    const plain = path.replace(/^(classpath|file):\/?/, '').replace(/(:\d+)+$|\/$/, '');
    if (!path.startsWith('classpath:'))
        return isWithin(external_node_path_.posix.join(module, plain), file);
    const resource = file.replace(/^(.*\/)?src\/\w+\/\w+\//, '');
    return isWithin(external_node_path_.posix.normalize(`./${plain}`).replace(/\/$/, ''), resource);
}
function isInPackage(workspace, file, name) {
    return name === '' || `${(0,runtime/* packageOf */.d)(workspace.textOf(file))}.`.startsWith(`${name}.`);
}
/** A library's package is a reversed domain that has no siblings here. Any other absent package is a stale name. */
function isInLibrary(workspace, name, sourceFiles, hasOwnGlue) {
    if (hasOwnGlue && /^src\.|^[^.]*$/.test(name))
        return false;
    const family = name.split('.').length > PARTS_OF_OWNER ? name.replace(/\.\w+$/, '') : name;
    if (sourceFiles.some((file) => isInPackage(workspace, file, family)))
        return false;
    const folder = `/${name.replaceAll('.', '/')}/`;
    return !workspace.ownFiles().some((file) => file.includes(folder));
}
function describeSuite(project, module, run) {
    const { workspace, sources } = project;
    const { root, sourceFiles } = module;
    const featureFiles = module.featureFiles.filter((file) => run.features.length === 0 || run.features.some((path) => selects(path, root, file)));
    if (featureFiles.length === 0)
        return undefined;
    // The packages narrow the files first, so that only those that will be loaded anyway are parsed.
    const search = new syntax_search/* CodeSearch */.E$(sources, runtime/* jvmRuntime */.w.languages);
    const usesCucumber = (file) => search.has(file, MENTIONS_CUCUMBER);
    const packages = (0,collections/* unique */.Am)(run.glue.map((name) => name.replace(/^classpath:\/?/, '').replaceAll('/', '.')));
    const testFiles = sourceFiles
        .filter((file) => packages.length === 0 || packages.some((name) => isInPackage(workspace, file, name)))
        .filter(usesCucumber);
    if (!module.hasRunnerClasses && !sourceFiles.some(usesCucumber))
        return undefined;
    const missing = packages
        .filter((name) => isInLibrary(workspace, name, sourceFiles, testFiles.length > 0))
        .map((name) => ({ file: run.file, path: `the glue package ${name}` }));
    // Without a runner or a glue setting, the classes may be meant for several runs.
    const folders = (0,collections/* unique */.Am)(testFiles.map((file) => external_node_path_.posix.dirname(file)));
    const guessed = !module.hasRunnerClasses && packages.length === 0 && folders.length > 1;
    return {
        root,
        evidence: run.file === root ? `the imports in ${sourceFiles.find(usesCucumber)}` : run.file,
        label: external_node_path_.posix.basename(run.file).replace(/\..*/, ''),
        featureFiles,
        testFiles,
        missing,
        guessed,
        filter: (0,detection/* filterFor */.Qc)(run.tags),
    };
}
/** The text only narrows the files down. Their annotations decide. */
function listRunnerCandidates(workspace, module) {
    const mayBeRunner = (text) => RUNNER_ANNOTATION.test(text) && /cucumber/i.test(text);
    return workspace
        .ownFiles()
        .filter((file) => SOURCE.test(file) && (0,detection/* isUnder */.Jo)(module, file) && mayBeRunner(workspace.textOf(file)))
        .filter((file) => (0,modules/* moduleOf */.c)(workspace, file) === module);
}
function detect(project) {
    const { workspace, sources } = project;
    const findModule = (file) => (0,modules/* moduleOf */.c)(workspace, file);
    const mentioning = workspace
        .ownFiles()
        .filter((file) => SOURCE.test(file) && MENTIONS_CUCUMBER.test(workspace.textOf(file)));
    if (mentioning.length === 0)
        return [];
    const filesByModule = (0,collections/* groupBy */.$z)(mentioning, findModule);
    const build = new JvmBuild(workspace);
    return [...(0,collections/* groupBy */.$z)(project.featureFiles, findModule)].flatMap(([root, featureFiles]) => {
        const { content: defaults, problem } = build.readDefaults(root);
        const runners = listRunnerCandidates(workspace, root).flatMap((file) => readRunnerClasses(sources, file, defaults));
        const classpath = build.listModulesSeenBy(root);
        const problems = [...(0,collections/* toList */.st)(problem), ...build.listProblems(classpath)];
        const sourceFiles = classpath.flatMap((module) => filesByModule.get(module) ?? []);
        const module = { root, featureFiles, sourceFiles, hasRunnerClasses: runners.length > 0 };
        return (module.hasRunnerClasses ? runners : [defaults])
            .flatMap((run) => describeSuite(project, module, run) ?? [])
            .map((suite) => ({ ...suite, problems }));
    });
}

// EXTERNAL MODULE: ./build/frameworks/shared/case-names.js
var case_names = __webpack_require__(2119);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/junit.js

/** Through Surefire or Gradle, the class name may be that of the runner class, which says nothing of the feature. */
const junit = {
    nameCases: () => (pickle) => (0,case_names/* shortNamesOf */.gO)(pickle).map((name) => ({ name })),
};

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/index.js







const cucumberJvm = {
    name: 'cucumber-jvm',
    style: 'definitions',
    sharesGlue: true,
    readsEncodingLine: true,
    languages: [java/* java */.J, kotlin/* kotlin */.U],
    recognizes: (_, path, { sources }) => new syntax_search/* CodeSearch */.E$(sources, [java/* java */.J, kotlin/* kotlin */.U]).has(path, MENTIONS_CUCUMBER),
    detect: detect,
    read: read,
    junit: junit,
    binding: {
        typesRegexGroups: true,
        // See https://github.com/cucumber/cucumber-jvm/blob/acc3fc8/cucumber-core/src/main/java/io/cucumber/core/runner/CachingGlue.java#L322
        refusesDuplicates: true,
        snippet: writeSnippet,
        destination: findDestination,
    },
};
/* harmony default export */ const cucumber_jvm = (cucumberJvm);


/***/ }),

/***/ 5072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ cucumber_rs)
});

// EXTERNAL MODULE: ./build/gherkin/dialects.js
var dialects = __webpack_require__(42);
// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/rust/signature.js



function describeRustParameter(node) {
    // A parameter of a closure may be a bare pattern.
    if (node.type !== 'parameter')
        return (0,parameters/* describeParameter */.H)(node.text);
    return (0,parameters/* describeParameter */.H)((0,lowering/* field */.ZZ)(node, 'pattern')?.text, { type: (0,lowering/* field */.ZZ)(node, 'type')?.text });
}
function readRustSignature(node) {
    return (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters'))
        .filter(({ type }) => type !== 'attribute_item' && type !== 'self_parameter')
        .map(describeRustParameter);
}

;// CONCATENATED MODULE: ./build/languages/rust/lowering.js






function isKey(token) {
    return token?.nextSibling?.type === '=';
}
/** The arguments of an attribute are loose tokens: `"text"`, `regex = "text"` or a name. */
function lowerAttribute(item, lower) {
    const attribute = (0,lowering/* childOf */.GG)(item, 'attribute');
    const tokens = (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(attribute, 'arguments'));
    const args = [];
    const entries = [];
    for (const [index, token] of tokens.entries()) {
        if (isKey(token))
            entries.push({ key: (0,syntax/* literal */.eu)(token.text), value: lower.expression(tokens[index + 1]) });
        else if (!isKey(tokens[index - 1]))
            args.push(token.type === 'identifier' ? (0,syntax/* literal */.eu)(token.text) : lower.expression(token));
    }
    return {
        kind: 'call',
        callee: (0,common_rules/* lowerQualifiedName */.ht)((0,tree_sitter/* partsOf */.CI)(attribute)[0]?.text ?? ''),
        args: [...args, { kind: 'record', entries, keywords: true }],
        ...(0,tree_sitter/* spanOf */.ee)(item),
    };
}
function lowerItem(node, attributes, lower) {
    if (node.type === 'mod_item')
        return lowerItems((0,lowering/* field */.ZZ)(node, 'body'), lower);
    const name = (0,lowering/* field */.ZZ)(node, 'name');
    if (!name)
        return [];
    const head = {
        start: (attributes[0] ?? node).startIndex,
        end: node.endIndex,
        key: (0,syntax/* literal */.eu)(name.text),
        decorators: attributes.map((attribute) => lowerAttribute(attribute, lower)),
    };
    if (node.type !== 'function_item')
        return [{ ...head, value: lower.field(node, 'value'), role: 'field', isStatic: true }];
    return [{ ...head, value: lower.function(node, [], (0,lowering/* field */.ZZ)(node, 'body')), role: 'method', isStatic: false }];
}
/** Lowers the items of a file and of its modules. The grammar puts each attribute before its item, not inside it. */
function lowerItems(parent, lower) {
    const members = [];
    const attributes = [];
    for (const node of (0,tree_sitter/* partsOf */.CI)(parent)) {
        if (node.type === 'attribute_item')
            attributes.push(node);
        else
            members.push(lowerItem(node, attributes.splice(0), lower));
    }
    return members.flat();
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        identifier: common_rules/* COMMON */.Sq.name,
        scoped_identifier: ({ text }) => (0,common_rules/* lowerQualifiedName */.ht)(text),
        // A backslash at the end of a line swallows the indentation of the next one too.
        string_literal: ({ text }) => (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1).replace(/\\\n\s*/g, ''))),
        raw_string_literal: ({ text }) => (0,syntax/* literal */.eu)(text.replace(/^r(#*)"(.*)"\1$/s, '$2')),
        'await_expression try_expression parenthesized_expression': common_rules/* COMMON */.Sq.first,
        reference_expression: (node, lower) => lower.field(node, 'value'),
        field_expression: (node, lower) => (0,syntax/* member */.Dc)(lower.field(node, 'value'), (0,lowering/* field */.ZZ)(node, 'field')?.text),
        call_expression: (node, lower) => lower.call(node, lower.field(node, 'function'), (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'arguments'))),
        macro_invocation: () => syntax/* UNKNOWN_SYNTAX */.Hb,
        'async_block closure_expression': (node, lower) => lower.function(node, [], (0,tree_sitter/* partsOf */.CI)(node).at(-1), { lexical: true }),
    },
    statements: {
        'block expression_statement': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        let_declaration: (node, lower) => (0,syntax/* declare */.xe)((0,lowering/* field */.ZZ)(node, 'pattern')?.text, lower.field(node, 'value')),
    },
    signature: readRustSignature,
});
/** Attributes stand on free functions, and the evaluator knows them only on members, so a file is read as one class. */
function lowerRust(root) {
    const file = {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(root),
        name: 'crate',
        members: lowerItems(root, lowerer),
        decorators: [],
        body: (0,tree_sitter/* spanOf */.ee)(root),
        sharesScope: true,
    };
    return [(0,syntax/* declare */.xe)(file.name, file)];
}

;// CONCATENATED MODULE: ./build/languages/rust/node-kinds.js
const RUST_NODE_KINDS = {
    calls: ['call_expression'],
    blocks: ['block', 'declaration_list', 'source_file'],
    strings: ['string_literal'],
};

;// CONCATENATED MODULE: ./build/languages/rust/index.js



const rust = {
    grammars: { '.rs': 'rust' },
    style: { indent: '    ' },
    nodeKinds: RUST_NODE_KINDS,
    // The compiler refuses a file that is not UTF-8, even for a comment.
    isHarmedByCodePage: () => true,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['line_comment', 'block_comment'], lower: lowerRust }),
};

// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
;// CONCATENATED MODULE: ./build/languages/rust/regex-dialect.js
/** The regexes of Rust's `regex` crate. */
const RUST_REGEXES = {
    name: 'rust',
    unicode: true,
    posixClasses: 'ascii',
    nestedClasses: true,
    localNumbers: true,
};

// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/languages/shared/namespaced.js
var namespaced = __webpack_require__(2652);
;// CONCATENATED MODULE: ./build/languages/rust/runtime.js


/** Modules are not told apart, so all the files of a project share one namespace. */
const rustRuntime = (0,namespaced/* namespacedRuntime */.a)({
    languages: [rust],
    namespaceOf: () => 'crate',
    library: { identityMethods: ['to_string', 'to_owned', 'as_str', 'iter'] },
});

// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-rs/read.js









const GLUE_ATTRIBUTE = /#\[(cucumber::)?(given|when|then|param)\(/;
/**
 * A step belongs to the World that its function takes first.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/codegen/src/attribute.rs#L109-L132
 */
function findWorldOf({ handler }) {
    return handler?.parameters[0]?.type?.replace(/^.*\W/, '');
}
/** A pattern is a literal, unless it is given as `regex` or `expr`. */
function findPatternArgument(call, evaluator) {
    const regex = (0,evaluate_arguments/* namedArgument */.Fw)(call, 'regex', evaluator);
    if (regex)
        return { syntax: 'regex', value: regex };
    const expression = (0,evaluate_arguments/* namedArgument */.Fw)(call, 'expr', evaluator);
    return expression ? { syntax: 'expression', value: expression } : { syntax: 'literal', value: call.args[0] };
}
function followAttribute(call, reader) {
    const { evaluator } = reader;
    const item = evaluator.decorating?.member;
    if (!item)
        return undefined;
    if (call.name === 'param') {
        // See https://github.com/cucumber-rs/cucumber/blob/022fc0b/codegen/src/parameter.rs#L72
        const name = (0,evaluate_arguments/* namedArgument */.Fw)(call, 'name', evaluator) ?? (0,class_tests/* nameOf */.Vb)(item).toLowerCase();
        reader.defineParameterType(call, name, (0,evaluate_arguments/* namedArgument */.Fw)(call, 'regex', evaluator));
    }
    else if (call.name === 'given' || call.name === 'when' || call.name === 'then') {
        const { syntax, value } = findPatternArgument(call, evaluator);
        reader.define(call, value, { pattern: { syntax, source: (0,values/* textOf */.b6)(value), dialect: RUST_REGEXES }, kind: call.name });
    }
    return { value: undefined };
}
/** Types are not resolved, so an alias may stand for any World. A name that no step takes is an alias too. */
function narrowToWorld(glue, { options, sources, testFiles }) {
    const world = options?.world;
    const names = (0,collections/* unique */.Am)(glue.definitions.flatMap((definition) => findWorldOf(definition) ?? []));
    if (world === undefined || !names.includes(world))
        return glue;
    const search = new syntax_search/* CodeSearch */.E$(sources, [rust]);
    const aliases = names.filter((name) => testFiles.some((file) => search.has(file, new RegExp(`\\b(type|as)\\s+${name}\\b`))));
    if (aliases.includes(world))
        return glue;
    const own = [world, ...aliases];
    return { ...glue, definitions: glue.definitions.filter((definition) => own.includes(findWorldOf(definition) ?? '')) };
}
function read(input) {
    const { problems, scopes } = new glue_reader/* GlueReader */.HE(input, {
        runtime: rustRuntime,
        regexes: RUST_REGEXES,
        isRunner: () => false,
        marker: GLUE_ATTRIBUTE,
        explores: false,
        onCall: followAttribute,
    }).readPooled();
    return {
        problems,
        scopes: scopes.map((scope) => ({ ...scope, glue: narrowToWorld(scope.glue, input) })),
    };
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-rs/codegen.js





const TYPES = { int: 'i64', number: 'f64', string: 'String', table: '' };
const USUAL_WORLD = 'World';
/** Where a destination has given a style, it has also given the name of the World as `callee`. */
function chooseWorld({ beside, definitions, style, callee }) {
    const neighbour = beside ?? definitions[0];
    return (neighbour && findWorldOf(neighbour)) ?? (style ? callee : USUAL_WORLD);
}
function writeSnippet(input) {
    const { step, suggestion, words } = input;
    const kind = step.kind === 'unknown' ? 'given' : step.kind;
    const pattern = { syntax: 'expression', source: suggestion.expression, dialect: RUST_REGEXES };
    // A table or a doc string is read from the step, and is no argument.
    const bare = { ...input, step: { ...step, table: undefined, docString: undefined } };
    const parameters = [
        `_world: &mut ${chooseWorld(input)}`,
        ...(0,snippets/* typedParameters */.$g)(bare, pattern, TYPES, (name, type) => `_${name}: ${type}`),
    ];
    const attribute = `#[cucumber::${kind}(expr = ${(0,snippets/* doubleQuoted */.UN)(pattern.source)})]`;
    const head = `async fn ${[kind, ...words].join('_')}(${parameters.join(', ')})`;
    return { code: `${attribute}\n${head} {\n    todo!(${snippets/* TODO_TEXT */.TR})\n}`, pattern, kind };
}
/** The attributes of an item are the nodes before it. */
function derivesWorld(item) {
    for (let node = item.previousNamedSibling; node && /^attribute_item$|comment$/.test(node.type);) {
        const names = node.descendantsOfType('identifier').map(({ text }) => text);
        if (names[0] === 'derive' && names.includes('World'))
            return true;
        node = node.previousNamedSibling;
    }
    return false;
}
function findDeclaredWorld(editor) {
    return (0,lowering/* field */.ZZ)(editor?.source.root.descendantsOfType('struct_item').find(derivesWorld), 'name')?.text;
}
/** There is never a new file, since one that is not yet a part of the program would not be compiled. */
function findDestination({ fixContext, neighbours: [beside] }) {
    const file = beside?.range.file ?? fixContext.testFiles.find((path) => findDeclaredWorld(fixContext.open(path)));
    const editor = file === undefined ? undefined : fixContext.open(file);
    return editor && { ...(0,destinations/* atEnd */.tE)(editor), beside, callee: () => findDeclaredWorld(editor) ?? USUAL_WORLD };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/evaluate/evaluator.js + 4 modules
var evaluate_evaluator = __webpack_require__(2460);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-rs/detect.js









const USES_CUCUMBER = /\bcucumber\b|#\[(given|when|then)\(/;
const ENTRY_POINT = /\bfn main\b|::test\]/;
const RUN_METHOD = /^(filter_)?run(_and_exit)?$/;
const RUN_CALL = /\b(filter_)?run(_and_exit)?\s*\(/;
/**
 * Without this, a step that matches nothing is only skipped.
 * See https://github.com/cucumber-rs/cucumber/blob/022fc0b/src/cucumber.rs#L382
 */
const FAILS_ON_SKIPPED = /\bfail_on_skipped/;
/** Lists the names along a chain such as `shop::Shop::cucumber().run`, from its start. */
function listNames(expression) {
    if (expression?.kind === 'name')
        return [expression.name];
    if (expression?.kind === 'call')
        return listNames(expression.callee);
    if (expression?.kind !== 'member' || expression.key.kind !== 'literal')
        return [];
    return [...listNames(expression.object), String(expression.key.value)];
}
/** The World is the type that the chain starts from. Its value has lost that name if the same file declares it. */
function findWorld({ callee, syntax }) {
    return [...listNames(syntax.callee), ...callee.path].find((name) => /^[A-Z]/.test(name));
}
function findRunCalls({ workspace, sources }, crate, programs) {
    const calls = [];
    const onCall = (call, { decorating }) => {
        const [path] = call.args;
        if (decorating?.member)
            return { value: undefined };
        if (!RUN_METHOD.test(call.name) || typeof path !== 'string')
            return undefined;
        const featureFiles = workspace.find([external_node_path_.posix.join(crate, path)], '*.feature');
        if (featureFiles.length > 0)
            calls.push({ file: call.file.path, world: findWorld(call), featureFiles });
        return undefined;
    };
    const evaluator = new evaluate_evaluator/* Evaluator */.o(sources, rustRuntime, { isRunner: () => false, marker: GLUE_ATTRIBUTE, onCall });
    for (const program of programs) {
        evaluator.modules.load(program);
        evaluator.attempt(() => callStarters(program, evaluator));
    }
    return calls;
}
/** Calls the functions of a file that may start Cucumber. A step may run something too, but never its own suite. */
function callStarters(path, evaluator) {
    for (const { methods, scope } of evaluator.modules.classesIn(path)) {
        for (const { closure, member } of methods.values()) {
            if ((0,syntax_search/* hasCode */.up)(scope.file, RUN_CALL, member) && !(0,syntax_search/* hasCode */.up)(scope.file, GLUE_ATTRIBUTE, member))
                evaluator.call(closure, (0,values/* unknownArguments */.ng)(), { file: scope.file, syntax: member });
        }
    }
}
/** The text of `files` mentions Cucumber, and their syntax has yet to confirm it. */
function describeSuites(project, root, files, ownFeatures) {
    const search = new syntax_search/* CodeSearch */.E$(project.sources, [rust]);
    const glueFiles = files.filter((file) => search.has(file, GLUE_ATTRIBUTE));
    const programs = files.filter((file) => ENTRY_POINT.test(project.workspace.textOf(file)) &&
        [RUN_CALL, ENTRY_POINT, USES_CUCUMBER].every((pattern) => search.has(file, pattern)));
    const suites = findRunCalls(project, root, programs).map(({ file, world, featureFiles }) => {
        // Each file directly in tests/ is a program of its own, and does not see the steps of another.
        const testFiles = glueFiles.filter((other) => other === file || !programs.includes(other));
        const guessed = programs.length > 1 && testFiles.length > 1;
        return {
            root,
            evidence: file,
            label: external_node_path_.posix.basename(file, '.rs'),
            featureFiles,
            testFiles,
            guessed,
            skipsUndefinedSteps: !search.has(file, FAILS_ON_SKIPPED),
            options: { world },
        };
    });
    if (suites.length > 0 || ownFeatures.length === 0 || glueFiles.length === 0)
        return suites;
    const evidence = `the steps in ${glueFiles[0]}`;
    return [{ root, evidence, featureFiles: ownFeatures, testFiles: glueFiles, guessed: true, weak: true }];
}
function detect(project) {
    const { workspace, featureFiles } = project;
    const findCrate = (file) => (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /^Cargo\.toml$/);
    const mentioning = workspace
        .ownFiles()
        .filter((file) => file.endsWith('.rs') && USES_CUCUMBER.test(workspace.textOf(file)));
    return [...(0,collections/* groupBy */.$z)(mentioning, findCrate)].flatMap(([root, files]) => {
        const ownFeatures = featureFiles.filter((file) => findCrate(file) === root);
        return describeSuites(project, root, files, ownFeatures);
    });
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-rs/index.js






const cucumberRs = {
    name: 'cucumber-rs',
    style: 'definitions',
    sharesGlue: true,
    languages: [rust],
    gherkin: { adapt: dialects/* inheritKinds */.Jz },
    recognizes: (_, path, { sources }) => new syntax_search/* CodeSearch */.E$(sources, [rust]).has(path, GLUE_ATTRIBUTE),
    detect: detect,
    read: read,
    binding: { snippet: writeSnippet, destination: findDestination },
};
/* harmony default export */ const cucumber_rs = (cucumberRs);


/***/ }),

/***/ 6758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ cucumber_ruby)
});

// EXTERNAL MODULE: ./build/syntax/brackets.js
var brackets = __webpack_require__(1673);
// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/ruby/signature.js



/** The kinds of parameter that have a `name` field. Any other is named by its whole text. */
const NAMED_PARAMETERS = {
    optional_parameter: {},
    keyword_parameter: { keywordOnly: true },
    splat_parameter: { rest: true },
    forward_parameter: { rest: true },
    hash_splat_parameter: { rest: true, keywordOnly: true },
};
const TAKES_NO_ARGUMENT = ['block_parameter', 'hash_splat_nil'];
function describeRubyParameter(node) {
    const details = NAMED_PARAMETERS[node.type];
    if (!details)
        return (0,parameters/* describeParameter */.H)(node.text);
    return (0,parameters/* describeParameter */.H)((0,lowering/* field */.ZZ)(node, 'name')?.text, { ...details, optional: (0,lowering/* field */.ZZ)(node, 'value') !== undefined });
}
function readRubySignature(node) {
    const list = (0,lowering/* field */.ZZ)(node, 'parameters');
    const locals = list?.childrenForFieldName('locals').map(({ id }) => id) ?? [];
    return (0,tree_sitter/* partsOf */.CI)(list)
        .filter(({ id, type }) => !locals.includes(id) && !TAKES_NO_ARGUMENT.includes(type))
        .map(describeRubyParameter);
}

;// CONCATENATED MODULE: ./build/languages/ruby/lowering.js








const LOADERS = ['require', 'require_relative', 'load'];
function holesOf(node, lower) {
    return (0,lowering/* childrenOf */.LU)(node, 'interpolation').map((hole) => ({ node: hole, value: common_rules/* COMMON */.Sq.first(hole, lower) }));
}
/** In a string that does not interpolate, only a backslash and the closing delimiter can be escaped. */
function unescapeRaw(raw, closer) {
    return raw.replace(/\\([\\'()[\]{}])/g, (whole, char) => (char === '\\' || char === closer ? char : whole));
}
function lowerString(node, lower) {
    const isRaw = /^('|%q)/.test(node.text);
    const cook = (raw) => isRaw ? unescapeRaw(raw, node.text.at(-1) ?? '') : (0,strings/* unescapeString */.wh)(raw.replace(/(?<!\\)\\s/g, ' '));
    const openerLength = node.firstChild?.text.length ?? 1;
    const closerLength = node.lastChild?.text.length ?? 1;
    return (0,common_rules/* lowerText */.tq)(node, openerLength, closerLength, holesOf(node, lower), cook);
}
/** The grammar puts the body of a heredoc apart from its opening, after the end of the line. */
function lowerHeredoc(node) {
    const terminator = node.text.replace(/\W/g, '');
    const body = node.tree.rootNode
        .descendantsOfType('heredoc_body', node.endPosition)
        .find(({ startIndex, text }) => startIndex >= node.endIndex && text.trimEnd().endsWith(terminator));
    const pieces = (0,util_text/* dedent */.TW)(body?.text.trimEnd().slice(0, -terminator.length) ?? '').split(/#\{[^}]*\}/);
    const parts = pieces.flatMap((piece, index) => (index ? [syntax/* UNKNOWN_SYNTAX */.Hb, (0,syntax/* literal */.eu)(piece)] : [(0,syntax/* literal */.eu)(piece)]));
    return { kind: 'template', parts };
}
function lowerRegex(node, lower) {
    const flags = /[a-z]*$/.exec(node.text)?.[0] ?? '';
    const openerLength = node.text.startsWith('%') ? '%r{'.length : '/'.length;
    const holes = holesOf(node, lower).map((hole) => ({
        ...hole,
        value: (0,common_rules/* callIntrinsic */.aY)(hole.node, '__embed', [hole.value]),
    }));
    const source = (0,common_rules/* lowerText */.tq)(node, openerLength, `/${flags}`.length, holes, String);
    if (source.kind === 'literal')
        return { kind: 'regex', source: String(source.value), flags };
    return (0,common_rules/* callIntrinsic */.aY)(node, '__regex', [source, (0,syntax/* literal */.eu)(flags)]);
}
function lowerPair(node, lower) {
    return { key: lower.field(node, 'key'), value: lower.field(node, 'value') };
}
/** A block is passed as one more argument. */
function lowerCall(node, lower) {
    const name = (0,lowering/* field */.ZZ)(node, 'method')?.text ?? 'call';
    const args = [...(0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'arguments')), ...(0,collections/* toList */.st)((0,lowering/* field */.ZZ)(node, 'block'))];
    if ((0,lowering/* field */.ZZ)(node, 'receiver'))
        return lower.call(node, (0,syntax/* member */.Dc)(lower.field(node, 'receiver'), name), args);
    if (!LOADERS.includes(name))
        return lower.call(node, (0,syntax/* named */.KT)(name), args);
    const path = lower.expression(args[0]);
    const specifier = name === 'require_relative' ? { kind: 'template', parts: [(0,syntax/* literal */.eu)('./'), path] } : path;
    return { kind: 'import', specifier, ...(0,tree_sitter/* spanOf */.ee)(node) };
}
function lowerFunction(node, lower, { lexical = false } = {}) {
    return lower.function(node, (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters')), (0,lowering/* field */.ZZ)(node, 'body'), { lexical, returnsLast: true });
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        'identifier constant global_variable instance_variable': common_rules/* COMMON */.Sq.name,
        // Modules are flattened, so a constant is known by its last name.
        scope_resolution: (node) => (0,syntax/* named */.KT)((0,lowering/* field */.ZZ)(node, 'name')?.text ?? ''),
        string: lowerString,
        chained_string: common_rules/* COMMON */.Sq.adjacentStrings,
        heredoc_beginning: lowerHeredoc,
        'bare_string bare_symbol hash_key_symbol': ({ text }) => (0,syntax/* literal */.eu)(text),
        simple_symbol: ({ text }) => (0,syntax/* literal */.eu)(text.slice(1)),
        regex: lowerRegex,
        integer: common_rules/* COMMON */.Sq.number,
        'true false': common_rules/* COMMON */.Sq.boolean,
        nil: common_rules/* COMMON */.Sq.nothing,
        'parenthesized_statements block_argument': common_rules/* COMMON */.Sq.first,
        'array string_array symbol_array': common_rules/* COMMON */.Sq.list,
        hash: (node, lower) => ({
            kind: 'record',
            entries: (0,lowering/* childrenOf */.LU)(node, 'pair').map((pair) => lowerPair(pair, lower)),
        }),
        // A pair outside a hash is a named argument.
        pair: (node, lower) => ({ kind: 'record', entries: [lowerPair(node, lower)], keywords: true }),
        binary: common_rules/* COMMON */.Sq.binary,
        operator_assignment: common_rules/* COMMON */.Sq.assign,
        conditional: common_rules/* COMMON */.Sq.choice,
        element_reference: (node, lower) => lower.call(node, (0,syntax/* member */.Dc)(lower.field(node, 'object'), '[]'), (0,tree_sitter/* partsOf */.CI)(node).slice(1)),
        call: lowerCall,
        'block do_block': (node, lower) => lowerFunction(node, lower, { lexical: true }),
    },
    statements: {
        'body_statement block_body then else begin do': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        'module class': (node, lower) => lower.statements((0,lowering/* field */.ZZ)(node, 'body')),
        'heredoc_body rescue': common_rules/* COMMON_STATEMENTS */.xZ.skip,
        assignment: (node, lower) => (0,syntax/* declareInFunction */.yf)((0,syntax/* named */.KT)((0,lowering/* field */.ZZ)(node, 'left')?.text ?? ''), lower.field(node, 'right')),
        'method singleton_method': (node, lower) => (0,syntax/* declareInFunction */.yf)((0,syntax/* named */.KT)((0,lowering/* field */.ZZ)(node, 'name')?.text ?? ''), lowerFunction(node, lower)),
        'if elsif': common_rules/* COMMON_STATEMENTS */.xZ.if,
    },
    signature: readRubySignature,
});
function lowerRuby(root) {
    return lowerer.body(root);
}

;// CONCATENATED MODULE: ./build/languages/ruby/node-kinds.js
const RUBY_NODE_KINDS = {
    calls: ['call'],
    blocks: ['block', 'body_statement', 'module', 'program'],
    strings: ['string'],
};

;// CONCATENATED MODULE: ./build/languages/ruby/index.js





function judge(text, error) {
    if (error.isMissing && error.type === 'end')
        return (0,brackets/* brokenAt */.V)(text, error, 'An "end" is missing.');
    return (0,brackets/* judgeByBrackets */.I)(text, error);
}
const ruby = {
    grammars: { '.rb': 'ruby' },
    nodeKinds: RUBY_NODE_KINDS,
    unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
    isHarmedByCodePage: code_pages/* isHarmedUnlessDeclared */.I,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['comment'], lower: lowerRuby, secondOpinion: judge }),
};

// EXTERNAL MODULE: ./build/syntax/search.js
var search = __webpack_require__(1132);
;// CONCATENATED MODULE: ./build/languages/ruby/regex-dialect.js
/** The regexes of Ruby's Onigmo. */
const RUBY_REGEXES = {
    name: 'ruby',
    dotAllFlag: 'm',
    posixClasses: 'unicode',
    openMinimum: true,
    nestedClasses: true,
    hexDigitEscape: true,
    literalUnknownEscapes: true,
};

// EXTERNAL MODULE: ./build/model/repair.js
var repair = __webpack_require__(1337);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/codegen.js





const NO_TYPES = { int: '', number: '', string: '', table: '' };
function writePattern({ syntax, source }, input) {
    const literal = syntax === 'regex' ? `/${source}/` : (0,snippets/* quoted */.TL)(source, input);
    // Only single quotes keep Ruby from interpolating `#{`, `#$` and `#@`.
    return literal.startsWith("'") ? literal : literal.replace(/#(?=[{$@])/g, '\\#');
}
function writeSnippet(input) {
    const pattern = (0,snippets/* expressionOrRegex */.DR)(input, RUBY_REGEXES);
    const names = (0,snippets/* typedParameters */.$g)(input, pattern, NO_TYPES, (name) => name.replace('docString', 'doc_string'));
    const parameters = names.length > 0 ? ` |${names.join(', ')}|` : '';
    const head = `${input.callee}(${writePattern(pattern, input)}) do${parameters}`;
    return { code: `${head}\n  pending ${(0,snippets/* quoted */.TL)(repair/* TODO_WORDS */.f, input)}\nend`, pattern };
}
function findDestination(input) {
    const anchor = (0,destinations/* findAnchor */.t1)(input, ({ statement }) => statement.parent?.type === 'program');
    if (anchor)
        return (0,destinations/* after */.Pl)(anchor);
    const { fixContext, feature } = input;
    const path = (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)).join('_'),
        like: undefined,
        usual: 'features/step_definitions/*_steps.rb',
    });
    return (0,destinations/* inNewFile */.Mg)(path, fixContext, (code) => code);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/frameworks/shared/cucumber-flags.js
var cucumber_flags = __webpack_require__(4296);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/manifests/yaml.js
var yaml = __webpack_require__(4414);
// EXTERNAL MODULE: ./build/syntax/source-file.js
var source_file = __webpack_require__(208);
// EXTERNAL MODULE: ./build/util/libraries.js
var libraries = __webpack_require__(898);
// EXTERNAL MODULE: ./build/frameworks/shared/javascript/npm-scripts.js + 1 modules
var npm_scripts = __webpack_require__(7164);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/profiles.js








/**
 * Reads cucumber.yml, which is an ERB template that gives YAML.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/cli/profile_loader.rb#L52-L95
 */
const FILE_NAMES = ['cucumber.yml', 'cucumber.yaml', 'config/cucumber.yml', '.config/cucumber.yml'];
/** It stands for what the template fills in. YAML would take a bare `*` for an alias. */
const WILDCARD = '_*';
/** Profiles may name each other in a circle. */
const MAX_PROFILE_DEPTH = 5;
function listTemplateStrings(template) {
    const code = Array.from(template.matchAll(/<%(?!#)[=-]?(.*?)-?%>/gs), ([, inside]) => inside).join('\n');
    if (!code.trim())
        return [];
    const file = new source_file/* SourceFile */.s('template.rb', code, ruby, 'ruby');
    try {
        return file.root.descendantsOfType('string_content').map(({ text }) => text);
    }
    finally {
        file.dispose();
    }
}
function collectFlags(profiles, name, depth) {
    const words = (0,data/* stringsIn */.QQ)(profiles[name])
        .flatMap(npm_scripts/* splitWords */.y)
        // A word such as `KEY=value` sets a variable of the environment.
        .filter((word) => !/^\w+=/.test(word))
        .map((word) => (word === WILDCARD ? '*' : word));
    const flags = (0,cucumber_flags/* parseFlags */.bQ)(words);
    const named = depth < MAX_PROFILE_DEPTH ? flags.profiles : [];
    return [flags, ...named.flatMap((other) => collectFlags(profiles, other, depth + 1))];
}
/** The values are found even in a text that is no valid YAML. */
function listValues(text) {
    const { parseDocument, visit } = (0,libraries/* yaml */.oQ)();
    const values = [];
    visit(parseDocument(text), {
        Scalar(_, { value }) {
            values.push(String(value));
        },
    });
    return values;
}
function readProfiles(workspace, root) {
    const file = FILE_NAMES.map((name) => external_node_path_.posix.join(root, name)).find((path) => workspace.isFile(path));
    if (!file)
        return { defaults: (0,cucumber_flags/* mergeOptions */.lL)([]), texts: [], isComputed: false, isUnreadable: false };
    const template = workspace.textOf(file);
    const text = template.replace(/<%=.*?%>/gs, WILDCARD).replace(/<%.*?%>/gs, '');
    const { content, problem } = (0,yaml/* parseYaml */.h)(text, file);
    const values = listValues(text);
    const strings = listTemplateStrings(template);
    return {
        file,
        defaults: (0,cucumber_flags/* mergeOptions */.lL)(collectFlags((0,data/* recordOf */.zv)(content), 'default', 0)),
        texts: [...values, ...strings],
        isComputed: strings.length > 0 || values.some((value) => value.includes(WILDCARD)) || problem !== undefined,
        isUnreadable: problem !== undefined,
    };
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/detect.js





const GUESS_FLAG = /(^|\s)(--guess|-g)(\s|$)/;
/** Finds the folder above the outermost `features` folder. */
function findRoot(featureFile) {
    const match = /^(?:(.*?)\/)?features\//.exec(featureFile);
    return match ? (match[1] ?? '.') : undefined;
}
/**
 * Support files are loaded first, and env.rb before the others.
 * See https://github.com/cucumber/cucumber-ruby/blob/99a2c51/lib/cucumber/configuration.rb#L205-L230
 */
function rankByLoadOrder(path) {
    if (path.endsWith('support/env.rb'))
        return 0;
    return path.includes('/support/') ? 1 : 2;
}
/** The cucumber.yml of a Rails project builds its flags in code, and leaves out work in progress. */
function chooseTags({ defaults, texts, isComputed }) {
    // A tag may have a limit, as in `@wip:3`.
    const written = (0,cucumber_flags/* tagExpression */.ZA)(defaults).replace(/:\d+/g, '');
    if (written)
        return written;
    return isComputed && texts.some((text) => /(not |~)@wip/.test(text)) ? 'not @wip' : '';
}
function describeSuite(workspace, root, ownFeatures) {
    const profiles = readProfiles(workspace, root);
    const { glue, paths, partly } = profiles.defaults;
    const find = (written, kind) => workspace.find(written.map((path) => external_node_path_.posix.join(root, path)), kind);
    const loadsDefaultGlue = glue.length === 0 || partly;
    const testFiles = (0,collections/* unique */.Am)([...find(glue, '*.rb'), ...(loadsDefaultGlue ? find(['features'], '*.rb') : [])]);
    const [firstFile] = testFiles;
    if (!firstFile)
        return undefined;
    const namedFeatures = find(paths, '*.feature');
    return {
        root,
        evidence: profiles.file ?? firstFile,
        featureFiles: namedFeatures.length > 0 ? namedFeatures : ownFeatures,
        testFiles: testFiles.toSorted((a, b) => rankByLoadOrder(a) - rankByLoadOrder(b)),
        filter: (0,detection/* filterFor */.Qc)(chooseTags(profiles)),
        options: {
            // Any profile may be the one that the project runs.
            guess: profiles.texts.some((text) => GUESS_FLAG.test(text)),
            unreadConfig: profiles.isUnreadable ? profiles.file : undefined,
        },
    };
}
function detect({ workspace, featureFiles }) {
    return [...(0,collections/* groupBy */.$z)(featureFiles, findRoot)].flatMap(([root, ownFeatures]) => root === undefined ? [] : (describeSuite(workspace, root, ownFeatures) ?? []));
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/junit.js

/** See https://github.com/cucumber/cucumber-ruby/blob/99a2c51b1e/lib/cucumber/formatter/junit.rb */
const junit = {
    nameCases(feature) {
        return ({ scenario, title, example }) => {
            const suffix = example ? ` (outline example : | ${example.row.cells.join(' | ')} |)` : '';
            const names = (0,collections/* unique */.Am)([scenario.title, title]).map((name) => `${name || 'Unnamed scenario'}${suffix}`);
            return names.map((name) => ({ classname: feature.title, name }));
        };
    },
};

// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/evaluate/paths.js
var evaluate_paths = __webpack_require__(9418);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
// EXTERNAL MODULE: ./build/languages/shared/compute.js
var compute = __webpack_require__(4073);
// EXTERNAL MODULE: ./build/languages/shared/formats.js
var formats = __webpack_require__(7844);
;// CONCATENATED MODULE: ./build/languages/ruby/library.js







function listGlob([pattern], { modules }) {
    if (typeof pattern !== 'string')
        return (0,values/* unknown */.L5)();
    const { workspace } = modules.sources;
    const files = workspace.glob([(0,evaluate_paths/* workspacePath */.X)(workspace, pattern)]);
    return (0,values/* list */.p_)(files.map((file) => (0,evaluate_paths/* absolutePath */.H)(workspace, file)));
}
function uniteRegexes(args) {
    const [first] = args;
    const choices = (0,values.is)(first, 'list') ? first.items : args;
    const sources = choices.map((choice) => ((0,values.is)(choice, 'regex') ? choice.source : (0,compute/* compute */.O)(util_text/* escapeRegex */.$f, [choice])));
    return { kind: 'regex', source: (0,values/* join */.fj)((0,values/* list */.p_)(sources), '|'), flags: '' };
}
function makeEachMethod(hash, evaluator) {
    return (0,values/* native */.Yk)(([block], site) => {
        const keys = [...hash.fields.keys()];
        return (0,values/* list */.p_)(keys.map((key) => evaluator.call(block, [key, evaluator.member(hash, key)], site)));
    });
}
function findMember(value, key, evaluator) {
    if ((0,values.is)(value, 'regex') && key === 'source')
        return (0,values/* native */.Yk)(() => value.source);
    if ((0,values.is)(value, 'list') && key === 'join')
        return (0,values/* native */.Yk)(([separator]) => (0,values/* join */.fj)(value, separator ?? ''));
    if (!(0,values.is)(value, 'struct'))
        return undefined;
    return key === 'each' ? makeEachMethod(value, evaluator) : (0,library/* findListingMethod */.HE)(value, key, evaluator);
}
const RUBY_LIBRARY = {
    functions: {
        'File.join': library/* FUNCTIONS */.AW.joinPath,
        'File.dirname': library/* FUNCTIONS */.AW.dirname,
        'File.expand_path': ([path, base = '.']) => (0,compute/* compute */.O)(external_node_path_.posix.join, [base, path]),
        'Dir.glob Dir.[]': listGlob,
        'Regexp.new': library/* FUNCTIONS */.AW.makeRegex,
        'Regexp.escape Regexp.quote': library/* FUNCTIONS */.AW.quoteRegex,
        'Regexp.union': uniteRegexes,
        'sprintf format': formats/* formatWithPercents */.W,
    },
    // The order in which files are loaded seldom matters, so sorting is taken to change nothing.
    identityMethods: ['freeze', 'dup', 'to_s', 'to_a', 'sort'],
    methodNames: {
        downcase: 'toLowerCase',
        upcase: 'toUpperCase',
        strip: 'trim',
        'each each_with_index': 'forEach',
        'append add': 'push',
    },
    findMember,
};

;// CONCATENATED MODULE: ./build/languages/ruby/runtime.js






const EMBEDDED_FLAGS = ['m', 'i', 'x'];
/** The load path is not known, so it is taken to hold each folder above the file, and its `lib`. */
function resolveRequire(workspace, specifier, fromFile) {
    const directory = external_node_path_.posix.dirname(fromFile);
    const loadPath = workspace.ancestors(directory).flatMap((folder) => [external_node_path_.posix.join(folder, 'lib'), folder]);
    const bases = /^\.\.?\//.test(specifier) ? [directory, ...loadPath] : loadPath;
    // The lowering puts `./` before the argument of `require_relative`, even before an absolute path.
    const path = specifier.replace(/^\.\/(?=\/)/, '').replace(/(\.rb)?$/, '.rb');
    const file = bases.map((base) => (0,evaluate_paths/* workspacePath */.X)(workspace, path, base)).find((found) => workspace.isFile(found));
    return file ? { file } : { missing: specifier };
}
function enterModule({ scope }, { modules }) {
    const path = (0,evaluate_paths/* absolutePath */.H)(modules.sources.workspace, scope.file.path);
    scope.define('__FILE__', path);
    scope.define('__dir__', external_node_path_.posix.dirname(path));
    // Constants and methods are global, and the file that was loaded last wins.
    const lookup = (name) => {
        const declarer = modules.all().findLast((module) => module.scope.variables.has(name));
        return (0,values/* force */.s$)(declarer?.scope.variables.get(name)?.slot);
    };
    scope.opened.push({ ...(0,values/* struct */.w3)(), lookup });
    return () => undefined;
}
/** A regex inside another keeps its own flags, as in `(?i-mx:...)`. */
function embedInRegex([value]) {
    if (!(0,values.is)(value, 'regex'))
        return value;
    const on = [...value.flags].filter((flag) => EMBEDDED_FLAGS.includes(flag));
    const off = EMBEDDED_FLAGS.filter((flag) => !on.includes(flag));
    return (0,values/* concat */.xW)([`(?${on.join('')}-${off.join('')}:`, value.source, ')']);
}
const rubyRuntime = {
    languages: [ruby],
    resolver: (workspace, host) => ({
        resolve: (specifier, fromFile) => host.isRunner(specifier) ? { external: specifier } : resolveRequire(workspace, specifier, fromFile),
    }),
    mentionedImports: () => [],
    enter: enterModule,
    dataModule: () => (0,values/* unknown */.L5)(),
    importName: () => (0,values/* unknown */.L5)(),
    ...(0,library/* followLibrary */.B5)(RUBY_LIBRARY),
    intrinsics: {
        __regex: ([source, flags]) => ({ kind: 'regex', source: (0,values/* textOf */.b6)(source), flags: String(flags) }),
        __embed: embedInRegex,
    },
};

;// CONCATENATED MODULE: ./build/manifests/gemfile.js


const COMMENT = /^=begin\b[\s\S]*?^=end\b|#.*/gm;
/** Finds the version of a gem in a folder's Gemfile.lock. Without that file, it is the one that the Gemfile pins. */
function findGemVersion(workspace, directory, gem) {
    const name = (0,util_text/* escapeRegex */.$f)(gem);
    // The lock file indents the gems that it resolved by four spaces, and their own requirements by six.
    const lock = workspace.textOf(external_node_path_.posix.join(directory, 'Gemfile.lock'));
    if (lock)
        return new RegExp(`^ {4}${name} \\((\\d[^)]*)\\)`, 'm').exec(lock)?.[1];
    const code = workspace.textOf(external_node_path_.posix.join(directory, 'Gemfile')).replace(COMMENT, '');
    return new RegExp(`^\\s*gem[ (]+['"]${name}['"],\\s*['"](?:~>|=)? *(\\d[\\w.]*)`, 'm').exec(code)?.[1];
}

// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/frameworks/shared/keywords.js
var keywords = __webpack_require__(9554);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/read.js








const HOOK = /^(Before|After|Around|World|BeforeAll|AfterAll|AfterStep)$/;
const STEP_GEM = /cucumber|steps?\b|_steps|pickle/i;
/** These gems hook into Cucumber without defining steps. */
const NO_STEPS = /^(cucumber($|\/(?!.*step))|(capybara|webmock|vcr|database_cleaner|email_spec|factory_(bot|girl)|rspec|allure|simplecov|site_prism|page-object|knapsack|ci_reporter|parallel_tests)\b)/;
/** Cucumber Expressions came with version 3. */
function isBeforeExpressions({ workspace, root }) {
    return /^[0-2]\./.test(findGemVersion(workspace, root, 'cucumber') ?? '');
}
/** Before version 3, a string was plain text in which `$name` stood for anything. */
function toOldPattern(text) {
    return { syntax: 'regex', source: `^${text.split(/\$\w+/).map(util_text/* escapeRegex */.$f).join('(.*)')}$` };
}
function defineType(call, reader) {
    const { evaluator } = reader;
    const preferred = (0,values/* truthOf */.D)((0,evaluate_arguments/* namedArgument */.Fw)(call, 'prefer_for_regexp_match', evaluator));
    reader.defineParameterType(call, (0,evaluate_arguments/* argument */.EE)(call, 0, 'name', evaluator), (0,evaluate_arguments/* argument */.EE)(call, 1, 'regexp', evaluator), {
        preferred,
    });
}
function defineStep(call, reader, isOld) {
    const [value] = call.args;
    reader.define(call, value, isOld && typeof value === 'string' ? { pattern: toOldPattern(value) } : {});
}
function followCall(call, reader, isOld) {
    const { name, args } = call;
    const isBare = call.syntax.callee?.kind === 'name';
    if (name === 'ParameterType')
        defineType(call, reader);
    else if (isBare && name === 'step')
        reader.callsStep(call, args[0]);
    else if (isBare && name === 'steps')
        reader.callsSteps(call, args[0]);
    else if (isBare && (0,keywords/* isStepKeyword */.Y)(name) && args.length > 1)
        defineStep(call, reader, isOld);
    else if (!HOOK.test(name))
        return undefined;
    return { value: undefined };
}
function noteAbsentGem(specifier, site, _forEffect, reader) {
    if (specifier === undefined || NO_STEPS.test(specifier) || !STEP_GEM.test(specifier))
        return;
    reader.unreadSource(site, `it may come from "${specifier}", which is not in the repository`, 'Add the files of that gem to tests.pattern.');
}
function read(input) {
    const { guess = false, unreadConfig } = input.options ?? {};
    const isOld = isBeforeExpressions(input);
    const { problems, scopes } = new glue_reader/* GlueReader */.HE(input, {
        runtime: rubyRuntime,
        regexes: RUBY_REGEXES,
        isRunner: (name) => name === 'cucumber',
        marker: /\b(steps?|Given|When|Then|ParameterType)[ (]/,
        onCall: (call, reader) => followCall(call, reader, isOld),
        onUnresolved: noteAbsentGem,
    }).readPooled();
    return {
        problems,
        scopes: scopes.map((scope) => ({ ...scope, rules: { firstWins: guess } })),
        notes: unreadConfig ? [`The profiles in ${unreadConfig} cannot be read, so Cucumber's defaults are assumed.`] : [],
    };
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/index.js






const DEFINITION = /(?<=^[ \t]*)(Given|When|Then)\b/m;
const cucumberRuby = {
    name: 'cucumber-ruby',
    style: 'definitions',
    sharesGlue: true,
    unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
    readsEncodingLine: true,
    trimsOnlyPlainSpaces: true,
    languages: [ruby],
    recognizes: (_, path, { sources }) => new search/* CodeSearch */.E$(sources, [ruby]).has(path, DEFINITION),
    detect: detect,
    read: read,
    junit: junit,
    binding: { typesRegexGroups: true, snippet: writeSnippet, destination: findDestination },
};
/* harmony default export */ const cucumber_ruby = (cucumberRuby);


/***/ }),

/***/ 8600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ frameworks_godog)
});

// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/go/signature.js



/** One declaration may name several parameters, as in `a, b int`, or none. */
function describeDeclaration(node) {
    const details = { type: (0,lowering/* field */.ZZ)(node, 'type')?.text, rest: node.type === 'variadic_parameter_declaration' };
    const names = node.childrenForFieldName('name').filter(({ isNamed }) => isNamed);
    if (names.length === 0)
        return [(0,parameters/* describeParameter */.H)('', details)];
    return names.map(({ text }) => (0,parameters/* describeParameter */.H)(text, details));
}
function readGoSignature(node) {
    return (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters')).flatMap(describeDeclaration);
}

;// CONCATENATED MODULE: ./build/languages/go/lowering.js






/** Gives the name under which a method is declared. The dot keeps it apart from a function of the same name. */
function goMethodKey(name) {
    return `.${name}`;
}
function declaredNames(node) {
    return node.childrenForFieldName('name').filter(({ isNamed }) => isNamed);
}
/** A parameter without a name still takes its place. */
function parameterNodes(list) {
    return (0,tree_sitter/* partsOf */.CI)(list).flatMap((declaration) => (0,lowering/* field */.ZZ)(declaration, 'name') ? declaredNames(declaration) : [declaration]);
}
/** A method takes its receiver first. */
function lowerFunction(node, lower) {
    const parameters = [...parameterNodes((0,lowering/* field */.ZZ)(node, 'receiver')), ...parameterNodes((0,lowering/* field */.ZZ)(node, 'parameters'))];
    return lower.function(node, parameters, (0,lowering/* field */.ZZ)(node, 'body'), { lexical: true });
}
function lowerFunctionDeclaration(node, lower) {
    const name = (0,lowering/* field */.ZZ)(node, 'name')?.text ?? '';
    return (0,syntax/* declare */.xe)((0,lowering/* field */.ZZ)(node, 'receiver') ? goMethodKey(name) : name, lowerFunction(node, lower));
}
/** Follows the name of a type to its declaration in the same file. */
function resolveType(type) {
    if (type?.type !== 'type_identifier')
        return type;
    const specs = type.tree.rootNode.descendantsOfType('type_spec');
    const declaration = specs.find((spec) => (0,lowering/* field */.ZZ)(spec, 'name')?.text === type.text);
    return (0,lowering/* field */.ZZ)(declaration, 'type');
}
function listFieldNames(type) {
    const resolved = resolveType(type);
    if (resolved?.type !== 'struct_type')
        return [];
    const [fields] = (0,tree_sitter/* partsOf */.CI)(resolved);
    return (0,tree_sitter/* partsOf */.CI)(fields)
        .flatMap(declaredNames)
        .map(({ text }) => text);
}
/** Lowers the braces of a map, a struct or a slice. */
function lowerElements(node, lower, type) {
    if (!node)
        return syntax/* UNKNOWN_SYNTAX */.Hb;
    const elements = (0,tree_sitter/* partsOf */.CI)(node);
    if (elements.some((element) => element.type === 'keyed_element')) {
        const entries = elements.map((element) => ({
            key: type?.type === 'map_type' ? lower.field(element, 'key') : (0,syntax/* literal */.eu)((0,lowering/* field */.ZZ)(element, 'key')?.text),
            value: lower.field(element, 'value'),
        }));
        return { kind: 'record', entries };
    }
    // Without keys, the elements of a struct fill its fields in order.
    const names = elements.length > 0 ? listFieldNames(type) : [];
    if (names.length === 0)
        return common_rules/* COMMON */.Sq.list(node, lower);
    const entries = elements.map((element, index) => ({ key: (0,syntax/* literal */.eu)(names[index]), value: lower.expression(element) }));
    return { kind: 'record', entries };
}
/** An element of a slice leaves out its type, which the slice has. */
function lowerUntypedLiteral(node, lower) {
    const slice = node.parent?.parent?.parent;
    return lowerElements(node, lower, (0,lowering/* field */.ZZ)((0,lowering/* field */.ZZ)(slice, 'type'), 'element'));
}
/** A literal of another package's type becomes a call, so that a framework hears of it. */
function lowerCompositeLiteral(node, lower) {
    const type = (0,lowering/* field */.ZZ)(node, 'type');
    const value = lowerElements((0,lowering/* field */.ZZ)(node, 'body'), lower, type);
    if (type?.type !== 'qualified_type')
        return value;
    return { kind: 'call', callee: (0,common_rules/* lowerQualifiedName */.ht)(type.text), args: [value], constructs: true, ...(0,tree_sitter/* spanOf */.ee)(node) };
}
function lowerDeclarations(names, valueList, lower) {
    const values = (0,tree_sitter/* partsOf */.CI)(valueList);
    return names.map((name, index) => (0,syntax/* declare */.xe)(name.text, lower.expression(values[index])));
}
function lowerImport(node) {
    const path = (0,lowering/* field */.ZZ)(node, 'path')?.text.slice(1, -1) ?? '';
    const value = { kind: 'import', specifier: (0,syntax/* literal */.eu)(path), ...(0,tree_sitter/* spanOf */.ee)(node) };
    // A package is usually named after the last part of its path that is no version.
    const name = (0,lowering/* field */.ZZ)(node, 'name')?.text ?? path.replace(/\/v\d+$/, '').replace(/.*\//, '');
    return name === '.' ? { kind: 'open', value } : (0,syntax/* declare */.xe)(name, value);
}
function lowerFor(node, lower) {
    const clause = (0,lowering/* childOf */.GG)(node, 'range_clause');
    if (!clause)
        return common_rules/* COMMON_STATEMENTS */.xZ.loop(node, lower);
    return {
        kind: 'each',
        target: { kind: 'items', items: (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(clause, 'left')).map(({ text }) => (0,syntax/* named */.KT)(text)) },
        over: (0,common_rules/* callIntrinsic */.aY)(clause, '__range', [lower.field(clause, 'right')]),
        body: lower.statements((0,lowering/* field */.ZZ)(node, 'body')),
    };
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        identifier: common_rules/* COMMON */.Sq.name,
        interpreted_string_literal: ({ text }) => (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1))),
        raw_string_literal: ({ text }) => (0,syntax/* literal */.eu)(text.slice(1, -1)),
        int_literal: common_rules/* COMMON */.Sq.number,
        'true false': common_rules/* COMMON */.Sq.boolean,
        nil: common_rules/* COMMON */.Sq.nothing,
        'parenthesized_expression literal_element expression_list': common_rules/* COMMON */.Sq.first,
        literal_value: lowerUntypedLiteral,
        composite_literal: lowerCompositeLiteral,
        // A pointer is not told apart from what it points to.
        unary_expression: (node, lower) => (/^[&*]/.test(node.text) ? lower.field(node, 'operand') : syntax/* UNKNOWN_SYNTAX */.Hb),
        type_conversion_expression: (node, lower) => lower.field(node, 'operand'),
        binary_expression: common_rules/* COMMON */.Sq.binary,
        assignment_statement: common_rules/* COMMON */.Sq.assign,
        selector_expression: (node, lower) => (0,syntax/* member */.Dc)(lower.field(node, 'operand'), (0,lowering/* field */.ZZ)(node, 'field')?.text),
        call_expression: (node, lower) => lower.call(node, lower.field(node, 'function'), (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'arguments'))),
        func_literal: lowerFunction,
    },
    statements: {
        'import_declaration import_spec_list const_declaration var_declaration var_spec_list': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        'statement_list expression_statement': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        import_spec: lowerImport,
        'const_spec var_spec': (node, lower) => lowerDeclarations(declaredNames(node), (0,lowering/* field */.ZZ)(node, 'value'), lower),
        short_var_declaration: (node, lower) => lowerDeclarations((0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'left')), (0,lowering/* field */.ZZ)(node, 'right'), lower),
        'function_declaration method_declaration': lowerFunctionDeclaration,
        'package_clause type_declaration': common_rules/* COMMON_STATEMENTS */.xZ.skip,
        block: common_rules/* COMMON_STATEMENTS */.xZ.block,
        return_statement: common_rules/* COMMON_STATEMENTS */.xZ.return,
        if_statement: (node, lower) => [...lower.statements((0,lowering/* field */.ZZ)(node, 'initializer')), common_rules/* COMMON_STATEMENTS */.xZ.if(node, lower)],
        for_statement: lowerFor,
    },
    signature: readGoSignature,
});
function needsNothingElse(statement) {
    return statement.kind === 'declare' && ['function', 'import', 'literal'].includes(statement.value?.kind ?? '');
}
/** What a file declares at its top can be used before that, so the declarations that need no other come first. */
function lowerGo(root) {
    const statements = lowerer.body(root);
    return [...statements.filter(needsNothingElse), ...statements.filter((statement) => !needsNothingElse(statement))];
}

;// CONCATENATED MODULE: ./build/languages/go/node-kinds.js
const GO_NODE_KINDS = {
    calls: ['call_expression'],
    blocks: ['block', 'source_file', 'statement_list'],
    loopsAndBranches: ['for_statement', 'if_statement'],
};

;// CONCATENATED MODULE: ./build/languages/go/index.js



const go = {
    grammars: { '.go': 'go' },
    style: { indent: '\t' },
    nodeKinds: GO_NODE_KINDS,
    unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
    // The compiler refuses a file that is not UTF-8, even for a comment.
    isHarmedByCodePage: () => true,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['comment'], lower: lowerGo }),
};

// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
;// CONCATENATED MODULE: ./build/languages/go/regex-dialect.js
/** The regexes of Go's `regexp`. */
const GO_REGEXES = { name: 'go', posixClasses: 'ascii', localNumbers: true };

// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
;// CONCATENATED MODULE: ./build/frameworks/godog/files.js



const GODOG_PATH = /"github\.com\/(cucumber|DATA-DOG)\/godog"/;
const STARTS_SUITE = /godog\.TestSuite\s*\{|func (Initialize\w*Scenario|FeatureContext)\(/;
function findGodogImport({ root }) {
    return (0,lowering/* childrenOf */.LU)(root, 'import_declaration')
        .flatMap((declaration) => declaration.descendantsOfType('import_spec'))
        .find((spec) => GODOG_PATH.test((0,lowering/* field */.ZZ)(spec, 'path')?.text ?? ''));
}
function importsGodog(file) {
    return findGodogImport(file) !== undefined;
}
/** Lists the files that make a `TestSuite`, or that have an initializer of one of the usual names. */
function listStarters(sources, files) {
    const search = new syntax_search/* CodeSearch */.E$(sources, [go]);
    return files.filter((file) => search.has(file, STARTS_SUITE));
}

;// CONCATENATED MODULE: ./build/frameworks/godog/codegen.js







function writeSnippet(input) {
    const { step, callee } = input;
    const source = (0,snippets/* regexFor */.vq)(input);
    const literal = source.includes('`') ? (0,snippets/* doubleQuoted */.UN)(source) : `\`${source}\``;
    const parameters = (0,snippets/* slotsOf */.nK)(input).map(({ name, type }) => `${name} ${type === 'number' ? 'int' : 'string'}`);
    if (step.table)
        parameters.push('table *godog.Table');
    if (step.docString !== undefined)
        parameters.push('doc *godog.DocString');
    const method = callee.includes('.') ? callee : 'ctx.Step';
    return {
        code: `${method}(${literal}, func(${parameters.join(', ')}) error {\n\tpanic(${snippets/* TODO_TEXT */.TR})\n})`,
        pattern: { syntax: 'regex', source, dialect: GO_REGEXES },
    };
}
/** Gives the `ctx` of a definition that is written as `ctx.Step(...)`, and not through a wrapper. */
function findReceiver({ editor, definition }) {
    const [call] = (0,nodes/* callsAt */.nU)(editor.source, definition.range);
    return /^([\w.]+)\.(Step|Given|When|Then)$/.exec((0,lowering/* field */.ZZ)(call, 'function')?.text ?? '')?.[1];
}
function findPlaceAfterStep(input) {
    const anchor = (0,destinations/* findAnchor */.t1)(input, (candidate) => findReceiver(candidate) !== undefined);
    return anchor && { ...(0,destinations/* after */.Pl)(anchor, undefined, ''), callee: () => `${findReceiver(anchor)}.Step` };
}
function findContextName(declaration) {
    const [only, ...others] = (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(declaration, 'parameters'));
    const isContext = others.length === 0 && (0,lowering/* field */.ZZ)(only, 'type')?.text === '*godog.ScenarioContext';
    return isContext ? (0,lowering/* field */.ZZ)(only, 'name')?.text : undefined;
}
/** Finds a function that is handed the scenario's context. */
function findPlaceInInitializer({ fixContext }) {
    for (const editor of fixContext.testFiles.flatMap((file) => fixContext.open(file) ?? [])) {
        for (const declaration of editor.source.root.descendantsOfType(['function_declaration', 'func_literal'])) {
            const context = findContextName(declaration);
            const body = (0,nodes/* blockOf */.VN)(declaration);
            if (context && body)
                return { ...(0,destinations/* inBlock */.xN)(editor, body), callee: () => `${context}.Step` };
        }
    }
    return undefined;
}
function findDestination(input) {
    const destination = findPlaceAfterStep(input) ?? findPlaceInInitializer(input);
    const editor = destination && input.fixContext.open(destination.file);
    // The file may have given the package another name.
    const alias = editor && (0,lowering/* field */.ZZ)(findGodogImport(editor.source), 'name')?.text;
    if (!destination || !alias)
        return destination;
    const qualifier = alias === '.' ? '' : `${alias}.`;
    return {
        ...destination,
        put: (code, snippet) => destination.put(code.replace(/(?<=(table|doc) \*)godog\./g, qualifier), snippet),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
;// CONCATENATED MODULE: ./build/manifests/go-mod.js
/** Gives each directive as its words. Every line in `require ( ... )` is one more `require`. */
function listDirectives(text) {
    const directives = [];
    let blockVerb;
    for (const line of text.split('\n')) {
        const words = line.replace(/\/\/.*/, '').match(/[()]|[^\s()"`]+/g);
        if (!words)
            continue;
        if (words.at(-1) === '(')
            blockVerb = words[0];
        else if (words[0] === ')')
            blockVerb = undefined;
        else
            directives.push(blockVerb ? [blockVerb, ...words] : words);
    }
    return directives;
}
function readGoModule(workspace, file) {
    const directives = listDirectives(workspace.textOf(file));
    const versions = new Map();
    // A replacement wins, unless it is a folder, which has no version.
    for (const wanted of ['require', 'replace']) {
        for (const [verb, name = '', ...rest] of directives) {
            const version = rest.at(-1) ?? '';
            if (verb === wanted && /^v\d/.test(version))
                versions.set(name, version);
        }
    }
    return { path: directives.find(([verb]) => verb === 'module')?.[1], versions };
}

// EXTERNAL MODULE: ./build/languages/shared/formats.js
var formats = __webpack_require__(7844);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
// EXTERNAL MODULE: ./build/languages/shared/namespaced.js
var namespaced = __webpack_require__(2652);
;// CONCATENATED MODULE: ./build/languages/go/runtime.js








function dottedFolder(folder) {
    return folder.replaceAll('.', '_').replaceAll('/', '.');
}
/** Finds the go.mod that a file belongs to. */
function findGoMod(workspace, file) {
    const folders = workspace.ancestors(external_node_path_.posix.dirname(file)).filter((folder) => !folder.startsWith('..'));
    return folders.map((folder) => external_node_path_.posix.join(folder, 'go.mod')).find((path) => workspace.isFile(path)) ?? 'go.mod';
}
/** A package of the project is known by its folder. Any other gets a name that no folder's package has. */
function namespaceOfImport(specifier, fromFile, workspace) {
    const goMod = findGoMod(workspace, fromFile);
    const moduleName = readGoModule(workspace, goMod).path;
    if (moduleName === undefined || !`${specifier}/`.startsWith(`${moduleName}/`))
        return `-${specifier}`;
    return dottedFolder(external_node_path_.posix.join(goMod, '..', specifier.slice(moduleName.length + 1)));
}
/** Gives the pairs of key and value that `range` walks through. */
function rangeOver([collection]) {
    if ((0,values.is)(collection, 'struct'))
        return (0,values/* list */.p_)([...collection.fields].map(([key, slot]) => (0,values/* list */.p_)([key, (0,values/* force */.s$)(slot)])));
    const { items, doubtful } = (0,values/* itemsOf */.S3)(collection);
    const pairs = items.map((item, index) => (0,values/* list */.p_)([index, item]));
    return (0,values/* list */.p_)(pairs, doubtful);
}
/** Types are not tracked, so a method is found by its name. Those in the package of `site` hide all others. */
function findGoMethods(name, site, evaluator) {
    const key = goMethodKey(name);
    const everywhere = evaluator.modules.all().flatMap(({ scope }) => (scope.variables.has(key) ? [scope] : []));
    const inPackage = everywhere.filter(({ file }) => external_node_path_.posix.dirname(file.path) === external_node_path_.posix.dirname(site.file.path));
    return (inPackage.length > 0 ? inPackage : everywhere).map(({ variables }) => (0,values/* force */.s$)(variables.get(key)?.slot));
}
function findMethodValue({ module, path }, site, evaluator) {
    const isForeignFunction = module !== undefined && path.length === 1;
    const methods = isForeignFunction ? [] : findGoMethods(path.at(-1) ?? '', site, evaluator);
    return methods.length === 1 ? methods[0] : undefined;
}
const GO_LIBRARY = {
    functions: {
        'filepath.Join': library/* FUNCTIONS */.AW.joinPath,
        'fmt.Sprintf': formats/* formatWithPercents */.W,
        'strings.Join': ([items, separator]) => (0,values/* join */.fj)((0,values/* itemsOf */.S3)(items), separator),
        'regexp.MustCompile regexp.Compile': library/* FUNCTIONS */.AW.makeRegex,
        'regexp.QuoteMeta': library/* FUNCTIONS */.AW.quoteRegex,
    },
};
const runtime_packages = (0,namespaced/* namespacedRuntime */.a)({
    languages: [go],
    namespaceOf: (_, path) => dottedFolder(external_node_path_.posix.dirname(path)),
    library: GO_LIBRARY,
    namespaceOfImport,
    intrinsics: { __range: rangeOver },
});
const goRuntime = {
    ...runtime_packages,
    findMethod: findMethodValue,
    builtInMember(value, key, evaluator) {
        const isPackage = (0,values.is)(value, 'struct') && value.lookup !== undefined;
        // What is not a field of a value is one of its methods.
        return isPackage ? runtime_packages.builtInMember(value, key, evaluator) : (0,values/* unknownNamed */.Wj)(key);
    },
};

// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
;// CONCATENATED MODULE: ./build/frameworks/godog/reader.js





const RUNNER = /^github\.com\/(cucumber|DATA-DOG)\/godog/;
const USUAL_INITIALIZER = /^(Initialize\w*Scenario|FeatureContext)$/;
/**
 * `Step` fits a step of any kind, and the others only their own.
 * See https://github.com/cucumber/godog/blob/35147ec/suite.go#L558-L570
 */
const STEP_METHODS = new Map([
    ['Step', undefined],
    ['Given', 'given'],
    ['When', 'when'],
    ['Then', 'then'],
]);
/** An initializer is handed a value of this module, so that its way through other functions can be followed. */
const CONTEXT = 'context';
function mentions({ scope, syntax }, pattern) {
    return (0,syntax_search/* hasCode */.up)(scope.file, pattern, syntax);
}
/** Evaluates the files of a Go module, and finds the suites that its starter files make. */
class GodogReader {
    glue;
    /** The `TestSuite` literals, in the order in which they are made. */
    suites = [];
    functions;
    constructor(input, starters, { explores = false } = {}) {
        this.glue = new glue_reader/* GlueReader */.HE(input, {
            runtime: goRuntime,
            regexes: GO_REGEXES,
            isRunner: (name) => RUNNER.test(name),
            marker: /\.(Step|Given|When|Then)\(/,
            explores,
            onCall: (call) => this.followCall(call),
        });
        const { modules } = this.glue.evaluator;
        for (const file of input.testFiles)
            modules.load(file);
        this.functions = starters
            .flatMap((file) => [...(modules.moduleOf(file)?.scope.variables ?? [])])
            .flatMap(([name, { slot }]) => ((0,values.is)(slot, 'closure') ? { name, closure: slot } : []));
        for (const { closure } of this.functions) {
            if (mentions(closure, /TestSuite\{/))
                this.run(closure, (0,values/* unknownArguments */.ng)());
        }
    }
    /** Runs the initializer of one suite, or else of all. It tells whether they could all be followed. */
    registerSteps(suiteIndex) {
        const initializers = this.listInitializers(suiteIndex);
        const closures = initializers.filter((initializer) => (0,values.is)(initializer, 'closure'));
        for (const closure of closures)
            this.run(closure, [{ kind: 'unknown', module: CONTEXT, path: [] }]);
        return closures.length > 0 && closures.length === initializers.length;
    }
    /**
     * Without a suite, the `godog` command calls each function that takes the context. Those of the usual names are read.
     * See https://github.com/cucumber/godog/blob/35147ec/internal/builder/ast.go#L5-L31
     */
    listInitializers(suiteIndex) {
        if (this.suites.length === 0)
            return this.functions.filter(({ name }) => USUAL_INITIALIZER.test(name)).map(({ closure }) => closure);
        const chosen = this.suites.filter((_, index) => suiteIndex === undefined || index === suiteIndex);
        return chosen.map((suite) => this.glue.evaluator.member(suite, 'ScenarioInitializer'));
    }
    run(closure, args) {
        const { evaluator } = this.glue;
        evaluator.attempt(() => evaluator.call(closure, args, { file: closure.scope.file, syntax: closure.syntax }));
    }
    followCall(call) {
        if (call.syntax.constructs)
            return this.followLiteral(call);
        if (STEP_METHODS.has(call.name) && call.args.length === 2)
            return this.defineStep(call);
        if (/^(Before|After)/.test(call.name))
            return { value: undefined };
        return this.followMethod(call);
    }
    followLiteral(call) {
        const [fields] = call.args;
        if (call.name === 'TestSuite')
            this.suites.push(fields);
        if (call.name === 'Steps')
            for (const text of (0,values/* itemsOf */.S3)(fields).items)
                this.glue.callsStep(call, text);
        return { value: fields };
    }
    defineStep(call) {
        const [pattern, handler] = call.args;
        this.glue.define(call, pattern, {
            pattern: (0,glue_reader/* patternOf */.Id)(pattern, 'regex', GO_REGEXES),
            kind: STEP_METHODS.get(call.name),
        });
        // A handler that returns `godog.Steps` calls those steps.
        // See https://github.com/cucumber/godog/blob/35147ec/test_context.go#L31-L41
        if ((0,values.is)(handler, 'closure') && mentions(handler, /Steps\{/))
            this.glue.evaluator.callBack(handler, call);
        return { value: undefined };
    }
    /** Follows a method that is handed the context, since it may register steps. */
    followMethod(call) {
        if (!call.args.some((value) => (0,values.is)(value, 'unknown') && value.module === CONTEXT))
            return undefined;
        const { evaluator } = this.glue;
        const methods = findGoMethods(call.name, call, evaluator);
        for (const method of methods)
            evaluator.conditionally(() => evaluator.call(method, [(0,values/* unknown */.L5)(), ...call.args], call), methods.length > 1);
        if (methods.length > 0)
            return { value: (0,values/* unknown */.L5)() };
        if (call.callee.module !== CONTEXT) {
            const cause = `${call.name}() may define steps, and its source is not in the repository`;
            this.glue.unreadSource(call, cause, 'Add its files to tests.pattern.');
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/frameworks/godog/detect.js










/**
 * `Strict` has refused several matches since this version.
 * See https://github.com/cucumber/godog/blob/35147ec/CHANGELOG.md#L32-L36
 */
const FIRST_STRICT_MINOR = 15;
function canRefuseAmbiguity(workspace, goModFile) {
    const version = readGoModule(workspace, goModFile).versions.get('github.com/cucumber/godog') ?? '';
    const [, major, minor] = /^v(\d+)\.(\d+)/.exec(version) ?? [];
    return Number(major) > 0 || Number(minor) >= FIRST_STRICT_MINOR;
}
/**
 * The default is `features`. Where that has none either, the paths are computed, and any of the package may be meant.
 * See https://github.com/cucumber/godog/blob/35147ec/run.go#L229-L238
 */
function findFeatureFiles(workspace, root, written) {
    for (const paths of [written, ['features'], ['.']]) {
        const patterns = paths.map((path) => external_node_path_.posix.join(root, path));
        const files = workspace.find(patterns, '*.feature');
        if (files.length > 0)
            return files;
    }
    return [];
}
function detect(project) {
    const { workspace, sources } = project;
    const search = new syntax_search/* CodeSearch */.E$(sources, [go]);
    const glueFiles = workspace
        .ownFiles()
        .filter((file) => file.endsWith('.go') && search.confirms(file, GODOG_PATH, importsGodog));
    const startersByPackage = (0,collections/* groupBy */.$z)(listStarters(sources, glueFiles), (file) => external_node_path_.posix.dirname(file));
    return [...startersByPackage].flatMap(([root, starters]) => {
        const goModFile = findGoMod(workspace, starters[0]);
        const testFiles = glueFiles.filter((file) => findGoMod(workspace, file) === goModFile);
        const { glue, suites } = new GodogReader({ ...project, testFiles }, starters);
        const { evaluator } = glue;
        // The `godog` command runs a package that makes no suite.
        return (suites.length > 0 ? suites : [undefined]).flatMap((suite, suiteIndex) => {
            const readOption = (key) => (0,data/* toData */.OY)(evaluator.member(evaluator.member(suite, 'Options'), key), evaluator);
            const featureFiles = findFeatureFiles(workspace, root, (0,data/* stringsIn */.QQ)(readOption('Paths')));
            if (featureFiles.length === 0)
                return [];
            const isStrict = readOption('Strict') === true && canRefuseAmbiguity(workspace, goModFile);
            return {
                root,
                evidence: starters[0],
                featureFiles,
                testFiles,
                filter: (0,detection/* filterFor */.Qc)((0,data/* stringsIn */.QQ)(readOption('Tags'))[0] ?? ''),
                options: { starters, suiteIndex, isStrict },
            };
        });
    });
}

// EXTERNAL MODULE: ./build/gherkin/pickles.js
var pickles = __webpack_require__(1478);
// EXTERNAL MODULE: ./build/frameworks/shared/case-names.js
var case_names = __webpack_require__(2119);
;// CONCATENATED MODULE: ./build/frameworks/godog/junit.js


/**
 * godog writes no class name, and numbers the pickles of a feature that share a name.
 * See https://github.com/cucumber/godog/blob/0ef7739468/internal/formatters/fmt_junit.go
 */
const junit = {
    nameCases(feature) {
        const namesakes = (0,case_names/* numberNamesakes */.W_)((0,pickles/* compileFeaturePickles */.F5)(feature), ({ title }) => title);
        const positions = new Map([...namesakes].map(([{ scenario, example }, index]) => [example?.row ?? scenario, index]));
        return ({ scenario, example, title }) => {
            const position = positions.get(example?.row ?? scenario);
            return [{ suite: feature.title, name: position === undefined ? title : `${title} #${position + 1}` }];
        };
    },
};

;// CONCATENATED MODULE: ./build/frameworks/godog/read.js



/** Where the initializer cannot be followed, every step of the module may be its own. */
function exploreModule(input, starters) {
    const reader = new GodogReader(input, starters, { explores: true });
    reader.registerSteps();
    reader.glue.evaluator.exploreUncalled();
    return reader.glue;
}
function takeAsPossible(definition) {
    return definition.certainty === 'unreached' ? { ...definition, certainty: 'conditional' } : definition;
}
function read(input) {
    const { options, features, sources, testFiles } = input;
    const starters = options?.starters ?? listStarters(sources, testFiles);
    const suiteReader = new GodogReader(input, starters);
    const isFollowed = suiteReader.registerSteps(options?.suiteIndex);
    const reader = isFollowed ? suiteReader.glue : exploreModule(input, starters);
    const loadedFiles = reader.evaluator.modules.all().map(({ scope }) => scope.file.path);
    const glue = reader.glueOf((0,collections/* unique */.Am)([...testFiles, ...loadedFiles]));
    return {
        problems: reader.problems(),
        scopes: [
            {
                features,
                glue: { ...glue, definitions: glue.definitions.map(takeAsPossible) },
                guessed: !isFollowed,
                rules: { firstWins: !options?.isStrict },
            },
        ],
    };
}

;// CONCATENATED MODULE: ./build/frameworks/godog/index.js







const godog = {
    name: 'godog',
    style: 'definitions',
    sharesGlue: true,
    unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
    trimsOnlyPlainSpaces: true,
    languages: [go],
    recognizes: (_, path, { sources }) => new syntax_search/* CodeSearch */.E$(sources, [go]).confirms(path, GODOG_PATH, importsGodog),
    detect: detect,
    read: read,
    junit: junit,
    binding: { snippet: writeSnippet, destination: findDestination },
};
/* harmony default export */ const frameworks_godog = (godog);


/***/ }),

/***/ 3464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ frameworks_junit)
});

// EXTERNAL MODULE: ./build/gherkin/parse.js + 3 modules
var parse = __webpack_require__(881);
// EXTERNAL MODULE: ./build/languages/java/index.js + 3 modules
var java = __webpack_require__(4118);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
// EXTERNAL MODULE: ./build/editing/style.js
var style = __webpack_require__(1270);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/comments.js
var comments = __webpack_require__(8210);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/mirror.js
var mirror = __webpack_require__(8891);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/frameworks/shared/jvm/codegen.js
var codegen = __webpack_require__(465);
;// CONCATENATED MODULE: ./build/frameworks/junit/codegen.js











const JUPITER = 'org.junit.jupiter.api';
const TAG_ANNOTATION = /@Tag\s*\(/;
const JUNIT_3 = {
    imports: ['junit.framework.TestCase'],
    assertions: '',
    visibility: 'public ',
    hasAnnotations: false,
    hasDisplayNames: false,
};
const JUNIT_4 = {
    imports: ['org.junit.Test'],
    assertions: 'org.junit.Assert.',
    visibility: 'public ',
    hasAnnotations: true,
    hasDisplayNames: false,
};
const JUNIT_5 = {
    imports: [`${JUPITER}.DisplayName`, `${JUPITER}.Test`],
    assertions: `${JUPITER}.Assertions.`,
    visibility: '',
    hasAnnotations: true,
    hasDisplayNames: true,
};
/** Without a sign of any version, it is the newest. */
function findVersion(file) {
    if (!file || (0,syntax_search/* hasCode */.up)(file, /org\.junit\.jupiter\.api/))
        return JUNIT_5;
    if ((0,syntax_search/* hasCode */.up)(file, /org\.junit/))
        return JUNIT_4;
    return (0,syntax_search/* hasCode */.up)(file, /junit\.framework/) ? JUNIT_3 : JUNIT_5;
}
/** Java refuses the code after a `throw`, so this is a call. */
function writeTodo({ assertions }) {
    return `${assertions}fail(${snippets/* TODO_TEXT */.TR});`;
}
function writeHeading({ title, tags }, version, prefix) {
    const titleLine = version.hasDisplayNames ? `@DisplayName(${(0,snippets/* doubleQuoted */.UN)(title)})` : `// ${prefix} ${title}`;
    return [...(0,comments/* tagComment */.ac)(tags, prefix), titleLine];
}
function writeMethods(cases, version, fileText, { prefix, names }) {
    const writeMethod = (planned) => {
        const name = (0,snippets/* freeName */.IL)(`test${(0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)(planned.title, 'scenario'))}`, fileText, names);
        const lines = [
            ...writeHeading(planned, version, prefix),
            ...(version.hasAnnotations ? ['@Test'] : []),
            `${version.visibility}void ${name}() {`,
            (0,style/* nested */.cY)((0,mirror/* scaffoldBody */.V)(planned, prefix, writeTodo(version))),
            '}',
        ];
        return lines.join('\n');
    };
    return cases.map(writeMethod).join('\n\n');
}
function listTagAnnotations(declaration) {
    return (0,lowering/* childrenOf */.LU)((0,lowering/* childOf */.GG)(declaration, 'modifiers'), 'annotation').filter((annotation) => (0,lowering/* field */.ZZ)(annotation, 'name')?.text === 'Tag');
}
/** A file that tags with `@Tag` goes on doing so. A stale tag is reworded if there is a new one, and else removed. */
const retag = (editor, { node }, repair) => {
    const added = (0,syntax_search/* hasCode */.up)(editor.source, TAG_ANNOTATION) ? repair.add : [];
    const stale = listTagAnnotations(node).flatMap((annotation) => (0,nodes/* literalsIn */.ww)(annotation)
        .filter(({ value }) => repair.remove.includes(value.replace(/^@/, '')))
        .map((literal) => ({ annotation, literal })));
    const changes = stale.map(({ annotation, literal }, index) => {
        const tag = added[index];
        return tag === undefined ? editor.remove((0,tree_sitter/* spanOf */.ee)(annotation)) : editor.replace(literal, (0,snippets/* doubleQuoted */.UN)(tag));
    });
    const additions = added.slice(stale.length).map((tag) => editor.above(node.startIndex, `@Tag(${(0,snippets/* doubleQuoted */.UN)(tag)})`));
    return { edits: [...changes, ...additions], rest: { ...repair, add: repair.add.slice(added.length) } };
};
const repairs = (0,mirror/* mirrorRepairs */.y)({
    todo: (_, file) => writeTodo(findVersion(file)),
    retag,
    locate({ source }, { range }) {
        const node = (0,nodes/* declarationAt */.yF)(source, range, /^(class|method)_declaration$/);
        return node && { node, body: (0,nodes/* blockOf */.VN)(node) };
    },
    cases(editor, cases, _, fixContext) {
        const version = findVersion(editor.source);
        return {
            code: writeMethods(cases, version, editor.text, fixContext),
            imports: version.hasAnnotations ? version.imports.flatMap((name) => (0,codegen/* importClass */.S)(editor, name)) : [],
        };
    },
    path: (feature, fixContext) => (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature), 'feature')),
        like: (0,paths/* nearestFile */.bQ)(fixContext.testFiles, feature),
        usual: 'src/test/java/*Test.java',
    }),
    file(path, { feature, cases }, fixContext) {
        const neighbour = (0,paths/* nearestFile */.bQ)(fixContext.testFiles, feature);
        const version = findVersion(neighbour === undefined ? undefined : fixContext.open(neighbour)?.source);
        const name = external_node_path_.posix.basename(path, '.java').replace(/\W|^(?=\d)/g, '_');
        const members = [(0,comments/* descriptionComment */.K3)(feature.description).join('\n'), writeMethods(cases, version, '', fixContext)];
        const lines = [
            ...writeHeading(feature, version, fixContext.prefix),
            `${version.visibility}class ${name}${version.hasAnnotations ? '' : ' extends TestCase'} {`,
            (0,style/* nested */.cY)(members.filter(Boolean).join('\n\n')),
            '}',
        ];
        return (0,codegen/* writeJavaFile */.m)(path, version.imports, lines.join('\n'), fixContext);
    },
});

// EXTERNAL MODULE: ./build/frameworks/shared/jvm/modules.js
var modules = __webpack_require__(8101);
// EXTERNAL MODULE: ./build/frameworks/shared/mirror-detection.js
var mirror_detection = __webpack_require__(5383);
;// CONCATENATED MODULE: ./build/frameworks/junit/detect.js




const USES_JUNIT = /@\w*Test\b|@TestFactory\b|\bvoid\s+test\w*\s*\(|@DisplayName\b/;
const TITLE = /@DisplayName\(\s*"(.*)"|\/\*\*[\s*]*(.*?)\s*(?:\*\/|\n)/g;
function usesJunit(file, { sources }) {
    return new syntax_search/* CodeSearch */.E$(sources, [java/* java */.J]).has(file, USES_JUNIT);
}
function findTitles(text) {
    return Array.from(text.matchAll(TITLE), ({ 1: displayName, 2: docComment, index }) => ({
        title: displayName ?? docComment ?? '',
        offset: index,
    }));
}
/** A title counts where its `@DisplayName` is code, or where its doc comment really starts. */
function hasTitle(file, isWanted) {
    const isReal = (offset) => (0,syntax_search/* isInCode */.pV)(file, offset) || file.comments().some(({ start }) => start === offset);
    return findTitles(file.text).some(({ title, offset }) => isWanted(title) && isReal(offset));
}
function detect(project) {
    const { workspace, sources } = project;
    const search = new syntax_search/* CodeSearch */.E$(sources, [java/* java */.J]);
    return (0,mirror_detection/* detectMirrors */.U)(project, {
        languages: [java/* java */.J],
        isTest: (file) => file.endsWith('.java') && USES_JUNIT.test(workspace.textOf(file)),
        confirmsTest: (file) => usesJunit(file, project),
        titlesIn: (text) => findTitles(text).map(({ title }) => title),
        confirmsTitle: (path, isWanted) => search.confirms(path, USES_JUNIT, (file) => (0,syntax_search/* hasCode */.up)(file, USES_JUNIT) && hasTitle(file, isWanted)),
        homeOf: (file) => (0,modules/* moduleOf */.c)(workspace, file),
    });
}

// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/evaluator.js + 4 modules
var evaluator = __webpack_require__(2460);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/languages/java/runtime.js + 1 modules
var runtime = __webpack_require__(260);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/annotations.js
var annotations = __webpack_require__(3398);
// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
// EXTERNAL MODULE: ./build/frameworks/shared/load-failures.js
var load_failures = __webpack_require__(8792);
;// CONCATENATED MODULE: ./build/frameworks/junit/read.js










const REPEATED = ['ParameterizedTest', 'TestTemplate', 'TestFactory'];
const TESTS = ['Test', 'RepeatedTest', ...REPEATED];
/** A method with one of these is no test, even if it has step comments. */
const NOT_TESTS = [
    'Before',
    'BeforeEach',
    'BeforeAll',
    'BeforeClass',
    'After',
    'AfterEach',
    'AfterAll',
    'AfterClass',
    'Override',
    'SuppressWarnings',
];
class JunitReader {
    input;
    evaluator;
    annotations = new annotations/* Annotations */.r();
    /** A comment that gave a title cannot also be a description. */
    titleComments = new Set();
    constructor(input) {
        this.input = input;
        this.evaluator = new evaluator/* Evaluator */.o(input.sources, runtime/* jvmRuntime */.w, {
            isRunner: (name) => /^(org\.)?junit\b/.test(name),
            onCall: (call, evaluator) => (this.annotations.record(call, evaluator) ? { value: undefined } : undefined),
        });
    }
    readFile(path) {
        const { modules } = this.evaluator;
        modules.load(path);
        return modules.classesIn(path).flatMap((owner) => this.readClass(owner) ?? []);
    }
    listLoadFailures() {
        return this.input.testFiles.flatMap((file) => this.evaluator.modules.loadFailures.get(file) ?? []);
    }
    has(target, ...annotations) {
        return this.annotations.on(target, ...annotations).length > 0;
    }
    readValue(annotation) {
        return (0,evaluate_arguments/* argument */.EE)(annotation, 0, 'value', this.evaluator);
    }
    findSkip(target) {
        const [annotation] = this.annotations.on(target, 'Disabled', 'Ignore');
        return annotation && `@${annotation.name}`;
    }
    readClass(owner) {
        const { syntax } = owner;
        const { file } = owner.scope;
        const fullName = [(0,runtime/* packageOf */.d)(file.text), syntax.name].filter(Boolean).join('.');
        const heading = this.readHeading(file, syntax, fullName);
        const title = heading.title === fullName ? syntax.name : heading.title;
        const cases = this.listCases(owner, { groups: [], skipped: this.findSkip(syntax) });
        // A class without tests is a helper, unless it has a title and is named or derived as a test.
        const head = { start: syntax.start, end: syntax.body.start };
        const isEmptyTest = title !== syntax.name && (0,syntax_search/* hasCode */.up)(file, /Test/, head);
        if (syntax.modifiers?.includes('abstract') || (cases.length === 0 && !isEmptyTest))
            return undefined;
        return { ...heading, title, ...(0,class_tests/* classDescription */.XC)(file, syntax, this.titleComments), cases };
    }
    /** The title is that of `@DisplayName`, or else of a prefixed comment, or else of the doc comment. */
    readHeading(file, target, name) {
        const [displayName] = this.annotations.on(target, 'DisplayName');
        const { tags, title: commented } = (0,class_tests/* prefixedAbove */.r$)(file, target.start, this.input.prefix);
        const written = displayName ? undefined : (commented ?? (0,class_tests/* docTitle */.JC)(file, target.start));
        this.titleComments.add(written?.comment);
        const annotatedTags = this.annotations
            .on(target, 'Tag')
            .map((annotation) => this.readValue(annotation))
            .filter((tag) => typeof tag === 'string');
        return {
            range: written?.range ?? file.rangeOf(displayName?.syntax ?? target),
            title: displayName ? (0,values/* textOf */.b6)(this.readValue(displayName)) : (written?.title ?? name),
            alias: name,
            titleIsName: !displayName && !written,
            marked: tags.length > 0 || commented !== undefined,
            tags: (0,collections/* unique */.Am)([...tags, ...annotatedTags.map((tag) => tag.replace(/^@/, ''))]),
        };
    }
    /** The rows are counted only where one source lists them in the code. */
    countRows(method) {
        const [source, ...others] = this.annotations.on(method).filter(({ name }) => name.endsWith('Source'));
        if (!source || others.length > 0)
            return undefined;
        let rows;
        if (source.name === 'CsvSource')
            rows = this.readValue(source);
        if (source.name === 'ValueSource')
            rows = ['ints', 'longs', 'doubles', 'strings']
                .map((key) => (0,evaluate_arguments/* namedArgument */.Fw)(source, key, this.evaluator))
                .find(Boolean);
        return (0,values.is)(rows, 'list') ? rows.items.length : undefined;
    }
    /** The `name` of a parameterized test is its title, if it starts with words and there is no `@DisplayName`. */
    readRowTitle(method) {
        const [annotation] = this.annotations.on(method, 'ParameterizedTest');
        const name = annotation && (0,evaluate_arguments/* namedArgument */.Fw)(annotation, 'name', this.evaluator);
        if (typeof name !== 'string' || !/^[^{]*\p{L}/u.test(name) || this.has(method, 'DisplayName'))
            return {};
        return { title: (0,model_text/* fromPieces */.qb)(name.split(/\{\w+\}/)), titleIsName: false };
    }
    readCase(file, method, { groups, skipped }) {
        // A factory makes its tests when it runs, with any titles.
        const body = this.has(method, 'TestFactory')
            ? { title: model_text/* ANY_TEXT */.hm, description: '' }
            : (0,class_tests/* methodBody */.wL)(file, method, this.input.prefix);
        const isPrivate = method.modifiers?.includes('private');
        return {
            ...this.readHeading(file, method, (0,class_tests/* nameOf */.Vb)(method)),
            ...this.readRowTitle(method),
            ...body,
            rowCount: this.countRows(method),
            groups,
            skipped: skipped ?? this.findSkip(method) ?? (isPrivate ? 'it is private' : undefined),
            repeated: this.has(method, ...REPEATED),
        };
    }
    /** A project may compose an annotation of its own from `@Test`, so any annotation will do beside step comments. */
    isAnnotatedTest(file, method) {
        if (this.has(method, ...TESTS))
            return true;
        if (method.decorators.length === 0 || this.has(method, ...NOT_TESTS))
            return false;
        return Boolean((0,class_tests/* methodBody */.wL)(file, method, this.input.prefix).steps?.length);
    }
    /** JUnit 3 has no annotations. It runs the public methods whose names start with `test`. */
    selectTests({ parent, scope: { file } }, methods) {
        const annotated = methods.filter((method) => this.isAnnotatedTest(file, method));
        const extendsTestCase = (0,values.is)(parent, 'unknown') && parent.path.at(-1) === 'TestCase';
        const mayInheritTestCase = parent !== undefined && annotated.length === 0 && !(0,syntax_search/* hasCode */.up)(file, /\borg\.junit\b/);
        if (!extendsTestCase && !mayInheritTestCase)
            return annotated;
        return methods.filter((method) => (0,class_tests/* nameOf */.Vb)(method).startsWith('test') && method.modifiers?.includes('public'));
    }
    listNestedCases(owner, member, { groups, skipped }) {
        if (member.value.kind !== 'class' || !this.has(member.value, 'Nested'))
            return [];
        const inner = this.evaluator.member(owner, (0,class_tests/* nameOf */.Vb)(member));
        if (!(0,values.is)(inner, 'class'))
            return [];
        const { file } = inner.scope;
        const group = { ...this.readHeading(file, inner.syntax, inner.syntax.name), description: '' };
        const cases = this.listCases(inner, { groups: [...groups, group], skipped: skipped ?? this.findSkip(inner.syntax) });
        // The description comes last, when the comments that are titles of the cases are known.
        Object.assign(group, (0,class_tests/* classDescription */.XC)(file, inner.syntax, this.titleComments));
        return cases;
    }
    /** A class runs the tests of its parents too. `heirs` are the classes that led here, whose methods override these. */
    listCases(owner, surroundings, heirs = []) {
        const listMethods = ({ syntax }) => syntax.members.filter(({ role }) => role === 'method');
        const overridden = heirs.flatMap(listMethods).map(class_tests/* nameOf */.Vb);
        const own = this.selectTests(owner, listMethods(owner))
            .filter((method) => !overridden.includes((0,class_tests/* nameOf */.Vb)(method)))
            .map((method) => this.readCase(owner.scope.file, method, surroundings));
        const nested = owner.syntax.members.flatMap((member) => this.listNestedCases(owner, member, surroundings));
        // Code that does not compile may inherit in a circle.
        const lineage = [...heirs, owner];
        const inherited = [owner.parent, ...owner.mixins()]
            .filter((parent) => (0,values.is)(parent, 'class'))
            .flatMap((parent) => (lineage.includes(parent) ? [] : this.listCases(parent, surroundings, lineage)));
        return [...own, ...nested, ...inherited];
    }
}
function read(input) {
    const reader = new JunitReader(input);
    const tests = input.testFiles.flatMap((file) => reader.readFile(file));
    return { tests, ...(0,load_failures/* describeLoadFailures */.D)(reader.listLoadFailures()) };
}

;// CONCATENATED MODULE: ./build/frameworks/junit/index.js





const junit = {
    name: 'junit',
    style: 'mirror',
    languages: [java/* java */.J],
    gherkin: parse/* MIRROR_GHERKIN */.Nd,
    recognizes: (_, file, project) => usesJunit(file, project),
    detect: detect,
    read: read,
    repairs: repairs,
};
/* harmony default export */ const frameworks_junit = (junit);


/***/ }),

/***/ 6239:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ frameworks_ocmock)
});

// EXTERNAL MODULE: ./build/gherkin/parse.js + 3 modules
var parse = __webpack_require__(881);
// EXTERNAL MODULE: ./build/syntax/brackets.js
var brackets = __webpack_require__(1673);
// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
;// CONCATENATED MODULE: ./build/languages/objective-c/lowering.js



/** Macros decide what a body does, so only classes and methods are read. */
const lowerer = new lowering/* Lowerer */.b5({ expressions: {}, statements: {} });
function lowerMethod(node) {
    const name = `${(0,lowering/* childOf */.GG)(node, 'identifier')?.text}${(0,lowering/* childOf */.GG)(node, 'method_parameter') ? ':' : ''}`;
    const isSwitchedOff = (0,lowering/* field */.ZZ)(node.parent?.parent, 'condition')?.text === '0';
    return {
        ...(0,tree_sitter/* spanOf */.ee)(node),
        key: (0,syntax/* literal */.eu)(name),
        value: lowerer.function(node, [], (0,lowering/* childOf */.GG)(node, 'compound_statement')),
        role: 'method',
        isStatic: node.text.startsWith('+'),
        decorators: [],
        modifiers: isSwitchedOff ? ['#if 0'] : [],
    };
}
function lowerClass(node) {
    const name = (0,lowering/* childOf */.GG)(node, 'identifier')?.text ?? '';
    const members = node.descendantsOfType('method_definition').map(lowerMethod);
    return (0,syntax/* declare */.xe)(name, { kind: 'class', ...(0,tree_sitter/* spanOf */.ee)(node), name, members, decorators: [], body: (0,tree_sitter/* spanOf */.ee)(node) });
}
function lowerObjectiveC(root) {
    return root.descendantsOfType('class_implementation').map(lowerClass);
}

;// CONCATENATED MODULE: ./build/languages/objective-c/node-kinds.js
const OBJECTIVE_C_NODE_KINDS = {
    calls: ['call_expression'],
    blocks: ['compound_statement', 'declaration_list'],
    loopsAndBranches: [
        'do_statement',
        'for_statement',
        'if_statement',
        'switch_statement',
        'try_statement',
        'while_statement',
    ],
    strings: ['string_literal'],
};

;// CONCATENATED MODULE: ./build/languages/objective-c/index.js





/** `@protocol` may also be an expression or a forward declaration, which has no `@end`. */
const CLASS_BLOCK = {
    openers: ['@implementation', '@interface', '@protocol'],
    certainOpeners: ['@implementation', '@interface'],
    closer: '@end',
};
function judge(text, error) {
    return (0,brackets/* judgeByBrackets */.I)(text, error, CLASS_BLOCK);
}
const objectiveC = {
    grammars: { '.m': 'objc', '.mm': 'objc' },
    style: { indent: '    ' },
    unsupportedEncodings: [],
    nodeKinds: OBJECTIVE_C_NODE_KINDS,
    isHarmedByCodePage: code_pages/* hasNonAsciiCode */.s,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['comment'], lower: lowerObjectiveC, secondOpinion: judge }),
};

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
// EXTERNAL MODULE: ./build/editing/style.js
var style = __webpack_require__(1270);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/comments.js
var comments = __webpack_require__(8210);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/mirror.js
var mirror = __webpack_require__(8891);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
;// CONCATENATED MODULE: ./build/frameworks/ocmock/codegen.js







const TODO = `XCTFail(@${snippets/* TODO_TEXT */.TR});`;
function writeHeading({ title, tags }, prefix) {
    return [...(0,comments/* tagComment */.ac)(tags, prefix), `// ${prefix} ${title}`];
}
function writeMethods(cases, fileText, { prefix, names }) {
    const writeMethod = (planned) => {
        const name = (0,snippets/* freeName */.IL)(`test${(0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)(planned.title, 'scenario'))}`, fileText, names);
        const body = (0,style/* nested */.cY)((0,mirror/* scaffoldBody */.V)(planned, prefix, TODO));
        return [...writeHeading(planned, prefix), `- (void)${name} {`, body, '}'].join('\n');
    };
    return cases.map(writeMethod).join('\n\n');
}
const repairs = (0,mirror/* mirrorRepairs */.y)({
    todo: () => TODO,
    locate({ source }, { range }) {
        const node = (0,nodes/* declarationAt */.yF)(source, range, /^(class_implementation|method_definition)$/);
        return node && { node, body: node.type === 'method_definition' ? (0,nodes/* blockOf */.VN)(node) : undefined };
    },
    // An @implementation has no braces. Its members start below its first line, and end above `@end`.
    atStart: (editor, { node, body }, code) => body ? undefined : editor.insert(editor.lineEnd(node.startIndex), `\n${code}`),
    atEnd: (editor, { node }, code) => editor.above(node.endIndex - '@end'.length, code, '\n'),
    cases: (editor, cases, _, fixContext) => ({ code: writeMethods(cases, editor.text, fixContext), imports: [] }),
    path: (feature, fixContext) => (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature), 'feature')),
        like: (0,paths/* nearestFile */.bQ)(fixContext.testFiles, feature),
        usual: 'Tests/*Tests.m',
    }),
    file(path, { feature, cases }, fixContext) {
        const name = external_node_path_.posix.parse(path).name.replace(/\W|^(?=\d)/g, '_');
        const head = [
            ...writeHeading(feature, fixContext.prefix),
            `@implementation ${name}`,
            ...(0,comments/* descriptionComment */.K3)(feature.description),
        ];
        const paragraphs = [
            '#import <XCTest/XCTest.h>',
            `@interface ${name} : XCTestCase\n@end`,
            head.join('\n'),
            writeMethods(cases, '', fixContext),
            '@end',
        ];
        return paragraphs.join('\n\n');
    },
});

// EXTERNAL MODULE: ./build/syntax/search.js
var search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/frameworks/shared/mirror-detection.js
var mirror_detection = __webpack_require__(5383);
;// CONCATENATED MODULE: ./build/frameworks/ocmock/detect.js



const IMPLEMENTATION = /@implementation/;
function implementsClass(file, { sources }) {
    return new search/* CodeSearch */.E$(sources, [objectiveC]).has(file, IMPLEMENTATION);
}
function detect(project) {
    return (0,mirror_detection/* detectMirrors */.U)(project, {
        languages: [objectiveC],
        isTest: (file) => /\.mm?$/.test(file) && IMPLEMENTATION.test(project.workspace.textOf(file)),
        confirmsTest: (file) => implementsClass(file, project),
        titlesIn: () => [],
        homeOf: () => '.',
    });
}

// EXTERNAL MODULE: ./build/evaluate/modules.js
var modules = __webpack_require__(1887);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
// EXTERNAL MODULE: ./build/frameworks/shared/load-failures.js
var load_failures = __webpack_require__(8792);
;// CONCATENATED MODULE: ./build/frameworks/ocmock/read.js





function readHeading(file, declaration, name, prefix) {
    const { tags, title } = (0,class_tests/* prefixedAbove */.r$)(file, declaration.start, prefix);
    return {
        range: title?.range ?? file.rangeOf(declaration),
        title: title?.title ?? name,
        alias: name,
        titleIsName: !title,
        tags,
        marked: tags.length > 0 || title !== undefined,
    };
}
/** A test is an instance method that starts with `test` and takes no argument. */
function isTestMethod(method) {
    return !method.isStatic && /^test[^:]*$/.test((0,class_tests/* nameOf */.Vb)(method));
}
function readCase(file, method, prefix) {
    const statements = method.value.kind === 'function' ? method.value.statementSpans() : [];
    const skips = statements.some((statement) => /^XCTSkip\s*\(/.test(file.slice(statement)));
    return {
        ...readHeading(file, method, (0,class_tests/* nameOf */.Vb)(method), prefix),
        ...(0,class_tests/* methodBody */.wL)(file, method, prefix),
        groups: [],
        skipped: skips ? 'XCTSkip' : method.modifiers?.[0],
    };
}
/** A class without tests is a helper, unless it has a title. */
function readClass(file, syntax, prefix) {
    const heading = readHeading(file, syntax, syntax.name, prefix);
    const cases = syntax.members.filter(isTestMethod).map((method) => readCase(file, method, prefix));
    if (cases.length === 0 && heading.title === syntax.name)
        return undefined;
    return { ...heading, ...(0,class_tests/* classDescription */.XC)(file, syntax, new Set()), cases };
}
function readFile(file, prefix) {
    if (file instanceof Error || file.error)
        return [];
    return file.body().flatMap((statement) => {
        if (statement.kind !== 'declare' || statement.value?.kind !== 'class')
            return [];
        return readClass(file, statement.value, prefix) ?? [];
    });
}
/** A category adds its methods to its class. */
function mergeCategories(tests) {
    return [...(0,collections/* groupBy */.$z)(tests, ({ alias }) => alias).values()].map((parts) => ({
        ...(parts.find(({ titleIsName }) => !titleIsName) ?? parts[0]),
        cases: parts.flatMap(({ cases }) => cases),
    }));
}
function read({ testFiles, sources, prefix }) {
    const files = testFiles.map((path) => ({ path, file: sources.get(path, [objectiveC]) }));
    const tests = mergeCategories(files.flatMap(({ file }) => readFile(file, prefix)));
    return { tests, ...(0,load_failures/* describeLoadFailures */.D)(files.flatMap(({ path, file }) => (0,modules/* findLoadFailure */.S)(path, file) ?? [])) };
}

;// CONCATENATED MODULE: ./build/frameworks/ocmock/index.js





const ocmock = {
    name: 'ocmock',
    style: 'mirror',
    languages: [objectiveC],
    gherkin: parse/* MIRROR_GHERKIN */.Nd,
    recognizes: (_, file, project) => implementsClass(file, project),
    detect: detect,
    read: read,
    repairs: repairs,
};
/* harmony default export */ const frameworks_ocmock = (ocmock);


/***/ }),

/***/ 9954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ pytest_bdd)
});

// EXTERNAL MODULE: ./build/gherkin/dialects.js
var dialects = __webpack_require__(42);
// EXTERNAL MODULE: ./build/languages/python/index.js + 1 modules
var python = __webpack_require__(7615);
// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/editing/editor.js
var editor = __webpack_require__(3298);
// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/argument.js
var argument = __webpack_require__(3787);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/frameworks/shared/python/codegen.js
var codegen = __webpack_require__(1690);
// EXTERNAL MODULE: ./build/manifests/python-settings.js + 1 modules
var python_settings = __webpack_require__(5912);
;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/settings.js


const LOCATION = {
    tool: 'pytest',
    files: ['pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg'],
    sections: ['pytest', 'tool.pytest.ini_options', 'tool.pytest', 'tool:pytest'],
};
/** It leaves out `-p no:name`, which turns a plugin off. */
const PLUGIN_FLAG = /(?:^|\s)-p\s*([\w.]+)(?![\w.:])/g;
/** Reads the settings that hold for the tests of a folder. */
function readPytestSettings(workspace, directory) {
    const { file = '', get, problems } = (0,python_settings/* findSettings */.n)(workspace, directory, LOCATION);
    const base = get('bdd_features_base_dir');
    const flags = get('addopts')?.replace(/["']/g, '') ?? '';
    return {
        featuresBase: base === undefined ? undefined : external_node_path_.posix.join(file, '..', base),
        plugins: Array.from(flags.matchAll(PLUGIN_FLAG), ([, name = '']) => name),
        problems,
    };
}

;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/codegen.js











const TEST_MODULE = /(^|\/)test_|_test\.py$/;
function writeSnippet(input) {
    const { step, text } = input;
    const names = (0,snippets/* slotsOf */.nK)(input).map(({ name }) => name);
    const parameters = [...names];
    if (step.table)
        parameters.push('datatable');
    if (step.docString !== undefined)
        parameters.push('docstring');
    if (names.length === 0)
        return (0,codegen/* writeStepFunction */.ar)(input, { syntax: 'literal', source: text }, (0,snippets/* quoted */.TL)(text, input), parameters);
    const source = (0,codegen/* writeParseFormat */.QJ)(input);
    const written = `parsers.parse(${(0,snippets/* quoted */.TL)(source, input)})`;
    return (0,codegen/* writeStepFunction */.ar)(input, { syntax: 'parse', source, flags: 'i' }, written, parameters);
}
function addImports(editor, input) {
    const names = [(0,codegen/* chooseDecorator */.fx)(input.step)];
    if ((0,snippets/* slotsOf */.nK)(input).length > 0)
        names.push('parsers');
    return names.flatMap((name) => (0,codegen/* importName */.bY)(editor, 'pytest_bdd', name));
}
/** Without a neighbour, a step goes into the test module, where its own scenarios see it and no others do. */
function findDestination(input) {
    const editor = input.home && input.fixContext.open(input.home.file);
    return (0,codegen/* findPlaceAfterNeighbour */.cR)(input, addImports) ?? (editor && (0,destinations/* atEnd */.tE)(editor, addImports, codegen/* TWO_LINES */.hw));
}
/** Writes a test for a scenario in the manner of another `@scenario` of its feature. */
function bindScenario({ scenario, like }, fixContext) {
    const editor = fixContext.open(like.file);
    const [call] = editor ? (0,nodes/* callsAt */.nU)(editor.source, like) : [];
    if (!editor || !call)
        return undefined;
    const [path, , ...others] = (0,nodes/* argumentsOf */.aX)(call);
    if (!path || path.type === 'keyword_argument')
        return undefined;
    const args = [path.text, (0,strings/* quoteString */.Ov)(scenario.title, editor.style.quote), ...others.map(({ text }) => text)];
    const decorator = `@${(0,lowering/* field */.ZZ)(call, 'function')?.text}(${args.join(', ')})`;
    const name = (0,snippets/* freeName */.IL)(['test', ...(0,snippets/* nameWords */.Lo)(scenario.title, 'scenario')].join('_'), editor.text, fixContext.names);
    return editor.atEndOfFile(`${decorator}\ndef ${name}():\n\tpass`, codegen/* TWO_LINES */.hw);
}
function loadFeature({ feature }, fixContext) {
    const modules = fixContext.testFiles.filter((file) => TEST_MODULE.test(file));
    const path = (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)).join('_'),
        like: (0,paths/* nearestFile */.bQ)(modules, feature),
        usual: 'tests/test_*.py',
    });
    if (path === undefined)
        return undefined;
    const folder = external_node_path_.posix.dirname(path);
    const base = readPytestSettings(fixContext.workspace, folder).featuresBase ?? folder;
    const style = fixContext.style();
    const featurePath = (0,strings/* quoteString */.Ov)(external_node_path_.posix.relative(`/${base}`, `/${feature.range.file}`), style.quote);
    return (0,editor/* newFile */.J)(path, `from pytest_bdd import scenarios\n\nscenarios(${featurePath})`, style);
}
const repairs = { argument: argument/* argument */.E, 'bind-scenario': bindScenario, 'load-feature': loadFeature };

// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./build/frameworks/shared/feature-links.js
var feature_links = __webpack_require__(9918);
// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/languages/python/regex-dialect.js
var regex_dialect = __webpack_require__(4839);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/frameworks/shared/python/converters.js
var converters = __webpack_require__(2474);
// EXTERNAL MODULE: ./build/frameworks/shared/python/glue.js + 3 modules
var glue = __webpack_require__(3339);
// EXTERNAL MODULE: ./build/frameworks/shared/python/imports.js
var imports = __webpack_require__(3345);
;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/reader.js













const PACKAGE_NAME = 'pytest_bdd';
/**
 * A plain string is a literal, and `parsers.re` must match the whole text.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/parsers.py#L33-L88
 */
function readPattern(value, reader) {
    const parser = (0,values.is)(value, 'unknown') && value.module?.startsWith(PACKAGE_NAME) ? value.from : undefined;
    if (!parser)
        return (0,glue_reader/* patternOf */.Id)(value, 'literal');
    if (parser.name === 'string')
        return (0,glue_reader/* patternOf */.Id)(parser.args[0], 'literal');
    const given = (index, name) => (0,evaluate_arguments/* argument */.EE)(parser, index, name, reader.evaluator);
    if (parser.name === 're') {
        const pattern = { ...(0,glue_reader/* patternOf */.Id)(given(0, 'name'), 'regex', regex_dialect/* PYTHON_REGEXES */.T), anchor: 'whole' };
        return given(1, 'flags') ? { ...pattern, flags: (0,library/* regexFlags */.L6)(given(1, 'flags')) } : pattern;
    }
    (0,converters/* defineConverters */.h)(parser, given(1, 'extra_types'), reader);
    return { syntax: 'parse', source: (0,values/* textOf */.b6)(given(0, 'name')), flags: given(2, 'case_sensitive') === true ? '' : 'i' };
}
/** A name that a star import brings in is not known to be of any module. */
function isOfPackage({ callee, file }) {
    if (callee.module !== undefined)
        return callee.module.startsWith(PACKAGE_NAME);
    return (0,imports/* listPythonImports */.VF)(file).some(({ module, isStar }) => isStar && module === PACKAGE_NAME);
}
function findFunctionName(value) {
    if (!(0,values.is)(value, 'closure'))
        return undefined;
    const definition = value.scope.file.nodesAt(value.syntax.start).find(({ type }) => type === 'function_definition');
    return (0,lowering/* field */.ZZ)(definition, 'name')?.text;
}
/** Evaluates test modules with their conftest files and plugins, for their steps and for the scenarios that they bind. */
class PytestReader {
    input;
    glue;
    links;
    bindings = [];
    settingsByFolder = new Map();
    constructor(input) {
        this.input = input;
        const glueRules = (0,glue/* makePythonRules */.En)({
            packageName: PACKAGE_NAME,
            stepPlugins: /^pytest_bdd_/i,
            marker: /\b(given|when|then|step|scenarios?)\s*\(/,
            onCall: (call) => this.followCall(call),
            afterLoad: (file) => this.loadPlugins(file),
        });
        this.links = new feature_links/* FeatureLinks */.iF(input.workspace);
        this.glue = new glue_reader/* GlueReader */.HE(input, glueRules);
        this.glue.load((0,collections/* unique */.Am)(input.testFiles.flatMap((file) => this.listVisibleFiles(file))));
    }
    /** A test sees the conftest files above it, from the farthest on, and last its own module. */
    listVisibleFiles(module) {
        const { workspace } = this.input;
        const conftests = workspace.ancestors(external_node_path_.posix.dirname(module)).map((folder) => external_node_path_.posix.join(folder, 'conftest.py'));
        return (0,collections/* unique */.Am)([...conftests.filter((file) => workspace.isFile(file)).reverse(), module]);
    }
    listProblems() {
        const ofSettings = [...this.settingsByFolder.values()].flatMap(({ problems }) => problems);
        return [...this.glue.problems(), ...this.links.problems, ...ofSettings];
    }
    settingsFor(file) {
        const folder = external_node_path_.posix.dirname(file);
        return (0,collections/* getOrAdd */.PD)(this.settingsByFolder, folder, () => readPytestSettings(this.input.workspace, folder));
    }
    followCall(call) {
        const step = (0,glue/* parseDecoratorName */.OP)(call.name);
        if ((!step && !/^scenarios?$/.test(call.name)) || !isOfPackage(call))
            return undefined;
        if (!step)
            return this.bind(call);
        const pattern = readPattern((0,evaluate_arguments/* argument */.EE)(call, 0, 'name', this.glue.evaluator), this.glue);
        return (0,glue/* makeStepDecorator */._f)(this.glue.define(call, call.args[0], { ...step, pattern }));
    }
    /** Loads the modules that `-p` and a file's `pytest_plugins` name. */
    loadPlugins(file) {
        const { modules } = this.glue.evaluator;
        const scope = modules.moduleOf(file)?.scope;
        if (!scope)
            return;
        const site = { file: scope.file, syntax: { start: 0, end: 0 } };
        for (const name of this.settingsFor(file).plugins) {
            if ('file' in modules.resolver.resolve(name, file))
                modules.import(name, site, true);
        }
        const listed = (0,values/* force */.s$)(scope.variables.get('pytest_plugins')?.slot);
        if (!listed)
            return;
        for (const name of typeof listed === 'string' ? [listed] : (0,values/* itemsOf */.S3)(listed).items) {
            if (typeof name === 'string')
                modules.import(name, site, true);
            else
                (0,glue/* importStepsBelow */.g1)(site, this.glue);
        }
    }
    findFeatureFiles(call, module) {
        const { workspace } = this.input;
        const { evaluator } = this.glue;
        const bases = [
            (0,evaluate_arguments/* namedArgument */.Fw)(call, 'features_base_dir', evaluator),
            this.settingsFor(module).featuresBase,
            external_node_path_.posix.dirname(module),
        ].filter((base) => typeof base === 'string');
        const paths = call.name === 'scenario'
            ? [(0,evaluate_arguments/* argument */.EE)(call, 0, 'feature_name', evaluator)]
            : call.args.filter((value) => !(0,values.is)(value, 'struct'));
        return paths
            .flatMap((path) => this.links.resolve(path, call, bases, evaluator.isCertain) ?? [])
            .flatMap((found) => (workspace.isFile(found) ? [found] : workspace.find([found], '*.feature')));
    }
    /** Follows `scenario` or `scenarios`, and gives the decorator that the first returns. */
    bind(call) {
        const { evaluator } = this.glue;
        const module = evaluator.modules.loading.at(-1) ?? call.file.path;
        const title = call.name === 'scenario' ? (0,values/* textOf */.b6)((0,evaluate_arguments/* argument */.EE)(call, 1, 'scenario_name', evaluator)) : undefined;
        const range = call.file.rangeOf(call.syntax);
        const made = this.findFeatureFiles(call, module).map((featureFile) => ({ module, featureFile, title, range }));
        for (const binding of made) {
            this.links.loaded.add(binding.featureFile);
            this.bindings.push(binding);
        }
        const decorator = (0,values/* native */.Yk)(([decorated]) => {
            for (const binding of made)
                binding.functionName = findFunctionName(decorated);
            return decorated;
        });
        return { value: decorator };
    }
}

;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/detect.js






const PACKAGE = /pytest_bdd/;
const BINDS = /\bscenarios?\s*\(/;
const PROJECT_FILE = /^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini)$/;
function detect(project) {
    const { workspace, sources } = project;
    const search = new syntax_search/* CodeSearch */.E$(sources, [python/* python */.H]);
    const bindsScenarios = (path) => PACKAGE.test(workspace.textOf(path)) &&
        search.confirms(path, BINDS, (file) => (0,syntax_search/* hasCode */.up)(file, PACKAGE) && (0,syntax_search/* hasCode */.up)(file, BINDS));
    const modules = workspace.ownFiles().filter((file) => file.endsWith('.py') && bindsScenarios(file));
    const findHome = (file) => (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), PROJECT_FILE);
    return (0,feature_links/* detectLinked */.ng)(project, modules, findHome, (_, testFiles) => ({
        links: new PytestReader({ ...project, testFiles }).links,
    }));
}

// EXTERNAL MODULE: ./build/frameworks/shared/case-names.js
var case_names = __webpack_require__(2119);
;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/junit.js

function escapeAsPython(character) {
    // pytest-bdd has doubled a backslash before pytest does.
    if (character === '\\')
        return character.repeat(4);
    const code = character.codePointAt(0) ?? 0;
    const hex = (digits) => code.toString(16).padStart(digits, '0');
    if (code < 0x7f)
        return JSON.stringify(character).slice(1, -1);
    if (code <= 0xff)
        return `\\x${hex(2)}`;
    return code <= 0xffff ? `\\u${hex(4)}` : `\\U${hex(8)}`;
}
function joinCells({ cells }) {
    return cells.join('-');
}
/** pytest numbers equal rows. From version 8 on, it may put `_` before the number. */
function suffixesOf(row, repeat) {
    const id = joinCells(row).replace(/[^ -~]|\\/gu, escapeAsPython);
    return repeat === undefined ? [`[${id}]`] : [`[${id}${repeat}]`, `[${id}_${repeat}]`];
}
/** A case has the name of its test function, and then the cells of its row. */
const junit = {
    nameCases({ scenarios }) {
        const rowsByScenario = scenarios.map(({ examples }) => examples.flatMap(({ rows }) => rows));
        const repeats = new Map(rowsByScenario.flatMap((rows) => [...(0,case_names/* numberNamesakes */.W_)(rows, joinCells)]));
        return ({ example }, functions) => {
            const suffixes = example ? suffixesOf(example.row, repeats.get(example.row)) : [''];
            return functions.flatMap(({ name }) => suffixes.map((suffix) => ({ name: `${name}${suffix}` })));
        };
    },
};

// EXTERNAL MODULE: ./build/manifests/python-requirements.js
var python_requirements = __webpack_require__(2240);
// EXTERNAL MODULE: ./build/model/range.js
var range = __webpack_require__(4379);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/bindings.js



/** A title that is less like a scenario's than this is not taken for a slip. */
const MIN_TITLE_SIMILARITY = 0.6;
function bindsScenario({ title }, scenario) {
    return title === undefined || (0,model_text/* couldBe */.n6)(title, scenario.title);
}
/** A binding whose title names no scenario stands for the nearest one that has no other binding. */
function compareBindings(feature, bindings) {
    const isBound = (scenario) => bindings.some((binding) => bindsScenario(binding, scenario));
    const unbound = new Set(feature.scenarios.filter((scenario) => !isBound(scenario)));
    const problems = [];
    for (const { title, range } of bindings) {
        if (typeof title !== 'string' || feature.scenarios.some((scenario) => scenario.title === title))
            continue;
        const nearest = (0,collections/* bestBy */.Iw)(unbound, (scenario) => (0,util_text/* similarity */.k8)(scenario.title, title));
        const meant = nearest && (0,util_text/* similarity */.k8)(nearest.title, title) >= MIN_TITLE_SIMILARITY ? nearest : undefined;
        if (meant)
            unbound.delete(meant);
        problems.push({ kind: 'unknownScenarioTitle', range, title, feature, meant });
    }
    return { problems, unbound: [...unbound] };
}
/** See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L417-L445 */
function nameTest({ title }, { functionName }, taken) {
    const words = title
        .replaceAll(' ', '_')
        .replace(/[^\p{L}\p{N}_]/gu, '')
        .replace(/^\d+_*/, '')
        .toLowerCase();
    let name = functionName ?? `test_${words}`;
    for (let count = 1; taken.has(name); count++)
        name = `test_${words}${words && '_'}${count}`;
    return name;
}
/** `scenarios` makes a test for each scenario that its module has not bound yet. */
function listTestFunctions(features, bindings) {
    const featuresByFile = (0,collections/* groupBy */.$z)(features, ({ range }) => range.file);
    const functions = new Map();
    for (const [module, ownBindings] of (0,collections/* groupBy */.$z)(bindings, ({ module }) => module)) {
        const bound = new Set();
        const taken = new Set();
        for (const binding of ownBindings) {
            for (const scenario of featuresByFile.get(binding.featureFile)?.[0].scenarios ?? []) {
                if (!bindsScenario(binding, scenario) || (!binding.functionName && bound.has(scenario)))
                    continue;
                const name = nameTest(scenario, binding, taken);
                bound.add(scenario);
                taken.add(name);
                (0,collections/* getOrAdd */.PD)(functions, scenario, () => []).push({ file: module, name });
            }
        }
    }
    return functions;
}

;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/read.js






/**
 * Before version 5, a step of an outline was matched as it is written.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/CHANGES.rst#L201-L205
 */
function keepsPlaceholders({ operator, version }) {
    return ['==', '~=', '^', '~'].includes(operator) && /^[1-4]\./.test(version);
}
/**
 * Steps are fixtures, so the nearest one wins. A star import brings them in, and a named one does not.
 * See https://github.com/pytest-dev/pytest-bdd/blob/582f045/src/pytest_bdd/scenario.py#L147-L160
 */
function makeScope(reader, module, bindings, features) {
    const bindingsByFile = (0,collections/* groupBy */.$z)(bindings, ({ featureFile }) => featureFile);
    const visible = reader.listVisibleFiles(module);
    const nearness = ({ range }) => visible.indexOf(range.file);
    return {
        features: features.filter(({ range }) => bindingsByFile.has(range.file)),
        glue: { ...reader.glue.glueOf(visible, true), home: (0,range/* startOf */.GH)(module) },
        includes: ({ feature, scenario }) => bindingsByFile.get(feature.range.file)?.some((binding) => bindsScenario(binding, scenario)) ?? false,
        rules: { select: (matches) => matches.toSorted((a, b) => nearness(b) - nearness(a)) },
    };
}
function matchAsWritten(scope) {
    return { ...scope, rules: { ...scope.rules, otherText: (_, step) => step.text } };
}
function read(input) {
    const { workspace, root, features } = input;
    const reader = new PytestReader(input);
    const constraints = (0,python_requirements/* findConstraints */.O)(workspace, root, 'pytest-bdd');
    const scopes = [...(0,collections/* groupBy */.$z)(reader.bindings, ({ module }) => module)].map(([module, bindings]) => makeScope(reader, module, bindings, features));
    const bindingsByFile = (0,collections/* groupBy */.$z)(reader.bindings, ({ featureFile }) => featureFile);
    const bindingsOf = ({ range }) => bindingsByFile.get(range.file) ?? [];
    const comparisons = new Map(features.map((feature) => [feature, compareBindings(feature, bindingsOf(feature))]));
    const findUnloaded = reader.links.unloaded(reader.glue.evaluator.modules);
    return {
        problems: [...reader.listProblems(), ...[...comparisons.values()].flatMap(({ problems }) => problems)],
        scopes: constraints.some(keepsPlaceholders) ? scopes.map(matchAsWritten) : scopes,
        functions: listTestFunctions(features, reader.bindings),
        unloaded: (feature) => findUnloaded(feature) ?? {
            scenarios: comparisons.get(feature)?.unbound ?? [],
            like: bindingsOf(feature).at(-1)?.range,
        },
        filter: (0,detection/* filterFor */.Qc)('not @skip and not @xfail'),
    };
}

;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/index.js







const pytestBdd = {
    name: 'pytest-bdd',
    style: 'definitions',
    languages: [python/* python */.H],
    gherkin: { adapt: dialects/* inheritKinds */.Jz },
    recognizes: (_, path, { sources }) => new syntax_search/* CodeSearch */.E$(sources, [python/* python */.H]).has(path, PACKAGE),
    detect: detect,
    read: read,
    junit: junit,
    binding: { firstWins: true, snippet: writeSnippet, destination: findDestination },
    repairs: repairs,
};
/* harmony default export */ const pytest_bdd = (pytestBdd);


/***/ }),

/***/ 6441:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ frameworks_reqnroll)
});

// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/namespaces.js
var namespaces = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var syntax_parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/c-sharp/signature.js



function describeCSharpParameter(node) {
    const type = (0,lowering/* field */.ZZ)(node, 'type')?.text;
    return (0,syntax_parameters/* describeParameter */.H)((0,lowering/* field */.ZZ)(node, 'name')?.text, { type, optional: (0,tree_sitter/* hasToken */.y0)(node, '=') });
}
function readCSharpSignature(node) {
    const list = (0,lowering/* field */.ZZ)(node, 'parameters');
    const parameters = (0,lowering/* childrenOf */.LU)(list, 'parameter').map(describeCSharpParameter);
    // The grammar has no node for a `params` array. Its name and its type are fields of the list.
    const restName = (0,lowering/* field */.ZZ)(list, 'name');
    if (restName)
        parameters.push((0,syntax_parameters/* describeParameter */.H)(restName.text, { type: (0,lowering/* field */.ZZ)(list, 'type')?.text, rest: true }));
    return parameters;
}

;// CONCATENATED MODULE: ./build/languages/c-sharp/lowering.js








const TYPE_DECLARATIONS = ['class_declaration', 'record_declaration', 'struct_declaration', 'interface_declaration'];
function lowerString(node, lower) {
    const [, prefix = '', quotes = '"'] = /^([$@]*)("{3,}|")/.exec(node.text) ?? [];
    const isVerbatim = prefix.includes('@');
    // In `@"""a"""`, the further quotes are escaped ones.
    const delimiter = isVerbatim ? '"' : quotes;
    const isRaw = delimiter.length > 1;
    const cook = (raw) => {
        if (isRaw)
            return raw.includes('\n') ? (0,util_text/* dedent */.TW)(raw) : raw;
        const text = prefix.includes('$') ? raw.replace(/([{}])\1/g, '$1') : raw;
        return isVerbatim ? text.replaceAll('""', '"') : (0,strings/* unescapeString */.wh)(text);
    };
    const holes = (0,lowering/* childrenOf */.LU)(node, 'interpolation').map((hole) => ({
        node: hole,
        value: lower.expression((0,tree_sitter/* partsOf */.CI)(hole).find(({ type }) => type !== 'interpolation_brace')),
    }));
    return (0,common_rules/* lowerText */.tq)(node, prefix.length + delimiter.length, delimiter.length, holes, cook);
}
/** An argument may be named in two ways: `Name = value` in an attribute, and `name: value` anywhere. */
function lowerArgument(node, lower) {
    const [first, second] = (0,tree_sitter/* partsOf */.CI)(node);
    if (first?.type === 'assignment_expression')
        return lower.keyword((0,lowering/* field */.ZZ)(first, 'left')?.text, (0,lowering/* field */.ZZ)(first, 'right'));
    return second ? lower.keyword(first?.text, second) : lower.expression(first);
}
function lowerCall(node, lower) {
    const args = (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'arguments'));
    if ((0,lowering/* field */.ZZ)(node, 'function')?.text === 'nameof')
        return (0,syntax/* literal */.eu)(args[0]?.text.replace(/.*\./, ''));
    return lower.call(node, lower.field(node, 'function'), args);
}
function lowerAttribute(node, lower) {
    const name = (0,lowering/* field */.ZZ)(node, 'name')?.text.replace(/Attribute$/, '') ?? '';
    return lower.call(node, (0,common_rules/* lowerQualifiedName */.ht)(name), (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(node, 'attribute_argument_list')));
}
function lowerHead(node, lower) {
    const attributes = (0,lowering/* childrenOf */.LU)(node, 'attribute_list').flatMap((list) => (0,lowering/* childrenOf */.LU)(list, 'attribute'));
    const modifiers = (0,lowering/* childrenOf */.LU)(node, 'modifier').map(({ text }) => text);
    return { ...(0,tree_sitter/* spanOf */.ee)(node), decorators: lower.expressions(attributes), modifiers };
}
function lowerMembers(node, lower) {
    if (node.type.startsWith('preproc_'))
        return (0,tree_sitter/* partsOf */.CI)(node).flatMap((part) => lowerMembers(part, lower));
    const head = { ...lowerHead(node, lower), key: (0,syntax/* literal */.eu)((0,lowering/* field */.ZZ)(node, 'name')?.text) };
    if (TYPE_DECLARATIONS.includes(node.type))
        return [{ ...head, decorators: [], value: lowerClass(node, lower), role: 'field', isStatic: true }];
    if (node.type === 'method_declaration') {
        const value = lower.function(node, (0,lowering/* childrenOf */.LU)((0,lowering/* field */.ZZ)(node, 'parameters'), 'parameter'), (0,lowering/* field */.ZZ)(node, 'body'));
        return [{ ...head, value, role: 'method', isStatic: false }];
    }
    return (0,lowering/* childrenOf */.LU)((0,lowering/* childOf */.GG)(node, 'variable_declaration'), 'variable_declarator').map((declarator) => ({
        ...head,
        key: (0,syntax/* literal */.eu)((0,lowering/* field */.ZZ)(declarator, 'name')?.text),
        value: lower.expression((0,tree_sitter/* partsOf */.CI)(declarator)[1]),
        role: 'field',
        isStatic: true,
    }));
}
/** The syntax does not tell a base class from an interface, so all are mixins. */
function lowerClass(node, lower) {
    return {
        kind: 'class',
        ...lowerHead(node, lower),
        name: (0,lowering/* field */.ZZ)(node, 'name')?.text ?? '',
        mixins: (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(node, 'base_list')).map(({ text }) => (0,common_rules/* lowerQualifiedName */.ht)(text)),
        members: (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'body')).flatMap((part) => lowerMembers(part, lower)),
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
function lowerUsing(node) {
    const path = ((0,tree_sitter/* partsOf */.CI)(node).at(-1)?.text ?? '').split('.');
    return (0,namespaces/* lowerQualifiedImport */.n)(node, path, (0,tree_sitter/* hasToken */.y0)(node, '=') ? (0,lowering/* field */.ZZ)(node, 'name')?.text : '*');
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        'identifier predefined_type': common_rules/* COMMON */.Sq.name,
        'string_literal verbatim_string_literal raw_string_literal interpolated_string_expression': lowerString,
        integer_literal: common_rules/* COMMON */.Sq.number,
        boolean_literal: common_rules/* COMMON */.Sq.boolean,
        'parenthesized_expression arrow_expression_clause await_expression': common_rules/* COMMON */.Sq.first,
        binary_expression: common_rules/* COMMON */.Sq.binary,
        member_access_expression: (node, lower) => (0,syntax/* member */.Dc)(lower.field(node, 'expression'), (0,lowering/* field */.ZZ)(node, 'name')?.text),
        'argument attribute_argument': lowerArgument,
        invocation_expression: lowerCall,
        attribute: lowerAttribute,
    },
    statements: {
        [TYPE_DECLARATIONS.join(' ')]: (node, lower) => (0,syntax/* declare */.xe)((0,lowering/* field */.ZZ)(node, 'name')?.text, lowerClass(node, lower)),
        using_directive: lowerUsing,
        namespace_declaration: (node, lower) => lower.body((0,lowering/* field */.ZZ)(node, 'body')),
        'expression_statement preproc_if preproc_else preproc_elif': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        'file_scoped_namespace_declaration enum_declaration global_attribute': common_rules/* COMMON_STATEMENTS */.xZ.skip,
        block: common_rules/* COMMON_STATEMENTS */.xZ.block,
    },
    signature: readCSharpSignature,
});
function lowerCSharp(root) {
    return lowerer.body(root);
}

;// CONCATENATED MODULE: ./build/languages/c-sharp/node-kinds.js
const C_SHARP_NODE_KINDS = {
    blocks: ['block', 'declaration_list'],
    loopsAndBranches: [
        'do_statement',
        'for_statement',
        'if_statement',
        'switch_statement',
        'try_statement',
        'while_statement',
    ],
    strings: ['string_literal'],
};

;// CONCATENATED MODULE: ./build/languages/c-sharp/index.js




const cSharp = {
    grammars: { '.cs': 'c-sharp' },
    style: { indent: '    ' },
    unsupportedEncodings: [],
    nodeKinds: C_SHARP_NODE_KINDS,
    isHarmedByCodePage: code_pages/* hasNonAsciiCode */.s,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['comment'], lower: lowerCSharp }),
};

// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/editing/style.js
var style = __webpack_require__(1270);
;// CONCATENATED MODULE: ./build/languages/c-sharp/regex-dialect.js
/**
 * The regexes of .NET. Reqnroll makes a parameter type of each enum and each type that it can convert to.
 * https://github.com/reqnroll/Reqnroll/blob/2ee23f417a/Reqnroll/Bindings/CucumberExpressions/CucumberExpressionParameterTypeRegistry.cs
 */
const DOTNET_REGEXES = {
    name: 'dotnet',
    unicode: true,
    classSubtraction: true,
    localNumbers: true,
    anyTypeIsParameter: true,
};

// EXTERNAL MODULE: ./build/model/feature.js
var feature = __webpack_require__(88);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
// EXTERNAL MODULE: ./build/manifests/xml.js
var xml = __webpack_require__(8352);
;// CONCATENATED MODULE: ./build/frameworks/reqnroll/project-file.js


/** The packages and build files that turn features into tests. */
const GENERATOR = /(Reqnroll|SpecFlow)\.(MsTest|NUnit|xUnit|TUnit|Tools\.MsBuild\.Generation)[\w.]*(?<!proj)$|SpecRun\.SpecFlow/i;
const SPECFLOW = /^(TechTalk\.)?SpecFlow/;
const MENTIONS_RUNNER = /Reqnroll|SpecFlow/i;
/** A `Condition` is prose to this reader. These attributes name a package, an assembly or an import. */
function listReferences({ attributes }) {
    return [attributes.Include, attributes.Update, attributes.Project].flatMap((name) => name?.split(';') ?? []);
}
function isGenerator(reference) {
    return GENERATOR.test(reference) || /^(TechTalk\.)?SpecFlow(,|$)/i.test(reference);
}
function bringsExpressions(element) {
    const version = element.attributes.Version ?? (0,xml/* findElements */.be)(element, 'Version')[0]?.text ?? '';
    return listReferences(element).some((name) => name.includes('CucumberExpressions') || (name.includes('SpecFlow') && version.startsWith('4')));
}
function listRemovedFeatures({ name, attributes }) {
    if (!/^(Reqnroll|SpecFlow)FeatureFiles?$/.test(name))
        return [];
    return attributes.Remove?.replaceAll('\\', '/').split(';') ?? [];
}
function readProjectFile(workspace, file) {
    const manifest = MENTIONS_RUNNER.test(workspace.textOf(file)) ? (0,xml/* readXml */.km)(workspace, file) : undefined;
    const elements = manifest ? (0,xml/* descendantsOf */.gO)(manifest.content) : [];
    return {
        generatesTests: manifest?.problem !== undefined || elements.flatMap(listReferences).some(isGenerator),
        usesSpecFlow: elements.some(({ attributes }) => SPECFLOW.test(attributes.Include ?? '')),
        hasSpecFlowExpressions: elements.some(bringsExpressions),
        removedFeatures: elements.flatMap(listRemovedFeatures),
        problem: manifest?.problem,
    };
}
/** MSBuild adds these files of the folders above to a project. */
function readInheritedFiles(workspace, root) {
    return workspace
        .ancestors(root)
        .flatMap((folder) => ['Directory.Build.props', 'Directory.Build.targets'].map((name) => external_node_path_.posix.join(folder, name)))
        .map((file) => readProjectFile(workspace, file));
}
function buildsAssembly(workspace, file, assembly) {
    if (external_node_path_.posix.basename(file, '.csproj') === assembly)
        return true;
    if (!workspace.textOf(file).includes(assembly))
        return false;
    return (0,xml/* findElements */.be)((0,xml/* readXml */.km)(workspace, file).content, 'AssemblyName').some(({ text }) => text === assembly);
}

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/codegen.js








const TYPES = { int: 'int', number: 'double', string: 'string', table: 'Table' };
function writeSnippet(input) {
    const { step, words } = input;
    const keyword = (0,feature/* keywordOf */.X)(step.kind);
    const pattern = (0,snippets/* expressionOrRegex */.DR)(input, DOTNET_REGEXES);
    const parameters = (0,snippets/* typedParameters */.$g)(input, pattern, TYPES, (name, type) => `${type} ${name}`);
    const lines = [
        `[${keyword}(${(0,snippets/* doubleQuoted */.UN)(pattern.source)})]`,
        `public void ${keyword}${(0,snippets/* pascalCase */.fL)(words)}(${parameters.join(', ')})`,
        '{',
        `    throw new System.NotImplementedException(${snippets/* TODO_TEXT */.TR});`,
        '}',
    ];
    return { code: lines.join('\n'), pattern, kind: step.kind === 'unknown' ? 'given' : step.kind };
}
function chooseNamespace({ workspace, root }) {
    const usesSpecFlow = workspace
        .entries(root)
        .some(({ name }) => name.endsWith('.csproj') && readProjectFile(workspace, external_node_path_.posix.join(root, name)).usesSpecFlow);
    return usesSpecFlow ? 'TechTalk.SpecFlow' : 'Reqnroll';
}
function findDestination(input) {
    // The `[Scope]` of a neighbour may be that of its class, which could shut the new step out.
    const anchor = (0,destinations/* findAnchor */.t1)(input, ({ definition }) => !definition.scope);
    if (anchor)
        return (0,destinations/* after */.Pl)(anchor);
    const { fixContext, feature } = input;
    const path = (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature))),
        like: undefined,
        usual: 'StepDefinitions/*Steps.cs',
    });
    return (0,destinations/* inNewFile */.Mg)(path, fixContext, (code, _, file) => {
        const declaration = `[Binding]\npublic class ${external_node_path_.posix.basename(file, '.cs')}\n{\n${(0,style/* nested */.cY)(code)}\n}`;
        return `using ${chooseNamespace(fixContext)};\n\n${declaration}`;
    });
}

// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/workspace/glob.js + 1 modules
var glob = __webpack_require__(3755);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./node_modules/@cucumber/gherkin/dist/index.js + 15 modules
var dist = __webpack_require__(4975);
// EXTERNAL MODULE: ./build/gherkin/dialects.js
var dialects = __webpack_require__(42);
// EXTERNAL MODULE: ./build/model/problem.js
var problem = __webpack_require__(9241);
;// CONCATENATED MODULE: ./build/frameworks/reqnroll/gherkin.js



/** `hu-HU` is a culture, of which Gherkin knows only the language. */
function toGherkinLanguage(culture) {
    return dist/* dialects */.O9[culture] ? culture : culture.replace(/-.*/, '');
}
function normalize(text) {
    return text.replace(/^(\s*#\s*language\s*:\s*)([\w-]+)/m, (_, start, culture) => start + toGherkinLanguage(culture));
}
/** See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll.Parser/ReqnrollGherkinParser.cs#L16 */
function refuseRepeatedTitles({ scenarios }) {
    return scenarios
        .filter(({ title }, index) => scenarios.findIndex((other) => other.title === title) < index)
        .map(({ range, title }) => (0,problem/* parseError */.u)(range, `Reqnroll refuses a second scenario called "${title}" in a feature.`));
}
const reqnrollGherkin = { normalize, adapt: dialects/* inheritKinds */.Jz, refusals: refuseRepeatedTitles };

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/detect.js









const STEP_ATTRIBUTE = /[[,]\s*(\w+\.)*(Given|When|Then|StepDefinition)(Attribute)?\s*[(\],]/;
const BUILD_OUTPUT = /(^|\/)(obj|bin)\//;
/** These assemblies have hooks, but no steps. */
const REPORTER_ASSEMBLY = /Allure|ReportPortal|LivingDoc/;
function readRunnerConfig(workspace, root) {
    const json = workspace.json(external_node_path_.posix.join(root, 'reqnroll.json')) ?? workspace.json(external_node_path_.posix.join(root, 'specflow.json')) ?? {};
    const listed = [json.bindingAssemblies, json.stepAssemblies].flat().map((entry) => (0,data/* recordOf */.zv)(entry).assembly);
    const appConfigs = ['App.config', 'app.config'].map((name) => (0,xml/* readXml */.km)(workspace, external_node_path_.posix.join(root, name)));
    const readAttributes = (element, attribute) => appConfigs
        .flatMap(({ content }) => (0,xml/* findElements */.be)(content, element))
        .flatMap(({ attributes }) => attributes[attribute] ?? []);
    return {
        assemblies: [...(0,data/* stringsIn */.QQ)(listed), ...readAttributes('stepAssembly', 'assembly')],
        culture: (0,data/* stringsIn */.QQ)((0,data/* isRecord */.u4)(json.language) ? json.language.feature : readAttributes('language', 'feature'))[0],
        problems: appConfigs.flatMap(({ problem }) => problem ?? []),
    };
}
/** Tells whether a file is a source of the project in `root`, and not of one below it. */
function belongsTo(workspace, root, file) {
    return ((0,detection/* isUnder */.Jo)(root, file) && !BUILD_OUTPUT.test(file) && (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /\.csproj$/) === root);
}
function listBindingFiles({ workspace, sources }, root) {
    const search = new syntax_search/* CodeSearch */.E$(sources, [cSharp]);
    return workspace
        .ownFiles()
        .filter((file) => file.endsWith('.cs') && belongsTo(workspace, root, file) && search.has(file, STEP_ATTRIBUTE));
}
function describeSuite(project, file, allProjects) {
    const { workspace } = project;
    const root = external_node_path_.posix.dirname(file);
    const ownFeatures = project.featureFiles.filter((feature) => belongsTo(workspace, root, feature));
    if (ownFeatures.length === 0)
        return undefined;
    const own = readProjectFile(workspace, file);
    const buildFiles = [own, ...readInheritedFiles(workspace, root)];
    const isRemoved = (0,glob/* globMatcher */.fU)(own.removedFeatures.map((pattern) => (0,glob/* globUnder */.RF)(root, pattern)));
    const featureFiles = ownFeatures.filter((feature) => !isRemoved(feature));
    if (featureFiles.length === 0 || !buildFiles.some(({ generatesTests }) => generatesTests))
        return undefined;
    const { assemblies, culture, problems } = readRunnerConfig(workspace, root);
    const roots = new Set([root]);
    const missing = [];
    for (const name of assemblies) {
        const builder = allProjects.find((other) => buildsAssembly(workspace, other, name));
        if (builder)
            roots.add(external_node_path_.posix.dirname(builder));
        else if (!REPORTER_ASSEMBLY.test(name))
            missing.push({ file, path: `the assembly ${name}` });
    }
    return {
        root,
        evidence: file,
        featureFiles,
        testFiles: [...roots].flatMap((folder) => listBindingFiles(project, folder)),
        missing,
        language: culture && toGherkinLanguage(culture),
        filter: (0,detection/* filterFor */.Qc)('not @ignore and not @Ignore'),
        problems: [...buildFiles.flatMap(({ problem }) => problem ?? []), ...problems],
        options: { isRegexOnly: own.usesSpecFlow && !own.hasSpecFlowExpressions },
    };
}
function detect(project) {
    const projects = project.workspace.ownFiles().filter((file) => file.endsWith('.csproj'));
    return projects.flatMap((file) => describeSuite(project, file, projects) ?? []);
}

// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
;// CONCATENATED MODULE: ./build/frameworks/reqnroll/matching.js




/** What each property of `[Scope]` is compared with. */
const SUBJECTS = {
    Tag: (pickle) => pickle.tags,
    Feature: (pickle) => [pickle.feature.title],
    Scenario: (pickle) => [pickle.scenario.title],
};
/** A scope without criteria applies to every pickle, and gives way to any that has some. */
const FIT_OF_EMPTY_SCOPE = 0.5;
function readCriteria(attribute, evaluator) {
    return Object.entries(SUBJECTS).flatMap(([key, subjectsOf]) => {
        const value = (0,evaluate_arguments/* namedArgument */.Fw)(attribute, key, evaluator);
        if (value === undefined)
            return [];
        // A value that is not known may be any.
        const wanted = typeof value === 'string' ? value.replace(/^@/, '').toLowerCase() : undefined;
        return {
            description: `the ${key.toLowerCase()} "${(0,model_text/* showText */.h$)((0,values/* textOf */.b6)(value))}"`,
            holdsFor: (pickle) => wanted === undefined || subjectsOf(pickle).some((text) => text.toLowerCase() === wanted),
        };
    });
}
function measureFit(criteria, pickle) {
    if (!criteria.every((criterion) => criterion.holdsFor(pickle)))
        return 0;
    return Math.max(criteria.length, FIT_OF_EMPTY_SCOPE);
}
/**
 * The criteria of one `[Scope]` must all hold. Of several such attributes, any one is enough.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/BindingScope.cs#L27-L52
 */
function readScope(attributes, evaluator) {
    if (attributes.length === 0)
        return undefined;
    const scopes = attributes.map((attribute) => readCriteria(attribute, evaluator));
    return {
        description: scopes.map((criteria) => criteria.map(({ description }) => description).join(' and ')).join(' or '),
        fit: (pickle) => Math.max(...scopes.map((criteria) => measureFit(criteria, pickle))),
    };
}
function listTypes({ handler }) {
    return handler?.parameters.map(({ type }) => type ?? '') ?? [];
}
function takesTable(definition) {
    return listTypes(definition).at(-1)?.endsWith('Table') ?? false;
}
function identifyMethod({ handler, range }) {
    const { file, line, column } = handler?.range ?? range;
    return `${file}:${line}:${column}`;
}
/**
 * Narrows the matches by their arguments, and then to the narrowest scope.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Infrastructure/StepDefinitionMatchService.cs#L87-L126
 */
function selectMatches(matches, step, pickle) {
    const fitOf = ({ scope }) => scope?.fit(pickle) ?? 0;
    const inScope = matches.filter((match) => !match.scope || fitOf(match) > 0);
    const overloads = inScope.filter((match) => takesTable(match) === Boolean(step.table));
    const candidates = overloads.length > 0 ? overloads : inScope;
    const bestFit = Math.max(...candidates.map(fitOf));
    const narrowest = candidates.filter((match) => fitOf(match) === bestFit);
    // Several matches on one method count once.
    const methods = [...(0,collections/* groupBy */.$z)(narrowest, identifyMethod).values()].map(([first]) => first);
    // Whether a text converts to a type is known only at run time, so only equal signatures clash.
    const signatures = (0,collections/* unique */.Am)(methods.map((method) => listTypes(method).join()));
    return signatures.length > 1 ? methods.slice(0, 1) : methods;
}

// EXTERNAL MODULE: ./build/languages/shared/formats.js
var formats = __webpack_require__(7844);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
// EXTERNAL MODULE: ./build/languages/shared/namespaced.js
var namespaced = __webpack_require__(2652);
;// CONCATENATED MODULE: ./build/languages/c-sharp/runtime.js





const DOTNET_LIBRARY = {
    functions: {
        'String.Format string.Format': formats/* formatWithBraces */.i,
        'String.Join string.Join': library/* FUNCTIONS */.AW.joinWithSeparator,
        'Regex.Escape': library/* FUNCTIONS */.AW.quoteRegex,
    },
    identityMethods: ['ToString'],
    methodNames: {
        ToLower: 'toLowerCase',
        ToUpper: 'toUpperCase',
        Trim: 'trim',
        Replace: 'replaceAll',
        ForEach: 'forEach',
    },
};
const cSharpRuntime = (0,namespaced/* namespacedRuntime */.a)({
    languages: [cSharp],
    library: DOTNET_LIBRARY,
    nested: true,
    namespaceOf: (text) => (0,syntax_search/* findDeclaredNamespace */.tR)(text, 'namespace'),
});

// EXTERNAL MODULE: ./build/frameworks/shared/annotations.js
var shared_annotations = __webpack_require__(3398);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/evaluate/handlers.js
var handlers = __webpack_require__(4009);
// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
;// CONCATENATED MODULE: ./build/frameworks/reqnroll/patterns.js









const WHOLE_REGEX = { syntax: 'regex', dialect: DOTNET_REGEXES, anchor: 'whole' };
const WORD = /\p{Lu}?\p{Ll}+|\p{Lu}|\d+/gu;
/**
 * A method's name is a pattern of words in any case. A parameter's name in capitals, or `P0`, stands for its value.
 * See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/StepDefinitionRegexCalculator.cs#L36-L68
 */
function readMethodName(file, method) {
    const parameters = (0,handlers/* handlerOfMember */.sT)(file, method)?.parameters ?? [];
    const slots = parameters.flatMap(({ name }, index) => [name.toUpperCase(), `P${index}`]).map(util_text/* escapeRegex */.$f);
    const wording = (0,class_tests/* nameOf */.Vb)(method)
        .replace(/^(Given|When|Then)_?/, '')
        .replace(/Async$/, '');
    // The split keeps each slot, so slots are at the odd positions.
    const pieces = slots.length > 0 ? wording.split(new RegExp(`(${slots.join('|')})`)) : [wording];
    const parts = pieces.flatMap((piece, index) => (index % 2 === 1 ? ['(.*?)'] : (piece.match(WORD) ?? [])));
    const declaration = file.nodesAt(method.start).find(({ type }) => type === 'method_declaration');
    const name = (0,lowering/* field */.ZZ)(declaration, 'name');
    return {
        pattern: { ...WHOLE_REGEX, source: `\\W*${parts.join('\\W*')}\\W*`, flags: 'i' },
        patternRange: name && file.rangeOf((0,tree_sitter/* spanOf */.ee)(name)),
    };
}
/** See https://github.com/reqnroll/Reqnroll/blob/2ee23f4/Reqnroll/Bindings/CucumberExpressions/CucumberExpressionDetector.cs#L7-L26 */
function looksLikeRegex(text, isRegexOnly) {
    if (/^\^|\$$/.test(text))
        return true;
    // Braces around a number are a quantifier, where there are no expressions.
    if (/\{\w*\}/.test(text))
        return isRegexOnly && /\{\d/.test(text);
    return isRegexOnly || /\([^)]+[*+]\)|\.\*|\\\.|\\d\+/.test(text);
}
/** Reads the pattern of a step attribute. One that has none takes it from its method's name. */
function readStepPattern(attribute, method, isRegexOnly, evaluator) {
    const value = (0,evaluate_arguments/* argument */.EE)(attribute, 0, 'regex', evaluator) ?? (0,evaluate_arguments/* argument */.EE)(attribute, 0, 'expression', evaluator);
    if (value === undefined)
        return readMethodName(attribute.file, method);
    const source = (0,values/* textOf */.b6)(value);
    const forced = (0,evaluate_arguments/* namedArgument */.Fw)(attribute, 'ExpressionType', evaluator);
    const isRegex = (0,values.is)(forced, 'unknown')
        ? forced.path.at(-1) === 'RegularExpression'
        : looksLikeRegex((0,model_text/* showText */.h$)(source), isRegexOnly);
    return { pattern: isRegex ? { ...WHOLE_REGEX, source } : { syntax: 'expression', source, dialect: DOTNET_REGEXES } };
}

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/read.js






const RUNNER = /^(Reqnroll|TechTalk\.SpecFlow)$/;
const STEP_CALL = /^(Given|When|Then|And|But)(Async)?$/;
/** `[StepDefinition]` fits a step of any kind, and the others only their own. */
const STEP_ATTRIBUTES = new Map([
    ['Given', 'given'],
    ['When', 'when'],
    ['Then', 'then'],
    ['StepDefinition', undefined],
]);
function read(input) {
    const isRegexOnly = input.options?.isRegexOnly ?? false;
    const annotations = new shared_annotations/* Annotations */.r();
    // A class may be evaluated more than once.
    const stepAttributes = new Map();
    function followCall(call, reader) {
        const { evaluator } = reader;
        if (!evaluator.decorating) {
            if (STEP_CALL.test(call.name))
                reader.callsStep(call, call.args[0]);
            return undefined;
        }
        annotations.record(call, evaluator);
        const { owner, member: method } = evaluator.decorating;
        if (method && STEP_ATTRIBUTES.has(call.name) && !stepAttributes.has(call.syntax)) {
            const definition = reader.define(call, call.args[0], {
                ...readStepPattern(call, method, isRegexOnly, evaluator),
                kind: STEP_ATTRIBUTES.get(call.name),
            });
            stepAttributes.set(call.syntax, { definition, method, owner: owner.syntax });
        }
        return { value: undefined };
    }
    const reader = new glue_reader/* GlueReader */.HE(input, {
        runtime: cSharpRuntime,
        regexes: DOTNET_REGEXES,
        isRunner: (name) => RUNNER.test(name),
        marker: /(?<![[\w])(Given|When|Then|And)(Async)?\s*\(\s*[$@]*"/,
        onCall: followCall,
    });
    const result = reader.readPooled();
    // A [Scope] may stand after the step's own attribute, so scopes are read last.
    for (const { definition, method, owner } of stepAttributes.values()) {
        const scopes = [...annotations.on(method, 'Scope'), ...annotations.on(owner, 'Scope')];
        if (definition)
            definition.scope = readScope(scopes, reader.evaluator);
    }
    return result;
}

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/index.js







const reqnroll = {
    name: 'reqnroll',
    style: 'definitions',
    sharesGlue: true,
    languages: [cSharp],
    gherkin: reqnrollGherkin,
    unsupportedEncodings: ['windows-1252'],
    recognizes: (_, path, { sources }) => new syntax_search/* CodeSearch */.E$(sources, [cSharp]).has(path, STEP_ATTRIBUTE),
    detect: detect,
    read: read,
    binding: { select: selectMatches, snippet: writeSnippet, destination: findDestination },
};
/* harmony default export */ const frameworks_reqnroll = (reqnroll);


/***/ }),

/***/ 3398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Annotations)
/* harmony export */ });
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5536);

/** Keeps the annotations that evaluation has met, by the class or member that they stand on. */
class Annotations {
    calls = new Map();
    /** Gives false where the call is not an annotation. */
    record(call, { decorating }) {
        if (decorating)
            (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrAdd */ .PD)(this.calls, decorating.member ?? decorating.owner.syntax, () => []).push(call);
        return decorating !== undefined;
    }
    on(target, ...names) {
        return (this.calls.get(target) ?? []).filter(({ name }) => names.length === 0 || names.includes(name));
    }
}


/***/ }),

/***/ 465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ importClass),
/* harmony export */   m: () => (/* binding */ writeJavaFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _languages_java_runtime_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(260);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9602);
/* harmony import */ var _codegen_destinations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3717);




const IMPORT = /^(import|import_declaration)$/;
const HEADER = /^(import|import_declaration|package_declaration|package_header)$/;
/** Lists the names that a Java or Kotlin file imports. A wildcard ends in `.*`. */
function listImports({ root }) {
    return (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(root)
        .filter(({ type }) => IMPORT.test(type))
        .map((node) => {
        const isWildcard = node.children.some(({ text }) => text === '*');
        return `${(0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node)[0]?.text}${isWildcard ? '.*' : ''}`;
    });
}
function importClass(editor, name) {
    const imported = listImports(editor.source);
    if (imported.includes(name) || imported.includes(name.replace(/\w+$/, '*')))
        return [];
    const terminator = editor.source.path.endsWith('.kt') ? '' : ';';
    return [(0,_codegen_destinations_js__WEBPACK_IMPORTED_MODULE_3__/* .addImport */ .Xx)(editor, `import ${name}${terminator}`, HEADER)];
}
/** A new file gets the package of its neighbour, or else that of its folder. */
function choosePackage(path, { workspace, testFiles }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    const neighbour = testFiles.find((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file) === folder);
    if (neighbour)
        return (0,_languages_java_runtime_js__WEBPACK_IMPORTED_MODULE_1__/* .packageOf */ .d)(workspace.textOf(neighbour));
    return /(?:^|\/)java\/(.+)$/.exec(folder)?.[1]?.replaceAll('/', '.');
}
function writeJavaFile(path, imports, body, fixContext) {
    const packageName = choosePackage(path, fixContext);
    const importLines = imports.map((name) => `import ${name};`).join('\n');
    return [packageName && `package ${packageName};`, importLines, body].filter(Boolean).join('\n\n');
}


/***/ }),

/***/ 8101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ moduleOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _detection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7327);


const SOURCE_SET = /^(.*?)\/?(?<![^/])src\/\w+\/(java|kotlin|resources)\//;
const BUILD_FILE = /^(pom\.xml|build\.gradle(\.kts)?)$/;
/** Finds the folder of the Maven or Gradle module that a file belongs to. */
function moduleOf(workspace, file) {
    const aboveSourceSet = SOURCE_SET.exec(file)?.[1];
    if (aboveSourceSet !== undefined)
        return aboveSourceSet || '.';
    return (0,_detection_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestWith */ .ZU)(workspace, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), BUILD_FILE);
}


/***/ }),

/***/ 9554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ isStepKeyword)
/* harmony export */ });
/* harmony import */ var _cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4975);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5536);


const stepFunctionNames = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => {
    const keywords = Object.values(_cucumber_gherkin__WEBPACK_IMPORTED_MODULE_0__/* .dialects */ .O9).flatMap(({ given, when, then, and, but }) => [
        ...given,
        ...when,
        ...then,
        ...and,
        ...but,
    ]);
    return new Set(keywords.map((keyword) => keyword.replace(/[\s',!\u00ad’]/g, '').normalize('NFC')));
});
/** The JVM and Ruby have a step function for each keyword of each language, named without spaces and punctuation. */
function isStepKeyword(name) {
    return stepFunctionNames().has(name.normalize('NFC'));
}


/***/ }),

/***/ 1690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QJ: () => (/* binding */ writeParseFormat),
/* harmony export */   ar: () => (/* binding */ writeStepFunction),
/* harmony export */   bY: () => (/* binding */ importName),
/* harmony export */   cR: () => (/* binding */ findPlaceAfterNeighbour),
/* harmony export */   fx: () => (/* binding */ chooseDecorator),
/* harmony export */   hw: () => (/* binding */ TWO_LINES)
/* harmony export */ });
/* harmony import */ var _model_repair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1337);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9602);
/* harmony import */ var _codegen_destinations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3717);
/* harmony import */ var _codegen_snippets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5506);




/** PEP 8 puts two blank lines between functions. */
const TWO_LINES = '\n\n';
/** Runners and their versions differ on what `*` continues, and `@step` fits every step. */
function chooseDecorator({ kind, keyword }) {
    return kind === 'unknown' || keyword === '* ' ? 'step' : kind;
}
/** Writes a step's text as a format of the `parse` package. */
function writeParseFormat(input) {
    return (0,_codegen_snippets_js__WEBPACK_IMPORTED_MODULE_2__/* .patternFor */ .uG)(input, (text) => text.replace(/[{}]/g, '$&$&'), ({ name, type }) => ({ number: `{${name}:d}`, quoted: `"{${name}}"`, any: `{${name}}` })[type]);
}
/** `written` is the code of the decorator's argument. */
function writeStepFunction(input, pattern, written, parameters) {
    const decorator = chooseDecorator(input.step);
    const head = `def ${[decorator, ...input.words].join('_')}(${parameters.join(', ')}):`;
    return {
        code: `@${decorator}(${written})\n${head}\n    raise NotImplementedError(${(0,_codegen_snippets_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(_model_repair_js__WEBPACK_IMPORTED_MODULE_3__/* .TODO_WORDS */ .f, input)})`,
        pattern,
        kind: decorator === 'step' ? undefined : decorator,
    };
}
function importName(editor, module, name) {
    const lists = editor.source.root.namedChildren
        .filter((node) => node.type === 'import_from_statement' && (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node)[0]?.text === module)
        .map((node) => (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(node).slice(1));
    if (lists.flat().some(({ text }) => text === name || text === '*'))
        return [];
    const last = lists[0]?.at(-1);
    if (last)
        return [editor.insert(last.endIndex, `, ${name}`)];
    return [(0,_codegen_destinations_js__WEBPACK_IMPORTED_MODULE_1__/* .addImport */ .Xx)(editor, `from ${module} import ${name}`, /^(future_)?import/)];
}
/** Finds the place after a neighbour at the top level of its file. */
function findPlaceAfterNeighbour(input, imports) {
    const anchor = (0,_codegen_destinations_js__WEBPACK_IMPORTED_MODULE_1__/* .findAnchor */ .t1)(input, ({ statement }) => statement.type === 'decorated_definition' && statement.parent?.type === 'module');
    return anchor && (0,_codegen_destinations_js__WEBPACK_IMPORTED_MODULE_1__/* .after */ .Pl)(anchor, imports, TWO_LINES);
}


/***/ }),

/***/ 2474:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ defineConverters)
/* harmony export */ });
/* harmony import */ var _evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6902);
/* harmony import */ var _util_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3506);


/** Reads the converters of the `parse` package, which give a type such as `{n:Number}` its regex. */
/** The `parse` package lets a converter without a pattern take any text. */
const DEFAULT_REGEX = '.+?';
function regexOfChoices(choices) {
    const items = (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__.is)(choices, 'struct') ? [...choices.fields.keys()] : (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(choices).items;
    return (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)((0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(items.map((item) => (typeof item === 'string' ? (0,_util_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(item) : item))), '|');
}
/** A converter has its regex as a `pattern` attribute, unless a TypeBuilder made it. */
function findRegex(converter, library) {
    if ((0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__.is)(converter, 'closure'))
        return converter.fields.has('pattern') ? (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .force */ .s$)(converter.fields.get('pattern')) : DEFAULT_REGEX;
    if (!(0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__.is)(converter, 'unknown'))
        return (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)();
    const { from: maker, module } = converter;
    if (maker)
        return /^make_(enum|choice)/.test(maker.name) ? regexOfChoices(maker.args[0]) : (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)();
    // A name without a module is a built-in, such as `int`.
    return module ? (library?.(converter) ?? (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)()) : DEFAULT_REGEX;
}
function defineConverters(site, converters, reader, library) {
    if (!(0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__.is)(converters, 'struct'))
        return;
    // A later converter of the same name replaces the earlier one, so a repeat is no clash.
    reader.evaluator.conditionally(() => {
        for (const [name, slot] of converters.fields)
            reader.defineParameterType(site, name, findRegex((0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .force */ .s$)(slot), library), { useForSnippets: false });
    });
}


/***/ }),

/***/ 3339:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g1: () => (/* binding */ importStepsBelow),
  En: () => (/* binding */ makePythonRules),
  _f: () => (/* binding */ makeStepDecorator),
  OP: () => (/* binding */ parseDecoratorName)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/evaluate/arguments.js
var evaluate_arguments = __webpack_require__(6966);
// EXTERNAL MODULE: ./build/evaluate/handlers.js
var handlers = __webpack_require__(4009);
// EXTERNAL MODULE: ./build/evaluate/values.js
var evaluate_values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/languages/python/index.js + 1 modules
var python = __webpack_require__(7615);
// EXTERNAL MODULE: ./build/languages/python/regex-dialect.js
var regex_dialect = __webpack_require__(4839);
// EXTERNAL MODULE: ./build/evaluate/members.js
var members = __webpack_require__(917);
// EXTERNAL MODULE: ./build/evaluate/paths.js
var paths = __webpack_require__(9418);
// EXTERNAL MODULE: ./build/languages/shared/formats.js
var formats = __webpack_require__(7844);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
;// CONCATENATED MODULE: ./build/languages/python/library.js






function joinKnownPaths(parts) {
    return parts.every((part) => typeof part === 'string') ? external_node_path_.posix.join(...parts) : (0,evaluate_values/* unknown */.L5)();
}
/** A `Path` is kept as its text, so every string has its members. */
function findPathMember(path, key) {
    if (key === 'parent')
        return external_node_path_.posix.dirname(path);
    if (key === 'parents')
        return (0,evaluate_values/* list */.p_)(path.split('/').map((_, index) => external_node_path_.posix.join(path, '../'.repeat(index + 1))));
    if (key === 'joinpath')
        return (0,evaluate_values/* native */.Yk)((parts) => joinKnownPaths([path, ...parts]));
    return ['resolve', 'absolute', 'as_posix'].includes(key) ? (0,evaluate_values/* native */.Yk)(() => path) : undefined;
}
function findMember(value, key, evaluator) {
    if ((0,evaluate_values/* isText */.KH)(value) && key === 'format')
        return (0,evaluate_values/* native */.Yk)((args) => (0,formats/* formatWithBraces */.i)([value, ...args], evaluator));
    if ((0,evaluate_values/* isText */.KH)(value) && key === 'join')
        return (0,evaluate_values/* native */.Yk)(([items]) => (0,evaluate_values/* join */.fj)((0,evaluate_values/* itemsOf */.S3)(items), value));
    if (typeof value === 'string')
        return findPathMember(value, key);
    if ((0,evaluate_values.is)(value, 'regex') && key === 'pattern')
        return value.source;
    return (0,evaluate_values.is)(value, 'struct') ? (0,library/* findListingMethod */.HE)(value, key, evaluator) : undefined;
}
/** Follows `functools.partial`. A named argument of the later call replaces a fixed one. */
function applyPartially([callee, ...fixed], evaluator) {
    return (0,evaluate_values/* native */.Yk)((later, site) => {
        const keywords = { ...(0,evaluate_values/* struct */.w3)(), keywords: true };
        const positional = [fixed, later].flatMap((args) => {
            const ownKeywords = (0,evaluate_arguments/* keywordsOf */.sj)(args);
            (0,members/* copyFields */.XZ)(ownKeywords, keywords);
            return args.filter((arg) => arg !== ownKeywords);
        });
        return evaluator.call(callee, keywords.fields.size > 0 ? [...positional, keywords] : positional, site);
    });
}
const PYTHON_LIBRARY = {
    functions: {
        'path.join': library/* FUNCTIONS */.AW.joinPath,
        'path.dirname': library/* FUNCTIONS */.AW.dirname,
        'path.abspath path.realpath Path pathlib.Path': ([path]) => path,
        'functools.partial': applyPartially,
        're.compile': library/* FUNCTIONS */.AW.makeRegex,
        're.escape': library/* FUNCTIONS */.AW.quoteRegex,
        dict: evaluate_arguments/* keywordsOf */.sj,
        str: library/* FUNCTIONS */.AW.toText,
    },
    // The order in which steps are registered seldom matters, so sorting is taken to change nothing.
    identityMethods: ['sort'],
    methodNames: { lower: 'toLowerCase', upper: 'toUpperCase', strip: 'trim', 'append add': 'push' },
    findMember,
};

// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/languages/shared/step-packages.js
var step_packages = __webpack_require__(40);
// EXTERNAL MODULE: ./build/languages/python/lowering.js + 1 modules
var lowering = __webpack_require__(7391);
;// CONCATENATED MODULE: ./build/languages/python/resolver.js




const VIRTUAL_ENVIRONMENTS = ['.venv', 'venv'];
const IMPORT_STATEMENT = /^[ \t]*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*|.*)/gm;
/** Lists every module that a text may import. An imported name may be a module too. */
function listPythonImports(text) {
    return Array.from(text.matchAll(IMPORT_STATEMENT)).flatMap(([, from, imported = '']) => {
        const names = imported.match(/[\w.]+/g) ?? [];
        return from === undefined ? names : [from, ...names.map((name) => (0,lowering/* submoduleName */.F)(from, name))];
    });
}
/** Finds modules in the project, and step libraries in a virtual environment at its root. */
class PythonResolver {
    workspace;
    host;
    resolved = new Map();
    sitePackages = (0,collections/* once */.Oo)(() => VIRTUAL_ENVIRONMENTS.flatMap((environment) => {
        const byVersion = this.workspace.entries(`${environment}/lib`).map(({ name }) => `${environment}/lib/${name}`);
        return [...byVersion, `${environment}/Lib`].map((folder) => `${folder}/site-packages`);
    }));
    constructor(workspace, host) {
        this.workspace = workspace;
        this.host = host;
    }
    resolve(specifier, fromFile) {
        const directory = external_node_path_.posix.dirname(fromFile);
        return (0,collections/* getOrAdd */.PD)(this.resolved, `${specifier}\0${directory}`, () => this.find(specifier, directory));
    }
    /** Any folder above the file may be on the module path, since that depends on how the tests are started. */
    searchPath(specifier, directory) {
        const own = this.workspace.ancestors(directory).flatMap((folder) => [folder, external_node_path_.posix.join(folder, 'src')]);
        return step_packages/* STEP_PACKAGE_NAME */.u.test(specifier) ? [...own, ...this.sitePackages()] : own;
    }
    find(specifier, directory) {
        const { workspace } = this;
        const [, dots = '', dotted = ''] = /^(\.*)(.*)$/.exec(specifier) ?? [];
        const parts = dotted.split('.');
        const [top = ''] = parts;
        if (!dots && this.host.isRunner(top))
            return { external: specifier };
        const roots = dots ? [external_node_path_.posix.join(directory, '../'.repeat(dots.length - 1))] : this.searchPath(specifier, directory);
        const file = roots
            .map((root) => external_node_path_.posix.join(root, ...parts))
            .flatMap((path) => [`${path}/__init__.py`, `${path}.py`])
            .map(external_node_path_.posix.normalize)
            .find((path) => workspace.isFile(path));
        if (file)
            return { file };
        // Inside a package that is there, a name that is no file is a member of it, and nothing is missing.
        const holdsTop = (root) => Boolean(workspace.kindOf(external_node_path_.posix.join(root, top))) || workspace.isFile(external_node_path_.posix.join(root, `${top}.py`));
        return dots || roots.some(holdsTop) ? { external: specifier } : { missing: specifier };
    }
}

;// CONCATENATED MODULE: ./build/languages/python/runtime.js









/** A decorator that is not known is taken to return its function. */
function decorate([target, decorator], site, evaluator) {
    // The `parse` library's decorator notes on a converter which text it takes.
    if ((0,evaluate_values.is)(decorator, 'unknown') && decorator.from?.name === 'with_pattern' && (0,evaluate_values.is)(target, 'closure'))
        target.fields.set('pattern', decorator.from.args[0]);
    return (0,evaluate_values.is)(decorator, 'closure') || (0,evaluate_values.is)(decorator, 'native') ? evaluator.call(decorator, [target], site) : target;
}
function applyPercent([template, values], _, evaluator) {
    return (0,formats/* formatWithPercents */.W)([template, ...((0,evaluate_values.is)(values, 'list') ? values.items : [values])], evaluator);
}
function enterModule({ scope }, evaluator) {
    const { file } = scope;
    const { modules } = evaluator;
    scope.define('__file__', (0,paths/* absolutePath */.H)(modules.sources.workspace, file.path));
    scope.define('__name__', external_node_path_.posix.basename(file.path, '.py'));
    const findSubmodule = (key) => {
        const isSubmodule = file.path.endsWith('__init__.py') && 'file' in modules.resolver.resolve(`.${key}`, file.path);
        return isSubmodule ? (0,evaluate_values/* force */.s$)(modules.import(`.${key}`, { file, syntax: { start: 0, end: 0 } }, false)) : undefined;
    };
    // A package that imports its own module has the name before it has the value, so the module is asked first.
    const exports = { ...(0,evaluate_values/* struct */.w3)(), lookup: (key) => findSubmodule(key) ?? (0,members/* lookUpName */.Aj)(key, scope, evaluator) };
    return () => exports;
}
const pythonRuntime = {
    languages: [python/* python */.H],
    resolver: (workspace, host) => new PythonResolver(workspace, host),
    mentionedImports: listPythonImports,
    enter: enterModule,
    dataModule: () => (0,evaluate_values/* unknown */.L5)(),
    importName: library/* importMember */.Cj,
    ...(0,library/* followLibrary */.B5)(PYTHON_LIBRARY),
    intrinsics: { __decorate: decorate, __slash: joinKnownPaths, __format: applyPercent },
};

// EXTERNAL MODULE: ./build/syntax/search.js
var syntax_search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/frameworks/shared/python/imports.js
var imports = __webpack_require__(3345);
;// CONCATENATED MODULE: ./build/frameworks/shared/python/glue.js









const DYNAMIC_IMPORT = /^(import_module|__import__|load_module|exec_module|run_path|run_module)$/;
const EXPRESSION_TYPE = /^(ParameterType|define_parameter_type(_with)?)$/;
const STEP_DECORATOR = /@(\w+\.)?(given|when|then|step)\s*\(/i;
/** The files that runners load by themselves. Application code does not load steps. */
const GLUE_FILE = /(^|\/)(steps\/[^/]*|environment|conftest)\.py$/;
/** These modules are often imported with a star, and have no steps. */
const NO_STEPS = new Set(`hamcrest selenium pytest mock sure expects nose lettuce appium playwright requests numpy pandas sqlalchemy typing os sys
  re math time datetime unittest tkinter collections itertools functools decimal fractions random string json pathlib enum
  ctypes subprocess logging socket struct threading operator dataclasses abc glob shutil http urllib csv io`.split(/\s+/));
/** A package with such a name only reports on steps. */
const REPORTER = /formatter|report/;
/** Gives the kind of step that a decorator of this name defines. `@step` has none, and any other name gives nothing. */
function parseDecoratorName(name) {
    const lower = name.toLowerCase();
    if (lower === 'step')
        return {};
    return lower === 'given' || lower === 'when' || lower === 'then' ? { kind: lower } : undefined;
}
/** Makes what `given(...)` returns: a decorator that becomes the definition's link to its function. */
function makeStepDecorator(definition) {
    const decorator = (0,evaluate_values/* native */.Yk)(([decorated]) => {
        if (definition)
            definition.handler = (0,handlers/* handlerOf */.A0)(decorated);
        return decorated;
    });
    return { value: decorator };
}
/** Reads a type of the cucumber-expressions package. */
function defineExpressionType(call, reader) {
    const { evaluator } = reader;
    const [first] = call.args;
    // The type was defined when it was constructed.
    if ((0,evaluate_values.is)(first, 'unknown') && first.from?.name === 'ParameterType')
        return { value: undefined };
    evaluator.conditionally(() => reader.defineParameterType(call, (0,evaluate_arguments/* argument */.EE)(call, 0, 'name', evaluator), (0,evaluate_arguments/* argument */.EE)(call, 1, 'regexp', evaluator)));
    return undefined;
}
/** Stands in for an import whose name is computed. Any file with steps below the caller's folder may be meant. */
function importStepsBelow(site, reader) {
    const { evaluator } = reader;
    const { sources } = evaluator.modules;
    const search = new syntax_search/* CodeSearch */.E$(sources, [python/* python */.H]);
    const folder = external_node_path_.posix.dirname(site.file.path);
    const names = sources.workspace
        .find([folder], '*.py')
        .filter((file) => file !== site.file.path && search.has(file, STEP_DECORATOR))
        .map((file) => external_node_path_.posix.relative(`/${folder}`, `/${file}`).replace(/\.py$/, '').replaceAll('/', '.'));
    for (const name of names)
        evaluator.conditionally(() => evaluator.modules.import(`.${name}`, site, true));
    // The files directly in a steps folder are loaded anyway, so they are not what is meant.
    const isExplained = names.some((name) => name.includes('.') || external_node_path_.posix.basename(folder) !== 'steps');
    if (isExplained || !GLUE_FILE.test(site.file.path))
        return;
    reader.unreadSource(site, 'it may come from a module whose name is computed', 'Import the modules with steps by their names.');
}
function importDynamically(call, reader) {
    const [name] = call.args;
    if (typeof name === 'string' && call.name !== 'load_module')
        return { value: (0,evaluate_values/* force */.s$)(reader.evaluator.modules.import(name, call, true)) };
    if (!reader.evaluator.exploring)
        importStepsBelow(call, reader);
    return { value: (0,evaluate_values/* unknown */.L5)() };
}
function mayHaveSteps(specifier, isStar, stepPlugins) {
    const name = (0,imports/* topPackageOf */.rT)(specifier);
    const isStepLibrary = (/step/i.test(specifier) || stepPlugins.test(name)) && !REPORTER.test(name);
    return isStepLibrary || (isStar && !NO_STEPS.has(name));
}
function makePythonRules({ packageName, stepPlugins, marker, onCall, afterLoad }) {
    return {
        runtime: pythonRuntime,
        regexes: regex_dialect/* PYTHON_REGEXES */.T,
        marker,
        afterLoad,
        isRunner: (name) => (0,imports/* topPackageOf */.rT)(name) === packageName,
        onCall(call, reader) {
            if (EXPRESSION_TYPE.test(call.name))
                return defineExpressionType(call, reader);
            if (DYNAMIC_IMPORT.test(call.name))
                return importDynamically(call, reader);
            return onCall(call, reader);
        },
        onUnresolved(specifier = '', site, isStar, reader) {
            if (!mayHaveSteps(specifier, isStar, stepPlugins))
                return;
            reader.unreadSource(site, `it may come from "${(0,imports/* topPackageOf */.rT)(specifier)}", which is not installed`, 'Install it into .venv before the check.');
        },
    };
}


/***/ }),

/***/ 3345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VF: () => (/* binding */ listPythonImports),
/* harmony export */   pt: () => (/* binding */ importsPackage),
/* harmony export */   rT: () => (/* binding */ topPackageOf)
/* harmony export */ });
/* harmony import */ var _syntax_lowering_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5651);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9602);


/** Lists the imports of a file, also those inside a function or a `try`. */
function listPythonImports({ root }) {
    return root.descendantsOfType(['import_statement', 'import_from_statement']).flatMap((node) => {
        const from = (0,_syntax_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'module_name');
        if (from)
            return { module: from.text, isStar: (0,_syntax_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .childOf */ .GG)(node, 'wildcard_import') !== undefined };
        return (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(node).map((name) => ({ module: ((0,_syntax_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(name, 'name') ?? name).text, isStar: false }));
    });
}
function topPackageOf(module) {
    return module.split('.')[0] ?? '';
}
/** Tells whether a file imports something from a package whose name fits. */
function importsPackage(file, name) {
    return listPythonImports(file).some(({ module }) => name.test(topPackageOf(module)));
}


/***/ }),

/***/ 4118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ java)
});

// EXTERNAL MODULE: ./build/syntax/brackets.js
var brackets = __webpack_require__(1673);
// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/namespaces.js
var namespaces = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/java/signature.js



function describeJavaParameter(node) {
    if (node.type === 'identifier')
        return (0,parameters/* describeParameter */.H)(node.text);
    if (node.type === 'spread_parameter') {
        const type = (0,tree_sitter/* partsOf */.CI)(node).find((part) => part.type !== 'modifiers');
        const name = (0,lowering/* field */.ZZ)((0,lowering/* childOf */.GG)(node, 'variable_declarator'), 'name');
        return (0,parameters/* describeParameter */.H)(name?.text, { type: type?.text, rest: true });
    }
    // The brackets of an array may follow the name, as in `int sizes[]`.
    const type = `${(0,lowering/* field */.ZZ)(node, 'type')?.text ?? ''}${(0,lowering/* field */.ZZ)(node, 'dimensions')?.text ?? ''}`;
    return (0,parameters/* describeParameter */.H)((0,lowering/* field */.ZZ)(node, 'name')?.text, { type });
}
/** A lambda with one parameter needs no brackets around it. */
function javaParameterNodes(node) {
    const parameters = (0,lowering/* field */.ZZ)(node, 'parameters');
    if (parameters?.type === 'identifier')
        return [parameters];
    return (0,tree_sitter/* partsOf */.CI)(parameters).filter(({ type }) => type !== 'receiver_parameter');
}
function readJavaSignature(node) {
    return javaParameterNodes(node).map(describeJavaParameter);
}

;// CONCATENATED MODULE: ./build/languages/java/lowering.js








const TYPE_DECLARATIONS = ['class_declaration', 'interface_declaration', 'enum_declaration', 'record_declaration'];
/** A block directly in a class runs when an instance is built, as a constructor does. */
const INITIALIZERS = ['constructor_declaration', 'block'];
function lowerString({ text }) {
    if (!text.startsWith('"""'))
        return (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1)));
    // The closing delimiter takes part in the indentation of a text block, so a mark stands in for it.
    const content = text.slice(text.indexOf('\n') + 1, -'"""'.length);
    const block = (0,util_text/* dedent */.TW)(`${content}\0`).slice(0, -1);
    return (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(block.replace(/(?<!\\)\\s/g, ' ')));
}
function lowerTypeName(node) {
    return (0,common_rules/* lowerQualifiedName */.ht)(node?.text ?? '');
}
function lowerHead(node, lower) {
    const modifiers = (0,lowering/* childOf */.GG)(node, 'modifiers');
    return {
        ...(0,tree_sitter/* spanOf */.ee)(node),
        decorators: lower.expressions((0,lowering/* childrenOf */.LU)(modifiers, 'annotation', 'marker_annotation')),
        modifiers: modifiers?.children.filter(({ isNamed }) => !isNamed).map(({ text }) => text),
    };
}
function lowerMembers(node, lower) {
    if (node.type === 'enum_body_declarations')
        return (0,tree_sitter/* partsOf */.CI)(node).flatMap((part) => lowerMembers(part, lower));
    const head = lowerHead(node, lower);
    const isInitializer = INITIALIZERS.includes(node.type);
    const key = (0,syntax/* literal */.eu)(isInitializer ? 'constructor' : (0,lowering/* field */.ZZ)(node, 'name')?.text);
    if (TYPE_DECLARATIONS.includes(node.type))
        return [{ ...head, decorators: [], key, value: lowerClass(node, lower), role: 'field', isStatic: true }];
    if (isInitializer || node.type === 'method_declaration') {
        const value = lower.function(node, javaParameterNodes(node), node.type === 'block' ? node : (0,lowering/* field */.ZZ)(node, 'body'));
        return [{ ...head, key, value, role: 'method', isStatic: false }];
    }
    return node.childrenForFieldName('declarator').map((declarator) => ({
        ...head,
        key: (0,syntax/* literal */.eu)((0,lowering/* field */.ZZ)(declarator, 'name')?.text),
        value: lower.field(declarator, 'value'),
        role: 'field',
        isStatic: true,
    }));
}
function lowerClass(node, lower) {
    const body = (0,lowering/* field */.ZZ)(node, 'body');
    const [parent] = (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'superclass'));
    const interfaces = (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)((0,lowering/* childOf */.GG)(node, 'super_interfaces', 'extends_interfaces'), 'type_list'));
    return {
        kind: 'class',
        ...lowerHead(node, lower),
        ...(node.type === 'interface_declaration' && { modifiers: ['abstract'] }),
        name: (0,lowering/* field */.ZZ)(node, 'name')?.text ?? '',
        parent: parent && lowerTypeName(parent),
        mixins: interfaces.map(lowerTypeName),
        members: (0,tree_sitter/* partsOf */.CI)(body).flatMap((part) => lowerMembers(part, lower)),
        body: (0,tree_sitter/* spanOf */.ee)(body ?? node),
        sharesScope: true,
    };
}
function argumentNodes(call) {
    return (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(call, 'arguments'));
}
function lowerMethodCall(node, lower) {
    const name = (0,lowering/* field */.ZZ)(node, 'name')?.text ?? '';
    const callee = (0,lowering/* field */.ZZ)(node, 'object') ? (0,syntax/* member */.Dc)(lower.field(node, 'object'), name) : (0,syntax/* named */.KT)(name);
    return lower.call(node, callee, argumentNodes(node));
}
function lowerMethodReference(node, lower) {
    const name = node.lastChild?.text ?? '';
    // The instance is seldom known, but its methods are in scope.
    return node.firstChild?.type === 'this' ? (0,syntax/* named */.KT)(name) : (0,syntax/* member */.Dc)(common_rules/* COMMON */.Sq.first(node, lower), name);
}
function lowerImport(node) {
    const path = ((0,tree_sitter/* partsOf */.CI)(node)[0]?.text ?? '').split('.');
    return (0,namespaces/* lowerQualifiedImport */.n)(node, path, (0,lowering/* childOf */.GG)(node, 'asterisk') ? '*' : undefined);
}
function lowerVariables(node, lower) {
    const declarators = node.childrenForFieldName('declarator');
    return declarators.map((declarator) => (0,syntax/* declare */.xe)((0,lowering/* field */.ZZ)(declarator, 'name')?.text, lower.field(declarator, 'value')));
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        'identifier this': common_rules/* COMMON */.Sq.name,
        'string_literal character_literal': lowerString,
        decimal_integer_literal: common_rules/* COMMON */.Sq.number,
        'true false': common_rules/* COMMON */.Sq.boolean,
        null_literal: common_rules/* COMMON */.Sq.nothing,
        class_literal: (node) => lowerTypeName((0,tree_sitter/* partsOf */.CI)(node)[0]),
        parenthesized_expression: common_rules/* COMMON */.Sq.first,
        'array_initializer element_value_array_initializer': common_rules/* COMMON */.Sq.list,
        binary_expression: common_rules/* COMMON */.Sq.binary,
        assignment_expression: common_rules/* COMMON */.Sq.assign,
        ternary_expression: common_rules/* COMMON */.Sq.choice,
        'cast_expression array_creation_expression': (node, lower) => lower.field(node, 'value'),
        field_access: (node, lower) => (0,syntax/* member */.Dc)(lower.field(node, 'object'), (0,lowering/* field */.ZZ)(node, 'field')?.text),
        method_invocation: lowerMethodCall,
        object_creation_expression: (node, lower) => lower.call(node, lowerTypeName((0,lowering/* field */.ZZ)(node, 'type')), argumentNodes(node), true),
        'annotation marker_annotation': (node, lower) => lower.call(node, lowerTypeName((0,lowering/* field */.ZZ)(node, 'name')), argumentNodes(node)),
        element_value_pair: (node, lower) => lower.keyword((0,lowering/* field */.ZZ)(node, 'key')?.text, (0,lowering/* field */.ZZ)(node, 'value')),
        method_reference: lowerMethodReference,
        lambda_expression: (node, lower) => lower.function(node, javaParameterNodes(node), (0,lowering/* field */.ZZ)(node, 'body'), { lexical: true }),
    },
    statements: {
        [TYPE_DECLARATIONS.join(' ')]: (node, lower) => (0,syntax/* declare */.xe)((0,lowering/* field */.ZZ)(node, 'name')?.text, lowerClass(node, lower)),
        import_declaration: lowerImport,
        'package_declaration annotation_type_declaration module_declaration': common_rules/* COMMON_STATEMENTS */.xZ.skip,
        expression_statement: common_rules/* COMMON_STATEMENTS */.xZ.inline,
        'block constructor_body': common_rules/* COMMON_STATEMENTS */.xZ.block,
        local_variable_declaration: lowerVariables,
        return_statement: common_rules/* COMMON_STATEMENTS */.xZ.return,
        if_statement: common_rules/* COMMON_STATEMENTS */.xZ.if,
        enhanced_for_statement: (0,common_rules/* createForEachRule */.b2)('name', 'value'),
        'for_statement while_statement do_statement': common_rules/* COMMON_STATEMENTS */.xZ.loop,
    },
    signature: readJavaSignature,
});
function lowerJava(root) {
    return lowerer.body(root);
}

;// CONCATENATED MODULE: ./build/languages/java/node-kinds.js
const JAVA_NODE_KINDS = {
    calls: ['annotation', 'method_invocation'],
    blocks: ['block', 'class_body', 'constructor_body', 'program'],
    loopsAndBranches: [
        'do_statement',
        'enhanced_for_statement',
        'for_statement',
        'if_statement',
        'try_statement',
        'while_statement',
    ],
    strings: ['string_literal'],
    namedArguments: ['element_value_pair'],
};

;// CONCATENATED MODULE: ./build/languages/java/index.js





function judge(text, error) {
    if (error.isMissing && error.type === ';')
        return { broken: true, offset: error.startIndex, message: 'A ";" is missing.' };
    return (0,brackets/* judgeByBrackets */.I)(text, error);
}
const java = {
    grammars: { '.java': 'java' },
    style: { indent: '    ' },
    unsupportedEncodings: ['utf-16', 'bom'],
    nodeKinds: JAVA_NODE_KINDS,
    isHarmedByCodePage: code_pages/* hasNonAsciiCode */.s,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['line_comment', 'block_comment'], lower: lowerJava, secondOpinion: judge }),
};


/***/ }),

/***/ 260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ jvmRuntime),
  d: () => (/* binding */ packageOf)
});

// EXTERNAL MODULE: ./build/syntax/search.js
var search = __webpack_require__(1132);
// EXTERNAL MODULE: ./build/languages/kotlin/index.js + 3 modules
var kotlin = __webpack_require__(4977);
// EXTERNAL MODULE: ./build/languages/shared/namespaced.js
var namespaced = __webpack_require__(2652);
// EXTERNAL MODULE: ./build/languages/java/index.js + 3 modules
var java = __webpack_require__(4118);
// EXTERNAL MODULE: ./build/evaluate/values.js
var values = __webpack_require__(6902);
// EXTERNAL MODULE: ./build/languages/shared/formats.js
var formats = __webpack_require__(7844);
// EXTERNAL MODULE: ./build/languages/shared/library.js
var library = __webpack_require__(1755);
;// CONCATENATED MODULE: ./build/languages/java/library.js



function findMember(value, key, evaluator) {
    if ((0,values/* isText */.KH)(value) && (key === 'format' || key === 'formatted'))
        return (0,values/* native */.Yk)((args) => (0,formats/* formatWithPercents */.W)([value, ...args], evaluator));
    return (0,values.is)(value, 'regex') && key === 'pattern' ? value.source : undefined;
}
/** It serves Kotlin too, since the files of the two languages use each other. */
const JVM_LIBRARY = {
    functions: {
        'String.format format': formats/* formatWithPercents */.W,
        'String.join': library/* FUNCTIONS */.AW.joinWithSeparator,
        'String.valueOf': library/* FUNCTIONS */.AW.toText,
        'List.of Set.of Arrays.asList Stream.of listOf setOf arrayOf': (items) => (0,values/* list */.p_)(items),
        'Pattern.compile': library/* FUNCTIONS */.AW.makeRegex,
        'Pattern.quote': library/* FUNCTIONS */.AW.quoteRegex,
    },
    identityMethods: ['stream', 'toList', 'sort'],
    methodNames: { lowercase: 'toLowerCase', uppercase: 'toUpperCase', strip: 'trim', add: 'push' },
    findMember,
};

;// CONCATENATED MODULE: ./build/languages/java/runtime.js





function packageOf(text) {
    return (0,search/* findDeclaredNamespace */.tR)(text, 'package').replaceAll('`', '');
}
/** Java and Kotlin see each other's classes, so they have one runtime. */
const jvmRuntime = (0,namespaced/* namespacedRuntime */.a)({
    languages: [java/* java */.J, kotlin/* kotlin */.U],
    namespaceOf: packageOf,
    library: JVM_LIBRARY,
});


/***/ }),

/***/ 4977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ kotlin)
});

// EXTERNAL MODULE: ./build/syntax/brackets.js
var brackets = __webpack_require__(1673);
// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/namespaces.js
var namespaces = __webpack_require__(5088);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/kotlin/signature.js



function describeKotlinParameter(node) {
    if (node.type === 'multi_variable_declaration')
        return (0,parameters/* describeParameter */.H)(node.text);
    // The grammar puts the modifiers and the default value beside the parameter, not inside it.
    const siblings = node.parent?.children.filter(({ type }) => !type.endsWith('comment')) ?? [];
    const index = siblings.findIndex(({ id }) => id === node.id);
    const before = siblings[index - 1];
    const rest = before?.type === 'parameter_modifiers' && (0,tree_sitter/* partsOf */.CI)(before).some(({ text }) => text === 'vararg');
    const optional = siblings[index + 1]?.type === '=';
    const [name, ...typeParts] = (0,tree_sitter/* partsOf */.CI)(node);
    return (0,parameters/* describeParameter */.H)(name?.text, { type: typeParts.map(({ text }) => text).join(' '), optional, rest });
}
/** The implicit `it` of a lambda is not listed, since only the compiler knows whether there is one. */
function readKotlinSignature(node) {
    const parameters = node.type === 'lambda_literal'
        ? (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(node, 'lambda_parameters'))
        : (0,lowering/* childrenOf */.LU)((0,lowering/* childOf */.GG)(node, 'function_value_parameters'), 'parameter');
    return parameters.map(describeKotlinParameter);
}

;// CONCATENATED MODULE: ./build/languages/kotlin/lowering.js








/** These find a bare `$name`, which the grammar does not mark. Only outside a raw string can the dollar be escaped. */
const RAW_NAME_HOLE = /\$([A-Za-z_]\w*)/;
const NAME_HOLE = /(?<=(?:^|[^\\])(?:\\\\)*)\$([A-Za-z_]\w*)/;
function nameIn(node) {
    return (0,lowering/* childOf */.GG)((0,lowering/* childOf */.GG)(node, 'variable_declaration') ?? node, 'identifier')?.text;
}
function lowerNameHoles(raw, isRaw) {
    return raw.split(isRaw ? RAW_NAME_HOLE : NAME_HOLE).map((piece, index) => {
        if (index % 2)
            return (0,syntax/* named */.KT)(piece);
        return (0,syntax/* literal */.eu)(isRaw ? piece : (0,strings/* unescapeString */.wh)(piece));
    });
}
function lowerString(node, lower) {
    const isRaw = node.type.startsWith('multiline');
    const quotes = isRaw ? '"""' : '"';
    const holes = (0,lowering/* childrenOf */.LU)(node, 'interpolation').map((hole) => ({ node: hole, value: common_rules/* COMMON */.Sq.first(hole, lower) }));
    const text = (0,common_rules/* lowerText */.tq)(node, quotes.length, quotes.length, holes, String);
    const parts = (text.kind === 'template' ? text.parts : [text]).flatMap((part) => {
        const isHole = holes.some(({ value }) => value === part);
        return part.kind === 'literal' && !isHole ? lowerNameHoles(String(part.value), isRaw) : [part];
    });
    return parts.length === 1 ? parts[0] : { kind: 'template', parts };
}
function lowerCall(node, lower) {
    const [first] = (0,tree_sitter/* partsOf */.CI)(node);
    const lambda = (0,lowering/* childOf */.GG)((0,lowering/* childOf */.GG)(node, 'annotated_lambda'), 'lambda_literal');
    // The grammar reads `f(a) { }` as a call of a call.
    const call = lambda && first?.type === 'call_expression' && !(0,lowering/* childOf */.GG)(node, 'value_arguments') ? first : node;
    const args = [...(0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(call, 'value_arguments')), ...(0,collections/* toList */.st)(lambda)];
    return lower.call(node, common_rules/* COMMON */.Sq.first(call, lower), args);
}
function lowerArgument(node, lower) {
    const [first, second] = (0,tree_sitter/* partsOf */.CI)(node);
    return second ? lower.keyword(first?.text, second) : lower.expression(first);
}
function lowerAnnotation(node, lower) {
    const args = (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)((0,lowering/* childOf */.GG)(node, 'constructor_invocation'), 'value_arguments'));
    return lower.call(node, (0,common_rules/* lowerQualifiedName */.ht)(node.text.slice('@'.length)), args);
}
function lowerFunction(node, lower) {
    const [body = (0,lowering/* childOf */.GG)(node, 'block')] = (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(node, 'function_body'));
    return lower.function(node, (0,lowering/* childrenOf */.LU)((0,lowering/* childOf */.GG)(node, 'function_value_parameters'), 'parameter'), body);
}
/** The statements of a lambda stand beside its parameters, with no node around them. */
function lowerLambda(node, lower) {
    const declared = (0,lowering/* childOf */.GG)(node, 'lambda_parameters');
    return {
        ...lower.function(node, [], node, { lexical: true }),
        lower: () => ({
            parameters: declared ? (0,tree_sitter/* partsOf */.CI)(declared).map(lowerParameter) : [(0,syntax/* named */.KT)('it')],
            body: (0,tree_sitter/* partsOf */.CI)(node).flatMap((part) => (part.type === 'lambda_parameters' ? [] : lower.statements(part))),
        }),
    };
}
function lowerParameter(node) {
    return (0,syntax/* named */.KT)(nameIn(node) ?? '');
}
function lowerAnnotationsOf(node, lower) {
    return lower.expressions((0,lowering/* childrenOf */.LU)((0,lowering/* childOf */.GG)(node, 'modifiers'), 'annotation'));
}
function lowerInitialValue(property, lower) {
    return (0,tree_sitter/* hasToken */.y0)(property, '=') ? lower.expression((0,tree_sitter/* partsOf */.CI)(property).at(-1)) : syntax/* UNKNOWN_SYNTAX */.Hb;
}
function lowerMember(node, lower) {
    const head = { ...(0,tree_sitter/* spanOf */.ee)(node), key: (0,syntax/* literal */.eu)(nameIn(node)), decorators: lowerAnnotationsOf(node, lower) };
    switch (node.type) {
        case 'companion_object':
            return lowerMembers((0,lowering/* childOf */.GG)(node, 'class_body'), lower);
        case 'property_declaration':
            return [{ ...head, value: lowerInitialValue(node, lower), role: 'field', isStatic: true }];
        case 'class_declaration':
        case 'object_declaration':
            return [{ ...head, decorators: [], value: lowerClass(node, lower), role: 'field', isStatic: true }];
        case 'function_declaration':
            return [{ ...head, value: lowerFunction(node, lower), role: 'method', isStatic: false }];
        case 'anonymous_initializer':
        case 'secondary_constructor':
            return [
                { ...head, key: (0,syntax/* literal */.eu)('constructor'), value: lowerFunction(node, lower), role: 'method', isStatic: false },
            ];
        default:
            return [];
    }
}
function lowerMembers(body, lower) {
    return (0,tree_sitter/* partsOf */.CI)(body).flatMap((node) => lowerMember(node, lower));
}
function lowerClass(node, lower) {
    return {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(node),
        name: nameIn(node) ?? '',
        mixins: (0,tree_sitter/* partsOf */.CI)((0,lowering/* childOf */.GG)(node, 'delegation_specifiers')).map(({ text }) => (0,common_rules/* lowerQualifiedName */.ht)(text)),
        members: lowerMembers((0,lowering/* childOf */.GG)(node, 'class_body', 'enum_class_body'), lower),
        decorators: lowerAnnotationsOf(node, lower),
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
function lowerImport(node) {
    const [name, alias] = (0,tree_sitter/* partsOf */.CI)(node);
    const path = (name?.text ?? '').replaceAll('`', '').split('.');
    return (0,namespaces/* lowerQualifiedImport */.n)(node, path, node.text.trim().endsWith('*') ? '*' : alias?.text);
}
function lowerFor(node, lower) {
    const [, collection, body] = (0,tree_sitter/* partsOf */.CI)(node);
    return {
        kind: 'each',
        target: (0,syntax/* named */.KT)(nameIn(node) ?? ''),
        over: lower.expression(collection),
        body: lower.statements(body),
    };
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        identifier: common_rules/* COMMON */.Sq.name,
        'string_literal multiline_string_literal': lowerString,
        character_literal: ({ text }) => (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1))),
        number_literal: common_rules/* COMMON */.Sq.number,
        parenthesized_expression: common_rules/* COMMON */.Sq.first,
        collection_literal: common_rules/* COMMON */.Sq.list,
        binary_expression: common_rules/* COMMON */.Sq.binary,
        navigation_expression: (node, lower) => (0,syntax/* member */.Dc)(common_rules/* COMMON */.Sq.first(node, lower), (0,tree_sitter/* partsOf */.CI)(node).at(-1)?.text),
        call_expression: lowerCall,
        value_argument: lowerArgument,
        annotation: lowerAnnotation,
        lambda_literal: lowerLambda,
    },
    statements: {
        'class_declaration object_declaration': (node, lower) => (0,syntax/* declare */.xe)(nameIn(node), lowerClass(node, lower)),
        function_declaration: (node, lower) => (0,syntax/* declare */.xe)(nameIn(node), lowerFunction(node, lower)),
        property_declaration: (node, lower) => (0,syntax/* declare */.xe)(nameIn(node), lowerInitialValue(node, lower)),
        import: lowerImport,
        package_header: common_rules/* COMMON_STATEMENTS */.xZ.skip,
        block: common_rules/* COMMON_STATEMENTS */.xZ.block,
        return_expression: common_rules/* COMMON_STATEMENTS */.xZ.return,
        for_statement: lowerFor,
    },
    parameter: lowerParameter,
    signature: readKotlinSignature,
});
function lowerKotlin(root) {
    return lowerer.body(root);
}

;// CONCATENATED MODULE: ./build/languages/kotlin/node-kinds.js
const KOTLIN_NODE_KINDS = {
    calls: ['annotation', 'call_expression'],
    blocks: ['block', 'class_body', 'lambda_literal', 'source_file'],
    loopsAndBranches: ['for_statement', 'while_statement'],
    strings: ['string_literal'],
};

;// CONCATENATED MODULE: ./build/languages/kotlin/index.js





/** The grammar wants a line break before the brace that closes a class, and before `init`. */
const WANTS_LINE_BREAK = / (?=\}[ }]*$)|(?<=\{) (?=init\b)/gm;
function judge(text, error) {
    const opinion = (0,brackets/* judgeByBrackets */.I)(text, error);
    return opinion.broken ? opinion : { broken: false, text: text.replace(WANTS_LINE_BREAK, '\n') };
}
const kotlin = {
    grammars: { '.kt': 'kotlin' },
    style: { indent: '    ' },
    nodeKinds: KOTLIN_NODE_KINDS,
    isHarmedByCodePage: code_pages/* hasNonAsciiCode */.s,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['line_comment', 'block_comment'], lower: lowerKotlin, secondOpinion: judge }),
};


/***/ }),

/***/ 7615:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ python)
});

// EXTERNAL MODULE: ./build/syntax/tree-reader.js
var tree_reader = __webpack_require__(6430);
// EXTERNAL MODULE: ./build/languages/shared/code-pages.js
var code_pages = __webpack_require__(5806);
// EXTERNAL MODULE: ./build/languages/python/lowering.js + 1 modules
var lowering = __webpack_require__(7391);
;// CONCATENATED MODULE: ./build/languages/python/node-kinds.js
const PYTHON_NODE_KINDS = {
    calls: ['call'],
    blocks: ['block', 'module'],
    loopsAndBranches: ['for_statement', 'if_statement', 'try_statement', 'while_statement'],
    strings: ['string'],
    namedArguments: ['keyword_argument'],
    decorated: 'decorated_definition',
};

;// CONCATENATED MODULE: ./build/languages/python/index.js




const python = {
    grammars: { '.py': 'python' },
    style: { indent: '    ', quote: '"' },
    nodeKinds: PYTHON_NODE_KINDS,
    isHarmedByCodePage: code_pages/* isHarmedUnlessDeclared */.I,
    read: (0,tree_reader/* createTreeReader */.s)({ commentTypes: ['comment'], lower: lowering/* lowerPython */.Y }),
};


/***/ }),

/***/ 7391:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ lowerPython),
  F: () => (/* binding */ submoduleName)
});

// EXTERNAL MODULE: ./build/syntax/common-rules.js
var common_rules = __webpack_require__(1907);
// EXTERNAL MODULE: ./build/syntax/lowering.js
var lowering = __webpack_require__(5651);
// EXTERNAL MODULE: ./build/syntax/strings.js
var strings = __webpack_require__(3960);
// EXTERNAL MODULE: ./build/syntax/syntax.js
var syntax = __webpack_require__(8419);
// EXTERNAL MODULE: ./build/syntax/tree-sitter.js
var tree_sitter = __webpack_require__(9602);
// EXTERNAL MODULE: ./build/syntax/parameters.js
var syntax_parameters = __webpack_require__(2988);
;// CONCATENATED MODULE: ./build/languages/python/signature.js



function isStaticMethod(definition) {
    return (0,lowering/* childrenOf */.LU)(definition, 'decorator').some((decorator) => (0,tree_sitter/* partsOf */.CI)(decorator)[0]?.text === 'staticmethod');
}
/** Tells whether Python fills the first parameter itself, with the instance or the class. */
function takesReceiver(node) {
    const definition = node.parent?.type === 'decorated_definition' ? node.parent : node;
    const isInClass = node.type === 'function_definition' && definition.parent?.parent?.type === 'class_definition';
    return isInClass && !isStaticMethod(definition);
}
function readPythonSignature(node) {
    const parameters = [];
    let keywordOnly = false;
    for (const parameter of (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters'))) {
        if (parameter.type === 'keyword_separator')
            keywordOnly = true;
        if (parameter.type.endsWith('_separator'))
            continue;
        const declared = parameter.type === 'typed_parameter' ? ((0,tree_sitter/* partsOf */.CI)(parameter)[0] ?? parameter) : parameter;
        const rest = declared.type.endsWith('_splat_pattern');
        const name = rest ? (0,tree_sitter/* partsOf */.CI)(declared)[0] : ((0,lowering/* field */.ZZ)(declared, 'name') ?? declared);
        parameters.push((0,syntax_parameters/* describeParameter */.H)(name?.text, {
            type: (0,lowering/* field */.ZZ)(parameter, 'type')?.text,
            optional: (0,lowering/* field */.ZZ)(parameter, 'value') !== undefined,
            rest,
            keywordOnly: keywordOnly || declared.type === 'dictionary_splat_pattern',
        }));
        keywordOnly ||= rest;
    }
    return takesReceiver(node) && !parameters[0]?.rest ? parameters.slice(1) : parameters;
}

;// CONCATENATED MODULE: ./build/languages/python/lowering.js






/** The runtime works out these operators, which also join paths and fill templates. */
const INTRINSIC_OPERATORS = { '/': '__slash', '%': '__format' };
function lowerString(node, lower) {
    const opener = (0,lowering/* childOf */.GG)(node, 'string_start')?.text ?? '';
    const closer = (0,lowering/* childOf */.GG)(node, 'string_end')?.text ?? '';
    const cook = (raw) => {
        const text = /f/i.test(opener) ? raw.replace(/([{}])\1/g, '$1') : raw;
        return /r/i.test(opener) ? text : (0,strings/* unescapeKnown */._C)(text);
    };
    // A hole with a conversion or a format, such as `{n:03}`, is unknown.
    const holes = (0,lowering/* childrenOf */.LU)(node, 'interpolation').map((hole) => ({
        node: hole,
        value: (0,tree_sitter/* partsOf */.CI)(hole).length > 1 ? syntax/* UNKNOWN_SYNTAX */.Hb : lower.field(hole, 'expression'),
    }));
    return (0,common_rules/* lowerText */.tq)(node, opener.length, closer.length, holes, cook);
}
function lowerOperator(node, lower) {
    const intrinsic = INTRINSIC_OPERATORS[node.child(1)?.text ?? ''];
    if (!intrinsic)
        return common_rules/* COMMON */.Sq.binary(node, lower);
    return (0,common_rules/* callIntrinsic */.aY)(node, intrinsic, [lower.field(node, 'left'), lower.field(node, 'right')]);
}
function lowerDictionaryEntry(node, lower) {
    if (node.type !== 'pair')
        return { value: common_rules/* COMMON */.Sq.first(node, lower) };
    return { key: lower.field(node, 'key'), value: lower.field(node, 'value') };
}
function lowerFunction(node, lower) {
    return lower.function(node, (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'parameters')), (0,lowering/* field */.ZZ)(node, 'body'));
}
function lowerParameter(node, lower) {
    const target = (0,syntax/* named */.KT)(/\w+/.exec(node.text)?.[0] ?? '');
    if (/^\*\w/.test(node.text))
        return { kind: 'rest', target };
    if (node.text.startsWith('**'))
        return { kind: 'keywords', target };
    return (0,lowering/* field */.ZZ)(node, 'value') ? { kind: 'default', target, fallback: lower.field(node, 'value') } : target;
}
/** Whatever the body of a class declares, a method included, is a field of the class. */
function lowerClass(node, lower) {
    const members = lower.body((0,lowering/* field */.ZZ)(node, 'body')).flatMap((statement) => {
        if (statement.kind !== 'declare' || statement.target.kind !== 'name' || !statement.value)
            return [];
        const key = (0,syntax/* literal */.eu)(statement.target.name);
        return [{ ...(0,tree_sitter/* spanOf */.ee)(node), key, value: statement.value, role: 'field', isStatic: true, decorators: [] }];
    });
    return {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(node),
        name: (0,lowering/* field */.ZZ)(node, 'name')?.text ?? '',
        members,
        decorators: [],
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
/** Lowers a function or a class. Its decorators are applied from the innermost outwards. */
function lowerDefinition(node, lower) {
    const definition = (0,lowering/* field */.ZZ)(node, 'definition') ?? node;
    let value = definition.type === 'class_definition' ? lowerClass(definition, lower) : lowerFunction(definition, lower);
    for (const decorator of (0,lowering/* childrenOf */.LU)(node, 'decorator').toReversed())
        value = (0,common_rules/* callIntrinsic */.aY)(node, '__decorate', [value, common_rules/* COMMON */.Sq.first(decorator, lower)]);
    return (0,syntax/* declareInFunction */.yf)((0,syntax/* named */.KT)((0,lowering/* field */.ZZ)(definition, 'name')?.text ?? ''), value);
}
/** Names a module inside a package, which may be written with dots alone, as in `from . import steps`. */
function submoduleName(packageName, name) {
    return /\w$/.test(packageName) ? `${packageName}.${name}` : `${packageName}${name}`;
}
function importOf(node, specifier, name) {
    return { kind: 'import', specifier: (0,syntax/* literal */.eu)(specifier), name, ...(0,tree_sitter/* spanOf */.ee)(node) };
}
function lowerImport(node) {
    const from = (0,lowering/* field */.ZZ)(node, 'module_name')?.text;
    if (from && (0,lowering/* childOf */.GG)(node, 'wildcard_import')) {
        return [
            { kind: 'expression', value: importOf(node, from) },
            { kind: 'open', value: importOf(node, from) },
        ];
    }
    return node.childrenForFieldName('name').flatMap((item) => {
        const name = ((0,lowering/* field */.ZZ)(item, 'name') ?? item).text;
        const alias = (0,lowering/* field */.ZZ)(item, 'alias')?.text;
        const [top = ''] = name.split('.');
        const value = from === undefined ? importOf(node, alias ? name : top) : importOf(node, from, name);
        // The name may be a module of its own, whose steps count from the moment that it is imported.
        const fullName = from === undefined ? name : submoduleName(from, name);
        return [
            { kind: 'declare', target: syntax/* UNKNOWN_SYNTAX */.Hb, value: importOf(node, fullName) },
            (0,syntax/* declareInFunction */.yf)((0,syntax/* named */.KT)(alias ?? top), value),
        ];
    });
}
/** Each `elif` becomes the other branch of the clause before it. */
function lowerIf(node, lower) {
    const lowerClause = (whenFalse, clause) => {
        if (clause.type === 'else_clause')
            return lower.body(clause);
        const test = lower.field(clause, 'condition');
        return [{ kind: 'if', test, whenTrue: lower.statements((0,lowering/* field */.ZZ)(clause, 'consequence')), whenFalse }];
    };
    return [node, ...node.childrenForFieldName('alternative')].reduceRight(lowerClause, []);
}
const lowerer = new lowering/* Lowerer */.b5({
    expressions: {
        identifier: common_rules/* COMMON */.Sq.name,
        string: lowerString,
        concatenated_string: common_rules/* COMMON */.Sq.adjacentStrings,
        integer: common_rules/* COMMON */.Sq.number,
        'true false': common_rules/* COMMON */.Sq.boolean,
        none: common_rules/* COMMON */.Sq.nothing,
        parenthesized_expression: common_rules/* COMMON */.Sq.first,
        'list tuple set expression_list pattern_list tuple_pattern': common_rules/* COMMON */.Sq.list,
        list_splat: (node, lower) => ({ kind: 'spread', value: common_rules/* COMMON */.Sq.first(node, lower) }),
        dictionary: (node, lower) => ({
            kind: 'record',
            entries: (0,tree_sitter/* partsOf */.CI)(node).map((entry) => lowerDictionaryEntry(entry, lower)),
        }),
        dictionary_splat: (node, lower) => ({
            kind: 'record',
            entries: [{ value: common_rules/* COMMON */.Sq.first(node, lower) }],
            keywords: true,
        }),
        'binary_operator boolean_operator comparison_operator': lowerOperator,
        augmented_assignment: common_rules/* COMMON */.Sq.assign,
        conditional_expression(node, lower) {
            const [whenTrue, test, whenFalse] = lower.expressions((0,tree_sitter/* partsOf */.CI)(node));
            return { kind: 'choice', test, whenTrue, whenFalse };
        },
        attribute: (node, lower) => (0,syntax/* member */.Dc)(lower.field(node, 'object'), (0,lowering/* field */.ZZ)(node, 'attribute')?.text),
        subscript: (node, lower) => ({
            kind: 'member',
            object: lower.field(node, 'value'),
            key: lower.field(node, 'subscript'),
        }),
        call: (node, lower) => lower.call(node, lower.field(node, 'function'), (0,tree_sitter/* partsOf */.CI)((0,lowering/* field */.ZZ)(node, 'arguments'))),
        keyword_argument: (node, lower) => lower.keyword((0,lowering/* field */.ZZ)(node, 'name')?.text, (0,lowering/* field */.ZZ)(node, 'value')),
        lambda: lowerFunction,
    },
    statements: {
        'import_statement import_from_statement': lowerImport,
        'block expression_statement else_clause': common_rules/* COMMON_STATEMENTS */.xZ.inline,
        assignment: (node, lower) => (0,syntax/* declareInFunction */.yf)(lower.target((0,lowering/* field */.ZZ)(node, 'left')), lower.field(node, 'right')),
        'function_definition class_definition decorated_definition': lowerDefinition,
        return_statement: common_rules/* COMMON_STATEMENTS */.xZ.return,
        if_statement: lowerIf,
        for_statement: (0,common_rules/* createForEachRule */.b2)('left', 'right'),
        while_statement: common_rules/* COMMON_STATEMENTS */.xZ.loop,
        'with_statement try_statement': (node, lower) => lower.statements((0,lowering/* field */.ZZ)(node, 'body')),
    },
    parameter: lowerParameter,
    signature: readPythonSignature,
});
function lowerPython(root) {
    return lowerer.body(root);
}


/***/ }),

/***/ 4839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ PYTHON_REGEXES)
/* harmony export */ });
/** The regexes of Python's `re`. */
const PYTHON_REGEXES = { name: 'python', unicode: true, openMinimum: true };


/***/ }),

/***/ 7844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ formatWithPercents),
/* harmony export */   i: () => (/* binding */ formatWithBraces)
/* harmony export */ });
/* harmony import */ var _evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6902);

const PERCENT_FIELD = /(%(?:\d+\$|\(\w+\))?[\d.+-]*[a-zA-Z%])/;
const PERCENT_FIELD_PARTS = /^%(?:(\d+)\$|\((\w+)\))?([\d.+-]*)(.)$/;
const BRACE_FIELD = /(\{\{|\}\}|\{[^{}]*\})/;
/** Replaces the fields of a template, in order. `field` must have one group, around the whole of it. */
function fillFields(template, field, fill) {
    if (typeof template !== 'string')
        return (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)();
    return (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .concat */ .xW)(template.split(field).map((part, index) => (index % 2 ? fill(part) : part)));
}
/** Fills `%s`, `%d`, `%1$s` and `%(name)s`. A field with a width, or of another type, is unknown. */
function formatWithPercents([template, ...args], evaluator) {
    let next = 0;
    return fillFields(template, PERCENT_FIELD, (written) => {
        const [, position, name, flags, type = ''] = PERCENT_FIELD_PARTS.exec(written) ?? [];
        if (type === '%')
            return '%';
        const value = name ? evaluator.member(args[0], name) : args[position ? Number(position) - 1 : next++];
        const isPlain = flags === '' && 'sdv'.includes(type);
        return isPlain ? (value ?? (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)()) : (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)();
    });
}
/** Fills `{}`, `{0}` and `{name}`. A doubled brace stands for a literal one. */
function formatWithBraces([template, ...args], evaluator) {
    let next = 0;
    return fillFields(template, BRACE_FIELD, (written) => {
        if (written === '{{' || written === '}}')
            return written.charAt(0);
        const name = written.slice(1, -1);
        if (!/^\d*$/.test(name))
            return evaluator.member(args.at(-1), name) ?? (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)();
        return args[name ? Number(name) : next++] ?? (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5)();
    });
}


/***/ }),

/***/ 2652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ namespacedRuntime)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _evaluate_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9418);
/* harmony import */ var _evaluate_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6902);
/* harmony import */ var _syntax_language_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2034);
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5536);
/* harmony import */ var _library_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1755);






function sharedPrefixLength(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
const DECLARATION = /\b(?:class|interface|enum|record|object|trait|struct|val|var|const|static|fun|func|fn|function|type)\b[^\n=(]*/g;
const ASSIGNED = /^[ \t]*[\p{L}\p{N}_$]+(?=.*=)/gmu;
/** Lists every name that a file could declare, and some more. That is enough to tell which files to parse. */
function listDeclaredWords(text) {
    const parts = [...(text.match(DECLARATION) ?? []), ...(text.match(ASSIGNED) ?? [])];
    return new Set(parts.join(' ').match(/[\p{L}\p{N}_$]+/gu));
}
class Namespaces {
    rules;
    workspace;
    host;
    evaluator;
    found = new Map();
    indexes = new Map();
    filesByNamespace = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        const own = this.workspace.ownFiles().filter((file) => (0,_syntax_language_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .e)(file, this.rules.languages));
        return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(own, (file) => this.rules.namespaceOf(this.workspace.textOf(file), file));
    });
    constructor(rules, workspace, host, evaluator) {
        this.rules = rules;
        this.workspace = workspace;
        this.host = host;
        this.evaluator = evaluator;
    }
    /** Gives, for each name, the files of a namespace that may declare it. */
    indexOf(namespace) {
        return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrAdd */ .PD)(this.indexes, namespace, () => {
            const index = new Map();
            for (const file of this.filesByNamespace().get(namespace) ?? []) {
                for (const word of listDeclaredWords(this.workspace.textOf(file)))
                    (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrAdd */ .PD)(index, word, () => []).push(file);
            }
            return index;
        });
    }
    /** Several modules of a build may use one namespace, so the nearest file that declares the name wins. */
    findDeclared(namespace, name, fromFile) {
        return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrAdd */ .PD)(this.found, `${namespace}\0${name}\0${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(fromFile)}`, () => {
            const { modules } = this.evaluator;
            const nearness = (file) => sharedPrefixLength(file, fromFile);
            const candidates = this.indexOf(namespace).get(name) ?? [];
            for (const file of candidates.toSorted((a, b) => nearness(b) - nearness(a))) {
                modules.load(file);
                const module = modules.moduleOf(file);
                if (module?.ownNames.has(name))
                    return (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_2__/* .force */ .s$)(module.scope.variables.get(name)?.slot);
            }
            return undefined;
        });
    }
    findInner(outer, key, fromFile) {
        const name = outer ? `${outer}.${key}` : key;
        const exists = [...this.filesByNamespace().keys()].some((known) => known === name || known.startsWith(`${name}.`));
        return exists ? this.open(name, fromFile) : undefined;
    }
    /** Gives a namespace as a record, whose members are found when they are asked for. */
    open(name, fromFile) {
        const lookup = (key) => this.findDeclared(name, key, fromFile) ?? this.findInner(name, key, fromFile);
        return { ...(0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_2__/* .struct */ .w3)(), lookup };
    }
    /** An import starts with the longest namespace that the project has. The rest of it names members. */
    follow(specifier, fromFile) {
        const dotted = this.rules.namespaceOfImport?.(specifier, fromFile, this.workspace) ?? specifier;
        const parts = dotted.split('.').filter(Boolean);
        const prefixOf = (length) => parts.slice(0, length).join('.');
        const length = parts.findLastIndex((_, index) => this.filesByNamespace().has(prefixOf(index + 1))) + 1;
        let value = this.open(prefixOf(length), fromFile);
        for (const key of parts.slice(length))
            value = value && this.evaluator.member(value, key);
        return value && !(0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_2__.is)(value, 'unknown') ? value : { kind: 'unknown', module: specifier, path: [] };
    }
    resolve(specifier, fromFile) {
        if (this.host.isRunner(specifier))
            return { external: specifier };
        return { slot: (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_2__/* .deferred */ .yX)((0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => this.follow(specifier, fromFile))) };
    }
}
/** Lists the namespaces that a file sees without an import, nearest first. The last is the global one. */
function listVisibleNamespaces(own, { nested }) {
    const parts = own.split('.');
    const around = nested ? parts.map((_, index) => parts.slice(0, parts.length - index).join('.')) : [own];
    return (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...around, '']);
}
function namespacedRuntime(rules) {
    return {
        languages: rules.languages,
        resolver: (workspace, host, evaluator) => new Namespaces(rules, workspace, host, evaluator),
        mentionedImports: () => [],
        enter({ scope }, { modules }) {
            const { path, text } = scope.file;
            const globals = rules.globalsOf?.((0,_evaluate_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .absolutePath */ .H)(modules.sources.workspace, path)) ?? {};
            for (const [name, value] of Object.entries(globals))
                scope.define(name, value);
            const namespaces = modules.resolver;
            for (const name of listVisibleNamespaces(rules.namespaceOf(text, path), rules))
                scope.opened.push(namespaces.open(name, path));
            return () => undefined;
        },
        dataModule: () => (0,_evaluate_values_js__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5)(),
        importName: _library_js__WEBPACK_IMPORTED_MODULE_4__/* .importMember */ .Cj,
        ...(0,_library_js__WEBPACK_IMPORTED_MODULE_4__/* .followLibrary */ .B5)(rules.library),
        intrinsics: rules.intrinsics ?? {},
    };
}


/***/ }),

/***/ 9612:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ describeFailure),
/* harmony export */   b: () => (/* binding */ isTable)
/* harmony export */ });
/* harmony import */ var _model_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9241);
/* harmony import */ var _model_range_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4379);


function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function describeFailure(file, line, reason) {
    const sentence = reason.split('\n')[0]?.replace(/\.$/, '');
    return (0,_model_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .parseError */ .u)((0,_model_range_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeAt */ .B3)({ file, line, column: 1 }), `This config cannot be parsed: ${sentence}.`);
}


/***/ }),

/***/ 2240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ findConstraints)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9612);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7429);



const TOML_LIST = /^(pyproject\.toml|Pipfile)$/;
const TEXT_LIST = /^[\w-]*requirements[\w-]*\.txt$/;
/** The keys under which the packaging tools list packages, such as `optional-dependencies` and `dev-packages`. */
const PACKAGES_KEY = /dependenc|packages$|^requires$|^deps$/;
/** It holds the text of a whole tox.ini. */
const TOX_INI_KEY = 'legacy_tox_ini';
const REQUIREMENT = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?[\s(]*([=<>!~^]*)\s*(\d[\w.]*)/;
/** Package indexes ignore case, and take `-`, `_` and `.` for the same. */
function normalizeName(text) {
    return text.toLowerCase().replace(/[_.]/g, '-');
}
/** Gives each package as a line of a requirements file. Poetry and Pipenv write the name as a key. */
function listTomlRequirements(value, isInList = false) {
    if (Array.isArray(value))
        return isInList ? value.filter((item) => typeof item === 'string') : [];
    if (!(0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .b)(value))
        return [];
    return Object.entries(value).flatMap(([key, inner]) => {
        if (key === TOX_INI_KEY && typeof inner === 'string')
            return inner.replace(/^\s*deps\s*=/gm, '').split('\n');
        const version = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .b)(inner) ? inner.version : inner;
        if (isInList && typeof version === 'string')
            return `${key} ${version}`;
        return listTomlRequirements(inner, isInList || PACKAGES_KEY.test(key));
    });
}
/** No runner reads these lists, so one that cannot be parsed stops nothing, and only says nothing. */
function readList(workspace, file) {
    // A comment starts with `#`, so it is never taken for the name at the start of a line.
    if (file.endsWith('.txt'))
        return workspace.textOf(file).split('\n');
    return listTomlRequirements((0,_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .readToml */ .D)(workspace, file).content);
}
/** Finds what the lists of packages in a folder, and in those above it, ask of one package. */
function findConstraints(workspace, directory, name) {
    const wanted = normalizeName(name);
    const lines = workspace
        .ancestors(directory)
        .flatMap((folder) => workspace
        .entries(folder)
        .filter((entry) => TOML_LIST.test(entry.name) || TEXT_LIST.test(entry.name))
        .map((entry) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, entry.name)))
        .filter((file) => normalizeName(workspace.textOf(file)).includes(wanted))
        .flatMap((file) => readList(workspace, file));
    return lines.flatMap((line) => {
        const [, written = '', operator, version = ''] = REQUIREMENT.exec(line) ?? [];
        return normalizeName(written) === wanted ? [{ operator: operator || '==', version }] : [];
    });
}


/***/ }),

/***/ 5912:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ findSettings)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/libraries.js
var libraries = __webpack_require__(898);
// EXTERNAL MODULE: ./build/manifests/manifest.js
var manifest = __webpack_require__(9612);
;// CONCATENATED MODULE: ./build/manifests/ini.js


const SECTION = /^\[([^\]]+)\]/;
const ENTRY = /^([^=:\n]+?)\s*[=:]\s*(.*)$/s;
/** In Python's dialect, a line that is indented more deeply than a key continues that key's value. */
function joinContinuations(text) {
    const joined = [];
    let entry;
    for (const line of text.split('\n')) {
        const content = line.trim();
        if (content === '' || /^[#;]/.test(content))
            continue;
        const indent = line.search(/\S/);
        if (entry && indent > entry.indent) {
            entry.lines.push(content);
            continue;
        }
        const next = { indent, lines: [content] };
        joined.push(next);
        entry = SECTION.test(content) ? undefined : next;
    }
    return joined.map(({ lines }) => lines.join('\n'));
}
/**
 * The library knows only `=`, nests sections at their dots, and cuts a bare value at `#` or `;`. Python does none of
 * that, so dots are escaped and values are quoted.
 */
function toLibraryDialect(line) {
    const section = SECTION.exec(line)?.[1];
    if (section !== undefined)
        return `[${section.replaceAll('.', '\\.')}]`;
    const [, key, value] = ENTRY.exec(line) ?? [];
    return key === undefined ? '' : `${key}=${JSON.stringify(value)}`;
}
/** Reads the sections of a file in Python's INI dialect. A line that is no entry is skipped, and the rest still counts. */
function readIni(workspace, file) {
    const text = workspace.textOf(file);
    if (!text)
        return new Map();
    const adapted = joinContinuations(text).map(toLibraryDialect).join('\n');
    const entries = Object.entries((0,libraries/* loadLibrary */._e)('ini').parse(adapted));
    return new Map(entries.filter((entry) => (0,manifest/* isTable */.b)(entry[1])));
}

// EXTERNAL MODULE: ./build/manifests/toml.js
var toml = __webpack_require__(7429);
;// CONCATENATED MODULE: ./build/manifests/python-settings.js



function readSection(workspace, file, names) {
    if (file.endsWith('.toml')) {
        const { content, problem } = (0,toml/* readToml */.D)(workspace, file);
        return { content: names.map((name) => (0,toml/* findTable */.U)(content, name)).find(Boolean), problem };
    }
    const sections = readIni(workspace, file);
    return { content: names.map((name) => sections.get(name)).find(Boolean) };
}
function showValue(value) {
    return value === undefined ? undefined : [value].flat().join('\n');
}
/** Reads the nearest file that has a section of the tool, from a folder upwards. */
function findSettings(workspace, directory, location) {
    const candidates = workspace
        .ancestors(directory)
        .flatMap((folder) => location.files.map((name) => external_node_path_.posix.join(folder, name)));
    const problems = [];
    for (const file of candidates) {
        if (!workspace.textOf(file).includes(location.tool))
            continue;
        const { content, problem } = readSection(workspace, file, location.sections);
        if (problem)
            problems.push(problem);
        if (content)
            return { file, get: (key) => showValue(content[key]), problems };
    }
    return { get: () => undefined, problems };
}


/***/ }),

/***/ 7429:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readToml),
/* harmony export */   U: () => (/* binding */ findTable)
/* harmony export */ });
/* harmony import */ var _util_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(898);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9612);


function readToml(workspace, file) {
    const text = workspace.textOf(file);
    if (!text)
        return { content: {} };
    const { parse, TomlError } = (0,_util_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .loadLibrary */ ._e)('smol-toml');
    try {
        // Without the option, a valid integer of more than 53 bits is refused.
        return { content: parse(text, { integersAsBigInt: 'asNeeded' }) };
    }
    catch (error) {
        if (!(error instanceof TomlError))
            throw error;
        return { content: {}, problem: (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .I)(file, error.line, error.message) };
    }
}
/** Finds a table by a dotted name such as `tool.poetry`. */
function findTable(root, name) {
    const found = name.split('.').reduce((table, key) => ((0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .b)(table) ? table[key] : undefined), root);
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .b)(found) ? found : undefined;
}


/***/ }),

/***/ 8352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   be: () => (/* binding */ findElements),
/* harmony export */   gO: () => (/* binding */ descendantsOf),
/* harmony export */   km: () => (/* binding */ readXml)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4478);
/* harmony import */ var _util_libraries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(898);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9612);



const ATTRIBUTES = ':@';
const TEXT = '#text';
/** The library refuses names such as `constructor`, so every name gets this prefix, which no name in XML can have. */
const NAME_PREFIX = '@';
const COMMENT = /<!--[^-]*(?:-(?!->)[^-]*)*-->/.source;
const VERBATIM = `${COMMENT}|${/<!\[CDATA\[.*?\]\]>/.source}`;
const INSTRUCTION = /<\?.*?\?>/.source;
const QUOTED = /"[^"]*"|'[^']*'/.source;
const DOCTYPE = `<!DOCTYPE(?:${QUOTED}|[^"'[>])*(?:\\[(?:${COMMENT}|${QUOTED}|<(?!!--)|[^"'<\\]])*\\]\\s*)?>`;
const DECLARED_ENTITY = /&(?!(?:lt|gt|amp|quot|apos);)(?=[\p{L}_][\p{L}\d_.:-]*;)/u.source;
const MARKUP = new RegExp(`(${VERBATIM})|${INSTRUCTION}|${DOCTYPE}|${DECLARED_ENTITY}`, 'gsu');
const PARSER_OPTIONS = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: NAME_PREFIX,
    transformTagName: (name) => NAME_PREFIX + removePrefix(name),
    removeNSPrefix: true,
    parseTagValue: false,
    trimValues: false,
};
function removePrefix(name) {
    return name.startsWith(NAME_PREFIX) ? name.slice(NAME_PREFIX.length) : name;
}
/**
 * The library refuses many legal doctypes, processing instructions and names of entities. No setting is written in
 * those, so the first two are left out, apart from their line ends, and an entity stays as it is written.
 */
function toLibraryDialect(text) {
    return text.replace(MARKUP, (markup, verbatim) => {
        if (verbatim)
            return verbatim;
        return markup === '&' ? '&amp;' : markup.replace(/[^\n]/g, '');
    });
}
function toElement(name, nodes, written = {}) {
    const attributes = Object.fromEntries(Object.entries(written).map(([key, value]) => [removePrefix(key), value]));
    const text = nodes.map((node) => node[TEXT] ?? '').join('');
    const children = nodes.flatMap((node) => {
        const key = Object.keys(node).find((candidate) => candidate !== ATTRIBUTES && candidate !== TEXT);
        if (key === undefined)
            return [];
        return toElement(key, node[key], node[ATTRIBUTES]);
    });
    return { name: removePrefix(name), attributes, text: text.trim(), children };
}
/** Reads the root element of a file such as a pom.xml or a .csproj. */
function readXml(workspace, file) {
    const empty = toElement('', []);
    const text = toLibraryDialect(workspace.textOf(file));
    if (!text.trim())
        return { content: empty };
    const { XMLParser, XMLValidator } = (0,_util_libraries_js__WEBPACK_IMPORTED_MODULE_1__/* .loadLibrary */ ._e)('fast-xml-parser');
    const verdict = XMLValidator.validate(text);
    if (verdict !== true)
        return { content: empty, problem: (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailure */ .I)(file, verdict.err.line, verdict.err.msg) };
    const parser = new XMLParser(PARSER_OPTIONS);
    let nodes;
    try {
        nodes = parser.parse(text);
    }
    catch (error) {
        // The library refuses a document with a plain Error. Any other class is a fault in the code.
        if (!(error instanceof Error) || error.name !== 'Error')
            throw error;
        return { content: empty, problem: (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailure */ .I)(file, 1, (0,_util_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)) };
    }
    return { content: toElement('', nodes).children[0] ?? empty };
}
/** Lists all elements below one, in the order of the file. */
function descendantsOf({ children }) {
    return children.flatMap((child) => [child, ...descendantsOf(child)]);
}
function findElements(root, name) {
    return descendantsOf(root).filter((element) => element.name === name);
}


/***/ }),

/***/ 4414:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var _util_libraries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(898);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9612);


/** `file` is where the text was found. */
function parseYaml(text, file) {
    const document = (0,_util_libraries_js__WEBPACK_IMPORTED_MODULE_0__/* .yaml */ .oQ)().parseDocument(text, { merge: true, logLevel: 'error' });
    const [error] = document.errors;
    if (error)
        return {
            content: undefined,
            problem: (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .I)(file, error.linePos?.[0].line ?? 1, error.message.replace(/ at line .*/s, '')),
        };
    try {
        return { content: document.toJS() };
    }
    catch (cause) {
        // The library throws this for an alias that has no anchor, or that expands too far.
        if (!(cause instanceof ReferenceError) || !/alias/i.test(cause.message))
            throw cause;
        return { content: undefined, problem: (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .I)(file, 1, cause.message) };
    }
}


/***/ }),

/***/ 1673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ judgeByBrackets),
/* harmony export */   V: () => (/* binding */ brokenAt)
/* harmony export */ });
const BRACKETS = [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
];
const PREPROCESSOR_LINE = /^\s*#\s*(if|define)/m;
/** Lists the punctuation and the keywords that are really in the text. */
function listTokens(root) {
    const tokens = [];
    const cursor = root.walk();
    for (let hasMore = true; hasMore;) {
        if (cursor.gotoFirstChild())
            continue;
        if (!cursor.nodeIsMissing && !cursor.nodeIsNamed)
            tokens.push(cursor.nodeType);
        while (hasMore && !cursor.gotoNextSibling())
            hasMore = cursor.gotoParent();
    }
    cursor.delete();
    return tokens;
}
/** Says that a file is broken at an error. One in the space at the end of the file is moved to the last character. */
function brokenAt(text, error, message) {
    return { broken: true, offset: Math.min(error.startIndex, text.trimEnd().length), message };
}
/**
 * Judges a file of a language that has no second parser at hand. Syntax that is newer than the grammar still has
 * balanced brackets, so only a file without them is certainly broken.
 */
function judgeByBrackets(text, error, keywordBlock) {
    // The branches of a preprocessor condition need not balance.
    if (PREPROCESSOR_LINE.test(text))
        return { broken: false, text };
    // A grammar that has lost its way misreads strings, so the tokens and the plain text must agree.
    const tokens = listTokens(error.tree.rootNode);
    const countTokens = (fits) => tokens.filter(fits).length;
    const countInText = (piece) => text.split(piece).length - 1;
    for (const [opener, closer] of BRACKETS) {
        const open = countTokens((token) => token.endsWith(opener)) - countTokens((token) => token.startsWith(closer));
        if (open !== 0 && countInText(opener) !== countInText(closer))
            return brokenAt(text, error, `There is one "${closer}" too ${open > 0 ? 'few' : 'many'}.`);
    }
    if (keywordBlock) {
        const { openers, closer, certainOpeners } = keywordBlock;
        const isOpenByTokens = countTokens((token) => openers.includes(token)) > countTokens((token) => token === closer);
        const isOpenByText = certainOpeners.reduce((sum, opener) => sum + countInText(opener), 0) > countInText(closer);
        if (isOpenByTokens && isOpenByText)
            return brokenAt(text, error, `There is one "${closer}" too few.`);
    }
    return { broken: false, text };
}


/***/ }),

/***/ 1907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sq: () => (/* binding */ COMMON),
/* harmony export */   aY: () => (/* binding */ callIntrinsic),
/* harmony export */   b2: () => (/* binding */ createForEachRule),
/* harmony export */   ht: () => (/* binding */ lowerQualifiedName),
/* harmony export */   tq: () => (/* binding */ lowerText),
/* harmony export */   xZ: () => (/* binding */ COMMON_STATEMENTS)
/* harmony export */ });
/* harmony import */ var _lowering_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5651);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8419);
/* harmony import */ var _tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9602);
/** The lowering rules that many grammars need, by the field names that they share. */



/** The common syntax has one spelling for each operator. */
const OPERATOR_SPELLINGS = { and: '&&', or: '||', '.': '+', '?:': '??' };
/** Lowers a name such as `a.b.C` or `a::b::C`, without any type arguments or call arguments. */
function lowerQualifiedName(text) {
    const name = text.replace(/[<(].*/s, '').trim();
    const [first = '', ...rest] = name.split(/\.|::/);
    return rest.reduce(_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .member */ .Dc, (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(first));
}
/** Lowers a string whose delimiters have these lengths. `cook` resolves the escapes between its holes. */
function lowerText(node, openerLength, closerLength, holes, cook) {
    const { text, startIndex } = node;
    const parts = [];
    let offset = openerLength;
    for (const hole of holes) {
        parts.push((0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(cook(text.slice(offset, hole.node.startIndex - startIndex))), hole.value);
        offset = hole.node.endIndex - startIndex;
    }
    const tail = (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(cook(text.slice(offset, text.length - closerLength)));
    return parts.length === 0 ? tail : { kind: 'template', parts: [...parts, tail] };
}
/** Lowers a construct to a call of a function that the language's runtime has among its `intrinsics`. */
function callIntrinsic(node, name, args) {
    return { kind: 'call', callee: (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(name), args, ...(0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .spanOf */ .ee)(node) };
}
function operatorOf(node) {
    return ((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'operator') ?? node.child(1))?.text ?? '';
}
const COMMON = {
    name: (node) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(node.text),
    first: (node, lower) => lower.expression((0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node)[0]),
    number: (node) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(Number(node.text.replace(/_/g, ''))),
    boolean: (node) => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(node.text.toLowerCase() === 'true'),
    nothing: () => (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(null),
    list: (node, lower) => ({ kind: 'list', items: lower.expressions((0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node)) }),
    /** Joins strings that stand side by side. */
    adjacentStrings: (node, lower) => ({ kind: 'template', parts: lower.expressions((0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node)) }),
    binary(node, lower) {
        const written = operatorOf(node);
        return {
            kind: 'operator',
            operator: OPERATOR_SPELLINGS[written] ?? written,
            left: lower.expression((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'left') ?? (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node)[0]),
            right: lower.expression((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'right') ?? (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node).at(-1)),
        };
    },
    assign(node, lower) {
        const target = lower.target((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'left'));
        const right = lower.field(node, 'right');
        const written = operatorOf(node).replace(/:?=?$/, '');
        if (!written)
            return { kind: 'assign', target, value: right };
        const operator = OPERATOR_SPELLINGS[written] ?? written;
        return { kind: 'assign', target, value: { kind: 'operator', operator, left: lower.field(node, 'left'), right } };
    },
    choice: (node, lower) => ({
        kind: 'choice',
        test: lower.field(node, 'condition'),
        whenTrue: lower.field(node, 'consequence'),
        whenFalse: lower.field(node, 'alternative'),
    }),
};
const COMMON_STATEMENTS = {
    inline: (node, lower) => lower.body(node),
    block: (node, lower) => ({ kind: 'block', body: lower.body(node) }),
    skip: () => [],
    return(node, lower) {
        const result = (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(node).at(-1);
        return { kind: 'return', value: result ? lower.expression(result) : (0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(undefined) };
    },
    if: (node, lower) => ({
        kind: 'if',
        test: lower.field(node, 'condition'),
        whenTrue: lower.statements((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'consequence')),
        whenFalse: node.childrenForFieldName('alternative').flatMap((clause) => lower.statements(clause)),
    }),
    /** Lowers a loop that is not followed round by round. */
    loop: (node, lower) => ({ kind: 'while', test: _syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN_SYNTAX */ .Hb, body: lower.body(node) }),
};
/** Makes the rule for a loop over a collection, from the names of its fields. */
function createForEachRule(variable, collection) {
    return (node, lower) => ({
        kind: 'each',
        target: lower.target((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, variable)),
        over: lower.field(node, collection),
        body: lower.statements((0,_lowering_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .ZZ)(node, 'body')),
    });
}


/***/ }),

/***/ 5651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   b5: () => (/* binding */ Lowerer)
/* harmony export */ });
/* harmony import */ var _util_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5536);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8419);
/* harmony import */ var _tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9602);



function field(node, name) {
    return node?.childForFieldName(name) ?? undefined;
}
/** Gives the named children that have one of these types. */
function childrenOf(node, ...types) {
    return (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(node).filter((child) => types.includes(child.type));
}
function childOf(node, ...types) {
    return childrenOf(node, ...types)[0];
}
/** Notes where a string or a regex is written. The innermost node wins, so brackets around it do not count. */
function withSpan(expression, node) {
    const isText = expression.kind === 'regex' || (expression.kind === 'literal' && typeof expression.value === 'string');
    if (isText)
        expression.span ??= (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(node);
    return expression;
}
function lowerPlainParameter(node) {
    return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .named */ .KT)((field(node, 'name') ?? node).text);
}
/** Turns a language's tree into the common syntax, by a table of rules. */
class Lowerer {
    rules;
    expressionRules;
    statementRules;
    constructor(rules) {
        this.rules = rules;
        this.expressionRules = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .expandKeys */ .pU)(rules.expressions);
        this.statementRules = (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .expandKeys */ .pU)(rules.statements);
    }
    expression(node) {
        if (!node)
            return _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb;
        const rule = this.expressionRules.get(node.type);
        if (rule)
            return withSpan(rule(node, this), node);
        const parts = this.expressions((0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(node));
        if (parts.length === 0)
            return _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb;
        // Nothing says that the parts of an unknown node run, so they stand under an unknown condition.
        const whenTrue = { kind: 'sequence', items: [...parts, _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb] };
        return { kind: 'choice', test: _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb, whenTrue, whenFalse: _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb };
    }
    expressions(nodes) {
        return nodes.map((node) => this.expression(node));
    }
    field(node, name) {
        return this.expression(field(node, name));
    }
    statements(node) {
        if (!node)
            return [];
        const rule = this.statementRules.get(node.type);
        if (rule)
            return [rule(node, this)].flat();
        if (this.expressionRules.has(node.type))
            return [{ kind: 'expression', value: this.expression(node) }];
        const body = this.body(node);
        return body.length > 0 ? [{ kind: 'if', test: _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb, whenTrue: body, whenFalse: [] }] : [];
    }
    body(node) {
        return (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(node).flatMap((part) => this.statements(part));
    }
    target(node) {
        const expression = this.expression(node);
        if (expression.kind === 'list')
            return { kind: 'items', items: (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(node).map((part) => this.target(part)) };
        return expression.kind === 'name' || expression.kind === 'member' ? expression : _syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN_SYNTAX */ .Hb;
    }
    /** Lowers a call. The arguments that `keyword` has lowered are gathered into one last record. */
    call(node, callee, argumentNodes, constructs) {
        const args = [];
        const entries = [];
        for (const argument of this.expressions(argumentNodes)) {
            if (argument.kind === 'record' && argument.keywords)
                entries.push(...argument.entries);
            else
                args.push(argument);
        }
        if (entries.length > 0)
            args.push({ kind: 'record', entries, keywords: true });
        return { kind: 'call', callee, args, constructs, ...(0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(node) };
    }
    /** Lowers an argument that is given by name. */
    keyword(name, value) {
        return { kind: 'record', entries: [{ key: (0,_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(name), value: this.expression(value) }], keywords: true };
    }
    function(node, parameters, body, options = {}) {
        const { lexical = false, returnsLast = false } = options;
        const lowerParameter = this.rules.parameter ?? lowerPlainParameter;
        return {
            kind: 'function',
            ...(0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(node),
            lexical,
            signature: () => this.rules.signature?.(node) ?? [],
            body: body ? (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(body) : undefined,
            statementSpans: () => (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(body).map(_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee),
            lower: (0,_util_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => ({
                parameters: parameters.map((parameter) => lowerParameter(parameter, this)),
                body: this.functionBody(body, returnsLast),
            })),
        };
    }
    functionBody(body, returnsLast) {
        const statements = this.statements(body).flatMap((statement) => statement.kind === 'block' ? statement.body : [statement]);
        const isExpression = body && !this.statementRules.has(body.type) && this.expressionRules.has(body.type);
        const last = statements.at(-1);
        if (last?.kind !== 'expression' || !(returnsLast || isExpression))
            return statements;
        return statements.with(-1, { kind: 'return', value: last.value });
    }
}


/***/ }),

/***/ 5088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ lowerQualifiedImport)
/* harmony export */ });
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8419);
/* harmony import */ var _tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9602);


/** Lowers an import by a qualified name, under an alias or its last part. The alias `*` imports all that is in it. */
function lowerQualifiedImport(node, path, alias) {
    const importOf = (parts, name) => ({
        kind: 'import',
        specifier: (0,_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(parts.join('.')),
        name,
        ...(0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .spanOf */ .ee)(node),
    });
    if (alias === '*')
        return { kind: 'open', value: importOf(path) };
    const name = path.at(-1);
    return (0,_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .declare */ .xe)(alias ?? name, importOf(path.slice(0, -1), name));
}


/***/ }),

/***/ 1132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ CodeSearch),
/* harmony export */   pV: () => (/* binding */ isInCode),
/* harmony export */   tR: () => (/* binding */ findDeclaredNamespace),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/** Searches of source text whose hits the syntax confirms, so that a comment or a string never counts. */
/** The grammars have one of these words in the type of each leaf that holds a comment or the text of a string. */
const PROSE = /comment|string|heredoc|nowdoc/;
function isInCode(file, offset) {
    const node = file.root.descendantForIndex(offset, offset + 1);
    return !(node?.isNamed && PROSE.test(node.type));
}
/** Tells whether a match of the pattern starts in code. The pattern must not start with space. */
function hasCode(file, pattern, span = { start: 0, end: file.text.length }) {
    for (const { index } of file.slice(span).matchAll(new RegExp(pattern, `${pattern.flags}g`))) {
        if (isInCode(file, span.start + index))
            return true;
    }
    return false;
}
/** Asks questions about files by their paths, and parses only those whose text leaves the answer open. */
class CodeSearch {
    sources;
    languages;
    constructor(sources, languages) {
        this.sources = sources;
        this.languages = languages;
    }
    /** A file with a syntax error is judged by its text alone, so that it is still loaded and its error is reported. */
    confirms(path, prefilter, holds) {
        if (!prefilter.test(this.sources.workspace.textOf(path)))
            return false;
        const file = this.sources.get(path, this.languages);
        return file instanceof Error || file.error !== undefined || holds(file);
    }
    has(path, pattern) {
        return this.confirms(path, pattern, (file) => hasCode(file, pattern));
    }
}
const HEADER_TOKEN = /\/\/.*|#(?!\[).*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\{|\b(package|namespace)\s+([\w.`\\]+)/g;
/**
 * Finds the package or namespace that a file declares before its first brace. Every file of a repository is asked for
 * it, which rules out a parse, so this steps over comments and strings by itself.
 */
function findDeclaredNamespace(text, keyword) {
    for (const [token, word, name = ''] of text.matchAll(HEADER_TOKEN)) {
        if (word === keyword)
            return name;
        if (token === '{')
            break;
    }
    return '';
}


/***/ }),

/***/ 6430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ createTreeReader)
/* harmony export */ });
/* harmony import */ var _brackets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1673);
/* harmony import */ var _tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9602);


/** Makes the reader of a language from its tree-sitter grammar. */
function createTreeReader({ commentTypes, lower, secondOpinion = _brackets_js__WEBPACK_IMPORTED_MODULE_1__/* .judgeByBrackets */ .I }) {
    return (file) => {
        const opinion = file.root.hasError ? secondOpinion(file.text, (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__/* .findFirstError */ .cG)(file.root)) : undefined;
        if (opinion?.broken === false && opinion.text !== file.text)
            file.parseAs(opinion.text);
        const { root } = file;
        const parsed = {
            lower: () => lower(root),
            comments: () => root.descendantsOfType(commentTypes).map(_tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__/* .spanOf */ .ee),
        };
        if (opinion?.broken)
            return { ...parsed, error: opinion };
        return root.hasError ? { ...parsed, unclearAt: (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_0__/* .findFirstError */ .cG)(root).startIndex } : parsed;
    };
}


/***/ })

};
