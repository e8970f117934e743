export const id = 280;
export const ids = [280];
export const modules = {

/***/ 4280:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OTHER_FRAMEWORKS: () => (/* binding */ OTHER_FRAMEWORKS)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/util/text.js
var util_text = __webpack_require__(3506);
// EXTERNAL MODULE: ./build/evaluate/javascript/built-ins.js
var built_ins = __webpack_require__(9333);
// EXTERNAL MODULE: ./build/evaluate/paths.js
var evaluate_paths = __webpack_require__(9418);
// EXTERNAL MODULE: ./build/evaluate/values.js
var evaluate_values = __webpack_require__(6902);
;// CONCATENATED MODULE: ./build/evaluate/library.js





/** What the standard libraries of the other languages have in common: building text and walking lists. */
/** `%s`, `%d`, `%1$s` and `%(name)s`. */
function percentFormat(template, args, evaluator) {
    if (typeof template !== 'string')
        return (0,evaluate_values/* unknown */.L5)();
    let next = 0;
    const parts = template.split(/(%(?:\d+\$|\(\w+\))?[\d.+-]*[a-zA-Z%])/).map((part, index) => {
        const [, position, name, flags, type] = /^%(?:(\d+)\$|\((\w+)\))?([\d.+-]*)(.)$/.exec(part) ?? [];
        if (index % 2 === 0 || type === '%')
            return index % 2 ? '%' : part;
        const value = name ? evaluator.member(args[0], name) : args[position ? Number(position) - 1 : next++];
        return flags === '' && 'sdv'.includes(type ?? '') ? (value ?? (0,evaluate_values/* unknown */.L5)()) : (0,evaluate_values/* unknown */.L5)();
    });
    return (0,evaluate_values/* concat */.xW)(parts);
}
/** `{}`, `{0}` and `{name}`, with doubled braces for literal ones. */
function braceFormat(template, args, evaluator) {
    if (typeof template !== 'string')
        return (0,evaluate_values/* unknown */.L5)();
    let next = 0;
    const parts = template.split(/(\{\{|\}\}|\{[^{}]*\})/).map((part, index) => {
        const name = part.slice(1, -1);
        if (index % 2 === 0 || part === '{{' || part === '}}')
            return index % 2 ? part.charAt(0) : part;
        return (/^\d*$/.test(name) ? args[name ? Number(name) : next++] : evaluator.member(args.at(-1), name)) ?? (0,evaluate_values/* unknown */.L5)();
    });
    return (0,evaluate_values/* concat */.xW)(parts);
}
function keywordsOf(args) {
    const last = args.at(-1);
    return (0,evaluate_values.is)(last, 'struct') && last.keywords ? last : (0,evaluate_values/* struct */.w3)();
}
/** An argument that can only be given by name. */
function namedArgument({ args }, name, evaluator) {
    return evaluator.member(keywordsOf(args), name);
}
/** An argument that may be given by position or by name. */
function argument({ args }, index, name, evaluator) {
    const keywords = keywordsOf(args);
    return evaluator.member(keywords, name) ?? (args[index] === keywords ? undefined : args[index]);
}
const REGEX_FLAGS = {
    I: 'i',
    IGNORECASE: 'i',
    X: 'x',
    VERBOSE: 'x',
    EXTENDED: 'x',
    S: 's',
    DOTALL: 's',
    A: 'a',
    ASCII: 'a',
};
/** Flags such as `re.I`. Where they cannot be read, the one that lets most match is assumed. */
function regexFlags(value) {
    if (!value)
        return '';
    return (0,evaluate_values.is)(value, 'unknown') && value.path.length > 0 ? (REGEX_FLAGS[value.path.at(-1) ?? ''] ?? '') : 'i';
}
function globbed([pattern], { modules }) {
    const { workspace } = modules.sources;
    return typeof pattern === 'string'
        ? (0,evaluate_values/* list */.p_)(workspace.glob([(0,evaluate_paths/* workspacePath */.X)(workspace, pattern)]).map((file) => (0,evaluate_paths/* absolutePath */.H)(workspace, file)))
        : (0,evaluate_values/* unknown */.L5)();
}
const FUNCTIONS = {
    'path.join File.join filepath.Join': (args) => args.every((arg) => typeof arg === 'string') ? external_node_path_.posix.join(...args) : (0,evaluate_values/* join */.fj)((0,evaluate_values/* list */.p_)(args), '/'),
    'path.dirname File.dirname': (args) => (0,built_ins/* computed */.EW)(external_node_path_.posix.dirname, args),
    'File.expand_path': ([path, base = '.']) => (0,built_ins/* computed */.EW)(external_node_path_.posix.join, [base, path]),
    'path.abspath path.realpath Path pathlib.Path': ([path]) => path,
    'Dir.glob Dir.[]': globbed,
    dict: (args) => keywordsOf(args),
    'Regexp.union': (args) => ({
        kind: 'regex',
        source: (0,evaluate_values/* join */.fj)((0,evaluate_values/* list */.p_)(((0,evaluate_values.is)(args[0], 'list') ? args[0].items : args).map((each) => (0,evaluate_values.is)(each, 'regex') ? each.source : (0,built_ins/* computed */.EW)(util_text/* escapeRegex */.$f, [each]))), '|'),
        flags: '',
    }),
    'String.format fmt.Sprintf sprintf format': ([template, ...args], evaluator) => percentFormat(template, args, evaluator),
    'String.Format string.Format': ([template, ...args], evaluator) => braceFormat(template, args, evaluator),
    'String.join String.Join string.Join implode': ([separator, ...args]) => (0,evaluate_values/* join */.fj)(args.length === 1 ? (0,evaluate_values/* itemsOf */.S3)(args[0]) : (0,evaluate_values/* list */.p_)(args), separator),
    'strings.Join': ([items, separator]) => (0,evaluate_values/* join */.fj)((0,evaluate_values/* itemsOf */.S3)(items), separator),
    'List.of Set.of Arrays.asList Stream.of listOf setOf arrayOf': (args) => (0,evaluate_values/* list */.p_)(args),
    'String.valueOf str': ([value]) => (0,evaluate_values/* textOf */.b6)(value),
    'regexp.MustCompile regexp.Compile Pattern.compile re.compile Regexp.new': ([source, flags]) => ({
        kind: 'regex',
        source: (0,evaluate_values/* textOf */.b6)(source),
        flags: regexFlags(flags),
    }),
    'regexp.QuoteMeta Pattern.quote Regex.Escape Regexp.escape Regexp.quote re.escape preg_quote': ([text]) => typeof text === 'string' ? (0,util_text/* escapeRegex */.$f)(text) : (0,evaluate_values/* unknown */.L5)(),
};
const BY_NAME = new Map(Object.entries(FUNCTIONS).flatMap(([names, run]) => names.split(' ').map((name) => [name, run])));
function commonLibraryCall({ callee: { module, path }, args }, evaluator) {
    const run = BY_NAME.get([module?.split(/[./]/).at(-1), ...path].filter(Boolean).slice(-2).join('.')) ??
        BY_NAME.get(module ? '' : path.join('.'));
    return run && { value: run(args, evaluator) };
}
const SAME_VALUE = new Set([
    'freeze',
    'dup',
    'to_s',
    'to_string',
    'to_owned',
    'as_str',
    'ToString',
    'stream',
    'iter',
    'to_a',
    'toList',
]);
const JAVASCRIPT_NAMES = {
    ...Object.fromEntries(['lower', 'lowercase', 'downcase', 'ToLower'].map((name) => [name, 'toLowerCase'])),
    ...Object.fromEntries(['upper', 'uppercase', 'upcase', 'ToUpper'].map((name) => [name, 'toUpperCase'])),
    ...Object.fromEntries(['each', 'each_with_index', 'ForEach'].map((name) => [name, 'forEach'])),
    ...{
        strip: 'trim',
        Trim: 'trim',
        Replace: 'replaceAll',
        replace: 'replaceAll',
        replaceAll: '',
        append: 'push',
        add: 'push',
        joinToString: '',
        split: '',
    },
};
function commonMember(value, key, evaluator) {
    const isText = typeof value === 'string' || (0,evaluate_values.is)(value, 'partial');
    if ((isText || (0,evaluate_values.is)(value, 'list') || (0,evaluate_values.is)(value, 'regex')) && SAME_VALUE.has(key))
        return (0,evaluate_values/* native */.Yk)(() => value);
    if (isText && (key === 'format' || key === 'formatted')) {
        const usesBraces = evaluator.runtime.languages.some(({ grammars }) => grammars['.py']);
        return (0,evaluate_values/* native */.Yk)((args) => (usesBraces ? braceFormat : percentFormat)(value, args, evaluator));
    }
    if ((0,evaluate_values.is)(value, 'regex') && (key === 'pattern' || key === 'source'))
        return key === 'pattern' ? value.source : (0,evaluate_values/* native */.Yk)(() => value.source);
    if ((0,evaluate_values.is)(value, 'struct') && key === 'each')
        return (0,evaluate_values/* native */.Yk)(([block], site) => (0,evaluate_values/* list */.p_)([...value.fields.keys()].map((name) => evaluator.call(block, [name, evaluator.member(value, name)], site))));
    if ((0,evaluate_values.is)(value, 'list') && key === 'sort')
        return (0,evaluate_values/* native */.Yk)(() => value);
    if (isText && key === 'join')
        return (0,evaluate_values/* native */.Yk)(([items]) => (0,evaluate_values/* join */.fj)((0,evaluate_values/* itemsOf */.S3)(items), value));
    if ((0,evaluate_values.is)(value, 'list') && key === 'join')
        return (0,evaluate_values/* native */.Yk)(([separator]) => (0,evaluate_values/* join */.fj)(value, separator ?? ''));
    if ((0,evaluate_values.is)(value, 'struct') && ['items', 'keys', 'values'].includes(key)) {
        const pick = (name) => key === 'keys'
            ? name
            : key === 'values'
                ? evaluator.member(value, name)
                : (0,evaluate_values/* list */.p_)([name, evaluator.member(value, name)]);
        return (0,evaluate_values/* native */.Yk)(() => (0,evaluate_values/* list */.p_)([...value.fields.keys()].map(pick), Boolean(value.fallbacks)));
    }
    return (0,built_ins/* builtInMember */.s_)(value, Object.hasOwn(JAVASCRIPT_NAMES, key) ? JAVASCRIPT_NAMES[key] : key, evaluator);
}

// EXTERNAL MODULE: ./build/gherkin/dialects.js
var dialects = __webpack_require__(42);
// EXTERNAL MODULE: ./build/util/collections.js
var collections = __webpack_require__(5536);
// EXTERNAL MODULE: ./build/languages/syntax.js
var syntax = __webpack_require__(9933);
// EXTERNAL MODULE: ./build/languages/tree-sitter.js
var tree_sitter = __webpack_require__(5484);
;// CONCATENATED MODULE: ./build/languages/lowering.js



function byType(rules) {
    return new Map(Object.entries(rules).flatMap(([types, rule]) => types.split(' ').map((type) => [type, rule])));
}
function member(object, name) {
    return { kind: 'member', object, key: (0,syntax/* literal */.eu)(name) };
}
/** A name such as `a.b.C` or `a::b::C`, less any type or call arguments. */
function qualified(text) {
    const [first = '', ...rest] = text
        .replace(/[<(].*/s, '')
        .trim()
        .split(/\.|::/);
    return rest.reduce(member, (0,syntax/* named */.KT)(first));
}
/** A string with delimiters of these lengths. `cook` resolves the escapes between its holes. */
function lowerText(node, opening, closing, holes, cook) {
    const { text, startIndex } = node;
    let offset = opening;
    const parts = holes.flatMap((hole) => {
        const before = text.slice(offset, hole.node.startIndex - startIndex);
        offset = hole.node.endIndex - startIndex;
        return [(0,syntax/* literal */.eu)(cook(before)), hole.value];
    });
    const tail = (0,syntax/* literal */.eu)(cook(text.slice(offset, text.length - closing)));
    return parts.length === 0 ? tail : { kind: 'template', parts: [...parts, tail] };
}
function declare(name, value) {
    return { kind: 'declare', target: (0,syntax/* named */.KT)(name ?? ''), value };
}
function field(node, name) {
    return node?.childForFieldName(name) ?? undefined;
}
/** The named children of some types. */
function childrenOf(node, ...types) {
    return (0,tree_sitter/* partsOf */.CI)(node).filter((child) => types.includes(child.type));
}
function childOf(node, ...types) {
    return childrenOf(node, ...types)[0];
}
/** Turns a language's tree into the common syntax, by a table of rules. */
class Lowerer {
    rules;
    expressions;
    statementRules;
    constructor(rules) {
        this.rules = rules;
        this.expressions = byType(rules.expressions);
        this.statementRules = byType(rules.statements);
    }
    expression(node) {
        if (!node)
            return syntax/* UNKNOWN_SYNTAX */.Hb;
        const rule = this.expressions.get(node.type);
        if (rule)
            return rule(node, this);
        const parts = (0,tree_sitter/* partsOf */.CI)(node);
        if (parts.length === 0)
            return syntax/* UNKNOWN_SYNTAX */.Hb;
        const inner = { kind: 'sequence', items: [...parts.map((part) => this.expression(part)), syntax/* UNKNOWN_SYNTAX */.Hb] };
        return { kind: 'choice', test: syntax/* UNKNOWN_SYNTAX */.Hb, whenTrue: inner, whenFalse: syntax/* UNKNOWN_SYNTAX */.Hb };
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
        if (this.expressions.has(node.type))
            return [{ kind: 'expression', value: this.expression(node) }];
        const body = this.body(node);
        return body.length > 0 ? [{ kind: 'if', test: syntax/* UNKNOWN_SYNTAX */.Hb, whenTrue: body, whenFalse: [] }] : [];
    }
    body(node) {
        return (0,tree_sitter/* partsOf */.CI)(node).flatMap((part) => this.statements(part));
    }
    target(node) {
        const expression = this.expression(node);
        if (expression.kind === 'list')
            return { kind: 'items', items: (0,tree_sitter/* partsOf */.CI)(node).map((part) => this.target(part)) };
        return expression.kind === 'name' || expression.kind === 'member' ? expression : syntax/* UNKNOWN_SYNTAX */.Hb;
    }
    /** Arguments that are lowered by `keyword` are gathered into one last record. */
    call(node, callee, argumentNodes, constructs) {
        const all = argumentNodes.map((argument) => this.expression(argument));
        const entries = all.flatMap((argument) => (argument.kind === 'record' && argument.keywords ? argument.entries : []));
        const args = all.filter((argument) => argument.kind !== 'record' || !argument.keywords);
        return {
            kind: 'call',
            callee,
            args: entries.length > 0 ? [...args, { kind: 'record', entries, keywords: true }] : args,
            constructs,
            ...(0,tree_sitter/* spanOf */.ee)(node),
        };
    }
    keyword(name, value) {
        return { kind: 'record', entries: [{ key: (0,syntax/* literal */.eu)(name), value: this.expression(value) }], keywords: true };
    }
    /** `returnsLast`: the function gives the value of its last expression. */
    function(node, parameters, body, { lexical = false, returnsLast = false } = {}) {
        const parameter = this.rules.parameter ?? ((each) => (0,syntax/* named */.KT)((field(each, 'name') ?? each).text));
        const lowerBody = () => {
            const isExpression = body && !this.statementRules.has(body.type) && this.expressions.has(body.type);
            const lowered = this.statements(body).flatMap((statement) => statement.kind === 'block' ? statement.body : [statement]);
            const last = lowered.at(-1);
            return (returnsLast || isExpression) && last?.kind === 'expression'
                ? lowered.with(-1, { kind: 'return', value: last.value })
                : lowered;
        };
        return {
            kind: 'function',
            ...(0,tree_sitter/* spanOf */.ee)(node),
            lexical,
            body: body ? (0,tree_sitter/* spanOf */.ee)(body) : undefined,
            statementSpans: () => (0,tree_sitter/* partsOf */.CI)(body).map(tree_sitter/* spanOf */.ee),
            lower: (0,collections/* once */.Oo)(() => ({ parameters: parameters.map((each) => parameter(each, this)), body: lowerBody() })),
        };
    }
}
/** Rules that many grammars need, by the field names that they share. */
const COMMON = {
    name: (node) => (0,syntax/* named */.KT)(node.text),
    first: (node, lower) => lower.expression((0,tree_sitter/* partsOf */.CI)(node)[0]),
    number: (node) => (0,syntax/* literal */.eu)(Number(node.text.replace(/_/g, ''))),
    boolean: (node) => (0,syntax/* literal */.eu)(node.text.toLowerCase() === 'true'),
    nothing: () => (0,syntax/* literal */.eu)(null),
    list: (node, lower) => ({ kind: 'list', items: (0,tree_sitter/* partsOf */.CI)(node).map((part) => lower.expression(part)) }),
    binary(node, lower) {
        const written = (field(node, 'operator') ?? node.child(1))?.text ?? '';
        const operator = { and: '&&', or: '||', '.': '+', '?:': '??' }[written] ?? written;
        return {
            kind: 'operator',
            operator,
            left: lower.expression(field(node, 'left') ?? (0,tree_sitter/* partsOf */.CI)(node)[0]),
            right: lower.expression(field(node, 'right') ?? (0,tree_sitter/* partsOf */.CI)(node).at(-1)),
        };
    },
    assign(node, lower) {
        const operator = (field(node, 'operator') ?? node.child(1))?.text.replace(/:?=?$/, '');
        const right = lower.field(node, 'right');
        const value = operator
            ? { kind: 'operator', operator: operator === '.' ? '+' : operator, left: lower.field(node, 'left'), right }
            : right;
        return { kind: 'assign', target: lower.target(field(node, 'left')), value };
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
    return: (node, lower) => ({
        kind: 'return',
        value: (0,tree_sitter/* partsOf */.CI)(node).length > 0 ? lower.expression((0,tree_sitter/* partsOf */.CI)(node).at(-1)) : (0,syntax/* literal */.eu)(undefined),
    }),
    if: (node, lower) => ({
        kind: 'if',
        test: lower.field(node, 'condition'),
        whenTrue: lower.statements(field(node, 'consequence')),
        whenFalse: node.childrenForFieldName('alternative').flatMap((each) => lower.statements(each)),
    }),
    /** A loop that is not followed round by round. */
    loop: (node, lower) => ({ kind: 'while', test: syntax/* UNKNOWN_SYNTAX */.Hb, body: lower.body(node) }),
};
/** A loop over a collection, by the names of its fields. */
function eachRule(variable, collection) {
    return (node, lower) => ({
        kind: 'each',
        target: lower.target(field(node, variable)),
        over: lower.field(node, collection),
        body: lower.statements(field(node, 'body')),
    });
}

;// CONCATENATED MODULE: ./build/languages/namespaces.js



/** An import by a qualified name, under an alias or its last part. The alias `*` imports all that is in it. */
function importPath(node, path, alias) {
    const from = (parts) => ({
        kind: 'import',
        specifier: (0,syntax/* literal */.eu)(parts.join('.')),
        ...(0,tree_sitter/* spanOf */.ee)(node),
    });
    if (alias === '*')
        return { kind: 'open', value: from(path) };
    return declare(alias ?? path.at(-1), { ...from(path.slice(0, -1)), name: path.at(-1) });
}

// EXTERNAL MODULE: ./build/languages/strings.js
var strings = __webpack_require__(9202);
;// CONCATENATED MODULE: ./build/languages/brackets.js
const PAIRS = {
    '(': ')',
    '[': ']',
    '{': '}',
    '@implementation': '@end',
    '@interface': '@end',
    '@protocol': '@end',
};
function tokensOf(root) {
    const tokens = [];
    const cursor = root.walk();
    for (let more = true; more;) {
        if (cursor.gotoFirstChild())
            continue;
        if (!cursor.nodeIsMissing && !cursor.nodeIsNamed)
            tokens.push({ type: cursor.nodeType, offset: cursor.startIndex });
        while (more && !cursor.gotoNextSibling())
            more = cursor.gotoParent();
    }
    cursor.delete();
    return tokens;
}
/**
 * For languages with no second parser at hand. Syntax that is newer than the grammar still has balanced brackets, so
 * only a file that does not is certainly broken.
 */
function bracketOpinion(text, error) {
    // The branches of a preprocessor condition need not balance, and a grammar that has lost its way misreads strings.
    if (/^\s*#\s*(if|define)/m.test(text))
        return { broken: false, text };
    const tokens = tokensOf(error.tree.rootNode);
    const count = (character) => text.split(character).length - 1;
    const balance = new Map();
    for (const { type } of tokens) {
        const closer = PAIRS[type.startsWith('@') && type.length > 2 ? type : type.slice(-1)];
        const key = closer ?? (type === '@end' ? type : type.charAt(0));
        if (closer || Object.values(PAIRS).includes(key))
            balance.set(key, (balance.get(key) ?? 0) + (closer ? 1 : -1));
    }
    for (const [opener, closer] of Object.entries(PAIRS)) {
        const open = balance.get(closer) ?? 0;
        const isConfirmed = closer === '@end'
            ? open > 0 && count('@implementation') + count('@interface') > count('@end')
            : open !== 0 && count(opener) !== count(closer);
        if (isConfirmed)
            return {
                broken: true,
                offset: Math.min(error.startIndex, text.trimEnd().length),
                message: `There is one "${closer}" too ${open > 0 ? 'few' : 'many'}.`,
            };
    }
    return { broken: false, text };
}

;// CONCATENATED MODULE: ./build/languages/tree-reader.js


/** Reads a language with its tree-sitter grammar. */
function treeReader({ commentTypes, lower, secondOpinion = bracketOpinion }) {
    return (file) => {
        const opinion = file.root.hasError ? secondOpinion(file.text, (0,tree_sitter/* firstError */.bv)(file.root)) : undefined;
        if (opinion?.broken === false && opinion.text !== file.text)
            file.parseAs(opinion.text);
        const { root } = file;
        return {
            ...(opinion?.broken ? { error: opinion } : root.hasError && { unclearAt: (0,tree_sitter/* firstError */.bv)(root).startIndex }),
            lower: () => lower(root),
            comments: () => root.descendantsOfType(commentTypes).map(tree_sitter/* spanOf */.ee),
        };
    };
}

;// CONCATENATED MODULE: ./build/languages/php.js






/** A class, by a name that is relative or starts with a backslash. */
function className(node) {
    const [first = '', ...rest] = (node?.text ?? '').split('\\');
    if (node && first === '')
        return { kind: 'import', specifier: (0,syntax/* literal */.eu)(rest.slice(0, -1).join('.')), name: rest.at(-1), ...(0,tree_sitter/* spanOf */.ee)(node) };
    return rest.reduce(member, (0,syntax/* named */.KT)(first === 'self' || first === 'static' ? 'this' : first));
}
function lowerUse(node) {
    const prefix = childOf(node, 'namespace_name')?.text.split('\\') ?? [];
    return childrenOf(field(node, 'body') ?? node, 'namespace_use_clause').map((clause) => importPath(node, [...prefix, ...((0,tree_sitter/* partsOf */.CI)(clause)[0]?.text.split('\\').filter(Boolean) ?? [])], field(clause, 'alias')?.text));
}
function lowerMembers(node, lower) {
    if (node.type === 'const_declaration') {
        return childrenOf(node, 'const_element').map((each) => ({
            ...(0,tree_sitter/* spanOf */.ee)(each),
            key: (0,syntax/* literal */.eu)((0,tree_sitter/* partsOf */.CI)(each)[0]?.text),
            value: lower.expression((0,tree_sitter/* partsOf */.CI)(each)[1]),
            role: 'field',
            isStatic: true,
            decorators: [],
        }));
    }
    if (node.type !== 'method_declaration')
        return [];
    const decorators = (0,tree_sitter/* partsOf */.CI)(field(node, 'attributes'))
        .flatMap(tree_sitter/* partsOf */.CI)
        .map((each) => lower.expression(each));
    const modifiers = childrenOf(node, 'visibility_modifier').map(({ text }) => text);
    return [
        {
            ...(0,tree_sitter/* spanOf */.ee)(node),
            key: (0,syntax/* literal */.eu)(field(node, 'name')?.text),
            value: lower.function(node, (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')), field(node, 'body')),
            role: 'method',
            isStatic: false,
            decorators,
            modifiers,
        },
    ];
}
function lowerClass(node, lower) {
    const body = field(node, 'body');
    const [parent] = (0,tree_sitter/* partsOf */.CI)(childOf(node, 'base_clause'));
    const mixins = childrenOf(body, 'use_declaration').flatMap((use) => childrenOf(use, 'name', 'qualified_name').map(className));
    const members = (0,tree_sitter/* partsOf */.CI)(body).flatMap((each) => lowerMembers(each, lower));
    return {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(node),
        name: field(node, 'name')?.text ?? '',
        parent: parent && className(parent),
        mixins,
        members,
        decorators: [],
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
const argumentsOf = (node) => (0,tree_sitter/* partsOf */.CI)(childOf(node, 'arguments'));
const lowerer = new Lowerer({
    expressions: {
        'name variable_name': COMMON.name,
        string: ({ text }) => (0,syntax/* literal */.eu)(text.slice(1, -1).replace(/\\([\\'])/g, '$1')),
        encapsed_string(node, lower) {
            const holes = (0,tree_sitter/* partsOf */.CI)(node).flatMap((part) => /string_content|escape_sequence/.test(part.type) ? [] : [{ node: part, value: lower.expression(part) }]);
            return lowerText(node, 1, 1, holes, (raw) => (0,strings/* unescapeKnown */._C)(raw, 'nrtvf\\$"'));
        },
        integer: COMMON.number,
        boolean: COMMON.boolean,
        null: COMMON.nothing,
        parenthesized_expression: COMMON.first,
        binary_expression: COMMON.binary,
        assignment_expression: COMMON.assign,
        array_creation_expression(node, lower) {
            const pairs = (0,tree_sitter/* partsOf */.CI)(node).map((each) => (0,tree_sitter/* partsOf */.CI)(each).map((part) => lower.expression(part)));
            return pairs.some(([, value]) => value)
                ? {
                    kind: 'record',
                    entries: pairs.map(([key, value], index) => (value ? { key, value } : { key: (0,syntax/* literal */.eu)(index), value: key })),
                }
                : { kind: 'list', items: pairs.map(([value]) => value) };
        },
        class_constant_access_expression: (node) => /::class$/.test(node.text)
            ? className((0,tree_sitter/* partsOf */.CI)(node)[0])
            : member(className((0,tree_sitter/* partsOf */.CI)(node)[0]), (0,tree_sitter/* partsOf */.CI)(node)[1]?.text),
        argument: (node, lower) => field(node, 'name') ? lower.keyword(field(node, 'name')?.text, (0,tree_sitter/* partsOf */.CI)(node).at(-1)) : COMMON.first(node, lower),
        'attribute object_creation_expression': (node, lower) => lower.call(node, className((0,tree_sitter/* partsOf */.CI)(node)[0]), argumentsOf(node), true),
        function_call_expression: (node, lower) => lower.call(node, className(field(node, 'function')), argumentsOf(node)),
        member_call_expression: (node, lower) => lower.call(node, member(lower.field(node, 'object'), field(node, 'name')?.text), argumentsOf(node)),
    },
    statements: {
        'class_declaration trait_declaration': (node, lower) => declare(field(node, 'name')?.text, lowerClass(node, lower)),
        namespace_use_declaration: lowerUse,
        namespace_definition: (node, lower) => lower.body(field(node, 'body')),
        'expression_statement compound_statement return_statement': COMMON_STATEMENTS.inline,
        'interface_declaration enum_declaration function_definition declare_statement': COMMON_STATEMENTS.skip,
    },
});
const php = {
    grammars: { '.php': 'php' },
    style: { indent: '    ' },
    read: treeReader({
        commentTypes: ['comment'],
        lower: (root) => lowerer.body(root),
    }),
};

// EXTERNAL MODULE: ./build/model/range.js
var model_range = __webpack_require__(4379);
;// CONCATENATED MODULE: ./build/frameworks/shared/annotations.js

/** The annotations that evaluation has met, by the class or member that they stand on. */
class Annotations {
    calls = new Map();
    /** False where the call is not an annotation. */
    record(call, { decorating }) {
        if (decorating)
            (0,collections/* getOrAdd */.PD)(this.calls, decorating.member ?? decorating.owner.syntax, () => []).push(call);
        return decorating !== undefined;
    }
    on(target, ...names) {
        return (this.calls.get(target) ?? []).filter(({ name }) => names.length === 0 || names.includes(name));
    }
}

// EXTERNAL MODULE: ./build/frameworks/shared/class-tests.js
var class_tests = __webpack_require__(496);
// EXTERNAL MODULE: ./build/frameworks/shared/detection.js
var detection = __webpack_require__(7327);
// EXTERNAL MODULE: ./build/frameworks/shared/glue-reader.js
var glue_reader = __webpack_require__(8367);
// EXTERNAL MODULE: ./build/editing/nodes.js
var nodes = __webpack_require__(5670);
// EXTERNAL MODULE: ./build/model/feature.js
var model_feature = __webpack_require__(88);
// EXTERNAL MODULE: ./build/model/repair.js
var repair = __webpack_require__(1337);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/destinations.js
var destinations = __webpack_require__(3717);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/snippets.js + 1 modules
var snippets = __webpack_require__(5506);
;// CONCATENATED MODULE: ./build/frameworks/behat/codegen.js





function snippet(input) {
    const { step, beside, parts } = input;
    // Behat's own syntax cannot escape its brackets and colons, and its placeholders take one word.
    const needsRegex = parts.some((part) => typeof part === 'string' ? /[()"]|:\w|^[~#`{]/.test(part) : part.type === 'any');
    const source = needsRegex
        ? (0,snippets/* regexFor */.vq)(input)
        : (0,snippets/* patternFor */.uG)(input, (text) => text.replaceAll('/', '\\/'), ({ name }) => `:${name}`);
    const written = needsRegex ? `/${source}/` : source;
    const keyword = (0,model_feature/* keywordOf */.X)(step.kind);
    // Attributes need PHP 8, so a context that has doc comments gets one more.
    const head = beside && !beside.sourceText.startsWith('#[')
        ? `/**\n * @${keyword} ${written}\n */`
        : `#[\\Behat\\Step\\${keyword}('${written.replace(/'|\\(?=['\\]|$)/g, '\\$&')}')]`;
    const parameters = [
        ...(0,snippets/* slotsOf */.nK)(input).map(({ name }) => `$${name}`),
        ...(step.table ? ['\\Behat\\Gherkin\\Node\\TableNode $table'] : []),
        ...(step.docString === undefined ? [] : ['\\Behat\\Gherkin\\Node\\PyStringNode $text']),
    ];
    const body = `    throw new \\Behat\\Behat\\Tester\\Exception\\PendingException('${repair/* TODO_WORDS */.f}');`;
    return {
        code: `${head}\npublic function step${(0,snippets/* pascalCase */.fL)(input.words)}(${parameters.join(', ')}): void\n{\n${body}\n}`,
        pattern: needsRegex ? { syntax: 'regex', source, dialect: 'php' } : { syntax: 'turnip', source },
    };
}
/** The context of the feature's other steps, or else the suite's first. */
function destination({ fixContext, neighbours: [beside], home }) {
    const range = beside?.range ?? home;
    const editor = range && fixContext.open(range.file);
    const body = editor && (0,nodes/* blockOf */.VN)((0,nodes/* declarationAt */.yF)(editor.source, range, /^(class|trait)_declaration$/));
    return editor && body && { ...(0,destinations/* inBlock */.xN)(editor, body), beside };
}

// EXTERNAL MODULE: ./build/evaluate/data.js
var data = __webpack_require__(5620);
// EXTERNAL MODULE: ./build/evaluate/evaluator.js + 1 modules
var evaluate_evaluator = __webpack_require__(6958);
// EXTERNAL MODULE: ./build/languages/language.js
var language = __webpack_require__(7624);
;// CONCATENATED MODULE: ./build/evaluate/namespaced.js






function sharedPrefix(a, b) {
    let length = 0;
    while (length < a.length && a[length] === b[length])
        length++;
    return length;
}
const DECLARATION = /\b(?:class|interface|enum|record|object|trait|struct|val|var|const|static|fun|func|fn|function|type)\b[^\n=(]*/g;
const ASSIGNED = /^[ \t]*[\p{L}\p{N}_$]+(?=.*=)/gmu;
/** Every name that a file could declare, and some more: enough to tell which files to parse. */
function wordsInDeclarations(text) {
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
    files = (0,collections/* once */.Oo)(() => {
        const own = this.workspace.ownFiles().filter((file) => (0,language/* languageOf */.e)(file, this.rules.languages));
        return (0,collections/* groupBy */.$z)(own, (file) => this.rules.namespaceOf(this.workspace.textOf(file), file));
    });
    constructor(rules, workspace, host, evaluator) {
        this.rules = rules;
        this.workspace = workspace;
        this.host = host;
        this.evaluator = evaluator;
    }
    declarers(namespace) {
        return (0,collections/* getOrAdd */.PD)(this.indexes, namespace, () => {
            const index = new Map();
            for (const file of this.files().get(namespace) ?? []) {
                for (const word of wordsInDeclarations(this.workspace.textOf(file)))
                    (0,collections/* getOrAdd */.PD)(index, word, () => []).push(file);
            }
            return index;
        });
    }
    /** Several modules of a build may use one namespace; the nearest file that declares the name wins. */
    declared(namespace, name, fromFile) {
        return (0,collections/* getOrAdd */.PD)(this.found, `${namespace}\0${name}\0${external_node_path_.posix.dirname(fromFile)}`, () => {
            const candidates = [...(this.declarers(namespace).get(name) ?? [])];
            for (const file of candidates.sort((a, b) => sharedPrefix(b, fromFile) - sharedPrefix(a, fromFile))) {
                this.evaluator.modules.load(file);
                const module = this.evaluator.modules.moduleOf(file);
                if (module?.ownNames.has(name))
                    return (0,evaluate_values/* force */.s$)(module.scope.variables.get(name)?.slot);
            }
            return undefined;
        });
    }
    namespace(name, fromFile) {
        const inner = (key) => {
            const full = name ? `${name}.${key}` : key;
            return [...this.files().keys()].some((each) => each === full || each.startsWith(`${full}.`))
                ? this.namespace(full, fromFile)
                : undefined;
        };
        return { ...(0,evaluate_values/* struct */.w3)(), lookup: (key) => this.declared(name, key, fromFile) ?? inner(key) };
    }
    resolve(specifier, fromFile) {
        if (this.host.isRunner(specifier))
            return { external: specifier };
        const get = () => {
            const parts = (this.rules.dotted?.(specifier, fromFile, this.workspace) ?? specifier).split('.').filter(Boolean);
            const start = parts.findLastIndex((_, index) => this.files().has(parts.slice(0, index + 1).join('.'))) + 1;
            const value = parts
                .slice(start)
                .reduce((owner, key) => owner && this.evaluator.member(owner, key), this.namespace(parts.slice(0, start).join('.'), fromFile));
            return value && !(0,evaluate_values.is)(value, 'unknown') ? value : { kind: 'unknown', module: specifier, path: [] };
        };
        return { slot: (0,evaluate_values/* deferred */.yX)((0,collections/* once */.Oo)(get)) };
    }
}
function namespacedRuntime(rules) {
    return {
        languages: rules.languages,
        resolver: (workspace, host, evaluator) => new Namespaces(rules, workspace, host, evaluator),
        mentionedImports: () => [],
        enter({ scope }, evaluator) {
            const { path, text } = scope.file;
            scope.define('__DIR__', (0,evaluate_paths/* absolutePath */.H)(evaluator.modules.sources.workspace, external_node_path_.posix.dirname(path)));
            const parts = rules.namespaceOf(text, path).split('.');
            const visible = parts
                .map((_, index) => parts.slice(0, parts.length - index).join('.'))
                .slice(0, rules.nested ? undefined : 1);
            for (const name of new Set([...visible, '']))
                scope.opened.push(evaluator.modules.resolver.namespace(name, path));
            return () => undefined;
        },
        dataModule: () => (0,evaluate_values/* unknown */.L5)(),
        importName: (exports, name, evaluator) => evaluator.member(exports, name) ?? { kind: 'unknown', path: [name] },
        builtInMember: commonMember,
        libraryCall: commonLibraryCall,
        intrinsics: rules.intrinsics ?? {},
    };
}

// EXTERNAL MODULE: ./build/frameworks/shared/javascript/config-file.js
var config_file = __webpack_require__(4109);
;// CONCATENATED MODULE: ./build/frameworks/behat/config.js








const CONFIG_NAME = /(^|\/)behat(\.dist)?\.(ya?ml|php)(\.dist)?$/;
function namespaceOf(text) {
    return /^\s*(?:<\?php\s+)?namespace\s+([\w\\]+)/m.exec(text)?.[1]?.replaceAll('\\', '.') ?? '';
}
const phpRuntime = namespacedRuntime({ languages: [php], namespaceOf });
/** Imported files are merged in, key by key. */
function merge(base, over) {
    if (!(0,data/* isRecord */.u4)(base) || !(0,data/* isRecord */.u4)(over))
        return over ?? base;
    return Object.fromEntries([...new Set([...Object.keys(base), ...Object.keys(over)])].map((key) => [key, merge(base[key], over[key])]));
}
function config_className(value) {
    if ((0,evaluate_values.is)(value, 'class'))
        return [namespaceOf(value.scope.file.text), value.syntax.name].filter(Boolean).join('.');
    return (0,evaluate_values.is)(value, 'unknown') ? [value.module, ...value.path].filter(Boolean).join('.') : String(value);
}
/** A behat.php builds its profiles and suites by chained calls, which are turned into the data of a behat.yml. */
function readBuilder({ sources }, file) {
    const made = new Map();
    const config = { imports: [] };
    const onCall = ({ name, args, callee, syntax }) => {
        const self = syntax.constructs ? undefined : callee.from?.args.at(-1);
        const target = made.get(self) ?? { name: args[0] };
        const [first] = args;
        const add = (key, items) => Object.assign(target, { [key]: [...[target[key] ?? []].flat(), ...items] });
        const named = (key, value) => Object.assign(key, { [String(made.get(marker(value))?.name)]: made.get(marker(value)) });
        const marker = (value) => ((0,evaluate_values.is)(value, 'unknown') ? value.from?.args.at(-1) : undefined);
        // A constructor takes the same settings as an array.
        if (syntax.constructs && (0,evaluate_values.is)(args[1], 'struct')) {
            const contexts = evaluator.member(args[1], 'contexts');
            Object.assign(target, (0,data/* recordOf */.zv)((0,data/* toData */.OY)(args[1], evaluator)));
            if ((0,evaluate_values.is)(contexts, 'list'))
                target.contexts = contexts.items.map((each) => ((0,evaluate_values.is)(each, 'struct') ? (0,data/* toData */.OY)(each, evaluator) : config_className(each)));
        }
        if (name === 'withContexts' || name === 'addContext')
            add('contexts', (name === 'addContext' ? [first] : args).map(config_className));
        if (name === 'withPaths')
            add('paths', args.flatMap((arg) => (0,data/* stringsIn */.QQ)((0,data/* toData */.OY)(arg, evaluator))));
        if (name === 'withFilter' && (0,evaluate_values.is)(first, 'unknown') && first.path[0] === 'TagFilter')
            target.filters = { tags: made.get(marker(first))?.name };
        if (name === 'withSuite')
            target.suites = named((0,data/* recordOf */.zv)(target.suites), first);
        if (name === 'withProfile')
            named(config, first);
        if (name === 'import')
            config.imports = [...(0,data/* stringsIn */.QQ)(config.imports), ...(0,data/* stringsIn */.QQ)((0,data/* toData */.OY)(first, evaluator))];
        const identity = self ?? { kind: 'unknown', path: [] };
        made.set(identity, target);
        return { value: { kind: 'unknown', path: [name], from: { callee, name, syntax, args: [identity] } } };
    };
    const evaluator = new evaluate_evaluator/* Evaluator */.o(sources, phpRuntime, {
        isRunner: (name) => name.startsWith('Behat.'),
        onCall,
    });
    evaluator.modules.load(file);
    return config;
}
function readWithImports(project, file, root, seen) {
    if (seen.size === seen.add(file).size)
        return {};
    const { imports, ...own } = /\.php(\.dist)?$/.test(file)
        ? readBuilder(project, file)
        : (0,data/* recordOf */.zv)((0,config_file/* readConfigFile */.R)(project, file));
    const files = (0,data/* stringsIn */.QQ)(imports).flatMap((path) => [external_node_path_.posix.dirname(file), root]
        .map((base) => (0,evaluate_paths/* workspacePath */.X)(project.workspace, path, base))
        .find((each) => project.workspace.isFile(each)) ?? []);
    return (0,data/* recordOf */.zv)([...files.map((each) => readWithImports(project, each, root, seen)), own].reduce(merge, {}));
}
/** The suites of the default profile; where that has none, those of the other profiles. */
function suitesIn(project, file, root) {
    const config = file ? readWithImports(project, file, root, new Set()) : {};
    const base = (0,data/* recordOf */.zv)(config.default);
    const profiles = base.suites
        ? [base]
        : Object.values(config)
            .filter((profile) => (0,data/* recordOf */.zv)(profile).suites)
            .map((profile) => (0,data/* recordOf */.zv)(merge(base, profile)));
    return (profiles.length > 0 ? profiles : [{ ...base, suites: { default: {} } }]).flatMap((profile) => Object.values((0,data/* recordOf */.zv)(profile.suites))
        .map(data/* recordOf */.zv)
        .filter((suite) => suite.enabled !== false)
        .map((suite) => {
        const listed = (value) => ((0,data/* isRecord */.u4)(value) ? Object.values(value) : [value ?? []].flat());
        const contexts = listed(suite.contexts).flatMap((entry) => (0,data/* isRecord */.u4)(entry) ? Object.keys(entry) : (0,data/* stringsIn */.QQ)(entry));
        const paths = (0,data/* stringsIn */.QQ)(listed(suite.paths)).map((path) => (0,evaluate_paths/* workspacePath */.X)(project.workspace, path.replace(/^%paths\.base%\/?/, ''), root));
        const tags = [
            (0,data/* recordOf */.zv)(suite.filters).tags,
            (0,data/* recordOf */.zv)((0,data/* recordOf */.zv)(profile.gherkin).filters).tags,
            (0,data/* recordOf */.zv)(profile.filters).tags,
        ].flatMap(data/* stringsIn */.QQ);
        return {
            contexts: suite.contexts ? contexts : ['FeatureContext'],
            paths: paths.length > 0 ? paths : [external_node_path_.posix.join(root, 'features')],
            tags,
        };
    }));
}

;// CONCATENATED MODULE: ./build/frameworks/behat/index.js













const DEFINES = /@(given|when|then)\s|#\[[^\]]*\b(Given|When|Then)\(/i;
/** Parents and traits from libraries that are known to have no steps. */
const NO_STEPS = /(^|\.)Raw\w+Context$|^(PHPUnit|Symfony|Webmozart|Psr)\b|TestCase$|Assert$/;
function patternOf(source) {
    const [, , body, flags] = (typeof source === 'string' &&
        (/^([/~#`])(.*)\1([a-zA-Z]*)$/s.exec(source) ?? /^(\{)(.*)\}([a-zA-Z]*)$/s.exec(source))) ||
        [];
    return body === undefined ? { syntax: 'turnip', source } : { syntax: 'regex', source: body, flags, dialect: 'php' };
}
/** The classes of Symfony's service ids, from the XML, YAML or PHP that declares them. */
function serviceClasses(workspace) {
    const texts = workspace
        .ownFiles()
        .filter((file) => /servic|config/i.test(file) && /\.(xml|ya?ml|php)$/.test(file))
        .map((file) => workspace.textOf(file))
        .filter((text) => text.includes('Context'));
    const forms = [
        /\bid="([^"]+)"[^>]*?\sclass="([^"]+)"/g,
        /^\s*([\w.]+):\s*\n\s+class:\s*['"]?([\w\\]+)/gm,
        /->set\(\s*'([^']+)',\s*([\w\\]+)::class/g,
    ];
    const qualify = (name, text) => name.includes('\\')
        ? name
        : (new RegExp(`^use ([\\w\\\\]+\\\\${name});|^use ([\\w\\\\]+) as ${name};`, 'm')
            .exec(text)
            ?.slice(1)
            .find(Boolean) ?? name);
    return new Map(texts.flatMap((text) => forms.flatMap((form) => Array.from(text.matchAll(form), ([, id = '', name = '']) => [id, qualify(name, text)]))));
}
function detect(project) {
    const { workspace } = project;
    const configs = new Map(workspace
        .ownFiles()
        .filter((file) => CONFIG_NAME.test(file))
        .reverse()
        .map((file) => [external_node_path_.posix.dirname(file).replace(/(^|\/)config$/, '') || '.', file]));
    for (const file of workspace.ownFiles()) {
        const root = /^(?:(.*)\/)?features\/bootstrap\/FeatureContext\.php$/.exec(file);
        if (root && ![...configs.keys()].some((each) => (0,detection/* isUnder */.Jo)(each, file)))
            configs.set(root[1] ?? '.', undefined);
    }
    return [...configs].flatMap(([root, file]) => {
        const suites = suitesIn(project, file, root);
        const featureFiles = workspace.find((0,collections/* unique */.Am)(suites.flatMap(({ paths }) => paths)), '*.feature');
        const testFiles = workspace
            .ownFiles()
            .filter((each) => each.endsWith('.php') && (0,detection/* isUnder */.Jo)(root, each) && DEFINES.test(workspace.textOf(each)));
        return featureFiles.length > 0
            ? [
                {
                    root,
                    evidence: file ?? external_node_path_.posix.join(root, 'features/bootstrap'),
                    featureFiles,
                    testFiles,
                    options: { suites, file },
                },
            ]
            : [];
    });
}
function read(input) {
    const { workspace, features } = input;
    const annotations = new Annotations();
    const reader = new glue_reader/* GlueReader */.HE(input, {
        runtime: phpRuntime,
        isRunner: (name) => name.startsWith('Behat.Step'),
        marker: DEFINES,
        explores: false,
        onCall: (call, { evaluator }) => (annotations.record(call, evaluator) ? { value: undefined } : undefined),
    });
    const { evaluator } = reader;
    const { modules } = evaluator;
    const cache = new Map();
    function definitionsOf(member, { scope: { file } }) {
        const definition = (keyword, offset, source) => ({
            range: file.rangeAt(offset),
            keyword,
            pattern: patternOf(source),
            sourceText: file.slice(member),
            certainty: 'certain',
            external: file.path.includes('vendor/'),
        });
        const comment = file.commentsAbove(member.start).findLast(({ text, block }) => block && text.startsWith('*'));
        // A line that ends in a backslash goes on in the next.
        const tagged = Array.from(comment?.text.matchAll(/^[ \t*]*@(given|when|then)[ \t]+((?:.*\\\n)*.*\S)/gim) ?? [], ({ 1: keyword = '', 2: text = '', 0: whole, index }) => definition(keyword, (comment?.start ?? 0) + 2 + index + whole.indexOf('@'), text.replace(/\\\n[ \t*]*/g, '')));
        const attributes = annotations
            .on(member, 'Given', 'When', 'Then')
            .map((call) => definition(call.name, call.syntax.start, (0,evaluate_values/* textOf */.b6)(argument(call, 0, 'pattern', evaluator))));
        return [...tagged, ...attributes];
    }
    function collect(owner, name, glue, seen) {
        if (!(0,evaluate_values.is)(owner, 'class')) {
            const range = (0,model_range/* startOf */.GH)(input.options?.file ?? input.testFiles[0] ?? '.');
            const broken = [...modules.loadFailures.keys()].find((file) => external_node_path_.posix.basename(file, '.php') === name.replace(/.*[.\\]/, ''));
            if (!NO_STEPS.test(name))
                glue.unreadSources.push({
                    range,
                    cause: `the context ${name.replaceAll('.', '\\')} ${broken ? 'cannot be parsed' : 'is not in the repository'}`,
                    cure: 'Add its files to tests.pattern.',
                });
            return;
        }
        if (seen.size === seen.add(owner).size)
            return;
        glue.home ??= owner.scope.file.rangeOf(owner.syntax.body);
        for (const member of owner.syntax.members) {
            if ((0,class_tests/* nameOf */.Vb)(member) === 'getTranslationResources' && features.some(({ language }) => language !== 'en'))
                glue.unreadSources.push({
                    range: owner.scope.file.rangeOf(member),
                    cause: `the patterns of ${owner.syntax.name} have translations, which are not read`,
                    cure: 'Give its methods patterns in the language of the features.',
                });
            // A method that overrides another may repeat its patterns.
            const own = (0,collections/* getOrAdd */.PD)(cache, member, () => definitionsOf(member, owner));
            glue.definitions.push(...own.filter(({ pattern }) => seen.size < seen.add(`${(0,class_tests/* nameOf */.Vb)(member)} ${pattern.source}`).size));
        }
        for (const other of [owner.parent, ...owner.mixins()]) {
            if ((0,evaluate_values.is)(other, 'unknown'))
                collect(classNamed(config_className(other)), config_className(other), glue, seen);
            else if (other !== undefined)
                collect(other, '', glue, seen);
        }
    }
    const services = (0,collections/* once */.Oo)(() => serviceClasses(workspace));
    function classNamed(written) {
        const name = (/^[a-z][\w-]*\.[a-z]/.test(written) ? (services().get(written) ?? written) : written)
            .replace(/^\\/, '')
            .replaceAll('\\', '.');
        const [namespace, short] = [name.replace(/\.?[^.]*$/, ''), name.replace(/.*\./, '')];
        const given = input.testFiles.find((file) => external_node_path_.posix.basename(file, '.php') === short && namespaceOf(workspace.textOf(file)) === namespace);
        if (given)
            modules.load(given);
        const resolution = modules.resolver.resolve(namespace, external_node_path_.posix.join(input.root, 'behat.yml'));
        const own = given
            ? modules.classesIn(given).find(({ syntax }) => syntax.name === short)
            : 'slot' in resolution
                ? evaluator.member((0,evaluate_values/* force */.s$)(resolution.slot), short)
                : undefined;
        return own ?? (0,evaluate_values/* unknown */.L5)();
    }
    const known = input.options?.suites;
    const all = () => [
        {
            contexts: input.testFiles.map((file) => `${namespaceOf(workspace.textOf(file))}.${external_node_path_.posix.basename(file, '.php')}`.replace(/^\./, '')),
            paths: ['.'],
            tags: [],
        },
    ];
    const scopes = (known ?? all()).map(({ contexts, paths, tags }) => {
        const glue = (0,glue_reader/* emptyGlue */.$0)();
        for (const context of contexts)
            evaluator.attempt(() => collect(classNamed(context), context, glue, new Set()));
        // In Behat's own syntax, `,` binds more tightly than `&&`.
        const filters = tags
            .flatMap((expression) => expression.split('&&'))
            .map((part) => (0,detection/* runnerTagFilter */.df)(part.replace(/(^|[,~])\s*(?=\w)(?!not )/g, '$1@')));
        const isInPaths = (file) => paths.some((path) => path === file || (0,detection/* isUnder */.Jo)(path, file));
        const includes = (run) => isInPaths(run.feature.range.file) && filters.every((accepts) => accepts?.(run.tags) ?? true);
        return {
            features: features.filter(({ range }) => isInPaths(range.file)),
            glue: { ...glue, definitions: (0,collections/* unique */.Am)(glue.definitions) },
            includes,
            guessed: !known,
        };
    });
    return {
        problems: reader.problems(),
        scopes,
        filter: { description: "the suites' filters", includes: (run) => scopes.some(({ includes }) => includes(run)) },
    };
}
const behat = {
    name: 'behat',
    style: 'definitions',
    languages: [php],
    // Its legacy parser allows spaces in tags.
    gherkin: {
        normalize: (text) => (0,dialects/* rewriteLines */.kw)(text, (line) => /^\s*@/.test(line) ? line.replace(/(?<=\S) +(?=[^@#\s])/g, (spaces) => '_'.repeat(spaces.length)) : line),
    },
    recognizes: (text) => DEFINES.test(text),
    detect,
    read,
    binding: { refusesDuplicates: true, snippet: snippet, destination: destination },
};

;// CONCATENATED MODULE: ./build/languages/python.js





function python_assign(target, value) {
    return { kind: 'declare', target, value, functionScoped: true };
}
function importOf(node, specifier, name) {
    return { kind: 'import', specifier: (0,syntax/* literal */.eu)(specifier), name, ...(0,tree_sitter/* spanOf */.ee)(node) };
}
function lowerString(node, lower) {
    const [start, end] = [childOf(node, 'string_start')?.text ?? '', childOf(node, 'string_end')?.text ?? ''];
    const cook = (raw) => {
        const text = /f/i.test(start) ? raw.replace(/([{}])\1/g, '$1') : raw;
        return /r/i.test(start) ? text : (0,strings/* unescapeKnown */._C)(text);
    };
    const holes = childrenOf(node, 'interpolation').map((hole) => ({
        node: hole,
        value: (0,tree_sitter/* partsOf */.CI)(hole).length > 1 ? syntax/* UNKNOWN_SYNTAX */.Hb : lower.field(hole, 'expression'),
    }));
    return lowerText(node, start.length, end.length, holes, cook);
}
function lowerDefinition(node, lower) {
    if (node?.type !== 'class_definition')
        return node ? lower.function(node, (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')), field(node, 'body')) : syntax/* UNKNOWN_SYNTAX */.Hb;
    const members = lower.body(field(node, 'body')).flatMap((statement) => statement.kind === 'declare' && statement.target.kind === 'name' && statement.value
        ? [
            {
                ...(0,tree_sitter/* spanOf */.ee)(node),
                key: (0,syntax/* literal */.eu)(statement.target.name),
                value: statement.value,
                role: 'field',
                isStatic: true,
                decorators: [],
            },
        ]
        : []);
    return {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(node),
        name: field(node, 'name')?.text ?? '',
        members,
        decorators: [],
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
function lowerImport(node) {
    const from = field(node, 'module_name')?.text;
    if (from && childOf(node, 'wildcard_import'))
        return [
            { kind: 'expression', value: importOf(node, from) },
            { kind: 'open', value: importOf(node, from) },
        ];
    return node.childrenForFieldName('name').flatMap((item) => {
        const name = (field(item, 'name') ?? item).text;
        const alias = field(item, 'alias')?.text;
        const [top = ''] = name.split('.');
        // The name may be a module of its own, whose steps count from the moment that it is imported.
        const whole = from === undefined ? name : `${from.replace(/(?<=\w)$/, '.')}${name}`;
        const value = from === undefined ? importOf(node, alias ? name : top) : importOf(node, from, name);
        return [
            { kind: 'declare', target: syntax/* UNKNOWN_SYNTAX */.Hb, value: importOf(node, whole) },
            python_assign((0,syntax/* named */.KT)(alias ?? top), value),
        ];
    });
}
const python_lowerer = new Lowerer({
    expressions: {
        identifier: COMMON.name,
        string: lowerString,
        concatenated_string: (node, lower) => ({
            kind: 'template',
            parts: (0,tree_sitter/* partsOf */.CI)(node).map((part) => lower.expression(part)),
        }),
        integer: COMMON.number,
        'true false': COMMON.boolean,
        none: COMMON.nothing,
        parenthesized_expression: COMMON.first,
        'list tuple set expression_list pattern_list tuple_pattern': COMMON.list,
        list_splat: (node, lower) => ({ kind: 'spread', value: COMMON.first(node, lower) }),
        dictionary_splat: (node, lower) => ({
            kind: 'record',
            entries: [{ value: COMMON.first(node, lower) }],
            keywords: true,
        }),
        dictionary: (node, lower) => ({
            kind: 'record',
            entries: (0,tree_sitter/* partsOf */.CI)(node).map((entry) => entry.type === 'pair'
                ? { key: lower.field(entry, 'key'), value: lower.field(entry, 'value') }
                : { value: COMMON.first(entry, lower) }),
        }),
        'binary_operator boolean_operator comparison_operator'(node, lower) {
            if (node.child(1)?.text === '/')
                return {
                    kind: 'call',
                    callee: (0,syntax/* named */.KT)('__slash'),
                    args: [lower.field(node, 'left'), lower.field(node, 'right')],
                    ...(0,tree_sitter/* spanOf */.ee)(node),
                };
            if (node.child(1)?.text !== '%')
                return COMMON.binary(node, lower);
            return {
                kind: 'call',
                callee: (0,syntax/* named */.KT)('__format'),
                args: [lower.field(node, 'left'), lower.field(node, 'right')],
                ...(0,tree_sitter/* spanOf */.ee)(node),
            };
        },
        augmented_assignment: COMMON.assign,
        conditional_expression(node, lower) {
            const [whenTrue, test, whenFalse] = (0,tree_sitter/* partsOf */.CI)(node).map((part) => lower.expression(part));
            return { kind: 'choice', test, whenTrue, whenFalse };
        },
        attribute: (node, lower) => member(lower.field(node, 'object'), field(node, 'attribute')?.text),
        subscript: (node, lower) => ({
            kind: 'member',
            object: lower.field(node, 'value'),
            key: lower.field(node, 'subscript'),
        }),
        call: (node, lower) => lower.call(node, lower.field(node, 'function'), (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments'))),
        keyword_argument: (node, lower) => lower.keyword(field(node, 'name')?.text, field(node, 'value')),
        lambda: (node, lower) => lower.function(node, (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')), field(node, 'body')),
    },
    statements: {
        'import_statement import_from_statement': lowerImport,
        'block expression_statement else_clause': COMMON_STATEMENTS.inline,
        assignment: (node, lower) => python_assign(lower.target(field(node, 'left')), lower.field(node, 'right')),
        'function_definition class_definition': (node, lower) => python_assign((0,syntax/* named */.KT)(field(node, 'name')?.text ?? ''), lowerDefinition(node, lower)),
        decorated_definition(node, lower) {
            const definition = field(node, 'definition');
            const decorate = (value, decorator) => ({
                kind: 'call',
                callee: (0,syntax/* named */.KT)('__decorate'),
                args: [value, COMMON.first(decorator, lower)],
                ...(0,tree_sitter/* spanOf */.ee)(node),
            });
            return python_assign((0,syntax/* named */.KT)(field(definition, 'name')?.text ?? ''), childrenOf(node, 'decorator').reduceRight(decorate, lowerDefinition(definition, lower)));
        },
        return_statement: COMMON_STATEMENTS.return,
        if_statement(node, lower) {
            const branch = (otherwise, clause) => clause.type === 'else_clause'
                ? lower.body(clause)
                : [
                    {
                        kind: 'if',
                        test: lower.field(clause, 'condition'),
                        whenTrue: lower.statements(field(clause, 'consequence')),
                        whenFalse: otherwise,
                    },
                ];
            return [node, ...node.childrenForFieldName('alternative')].reduceRight(branch, []);
        },
        for_statement: eachRule('left', 'right'),
        while_statement: COMMON_STATEMENTS.loop,
        'with_statement try_statement': (node, lower) => lower.statements(field(node, 'body')),
    },
    parameter(node, lower) {
        const target = (0,syntax/* named */.KT)(/\w+/.exec(node.text)?.[0] ?? '');
        if (/^\*\w/.test(node.text))
            return { kind: 'rest', target };
        if (node.text.startsWith('**'))
            return { kind: 'keywords', target };
        return field(node, 'value') ? { kind: 'default', target, fallback: lower.field(node, 'value') } : target;
    },
});
const python = {
    grammars: { '.py': 'python' },
    decorated: 'decorated_definition',
    style: { indent: '    ', quote: '"' },
    read: treeReader({
        commentTypes: ['comment'],
        lower: (root) => python_lowerer.body(root),
    }),
};

// EXTERNAL MODULE: ./build/model/text.js
var model_text = __webpack_require__(271);
// EXTERNAL MODULE: ./build/workspace/glob.js + 1 modules
var glob = __webpack_require__(3755);
// EXTERNAL MODULE: ./build/editing/editor.js
var editor = __webpack_require__(3298);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/argument.js
var codegen_argument = __webpack_require__(3787);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/paths.js
var paths = __webpack_require__(1426);
;// CONCATENATED MODULE: ./build/frameworks/shared/python/settings.js

/** The value of a key in a section of an INI or TOML file, with the lines that continue it. */
function valueIn(text, sections, key) {
    const section = text
        .split(/^(?=\[[\w.:]+\]\s*$)/m)
        .find((part) => sections.some((name) => part.startsWith(`[${name}]`)));
    const value = new RegExp(`^${key}\\s*[=:](.*(?:\\n[ \\t]+\\S.*)*)`, 'm').exec(section ?? '')?.[1];
    return value
        ?.replace(/[[\]"']/g, '')
        .replace(/,\s*$/gm, '')
        .trim();
}
/** Looks a setting up in the nearest of a tool's config files, from a folder upwards. */
function findSetting(workspace, directory, files, sections, key) {
    for (const file of workspace.ancestors(directory).flatMap((each) => files.map((name) => external_node_path_.posix.join(each, name)))) {
        const text = workspace.textOf(file);
        if (!sections.some((name) => text.includes(`[${name}]`)))
            continue;
        const value = valueIn(text, sections, key);
        return value === undefined ? undefined : { value, file };
    }
    return undefined;
}
/** The text of the files that pin a project's packages. */
function requirementsOf(workspace, directory) {
    const isList = (name) => /^(pyproject\.toml|Pipfile|[\w-]*requirements[\w-]*\.txt)$/.test(name);
    return workspace
        .ancestors(directory)
        .flatMap((folder) => workspace.entries(folder).flatMap(({ name }) => (isList(name) ? external_node_path_.posix.join(folder, name) : [])))
        .map((file) => workspace.textOf(file))
        .join('\n');
}
const PYTEST_CONFIGS = ['pytest.ini', '.pytest.ini', 'pyproject.toml', 'tox.ini', 'setup.cfg'];
const PYTEST_SECTIONS = ['pytest', 'tool.pytest.ini_options', 'tool.pytest', 'tool:pytest'];
function pytestSetting(workspace, directory, key) {
    return findSetting(workspace, directory, PYTEST_CONFIGS, PYTEST_SECTIONS, key);
}
/** The folder that pytest-bdd is told to take the paths of features from. */
function featuresBase(workspace, directory) {
    const setting = pytestSetting(workspace, directory, 'bdd_features_base_dir');
    return setting && external_node_path_.posix.join(setting.file, '..', setting.value);
}
/** Up to 1.2.6, behave takes the colon off a step that has a table or a doc string. */
function dropsColons(workspace, directory) {
    return /\bbehave\s*(==|= *"=*)\s*1\.2\.[0-6]\b/.test(requirementsOf(workspace, directory));
}

;// CONCATENATED MODULE: ./build/frameworks/shared/python/codegen.js












const TWO_LINES = '\n\n';
/** Versions differ on what `*` continues. */
function decoratorOf({ kind, keyword }) {
    return kind === 'unknown' || keyword === '* ' ? 'step' : kind;
}
function parseFormat(input) {
    return (0,snippets/* patternFor */.uG)(input, (text) => text.replace(/[{}]/g, '$&$&'), ({ name, type }) => ({ number: `{${name}:d}`, quoted: `"{${name}}"`, any: `{${name}}` })[type]);
}
function codegen_snippet(input, pattern, written, parameters) {
    const kind = decoratorOf(input.step);
    const head = `def ${[kind, ...input.words].join('_')}(${parameters.join(', ')}):`;
    return {
        code: `@${kind}(${written})\n${head}\n    raise NotImplementedError(${(0,snippets/* quoted */.TL)(repair/* TODO_WORDS */.f, input)})`,
        pattern,
        kind: kind === 'step' ? undefined : kind,
    };
}
/** In the syntax of the matcher that holds where it goes. */
function behaveSnippet(input) {
    const syntax = input.beside?.pattern.syntax ?? 'parse';
    const names = (syntax === 'expression'
        ? input.suggestion.parameters.map((_, index) => ({ name: `arg${index + 1}` }))
        : (0,snippets/* slotsOf */.nK)(input)).map(({ name }) => name);
    // behave anchors a regex itself, and refuses one that has anchors.
    const source = syntax === 'regex'
        ? (0,snippets/* regexFor */.vq)(input, ({ name }) => `(?P<${name}>`).slice(1, -1)
        : syntax === 'expression'
            ? input.suggestion.expression
            : parseFormat(input);
    const pattern = syntax === 'parse' ? { syntax, source, flags: 'i' } : { syntax, source, dialect: 'python', anchor: 'whole' };
    return codegen_snippet(input, pattern, (0,snippets/* quoted */.TL)(source, input), ['context', ...names]);
}
function pytestSnippet(input) {
    const { step, text } = input;
    const names = (0,snippets/* slotsOf */.nK)(input).map(({ name }) => name);
    const parameters = [
        ...names,
        ...(step.table ? ['datatable'] : []),
        ...(step.docString === undefined ? [] : ['docstring']),
    ];
    const source = parseFormat(input);
    return names.length > 0
        ? codegen_snippet(input, { syntax: 'parse', source, flags: 'i' }, `parsers.parse(${(0,snippets/* quoted */.TL)(source, input)})`, parameters)
        : codegen_snippet(input, { syntax: 'literal', source: text }, (0,snippets/* quoted */.TL)(text, input), parameters);
}
function importName(editor, module, name) {
    const lists = editor.source.root.namedChildren
        .filter((node) => node.type === 'import_from_statement' && (0,tree_sitter/* partsOf */.CI)(node)[0]?.text === module)
        .map((node) => (0,tree_sitter/* partsOf */.CI)(node).slice(1));
    if (lists.flat().some(({ text }) => text === name || text === '*'))
        return [];
    const last = lists[0]?.at(-1);
    return [
        last
            ? editor.insert(last.endIndex, `, ${name}`)
            : (0,destinations/* addImport */.Xx)(editor, `from ${module} import ${name}`, /^(future_)?import/),
    ];
}
function importsFrom(module) {
    return (editor, { step }, code) => [decoratorOf(step), ...(code.includes('(parsers.parse(') ? ['parsers'] : [])].flatMap((name) => importName(editor, module, name));
}
/** At the top level, where the file's last matcher is the anchor's. */
function afterLast(input, module) {
    const anchor = (0,destinations/* findAnchor */.t1)(input, ({ statement }) => statement.type === 'decorated_definition' && statement.parent?.type === 'module');
    return anchor && (0,destinations/* after */.Pl)(anchor, importsFrom(module), TWO_LINES);
}
function behaveDestination(input) {
    const { fixContext, feature } = input;
    const isSteps = fixContext.workspace.kindOf(external_node_path_.posix.join(fixContext.root, 'steps')) === 'directory';
    const path = () => (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)).join('_'),
        like: undefined,
        usual: `${isSteps ? '' : 'features/'}steps/*_steps.py`,
    });
    const destination = afterLast(input, 'behave') ??
        (0,destinations/* inNewFile */.Mg)(path(), fixContext, (code, { step }) => `from behave import ${decoratorOf(step)}\n${TWO_LINES}${code}`);
    const seenAs = (text, step) => ((0,model_feature/* hasArgument */.s)(step) ? text.replace(/:$/, '') : text);
    return destination && dropsColons(fixContext.workspace, fixContext.root) ? { ...destination, seenAs } : destination;
}
/** The test module, since a step there is seen by its scenarios and by no others. */
function pytestDestination(input) {
    const editor = input.home && input.fixContext.open(input.home.file);
    return afterLast(input, 'pytest_bdd') ?? (editor && (0,destinations/* atEnd */.tE)(editor, importsFrom('pytest_bdd'), TWO_LINES));
}
const pytestRepairs = {
    argument: codegen_argument/* argument */.E,
    'bind-scenario'({ scenario, like }, fixContext) {
        const editor = fixContext.open(like.file);
        const [call] = editor ? (0,nodes/* callsAt */.nU)(editor.source, like) : [];
        const [path, , ...rest] = call ? (0,nodes/* argumentsOf */.aX)(call) : [];
        if (!editor || !call || !path || path.type === 'keyword_argument')
            return undefined;
        const args = [path.text, (0,strings/* quoteString */.Ov)(scenario.title, editor.style.quote), ...rest.map(({ text }) => text)];
        const name = (0,snippets/* freeName */.IL)(['test', ...(0,snippets/* nameWords */.Lo)(scenario.title, 'scenario')].join('_'), editor.text, fixContext.names);
        return editor.atEndOfFile(`@${call.childForFieldName('function')?.text}(${args.join(', ')})\ndef ${name}():\n\tpass`, TWO_LINES);
    },
    'load-feature'({ feature }, fixContext) {
        const like = (0,paths/* nearestFile */.bQ)(fixContext.testFiles.filter((file) => /(^|\/)test_|_test\.py$/.test(file)), feature);
        const path = (0,paths/* newPath */.aL)(fixContext, feature, {
            stem: (0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)).join('_'),
            like,
            usual: 'tests/test_*.py',
        });
        if (path === undefined)
            return undefined;
        const style = fixContext.style();
        const base = featuresBase(fixContext.workspace, external_node_path_.posix.dirname(path)) ?? external_node_path_.posix.dirname(path);
        const relative = external_node_path_.posix.relative(`/${base}`, `/${feature.range.file}`);
        return (0,editor/* newFile */.J)(path, `from pytest_bdd import scenarios\n\nscenarios(${(0,strings/* quoteString */.Ov)(relative, style.quote)})`, style);
    },
};

// EXTERNAL MODULE: ./build/evaluate/javascript/resolver.js
var resolver = __webpack_require__(3520);
// EXTERNAL MODULE: ./build/evaluate/members.js
var members = __webpack_require__(917);
;// CONCATENATED MODULE: ./build/evaluate/python.js








function python_resolver(workspace, isRunner) {
    const resolved = new Map();
    const installed = (0,collections/* once */.Oo)(() => ['.venv', 'venv']
        .flatMap((env) => [...workspace.entries(`${env}/lib`).map(({ name }) => `${env}/lib/${name}`), `${env}/Lib`])
        .map((lib) => `${lib}/site-packages`));
    const find = (specifier, directory) => {
        const [, dots = '', dotted = ''] = /^(\.*)(.*)$/.exec(specifier) ?? [];
        const [top = ''] = dotted.split('.');
        if (!dots && isRunner(top))
            return { external: specifier };
        // Test runners put the folders above a test on the path.
        const own = workspace.ancestors(directory).flatMap((each) => [each, external_node_path_.posix.join(each, 'src')]);
        const roots = dots
            ? [external_node_path_.posix.join(directory, '../'.repeat(dots.length - 1))]
            : [...own, ...(resolver/* STEP_PACKAGE_NAME */.u5.test(specifier) ? installed() : [])];
        const file = roots
            .map((root) => external_node_path_.posix.join(root, ...dotted.split('.')))
            .flatMap((path) => [`${path}/__init__.py`, `${path}.py`])
            .map(external_node_path_.posix.normalize)
            .find((path) => workspace.isFile(path));
        if (file)
            return { file };
        return dots ||
            roots.some((root) => workspace.kindOf(external_node_path_.posix.join(root, top)) || workspace.isFile(external_node_path_.posix.join(root, `${top}.py`)))
            ? { external: specifier }
            : { missing: specifier };
    };
    return {
        resolve: (specifier, from) => (0,collections/* getOrAdd */.PD)(resolved, `${specifier}\0${external_node_path_.posix.dirname(from)}`, () => find(specifier, external_node_path_.posix.dirname(from))),
    };
}
function mentionedImports(text) {
    return Array.from(text.matchAll(/^[ \t]*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*|.*)/gm)).flatMap(([, from, list = '']) => {
        const names = list.match(/[\w.]+/g) ?? [];
        return from === undefined ? names : [from, ...names.map((name) => `${from.replace(/(?<=\w)$/, '.')}${name}`)];
    });
}
/** A decorator that is not known is taken to return its function. */
function decorate([target, decorator], site, evaluator) {
    if ((0,evaluate_values.is)(decorator, 'unknown') && decorator.from?.name === 'with_pattern' && (0,evaluate_values.is)(target, 'closure'))
        target.fields.set('pattern', decorator.from.args[0]);
    return (0,evaluate_values.is)(decorator, 'closure') || (0,evaluate_values.is)(decorator, 'native') ? evaluator.call(decorator, [target], site) : target;
}
function joinPaths(parts) {
    return parts.every((part) => typeof part === 'string') ? external_node_path_.posix.join(...parts) : (0,evaluate_values/* unknown */.L5)();
}
/** A `Path` is kept as its text. */
function pathMember(path, key) {
    if (key === 'parent')
        return external_node_path_.posix.dirname(path);
    if (key === 'parents')
        return (0,evaluate_values/* list */.p_)(path.split('/').map((_, index) => external_node_path_.posix.join(path, '../'.repeat(index + 1))));
    if (key === 'joinpath')
        return (0,evaluate_values/* native */.Yk)((parts) => joinPaths([path, ...parts]));
    return ['resolve', 'absolute', 'as_posix'].includes(key) ? (0,evaluate_values/* native */.Yk)(() => path) : undefined;
}
function partial([target, ...fixed], evaluator) {
    return (0,evaluate_values/* native */.Yk)((more, site) => {
        const keywords = { ...(0,evaluate_values/* struct */.w3)(), keywords: true };
        const positional = [fixed, more].flatMap((args) => {
            const own = keywordsOf(args);
            (0,members/* copyFields */.XZ)(own, keywords);
            return args.filter((arg) => arg !== own);
        });
        return evaluator.call(target, keywords.fields.size > 0 ? [...positional, keywords] : positional, site);
    });
}
const pythonRuntime = {
    languages: [python],
    resolver: (workspace, host) => python_resolver(workspace, host.isRunner),
    mentionedImports,
    enter({ scope }, evaluator) {
        const { file } = scope;
        const { modules } = evaluator;
        scope.define('__file__', (0,evaluate_paths/* absolutePath */.H)(modules.sources.workspace, file.path));
        scope.define('__name__', external_node_path_.posix.basename(file.path, '.py'));
        const submodule = (key) => file.path.endsWith('__init__.py') && 'file' in modules.resolver.resolve(`.${key}`, file.path)
            ? (0,evaluate_values/* force */.s$)(modules.import(`.${key}`, { file, syntax: { start: 0, end: 0 } }, false))
            : undefined;
        // A package that imports its own module has the name before it has the value.
        const exports = { ...(0,evaluate_values/* struct */.w3)(), lookup: (key) => submodule(key) ?? (0,members/* lookUpName */.Aj)(key, scope, evaluator) };
        return () => exports;
    },
    dataModule: () => (0,evaluate_values/* unknown */.L5)(),
    importName: (exports, name, evaluator) => evaluator.member(exports, name) ?? { kind: 'unknown', path: [name] },
    builtInMember: (value, key, evaluator) => (typeof value === 'string' ? pathMember(value, key) : undefined) ?? commonMember(value, key, evaluator),
    libraryCall: (call, evaluator) => call.callee.module === 'functools' && call.name === 'partial'
        ? { value: partial(call.args, evaluator) }
        : commonLibraryCall(call, evaluator),
    intrinsics: {
        __decorate: decorate,
        __slash: joinPaths,
        __format: ([template, values], _, evaluator) => percentFormat(template, (0,evaluate_values.is)(values, 'list') ? values.items : [values], evaluator),
    },
};

;// CONCATENATED MODULE: ./build/frameworks/shared/python/glue.js





/** What a decorator factory returns: a decorator that leaves its function alone. */
const AS_DECORATOR = { value: (0,evaluate_values/* native */.Yk)(([decorated]) => decorated) };
function kindOf(name) {
    const lower = name.toLowerCase();
    return lower === 'step' ? {} : lower === 'given' || lower === 'when' || lower === 'then' ? { kind: lower } : undefined;
}
const BEHAVE_CONVERTERS = new Map([
    ['parse_number', '\\d+'],
    ['parse_any_text', '.*'],
    ['parse_unquoted_text', '[^"]*'],
    ['parse_path', '[^"]*'],
    ['parse_path_as_text', '[^"]*'],
    ['parse_environment_var', '\\$\\w+'],
]);
/** The regex of a `parse` converter: its `pattern` attribute, or what a TypeBuilder makes. */
function converterRegex(converter) {
    if ((0,evaluate_values.is)(converter, 'closure'))
        return converter.fields.has('pattern') ? (0,evaluate_values/* force */.s$)(converter.fields.get('pattern')) : '.+?';
    if (!(0,evaluate_values.is)(converter, 'unknown'))
        return (0,evaluate_values/* unknown */.L5)();
    if (converter.module?.startsWith('behave') && !converter.from)
        return BEHAVE_CONVERTERS.get(converter.path.at(-1) ?? '') ?? (0,evaluate_values/* unknown */.L5)();
    const [first] = converter.from?.args ?? [];
    const choices = (0,evaluate_values.is)(first, 'struct') ? [...first.fields.keys()] : (0,evaluate_values/* itemsOf */.S3)(first).items;
    if (/^make_(enum|choice)/.test(converter.from?.name ?? ''))
        return (0,evaluate_values/* join */.fj)((0,evaluate_values/* list */.p_)(choices.map((each) => (typeof each === 'string' ? (0,util_text/* escapeRegex */.$f)(each) : each))), '|');
    return converter.module || converter.from ? (0,evaluate_values/* unknown */.L5)() : '.+?';
}
function defineConverters(site, converters, reader) {
    if (!(0,evaluate_values.is)(converters, 'struct'))
        return;
    // A later converter of the same name replaces the earlier one, so a repeat is no clash.
    reader.evaluator.conditionally(() => {
        for (const [name, slot] of converters.fields)
            reader.defineParameterType(site, name, converterRegex((0,evaluate_values/* force */.s$)(slot)), { useForSnippets: false });
    });
}
/** The types of the cucumber-expressions package. */
function defineExpressionType(call, reader) {
    const { evaluator } = reader;
    const [first] = call.args;
    const isMade = (0,evaluate_values.is)(first, 'unknown') && first.from?.name === 'ParameterType';
    if (!isMade)
        evaluator.conditionally(() => reader.defineParameterType(call, argument(call, 0, 'name', evaluator), argument(call, 1, 'regexp', evaluator)));
    return isMade ? { value: undefined } : undefined;
}
const DYNAMIC_IMPORT = /^(import_module|__import__|load_module|exec_module|run_path|run_module)$/;
const DEFINES_STEP = /^\s*@(\w+\.)?(given|when|then|step)\s*\(/im;
/** Modules that are often imported with a star, and have no steps. */
const glue_NO_STEPS = new Set(`hamcrest selenium pytest mock sure expects nose lettuce appium playwright requests numpy pandas sqlalchemy typing os sys
  re math time datetime unittest tkinter collections itertools functools decimal fractions random string json pathlib enum
  ctypes subprocess logging socket struct threading operator dataclasses abc glob shutil http urllib csv io`.split(/\s+/));
/** For names of modules that are computed: any file with steps in the folder of the caller may be one. */
function importStepsBelow(site, reader) {
    const { evaluator } = reader;
    const { modules } = evaluator;
    const { workspace } = modules.sources;
    const folder = external_node_path_.posix.dirname(site.file.path);
    const names = workspace
        .find([folder], '*.py')
        .filter((file) => file !== site.file.path && DEFINES_STEP.test(workspace.textOf(file)))
        .map((file) => external_node_path_.posix.relative(`/${folder}`, `/${file}`).replace(/\.py$/, '').replaceAll('/', '.'));
    for (const name of names)
        evaluator.conditionally(() => modules.import(`.${name}`, site, true));
    // The files of a steps folder are loaded anyway, so they are not what is meant. Nor does application code load steps.
    const isExplained = names.some((name) => name.includes('.') || external_node_path_.posix.basename(folder) !== 'steps');
    if (!isExplained && /(^|\/)(steps\/[^/]*|environment|conftest)\.py$/.test(site.file.path))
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
function pythonGlue(packages, marker, onCall) {
    return {
        runtime: pythonRuntime,
        regexes: 'python',
        marker,
        isRunner: (name) => packages.includes(name.split('.')[0] ?? ''),
        onCall(call, reader) {
            if (/^(ParameterType|define_parameter_type(_with)?)$/.test(call.name))
                return defineExpressionType(call, reader);
            return DYNAMIC_IMPORT.test(call.name) ? importDynamically(call, reader) : onCall(call, reader);
        },
        onUnresolved(specifier = '', site, isStar, reader) {
            const [top = ''] = specifier.split('.');
            const isLibrary = /step|^behave[_\d]|^pytest_bdd_/i.test(specifier) && !/formatter|report|^behave_django$/.test(top);
            if (isLibrary || (isStar && !glue_NO_STEPS.has(top)))
                reader.unreadSource(site, `it may come from "${top}", which is not installed`, 'Install it into .venv before the check.');
        },
    };
}

// EXTERNAL MODULE: ./node_modules/@cucumber/gherkin/dist/index.js + 15 modules
var dist = __webpack_require__(4975);
// EXTERNAL MODULE: ./build/model/problem.js
var problem = __webpack_require__(9241);
;// CONCATENATED MODULE: ./build/frameworks/behave/gherkin.js




/** behave takes step keywords in any case and `'''` for doc strings. */
function normalize(text) {
    const dialect = dist/* dialects */.O9[/^\s*#\s*language\s*:\s*(\S+)/.exec(text)?.[1] ?? 'en'];
    const keywords = dialect ? [dialect.given, dialect.when, dialect.then, dialect.and, dialect.but].flat() : [];
    const headings = dialect ? [dialect.background, dialect.scenario, dialect.scenarioOutline].flat() : [];
    let inSteps = false;
    return (0,dialects/* rewriteLines */.kw)(text, (line) => {
        const start = line.trimStart();
        const indent = line.slice(0, line.length - start.length);
        if (start.startsWith("'''")) {
            return `${indent}\`\`\``;
        }
        inSteps =
            headings.some((heading) => start.startsWith(`${heading}:`)) ||
                (inSteps && !dialect?.rule.some((rule) => start.startsWith(`${rule}:`)));
        const keyword = inSteps && !keywords.some((each) => start.startsWith(each))
            ? keywords.find((each) => start.toLowerCase().startsWith(each.toLowerCase()))
            : undefined;
        return keyword ? `${indent}${keyword}${start.slice(keyword.length)}` : line;
    }, ['"""', "'''"]);
}
function refusals(feature, text) {
    const lines = text.split('\n');
    return feature.scenarios.flatMap(({ keyword, examples, steps, range, rule }) => {
        const [first] = steps;
        const opensWithAnd = first &&
            /^(and|but)$/.test(first.role) &&
            first.keyword !== '* ' &&
            feature.background.length + (rule?.background.length ?? 0) === 0;
        const fenced = steps.filter((step) => step.docString !== undefined && lines[step.range.line]?.trimStart().startsWith('```'));
        return [
            ...(examples.length > 0 && !(0,dialects/* isOutlineKeyword */.mS)(feature, keyword)
                ? [(0,problem/* parseError */.u)(range, 'behave refuses Examples under "Scenario:". Write "Scenario Outline:".')]
                : []),
            ...(opensWithAnd
                ? [
                    (0,problem/* parseError */.u)(first.range, `behave refuses a scenario that opens with "${first.keyword.trim()}" and has no Background.`),
                ]
                : []),
            ...fenced.map((step) => (0,problem/* parseError */.u)((0,model_range/* rangeAt */.B3)({ ...step.range, line: step.range.line + 1 }), 'behave refuses backticks around a doc string. Use """.')),
        ];
    });
}
const behaveGherkin = { normalize, adapt: dialects/* inheritKinds */.Jz, refusals };

;// CONCATENATED MODULE: ./build/frameworks/behave/index.js














const CONFIGS = ['behave.ini', '.behaverc', 'setup.cfg', 'tox.ini', 'pyproject.toml'];
const DECORATOR = /@(behave\.)?(given|when|then|step)\s*\(/i;
/** behave's tags need no `@`, and its first syntax had `-` for not and a space for and. */
function tagExpression(written) {
    const withSigns = written
        .replace(/(^|[\s,])-(?=[@\w])/g, '$1~')
        .replace(/(?<![@\w.=*-])(?!(?:and|or|not)\b)(?=\w)/g, '@');
    const terms = /\b(and|or|not)\b/.test(written) ? withSigns.split('\n') : withSigns.split(/\s+/);
    return terms.map((term) => (terms.length > 1 ? `(${term.trim()})` : term)).join(' and ');
}
function behave_detect({ workspace, featureFiles }) {
    const hasSteps = (folder) => workspace.entries(external_node_path_.posix.join(folder, 'steps')).some(({ name }) => name.endsWith('.py'));
    const bases = (0,collections/* groupBy */.$z)(featureFiles, (file) => workspace.ancestors(external_node_path_.posix.dirname(file)).find((folder) => !folder.startsWith('..') && hasSteps(folder)));
    return [...bases].flatMap(([root, own]) => {
        if (root === undefined)
            return [];
        const setting = (key) => findSetting(workspace, root, CONFIGS, ['behave', 'tool.behave'], key)?.value;
        const nested = /^(true|yes|1)$/i.test(setting('use_nested_step_modules') ?? '') ? '**/' : '';
        const testFiles = [
            ...workspace.glob([external_node_path_.posix.join((0,glob/* escapeGlob */.yk)(root), 'environment.py')]),
            ...workspace.glob([external_node_path_.posix.join((0,glob/* escapeGlob */.yk)(root), `steps/${nested}*.py`)]),
        ];
        if (testFiles.some((file) => /\b(pytest_bdd|radish|lettuce|aloe)\b/.test(workspace.textOf(file))))
            return [];
        const tags = tagExpression(setting('tags') ?? setting('default_tags') ?? '');
        return [
            {
                root,
                evidence: external_node_path_.posix.join(root, 'steps'),
                featureFiles: own,
                testFiles,
                language: setting('lang'),
                filter: (0,detection/* filterFor */.Qc)(tags),
            },
        ];
    });
}
function generalLast(matches) {
    return matches.toSorted((a, b) => Number(!a.kind) - Number(!b.kind));
}
function behave_read(input) {
    const { workspace, root } = input;
    // Before 1.3, a parse format ignored case.
    const flags = /\bbehave\s*(==|>=|~=|= *"[\^~]?)\s*(1\.[3-9]|[2-9])/.test(requirementsOf(workspace, root)) ? '' : 'i';
    let fallback = 'parse';
    let matcher = fallback;
    const patternFor = (value) => {
        const source = (0,evaluate_values/* textOf */.b6)(value);
        if (matcher === 'cucumber_expressions')
            return { syntax: 'expression', source, dialect: 'python' };
        if (matcher === 'parse' || matcher === 'cfparse')
            return { syntax: 'parse', source, flags };
        // `re` adds its anchors without a group, so a top-level `|` escapes them.
        return {
            syntax: 'regex',
            dialect: 'python',
            anchor: 'start',
            source: matcher === 're' ? (0,evaluate_values/* concat */.xW)([source, '$']) : matcher === 're0' ? source : model_text/* ANY_TEXT */.hm,
        };
    };
    const dialect = pythonGlue(['behave'], /@(\w+\.)?(given|when|then|step)\s*\(|\b(given|when|then|step)\(|execute_steps|register_type|parameter_type/i, (call, reader) => {
        const [first] = call.args;
        const step = kindOf(call.name);
        if (step && call.args.length > 0 && (call.callee.module?.startsWith('behave') ?? call.callee.path.length === 1)) {
            reader.define(call, first, { ...step, pattern: patternFor(first) });
            return AS_DECORATOR;
        }
        if (call.name === 'register_type')
            defineConverters(call, keywordsOf(call.args), reader);
        else if (call.name === 'execute_steps')
            reader.callsSteps(call, first);
        else if (call.name === 'use_step_matcher_for_cucumber_expressions')
            matcher = 'cucumber_expressions';
        else if (!/^(use_(default_)?)?step_matcher$/.test(call.name) || reader.evaluator.exploring)
            return undefined;
        else
            matcher = (0,model_text/* showText */.h$)((0,evaluate_values/* textOf */.b6)(first ?? fallback));
        if (call.name === 'use_default_step_matcher')
            fallback = matcher;
        return { value: undefined };
    });
    const afterLoad = (file) => {
        if (external_node_path_.posix.basename(file) === 'environment.py')
            fallback = matcher;
        matcher = fallback;
    };
    const testFiles = input.testFiles.toSorted((a, b) => Number(b.endsWith('environment.py')) - Number(a.endsWith('environment.py')));
    const reading = new glue_reader/* GlueReader */.HE({ ...input, testFiles }, { ...dialect, afterLoad }).readPooled();
    const select = (matches, step) => generalLast(matches.filter(({ pattern }) => !(0,model_feature/* hasArgument */.s)(step) || !/:\$?$/.test((0,model_text/* showText */.h$)(pattern.source))));
    return dropsColons(workspace, root)
        ? { ...reading, scopes: reading.scopes.map((scope) => ({ ...scope, rules: { select } })) }
        : reading;
}
const behave = {
    name: 'behave',
    style: 'definitions',
    languages: [python],
    gherkin: behaveGherkin,
    unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
    recognizes: (text) => DECORATOR.test(text) && !text.includes('pytest_bdd'),
    detect: behave_detect,
    read: behave_read,
    binding: {
        firstWins: true,
        select: generalLast,
        otherText: (text, step) => ((0,model_feature/* hasArgument */.s)(step) ? text.replace(/:$/, '') : undefined),
        // A converter may still refuse the text, and a decorator may repeat itself on one function.
        shadows: (earlier, regex, later) => earlier.kind === later.kind &&
            earlier.range.line !== later.range.line &&
            (earlier.pattern.source === later.pattern.source ||
                (!/\{\w*:\w\w/.test((0,model_text/* showText */.h$)(earlier.pattern.source)) &&
                    new RegExp(regex, regex.flags.replace('i', '')).test((0,model_text/* showText */.h$)(later.pattern.source)))),
        snippet: behaveSnippet,
        destination: behaveDestination,
    },
};

;// CONCATENATED MODULE: ./build/languages/java.js








const TYPES = 'class_declaration interface_declaration enum_declaration record_declaration';
function java_lowerString({ text }) {
    if (!text.startsWith('"""'))
        return (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1)));
    // The closing delimiter takes part in the indentation of a text block.
    const block = (0,util_text/* dedent */.TW)(`${text.slice(text.indexOf('\n') + 1, -3)}\0`).slice(0, -1);
    return (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(block.replace(/(?<!\\)\\s/g, ' ')));
}
function typeName(node) {
    return qualified(node?.text ?? '');
}
function declaration(node, lower) {
    const modifiers = childOf(node, 'modifiers');
    return {
        ...(0,tree_sitter/* spanOf */.ee)(node),
        decorators: childrenOf(modifiers, 'annotation', 'marker_annotation').map((each) => lower.expression(each)),
        modifiers: modifiers?.children.flatMap((each) => (each.isNamed ? [] : [each.text])),
    };
}
function java_lowerMembers(node, lower) {
    const common = declaration(node, lower);
    const key = (0,syntax/* literal */.eu)(['constructor_declaration', 'block'].includes(node.type) ? 'constructor' : field(node, 'name')?.text);
    if (node.type === 'enum_body_declarations')
        return (0,tree_sitter/* partsOf */.CI)(node).flatMap((each) => java_lowerMembers(each, lower));
    if (TYPES.includes(node.type) && node.type.endsWith('_declaration')) {
        return [{ ...common, decorators: [], key, value: java_lowerClass(node, lower), role: 'field', isStatic: true }];
    }
    if (['method_declaration', 'constructor_declaration', 'block'].includes(node.type)) {
        const value = lower.function(node, (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')), node.type === 'block' ? node : field(node, 'body'));
        return [{ ...common, key, value, role: 'method', isStatic: false }];
    }
    return node.childrenForFieldName('declarator').map((each) => ({
        ...common,
        key: (0,syntax/* literal */.eu)(field(each, 'name')?.text),
        value: lower.field(each, 'value'),
        role: 'field',
        isStatic: true,
    }));
}
function java_lowerClass(node, lower) {
    const body = field(node, 'body');
    const [parent] = (0,tree_sitter/* partsOf */.CI)(field(node, 'superclass'));
    return {
        kind: 'class',
        ...declaration(node, lower),
        ...(node.type === 'interface_declaration' && { modifiers: ['abstract'] }),
        name: field(node, 'name')?.text ?? '',
        parent: parent && typeName(parent),
        mixins: (0,tree_sitter/* partsOf */.CI)(childOf(childOf(node, 'super_interfaces', 'extends_interfaces'), 'type_list')).map(typeName),
        members: (0,tree_sitter/* partsOf */.CI)(body).flatMap((each) => java_lowerMembers(each, lower)),
        body: (0,tree_sitter/* spanOf */.ee)(body ?? node),
        sharesScope: true,
    };
}
const java_lowerer = new Lowerer({
    expressions: {
        'identifier this': COMMON.name,
        'string_literal character_literal': java_lowerString,
        decimal_integer_literal: COMMON.number,
        'true false': COMMON.boolean,
        null_literal: COMMON.nothing,
        parenthesized_expression: COMMON.first,
        'array_initializer element_value_array_initializer': COMMON.list,
        binary_expression: COMMON.binary,
        assignment_expression: COMMON.assign,
        ternary_expression: COMMON.choice,
        'cast_expression array_creation_expression': (node, lower) => lower.field(node, 'value'),
        class_literal: (node) => typeName((0,tree_sitter/* partsOf */.CI)(node)[0]),
        field_access: (node, lower) => member(lower.field(node, 'object'), field(node, 'field')?.text),
        method_invocation(node, lower) {
            const name = field(node, 'name')?.text ?? '';
            return lower.call(node, field(node, 'object') ? member(lower.field(node, 'object'), name) : (0,syntax/* named */.KT)(name), (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments')));
        },
        object_creation_expression: (node, lower) => lower.call(node, typeName(field(node, 'type')), (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments')), true),
        'annotation marker_annotation': (node, lower) => lower.call(node, typeName(field(node, 'name')), (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments'))),
        element_value_pair: (node, lower) => lower.keyword(field(node, 'key')?.text, field(node, 'value')),
        lambda_expression(node, lower) {
            const parameters = field(node, 'parameters');
            return lower.function(node, parameters?.type === 'identifier' ? [parameters] : (0,tree_sitter/* partsOf */.CI)(parameters), field(node, 'body'), { lexical: true });
        },
    },
    statements: {
        [TYPES]: (node, lower) => declare(field(node, 'name')?.text, java_lowerClass(node, lower)),
        import_declaration: (node) => importPath(node, ((0,tree_sitter/* partsOf */.CI)(node)[0]?.text ?? '').split('.'), childOf(node, 'asterisk') ? '*' : undefined),
        'package_declaration annotation_type_declaration module_declaration': COMMON_STATEMENTS.skip,
        expression_statement: COMMON_STATEMENTS.inline,
        'block constructor_body': COMMON_STATEMENTS.block,
        local_variable_declaration: (node, lower) => node
            .childrenForFieldName('declarator')
            .map((each) => declare(field(each, 'name')?.text, lower.field(each, 'value'))),
        return_statement: COMMON_STATEMENTS.return,
        if_statement: COMMON_STATEMENTS.if,
        enhanced_for_statement: eachRule('name', 'value'),
        'for_statement while_statement do_statement': COMMON_STATEMENTS.loop,
    },
});
const java = {
    grammars: { '.java': 'java' },
    style: { indent: '    ' },
    unsupportedEncodings: ['utf-16', 'bom'],
    read: treeReader({
        commentTypes: ['line_comment', 'block_comment'],
        lower: (root) => java_lowerer.body(root),
        secondOpinion: (text, error) => error.isMissing && error.type === ';'
            ? { broken: true, offset: error.startIndex, message: 'A ";" is missing.' }
            : bracketOpinion(text, error),
    }),
};

;// CONCATENATED MODULE: ./build/languages/kotlin.js







const nameIn = (node) => childOf(childOf(node, 'variable_declaration') ?? node, 'identifier')?.text;
function kotlin_lowerString(node, lower) {
    const isRaw = node.type.startsWith('multiline');
    const holes = childrenOf(node, 'interpolation').map((hole) => ({ node: hole, value: COMMON.first(hole, lower) }));
    const text = lowerText(node, isRaw ? 3 : 1, isRaw ? 3 : 1, holes, String);
    // The grammar does not mark a bare `$name`.
    const split = (part) => part.kind === 'literal' && !holes.some(({ value }) => value === part)
        ? String(part.value)
            .split(isRaw ? /\$([A-Za-z_]\w*)/ : /(?<=(?:^|[^\\])(?:\\\\)*)\$([A-Za-z_]\w*)/)
            .map((piece, index) => (index % 2 ? (0,syntax/* named */.KT)(piece) : (0,syntax/* literal */.eu)(isRaw ? piece : (0,strings/* unescapeString */.wh)(piece))))
        : [part];
    const parts = (text.kind === 'template' ? text.parts : [text]).flatMap(split);
    return parts.length === 1 ? parts[0] : { kind: 'template', parts };
}
function lowerCall(node, lower) {
    const [callee] = (0,tree_sitter/* partsOf */.CI)(node);
    const lambda = childOf(childOf(node, 'annotated_lambda'), 'lambda_literal');
    // `f(a) { }` is a call of a call.
    const inner = lambda && callee?.type === 'call_expression' && !childOf(node, 'value_arguments') ? callee : node;
    return lower.call(node, lower.expression((0,tree_sitter/* partsOf */.CI)(inner)[0]), [
        ...(0,tree_sitter/* partsOf */.CI)(childOf(inner, 'value_arguments')),
        ...(lambda ? [lambda] : []),
    ]);
}
function lowerFunction(node, lower) {
    const [body] = (0,tree_sitter/* partsOf */.CI)(childOf(node, 'function_body'));
    return lower.function(node, childrenOf(childOf(node, 'function_value_parameters'), 'parameter'), body ?? childOf(node, 'block'));
}
function annotationsOf(node, lower) {
    return childrenOf(childOf(node, 'modifiers'), 'annotation').map((annotation) => lower.expression(annotation));
}
function initialValue(property, lower) {
    return property.children.some(({ type }) => type === '=')
        ? lower.expression((0,tree_sitter/* partsOf */.CI)(property).at(-1))
        : syntax/* UNKNOWN_SYNTAX */.Hb;
}
function kotlin_lowerMembers(body, lower) {
    return (0,tree_sitter/* partsOf */.CI)(body).flatMap((node) => {
        const common = { ...(0,tree_sitter/* spanOf */.ee)(node), key: (0,syntax/* literal */.eu)(nameIn(node)), decorators: annotationsOf(node, lower) };
        if (node.type === 'companion_object')
            return kotlin_lowerMembers(childOf(node, 'class_body'), lower);
        if (node.type === 'property_declaration')
            return [{ ...common, value: initialValue(node, lower), role: 'field', isStatic: true }];
        if (/^(class|object)_declaration$/.test(node.type))
            return [{ ...common, decorators: [], value: kotlin_lowerClass(node, lower), role: 'field', isStatic: true }];
        const key = node.type === 'function_declaration' ? common.key : (0,syntax/* literal */.eu)('constructor');
        return /function_declaration|initializer|constructor/.test(node.type)
            ? [{ ...common, key, value: lowerFunction(node, lower), role: 'method', isStatic: false }]
            : [];
    });
}
function kotlin_lowerClass(node, lower) {
    const mixins = (0,tree_sitter/* partsOf */.CI)(childOf(node, 'delegation_specifiers')).map(({ text }) => qualified(text));
    const members = kotlin_lowerMembers(childOf(node, 'class_body', 'enum_class_body'), lower);
    return {
        kind: 'class',
        ...(0,tree_sitter/* spanOf */.ee)(node),
        name: nameIn(node) ?? '',
        mixins,
        members,
        decorators: annotationsOf(node, lower),
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
const kotlin_lowerer = new Lowerer({
    expressions: {
        identifier: COMMON.name,
        'string_literal multiline_string_literal': kotlin_lowerString,
        character_literal: ({ text }) => (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1))),
        number_literal: COMMON.number,
        parenthesized_expression: COMMON.first,
        collection_literal: COMMON.list,
        binary_expression: COMMON.binary,
        navigation_expression: (node, lower) => member(COMMON.first(node, lower), (0,tree_sitter/* partsOf */.CI)(node).at(-1)?.text),
        call_expression: lowerCall,
        value_argument: (node, lower) => (0,tree_sitter/* partsOf */.CI)(node).length > 1 ? lower.keyword((0,tree_sitter/* partsOf */.CI)(node)[0]?.text, (0,tree_sitter/* partsOf */.CI)(node)[1]) : COMMON.first(node, lower),
        annotation: (node, lower) => lower.call(node, qualified(node.text.slice(1)), (0,tree_sitter/* partsOf */.CI)(childOf(childOf(node, 'constructor_invocation'), 'value_arguments'))),
        lambda_literal(node, lower) {
            const parameters = childOf(node, 'lambda_parameters');
            const lowered = lower.function(node, (0,tree_sitter/* partsOf */.CI)(parameters), node, { lexical: true });
            const body = () => (0,tree_sitter/* partsOf */.CI)(node).flatMap((part) => (part.type === 'lambda_parameters' ? [] : lower.statements(part)));
            return {
                ...lowered,
                lower: () => ({
                    parameters: parameters ? (0,tree_sitter/* partsOf */.CI)(parameters).map((each) => (0,syntax/* named */.KT)(nameIn(each) ?? '')) : [(0,syntax/* named */.KT)('it')],
                    body: body(),
                }),
            };
        },
    },
    statements: {
        'class_declaration object_declaration': (node, lower) => declare(nameIn(node), kotlin_lowerClass(node, lower)),
        function_declaration: (node, lower) => declare(nameIn(node), lowerFunction(node, lower)),
        property_declaration: (node, lower) => declare(nameIn(node), initialValue(node, lower)),
        import: (node) => importPath(node, ((0,tree_sitter/* partsOf */.CI)(node)[0]?.text ?? '').replaceAll('`', '').split('.'), node.text.trim().endsWith('*') ? '*' : (0,tree_sitter/* partsOf */.CI)(node)[1]?.text),
        package_header: COMMON_STATEMENTS.skip,
        block: COMMON_STATEMENTS.block,
        return_expression: COMMON_STATEMENTS.return,
        for_statement: (node, lower) => ({
            kind: 'each',
            target: (0,syntax/* named */.KT)(nameIn(node) ?? ''),
            over: lower.expression((0,tree_sitter/* partsOf */.CI)(node)[1]),
            body: lower.statements((0,tree_sitter/* partsOf */.CI)(node)[2]),
        }),
    },
    parameter: (node) => (0,syntax/* named */.KT)(nameIn(node) ?? ''),
});
const kotlin = {
    grammars: { '.kt': 'kotlin' },
    style: { indent: '    ' },
    read: treeReader({
        commentTypes: ['line_comment', 'block_comment'],
        lower: (root) => kotlin_lowerer.body(root),
        secondOpinion(text, error) {
            const opinion = bracketOpinion(text, error);
            // The grammar wants a line break before the brace that closes a class.
            return opinion.broken
                ? opinion
                : { broken: false, text: text.replace(/ (?=\}[ }]*$)|(?<=\{) (?=init\b)/gm, '\n') };
        },
    }),
};

;// CONCATENATED MODULE: ./build/frameworks/shared/jvm/runtime.js





function packageOf(text) {
    return /^\s*package\s+([\w.`]+)/m.exec(text)?.[1]?.replaceAll('`', '') ?? '';
}
const jvmRuntime = namespacedRuntime({ languages: [java, kotlin], namespaceOf: packageOf });
/** The Maven or Gradle module that a file belongs to. */
function moduleOf(workspace, file) {
    const bySourceSet = /^(.*?)\/?(?<![^/])src\/\w+\/(java|kotlin|resources)\//.exec(file)?.[1];
    return bySourceSet === undefined
        ? (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /^(pom\.xml|build\.gradle(\.kts)?)$/)
        : bySourceSet || '.';
}

;// CONCATENATED MODULE: ./build/frameworks/shared/keywords.js


const names = (0,collections/* once */.Oo)(() => {
    const keywords = Object.values(dist/* dialects */.O9).flatMap(({ given, when, then, and, but }) => [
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
    return names().has(name.normalize('NFC'));
}

// EXTERNAL MODULE: ./build/editing/style.js
var style = __webpack_require__(1270);
;// CONCATENATED MODULE: ./build/frameworks/shared/jvm/codegen.js


function importClass(editor, name) {
    const { text, source } = editor;
    const imported = Array.from(text.matchAll(/^\s*import\s+([\w.*]+)/gm), (match) => match[1]);
    if (imported.includes(name) || imported.includes(name.replace(/\w+$/, '*')))
        return [];
    const line = `import ${name}${source.path.endsWith('.kt') ? '' : ';'}`;
    return [(0,destinations/* addImport */.Xx)(editor, line, /^(import|import_declaration|package_declaration|package_header)$/)];
}
/** A whole Java file, in the package of its neighbour or of its folder. */
function javaFile(path, imports, body, { workspace, testFiles }) {
    const folder = path.replace(/[^/]*$/, '');
    const neighbour = testFiles.find((file) => file.replace(/[^/]*$/, '') === folder);
    const name = neighbour
        ? packageOf(workspace.textOf(neighbour))
        : /(?:^|\/)java\/(.+)\/$/.exec(folder)?.[1]?.replaceAll('/', '.');
    return [name && `package ${name};`, imports.map((each) => `import ${each};`).join('\n'), body]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/codegen.js







function most(items, test) {
    return items.filter(test).length * 2 > items.length;
}
const isLambda = ({ sourceText }) => !sourceText.startsWith('@');
/** A lambda among lambdas, and otherwise an annotated method. */
function cucumber_jvm_codegen_snippet(input) {
    const { beside, callee, files, definitions } = input;
    const isKotlin = most(files, (file) => file.endsWith('.kt'));
    // Only a destination gives a style, and one without a neighbour is a new class.
    const asLambda = beside ? isLambda(beside) : !input.style && most(definitions, isLambda);
    const pattern = (0,snippets/* expressionOrRegex */.DR)(input, 'java');
    const written = (0,snippets/* doubleQuoted */.UN)(pattern.source);
    const call = `${callee}(${isKotlin ? written.replace(/\$(?!")/g, '\\$') : written}`;
    const parameters = (0,snippets/* typedParameters */.$g)(input, pattern, { int: isKotlin ? 'Int' : 'Integer', number: 'Double', string: 'String', table: 'io.cucumber.datatable.DataTable' }, (name, type) => (isKotlin ? `${name}: ${type}` : `${type} ${name}`)).join(', ');
    // PendingException has moved between packages, and this one is in every version.
    const body = `\n    throw ${isKotlin ? '' : 'new '}UnsupportedOperationException(${snippets/* TODO_TEXT */.TR})${isKotlin ? '' : ';'}\n}`;
    const code = !asLambda
        ? `@${call})\n${isKotlin ? 'fun' : 'public void'} ${['step', ...input.words].join('_')}(${parameters}) {${body}`
        : isKotlin
            ? `${call}) {${parameters && ` ${parameters} ->`}${body}`
            : `${call}, (${parameters}) -> {${body});`;
    return { code, pattern };
}
function codegen_destination(input) {
    const { fixContext, feature } = input;
    const anchor = (0,destinations/* findAnchor */.t1)(input);
    if (!anchor) {
        const like = (0,paths/* nearestFile */.bQ)(fixContext.testFiles.filter((file) => file.endsWith('.java')), feature);
        const stem = `${(0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)))}Steps`;
        const path = (0,paths/* newPath */.aL)(fixContext, feature, {
            stem,
            like: like && external_node_path_.posix.join(like, '../Name.java'),
            usual: 'src/test/java/steps/*.java',
        });
        return (0,destinations/* inNewFile */.Mg)(path, fixContext, (code, { callee }, file) => javaFile(file, [`io.cucumber.java.en.${callee}`], `public class ${external_node_path_.posix.basename(file, '.java')} {\n${(0,style/* nested */.cY)(code)}\n}`, fixContext));
    }
    const { editor, definition } = anchor;
    // A class for another language has only that language's keywords, and any of them will do.
    const isEnglish = /^(Given|When|Then|And|But)$/.test(definition.keyword);
    const callee = (keyword) => (isEnglish ? keyword : definition.keyword);
    if (isLambda(definition))
        return { ...(0,destinations/* after */.Pl)(anchor), callee };
    const owner = (0,nodes/* blockOf */.VN)((0,nodes/* declarationAt */.yF)(editor.source, definition.range, /^(class|object)_declaration$/));
    const statement = (0,nodes/* statementAt */.BT)(editor.source, definition.range, owner) ?? anchor.statement;
    const home = editor.text.includes('cucumber.api.') ? 'cucumber.api.java.en' : 'io.cucumber.java.en';
    return {
        ...(0,destinations/* after */.Pl)({ ...anchor, statement }, (_, step) => (isEnglish ? importClass(editor, `${home}.${step.callee}`) : [])),
        callee,
    };
}

;// CONCATENATED MODULE: ./build/frameworks/shared/jvm/modules.js




const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'dependencies.gradle'];
function buildTextOf(workspace, module) {
    return BUILD_FILES.map((name) => workspace.textOf(external_node_path_.posix.join(module, name))).join('\n');
}
/** The source files that mention Cucumber, by module. */
function cucumberSources(workspace) {
    const files = workspace
        .ownFiles()
        .filter((file) => /\.(java|kt)$/.test(file) && /\b(io\.cucumber|cucumber\.api)\./.test(workspace.textOf(file)));
    return (0,collections/* groupBy */.$z)(files, (file) => moduleOf(workspace, file));
}
/** A module and those that its build names, transitively. Build files are code, so any mention counts. */
function modulesSeenBy(workspace, start) {
    const all = [
        ...new Set(workspace
            .ownFiles()
            .filter((file) => BUILD_FILES.includes(external_node_path_.posix.basename(file)))
            .map((file) => external_node_path_.posix.dirname(file))),
    ];
    const namesOf = (module) => {
        const artifact = /<artifactId>([^<]+)/.exec(workspace.textOf(external_node_path_.posix.join(module, 'pom.xml')).replace(/<parent>.*?<\/parent>/s, ''))?.[1];
        return [external_node_path_.posix.basename(module), ...(artifact ? [artifact] : [])].map(util_text/* escapeRegex */.$f);
    };
    const mentions = all.map((module) => ({
        module,
        pattern: new RegExp(`(<artifactId>|:|projects\\.)(${namesOf(module).join('|')})(?![\\w-])`),
    }));
    const seen = new Set([start]);
    for (const module of seen) {
        const text = buildTextOf(workspace, module).replace(/<(parent|dependencyManagement)>.*?<\/\1>/gs, '');
        for (const { module: other, pattern } of mentions)
            if (pattern.test(text))
                seen.add(other);
    }
    return [...seen];
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/detect.js










const split = (list) => (list ?? '')
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
/** `cucumber.glue` and its kin, from the properties files or the build. */
function propertiesOf(workspace, module) {
    const files = ['cucumber.properties', 'junit-platform.properties'].flatMap((name) => workspace.glob([external_node_path_.posix.join(module, 'src/*/resources', name)]));
    const text = [
        ...files.map((file) => workspace.textOf(file).replace(/\\\n\s*/g, '')),
        buildTextOf(workspace, module),
    ].join('\n');
    const value = (key) => new RegExp(`^[^#\\n]*?cucumber\\.${key}(?:\\s*[=:>]|["'],\\s*["'])\\s*([^\\n<"'$]+)`, 'm').exec(text)?.[1];
    return {
        file: files[0] ?? module,
        features: split(value('features')),
        glue: split(value('glue')),
        tags: value('filter\\.tags') ?? '',
    };
}
function runnersIn({ sources }, file, defaults) {
    const annotations = new Annotations();
    const evaluator = new evaluate_evaluator/* Evaluator */.o(sources, jvmRuntime, {
        isRunner: () => false,
        onCall: (call, self) => (annotations.record(call, self) ? { value: undefined } : undefined),
    });
    evaluator.modules.load(file);
    return evaluator.modules.classesIn(file).flatMap(({ syntax, scope }) => {
        const strings = (call, key, index) => (0,data/* stringsIn */.QQ)((0,data/* toData */.OY)(index === undefined ? namedArgument(call, key, evaluator) : argument(call, index, key, evaluator), evaluator));
        const all = (name, key, index) => annotations.on(syntax, name).flatMap((call) => strings(call, key, index));
        const parameter = (pattern) => annotations.on(syntax, 'ConfigurationParameter').flatMap((call) => {
            const key = namedArgument(call, 'key', evaluator);
            return pattern.test((0,evaluate_values.is)(key, 'unknown') ? (key.path.at(-1) ?? '') : String(key)) ? strings(call, 'value') : [];
        });
        const isClassic = annotations.on(syntax, 'CucumberOptions').length > 0 ||
            (annotations.on(syntax, 'RunWith').length > 0 && /RunWith\(\s*Cucumber/.test(scope.file.text));
        if (!isClassic && annotations.on(syntax, 'Suite', 'Cucumber').length === 0)
            return [];
        const home = packageOf(scope.file.text);
        const selected = [
            ...all('SelectClasspathResource', 'value', 0),
            ...all('SelectPackages', 'value', 0).map((name) => name.replaceAll('.', '/')),
        ].map((path) => `classpath:${path}`);
        const features = [
            ...all('CucumberOptions', 'features'),
            ...parameter(/^FEATURES_|\.features$/).flatMap(split),
            ...selected,
            ...all('SelectDirectories', 'value', 0),
            ...all('SelectFile', 'value', 0),
        ];
        const named = [...all('CucumberOptions', 'glue'), ...parameter(/^GLUE_|\.glue$/).flatMap(split)];
        const glue = [
            ...(named.length > 0 ? named : defaults.glue.length > 0 || !isClassic ? defaults.glue : [home]),
            ...all('CucumberOptions', 'extraGlue'),
        ];
        const tags = [
            ...all('CucumberOptions', 'tags'),
            ...parameter(/^FILTER_TAGS|\.tags$/),
            ...all('ExcludeTags', 'value', 0).map((tag) => `not @${tag}`),
        ].filter(Boolean);
        const implied = defaults.features.length > 0 || !isClassic ? defaults.features : [`classpath:${home.replaceAll('.', '/')}`];
        return [
            {
                file,
                features: features.length > 0 ? features : implied,
                glue,
                tags: tags.map((each) => `(${each})`).join(' and ') || defaults.tags,
            },
        ];
    });
}
function selects(path, module, file) {
    const plain = path.replace(/^(classpath|file):\/?/, '').replace(/(:\d+)+$|\/$/, '');
    const within = (start, rest) => rest === start || (0,detection/* isUnder */.Jo)(start, rest);
    return path.startsWith('classpath:')
        ? within(external_node_path_.posix.normalize(`./${plain}`).replace(/\/$/, ''), file.replace(/^(.*\/)?src\/\w+\/\w+\//, ''))
        : within(external_node_path_.posix.join(module, plain), file);
}
function detect_detect(project) {
    const { workspace } = project;
    const sources = cucumberSources(workspace);
    const features = sources.size > 0 ? (0,collections/* groupBy */.$z)(project.featureFiles, (file) => moduleOf(workspace, file)) : [];
    return [...features].flatMap(([root, own]) => {
        const defaults = propertiesOf(workspace, root);
        const candidates = workspace
            .ownFiles()
            .filter((file) => /\.(java|kt)$/.test(file) &&
            (0,detection/* isUnder */.Jo)(root, file) &&
            /@(CucumberOptions|Cucumber|Suite|RunWith)\b/.test(workspace.textOf(file)) &&
            /cucumber/i.test(workspace.textOf(file)));
        const runners = candidates
            .filter((file) => moduleOf(workspace, file) === root)
            .flatMap((file) => runnersIn(project, file, defaults));
        const visible = modulesSeenBy(workspace, root).flatMap((module) => sources.get(module) ?? []);
        if (visible.length === 0 && runners.length === 0)
            return [];
        return (runners.length > 0 ? runners : [defaults]).flatMap(({ file, features: paths, glue, tags }) => {
            const packages = (0,collections/* unique */.Am)(glue.map((name) => name.replace(/^classpath:\/?/, '').replaceAll('/', '.')));
            const isIn = (name, source) => name === '' || `${packageOf(workspace.textOf(source))}.`.startsWith(`${name}.`);
            const testFiles = visible.filter((source) => packages.length === 0 || packages.some((name) => isIn(name, source)));
            const featureFiles = own.filter((feature) => paths.length === 0 || paths.some((path) => selects(path, root, feature)));
            // A library's package is a reversed domain, with no siblings here. Any other absent one is a stale name.
            const hasKin = (name) => (testFiles.length > 0 && /^src\.|^[^.]*$/.test(name)) ||
                visible.some((source) => isIn(name.split('.').length > 3 ? name.replace(/\.\w+$/, '') : name, source));
            const missing = packages
                .filter((name) => !hasKin(name) && !workspace.ownFiles().some((each) => each.includes(`/${name.replaceAll('.', '/')}/`)))
                .map((name) => ({ file, path: `the glue package ${name}` }));
            // Without a runner or a glue setting, the classes may be meant for several runs.
            const guessed = runners.length === 0 &&
                packages.length === 0 &&
                (0,collections/* unique */.Am)(testFiles.map((source) => external_node_path_.posix.dirname(source))).length > 1;
            return featureFiles.length > 0
                ? [
                    {
                        root,
                        evidence: file === root ? `the imports in ${visible[0]}` : file,
                        label: external_node_path_.posix.basename(file).replace(/\..*/, ''),
                        featureFiles,
                        testFiles,
                        missing,
                        guessed,
                        filter: (0,detection/* filterFor */.Qc)(tags),
                    },
                ]
                : [];
        });
    });
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-jvm/index.js











const RUNNER = /^(io\.cucumber|cucumber\.api)\b/;
const LAMBDA_STEP = /(?<![@\w])(Given|When|Then|And|But)\s*\(/;
function patternFor(value, isOld) {
    const pieces = (0,model_text/* piecesOf */.Xe)((0,evaluate_values/* textOf */.b6)(value));
    const whole = pieces.join('\0');
    const slashed = /^\/(.*)\/$/s.exec(whole)?.[1];
    // Versions with the package cucumber.api also took anything that looks like a regex for one.
    const isRegex = slashed !== undefined || /^\^|\$$/.test(whole) || (isOld && /\([^)]*[^\p{L} )][^)]*\)|\.\*/u.test(whole));
    return isRegex
        ? { syntax: 'regex', source: (0,model_text/* fromPieces */.qb)((slashed ?? whole).split('\0')), dialect: 'java', anchor: 'whole' }
        : { syntax: 'expression', source: (0,model_text/* fromPieces */.qb)(pieces), dialect: 'java' };
}
function cucumber_jvm_read(input) {
    const isCucumber = ({ callee, file }) => callee.module
        ? RUNNER.test(callee.module)
        : RUNNER.test(callee.path.join('.')) || callee.path.length === 1 || file.text.includes('.java8.');
    return new glue_reader/* GlueReader */.HE(input, {
        runtime: jvmRuntime,
        regexes: 'java',
        isRunner: (name) => RUNNER.test(name),
        marker: /\b(Given|When|Then|And|But)\s*\(/,
        // Only a lambda step can hide in a method that nothing calls.
        explores: input.testFiles.some((file) => LAMBDA_STEP.test(input.workspace.textOf(file))),
        onCall(call, reader) {
            const { evaluator } = reader;
            const { decorating } = evaluator;
            const value = argument(call, 0, 'value', evaluator);
            if (call.name === 'ParameterType' && isCucumber(call)) {
                const name = decorating?.member
                    ? (namedArgument(call, 'name', evaluator) ?? (0,class_tests/* nameOf */.Vb)(decorating.member))
                    : call.args[0];
                const preferred = decorating && (0,evaluate_values/* truthOf */.D)(namedArgument(call, 'preferForRegexMatch', evaluator));
                reader.defineParameterType(call, name, decorating ? value : call.args[1], { preferred });
            }
            else if (isStepKeyword(call.name) &&
                isCucumber(call) &&
                (decorating ? call.args.length > 0 : call.args.length > 1)) {
                // Another module's tests are on the classpath only if its build shares them.
                const isBorrowed = /(^|\/)src\/test\//.test(call.file.path) &&
                    input.root !== '.' &&
                    moduleOf(input.workspace, call.file.path) !== input.root;
                reader.define(call, value, {
                    pattern: patternFor(value, call.file.text.includes('cucumber.api.')),
                    ...(isBorrowed && { certainty: 'conditional' }),
                });
            }
            else if (!decorating)
                return undefined;
            return { value: undefined };
        },
        // Lambdas are registered when their class is constructed.
        afterLoad(path, { evaluator }) {
            for (const { syntax, scope } of evaluator.modules.classesIn(path)) {
                const constructors = scope.file.text.includes('.java8.')
                    ? syntax.members.filter((member) => (0,class_tests/* nameOf */.Vb)(member) === 'constructor')
                    : [];
                for (const { value } of constructors) {
                    const closure = value.kind === 'function' ? evaluator.closure(value, scope) : undefined;
                    if ((0,evaluate_values.is)(closure, 'closure'))
                        evaluator.call(closure, (0,evaluate_values/* unknownArguments */.ng)(), { file: scope.file, syntax });
                }
            }
        },
    }).readPooled();
}
const cucumberJvm = {
    name: 'cucumber-jvm',
    style: 'definitions',
    readsEncodingLine: true,
    languages: [java, kotlin],
    recognizes: (text) => /\b(io\.cucumber|cucumber\.api)\./.test(text),
    detect: detect_detect,
    read: cucumber_jvm_read,
    binding: { typesRegexGroups: true, refusesDuplicates: true, snippet: cucumber_jvm_codegen_snippet, destination: codegen_destination },
};

;// CONCATENATED MODULE: ./build/languages/rust.js





/** The arguments of an attribute are loose tokens: `"text"`, `regex = "text"` or a name. */
function lowerAttribute(item, lower) {
    const attribute = childOf(item, 'attribute');
    const tokens = (0,tree_sitter/* partsOf */.CI)(field(attribute, 'arguments'));
    const isKey = (token) => token?.nextSibling?.type === '=';
    const entries = tokens.flatMap((token, index) => isKey(token) ? [{ key: (0,syntax/* literal */.eu)(token.text), value: lower.expression(tokens[index + 1]) }] : []);
    const plain = tokens
        .filter((token, index) => !isKey(token) && !isKey(tokens[index - 1]))
        .map((token) => (token.type === 'identifier' ? (0,syntax/* literal */.eu)(token.text) : lower.expression(token)));
    return {
        kind: 'call',
        callee: qualified((0,tree_sitter/* partsOf */.CI)(attribute)[0]?.text ?? ''),
        args: [...plain, { kind: 'record', entries, keywords: true }],
        ...(0,tree_sitter/* spanOf */.ee)(item),
    };
}
/** The items of a file and of its modules, each with the attributes above it. */
function lowerItems(parent, lower) {
    let attributes = [];
    return (0,tree_sitter/* partsOf */.CI)(parent).flatMap((node) => {
        if (node.type === 'attribute_item') {
            attributes.push(node);
            return [];
        }
        const decorators = attributes.map((each) => lowerAttribute(each, lower));
        const common = {
            start: (attributes[0] ?? node).startIndex,
            end: node.endIndex,
            key: (0,syntax/* literal */.eu)(field(node, 'name')?.text),
            decorators,
        };
        attributes = [];
        if (node.type === 'mod_item')
            return lowerItems(field(node, 'body'), lower);
        if (node.type !== 'function_item')
            return field(node, 'name')
                ? [
                    {
                        ...common,
                        value: field(node, 'value') ? lower.field(node, 'value') : syntax/* UNKNOWN_SYNTAX */.Hb,
                        role: 'field',
                        isStatic: true,
                    },
                ]
                : [];
        const signature = (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')).map((each) => ({
            name: field(each, 'pattern')?.text ?? '',
            type: field(each, 'type')?.text ?? '',
        }));
        return [
            { ...common, signature, value: lower.function(node, [], field(node, 'body')), role: 'method', isStatic: false },
        ];
    });
}
const rust_lowerer = new Lowerer({
    expressions: {
        identifier: COMMON.name,
        scoped_identifier: ({ text }) => qualified(text),
        string_literal: ({ text }) => (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1).replace(/\\\n\s*/g, ''))),
        raw_string_literal: ({ text }) => (0,syntax/* literal */.eu)(text.replace(/^r(#*)"(.*)"\1$/s, '$2')),
        'await_expression try_expression parenthesized_expression': COMMON.first,
        reference_expression: (node, lower) => lower.field(node, 'value'),
        field_expression: (node, lower) => member(lower.field(node, 'value'), field(node, 'field')?.text),
        call_expression: (node, lower) => lower.call(node, lower.field(node, 'function'), (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments'))),
        macro_invocation: () => syntax/* UNKNOWN_SYNTAX */.Hb,
        'async_block closure_expression': (node, lower) => lower.function(node, [], (0,tree_sitter/* partsOf */.CI)(node).at(-1), { lexical: true }),
    },
    statements: {
        'block expression_statement': COMMON_STATEMENTS.inline,
        let_declaration: (node, lower) => declare(field(node, 'pattern')?.text, lower.field(node, 'value')),
    },
});
/** Attributes stand on free functions here, so a file is read as one class. */
function lowerFile(root) {
    return [
        declare('crate', {
            kind: 'class',
            ...(0,tree_sitter/* spanOf */.ee)(root),
            name: 'crate',
            members: lowerItems(root, rust_lowerer),
            decorators: [],
            body: (0,tree_sitter/* spanOf */.ee)(root),
            sharesScope: true,
        }),
    ];
}
const rust = {
    grammars: { '.rs': 'rust' },
    style: { indent: '    ' },
    read: treeReader({
        commentTypes: ['line_comment', 'block_comment'],
        lower: lowerFile,
    }),
};

;// CONCATENATED MODULE: ./build/frameworks/cucumber-rs/codegen.js


/** `callee` is the type of the World, where a destination has found it. */
function cucumber_rs_codegen_snippet(input) {
    const { step, suggestion, beside = input.definitions[0], callee } = input;
    const pattern = { syntax: 'expression', source: suggestion.expression, dialect: 'rust' };
    // A table or a doc string is read from the step, and is no argument.
    const bare = { ...input, step: { ...step, table: undefined, docString: undefined } };
    const parameters = (0,snippets/* typedParameters */.$g)(bare, pattern, { int: 'i64', number: 'f64', string: 'String', table: '' }, (name, type) => `_${name}: ${type}`);
    const kind = step.kind === 'unknown' ? 'given' : step.kind;
    const world = beside?.parameters?.[0] ?? (input.style ? callee : 'World');
    const head = `async fn ${[kind, ...input.words].join('_')}(${[`_world: &mut ${world}`, ...parameters].join(', ')})`;
    return {
        code: `#[cucumber::${kind}(expr = ${(0,snippets/* doubleQuoted */.UN)(pattern.source)})]\n${head} {\n    todo!(${snippets/* TODO_TEXT */.TR})\n}`,
        pattern,
        kind,
    };
}
/** A file that is not already a part of the program would not be compiled. */
function cucumber_rs_codegen_destination({ fixContext, neighbours: [beside] }) {
    const world = (file) => /derive\([^)]*\bWorld\b[^)]*\)\][^{;]*?\bstruct (\w+)/.exec(fixContext.workspace.textOf(file))?.[1];
    const file = beside?.range.file ?? fixContext.testFiles.find(world);
    const editor = file === undefined ? undefined : fixContext.open(file);
    return editor && { ...(0,destinations/* atEnd */.tE)(editor), beside, callee: () => world(editor.source.path) ?? 'World' };
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-rs/index.js











const cucumber_rs_DEFINES = /#\[(cucumber::)?(given|when|then|param)\(/;
const RUNS = /\b(run|run_and_exit|filter_run|filter_run_and_exit)\s*\(/;
const runtime = namespacedRuntime({ languages: [rust], namespaceOf: () => 'crate' });
function glueReader(input, onRun) {
    return new glue_reader/* GlueReader */.HE(input, {
        runtime,
        regexes: 'rust',
        isRunner: () => false,
        marker: cucumber_rs_DEFINES,
        explores: false,
        onCall(call, reader) {
            const { evaluator } = reader;
            const member = evaluator.decorating?.member;
            const given = (key) => namedArgument(call, key, evaluator);
            if (!member)
                return RUNS.test(`${call.name}(`) ? void onRun?.(call) : undefined;
            if (call.name === 'param')
                reader.defineParameterType(call, given('name') ?? (0,class_tests/* nameOf */.Vb)(member).toLowerCase(), given('regex'));
            if (/^(given|when|then)$/.test(call.name)) {
                const [syntax, value] = given('regex')
                    ? ['regex', given('regex')]
                    : given('expr')
                        ? ['expression', given('expr')]
                        : ['literal', call.args[0]];
                const world = member.signature?.[0]?.type.replace(/^.*\W/, '');
                reader.define(call, value, {
                    pattern: { syntax, source: (0,evaluate_values/* textOf */.b6)(value), dialect: 'rust' },
                    kind: call.name,
                    parameters: world ? [world] : [],
                });
            }
            return { value: undefined };
        },
        afterLoad(path, { evaluator }) {
            for (const { methods, scope } of onRun ? evaluator.modules.classesIn(path) : []) {
                for (const { closure, member } of methods.values()) {
                    if (RUNS.test(scope.file.slice(member)) && !cucumber_rs_DEFINES.test(scope.file.slice(member)))
                        evaluator.call(closure, (0,evaluate_values/* unknownArguments */.ng)(), { file: scope.file, syntax: member });
                }
            }
        },
    });
}
function cucumber_rs_detect(project) {
    const { workspace } = project;
    const crateOf = (file) => (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /^Cargo\.toml$/);
    const sources = workspace
        .ownFiles()
        .filter((file) => file.endsWith('.rs') && /\bcucumber\b|#\[(given|when|then)\(/.test(workspace.textOf(file)));
    return [...(0,collections/* groupBy */.$z)(sources, crateOf)].flatMap(([root, files]) => {
        const own = project.featureFiles.filter((file) => crateOf(file) === root);
        const runs = [];
        const mains = files.filter((file) => RUNS.test(workspace.textOf(file)) && /\bfn main\b|::test\]/.test(workspace.textOf(file)));
        glueReader({ ...project, testFiles: mains }, ({ file, callee, args: [path] }) => {
            const featureFiles = typeof path === 'string' ? workspace.find([external_node_path_.posix.join(root, path)], '*.feature') : [];
            if (featureFiles.length > 0)
                runs.push({ file: file.path, world: /^[A-Z]\w*/.exec(callee.path[0] ?? '')?.[0], featureFiles });
        }).load(mains);
        // Each file directly in tests/ is a program of its own.
        const glueFor = (main) => files.filter((file) => cucumber_rs_DEFINES.test(workspace.textOf(file)) && (file === main || !mains.includes(file)));
        if (runs.length > 0)
            return runs.map(({ file, world, featureFiles }) => ({
                root,
                evidence: file,
                label: external_node_path_.posix.basename(file, '.rs'),
                featureFiles,
                testFiles: glueFor(file),
                guessed: mains.length > 1 && glueFor(file).length > 1,
                options: world,
            }));
        const testFiles = files.filter((file) => cucumber_rs_DEFINES.test(workspace.textOf(file)));
        return own.length > 0 && testFiles.length > 0
            ? [
                {
                    root,
                    evidence: `the steps in ${testFiles[0]}`,
                    featureFiles: own.filter((file) => (0,detection/* isUnder */.Jo)(root, file)),
                    testFiles,
                    guessed: true,
                    weak: true,
                },
            ]
            : [];
    });
}
function cucumber_rs_read(input) {
    const reading = glueReader(input).readPooled();
    // Steps belong to their World. One that no step names is an alias, and narrows nothing.
    const scopes = reading.scopes.map((scope) => {
        const own = scope.glue.definitions.filter(({ parameters }) => parameters?.[0] === input.options);
        return own.length > 0 ? { ...scope, glue: { ...scope.glue, definitions: own } } : scope;
    });
    return { ...reading, scopes };
}
const cucumberRs = {
    name: 'cucumber-rs',
    style: 'definitions',
    languages: [rust],
    gherkin: { adapt: dialects/* inheritKinds */.Jz },
    recognizes: (text) => cucumber_rs_DEFINES.test(text),
    detect: cucumber_rs_detect,
    read: cucumber_rs_read,
    binding: { snippet: cucumber_rs_codegen_snippet, destination: cucumber_rs_codegen_destination },
};

;// CONCATENATED MODULE: ./build/languages/ruby.js







function textOf(node, lower, cook) {
    const holes = childrenOf(node, 'interpolation').map((hole) => ({ node: hole, value: COMMON.first(hole, lower) }));
    return lowerText(node, node.firstChild?.text.length ?? 1, node.lastChild?.text.length ?? 1, holes, cook);
}
function ruby_lowerString(node, lower) {
    const isRaw = /^('|%q)/.test(node.text);
    const closer = node.text.at(-1) ?? '';
    return textOf(node, lower, (raw) => isRaw
        ? raw.replace(/\\([\\'()[\]{}])/g, (whole, char) => (char === '\\' || char === closer ? char : whole))
        : (0,strings/* unescapeString */.wh)(raw.replace(/(?<!\\)\\s/g, ' ')));
}
function lowerHeredoc(node) {
    const name = node.text.replace(/\W/g, '');
    const body = node.tree.rootNode
        .descendantsOfType('heredoc_body', node.endPosition)
        .find((each) => each.startIndex >= node.endIndex && each.text.trimEnd().endsWith(name));
    const pieces = (0,util_text/* dedent */.TW)(body?.text.trimEnd().slice(0, -name.length) ?? '').split(/#\{[^}]*\}/);
    return {
        kind: 'template',
        parts: pieces.flatMap((piece, index) => (index ? [syntax/* UNKNOWN_SYNTAX */.Hb, (0,syntax/* literal */.eu)(piece)] : [(0,syntax/* literal */.eu)(piece)])),
    };
}
function ruby_lowerCall(node, lower) {
    const name = field(node, 'method')?.text ?? 'call';
    const args = [...(0,tree_sitter/* partsOf */.CI)(field(node, 'arguments')), ...[field(node, 'block') ?? []].flat()];
    if (field(node, 'receiver'))
        return lower.call(node, member(lower.field(node, 'receiver'), name), args);
    if (!['require', 'require_relative', 'load'].includes(name))
        return lower.call(node, (0,syntax/* named */.KT)(name), args);
    const path = lower.expression(args[0]);
    return {
        kind: 'import',
        specifier: name === 'require_relative' ? { kind: 'template', parts: [(0,syntax/* literal */.eu)('./'), path] } : path,
        ...(0,tree_sitter/* spanOf */.ee)(node),
    };
}
function ruby_define(name, value) {
    return { kind: 'declare', target: (0,syntax/* named */.KT)(name ?? ''), value, functionScoped: true };
}
const ruby_lowerer = new Lowerer({
    expressions: {
        'identifier constant global_variable instance_variable': COMMON.name,
        // Modules are flattened, so a constant is known by its last name.
        scope_resolution: (node) => (0,syntax/* named */.KT)(field(node, 'name')?.text ?? ''),
        string: ruby_lowerString,
        chained_string: (node, lower) => ({ kind: 'template', parts: (0,tree_sitter/* partsOf */.CI)(node).map((part) => lower.expression(part)) }),
        heredoc_beginning: lowerHeredoc,
        bare_string: ({ text }) => (0,syntax/* literal */.eu)(text),
        simple_symbol: ({ text }) => (0,syntax/* literal */.eu)(text.slice(1)),
        hash_key_symbol: ({ text }) => (0,syntax/* literal */.eu)(text),
        regex(node, lower) {
            const flags = /[a-z]*$/.exec(node.text)?.[0] ?? '';
            const holes = childrenOf(node, 'interpolation').map((hole) => ({
                node: hole,
                value: { kind: 'call', callee: (0,syntax/* named */.KT)('__embed'), args: [COMMON.first(hole, lower)], ...(0,tree_sitter/* spanOf */.ee)(hole) },
            }));
            return {
                kind: 'call',
                callee: (0,syntax/* named */.KT)('__regex'),
                args: [lowerText(node, node.text.startsWith('%') ? 3 : 1, flags.length + 1, holes, String), (0,syntax/* literal */.eu)(flags)],
                ...(0,tree_sitter/* spanOf */.ee)(node),
            };
        },
        integer: COMMON.number,
        'true false': COMMON.boolean,
        nil: COMMON.nothing,
        'parenthesized_statements block_argument': COMMON.first,
        'array string_array symbol_array': COMMON.list,
        bare_symbol: ({ text }) => (0,syntax/* literal */.eu)(text),
        hash: (node, lower) => ({
            kind: 'record',
            entries: childrenOf(node, 'pair').map((pair) => ({
                key: lower.field(pair, 'key'),
                value: lower.field(pair, 'value'),
            })),
        }),
        pair: (node, lower) => ({
            kind: 'record',
            entries: [{ key: lower.field(node, 'key'), value: lower.field(node, 'value') }],
            keywords: true,
        }),
        binary: COMMON.binary,
        operator_assignment: COMMON.assign,
        conditional: COMMON.choice,
        element_reference: (node, lower) => lower.call(node, member(lower.field(node, 'object'), '[]'), (0,tree_sitter/* partsOf */.CI)(node).slice(1)),
        call: ruby_lowerCall,
        'block do_block': (node, lower) => lower.function(node, (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')), field(node, 'body'), {
            lexical: true,
            returnsLast: true,
        }),
    },
    statements: {
        'body_statement block_body then else begin do': COMMON_STATEMENTS.inline,
        'module class': (node, lower) => lower.statements(field(node, 'body')),
        'heredoc_body rescue': COMMON_STATEMENTS.skip,
        assignment: (node, lower) => ruby_define(field(node, 'left')?.text, lower.field(node, 'right')),
        'method singleton_method': (node, lower) => ruby_define(field(node, 'name')?.text, lower.function(node, (0,tree_sitter/* partsOf */.CI)(field(node, 'parameters')), field(node, 'body'), { returnsLast: true })),
        'if elsif': COMMON_STATEMENTS.if,
    },
});
const ruby = {
    unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
    grammars: { '.rb': 'ruby' },
    read: treeReader({
        commentTypes: ['comment'],
        lower: (root) => ruby_lowerer.body(root),
        secondOpinion: (text, error) => error.isMissing && error.type === 'end'
            ? { broken: true, offset: Math.min(error.startIndex, text.trimEnd().length), message: 'An "end" is missing.' }
            : bracketOpinion(text, error),
    }),
};

;// CONCATENATED MODULE: ./build/evaluate/ruby.js





function resolve(workspace, specifier, from) {
    const directory = external_node_path_.posix.dirname(from);
    const loadPath = workspace.ancestors(directory).flatMap((each) => [external_node_path_.posix.join(each, 'lib'), each]);
    const bases = /^\.\.?\//.test(specifier) ? [directory, ...loadPath] : loadPath;
    const path = specifier.replace(/^\.\/(?=\/)/, '').replace(/(\.rb)?$/, '.rb');
    const file = bases.map((base) => (0,evaluate_paths/* workspacePath */.X)(workspace, path, base)).find((each) => workspace.isFile(each));
    return file ? { file } : { missing: specifier };
}
const rubyRuntime = {
    languages: [ruby],
    resolver: (workspace, host) => ({
        resolve: (specifier, from) => host.isRunner(specifier) ? { external: specifier } : resolve(workspace, specifier, from),
    }),
    mentionedImports: () => [],
    enter({ scope }, { modules }) {
        const path = (0,evaluate_paths/* absolutePath */.H)(modules.sources.workspace, scope.file.path);
        scope.define('__FILE__', path);
        scope.define('__dir__', external_node_path_.posix.dirname(path));
        // Constants and methods are global.
        scope.opened.push({
            ...(0,evaluate_values/* struct */.w3)(),
            lookup: (key) => (0,evaluate_values/* force */.s$)(modules
                .all()
                .findLast((module) => module.scope.variables.has(key))
                ?.scope.variables.get(key)?.slot),
        });
        return () => undefined;
    },
    dataModule: () => (0,evaluate_values/* unknown */.L5)(),
    importName: () => (0,evaluate_values/* unknown */.L5)(),
    builtInMember: commonMember,
    libraryCall: commonLibraryCall,
    intrinsics: {
        __regex: ([source, flags]) => ({ kind: 'regex', source: (0,evaluate_values/* textOf */.b6)(source), flags: String(flags) }),
        __embed: ([value]) => (0,evaluate_values.is)(value, 'regex')
            ? (0,evaluate_values/* concat */.xW)([
                `(?${value.flags.replace(/[^mix]/g, '')}-${'mix'.replace(new RegExp(`[${value.flags}]`, 'g'), '')}:`,
                value.source,
                ')',
            ])
            : value,
    },
};

// EXTERNAL MODULE: ./build/util/libraries.js
var libraries = __webpack_require__(898);
// EXTERNAL MODULE: ./build/frameworks/shared/cucumber-flags.js
var cucumber_flags = __webpack_require__(4296);
// EXTERNAL MODULE: ./build/frameworks/shared/javascript/npm-scripts.js + 1 modules
var npm_scripts = __webpack_require__(7164);
;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/codegen.js





/** Cucumber Expressions came with version 3. */
function isBeforeExpressions(workspace, root) {
    const pins = workspace.textOf(external_node_path_.posix.join(root, 'Gemfile.lock')) || workspace.textOf(external_node_path_.posix.join(root, 'Gemfile'));
    return /^ {4}cucumber \([0-2]\.|^\s*gem ['"]cucumber['"],\s*['"](~>|=)? *[0-2]\./m.test(pins);
}
function cucumber_ruby_codegen_snippet(input) {
    const pattern = (0,snippets/* expressionOrRegex */.DR)(input, 'ruby');
    const parameters = (0,snippets/* typedParameters */.$g)(input, pattern, { int: '', number: '', string: '', table: '' }, (name) => name.replace('docString', 'doc_string'));
    const text = pattern.syntax === 'regex' ? `/${pattern.source}/` : (0,snippets/* quoted */.TL)(pattern.source, input);
    const written = text.startsWith("'") ? text : text.replace(/#(?=[{$@])/g, '\\#');
    return {
        code: `${input.callee}(${written}) do${parameters.length > 0 ? ` |${parameters.join(', ')}|` : ''}\n  pending ${(0,snippets/* quoted */.TL)(repair/* TODO_WORDS */.f, input)}\nend`,
        pattern,
    };
}
function cucumber_ruby_codegen_destination(input) {
    const { fixContext, feature } = input;
    const anchor = (0,destinations/* findAnchor */.t1)(input, ({ statement }) => statement.parent?.type === 'program');
    if (anchor)
        return (0,destinations/* after */.Pl)(anchor);
    const stem = (0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature)).join('_');
    return (0,destinations/* inNewFile */.Mg)((0,paths/* newPath */.aL)(fixContext, feature, { stem, like: undefined, usual: 'features/step_definitions/*_steps.rb' }), fixContext, String);
}

;// CONCATENATED MODULE: ./build/frameworks/cucumber-ruby/index.js















/** Gems that hook into Cucumber without defining steps. */
const cucumber_ruby_NO_STEPS = /^(cucumber($|\/(?!.*step))|(capybara|webmock|vcr|database_cleaner|email_spec|factory_(bot|girl)|rspec|allure|simplecov|site_prism|page-object|knapsack|ci_reporter|parallel_tests)\b)/;
const cucumber_ruby_CONFIGS = ['cucumber.yml', 'cucumber.yaml', 'config/cucumber.yml', '.config/cucumber.yml'];
/** The default profile. The file is an ERB template, so what that would fill in is a wildcard. */
function profileIn(workspace, root) {
    const file = cucumber_ruby_CONFIGS.map((name) => external_node_path_.posix.join(root, name)).find((path) => workspace.isFile(path));
    const text = workspace.textOf(file ?? '');
    let profiles;
    try {
        profiles = (0,libraries/* yaml */.oQ)().parse(text.replace(/<%=.*?%>/gs, '_*').replace(/<%.*?%>/gs, ''), { logLevel: 'error' });
    }
    catch { }
    const flagsOf = (name, depth) => {
        const flags = (0,cucumber_flags/* parseFlags */.bQ)((0,data/* stringsIn */.QQ)((0,data/* isRecord */.u4)(profiles) ? profiles[name] : [])
            .flatMap(npm_scripts/* splitWords */.y)
            .filter((word) => !/^\w+=/.test(word))
            .map((word) => word.replace(/^_\*$/, '*')));
        return [flags, ...(depth < 5 ? flags.profiles.flatMap((other) => flagsOf(other, depth + 1)) : [])];
    };
    return {
        file,
        options: (0,cucumber_flags/* mergeOptions */.lL)(flagsOf('default', 0)),
        mentionsWip: /(not |~)@wip/.test(text) && text.includes('<%'),
    };
}
function cucumber_ruby_detect({ workspace, featureFiles }) {
    const rootOf = (file) => /^(?:(.*?)\/)?features\//.exec(file)?.[1] ?? (file.startsWith('features/') ? '.' : undefined);
    return [...(0,collections/* groupBy */.$z)(featureFiles, rootOf)].flatMap(([root, own]) => {
        if (root === undefined)
            return [];
        const { file, options, mentionsWip } = profileIn(workspace, root);
        const find = (paths, kind) => workspace.find(paths.map((path) => external_node_path_.posix.join(root, path)), kind);
        const all = (0,collections/* unique */.Am)([
            ...find(options.glue, '*.rb'),
            ...(options.glue.length === 0 || options.partly ? find(['features'], '*.rb') : []),
        ]);
        if (all.length === 0)
            return [];
        // Support files load first, and env.rb before them.
        const rank = (path) => (path.endsWith('support/env.rb') ? 0 : path.includes('/support/') ? 1 : 2);
        const named = find(options.paths, '*.feature');
        const tags = (0,cucumber_flags/* tagExpression */.ZA)(options).replace(/:\d+/g, '') || (mentionsWip ? 'not @wip' : '');
        return [
            {
                root,
                evidence: file ?? all[0],
                featureFiles: named.length > 0 ? named : own,
                testFiles: all.sort((a, b) => rank(a) - rank(b)),
                filter: (0,detection/* filterFor */.Qc)(tags),
                options: workspace.textOf(file ?? '').includes('--guess'),
            },
        ];
    });
}
/** Before version 3, a string was plain text in which `$name` stood for anything. */
function oldPattern(value) {
    if (typeof value !== 'string')
        return {};
    const source = `^${value.split(/\$\w+/).map(util_text/* escapeRegex */.$f).join('(.*)')}$`;
    return { pattern: { syntax: 'regex', source } };
}
function cucumber_ruby_read(input) {
    const isOld = isBeforeExpressions(input.workspace, input.root);
    const reading = new glue_reader/* GlueReader */.HE(input, {
        runtime: rubyRuntime,
        regexes: 'ruby',
        isRunner: (name) => name === 'cucumber',
        marker: /\b(steps?|Given|When|Then|ParameterType)[ (]/,
        onCall(call, reader) {
            const [first] = call.args;
            const isBare = call.syntax.callee?.kind === 'name';
            if (call.name === 'ParameterType')
                reader.defineParameterType(call, argument(call, 0, 'name', reader.evaluator), argument(call, 1, 'regexp', reader.evaluator), { preferred: (0,evaluate_values/* truthOf */.D)(namedArgument(call, 'prefer_for_regexp_match', reader.evaluator)) });
            else if (call.name === 'step' && isBare)
                reader.callsStep(call, first);
            else if (call.name === 'steps' && isBare)
                reader.callsSteps(call, first);
            else if (isBare && isStepKeyword(call.name) && call.args.length > 1)
                reader.define(call, first, isOld ? oldPattern(first) : {});
            else if (!/^(Before|After|Around|World|BeforeAll|AfterAll|AfterStep)$/.test(call.name))
                return undefined;
            return { value: undefined };
        },
        onUnresolved(specifier, site, _forEffect, reader) {
            if (specifier === undefined || cucumber_ruby_NO_STEPS.test(specifier) || !/cucumber|steps?\b|_steps|pickle/i.test(specifier))
                return;
            reader.unreadSource(site, `it may come from "${specifier}", which is not in the repository`, 'Add the files of that gem to tests.pattern.');
        },
    }).readPooled();
    // With --guess, the runner picks one of several matches.
    return {
        ...reading,
        scopes: reading.scopes.map((scope) => ({ ...scope, rules: { firstWins: input.options === true } })),
    };
}
const cucumberRuby = {
    name: 'cucumber-ruby',
    style: 'definitions',
    unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
    readsEncodingLine: true,
    trimsOnlyPlainSpaces: true,
    languages: [ruby],
    recognizes: (text) => /^\s*(Given|When|Then)\b/m.test(text),
    detect: cucumber_ruby_detect,
    read: cucumber_ruby_read,
    binding: { typesRegexGroups: true, snippet: cucumber_ruby_codegen_snippet, destination: cucumber_ruby_codegen_destination },
};

;// CONCATENATED MODULE: ./build/languages/go.js





function go_lowerFunction(node, lower) {
    const names = (list) => (0,tree_sitter/* partsOf */.CI)(list).flatMap((each) => (field(each, 'name') ? each.childrenForFieldName('name') : [each]));
    // A method takes its receiver first.
    return lower.function(node, [...names(field(node, 'receiver')), ...names(field(node, 'parameters'))], field(node, 'body'), { lexical: true });
}
/** The fields of a struct that is written in place or declared in the same file. */
function fieldNames(type) {
    const isIt = (spec) => field(spec, 'name')?.text === type?.text;
    const struct = type?.type === 'type_identifier'
        ? field(type.tree.rootNode.descendantsOfType('type_spec').find(isIt), 'type')
        : type;
    return struct?.type === 'struct_type'
        ? (0,tree_sitter/* partsOf */.CI)((0,tree_sitter/* partsOf */.CI)(struct)[0]).flatMap((each) => each.childrenForFieldName('name').flatMap((name) => (name.isNamed ? name.text : [])))
        : [];
}
function lowerElements(node, lower, type) {
    const elements = (0,tree_sitter/* partsOf */.CI)(node);
    const isMap = type?.type === 'map_type';
    if (!elements.some((each) => each.type === 'keyed_element')) {
        const names = elements.length > 0 ? fieldNames(type) : [];
        if (names.length > 0)
            return {
                kind: 'record',
                entries: elements.map((each, index) => ({ key: (0,syntax/* literal */.eu)(names[index]), value: lower.expression(each) })),
            };
        return node ? COMMON.list(node, lower) : syntax/* UNKNOWN_SYNTAX */.Hb;
    }
    return {
        kind: 'record',
        entries: elements.map((each) => ({
            key: isMap ? lower.field(each, 'key') : (0,syntax/* literal */.eu)(field(each, 'key')?.text),
            value: lower.field(each, 'value'),
        })),
    };
}
function declarations(names, values, lower) {
    return names.map((name, index) => declare(name.text, (0,tree_sitter/* partsOf */.CI)(values)[index] ? lower.expression((0,tree_sitter/* partsOf */.CI)(values)[index]) : syntax/* UNKNOWN_SYNTAX */.Hb));
}
const go_lowerer = new Lowerer({
    expressions: {
        identifier: COMMON.name,
        interpreted_string_literal: ({ text }) => (0,syntax/* literal */.eu)((0,strings/* unescapeString */.wh)(text.slice(1, -1))),
        raw_string_literal: ({ text }) => (0,syntax/* literal */.eu)(text.slice(1, -1)),
        int_literal: COMMON.number,
        'true false': COMMON.boolean,
        nil: COMMON.nothing,
        'parenthesized_expression literal_element expression_list': COMMON.first,
        unary_expression: (node, lower) => (/^[&*]/.test(node.text) ? lower.field(node, 'operand') : syntax/* UNKNOWN_SYNTAX */.Hb),
        type_conversion_expression: (node, lower) => lower.field(node, 'operand'),
        binary_expression: COMMON.binary,
        assignment_statement: COMMON.assign,
        selector_expression: (node, lower) => member(lower.field(node, 'operand'), field(node, 'field')?.text),
        call_expression: (node, lower) => lower.call(node, lower.field(node, 'function'), (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments'))),
        func_literal: go_lowerFunction,
        // An element of a slice leaves out its type.
        literal_value: (node, lower) => lowerElements(node, lower, field(field(node.parent?.parent?.parent ?? undefined, 'type'), 'element')),
        composite_literal(node, lower) {
            const type = field(node, 'type');
            const value = lowerElements(field(node, 'body'), lower, type);
            return type?.type === 'qualified_type'
                ? { kind: 'call', callee: qualified(type.text), args: [value], constructs: true, ...(0,tree_sitter/* spanOf */.ee)(node) }
                : value;
        },
    },
    statements: {
        'import_declaration import_spec_list const_declaration var_declaration var_spec_list statement_list expression_statement': COMMON_STATEMENTS.inline,
        import_spec(node) {
            const path = field(node, 'path')?.text.slice(1, -1) ?? '';
            const value = { kind: 'import', specifier: (0,syntax/* literal */.eu)(path), ...(0,tree_sitter/* spanOf */.ee)(node) };
            const name = field(node, 'name')?.text ?? path.replace(/\/v\d+$/, '').replace(/.*\//, '');
            return name === '.' ? { kind: 'open', value } : declare(name, value);
        },
        'const_spec var_spec': (node, lower) => declarations(node.childrenForFieldName('name').filter(({ isNamed }) => isNamed), field(node, 'value'), lower),
        short_var_declaration: (node, lower) => declarations((0,tree_sitter/* partsOf */.CI)(field(node, 'left')), field(node, 'right'), lower),
        // The dot keeps a method apart from a function of the same name.
        'function_declaration method_declaration': (node, lower) => declare(`${field(node, 'receiver') ? '.' : ''}${field(node, 'name')?.text}`, go_lowerFunction(node, lower)),
        'package_clause type_declaration': COMMON_STATEMENTS.skip,
        block: COMMON_STATEMENTS.block,
        return_statement: COMMON_STATEMENTS.return,
        if_statement: (node, lower) => [...lower.statements(field(node, 'initializer')), COMMON_STATEMENTS.if(node, lower)],
        for_statement(node, lower) {
            const range = childOf(node, 'range_clause');
            if (!range)
                return COMMON_STATEMENTS.loop(node, lower);
            const over = {
                kind: 'call',
                callee: (0,syntax/* named */.KT)('__range'),
                args: [lower.field(range, 'right')],
                ...(0,tree_sitter/* spanOf */.ee)(range),
            };
            return {
                kind: 'each',
                target: { kind: 'items', items: (0,tree_sitter/* partsOf */.CI)(field(range, 'left')).map(({ text }) => (0,syntax/* named */.KT)(text)) },
                over,
                body: lower.statements(field(node, 'body')),
            };
        },
    },
});
/** What is declared at the top of a file can be used before it. */
function functionsFirst(statements) {
    const rank = (statement) => statement.kind === 'declare' && /^(function|import|literal)$/.test(statement.value?.kind ?? '') ? 0 : 1;
    return statements.toSorted((a, b) => rank(a) - rank(b));
}
const go = {
    unsupportedEncodings: ['utf-16', 'windows-1252', 'cr'],
    grammars: { '.go': 'go' },
    style: { indent: '\t' },
    read: treeReader({
        commentTypes: ['comment'],
        lower: (root) => functionsFirst(go_lowerer.body(root)),
    }),
};

;// CONCATENATED MODULE: ./build/frameworks/godog/codegen.js



function godog_codegen_snippet(input) {
    const { step, callee } = input;
    const source = (0,snippets/* regexFor */.vq)(input);
    const parameters = [
        ...(0,snippets/* slotsOf */.nK)(input).map(({ name, type }) => `${name} ${type === 'number' ? 'int' : 'string'}`),
        ...(step.table ? ['table *godog.Table'] : []),
        ...(step.docString === undefined ? [] : ['doc *godog.DocString']),
    ];
    const written = source.includes('`') ? (0,snippets/* doubleQuoted */.UN)(source) : `\`${source}\``;
    return {
        code: `${callee.includes('.') ? callee : 'ctx.Step'}(${written}, func(${parameters.join(', ')}) error {\n\tpanic(${snippets/* TODO_TEXT */.TR})\n})`,
        pattern: { syntax: 'regex', source, dialect: 'go' },
    };
}
/** The file may have given the package another name. */
function godog_codegen_destination(input) {
    const found = range(input);
    const alias = found &&
        /(\w+|\.) +"github\.com\/\w[\w-]*\/godog"/.exec(input.fixContext.workspace.textOf(found.file).replace(/\bimport /g, ''))?.[1];
    return found && alias
        ? {
            ...found,
            put: (code, step) => found.put(code.replace(/(?<=(table|doc) \*)godog\./g, alias === '.' ? '' : `${alias}.`), step),
        }
        : found;
}
/** After another step, or else in a function that is handed the scenario's context. */
function range(input) {
    const anchor = (0,destinations/* findAnchor */.t1)(input, ({ definition }) => /^[\w.]+\.(Step|Given|When|Then)\(/.test(definition.sourceText));
    if (anchor) {
        const [call] = (0,nodes/* callsAt */.nU)(anchor.editor.source, anchor.definition.range);
        return {
            ...(0,destinations/* after */.Pl)(anchor, undefined, ''),
            callee: () => `${call?.childForFieldName('function')?.text.replace(/\w+$/, 'Step')}`,
        };
    }
    const { fixContext } = input;
    for (const editor of fixContext.testFiles.flatMap((file) => fixContext.open(file) ?? [])) {
        for (const each of editor.source.root.descendantsOfType(['function_declaration', 'func_literal'])) {
            const context = /^\((\w+) \*godog\.ScenarioContext\)$/.exec(each.childForFieldName('parameters')?.text ?? '')?.[1];
            const body = (0,nodes/* blockOf */.VN)(each);
            if (context && body)
                return { ...(0,destinations/* inBlock */.xN)(editor, body), callee: () => `${context}.Step` };
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/frameworks/godog/index.js









const godog_RUNNER = /^github\.com\/(cucumber|DATA-DOG)\/godog/;
const MENTIONS_RUNNER = /"github\.com\/(cucumber|DATA-DOG)\/godog"/;
const dotted = (folder) => folder.replaceAll('.', '_').replaceAll('/', '.');
function goMod(workspace, file) {
    const root = (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /^go\.mod$/);
    return { root, text: workspace.textOf(external_node_path_.posix.join(root, 'go.mod')) };
}
const godog_packages = namespacedRuntime({
    languages: [go],
    namespaceOf: (_, path) => dotted(external_node_path_.posix.dirname(path)),
    dotted(specifier, from, workspace) {
        const { root, text } = goMod(workspace, from);
        const name = /^module\s+(\S+)/m.exec(text)?.[1] ?? '\0';
        return `${specifier}/`.startsWith(`${name}/`)
            ? dotted(external_node_path_.posix.join(root, specifier.slice(name.length + 1)))
            : `-${specifier}`;
    },
    intrinsics: {
        __range: ([over]) => (0,evaluate_values.is)(over, 'struct')
            ? (0,evaluate_values/* list */.p_)([...over.fields].map(([key, slot]) => (0,evaluate_values/* list */.p_)([key, (0,evaluate_values/* force */.s$)(slot)])))
            : (0,evaluate_values/* list */.p_)((0,evaluate_values/* itemsOf */.S3)(over).items.map((item, index) => (0,evaluate_values/* list */.p_)([index, item])), (0,evaluate_values/* itemsOf */.S3)(over).doubtful),
    },
});
/** What is not a field of a value is one of its methods. */
const godog_runtime = {
    ...godog_packages,
    builtInMember: (value, key, evaluator) => (0,evaluate_values.is)(value, 'struct') && value.lookup
        ? godog_packages.builtInMember(value, key, evaluator)
        : { kind: 'unknown', path: [key] },
};
/** Evaluates a package's suites. With `only`, just that suite's initializer registers its steps. */
function readSuites(input, starters, only) {
    const suites = [];
    const callMethod = (call, reader) => {
        const { evaluator } = reader;
        // Types are not tracked, so a method is found by its name, in its own package first.
        const all = evaluator.modules.all().flatMap(({ scope }) => (scope.variables.has(`.${call.name}`) ? [scope] : []));
        const near = all.filter(({ file }) => external_node_path_.posix.dirname(file.path) === external_node_path_.posix.dirname(call.file.path));
        const found = near.length > 0 ? near : all;
        const takesContext = call.args.some((arg) => (0,evaluate_values.is)(arg, 'unknown') && arg.module === 'context');
        for (const scope of takesContext ? found : [])
            evaluator.conditionally(() => evaluator.call((0,evaluate_values/* force */.s$)(scope.variables.get(`.${call.name}`)?.slot), [(0,evaluate_values/* unknown */.L5)(), ...call.args], call), found.length > 1);
        if (takesContext && found.length === 0 && call.callee.module !== 'context')
            reader.unreadSource(call, `${call.name}() may define steps, and its source is not in the repository`, 'Add its files to tests.pattern.');
        return takesContext && found.length > 0 ? { value: (0,evaluate_values/* unknown */.L5)() } : undefined;
    };
    const reader = new glue_reader/* GlueReader */.HE(input, {
        runtime: godog_runtime,
        regexes: 'go',
        isRunner: (name) => godog_RUNNER.test(name),
        marker: /\.(Step|Given|When|Then)\(/,
        explores: only === undefined,
        onCall(call, self) {
            const [first] = call.args;
            if (call.syntax.constructs) {
                if (call.name === 'TestSuite')
                    suites.push(first);
                if (call.name === 'Steps')
                    for (const text of (0,evaluate_values/* itemsOf */.S3)(first).items)
                        self.callsStep(call, text);
                return { value: first };
            }
            if (!/^(Step|Given|When|Then)$/.test(call.name) || call.args.length !== 2)
                return /^(Before|After)/.test(call.name) ? { value: undefined } : callMethod(call, self);
            self.define(call, first, {
                pattern: (0,glue_reader/* patternOf */.Id)(first, 'regex', 'go'),
                kind: call.name === 'Step' ? undefined : call.name.toLowerCase(),
            });
            if ((0,evaluate_values.is)(call.args[1], 'closure') && call.args[1].scope.file.slice(call.args[1].syntax).includes('Steps{'))
                self.evaluator.callBack(call.args[1], call);
            return { value: undefined };
        },
    });
    const { evaluator } = reader;
    for (const file of input.testFiles)
        evaluator.modules.load(file);
    const functions = starters.flatMap((file) => [...(evaluator.modules.moduleOf(file)?.scope.variables ?? [])].map(([name, { slot }]) => ({
        name,
        value: (0,evaluate_values.is)(slot, 'closure') ? slot : undefined,
    })));
    const run = (value, args) => (0,evaluate_values.is)(value, 'closure') &&
        evaluator.attempt(() => evaluator.call(value, args, { file: value.scope.file, syntax: value.syntax }));
    for (const { value } of functions)
        if (value?.scope.file.slice(value.syntax).includes('TestSuite{'))
            run(value, (0,evaluate_values/* unknownArguments */.ng)());
    const chosen = (only === undefined ? suites : suites.slice(only, only + 1)).map((suite) => evaluator.member(suite, 'ScenarioInitializer'));
    // The godog command finds these by their names.
    const initializers = suites.length > 0
        ? chosen
        : functions.filter(({ name }) => /^(Initialize\w*Scenario|FeatureContext)$/.test(name)).map(({ value }) => value);
    for (const initializer of initializers)
        run(initializer, [{ kind: 'unknown', module: 'context', path: [] }]);
    const registered = initializers.length > 0 && initializers.every((each) => (0,evaluate_values.is)(each, 'closure'));
    return { reader, suites, registered };
}
const startersIn = (workspace, files) => files.filter((file) => /godog\.TestSuite\s*\{|func (Initialize\w*Scenario|FeatureContext)\(/.test(workspace.textOf(file)));
function godog_detect(project) {
    const { workspace } = project;
    const sources = workspace
        .ownFiles()
        .filter((file) => file.endsWith('.go') && MENTIONS_RUNNER.test(workspace.textOf(file)));
    return [...(0,collections/* groupBy */.$z)(startersIn(workspace, sources), (file) => external_node_path_.posix.dirname(file))].flatMap(([root, starters]) => {
        const testFiles = sources.filter((file) => goMod(workspace, file).root === goMod(workspace, starters[0]).root);
        const { reader, suites } = readSuites({ ...project, testFiles }, starters, -1);
        return (suites.length > 0 ? suites : [undefined]).flatMap((suite, index) => {
            const option = (key) => (0,data/* toData */.OY)(reader.evaluator.member(reader.evaluator.member(suite, 'Options'), key), reader.evaluator);
            const found = [(0,data/* stringsIn */.QQ)(option('Paths')), ['features'], ['.']].map((paths) => workspace.find(paths.map((path) => external_node_path_.posix.join(root, path)), '*.feature'));
            const featureFiles = found.find((files) => files.length > 0) ?? [];
            const isStrict = option('Strict') === true && /godog v0\.(1[5-9]|[2-9]\d)/.test(goMod(workspace, starters[0]).text);
            return featureFiles.length > 0
                ? [
                    {
                        root,
                        evidence: starters[0],
                        featureFiles,
                        testFiles,
                        filter: (0,detection/* filterFor */.Qc)((0,data/* stringsIn */.QQ)(option('Tags'))[0] ?? ''),
                        options: { index, starters, isStrict },
                    },
                ]
                : [];
        });
    });
}
const godog = {
    name: 'godog',
    style: 'definitions',
    unsupportedEncodings: ['utf-16', 'windows-1252', 'bom', 'cr'],
    trimsOnlyPlainSpaces: true,
    languages: [go],
    recognizes: (text) => MENTIONS_RUNNER.test(text),
    detect: godog_detect,
    read(input) {
        const known = input.options;
        const starters = known?.starters ?? startersIn(input.workspace, input.testFiles);
        const first = readSuites(input, starters, known?.index);
        // Where the initializer cannot be followed, every step of the module may be its own.
        const { reader } = first.registered ? first : readSuites(input, starters);
        if (!first.registered)
            reader.evaluator.exploreUncalled();
        const glue = reader.glueOf((0,collections/* unique */.Am)([...input.testFiles, ...reader.evaluator.modules.all().map(({ scope }) => scope.file.path)]));
        const definitions = glue.definitions.map((each) => (each.certainty === 'unreached' ? { ...each, certainty: 'conditional' } : each));
        return {
            problems: reader.problems(),
            scopes: [
                {
                    features: input.features,
                    glue: { ...glue, definitions },
                    guessed: !first.registered,
                    rules: { firstWins: !known?.isStrict },
                },
            ],
        };
    },
    binding: { snippet: godog_codegen_snippet, destination: godog_codegen_destination },
};

// EXTERNAL MODULE: ./build/gherkin/parse.js + 3 modules
var parse = __webpack_require__(881);
// EXTERNAL MODULE: ./build/frameworks/shared/mirror-detection.js
var mirror_detection = __webpack_require__(5383);
// EXTERNAL MODULE: ./build/frameworks/shared/reading.js
var reading = __webpack_require__(3916);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/comments.js
var comments = __webpack_require__(8210);
// EXTERNAL MODULE: ./build/frameworks/shared/codegen/mirror.js
var mirror = __webpack_require__(8891);
;// CONCATENATED MODULE: ./build/frameworks/junit/codegen.js










const JUPITER = 'org.junit.jupiter.api';
function versionIn(text) {
    return text.includes(JUPITER) ? 5 : text.includes('org.junit') ? 4 : text.includes('junit.framework') ? 3 : 5;
}
/** Java refuses the code after a `throw`, so this is a call. */
function todo(version) {
    return `${{ 3: '', 4: 'org.junit.Assert.', 5: `${JUPITER}.Assertions.` }[version]}fail(${snippets/* TODO_TEXT */.TR});`;
}
function heading({ title, tags }, version, prefix) {
    return [...(0,comments/* tagComment */.ac)(tags, prefix), version === 5 ? `@DisplayName(${(0,snippets/* doubleQuoted */.UN)(title)})` : `// ${prefix} ${title}`];
}
function methods(cases, version, text, { prefix, names }) {
    const method = (each) => {
        const name = (0,snippets/* freeName */.IL)(`test${(0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)(each.title, 'scenario'))}`, text, names);
        const head = [
            ...heading(each, version, prefix),
            ...(version > 3 ? ['@Test'] : []),
            `${version < 5 ? 'public ' : ''}void ${name}() {`,
        ];
        return [...head, (0,style/* nested */.cY)((0,mirror/* scaffoldBody */.V)(each, prefix, todo(version))), '}'].join('\n');
    };
    return cases.map(method).join('\n\n');
}
const IMPORTS = {
    3: ['junit.framework.TestCase'],
    4: ['org.junit.Test'],
    5: [`${JUPITER}.DisplayName`, `${JUPITER}.Test`],
};
/** A file that tags with `@Tag` goes on doing so. */
const retag = (editor, { node }, repair) => {
    const annotations = childrenOf(childOf(node, 'modifiers'), 'annotation').filter((each) => /^@Tag\s*\(/.test(each.text));
    const stale = annotations.flatMap(nodes/* literalsIn */.ww).filter(({ value }) => repair.remove.includes(value.replace(/^@/, '')));
    const added = /@Tag\s*\(/.test(editor.text) ? repair.add : [];
    const annotationOf = ({ start }) => (0,tree_sitter/* spanOf */.ee)(annotations.find(({ endIndex }) => endIndex > start) ?? node);
    const edits = [
        ...stale.map((each, index) => index < added.length
            ? editor.replace(each, (0,snippets/* doubleQuoted */.UN)(added[index]))
            : editor.remove(annotationOf(each))),
        ...added.slice(stale.length).map((tag) => editor.above(node.startIndex, `@Tag(${(0,snippets/* doubleQuoted */.UN)(tag)})`)),
    ];
    return { edits, rest: { ...repair, add: repair.add.slice(added.length) } };
};
const junitRepairs = (0,mirror/* mirrorRepairs */.y)({
    todo: (_, text) => todo(versionIn(text)),
    retag,
    locate({ source }, { range }) {
        const node = (0,nodes/* declarationAt */.yF)(source, range, /^(class|method)_declaration$/);
        return node && { node, body: (0,nodes/* blockOf */.VN)(node) };
    },
    cases(editor, cases, _, fixContext) {
        const version = versionIn(editor.text);
        return {
            code: methods(cases, version, editor.text, fixContext),
            imports: version > 3 ? IMPORTS[version].flatMap((name) => importClass(editor, name)) : [],
        };
    },
    path: (feature, fixContext) => (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature), 'feature')),
        like: (0,paths/* nearestFile */.bQ)(fixContext.testFiles, feature),
        usual: 'src/test/java/*Test.java',
    }),
    file(path, { feature, cases }, fixContext) {
        const version = versionIn(fixContext.workspace.textOf((0,paths/* nearestFile */.bQ)(fixContext.testFiles, feature) ?? ''));
        const name = external_node_path_.posix.basename(path, '.java').replace(/\W|^(?=\d)/g, '_');
        const head = `${version < 5 ? 'public ' : ''}class ${name}${version === 3 ? ' extends TestCase' : ''} {`;
        const members = [
            (0,comments/* descriptionComment */.K3)(feature.description).join('\n'),
            methods(cases, version, '', fixContext),
        ].filter(Boolean);
        return javaFile(path, IMPORTS[version], [...heading(feature, version, fixContext.prefix), head, (0,style/* nested */.cY)(members.join('\n\n')), '}'].join('\n'), fixContext);
    },
});

;// CONCATENATED MODULE: ./build/frameworks/junit/index.js













const REPEATED = ['ParameterizedTest', 'TestTemplate', 'TestFactory'];
const TESTS = ['Test', 'RepeatedTest', ...REPEATED];
const HOOKS = [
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
const USES_JUNIT = /@\w+Test\b|@(Test|ParameterizedTest|RepeatedTest|TestFactory)\b|\bvoid\s+test\w*\s*\(|@DisplayName\b/;
class JunitReader {
    input;
    evaluator;
    annotations = new Annotations();
    titleComments = new Set();
    constructor(input) {
        this.input = input;
        this.evaluator = new evaluate_evaluator/* Evaluator */.o(input.sources, jvmRuntime, {
            isRunner: (name) => /^(org\.)?junit\b/.test(name),
            onCall: (call, evaluator) => (this.annotations.record(call, evaluator) ? { value: undefined } : undefined),
        });
    }
    heading({ scope: { file } }, target, name) {
        const value = (call) => argument(call, 0, 'value', this.evaluator);
        const [displayName] = this.annotations.on(target, 'DisplayName');
        const { tags, title: commented } = (0,class_tests/* prefixedAbove */.r$)(file, target.start, this.input.prefix);
        const written = displayName ? undefined : (commented ?? (0,class_tests/* docTitle */.JC)(file, target.start));
        const annotated = this.annotations
            .on(target, 'Tag')
            .map(value)
            .filter((tag) => typeof tag === 'string');
        this.titleComments.add(written?.comment);
        return {
            range: written?.range ?? file.rangeOf(displayName?.syntax ?? target),
            title: displayName ? (0,evaluate_values/* textOf */.b6)(value(displayName)) : (written?.title ?? name),
            alias: name,
            titleIsName: !displayName && !written,
            marked: tags.length > 0 || commented !== undefined,
            tags: (0,collections/* unique */.Am)([...tags, ...annotated.map((tag) => tag.replace(/^@/, ''))]),
        };
    }
    skipOf(target) {
        return this.annotations.on(target, 'Disabled', 'Ignore').map(({ name }) => `@${name}`)[0];
    }
    parameterized(method) {
        const named = (call, key) => this.evaluator.member(keywordsOf(call.args), key);
        const name = this.annotations.on(method, 'ParameterizedTest').map((call) => named(call, 'name'))[0];
        const [source, ...others] = this.annotations.on(method).filter((call) => call.name.endsWith('Source'));
        const rows = source?.name === 'CsvSource'
            ? argument(source, 0, 'value', this.evaluator)
            : source?.name === 'ValueSource'
                ? ['ints', 'longs', 'doubles', 'strings'].map((key) => named(source, key)).find(Boolean)
                : undefined;
        const hasOwnTitle = typeof name === 'string' && /^[^{]*\p{L}/u.test(name) && this.annotations.on(method, 'DisplayName').length === 0;
        return {
            rowCount: (0,evaluate_values.is)(rows, 'list') && others.length === 0 ? rows.items.length : undefined,
            ...(hasOwnTitle && { title: (0,model_text/* fromPieces */.qb)(name.split(/\{\w+\}/)), titleIsName: false }),
        };
    }
    /** A class runs the tests of its parents too. */
    casesOf(owner, groups, skipped, overridden = []) {
        const { syntax, parent, scope } = owner;
        const methods = syntax.members.filter(({ role }) => role === 'method');
        // A project may compose an annotation of its own from @Test, so any annotation will do beside step comments.
        const hasSteps = (method) => method.decorators.length > 0 &&
            this.annotations.on(method, ...HOOKS).length === 0 &&
            Boolean((0,class_tests/* methodBody */.wL)(scope.file, method, this.input.prefix).steps?.length);
        const annotated = methods.filter((method) => this.annotations.on(method, ...TESTS).length > 0 || hasSteps(method));
        const isJunit3 = (0,evaluate_values.is)(parent, 'unknown') && parent.path.at(-1) === 'TestCase'
            ? true
            : parent !== undefined && annotated.length === 0 && !/\borg\.junit\b/.test(scope.file.text);
        const tests = isJunit3
            ? methods.filter((method) => (0,class_tests/* nameOf */.Vb)(method).startsWith('test') && method.modifiers?.includes('public'))
            : annotated;
        const own = tests
            .filter((method) => !overridden.includes((0,class_tests/* nameOf */.Vb)(method)))
            .map((method) => {
            const isFactory = this.annotations.on(method, 'TestFactory').length > 0;
            return {
                ...this.heading(owner, method, (0,class_tests/* nameOf */.Vb)(method)),
                ...this.parameterized(method),
                ...(isFactory ? { title: model_text/* ANY_TEXT */.hm, description: '' } : (0,class_tests/* methodBody */.wL)(scope.file, method, this.input.prefix)),
                groups,
                skipped: skipped ?? this.skipOf(method) ?? (method.modifiers?.includes('private') ? 'it is private' : undefined),
                repeated: this.annotations.on(method, ...REPEATED).length > 0,
            };
        });
        const nested = syntax.members.flatMap((member) => {
            const inner = member.value.kind === 'class' && this.annotations.on(member.value, 'Nested').length > 0
                ? this.evaluator.member(owner, (0,class_tests/* nameOf */.Vb)(member))
                : undefined;
            if (!(0,evaluate_values.is)(inner, 'class'))
                return [];
            const group = { ...this.heading(inner, inner.syntax, inner.syntax.name), description: '' };
            const cases = this.casesOf(inner, [...groups, group], skipped ?? this.skipOf(inner.syntax));
            Object.assign(group, (0,class_tests/* classDescription */.XC)(scope.file, inner.syntax, this.titleComments));
            return cases;
        });
        const parents = overridden.length < 1000 ? [parent, ...owner.mixins()].filter((each) => (0,evaluate_values.is)(each, 'class')) : [];
        const inherited = parents.flatMap((each) => each === owner ? [] : this.casesOf(each, groups, skipped, [...overridden, '', ...methods.map(class_tests/* nameOf */.Vb)]));
        return [...own, ...nested, ...inherited];
    }
    testsIn(path) {
        const { modules } = this.evaluator;
        modules.load(path);
        return modules.classesIn(path).flatMap((owner) => {
            const { syntax, scope } = owner;
            const heading = this.heading(owner, syntax, [packageOf(scope.file.text), syntax.name].filter(Boolean).join('.'));
            const cases = this.casesOf(owner, [], this.skipOf(syntax));
            const title = heading.title === heading.alias ? syntax.name : heading.title;
            // A class without tests is a helper, unless it has a title and is named or derived as a test.
            const isTest = !syntax.modifiers?.includes('abstract') &&
                (cases.length > 0 ||
                    (title !== syntax.name &&
                        /Test/.test(`${syntax.name} ${scope.file.slice({ start: syntax.start, end: syntax.body.start })}`)));
            return isTest ? [{ ...heading, title, ...(0,class_tests/* classDescription */.XC)(scope.file, syntax, this.titleComments), cases }] : [];
        });
    }
}
function junit_read(input) {
    const reader = new JunitReader(input);
    const tests = input.testFiles.flatMap((file) => reader.testsIn(file));
    return {
        tests,
        ...(0,reading/* readingOf */.M)(input.testFiles.flatMap((file) => reader.evaluator.modules.loadFailures.get(file) ?? [])),
    };
}
const junit = {
    name: 'junit',
    languages: [java],
    style: 'mirror',
    repairs: junitRepairs,
    gherkin: parse/* MIRROR_GHERKIN */.Nd,
    recognizes: (text) => USES_JUNIT.test(text),
    detect: (project) => (0,mirror_detection/* detectMirrors */.U)(project, {
        isTest: (file) => file.endsWith('.java') && USES_JUNIT.test(project.workspace.textOf(file)),
        titlesIn: (text) => Array.from(text.matchAll(/@DisplayName\(\s*"(.*)"|\/\*\*[\s*]*(.*?)\s*(?:\*\/|\n)/g), (match) => match[1] ?? match[2] ?? ''),
        homeOf: (file) => moduleOf(project.workspace, file),
    }),
    read: junit_read,
};

// EXTERNAL MODULE: ./build/evaluate/modules.js
var modules = __webpack_require__(1887);
;// CONCATENATED MODULE: ./build/languages/objective-c.js




/** Macros decide what a body does, so only classes and methods are read. */
const objective_c_lowerer = new Lowerer({ expressions: {}, statements: {} });
function lowerMethod(node) {
    const name = `${childOf(node, 'identifier')?.text}${childOf(node, 'method_parameter') ? ':' : ''}`;
    const isOff = node.parent?.parent?.childForFieldName('condition')?.text === '0';
    const value = objective_c_lowerer.function(node, [], childOf(node, 'compound_statement'));
    return {
        ...(0,tree_sitter/* spanOf */.ee)(node),
        key: (0,syntax/* literal */.eu)(name),
        value,
        role: 'method',
        isStatic: node.text.startsWith('+'),
        decorators: [],
        modifiers: isOff ? ['#if 0'] : [],
    };
}
function objective_c_lowerClass(node) {
    const name = childOf(node, 'identifier')?.text ?? '';
    const members = node.descendantsOfType('method_definition').map(lowerMethod);
    return declare(name, { kind: 'class', ...(0,tree_sitter/* spanOf */.ee)(node), name, members, decorators: [], body: (0,tree_sitter/* spanOf */.ee)(node) });
}
const objectiveC = {
    grammars: { '.m': 'objc', '.mm': 'objc' },
    style: { indent: '    ' },
    unsupportedEncodings: [],
    read: treeReader({
        commentTypes: ['comment'],
        lower: (root) => root.descendantsOfType('class_implementation').map(objective_c_lowerClass),
    }),
};

// EXTERNAL MODULE: ./build/languages/source-file.js
var source_file = __webpack_require__(6754);
;// CONCATENATED MODULE: ./build/frameworks/ocmock/codegen.js







const TODO = `XCTFail(@${snippets/* TODO_TEXT */.TR});`;
function codegen_heading({ title, tags }, prefix) {
    return [...(0,comments/* tagComment */.ac)(tags, prefix), `// ${prefix} ${title}`];
}
function codegen_methods(cases, text, { prefix, names }) {
    const method = (each) => {
        const name = (0,snippets/* freeName */.IL)(`test${(0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)(each.title, 'scenario'))}`, text, names);
        return [...codegen_heading(each, prefix), `- (void)${name} {`, (0,style/* nested */.cY)((0,mirror/* scaffoldBody */.V)(each, prefix, TODO)), '}'].join('\n');
    };
    return cases.map(method).join('\n\n');
}
const ocmockRepairs = (0,mirror/* mirrorRepairs */.y)({
    todo: () => TODO,
    locate({ source }, { range }) {
        const node = (0,nodes/* declarationAt */.yF)(source, range, /^(class_implementation|method_definition)$/);
        return node && { node, body: node.type === 'method_definition' ? (0,nodes/* blockOf */.VN)(node) : undefined };
    },
    atStart: (editor, { node, body }, code) => body ? undefined : editor.insert(editor.lineEnd(node.startIndex), `\n${code}`),
    atEnd: (editor, { node }, code) => editor.above(node.endIndex - '@end'.length, code, '\n'),
    cases: (editor, cases, _, fixContext) => ({ code: codegen_methods(cases, editor.text, fixContext), imports: [] }),
    path: (feature, fixContext) => (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature), 'feature')),
        like: (0,paths/* nearestFile */.bQ)(fixContext.testFiles, feature),
        usual: 'Tests/*Tests.m',
    }),
    file(path, { feature, cases }, fixContext) {
        const name = external_node_path_.posix
            .basename(path)
            .replace(/\.\w+$/, '')
            .replace(/\W|^(?=\d)/g, '_');
        return [
            '#import <XCTest/XCTest.h>',
            `@interface ${name} : XCTestCase\n@end`,
            [
                ...codegen_heading(feature, fixContext.prefix),
                `@implementation ${name}`,
                ...(0,comments/* descriptionComment */.K3)(feature.description),
            ].join('\n'),
            codegen_methods(cases, '', fixContext),
            '@end',
        ].join('\n\n');
    },
});

;// CONCATENATED MODULE: ./build/frameworks/ocmock/index.js









function toTest(file, syntax, prefix) {
    const heading = (offset, name) => {
        const { tags, title } = (0,class_tests/* prefixedAbove */.r$)(file, offset, prefix);
        return {
            range: title?.range ?? file.rangeAt(offset),
            title: title?.title ?? name,
            alias: name,
            titleIsName: !title,
            tags,
            marked: tags.length > 0 || title !== undefined,
        };
    };
    // XCTest runs the instance methods that start with `test` and take no argument.
    const methods = syntax.members.filter((method) => !method.isStatic && /^test[^:]*$/.test((0,class_tests/* nameOf */.Vb)(method)));
    const cases = methods.map((method) => {
        const statements = method.value.kind === 'function' ? method.value.statementSpans() : [];
        const skips = statements.some((span) => /^XCTSkip\s*\(/.test(file.slice(span)));
        return {
            ...heading(method.start, (0,class_tests/* nameOf */.Vb)(method)),
            ...(0,class_tests/* methodBody */.wL)(file, method, prefix),
            groups: [],
            skipped: skips ? 'XCTSkip' : method.modifiers?.[0],
        };
    });
    const own = heading(syntax.start, syntax.name);
    return cases.length > 0 || own.title !== syntax.name
        ? [{ ...own, ...(0,class_tests/* classDescription */.XC)(file, syntax, new Set()), cases }]
        : [];
}
function ocmock_read({ testFiles, sources, prefix }) {
    const files = testFiles.map((path) => ({ path, file: sources.get(path, [objectiveC]) }));
    const tests = files.flatMap(({ file }) => {
        if (!(file instanceof source_file/* SourceFile */.s) || file.error)
            return [];
        return file
            .body()
            .flatMap((statement) => statement.kind === 'declare' && statement.value?.kind === 'class' ? toTest(file, statement.value, prefix) : []);
    });
    // A category adds its methods to its class.
    const classes = [...(0,collections/* groupBy */.$z)(tests, ({ alias }) => alias).values()].map((parts) => ({
        ...(parts.find(({ titleIsName }) => !titleIsName) ?? parts[0]),
        cases: parts.flatMap(({ cases }) => cases),
    }));
    return { tests: classes, ...(0,reading/* readingOf */.M)(files.flatMap(({ path, file }) => (0,modules/* findLoadFailure */.S)(path, file) ?? [])) };
}
const ocmock = {
    name: 'ocmock',
    languages: [objectiveC],
    style: 'mirror',
    repairs: ocmockRepairs,
    gherkin: parse/* MIRROR_GHERKIN */.Nd,
    recognizes: (text) => text.includes('@implementation'),
    detect: (project) => (0,mirror_detection/* detectMirrors */.U)(project, {
        isTest: (file) => /\.mm?$/.test(file) && project.workspace.textOf(file).includes('@implementation'),
        titlesIn: () => [],
        homeOf: () => '.',
    }),
    read: ocmock_read,
};

// EXTERNAL MODULE: ./build/frameworks/shared/feature-links.js
var feature_links = __webpack_require__(9918);
;// CONCATENATED MODULE: ./build/frameworks/pytest-bdd/index.js















function stepPattern(value, reader) {
    const parser = (0,evaluate_values.is)(value, 'unknown') && value.module?.startsWith('pytest_bdd') ? value.from : undefined;
    if (!parser || parser.name === 'string')
        return (0,glue_reader/* patternOf */.Id)(parser ? parser.args[0] : value, 'literal');
    const given = (index, name) => argument(parser, index, name, reader.evaluator);
    if (parser.name === 're')
        return {
            ...(0,glue_reader/* patternOf */.Id)(given(0, 'name'), 'regex', 'python'),
            anchor: 'whole',
            ...(given(1, 'flags') && { flags: regexFlags(given(1, 'flags')) }),
        };
    defineConverters(parser, given(1, 'extra_types'), reader);
    return { syntax: 'parse', source: (0,evaluate_values/* textOf */.b6)(given(0, 'name')), flags: given(2, 'case_sensitive') === true ? '' : 'i' };
}
class PytestReader {
    input;
    glue;
    links;
    bindings = [];
    constructor(input) {
        this.input = input;
        this.links = new feature_links/* FeatureLinks */.iF(input.workspace);
        const dialect = pythonGlue(['pytest_bdd'], /\b(given|when|then|step|scenarios?)\s*\(/, (call, reader) => {
            const step = kindOf(call.name);
            if (!(call.callee.module?.startsWith('pytest_bdd') ?? call.file.text.includes('pytest_bdd import *')))
                return undefined;
            if (step)
                reader.define(call, call.args[0], {
                    ...step,
                    pattern: stepPattern(argument(call, 0, 'name', reader.evaluator), reader),
                });
            else if (/^scenarios?$/.test(call.name))
                return this.bind(call);
            else
                return undefined;
            return AS_DECORATOR;
        });
        const plugins = (file, reader) => {
            const { modules } = reader.evaluator;
            const { scope } = modules.moduleOf(file) ?? {};
            if (!scope)
                return;
            const site = { file: scope.file, syntax: { start: 0, end: 0 } };
            const listed = (0,evaluate_values/* force */.s$)(scope.variables.get('pytest_plugins')?.slot);
            const options = pytestSetting(input.workspace, external_node_path_.posix.dirname(file), 'addopts')?.value ?? '';
            const given = Array.from(options.matchAll(/(?:^|[\s,])-p[\s,]*([\w.]+)(?![\w.:])/g), (match) => match[1]);
            for (const name of given)
                if ('file' in modules.resolver.resolve(name, file))
                    modules.import(name, site, true);
            for (const name of typeof listed === 'string' ? [listed] : listed ? (0,evaluate_values/* itemsOf */.S3)(listed).items : []) {
                if (typeof name === 'string')
                    modules.import(name, site, true);
                else
                    importStepsBelow(site, reader);
            }
        };
        this.glue = new glue_reader/* GlueReader */.HE(input, { ...dialect, afterLoad: plugins });
        this.glue.load((0,collections/* unique */.Am)(input.testFiles.flatMap((file) => this.visibleFrom(file))));
    }
    /** A test sees the conftest files above it, and itself last. */
    visibleFrom(module) {
        const { workspace } = this.input;
        const conftests = workspace.ancestors(external_node_path_.posix.dirname(module)).map((folder) => external_node_path_.posix.join(folder, 'conftest.py'));
        return (0,collections/* unique */.Am)([...conftests.filter((file) => workspace.isFile(file)).reverse(), module]);
    }
    bind(call) {
        const first = this.bindings.length;
        const { workspace } = this.input;
        const { evaluator } = this.glue;
        const module = evaluator.modules.loading.at(-1) ?? call.file.path;
        const beside = external_node_path_.posix.dirname(module);
        const configured = featuresBase(workspace, beside);
        const own = namedArgument(call, 'features_base_dir', evaluator);
        const bases = [...(typeof own === 'string' ? [own] : []), ...(configured ? [configured] : []), beside];
        const paths = call.name === 'scenario'
            ? [argument(call, 0, 'feature_name', evaluator)]
            : call.args.filter((arg) => !(0,evaluate_values.is)(arg, 'struct'));
        for (const found of paths.flatMap((path) => this.links.resolve(path, call, bases, evaluator.isCertain) ?? [])) {
            for (const file of workspace.kindOf(found) === 'file' ? [found] : workspace.find([found], '*.feature')) {
                const title = call.name === 'scenario' ? (0,evaluate_values/* textOf */.b6)(argument(call, 1, 'scenario_name', evaluator)) : undefined;
                this.links.loaded.add(file);
                this.bindings.push({ module, file, title, range: call.file.rangeOf(call.syntax) });
            }
        }
        const made = this.bindings.slice(first);
        return {
            value: (0,evaluate_values/* native */.Yk)(([decorated]) => {
                const source = (0,evaluate_values.is)(decorated, 'closure') ? decorated.scope.file.slice(decorated.syntax) : '';
                for (const binding of made)
                    binding.name = /\bdef\s+([^\s(]+)/.exec(source)?.[1];
                return decorated;
            }),
        };
    }
}
function binds({ title }, scenario) {
    return title === undefined || (0,model_text/* couldBe */.n6)(title, scenario.title);
}
/** A binding whose title names no scenario stands for the nearest one that has no other. */
function strayBindings(feature, bindings) {
    const unbound = new Set(feature.scenarios.filter((scenario) => !bindings.some((binding) => binds(binding, scenario))));
    const drafts = bindings.flatMap(({ title, range }) => {
        if (typeof title !== 'string' || feature.scenarios.some((scenario) => scenario.title === title))
            return [];
        const near = (0,collections/* bestBy */.Iw)(unbound, (scenario) => (0,util_text/* similarity */.k8)(scenario.title, title));
        const meant = near && (0,util_text/* similarity */.k8)(near.title, title) >= 0.6 ? near : undefined;
        if (meant)
            unbound.delete(meant);
        return [{ kind: 'unknownScenarioTitle', range, title, feature, meant }];
    });
    return { drafts, unbound: [...unbound] };
}
/** `scenarios` names a test after each scenario that its module has not bound yet. */
function testFunctions(features, bindings) {
    const byFile = (0,collections/* groupBy */.$z)(features, ({ range }) => range.file);
    const functions = new Map();
    for (const [file, own] of (0,collections/* groupBy */.$z)(bindings, ({ module }) => module)) {
        const names = new Map();
        const taken = new Set();
        for (const binding of own) {
            for (const scenario of byFile.get(binding.file)?.[0].scenarios ?? []) {
                if (!binds(binding, scenario) || (!binding.name && names.has(scenario)))
                    continue;
                const words = scenario.title
                    .replaceAll(' ', '_')
                    .replace(/[^\p{L}\p{N}_]/gu, '')
                    .replace(/^\d+_*/, '')
                    .toLowerCase();
                let name = binding.name ?? `test_${words}`;
                for (let count = 1; taken.has(name); count++)
                    name = `test_${words}${words && '_'}${count}`;
                names.set(scenario, name);
                taken.add(name);
                (0,collections/* getOrAdd */.PD)(functions, scenario, () => []).push({ file, name });
            }
        }
    }
    return functions;
}
function pytest_bdd_read(input) {
    const reader = new PytestReader(input);
    const byFile = (0,collections/* groupBy */.$z)(reader.bindings, ({ file }) => file);
    const strays = new Map(input.features.map((feature) => [feature, strayBindings(feature, byFile.get(feature.range.file) ?? [])]));
    const unloaded = reader.links.unloaded(reader.glue.evaluator.modules);
    // Before version 5, a step of an outline was matched as written.
    const keepsPlaceholders = /\bpytest[-_]bdd\s*(==|~=|= *"[\^~]?)\s*[1-4]\./.test(requirementsOf(input.workspace, input.root));
    const scopes = [...(0,collections/* groupBy */.$z)(reader.bindings, ({ module }) => module)].map(([module, bindings]) => {
        const own = (0,collections/* groupBy */.$z)(bindings, ({ file }) => file);
        const visible = reader.visibleFrom(module);
        // Steps are fixtures: a star import brings them in, a named one does not, and the nearest one wins.
        const nearestFirst = (matches) => matches.toSorted((a, b) => visible.indexOf(b.range.file) - visible.indexOf(a.range.file));
        return {
            features: input.features.filter(({ range }) => own.has(range.file)),
            glue: { ...reader.glue.glueOf(visible, true), home: (0,model_range/* startOf */.GH)(module) },
            includes: ({ feature, scenario }) => own.get(feature.range.file)?.some((binding) => binds(binding, scenario)) ?? false,
            rules: { select: nearestFirst, ...(keepsPlaceholders && { otherText: (_, step) => step.text }) },
        };
    });
    return {
        problems: [
            ...reader.glue.problems(),
            ...reader.links.problems,
            ...[...strays.values()].flatMap(({ drafts }) => drafts),
        ],
        scopes,
        functions: testFunctions(input.features, reader.bindings),
        unloaded: (feature) => unloaded(feature) ?? {
            scenarios: strays.get(feature)?.unbound ?? [],
            like: byFile.get(feature.range.file)?.at(-1)?.range,
        },
        filter: (0,detection/* filterFor */.Qc)('not @skip and not @xfail'),
    };
}
const pytestBdd = {
    name: 'pytest-bdd',
    style: 'definitions',
    languages: [python],
    gherkin: { adapt: dialects/* inheritKinds */.Jz },
    recognizes: (text) => text.includes('pytest_bdd'),
    detect(project) {
        const { workspace } = project;
        const modules = workspace
            .ownFiles()
            .filter((file) => file.endsWith('.py') &&
            workspace.textOf(file).includes('pytest_bdd') &&
            /\bscenarios?\s*\(/.test(workspace.textOf(file)));
        const homeOf = (file) => (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini)$/);
        return (0,feature_links/* detectLinked */.ng)(project, modules, homeOf, (_, testFiles) => ({
            links: new PytestReader({ ...project, testFiles }).links,
        }));
    },
    read: pytest_bdd_read,
    binding: {
        firstWins: true,
        snippet: pytestSnippet,
        destination: pytestDestination,
    },
    repairs: pytestRepairs,
};

;// CONCATENATED MODULE: ./build/languages/c-sharp.js







const c_sharp_TYPES = ['class_declaration', 'record_declaration', 'struct_declaration', 'interface_declaration'];
function c_sharp_lowerString(node, lower) {
    const [, prefix = '', quotes = '"'] = /^([$@]*)("{3,}|")/.exec(node.text) ?? [];
    const isVerbatim = prefix.includes('@');
    const cook = (raw) => {
        if (quotes.length > 1 && !isVerbatim)
            return raw.includes('\n') ? (0,util_text/* dedent */.TW)(raw) : raw;
        const text = prefix.includes('$') ? raw.replace(/([{}])\1/g, '$1') : raw;
        return isVerbatim ? text.replaceAll('""', '"') : (0,strings/* unescapeString */.wh)(text);
    };
    const holes = childrenOf(node, 'interpolation').map((hole) => ({
        node: hole,
        value: lower.expression((0,tree_sitter/* partsOf */.CI)(hole).find(({ type }) => type !== 'interpolation_brace')),
    }));
    const length = isVerbatim ? 1 : quotes.length;
    return lowerText(node, prefix.length + length, length, holes, cook);
}
function lowerArgument(node, lower) {
    const [first, second] = (0,tree_sitter/* partsOf */.CI)(node);
    if (first?.type === 'assignment_expression')
        return lower.keyword(field(first, 'left')?.text, field(first, 'right'));
    return second ? lower.keyword(first?.text, second) : lower.expression(first);
}
function c_sharp_declaration(node, lower) {
    const decorators = childrenOf(node, 'attribute_list').flatMap((list) => childrenOf(list, 'attribute').map((each) => lower.expression(each)));
    return { ...(0,tree_sitter/* spanOf */.ee)(node), decorators, modifiers: childrenOf(node, 'modifier').map(({ text }) => text) };
}
function c_sharp_lowerMembers(node, lower) {
    const common = { ...c_sharp_declaration(node, lower), key: (0,syntax/* literal */.eu)(field(node, 'name')?.text) };
    if (node.type.startsWith('preproc_'))
        return (0,tree_sitter/* partsOf */.CI)(node).flatMap((each) => c_sharp_lowerMembers(each, lower));
    if (c_sharp_TYPES.includes(node.type))
        return [{ ...common, decorators: [], value: c_sharp_lowerClass(node, lower), role: 'field', isStatic: true }];
    if (node.type === 'method_declaration') {
        const parameters = childrenOf(field(node, 'parameters'), 'parameter');
        const signature = parameters.map((each) => ({
            name: field(each, 'name')?.text ?? '',
            type: field(each, 'type')?.text ?? '',
        }));
        return [
            {
                ...common,
                signature,
                value: lower.function(node, parameters, field(node, 'body')),
                role: 'method',
                isStatic: false,
            },
        ];
    }
    const declarators = childrenOf(childOf(node, 'variable_declaration'), 'variable_declarator');
    return declarators.map((each) => ({
        ...common,
        key: (0,syntax/* literal */.eu)(field(each, 'name')?.text),
        value: (0,tree_sitter/* partsOf */.CI)(each)[1] ? lower.expression((0,tree_sitter/* partsOf */.CI)(each)[1]) : syntax/* UNKNOWN_SYNTAX */.Hb,
        role: 'field',
        isStatic: true,
    }));
}
function c_sharp_lowerClass(node, lower) {
    const mixins = (0,tree_sitter/* partsOf */.CI)(childOf(node, 'base_list')).map(({ text }) => qualified(text));
    const members = (0,tree_sitter/* partsOf */.CI)(field(node, 'body')).flatMap((each) => c_sharp_lowerMembers(each, lower));
    return {
        kind: 'class',
        ...c_sharp_declaration(node, lower),
        name: field(node, 'name')?.text ?? '',
        mixins,
        members,
        body: (0,tree_sitter/* spanOf */.ee)(node),
        sharesScope: true,
    };
}
const c_sharp_lowerer = new Lowerer({
    expressions: {
        identifier: COMMON.name,
        'string_literal verbatim_string_literal raw_string_literal interpolated_string_expression': c_sharp_lowerString,
        integer_literal: COMMON.number,
        boolean_literal: COMMON.boolean,
        'parenthesized_expression arrow_expression_clause await_expression': COMMON.first,
        binary_expression: COMMON.binary,
        member_access_expression: (node, lower) => member(lower.field(node, 'expression'), field(node, 'name')?.text),
        'argument attribute_argument': lowerArgument,
        invocation_expression(node, lower) {
            const args = (0,tree_sitter/* partsOf */.CI)(field(node, 'arguments'));
            return field(node, 'function')?.text === 'nameof'
                ? (0,syntax/* literal */.eu)(args[0]?.text.replace(/.*\./, ''))
                : lower.call(node, lower.field(node, 'function'), args);
        },
        attribute: (node, lower) => lower.call(node, qualified(field(node, 'name')?.text.replace(/Attribute$/, '') ?? ''), (0,tree_sitter/* partsOf */.CI)(childOf(node, 'attribute_argument_list'))),
    },
    statements: {
        [c_sharp_TYPES.join(' ')]: (node, lower) => declare(field(node, 'name')?.text, c_sharp_lowerClass(node, lower)),
        using_directive: (node) => importPath(node, ((0,tree_sitter/* partsOf */.CI)(node).at(-1)?.text ?? '').split('.'), (0,tree_sitter/* hasToken */.y0)(node, '=') ? field(node, 'name')?.text : '*'),
        namespace_declaration: (node, lower) => lower.body(field(node, 'body')),
        'expression_statement preproc_if preproc_else preproc_elif': COMMON_STATEMENTS.inline,
        'file_scoped_namespace_declaration enum_declaration global_attribute': COMMON_STATEMENTS.skip,
        block: COMMON_STATEMENTS.block,
    },
});
const cSharp = {
    grammars: { '.cs': 'c-sharp' },
    style: { indent: '    ' },
    unsupportedEncodings: [],
    read: treeReader({
        commentTypes: ['comment'],
        lower: (root) => c_sharp_lowerer.body(root),
    }),
};

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/bindings.js





/** A method's name as a regex: words in any case, with its parameters' names in capitals, or P0, as slots. */
function patternOfName(method) {
    const slots = (method.signature ?? [])
        .flatMap(({ name }, index) => [name.toUpperCase(), `P${index}`])
        .map(util_text/* escapeRegex */.$f);
    const name = (0,class_tests/* nameOf */.Vb)(method)
        .replace(/^(Given|When|Then)_?/, '')
        .replace(/Async$/, '');
    const parts = name
        .split(new RegExp(`(${slots.join('|') || '$.'})`))
        .flatMap((part, index) => (index % 2 ? ['(.*?)'] : (part.match(/\p{Lu}?\p{Ll}+|\p{Lu}|\d+/gu) ?? [])));
    return { syntax: 'regex', source: `\\W*${parts.join('\\W*')}\\W*`, flags: 'i', dialect: 'dotnet', anchor: 'whole' };
}
function bindings_patternFor(call, method, isRegexOnly, evaluator) {
    const value = argument(call, 0, 'regex', evaluator) ?? argument(call, 0, 'expression', evaluator);
    if (value === undefined)
        return patternOfName(method);
    const source = (0,evaluate_values/* textOf */.b6)(value);
    const text = (0,model_text/* showText */.h$)(source);
    const forced = namedArgument(call, 'ExpressionType', evaluator);
    const looksLikeRegex = /^\^|\$$/.test(text) || (!/\{\w*\}/.test(text) && (isRegexOnly || /\([^)]+[*+]\)|\.\*|\\\.|\\d\+/.test(text)));
    const isRegex = (0,evaluate_values.is)(forced, 'unknown')
        ? forced.path.at(-1) === 'RegularExpression'
        : looksLikeRegex || (isRegexOnly && /\{\d/.test(text));
    return isRegex
        ? { syntax: 'regex', source, dialect: 'dotnet', anchor: 'whole' }
        : { syntax: 'expression', source, dialect: 'dotnet' };
}
/** The criteria of one `[Scope]` must all hold; of several, any one. */
function scopeOf(calls, evaluator) {
    const scopes = calls.map((call) => ['Tag', 'Feature', 'Scenario'].flatMap((key) => namedArgument(call, key, evaluator) === undefined ? [] : [[key, namedArgument(call, key, evaluator)]]));
    const holds = (run, [key, value]) => {
        const actual = key === 'Tag' ? run.tags : key === 'Feature' ? [run.feature.title] : [run.scenario.title];
        return (typeof value !== 'string' || actual.some((each) => each.toLowerCase() === value.replace(/^@/, '').toLowerCase()));
    };
    const description = scopes
        .map((criteria) => criteria.map(([key, value]) => `the ${key.toLowerCase()} "${(0,model_text/* showText */.h$)((0,evaluate_values/* textOf */.b6)(value))}"`).join(' and '))
        .join(' or ');
    return scopes.length > 0
        ? {
            description,
            fit: (run) => Math.max(...scopes.map((criteria) => criteria.every((each) => holds(run, each)) ? Math.max(criteria.length, 0.5) : 0)),
        }
        : undefined;
}
/** By scope, then by overload. Whether text converts to a type is known only at run time, so only equal signatures clash. */
function bindings_select(matches, step, run) {
    const inScope = matches.filter(({ scope }) => !scope || scope.fit(run) > 0);
    const takesTable = ({ parameters }) => /Table$/.test(parameters?.at(-1) ?? '');
    const shaped = inScope.filter((each) => takesTable(each) === Boolean(step.table));
    const candidates = shaped.length > 0 ? shaped : inScope;
    const most = Math.max(...candidates.map(({ scope }) => scope?.fit(run) ?? 0));
    const best = candidates.filter(({ scope }) => (scope?.fit(run) ?? 0) === most);
    const methods = best.filter((each, index) => best.findIndex(({ sourceText }) => sourceText === each.sourceText) === index);
    return new Set(methods.map(({ parameters }) => parameters?.join())).size > 1 ? methods.slice(0, 1) : methods;
}

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/codegen.js






function reqnroll_codegen_snippet(input) {
    const keyword = (0,model_feature/* keywordOf */.X)(input.step.kind);
    const pattern = (0,snippets/* expressionOrRegex */.DR)(input, 'dotnet');
    const types = { int: 'int', number: 'double', string: 'string', table: 'Table' };
    const parameters = (0,snippets/* typedParameters */.$g)(input, pattern, types, (name, type) => `${type} ${name}`);
    const head = `public void ${keyword}${(0,snippets/* pascalCase */.fL)(input.words)}(${parameters.join(', ')})`;
    return {
        code: `[${keyword}(${(0,snippets/* doubleQuoted */.UN)(pattern.source)})]\n${head}\n{\n    throw new System.NotImplementedException(${snippets/* TODO_TEXT */.TR});\n}`,
        pattern,
        kind: input.step.kind === 'unknown' ? 'given' : input.step.kind,
    };
}
/** Not in a class whose `[Scope]` could shut the step out. */
function reqnroll_codegen_destination(input) {
    const { fixContext, feature } = input;
    const anchor = (0,destinations/* findAnchor */.t1)(input, ({ definition }) => !definition.scope);
    if (anchor)
        return (0,destinations/* after */.Pl)(anchor);
    const { workspace, root } = fixContext;
    const isSpecFlow = workspace
        .entries(root)
        .some(({ name }) => name.endsWith('.csproj') && /Include="(TechTalk\.)?SpecFlow/.test(workspace.textOf(external_node_path_.posix.join(root, name))));
    const path = (0,paths/* newPath */.aL)(fixContext, feature, {
        stem: (0,snippets/* pascalCase */.fL)((0,snippets/* nameWords */.Lo)((0,paths/* stemOf */.Vc)(feature))),
        like: undefined,
        usual: 'StepDefinitions/*Steps.cs',
    });
    return (0,destinations/* inNewFile */.Mg)(path, fixContext, (code, _, file) => `using ${isSpecFlow ? 'TechTalk.SpecFlow' : 'Reqnroll'};\n\n[Binding]\npublic class ${external_node_path_.posix.basename(file, '.cs')}\n{\n${(0,style/* nested */.cY)(code)}\n}`);
}

;// CONCATENATED MODULE: ./build/frameworks/reqnroll/index.js














const reqnroll_RUNNER = /^(Reqnroll|TechTalk\.SpecFlow)$/;
const BINDS = /[[,]\s*(\w+\.)*(Given|When|Then|StepDefinition)(Attribute)?\s*[(\],]/;
/** The packages and build files that turn features into tests. */
const GENERATES = /(Reqnroll|SpecFlow)\.(MsTest|NUnit|xUnit|TUnit|Tools\.MsBuild\.Generation)[\w.]*(?<!proj)"|SpecRun\.SpecFlow|Include="(TechTalk\.)?SpecFlow[",]/i;
const reqnroll_runtime = namespacedRuntime({
    languages: [cSharp],
    nested: true,
    namespaceOf: (text) => /^\s*namespace\s+([\w.]+)/m.exec(text)?.[1] ?? '',
});
/** `hu-HU` is a culture, of which Gherkin knows the language. */
function languageOf(culture) {
    return dist/* dialects */.O9[culture] ? culture : culture.split('-')[0];
}
function reqnroll_detect({ workspace, featureFiles }) {
    const projects = workspace.ownFiles().filter((file) => file.endsWith('.csproj'));
    const homeOf = (file) => (0,detection/* nearestWith */.ZU)(workspace, external_node_path_.posix.dirname(file), /\.csproj$/);
    const bindingsIn = (root) => workspace
        .ownFiles()
        .filter((file) => file.endsWith('.cs') &&
        (0,detection/* isUnder */.Jo)(root, file) &&
        !/(^|\/)(obj|bin)\//.test(file) &&
        BINDS.test(workspace.textOf(file)) &&
        homeOf(file) === root);
    return projects.flatMap((file) => {
        const root = external_node_path_.posix.dirname(file);
        const text = workspace.textOf(file);
        const inherited = workspace
            .ancestors(root)
            .flatMap((folder) => ['props', 'targets'].map((kind) => workspace.textOf(external_node_path_.posix.join(folder, `Directory.Build.${kind}`))));
        const removed = Array.from(text.matchAll(/<(?:Reqnroll|SpecFlow)FeatureFiles?\s+Remove="([^"]+)"/g)).flatMap((match) => match[1]?.split(';') ?? []);
        const isRemoved = (0,glob/* globMatcher */.fU)(removed.map((pattern) => (0,glob/* globUnder */.RF)(root, pattern.replaceAll('\\', '/'))));
        const own = featureFiles.filter((feature) => (0,detection/* isUnder */.Jo)(root, feature) && homeOf(feature) === root && !isRemoved(feature) && !/(^|\/)(obj|bin)\//.test(feature));
        if (own.length === 0 || ![text, ...inherited].some((each) => GENERATES.test(each)))
            return [];
        const config = workspace.json(external_node_path_.posix.join(root, 'reqnroll.json')) ?? workspace.json(external_node_path_.posix.join(root, 'specflow.json')) ?? {};
        const listed = [config.bindingAssemblies, config.stepAssemblies]
            .flat()
            .flatMap((entry) => ((0,data/* isRecord */.u4)(entry) ? (0,data/* stringsIn */.QQ)(entry.assembly) : []));
        const appConfig = ['App.config', 'app.config'].map((name) => workspace.textOf(external_node_path_.posix.join(root, name))).join('');
        const assemblies = [
            ...listed,
            ...Array.from(appConfig.matchAll(/<stepAssembly\s+assembly="([^"]+)"/g), (match) => match[1]),
        ];
        const projectOf = (name) => projects.find((each) => external_node_path_.posix.basename(each, '.csproj') === name || workspace.textOf(each).includes(`<AssemblyName>${name}<`));
        const roots = (0,collections/* unique */.Am)([
            root,
            ...assemblies.flatMap((name) => projectOf(name) ?? []).map((each) => external_node_path_.posix.dirname(each)),
        ]);
        const missing = assemblies
            .filter((name) => !projectOf(name) && !/Allure|ReportPortal|LivingDoc/.test(name))
            .map((name) => ({ file, path: `the assembly ${name}` }));
        const [language] = (0,data/* stringsIn */.QQ)((0,data/* isRecord */.u4)(config.language) ? config.language.feature : /<language\s[^>]*feature="([^"]+)"/.exec(appConfig)?.[1]).map(languageOf);
        return [
            {
                root,
                evidence: file,
                featureFiles: own,
                testFiles: roots.flatMap(bindingsIn),
                missing,
                language,
                filter: (0,detection/* filterFor */.Qc)('not @ignore and not @Ignore'),
                options: /Include="(TechTalk\.)?SpecFlow/.test(text) && !/CucumberExpressions|SpecFlow[\w.]*"\s+Version="4/.test(text),
            },
        ];
    });
}
function reqnroll_read(input) {
    const annotations = new Annotations();
    const defined = new Set();
    return new glue_reader/* GlueReader */.HE(input, {
        runtime: reqnroll_runtime,
        regexes: 'dotnet',
        isRunner: (name) => reqnroll_RUNNER.test(name),
        marker: /(?<![[\w])(Given|When|Then|And)(Async)?\s*\(\s*[$@]*"/,
        onCall(call, reader) {
            const { evaluator } = reader;
            const { owner, member } = evaluator.decorating ?? {};
            if (!annotations.record(call, evaluator) || !owner) {
                if (/^(Given|When|Then|And|But)(Async)?$/.test(call.name))
                    reader.callsStep(call, call.args[0]);
                return undefined;
            }
            if (member &&
                /^(Given|When|Then|StepDefinition)$/.test(call.name) &&
                defined.size < defined.add(call.syntax).size) {
                // A [Scope] may stand after the step's own attribute, so it is looked up when it is needed.
                const scopes = () => scopeOf([...annotations.on(member, 'Scope'), ...annotations.on(owner.syntax, 'Scope')], evaluator);
                const isScoped = /\bScope\s*\(/.test(call.file.slice(member)) || annotations.on(owner.syntax, 'Scope').length > 0;
                reader.define(call, call.args[0], {
                    pattern: bindings_patternFor(call, member, input.options === true, evaluator),
                    kind: call.name === 'StepDefinition' ? undefined : call.name.toLowerCase(),
                    parameters: member.signature?.map(({ type }) => type),
                    scope: isScoped
                        ? {
                            get description() {
                                return scopes()?.description ?? '';
                            },
                            fit: (run) => scopes()?.fit(run) ?? 0.5,
                        }
                        : undefined,
                });
            }
            return { value: undefined };
        },
    }).readPooled();
}
function reqnroll_refusals({ scenarios }) {
    const repeated = scenarios.filter(({ title }, index) => scenarios.findIndex((other) => other.title === title) < index);
    return repeated.map(({ range, title }) => (0,problem/* parseError */.u)(range, `Reqnroll refuses a second scenario called "${title}" in a feature.`));
}
const reqnroll = {
    name: 'reqnroll',
    style: 'definitions',
    languages: [cSharp],
    gherkin: {
        normalize: (text) => text.replace(/^(\s*#\s*language\s*:\s*)([\w-]+)/m, (_, start, culture) => start + languageOf(culture)),
        adapt: dialects/* inheritKinds */.Jz,
        refusals: reqnroll_refusals,
    },
    unsupportedEncodings: ['windows-1252'],
    recognizes: (text) => BINDS.test(text),
    detect: reqnroll_detect,
    read: reqnroll_read,
    binding: { select: bindings_select, snippet: reqnroll_codegen_snippet, destination: reqnroll_codegen_destination },
};

;// CONCATENATED MODULE: ./build/frameworks/other-languages.js










const OTHER_FRAMEWORKS = [
    pytestBdd,
    behave,
    cucumberJvm,
    cucumberRuby,
    godog,
    reqnroll,
    behat,
    cucumberRs,
    junit,
    ocmock,
];


/***/ })

};
