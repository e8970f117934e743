/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 676:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(248)


/***/ }),

/***/ 177:
/***/ ((module) => {

// Stands in the bundles for the package regexp-match-indices: Node has had the `d` flag since version 16.
const withIndices = new WeakMap()

module.exports = (regex, text) => {
  if (!withIndices.has(regex)) withIndices.set(regex, new RegExp(regex, `${regex.flags.replace(/[dgy]/g, '')}d`))
  return withIndices.get(regex).exec(text)
}


/***/ }),

/***/ 248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Argument: () => (/* reexport */ Argument),
  CucumberExpression: () => (/* reexport */ CucumberExpression_CucumberExpression),
  CucumberExpressionGenerator: () => (/* reexport */ CucumberExpressionGenerator),
  Group: () => (/* reexport */ Group),
  ParameterType: () => (/* reexport */ ParameterType),
  ParameterTypeRegistry: () => (/* reexport */ ParameterTypeRegistry),
  ParseHerkin: () => (/* reexport */ Steps),
  RegularExpression: () => (/* reexport */ RegularExpression_RegularExpression),
  Steps: () => (/* reexport */ Steps),
  configuration: () => (/* reexport */ configuration),
  createFeatureFileTests: () => (/* binding */ createFeatureFileTests),
  createFeatureTests: () => (/* binding */ createFeatureTests),
  get: () => (/* reexport */ get),
  wish: () => (/* binding */ wish)
});

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/AstNode.js
class AstNode {
    ruleType;
    // biome-ignore lint/suspicious/noExplicitAny: keys and values are heterogeneous AST entries
    subItems = new Map();
    constructor(ruleType) {
        this.ruleType = ruleType;
    }
    // biome-ignore lint/suspicious/noExplicitAny: keys and values are heterogeneous AST entries
    add(type, obj) {
        let items = this.subItems.get(type);
        if (items === undefined) {
            items = [];
            this.subItems.set(type, items);
        }
        items.push(obj);
    }
    getSingle(ruleType) {
        return (this.subItems.get(ruleType) || [])[0];
    }
    getItems(ruleType) {
        return this.subItems.get(ruleType) || [];
    }
    getToken(tokenType) {
        return (this.subItems.get(tokenType) || [])[0];
    }
    getTokens(tokenType) {
        return this.subItems.get(tokenType) || [];
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/Errors.js
class GherkinException extends Error {
    errors;
    location;
    constructor(message) {
        super(message);
        const actualProto = new.target.prototype;
        // https://stackoverflow.com/questions/41102060/typescript-extending-error-class
        if (Object.setPrototypeOf) {
            Object.setPrototypeOf(this, actualProto);
        }
        else {
            // @ts-expect-error
            // biome-ignore lint/suspicious/noProto: Object.setPrototypeOf is used if available
            this.__proto__ = actualProto;
        }
    }
    static _create(message, location) {
        const column = location != null ? location.column || 0 : -1;
        const line = location != null ? location.line || 0 : -1;
        const m = `(${line}:${column}): ${message}`;
        const err = new this(m);
        err.location = location;
        return err;
    }
}
class ParserException extends GherkinException {
    static create(message, line, column) {
        const err = new ParserException(`(${line}:${column}): ${message}`);
        err.location = { line, column };
        return err;
    }
}
class CompositeParserException extends GherkinException {
    static create(errors) {
        const message = `Parser errors:\n${errors.map((e) => e.message).join('\n')}`;
        const err = new CompositeParserException(message);
        err.errors = errors;
        return err;
    }
}
class AstBuilderException extends GherkinException {
    static create(message, location) {
        return AstBuilderException._create(message, location);
    }
}
class NoSuchLanguageException extends GherkinException {
    static create(language, location) {
        const message = `Language not supported: ${language}`;
        return NoSuchLanguageException._create(message, location);
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/TokenExceptions.js

class UnexpectedTokenException extends GherkinException {
    static create(token, expectedTokenTypes) {
        const message = `expected: ${expectedTokenTypes.join(', ')}, got '${token
            .getTokenValue()
            .trim()}'`;
        const location = tokenLocation(token);
        return UnexpectedTokenException._create(message, location);
    }
}
class UnexpectedEOFException extends GherkinException {
    static create(token, expectedTokenTypes) {
        const message = `unexpected end of file, expected: ${expectedTokenTypes.join(', ')}`;
        const location = tokenLocation(token);
        return UnexpectedEOFException._create(message, location);
    }
}
function tokenLocation(token) {
    return token.location?.line && token.line && token.line.indent !== undefined
        ? {
            line: token.location.line,
            column: token.line.indent + 1,
        }
        : token.location;
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/TokenScanner.js
/**
 * The scanner reads a gherkin doc (typically read from a .feature file) and creates a token for each line.
 * The tokens are passed to the parser, which outputs an AST (Abstract Syntax Tree).
 *
 * If the scanner sees a `#` language header, it will reconfigure itself dynamically to look for
 * Gherkin keywords for the associated language. The keywords are defined in gherkin-languages.json.
 */
class TokenScanner {
    makeToken;
    lineNumber = 0;
    lines;
    constructor(source, makeToken) {
        this.makeToken = makeToken;
        this.lines = source.split(/\r?\n/);
        if (this.lines.length > 0 && this.lines[this.lines.length - 1].trim() === '') {
            this.lines.pop();
        }
    }
    read() {
        const line = this.lines[this.lineNumber++];
        const location = {
            line: this.lineNumber,
        };
        return this.makeToken(line, location);
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/countSymbols.js
// https://mathiasbynens.be/notes/javascript-unicode
const regexAstralSymbols = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
function countSymbols(s) {
    return s.replace(regexAstralSymbols, '_').length;
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/GherkinLine.js

class GherkinLine {
    lineText;
    lineNumber;
    trimmedLineText;
    isEmpty;
    indent;
    column;
    text;
    constructor(lineText, lineNumber) {
        this.lineText = lineText;
        this.lineNumber = lineNumber;
        this.trimmedLineText = lineText.replace(/^\s+/g, ''); // ltrim
        this.isEmpty = this.trimmedLineText.length === 0;
        this.indent = countSymbols(lineText) - countSymbols(this.trimmedLineText);
    }
    startsWith(prefix) {
        return this.trimmedLineText.indexOf(prefix) === 0;
    }
    startsWithTitleKeyword(keyword) {
        return this.startsWith(`${keyword}:`); // The C# impl is more complicated. Find out why.
    }
    match(regexp) {
        return this.trimmedLineText.match(regexp);
    }
    getLineText(indentToRemove) {
        if (indentToRemove < 0 || indentToRemove > this.indent) {
            return this.trimmedLineText;
        }
        else {
            return this.lineText.substring(indentToRemove);
        }
    }
    getRestTrimmed(length) {
        return this.trimmedLineText.substring(length).trim();
    }
    getTableCells() {
        const cells = [];
        let col = 0;
        let startCol = col + 1;
        let cell = '';
        let firstCell = true;
        while (col < this.trimmedLineText.length) {
            let chr = this.trimmedLineText[col];
            col++;
            if (chr === '|') {
                if (firstCell) {
                    // First cell (content before the first |) is skipped
                    firstCell = false;
                }
                else {
                    // Keeps newlines
                    const trimmedLeft = cell.replace(/^[ \t\v\f\r\u0085\u00A0]*/g, '');
                    const trimmed = trimmedLeft.replace(/[ \t\v\f\r\u0085\u00A0]*$/g, '');
                    const cellIndent = cell.length - trimmedLeft.length;
                    const span = {
                        column: this.indent + startCol + cellIndent,
                        text: trimmed,
                    };
                    cells.push(span);
                }
                cell = '';
                startCol = col + 1;
            }
            else if (chr === '\\') {
                chr = this.trimmedLineText[col];
                col += 1;
                if (chr === 'n') {
                    cell += '\n';
                }
                else {
                    if (chr !== '|' && chr !== '\\') {
                        cell += '\\';
                    }
                    cell += chr;
                }
            }
            else {
                cell += chr;
            }
        }
        return cells;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/Parser.js
// This file is generated. Do not edit! Edit gherkin-javascript.razor instead.




class Token {
    line;
    location;
    isEof;
    matchedText;
    matchedType;
    matchedItems;
    matchedKeyword;
    matchedIndent;
    matchedGherkinDialect;
    matchedKeywordType;
    constructor(line, location) {
        this.line = line;
        this.location = location;
        this.isEof = !line;
    }
    getTokenValue() {
        return this.isEof ? 'EOF' : this.line.getLineText(-1);
    }
}
var TokenType;
(function (TokenType) {
    TokenType[TokenType["None"] = 0] = "None";
    TokenType[TokenType["EOF"] = 1] = "EOF";
    TokenType[TokenType["Empty"] = 2] = "Empty";
    TokenType[TokenType["Comment"] = 3] = "Comment";
    TokenType[TokenType["TagLine"] = 4] = "TagLine";
    TokenType[TokenType["FeatureLine"] = 5] = "FeatureLine";
    TokenType[TokenType["RuleLine"] = 6] = "RuleLine";
    TokenType[TokenType["BackgroundLine"] = 7] = "BackgroundLine";
    TokenType[TokenType["ScenarioLine"] = 8] = "ScenarioLine";
    TokenType[TokenType["ExamplesLine"] = 9] = "ExamplesLine";
    TokenType[TokenType["StepLine"] = 10] = "StepLine";
    TokenType[TokenType["DocStringSeparator"] = 11] = "DocStringSeparator";
    TokenType[TokenType["TableRow"] = 12] = "TableRow";
    TokenType[TokenType["Language"] = 13] = "Language";
    TokenType[TokenType["Other"] = 14] = "Other";
})(TokenType || (TokenType = {}));
var RuleType;
(function (RuleType) {
    RuleType[RuleType["None"] = 0] = "None";
    RuleType[RuleType["_EOF"] = 1] = "_EOF";
    RuleType[RuleType["_Empty"] = 2] = "_Empty";
    RuleType[RuleType["_Comment"] = 3] = "_Comment";
    RuleType[RuleType["_TagLine"] = 4] = "_TagLine";
    RuleType[RuleType["_FeatureLine"] = 5] = "_FeatureLine";
    RuleType[RuleType["_RuleLine"] = 6] = "_RuleLine";
    RuleType[RuleType["_BackgroundLine"] = 7] = "_BackgroundLine";
    RuleType[RuleType["_ScenarioLine"] = 8] = "_ScenarioLine";
    RuleType[RuleType["_ExamplesLine"] = 9] = "_ExamplesLine";
    RuleType[RuleType["_StepLine"] = 10] = "_StepLine";
    RuleType[RuleType["_DocStringSeparator"] = 11] = "_DocStringSeparator";
    RuleType[RuleType["_TableRow"] = 12] = "_TableRow";
    RuleType[RuleType["_Language"] = 13] = "_Language";
    RuleType[RuleType["_Other"] = 14] = "_Other";
    RuleType[RuleType["GherkinDocument"] = 15] = "GherkinDocument";
    RuleType[RuleType["Feature"] = 16] = "Feature";
    RuleType[RuleType["FeatureHeader"] = 17] = "FeatureHeader";
    RuleType[RuleType["Rule"] = 18] = "Rule";
    RuleType[RuleType["RuleHeader"] = 19] = "RuleHeader";
    RuleType[RuleType["Background"] = 20] = "Background";
    RuleType[RuleType["ScenarioDefinition"] = 21] = "ScenarioDefinition";
    RuleType[RuleType["Scenario"] = 22] = "Scenario";
    RuleType[RuleType["ExamplesDefinition"] = 23] = "ExamplesDefinition";
    RuleType[RuleType["Examples"] = 24] = "Examples";
    RuleType[RuleType["ExamplesTable"] = 25] = "ExamplesTable";
    RuleType[RuleType["Step"] = 26] = "Step";
    RuleType[RuleType["StepArg"] = 27] = "StepArg";
    RuleType[RuleType["DataTableAndMaybeDocString"] = 28] = "DataTableAndMaybeDocString";
    RuleType[RuleType["DocStringAndMaybeDataTable"] = 29] = "DocStringAndMaybeDataTable";
    RuleType[RuleType["DataTable"] = 30] = "DataTable";
    RuleType[RuleType["DocString"] = 31] = "DocString";
    RuleType[RuleType["Tags"] = 32] = "Tags";
    RuleType[RuleType["DescriptionHelper"] = 33] = "DescriptionHelper";
    RuleType[RuleType["Description"] = 34] = "Description";
})(RuleType || (RuleType = {}));
class Parser_Parser {
    builder;
    tokenMatcher;
    stopAtFirstError = false;
    context;
    constructor(builder, tokenMatcher) {
        this.builder = builder;
        this.tokenMatcher = tokenMatcher;
    }
    parse(gherkinSource) {
        const tokenScanner = new TokenScanner(gherkinSource, (line, location) => {
            const gherkinLine = line === null || line === undefined
                ? null
                : new GherkinLine(line, location.line);
            return new Token(gherkinLine, location);
        });
        this.builder.reset();
        this.tokenMatcher.reset();
        this.context = {
            tokenScanner,
            tokenQueue: [],
            errors: [],
        };
        this.startRule(this.context, RuleType.GherkinDocument);
        let state = 0;
        let token = null;
        while (true) {
            token = this.readToken(this.context);
            state = this.matchToken(state, token, this.context);
            if (token.isEof)
                break;
        }
        this.endRule(this.context);
        if (this.context.errors.length > 0) {
            throw CompositeParserException.create(this.context.errors);
        }
        return this.getResult();
    }
    addError(context, error) {
        if (!context.errors.map(e => { return e.message; }).includes(error.message)) {
            context.errors.push(error);
            if (context.errors.length > 10)
                throw CompositeParserException.create(context.errors);
        }
    }
    startRule(context, ruleType) {
        this.handleAstError(context, () => this.builder.startRule(ruleType));
    }
    endRule(context) {
        this.handleAstError(context, () => this.builder.endRule());
    }
    build(context, token) {
        this.handleAstError(context, () => this.builder.build(token));
    }
    getResult() {
        return this.builder.getResult();
    }
    handleAstError(context, action) {
        this.handleExternalError(context, true, action);
    }
    handleExternalError(context, defaultValue, action) {
        if (this.stopAtFirstError)
            return action();
        try {
            return action();
        }
        catch (e) {
            if (e instanceof CompositeParserException) {
                e.errors.forEach((error) => this.addError(context, error));
            }
            else if (e instanceof ParserException ||
                e instanceof AstBuilderException ||
                e instanceof UnexpectedTokenException ||
                e instanceof NoSuchLanguageException) {
                this.addError(context, e);
            }
            else {
                throw e;
            }
        }
        return defaultValue;
    }
    readToken(context) {
        return context.tokenQueue.length > 0
            ? context.tokenQueue.shift()
            : context.tokenScanner.read();
    }
    matchToken(state, token, context) {
        switch (state) {
            case 0:
                return this.matchTokenAt_0(token, context);
            case 1:
                return this.matchTokenAt_1(token, context);
            case 2:
                return this.matchTokenAt_2(token, context);
            case 3:
                return this.matchTokenAt_3(token, context);
            case 4:
                return this.matchTokenAt_4(token, context);
            case 5:
                return this.matchTokenAt_5(token, context);
            case 6:
                return this.matchTokenAt_6(token, context);
            case 7:
                return this.matchTokenAt_7(token, context);
            case 8:
                return this.matchTokenAt_8(token, context);
            case 9:
                return this.matchTokenAt_9(token, context);
            case 10:
                return this.matchTokenAt_10(token, context);
            case 11:
                return this.matchTokenAt_11(token, context);
            case 12:
                return this.matchTokenAt_12(token, context);
            case 13:
                return this.matchTokenAt_13(token, context);
            case 14:
                return this.matchTokenAt_14(token, context);
            case 15:
                return this.matchTokenAt_15(token, context);
            case 16:
                return this.matchTokenAt_16(token, context);
            case 17:
                return this.matchTokenAt_17(token, context);
            case 18:
                return this.matchTokenAt_18(token, context);
            case 19:
                return this.matchTokenAt_19(token, context);
            case 20:
                return this.matchTokenAt_20(token, context);
            case 21:
                return this.matchTokenAt_21(token, context);
            case 22:
                return this.matchTokenAt_22(token, context);
            case 23:
                return this.matchTokenAt_23(token, context);
            case 24:
                return this.matchTokenAt_24(token, context);
            case 25:
                return this.matchTokenAt_25(token, context);
            case 26:
                return this.matchTokenAt_26(token, context);
            case 27:
                return this.matchTokenAt_27(token, context);
            case 28:
                return this.matchTokenAt_28(token, context);
            case 29:
                return this.matchTokenAt_29(token, context);
            case 30:
                return this.matchTokenAt_30(token, context);
            case 31:
                return this.matchTokenAt_31(token, context);
            case 32:
                return this.matchTokenAt_32(token, context);
            case 33:
                return this.matchTokenAt_33(token, context);
            case 34:
                return this.matchTokenAt_34(token, context);
            case 35:
                return this.matchTokenAt_35(token, context);
            case 36:
                return this.matchTokenAt_36(token, context);
            case 37:
                return this.matchTokenAt_37(token, context);
            case 38:
                return this.matchTokenAt_38(token, context);
            case 39:
                return this.matchTokenAt_39(token, context);
            case 40:
                return this.matchTokenAt_40(token, context);
            case 41:
                return this.matchTokenAt_41(token, context);
            case 43:
                return this.matchTokenAt_43(token, context);
            case 44:
                return this.matchTokenAt_44(token, context);
            case 45:
                return this.matchTokenAt_45(token, context);
            case 46:
                return this.matchTokenAt_46(token, context);
            case 47:
                return this.matchTokenAt_47(token, context);
            case 48:
                return this.matchTokenAt_48(token, context);
            case 49:
                return this.matchTokenAt_49(token, context);
            case 50:
                return this.matchTokenAt_50(token, context);
            case 51:
                return this.matchTokenAt_51(token, context);
            case 52:
                return this.matchTokenAt_52(token, context);
            case 53:
                return this.matchTokenAt_53(token, context);
            case 54:
                return this.matchTokenAt_54(token, context);
            default:
                throw new Error("Unknown state: " + state);
        }
    }
    // Start
    matchTokenAt_0(token, context) {
        if (this.match_EOF(context, token)) {
            this.build(context, token);
            return 42;
        }
        if (this.match_Language(context, token)) {
            this.startRule(context, RuleType.Feature);
            this.startRule(context, RuleType.FeatureHeader);
            this.build(context, token);
            return 1;
        }
        if (this.match_TagLine(context, token)) {
            this.startRule(context, RuleType.Feature);
            this.startRule(context, RuleType.FeatureHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 2;
        }
        if (this.match_FeatureLine(context, token)) {
            this.startRule(context, RuleType.Feature);
            this.startRule(context, RuleType.FeatureHeader);
            this.build(context, token);
            return 3;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 0;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 0;
        }
        const expectedTokens = ["#EOF", "#Language", "#TagLine", "#FeatureLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 0;
    }
    // GherkinDocument:0>Feature:0>FeatureHeader:0>#Language:0
    matchTokenAt_1(token, context) {
        if (this.match_TagLine(context, token)) {
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 2;
        }
        if (this.match_FeatureLine(context, token)) {
            this.build(context, token);
            return 3;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 1;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 1;
        }
        const expectedTokens = ["#TagLine", "#FeatureLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 1;
    }
    // GherkinDocument:0>Feature:0>FeatureHeader:1>Tags:0>#TagLine:0
    matchTokenAt_2(token, context) {
        if (this.match_TagLine(context, token)) {
            this.build(context, token);
            return 2;
        }
        if (this.match_FeatureLine(context, token)) {
            this.endRule(context);
            this.build(context, token);
            return 3;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 2;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 2;
        }
        const expectedTokens = ["#TagLine", "#FeatureLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 2;
    }
    // GherkinDocument:0>Feature:0>FeatureHeader:2>#FeatureLine:0
    matchTokenAt_3(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 3;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 4;
        }
        if (this.match_BackgroundLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Background);
            this.build(context, token);
            return 5;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 4;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#BackgroundLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 3;
    }
    // GherkinDocument:0>Feature:0>FeatureHeader:3>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_4(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 4;
        }
        if (this.match_BackgroundLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Background);
            this.build(context, token);
            return 5;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 4;
        }
        const expectedTokens = ["#EOF", "#Comment", "#BackgroundLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 4;
    }
    // GherkinDocument:0>Feature:1>Background:0>#BackgroundLine:0
    matchTokenAt_5(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 5;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 6;
        }
        if (this.match_StepLine(context, token)) {
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 6;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 5;
    }
    // GherkinDocument:0>Feature:1>Background:1>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_6(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 6;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 6;
        }
        const expectedTokens = ["#EOF", "#Comment", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 6;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:0>#StepLine:0
    matchTokenAt_7(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 8;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 52;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 7;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 7;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 7;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:0>DataTable:0>#TableRow:0
    matchTokenAt_8(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 8;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 9;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 8;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 8;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 8;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:0>#DocStringSeparator:0
    matchTokenAt_9(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 10;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 9;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 9;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:2>#DocStringSeparator:0
    matchTokenAt_10(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 10;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 10;
        }
        const expectedTokens = ["#EOF", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 10;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:0>Tags:0>#TagLine:0
    matchTokenAt_11(token, context) {
        if (this.match_TagLine(context, token)) {
            this.build(context, token);
            return 11;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 11;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 11;
        }
        const expectedTokens = ["#TagLine", "#ScenarioLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 11;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:0>#ScenarioLine:0
    matchTokenAt_12(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 12;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 13;
        }
        if (this.match_StepLine(context, token)) {
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 13;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 12;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:1>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_13(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 13;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 13;
        }
        const expectedTokens = ["#EOF", "#Comment", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 13;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:0>#StepLine:0
    matchTokenAt_14(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 15;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 49;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 14;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 14;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 14;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:0>DataTable:0>#TableRow:0
    matchTokenAt_15(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 15;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 16;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 15;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 15;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 15;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:0>#DocStringSeparator:0
    matchTokenAt_16(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 17;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 16;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 16;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:2>#DocStringSeparator:0
    matchTokenAt_17(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 17;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 17;
        }
        const expectedTokens = ["#EOF", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 17;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:0>Tags:0>#TagLine:0
    matchTokenAt_18(token, context) {
        if (this.match_TagLine(context, token)) {
            this.build(context, token);
            return 18;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 18;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 18;
        }
        const expectedTokens = ["#TagLine", "#ExamplesLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 18;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:1>Examples:0>#ExamplesLine:0
    matchTokenAt_19(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 19;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 20;
        }
        if (this.match_TableRow(context, token)) {
            this.startRule(context, RuleType.ExamplesTable);
            this.build(context, token);
            return 21;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 20;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#TableRow", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 19;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:1>Examples:1>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_20(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 20;
        }
        if (this.match_TableRow(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesTable);
            this.build(context, token);
            return 21;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 20;
        }
        const expectedTokens = ["#EOF", "#Comment", "#TableRow", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 20;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:1>Examples:2>ExamplesTable:0>#TableRow:0
    matchTokenAt_21(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 21;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 21;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 21;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 21;
    }
    // GherkinDocument:0>Feature:3>Rule:0>RuleHeader:0>Tags:0>#TagLine:0
    matchTokenAt_22(token, context) {
        if (this.match_TagLine(context, token)) {
            this.build(context, token);
            return 22;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 22;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 22;
        }
        const expectedTokens = ["#TagLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 22;
    }
    // GherkinDocument:0>Feature:3>Rule:0>RuleHeader:1>#RuleLine:0
    matchTokenAt_23(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 24;
        }
        if (this.match_BackgroundLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Background);
            this.build(context, token);
            return 25;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 24;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#BackgroundLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 23;
    }
    // GherkinDocument:0>Feature:3>Rule:0>RuleHeader:2>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_24(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 24;
        }
        if (this.match_BackgroundLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Background);
            this.build(context, token);
            return 25;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 24;
        }
        const expectedTokens = ["#EOF", "#Comment", "#BackgroundLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 24;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:0>#BackgroundLine:0
    matchTokenAt_25(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 25;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 26;
        }
        if (this.match_StepLine(context, token)) {
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 26;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 25;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:1>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_26(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 26;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 26;
        }
        const expectedTokens = ["#EOF", "#Comment", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 26;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:0>#StepLine:0
    matchTokenAt_27(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 28;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 46;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 27;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 27;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 27;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:0>DataTable:0>#TableRow:0
    matchTokenAt_28(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 28;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 29;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 28;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 28;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 28;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:0>#DocStringSeparator:0
    matchTokenAt_29(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 30;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 29;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 29;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:2>#DocStringSeparator:0
    matchTokenAt_30(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 30;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 30;
        }
        const expectedTokens = ["#EOF", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 30;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:0>Tags:0>#TagLine:0
    matchTokenAt_31(token, context) {
        if (this.match_TagLine(context, token)) {
            this.build(context, token);
            return 31;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 31;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 31;
        }
        const expectedTokens = ["#TagLine", "#ScenarioLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 31;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:0>#ScenarioLine:0
    matchTokenAt_32(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 32;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 33;
        }
        if (this.match_StepLine(context, token)) {
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 33;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 32;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:1>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_33(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 33;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 33;
        }
        const expectedTokens = ["#EOF", "#Comment", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 33;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:0>#StepLine:0
    matchTokenAt_34(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 35;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 43;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 34;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 34;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 34;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:0>DataTable:0>#TableRow:0
    matchTokenAt_35(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 35;
        }
        if (this.match_DocStringSeparator(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DocString);
            this.build(context, token);
            return 36;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 35;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 35;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#DocStringSeparator", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 35;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:0>#DocStringSeparator:0
    matchTokenAt_36(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 37;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 36;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 36;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:0>DataTableAndMaybeDocString:1>DocString:2>#DocStringSeparator:0
    matchTokenAt_37(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 37;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 37;
        }
        const expectedTokens = ["#EOF", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 37;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:0>Tags:0>#TagLine:0
    matchTokenAt_38(token, context) {
        if (this.match_TagLine(context, token)) {
            this.build(context, token);
            return 38;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 38;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 38;
        }
        const expectedTokens = ["#TagLine", "#ExamplesLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 38;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:1>Examples:0>#ExamplesLine:0
    matchTokenAt_39(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 39;
        }
        if (this.match_Comment(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 40;
        }
        if (this.match_TableRow(context, token)) {
            this.startRule(context, RuleType.ExamplesTable);
            this.build(context, token);
            return 41;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.startRule(context, RuleType.Description);
            this.build(context, token);
            return 40;
        }
        const expectedTokens = ["#EOF", "#Empty", "#Comment", "#TableRow", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 39;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:1>Examples:1>DescriptionHelper:1>Description:0>__alt1:0>#Other:0
    matchTokenAt_40(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 40;
        }
        if (this.match_TableRow(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesTable);
            this.build(context, token);
            return 41;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 40;
        }
        const expectedTokens = ["#EOF", "#Comment", "#TableRow", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 40;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:3>ExamplesDefinition:1>Examples:2>ExamplesTable:0>#TableRow:0
    matchTokenAt_41(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 41;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 41;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 41;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 41;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:0>#DocStringSeparator:0
    matchTokenAt_43(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 44;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 43;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 43;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:2>#DocStringSeparator:0
    matchTokenAt_44(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 45;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 44;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 44;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 44;
    }
    // GherkinDocument:0>Feature:3>Rule:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:1>DataTable:0>#TableRow:0
    matchTokenAt_45(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 45;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 34;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 38;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 39;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 45;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 45;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 45;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:0>#DocStringSeparator:0
    matchTokenAt_46(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 47;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 46;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 46;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:2>#DocStringSeparator:0
    matchTokenAt_47(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 48;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 47;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 47;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 47;
    }
    // GherkinDocument:0>Feature:3>Rule:1>Background:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:1>DataTable:0>#TableRow:0
    matchTokenAt_48(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 48;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 27;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 31;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 32;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 48;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 48;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 48;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:0>#DocStringSeparator:0
    matchTokenAt_49(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 50;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 49;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 49;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:2>#DocStringSeparator:0
    matchTokenAt_50(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 51;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 50;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 50;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 50;
    }
    // GherkinDocument:0>Feature:2>ScenarioDefinition:1>Scenario:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:1>DataTable:0>#TableRow:0
    matchTokenAt_51(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 51;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 14;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_1(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ExamplesDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 18;
            }
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ExamplesLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ExamplesDefinition);
            this.startRule(context, RuleType.Examples);
            this.build(context, token);
            return 19;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 51;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 51;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ExamplesLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 51;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:0>#DocStringSeparator:0
    matchTokenAt_52(token, context) {
        if (this.match_DocStringSeparator(context, token)) {
            this.build(context, token);
            return 53;
        }
        if (this.match_Other(context, token)) {
            this.build(context, token);
            return 52;
        }
        const expectedTokens = ["#DocStringSeparator", "#Other"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 52;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:0>DocString:2>#DocStringSeparator:0
    matchTokenAt_53(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.endRule(context);
            this.startRule(context, RuleType.DataTable);
            this.build(context, token);
            return 54;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 53;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 53;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 53;
    }
    // GherkinDocument:0>Feature:1>Background:2>Step:1>StepArg:0>__alt0:1>DocStringAndMaybeDataTable:1>DataTable:0>#TableRow:0
    matchTokenAt_54(token, context) {
        if (this.match_EOF(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.build(context, token);
            return 42;
        }
        if (this.match_TableRow(context, token)) {
            this.build(context, token);
            return 54;
        }
        if (this.match_StepLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Step);
            this.build(context, token);
            return 7;
        }
        if (this.match_TagLine(context, token)) {
            if (this.lookahead_0(context, token)) {
                this.endRule(context);
                this.endRule(context);
                this.endRule(context);
                this.startRule(context, RuleType.ScenarioDefinition);
                this.startRule(context, RuleType.Tags);
                this.build(context, token);
                return 11;
            }
        }
        if (this.match_TagLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.startRule(context, RuleType.Tags);
            this.build(context, token);
            return 22;
        }
        if (this.match_ScenarioLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.ScenarioDefinition);
            this.startRule(context, RuleType.Scenario);
            this.build(context, token);
            return 12;
        }
        if (this.match_RuleLine(context, token)) {
            this.endRule(context);
            this.endRule(context);
            this.endRule(context);
            this.startRule(context, RuleType.Rule);
            this.startRule(context, RuleType.RuleHeader);
            this.build(context, token);
            return 23;
        }
        if (this.match_Comment(context, token)) {
            this.build(context, token);
            return 54;
        }
        if (this.match_Empty(context, token)) {
            this.build(context, token);
            return 54;
        }
        const expectedTokens = ["#EOF", "#TableRow", "#StepLine", "#TagLine", "#ScenarioLine", "#RuleLine", "#Comment", "#Empty"];
        const error = token.isEof ?
            UnexpectedEOFException.create(token, expectedTokens) :
            UnexpectedTokenException.create(token, expectedTokens);
        if (this.stopAtFirstError)
            throw error;
        this.addError(context, error);
        return 54;
    }
    match_EOF(context, token) {
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_EOF(token));
    }
    match_Empty(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_Empty(token));
    }
    match_Comment(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_Comment(token));
    }
    match_TagLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_TagLine(token));
    }
    match_FeatureLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_FeatureLine(token));
    }
    match_RuleLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_RuleLine(token));
    }
    match_BackgroundLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_BackgroundLine(token));
    }
    match_ScenarioLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_ScenarioLine(token));
    }
    match_ExamplesLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_ExamplesLine(token));
    }
    match_StepLine(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_StepLine(token));
    }
    match_DocStringSeparator(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_DocStringSeparator(token));
    }
    match_TableRow(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_TableRow(token));
    }
    match_Language(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_Language(token));
    }
    match_Other(context, token) {
        if (token.isEof)
            return false;
        return this.handleExternalError(context, false, () => this.tokenMatcher.match_Other(token));
    }
    lookahead_0(context, currentToken) {
        let token;
        const queue = [];
        let match = false;
        do {
            token = this.readToken(this.context);
            queue.push(token);
            if ( false || this.match_ScenarioLine(context, token)) {
                match = true;
                break;
            }
        } while ( false || this.match_Empty(context, token) || this.match_Comment(context, token) || this.match_TagLine(context, token));
        context.tokenQueue = context.tokenQueue.concat(queue);
        return match;
    }
    lookahead_1(context, currentToken) {
        let token;
        const queue = [];
        let match = false;
        do {
            token = this.readToken(this.context);
            queue.push(token);
            if ( false || this.match_ExamplesLine(context, token)) {
                match = true;
                break;
            }
        } while ( false || this.match_Empty(context, token) || this.match_Comment(context, token) || this.match_TagLine(context, token));
        context.tokenQueue = context.tokenQueue.concat(queue);
        return match;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/AstBuilder.js



class AstBuilder_AstBuilder {
    stack;
    comments;
    newId;
    constructor(newId) {
        this.newId = newId;
        if (!newId) {
            throw new Error('No newId');
        }
        this.reset();
    }
    reset() {
        this.stack = [new AstNode(RuleType.None)];
        this.comments = [];
    }
    startRule(ruleType) {
        this.stack.push(new AstNode(ruleType));
    }
    endRule() {
        const node = this.stack.pop();
        const transformedNode = this.transformNode(node);
        this.currentNode().add(node.ruleType, transformedNode);
    }
    build(token) {
        if (token.matchedType === TokenType.Comment) {
            this.comments.push({
                location: this.getLocation(token),
                text: token.matchedText,
            });
        }
        else {
            this.currentNode().add(token.matchedType, token);
        }
    }
    getResult() {
        return this.currentNode().getSingle(RuleType.GherkinDocument);
    }
    currentNode() {
        return this.stack[this.stack.length - 1];
    }
    getLocation(token, column) {
        return !column ? token.location : { line: token.location.line, column };
    }
    getTags(node) {
        const tags = [];
        const tagsNode = node.getSingle(RuleType.Tags);
        if (!tagsNode) {
            return tags;
        }
        const tokens = tagsNode.getTokens(TokenType.TagLine);
        for (const token of tokens) {
            for (const tagItem of token.matchedItems) {
                tags.push({
                    location: this.getLocation(token, tagItem.column),
                    name: tagItem.text,
                    id: this.newId(),
                });
            }
        }
        return tags;
    }
    getCells(tableRowToken) {
        return tableRowToken.matchedItems.map((cellItem) => ({
            location: this.getLocation(tableRowToken, cellItem.column),
            value: cellItem.text,
        }));
    }
    getDescription(node) {
        return node.getSingle(RuleType.Description) || '';
    }
    getSteps(node) {
        return node.getItems(RuleType.Step);
    }
    getTableRows(node) {
        const rows = node.getTokens(TokenType.TableRow).map((token) => ({
            id: this.newId(),
            location: this.getLocation(token),
            cells: this.getCells(token),
        }));
        this.ensureCellCount(rows);
        return rows.length === 0 ? [] : rows;
    }
    ensureCellCount(rows) {
        if (rows.length === 0) {
            return;
        }
        const cellCount = rows[0].cells.length;
        rows.forEach((row) => {
            if (row.cells.length !== cellCount) {
                throw AstBuilderException.create('inconsistent cell count within the table', row.location);
            }
        });
    }
    transformNode(node) {
        switch (node.ruleType) {
            case RuleType.Step: {
                const stepLine = node.getToken(TokenType.StepLine);
                const dataTable = node.getSingle(RuleType.DataTable);
                const docString = node.getSingle(RuleType.DocString);
                const location = this.getLocation(stepLine);
                const step = {
                    id: this.newId(),
                    location,
                    keyword: stepLine.matchedKeyword,
                    keywordType: stepLine.matchedKeywordType,
                    text: stepLine.matchedText,
                    dataTable: dataTable,
                    docString: docString,
                };
                return step;
            }
            case RuleType.DocString: {
                const separatorToken = node.getTokens(TokenType.DocStringSeparator)[0];
                const mediaType = separatorToken.matchedText.length > 0 ? separatorToken.matchedText : undefined;
                const lineTokens = node.getTokens(TokenType.Other);
                const content = lineTokens.map((t) => t.matchedText).join('\n');
                const result = {
                    location: this.getLocation(separatorToken),
                    content,
                    delimiter: separatorToken.matchedKeyword,
                };
                // conditionally add this like this (needed to make tests pass on node 0.10 as well as 4.0)
                if (mediaType) {
                    result.mediaType = mediaType;
                }
                return result;
            }
            case RuleType.DataTable: {
                const rows = this.getTableRows(node);
                const dataTable = {
                    location: rows[0].location,
                    rows,
                };
                return dataTable;
            }
            case RuleType.Background: {
                const backgroundLine = node.getToken(TokenType.BackgroundLine);
                const description = this.getDescription(node);
                const steps = this.getSteps(node);
                const background = {
                    id: this.newId(),
                    location: this.getLocation(backgroundLine),
                    keyword: backgroundLine.matchedKeyword,
                    name: backgroundLine.matchedText,
                    description,
                    steps,
                };
                return background;
            }
            case RuleType.ScenarioDefinition: {
                const tags = this.getTags(node);
                const scenarioNode = node.getSingle(RuleType.Scenario);
                const scenarioLine = scenarioNode.getToken(TokenType.ScenarioLine);
                const description = this.getDescription(scenarioNode);
                const steps = this.getSteps(scenarioNode);
                const examples = scenarioNode.getItems(RuleType.ExamplesDefinition);
                const scenario = {
                    id: this.newId(),
                    tags,
                    location: this.getLocation(scenarioLine),
                    keyword: scenarioLine.matchedKeyword,
                    name: scenarioLine.matchedText,
                    description,
                    steps,
                    examples,
                };
                return scenario;
            }
            case RuleType.ExamplesDefinition: {
                const tags = this.getTags(node);
                const examplesNode = node.getSingle(RuleType.Examples);
                const examplesLine = examplesNode.getToken(TokenType.ExamplesLine);
                const description = this.getDescription(examplesNode);
                const examplesTable = examplesNode.getSingle(RuleType.ExamplesTable);
                const examples = {
                    id: this.newId(),
                    tags,
                    location: this.getLocation(examplesLine),
                    keyword: examplesLine.matchedKeyword,
                    name: examplesLine.matchedText,
                    description,
                    tableHeader: examplesTable ? examplesTable[0] : undefined,
                    tableBody: examplesTable ? examplesTable.slice(1) : [],
                };
                return examples;
            }
            case RuleType.ExamplesTable: {
                return this.getTableRows(node);
            }
            case RuleType.Description: {
                let lineTokens = node.getTokens(TokenType.Other);
                // Trim trailing empty lines
                let end = lineTokens.length;
                while (end > 0 && lineTokens[end - 1].line.trimmedLineText === '') {
                    end--;
                }
                lineTokens = lineTokens.slice(0, end);
                return lineTokens.map((token) => token.matchedText).join('\n');
            }
            case RuleType.Feature: {
                const header = node.getSingle(RuleType.FeatureHeader);
                if (!header) {
                    return null;
                }
                const tags = this.getTags(header);
                const featureLine = header.getToken(TokenType.FeatureLine);
                if (!featureLine) {
                    return null;
                }
                const children = [];
                const background = node.getSingle(RuleType.Background);
                if (background) {
                    children.push({
                        background,
                    });
                }
                for (const scenario of node.getItems(RuleType.ScenarioDefinition)) {
                    children.push({
                        scenario,
                    });
                }
                for (const rule of node.getItems(RuleType.Rule)) {
                    children.push({
                        rule,
                    });
                }
                const description = this.getDescription(header);
                const language = featureLine.matchedGherkinDialect;
                const feature = {
                    tags,
                    location: this.getLocation(featureLine),
                    language,
                    keyword: featureLine.matchedKeyword,
                    name: featureLine.matchedText,
                    description,
                    children,
                };
                return feature;
            }
            case RuleType.Rule: {
                const header = node.getSingle(RuleType.RuleHeader);
                if (!header) {
                    return null;
                }
                const ruleLine = header.getToken(TokenType.RuleLine);
                if (!ruleLine) {
                    return null;
                }
                const tags = this.getTags(header);
                const children = [];
                const background = node.getSingle(RuleType.Background);
                if (background) {
                    children.push({
                        background,
                    });
                }
                for (const scenario of node.getItems(RuleType.ScenarioDefinition)) {
                    children.push({
                        scenario,
                    });
                }
                const description = this.getDescription(header);
                const rule = {
                    id: this.newId(),
                    location: this.getLocation(ruleLine),
                    keyword: ruleLine.matchedKeyword,
                    name: ruleLine.matchedText,
                    description,
                    children,
                    tags,
                };
                return rule;
            }
            case RuleType.GherkinDocument: {
                const feature = node.getSingle(RuleType.Feature);
                const gherkinDocument = {
                    feature,
                    comments: this.comments,
                };
                return gherkinDocument;
            }
            default:
                return node;
        }
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/messages/dist/messages.js
var AttachmentContentEncoding;
(function (AttachmentContentEncoding) {
    AttachmentContentEncoding["IDENTITY"] = "IDENTITY";
    AttachmentContentEncoding["BASE64"] = "BASE64";
})(AttachmentContentEncoding || (AttachmentContentEncoding = {}));
var HookType;
(function (HookType) {
    HookType["BEFORE_TEST_RUN"] = "BEFORE_TEST_RUN";
    HookType["AFTER_TEST_RUN"] = "AFTER_TEST_RUN";
    HookType["BEFORE_TEST_CASE"] = "BEFORE_TEST_CASE";
    HookType["AFTER_TEST_CASE"] = "AFTER_TEST_CASE";
    HookType["BEFORE_TEST_STEP"] = "BEFORE_TEST_STEP";
    HookType["AFTER_TEST_STEP"] = "AFTER_TEST_STEP";
})(HookType || (HookType = {}));
var PickleStepType;
(function (PickleStepType) {
    PickleStepType["UNKNOWN"] = "Unknown";
    PickleStepType["CONTEXT"] = "Context";
    PickleStepType["ACTION"] = "Action";
    PickleStepType["OUTCOME"] = "Outcome";
})(PickleStepType || (PickleStepType = {}));
var messages_SourceMediaType;
(function (SourceMediaType) {
    SourceMediaType["TEXT_X_CUCUMBER_GHERKIN_PLAIN"] = "text/x.cucumber.gherkin+plain";
    SourceMediaType["TEXT_X_CUCUMBER_GHERKIN_MARKDOWN"] = "text/x.cucumber.gherkin+markdown";
})(messages_SourceMediaType || (messages_SourceMediaType = {}));
var StepDefinitionPatternType;
(function (StepDefinitionPatternType) {
    StepDefinitionPatternType["CUCUMBER_EXPRESSION"] = "CUCUMBER_EXPRESSION";
    StepDefinitionPatternType["REGULAR_EXPRESSION"] = "REGULAR_EXPRESSION";
})(StepDefinitionPatternType || (StepDefinitionPatternType = {}));
var messages_StepKeywordType;
(function (StepKeywordType) {
    StepKeywordType["UNKNOWN"] = "Unknown";
    StepKeywordType["CONTEXT"] = "Context";
    StepKeywordType["ACTION"] = "Action";
    StepKeywordType["OUTCOME"] = "Outcome";
    StepKeywordType["CONJUNCTION"] = "Conjunction";
})(messages_StepKeywordType || (messages_StepKeywordType = {}));
var TestStepResultStatus;
(function (TestStepResultStatus) {
    TestStepResultStatus["UNKNOWN"] = "UNKNOWN";
    TestStepResultStatus["PASSED"] = "PASSED";
    TestStepResultStatus["SKIPPED"] = "SKIPPED";
    TestStepResultStatus["PENDING"] = "PENDING";
    TestStepResultStatus["UNDEFINED"] = "UNDEFINED";
    TestStepResultStatus["AMBIGUOUS"] = "AMBIGUOUS";
    TestStepResultStatus["FAILED"] = "FAILED";
})(TestStepResultStatus || (TestStepResultStatus = {}));
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/compareStepKeywords.js
/**
 * Compares two step keywords based on length. Can be used with Array.sort to
 * sort keywords by length, descending.
 *
 * @param a - the first step keyword
 * @param b - the second step keyword
 */
function compareStepKeywords(a, b) {
    return b.length - a.length;
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/gherkin-languages.json
const gherkin_languages_namespaceObject = /*#__PURE__*/JSON.parse('{"af":{"and":["* ","En "],"background":["Agtergrond"],"but":["* ","Maar "],"examples":["Voorbeelde"],"feature":["Funksie","Besigheid Behoefte","Vermoë"],"given":["* ","Gegewe "],"name":"Afrikaans","native":"Afrikaans","rule":["Reël","Reel"],"scenario":["Voorbeeld","Situasie"],"scenarioOutline":["Situasie Uiteensetting"],"then":["* ","Dan "],"when":["* ","Wanneer "]},"am":{"and":["* ","Եվ "],"background":["Կոնտեքստ"],"but":["* ","Բայց "],"examples":["Օրինակներ"],"feature":["Ֆունկցիոնալություն","Հատկություն"],"given":["* ","Դիցուք "],"name":"Armenian","native":"հայերեն","rule":["Rule"],"scenario":["Օրինակ","Սցենար"],"scenarioOutline":["Սցենարի կառուցվացքը"],"then":["* ","Ապա "],"when":["* ","Եթե ","Երբ "]},"an":{"and":["* ","Y ","E "],"background":["Antecedents"],"but":["* ","Pero "],"examples":["Eixemplos"],"feature":["Caracteristica"],"given":["* ","Dau ","Dada ","Daus ","Dadas "],"name":"Aragonese","native":"Aragonés","rule":["Rule"],"scenario":["Eixemplo","Caso"],"scenarioOutline":["Esquema del caso"],"then":["* ","Alavez ","Allora ","Antonces "],"when":["* ","Cuan "]},"ar":{"and":["* ","و "],"background":["الخلفية"],"but":["* ","لكن "],"examples":["امثلة"],"feature":["خاصية"],"given":["* ","بفرض "],"name":"Arabic","native":"العربية","rule":["Rule"],"scenario":["مثال","سيناريو"],"scenarioOutline":["سيناريو مخطط"],"then":["* ","اذاً ","ثم "],"when":["* ","متى ","عندما "]},"ast":{"and":["* ","Y ","Ya "],"background":["Antecedentes"],"but":["* ","Peru "],"examples":["Exemplos"],"feature":["Carauterística"],"given":["* ","Dáu ","Dada ","Daos ","Daes "],"name":"Asturian","native":"asturianu","rule":["Rule"],"scenario":["Exemplo","Casu"],"scenarioOutline":["Esbozu del casu"],"then":["* ","Entós "],"when":["* ","Cuando "]},"az":{"and":["* ","Və ","Həm "],"background":["Keçmiş","Kontekst"],"but":["* ","Amma ","Ancaq "],"examples":["Nümunələr"],"feature":["Özəllik"],"given":["* ","Tutaq ki ","Verilir "],"name":"Azerbaijani","native":"Azərbaycanca","rule":["Rule"],"scenario":["Nümunə","Ssenari"],"scenarioOutline":["Ssenarinin strukturu"],"then":["* ","O halda "],"when":["* ","Əgər ","Nə vaxt ki "]},"be":{"and":["* ","I ","Ды ","Таксама "],"background":["Кантэкст"],"but":["* ","Але ","Інакш "],"examples":["Прыклады"],"feature":["Функцыянальнасць","Фіча"],"given":["* ","Няхай ","Дадзена "],"name":"Belarusian","native":"Беларуская","rule":["Правілы"],"scenario":["Сцэнарый","Cцэнар"],"scenarioOutline":["Шаблон сцэнарыя","Узор сцэнара"],"then":["* ","Тады "],"when":["* ","Калі "]},"bg":{"and":["* ","И "],"background":["Предистория"],"but":["* ","Но "],"examples":["Примери"],"feature":["Функционалност"],"given":["* ","Дадено "],"name":"Bulgarian","native":"български","rule":["Правило"],"scenario":["Пример","Сценарий"],"scenarioOutline":["Рамка на сценарий"],"then":["* ","То "],"when":["* ","Когато "]},"bm":{"and":["* ","Dan "],"background":["Latar Belakang"],"but":["* ","Tetapi ","Tapi "],"examples":["Contoh"],"feature":["Fungsi"],"given":["* ","Diberi ","Bagi "],"name":"Malay","native":"Bahasa Melayu","rule":["Rule"],"scenario":["Senario","Situasi","Keadaan"],"scenarioOutline":["Kerangka Senario","Kerangka Situasi","Kerangka Keadaan","Garis Panduan Senario"],"then":["* ","Maka ","Kemudian "],"when":["* ","Apabila "]},"bs":{"and":["* ","I ","A "],"background":["Pozadina"],"but":["* ","Ali "],"examples":["Primjeri"],"feature":["Karakteristika"],"given":["* ","Dato "],"name":"Bosnian","native":"Bosanski","rule":["Rule"],"scenario":["Primjer","Scenariju","Scenario"],"scenarioOutline":["Scenariju-obris","Scenario-outline"],"then":["* ","Zatim "],"when":["* ","Kada "]},"ca":{"and":["* ","I "],"background":["Rerefons","Antecedents"],"but":["* ","Però "],"examples":["Exemples"],"feature":["Característica","Funcionalitat"],"given":["* ","Donat ","Donada ","Atès ","Atesa "],"name":"Catalan","native":"català","rule":["Rule"],"scenario":["Exemple","Escenari"],"scenarioOutline":["Esquema de l\'escenari"],"then":["* ","Aleshores ","Cal "],"when":["* ","Quan "]},"cs":{"and":["* ","A také ","A "],"background":["Pozadí","Kontext"],"but":["* ","Ale "],"examples":["Příklady"],"feature":["Požadavek"],"given":["* ","Pokud ","Za předpokladu "],"name":"Czech","native":"Česky","rule":["Pravidlo"],"scenario":["Příklad","Scénář"],"scenarioOutline":["Náčrt Scénáře","Osnova scénáře"],"then":["* ","Pak "],"when":["* ","Když "]},"cy-GB":{"and":["* ","A "],"background":["Cefndir"],"but":["* ","Ond "],"examples":["Enghreifftiau"],"feature":["Arwedd"],"given":["* ","Anrhegedig a "],"name":"Welsh","native":"Cymraeg","rule":["Rule"],"scenario":["Enghraifft","Scenario"],"scenarioOutline":["Scenario Amlinellol"],"then":["* ","Yna "],"when":["* ","Pryd "]},"da":{"and":["* ","Og "],"background":["Baggrund"],"but":["* ","Men "],"examples":["Eksempler"],"feature":["Egenskab"],"given":["* ","Givet "],"name":"Danish","native":"dansk","rule":["Regel"],"scenario":["Eksempel","Scenarie"],"scenarioOutline":["Abstrakt Scenario"],"then":["* ","Så "],"when":["* ","Når "]},"de":{"and":["* ","Und "],"background":["Grundlage","Hintergrund","Voraussetzungen","Vorbedingungen"],"but":["* ","Aber "],"examples":["Beispiele"],"feature":["Funktionalität","Funktion"],"given":["* ","Angenommen ","Gegeben sei ","Gegeben seien "],"name":"German","native":"Deutsch","rule":["Rule","Regel"],"scenario":["Beispiel","Szenario"],"scenarioOutline":["Szenariogrundriss","Szenarien"],"then":["* ","Dann "],"when":["* ","Wenn "]},"el":{"and":["* ","Και "],"background":["Υπόβαθρο"],"but":["* ","Αλλά "],"examples":["Παραδείγματα","Σενάρια"],"feature":["Δυνατότητα","Λειτουργία"],"given":["* ","Δεδομένου "],"name":"Greek","native":"Ελληνικά","rule":["Rule"],"scenario":["Παράδειγμα","Σενάριο"],"scenarioOutline":["Περιγραφή Σεναρίου","Περίγραμμα Σεναρίου"],"then":["* ","Τότε "],"when":["* ","Όταν "]},"em":{"and":["* ","😂"],"background":["💤"],"but":["* ","😔"],"examples":["📓"],"feature":["📚"],"given":["* ","😐"],"name":"Emoji","native":"😀","rule":["Rule"],"scenario":["🥒","📕"],"scenarioOutline":["📖"],"then":["* ","🙏"],"when":["* ","🎬"]},"en":{"and":["* ","And "],"background":["Background"],"but":["* ","But "],"examples":["Examples","Scenarios"],"feature":["Feature","Business Need","Ability"],"given":["* ","Given "],"name":"English","native":"English","rule":["Rule"],"scenario":["Example","Scenario"],"scenarioOutline":["Scenario Outline","Scenario Template"],"then":["* ","Then "],"when":["* ","When "]},"en-Scouse":{"and":["* ","An "],"background":["Dis is what went down"],"but":["* ","Buh "],"examples":["Examples"],"feature":["Feature"],"given":["* ","Givun ","Youse know when youse got "],"name":"Scouse","native":"Scouse","rule":["Rule"],"scenario":["The thing of it is"],"scenarioOutline":["Wharrimean is"],"then":["* ","Dun ","Den youse gotta "],"when":["* ","Wun ","Youse know like when "]},"en-au":{"and":["* ","Too right "],"background":["First off"],"but":["* ","Yeah nah "],"examples":["You\'ll wanna"],"feature":["Pretty much"],"given":["* ","Y\'know "],"name":"Australian","native":"Australian","rule":["Rule"],"scenario":["Awww, look mate"],"scenarioOutline":["Reckon it\'s like"],"then":["* ","But at the end of the day I reckon "],"when":["* ","It\'s just unbelievable "]},"en-lol":{"and":["* ","AN "],"background":["B4"],"but":["* ","BUT "],"examples":["EXAMPLZ"],"feature":["OH HAI"],"given":["* ","I CAN HAZ "],"name":"LOLCAT","native":"LOLCAT","rule":["Rule"],"scenario":["MISHUN"],"scenarioOutline":["MISHUN SRSLY"],"then":["* ","DEN "],"when":["* ","WEN "]},"en-old":{"and":["* ","Ond ","7 "],"background":["Aer","Ær"],"but":["* ","Ac "],"examples":["Se the","Se þe","Se ðe"],"feature":["Hwaet","Hwæt"],"given":["* ","Thurh ","Þurh ","Ðurh "],"name":"Old English","native":"Englisc","rule":["Rule"],"scenario":["Swa"],"scenarioOutline":["Swa hwaer swa","Swa hwær swa"],"then":["* ","Tha ","Þa ","Ða ","Tha the ","Þa þe ","Ða ðe "],"when":["* ","Bæþsealf ","Bæþsealfa ","Bæþsealfe ","Ciricæw ","Ciricæwe ","Ciricæwa "]},"en-pirate":{"and":["* ","Aye "],"background":["Yo-ho-ho"],"but":["* ","Avast! "],"examples":["Dead men tell no tales"],"feature":["Ahoy matey!"],"given":["* ","Gangway! "],"name":"Pirate","native":"Pirate","rule":["Rule"],"scenario":["Heave to"],"scenarioOutline":["Shiver me timbers"],"then":["* ","Let go and haul "],"when":["* ","Blimey! "]},"en-tx":{"and":["Come hell or high water "],"background":["Lemme tell y\'all a story"],"but":["Well now hold on, I\'ll you what "],"examples":["Now that\'s a story longer than a cattle drive in July"],"feature":["This ain’t my first rodeo","All gussied up"],"given":["Fixin\' to ","All git out "],"name":"Texas","native":"Texas","rule":["Rule"],"scenario":["All hat and no cattle"],"scenarioOutline":["Serious as a snake bite","Busy as a hound in flea season"],"then":["There’s no tree but bears some fruit "],"when":["Quick out of the chute "]},"eo":{"and":["* ","Kaj "],"background":["Fono"],"but":["* ","Sed "],"examples":["Ekzemploj"],"feature":["Trajto"],"given":["* ","Donitaĵo ","Komence "],"name":"Esperanto","native":"Esperanto","rule":["Regulo"],"scenario":["Ekzemplo","Scenaro","Kazo"],"scenarioOutline":["Konturo de la scenaro","Skizo","Kazo-skizo"],"then":["* ","Do "],"when":["* ","Se "]},"es":{"and":["* ","Y ","E "],"background":["Antecedentes"],"but":["* ","Pero "],"examples":["Ejemplos"],"feature":["Característica","Necesidad del negocio","Requisito"],"given":["* ","Dado ","Dada ","Dados ","Dadas "],"name":"Spanish","native":"español","rule":["Regla","Regla de negocio"],"scenario":["Ejemplo","Escenario"],"scenarioOutline":["Esquema del escenario"],"then":["* ","Entonces "],"when":["* ","Cuando "]},"et":{"and":["* ","Ja "],"background":["Taust"],"but":["* ","Kuid "],"examples":["Juhtumid"],"feature":["Omadus"],"given":["* ","Eeldades "],"name":"Estonian","native":"eesti keel","rule":["Reegel"],"scenario":["Juhtum","Stsenaarium"],"scenarioOutline":["Raamjuhtum","Raamstsenaarium"],"then":["* ","Siis "],"when":["* ","Kui "]},"fa":{"and":["* ","و "],"background":["زمینه","پیش زمینه","مقدمات"],"but":["* ","اما "],"examples":["نمونه ها"],"feature":["ویژگی","قابلیت"],"given":["* ","با فرض ","فرض کنید ","با در نظر گرفتن "],"name":"Persian","native":"فارسی","rule":["قانون"],"scenario":["مثال","سناریو"],"scenarioOutline":["الگوی سناریو"],"then":["* ","آنگاه ","سپس ","انتظار می رود "],"when":["* ","هنگامی ","وقتی "]},"fi":{"and":["* ","Ja "],"background":["Tausta"],"but":["* ","Mutta "],"examples":["Tapaukset"],"feature":["Ominaisuus"],"given":["* ","Oletetaan "],"name":"Finnish","native":"suomi","rule":["Rule"],"scenario":["Tapaus"],"scenarioOutline":["Tapausaihio"],"then":["* ","Niin "],"when":["* ","Kun "]},"fr":{"and":["* ","Et que ","Et qu\'","Et "],"background":["Contexte"],"but":["* ","Mais que ","Mais qu\'","Mais "],"examples":["Exemples"],"feature":["Fonctionnalité"],"given":["* ","Soit ","Sachant que ","Sachant qu\'","Sachant ","Etant donné que ","Etant donné qu\'","Etant donné ","Etant donnée ","Etant donnés ","Etant données ","Étant donné que ","Étant donné qu\'","Étant donné ","Étant donnée ","Étant donnés ","Étant données "],"name":"French","native":"français","rule":["Règle"],"scenario":["Exemple","Scénario"],"scenarioOutline":["Plan du scénario","Plan du Scénario"],"then":["* ","Alors ","Donc "],"when":["* ","Quand ","Lorsque ","Lorsqu\'"]},"ga":{"and":["* ","Agus "],"background":["Cúlra"],"but":["* ","Ach "],"examples":["Samplaí"],"feature":["Gné"],"given":["* ","Cuir i gcás go ","Cuir i gcás nach ","Cuir i gcás gur ","Cuir i gcás nár "],"name":"Irish","native":"Gaeilge","rule":["Riail"],"scenario":["Sampla","Cás"],"scenarioOutline":["Cás Achomair"],"then":["* ","Ansin "],"when":["* ","Nuair a ","Nuair nach ","Nuair ba ","Nuair nár "]},"gj":{"and":["* ","અને "],"background":["બેકગ્રાઉન્ડ"],"but":["* ","પણ "],"examples":["ઉદાહરણો"],"feature":["લક્ષણ","વ્યાપાર જરૂર","ક્ષમતા"],"given":["* ","આપેલ છે "],"name":"Gujarati","native":"ગુજરાતી","rule":["નિયમ"],"scenario":["ઉદાહરણ","સ્થિતિ"],"scenarioOutline":["પરિદ્દશ્ય રૂપરેખા","પરિદ્દશ્ય ઢાંચો"],"then":["* ","પછી "],"when":["* ","ક્યારે "]},"gl":{"and":["* ","E "],"background":["Contexto"],"but":["* ","Mais ","Pero "],"examples":["Exemplos"],"feature":["Característica"],"given":["* ","Dado ","Dada ","Dados ","Dadas "],"name":"Galician","native":"galego","rule":["Rule"],"scenario":["Exemplo","Escenario"],"scenarioOutline":["Esbozo do escenario"],"then":["* ","Entón ","Logo "],"when":["* ","Cando "]},"he":{"and":["* ","וגם "],"background":["רקע"],"but":["* ","אבל "],"examples":["דוגמאות"],"feature":["תכונה"],"given":["* ","בהינתן "],"name":"Hebrew","native":"עברית","rule":["כלל"],"scenario":["דוגמא","תרחיש"],"scenarioOutline":["תבנית תרחיש"],"then":["* ","אז ","אזי "],"when":["* ","כאשר "]},"hi":{"and":["* ","और ","तथा "],"background":["पृष्ठभूमि"],"but":["* ","पर ","परन्तु ","किन्तु "],"examples":["उदाहरण"],"feature":["रूप लेख"],"given":["* ","अगर ","यदि ","चूंकि "],"name":"Hindi","native":"हिंदी","rule":["नियम"],"scenario":["परिदृश्य"],"scenarioOutline":["परिदृश्य रूपरेखा"],"then":["* ","तब ","तदा "],"when":["* ","जब ","कदा "]},"hr":{"and":["* ","I "],"background":["Pozadina"],"but":["* ","Ali "],"examples":["Primjeri","Scenariji"],"feature":["Osobina","Mogućnost","Mogucnost"],"given":["* ","Zadan ","Zadani ","Zadano ","Ukoliko "],"name":"Croatian","native":"hrvatski","rule":["Rule"],"scenario":["Primjer","Scenarij"],"scenarioOutline":["Skica","Koncept"],"then":["* ","Onda "],"when":["* ","Kada ","Kad "]},"ht":{"and":["* ","Ak ","Epi ","E "],"background":["Kontèks","Istorik"],"but":["* ","Men "],"examples":["Egzanp"],"feature":["Karakteristik","Mak","Fonksyonalite"],"given":["* ","Sipoze ","Sipoze ke ","Sipoze Ke "],"name":"Creole","native":"kreyòl","rule":["Rule"],"scenario":["Senaryo"],"scenarioOutline":["Plan senaryo","Plan Senaryo","Senaryo deskripsyon","Senaryo Deskripsyon","Dyagram senaryo","Dyagram Senaryo"],"then":["* ","Lè sa a ","Le sa a "],"when":["* ","Lè ","Le "]},"hu":{"and":["* ","És "],"background":["Háttér"],"but":["* ","De "],"examples":["Példák"],"feature":["Jellemző"],"given":["* ","Amennyiben ","Adott "],"name":"Hungarian","native":"magyar","rule":["Szabály"],"scenario":["Példa","Forgatókönyv"],"scenarioOutline":["Forgatókönyv vázlat"],"then":["* ","Akkor "],"when":["* ","Majd ","Ha ","Amikor "]},"id":{"and":["* ","Dan "],"background":["Dasar","Latar Belakang"],"but":["* ","Tapi ","Tetapi "],"examples":["Contoh","Misal"],"feature":["Fitur"],"given":["* ","Dengan ","Diketahui ","Diasumsikan ","Bila ","Jika "],"name":"Indonesian","native":"Bahasa Indonesia","rule":["Rule","Aturan"],"scenario":["Skenario"],"scenarioOutline":["Skenario konsep","Garis-Besar Skenario"],"then":["* ","Maka ","Kemudian "],"when":["* ","Ketika "]},"is":{"and":["* ","Og "],"background":["Bakgrunnur"],"but":["* ","En "],"examples":["Dæmi","Atburðarásir"],"feature":["Eiginleiki"],"given":["* ","Ef "],"name":"Icelandic","native":"Íslenska","rule":["Rule"],"scenario":["Atburðarás"],"scenarioOutline":["Lýsing Atburðarásar","Lýsing Dæma"],"then":["* ","Þá "],"when":["* ","Þegar "]},"it":{"and":["* ","E ","Ed "],"background":["Contesto"],"but":["* ","Ma "],"examples":["Esempi"],"feature":["Funzionalità","Esigenza di Business","Abilità"],"given":["* ","Dato ","Data ","Dati ","Date "],"name":"Italian","native":"italiano","rule":["Regola"],"scenario":["Esempio","Scenario"],"scenarioOutline":["Schema dello scenario"],"then":["* ","Allora "],"when":["* ","Quando "]},"ja":{"and":["* ","且つ","かつ"],"background":["背景"],"but":["* ","然し","しかし","但し","ただし"],"examples":["例","サンプル"],"feature":["フィーチャ","機能"],"given":["* ","前提"],"name":"Japanese","native":"日本語","rule":["ルール"],"scenario":["シナリオ"],"scenarioOutline":["シナリオアウトライン","シナリオテンプレート","テンプレ","シナリオテンプレ"],"then":["* ","ならば"],"when":["* ","もし"]},"jv":{"and":["* ","Lan "],"background":["Dasar"],"but":["* ","Tapi ","Nanging ","Ananging "],"examples":["Conto","Contone"],"feature":["Fitur"],"given":["* ","Nalika ","Nalikaning "],"name":"Javanese","native":"Basa Jawa","rule":["Rule"],"scenario":["Skenario"],"scenarioOutline":["Konsep skenario"],"then":["* ","Njuk ","Banjur "],"when":["* ","Manawa ","Menawa "]},"ka":{"and":["* ","და ","ასევე "],"background":["კონტექსტი"],"but":["* ","მაგრამ ","თუმცა "],"examples":["მაგალითები"],"feature":["თვისება","მოთხოვნა"],"given":["* ","მოცემული ","მოცემულია ","ვთქვათ "],"name":"Georgian","native":"ქართული","rule":["წესი"],"scenario":["მაგალითად","მაგალითი","მაგ","სცენარი"],"scenarioOutline":["სცენარის ნიმუში","სცენარის შაბლონი","ნიმუში","შაბლონი"],"then":["* ","მაშინ "],"when":["* ","როდესაც ","როცა ","როგორც კი ","თუ "]},"kn":{"and":["* ","ಮತ್ತು "],"background":["ಹಿನ್ನೆಲೆ"],"but":["* ","ಆದರೆ "],"examples":["ಉದಾಹರಣೆಗಳು"],"feature":["ಹೆಚ್ಚಳ"],"given":["* ","ನೀಡಿದ "],"name":"Kannada","native":"ಕನ್ನಡ","rule":["Rule"],"scenario":["ಉದಾಹರಣೆ","ಕಥಾಸಾರಾಂಶ"],"scenarioOutline":["ವಿವರಣೆ"],"then":["* ","ನಂತರ "],"when":["* ","ಸ್ಥಿತಿಯನ್ನು "]},"ko":{"and":["* ","그리고 "],"background":["배경"],"but":["* ","하지만 ","단 "],"examples":["예"],"feature":["기능"],"given":["* ","조건 ","먼저 "],"name":"Korean","native":"한국어","rule":["규칙"],"scenario":["시나리오"],"scenarioOutline":["시나리오 개요"],"then":["* ","그러면 "],"when":["* ","만일 ","만약 "]},"lt":{"and":["* ","Ir "],"background":["Kontekstas"],"but":["* ","Bet "],"examples":["Pavyzdžiai","Scenarijai","Variantai"],"feature":["Savybė"],"given":["* ","Duota "],"name":"Lithuanian","native":"lietuvių kalba","rule":["Rule"],"scenario":["Pavyzdys","Scenarijus"],"scenarioOutline":["Scenarijaus šablonas"],"then":["* ","Tada "],"when":["* ","Kai "]},"lu":{"and":["* ","an ","a "],"background":["Hannergrond"],"but":["* ","awer ","mä "],"examples":["Beispiller"],"feature":["Funktionalitéit"],"given":["* ","ugeholl "],"name":"Luxemburgish","native":"Lëtzebuergesch","rule":["Rule"],"scenario":["Beispill","Szenario"],"scenarioOutline":["Plang vum Szenario"],"then":["* ","dann "],"when":["* ","wann "]},"lv":{"and":["* ","Un "],"background":["Konteksts","Situācija"],"but":["* ","Bet "],"examples":["Piemēri","Paraugs"],"feature":["Funkcionalitāte","Fīča"],"given":["* ","Kad "],"name":"Latvian","native":"latviešu","rule":["Rule"],"scenario":["Piemērs","Scenārijs"],"scenarioOutline":["Scenārijs pēc parauga"],"then":["* ","Tad "],"when":["* ","Ja "]},"mk-Cyrl":{"and":["* ","И "],"background":["Контекст","Содржина"],"but":["* ","Но "],"examples":["Примери","Сценарија"],"feature":["Функционалност","Бизнис потреба","Можност"],"given":["* ","Дадено ","Дадена "],"name":"Macedonian","native":"Македонски","rule":["Rule"],"scenario":["Пример","Сценарио","На пример"],"scenarioOutline":["Преглед на сценарија","Скица","Концепт"],"then":["* ","Тогаш "],"when":["* ","Кога "]},"mk-Latn":{"and":["* ","I "],"background":["Kontekst","Sodrzhina"],"but":["* ","No "],"examples":["Primeri","Scenaria"],"feature":["Funkcionalnost","Biznis potreba","Mozhnost"],"given":["* ","Dadeno ","Dadena "],"name":"Macedonian (Latin)","native":"Makedonski (Latinica)","rule":["Rule"],"scenario":["Scenario","Na primer"],"scenarioOutline":["Pregled na scenarija","Skica","Koncept"],"then":["* ","Togash "],"when":["* ","Koga "]},"mn":{"and":["* ","Мөн ","Тэгээд "],"background":["Агуулга"],"but":["* ","Гэхдээ ","Харин "],"examples":["Тухайлбал"],"feature":["Функц","Функционал"],"given":["* ","Өгөгдсөн нь ","Анх "],"name":"Mongolian","native":"монгол","rule":["Rule"],"scenario":["Сценар"],"scenarioOutline":["Сценарын төлөвлөгөө"],"then":["* ","Тэгэхэд ","Үүний дараа "],"when":["* ","Хэрэв "]},"ne":{"and":["* ","र ","अनि "],"background":["पृष्ठभूमी"],"but":["* ","तर "],"examples":["उदाहरण","उदाहरणहरु"],"feature":["सुविधा","विशेषता"],"given":["* ","दिइएको ","दिएको ","यदि "],"name":"Nepali","native":"नेपाली","rule":["नियम"],"scenario":["परिदृश्य"],"scenarioOutline":["परिदृश्य रूपरेखा"],"then":["* ","त्यसपछि ","अनी "],"when":["* ","जब "]},"nl":{"and":["* ","En "],"background":["Achtergrond"],"but":["* ","Maar "],"examples":["Voorbeelden"],"feature":["Functionaliteit"],"given":["* ","Gegeven ","Stel "],"name":"Dutch","native":"Nederlands","rule":["Regel"],"scenario":["Voorbeeld","Scenario"],"scenarioOutline":["Abstract Scenario"],"then":["* ","Dan "],"when":["* ","Als ","Wanneer "]},"no":{"and":["* ","Og "],"background":["Bakgrunn"],"but":["* ","Men "],"examples":["Eksempler"],"feature":["Egenskap"],"given":["* ","Gitt "],"name":"Norwegian","native":"norsk","rule":["Regel"],"scenario":["Eksempel","Scenario"],"scenarioOutline":["Scenariomal","Abstrakt Scenario"],"then":["* ","Så "],"when":["* ","Når "]},"pa":{"and":["* ","ਅਤੇ "],"background":["ਪਿਛੋਕੜ"],"but":["* ","ਪਰ "],"examples":["ਉਦਾਹਰਨਾਂ"],"feature":["ਖਾਸੀਅਤ","ਮੁਹਾਂਦਰਾ","ਨਕਸ਼ ਨੁਹਾਰ"],"given":["* ","ਜੇਕਰ ","ਜਿਵੇਂ ਕਿ "],"name":"Panjabi","native":"ਪੰਜਾਬੀ","rule":["Rule"],"scenario":["ਉਦਾਹਰਨ","ਪਟਕਥਾ"],"scenarioOutline":["ਪਟਕਥਾ ਢਾਂਚਾ","ਪਟਕਥਾ ਰੂਪ ਰੇਖਾ"],"then":["* ","ਤਦ "],"when":["* ","ਜਦੋਂ "]},"pl":{"and":["* ","Oraz ","I "],"background":["Założenia"],"but":["* ","Ale "],"examples":["Przykłady"],"feature":["Właściwość","Funkcja","Aspekt","Potrzeba biznesowa"],"given":["* ","Zakładając ","Mając ","Zakładając, że "],"name":"Polish","native":"polski","rule":["Zasada","Reguła"],"scenario":["Przykład","Scenariusz"],"scenarioOutline":["Szablon scenariusza"],"then":["* ","Wtedy "],"when":["* ","Jeżeli ","Jeśli ","Gdy ","Kiedy "]},"pt":{"and":["* ","E "],"background":["Contexto","Cenário de Fundo","Cenario de Fundo","Fundo"],"but":["* ","Mas "],"examples":["Exemplos","Cenários","Cenarios"],"feature":["Funcionalidade","Característica","Caracteristica"],"given":["* ","Dado ","Dada ","Dados ","Dadas "],"name":"Portuguese","native":"português","rule":["Regra"],"scenario":["Exemplo","Cenário","Cenario"],"scenarioOutline":["Esquema do Cenário","Esquema do Cenario","Delineação do Cenário","Delineacao do Cenario"],"then":["* ","Então ","Entao "],"when":["* ","Quando "]},"ro":{"and":["* ","Si ","Și ","Şi "],"background":["Context"],"but":["* ","Dar "],"examples":["Exemple"],"feature":["Functionalitate","Funcționalitate","Funcţionalitate"],"given":["* ","Date fiind ","Dat fiind ","Dată fiind","Dati fiind ","Dați fiind ","Daţi fiind "],"name":"Romanian","native":"română","rule":["Rule"],"scenario":["Exemplu","Scenariu"],"scenarioOutline":["Structura scenariu","Structură scenariu"],"then":["* ","Atunci "],"when":["* ","Cand ","Când "]},"ru":{"and":["* ","И ","К тому же ","Также "],"background":["Предыстория","Контекст"],"but":["* ","Но ","А ","Иначе "],"examples":["Примеры","Значения"],"feature":["Функция","Функциональность","Функционал","Свойство","Фича"],"given":["* ","Допустим ","Дано ","Пусть "],"name":"Russian","native":"русский","rule":["Правило"],"scenario":["Пример","Сценарий"],"scenarioOutline":["Структура сценария","Шаблон сценария"],"then":["* ","То ","Затем ","Тогда "],"when":["* ","Когда ","Если "]},"sk":{"and":["* ","A ","A tiež ","A taktiež ","A zároveň "],"background":["Pozadie"],"but":["* ","Ale "],"examples":["Príklady"],"feature":["Požiadavka","Funkcia","Vlastnosť"],"given":["* ","Pokiaľ ","Za predpokladu "],"name":"Slovak","native":"Slovensky","rule":["Rule"],"scenario":["Príklad","Scenár"],"scenarioOutline":["Náčrt Scenáru","Náčrt Scenára","Osnova Scenára"],"then":["* ","Tak ","Potom "],"when":["* ","Keď ","Ak "]},"sl":{"and":["In ","Ter "],"background":["Kontekst","Osnova","Ozadje"],"but":["Toda ","Ampak ","Vendar "],"examples":["Primeri","Scenariji"],"feature":["Funkcionalnost","Funkcija","Možnosti","Moznosti","Lastnost","Značilnost"],"given":["Dano ","Podano ","Zaradi ","Privzeto "],"name":"Slovenian","native":"Slovenski","rule":["Rule"],"scenario":["Primer","Scenarij"],"scenarioOutline":["Struktura scenarija","Skica","Koncept","Oris scenarija","Osnutek"],"then":["Nato ","Potem ","Takrat "],"when":["Ko ","Ce ","Če ","Kadar "]},"sr-Cyrl":{"and":["* ","И "],"background":["Контекст","Основа","Позадина"],"but":["* ","Али "],"examples":["Примери","Сценарији"],"feature":["Функционалност","Могућност","Особина"],"given":["* ","За дато ","За дате ","За дати "],"name":"Serbian","native":"Српски","rule":["Правило"],"scenario":["Сценарио","Пример"],"scenarioOutline":["Структура сценарија","Скица","Концепт"],"then":["* ","Онда "],"when":["* ","Када ","Кад "]},"sr-Latn":{"and":["* ","I "],"background":["Kontekst","Osnova","Pozadina"],"but":["* ","Ali "],"examples":["Primeri","Scenariji"],"feature":["Funkcionalnost","Mogućnost","Mogucnost","Osobina"],"given":["* ","Za dato ","Za date ","Za dati "],"name":"Serbian (Latin)","native":"Srpski (Latinica)","rule":["Pravilo"],"scenario":["Scenario","Primer"],"scenarioOutline":["Struktura scenarija","Skica","Koncept"],"then":["* ","Onda "],"when":["* ","Kada ","Kad "]},"sv":{"and":["* ","Och "],"background":["Bakgrund"],"but":["* ","Men "],"examples":["Exempel"],"feature":["Egenskap"],"given":["* ","Givet "],"name":"Swedish","native":"Svenska","rule":["Regel"],"scenario":["Scenario"],"scenarioOutline":["Abstrakt Scenario","Scenariomall"],"then":["* ","Så "],"when":["* ","När "]},"ta":{"and":["* ","மேலும் ","மற்றும் "],"background":["பின்னணி"],"but":["* ","ஆனால் "],"examples":["எடுத்துக்காட்டுகள்","காட்சிகள்","நிலைமைகளில்"],"feature":["அம்சம்","வணிக தேவை","திறன்"],"given":["* ","கொடுக்கப்பட்ட "],"name":"Tamil","native":"தமிழ்","rule":["Rule"],"scenario":["உதாரணமாக","காட்சி"],"scenarioOutline":["காட்சி சுருக்கம்","காட்சி வார்ப்புரு"],"then":["* ","அப்பொழுது "],"when":["* ","எப்போது "]},"th":{"and":["* ","และ "],"background":["แนวคิด"],"but":["* ","แต่ "],"examples":["ชุดของตัวอย่าง","ชุดของเหตุการณ์"],"feature":["โครงหลัก","ความต้องการทางธุรกิจ","ความสามารถ"],"given":["* ","กำหนดให้ "],"name":"Thai","native":"ไทย","rule":["Rule"],"scenario":["เหตุการณ์"],"scenarioOutline":["สรุปเหตุการณ์","โครงสร้างของเหตุการณ์"],"then":["* ","ดังนั้น "],"when":["* ","เมื่อ "]},"te":{"and":["* ","మరియు "],"background":["నేపథ్యం"],"but":["* ","కాని "],"examples":["ఉదాహరణలు"],"feature":["గుణము"],"given":["* ","చెప్పబడినది "],"name":"Telugu","native":"తెలుగు","rule":["Rule"],"scenario":["ఉదాహరణ","సన్నివేశం"],"scenarioOutline":["కథనం"],"then":["* ","అప్పుడు "],"when":["* ","ఈ పరిస్థితిలో "]},"tlh":{"and":["* ","\'ej ","latlh "],"background":["mo\'"],"but":["* ","\'ach ","\'a "],"examples":["ghantoH","lutmey"],"feature":["Qap","Qu\'meH \'ut","perbogh","poQbogh malja\'","laH"],"given":["* ","ghu\' noblu\' ","DaH ghu\' bejlu\' "],"name":"Klingon","native":"tlhIngan","rule":["Rule"],"scenario":["lut"],"scenarioOutline":["lut chovnatlh"],"then":["* ","vaj "],"when":["* ","qaSDI\' "]},"tr":{"and":["* ","Ve ","Hem de ","Bir de ","Ayrıca ","İlaveten ","Buna ek olarak "],"background":["Geçmiş","Arka Plan","Ön Koşul","Önkoşul","Önceki Durum","Giriş","Mukaddime","Mevcut Durum"],"but":["* ","Fakat ","Ama ","Ancak ","Yalnız ","Lakin ","Meğer ki ","Buna mukabil ","Aksi halde "],"examples":["Örnekler","Değerler"],"feature":["Özellik","İş Gereksinimi","Gereksinim","İşlev","Kullanıcı Hikayesi","Yetenek","Teknik Gereksinim"],"given":["* ","Mevcut ","Önceden ","Geçmişte ","Daha önce ","Halihazırda ","Zaten ","Sistemde ","Diyelim ki ","Varsayalım ki ","Farz edelim ki ","Kabul edelim ki ","Başlangıçta ","Varsayılan olarak ","Biliniyor ki "],"name":"Turkish","native":"Türkçe","rule":["Kural","İş Kuralı","Kaide","Hüküm","Madde"],"scenario":["Örnek","Senaryo","Durum","Vaka"],"scenarioOutline":["Senaryo taslağı","Senaryo şablonu"],"then":["* ","Beklenen ","O zaman ","Sonuç olarak ","Böylece ","Bunun üzerine ","Bu durumda ","O takdirde ","Şu halde ","Netice itibariyle ","Buna binaen "],"when":["* ","Eğer ","Eğer ki ","Ne zaman ","Ne zaman ki ","Şayet "]},"tt":{"and":["* ","Һәм ","Вә "],"background":["Кереш"],"but":["* ","Ләкин ","Әмма "],"examples":["Үрнәкләр","Мисаллар"],"feature":["Мөмкинлек","Үзенчәлеклелек"],"given":["* ","Әйтик "],"name":"Tatar","native":"Татарча","rule":["Rule"],"scenario":["Сценарий"],"scenarioOutline":["Сценарийның төзелеше"],"then":["* ","Нәтиҗәдә "],"when":["* ","Әгәр "]},"uk":{"and":["* ","І ","А також ","Та "],"background":["Передумова"],"but":["* ","Але "],"examples":["Приклади"],"feature":["Функціонал"],"given":["* ","Припустимо ","Припустимо, що ","Нехай ","Дано "],"name":"Ukrainian","native":"Українська","rule":["Rule"],"scenario":["Приклад","Сценарій"],"scenarioOutline":["Структура сценарію"],"then":["* ","То ","Тоді "],"when":["* ","Якщо ","Коли "]},"ur":{"and":["* ","اور "],"background":["پس منظر"],"but":["* ","لیکن "],"examples":["مثالیں"],"feature":["صلاحیت","کاروبار کی ضرورت","خصوصیت"],"given":["* ","اگر ","بالفرض ","فرض کیا "],"name":"Urdu","native":"اردو","rule":["Rule"],"scenario":["منظرنامہ"],"scenarioOutline":["منظر نامے کا خاکہ"],"then":["* ","پھر ","تب "],"when":["* ","جب "]},"uz":{"and":["* ","Ва "],"background":["Тарих"],"but":["* ","Лекин ","Бирок ","Аммо "],"examples":["Мисоллар"],"feature":["Функционал"],"given":["* ","Belgilangan "],"name":"Uzbek","native":"Узбекча","rule":["Rule"],"scenario":["Сценарий"],"scenarioOutline":["Сценарий структураси"],"then":["* ","Унда "],"when":["* ","Агар "]},"vi":{"and":["* ","Và "],"background":["Bối cảnh"],"but":["* ","Nhưng "],"examples":["Dữ liệu"],"feature":["Tính năng"],"given":["* ","Biết ","Cho "],"name":"Vietnamese","native":"Tiếng Việt","rule":["Quy tắc"],"scenario":["Tình huống","Kịch bản"],"scenarioOutline":["Khung tình huống","Khung kịch bản"],"then":["* ","Thì "],"when":["* ","Khi "]},"zh-CN":{"and":["* ","而且","并且","同时"],"background":["背景"],"but":["* ","但是"],"examples":["例子"],"feature":["功能"],"given":["* ","假如","假设","假定"],"name":"Chinese simplified","native":"简体中文","rule":["Rule","规则"],"scenario":["场景","剧本"],"scenarioOutline":["场景大纲","剧本大纲"],"then":["* ","那么"],"when":["* ","当"]},"ml":{"and":["* ","ഒപ്പം"],"background":["പശ്ചാത്തലം"],"but":["* ","പക്ഷേ"],"examples":["ഉദാഹരണങ്ങൾ"],"feature":["സവിശേഷത"],"given":["* ","നൽകിയത്"],"name":"Malayalam","native":"മലയാളം","rule":["നിയമം"],"scenario":["രംഗം"],"scenarioOutline":["സാഹചര്യത്തിന്റെ രൂപരേഖ"],"then":["* ","പിന്നെ"],"when":["എപ്പോൾ"]},"zh-TW":{"and":["* ","而且","並且","同時"],"background":["背景"],"but":["* ","但是"],"examples":["例子"],"feature":["功能"],"given":["* ","假如","假設","假定"],"name":"Chinese traditional","native":"繁體中文","rule":["Rule"],"scenario":["場景","劇本"],"scenarioOutline":["場景大綱","劇本大綱"],"then":["* ","那麼"],"when":["* ","當"]},"mr":{"and":["* ","आणि ","तसेच "],"background":["पार्श्वभूमी"],"but":["* ","पण ","परंतु "],"examples":["उदाहरण"],"feature":["वैशिष्ट्य","सुविधा"],"given":["* ","जर","दिलेल्या प्रमाणे "],"name":"Marathi","native":"मराठी","rule":["नियम"],"scenario":["परिदृश्य"],"scenarioOutline":["परिदृश्य रूपरेखा"],"then":["* ","मग ","तेव्हा "],"when":["* ","जेव्हा "]},"amh":{"and":["* ","እና "],"background":["ቅድመ ሁኔታ","መነሻ","መነሻ ሀሳብ"],"but":["* ","ግን "],"examples":["ምሳሌዎች","ሁናቴዎች"],"feature":["ስራ","የተፈለገው ስራ","የሚፈለገው ድርጊት"],"given":["* ","የተሰጠ "],"name":"Amharic","native":"አማርኛ","rule":["ህግ"],"scenario":["ምሳሌ","ሁናቴ"],"scenarioOutline":["ሁናቴ ዝርዝር","ሁናቴ አብነት"],"then":["* ","ከዚያ "],"when":["* ","መቼ "]}}');
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/GherkinClassicTokenMatcher.js






const DIALECT_DICT = gherkin_languages_namespaceObject;
const LANGUAGE_PATTERN = /^\s*#\s*language\s*:\s*([a-zA-Z\-_]+)\s*$/;
function addKeywordTypeMappings(h, keywords, keywordType) {
    for (const k of keywords) {
        if (!(k in h)) {
            h[k] = [];
        }
        h[k].push(keywordType);
    }
}
class GherkinClassicTokenMatcher_GherkinClassicTokenMatcher {
    defaultDialectName;
    dialect;
    dialectName;
    activeDocStringSeparator;
    indentToRemove;
    keywordTypesMap;
    sortedStepKeywords;
    constructor(defaultDialectName = 'en') {
        this.defaultDialectName = defaultDialectName;
        this.reset();
    }
    changeDialect(newDialectName, location) {
        const newDialect = DIALECT_DICT[newDialectName];
        if (!newDialect) {
            throw NoSuchLanguageException.create(newDialectName, location);
        }
        this.dialectName = newDialectName;
        this.dialect = newDialect;
        this.initializeKeywordTypes();
        this.initializeSortedStepKeywords();
    }
    reset() {
        if (this.dialectName !== this.defaultDialectName) {
            this.changeDialect(this.defaultDialectName);
        }
        this.activeDocStringSeparator = null;
        this.indentToRemove = 0;
    }
    initializeKeywordTypes() {
        this.keywordTypesMap = {};
        addKeywordTypeMappings(this.keywordTypesMap, this.dialect.given, messages_StepKeywordType.CONTEXT);
        addKeywordTypeMappings(this.keywordTypesMap, this.dialect.when, messages_StepKeywordType.ACTION);
        addKeywordTypeMappings(this.keywordTypesMap, this.dialect.then, messages_StepKeywordType.OUTCOME);
        addKeywordTypeMappings(this.keywordTypesMap, [].concat(this.dialect.and).concat(this.dialect.but), messages_StepKeywordType.CONJUNCTION);
    }
    initializeSortedStepKeywords() {
        this.sortedStepKeywords = []
            .concat(this.dialect.given)
            .concat(this.dialect.when)
            .concat(this.dialect.then)
            .concat(this.dialect.and)
            .concat(this.dialect.but)
            .sort(compareStepKeywords);
    }
    match_TagLine(token) {
        if (token.line.startsWith('@')) {
            this.setTokenMatched(token, TokenType.TagLine, null, null, null, null, this.getTags(token.line));
            return true;
        }
        return false;
    }
    match_FeatureLine(token) {
        return this.matchTitleLine(token, TokenType.FeatureLine, this.dialect.feature);
    }
    match_ScenarioLine(token) {
        return (this.matchTitleLine(token, TokenType.ScenarioLine, this.dialect.scenario) ||
            this.matchTitleLine(token, TokenType.ScenarioLine, this.dialect.scenarioOutline));
    }
    match_BackgroundLine(token) {
        return this.matchTitleLine(token, TokenType.BackgroundLine, this.dialect.background);
    }
    match_ExamplesLine(token) {
        return this.matchTitleLine(token, TokenType.ExamplesLine, this.dialect.examples);
    }
    match_RuleLine(token) {
        return this.matchTitleLine(token, TokenType.RuleLine, this.dialect.rule);
    }
    match_TableRow(token) {
        if (token.line.startsWith('|')) {
            // TODO: indent
            this.setTokenMatched(token, TokenType.TableRow, null, null, null, null, token.line.getTableCells());
            return true;
        }
        return false;
    }
    match_Empty(token) {
        if (token.line.isEmpty) {
            this.setTokenMatched(token, TokenType.Empty, null, null, 0);
            return true;
        }
        return false;
    }
    match_Comment(token) {
        if (token.line.startsWith('#')) {
            const text = token.line.getLineText(0); // take the entire line, including leading space
            this.setTokenMatched(token, TokenType.Comment, text, null, 0);
            return true;
        }
        return false;
    }
    match_Language(token) {
        const match = token.line.trimmedLineText.match(LANGUAGE_PATTERN);
        if (match) {
            const newDialectName = match[1];
            this.setTokenMatched(token, TokenType.Language, newDialectName);
            this.changeDialect(newDialectName, token.location);
            return true;
        }
        return false;
    }
    match_DocStringSeparator(token) {
        return this.activeDocStringSeparator == null
            ? // open
                this._match_DocStringSeparator(token, '"""', true) ||
                    this._match_DocStringSeparator(token, '```', true)
            : // close
                this._match_DocStringSeparator(token, this.activeDocStringSeparator, false);
    }
    _match_DocStringSeparator(token, separator, isOpen) {
        if (token.line.startsWith(separator)) {
            let mediaType = null;
            if (isOpen) {
                mediaType = token.line.getRestTrimmed(separator.length);
                this.activeDocStringSeparator = separator;
                this.indentToRemove = token.line.indent;
            }
            else {
                this.activeDocStringSeparator = null;
                this.indentToRemove = 0;
            }
            this.setTokenMatched(token, TokenType.DocStringSeparator, mediaType, separator);
            return true;
        }
        return false;
    }
    match_EOF(token) {
        if (token.isEof) {
            this.setTokenMatched(token, TokenType.EOF);
            return true;
        }
        return false;
    }
    match_StepLine(token) {
        for (const keyword of this.sortedStepKeywords) {
            if (token.line.startsWith(keyword)) {
                const title = token.line.getRestTrimmed(keyword.length);
                const keywordTypes = this.keywordTypesMap[keyword];
                let keywordType = keywordTypes[0];
                if (keywordTypes.length > 1) {
                    keywordType = messages_StepKeywordType.UNKNOWN;
                }
                this.setTokenMatched(token, TokenType.StepLine, title, keyword, null, keywordType);
                return true;
            }
        }
        return false;
    }
    match_Other(token) {
        const text = token.line.getLineText(this.indentToRemove); // take the entire line, except removing DocString indents
        this.setTokenMatched(token, TokenType.Other, this.unescapeDocString(text), null, 0);
        return true;
    }
    getTags(line) {
        const uncommentedLine = line.trimmedLineText.split(/\s#/g, 2)[0];
        let column = line.indent + 1;
        const items = uncommentedLine.split('@');
        const tags = [];
        for (let i = 0; i < items.length; i++) {
            const item = items[i].trimRight();
            if (item.length === 0) {
                continue;
            }
            if (!item.match(/^\S+$/)) {
                throw ParserException.create('A tag may not contain whitespace', line.lineNumber, column);
            }
            const span = { column, text: `@${item}` };
            tags.push(span);
            column += countSymbols(items[i]) + 1;
        }
        return tags;
    }
    matchTitleLine(token, tokenType, keywords) {
        for (const keyword of keywords) {
            if (token.line.startsWithTitleKeyword(keyword)) {
                const title = token.line.getRestTrimmed(keyword.length + ':'.length);
                this.setTokenMatched(token, tokenType, title, keyword);
                return true;
            }
        }
        return false;
    }
    setTokenMatched(token, matchedType, text, keyword, indent, keywordType, items) {
        token.matchedType = matchedType;
        token.matchedText = text;
        token.matchedKeyword = keyword;
        token.matchedKeywordType = keywordType;
        token.matchedIndent =
            typeof indent === 'number' ? indent : token.line == null ? 0 : token.line.indent;
        token.matchedItems = items || [];
        token.location.column = token.matchedIndent + 1;
        token.matchedGherkinDialect = this.dialectName;
    }
    unescapeDocString(text) {
        if (this.activeDocStringSeparator === '"""') {
            return text.replace('\\"\\"\\"', '"""');
        }
        if (this.activeDocStringSeparator === '```') {
            return text.replace('\\`\\`\\`', '```');
        }
        return text;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/GherkinInMarkdownTokenMatcher.js





const GherkinInMarkdownTokenMatcher_DIALECT_DICT = gherkin_languages_namespaceObject;
const DEFAULT_DOC_STRING_SEPARATOR = /^(```[`]*)(.*)/;
function GherkinInMarkdownTokenMatcher_addKeywordTypeMappings(h, keywords, keywordType) {
    for (const k of keywords) {
        if (!(k in h)) {
            h[k] = [];
        }
        h[k].push(keywordType);
    }
}
class GherkinInMarkdownTokenMatcher_GherkinInMarkdownTokenMatcher {
    defaultDialectName;
    dialect;
    dialectName;
    nonStarStepKeywords;
    stepRegexp;
    headerRegexp;
    activeDocStringSeparator;
    indentToRemove;
    matchedFeatureLine;
    keywordTypesMap;
    constructor(defaultDialectName = 'en') {
        this.defaultDialectName = defaultDialectName;
        this.dialect = GherkinInMarkdownTokenMatcher_DIALECT_DICT[defaultDialectName];
        this.nonStarStepKeywords = []
            .concat(this.dialect.given)
            .concat(this.dialect.when)
            .concat(this.dialect.then)
            .concat(this.dialect.and)
            .concat(this.dialect.but)
            .filter((value, index, self) => value !== '* ' && self.indexOf(value) === index)
            .sort(compareStepKeywords);
        this.initializeKeywordTypes();
        this.stepRegexp = new RegExp(`${KeywordPrefix.BULLET}(${this.nonStarStepKeywords.map(escapeRegExp).join('|')})`);
        const headerKeywords = []
            .concat(this.dialect.feature)
            .concat(this.dialect.background)
            .concat(this.dialect.rule)
            .concat(this.dialect.scenarioOutline)
            .concat(this.dialect.scenario)
            .concat(this.dialect.examples)
            .filter((value, index, self) => self.indexOf(value) === index);
        this.headerRegexp = new RegExp(`${KeywordPrefix.HEADER}(${headerKeywords.map(escapeRegExp).join('|')})`);
        this.reset();
    }
    changeDialect(newDialectName, location) {
        const newDialect = GherkinInMarkdownTokenMatcher_DIALECT_DICT[newDialectName];
        if (!newDialect) {
            throw NoSuchLanguageException.create(newDialectName, location);
        }
        this.dialectName = newDialectName;
        this.dialect = newDialect;
        this.initializeKeywordTypes();
    }
    initializeKeywordTypes() {
        this.keywordTypesMap = {};
        GherkinInMarkdownTokenMatcher_addKeywordTypeMappings(this.keywordTypesMap, this.dialect.given, messages_StepKeywordType.CONTEXT);
        GherkinInMarkdownTokenMatcher_addKeywordTypeMappings(this.keywordTypesMap, this.dialect.when, messages_StepKeywordType.ACTION);
        GherkinInMarkdownTokenMatcher_addKeywordTypeMappings(this.keywordTypesMap, this.dialect.then, messages_StepKeywordType.OUTCOME);
        GherkinInMarkdownTokenMatcher_addKeywordTypeMappings(this.keywordTypesMap, [].concat(this.dialect.and).concat(this.dialect.but), messages_StepKeywordType.CONJUNCTION);
    }
    // We've made a deliberate choice not to support `# language: [ISO 639-1]` headers or similar
    // in Markdown. Users should specify a language globally. This can be done in
    // cucumber-js using the --language [ISO 639-1] option.
    match_Language(token) {
        if (!token) {
            throw new Error('no token');
        }
        return false;
    }
    match_Empty(token) {
        let result = false;
        if (token.line.isEmpty) {
            result = true;
        }
        if (!this.match_TagLine(token) &&
            !this.match_FeatureLine(token) &&
            !this.match_ScenarioLine(token) &&
            !this.match_BackgroundLine(token) &&
            !this.match_ExamplesLine(token) &&
            !this.match_RuleLine(token) &&
            !this.match_TableRow(token) &&
            !this.match_Comment(token) &&
            !this.match_Language(token) &&
            !this.match_DocStringSeparator(token) &&
            !this.match_EOF(token) &&
            !this.match_StepLine(token)) {
            // neutered
            result = true;
        }
        if (result) {
            token.matchedType = TokenType.Empty;
        }
        return this.setTokenMatched(token, null, result);
    }
    match_Other(token) {
        const text = token.line.getLineText(this.indentToRemove); // take the entire line, except removing DocString indents
        token.matchedType = TokenType.Other;
        token.matchedText = text;
        token.matchedIndent = 0;
        return this.setTokenMatched(token, null, true);
    }
    match_Comment(token) {
        let result = false;
        if (token.line.startsWith('|')) {
            const tableCells = token.line.getTableCells();
            if (this.isGfmTableSeparator(tableCells)) {
                result = true;
            }
        }
        return this.setTokenMatched(token, null, result);
    }
    match_DocStringSeparator(token) {
        const match = token.line.trimmedLineText.match(this.activeDocStringSeparator);
        const [, newSeparator, mediaType] = match || [];
        let result = false;
        if (newSeparator) {
            if (this.activeDocStringSeparator === DEFAULT_DOC_STRING_SEPARATOR) {
                this.activeDocStringSeparator = new RegExp(`^(${newSeparator})$`);
                this.indentToRemove = token.line.indent;
            }
            else {
                this.activeDocStringSeparator = DEFAULT_DOC_STRING_SEPARATOR;
            }
            token.matchedKeyword = newSeparator;
            token.matchedType = TokenType.DocStringSeparator;
            token.matchedText = mediaType || '';
            result = true;
        }
        return this.setTokenMatched(token, null, result);
    }
    match_EOF(token) {
        let result = false;
        if (token.isEof) {
            token.matchedType = TokenType.EOF;
            result = true;
        }
        return this.setTokenMatched(token, null, result);
    }
    match_FeatureLine(token) {
        if (this.matchedFeatureLine) {
            return this.setTokenMatched(token, null, false);
        }
        // We first try to match "# Feature: blah"
        let result = this.matchTitleLine(KeywordPrefix.HEADER, this.dialect.feature, ':', token, TokenType.FeatureLine);
        // If we didn't match "# Feature: blah", we still match this line
        // as a FeatureLine.
        // The reason for this is that users may not want to be constrained by having this as their fist line.
        if (!result) {
            token.matchedType = TokenType.FeatureLine;
            token.matchedText = token.line.trimmedLineText;
            result = this.setTokenMatched(token, null, true);
        }
        this.matchedFeatureLine = result;
        return result;
    }
    match_BackgroundLine(token) {
        return this.matchTitleLine(KeywordPrefix.HEADER, this.dialect.background, ':', token, TokenType.BackgroundLine);
    }
    match_RuleLine(token) {
        return this.matchTitleLine(KeywordPrefix.HEADER, this.dialect.rule, ':', token, TokenType.RuleLine);
    }
    match_ScenarioLine(token) {
        return (this.matchTitleLine(KeywordPrefix.HEADER, this.dialect.scenario, ':', token, TokenType.ScenarioLine) ||
            this.matchTitleLine(KeywordPrefix.HEADER, this.dialect.scenarioOutline, ':', token, TokenType.ScenarioLine));
    }
    match_ExamplesLine(token) {
        return this.matchTitleLine(KeywordPrefix.HEADER, this.dialect.examples, ':', token, TokenType.ExamplesLine);
    }
    match_StepLine(token) {
        return this.matchTitleLine(KeywordPrefix.BULLET, this.nonStarStepKeywords, '', token, TokenType.StepLine);
    }
    matchTitleLine(prefix, keywords, keywordSuffix, token, matchedType) {
        const regexp = new RegExp(`${prefix}(${keywords.map(escapeRegExp).join('|')})${keywordSuffix}(.*)`);
        const match = token.line.match(regexp);
        let indent = token.line.indent;
        let result = false;
        if (match) {
            token.matchedType = matchedType;
            token.matchedKeyword = match[2];
            if (match[2] in this.keywordTypesMap) {
                // only set the keyword type if this is a step keyword
                if (this.keywordTypesMap[match[2]].length > 1) {
                    token.matchedKeywordType = messages_StepKeywordType.UNKNOWN;
                }
                else {
                    token.matchedKeywordType = this.keywordTypesMap[match[2]][0];
                }
            }
            token.matchedText = match[3].trim();
            indent += match[1].length;
            result = true;
        }
        return this.setTokenMatched(token, indent, result);
    }
    setTokenMatched(token, indent, matched) {
        token.matchedGherkinDialect = this.dialectName;
        token.matchedIndent = indent !== null ? indent : token.line == null ? 0 : token.line.indent;
        token.location.column = token.matchedIndent + 1;
        return matched;
    }
    match_TableRow(token) {
        // Gherkin tables must be indented 2-5 spaces in order to be distinguidedn from non-Gherkin tables
        if (token.line.lineText.match(/^\s\s\s?\s?\s?\|/)) {
            const tableCells = token.line.getTableCells();
            if (this.isGfmTableSeparator(tableCells)) {
                return false;
            }
            token.matchedKeyword = '|';
            token.matchedType = TokenType.TableRow;
            token.matchedItems = tableCells;
            return true;
        }
        return false;
    }
    isGfmTableSeparator(tableCells) {
        const separatorValues = tableCells
            .map((item) => item.text)
            .filter((value) => value.match(/^:?-+:?$/));
        return separatorValues.length > 0;
    }
    match_TagLine(token) {
        const tags = [];
        let m;
        const re = /`(@[^`]+)`/g;
        do {
            m = re.exec(token.line.trimmedLineText);
            if (m) {
                tags.push({
                    column: token.line.indent + m.index + 2,
                    text: m[1],
                });
            }
        } while (m);
        if (tags.length === 0) {
            return false;
        }
        token.matchedType = TokenType.TagLine;
        token.matchedItems = tags;
        return true;
    }
    reset() {
        if (this.dialectName !== this.defaultDialectName) {
            this.changeDialect(this.defaultDialectName);
        }
        this.activeDocStringSeparator = DEFAULT_DOC_STRING_SEPARATOR;
    }
}
var KeywordPrefix;
(function (KeywordPrefix) {
    // https://spec.commonmark.org/0.29/#bullet-list-marker
    KeywordPrefix["BULLET"] = "^(\\s*[*+-]\\s*)";
    KeywordPrefix["HEADER"] = "^(#{1,6}\\s)";
})(KeywordPrefix || (KeywordPrefix = {}));
// https://stackoverflow.com/questions/3115150/how-to-escape-regular-expression-special-characters-using-javascript
function escapeRegExp(text) {
    return text.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&');
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/pickles/compile.js

const pickleStepTypeFromKeyword = {
    [messages_StepKeywordType.UNKNOWN]: PickleStepType.UNKNOWN,
    [messages_StepKeywordType.CONTEXT]: PickleStepType.CONTEXT,
    [messages_StepKeywordType.ACTION]: PickleStepType.ACTION,
    [messages_StepKeywordType.OUTCOME]: PickleStepType.OUTCOME,
    [messages_StepKeywordType.CONJUNCTION]: null,
};
function compile_compile(gherkinDocument, uri, newId) {
    const pickles = [];
    if (gherkinDocument.feature == null) {
        return pickles;
    }
    const feature = gherkinDocument.feature;
    const language = feature.language;
    const featureTags = feature.tags;
    let featureBackgroundSteps = [];
    feature.children.forEach((stepsContainer) => {
        if (stepsContainer.background) {
            featureBackgroundSteps = [].concat(stepsContainer.background.steps);
        }
        else if (stepsContainer.rule) {
            compileRule(featureTags, featureBackgroundSteps, stepsContainer.rule, language, pickles, uri, newId);
        }
        else if (stepsContainer.scenario.examples.length === 0) {
            compileScenario(featureTags, featureBackgroundSteps, stepsContainer.scenario, language, pickles, uri, newId);
        }
        else {
            compileScenarioOutline(featureTags, featureBackgroundSteps, stepsContainer.scenario, language, pickles, uri, newId);
        }
    });
    return pickles;
}
function compileRule(featureTags, featureBackgroundSteps, rule, language, pickles, uri, newId) {
    let ruleBackgroundSteps = [].concat(featureBackgroundSteps);
    const tags = [].concat(featureTags).concat(rule.tags);
    rule.children.forEach((stepsContainer) => {
        if (stepsContainer.background) {
            ruleBackgroundSteps = ruleBackgroundSteps.concat(stepsContainer.background.steps);
        }
        else if (stepsContainer.scenario.examples.length === 0) {
            compileScenario(tags, ruleBackgroundSteps, stepsContainer.scenario, language, pickles, uri, newId);
        }
        else {
            compileScenarioOutline(tags, ruleBackgroundSteps, stepsContainer.scenario, language, pickles, uri, newId);
        }
    });
}
function compileScenario(inheritedTags, backgroundSteps, scenario, language, pickles, uri, newId) {
    let lastKeywordType = StepKeywordType.UNKNOWN;
    const steps = [];
    if (scenario.steps.length !== 0) {
        backgroundSteps.forEach((step) => {
            lastKeywordType =
                step.keywordType === StepKeywordType.CONJUNCTION ? lastKeywordType : step.keywordType;
            steps.push(pickleStep(step, [], null, newId, lastKeywordType));
        });
    }
    const tags = [].concat(inheritedTags).concat(scenario.tags);
    scenario.steps.forEach((step) => {
        lastKeywordType =
            step.keywordType === StepKeywordType.CONJUNCTION ? lastKeywordType : step.keywordType;
        steps.push(pickleStep(step, [], null, newId, lastKeywordType));
    });
    const pickle = {
        id: newId(),
        uri,
        location: scenario.location,
        astNodeIds: [scenario.id],
        tags: pickleTags(tags),
        name: scenario.name,
        language,
        steps,
    };
    pickles.push(pickle);
}
function compileScenarioOutline(inheritedTags, backgroundSteps, scenario, language, pickles, uri, newId) {
    scenario.examples
        .filter((e) => e.tableHeader)
        .forEach((examples) => {
        const variableCells = examples.tableHeader.cells;
        examples.tableBody.forEach((valuesRow) => {
            let lastKeywordType = StepKeywordType.UNKNOWN;
            const steps = [];
            if (scenario.steps.length !== 0) {
                backgroundSteps.forEach((step) => {
                    lastKeywordType =
                        step.keywordType === StepKeywordType.CONJUNCTION ? lastKeywordType : step.keywordType;
                    steps.push(pickleStep(step, [], null, newId, lastKeywordType));
                });
            }
            scenario.steps.forEach((scenarioOutlineStep) => {
                lastKeywordType =
                    scenarioOutlineStep.keywordType === StepKeywordType.CONJUNCTION
                        ? lastKeywordType
                        : scenarioOutlineStep.keywordType;
                const step = pickleStep(scenarioOutlineStep, variableCells, valuesRow, newId, lastKeywordType);
                steps.push(step);
            });
            const id = newId();
            const tags = pickleTags([].concat(inheritedTags).concat(scenario.tags).concat(examples.tags));
            pickles.push({
                id,
                uri,
                location: valuesRow.location,
                astNodeIds: [scenario.id, valuesRow.id],
                name: interpolate(scenario.name, variableCells, valuesRow.cells),
                language,
                steps,
                tags,
            });
        });
    });
}
function pickleDocString(argumentIndex, argument, variableCells, valueCells) {
    return {
        argumentIndex,
        content: interpolate(argument.content, variableCells, valueCells),
        mediaType: argument.mediaType
            ? interpolate(argument.mediaType, variableCells, valueCells)
            : undefined,
    };
}
function pickleTable(argumentIndex, argument, variableCells, valueCells) {
    return {
        argumentIndex,
        rows: argument.rows.map((row) => {
            return {
                cells: row.cells.map((cell) => {
                    return {
                        value: interpolate(cell.value, variableCells, valueCells),
                    };
                }),
            };
        }),
    };
}
function createPickleArguments(step, variableCells, valueCells) {
    if (step.dataTable && step.docString) {
        const tableFirst = step.docString.location.line > step.dataTable.location.line;
        return {
            docString: pickleDocString(tableFirst ? 2 : 1, step.docString, variableCells, valueCells),
            dataTable: pickleTable(tableFirst ? 1 : 2, step.dataTable, variableCells, valueCells),
        };
    }
    else if (step.dataTable) {
        return {
            dataTable: pickleTable(undefined, step.dataTable, variableCells, valueCells),
        };
    }
    else if (step.docString) {
        return {
            docString: pickleDocString(undefined, step.docString, variableCells, valueCells),
        };
    }
    return undefined;
}
function interpolate(name, variableCells, valueCells) {
    variableCells.forEach((variableCell, n) => {
        const valueCell = valueCells[n];
        const valuePattern = `<${variableCell.value}>`;
        const escapedPattern = valuePattern.replace(/[-/\\^$*+?.()|[\]{}]/g, '\\$&');
        const regexp = new RegExp(escapedPattern, 'g');
        // JS Specific - dollar sign needs to be escaped with another dollar sign
        // https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/String/replace#Specifying_a_string_as_a_parameter
        const replacement = valueCell.value.replace(/\$/g, '$$$$');
        name = name.replace(regexp, replacement);
    });
    return name;
}
function pickleStep(step, variableCells, valuesRow, newId, keywordType) {
    const astNodeIds = [step.id];
    if (valuesRow) {
        astNodeIds.push(valuesRow.id);
    }
    const valueCells = valuesRow ? valuesRow.cells : [];
    return {
        id: newId(),
        text: interpolate(step.text, variableCells, valueCells),
        type: pickleStepTypeFromKeyword[keywordType],
        argument: createPickleArguments(step, variableCells, valueCells),
        astNodeIds: astNodeIds,
    };
}
function pickleTags(tags) {
    return tags.map(pickleTag);
}
function pickleTag(tag) {
    return {
        name: tag.name,
        astNodeId: tag.id,
    };
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/generateMessages.js







function generateMessages(data, uri, mediaType, options) {
    let tokenMatcher;
    switch (mediaType) {
        case SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN:
            tokenMatcher = new GherkinClassicTokenMatcher(options.defaultDialect);
            break;
        case SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_MARKDOWN:
            tokenMatcher = new GherkinInMarkdownTokenMatcher(options.defaultDialect);
            break;
        default:
            throw new Error(`Unsupported media type: ${mediaType}`);
    }
    const result = [];
    try {
        if (options.includeSource) {
            result.push(makeSourceEnvelope(data, uri));
        }
        if (!options.includeGherkinDocument && !options.includePickles) {
            return result;
        }
        const parser = new Parser(new AstBuilder(options.newId), tokenMatcher);
        parser.stopAtFirstError = false;
        const gherkinDocument = parser.parse(data);
        if (options.includeGherkinDocument) {
            result.push({
                gherkinDocument: { ...gherkinDocument, uri },
            });
        }
        if (options.includePickles) {
            const pickles = compile(gherkinDocument, uri, options.newId);
            for (const pickle of pickles) {
                result.push({
                    pickle,
                });
            }
        }
    }
    catch (err) {
        const errors = err.errors || [err];
        for (const error of errors) {
            if (!error.location) {
                // It wasn't a parser error - throw it (this is unexpected)
                throw error;
            }
            result.push({
                parseError: {
                    source: {
                        uri,
                        location: {
                            line: error.location.line,
                            column: error.location.column,
                        },
                    },
                    message: error.message,
                },
            });
        }
    }
    return result;
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/gherkin/dist/index.js










const dist_dialects = gherkin_languages_namespaceObject;

;// CONCATENATED MODULE: ./build/model/problem.js
function parseError(range, message) {
    return { kind: 'unparsable', range, message };
}

;// CONCATENATED MODULE: ./build/model/range.js

/** Makes a range that is known only by its start. A finding there reaches to the end of the line. */
function rangeAt({ file, line, column }) {
    return { file, line, column, endLine: line, endColumn: column };
}
function startOf(file) {
    return rangeAt({ file, line: 1, column: 1 });
}
function showLocation({ file, line }) {
    return `${file}:${line}`;
}
function compareLocations(a, b) {
    if (a.file !== b.file)
        return a.file < b.file ? -1 : 1;
    return a.line - b.line || a.column - b.column;
}
/** Gives the first place in each file, and puts the files with the most places first. */
function rankFiles(places) {
    const groups = [...groupBy(places, ({ file }) => file).values()];
    return groups.sort((a, b) => b.length - a.length).map((group) => group.toSorted(compareLocations)[0]);
}

;// CONCATENATED MODULE: ./build/util/collections.js
function getOrAdd(map, key, create) {
    const known = map.get(key);
    if (known !== undefined || map.has(key))
        return known;
    const value = create();
    map.set(key, value);
    return value;
}
function collections_groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
function toList(value) {
    if (value === undefined)
        return [];
    return Array.isArray(value) ? [...value] : [value];
}
/** Gives the first item with the highest score. */
function collections_bestBy(items, score) {
    let best;
    for (const item of items) {
        const candidate = { item, score: score(item) };
        if (!best || candidate.score > best.score)
            best = candidate;
    }
    return best?.item;
}
function once(compute) {
    let result;
    return () => {
        result ??= { value: compute() };
        return result.value;
    };
}
/** Makes a map of a table whose keys may each list several names, with spaces between them. */
function expandKeys(table) {
    return new Map(Object.entries(table).flatMap(([keys, value]) => keys.split(' ').map((key) => [key, value])));
}

;// CONCATENATED MODULE: ./build/util/errors.js
/** The user's input is at fault, so the message is all there is to show: no stack trace. */
class errors_InputError extends (/* unused pure expression or super */ null && (Error)) {
    name = 'InputError';
}
/** A file of spec-sync itself is missing or broken. */
class InstallationError extends Error {
    name = 'InstallationError';
    constructor(file, cause) {
        const reason = messageOf(cause).split('\n')[0]?.replace(/\.$/, '');
        super(`The installation of spec-sync is damaged: ${file} cannot be loaded (${reason}). Install it again.`, {
            cause,
        });
    }
}
/** Says whether an error comes from a mistake in the code, and not from the outside world. A failed `fetch` has a cause. */
function isProgrammingError(error) {
    return (error instanceof TypeError || error instanceof ReferenceError) && error.cause === undefined;
}
/** The user's own modules fail as an `InputError`, so a module that is still missing here is a part of the bundle. */
function isMissingModule(error) {
    return error?.code === 'ERR_MODULE_NOT_FOUND';
}
/** Says whether spec-sync itself is at fault. Code that recovers from bad input or a bad network must let these pass. */
function isOwnFault(error) {
    return error instanceof InstallationError || isMissingModule(error) || isProgrammingError(error);
}
/** Gives what to tell the user of an error that ends the run. Only an internal one has a stack. */
function describeFatal(error) {
    if (error instanceof errors_InputError || error instanceof InstallationError)
        return { message: error.message };
    if (isMissingModule(error))
        return { message: new InstallationError('a part of the bundle', error).message };
    const message = `Internal error: ${messageOf(error).replace(/\.$/, '')}. This is a fault in spec-sync, not in your project. Please report it.`;
    return { message, stack: error instanceof Error ? error.stack : undefined };
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}

;// CONCATENATED MODULE: ./build/gherkin/errors.js





const TOKEN_NAMES = {
    '#FeatureLine': '"Feature:"',
    '#RuleLine': '"Rule:"',
    '#BackgroundLine': '"Background:"',
    '#ScenarioLine': '"Scenario:"',
    '#ExamplesLine': '"Examples:"',
    '#StepLine': 'a step',
    '#TableRow': 'a table row',
    '#DocStringSeparator': 'a doc string delimiter',
    '#TagLine': 'tags',
};
function unseenIn(line) {
    if (line.includes('\u00a0'))
        return ' It has a non-breaking space, which is not a space to the runner.';
    return line === line.normalize('NFC')
        ? ''
        : ' It has an accent that is stored apart from its letter, which the runner does not take for the same.';
}
/** The parser lists its token types; a person wants to know what may stand there. */
function inPlainWords(message) {
    const [, atEnd, tokens, found] = /^(unexpected end of file, )?expected: (.*?)(?:, got '(.*)')?$/s.exec(message) ?? [];
    if (tokens === undefined)
        return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
    const names = unique(tokens.split(', ').flatMap((token) => TOKEN_NAMES[token] ?? []));
    const expected = names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('');
    return atEnd
        ? `The file ends where ${expected} is expected.`
        : `Expected ${expected}, but found "${found}".${unseenIn(found ?? '')}`;
}
/** Nothing in a refused file is checked, so its error holds for every line: a change cannot hide behind an old error. */
function listCases(text) {
    return text
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => !/^(#|$)/.test(line));
}
function explainErrors(error, file, text) {
    // Only the parser's own objections are about the file.
    if (!(error instanceof GherkinException))
        throw error;
    const lastLine = text.trimEnd().split('\n').length;
    const errors = error instanceof CompositeParserException ? error.errors : [error];
    const cases = listCases(text);
    let previousLine = -1;
    return errors.flatMap((failure) => {
        const location = failure instanceof GherkinException ? failure.location : undefined;
        const line = Math.min(location?.line || 1, lastLine);
        // The parser also rejects the lines that follow a bad one, but they have the same cause.
        const follows = line <= previousLine + 1;
        previousLine = line;
        const message = inPlainWords(messageOf(failure).replace(/^\(-?\d+:-?\d+\): /, ''));
        return follows ? [] : [{ ...parseError(rangeAt({ file, line, column: location?.column || 1 }), message), cases }];
    });
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./build/util/text.js



/** Removes the differences that a reader cannot see: the kind and amount of space, and how accents are stored. */
function normalizeWhitespace(text) {
    return /[^ -~]| {2}/.test(text) ? text.normalize('NFC').replace(/\s+/g, ' ').trim() : text.trim();
}
/** It goes from 0 for nothing in common to 1 for equal but for case. */
function similarity(a, b) {
    const length = Math.max(a.length, b.length);
    return length === 0 ? 1 : 1 - (0,mod/* distance */.Io)(a.toLowerCase(), b.toLowerCase()) / length;
}
/** Says whether one letter is added, dropped or wrong, or two neighbours have changed places. */
function text_isSlip(written, meant) {
    if (written.length !== meant.length)
        return distance(written, meant) === 1;
    const wrong = [...Array(written.length).keys()].filter((at) => written[at] !== meant[at]);
    const [at = 0] = wrong;
    return wrong.length === 1 || (wrong.length === 2 && written[at] === meant[at + 1] && written[at + 1] === meant[at]);
}
function didYouMean(word, valid) {
    const nearest = bestBy(valid, (candidate) => similarity(word, candidate));
    return nearest === undefined ? '' : `Did you mean "${nearest}"? Valid: ${valid.join(', ')}.`;
}
function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
function listSome(items, most = 5) {
    const shown = items.slice(0, most).join(', ');
    return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
function escapeRegex(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
/** Drops common indentation, trailing spaces, and blank lines at either end. */
function dedent(text) {
    const lines = text.split('\n').map((line) => line.trimEnd());
    const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
    return lines
        .map((line) => line.slice(indent))
        .join('\n')
        .replace(/^\n+/, '')
        .trimEnd();
}
/** Checks a setting that has a few valid values. */
function oneOf(value, valid, name) {
    if (value === undefined || valid.includes(value))
        return value;
    throw new InputError(`${name} cannot be "${value}". ${didYouMean(value, valid)}`);
}
/** Cuts between characters, and marks the cut. */
function cutToBytes(text, maxBytes) {
    if (Buffer.byteLength(text) <= maxBytes)
        return text;
    return `${Buffer.from(text)
        .subarray(0, maxBytes - 3)
        .toString()
        .replace(/\ufffd$/, '')}…`;
}

;// CONCATENATED MODULE: ./build/gherkin/model.js


const KINDS = { Context: 'given', Action: 'when', Outcome: 'then' };
function toFeature(file, source, lines) {
    // The range of a heading, a step or a row is the text of its own line.
    const rangeOf = ({ line, column = 1 }) => {
        const endColumn = Math.max(column, (lines[line - 1]?.trimEnd().length ?? 0) + 1);
        return { file, line, column, endLine: line, endColumn };
    };
    const cellsOf = (row) => row.cells.map((cell) => cell.value);
    const titled = (node) => ({
        range: rangeOf(node.location),
        keyword: node.keyword ?? '',
        title: node.name,
        description: node.description ? dedent(node.description) : '',
        tags: node.tags.map((tag) => tag.name.slice(1)),
    });
    function toSteps(nodes, before) {
        let kind = before.at(-1)?.kind ?? 'unknown';
        return nodes.map((node) => {
            let role;
            if (node.keywordType === 'Conjunction') {
                role = dist_dialects[source.language]?.and.includes(node.keyword) ? 'and' : 'but';
            }
            else
                role = kind = KINDS[node.keywordType ?? ''] ?? 'unknown';
            const step = { range: rangeOf(node.location), keyword: node.keyword, role, kind, text: node.text };
            if (node.docString)
                step.docString = node.docString.content;
            if (node.dataTable)
                step.table = node.dataTable.rows.map(cellsOf);
            return step;
        });
    }
    const toExamples = (node) => ({
        ...titled(node),
        columns: node.tableHeader ? cellsOf(node.tableHeader) : [],
        rows: node.tableBody.map((row) => ({ range: rangeOf(row.location), cells: cellsOf(row) })),
    });
    const feature = { ...titled(source), language: source.language, background: [], rules: [], scenarios: [] };
    function addChildren(children, rule) {
        for (const child of children) {
            const before = [...feature.background, ...(rule?.background ?? [])];
            if (child.background)
                (rule ?? feature).background = toSteps(child.background.steps, before);
            if (child.scenario) {
                const { steps, examples } = child.scenario;
                const { range, keyword, title, description, tags } = titled(child.scenario);
                feature.scenarios.push({
                    range,
                    keyword,
                    title,
                    description,
                    tags,
                    rule,
                    steps: toSteps(steps, before),
                    examples: examples.map(toExamples),
                });
            }
            if (child.rule) {
                const added = { ...titled(child.rule), background: [] };
                feature.rules.push(added);
                addChildren(child.rule.children, added);
            }
        }
    }
    addChildren(source.children);
    return feature;
}

;// CONCATENATED MODULE: ./build/gherkin/spellings.js



const spellings_KINDS = ['given', 'when', 'then'];
const ENGLISH_FIRST = ['en', ...Object.keys(dist_dialects)];
const keywordCache = new Map();
function keywordsOf(language) {
    return getOrAdd(keywordCache, language, () => [...spellings_KINDS, 'and', 'but']
        .flatMap((role) => (dist_dialects[language]?.[role] ?? []).map((keyword) => ({
        keyword: keyword.normalize('NFC'),
        lower: keyword.normalize('NFC').toLowerCase(),
        role: keyword === '* ' ? 'unknown' : role,
    })))
        .sort((a, b) => b.keyword.length - a.keyword.length));
}
/** Every way to read a text as a keyword and the rest: in some languages, one keyword starts another. */
function spellingsOf(text, language) {
    const whole = `${normalizeWhitespace(text)} `;
    return keywordsOf(language).flatMap(({ keyword, role }) => {
        if (!whole.startsWith(keyword))
            return [];
        const rest = whole.slice(keyword.length).trim();
        if (role !== 'and' && role !== 'but')
            return [{ role, rest }];
        const lower = rest.toLowerCase();
        const seconds = keywordsOf(language).filter((second) => spellings_KINDS.some((kind) => kind === second.role) && lower.startsWith(second.lower));
        const continued = seconds.map((second) => ({
            kinds: [second.role],
            rest: rest.slice(second.keyword.length).trim(),
        }));
        return continued.length > 0 ? continued.map((continues) => ({ role, rest, continues })) : [{ role, rest }];
    });
}
/** In any language. */
function startsWithKeyword(text) {
    return ENGLISH_FIRST.some((language) => spellingsOf(text, language).length > 0);
}
/** featureful does not repeat a keyword that the text starts with. */
function withoutRepeatedKeyword(text, kind, language) {
    const lower = text.toLowerCase();
    const repeated = keywordsOf(language).find((each) => each.role === kind && lower.startsWith(each.lower));
    return repeated ? text.slice(repeated.keyword.length) : text;
}
/**
 * Whether a comment spells a step. `kindInTest` is what an And continues in the test: where that differs from the
 * feature, an earlier step has the finding.
 */
function spells(spellings, kindInTest, step, text, language) {
    return spellings.some(({ role, rest, continues }) => {
        if (role !== step.role && step.role !== 'unknown')
            return false;
        if (rest === text)
            return true;
        const fits = continues?.kinds.some((kind) => kind === step.kind || kind === kindInTest || step.kind === 'unknown');
        if (fits && continues?.rest === text)
            return true;
        return (!continues &&
            step.role === step.kind &&
            text.endsWith(rest) &&
            withoutRepeatedKeyword(text, step.kind, language) === rest);
    });
}
/** With `long`, And and But name the keyword that they continue, as featureful spells them. */
function spell(step, text, language, long) {
    const isConjunction = step.role === 'and' || step.role === 'but';
    if (!long || !isConjunction || step.kind === 'unknown')
        return `${step.keyword}${text}`;
    const keyword = dialects[language]?.[step.kind].find((each) => each !== '* ') ?? '';
    return `${step.keyword}${keyword.toLowerCase()}${withoutRepeatedKeyword(text, step.kind, language)}`;
}

;// CONCATENATED MODULE: ./build/gherkin/split.js

/**
 * Cuts a file at each `Feature:` line after the first, since the official parser knows one feature a file.
 * Blank lines stand in for what came before, so that every block keeps its line numbers.
 */
function splitFeatures(text, defaultLanguage) {
    const lines = text.split('\n');
    const starts = [];
    let language = defaultLanguage;
    let openFence;
    let inSteps = false;
    for (const [index, raw] of lines.entries()) {
        const line = raw.trimStart();
        if (openFence) {
            if (line.startsWith(openFence))
                openFence = undefined;
            continue;
        }
        if (starts.length === 0)
            language = /^#\s*language\s*:\s*([\w-]+)\s*$/.exec(line)?.[1] ?? language;
        const dialect = dist_dialects[language];
        if (!dialect)
            break;
        const opens = (keyword) => line.startsWith(`${keyword}:`);
        if (dialect.feature.some(opens)) {
            let start = index;
            while (start > 0 && /^\s*(@|#|$)/.test(lines[start - 1]))
                start--;
            starts.push(start);
            inSteps = false;
        }
        else if (!inSteps) {
            inSteps = [dialect.background, dialect.scenario, dialect.scenarioOutline].some((list) => list.some(opens));
        }
        else
            openFence = ['"""', '```'].find((fence) => line.startsWith(fence));
    }
    if (starts.length < 2)
        return [{ text, language: defaultLanguage }];
    starts[0] = 0;
    return starts.map((start, index) => ({
        text: '\n'.repeat(start) + lines.slice(start, starts[index + 1]).join('\n'),
        language,
    }));
}

;// CONCATENATED MODULE: ./build/gherkin/parse.js






const MAX_STRAY_LINES = 500;
const MAX_OUTLINE_ROWS = 100_000;
/** No runner reads the features of mirror tests, so what a reader cannot see does not count. */
const MIRROR_GHERKIN = {
    severalFeatures: true,
    normalize(text) {
        if (!/[^\0-\x7f]|\S\t/.test(text))
            return text;
        return text
            .normalize('NFC')
            .replace(/^([ \t\u00a0]*)([^\s|]+)[\t\u00a0]/gm, (whole, indent, word) => whole.endsWith('\t') && !startsWithKeyword(word) ? whole : `${indent}${word} `);
    },
};
const LANGUAGES = Object.keys(dist_dialects);
function parseDocument(file, text, language) {
    const Matcher = file.endsWith('.md') ? GherkinInMarkdownTokenMatcher_GherkinInMarkdownTokenMatcher : GherkinClassicTokenMatcher_GherkinClassicTokenMatcher;
    return new Parser_Parser(new AstBuilder_AstBuilder(() => ''), new Matcher(language)).parse(text);
}
/** Blanks the lines that the official parser stops at, one by one, since those after a bad one may be good. */
function parseLeniently(file, text, language) {
    const lines = text.split('\n');
    for (let attempt = 0;; attempt++) {
        try {
            return parseDocument(file, lines.join('\n'), language);
        }
        catch (error) {
            const line = explainErrors(error, file, text)[0]?.range.line ?? 0;
            if (attempt > MAX_STRAY_LINES || !lines[line - 1]?.trim())
                throw error;
            lines[line - 1] = '';
        }
    }
}
function oversizedOutlines(feature) {
    return feature.scenarios.flatMap((scenario) => {
        const rows = scenario.examples.reduce((sum, examples) => sum + examples.rows.length, 0);
        const message = `This outline has ${rows} rows, and the limit is ${MAX_OUTLINE_ROWS}.`;
        return rows > MAX_OUTLINE_ROWS ? [parseError(scenario.range, message)] : [];
    });
}
function parseWithOwn(parser, file, text, language) {
    const parsed = parser.parse(file, text, language);
    const errors = [...parsed.errors, ...parsed.features.flatMap(oversizedOutlines)];
    return errors.length > 0 ? { file, features: [], errors } : parsed;
}
/** `text` has `\n` line ends. */
function parseFeatureFile(file, written, options = {}) {
    const language = options.language ?? 'en';
    if (options.ownParser && !file.endsWith('.md'))
        return parseWithOwn(options.ownParser, file, written, language);
    const text = options.normalize?.(written, options.language) ?? written;
    const blocks = options.severalFeatures && !file.endsWith('.md') ? splitFeatures(text, language) : [{ text, language }];
    const result = { file, features: [], errors: [] };
    const lines = written.split('\n');
    for (const block of blocks) {
        let document;
        try {
            document = (options.ignoresStrayLines ? parseLeniently : parseDocument)(file, block.text, block.language);
        }
        catch (error) {
            const errors = explainErrors(error, file, block.text);
            if (!options.refusesNothing)
                result.errors.push(...errors);
            continue;
        }
        if (!document.feature)
            continue;
        const feature = toFeature(file, document.feature, lines);
        options.adapt?.(feature, written);
        const refused = [...oversizedOutlines(feature), ...(options.refusals?.(feature, written) ?? [])];
        if (refused.length > 0)
            result.errors.push(...refused);
        else
            result.features.push(feature);
    }
    return result;
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./build/workspace/encoding.js

/** Bytes 0x80 to 0x9f. Some Node versions decode Windows-1252 as Latin-1, so TextDecoder will not do. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function sniff(bytes) {
    const [first, second] = bytes;
    if (first === 0xff && second === 0xfe)
        return 'utf-16le';
    if (first === 0xfe && second === 0xff)
        return 'utf-16be';
    if (bytes.length >= 4 && bytes.length % 2 === 0) {
        if (first && !second && bytes[2] && !bytes[3])
            return 'utf-16le';
        if (!first && second && !bytes[2] && bytes[3])
            return 'utf-16be';
    }
    return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? 'utf-8' : 'windows-1252';
}
function toText(bytes, encoding) {
    if (encoding === 'utf-8')
        return bytes.toString('utf8');
    if (encoding === 'windows-1252') {
        return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
    }
    if (bytes.length % 2)
        throw new Error('it starts as UTF-16 but ends in half a character');
    return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}
function decode(data) {
    const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
    const encoding = sniff(bytes);
    const text = toText(bytes, encoding);
    if (text.slice(0, 64).includes('\0'))
        throw new Error('it is binary, or in an encoding other than UTF-8 or UTF-16');
    const bom = text.startsWith('\ufeff');
    return { text: bom ? text.slice(1) : text, encoding, bom };
}
/** The reverse of `decode`. Windows-1252 text must hold only characters of that code page. */
function encode({ text, encoding, bom }) {
    const whole = bom ? `\ufeff${text}` : text;
    if (encoding === 'utf-8')
        return Buffer.from(whole);
    if (encoding === 'utf-16le')
        return Buffer.from(whole, 'utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(whole, 'utf16le').swap16();
    const toByte = (char) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char));
    return Buffer.from(whole.replace(/[\u0100-\uffff]/g, toByte), 'latin1');
}

;// CONCATENATED MODULE: ./build/runner/features.js







const MAX_FOLDERS = 2000;
/** The file whose code called `entry`. */
function callerOf(entry) {
    const holder = new Error();
    Error.captureStackTrace(holder, entry);
    const frame = holder.stack?.split('\n').find((line) => /^\s*at .*:\d+:\d+\)?$/.test(line)) ?? '';
    const location = /^\s*at (?:async )?(?:[^(/\\]* \()?(.+?)(?:\?[^/\\]*)?:\d+:\d+\)?$/.exec(frame)?.[1];
    return location?.startsWith('file:') ? (0,external_node_url_namespaceObject.fileURLToPath)(location) : location;
}
function shown(path) {
    return (0,external_node_path_namespaceObject.relative)(process.cwd(), path).replaceAll(external_node_path_namespaceObject.sep, '/');
}
function textOf(content) {
    return (typeof content === 'string' ? content.replace(/^\ufeff/, '') : decode(content).text).replace(/\r\n?/g, '\n');
}
function entriesOf(folder) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
/** Text that was read from a file no longer says which. It is looked for only when there is a failure to report. */
function findFileWith(text, folders) {
    const pending = new Set(folders);
    for (const folder of pending) {
        for (const entry of entriesOf(folder)) {
            const path = (0,external_node_path_namespaceObject.join)(folder, entry.name);
            if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name) && pending.size < MAX_FOLDERS)
                pending.add(path);
            try {
                if (entry.name.endsWith('.feature') && textOf((0,external_node_fs_namespaceObject.readFileSync)(path)) === text)
                    return path;
            }
            catch {
                // A file that cannot be read is not the one.
            }
        }
    }
    return undefined;
}
function parse(file, text, name, options) {
    const { features, errors } = parseFeatureFile(file, text, options);
    if (errors.length > 0)
        throw new Error(errors.map(({ range, message }) => `${name()}:${range.line}: ${message}`).join('\n'));
    return { features, name };
}
function fromText(content, caller, options = {}) {
    const text = textOf(content);
    const name = once(() => {
        const file = findFileWith(text, [...(caller ? [(0,external_node_path_namespaceObject.dirname)(caller)] : []), process.cwd()]);
        return file ? shown(file) : `the feature text${caller ? ` in ${shown(caller)}` : ''}`;
    });
    return parse('', text, name, options);
}
/** A path that starts with a dot is taken from the calling file, and any other from the working directory. */
function fromFile(path, caller, options = {}) {
    const file = /^\.\.?[/\\]/.test(path) && caller && (0,external_node_path_namespaceObject.isAbsolute)(caller) ? (0,external_node_path_namespaceObject.resolve)((0,external_node_path_namespaceObject.dirname)(caller), path) : (0,external_node_path_namespaceObject.resolve)(path);
    let text;
    try {
        text = textOf((0,external_node_fs_namespaceObject.readFileSync)(file));
    }
    catch (error) {
        const cause = error.code === 'ENOENT' ? 'it does not exist' : messageOf(error);
        throw new Error(`Cannot read the feature file ${shown(file)}: ${cause}.`);
    }
    return parse(file, text, () => shown(file), options);
}

;// CONCATENATED MODULE: external "node:async_hooks"
const external_node_async_hooks_namespaceObject = require("node:async_hooks");
;// CONCATENATED MODULE: ./build/runner/instances.js

const current = new external_node_async_hooks_namespaceObject.AsyncLocalStorage();
/** One instance of each class that a scenario wishes for. */
class Instances {
    /** Those whose methods are steps and hooks, each after the ones that its constructor wished for. */
    withSteps;
    all = new Map();
    constructing = [];
    constructor(classes) {
        const flat = (item) => (Array.isArray(item) ? item.flatMap(flat) : [item]);
        this.within(() => flat(classes).map((item) => this.get(item)));
        this.withSteps = new Map(this.all);
    }
    within(work) {
        return current.run(this, work);
    }
    get(wanted) {
        if (typeof wanted !== 'function')
            throw new TypeError(`A class of steps was expected, but this is ${String(wanted)}.`);
        const known = this.all.get(wanted);
        if (known)
            return known;
        if (this.constructing.includes(wanted))
            throw new Error(`Circular dependency between constructors: ${[...this.constructing, wanted].map(({ name }) => name).join(' -> ')}`);
        this.constructing.push(wanted);
        try {
            const instance = new wanted();
            this.all.set(wanted, instance);
            return instance;
        }
        finally {
            this.constructing.pop();
        }
    }
}
/** The scenario's instance of a class. In a constructor, it also adds that class's steps. */
function get(wanted) {
    const instances = current.getStore();
    if (!instances)
        throw new Error('An instance can only be wished for in a constructor, a hook or a step of a class that a feature runs with.');
    return instances.get(wanted);
}

;// CONCATENATED MODULE: ./build/model/text.js
const ANY_TEXT = { kind: 'partial', pieces: ['', ''] };
function piecesOf(text) {
    return typeof text === 'string' ? [text] : text.pieces;
}
function text_fromPieces(pieces) {
    return pieces.length === 1 ? pieces[0] : { kind: 'partial', pieces };
}
function showText(text) {
    return piecesOf(text).join('…');
}
function couldBe(partial, text) {
    if (typeof partial === 'string')
        return partial === text;
    const [first = '', ...middle] = partial.pieces;
    const last = middle.pop() ?? '';
    if (!text.startsWith(first) || !text.endsWith(last))
        return false;
    let offset = first.length;
    for (const piece of middle) {
        const found = text.indexOf(piece, offset);
        if (found < 0)
            return false;
        offset = found + piece.length;
    }
    return offset <= text.length - last.length;
}

;// CONCATENATED MODULE: ./build/gherkin/pickles.js

/** Fills an outline's placeholders, column by column as the runners do. */
function pickles_interpolate(text, example) {
    if (!example || !text.includes('<'))
        return text;
    return example.examples.columns.reduce((filled, column, index) => filled.split(`<${column}>`).join(example.row.cells[index]), text);
}
function inheritedTags(feature, scenario) {
    return feature.tags.concat(scenario.rule?.tags ?? [], scenario.tags);
}
function compilePickles(feature, scenario) {
    const tags = inheritedTags(feature, scenario);
    if (scenario.examples.length === 0)
        return [{ feature, scenario, title: scenario.title, tags }];
    return scenario.examples.flatMap((examples) => {
        const rowTags = [...tags, ...examples.tags];
        return examples.rows.map((row) => {
            const example = { examples, row };
            return { feature, scenario, example, title: pickles_interpolate(scenario.title, example), tags: rowTags };
        });
    });
}
function compileFeaturePickles(feature) {
    return feature.scenarios.flatMap((scenario) => compilePickles(feature, scenario));
}
function backgroundOf(feature, scenario) {
    return scenario.rule ? [...feature.background, ...scenario.rule.background] : feature.background;
}
/** Gives the steps that a pickle executes, with their final text. A scenario without steps runs no Background either. */
function stepsOf({ feature, scenario, example }) {
    const row = scenario.keepsPlaceholders ? undefined : example;
    const own = scenario.steps.map((step) => ({ step, text: pickles_interpolate(step.text, row) }));
    if (own.length === 0 || (feature.background.length === 0 && !scenario.rule))
        return own;
    return [
        ...backgroundOf(feature, scenario).map((step) => ({
            step,
            text: feature.fillsBackground ? pickles_interpolate(step.text, row) : step.text,
        })),
        ...own,
    ];
}
/** Gives a step's doc string and table with the pickle's values in them. Those of a Background stay as written. */
function filledArgument(step, { scenario, example }) {
    const filled = (text) => (scenario.steps.includes(step) ? pickles_interpolate(text, example) : text);
    return {
        ...(step.docString !== undefined && { docString: filled(step.docString) }),
        ...(step.table && { table: step.table.map((cells) => cells.map(filled)) }),
    };
}
function placeholdersOf(scenario) {
    return [...new Set(scenario.examples.flatMap(({ columns }) => columns.map((column) => `<${column}>`)))];
}
/** Gives a text of an outline, with an unknown part for each placeholder. */
function aroundPlaceholders(text, scenario) {
    const placeholders = scenario ? placeholdersOf(scenario) : [];
    return fromPieces(placeholders.reduce((pieces, placeholder) => pieces.flatMap((piece) => piece.split(placeholder)), [text]));
}
/** Gives the name that spec-sync's runner, and those that it stands in for, give the test of a pickle. */
function testNameOf({ title, example }) {
    return testNameFor(title, example?.row.cells);
}
/** `cells` are those of its Examples row. */
function testNameFor(title, cells) {
    return cells ? `${title} — ${cells.join(', ')}` : title;
}

;// CONCATENATED MODULE: ./build/model/repair.js
/** This stands in all code that spec-sync writes, until a person has put real code there. */
const TODO_MARKER = 'TODO(spec-sync)';
const TODO_WORDS = `${TODO_MARKER}: implement this step`;

;// CONCATENATED MODULE: ./build/model/feature.js
/** Gives the English keyword for a kind of step. */
function keywordOf(kind) {
    return kind === 'when' ? 'When' : kind === 'then' ? 'Then' : 'Given';
}
function hasArgument({ table, docString }) {
    return table !== undefined || docString !== undefined;
}

;// CONCATENATED MODULE: ./build/patterns/compiled.js
/** This is the source of a regex for any text. */
const ANYTHING = '[\\s\\S]*';
const EVERYTHING = /(?:)/;
const NOTHING = /(?!)/;

;// CONCATENATED MODULE: ./build/syntax/strings.js
const ESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', '\n': '' };
const ANY_ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|([\s\S]))/g;
const MAX_CODE_POINT = 0x10ffff;
/** Gives the value of what stands between the quotes of a string or template. */
function unescapeString(raw) {
    return raw.replace(ANY_ESCAPE, (whole, braced, unit, byte, octal, other) => {
        if (other !== undefined)
            return ESCAPES[other] ?? other;
        const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(braced ?? unit ?? byte ?? '', 16);
        return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : whole;
    });
}
/** Unescapes a string of a language that keeps the backslash of an escape that it does not know. */
function unescapeKnown(raw, known = 'nrtbfv\\\'"\n') {
    return raw.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[\s\S])/g, (whole, escaped) => escaped.length > 1 || known.includes(escaped) ? unescapeString(whole) : whole);
}
const LINE_BREAK_ESCAPES = {
    '\n': '\\n',
    '\r': '\\r',
    '\u2028': '\\u2028',
    '\u2029': '\\u2029',
};
function quoteString(value, quote = "'") {
    const escaped = value.replace(/[\\\n\r\u2028\u2029'"`]|\$(?=\{)/g, (char) => {
        const isSpecial = char === '\\' || char === quote || (char === '$' && quote === '`');
        return LINE_BREAK_ESCAPES[char] ?? (isSpecial ? `\\${char}` : char);
    });
    return `${quote}${escaped}${quote}`;
}

;// CONCATENATED MODULE: ./build/patterns/translate/named-sets.js
const UNICODE_WORD = '\\p{L}\\p{M}\\p{N}\\p{Pc}';
/** Each set is written as the inside of a class. One without `unicode` is the same for all scripts. */
const NAMED_SETS = {
    alpha: { ascii: 'A-Za-z', unicode: '\\p{L}\\p{M}' },
    alnum: { ascii: 'A-Za-z0-9', unicode: '\\p{L}\\p{M}\\p{Nd}' },
    digit: { ascii: '0-9', unicode: '\\p{Nd}' },
    lower: { ascii: 'a-z', unicode: '\\p{Ll}' },
    upper: { ascii: 'A-Z', unicode: '\\p{Lu}' },
    word: { ascii: '\\w', unicode: UNICODE_WORD },
    punct: { ascii: '!-\\/:-@\\[-`\\{-~', unicode: '!-\\/:-@\\[-`\\{-~\\p{P}' },
    print: { ascii: ' -~', unicode: ' -~\\xa0-\\uffff' },
    graph: { ascii: '!-~', unicode: '!-~\\xa1-\\uffff' },
    space: { ascii: '\\s' },
    blank: { ascii: ' \\t' },
    xdigit: { ascii: '0-9A-Fa-f' },
    cntrl: { ascii: '\\x00-\\x1f\\x7f' },
    ascii: { ascii: '\\x00-\\x7f' },
};
/** Gives a set such as `alpha` as the inside of a class. */
function findNamedSet(name, coversAllScripts) {
    const set = Object.hasOwn(NAMED_SETS, name) ? NAMED_SETS[name] : undefined;
    return coversAllScripts ? (set?.unicode ?? set?.ascii) : set?.ascii;
}
function isValidEscape(written) {
    try {
        return Boolean(new RegExp(written, 'u'));
    }
    catch (error) {
        if (error instanceof SyntaxError)
            return false;
        throw error;
    }
}
/** Gives JavaScript's escape for a Unicode property or script, if it has one. */
function findPropertySet(written) {
    const name = written.replace(/^Is/, '');
    return [`\\p{${name}}`, `\\p{Script=${name}}`].find(isValidEscape);
}

;// CONCATENATED MODULE: ./build/patterns/translate/refusals.js
/** Says why a language refuses a construct, and what to write instead. Each completes "In this regex, `written` ". */
const REFUSALS = {
    lookaround: 'starts a lookahead or a lookbehind, which this language lacks. Match the text itself instead',
    backreference: 'refers back to a group, which this language cannot do. Capture both texts, and compare them in the step',
    atomicGroup: 'starts an atomic group, which this language lacks. Write (?: instead',
    commentGroup: 'starts a comment, which this language lacks. Remove it',
    specialGroup: 'starts a kind of group that this language lacks. Write alternatives instead',
    possessiveQuantifier: 'is a possessive quantifier, which this language lacks. Remove the last +',
    stackedQuantifier: 'follows another quantifier. Remove one, or put the first in a group',
    stackedSymbol: 'follows another quantifier. Remove one, or put the first in a group',
    backwardCount: 'has its greater number first. Swap the numbers',
    bareBrace: 'starts no count. Escape it, or write a Cucumber Expression',
    nameWithP: 'is not how this language names a group. Write (?<name> instead',
    nameWithoutP: 'is not how this language names a group. Write (?P<name> instead',
    quotedName: 'is not how this language names a group. Put the name in angle brackets',
    nameWithUnderscore: 'has an underscore in its name, which this language refuses. Use only letters and digits',
    repeatedName: 'gives a second group the same name. Rename one of them',
    endlessLookbehind: 'leaves the length of a lookbehind open. Give it a fixed length',
    variableLookbehind: 'lets the length of a lookbehind vary. Give it a fixed length',
    rangeFromSet: 'makes a range that starts with a whole set. Escape the dash',
    rangeToSet: 'makes a range that ends in a whole set. Escape the dash',
    escape: 'is no escape in this language. Remove the backslash, or write what it stands for',
    flag: 'is no flag in this language. Remove it',
    backwardRange: 'is a range that runs backwards. Swap its ends, or escape the dash',
    nothingToRepeat: 'has nothing before it to repeat. Escape it, or remove it',
};

;// CONCATENATED MODULE: ./build/patterns/translate/scanner.js


/** This stands in a source for a part that is computed. */
const HOLE = '\0';
/** Groups and classes are read by recursion, so this keeps the stack safe. */
const MAX_DEPTH = 200;
/** The regex's own language would refuse it too. */
class InvalidRegexError extends Error {
}
/** The regex may be valid in its own language, but it cannot be written for JavaScript. */
class UntranslatableRegexError extends Error {
}
/** A position in a regex of another language, with the flags that hold there. */
class Scanner {
    text;
    dialect;
    flags;
    /** It names the first construct that could only be replaced by something that matches more. */
    inexact;
    /** It says, of the first construct that the regex's own language refuses, why and what to do. */
    refusal;
    offset = 0;
    depth = 0;
    constructor(text, dialect, flags) {
        this.text = text;
        this.dialect = dialect;
        this.flags = flags;
    }
    /** It is undefined at the end of the regex. */
    get next() {
        return this.text[this.offset];
    }
    /** Tells whether `\w`, `\d` and `\b` cover all scripts here. */
    get isUnicode() {
        if (this.flags.includes('a'))
            return false;
        return this.dialect.unicode === true || this.flags.includes(this.dialect.unicodeFlag ?? 'u');
    }
    /** Steps over a match of a sticky pattern, if one starts here. */
    take(pattern) {
        pattern.lastIndex = this.offset;
        const match = pattern.exec(this.text) ?? undefined;
        if (match)
            this.offset = pattern.lastIndex;
        return match;
    }
    /** Gives the match of a sticky pattern, if one starts here, and stays in place. */
    peek(pattern) {
        pattern.lastIndex = this.offset;
        return pattern.exec(this.text) ?? undefined;
    }
    /** Notes what the language refuses. After a construct that has no translation, the scanner may have lost its way. */
    refuse(cause, written) {
        if (this.inexact === undefined)
            this.refusal ??= `"${written}" ${REFUSALS[cause]}`;
    }
    /** Notes a construct that only some languages take. */
    meet(construct, written) {
        if (this.dialect.refuses?.includes(construct))
            this.refuse(construct, written);
    }
    /** Looks at the escape that comes next, if one does. */
    checkEscape() {
        const letter = this.next === '\\' ? this.text[this.offset + 1] : undefined;
        if (letter && this.dialect.refusedEscapes?.includes(letter))
            this.refuse('escape', `\\${letter}`);
    }
    checkFlags(flags) {
        const { inlineFlags = flags } = this.dialect;
        for (const flag of flags)
            if (!inlineFlags.includes(flag))
                this.refuse('flag', flag);
    }
    /** Gives this many characters on each side of the position. */
    around(count) {
        return this.text.slice(this.offset - count, this.offset + count);
    }
    nested(read) {
        if (++this.depth > MAX_DEPTH)
            throw new UntranslatableRegexError('it nests too deeply');
        const result = read();
        this.depth--;
        return result;
    }
    /** Notes a construct that has no translation, and gives the wider one that stands in for it. */
    widen(construct, replacement = `(?:${ANYTHING})`) {
        this.inexact ??= construct;
        return replacement;
    }
}
/** Gives flags under JavaScript's names. */
function renameFlags(flags, { dotAllFlag }) {
    return dotAllFlag ? flags.replace(dotAllFlag, 's') : flags;
}

;// CONCATENATED MODULE: ./build/patterns/translate/characters.js





const ANY_CHARACTER = '\\s\\S';
const CONTROLS = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v', a: '\x07', e: '\x1b' };
const SHORTHANDS = { d: 'digit', w: 'word', s: 'space' };
function widenToAnyCharacter(scanner, construct) {
    return scanner.widen(construct, ANY_CHARACTER);
}
/** Reads an escape that gives a character by its number. */
function readCodePoint(scanner) {
    const [written, braced, byte, unit, octal] = scanner.take(/\\(?:[xu]\{([\da-f]+)\}|x([\da-f]{2})|u([\da-f]{4})|(0[0-7]{0,2}))/iy) ?? [];
    if (!written)
        return undefined;
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(braced ?? byte ?? unit ?? '', 16);
    if (code > MAX_CODE_POINT)
        throw new UntranslatableRegexError(`${written} is no character`);
    return { char: String.fromCodePoint(code) };
}
/** Reads `\d`, `\w`, `\s` or `\h`. A capital negates it. */
function readShorthand(scanner) {
    const letter = scanner.take(/\\([dwsh])/iy)?.[1];
    if (!letter)
        return undefined;
    const lower = letter.toLowerCase();
    const name = SHORTHANDS[lower] ?? (scanner.dialect.hexDigitEscape ? 'xdigit' : 'blank');
    return { set: findNamedSet(name, scanner.isUnicode), negated: letter !== lower };
}
/** Reads a property such as `\p{Alpha}`. Both `\P` and a caret before the name negate it. */
function readProperty(scanner) {
    const [, letter, property] = scanner.take(/\\([pP])(\{[^}]*\}|\w)/y) ?? [];
    if (!property)
        return undefined;
    const name = property.replace(/[{}^]/g, '');
    const set = findNamedSet(name.toLowerCase(), !scanner.dialect.asciiProperties) ?? findPropertySet(name);
    if (!set)
        return { set: widenToAnyCharacter(scanner, `\\p${property}`) };
    return { set, negated: (letter === 'P') !== property.includes('^') };
}
function readOtherEscape(scanner) {
    const char = scanner.take(/\\([\s\S])/uy)?.[1];
    if (char === undefined)
        return undefined;
    const control = CONTROLS[char];
    const mayHaveMeaning = /[a-z]/i.test(char) && !control && !scanner.dialect.literalUnknownEscapes;
    return mayHaveMeaning ? { set: widenToAnyCharacter(scanner, `\\${char}`) } : { char: control ?? char };
}
/** Gives undefined at the end of the regex. */
function readItem(scanner) {
    scanner.checkEscape();
    const escaped = readCodePoint(scanner) ?? readShorthand(scanner) ?? readProperty(scanner) ?? readOtherEscape(scanner);
    if (escaped)
        return escaped;
    const char = scanner.take(/[\s\S]/uy)?.[0];
    if (char === HOLE)
        return { set: ANY_CHARACTER };
    return char === undefined ? undefined : { char };
}
/** Node 20 has no inline flags, so a letter under `(?i)` is written in each of its cases. */
function casesOf(char, { flags }) {
    if (!flags.includes('i'))
        return [char];
    return unique([char, char.toLowerCase(), char.toUpperCase()]).filter(({ length }) => length === char.length);
}
function writeLiteral(char, scanner) {
    const cases = casesOf(char, scanner);
    return cases.length > 1 ? `[${cases.join('')}]` : escapeRegex(char);
}
/** Translates the character or the escape that comes next, outside a class. */
function translateCharacter(scanner) {
    const item = readItem(scanner) ?? { char: '' };
    return 'char' in item ? writeLiteral(item.char, scanner) : `[${item.negated ? '^' : ''}${item.set}]`;
}
function escapeInClass(char) {
    return char.replace(/[\\\][^-]/, '\\$&');
}
function readPosixClass(scanner) {
    const { posixClasses } = scanner.dialect;
    const [, caret, name] = (posixClasses && scanner.take(/\[:(\^?)(\w+):\]/y)) || [];
    if (!name)
        return undefined;
    const set = findNamedSet(name, posixClasses === 'unicode') ?? widenToAnyCharacter(scanner, `[:${name}:]`);
    return { set, negated: caret === '^' };
}
/** Looks at the range that a character starts, if any. Two dashes are an operator in some languages. */
function checkRange(first, scanner) {
    const [rest, set, last] = scanner.peek(/-(?:(\\[dws])|([^\\\][\s\0-]))/iuy) ?? [];
    if (first === '-')
        return;
    if (set)
        scanner.meet('rangeToSet', `${first}${rest}`);
    if (last && Number(last.codePointAt(0)) < Number(first.codePointAt(0)))
        scanner.refuse('backwardRange', `${first}${rest}`);
}
/** Translates a character in a class, and the range that it starts, if any. */
function translateRange(first, scanner) {
    const starts = casesOf(first, scanner).map(escapeInClass);
    checkRange(first, scanner);
    const last = scanner.take(/-(?![\][])/y) && readItem(scanner);
    if (!last)
        return starts.join('');
    // A set ends no range, so the dash before it stands for itself.
    if ('set' in last)
        return `${starts.join('')}\\-${last.set}`;
    const ends = casesOf(last.char, scanner);
    const isLetterRange = /^[a-z]{2}$|^[A-Z]{2}$/.test(first + last.char);
    const ranges = starts.map((start, index) => `${start}-${escapeInClass(ends[index] ?? last.char)}`);
    return ranges.slice(0, isLetterRange ? 2 : 1).join('');
}
/** JavaScript's classes cannot hold each other, so a class may need alternatives and lookaheads. */
class ClassBuilder {
    /** This is the inside of one plain class. */
    plain = '';
    alternatives = [];
    /** A character must also pass these lookaheads. */
    conditions = '';
    add(item, scanner) {
        if ('char' in item)
            this.plain += translateRange(item.char, scanner);
        else if (item.negated)
            this.addClass(`[^${item.set}]`);
        else
            this.plain += item.set;
    }
    addClass(written) {
        this.alternatives.push(written);
    }
    subtract(written) {
        this.conditions += `(?!${written})`;
    }
    /** Makes what the class holds so far a condition on what follows. */
    intersect() {
        this.conditions += `(?=${this.writeUnion()})`;
        this.plain = '';
        this.alternatives = [];
    }
    writeUnion() {
        const plain = `[${this.plain}]`;
        if (this.alternatives.length === 0)
            return plain;
        return `(?:${(this.plain ? [plain, ...this.alternatives] : this.alternatives).join('|')})`;
    }
    write(negated) {
        if (this.alternatives.length === 0 && !this.conditions)
            return `[${negated ? '^' : ''}${this.plain}]`;
        const body = `${this.conditions}${this.writeUnion()}`;
        return negated ? `(?:(?!${body})[^])` : `(?:${body})`;
    }
}
function readClassPart(scanner, builder, isFirst) {
    const { nestedClasses, classSubtraction } = scanner.dialect;
    const posixClass = readPosixClass(scanner);
    if (posixClass)
        builder.add(posixClass, scanner);
    else if (nestedClasses && scanner.take(/\[/y))
        builder.addClass(translateClass(scanner));
    else if (nestedClasses && scanner.take(/&&/y))
        builder.intersect();
    else if (classSubtraction && !isFirst && scanner.take(/-\[/y))
        builder.subtract(translateClass(scanner));
    else {
        const rangeFromSet = scanner.peek(/\\[dws]-[^\][\s-]/iy)?.[0];
        if (rangeFromSet)
            scanner.meet('rangeFromSet', rangeFromSet);
        const item = readItem(scanner);
        if (!item)
            throw new InvalidRegexError('a character class is not closed');
        builder.add(item, scanner);
    }
}
/** Translates a class whose opening bracket has been taken. */
function translateClass(scanner) {
    return scanner.nested(() => {
        const negated = Boolean(scanner.take(/\^/y));
        const builder = new ClassBuilder();
        // A closing bracket that comes first stands for itself.
        readClassPart(scanner, builder, true);
        while (!scanner.take(/\]/y))
            readClassPart(scanner, builder, false);
        return builder.write(negated);
    });
}

;// CONCATENATED MODULE: ./build/patterns/translate/checks.js
/** Looks out for syntax that a regex's own language may refuse. The translation goes on, to find what was meant. */
/** These constructs are known by how they start. More digits after a backslash may be an octal number. */
const OPENINGS = [
    ['lookaround', /\(\?<?[=!]/y],
    ['atomicGroup', /\(\?>/y],
    ['commentGroup', /\(\?#/y],
    ['specialGroup', /\((?:\?[(|&\d]|\*)/y],
    ['backreference', /\\[1-9](?!\d)|\(\?P=\w+\)|\\k<\w+>/y],
    ['bareBrace', /(?<!\\b\s*)\{(?!\s*[\d#])/y],
];
/** Looks at what comes next, where a character, a class or a group can start. */
function checkAtom(scanner) {
    const { next = '' } = scanner;
    if ('*+?'.includes(next))
        scanner.refuse('nothingToRepeat', next);
    if (!'(\\{'.includes(next))
        return;
    for (const [construct, opening] of OPENINGS) {
        const written = scanner.peek(opening)?.[0];
        if (written)
            scanner.meet(construct, written);
    }
    scanner.checkEscape();
}
function checkQuantifier(scanner, { count, manner, isFirst, isInLookbehind }) {
    if (manner === '+')
        scanner.meet('possessiveQuantifier', `${count}+`);
    if (!isFirst)
        scanner.meet('stackedQuantifier', count);
    if (!isFirst && !count.startsWith('{'))
        scanner.meet('stackedSymbol', count);
    const [, least, most] = /^\{(\d*),(\d+)\}$/.exec(count) ?? [];
    if (Number(least) > Number(most))
        scanner.meet('backwardCount', count);
    if (!isInLookbehind)
        return;
    if (/^[*+]$|,\}/.test(count))
        scanner.meet('endlessLookbehind', count);
    else if (count === '?' || Number(least) < Number(most))
        scanner.meet('variableLookbehind', count);
}
function checkGroupName(scanner, opening, isRepeated) {
    if (opening.startsWith('(?P'))
        scanner.meet('nameWithP', opening);
    else
        scanner.meet(opening.endsWith("'") ? 'quotedName' : 'nameWithoutP', opening);
    if (opening.includes('_'))
        scanner.meet('nameWithUnderscore', opening);
    // PCRE's flag `J` allows a name to be repeated.
    if (isRepeated && !scanner.flags.includes('J'))
        scanner.meet('repeatedName', opening);
}

;// CONCATENATED MODULE: ./build/patterns/translate/index.js
/** Rewrites a regex of another language for JavaScript. */





const QUANTIFIER = /([*+?]|\{\d+,?\d*\})([?+]?)/y;
const QUANTIFIER_WITH_OPEN_MINIMUM = /([*+?]|\{(?:\d+,?\d*|,\d+)\})([?+]?)/y;
function writeBoundary(letter, { isUnicode }) {
    if (!isUnicode)
        return `(?:\\${letter})`;
    const word = `[${UNICODE_WORD}]`;
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    return `(?:(?${letter === 'b' ? '=' : '!'}${boundary}))`;
}
/** JavaScript has no atomic group, but a lookahead is never entered again, and a reference takes what it captured. */
function writeAtomic(body, groupNumber) {
    return `(?:(?=(${body}))\\${groupNumber})`;
}
class Translator {
    scanner;
    groupNames = new Map();
    /** It gives JavaScript's number for each group, by the group's own number or name. Atomic groups shift them. */
    groupNumbers = new Map();
    groupsRead = 0;
    groupsWritten = 0;
    isInLookbehind = false;
    constructor(scanner) {
        this.scanner = scanner;
    }
    translateWhole() {
        const result = this.translateSequence();
        if (this.scanner.next !== undefined)
            throw new InvalidRegexError('a ")" closes no group');
        return result;
    }
    /** Translates up to the end of the regex, or of the group in hand. */
    translateSequence() {
        const { scanner } = this;
        return scanner.nested(() => {
            let result = '';
            for (this.skipSpace(); scanner.next !== undefined && scanner.next !== ')'; this.skipSpace())
                result += scanner.take(/\|/y) ? '|' : this.translateQuantified();
            return result;
        });
    }
    skipSpace() {
        if (this.scanner.flags.includes('x'))
            this.scanner.take(/(?:\s+|#.*)+/y);
    }
    translateQuantified() {
        const { scanner } = this;
        const groupsBefore = this.groupsWritten;
        let result = this.translateAtom();
        this.skipSpace();
        const quantifier = scanner.dialect.openMinimum ? QUANTIFIER_WITH_OPEN_MINIMUM : QUANTIFIER;
        for (let isFirst = true;; isFirst = false) {
            const [, count, manner] = scanner.take(quantifier) ?? [];
            if (!count)
                return result;
            checkQuantifier(scanner, { count, manner, isFirst, isInLookbehind: this.isInLookbehind });
            this.skipSpace();
            const repeated = `${isFirst ? result : `(?:${result})`}${count.replace('{,', '{0,')}`;
            if (manner !== '+')
                result = `${repeated}${manner}`;
            // A possessive quantifier needs a group around the atom, which would renumber any inside it.
            else if (this.groupsWritten === groupsBefore)
                result = writeAtomic(repeated, ++this.groupsWritten);
            else
                result = scanner.widen('a possessive group', repeated);
        }
    }
    translateAtom() {
        const { scanner } = this;
        checkAtom(scanner);
        if (scanner.take(/\(/y))
            return this.translateGroup();
        if (scanner.take(/\[/y))
            return translateClass(scanner);
        if (scanner.take(/\./y))
            return scanner.flags.includes('s') ? '[^]' : '[^\\n]';
        if (scanner.take(/\0/y))
            return `(?:${ANYTHING})`;
        if (scanner.take(/\^|\\[AG]/y))
            return '(?:^)';
        if (scanner.take(/\$|\\[zZ]/y))
            return '(?:$)';
        return this.translateSpecialEscape() ?? translateCharacter(scanner);
    }
    /** Translates an escape that stands for something other than one character. */
    translateSpecialEscape() {
        const { scanner } = this;
        const quoted = scanner.take(/\\Q([\s\S]*?)(?:\\E|$)/y)?.[1];
        if (quoted !== undefined) {
            const parts = [...quoted].map((char) => (char === HOLE ? ANYTHING : writeLiteral(char, scanner)));
            return `(?:${parts.join('')})`;
        }
        const boundary = scanner.take(/\\([bB])/y)?.[1];
        if (boundary)
            return writeBoundary(boundary, scanner);
        const [, number, name] = scanner.take(/\\(?:([1-9])|k[<{']?(\w+)[>}']?)/y) ?? [];
        const reference = number ?? name;
        if (reference)
            return this.writeReference(reference);
        const unsupported = scanner.take(/\\(g[<{'][^>}']*.|[XRKC])/y)?.[0];
        return unsupported && scanner.widen(unsupported);
    }
    writeReference(group) {
        const number = this.groupNumbers.get(group);
        return number ? `(?:\\${number})` : this.scanner.widen(`a reference to the group ${group}`);
    }
    /** Translates a group whose opening bracket has been taken. */
    translateGroup() {
        const { scanner } = this;
        const [, on = '', off = '', end] = scanner.take(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?(?<!\?R)([:)])/y) ?? [];
        if (end)
            return this.translateFlagGroup(on, off, end === ':');
        const isComment = scanner.take(/\?#[^)]*\)/y);
        if (isComment)
            return '';
        const look = scanner.take(/\?(<?[=!])/y)?.[1];
        if (look)
            return this.translateLookaround(look);
        const reference = scanner.take(/\?P=(\w+)\)/y)?.[1];
        if (reference)
            return this.writeReference(reference);
        if (scanner.take(/\?>/y)) {
            const number = ++this.groupsWritten;
            return writeAtomic(this.translateGroupBody(), number);
        }
        const [opening, name] = scanner.take(/\?P?[<']([\p{L}\d_]+)[>']/uy) ?? [];
        if (name)
            checkGroupName(scanner, `(${opening}`, this.groupNumbers.has(name));
        if (!name && scanner.take(/[?*]/y))
            return this.skipUnknownGroup();
        return this.translateCapture(name ?? '');
    }
    translateLookaround(look) {
        const { isInLookbehind } = this;
        this.isInLookbehind = look.startsWith('<');
        const body = this.translateGroupBody();
        this.isInLookbehind = isInLookbehind;
        return `(?:(?${look}${body}))`;
    }
    /** Flags hold for the body of their group. Without a body, they hold to the end of the group around them. */
    translateFlagGroup(on, off, hasBody) {
        const { scanner } = this;
        scanner.checkFlags(`${on}${off}`);
        const before = scanner.flags;
        const removed = renameFlags(off, scanner.dialect);
        const added = renameFlags(on, scanner.dialect);
        scanner.flags = [...before, ...added].filter((flag) => !removed.includes(flag)).join('');
        if (!hasBody)
            return '';
        const body = this.translateGroupBody();
        scanner.flags = before;
        return `(?:${body})`;
    }
    translateCapture(name) {
        const number = ++this.groupsWritten;
        this.groupNumbers.set(String(++this.groupsRead), number).set(name, number);
        this.groupNames.set(number, name);
        return `(${this.translateGroupBody()})`;
    }
    /** A condition, a recursion or a verb has no translation, so any text passes for it. */
    skipUnknownGroup() {
        const opening = this.scanner.around('(?'.length);
        const { groupsWritten } = this;
        this.translateGroupBody();
        this.groupsWritten = groupsWritten;
        return this.scanner.widen(`${opening}…)`);
    }
    translateGroupBody() {
        const { scanner } = this;
        const { flags } = scanner;
        const body = this.translateSequence();
        if (!scanner.take(/\)/y))
            throw new InvalidRegexError('a group is not closed');
        scanner.flags = flags;
        return body;
    }
}
/** With `selfContained`, the result needs no flag for case, so that it can stand inside another regex. */
function translate(source, dialect, flags, selfContained = false) {
    const [leadingGroup = '', leadingFlags = ''] = /^\(\?([a-zA-Z]+)\)/.exec(source) ?? [];
    const allFlags = renameFlags(`${flags}${leadingFlags}`, dialect);
    // JavaScript's own flag serves only where no part of the regex turns it off.
    const ignoresCase = !selfContained && allFlags.includes('i') && !/\(\?[a-z]*-[a-z]*i/.test(source);
    const ownFlags = ignoresCase ? allFlags.replaceAll('i', '') : allFlags;
    const scanner = new Scanner(source.slice(leadingGroup.length), dialect, ownFlags);
    scanner.checkFlags(leadingFlags);
    const translator = new Translator(scanner);
    return {
        source: translator.translateWhole(),
        ignoresCase,
        inexact: scanner.inexact,
        refusal: scanner.refusal,
        groupNames: translator.groupNames,
    };
}

;// CONCATENATED MODULE: ./build/patterns/regex.js




const COMPUTED = { cause: 'computed' };
/** Modifiers and repeated group names are newer than some of the Node versions that this runs on. */
function mayBeTooNew(source, error) {
    return /\(\?[ims]*-?[ims]+:/.test(source) || /Duplicate capture group/.test(error.message);
}
function addAnchors(source, anchor) {
    if (!anchor)
        return source;
    return anchor === 'whole' ? `^(?:${source})$` : `^(?:${source})`;
}
function compileForeign(pattern, dialect, selfContained) {
    const pieces = piecesOf(pattern.source);
    const isComputed = pieces.length > 1;
    let refusal;
    try {
        const translation = translate(pieces.join(HOLE), dialect, pattern.flags ?? '', selfContained);
        const { source, ignoresCase, inexact, groupNames } = translation;
        refusal = translation.refusal;
        const regex = new RegExp(addAnchors(source, pattern.anchor), ignoresCase ? 'iu' : 'u');
        if (isComputed)
            return { regex, groupNames, doubt: COMPUTED };
        if (refusal)
            return { regex, groupNames, invalid: `In this regex, ${refusal}.` };
        if (inexact === undefined)
            return { regex, groupNames };
        return { regex, groupNames, doubt: { cause: 'untranslatable', construct: inexact } };
    }
    catch (error) {
        // JavaScript may refuse what the regex's own language takes, so only the translator's objection is certain.
        const isInvalid = error instanceof InvalidRegexError;
        const isUntranslatable = error instanceof UntranslatableRegexError || error instanceof SyntaxError;
        if (!isInvalid && !isUntranslatable)
            throw error;
        if (isComputed)
            return { regex: EVERYTHING, doubt: COMPUTED };
        if (isInvalid || refusal)
            return { regex: NOTHING, invalid: `In this regex, ${refusal ?? error.message}.` };
        return { regex: EVERYTHING, doubt: { cause: 'untranslatable', construct: 'some syntax' } };
    }
}
function endsInsideClass(piece) {
    return /(^|[^\\])\[[^\]]*$/.test(piece);
}
function compileNative({ source, flags = '' }) {
    const pieces = piecesOf(source);
    const doubt = pieces.length > 1 ? COMPUTED : undefined;
    // An unknown part inside a character class would widen it by a few characters, not by all.
    if (pieces.slice(0, -1).some(endsInsideClass))
        return { regex: EVERYTHING, doubt };
    // `g` and `y` would make a match depend on the one before it.
    const anchored = addAnchors(pieces.join(`(?:${ANYTHING})`), flags.includes('y') ? 'start' : undefined);
    try {
        return { regex: new RegExp(anchored, flags.replace(/[gy]/g, '')), doubt };
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
        if (doubt || mayBeTooNew(pieces.join(''), error))
            return { regex: EVERYTHING, doubt: COMPUTED };
        return { regex: NOTHING, invalid: `${error.message}.` };
    }
}
/** With `selfContained`, a regex of another language needs no flag for case. */
function compileRegex(pattern, selfContained = false) {
    return pattern.dialect ? compileForeign(pattern, pattern.dialect, selfContained) : compileNative(pattern);
}

;// CONCATENATED MODULE: ./build/patterns/templates.js




function compileTemplate({ source, flags }, toRegex, anchored = true) {
    const pieces = piecesOf(source);
    const body = pieces.map(toRegex).join(ANYTHING);
    const compiled = compileRegex({ syntax: 'regex', source: anchored ? `^(?:${body})$` : body, flags });
    if (pieces.length === 1)
        return compiled;
    // The parts that are not known may be what makes it valid.
    return { regex: compiled.invalid ? EVERYTHING : compiled.regex, doubt: { cause: 'computed' } };
}
function compileLiteral(pattern) {
    return compileTemplate(pattern, escapeRegex);
}
/** Combines two readings of one pattern into one that matches what either does. */
function matchEither(main, other) {
    if (other.invalid)
        return main;
    if (main.invalid)
        return other;
    return { ...main, regex: new RegExp(`${main.regex.source}|${other.regex.source}`, main.regex.flags) };
}
/** Gives the source of the regex of a parameter type that the project defines. */
function findCustomType(name, { registry }) {
    const type = registry.lookupByTypeName(name);
    return type && !type.builtin ? type.regexpStrings.join('|') : undefined;
}

;// CONCATENATED MODULE: ./build/patterns/method-name.js




/** An argument stands in the name of the method as one of these letters. */
const ARGUMENT_LETTERS = { string: 'S', number: 'N', text: 'X' };
const method_name_ESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', s: ' ' };
function isClosed(quoted) {
    const backslashes = /\\*(?=.$)/s.exec(quoted)?.[0].length ?? 0;
    return quoted.endsWith(quoted.charAt(0)) && backslashes % 2 === 0;
}
function isQuoted(token) {
    return /^['"]/.test(token);
}
/** Splits a step at its spaces, but for those inside quotes. */
function splitTokens(step) {
    const pieces = step.split(' ');
    const tokens = [];
    for (let index = 0, offset = 0; index < pieces.length; index++) {
        let text = pieces[index];
        while (isQuoted(text) && !isClosed(text) && index + 1 < pieces.length)
            text += ` ${pieces[++index]}`;
        if (text !== '')
            tokens.push({ text, offset });
        offset += text.length + 1;
    }
    return tokens;
}
function lettersIn(token) {
    return token.normalize('NFD').replace(/[^A-Za-z_]/g, '');
}
/** Gives undefined for a token that is a word of the name. */
function readArgument(token) {
    if (isQuoted(token))
        return { type: 'string', value: token.slice(1, -1).replace(/\\(.)/g, (_, char) => method_name_ESCAPES[char] ?? char) };
    if (!Number.isNaN(Number(token)))
        return { type: 'number', value: Number(token) };
    return lettersIn(token) ? undefined : { type: 'text', value: token };
}
function methodCallOf(step) {
    const call = { name: '', args: [] };
    for (const { text, offset } of splitTokens(step)) {
        const argument = readArgument(text);
        if (argument) {
            call.name += ARGUMENT_LETTERS[argument.type];
            call.args.push({ ...argument, text, offset });
        }
        else {
            const letters = lettersIn(text);
            call.name += letters.charAt(0).toUpperCase() + letters.slice(1).toLowerCase();
        }
    }
    return call;
}
/** Gives the name that a method answers to, and undefined where the method is not a step. */
function stepNameOf(method) {
    return /^(?:given|when|then|and|but)([A-Z].*)$/.exec(method)?.[1];
}
/** Writes a name as separate words, so that the index and the search for near misses work on it. */
function spacedName(name) {
    return name.replace(/(?<=.)[A-Z]/g, ' $&');
}
function compileMethodName({ source }) {
    return compileLiteral({ syntax: 'literal', source: spacedName(stepNameOf(showText(source)) ?? '') });
}
/** Types a table by its columns. A column that an outline fills in has no name yet. */
function tableTypeOf([columns = []]) {
    if (columns.some((column) => /<.+>/.test(column)))
        return 'Record<string, string>[]';
    const keys = unique(columns).map((column) => (/^[A-Za-z_$][\w$]*$/.test(column) ? column : JSON.stringify(column)));
    return `{ ${keys.map((key) => `${key}: string`).join('; ')} }[]`;
}
/** Gives the method that a step wants. `head` is its name with its parameters. */
function methodFor(step, text, isTyped) {
    const call = methodCallOf(text);
    const counts = { number: 0, string: 0 };
    const parameters = call.args.map((argument) => {
        const type = argument.type === 'number' ? 'number' : 'string';
        return [`${type}${++counts[type]}`, type];
    });
    if (step.docString !== undefined)
        parameters.push(['docString', 'string']);
    if (step.table)
        parameters.push(['table', tableTypeOf(step.table)]);
    const name = `${keywordOf(step.kind).toLowerCase()}${call.name}`;
    const written = parameters.map(([parameter, type]) => (isTyped ? `${parameter}: ${type}` : parameter));
    return { name, head: `${name}(${written.join(', ')})` };
}

;// CONCATENATED MODULE: ./build/patterns/match-rules.js

/** The two forms of spec-sync's own runner. It binds by the same rules as the check does. */
const METHOD_RULES = {
    subject: (text) => spacedName(methodCallOf(text).name),
    refusesDuplicates: true,
};
/** A keyword counts only to settle which of several matches is meant. */
const PATTERN_RULES = {
    prefersTypes: true,
    select(matches, { kind }) {
        const alike = matches.filter(({ keyword }) => keyword.toLowerCase() === kind);
        const candidates = alike.length > 0 ? alike : matches;
        // A pattern that spells the step as it is goes before one that also has the keyword.
        const plain = candidates.filter(({ pattern }) => !pattern.optionalKeyword);
        return plain.length > 0 ? plain : candidates;
    },
};

;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/CucumberExpressionError.js
class CucumberExpressionError extends Error {
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/Argument.js

class Argument {
    group;
    parameterType;
    static build(group, parameterTypes) {
        const argGroups = group.children || [];
        if (argGroups.length !== parameterTypes.length) {
            throw new CucumberExpressionError(`Group has ${argGroups.length} capture groups (${argGroups.map((g) => g.value)}), but there were ${parameterTypes.length} parameter types (${parameterTypes.map((p) => p.name)})`);
        }
        return parameterTypes.map((parameterType, i) => new Argument(argGroups[i], parameterType));
    }
    constructor(group, parameterType) {
        this.group = group;
        this.parameterType = parameterType;
        this.group = group;
        this.parameterType = parameterType;
    }
    /**
     * Get the value returned by the parameter type's transformer function.
     *
     * @param thisObj the object in which the transformer function is applied.
     */
    getValue(thisObj) {
        const groupValues = this.group ? this.group.values : null;
        return this.parameterType.transform(thisObj, groupValues);
    }
    getParameterType() {
        return this.parameterType;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/Ast.js
const escapeCharacter = '\\';
const alternationCharacter = '/';
const beginParameterCharacter = '{';
const endParameterCharacter = '}';
const beginOptionalCharacter = '(';
const endOptionalCharacter = ')';
function symbolOf(token) {
    switch (token) {
        case Ast_TokenType.beginOptional:
            return beginOptionalCharacter;
        case Ast_TokenType.endOptional:
            return endOptionalCharacter;
        case Ast_TokenType.beginParameter:
            return beginParameterCharacter;
        case Ast_TokenType.endParameter:
            return endParameterCharacter;
        case Ast_TokenType.alternation:
            return alternationCharacter;
    }
    return '';
}
function purposeOf(token) {
    switch (token) {
        case Ast_TokenType.beginOptional:
        case Ast_TokenType.endOptional:
            return 'optional text';
        case Ast_TokenType.beginParameter:
        case Ast_TokenType.endParameter:
            return 'a parameter';
        case Ast_TokenType.alternation:
            return 'alternation';
    }
    return '';
}
class Node {
    type;
    nodes;
    token;
    start;
    end;
    constructor(type, nodes, token, start, end) {
        this.type = type;
        this.nodes = nodes;
        this.token = token;
        this.start = start;
        this.end = end;
        if (nodes === undefined && token === undefined) {
            throw new Error('Either nodes or token must be defined');
        }
    }
    text() {
        if (this.nodes && this.nodes.length > 0) {
            return this.nodes.map((value) => value.text()).join('');
        }
        return this.token || '';
    }
}
var NodeType;
(function (NodeType) {
    NodeType["text"] = "TEXT_NODE";
    NodeType["optional"] = "OPTIONAL_NODE";
    NodeType["alternation"] = "ALTERNATION_NODE";
    NodeType["alternative"] = "ALTERNATIVE_NODE";
    NodeType["parameter"] = "PARAMETER_NODE";
    NodeType["expression"] = "EXPRESSION_NODE";
})(NodeType || (NodeType = {}));
class Ast_Token {
    type;
    text;
    start;
    end;
    constructor(type, text, start, end) {
        this.type = type;
        this.text = text;
        this.start = start;
        this.end = end;
    }
    static isEscapeCharacter(codePoint) {
        return codePoint === escapeCharacter;
    }
    static canEscape(codePoint) {
        if (codePoint === ' ') {
            // TODO: Unicode whitespace?
            return true;
        }
        switch (codePoint) {
            case escapeCharacter:
                return true;
            case alternationCharacter:
                return true;
            case beginParameterCharacter:
                return true;
            case endParameterCharacter:
                return true;
            case beginOptionalCharacter:
                return true;
            case endOptionalCharacter:
                return true;
        }
        return false;
    }
    static typeOf(codePoint) {
        if (codePoint === ' ') {
            // TODO: Unicode whitespace?
            return Ast_TokenType.whiteSpace;
        }
        switch (codePoint) {
            case alternationCharacter:
                return Ast_TokenType.alternation;
            case beginParameterCharacter:
                return Ast_TokenType.beginParameter;
            case endParameterCharacter:
                return Ast_TokenType.endParameter;
            case beginOptionalCharacter:
                return Ast_TokenType.beginOptional;
            case endOptionalCharacter:
                return Ast_TokenType.endOptional;
        }
        return Ast_TokenType.text;
    }
}
var Ast_TokenType;
(function (TokenType) {
    TokenType["startOfLine"] = "START_OF_LINE";
    TokenType["endOfLine"] = "END_OF_LINE";
    TokenType["whiteSpace"] = "WHITE_SPACE";
    TokenType["beginOptional"] = "BEGIN_OPTIONAL";
    TokenType["endOptional"] = "END_OPTIONAL";
    TokenType["beginParameter"] = "BEGIN_PARAMETER";
    TokenType["endParameter"] = "END_PARAMETER";
    TokenType["alternation"] = "ALTERNATION";
    TokenType["text"] = "TEXT";
})(Ast_TokenType || (Ast_TokenType = {}));
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/Errors.js


function createAlternativeMayNotExclusivelyContainOptionals(node, expression) {
    return new CucumberExpressionError(message(node.start, expression, pointAtLocated(node), 'An alternative may not exclusively contain optionals', "If you did not mean to use an optional you can use '\\(' to escape the '('"));
}
function createAlternativeMayNotBeEmpty(node, expression) {
    return new CucumberExpressionError(message(node.start, expression, pointAtLocated(node), 'Alternative may not be empty', "If you did not mean to use an alternative you can use '\\/' to escape the '/'"));
}
function createOptionalMayNotBeEmpty(node, expression) {
    return new CucumberExpressionError(message(node.start, expression, pointAtLocated(node), 'An optional must contain some text', "If you did not mean to use an optional you can use '\\(' to escape the '('"));
}
function createParameterIsNotAllowedInOptional(node, expression) {
    return new CucumberExpressionError(message(node.start, expression, pointAtLocated(node), 'An optional may not contain a parameter type', "If you did not mean to use an parameter type you can use '\\{' to escape the '{'"));
}
function createOptionalIsNotAllowedInOptional(node, expression) {
    return new CucumberExpressionError(message(node.start, expression, pointAtLocated(node), 'An optional may not contain an other optional', "If you did not mean to use an optional type you can use '\\(' to escape the '('. For more complicated expressions consider using a regular expression instead."));
}
function createTheEndOfLIneCanNotBeEscaped(expression) {
    const index = Array.from(expression).length - 1;
    return new CucumberExpressionError(message(index, expression, pointAt(index), 'The end of line can not be escaped', "You can use '\\\\' to escape the '\\'"));
}
function createMissingEndToken(expression, beginToken, endToken, current) {
    const beginSymbol = symbolOf(beginToken);
    const endSymbol = symbolOf(endToken);
    const purpose = purposeOf(beginToken);
    return new CucumberExpressionError(message(current.start, expression, pointAtLocated(current), `The '${beginSymbol}' does not have a matching '${endSymbol}'`, `If you did not intend to use ${purpose} you can use '\\${beginSymbol}' to escape the ${purpose}`));
}
function createAlternationNotAllowedInOptional(expression, current) {
    return new CucumberExpressionError(message(current.start, expression, pointAtLocated(current), 'An alternation can not be used inside an optional', "If you did not mean to use an alternation you can use '\\/' to escape the '/'. Otherwise rephrase your expression or consider using a regular expression instead."));
}
function createCantEscaped(expression, index) {
    return new CucumberExpressionError(message(index, expression, pointAt(index), "Only the characters '{', '}', '(', ')', '\\', '/' and whitespace can be escaped", "If you did mean to use an '\\' you can use '\\\\' to escape it"));
}
function createInvalidParameterTypeNameInNode(token, expression) {
    return new CucumberExpressionError(message(token.start, expression, pointAtLocated(token), "Parameter names may not contain '{', '}', '(', ')', '\\' or '/'", 'Did you mean to use a regular expression?'));
}
function message(index, expression, pointer, problem, solution) {
    return `This Cucumber Expression has a problem at column ${index + 1}:

${expression}
${pointer}
${problem}.
${solution}`;
}
function pointAt(index) {
    const pointer = [];
    for (let i = 0; i < index; i++) {
        pointer.push(' ');
    }
    pointer.push('^');
    return pointer.join('');
}
function pointAtLocated(node) {
    const pointer = [pointAt(node.start)];
    if (node.start + 1 < node.end) {
        for (let i = node.start + 1; i < node.end - 1; i++) {
            pointer.push('-');
        }
        pointer.push('^');
    }
    return pointer.join('');
}
class AmbiguousParameterTypeError extends CucumberExpressionError {
    static forRegExp(parameterTypeRegexp, expressionRegexp, parameterTypes, generatedExpressions) {
        return new AmbiguousParameterTypeError(`Your Regular Expression ${expressionRegexp}
matches multiple parameter types with regexp ${parameterTypeRegexp}:
   ${AmbiguousParameterTypeError._parameterTypeNames(parameterTypes)}

I couldn't decide which one to use. You have two options:

1) Use a Cucumber Expression instead of a Regular Expression. Try one of these:
   ${AmbiguousParameterTypeError._expressions(generatedExpressions)}

2) Make one of the parameter types preferential and continue to use a Regular Expression.
`);
    }
    static _parameterTypeNames(parameterTypes) {
        return parameterTypes.map((p) => `{${p.name}}`).join('\n   ');
    }
    static _expressions(generatedExpressions) {
        return generatedExpressions.map((e) => e.source).join('\n   ');
    }
}
class UndefinedParameterTypeError extends CucumberExpressionError {
    undefinedParameterTypeName;
    constructor(undefinedParameterTypeName, message) {
        super(message);
        this.undefinedParameterTypeName = undefinedParameterTypeName;
    }
}
function createUndefinedParameterType(node, expression, undefinedParameterTypeName) {
    return new UndefinedParameterTypeError(undefinedParameterTypeName, message(node.start, expression, pointAtLocated(node), `Undefined parameter type '${undefinedParameterTypeName}'`, `Please register a ParameterType for '${undefinedParameterTypeName}'`));
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/CucumberExpressionTokenizer.js


class CucumberExpressionTokenizer {
    tokenize(expression) {
        const codePoints = Array.from(expression);
        const tokens = [];
        let buffer = [];
        let previousTokenType = Ast_TokenType.startOfLine;
        let treatAsText = false;
        let escaped = 0;
        let bufferStartIndex = 0;
        function convertBufferToToken(tokenType) {
            let escapeTokens = 0;
            if (tokenType === Ast_TokenType.text) {
                escapeTokens = escaped;
                escaped = 0;
            }
            const consumedIndex = bufferStartIndex + buffer.length + escapeTokens;
            const t = new Ast_Token(tokenType, buffer.join(''), bufferStartIndex, consumedIndex);
            buffer = [];
            bufferStartIndex = consumedIndex;
            return t;
        }
        function tokenTypeOf(codePoint, treatAsText) {
            if (!treatAsText) {
                return Ast_Token.typeOf(codePoint);
            }
            if (Ast_Token.canEscape(codePoint)) {
                return Ast_TokenType.text;
            }
            throw createCantEscaped(expression, bufferStartIndex + buffer.length + escaped);
        }
        function shouldCreateNewToken(previousTokenType, currentTokenType) {
            if (currentTokenType !== previousTokenType) {
                return true;
            }
            return currentTokenType !== Ast_TokenType.whiteSpace && currentTokenType !== Ast_TokenType.text;
        }
        if (codePoints.length === 0) {
            tokens.push(new Ast_Token(Ast_TokenType.startOfLine, '', 0, 0));
        }
        codePoints.forEach((codePoint) => {
            if (!treatAsText && Ast_Token.isEscapeCharacter(codePoint)) {
                escaped++;
                treatAsText = true;
                return;
            }
            const currentTokenType = tokenTypeOf(codePoint, treatAsText);
            treatAsText = false;
            if (shouldCreateNewToken(previousTokenType, currentTokenType)) {
                const token = convertBufferToToken(previousTokenType);
                previousTokenType = currentTokenType;
                buffer.push(codePoint);
                tokens.push(token);
            }
            else {
                previousTokenType = currentTokenType;
                buffer.push(codePoint);
            }
        });
        if (buffer.length > 0) {
            const token = convertBufferToToken(previousTokenType);
            tokens.push(token);
        }
        if (treatAsText) {
            throw createTheEndOfLIneCanNotBeEscaped(expression);
        }
        tokens.push(new Ast_Token(Ast_TokenType.endOfLine, '', codePoints.length, codePoints.length));
        return tokens;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/CucumberExpressionParser.js



/*
 * text := whitespace | ')' | '}' | .
 */
function parseText(expression, tokens, current) {
    const token = tokens[current];
    switch (token.type) {
        case Ast_TokenType.whiteSpace:
        case Ast_TokenType.text:
        case Ast_TokenType.endParameter:
        case Ast_TokenType.endOptional:
            return {
                consumed: 1,
                ast: [new Node(NodeType.text, undefined, token.text, token.start, token.end)],
            };
        case Ast_TokenType.alternation:
            throw createAlternationNotAllowedInOptional(expression, token);
        default:
            // If configured correctly this will never happen
            return { consumed: 0, ast: [] };
    }
}
/*
 * parameter := '{' + name* + '}'
 */
function parseName(expression, tokens, current) {
    const token = tokens[current];
    switch (token.type) {
        case Ast_TokenType.whiteSpace:
        case Ast_TokenType.text:
            return {
                consumed: 1,
                ast: [new Node(NodeType.text, undefined, token.text, token.start, token.end)],
            };
        case Ast_TokenType.beginOptional:
        case Ast_TokenType.endOptional:
        case Ast_TokenType.beginParameter:
        case Ast_TokenType.endParameter:
        case Ast_TokenType.alternation:
            throw createInvalidParameterTypeNameInNode(token, expression);
        default:
            // If configured correctly this will never happen
            return { consumed: 0, ast: [] };
    }
}
/*
 * parameter := '{' + text* + '}'
 */
const parseParameter = parseBetween(NodeType.parameter, Ast_TokenType.beginParameter, Ast_TokenType.endParameter, [parseName]);
/*
 * optional := '(' + option* + ')'
 * option := optional | parameter | text
 */
const optionalSubParsers = [];
const parseOptional = parseBetween(NodeType.optional, Ast_TokenType.beginOptional, Ast_TokenType.endOptional, optionalSubParsers);
optionalSubParsers.push(parseOptional, parseParameter, parseText);
/*
 * alternation := alternative* + ( '/' + alternative* )+
 */
function parseAlternativeSeparator(_expression, tokens, current) {
    if (!lookingAt(tokens, current, Ast_TokenType.alternation)) {
        return { consumed: 0, ast: [] };
    }
    const token = tokens[current];
    return {
        consumed: 1,
        ast: [new Node(NodeType.alternative, undefined, token.text, token.start, token.end)],
    };
}
const alternativeParsers = [
    parseAlternativeSeparator,
    parseOptional,
    parseParameter,
    parseText,
];
/*
 * alternation := (?<=left-boundary) + alternative* + ( '/' + alternative* )+ + (?=right-boundary)
 * left-boundary := whitespace | } | ^
 * right-boundary := whitespace | { | $
 * alternative: = optional | parameter | text
 */
const parseAlternation = (expression, tokens, current) => {
    const previous = current - 1;
    if (!lookingAtAny(tokens, previous, [
        Ast_TokenType.startOfLine,
        Ast_TokenType.whiteSpace,
        Ast_TokenType.endParameter,
    ])) {
        return { consumed: 0, ast: [] };
    }
    const result = parseTokensUntil(expression, alternativeParsers, tokens, current, [
        Ast_TokenType.whiteSpace,
        Ast_TokenType.endOfLine,
        Ast_TokenType.beginParameter,
    ]);
    const subCurrent = current + result.consumed;
    if (!result.ast.some((astNode) => astNode.type === NodeType.alternative)) {
        return { consumed: 0, ast: [] };
    }
    const start = tokens[current].start;
    const end = tokens[subCurrent].start;
    // Does not consume right hand boundary token
    return {
        consumed: result.consumed,
        ast: [
            new Node(NodeType.alternation, splitAlternatives(start, end, result.ast), undefined, start, end),
        ],
    };
};
/*
 * cucumber-expression :=  ( alternation | optional | parameter | text )*
 */
const parseCucumberExpression = parseBetween(NodeType.expression, Ast_TokenType.startOfLine, Ast_TokenType.endOfLine, [parseAlternation, parseOptional, parseParameter, parseText]);
class CucumberExpressionParser {
    parse(expression) {
        const tokenizer = new CucumberExpressionTokenizer();
        const tokens = tokenizer.tokenize(expression);
        const result = parseCucumberExpression(expression, tokens, 0);
        return result.ast[0];
    }
}
function parseBetween(type, beginToken, endToken, parsers) {
    return (expression, tokens, current) => {
        if (!lookingAt(tokens, current, beginToken)) {
            return { consumed: 0, ast: [] };
        }
        let subCurrent = current + 1;
        const result = parseTokensUntil(expression, parsers, tokens, subCurrent, [
            endToken,
            Ast_TokenType.endOfLine,
        ]);
        subCurrent += result.consumed;
        // endToken not found
        if (!lookingAt(tokens, subCurrent, endToken)) {
            throw createMissingEndToken(expression, beginToken, endToken, tokens[current]);
        }
        // consumes endToken
        const start = tokens[current].start;
        const end = tokens[subCurrent].end;
        const consumed = subCurrent + 1 - current;
        const ast = [new Node(type, result.ast, undefined, start, end)];
        return { consumed, ast };
    };
}
function parseToken(expression, parsers, tokens, startAt) {
    for (let i = 0; i < parsers.length; i++) {
        const parse = parsers[i];
        const result = parse(expression, tokens, startAt);
        if (result.consumed !== 0) {
            return result;
        }
    }
    // If configured correctly this will never happen
    throw new Error(`No eligible parsers for ${tokens}`);
}
function parseTokensUntil(expression, parsers, tokens, startAt, endTokens) {
    let current = startAt;
    const size = tokens.length;
    const ast = [];
    while (current < size) {
        if (lookingAtAny(tokens, current, endTokens)) {
            break;
        }
        const result = parseToken(expression, parsers, tokens, current);
        if (result.consumed === 0) {
            // If configured correctly this will never happen
            // Keep to avoid infinite loops
            throw new Error(`No eligible parsers for ${tokens}`);
        }
        current += result.consumed;
        ast.push(...result.ast);
    }
    return { consumed: current - startAt, ast };
}
function lookingAtAny(tokens, at, tokenTypes) {
    return tokenTypes.some((tokenType) => lookingAt(tokens, at, tokenType));
}
function lookingAt(tokens, at, token) {
    if (at < 0) {
        // If configured correctly this will never happen
        // Keep for completeness
        return token === Ast_TokenType.startOfLine;
    }
    if (at >= tokens.length) {
        return token === Ast_TokenType.endOfLine;
    }
    return tokens[at].type === token;
}
function splitAlternatives(start, end, alternation) {
    const separators = [];
    const alternatives = [];
    let alternative = [];
    alternation.forEach((n) => {
        if (NodeType.alternative === n.type) {
            separators.push(n);
            alternatives.push(alternative);
            alternative = [];
        }
        else {
            alternative.push(n);
        }
    });
    alternatives.push(alternative);
    return createAlternativeNodes(start, end, separators, alternatives);
}
function createAlternativeNodes(start, end, separators, alternatives) {
    const nodes = [];
    for (let i = 0; i < alternatives.length; i++) {
        const n = alternatives[i];
        if (i === 0) {
            const rightSeparator = separators[i];
            nodes.push(new Node(NodeType.alternative, n, undefined, start, rightSeparator.start));
        }
        else if (i === alternatives.length - 1) {
            const leftSeparator = separators[i - 1];
            nodes.push(new Node(NodeType.alternative, n, undefined, leftSeparator.end, end));
        }
        else {
            const leftSeparator = separators[i - 1];
            const rightSeparator = separators[i];
            nodes.push(new Node(NodeType.alternative, n, undefined, leftSeparator.end, rightSeparator.start));
        }
    }
    return nodes;
}
// EXTERNAL MODULE: ./scripts/match-indices.cjs
var match_indices = __nccwpck_require__(177);
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/Group.js
class Group {
    value;
    start;
    end;
    children;
    constructor(value, start, end, 
    /**
     * A groups children.
     *
     * There are either one or more children or the attribute is undefined.
     */
    children) {
        this.value = value;
        this.start = start;
        this.end = end;
        this.children = children;
    }
    get values() {
        return (this.children === undefined ? [this] : this.children).map((g) => g.value);
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/GroupBuilder.js

class GroupBuilder {
    source;
    capturing = true;
    groupBuilders = [];
    add(groupBuilder) {
        this.groupBuilders.push(groupBuilder);
    }
    build(match, nextGroupIndex) {
        const groupIndex = nextGroupIndex();
        const children = this.groupBuilders.map((gb) => gb.build(match, nextGroupIndex));
        const value = match[groupIndex];
        const index = match.indices[groupIndex];
        const start = index ? index[0] : undefined;
        const end = index ? index[1] : undefined;
        return new Group(value, start, end, children.length === 0 ? undefined : children);
    }
    setNonCapturing() {
        this.capturing = false;
    }
    get children() {
        return this.groupBuilders;
    }
    moveChildrenTo(groupBuilder) {
        for (const child of this.groupBuilders) {
            groupBuilder.add(child);
        }
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/TreeRegexp.js


class TreeRegexp {
    regexp;
    groupBuilder;
    constructor(regexp) {
        if (regexp instanceof RegExp) {
            this.regexp = regexp;
        }
        else {
            this.regexp = new RegExp(regexp);
        }
        this.groupBuilder = TreeRegexp.createGroupBuilder(this.regexp);
    }
    static createGroupBuilder(regexp) {
        const source = regexp.source;
        const stack = [new GroupBuilder()];
        const groupStartStack = [];
        let escaping = false;
        let charClass = false;
        for (let i = 0; i < source.length; i++) {
            const c = source[i];
            if (c === '[' && !escaping) {
                charClass = true;
            }
            else if (c === ']' && !escaping) {
                charClass = false;
            }
            else if (c === '(' && !escaping && !charClass) {
                groupStartStack.push(i);
                const nonCapturing = TreeRegexp.isNonCapturing(source, i);
                const groupBuilder = new GroupBuilder();
                if (nonCapturing) {
                    groupBuilder.setNonCapturing();
                }
                stack.push(groupBuilder);
            }
            else if (c === ')' && !escaping && !charClass) {
                const gb = stack.pop();
                if (!gb) {
                    throw new Error('Empty stack');
                }
                const groupStart = groupStartStack.pop();
                if (gb.capturing) {
                    gb.source = source.substring((groupStart || 0) + 1, i);
                    stack[stack.length - 1].add(gb);
                }
                else {
                    gb.moveChildrenTo(stack[stack.length - 1]);
                }
            }
            escaping = c === '\\' && !escaping;
        }
        const result = stack.pop();
        if (!result) {
            throw new Error('Empty stack');
        }
        return result;
    }
    static isNonCapturing(source, i) {
        // Regex is valid. Bounds check not required.
        if (source[i + 1] !== '?') {
            // (X)
            return false;
        }
        if (source[i + 2] !== '<') {
            // (?:X)
            // (?=X)
            // (?!X)
            return true;
        }
        // (?<=X) or (?<!X) else (?<name>X)
        return source[i + 3] === '=' || source[i + 3] === '!';
    }
    match(s) {
        const match = match_indices(this.regexp, s);
        if (!match) {
            return null;
        }
        let groupIndex = 0;
        const nextGroupIndex = () => groupIndex++;
        return this.groupBuilder.build(match, nextGroupIndex);
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/CucumberExpression.js





const ESCAPE_PATTERN = () => /([\\^[({$.|?*+})\]])/g;
class CucumberExpression_CucumberExpression {
    expression;
    parameterTypeRegistry;
    parameterTypes = [];
    treeRegexp;
    ast;
    /**
     * @param expression
     * @param parameterTypeRegistry
     */
    constructor(expression, parameterTypeRegistry) {
        this.expression = expression;
        this.parameterTypeRegistry = parameterTypeRegistry;
        const parser = new CucumberExpressionParser();
        this.ast = parser.parse(expression);
        const pattern = this.rewriteToRegex(this.ast);
        this.treeRegexp = new TreeRegexp(pattern);
    }
    rewriteToRegex(node) {
        switch (node.type) {
            case NodeType.text:
                return CucumberExpression_CucumberExpression.escapeRegex(node.text());
            case NodeType.optional:
                return this.rewriteOptional(node);
            case NodeType.alternation:
                return this.rewriteAlternation(node);
            case NodeType.alternative:
                return this.rewriteAlternative(node);
            case NodeType.parameter:
                return this.rewriteParameter(node);
            case NodeType.expression:
                return this.rewriteExpression(node);
            default:
                // Can't happen as long as the switch case is exhaustive
                throw new Error(node.type);
        }
    }
    static escapeRegex(expression) {
        return expression.replace(ESCAPE_PATTERN(), '\\$1');
    }
    rewriteOptional(node) {
        this.assertNoParameters(node, (astNode) => createParameterIsNotAllowedInOptional(astNode, this.expression));
        this.assertNoOptionals(node, (astNode) => createOptionalIsNotAllowedInOptional(astNode, this.expression));
        this.assertNotEmpty(node, (astNode) => createOptionalMayNotBeEmpty(astNode, this.expression));
        const regex = (node.nodes || []).map((node) => this.rewriteToRegex(node)).join('');
        return `(?:${regex})?`;
    }
    rewriteAlternation(node) {
        // Make sure the alternative parts aren't empty and don't contain parameter types
        for (const alternative of node.nodes || []) {
            if (!alternative.nodes || alternative.nodes.length === 0) {
                throw createAlternativeMayNotBeEmpty(alternative, this.expression);
            }
            this.assertNotEmpty(alternative, (astNode) => createAlternativeMayNotExclusivelyContainOptionals(astNode, this.expression));
        }
        const regex = (node.nodes || []).map((node) => this.rewriteToRegex(node)).join('|');
        return `(?:${regex})`;
    }
    rewriteAlternative(node) {
        return (node.nodes || []).map((lastNode) => this.rewriteToRegex(lastNode)).join('');
    }
    rewriteParameter(node) {
        const name = node.text();
        const parameterType = this.parameterTypeRegistry.lookupByTypeName(name);
        if (!parameterType) {
            throw createUndefinedParameterType(node, this.expression, name);
        }
        this.parameterTypes.push(parameterType);
        const regexps = parameterType.regexpStrings;
        if (regexps.length === 1) {
            return `(${regexps[0]})`;
        }
        return `((?:${regexps.join(')|(?:')}))`;
    }
    rewriteExpression(node) {
        const regex = (node.nodes || []).map((node) => this.rewriteToRegex(node)).join('');
        return `^${regex}$`;
    }
    assertNotEmpty(node, createNodeWasNotEmptyException) {
        const textNodes = (node.nodes || []).filter((astNode) => NodeType.text === astNode.type);
        if (textNodes.length === 0) {
            throw createNodeWasNotEmptyException(node);
        }
    }
    assertNoParameters(node, createNodeContainedAParameterError) {
        const parameterNodes = (node.nodes || []).filter((astNode) => NodeType.parameter === astNode.type);
        if (parameterNodes.length > 0) {
            throw createNodeContainedAParameterError(parameterNodes[0]);
        }
    }
    assertNoOptionals(node, createNodeContainedAnOptionalError) {
        const parameterNodes = (node.nodes || []).filter((astNode) => NodeType.optional === astNode.type);
        if (parameterNodes.length > 0) {
            throw createNodeContainedAnOptionalError(parameterNodes[0]);
        }
    }
    match(text) {
        const group = this.treeRegexp.match(text);
        if (!group) {
            return null;
        }
        return Argument.build(group, this.parameterTypes);
    }
    get regexp() {
        return this.treeRegexp.regexp;
    }
    get source() {
        return this.expression;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/GeneratedExpression.js
class GeneratedExpression {
    expressionTemplate;
    parameterTypes;
    constructor(expressionTemplate, parameterTypes) {
        this.expressionTemplate = expressionTemplate;
        this.parameterTypes = parameterTypes;
    }
    get source() {
        return format(this.expressionTemplate, ...this.parameterTypes.map((t) => t.name || ''));
    }
    /**
     * Returns an array of parameter names to use in generated function/method signatures
     *
     * @returns {ReadonlyArray.<String>}
     */
    get parameterNames() {
        return this.parameterInfos.map((i) => `${i.name}${i.count === 1 ? '' : i.count.toString()}`);
    }
    /**
     * Returns an array of ParameterInfo to use in generated function/method signatures
     */
    get parameterInfos() {
        const usageByTypeName = {};
        return this.parameterTypes.map((t) => getParameterInfo(t, usageByTypeName));
    }
}
function getParameterInfo(parameterType, usageByName) {
    const name = parameterType.name || '';
    let counter = usageByName[name];
    counter = counter ? counter + 1 : 1;
    usageByName[name] = counter;
    let type;
    if (parameterType.type) {
        if (typeof parameterType.type === 'string') {
            type = parameterType.type;
        }
        else if ('name' in parameterType.type) {
            type = parameterType.type.name;
        }
        else {
            type = null;
        }
    }
    else {
        type = null;
    }
    return {
        type,
        name,
        count: counter,
    };
}
function format(pattern, ...args) {
    return pattern.replace(/{(\d+)}/g, (_match, number) => args[number]);
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/CombinatorialGeneratedExpressionFactory.js

// 256 generated expressions ought to be enough for anybody
const MAX_EXPRESSIONS = 256;
class CombinatorialGeneratedExpressionFactory {
    expressionTemplate;
    parameterTypeCombinations;
    constructor(expressionTemplate, parameterTypeCombinations) {
        this.expressionTemplate = expressionTemplate;
        this.parameterTypeCombinations = parameterTypeCombinations;
        this.expressionTemplate = expressionTemplate;
    }
    generateExpressions() {
        const generatedExpressions = [];
        this.generatePermutations(generatedExpressions, 0, []);
        return generatedExpressions;
    }
    generatePermutations(generatedExpressions, depth, currentParameterTypes) {
        if (generatedExpressions.length >= MAX_EXPRESSIONS) {
            return;
        }
        if (depth === this.parameterTypeCombinations.length) {
            generatedExpressions.push(new GeneratedExpression(this.expressionTemplate, currentParameterTypes));
            return;
        }
        // tslint:disable-next-line:prefer-for-of
        for (let i = 0; i < this.parameterTypeCombinations[depth].length; ++i) {
            // Avoid recursion if no elements can be added.
            if (generatedExpressions.length >= MAX_EXPRESSIONS) {
                return;
            }
            const newCurrentParameterTypes = currentParameterTypes.slice(); // clone
            newCurrentParameterTypes.push(this.parameterTypeCombinations[depth][i]);
            this.generatePermutations(generatedExpressions, depth + 1, newCurrentParameterTypes);
        }
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/ParameterType.js

const ILLEGAL_PARAMETER_NAME_PATTERN = /([[\]()$.|?*+])/;
const UNESCAPE_PATTERN = () => /(\\([[$.|?*+\]]))/g;
class ParameterType {
    name;
    type;
    useForSnippets;
    preferForRegexpMatch;
    builtin;
    transformFn;
    static compare(pt1, pt2) {
        if (pt1.preferForRegexpMatch && !pt2.preferForRegexpMatch) {
            return -1;
        }
        if (pt2.preferForRegexpMatch && !pt1.preferForRegexpMatch) {
            return 1;
        }
        return (pt1.name || '').localeCompare(pt2.name || '');
    }
    static checkParameterTypeName(typeName) {
        if (!ParameterType.isValidParameterTypeName(typeName)) {
            throw new CucumberExpressionError(`Illegal character in parameter name {${typeName}}. Parameter names may not contain '{', '}', '(', ')', '\\' or '/'`);
        }
    }
    static isValidParameterTypeName(typeName) {
        const unescapedTypeName = typeName.replace(UNESCAPE_PATTERN(), '$2');
        return !unescapedTypeName.match(ILLEGAL_PARAMETER_NAME_PATTERN);
    }
    regexpStrings;
    /**
     * @param name {String} the name of the type
     * @param regexps {Array.<RegExp | String>,RegExp,String} that matche the type
     * @param type {Function} the prototype (constructor) of the type. May be null.
     * @param transform {Function} function transforming string to another type. May be null.
     * @param useForSnippets {boolean} true if this should be used for snippets. Defaults to true.
     * @param preferForRegexpMatch {boolean} true if this is a preferential type. Defaults to false.
     * @param builtin whether or not this is a built-in type
     */
    constructor(name, regexps, type, transform, useForSnippets, preferForRegexpMatch, builtin) {
        this.name = name;
        this.type = type;
        this.useForSnippets = useForSnippets;
        this.preferForRegexpMatch = preferForRegexpMatch;
        this.builtin = builtin;
        if (transform === undefined) {
            transform = (s) => s;
        }
        if (useForSnippets === undefined) {
            this.useForSnippets = true;
        }
        if (preferForRegexpMatch === undefined) {
            this.preferForRegexpMatch = false;
        }
        if (name) {
            ParameterType.checkParameterTypeName(name);
        }
        this.regexpStrings = stringArray(regexps);
        this.transformFn = transform;
    }
    transform(thisObj, groupValues) {
        return this.transformFn.apply(thisObj, groupValues);
    }
}
function stringArray(regexps) {
    const array = Array.isArray(regexps) ? regexps : [regexps];
    return array.map((r) => (r instanceof RegExp ? regexpSource(r) : r));
}
function regexpSource(regexp) {
    const flags = regexpFlags(regexp);
    for (const flag of ['g', 'i', 'm', 'y']) {
        if (flags.indexOf(flag) !== -1) {
            throw new CucumberExpressionError(`ParameterType Regexps can't use flag '${flag}'`);
        }
    }
    return regexp.source;
}
// Backport RegExp.flags for Node 4.x
// https://github.com/nodejs/node/issues/8390
function regexpFlags(regexp) {
    let flags = regexp.flags;
    if (flags === undefined) {
        flags = '';
        if (regexp.ignoreCase) {
            flags += 'i';
        }
        if (regexp.global) {
            flags += 'g';
        }
        if (regexp.multiline) {
            flags += 'm';
        }
    }
    return flags;
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/ParameterTypeMatcher.js
class ParameterTypeMatcher {
    parameterType;
    regexpString;
    text;
    matchPosition;
    match;
    constructor(parameterType, regexpString, text, matchPosition = 0) {
        this.parameterType = parameterType;
        this.regexpString = regexpString;
        this.text = text;
        this.matchPosition = matchPosition;
        const captureGroupRegexp = new RegExp(`(${regexpString})`);
        this.match = captureGroupRegexp.exec(text.slice(this.matchPosition));
    }
    advanceTo(newMatchPosition) {
        for (let advancedPos = newMatchPosition; advancedPos < this.text.length; advancedPos++) {
            const matcher = new ParameterTypeMatcher(this.parameterType, this.regexpString, this.text, advancedPos);
            if (matcher.find) {
                return matcher;
            }
        }
        return new ParameterTypeMatcher(this.parameterType, this.regexpString, this.text, this.text.length);
    }
    get find() {
        return this.match && this.group !== '' && this.fullWord;
    }
    get start() {
        if (!this.match) {
            throw new Error('No match');
        }
        return this.matchPosition + this.match.index;
    }
    get fullWord() {
        return this.matchStartWord && this.matchEndWord;
    }
    get matchStartWord() {
        return this.start === 0 || this.text[this.start - 1].match(/\p{Z}|\p{P}|\p{S}/u);
    }
    get matchEndWord() {
        const nextCharacterIndex = this.start + this.group.length;
        return (nextCharacterIndex === this.text.length ||
            this.text[nextCharacterIndex].match(/\p{Z}|\p{P}|\p{S}/u));
    }
    get group() {
        if (!this.match) {
            throw new Error('No match');
        }
        return this.match[0];
    }
    static compare(a, b) {
        const posComparison = a.start - b.start;
        if (posComparison !== 0) {
            return posComparison;
        }
        const lengthComparison = b.group.length - a.group.length;
        if (lengthComparison !== 0) {
            return lengthComparison;
        }
        return 0;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/CucumberExpressionGenerator.js



class CucumberExpressionGenerator {
    parameterTypes;
    constructor(parameterTypes) {
        this.parameterTypes = parameterTypes;
    }
    generateExpressions(text) {
        const parameterTypeCombinations = [];
        const parameterTypeMatchers = this.createParameterTypeMatchers(text);
        let expressionTemplate = '';
        let pos = 0;
        let counter = 0;
        while (true) {
            let matchingParameterTypeMatchers = [];
            for (const parameterTypeMatcher of parameterTypeMatchers) {
                const advancedParameterTypeMatcher = parameterTypeMatcher.advanceTo(pos);
                if (advancedParameterTypeMatcher.find) {
                    matchingParameterTypeMatchers.push(advancedParameterTypeMatcher);
                }
            }
            if (matchingParameterTypeMatchers.length > 0) {
                matchingParameterTypeMatchers = matchingParameterTypeMatchers.sort(ParameterTypeMatcher.compare);
                // Find all the best parameter type matchers, they are all candidates.
                const bestParameterTypeMatcher = matchingParameterTypeMatchers[0];
                const bestParameterTypeMatchers = matchingParameterTypeMatchers.filter((m) => ParameterTypeMatcher.compare(m, bestParameterTypeMatcher) === 0);
                // Build a list of parameter types without duplicates. The reason there
                // might be duplicates is that some parameter types have more than one regexp,
                // which means multiple ParameterTypeMatcher objects will have a reference to the
                // same ParameterType.
                // We're sorting the list so preferential parameter types are listed first.
                // Users are most likely to want these, so they should be listed at the top.
                let parameterTypes = [];
                for (const parameterTypeMatcher of bestParameterTypeMatchers) {
                    if (parameterTypes.indexOf(parameterTypeMatcher.parameterType) === -1) {
                        parameterTypes.push(parameterTypeMatcher.parameterType);
                    }
                }
                parameterTypes = parameterTypes.sort(ParameterType.compare);
                parameterTypeCombinations.push(parameterTypes);
                expressionTemplate += escapeText(text.slice(pos, bestParameterTypeMatcher.start));
                expressionTemplate += `{{${counter++}}}`;
                pos = bestParameterTypeMatcher.start + bestParameterTypeMatcher.group.length;
            }
            else {
                break;
            }
            if (pos >= text.length) {
                break;
            }
        }
        expressionTemplate += escapeText(text.slice(pos));
        return new CombinatorialGeneratedExpressionFactory(expressionTemplate, parameterTypeCombinations).generateExpressions();
    }
    createParameterTypeMatchers(text) {
        let parameterMatchers = [];
        for (const parameterType of this.parameterTypes()) {
            if (parameterType.useForSnippets) {
                parameterMatchers = parameterMatchers.concat(CucumberExpressionGenerator.createParameterTypeMatchers2(parameterType, text));
            }
        }
        return parameterMatchers;
    }
    static createParameterTypeMatchers2(parameterType, text) {
        return parameterType.regexpStrings.map((regexp) => new ParameterTypeMatcher(parameterType, regexp, text));
    }
}
function escapeText(s) {
    return s.replace(/\(/g, '\\(').replace(/{/g, '\\{').replace(/\//g, '\\/');
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/RegularExpression.js



class RegularExpression_RegularExpression {
    regexp;
    parameterTypeRegistry;
    treeRegexp;
    constructor(regexp, parameterTypeRegistry) {
        this.regexp = regexp;
        this.parameterTypeRegistry = parameterTypeRegistry;
        this.treeRegexp = new TreeRegexp(regexp);
    }
    match(text) {
        const group = this.treeRegexp.match(text);
        if (!group) {
            return null;
        }
        const parameterTypes = this.treeRegexp.groupBuilder.children.map((groupBuilder) => {
            const parameterTypeRegexp = groupBuilder.source;
            const parameterType = this.parameterTypeRegistry.lookupByRegexp(parameterTypeRegexp, this.regexp, text);
            return (parameterType ||
                new ParameterType(undefined, parameterTypeRegexp, String, (s) => (s === undefined ? null : s), false, false));
        });
        return Argument.build(group, parameterTypes);
    }
    get source() {
        return this.regexp.source;
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/ExpressionFactory.js


class ExpressionFactory {
    parameterTypeRegistry;
    constructor(parameterTypeRegistry) {
        this.parameterTypeRegistry = parameterTypeRegistry;
    }
    createExpression(expression) {
        return typeof expression === 'string'
            ? new CucumberExpression(expression, this.parameterTypeRegistry)
            : new RegularExpression(expression, this.parameterTypeRegistry);
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/defineDefaultParameterTypes.js

const INTEGER_REGEXPS = [/-?\d+/, /\d+/];
const FLOAT_REGEXP = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[E][+-]?\d+)?/;
const WORD_REGEXP = /[^\s]+/;
const STRING_REGEXP = /"([^"\\]*(\\.[^"\\]*)*)"|'([^'\\]*(\\.[^'\\]*)*)'/;
const ANONYMOUS_REGEXP = /.*/;
function defineDefaultParameterTypes(registry) {
    registry.defineParameterType(new ParameterType('int', INTEGER_REGEXPS, Number, (s) => (s === undefined ? null : Number(s)), true, true, true));
    registry.defineParameterType(new ParameterType('float', FLOAT_REGEXP, Number, (s) => (s === undefined ? null : parseFloat(s)), true, false, true));
    registry.defineParameterType(new ParameterType('word', WORD_REGEXP, String, (s) => s, false, false, true));
    registry.defineParameterType(new ParameterType('string', STRING_REGEXP, String, (s1, s2) => (s1 || s2 || '').replace(/\\"/g, '"').replace(/\\'/g, "'"), true, false, true));
    registry.defineParameterType(new ParameterType('', ANONYMOUS_REGEXP, String, (s) => s, false, true, true));
    registry.defineParameterType(new ParameterType('double', FLOAT_REGEXP, Number, (s) => (s === undefined ? null : parseFloat(s)), false, false, true));
    registry.defineParameterType(new ParameterType('bigdecimal', FLOAT_REGEXP, String, (s) => (s === undefined ? null : s), false, false, true));
    registry.defineParameterType(new ParameterType('byte', INTEGER_REGEXPS, Number, (s) => (s === undefined ? null : Number(s)), false, false, true));
    registry.defineParameterType(new ParameterType('short', INTEGER_REGEXPS, Number, (s) => (s === undefined ? null : Number(s)), false, false, true));
    registry.defineParameterType(new ParameterType('long', INTEGER_REGEXPS, Number, (s) => (s === undefined ? null : Number(s)), false, false, true));
    registry.defineParameterType(new ParameterType('biginteger', INTEGER_REGEXPS, BigInt, (s) => (s === undefined ? null : BigInt(s)), false, false, true));
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/ParameterTypeRegistry.js





class ParameterTypeRegistry {
    parameterTypeByName = new Map();
    parameterTypesByRegexp = new Map();
    constructor() {
        defineDefaultParameterTypes(this);
    }
    get parameterTypes() {
        return this.parameterTypeByName.values();
    }
    lookupByTypeName(typeName) {
        return this.parameterTypeByName.get(typeName);
    }
    lookupByRegexp(parameterTypeRegexp, expressionRegexp, text) {
        const parameterTypes = this.parameterTypesByRegexp.get(parameterTypeRegexp);
        if (!parameterTypes) {
            return undefined;
        }
        if (parameterTypes.length > 1 && !parameterTypes[0].preferForRegexpMatch) {
            // We don't do this check on insertion because we only want to restrict
            // ambiguity when we look up by Regexp. Users of CucumberExpression should
            // not be restricted.
            const generatedExpressions = new CucumberExpressionGenerator(() => this.parameterTypes).generateExpressions(text);
            throw AmbiguousParameterTypeError.forRegExp(parameterTypeRegexp, expressionRegexp, parameterTypes, generatedExpressions);
        }
        return parameterTypes[0];
    }
    defineParameterType(parameterType) {
        if (parameterType.name !== undefined) {
            if (this.parameterTypeByName.has(parameterType.name)) {
                if (parameterType.name.length === 0) {
                    throw new CucumberExpressionError(`The anonymous parameter type has already been defined`);
                }
                else {
                    throw new CucumberExpressionError(`There is already a parameter type with name ${parameterType.name}`);
                }
            }
            this.parameterTypeByName.set(parameterType.name, parameterType);
        }
        for (const parameterTypeRegexp of parameterType.regexpStrings) {
            if (!this.parameterTypesByRegexp.has(parameterTypeRegexp)) {
                this.parameterTypesByRegexp.set(parameterTypeRegexp, []);
            }
            // biome-ignore lint/style/noNonNullAssertion: presence ensured above
            const parameterTypes = this.parameterTypesByRegexp.get(parameterTypeRegexp);
            const existingParameterType = parameterTypes[0];
            if (parameterTypes.length > 0 &&
                existingParameterType.preferForRegexpMatch &&
                parameterType.preferForRegexpMatch) {
                throw new CucumberExpressionError('There can only be one preferential parameter type per regexp. ' +
                    `The regexp /${parameterTypeRegexp}/ is used for two preferential parameter types, {${existingParameterType.name}} and {${parameterType.name}}`);
            }
            if (parameterTypes.indexOf(parameterType) === -1) {
                parameterTypes.push(parameterType);
                this.parameterTypesByRegexp.set(parameterTypeRegexp, parameterTypes.sort(ParameterType.compare));
            }
        }
    }
}
;// CONCATENATED MODULE: ./node_modules/@cucumber/cucumber-expressions/dist/index.js











;// CONCATENATED MODULE: ./node_modules/@eslint-community/regexpp/index.mjs
var ast = /*#__PURE__*/Object.freeze({
    __proto__: null
});

const latestEcmaVersion = 2025;

let largeIdStartRanges = undefined;
let largeIdContinueRanges = undefined;
function isIdStart(cp) {
    if (cp < 0x41)
        return false;
    if (cp < 0x5b)
        return true;
    if (cp < 0x61)
        return false;
    if (cp < 0x7b)
        return true;
    return isLargeIdStart(cp);
}
function isIdContinue(cp) {
    if (cp < 0x30)
        return false;
    if (cp < 0x3a)
        return true;
    if (cp < 0x41)
        return false;
    if (cp < 0x5b)
        return true;
    if (cp === 0x5f)
        return true;
    if (cp < 0x61)
        return false;
    if (cp < 0x7b)
        return true;
    return isLargeIdStart(cp) || isLargeIdContinue(cp);
}
function isLargeIdStart(cp) {
    return isInRange(cp, largeIdStartRanges !== null && largeIdStartRanges !== void 0 ? largeIdStartRanges : (largeIdStartRanges = initLargeIdStartRanges()));
}
function isLargeIdContinue(cp) {
    return isInRange(cp, largeIdContinueRanges !== null && largeIdContinueRanges !== void 0 ? largeIdContinueRanges : (largeIdContinueRanges = initLargeIdContinueRanges()));
}
function initLargeIdStartRanges() {
    return restoreRanges("4q 0 b 0 5 0 6 m 2 u 2 cp 5 b f 4 8 0 2 0 3m 4 2 1 3 3 2 0 7 0 2 2 2 0 2 j 2 2a 2 3u 9 4l 2 11 2 1 7 14 3 1 1w q 5 3 1a 16 10 1 2 2q 2 0 g 1 8 1 b 2 3 0 h 0 2 t u 2g c 0 p w a 1 5 0 6 l 5 0 a 0 4 0 o o 8 a 6 n 2 6 h 15 1n 1h 4 0 j 0 8 9 g f 5 7 3 1 3 l 2 6 2 0 4 3 4 0 h 0 e 1 2 2 f 1 b 0 9 5 5 1 3 l 2 6 2 1 2 1 2 1 w 3 2 0 k 2 h 8 2 2 2 l 2 6 2 1 2 4 4 0 j 0 g 1 o 0 c 7 3 1 3 l 2 6 2 1 2 4 4 0 v 1 2 2 g 0 i 0 2 5 4 2 2 3 4 1 2 0 2 1 4 1 4 2 4 b n 0 1h 7 2 2 2 m 2 f 4 0 r 2 2 1 3 1 v 0 5 7 2 2 2 m 2 9 2 4 4 0 v 2 2 1 g 1 i 8 2 2 2 14 3 0 h 0 6 2 9 2 p 5 6 h 4 n 2 8 2 0 3 6 1n 1b 2 1 d 6 1n 1 2 0 2 4 2 n 2 0 2 9 2 1 a 0 3 4 2 0 m 3 x 0 1s 7 2 z s 4 38 16 l 0 h 5 5 3 4 0 4 1 8 2 5 c d 0 i 11 2 0 6 0 3 16 2 98 2 3 3 6 2 0 2 3 3 14 2 3 3 w 2 3 3 6 2 0 2 3 3 e 2 1k 2 3 3 1u 12 f h 2d 3 5 4 h7 3 g 2 p 6 22 4 a 8 h e i f h f c 2 2 g 1f 10 0 5 0 1w 2g 8 14 2 0 6 1x b u 1e t 3 4 c 17 5 p 1j m a 1g 2b 0 2m 1a i 7 1j t e 1 b 17 r z 16 2 b z 3 a 6 16 3 2 16 3 2 5 2 1 4 0 6 5b 1t 7p 3 5 3 11 3 5 3 7 2 0 2 0 2 0 2 u 3 1g 2 6 2 0 4 2 2 6 4 3 3 5 5 c 6 2 2 6 39 0 e 0 g g 2r 0 5 0 3 9 2 0 3 5 7 0 2 0 2 0 2 f 3 3 6 4 5 0 i 14 22g 6c 7 3 4 1 d 11 2 0 6 0 3 1j 8 0 h m a 6 2 6 2 6 2 6 2 6 2 6 2 6 2 6 fb 2 q 8 8 4 3 4 5 2d 5 4 2 2h 2 3 6 16 2 2l i v 1d f e9 533 1t h3g 1w 19 3 7g 4 f b 1 l 1a h u 3 27 14 8 3 2u 3 2a 5 0 f g 2 2 2 3 2 m u 1f f 1d 1r 5 4 0 2 1 c r b m q s 8 1a t 0 h 4 2 9 b 4 2 14 o 2 2 7 l m 4 0 4 1d 2 0 4 1 3 4 3 0 2 0 p 2 3 a 8 2 d 5 3 5 3 5 a 6 2 6 2 16 2 d 3 1 3 36 u 8mb d m 5 1c 6it a5 3 2x 13 6 d 4 6 0 2 9 2 c 2 4 2 0 2 1 2 1 2 2z y a2 j 1r 3 1h 15 b 39 4 2 3q 11 p 7 p c 2g 4 5 3 5 3 5 3 2 10 b 2 p 2 i 2 1 2 e 3 d z 3e 1y 1g 7g s 4 1c 1c v e t 6 11 b t 3 z 5 7 2 4 17 4d j z 5 z 5 13 9 1f d a 2 e 2 6 2 1 2 a 2 e 2 6 2 1 4 1f d 8m a l b 7 p 5 2 15 2 d 1t 5 3 0 2 17 2 1 4 0 3 m b m a u 1u i 2 1 b l b p 7 p 13 1j 7 1 1t 0 g 3 2 2 2 s 17 s 4 s 10 7 2 r s 1h b l b i e h 33 20 1k 1e e 1e e z 13 r a m 6z 15 7 1 h 5 i l i s b 0 9 l 17 h 1b k s m d 1g 1m 1 3 0 e 18 x o r z u 0 3 0 9 y 4 0 d 1b f 3 m 0 2 0 10 h 2 o k 1 1s 6 2 0 2 3 2 e 2 9 8 1a 13 7 3 1 3 l 2 6 2 1 2 4 4 0 j 0 d 4 v 9 2 0 3 0 2 11 2 0 q 0 2 0 19 1g j 3 l 2 v 1b l 1 2 0 55 1a 16 3 11 1b l 0 1o 16 e 0 20 q 12 6 56 17 39 1r w 7 3 0 3 7 2 1 2 n g 0 2 0 2n 7 3 12 h 0 2 0 t 0 b 13 8 0 m 0 c 19 k 0 j 20 i 0 52 w w 8 2 10 i 0 1e t 35 6 2 1 2 11 m 0 q 5 2 1 2 v f 0 o 17 m 0 6n i g 0 2 c 2 x 3h 0 28 pl 2v 33 6 5q d 8m 1sa 2o g tr i 5 q 32y 6 g6 5a2 t 1cz fs 8 u i 26 i t j 1b h 3 w k 6 i c1 18 5w 1r x o 3 o 19 22 6 0 1v c 1t 1 2 0 f 4 a 5p6 11 x 2o 36 e pd f 1e 5y6 3 2 6 2 1 2 88 a 0 u 2 3 0 f 4 8 az 1s5 2y 6 c 4 8 8 9 4mf 2c 2 1y 2 1 3 0 3 1 3 3 2 b 2 0 2 6 2 1s 2 3 3 7 2 6 2 r 2 3 2 4 2 0 4 6 2 9g 2 o 2 o 2 u 2 o 2 u 2 o 2 u 2 o 2 u 2 o 2 7 1f9 3l f 6 1j 1e 1d 1p 43 18 b 6 h 0 8y t j 17 dh r 6d t 3 0 5s u 2 2 2 1 2 6 3 4 a 1 69 6 2 3 2 1 2 e 2 5g 1o 1v 8 0 xh 3 2 q 2 1 2 0 3 0 2 9 2 3 2 0 2 0 7 0 5 0 2 0 2 0 2 2 2 1 2 0 3 0 2 0 2 0 2 0 2 0 2 1 2 0 3 3 2 6 2 3 2 3 2 0 2 9 2 g 6 2 2 4 2 g 3et wyn x 3dq 2 4gd 3 5rk g h9 1wj f1 15v 3t6 6 6jt upz 8qn");
}
function initLargeIdContinueRanges() {
    return restoreRanges("53 0 g9 33 o 0 70 4 7e 18 2 0 2 1 2 1 2 2 1z a 1d u 7 0 2u 6 3 5 3 1 2 3 3 9 o 0 v q 2k a g 9 y 8 a 0 p 3 2 8 2 2 2 4 18 2 1o 8 17 n 2 w 1j 2 2 h 2 6 b 1 3 9 i 2 1l 0 2 6 3 1 3 2 a 0 b 1 3 9 f 0 3 2 1l 0 2 4 5 1 3 2 4 0 l b 4 0 c 2 1l 0 2 7 2 2 2 2 l 1 3 9 b 5 2 2 1l 0 2 6 3 1 3 2 6 4 b 1 3 9 j 0 1o 4 4 2 2 3 a 0 f 9 h 4 1k 0 2 6 2 2 2 3 8 1 c 1 3 9 i 2 1l 0 2 6 2 2 2 3 8 1 c 1 3 9 4 0 d 3 1k 1 2 6 2 2 2 3 a 0 b 1 3 9 i 2 1z 0 5 5 2 0 2 7 7 9 3 1 1q 0 3 6 d 7 2 9 2g 0 3 8 c 6 2 9 1r 1 7 9 c 0 2 0 2 0 5 1 1e j 2 1 6 a 2 z a 0 2t j 2 9 d 3 5 2 2 2 3 6 4 3 e b 2 e jk 2 a 8 pt 3 t 2 u 1 v 1 1t v a 0 3 9 y 2 2 a 40 0 3b b 5 b b 9 3l a 1p 4 1m 9 2 s 3 a 7 9 n d 2 1d g 4 1c g c 9 i 8 d 2 v c 3 9 19 d 1d j 9 9 7 9 3b 2 2 k 5 0 7 0 3 2 5j 1r el 1 1e 1 k 0 3g c 5 0 4 b 2db 2 3y 0 2p v ff 5 2y 1 2p 0 n51 9 1y 0 5 9 x 1 29 1 7l 0 4 0 5 0 o 4 5 0 2c 1 1f h b 9 7 h e a t 7 q c 19 3 1c d g 9 c 0 b 9 1c d d 0 9 1 3 9 y 2 1f 0 2 2 3 1 6 1 2 0 16 4 6 1 6l 7 2 1 3 9 fmt 0 ki f h f 4 1 p 2 5d 9 12 0 12 0 ig 0 6b 0 46 4 86 9 120 2 2 1 6 3 15 2 5 0 4m 1 fy 3 9 9 7 9 w 4 8u 1 v 4 x f 1z a 1e 3 3f 2 1i e w a 3 1 b 3 1a a 8 0 1a 9 7 2 11 d 2 9 6 1 19 0 d 2 1d d 9 3 2 b 2b b 7 0 3 0 4e b 6 9 7 3 1k 1 2 6 3 1 3 2 a 0 b 1 3 6 4 4 1w 8 2 0 3 0 2 3 2 4 2 0 f 1 2b h a 9 5 0 2a j d 9 5y 6 3 8 s 1 2b g g 9 2a c 9 9 7 j 1m e 5 9 6r e 4m 9 1z 5 2 1 3 3 2 0 2 1 d 9 3c 6 3 6 4 0 t 9 15 6 2 3 9 0 a a 1b f 5j 7 3t 9 1i 7 2 7 h 9 1l l 2 d 3f 5 4 0 2 1 2 6 2 0 9 9 1d 4 2 1 2 4 9 9 1j 9 7 0 77 3 a 1 2 0 1d 6 4 4 e a 44m 0 7 e 8uh r 1t3 9 2f 9 13 4 1o 6 q 9 ev 9 d2 0 2 1i 8 3 2a 0 c 1 f58 1 382 9 ef 19 3 m dd 1 1p 4 4 5 9 7 3 6 v 3 45 2 c 2 9 1 3 0 x 1 11p 1d e9 1i 5 1d 9 0 f 0 n 4 2 e 11t 6 2 g 3 6 2 1 2 4 2t 0 4h 6 a 9 9x 0 1q d dv d 6t 1 2 9 6h 0 3 0 8 1 6 0 d7 6 32 6 6 9 3o7 9 gvt3 6n");
}
function isInRange(cp, ranges) {
    let l = 0, r = (ranges.length / 2) | 0, i = 0, min = 0, max = 0;
    while (l < r) {
        i = ((l + r) / 2) | 0;
        min = ranges[2 * i];
        max = ranges[2 * i + 1];
        if (cp < min) {
            r = i;
        }
        else if (cp > max) {
            l = i + 1;
        }
        else {
            return true;
        }
    }
    return false;
}
function restoreRanges(data) {
    let last = 0;
    return data.split(" ").map((s) => (last += parseInt(s, 36) | 0));
}

class DataSet {
    constructor(raw2018, raw2019, raw2020, raw2021, raw2022, raw2023, raw2024, raw2025, raw2026) {
        this._raw2018 = raw2018;
        this._raw2019 = raw2019;
        this._raw2020 = raw2020;
        this._raw2021 = raw2021;
        this._raw2022 = raw2022;
        this._raw2023 = raw2023;
        this._raw2024 = raw2024;
        this._raw2025 = raw2025;
        this._raw2026 = raw2026;
    }
    get es2018() {
        var _a;
        return ((_a = this._set2018) !== null && _a !== void 0 ? _a : (this._set2018 = new Set(this._raw2018.split(" "))));
    }
    get es2019() {
        var _a;
        return ((_a = this._set2019) !== null && _a !== void 0 ? _a : (this._set2019 = new Set(this._raw2019.split(" "))));
    }
    get es2020() {
        var _a;
        return ((_a = this._set2020) !== null && _a !== void 0 ? _a : (this._set2020 = new Set(this._raw2020.split(" "))));
    }
    get es2021() {
        var _a;
        return ((_a = this._set2021) !== null && _a !== void 0 ? _a : (this._set2021 = new Set(this._raw2021.split(" "))));
    }
    get es2022() {
        var _a;
        return ((_a = this._set2022) !== null && _a !== void 0 ? _a : (this._set2022 = new Set(this._raw2022.split(" "))));
    }
    get es2023() {
        var _a;
        return ((_a = this._set2023) !== null && _a !== void 0 ? _a : (this._set2023 = new Set(this._raw2023.split(" "))));
    }
    get es2024() {
        var _a;
        return ((_a = this._set2024) !== null && _a !== void 0 ? _a : (this._set2024 = new Set(this._raw2024.split(" "))));
    }
    get es2025() {
        var _a;
        return ((_a = this._set2025) !== null && _a !== void 0 ? _a : (this._set2025 = new Set(this._raw2025.split(" "))));
    }
    get es2026() {
        var _a;
        return ((_a = this._set2026) !== null && _a !== void 0 ? _a : (this._set2026 = new Set(this._raw2026.split(" "))));
    }
}
const gcNameSet = new Set(["General_Category", "gc"]);
const scNameSet = new Set(["Script", "Script_Extensions", "sc", "scx"]);
const gcValueSets = new DataSet("C Cased_Letter Cc Cf Close_Punctuation Cn Co Combining_Mark Connector_Punctuation Control Cs Currency_Symbol Dash_Punctuation Decimal_Number Enclosing_Mark Final_Punctuation Format Initial_Punctuation L LC Letter Letter_Number Line_Separator Ll Lm Lo Lowercase_Letter Lt Lu M Mark Math_Symbol Mc Me Mn Modifier_Letter Modifier_Symbol N Nd Nl No Nonspacing_Mark Number Open_Punctuation Other Other_Letter Other_Number Other_Punctuation Other_Symbol P Paragraph_Separator Pc Pd Pe Pf Pi Po Private_Use Ps Punctuation S Sc Separator Sk Sm So Space_Separator Spacing_Mark Surrogate Symbol Titlecase_Letter Unassigned Uppercase_Letter Z Zl Zp Zs cntrl digit punct", "", "", "", "", "", "", "", "");
const scValueSets = new DataSet("Adlam Adlm Aghb Ahom Anatolian_Hieroglyphs Arab Arabic Armenian Armi Armn Avestan Avst Bali Balinese Bamu Bamum Bass Bassa_Vah Batak Batk Beng Bengali Bhaiksuki Bhks Bopo Bopomofo Brah Brahmi Brai Braille Bugi Buginese Buhd Buhid Cakm Canadian_Aboriginal Cans Cari Carian Caucasian_Albanian Chakma Cham Cher Cherokee Common Copt Coptic Cprt Cuneiform Cypriot Cyrillic Cyrl Deseret Deva Devanagari Dsrt Dupl Duployan Egyp Egyptian_Hieroglyphs Elba Elbasan Ethi Ethiopic Geor Georgian Glag Glagolitic Gonm Goth Gothic Gran Grantha Greek Grek Gujarati Gujr Gurmukhi Guru Han Hang Hangul Hani Hano Hanunoo Hatr Hatran Hebr Hebrew Hira Hiragana Hluw Hmng Hung Imperial_Aramaic Inherited Inscriptional_Pahlavi Inscriptional_Parthian Ital Java Javanese Kaithi Kali Kana Kannada Katakana Kayah_Li Khar Kharoshthi Khmer Khmr Khoj Khojki Khudawadi Knda Kthi Lana Lao Laoo Latin Latn Lepc Lepcha Limb Limbu Lina Linb Linear_A Linear_B Lisu Lyci Lycian Lydi Lydian Mahajani Mahj Malayalam Mand Mandaic Mani Manichaean Marc Marchen Masaram_Gondi Meetei_Mayek Mend Mende_Kikakui Merc Mero Meroitic_Cursive Meroitic_Hieroglyphs Miao Mlym Modi Mong Mongolian Mro Mroo Mtei Mult Multani Myanmar Mymr Nabataean Narb Nbat New_Tai_Lue Newa Nko Nkoo Nshu Nushu Ogam Ogham Ol_Chiki Olck Old_Hungarian Old_Italic Old_North_Arabian Old_Permic Old_Persian Old_South_Arabian Old_Turkic Oriya Orkh Orya Osage Osge Osma Osmanya Pahawh_Hmong Palm Palmyrene Pau_Cin_Hau Pauc Perm Phag Phags_Pa Phli Phlp Phnx Phoenician Plrd Prti Psalter_Pahlavi Qaac Qaai Rejang Rjng Runic Runr Samaritan Samr Sarb Saur Saurashtra Sgnw Sharada Shavian Shaw Shrd Sidd Siddham SignWriting Sind Sinh Sinhala Sora Sora_Sompeng Soyo Soyombo Sund Sundanese Sylo Syloti_Nagri Syrc Syriac Tagalog Tagb Tagbanwa Tai_Le Tai_Tham Tai_Viet Takr Takri Tale Talu Tamil Taml Tang Tangut Tavt Telu Telugu Tfng Tglg Thaa Thaana Thai Tibetan Tibt Tifinagh Tirh Tirhuta Ugar Ugaritic Vai Vaii Wara Warang_Citi Xpeo Xsux Yi Yiii Zanabazar_Square Zanb Zinh Zyyy", "Dogr Dogra Gong Gunjala_Gondi Hanifi_Rohingya Maka Makasar Medefaidrin Medf Old_Sogdian Rohg Sogd Sogdian Sogo", "Elym Elymaic Hmnp Nand Nandinagari Nyiakeng_Puachue_Hmong Wancho Wcho", "Chorasmian Chrs Diak Dives_Akuru Khitan_Small_Script Kits Yezi Yezidi", "Cpmn Cypro_Minoan Old_Uyghur Ougr Tangsa Tnsa Toto Vith Vithkuqi", "Berf Beria_Erfe Gara Garay Gukh Gurung_Khema Hrkt Jurc Jurchen Katakana_Or_Hiragana Kawi Kirat_Rai Krai Nag_Mundari Nagm Ol_Onal Onao Pcun Proto_Cuneiform Seal Sidetic Sidt Sunu Sunuwar Tai_Yo Tayo Todhri Todr Tolong_Siki Tols Tulu_Tigalari Tutg Unknown Zzzz", "", "", "");
const binPropertySets = new DataSet("AHex ASCII ASCII_Hex_Digit Alpha Alphabetic Any Assigned Bidi_C Bidi_Control Bidi_M Bidi_Mirrored CI CWCF CWCM CWKCF CWL CWT CWU Case_Ignorable Cased Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased Changes_When_NFKC_Casefolded Changes_When_Titlecased Changes_When_Uppercased DI Dash Default_Ignorable_Code_Point Dep Deprecated Dia Diacritic Emoji Emoji_Component Emoji_Modifier Emoji_Modifier_Base Emoji_Presentation Ext Extender Gr_Base Gr_Ext Grapheme_Base Grapheme_Extend Hex Hex_Digit IDC IDS IDSB IDST IDS_Binary_Operator IDS_Trinary_Operator ID_Continue ID_Start Ideo Ideographic Join_C Join_Control LOE Logical_Order_Exception Lower Lowercase Math NChar Noncharacter_Code_Point Pat_Syn Pat_WS Pattern_Syntax Pattern_White_Space QMark Quotation_Mark RI Radical Regional_Indicator SD STerm Sentence_Terminal Soft_Dotted Term Terminal_Punctuation UIdeo Unified_Ideograph Upper Uppercase VS Variation_Selector White_Space XIDC XIDS XID_Continue XID_Start space", "Extended_Pictographic", "", "EBase EComp EMod EPres ExtPict", "", "", "", "", "");
const binPropertyOfStringsSets = new DataSet("", "", "", "", "", "", "Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence", "", "");
function isValidUnicodeProperty(version, name, value) {
    if (gcNameSet.has(name)) {
        return version >= 2018 && gcValueSets.es2018.has(value);
    }
    if (scNameSet.has(name)) {
        return ((version >= 2018 && scValueSets.es2018.has(value)) ||
            (version >= 2019 && scValueSets.es2019.has(value)) ||
            (version >= 2020 && scValueSets.es2020.has(value)) ||
            (version >= 2021 && scValueSets.es2021.has(value)) ||
            (version >= 2022 && scValueSets.es2022.has(value)) ||
            (version >= 2023 && scValueSets.es2023.has(value)));
    }
    return false;
}
function isValidLoneUnicodeProperty(version, value) {
    return ((version >= 2018 && binPropertySets.es2018.has(value)) ||
        (version >= 2019 && binPropertySets.es2019.has(value)) ||
        (version >= 2021 && binPropertySets.es2021.has(value)));
}
function isValidLoneUnicodePropertyOfString(version, value) {
    return version >= 2024 && binPropertyOfStringsSets.es2024.has(value);
}

const BACKSPACE = 0x08;
const CHARACTER_TABULATION = 0x09;
const LINE_FEED = 0x0a;
const LINE_TABULATION = 0x0b;
const FORM_FEED = 0x0c;
const CARRIAGE_RETURN = 0x0d;
const EXCLAMATION_MARK = 0x21;
const NUMBER_SIGN = 0x23;
const DOLLAR_SIGN = 0x24;
const PERCENT_SIGN = 0x25;
const AMPERSAND = 0x26;
const LEFT_PARENTHESIS = 0x28;
const RIGHT_PARENTHESIS = 0x29;
const ASTERISK = 0x2a;
const PLUS_SIGN = 0x2b;
const COMMA = 0x2c;
const HYPHEN_MINUS = 0x2d;
const FULL_STOP = 0x2e;
const SOLIDUS = 0x2f;
const DIGIT_ZERO = 0x30;
const DIGIT_ONE = 0x31;
const DIGIT_SEVEN = 0x37;
const DIGIT_NINE = 0x39;
const COLON = 0x3a;
const SEMICOLON = 0x3b;
const LESS_THAN_SIGN = 0x3c;
const EQUALS_SIGN = 0x3d;
const GREATER_THAN_SIGN = 0x3e;
const QUESTION_MARK = 0x3f;
const COMMERCIAL_AT = 0x40;
const LATIN_CAPITAL_LETTER_A = 0x41;
const LATIN_CAPITAL_LETTER_B = 0x42;
const LATIN_CAPITAL_LETTER_D = 0x44;
const LATIN_CAPITAL_LETTER_F = 0x46;
const LATIN_CAPITAL_LETTER_P = 0x50;
const LATIN_CAPITAL_LETTER_S = 0x53;
const LATIN_CAPITAL_LETTER_W = 0x57;
const LATIN_CAPITAL_LETTER_Z = 0x5a;
const LOW_LINE = 0x5f;
const LATIN_SMALL_LETTER_A = 0x61;
const LATIN_SMALL_LETTER_B = 0x62;
const LATIN_SMALL_LETTER_C = 0x63;
const LATIN_SMALL_LETTER_D = 0x64;
const LATIN_SMALL_LETTER_F = 0x66;
const LATIN_SMALL_LETTER_G = 0x67;
const LATIN_SMALL_LETTER_I = 0x69;
const LATIN_SMALL_LETTER_K = 0x6b;
const LATIN_SMALL_LETTER_M = 0x6d;
const LATIN_SMALL_LETTER_N = 0x6e;
const LATIN_SMALL_LETTER_P = 0x70;
const LATIN_SMALL_LETTER_Q = 0x71;
const LATIN_SMALL_LETTER_R = 0x72;
const LATIN_SMALL_LETTER_S = 0x73;
const LATIN_SMALL_LETTER_T = 0x74;
const LATIN_SMALL_LETTER_U = 0x75;
const LATIN_SMALL_LETTER_V = 0x76;
const LATIN_SMALL_LETTER_W = 0x77;
const LATIN_SMALL_LETTER_X = 0x78;
const LATIN_SMALL_LETTER_Y = 0x79;
const LATIN_SMALL_LETTER_Z = 0x7a;
const LEFT_SQUARE_BRACKET = 0x5b;
const REVERSE_SOLIDUS = 0x5c;
const RIGHT_SQUARE_BRACKET = 0x5d;
const CIRCUMFLEX_ACCENT = 0x5e;
const GRAVE_ACCENT = 0x60;
const LEFT_CURLY_BRACKET = 0x7b;
const VERTICAL_LINE = 0x7c;
const RIGHT_CURLY_BRACKET = 0x7d;
const TILDE = 0x7e;
const ZERO_WIDTH_NON_JOINER = 0x200c;
const ZERO_WIDTH_JOINER = 0x200d;
const LINE_SEPARATOR = 0x2028;
const PARAGRAPH_SEPARATOR = 0x2029;
const MIN_CODE_POINT = 0x00;
const regexpp_MAX_CODE_POINT = 0x10ffff;
function isLatinLetter(code) {
    return ((code >= LATIN_CAPITAL_LETTER_A && code <= LATIN_CAPITAL_LETTER_Z) ||
        (code >= LATIN_SMALL_LETTER_A && code <= LATIN_SMALL_LETTER_Z));
}
function isDecimalDigit(code) {
    return code >= DIGIT_ZERO && code <= DIGIT_NINE;
}
function isOctalDigit(code) {
    return code >= DIGIT_ZERO && code <= DIGIT_SEVEN;
}
function isHexDigit(code) {
    return ((code >= DIGIT_ZERO && code <= DIGIT_NINE) ||
        (code >= LATIN_CAPITAL_LETTER_A && code <= LATIN_CAPITAL_LETTER_F) ||
        (code >= LATIN_SMALL_LETTER_A && code <= LATIN_SMALL_LETTER_F));
}
function isLineTerminator(code) {
    return (code === LINE_FEED ||
        code === CARRIAGE_RETURN ||
        code === LINE_SEPARATOR ||
        code === PARAGRAPH_SEPARATOR);
}
function isValidUnicode(code) {
    return code >= MIN_CODE_POINT && code <= regexpp_MAX_CODE_POINT;
}
function digitToInt(code) {
    if (code >= LATIN_SMALL_LETTER_A && code <= LATIN_SMALL_LETTER_F) {
        return code - LATIN_SMALL_LETTER_A + 10;
    }
    if (code >= LATIN_CAPITAL_LETTER_A && code <= LATIN_CAPITAL_LETTER_F) {
        return code - LATIN_CAPITAL_LETTER_A + 10;
    }
    return code - DIGIT_ZERO;
}
function isLeadSurrogate(code) {
    return code >= 0xd800 && code <= 0xdbff;
}
function isTrailSurrogate(code) {
    return code >= 0xdc00 && code <= 0xdfff;
}
function combineSurrogatePair(lead, trail) {
    return (lead - 0xd800) * 0x400 + (trail - 0xdc00) + 0x10000;
}

class GroupSpecifiersAsES2018 {
    constructor() {
        this.groupName = new Set();
    }
    clear() {
        this.groupName.clear();
    }
    isEmpty() {
        return !this.groupName.size;
    }
    hasInPattern(name) {
        return this.groupName.has(name);
    }
    hasInScope(name) {
        return this.hasInPattern(name);
    }
    addToScope(name) {
        this.groupName.add(name);
    }
    enterDisjunction() {
    }
    enterAlternative() {
    }
    leaveDisjunction() {
    }
}
class BranchID {
    constructor(parent, base) {
        this.mark = null;
        this.markedChild = null;
        this.parent = parent;
        this.base = base !== null && base !== void 0 ? base : this;
    }
    static areSeparated(first, second) {
        var _a;
        let child = null;
        for (let branch = first; branch; branch = branch.parent) {
            branch.mark = first;
            branch.markedChild = child;
            child = branch;
        }
        child = null;
        for (let branch = second; branch; branch = branch.parent) {
            if (branch.mark === first) {
                return child !== null && ((_a = branch.markedChild) === null || _a === void 0 ? void 0 : _a.base) === child.base;
            }
            child = branch;
        }
        return false;
    }
    child() {
        return new BranchID(this, null);
    }
    sibling() {
        return new BranchID(this.parent, this.base);
    }
}
class GroupSpecifiersAsES2025 {
    constructor() {
        this.branchID = new BranchID(null, null);
        this.groupNames = new Map();
    }
    clear() {
        this.branchID = new BranchID(null, null);
        this.groupNames.clear();
    }
    isEmpty() {
        return !this.groupNames.size;
    }
    enterDisjunction() {
        this.branchID = this.branchID.child();
    }
    enterAlternative(index) {
        if (index === 0) {
            return;
        }
        this.branchID = this.branchID.sibling();
    }
    leaveDisjunction() {
        this.branchID = this.branchID.parent;
    }
    hasInPattern(name) {
        return this.groupNames.has(name);
    }
    hasInScope(name) {
        const branches = this.groupNames.get(name);
        if (!branches) {
            return false;
        }
        for (const branch of branches) {
            if (!BranchID.areSeparated(branch, this.branchID)) {
                return true;
            }
        }
        return false;
    }
    addToScope(name) {
        const branches = this.groupNames.get(name);
        if (branches) {
            branches.push(this.branchID);
            return;
        }
        this.groupNames.set(name, [this.branchID]);
    }
}

const legacyImpl = {
    at(s, end, i) {
        return i < end ? s.charCodeAt(i) : -1;
    },
    width(c) {
        return 1;
    },
};
const unicodeImpl = {
    at(s, end, i) {
        return i < end ? s.codePointAt(i) : -1;
    },
    width(c) {
        return c > 0xffff ? 2 : 1;
    },
};
class Reader {
    constructor() {
        this._impl = legacyImpl;
        this._s = "";
        this._i = 0;
        this._end = 0;
        this._cp1 = -1;
        this._w1 = 1;
        this._cp2 = -1;
        this._w2 = 1;
        this._cp3 = -1;
        this._w3 = 1;
        this._cp4 = -1;
    }
    get source() {
        return this._s;
    }
    get index() {
        return this._i;
    }
    get currentCodePoint() {
        return this._cp1;
    }
    get nextCodePoint() {
        return this._cp2;
    }
    get nextCodePoint2() {
        return this._cp3;
    }
    get nextCodePoint3() {
        return this._cp4;
    }
    reset(source, start, end, uFlag) {
        this._impl = uFlag ? unicodeImpl : legacyImpl;
        this._s = source;
        this._end = end;
        this.rewind(start);
    }
    rewind(index) {
        const impl = this._impl;
        this._i = index;
        this._cp1 = impl.at(this._s, this._end, index);
        this._w1 = impl.width(this._cp1);
        this._cp2 = impl.at(this._s, this._end, index + this._w1);
        this._w2 = impl.width(this._cp2);
        this._cp3 = impl.at(this._s, this._end, index + this._w1 + this._w2);
        this._w3 = impl.width(this._cp3);
        this._cp4 = impl.at(this._s, this._end, index + this._w1 + this._w2 + this._w3);
    }
    advance() {
        if (this._cp1 !== -1) {
            const impl = this._impl;
            this._i += this._w1;
            this._cp1 = this._cp2;
            this._w1 = this._w2;
            this._cp2 = this._cp3;
            this._w2 = impl.width(this._cp2);
            this._cp3 = this._cp4;
            this._w3 = impl.width(this._cp3);
            this._cp4 = impl.at(this._s, this._end, this._i + this._w1 + this._w2 + this._w3);
        }
    }
    eat(cp) {
        if (this._cp1 === cp) {
            this.advance();
            return true;
        }
        return false;
    }
    eat2(cp1, cp2) {
        if (this._cp1 === cp1 && this._cp2 === cp2) {
            this.advance();
            this.advance();
            return true;
        }
        return false;
    }
    eat3(cp1, cp2, cp3) {
        if (this._cp1 === cp1 && this._cp2 === cp2 && this._cp3 === cp3) {
            this.advance();
            this.advance();
            this.advance();
            return true;
        }
        return false;
    }
}

class RegExpSyntaxError extends SyntaxError {
    constructor(message, index) {
        super(message);
        this.index = index;
    }
}
function newRegExpSyntaxError(srcCtx, flags, index, message) {
    let source = "";
    if (srcCtx.kind === "literal") {
        const literal = srcCtx.source.slice(srcCtx.start, srcCtx.end);
        if (literal) {
            source = `: ${literal}`;
        }
    }
    else if (srcCtx.kind === "pattern") {
        const pattern = srcCtx.source.slice(srcCtx.start, srcCtx.end);
        const flagsText = `${flags.unicode ? "u" : ""}${flags.unicodeSets ? "v" : ""}`;
        source = `: /${pattern}/${flagsText}`;
    }
    return new RegExpSyntaxError(`Invalid regular expression${source}: ${message}`, index);
}

const SYNTAX_CHARACTER = new Set([
    CIRCUMFLEX_ACCENT,
    DOLLAR_SIGN,
    REVERSE_SOLIDUS,
    FULL_STOP,
    ASTERISK,
    PLUS_SIGN,
    QUESTION_MARK,
    LEFT_PARENTHESIS,
    RIGHT_PARENTHESIS,
    LEFT_SQUARE_BRACKET,
    RIGHT_SQUARE_BRACKET,
    LEFT_CURLY_BRACKET,
    RIGHT_CURLY_BRACKET,
    VERTICAL_LINE,
]);
const CLASS_SET_RESERVED_DOUBLE_PUNCTUATOR_CHARACTER = new Set([
    AMPERSAND,
    EXCLAMATION_MARK,
    NUMBER_SIGN,
    DOLLAR_SIGN,
    PERCENT_SIGN,
    ASTERISK,
    PLUS_SIGN,
    COMMA,
    FULL_STOP,
    COLON,
    SEMICOLON,
    LESS_THAN_SIGN,
    EQUALS_SIGN,
    GREATER_THAN_SIGN,
    QUESTION_MARK,
    COMMERCIAL_AT,
    CIRCUMFLEX_ACCENT,
    GRAVE_ACCENT,
    TILDE,
]);
const CLASS_SET_SYNTAX_CHARACTER = new Set([
    LEFT_PARENTHESIS,
    RIGHT_PARENTHESIS,
    LEFT_SQUARE_BRACKET,
    RIGHT_SQUARE_BRACKET,
    LEFT_CURLY_BRACKET,
    RIGHT_CURLY_BRACKET,
    SOLIDUS,
    HYPHEN_MINUS,
    REVERSE_SOLIDUS,
    VERTICAL_LINE,
]);
const CLASS_SET_RESERVED_PUNCTUATOR = new Set([
    AMPERSAND,
    HYPHEN_MINUS,
    EXCLAMATION_MARK,
    NUMBER_SIGN,
    PERCENT_SIGN,
    COMMA,
    COLON,
    SEMICOLON,
    LESS_THAN_SIGN,
    EQUALS_SIGN,
    GREATER_THAN_SIGN,
    COMMERCIAL_AT,
    GRAVE_ACCENT,
    TILDE,
]);
const FLAG_PROP_TO_CODEPOINT = {
    global: LATIN_SMALL_LETTER_G,
    ignoreCase: LATIN_SMALL_LETTER_I,
    multiline: LATIN_SMALL_LETTER_M,
    unicode: LATIN_SMALL_LETTER_U,
    sticky: LATIN_SMALL_LETTER_Y,
    dotAll: LATIN_SMALL_LETTER_S,
    hasIndices: LATIN_SMALL_LETTER_D,
    unicodeSets: LATIN_SMALL_LETTER_V,
};
const FLAG_CODEPOINT_TO_PROP = Object.fromEntries(Object.entries(FLAG_PROP_TO_CODEPOINT).map(([k, v]) => [v, k]));
function isSyntaxCharacter(cp) {
    return SYNTAX_CHARACTER.has(cp);
}
function isClassSetReservedDoublePunctuatorCharacter(cp) {
    return CLASS_SET_RESERVED_DOUBLE_PUNCTUATOR_CHARACTER.has(cp);
}
function isClassSetSyntaxCharacter(cp) {
    return CLASS_SET_SYNTAX_CHARACTER.has(cp);
}
function isClassSetReservedPunctuator(cp) {
    return CLASS_SET_RESERVED_PUNCTUATOR.has(cp);
}
function isIdentifierStartChar(cp) {
    return isIdStart(cp) || cp === DOLLAR_SIGN || cp === LOW_LINE;
}
function isIdentifierPartChar(cp) {
    return (isIdContinue(cp) ||
        cp === DOLLAR_SIGN ||
        cp === ZERO_WIDTH_NON_JOINER ||
        cp === ZERO_WIDTH_JOINER);
}
function isUnicodePropertyNameCharacter(cp) {
    return isLatinLetter(cp) || cp === LOW_LINE;
}
function isUnicodePropertyValueCharacter(cp) {
    return isUnicodePropertyNameCharacter(cp) || isDecimalDigit(cp);
}
function isRegularExpressionModifier(ch) {
    return (ch === LATIN_SMALL_LETTER_I ||
        ch === LATIN_SMALL_LETTER_M ||
        ch === LATIN_SMALL_LETTER_S);
}
class RegExpValidator {
    constructor(options) {
        this._reader = new Reader();
        this._unicodeMode = false;
        this._unicodeSetsMode = false;
        this._nFlag = false;
        this._lastIntValue = 0;
        this._lastRange = {
            min: 0,
            max: Number.POSITIVE_INFINITY,
        };
        this._lastStrValue = "";
        this._lastAssertionIsQuantifiable = false;
        this._numCapturingParens = 0;
        this._backreferenceNames = new Set();
        this._srcCtx = null;
        this._options = options !== null && options !== void 0 ? options : {};
        this._groupSpecifiers =
            this.ecmaVersion >= 2025
                ? new GroupSpecifiersAsES2025()
                : new GroupSpecifiersAsES2018();
    }
    validateLiteral(source, start = 0, end = source.length) {
        this._srcCtx = { source, start, end, kind: "literal" };
        this._unicodeSetsMode = this._unicodeMode = this._nFlag = false;
        this.reset(source, start, end);
        this.onLiteralEnter(start);
        if (this.eat(SOLIDUS) && this.eatRegExpBody() && this.eat(SOLIDUS)) {
            const flagStart = this.index;
            const unicode = source.includes("u", flagStart);
            const unicodeSets = source.includes("v", flagStart);
            this.validateFlagsInternal(source, flagStart, end);
            this.validatePatternInternal(source, start + 1, flagStart - 1, {
                unicode,
                unicodeSets,
            });
        }
        else if (start >= end) {
            this.raise("Empty");
        }
        else {
            const c = String.fromCodePoint(this.currentCodePoint);
            this.raise(`Unexpected character '${c}'`);
        }
        this.onLiteralLeave(start, end);
    }
    validateFlags(source, start = 0, end = source.length) {
        this._srcCtx = { source, start, end, kind: "flags" };
        this.validateFlagsInternal(source, start, end);
    }
    validatePattern(source, start = 0, end = source.length, uFlagOrFlags = undefined) {
        this._srcCtx = { source, start, end, kind: "pattern" };
        this.validatePatternInternal(source, start, end, uFlagOrFlags);
    }
    validatePatternInternal(source, start = 0, end = source.length, uFlagOrFlags = undefined) {
        const mode = this._parseFlagsOptionToMode(uFlagOrFlags, end);
        this._unicodeMode = mode.unicodeMode;
        this._nFlag = mode.nFlag;
        this._unicodeSetsMode = mode.unicodeSetsMode;
        this.reset(source, start, end);
        this.consumePattern();
        if (!this._nFlag &&
            this.ecmaVersion >= 2018 &&
            !this._groupSpecifiers.isEmpty()) {
            this._nFlag = true;
            this.rewind(start);
            this.consumePattern();
        }
    }
    validateFlagsInternal(source, start, end) {
        const flags = this.parseFlags(source, start, end);
        this.onRegExpFlags(start, end, flags);
    }
    _parseFlagsOptionToMode(uFlagOrFlags, sourceEnd) {
        let unicode = false;
        let unicodeSets = false;
        if (uFlagOrFlags && this.ecmaVersion >= 2015) {
            if (typeof uFlagOrFlags === "object") {
                unicode = Boolean(uFlagOrFlags.unicode);
                if (this.ecmaVersion >= 2024) {
                    unicodeSets = Boolean(uFlagOrFlags.unicodeSets);
                }
            }
            else {
                unicode = uFlagOrFlags;
            }
        }
        if (unicode && unicodeSets) {
            this.raise("Invalid regular expression flags", {
                index: sourceEnd + 1,
                unicode,
                unicodeSets,
            });
        }
        const unicodeMode = unicode || unicodeSets;
        const nFlag = (unicode && this.ecmaVersion >= 2018) ||
            unicodeSets ||
            Boolean(this._options.strict && this.ecmaVersion >= 2023);
        const unicodeSetsMode = unicodeSets;
        return { unicodeMode, nFlag, unicodeSetsMode };
    }
    get strict() {
        return Boolean(this._options.strict) || this._unicodeMode;
    }
    get ecmaVersion() {
        var _a;
        return (_a = this._options.ecmaVersion) !== null && _a !== void 0 ? _a : latestEcmaVersion;
    }
    onLiteralEnter(start) {
        if (this._options.onLiteralEnter) {
            this._options.onLiteralEnter(start);
        }
    }
    onLiteralLeave(start, end) {
        if (this._options.onLiteralLeave) {
            this._options.onLiteralLeave(start, end);
        }
    }
    onRegExpFlags(start, end, flags) {
        if (this._options.onRegExpFlags) {
            this._options.onRegExpFlags(start, end, flags);
        }
        if (this._options.onFlags) {
            this._options.onFlags(start, end, flags.global, flags.ignoreCase, flags.multiline, flags.unicode, flags.sticky, flags.dotAll, flags.hasIndices);
        }
    }
    onPatternEnter(start) {
        if (this._options.onPatternEnter) {
            this._options.onPatternEnter(start);
        }
    }
    onPatternLeave(start, end) {
        if (this._options.onPatternLeave) {
            this._options.onPatternLeave(start, end);
        }
    }
    onDisjunctionEnter(start) {
        if (this._options.onDisjunctionEnter) {
            this._options.onDisjunctionEnter(start);
        }
    }
    onDisjunctionLeave(start, end) {
        if (this._options.onDisjunctionLeave) {
            this._options.onDisjunctionLeave(start, end);
        }
    }
    onAlternativeEnter(start, index) {
        if (this._options.onAlternativeEnter) {
            this._options.onAlternativeEnter(start, index);
        }
    }
    onAlternativeLeave(start, end, index) {
        if (this._options.onAlternativeLeave) {
            this._options.onAlternativeLeave(start, end, index);
        }
    }
    onGroupEnter(start) {
        if (this._options.onGroupEnter) {
            this._options.onGroupEnter(start);
        }
    }
    onGroupLeave(start, end) {
        if (this._options.onGroupLeave) {
            this._options.onGroupLeave(start, end);
        }
    }
    onModifiersEnter(start) {
        if (this._options.onModifiersEnter) {
            this._options.onModifiersEnter(start);
        }
    }
    onModifiersLeave(start, end) {
        if (this._options.onModifiersLeave) {
            this._options.onModifiersLeave(start, end);
        }
    }
    onAddModifiers(start, end, flags) {
        if (this._options.onAddModifiers) {
            this._options.onAddModifiers(start, end, flags);
        }
    }
    onRemoveModifiers(start, end, flags) {
        if (this._options.onRemoveModifiers) {
            this._options.onRemoveModifiers(start, end, flags);
        }
    }
    onCapturingGroupEnter(start, name) {
        if (this._options.onCapturingGroupEnter) {
            this._options.onCapturingGroupEnter(start, name);
        }
    }
    onCapturingGroupLeave(start, end, name) {
        if (this._options.onCapturingGroupLeave) {
            this._options.onCapturingGroupLeave(start, end, name);
        }
    }
    onQuantifier(start, end, min, max, greedy) {
        if (this._options.onQuantifier) {
            this._options.onQuantifier(start, end, min, max, greedy);
        }
    }
    onLookaroundAssertionEnter(start, kind, negate) {
        if (this._options.onLookaroundAssertionEnter) {
            this._options.onLookaroundAssertionEnter(start, kind, negate);
        }
    }
    onLookaroundAssertionLeave(start, end, kind, negate) {
        if (this._options.onLookaroundAssertionLeave) {
            this._options.onLookaroundAssertionLeave(start, end, kind, negate);
        }
    }
    onEdgeAssertion(start, end, kind) {
        if (this._options.onEdgeAssertion) {
            this._options.onEdgeAssertion(start, end, kind);
        }
    }
    onWordBoundaryAssertion(start, end, kind, negate) {
        if (this._options.onWordBoundaryAssertion) {
            this._options.onWordBoundaryAssertion(start, end, kind, negate);
        }
    }
    onAnyCharacterSet(start, end, kind) {
        if (this._options.onAnyCharacterSet) {
            this._options.onAnyCharacterSet(start, end, kind);
        }
    }
    onEscapeCharacterSet(start, end, kind, negate) {
        if (this._options.onEscapeCharacterSet) {
            this._options.onEscapeCharacterSet(start, end, kind, negate);
        }
    }
    onUnicodePropertyCharacterSet(start, end, kind, key, value, negate, strings) {
        if (this._options.onUnicodePropertyCharacterSet) {
            this._options.onUnicodePropertyCharacterSet(start, end, kind, key, value, negate, strings);
        }
    }
    onCharacter(start, end, value) {
        if (this._options.onCharacter) {
            this._options.onCharacter(start, end, value);
        }
    }
    onBackreference(start, end, ref) {
        if (this._options.onBackreference) {
            this._options.onBackreference(start, end, ref);
        }
    }
    onCharacterClassEnter(start, negate, unicodeSets) {
        if (this._options.onCharacterClassEnter) {
            this._options.onCharacterClassEnter(start, negate, unicodeSets);
        }
    }
    onCharacterClassLeave(start, end, negate) {
        if (this._options.onCharacterClassLeave) {
            this._options.onCharacterClassLeave(start, end, negate);
        }
    }
    onCharacterClassRange(start, end, min, max) {
        if (this._options.onCharacterClassRange) {
            this._options.onCharacterClassRange(start, end, min, max);
        }
    }
    onClassIntersection(start, end) {
        if (this._options.onClassIntersection) {
            this._options.onClassIntersection(start, end);
        }
    }
    onClassSubtraction(start, end) {
        if (this._options.onClassSubtraction) {
            this._options.onClassSubtraction(start, end);
        }
    }
    onClassStringDisjunctionEnter(start) {
        if (this._options.onClassStringDisjunctionEnter) {
            this._options.onClassStringDisjunctionEnter(start);
        }
    }
    onClassStringDisjunctionLeave(start, end) {
        if (this._options.onClassStringDisjunctionLeave) {
            this._options.onClassStringDisjunctionLeave(start, end);
        }
    }
    onStringAlternativeEnter(start, index) {
        if (this._options.onStringAlternativeEnter) {
            this._options.onStringAlternativeEnter(start, index);
        }
    }
    onStringAlternativeLeave(start, end, index) {
        if (this._options.onStringAlternativeLeave) {
            this._options.onStringAlternativeLeave(start, end, index);
        }
    }
    get index() {
        return this._reader.index;
    }
    get currentCodePoint() {
        return this._reader.currentCodePoint;
    }
    get nextCodePoint() {
        return this._reader.nextCodePoint;
    }
    get nextCodePoint2() {
        return this._reader.nextCodePoint2;
    }
    get nextCodePoint3() {
        return this._reader.nextCodePoint3;
    }
    reset(source, start, end) {
        this._reader.reset(source, start, end, this._unicodeMode);
    }
    rewind(index) {
        this._reader.rewind(index);
    }
    advance() {
        this._reader.advance();
    }
    eat(cp) {
        return this._reader.eat(cp);
    }
    eat2(cp1, cp2) {
        return this._reader.eat2(cp1, cp2);
    }
    eat3(cp1, cp2, cp3) {
        return this._reader.eat3(cp1, cp2, cp3);
    }
    raise(message, context) {
        var _a, _b, _c;
        throw newRegExpSyntaxError(this._srcCtx, {
            unicode: (_a = context === null || context === void 0 ? void 0 : context.unicode) !== null && _a !== void 0 ? _a : (this._unicodeMode && !this._unicodeSetsMode),
            unicodeSets: (_b = context === null || context === void 0 ? void 0 : context.unicodeSets) !== null && _b !== void 0 ? _b : this._unicodeSetsMode,
        }, (_c = context === null || context === void 0 ? void 0 : context.index) !== null && _c !== void 0 ? _c : this.index, message);
    }
    eatRegExpBody() {
        const start = this.index;
        let inClass = false;
        let escaped = false;
        for (;;) {
            const cp = this.currentCodePoint;
            if (cp === -1 || isLineTerminator(cp)) {
                const kind = inClass ? "character class" : "regular expression";
                this.raise(`Unterminated ${kind}`);
            }
            if (escaped) {
                escaped = false;
            }
            else if (cp === REVERSE_SOLIDUS) {
                escaped = true;
            }
            else if (cp === LEFT_SQUARE_BRACKET) {
                inClass = true;
            }
            else if (cp === RIGHT_SQUARE_BRACKET) {
                inClass = false;
            }
            else if ((cp === SOLIDUS && !inClass) ||
                (cp === ASTERISK && this.index === start)) {
                break;
            }
            this.advance();
        }
        return this.index !== start;
    }
    consumePattern() {
        const start = this.index;
        this._numCapturingParens = this.countCapturingParens();
        this._groupSpecifiers.clear();
        this._backreferenceNames.clear();
        this.onPatternEnter(start);
        this.consumeDisjunction();
        const cp = this.currentCodePoint;
        if (this.currentCodePoint !== -1) {
            if (cp === RIGHT_PARENTHESIS) {
                this.raise("Unmatched ')'");
            }
            if (cp === REVERSE_SOLIDUS) {
                this.raise("\\ at end of pattern");
            }
            if (cp === RIGHT_SQUARE_BRACKET || cp === RIGHT_CURLY_BRACKET) {
                this.raise("Lone quantifier brackets");
            }
            const c = String.fromCodePoint(cp);
            this.raise(`Unexpected character '${c}'`);
        }
        for (const name of this._backreferenceNames) {
            if (!this._groupSpecifiers.hasInPattern(name)) {
                this.raise("Invalid named capture referenced");
            }
        }
        this.onPatternLeave(start, this.index);
    }
    countCapturingParens() {
        const start = this.index;
        let inClass = false;
        let escaped = false;
        let count = 0;
        let cp = 0;
        while ((cp = this.currentCodePoint) !== -1) {
            if (escaped) {
                escaped = false;
            }
            else if (cp === REVERSE_SOLIDUS) {
                escaped = true;
            }
            else if (cp === LEFT_SQUARE_BRACKET) {
                inClass = true;
            }
            else if (cp === RIGHT_SQUARE_BRACKET) {
                inClass = false;
            }
            else if (cp === LEFT_PARENTHESIS &&
                !inClass &&
                (this.nextCodePoint !== QUESTION_MARK ||
                    (this.nextCodePoint2 === LESS_THAN_SIGN &&
                        this.nextCodePoint3 !== EQUALS_SIGN &&
                        this.nextCodePoint3 !== EXCLAMATION_MARK))) {
                count += 1;
            }
            this.advance();
        }
        this.rewind(start);
        return count;
    }
    consumeDisjunction() {
        const start = this.index;
        let i = 0;
        this._groupSpecifiers.enterDisjunction();
        this.onDisjunctionEnter(start);
        do {
            this.consumeAlternative(i++);
        } while (this.eat(VERTICAL_LINE));
        if (this.consumeQuantifier(true)) {
            this.raise("Nothing to repeat");
        }
        if (this.eat(LEFT_CURLY_BRACKET)) {
            this.raise("Lone quantifier brackets");
        }
        this.onDisjunctionLeave(start, this.index);
        this._groupSpecifiers.leaveDisjunction();
    }
    consumeAlternative(i) {
        const start = this.index;
        this._groupSpecifiers.enterAlternative(i);
        this.onAlternativeEnter(start, i);
        while (this.currentCodePoint !== -1 && this.consumeTerm()) {
        }
        this.onAlternativeLeave(start, this.index, i);
    }
    consumeTerm() {
        if (this._unicodeMode || this.strict) {
            return (this.consumeAssertion() ||
                (this.consumeAtom() && this.consumeOptionalQuantifier()));
        }
        return ((this.consumeAssertion() &&
            (!this._lastAssertionIsQuantifiable ||
                this.consumeOptionalQuantifier())) ||
            (this.consumeExtendedAtom() && this.consumeOptionalQuantifier()));
    }
    consumeOptionalQuantifier() {
        this.consumeQuantifier();
        return true;
    }
    consumeAssertion() {
        const start = this.index;
        this._lastAssertionIsQuantifiable = false;
        if (this.eat(CIRCUMFLEX_ACCENT)) {
            this.onEdgeAssertion(start, this.index, "start");
            return true;
        }
        if (this.eat(DOLLAR_SIGN)) {
            this.onEdgeAssertion(start, this.index, "end");
            return true;
        }
        if (this.eat2(REVERSE_SOLIDUS, LATIN_CAPITAL_LETTER_B)) {
            this.onWordBoundaryAssertion(start, this.index, "word", true);
            return true;
        }
        if (this.eat2(REVERSE_SOLIDUS, LATIN_SMALL_LETTER_B)) {
            this.onWordBoundaryAssertion(start, this.index, "word", false);
            return true;
        }
        if (this.eat2(LEFT_PARENTHESIS, QUESTION_MARK)) {
            const lookbehind = this.ecmaVersion >= 2018 && this.eat(LESS_THAN_SIGN);
            let negate = false;
            if (this.eat(EQUALS_SIGN) ||
                (negate = this.eat(EXCLAMATION_MARK))) {
                const kind = lookbehind ? "lookbehind" : "lookahead";
                this.onLookaroundAssertionEnter(start, kind, negate);
                this.consumeDisjunction();
                if (!this.eat(RIGHT_PARENTHESIS)) {
                    this.raise("Unterminated group");
                }
                this._lastAssertionIsQuantifiable = !lookbehind && !this.strict;
                this.onLookaroundAssertionLeave(start, this.index, kind, negate);
                return true;
            }
            this.rewind(start);
        }
        return false;
    }
    consumeQuantifier(noConsume = false) {
        const start = this.index;
        let min = 0;
        let max = 0;
        let greedy = false;
        if (this.eat(ASTERISK)) {
            min = 0;
            max = Number.POSITIVE_INFINITY;
        }
        else if (this.eat(PLUS_SIGN)) {
            min = 1;
            max = Number.POSITIVE_INFINITY;
        }
        else if (this.eat(QUESTION_MARK)) {
            min = 0;
            max = 1;
        }
        else if (this.eatBracedQuantifier(noConsume)) {
            ({ min, max } = this._lastRange);
        }
        else {
            return false;
        }
        greedy = !this.eat(QUESTION_MARK);
        if (!noConsume) {
            this.onQuantifier(start, this.index, min, max, greedy);
        }
        return true;
    }
    eatBracedQuantifier(noError) {
        const start = this.index;
        if (this.eat(LEFT_CURLY_BRACKET)) {
            if (this.eatDecimalDigits()) {
                const min = this._lastIntValue;
                let max = min;
                if (this.eat(COMMA)) {
                    max = this.eatDecimalDigits()
                        ? this._lastIntValue
                        : Number.POSITIVE_INFINITY;
                }
                if (this.eat(RIGHT_CURLY_BRACKET)) {
                    if (!noError && max < min) {
                        this.raise("numbers out of order in {} quantifier");
                    }
                    this._lastRange = { min, max };
                    return true;
                }
            }
            if (!noError && (this._unicodeMode || this.strict)) {
                this.raise("Incomplete quantifier");
            }
            this.rewind(start);
        }
        return false;
    }
    consumeAtom() {
        return (this.consumePatternCharacter() ||
            this.consumeDot() ||
            this.consumeReverseSolidusAtomEscape() ||
            Boolean(this.consumeCharacterClass()) ||
            this.consumeCapturingGroup() ||
            this.consumeUncapturingGroup());
    }
    consumeDot() {
        if (this.eat(FULL_STOP)) {
            this.onAnyCharacterSet(this.index - 1, this.index, "any");
            return true;
        }
        return false;
    }
    consumeReverseSolidusAtomEscape() {
        const start = this.index;
        if (this.eat(REVERSE_SOLIDUS)) {
            if (this.consumeAtomEscape()) {
                return true;
            }
            this.rewind(start);
        }
        return false;
    }
    consumeUncapturingGroup() {
        const start = this.index;
        if (this.eat2(LEFT_PARENTHESIS, QUESTION_MARK)) {
            this.onGroupEnter(start);
            if (this.ecmaVersion >= 2025) {
                this.consumeModifiers();
            }
            if (!this.eat(COLON)) {
                this.rewind(start + 1);
                this.raise("Invalid group");
            }
            this.consumeDisjunction();
            if (!this.eat(RIGHT_PARENTHESIS)) {
                this.raise("Unterminated group");
            }
            this.onGroupLeave(start, this.index);
            return true;
        }
        return false;
    }
    consumeModifiers() {
        const start = this.index;
        const hasAddModifiers = this.eatModifiers();
        const addModifiersEnd = this.index;
        const hasHyphen = this.eat(HYPHEN_MINUS);
        if (!hasAddModifiers && !hasHyphen) {
            return false;
        }
        this.onModifiersEnter(start);
        const addModifiers = this.parseModifiers(start, addModifiersEnd);
        this.onAddModifiers(start, addModifiersEnd, addModifiers);
        if (hasHyphen) {
            const modifiersStart = this.index;
            if (!this.eatModifiers() &&
                !hasAddModifiers &&
                this.currentCodePoint === COLON) {
                this.raise("Invalid empty flags");
            }
            const modifiers = this.parseModifiers(modifiersStart, this.index);
            for (const [flagName] of Object.entries(modifiers).filter(([, enable]) => enable)) {
                if (addModifiers[flagName]) {
                    this.raise(`Duplicated flag '${String.fromCodePoint(FLAG_PROP_TO_CODEPOINT[flagName])}'`);
                }
            }
            this.onRemoveModifiers(modifiersStart, this.index, modifiers);
        }
        this.onModifiersLeave(start, this.index);
        return true;
    }
    consumeCapturingGroup() {
        const start = this.index;
        if (this.eat(LEFT_PARENTHESIS)) {
            let name = null;
            if (this.ecmaVersion >= 2018) {
                if (this.consumeGroupSpecifier()) {
                    name = this._lastStrValue;
                }
                else if (this.currentCodePoint === QUESTION_MARK) {
                    this.rewind(start);
                    return false;
                }
            }
            else if (this.currentCodePoint === QUESTION_MARK) {
                this.rewind(start);
                return false;
            }
            this.onCapturingGroupEnter(start, name);
            this.consumeDisjunction();
            if (!this.eat(RIGHT_PARENTHESIS)) {
                this.raise("Unterminated group");
            }
            this.onCapturingGroupLeave(start, this.index, name);
            return true;
        }
        return false;
    }
    consumeExtendedAtom() {
        return (this.consumeDot() ||
            this.consumeReverseSolidusAtomEscape() ||
            this.consumeReverseSolidusFollowedByC() ||
            Boolean(this.consumeCharacterClass()) ||
            this.consumeCapturingGroup() ||
            this.consumeUncapturingGroup() ||
            this.consumeInvalidBracedQuantifier() ||
            this.consumeExtendedPatternCharacter());
    }
    consumeReverseSolidusFollowedByC() {
        const start = this.index;
        if (this.currentCodePoint === REVERSE_SOLIDUS &&
            this.nextCodePoint === LATIN_SMALL_LETTER_C) {
            this._lastIntValue = this.currentCodePoint;
            this.advance();
            this.onCharacter(start, this.index, REVERSE_SOLIDUS);
            return true;
        }
        return false;
    }
    consumeInvalidBracedQuantifier() {
        if (this.eatBracedQuantifier(true)) {
            this.raise("Nothing to repeat");
        }
        return false;
    }
    consumePatternCharacter() {
        const start = this.index;
        const cp = this.currentCodePoint;
        if (cp !== -1 && !isSyntaxCharacter(cp)) {
            this.advance();
            this.onCharacter(start, this.index, cp);
            return true;
        }
        return false;
    }
    consumeExtendedPatternCharacter() {
        const start = this.index;
        const cp = this.currentCodePoint;
        if (cp !== -1 &&
            cp !== CIRCUMFLEX_ACCENT &&
            cp !== DOLLAR_SIGN &&
            cp !== REVERSE_SOLIDUS &&
            cp !== FULL_STOP &&
            cp !== ASTERISK &&
            cp !== PLUS_SIGN &&
            cp !== QUESTION_MARK &&
            cp !== LEFT_PARENTHESIS &&
            cp !== RIGHT_PARENTHESIS &&
            cp !== LEFT_SQUARE_BRACKET &&
            cp !== VERTICAL_LINE) {
            this.advance();
            this.onCharacter(start, this.index, cp);
            return true;
        }
        return false;
    }
    consumeGroupSpecifier() {
        const start = this.index;
        if (this.eat(QUESTION_MARK)) {
            if (this.eatGroupName()) {
                if (!this._groupSpecifiers.hasInScope(this._lastStrValue)) {
                    this._groupSpecifiers.addToScope(this._lastStrValue);
                    return true;
                }
                this.raise("Duplicate capture group name");
            }
            this.rewind(start);
        }
        return false;
    }
    consumeAtomEscape() {
        if (this.consumeBackreference() ||
            this.consumeCharacterClassEscape() ||
            this.consumeCharacterEscape() ||
            (this._nFlag && this.consumeKGroupName())) {
            return true;
        }
        if (this.strict || this._unicodeMode) {
            this.raise("Invalid escape");
        }
        return false;
    }
    consumeBackreference() {
        const start = this.index;
        if (this.eatDecimalEscape()) {
            const n = this._lastIntValue;
            if (n <= this._numCapturingParens) {
                this.onBackreference(start - 1, this.index, n);
                return true;
            }
            if (this.strict || this._unicodeMode) {
                this.raise("Invalid escape");
            }
            this.rewind(start);
        }
        return false;
    }
    consumeCharacterClassEscape() {
        var _a;
        const start = this.index;
        if (this.eat(LATIN_SMALL_LETTER_D)) {
            this._lastIntValue = -1;
            this.onEscapeCharacterSet(start - 1, this.index, "digit", false);
            return {};
        }
        if (this.eat(LATIN_CAPITAL_LETTER_D)) {
            this._lastIntValue = -1;
            this.onEscapeCharacterSet(start - 1, this.index, "digit", true);
            return {};
        }
        if (this.eat(LATIN_SMALL_LETTER_S)) {
            this._lastIntValue = -1;
            this.onEscapeCharacterSet(start - 1, this.index, "space", false);
            return {};
        }
        if (this.eat(LATIN_CAPITAL_LETTER_S)) {
            this._lastIntValue = -1;
            this.onEscapeCharacterSet(start - 1, this.index, "space", true);
            return {};
        }
        if (this.eat(LATIN_SMALL_LETTER_W)) {
            this._lastIntValue = -1;
            this.onEscapeCharacterSet(start - 1, this.index, "word", false);
            return {};
        }
        if (this.eat(LATIN_CAPITAL_LETTER_W)) {
            this._lastIntValue = -1;
            this.onEscapeCharacterSet(start - 1, this.index, "word", true);
            return {};
        }
        let negate = false;
        if (this._unicodeMode &&
            this.ecmaVersion >= 2018 &&
            (this.eat(LATIN_SMALL_LETTER_P) ||
                (negate = this.eat(LATIN_CAPITAL_LETTER_P)))) {
            this._lastIntValue = -1;
            let result = null;
            if (this.eat(LEFT_CURLY_BRACKET) &&
                (result = this.eatUnicodePropertyValueExpression()) &&
                this.eat(RIGHT_CURLY_BRACKET)) {
                if (negate && result.strings) {
                    this.raise("Invalid property name");
                }
                this.onUnicodePropertyCharacterSet(start - 1, this.index, "property", result.key, result.value, negate, (_a = result.strings) !== null && _a !== void 0 ? _a : false);
                return { mayContainStrings: result.strings };
            }
            this.raise("Invalid property name");
        }
        return null;
    }
    consumeCharacterEscape() {
        const start = this.index;
        if (this.eatControlEscape() ||
            this.eatCControlLetter() ||
            this.eatZero() ||
            this.eatHexEscapeSequence() ||
            this.eatRegExpUnicodeEscapeSequence() ||
            (!this.strict &&
                !this._unicodeMode &&
                this.eatLegacyOctalEscapeSequence()) ||
            this.eatIdentityEscape()) {
            this.onCharacter(start - 1, this.index, this._lastIntValue);
            return true;
        }
        return false;
    }
    consumeKGroupName() {
        const start = this.index;
        if (this.eat(LATIN_SMALL_LETTER_K)) {
            if (this.eatGroupName()) {
                const groupName = this._lastStrValue;
                this._backreferenceNames.add(groupName);
                this.onBackreference(start - 1, this.index, groupName);
                return true;
            }
            this.raise("Invalid named reference");
        }
        return false;
    }
    consumeCharacterClass() {
        const start = this.index;
        if (this.eat(LEFT_SQUARE_BRACKET)) {
            const negate = this.eat(CIRCUMFLEX_ACCENT);
            this.onCharacterClassEnter(start, negate, this._unicodeSetsMode);
            const result = this.consumeClassContents();
            if (!this.eat(RIGHT_SQUARE_BRACKET)) {
                if (this.currentCodePoint === -1) {
                    this.raise("Unterminated character class");
                }
                this.raise("Invalid character in character class");
            }
            if (negate && result.mayContainStrings) {
                this.raise("Negated character class may contain strings");
            }
            this.onCharacterClassLeave(start, this.index, negate);
            return result;
        }
        return null;
    }
    consumeClassContents() {
        if (this._unicodeSetsMode) {
            if (this.currentCodePoint === RIGHT_SQUARE_BRACKET) {
                return {};
            }
            const result = this.consumeClassSetExpression();
            return result;
        }
        const strict = this.strict || this._unicodeMode;
        for (;;) {
            const rangeStart = this.index;
            if (!this.consumeClassAtom()) {
                break;
            }
            const min = this._lastIntValue;
            if (!this.eat(HYPHEN_MINUS)) {
                continue;
            }
            this.onCharacter(this.index - 1, this.index, HYPHEN_MINUS);
            if (!this.consumeClassAtom()) {
                break;
            }
            const max = this._lastIntValue;
            if (min === -1 || max === -1) {
                if (strict) {
                    this.raise("Invalid character class");
                }
                continue;
            }
            if (min > max) {
                this.raise("Range out of order in character class");
            }
            this.onCharacterClassRange(rangeStart, this.index, min, max);
        }
        return {};
    }
    consumeClassAtom() {
        const start = this.index;
        const cp = this.currentCodePoint;
        if (cp !== -1 &&
            cp !== REVERSE_SOLIDUS &&
            cp !== RIGHT_SQUARE_BRACKET) {
            this.advance();
            this._lastIntValue = cp;
            this.onCharacter(start, this.index, this._lastIntValue);
            return true;
        }
        if (this.eat(REVERSE_SOLIDUS)) {
            if (this.consumeClassEscape()) {
                return true;
            }
            if (!this.strict &&
                this.currentCodePoint === LATIN_SMALL_LETTER_C) {
                this._lastIntValue = REVERSE_SOLIDUS;
                this.onCharacter(start, this.index, this._lastIntValue);
                return true;
            }
            if (this.strict || this._unicodeMode) {
                this.raise("Invalid escape");
            }
            this.rewind(start);
        }
        return false;
    }
    consumeClassEscape() {
        const start = this.index;
        if (this.eat(LATIN_SMALL_LETTER_B)) {
            this._lastIntValue = BACKSPACE;
            this.onCharacter(start - 1, this.index, this._lastIntValue);
            return true;
        }
        if (this._unicodeMode && this.eat(HYPHEN_MINUS)) {
            this._lastIntValue = HYPHEN_MINUS;
            this.onCharacter(start - 1, this.index, this._lastIntValue);
            return true;
        }
        let cp = 0;
        if (!this.strict &&
            !this._unicodeMode &&
            this.currentCodePoint === LATIN_SMALL_LETTER_C &&
            (isDecimalDigit((cp = this.nextCodePoint)) || cp === LOW_LINE)) {
            this.advance();
            this.advance();
            this._lastIntValue = cp % 0x20;
            this.onCharacter(start - 1, this.index, this._lastIntValue);
            return true;
        }
        return (Boolean(this.consumeCharacterClassEscape()) ||
            this.consumeCharacterEscape());
    }
    consumeClassSetExpression() {
        const start = this.index;
        let mayContainStrings = false;
        let result = null;
        if (this.consumeClassSetCharacter()) {
            if (this.consumeClassSetRangeFromOperator(start)) {
                this.consumeClassUnionRight({});
                return {};
            }
            mayContainStrings = false;
        }
        else if ((result = this.consumeClassSetOperand())) {
            mayContainStrings = result.mayContainStrings;
        }
        else {
            const cp = this.currentCodePoint;
            if (cp === REVERSE_SOLIDUS) {
                this.advance();
                this.raise("Invalid escape");
            }
            if (cp === this.nextCodePoint &&
                isClassSetReservedDoublePunctuatorCharacter(cp)) {
                this.raise("Invalid set operation in character class");
            }
            this.raise("Invalid character in character class");
        }
        if (this.eat2(AMPERSAND, AMPERSAND)) {
            while (this.currentCodePoint !== AMPERSAND &&
                (result = this.consumeClassSetOperand())) {
                this.onClassIntersection(start, this.index);
                if (!result.mayContainStrings) {
                    mayContainStrings = false;
                }
                if (this.eat2(AMPERSAND, AMPERSAND)) {
                    continue;
                }
                return { mayContainStrings };
            }
            this.raise("Invalid character in character class");
        }
        if (this.eat2(HYPHEN_MINUS, HYPHEN_MINUS)) {
            while (this.consumeClassSetOperand()) {
                this.onClassSubtraction(start, this.index);
                if (this.eat2(HYPHEN_MINUS, HYPHEN_MINUS)) {
                    continue;
                }
                return { mayContainStrings };
            }
            this.raise("Invalid character in character class");
        }
        return this.consumeClassUnionRight({ mayContainStrings });
    }
    consumeClassUnionRight(leftResult) {
        let mayContainStrings = leftResult.mayContainStrings;
        for (;;) {
            const start = this.index;
            if (this.consumeClassSetCharacter()) {
                this.consumeClassSetRangeFromOperator(start);
                continue;
            }
            const result = this.consumeClassSetOperand();
            if (result) {
                if (result.mayContainStrings) {
                    mayContainStrings = true;
                }
                continue;
            }
            break;
        }
        return { mayContainStrings };
    }
    consumeClassSetRangeFromOperator(start) {
        const currentStart = this.index;
        const min = this._lastIntValue;
        if (this.eat(HYPHEN_MINUS)) {
            if (this.consumeClassSetCharacter()) {
                const max = this._lastIntValue;
                if (min === -1 || max === -1) {
                    this.raise("Invalid character class");
                }
                if (min > max) {
                    this.raise("Range out of order in character class");
                }
                this.onCharacterClassRange(start, this.index, min, max);
                return true;
            }
            this.rewind(currentStart);
        }
        return false;
    }
    consumeClassSetOperand() {
        let result = null;
        if ((result = this.consumeNestedClass())) {
            return result;
        }
        if ((result = this.consumeClassStringDisjunction())) {
            return result;
        }
        if (this.consumeClassSetCharacter()) {
            return {};
        }
        return null;
    }
    consumeNestedClass() {
        const start = this.index;
        if (this.eat(LEFT_SQUARE_BRACKET)) {
            const negate = this.eat(CIRCUMFLEX_ACCENT);
            this.onCharacterClassEnter(start, negate, true);
            const result = this.consumeClassContents();
            if (!this.eat(RIGHT_SQUARE_BRACKET)) {
                this.raise("Unterminated character class");
            }
            if (negate && result.mayContainStrings) {
                this.raise("Negated character class may contain strings");
            }
            this.onCharacterClassLeave(start, this.index, negate);
            return result;
        }
        if (this.eat(REVERSE_SOLIDUS)) {
            const result = this.consumeCharacterClassEscape();
            if (result) {
                return result;
            }
            this.rewind(start);
        }
        return null;
    }
    consumeClassStringDisjunction() {
        const start = this.index;
        if (this.eat3(REVERSE_SOLIDUS, LATIN_SMALL_LETTER_Q, LEFT_CURLY_BRACKET)) {
            this.onClassStringDisjunctionEnter(start);
            let i = 0;
            let mayContainStrings = false;
            do {
                if (this.consumeClassString(i++).mayContainStrings) {
                    mayContainStrings = true;
                }
            } while (this.eat(VERTICAL_LINE));
            if (this.eat(RIGHT_CURLY_BRACKET)) {
                this.onClassStringDisjunctionLeave(start, this.index);
                return { mayContainStrings };
            }
            this.raise("Unterminated class string disjunction");
        }
        return null;
    }
    consumeClassString(i) {
        const start = this.index;
        let count = 0;
        this.onStringAlternativeEnter(start, i);
        while (this.currentCodePoint !== -1 &&
            this.consumeClassSetCharacter()) {
            count++;
        }
        this.onStringAlternativeLeave(start, this.index, i);
        return { mayContainStrings: count !== 1 };
    }
    consumeClassSetCharacter() {
        const start = this.index;
        const cp = this.currentCodePoint;
        if (cp !== this.nextCodePoint ||
            !isClassSetReservedDoublePunctuatorCharacter(cp)) {
            if (cp !== -1 && !isClassSetSyntaxCharacter(cp)) {
                this._lastIntValue = cp;
                this.advance();
                this.onCharacter(start, this.index, this._lastIntValue);
                return true;
            }
        }
        if (this.eat(REVERSE_SOLIDUS)) {
            if (this.consumeCharacterEscape()) {
                return true;
            }
            if (isClassSetReservedPunctuator(this.currentCodePoint)) {
                this._lastIntValue = this.currentCodePoint;
                this.advance();
                this.onCharacter(start, this.index, this._lastIntValue);
                return true;
            }
            if (this.eat(LATIN_SMALL_LETTER_B)) {
                this._lastIntValue = BACKSPACE;
                this.onCharacter(start, this.index, this._lastIntValue);
                return true;
            }
            this.rewind(start);
        }
        return false;
    }
    eatGroupName() {
        if (this.eat(LESS_THAN_SIGN)) {
            if (this.eatRegExpIdentifierName() && this.eat(GREATER_THAN_SIGN)) {
                return true;
            }
            this.raise("Invalid capture group name");
        }
        return false;
    }
    eatRegExpIdentifierName() {
        if (this.eatRegExpIdentifierStart()) {
            this._lastStrValue = String.fromCodePoint(this._lastIntValue);
            while (this.eatRegExpIdentifierPart()) {
                this._lastStrValue += String.fromCodePoint(this._lastIntValue);
            }
            return true;
        }
        return false;
    }
    eatRegExpIdentifierStart() {
        const start = this.index;
        const forceUFlag = !this._unicodeMode && this.ecmaVersion >= 2020;
        let cp = this.currentCodePoint;
        this.advance();
        if (cp === REVERSE_SOLIDUS &&
            this.eatRegExpUnicodeEscapeSequence(forceUFlag)) {
            cp = this._lastIntValue;
        }
        else if (forceUFlag &&
            isLeadSurrogate(cp) &&
            isTrailSurrogate(this.currentCodePoint)) {
            cp = combineSurrogatePair(cp, this.currentCodePoint);
            this.advance();
        }
        if (isIdentifierStartChar(cp)) {
            this._lastIntValue = cp;
            return true;
        }
        if (this.index !== start) {
            this.rewind(start);
        }
        return false;
    }
    eatRegExpIdentifierPart() {
        const start = this.index;
        const forceUFlag = !this._unicodeMode && this.ecmaVersion >= 2020;
        let cp = this.currentCodePoint;
        this.advance();
        if (cp === REVERSE_SOLIDUS &&
            this.eatRegExpUnicodeEscapeSequence(forceUFlag)) {
            cp = this._lastIntValue;
        }
        else if (forceUFlag &&
            isLeadSurrogate(cp) &&
            isTrailSurrogate(this.currentCodePoint)) {
            cp = combineSurrogatePair(cp, this.currentCodePoint);
            this.advance();
        }
        if (isIdentifierPartChar(cp)) {
            this._lastIntValue = cp;
            return true;
        }
        if (this.index !== start) {
            this.rewind(start);
        }
        return false;
    }
    eatCControlLetter() {
        const start = this.index;
        if (this.eat(LATIN_SMALL_LETTER_C)) {
            if (this.eatControlLetter()) {
                return true;
            }
            this.rewind(start);
        }
        return false;
    }
    eatZero() {
        if (this.currentCodePoint === DIGIT_ZERO &&
            !isDecimalDigit(this.nextCodePoint)) {
            this._lastIntValue = 0;
            this.advance();
            return true;
        }
        return false;
    }
    eatControlEscape() {
        if (this.eat(LATIN_SMALL_LETTER_F)) {
            this._lastIntValue = FORM_FEED;
            return true;
        }
        if (this.eat(LATIN_SMALL_LETTER_N)) {
            this._lastIntValue = LINE_FEED;
            return true;
        }
        if (this.eat(LATIN_SMALL_LETTER_R)) {
            this._lastIntValue = CARRIAGE_RETURN;
            return true;
        }
        if (this.eat(LATIN_SMALL_LETTER_T)) {
            this._lastIntValue = CHARACTER_TABULATION;
            return true;
        }
        if (this.eat(LATIN_SMALL_LETTER_V)) {
            this._lastIntValue = LINE_TABULATION;
            return true;
        }
        return false;
    }
    eatControlLetter() {
        const cp = this.currentCodePoint;
        if (isLatinLetter(cp)) {
            this.advance();
            this._lastIntValue = cp % 0x20;
            return true;
        }
        return false;
    }
    eatRegExpUnicodeEscapeSequence(forceUFlag = false) {
        const start = this.index;
        const uFlag = forceUFlag || this._unicodeMode;
        if (this.eat(LATIN_SMALL_LETTER_U)) {
            if ((uFlag && this.eatRegExpUnicodeSurrogatePairEscape()) ||
                this.eatFixedHexDigits(4) ||
                (uFlag && this.eatRegExpUnicodeCodePointEscape())) {
                return true;
            }
            if (this.strict || uFlag) {
                this.raise("Invalid unicode escape");
            }
            this.rewind(start);
        }
        return false;
    }
    eatRegExpUnicodeSurrogatePairEscape() {
        const start = this.index;
        if (this.eatFixedHexDigits(4)) {
            const lead = this._lastIntValue;
            if (isLeadSurrogate(lead) &&
                this.eat(REVERSE_SOLIDUS) &&
                this.eat(LATIN_SMALL_LETTER_U) &&
                this.eatFixedHexDigits(4)) {
                const trail = this._lastIntValue;
                if (isTrailSurrogate(trail)) {
                    this._lastIntValue = combineSurrogatePair(lead, trail);
                    return true;
                }
            }
            this.rewind(start);
        }
        return false;
    }
    eatRegExpUnicodeCodePointEscape() {
        const start = this.index;
        if (this.eat(LEFT_CURLY_BRACKET) &&
            this.eatHexDigits() &&
            this.eat(RIGHT_CURLY_BRACKET) &&
            isValidUnicode(this._lastIntValue)) {
            return true;
        }
        this.rewind(start);
        return false;
    }
    eatIdentityEscape() {
        const cp = this.currentCodePoint;
        if (this.isValidIdentityEscape(cp)) {
            this._lastIntValue = cp;
            this.advance();
            return true;
        }
        return false;
    }
    isValidIdentityEscape(cp) {
        if (cp === -1) {
            return false;
        }
        if (this._unicodeMode) {
            return isSyntaxCharacter(cp) || cp === SOLIDUS;
        }
        if (this.strict) {
            return !isIdContinue(cp);
        }
        if (this._nFlag) {
            return !(cp === LATIN_SMALL_LETTER_C || cp === LATIN_SMALL_LETTER_K);
        }
        return cp !== LATIN_SMALL_LETTER_C;
    }
    eatDecimalEscape() {
        this._lastIntValue = 0;
        let cp = this.currentCodePoint;
        if (cp >= DIGIT_ONE && cp <= DIGIT_NINE) {
            do {
                this._lastIntValue = 10 * this._lastIntValue + (cp - DIGIT_ZERO);
                this.advance();
            } while ((cp = this.currentCodePoint) >= DIGIT_ZERO &&
                cp <= DIGIT_NINE);
            return true;
        }
        return false;
    }
    eatUnicodePropertyValueExpression() {
        const start = this.index;
        if (this.eatUnicodePropertyName() && this.eat(EQUALS_SIGN)) {
            const key = this._lastStrValue;
            if (this.eatUnicodePropertyValue()) {
                const value = this._lastStrValue;
                if (isValidUnicodeProperty(this.ecmaVersion, key, value)) {
                    return {
                        key,
                        value: value || null,
                    };
                }
                this.raise("Invalid property name");
            }
        }
        this.rewind(start);
        if (this.eatLoneUnicodePropertyNameOrValue()) {
            const nameOrValue = this._lastStrValue;
            if (isValidUnicodeProperty(this.ecmaVersion, "General_Category", nameOrValue)) {
                return {
                    key: "General_Category",
                    value: nameOrValue || null,
                };
            }
            if (isValidLoneUnicodeProperty(this.ecmaVersion, nameOrValue)) {
                return {
                    key: nameOrValue,
                    value: null,
                };
            }
            if (this._unicodeSetsMode &&
                isValidLoneUnicodePropertyOfString(this.ecmaVersion, nameOrValue)) {
                return {
                    key: nameOrValue,
                    value: null,
                    strings: true,
                };
            }
            this.raise("Invalid property name");
        }
        return null;
    }
    eatUnicodePropertyName() {
        this._lastStrValue = "";
        while (isUnicodePropertyNameCharacter(this.currentCodePoint)) {
            this._lastStrValue += String.fromCodePoint(this.currentCodePoint);
            this.advance();
        }
        return this._lastStrValue !== "";
    }
    eatUnicodePropertyValue() {
        this._lastStrValue = "";
        while (isUnicodePropertyValueCharacter(this.currentCodePoint)) {
            this._lastStrValue += String.fromCodePoint(this.currentCodePoint);
            this.advance();
        }
        return this._lastStrValue !== "";
    }
    eatLoneUnicodePropertyNameOrValue() {
        return this.eatUnicodePropertyValue();
    }
    eatHexEscapeSequence() {
        const start = this.index;
        if (this.eat(LATIN_SMALL_LETTER_X)) {
            if (this.eatFixedHexDigits(2)) {
                return true;
            }
            if (this._unicodeMode || this.strict) {
                this.raise("Invalid escape");
            }
            this.rewind(start);
        }
        return false;
    }
    eatDecimalDigits() {
        const start = this.index;
        this._lastIntValue = 0;
        while (isDecimalDigit(this.currentCodePoint)) {
            this._lastIntValue =
                10 * this._lastIntValue + digitToInt(this.currentCodePoint);
            this.advance();
        }
        return this.index !== start;
    }
    eatHexDigits() {
        const start = this.index;
        this._lastIntValue = 0;
        while (isHexDigit(this.currentCodePoint)) {
            this._lastIntValue =
                16 * this._lastIntValue + digitToInt(this.currentCodePoint);
            this.advance();
        }
        return this.index !== start;
    }
    eatLegacyOctalEscapeSequence() {
        if (this.eatOctalDigit()) {
            const n1 = this._lastIntValue;
            if (this.eatOctalDigit()) {
                const n2 = this._lastIntValue;
                if (n1 <= 3 && this.eatOctalDigit()) {
                    this._lastIntValue = n1 * 64 + n2 * 8 + this._lastIntValue;
                }
                else {
                    this._lastIntValue = n1 * 8 + n2;
                }
            }
            else {
                this._lastIntValue = n1;
            }
            return true;
        }
        return false;
    }
    eatOctalDigit() {
        const cp = this.currentCodePoint;
        if (isOctalDigit(cp)) {
            this.advance();
            this._lastIntValue = cp - DIGIT_ZERO;
            return true;
        }
        this._lastIntValue = 0;
        return false;
    }
    eatFixedHexDigits(length) {
        const start = this.index;
        this._lastIntValue = 0;
        for (let i = 0; i < length; ++i) {
            const cp = this.currentCodePoint;
            if (!isHexDigit(cp)) {
                this.rewind(start);
                return false;
            }
            this._lastIntValue = 16 * this._lastIntValue + digitToInt(cp);
            this.advance();
        }
        return true;
    }
    eatModifiers() {
        let ate = false;
        while (isRegularExpressionModifier(this.currentCodePoint)) {
            this.advance();
            ate = true;
        }
        return ate;
    }
    parseModifiers(start, end) {
        const { ignoreCase, multiline, dotAll } = this.parseFlags(this._reader.source, start, end);
        return { ignoreCase, multiline, dotAll };
    }
    parseFlags(source, start, end) {
        const flags = {
            global: false,
            ignoreCase: false,
            multiline: false,
            unicode: false,
            sticky: false,
            dotAll: false,
            hasIndices: false,
            unicodeSets: false,
        };
        const validFlags = new Set();
        validFlags.add(LATIN_SMALL_LETTER_G);
        validFlags.add(LATIN_SMALL_LETTER_I);
        validFlags.add(LATIN_SMALL_LETTER_M);
        if (this.ecmaVersion >= 2015) {
            validFlags.add(LATIN_SMALL_LETTER_U);
            validFlags.add(LATIN_SMALL_LETTER_Y);
            if (this.ecmaVersion >= 2018) {
                validFlags.add(LATIN_SMALL_LETTER_S);
                if (this.ecmaVersion >= 2022) {
                    validFlags.add(LATIN_SMALL_LETTER_D);
                    if (this.ecmaVersion >= 2024) {
                        validFlags.add(LATIN_SMALL_LETTER_V);
                    }
                }
            }
        }
        for (let i = start; i < end; ++i) {
            const flag = source.charCodeAt(i);
            if (validFlags.has(flag)) {
                const prop = FLAG_CODEPOINT_TO_PROP[flag];
                if (flags[prop]) {
                    this.raise(`Duplicated flag '${source[i]}'`, {
                        index: start,
                    });
                }
                flags[prop] = true;
            }
            else {
                this.raise(`Invalid flag '${source[i]}'`, { index: start });
            }
        }
        return flags;
    }
}

const DUMMY_PATTERN = {};
const DUMMY_FLAGS = {};
const DUMMY_CAPTURING_GROUP = {};
function isClassSetOperand(node) {
    return (node.type === "Character" ||
        node.type === "CharacterSet" ||
        node.type === "CharacterClass" ||
        node.type === "ExpressionCharacterClass" ||
        node.type === "ClassStringDisjunction");
}
class RegExpParserState {
    constructor(options) {
        var _a;
        this._node = DUMMY_PATTERN;
        this._expressionBufferMap = new Map();
        this._flags = DUMMY_FLAGS;
        this._backreferences = [];
        this._capturingGroups = [];
        this.source = "";
        this.strict = Boolean(options === null || options === void 0 ? void 0 : options.strict);
        this.ecmaVersion = (_a = options === null || options === void 0 ? void 0 : options.ecmaVersion) !== null && _a !== void 0 ? _a : latestEcmaVersion;
    }
    get pattern() {
        if (this._node.type !== "Pattern") {
            throw new Error("UnknownError");
        }
        return this._node;
    }
    get flags() {
        if (this._flags.type !== "Flags") {
            throw new Error("UnknownError");
        }
        return this._flags;
    }
    onRegExpFlags(start, end, { global, ignoreCase, multiline, unicode, sticky, dotAll, hasIndices, unicodeSets, }) {
        this._flags = {
            type: "Flags",
            parent: null,
            start,
            end,
            raw: this.source.slice(start, end),
            global,
            ignoreCase,
            multiline,
            unicode,
            sticky,
            dotAll,
            hasIndices,
            unicodeSets,
        };
    }
    onPatternEnter(start) {
        this._node = {
            type: "Pattern",
            parent: null,
            start,
            end: start,
            raw: "",
            alternatives: [],
        };
        this._backreferences.length = 0;
        this._capturingGroups.length = 0;
    }
    onPatternLeave(start, end) {
        this._node.end = end;
        this._node.raw = this.source.slice(start, end);
        for (const reference of this._backreferences) {
            const ref = reference.ref;
            const groups = typeof ref === "number"
                ? [this._capturingGroups[ref - 1]]
                : this._capturingGroups.filter((g) => g.name === ref);
            if (groups.length === 1) {
                const group = groups[0];
                reference.ambiguous = false;
                reference.resolved = group;
            }
            else {
                reference.ambiguous = true;
                reference.resolved = groups;
            }
            for (const group of groups) {
                group.references.push(reference);
            }
        }
    }
    onAlternativeEnter(start) {
        const parent = this._node;
        if (parent.type !== "Assertion" &&
            parent.type !== "CapturingGroup" &&
            parent.type !== "Group" &&
            parent.type !== "Pattern") {
            throw new Error("UnknownError");
        }
        this._node = {
            type: "Alternative",
            parent,
            start,
            end: start,
            raw: "",
            elements: [],
        };
        parent.alternatives.push(this._node);
    }
    onAlternativeLeave(start, end) {
        const node = this._node;
        if (node.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
    onGroupEnter(start) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        const group = {
            type: "Group",
            parent,
            start,
            end: start,
            raw: "",
            modifiers: null,
            alternatives: [],
        };
        this._node = group;
        parent.elements.push(this._node);
    }
    onGroupLeave(start, end) {
        const node = this._node;
        if (node.type !== "Group" || node.parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
    onModifiersEnter(start) {
        const parent = this._node;
        if (parent.type !== "Group") {
            throw new Error("UnknownError");
        }
        this._node = {
            type: "Modifiers",
            parent,
            start,
            end: start,
            raw: "",
            add: null,
            remove: null,
        };
        parent.modifiers = this._node;
    }
    onModifiersLeave(start, end) {
        const node = this._node;
        if (node.type !== "Modifiers" || node.parent.type !== "Group") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
    onAddModifiers(start, end, { ignoreCase, multiline, dotAll, }) {
        const parent = this._node;
        if (parent.type !== "Modifiers") {
            throw new Error("UnknownError");
        }
        parent.add = {
            type: "ModifierFlags",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            ignoreCase,
            multiline,
            dotAll,
        };
    }
    onRemoveModifiers(start, end, { ignoreCase, multiline, dotAll, }) {
        const parent = this._node;
        if (parent.type !== "Modifiers") {
            throw new Error("UnknownError");
        }
        parent.remove = {
            type: "ModifierFlags",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            ignoreCase,
            multiline,
            dotAll,
        };
    }
    onCapturingGroupEnter(start, name) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        this._node = {
            type: "CapturingGroup",
            parent,
            start,
            end: start,
            raw: "",
            name,
            alternatives: [],
            references: [],
        };
        parent.elements.push(this._node);
        this._capturingGroups.push(this._node);
    }
    onCapturingGroupLeave(start, end) {
        const node = this._node;
        if (node.type !== "CapturingGroup" ||
            node.parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
    onQuantifier(start, end, min, max, greedy) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        const element = parent.elements.pop();
        if (element == null ||
            element.type === "Quantifier" ||
            (element.type === "Assertion" && element.kind !== "lookahead")) {
            throw new Error("UnknownError");
        }
        const node = {
            type: "Quantifier",
            parent,
            start: element.start,
            end,
            raw: this.source.slice(element.start, end),
            min,
            max,
            greedy,
            element,
        };
        parent.elements.push(node);
        element.parent = node;
    }
    onLookaroundAssertionEnter(start, kind, negate) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        const node = (this._node = {
            type: "Assertion",
            parent,
            start,
            end: start,
            raw: "",
            kind,
            negate,
            alternatives: [],
        });
        parent.elements.push(node);
    }
    onLookaroundAssertionLeave(start, end) {
        const node = this._node;
        if (node.type !== "Assertion" || node.parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
    onEdgeAssertion(start, end, kind) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        parent.elements.push({
            type: "Assertion",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            kind,
        });
    }
    onWordBoundaryAssertion(start, end, kind, negate) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        parent.elements.push({
            type: "Assertion",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            kind,
            negate,
        });
    }
    onAnyCharacterSet(start, end, kind) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        parent.elements.push({
            type: "CharacterSet",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            kind,
        });
    }
    onEscapeCharacterSet(start, end, kind, negate) {
        const parent = this._node;
        if (parent.type !== "Alternative" && parent.type !== "CharacterClass") {
            throw new Error("UnknownError");
        }
        parent.elements.push({
            type: "CharacterSet",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            kind,
            negate,
        });
    }
    onUnicodePropertyCharacterSet(start, end, kind, key, value, negate, strings) {
        const parent = this._node;
        if (parent.type !== "Alternative" && parent.type !== "CharacterClass") {
            throw new Error("UnknownError");
        }
        const base = {
            type: "CharacterSet",
            parent: null,
            start,
            end,
            raw: this.source.slice(start, end),
            kind,
            strings: null,
            key,
        };
        if (strings) {
            if ((parent.type === "CharacterClass" && !parent.unicodeSets) ||
                negate ||
                value !== null) {
                throw new Error("UnknownError");
            }
            parent.elements.push(Object.assign(Object.assign({}, base), { parent, strings, value, negate }));
        }
        else {
            parent.elements.push(Object.assign(Object.assign({}, base), { parent, strings, value, negate }));
        }
    }
    onCharacter(start, end, value) {
        const parent = this._node;
        if (parent.type !== "Alternative" &&
            parent.type !== "CharacterClass" &&
            parent.type !== "StringAlternative") {
            throw new Error("UnknownError");
        }
        parent.elements.push({
            type: "Character",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            value,
        });
    }
    onBackreference(start, end, ref) {
        const parent = this._node;
        if (parent.type !== "Alternative") {
            throw new Error("UnknownError");
        }
        const node = {
            type: "Backreference",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            ref,
            ambiguous: false,
            resolved: DUMMY_CAPTURING_GROUP,
        };
        parent.elements.push(node);
        this._backreferences.push(node);
    }
    onCharacterClassEnter(start, negate, unicodeSets) {
        const parent = this._node;
        const base = {
            type: "CharacterClass",
            parent,
            start,
            end: start,
            raw: "",
            unicodeSets,
            negate,
            elements: [],
        };
        if (parent.type === "Alternative") {
            const node = Object.assign(Object.assign({}, base), { parent });
            this._node = node;
            parent.elements.push(node);
        }
        else if (parent.type === "CharacterClass" &&
            parent.unicodeSets &&
            unicodeSets) {
            const node = Object.assign(Object.assign({}, base), { parent,
                unicodeSets });
            this._node = node;
            parent.elements.push(node);
        }
        else {
            throw new Error("UnknownError");
        }
    }
    onCharacterClassLeave(start, end) {
        const node = this._node;
        if (node.type !== "CharacterClass" ||
            (node.parent.type !== "Alternative" &&
                node.parent.type !== "CharacterClass")) {
            throw new Error("UnknownError");
        }
        const parent = node.parent;
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = parent;
        const expression = this._expressionBufferMap.get(node);
        if (!expression) {
            return;
        }
        if (node.elements.length > 0) {
            throw new Error("UnknownError");
        }
        this._expressionBufferMap.delete(node);
        const newNode = {
            type: "ExpressionCharacterClass",
            parent,
            start: node.start,
            end: node.end,
            raw: node.raw,
            negate: node.negate,
            expression,
        };
        expression.parent = newNode;
        if (node !== parent.elements.pop()) {
            throw new Error("UnknownError");
        }
        parent.elements.push(newNode);
    }
    onCharacterClassRange(start, end) {
        const parent = this._node;
        if (parent.type !== "CharacterClass") {
            throw new Error("UnknownError");
        }
        const elements = parent.elements;
        const max = elements.pop();
        if (!max || max.type !== "Character") {
            throw new Error("UnknownError");
        }
        if (!parent.unicodeSets) {
            const hyphen = elements.pop();
            if (!hyphen ||
                hyphen.type !== "Character" ||
                hyphen.value !== HYPHEN_MINUS) {
                throw new Error("UnknownError");
            }
        }
        const min = elements.pop();
        if (!min || min.type !== "Character") {
            throw new Error("UnknownError");
        }
        const node = {
            type: "CharacterClassRange",
            parent,
            start,
            end,
            raw: this.source.slice(start, end),
            min,
            max,
        };
        min.parent = node;
        max.parent = node;
        elements.push(node);
    }
    onClassIntersection(start, end) {
        var _a;
        const parent = this._node;
        if (parent.type !== "CharacterClass" || !parent.unicodeSets) {
            throw new Error("UnknownError");
        }
        const right = parent.elements.pop();
        const left = (_a = this._expressionBufferMap.get(parent)) !== null && _a !== void 0 ? _a : parent.elements.pop();
        if (!left ||
            !right ||
            left.type === "ClassSubtraction" ||
            (left.type !== "ClassIntersection" && !isClassSetOperand(left)) ||
            !isClassSetOperand(right)) {
            throw new Error("UnknownError");
        }
        const node = {
            type: "ClassIntersection",
            parent: parent,
            start,
            end,
            raw: this.source.slice(start, end),
            left,
            right,
        };
        left.parent = node;
        right.parent = node;
        this._expressionBufferMap.set(parent, node);
    }
    onClassSubtraction(start, end) {
        var _a;
        const parent = this._node;
        if (parent.type !== "CharacterClass" || !parent.unicodeSets) {
            throw new Error("UnknownError");
        }
        const right = parent.elements.pop();
        const left = (_a = this._expressionBufferMap.get(parent)) !== null && _a !== void 0 ? _a : parent.elements.pop();
        if (!left ||
            !right ||
            left.type === "ClassIntersection" ||
            (left.type !== "ClassSubtraction" && !isClassSetOperand(left)) ||
            !isClassSetOperand(right)) {
            throw new Error("UnknownError");
        }
        const node = {
            type: "ClassSubtraction",
            parent: parent,
            start,
            end,
            raw: this.source.slice(start, end),
            left,
            right,
        };
        left.parent = node;
        right.parent = node;
        this._expressionBufferMap.set(parent, node);
    }
    onClassStringDisjunctionEnter(start) {
        const parent = this._node;
        if (parent.type !== "CharacterClass" || !parent.unicodeSets) {
            throw new Error("UnknownError");
        }
        this._node = {
            type: "ClassStringDisjunction",
            parent,
            start,
            end: start,
            raw: "",
            alternatives: [],
        };
        parent.elements.push(this._node);
    }
    onClassStringDisjunctionLeave(start, end) {
        const node = this._node;
        if (node.type !== "ClassStringDisjunction" ||
            node.parent.type !== "CharacterClass") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
    onStringAlternativeEnter(start) {
        const parent = this._node;
        if (parent.type !== "ClassStringDisjunction") {
            throw new Error("UnknownError");
        }
        this._node = {
            type: "StringAlternative",
            parent,
            start,
            end: start,
            raw: "",
            elements: [],
        };
        parent.alternatives.push(this._node);
    }
    onStringAlternativeLeave(start, end) {
        const node = this._node;
        if (node.type !== "StringAlternative") {
            throw new Error("UnknownError");
        }
        node.end = end;
        node.raw = this.source.slice(start, end);
        this._node = node.parent;
    }
}
class RegExpParser {
    constructor(options) {
        this._state = new RegExpParserState(options);
        this._validator = new RegExpValidator(this._state);
    }
    parseLiteral(source, start = 0, end = source.length) {
        this._state.source = source;
        this._validator.validateLiteral(source, start, end);
        const pattern = this._state.pattern;
        const flags = this._state.flags;
        const literal = {
            type: "RegExpLiteral",
            parent: null,
            start,
            end,
            raw: source,
            pattern,
            flags,
        };
        pattern.parent = literal;
        flags.parent = literal;
        return literal;
    }
    parseFlags(source, start = 0, end = source.length) {
        this._state.source = source;
        this._validator.validateFlags(source, start, end);
        return this._state.flags;
    }
    parsePattern(source, start = 0, end = source.length, uFlagOrFlags = undefined) {
        this._state.source = source;
        this._validator.validatePattern(source, start, end, uFlagOrFlags);
        return this._state.pattern;
    }
}

class RegExpVisitor {
    constructor(handlers) {
        this._handlers = handlers;
    }
    visit(node) {
        switch (node.type) {
            case "Alternative":
                this.visitAlternative(node);
                break;
            case "Assertion":
                this.visitAssertion(node);
                break;
            case "Backreference":
                this.visitBackreference(node);
                break;
            case "CapturingGroup":
                this.visitCapturingGroup(node);
                break;
            case "Character":
                this.visitCharacter(node);
                break;
            case "CharacterClass":
                this.visitCharacterClass(node);
                break;
            case "CharacterClassRange":
                this.visitCharacterClassRange(node);
                break;
            case "CharacterSet":
                this.visitCharacterSet(node);
                break;
            case "ClassIntersection":
                this.visitClassIntersection(node);
                break;
            case "ClassStringDisjunction":
                this.visitClassStringDisjunction(node);
                break;
            case "ClassSubtraction":
                this.visitClassSubtraction(node);
                break;
            case "ExpressionCharacterClass":
                this.visitExpressionCharacterClass(node);
                break;
            case "Flags":
                this.visitFlags(node);
                break;
            case "Group":
                this.visitGroup(node);
                break;
            case "Modifiers":
                this.visitModifiers(node);
                break;
            case "ModifierFlags":
                this.visitModifierFlags(node);
                break;
            case "Pattern":
                this.visitPattern(node);
                break;
            case "Quantifier":
                this.visitQuantifier(node);
                break;
            case "RegExpLiteral":
                this.visitRegExpLiteral(node);
                break;
            case "StringAlternative":
                this.visitStringAlternative(node);
                break;
            default:
                throw new Error(`Unknown type: ${node.type}`);
        }
    }
    visitAlternative(node) {
        if (this._handlers.onAlternativeEnter) {
            this._handlers.onAlternativeEnter(node);
        }
        node.elements.forEach(this.visit, this);
        if (this._handlers.onAlternativeLeave) {
            this._handlers.onAlternativeLeave(node);
        }
    }
    visitAssertion(node) {
        if (this._handlers.onAssertionEnter) {
            this._handlers.onAssertionEnter(node);
        }
        if (node.kind === "lookahead" || node.kind === "lookbehind") {
            node.alternatives.forEach(this.visit, this);
        }
        if (this._handlers.onAssertionLeave) {
            this._handlers.onAssertionLeave(node);
        }
    }
    visitBackreference(node) {
        if (this._handlers.onBackreferenceEnter) {
            this._handlers.onBackreferenceEnter(node);
        }
        if (this._handlers.onBackreferenceLeave) {
            this._handlers.onBackreferenceLeave(node);
        }
    }
    visitCapturingGroup(node) {
        if (this._handlers.onCapturingGroupEnter) {
            this._handlers.onCapturingGroupEnter(node);
        }
        node.alternatives.forEach(this.visit, this);
        if (this._handlers.onCapturingGroupLeave) {
            this._handlers.onCapturingGroupLeave(node);
        }
    }
    visitCharacter(node) {
        if (this._handlers.onCharacterEnter) {
            this._handlers.onCharacterEnter(node);
        }
        if (this._handlers.onCharacterLeave) {
            this._handlers.onCharacterLeave(node);
        }
    }
    visitCharacterClass(node) {
        if (this._handlers.onCharacterClassEnter) {
            this._handlers.onCharacterClassEnter(node);
        }
        node.elements.forEach(this.visit, this);
        if (this._handlers.onCharacterClassLeave) {
            this._handlers.onCharacterClassLeave(node);
        }
    }
    visitCharacterClassRange(node) {
        if (this._handlers.onCharacterClassRangeEnter) {
            this._handlers.onCharacterClassRangeEnter(node);
        }
        this.visitCharacter(node.min);
        this.visitCharacter(node.max);
        if (this._handlers.onCharacterClassRangeLeave) {
            this._handlers.onCharacterClassRangeLeave(node);
        }
    }
    visitCharacterSet(node) {
        if (this._handlers.onCharacterSetEnter) {
            this._handlers.onCharacterSetEnter(node);
        }
        if (this._handlers.onCharacterSetLeave) {
            this._handlers.onCharacterSetLeave(node);
        }
    }
    visitClassIntersection(node) {
        if (this._handlers.onClassIntersectionEnter) {
            this._handlers.onClassIntersectionEnter(node);
        }
        this.visit(node.left);
        this.visit(node.right);
        if (this._handlers.onClassIntersectionLeave) {
            this._handlers.onClassIntersectionLeave(node);
        }
    }
    visitClassStringDisjunction(node) {
        if (this._handlers.onClassStringDisjunctionEnter) {
            this._handlers.onClassStringDisjunctionEnter(node);
        }
        node.alternatives.forEach(this.visit, this);
        if (this._handlers.onClassStringDisjunctionLeave) {
            this._handlers.onClassStringDisjunctionLeave(node);
        }
    }
    visitClassSubtraction(node) {
        if (this._handlers.onClassSubtractionEnter) {
            this._handlers.onClassSubtractionEnter(node);
        }
        this.visit(node.left);
        this.visit(node.right);
        if (this._handlers.onClassSubtractionLeave) {
            this._handlers.onClassSubtractionLeave(node);
        }
    }
    visitExpressionCharacterClass(node) {
        if (this._handlers.onExpressionCharacterClassEnter) {
            this._handlers.onExpressionCharacterClassEnter(node);
        }
        this.visit(node.expression);
        if (this._handlers.onExpressionCharacterClassLeave) {
            this._handlers.onExpressionCharacterClassLeave(node);
        }
    }
    visitFlags(node) {
        if (this._handlers.onFlagsEnter) {
            this._handlers.onFlagsEnter(node);
        }
        if (this._handlers.onFlagsLeave) {
            this._handlers.onFlagsLeave(node);
        }
    }
    visitGroup(node) {
        if (this._handlers.onGroupEnter) {
            this._handlers.onGroupEnter(node);
        }
        if (node.modifiers) {
            this.visit(node.modifiers);
        }
        node.alternatives.forEach(this.visit, this);
        if (this._handlers.onGroupLeave) {
            this._handlers.onGroupLeave(node);
        }
    }
    visitModifiers(node) {
        if (this._handlers.onModifiersEnter) {
            this._handlers.onModifiersEnter(node);
        }
        if (node.add) {
            this.visit(node.add);
        }
        if (node.remove) {
            this.visit(node.remove);
        }
        if (this._handlers.onModifiersLeave) {
            this._handlers.onModifiersLeave(node);
        }
    }
    visitModifierFlags(node) {
        if (this._handlers.onModifierFlagsEnter) {
            this._handlers.onModifierFlagsEnter(node);
        }
        if (this._handlers.onModifierFlagsLeave) {
            this._handlers.onModifierFlagsLeave(node);
        }
    }
    visitPattern(node) {
        if (this._handlers.onPatternEnter) {
            this._handlers.onPatternEnter(node);
        }
        node.alternatives.forEach(this.visit, this);
        if (this._handlers.onPatternLeave) {
            this._handlers.onPatternLeave(node);
        }
    }
    visitQuantifier(node) {
        if (this._handlers.onQuantifierEnter) {
            this._handlers.onQuantifierEnter(node);
        }
        this.visit(node.element);
        if (this._handlers.onQuantifierLeave) {
            this._handlers.onQuantifierLeave(node);
        }
    }
    visitRegExpLiteral(node) {
        if (this._handlers.onRegExpLiteralEnter) {
            this._handlers.onRegExpLiteralEnter(node);
        }
        this.visitPattern(node.pattern);
        this.visitFlags(node.flags);
        if (this._handlers.onRegExpLiteralLeave) {
            this._handlers.onRegExpLiteralLeave(node);
        }
    }
    visitStringAlternative(node) {
        if (this._handlers.onStringAlternativeEnter) {
            this._handlers.onStringAlternativeEnter(node);
        }
        node.elements.forEach(this.visit, this);
        if (this._handlers.onStringAlternativeLeave) {
            this._handlers.onStringAlternativeLeave(node);
        }
    }
}

function parseRegExpLiteral(source, options) {
    return new RegExpParser(options).parseLiteral(String(source));
}
function validateRegExpLiteral(source, options) {
    new RegExpValidator(options).validateLiteral(source);
}
function visitRegExpAST(node, handlers) {
    new RegExpVisitor(handlers).visit(node);
}



;// CONCATENATED MODULE: ./build/patterns/regex-syntax.js

function syntaxOf(regex) {
    const flags = { unicode: regex.unicode, unicodeSets: regex.flags.includes('v') };
    return new RegExpParser().parsePattern(regex.source, 0, undefined, flags);
}
/** Lists the capturing groups in the order of the source. */
function groupsOf(pattern) {
    const groups = [];
    let depth = 0;
    visitRegExpAST(pattern, {
        onCapturingGroupEnter(node) {
            groups.push({ node, number: groups.length + 1, isOuter: depth === 0 });
            depth++;
        },
        onCapturingGroupLeave() {
            depth--;
        },
    });
    return groups;
}

;// CONCATENATED MODULE: ./build/patterns/arguments.js




const NUMBER_TYPES = /^(int|float|number|[dnfFeg])$/;
function arguments_slotsIn({ syntax, source }) {
    const findAll = (slot) => [...showText(source).matchAll(slot)];
    switch (syntax) {
        case 'regex':
        case 'literal':
        case 'method':
            return [];
        case 'turnip':
            return findAll(/:(\w+)/g).map(([written, name]) => ({ written, name, type: 'text' }));
        case 'parse':
        case 'placeholders':
            return findAll(/\{\{|\{([\w.[\]-]*)(?::([^}]+?))?\}/g)
                .filter(([written]) => written !== '{{')
                .map(([written, name, type = 'text']) => ({ written, type, name: name || undefined }));
        default:
            return findAll(/\\.|\{([^{}]*)\}/g)
                .filter(([written]) => !written.startsWith('\\'))
                .map(([written, type]) => ({ written, type: type || 'text' }));
    }
}
function spanBetween(start, end) {
    return start === undefined || end === undefined ? undefined : { start, end };
}
function fromCucumber(argument) {
    const { group, parameterType } = argument;
    // A group without a type hands on the first group inside it.
    const { start, end } = (parameterType.name ? undefined : group.children?.[0]) ?? group;
    return {
        type: parameterType.name || 'text',
        span: spanBetween(start, end),
        value: (world) => argument.getValue(world),
    };
}
function convertText(text, type) {
    if (NUMBER_TYPES.test(type) && !Number.isNaN(Number(text)))
        return Number(text);
    return type === 'string' ? text?.slice(1, -1) : text;
}
function fromGroups(pattern, { regex, groupNames }, text) {
    const match = new RegExp(regex, `${regex.flags.replace('d', '')}d`).exec(text);
    const isArgument = ({ number, isOuter }) => {
        if (pattern.syntax === 'regex')
            return groupNames?.has(number) ?? true;
        // Of two readings of a pattern, only one has matched. A `parse` format has one reading, but optional fields.
        return isOuter && (pattern.syntax === 'parse' || match?.[number] !== undefined);
    };
    const groups = groupsOf(syntaxOf(regex)).filter(isArgument);
    const slots = arguments_slotsIn(pattern);
    return groups.map(({ node, number }, index) => {
        const slot = slots.length === groups.length ? slots[index] : undefined;
        const type = slot?.type ?? 'text';
        const [start, end] = match?.indices?.[number] ?? [];
        return {
            type,
            name: slot?.name ?? (groupNames?.get(number) || node.name || undefined),
            span: spanBetween(start, end),
            value: () => convertText(match?.[number], type),
        };
    });
}
function fromMethodName(text) {
    return methodCallOf(text).args.map(({ type, value, text: written, offset }) => ({
        type,
        span: { start: offset, end: offset + written.length },
        value: () => value,
    }));
}
function matchWithLibrary(expression, text) {
    try {
        return expression?.match(text) ?? undefined;
    }
    catch {
        // Several types have the regex of a group, or the regex has syntax that the library cannot follow.
        return undefined;
    }
}
/**
 * Gives the arguments of a text that a pattern matches.
 * With `types`, the outer groups of a regex get the type that Cucumber's library gives them.
 */
function argumentsOf(pattern, compiled, text, types) {
    if (pattern.syntax === 'method')
        return fromMethodName(text);
    const typesRegex = types && pattern.syntax === 'regex';
    const expression = compiled.expression ?? (typesRegex ? new RegularExpression_RegularExpression(compiled.regex, types.registry) : undefined);
    return matchWithLibrary(expression, text)?.map(fromCucumber) ?? fromGroups(pattern, compiled, text);
}
/**
 * Gives the arguments as spec-sync's runner hands them over. The groups of a regex stay text, but for one that has the
 * regex of a type which the project prefers. That type's transformer gets the groups inside it.
 */
function argumentsWithPreferredTypes(pattern, compiled, text, types) {
    const plain = argumentsOf(pattern, compiled, text);
    if (pattern.syntax !== 'regex')
        return plain;
    const groups = groupsOf(syntaxOf(compiled.regex)).map(({ node }, index) => ({
        node,
        argument: plain[index],
    }));
    const converted = [];
    let consumedUpTo = 0;
    for (const { node, argument } of groups) {
        if (node.start < consumedUpTo)
            continue;
        const type = types.preferredFor(node.alternatives.map(({ raw }) => raw).join('|'));
        if (!type) {
            converted.push(argument);
            continue;
        }
        consumedUpTo = node.end;
        const inner = groups.filter((other) => other.node.start > node.start && other.node.end <= node.end);
        const texts = (inner.length > 0 ? inner : [{ argument }]).map((group) => group.argument.value());
        converted.push({
            ...argument,
            type: type.name ?? 'text',
            value: (world) => (argument.span ? type.transform(world, texts) : undefined),
        });
    }
    return converted;
}

;// CONCATENATED MODULE: ./build/patterns/old-expression.js

/** It takes escaped brackets with their content, an escaped slash, a parameter, optional text, or one character. */
const TOKEN = /\\(\([^)]+\)|\{[^}]*\}|\/)|\{([^}]*)\}|\(([^)]+)\)|[\s\S]/g;
/** A slash needs something on each side to make an alternation. */
const ALTERNATION_OR_OTHER = /[pt]+(?:\/[pt]+)+|./g;
function readToken(match, grammar, isOptional) {
    const [written, escaped, name, optional] = match;
    if (escaped !== undefined)
        return { shape: 't', regex: escapeRegex(escaped) };
    if (optional !== undefined)
        return { shape: 't', regex: `(?:${old_expression_translate(optional, grammar, true)})?` };
    if (name !== undefined) {
        if (isOptional)
            throw new Error('Parameter types cannot be optional');
        return { shape: 'p', regex: grammar.parameter(name) };
    }
    if (written === '/')
        return { shape: '/', regex: '/' };
    const isRegex = isOptional && grammar.optionalIsRegex && written !== '(';
    return { shape: /\s/.test(written) ? ' ' : 't', regex: isRegex ? written : escapeRegex(written) };
}
function joinAlternatives(tokens) {
    if (tokens.some(({ shape }) => shape === 'p'))
        throw new Error('Parameter types cannot be alternative');
    return `(?:${tokens.map(({ shape, regex }) => (shape === '/' ? '|' : regex)).join('')})`;
}
function old_expression_translate(text, grammar, isOptional) {
    const tokens = Array.from(text.matchAll(TOKEN), (match) => readToken(match, grammar, isOptional));
    const shapes = tokens.map(({ shape }) => shape).join('');
    const parts = Array.from(shapes.matchAll(ALTERNATION_OR_OTHER), ({ 0: { length }, index }) => length > 1 ? joinAlternatives(tokens.slice(index, index + length)) : tokens[index]?.regex);
    return parts.join('');
}
/** Gives the source of a regex, or throws where the runner would. */
function translateOldExpression(expression, grammar) {
    return `^${old_expression_translate(expression, grammar, false)}$`;
}

;// CONCATENATED MODULE: ./build/patterns/plain-expression.js

const PLAIN = /^(?:[^\\(){}/]|\{(?:int|float|word|string)\})*$/;
/** A longer expression is rare, and goes to the library at once. */
const MAX_PLAIN_LENGTH = 1000;
/** An entry goes with its registry, so nothing here outlives a check. */
const stickyRegexes = new WeakMap();
function stickyRegexOf(name, { registry }) {
    const type = registry.lookupByTypeName(name);
    return type ? getOrAdd(stickyRegexes, type, () => new RegExp(type.regexpStrings.join('|'), 'y')) : /(?:)/y;
}
/**
 * Most expressions are words and built-in parameters, and most steps match the first one that they are tried on. Building
 * and compiling a regex for each costs more than all that matching, so it is put off until a quick try has failed.
 */
class PlainExpression {
    full;
    pieces;
    parameters;
    constructor(source, types, full) {
        this.full = full;
        const parts = source.split(/\{(\w+)\}/);
        this.pieces = parts.filter((_, index) => index % 2 === 0);
        this.parameters = parts.filter((_, index) => index % 2 === 1).map((name) => stickyRegexOf(name, types));
    }
    get regex() {
        return this.full().regex;
    }
    get expression() {
        return this.full().expression;
    }
    /** It never backtracks, so only a yes is final. */
    surelyMatches(text) {
        let at = 0;
        for (let index = 0; index < this.pieces.length; index++) {
            const piece = this.pieces[index];
            if (!text.startsWith(piece, at))
                return false;
            at += piece.length;
            const parameter = this.parameters[index];
            if (!parameter)
                break;
            parameter.lastIndex = at;
            if (!parameter.test(text))
                return false;
            at = parameter.lastIndex;
        }
        return at === text.length;
    }
}
/** Gives undefined for an expression that is not plain. */
function compilePlainExpression(source, types, compile) {
    const isPlain = source.length < MAX_PLAIN_LENGTH && PLAIN.test(source);
    return isPlain ? new PlainExpression(source, types, once(compile)) : undefined;
}

;// CONCATENATED MODULE: ./build/patterns/expression.js







/** A parameter of this name stands for each part of an expression that is computed. */
const COMPUTED_NAME = 'spec-sync-computed';
const WILDCARD = new ParameterType('', ANYTHING, null);
/**
 * The JVM reads these types by its locale, which is not known here.
 * https://github.com/cucumber/cucumber-expressions/blob/f1bff03d02/java/src/main/java/io/cucumber/cucumberexpressions/ParameterTypeRegistry.java
 */
const LOCAL_NUMBER_TYPES = ['float', 'double', 'bigdecimal'];
const LOCAL_NUMBER = new ParameterType('decimal', "[-+]?[\\d.,' ]*\\d(?:[Ee][-+]?\\d+)?|[-+]?inf|NaN", null);
/** The library's message draws the pattern and a pointer, which the code frame shows better, so this drops them. */
function describeRefusal(error) {
    const lines = messageOf(error).split('\n');
    const pointer = lines.findIndex((line) => /^\s*\^(-*\^)?$/.test(line));
    return lines
        .slice(pointer + 1)
        .map((line) => line.replace(/\.?$/, '.'))
        .join(' ');
}
/** Matches the plain words at the start of a pattern, which are all that is sure when the rest cannot be parsed. */
function matchLeadingWords(start) {
    const [plain = ''] = /^[^\\(){}/]*/.exec(start) ?? [];
    return new RegExp(`^${escapeRegex(plain.slice(0, plain.lastIndexOf(' ') + 1))}`);
}
function findParameterType(name, pattern, types) {
    const { dialect, freeParameters } = pattern;
    if (dialect?.localNumbers && LOCAL_NUMBER_TYPES.includes(name))
        return LOCAL_NUMBER;
    const known = types.registry.lookupByTypeName(name);
    if (known || name === COMPUTED_NAME)
        return known;
    if (dialect?.anyTypeIsParameter)
        return WILDCARD;
    return freeParameters && !types.isDeclared(name) ? new ParameterType(name, ANYTHING, null) : undefined;
}
function compileWithLibrary(pattern, types) {
    const pieces = piecesOf(pattern.source);
    const isComputed = pieces.length > 1;
    const written = pieces.join(`{${COMPUTED_NAME}}`);
    let doubt = isComputed ? { cause: 'computed' } : undefined;
    const lookupByTypeName = (name) => {
        const type = findParameterType(name, pattern, types);
        if (!type)
            doubt ??= { cause: 'parameter-type', name, declared: types.isDeclared(name) };
        const more = types.widenings.get(name);
        return type && more ? new ParameterType(name, [...type.regexpStrings, ...more], null) : (type ?? WILDCARD);
    };
    // The translated regex of a parameter type may name Unicode properties, which need the `u` flag.
    const withFlags = (regex) => pattern.dialect && regex.source.includes('\\p{') ? new RegExp(regex.source, 'u') : regex;
    try {
        const hasOnlyParameters = !/[\\(/]/.test(written);
        if (pattern.oldGrammar && !hasOnlyParameters) {
            const source = translateOldExpression(written, {
                parameter: (name) => `(${lookupByTypeName(name).regexpStrings.join('|')})`,
                optionalIsRegex: pattern.dialect?.name === 'java',
            });
            return { regex: withFlags(new RegExp(source)), doubt };
        }
        const expression = new CucumberExpression_CucumberExpression(written, { lookupByTypeName });
        const regex = withFlags(expression.regexp);
        return { regex, doubt, expression, pieces: hasOnlyParameters ? written.split(/\{[^}]*\}/) : undefined };
    }
    catch (error) {
        if (isOwnFault(error))
            throw error;
        const regex = matchLeadingWords(pieces[0] ?? '');
        return isComputed ? { regex, doubt } : { regex, invalid: describeRefusal(error) };
    }
}
/** Compiles a Cucumber Expression. */
function compileExpression(pattern, types) {
    const { source, dialect } = pattern;
    const compile = () => compileWithLibrary(pattern, types);
    // The quick way knows only JavaScript's `{float}`.
    if (typeof source !== 'string' || (dialect && source.includes('{float}')))
        return compile();
    return compilePlainExpression(source, types, compile) ?? compile();
}

;// CONCATENATED MODULE: ./build/patterns/optional-keyword.js

/** Compiles a pattern whose first word is a keyword that the step's text may lack. */
function compileWithOptionalKeyword(pattern, keyword, compile) {
    const [start = '', ...rest] = piecesOf(pattern.source);
    const withStart = (text) => ({ ...pattern, source: text_fromPieces([text, ...rest]) });
    if (pattern.syntax === 'regex') {
        // A regex without an anchor is searched for. Where its keyword is left out, it has to match from the start.
        const optional = start.startsWith('^') ? `(?:${keyword} )?` : `(?:${keyword} |^)`;
        return compile(withStart(start.replace(`${keyword} `, optional)));
    }
    const whole = compile(pattern);
    const bare = compile(withStart(start.slice(keyword.length + 1)));
    return {
        regex: new RegExp(whole.regex.source.replace(`^${keyword} `, `^(?:${keyword} )?`), whole.regex.flags),
        doubt: whole.doubt,
        invalid: whole.invalid,
        expression: whole.expression && {
            source: whole.expression.source,
            match: (text) => whole.expression?.match(text) ?? bare.expression?.match(text) ?? null,
        },
    };
}

;// CONCATENATED MODULE: ./build/patterns/parkin.js
/**
 * The expressions of Parkin, in which any `{name}` is a parameter.
 * https://github.com/lancetipton/parkin/blob/7163834792/src/matcher/expression.ts
 */



/** https://github.com/lancetipton/parkin/blob/7163834792/src/matcher/patterns.ts */
const BUILT_IN_TYPES = new Map([
    ['string', `"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|'[^'\\\\]*(?:\\\\.[^'\\\\]*)*'`],
    ['int', '-?\\d+'],
    ['float', '-?\\d+\\.\\d+'],
    ['word', `[^"'].*`],
]);
const REGEX_CHARACTER = /[\\^$.*+?[|]/;
function writeParameter(name, types) {
    return `(${findCustomType(name, types) ?? BUILT_IN_TYPES.get(name) ?? '.*'})`;
}
/** Optional text such as `(s)` also matches with its brackets. */
function writeOptionals(word) {
    const parts = word.split(/\(([^)]*)\)/).map(escapeRegex);
    return parts.map((part, index) => (index % 2 ? `(?:${part}|\\(${part}\\))?` : part)).join('');
}
/** Alternatives such as `a/b` also match with their slash. */
function writeWord(word) {
    if (!word.includes('/'))
        return writeOptionals(word);
    const choices = [word, ...word.split('/')].map(writeOptionals);
    return `(?:${choices.join('|')})`;
}
function writeEscaped(text, types) {
    const writeWords = (words) => words.replace(/(?:\([^)]*\)|\S)+/g, writeWord);
    const parts = text.split(/\{(.*?)\}/);
    return parts.map((part, index) => (index % 2 ? writeParameter(part, types) : writeWords(part))).join('');
}
function writeAsRegex(text, types) {
    return text.replace(/\{([A-Za-z_]\w*)\}/g, (_, name) => writeParameter(name, types));
}
function compileParkin({ source, regexText, unanchored }, types) {
    const [, body, flags] = (typeof source === 'string' && /^\/(.*)\/([a-z]*)$/s.exec(source)) || [];
    if (body !== undefined)
        return compileRegex({ syntax: 'regex', source: body, flags });
    // A trailing `$` takes the place of the end anchor, and is then escaped.
    const openEnd = typeof source === 'string' && source.endsWith('$') ? '.*' : '';
    const pattern = { syntax: 'parkin', source };
    const escaped = compileTemplate(pattern, (piece) => writeEscaped(piece, types) + openEnd, !unanchored);
    if (!regexText || !REGEX_CHARACTER.test(String(source)))
        return escaped;
    const asRegex = compileTemplate(pattern, (piece) => writeAsRegex(piece, types), !unanchored);
    return matchEither(escaped, asRegex);
}

;// CONCATENATED MODULE: ./build/patterns/parse-format.js
/**
 * The formats of Python's `parse` library: `{name}` and `{name:type}`, with `?`, `*` or `+` after the type for a count.
 * https://github.com/behave/behave/blob/43d0a93240/behave/matchers.py#L439-L446
 */




const DECIMAL = '[-+ ]?\\d*\\.\\d+';
const ANY_VALUE = '.+?';
const parse_format_BUILT_IN_TYPES = expandKeys({
    '': ANY_VALUE,
    d: '[-+ ]?(?:\\d+|0[xX][\\da-fA-F]+|0[bB][01]+|0[oO][0-7]+)',
    n: '[-+ ]?\\d{1,3}(?:[,.]\\d{3})*',
    b: '[-+ ]?(?:0[bB])?[01]+',
    o: '[-+ ]?(?:0[oO])?[0-7]+',
    x: '[-+ ]?(?:0[xX])?[\\da-fA-F]+',
    'f F': DECIMAL,
    e: `${DECIMAL}[eE][-+]?\\d+|nan|NAN|[-+]?inf|[-+]?INF`,
    g: '[-+ ]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|nan|NAN|[-+]?inf|[-+]?INF',
    '%': '[-+ ]?\\d+(?:\\.\\d+)?%',
    l: '[a-zA-Z]+',
    w: '[\\p{L}\\p{N}_]+',
    W: '[^\\p{L}\\p{N}_]+',
    s: '\\s+',
    S: '\\S+',
    D: '\\D+',
});
/** Dates have many forms, so any text passes for them. */
const DATE_TYPE = /^t[a-z]$|%/;
const FIELD_OR_BRACE = /(\{\{|\}\}|\{[\w.[\]-]*(?::[^}]+?)?\})/;
/** It takes apart what follows the colon of a field: the alignment and the width, the type, and the count. */
const FORMAT = /^((?:.?[<>=^])?0?\d*(?:\.\d+)?)(.*?)([?*+]?)$/;
function findType(name, types) {
    const custom = findCustomType(name, types);
    if (custom !== undefined || types.isDeclared(name))
        return custom;
    return parse_format_BUILT_IN_TYPES.get(name) ?? (DATE_TYPE.test(name) ? ANY_VALUE : undefined);
}
function writeField(written, regexOfType) {
    const format = /:(.*)\}/.exec(written)?.[1] ?? '';
    const [, alignment, type = '', count] = FORMAT.exec(format) ?? [];
    const one = `(?:${regexOfType(type)})`;
    const values = count === '*' || count === '+' ? `${one}(?:\\s*,\\s*${one})*` : one;
    const optional = count === '?' || count === '*' ? '?' : '';
    const padding = alignment ? ' *' : '';
    return `${padding}(${values})${optional}${padding}`;
}
function compileParseFormat(pattern, types) {
    let doubt;
    const regexOfType = (name) => {
        const regex = findType(name, types);
        // A type may be registered by a library that is not read, so an unknown one is never certainly wrong.
        if (regex === undefined)
            doubt ??= { cause: 'parameter-type', name, declared: true };
        return regex ?? ANYTHING;
    };
    const writePart = (part, index) => {
        if (index % 2 === 0)
            return escapeRegex(part);
        return part === '{{' || part === '}}' ? `\\${part.charAt(0)}` : writeField(part, regexOfType);
    };
    const writeRegex = (piece) => piece.split(FIELD_OR_BRACE).map(writePart).join('');
    // A field may hold line breaks.
    const compiled = compileTemplate({ ...pattern, flags: `${pattern.flags ?? ''}su` }, writeRegex, !pattern.unanchored);
    return { ...compiled, doubt: compiled.doubt ?? doubt };
}

;// CONCATENATED MODULE: ./build/patterns/placeholders.js



/**
 * The patterns of rstest-bdd: `{name}` is any text, `{name:u32}` has a type, and a doubled brace or a backslash gives a
 * character as it is.
 * https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-patterns/src/pattern/lexer.rs
 * https://github.com/leynos/rstest-bdd/blob/c1411c30/crates/rstest-bdd-patterns/src/hint.rs
 */
/** It takes an escaped character, a doubled brace, a placeholder, or any one character. */
const placeholders_TOKEN = /\\([\s\S])|\{\{|\}\}|\{([a-zA-Z_]\w*)(?::([^{}]*))?[^{}]*\}|[\s\S]/gu;
const TYPES = expandKeys({
    'u8 u16 u32 u64 u128 usize': '\\d+',
    'i8 i16 i32 i64 i128 isize': '[+-]?\\d+',
    'f32 f64': '[+-]?(?:\\d+\\.\\d*|\\.\\d+|\\d+)(?:[eE][+-]?\\d+)?|[nN][aA][nN]|[iI][nN][fF](?:inity|INITY)?',
    string: `"(?:[^"\\\\]|\\\\.)*"|'(?:[^'\\\\]|\\\\.)*'`,
});
function splitPlaceholderPattern(source) {
    return Array.from(source.matchAll(placeholders_TOKEN), ([written, escaped, name, type]) => name ? { name, type } : { text: escaped ?? written.replace(/^([{}])\1$/, '$1') });
}
function writeRegex(piece) {
    return splitPlaceholderPattern(piece)
        .map((token) => ('text' in token ? escapeRegex(token.text) : `(${TYPES.get(token.type ?? '') ?? '.+?'})`))
        .join('');
}
function compilePlaceholderPattern(pattern) {
    return compileTemplate(pattern, writeRegex);
}

;// CONCATENATED MODULE: ./build/patterns/turnip.js
/**
 * Turnip patterns: `:name` is quoted text or one word, `a/b` is either, and `(s)` is optional, as is the space on each
 * side of it.
 * https://github.com/Behat/Behat/blob/baab91c750/src/Behat/Behat/Definition/Pattern/Policy/TurnipPatternPolicy.php
 */



const LETTERS_AND_DIGITS = '\\p{L}\\p{N}';
const PLACEHOLDER = `["']?((?<=")[^"]*(?=")|(?<=')[^']*(?=')|-?[${LETTERS_AND_DIGITS}_.,]+)["']?`;
/** It takes a placeholder, optional text with its spaces, an escaped slash, alternatives, or any one character. */
const PART = /:\w+|(\s?)\(([^()]+)\)(\s?)|\\\/|\w+(?:\/\w+)+|[\s\S]/gu;
function writeOptional(source) {
    return source && `(?:${source})?`;
}
function writePart(part, before = '', optional, after = '') {
    if (optional !== undefined)
        return [before, turnip_writeRegex(optional), after].map(writeOptional).join('');
    if (part === '\\/')
        return part;
    if (/^:\w/.test(part))
        return PLACEHOLDER;
    return /\w\//.test(part) ? `(?:${part.replaceAll('/', '|')})` : escapeRegex(part);
}
function turnip_writeRegex(piece) {
    return piece.replace(PART, writePart);
}
function compileTurnip(pattern) {
    const compiled = compileTemplate({ ...pattern, flags: 'iu' }, turnip_writeRegex);
    // Classes of all scripts take milliseconds to compile, and most steps do without them.
    const forAscii = once(() => new RegExp(compiled.regex.source.replaceAll(LETTERS_AND_DIGITS, 'a-z\\d'), 'i'));
    return { ...compiled, surelyMatches: (text) => !/[^\0-\x7f]/.test(text) && forAscii().test(text) };
}

;// CONCATENATED MODULE: ./build/patterns/vitest-cucumber.js
/**
 * A step's own text, or text with `{type}`. Once it has a type, every character but `?` has its meaning in a regex.
 * https://github.com/amiceli/vitest-cucumber/blob/cdcc6e0eb4/src/parser/expression/ExpressionStep.ts
 */


const vitest_cucumber_ANY_VALUE = '.+';
/** Dates, currencies and lists have many forms, so any text passes for them. */
const vitest_cucumber_BUILT_IN_TYPES = expandKeys({
    boolean: 'true|false',
    word: '\\w+',
    char: '\\w',
    string: `"[^"]*"|'[^']*'`,
    email: '[^\\s@]+@[^\\s@]+\\.[^\\s@]+',
    url: '\\S+',
    int: '-?\\d+',
    number: '-?\\d+(?:\\.\\d+)?',
    'date currency list any': vitest_cucumber_ANY_VALUE,
});
function vitest_cucumber_findType(name, types) {
    return findCustomType(name, types) ?? vitest_cucumber_BUILT_IN_TYPES.get(name) ?? (types.isDeclared(name) ? vitest_cucumber_ANY_VALUE : undefined);
}
function compileVitestExpression(pattern, types) {
    let hasType = false;
    const writeParameter = (written, name) => {
        const regex = vitest_cucumber_findType(name, types);
        hasType ||= regex !== undefined;
        return regex === undefined ? written : `(${regex})`;
    };
    const typed = compileTemplate(pattern, (piece) => piece.replaceAll('?', '\\?').replace(/\{([\w-]+)(?::[^}]*)?\}/g, writeParameter));
    const literal = compileLiteral(pattern);
    return hasType ? matchEither(typed, literal) : literal;
}

;// CONCATENATED MODULE: ./build/patterns/compile.js











const COMPILERS = {
    expression: compileExpression,
    regex: (pattern) => compileRegex(pattern),
    parse: compileParseFormat,
    turnip: compileTurnip,
    literal: compileLiteral,
    method: compileMethodName,
    parkin: compileParkin,
    'vitest-cucumber': compileVitestExpression,
    placeholders: compilePlaceholderPattern,
};
function compilePattern(pattern, types) {
    const { refusal } = pattern;
    if (refusal)
        return { ...compilePattern({ ...pattern, refusal: undefined }, types), invalid: refusal };
    if (pattern.asRegex !== undefined)
        return compileRegex({ ...pattern, source: pattern.asRegex });
    const compile = (written) => COMPILERS[written.syntax](written, types);
    const { optionalKeyword } = pattern;
    return optionalKeyword ? compileWithOptionalKeyword(pattern, optionalKeyword, compile) : compile(pattern);
}
function showPattern({ syntax, source, flags = '' }) {
    if (syntax === 'method')
        return `${showText(source)}()`;
    return syntax === 'regex' ? `/${showText(source)}/${flags}` : `"${showText(source)}"`;
}

;// CONCATENATED MODULE: ./build/patterns/parameter-types.js






/** The parameter types that patterns can use: the built-in ones and the project's. */
class ParameterTypes {
    registry = new ParameterTypeRegistry();
    /** For the search of a step for all types at once. */
    search = {};
    problems = [];
    /** Types that are declared, but whose name or regexp cannot be read. */
    unreadable = [];
    /** The types by their regex as it is written, which is how Cucumber compares them. */
    owners = new Map();
    /** What the project lets a built-in type match as well, by the name of the type. */
    widenings = new Map();
    /** Types from the config come first, and replace those of the same name in the source. */
    constructor(definitions) {
        for (const { name = '', regexpStrings, preferForRegexpMatch: preferred } of this.registry.parameterTypes)
            for (const regex of regexpStrings)
                this.ownersOf(regex).push({ name, preferred, translated: regex });
        const configured = new Set(definitions.flatMap(({ name, range }) => (range ? [] : [name])));
        for (const definition of definitions) {
            if (!definition.range || !configured.has(definition.name))
                this.define(definition);
        }
    }
    isDeclared(name) {
        return this.unreadable.some((unread) => couldBe(unread, name));
    }
    /** Gives the project's own type that is preferred for groups with this regex. */
    preferredFor(regex) {
        const owner = this.owners.get(regex)?.find(({ preferred, range }) => preferred && range);
        return owner && this.registry.lookupByTypeName(owner.name);
    }
    /**
     * Finds an outer group that has the regex of several types, none of them preferred. Cucumber throws when a step
     * matches such a pattern. See `lookupByRegexp` in
     * https://github.com/cucumber/cucumber-expressions/blob/main/javascript/src/ParameterTypeRegistry.ts
     */
    findAmbiguousGroup(pattern, compiled) {
        // A type that cannot be read may be the preferred one.
        if (pattern.syntax !== 'regex' || this.unreadable.length > 0)
            return undefined;
        for (const [regex, owners] of this.owners) {
            const types = owners.filter(({ conditional }) => !conditional);
            if (types.length < 2 || owners.some(({ preferred }) => preferred !== false))
                continue;
            if (!showText(pattern.source).includes(`(${regex})`))
                continue;
            // The built-in types of other languages differ from those that are known here.
            if (pattern.dialect && !types.some(({ range }) => range))
                continue;
            const groups = groupsOf(syntaxOf(compiled)).filter(({ isOuter }) => isOuter);
            if (groups.some(({ node }) => types.some(({ translated }) => node.raw === `(${translated})`)))
                return { regex, types };
        }
        return undefined;
    }
    ownersOf(regex) {
        return getOrAdd(this.owners, regex, () => []);
    }
    define(definition) {
        const { name, regexps, useForSnippets, range, conditional, preferred, transformer } = definition;
        const compiled = regexps.map((regexp) => compileRegex(regexp, true));
        if (definition.widensBuiltIn) {
            const sources = compiled.map(({ regex, doubt, invalid }) => (doubt || invalid ? '.*' : regex.source));
            getOrAdd(this.widenings, showText(name), () => []).push(...sources);
            return;
        }
        if (typeof name !== 'string' || compiled.some(({ doubt }) => doubt)) {
            this.unreadable.push(name);
            return;
        }
        if (conditional && this.registry.lookupByTypeName(name))
            return;
        try {
            const invalid = compiled.find((regexp) => regexp.invalid)?.invalid;
            if (invalid)
                throw new Error(invalid);
            const sources = regexps.map(({ source, flags, dialect }, index) => dialect ? (compiled[index]?.regex.source ?? '') : new RegExp(showText(source), flags));
            const type = new ParameterType(name, sources, null, transformer ?? ((text) => text), useForSnippets);
            this.registry.defineParameterType(type);
            for (const [index, translated] of type.regexpStrings.entries())
                this.addOwner(showText(regexps[index]?.source ?? ''), { name, range, preferred, conditional, translated });
        }
        catch (error) {
            const isDuplicate = this.registry.lookupByTypeName(name) !== undefined;
            const cause = messageOf(error).replace(/\.?$/, '.');
            if (range)
                this.problems.push({ kind: 'refusedParameterType', range, name, cause, isDuplicate });
            this.unreadable.push(name);
        }
    }
    /** Cucumber refuses a second preferred type for one regex. See `defineParameterType` in the same source. */
    addOwner(regex, owner) {
        const owners = this.ownersOf(regex);
        const isCertainlyPreferred = ({ preferred, conditional }) => preferred === true && !conditional;
        const first = owners.find(isCertainlyPreferred);
        owners.push(owner);
        if (!first || !isCertainlyPreferred(owner) || !owner.range)
            return;
        this.problems.push({ kind: 'secondPreferredType', range: owner.range, name: owner.name, regex, first });
    }
}
/** Says why a runner refuses a parameter type, in whole sentences. */
function describeRefusedType(problem) {
    const cause = problem.kind === 'refusedParameterType'
        ? problem.cause
        : `{${problem.first.name}} is already the preferred type for /${problem.regex}/. Prefer only one of them.`;
    return `The runner would refuse the parameter type {${problem.name}}: ${cause}`;
}

;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = require("node:vm");
;// CONCATENATED MODULE: ./build/util/time-limit.js


const time_limit_REGEX_LIMIT_MS = 1000;
const sandbox = once(() => ({ script: new external_node_vm_namespaceObject.Script('work()'), context: (0,external_node_vm_namespaceObject.createContext)({ work: undefined }) }));
/** Gives undefined where the time ran out. Only the timeout of a script can interrupt a regex, and that costs a thread. */
function time_limit_withinTime(timeout, work) {
    const { script, context } = sandbox();
    context.work = work;
    try {
        return { value: script.runInContext(context, { timeout }) };
    }
    catch (error) {
        if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            return undefined;
        throw error;
    }
    finally {
        context.work = undefined;
    }
}
/** Only a repeated group, or many repetitions in a row, can backtrack for long. */
function mayBacktrack(source) {
    return /\)[*+{]/.test(source) || source.split(/[*+{]/).length > 4;
}

;// CONCATENATED MODULE: ./build/patterns/watchdog.js


/** A time limit for each match would cost too much, so all matching is done in pieces, each under one. */
/** Once one pattern has been stopped, others are given less, or many would add up to minutes. */
const LATER_LIMIT_MS = 300;
/** This holds for all the steps that one pattern is tried on. */
const TOTAL_LIMIT_MS = 3000;
/** A match this quick may only have met a pause of the whole process, so it does not count. */
const NOTICEABLE_MS = 5;
const IDLE = { subject: undefined, text: '', since: 0 };
/** The match that is under way. A timeout unwinds no stack, so this is how the watchdog learns what it has stopped. */
const running = { ...IDLE };
function watched(subject, text, work) {
    running.subject = subject;
    running.text = text;
    running.since = Date.now();
    const result = work();
    running.subject = undefined;
    const took = Date.now() - running.since;
    if (took > NOTICEABLE_MS)
        subject.spentMs = (subject.spentMs ?? 0) + took;
    if ((subject.spentMs ?? 0) > TOTAL_LIMIT_MS)
        subject.stoppedOn = text;
    return result;
}
/** A pattern that has been stopped may match anything. */
function matches(compiled, text) {
    if (compiled.stoppedOn !== undefined)
        return true;
    try {
        return watched(compiled, text, () => compiled.surelyMatches?.(text) || compiled.regex.test(text));
    }
    catch (error) {
        if (isOwnFault(error))
            throw error;
        // The regex is too large to compile, or has backtracked until the stack was full.
        running.subject = undefined;
        compiled.stoppedOn = text;
        return true;
    }
}
/** Stops the patterns that take too long. Each check has one of its own. */
class Watchdog {
    limit = REGEX_LIMIT_MS;
    /** Runs work that matches patterns, again after each one that had to be stopped. The work must be safe to repeat. */
    run(work) {
        for (let timeout = this.limit;;) {
            const finished = withinTime(timeout, work);
            const { subject, text, since } = running;
            Object.assign(running, IDLE);
            if (finished)
                return finished.value;
            // Without one match that took long, the work is merely large.
            if (subject && Date.now() - since > this.limit / 2) {
                subject.stoppedOn = text;
                this.limit = LATER_LIMIT_MS;
            }
            else
                timeout *= 2;
        }
    }
}

;// CONCATENATED MODULE: ./build/patterns/wording.js


/** Writes a pattern as a step would read, with `_` for each argument. It serves only to rank near misses. */
function wordingOf({ syntax, source }) {
    const text = piecesOf(source).join('_');
    if (syntax === 'method')
        return spacedName(stepNameOf(text) ?? text);
    if (syntax === 'literal')
        return text;
    if (syntax === 'turnip')
        return text.replace(/:\w+/g, '_');
    if (syntax !== 'regex')
        return text.replace(/\{[^}]*\}/g, '_').replace(/\/\S+|[()\\]/g, '');
    // A plain group gives its first alternative, a capturing group is an argument, and the other syntax is dropped.
    return text
        .replace(/\(\?:([^()|]*)(?:\|[^()]*)?\)\??/g, '$1')
        .replace(/"?\((?:[^()]|\([^()]*\))*\)"?\??/g, '_')
        .replace(/^\^|\$$|[\\?]/g, '');
}
/** It finds the quoted texts and the numbers of a step, which are likely to be arguments. */
const LIKELY_ARGUMENT = /"[^"]*"|(?<!\w)'[^']*'(?!\w)|-?\d+(\.\d+)?/g;
/** Writes a step's text with `_` for each likely argument. Steps that one definition would serve come out alike. */
function withoutValues(text) {
    return text.replace(LIKELY_ARGUMENT, '_');
}

;// CONCATENATED MODULE: ./build/syntax/overflow.js
/** Tells whether the stack ran out. The engine reports that as a syntax error when it is compiling a regex. */
function isStackOverflow(error) {
    if (error instanceof RangeError)
        return error.message.includes('call stack size');
    return error instanceof SyntaxError && error.message.endsWith(': Stack overflow');
}

;// CONCATENATED MODULE: ./build/patterns/words.js


/** Scripts from U+2E80 on are written without spaces, so each of their characters is a word. */
const WORD = /[0-9A-Z\x80-\u2e7f]+|[\u2e80-\uffff]/g;
const FIRST_UNSPACED = '\u2e80';
/** This stands in an outline for text that is not known. */
const UNKNOWN = '\x01';
/** This stands in an outline for a place where no word can go on. */
const BREAK = ' ';
/** Gives the same result for any two texts that a case-insensitive regex takes as equal. */
function fold(text) {
    return text.toLowerCase().toUpperCase();
}
function wordsOf(text) {
    return fold(text).match(WORD) ?? [];
}
/** Says whether a file, given by its words, has most of those that a pattern for a step would spell out. */
function hasMostWords(known, stepText) {
    const words = wordsOf(stepText.replace(/"[^"]*"|\d+/g, ' '));
    const found = words.filter((word) => known.has(word) || known.has(word.replace(/E?S$/, '')));
    return found.length * 2 > words.length || words.length === 0;
}
/** The engine keeps an integer of this size without an allocation. */
const SMALL_INTEGER_MASK = 0x3fffffff;
function addToHash(hash, code) {
    return (Math.imul(hash, 31) + code) & SMALL_INTEGER_MASK;
}
/** Two words may share a hash, which only makes for one more pattern to try. */
function hashOf(word) {
    let hash = 0;
    for (let at = 0; at < word.length; at++)
        hash = addToHash(hash, word.charCodeAt(at));
    return hash;
}
const LAST_ASCII = 0x7f;
/** Gives the code of an ASCII digit or of a letter's capital, and 0 for any other character. */
function foldAscii(code) {
    const isSmallLetter = code >= 0x61 && code <= 0x7a;
    if (isSmallLetter)
        return code - 0x20;
    const isCapitalOrDigit = (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39);
    return isCapitalOrDigit ? code : 0;
}
/** Gives the same as `wordsOf(text).map(hashOf)`. It runs for every step, so for ASCII it makes no strings. */
function wordHashesOf(text) {
    const hashes = [];
    let hash = 0;
    let isInWord = false;
    for (let at = 0; at < text.length; at++) {
        const written = text.charCodeAt(at);
        if (written > LAST_ASCII)
            return wordsOf(text).map(hashOf);
        const code = foldAscii(written);
        if (code)
            hash = addToHash(isInWord ? hash : 0, code);
        else if (isInWord)
            hashes.push(hash);
        isInWord = code !== 0;
    }
    if (isInWord)
        hashes.push(hash);
    return hashes;
}
function isWordCharacter(character) {
    return /[0-9A-Z\x80-\u2e7f]/.test(fold(character));
}
/** Gives the literal text of a regex, with a mark for each part that varies. */
function outline(alternatives) {
    const outlines = alternatives.map(({ elements }) => elements.map(outlineElement).join(''));
    if (outlines.length === 1)
        return outlines[0];
    const edge = (at) => (outlines.every((choice) => breaksAt(choice, at)) ? BREAK : '');
    return `${edge(0)}${UNKNOWN}${edge(-1)}`;
}
function breaksAt(text, at) {
    const character = text.at(at);
    return character !== undefined && character !== UNKNOWN && !isWordCharacter(character);
}
function outlineElement(element) {
    switch (element.type) {
        case 'Character':
            return String.fromCodePoint(element.value);
        case 'Assertion':
            return element.kind === 'start' || element.kind === 'end' ? BREAK : '';
        case 'Group':
        case 'CapturingGroup':
            return outline(element.alternatives);
        case 'Quantifier':
            return element.min > 0 && outlineElement(element.element) === BREAK ? BREAK : UNKNOWN;
        default:
            return UNKNOWN;
    }
}
function outlineOf(compiled) {
    if (compiled.pieces)
        return compiled.pieces.join(UNKNOWN);
    const { regex } = compiled;
    try {
        // A regex without anchors may start and end in the middle of a word.
        return `${UNKNOWN}${outline(syntaxOf(regex).alternatives)}${UNKNOWN}`;
    }
    catch (error) {
        // A regex that cannot be taken apart needs no word, so it is tried on every step.
        if (error instanceof SyntaxError || isStackOverflow(error))
            return '';
        throw error;
    }
}
function needsOf(compiled) {
    const needs = { words: [], fragments: [] };
    const text = fold(outlineOf(compiled));
    for (const { 0: word, index } of text.matchAll(WORD)) {
        const isWhole = word >= FIRST_UNSPACED || (text[index - 1] !== UNKNOWN && text[index + word.length] !== UNKNOWN);
        if (isWhole)
            needs.words.push(word);
        else
            needs.fragments.push(word);
    }
    return needs;
}

;// CONCATENATED MODULE: ./build/patterns/pattern-index.js





/** A search for the nearest pattern looks at this many, so that its cost does not grow with the suite. */
const NEAREST_BUDGET = 300;
/** This many of them are then compared with the text letter by letter. */
const NEAREST_FINALISTS = 12;
/** A word that a pattern shares with the text counts 1, and each of its words costs this much, so short ones win. */
const COST_PER_WORD = 0.25;
/** More words than this would tell no further patterns apart. */
const pattern_index_MAX_DEPTH = 24;
/** Every field is set from the start, so that all branches have one shape for the engine. */
function createBranch() {
    return { entries: undefined, next: undefined, visit: 0, from: 0 };
}
/** Several indexes may hold one pattern. An entry here goes when its pattern does. */
const needsCache = new WeakMap();
/** Finds the patterns that match a text without trying them all: they are filed in a tree, by the words that they need. */
class PatternIndex {
    entries;
    root = createBranch();
    searches = 0;
    byEveryWord = once(() => {
        const postings = new Map();
        for (const entry of this.entries) {
            for (const word of new Set([...entry.words, ...entry.fragments]))
                getOrAdd(postings, word, () => []).push(entry);
        }
        return postings;
    });
    constructor(items, compiledOf) {
        this.entries = items.map((item, order) => {
            const compiled = compiledOf(item);
            const needs = getOrAdd(needsCache, compiled, () => needsOf(compiled));
            return { words: needs.words, fragments: needs.fragments, hashes: undefined, item, compiled, order };
        });
        for (const entry of this.entries)
            this.insert(entry);
    }
    insert(entry) {
        let branch = this.root;
        for (const word of entry.words.slice(0, pattern_index_MAX_DEPTH)) {
            branch.next ??= new Map();
            branch = getOrAdd(branch.next, hashOf(word), createBranch);
        }
        branch.entries ??= [];
        branch.entries.push(entry);
    }
    hasWord(word) {
        return wordsOf(word).every((part) => this.byEveryWord().has(part));
    }
    /**
     * Finds the patterns that have a chance. The first place of a word leaves the most text for the rest, so each branch
     * is tried once. This runs for every step, so it allocates little.
     */
    findCandidates(text) {
        const words = wordHashesOf(text);
        const visit = ++this.searches;
        const found = [];
        const pending = [this.root];
        let folded;
        const hasFragment = (fragment) => {
            folded ??= wordsOf(text).join(' ');
            return folded.includes(fragment);
        };
        for (let top = pending.pop(); top; top = pending.pop()) {
            const { entries, next } = top;
            if (entries)
                for (const entry of entries)
                    if (entry.fragments.every(hasFragment))
                        found.push(entry);
            for (let at = top.from; next && at < words.length; at++) {
                const branch = next.get(words[at]);
                if (!branch || branch.visit === visit)
                    continue;
                branch.visit = visit;
                branch.from = at + 1;
                pending.push(branch);
            }
        }
        return found.length > 1 ? found.sort((a, b) => a.order - b.order) : found;
    }
    /** Gives the items whose pattern matches, in the order in which they were given. */
    matching(text) {
        const found = [];
        for (const { compiled, item } of this.findCandidates(text))
            if (matches(compiled, text))
                found.push(item);
        return found;
    }
    /** Collects patterns that share a word with the text, those with its rarest words first. */
    collectSimilar(text) {
        const pool = new Set(this.entries.length <= NEAREST_FINALISTS ? this.entries : []);
        const postings = unique(wordsOf(text)).map((word) => this.byEveryWord().get(word) ?? []);
        let budget = NEAREST_BUDGET;
        for (const entries of postings.sort((a, b) => a.length - b.length)) {
            const taken = entries.slice(0, budget);
            for (const entry of taken)
                pool.add(entry);
            budget -= taken.length;
        }
        // Those that would match but for a few words too many are the likeliest, however common their words are.
        for (const entry of this.findCandidates(text).slice(0, NEAREST_FINALISTS))
            pool.add(entry);
        return pool;
    }
    /** Keeps the patterns that share most of their words with the text, best first. */
    pickFinalists(pool, text) {
        const hashes = new Set(wordHashesOf(text));
        const finalists = [];
        for (const entry of pool) {
            entry.hashes ??= [...entry.words, ...entry.fragments].map(hashOf);
            let overlap = -entry.hashes.length * COST_PER_WORD;
            for (const hash of entry.hashes)
                if (hashes.has(hash))
                    overlap++;
            if (finalists.length === NEAREST_FINALISTS && overlap <= (finalists.at(-1)?.overlap ?? 0))
                continue;
            const rank = finalists.findLastIndex((other) => other.overlap >= overlap) + 1;
            finalists.splice(rank, 0, { item: entry.item, overlap });
            finalists.length = Math.min(finalists.length, NEAREST_FINALISTS);
        }
        return finalists.map(({ item }) => item);
    }
    /** Gives the patterns whose wording is closest to a text, best first, with a score from 0 to 1. */
    nearest(text, wordingOf) {
        // A pattern may have a parameter where the text has a value, or may spell that value out.
        const readings = unique([withoutValues(text), text]);
        const scoreOf = (wording) => Math.max(...readings.map((reading) => similarity(reading, wording)));
        return this.pickFinalists(this.collectSimilar(text), text)
            .map((item) => ({ item, score: scoreOf(wordingOf(item)) }))
            .sort((a, b) => b.score - a.score);
    }
}

;// CONCATENATED MODULE: ./build/analysis/bindings/finder.js


const keyOf = ({ pattern }) => JSON.stringify(pattern);
/** Says which definitions match a text, once for each text. */
class DefinitionFinder {
    definitions;
    patternOf;
    index;
    found = new Map();
    findInherited;
    constructor(definitions, patternOf) {
        this.definitions = definitions;
        this.patternOf = patternOf;
        this.index = once(() => new PatternIndex(definitions, patternOf));
    }
    /** Takes over what another has found with the same parameter types, so that only the patterns that it lacks are tried. */
    inherit(earlier) {
        // What a stopped pattern was taken to match is only a guess, and it has to be stopped here too to be reported.
        if (earlier.definitions.some((definition) => earlier.patternOf(definition).stoppedOn !== undefined))
            return;
        const own = collections_groupBy(this.definitions, keyOf);
        const before = collections_groupBy(earlier.definitions, keyOf);
        const counterparts = new Map([...before].map(([key, [first]]) => [first, own.get(key) ?? []]));
        const added = [...own].flatMap(([key, alike]) => (before.has(key) ? [] : alike));
        this.findInherited = this.translate(earlier.found, counterparts, added);
    }
    /** It is given only the earlier matches, so that a long row of finders does not stay in memory. */
    translate(earlier, counterparts, added) {
        const index = new PatternIndex(added, this.patternOf);
        const order = new Map(this.definitions.map((definition, position) => [definition, position]));
        return (subject) => {
            const known = earlier.get(subject);
            if (!known)
                return undefined;
            const more = added.length > 0 ? index.matching(subject) : [];
            if (known.length === 1 && more.length === 0)
                return counterparts.get(known[0]);
            const all = [...known.flatMap((definition) => counterparts.get(definition) ?? []), ...more];
            return all.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
        };
    }
    /** Gives them in the order of the definitions. */
    matching(subject) {
        let found = this.found.get(subject);
        if (!found) {
            found = this.findInherited?.(subject) ?? this.index().matching(subject);
            this.found.set(subject, found);
        }
        return found;
    }
}

;// CONCATENATED MODULE: ./build/analysis/bindings/binder.js










const MAX_NEAREST = 3;
/** Decides, for the steps that run with one set of glue, what each binds to. */
class Binder {
    glue;
    rules;
    types;
    compiled;
    typesKey;
    finder;
    nearMisses = new Map();
    wordings = new Map();
    unreadWords = new Map();
    constructor(glue, rules, configuredTypes, cache) {
        this.glue = glue;
        this.rules = rules;
        const all = [...configuredTypes, ...glue.parameterTypes];
        this.typesKey = JSON.stringify(all.map(({ name, regexps, range }) => [name, regexps, !range]));
        const shared = getOrAdd(cache, JSON.stringify(all), () => ({ types: new ParameterTypes(all), compiled: new Map() }));
        this.types = shared.types;
        this.compiled = shared.compiled;
        this.finder = new DefinitionFinder(glue.definitions, (definition) => this.patternOf(definition));
    }
    /** Saves matching what the binder of an earlier check has matched. */
    inherit(earlier) {
        if (earlier.typesKey === this.typesKey)
            this.finder.inherit(earlier.finder);
    }
    patternOf(definition) {
        return getOrAdd(this.compiled, definition, () => compilePattern(definition.pattern, this.types));
    }
    /** Says why the runner would refuse a definition. An unknown parameter type may come from glue that was not read. */
    flawOf(definition) {
        const { invalid, doubt } = this.patternOf(definition);
        if (definition.certainty === 'unreached')
            return undefined;
        if (invalid || doubt?.cause !== 'parameter-type' || doubt.declared)
            return invalid;
        const mayDeclare = (unreadSource) => unreadSource.text?.includes(doubt.name) ?? true;
        if (this.glue.unreadSources.some(mayDeclare))
            return undefined;
        return `The parameter type {${doubt.name}} is not defined. If it is defined where spec-sync cannot see, add it to parameterTypes in the config.`;
    }
    /** Gives the parts of a text that the runner hands to a definition which matches it. */
    argumentsFor(definition, text) {
        const { pattern } = definition;
        const compiled = this.patternOf(definition);
        if (this.rules.prefersTypes)
            return argumentsWithPreferredTypes(pattern, compiled, text, this.types);
        return argumentsOf(pattern, compiled, text, this.rules.typesRegexGroups ? this.types : undefined);
    }
    /** Finds a group of a regex on which the runner throws as soon as a step matches. */
    ambiguousGroupOf(definition) {
        const isSure = this.glue.unreadSources.length === 0 && definition.certainty === 'certain' && this.isProven(definition);
        if (!this.rules.typesRegexGroups || definition.pattern.syntax !== 'regex' || !isSure)
            return undefined;
        return this.types.findAmbiguousGroup(definition.pattern, this.patternOf(definition).regex);
    }
    subjectOf(text) {
        return this.rules.subject?.(text) ?? text;
    }
    /** Gives each definition that repeats an earlier one, with that one. */
    duplicates() {
        const { shadows, refusesDuplicates } = this.rules;
        if (!shadows && !refusesDuplicates)
            return [];
        const certain = this.glue.definitions.filter((definition) => definition.certainty === 'certain' && !this.patternOf(definition).doubt);
        if (shadows)
            return this.findShadowed(certain, shadows);
        const groups = [...collections_groupBy(certain, (definition) => this.duplicateKey(definition)).values()];
        return groups.flatMap(([first, ...later]) => later.map((definition) => [definition, first]));
    }
    findShadowed(certain, shadows) {
        const order = new Map(certain.map((definition, index) => [definition, index]));
        const sameText = collections_groupBy(certain, ({ pattern }) => pattern.source);
        return [...order].flatMap(([later, position]) => {
            const text = showText(later.pattern.source);
            const hides = (earlier) => {
                if ((order.get(earlier) ?? position) >= position || !this.isProven(earlier))
                    return false;
                const compiled = this.patternOf(earlier);
                return watched(compiled, text, () => shadows(earlier, compiled.regex, later));
            };
            const first = [...(sameText.get(text) ?? []), ...this.finder.matching(text)].find(hides);
            return first ? [[later, first]] : [];
        });
    }
    duplicateKey(definition) {
        const { syntax, source } = definition.translatedFrom ?? definition.pattern;
        return `${definition.kind ?? ''}\0${syntax === 'method' ? this.patternOf(definition).regex : source}`;
    }
    /** Finds, for a step without a definition, one that fits its text, and says why it does not count. */
    outOfReach(text) {
        const [definition] = this.matching(text);
        if (!definition)
            return this.neverRegistered(text);
        const limits = [definition.kind && `${keywordOf(definition.kind)} steps`, definition.scope?.description].filter(Boolean);
        return { definition, reason: `that applies only to ${limits.join(' with ') || 'other steps'}` };
    }
    /** Finds what is written like a definition for a text, but is none for the runner. */
    neverRegistered(text) {
        return this.glue.outOfReach.find((miss) => matches(this.patternOf(miss.definition), this.subjectOf(text)));
    }
    /** Says why a text that no known pattern matches could still be defined, whatever its keyword and scenario. */
    doubtAbout(text) {
        const definitions = this.matching(text).filter((definition) => !this.isProven(definition) && !this.flawOf(definition));
        const unreadSource = this.glue.unreadSources.find((source) => this.couldDefine(source, text));
        return definitions.length > 0 || unreadSource ? { kind: 'unverified', definitions, unreadSource } : undefined;
    }
    matching(text) {
        return this.finder.matching(this.subjectOf(text));
    }
    isProven(definition) {
        const { doubt, invalid, stoppedOn } = this.patternOf(definition);
        return !doubt && stoppedOn === undefined && !invalid && definition.certainty !== 'unreached';
    }
    bind(text, step, pickle) {
        const all = this.matching(text);
        const sole = all.length === 1 && !this.rules.select ? all[0] : undefined;
        if (sole && !sole.kind && this.isProven(sole))
            return { kind: 'bound', definitions: all, isSole: true };
        const matching = all.filter(({ kind }) => !kind || step.kind === 'unknown' || kind === step.kind);
        const context = { text, patternOf: (definition) => this.patternOf(definition) };
        const selected = this.rules.select?.(matching, step, pickle, context) ?? matching;
        const proven = selected.filter((definition) => this.isProven(definition));
        if (proven.length > 0)
            return this.chooseAmong(proven);
        const possible = selected.filter((definition) => !this.flawOf(definition));
        if (possible.length > 0)
            return { kind: 'unverified', definitions: possible };
        if (selected.length > 0)
            return { kind: 'blocked', definitions: selected };
        const otherText = this.rules.otherText?.(text, step);
        if (otherText !== undefined && otherText !== text)
            return this.bind(otherText, step, pickle);
        const unreadSource = this.glue.unreadSources.find((source) => this.couldDefine(source, text));
        const doubt = this.rules.doubt?.(this.subjectOf(text));
        if (unreadSource || doubt)
            return { kind: 'unverified', definitions: [], unreadSource, doubt };
        return { kind: 'undefined', definitions: [] };
    }
    /** Only definitions that are certainly registered can make a step ambiguous. */
    chooseAmong(proven) {
        if (this.rules.firstWins)
            return { kind: 'bound', definitions: proven.slice(0, 1) };
        const certain = proven.filter((definition) => definition.certainty === 'certain');
        if (certain.length <= 1)
            return { kind: 'bound', definitions: proven };
        const keys = new Set(certain.map((definition) => this.duplicateKey(definition)));
        return { kind: this.rules.refusesDuplicates && keys.size === 1 ? 'blocked' : 'ambiguous', definitions: certain };
    }
    /** Gives the definitions whose wording is closest to a text, best first. */
    nearest(text) {
        const wording = (definition) => getOrAdd(this.wordings, definition, () => wordingOf(definition.pattern));
        return getOrAdd(this.nearMisses, text, () => this.finder.index().nearest(this.subjectOf(text), wording).slice(0, MAX_NEAREST));
    }
    /** Says whether any definition has a word, in any case. */
    knowsWord(word) {
        return this.finder.index().hasWord(word);
    }
    /** A file that could not be read defines a step only if it holds most of the step's words. */
    couldDefine(unreadSource, text) {
        if (unreadSource.text === undefined)
            return true;
        const known = getOrAdd(this.unreadWords, unreadSource, () => new Set(wordsOf(unreadSource.text ?? '')));
        return hasMostWords(known, text);
    }
}

;// CONCATENATED MODULE: ./build/runner/binding.js


function definitionOf(keyword, pattern) {
    return { range: startOf(''), keyword, pattern, sourceText: '', certainty: 'certain' };
}
/** The check's own binder, over the steps that have really been registered. */
function binderFor(rules, definitions, parameterTypes = []) {
    return new Binder({ definitions, parameterTypes, unreadSources: [], calledSteps: [], outOfReach: [] }, rules, [], new Map());
}

;// CONCATENATED MODULE: ./build/runner/tests.js



let chosen;
const configuration = {
    setTestFn(testFn) {
        if (typeof testFn !== 'function')
            throw new TypeError('testFn must be a function, such as the test of your test runner.');
        chosen = testFn;
    },
    /** Mocha has `it` where the others have `test`. */
    getTestFn() {
        const { test, it } = globalThis;
        const found = chosen ?? [test, it].find((candidate) => typeof candidate === 'function');
        if (!found)
            throw new Error('There is no global test function. Name one first: wish({ testFn: test }).');
        return found;
    },
};
function picklesIn({ features }) {
    return features.flatMap(compileFeaturePickles);
}
/** The names that AVA has been given, since it refuses one that is used twice. */
const namesTaken = new WeakMap();
/**
 * AVA runs tests side by side unless they are `serial`, and fails one that makes no assertion of its own.
 * See https://github.com/avajs/ava/blob/main/docs/01-writing-tests.md
 */
function addTest(name, body) {
    const testFn = configuration.getTestFn();
    // Jest and mocha would take a declared parameter for a callback, and Vitest for a list of fixtures.
    async function run() {
        // biome-ignore lint/complexity/noArguments: see above.
        const context = arguments[0];
        await body();
        if (typeof context?.pass === 'function')
            context.pass();
    }
    if (!testFn.macro) {
        testFn(name, run);
        return;
    }
    const taken = getOrAdd(namesTaken, testFn, () => new Set());
    let title = name || 'Scenario';
    for (let count = 2; taken.has(title); count++)
        title = `${name || 'Scenario'} (${count})`;
    taken.add(title);
    (testFn.serial ?? testFn)(title, run);
}
function addTests(pickles, body) {
    for (const pickle of pickles)
        addTest(testNameOf(pickle), () => body(pickle));
}
/** A step's doc string and its table, as they are handed to its code. */
function extrasOf(step, pickle) {
    const { docString, table } = filledArgument(step, pickle);
    const [columns = [], ...rows] = table ?? [];
    return [
        ...(docString === undefined ? [] : [docString]),
        ...(table ? [rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index]])))] : []),
    ];
}
/** The error itself goes on, so that the runner still shows its diff. Runners differ in which of its texts they print. */
function located(error, where) {
    const thrown = error;
    const { message, stack } = thrown ?? {};
    if (!thrown || typeof message !== 'string' || !Reflect.set(thrown, 'message', `${where}\n${message}`))
        return new Error(`${where}\n${messageOf(error)}`, { cause: error });
    if (typeof stack === 'string') {
        const at = message === '' ? -1 : stack.indexOf(message);
        Reflect.set(thrown, 'stack', at < 0 ? `${where}\n${stack}` : `${stack.slice(0, at)}${where}\n${stack.slice(at)}`);
    }
    if (thrown.generatedMessage)
        Reflect.set(thrown, 'generatedMessage', false);
    return thrown;
}
function describeStep(source, step, text, { example, scenario }) {
    const row = example && scenario.steps.includes(step) ? ` (the row on line ${example.row.range.line})` : '';
    return `${source.name()}:${step.range.line}: ${step.keyword}${text}${row}`;
}
function locatorFor(source, pickle) {
    return (step, text) => describeStep(source, step, text, pickle);
}
/** One after the other, until one fails. */
async function runSteps(pickle, locate, perform) {
    for (const { step, text } of stepsOf(pickle)) {
        try {
            await perform(step, text);
        }
        catch (error) {
            throw located(error, locate(step, text));
        }
    }
}

;// CONCATENATED MODULE: ./build/runner/methods.js







/** Only a class's own methods are steps. */
function methodsOf({ withSteps }) {
    const all = [...withSteps.keys()].flatMap((owner) => Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))
        .filter(([name, { value }]) => stepNameOf(name) && typeof value === 'function')
        .map(([name]) => ({ owner, name })));
    return new Map(all.map((method) => [definitionOf('', { syntax: 'method', source: method.name }), method]));
}
function missingSteps(source, missing, isTyped) {
    const distinct = new Map(missing.toReversed().map((occurrence) => [methodCallOf(occurrence.text).name, occurrence]));
    const first = missing.filter((occurrence) => distinct.get(methodCallOf(occurrence.text).name) === occurrence);
    const methods = first.map(({ step, text }) => `  ${methodFor(step, text, isTyped).head} {\n    throw new Error('${TODO_WORDS}')\n  }`);
    const places = first.map(({ step, text, pickle }) => describeStep(source, step, text, pickle));
    return new Error(['There are missing steps:', ...places, '', 'class WishedSteps {', methods.join('\n\n'), '}'].join('\n'));
}
function call(instance, name, args = []) {
    return instance?.[name]?.(...args);
}
/** Every `afterEach` runs, whatever has failed, and the first failure is the test's. */
async function withHooks(instances, where, steps) {
    const failures = [];
    const hook = async (instance, name) => {
        try {
            await call(instance, name);
        }
        catch (error) {
            failures.push(located(error, `${where()}: ${instance.constructor.name}.${name}()`));
        }
    };
    for (const instance of instances.withSteps.values())
        if (failures.length === 0)
            await hook(instance, 'beforeEach');
    if (failures.length === 0)
        await steps().catch((error) => failures.push(error));
    for (const instance of instances.withSteps.values())
        await hook(instance, 'afterEach');
    if (failures.length > 0)
        throw failures[0];
}
/** Throws at once where a step is missing or defined twice. */
function testWithClasses(source, classes, caller) {
    const methods = methodsOf(new Instances(classes));
    const binder = binderFor(METHOD_RULES, [...methods.keys()]);
    const nameOf = (definition) => `${methods.get(definition)?.owner.name}.${methods.get(definition)?.name}()`;
    const [duplicate] = binder.duplicates();
    if (duplicate)
        throw new Error(`Duplicate step definition: ${nameOf(duplicate[1])} and ${nameOf(duplicate[0])} are the same step.`);
    const pickles = picklesIn(source);
    const missing = pickles.flatMap((pickle) => stepsOf(pickle).flatMap((occurrence) => binder.bind(occurrence.text, occurrence.step, pickle).kind === 'bound' ? [] : [{ ...occurrence, pickle }]));
    if (missing.length > 0)
        throw missingSteps(source, missing, /\.[cm]?tsx?$/.test(caller ?? ''));
    addTests(pickles, async (pickle) => {
        const instances = new Instances(classes);
        const perform = (step, text) => {
            const method = methods.get(binder.bind(text, step, pickle).definitions[0]);
            const args = [...methodCallOf(text).args.map(({ value }) => value), ...extrasOf(step, pickle)];
            return method && call(instances.get(method.owner), method.name, args);
        };
        await instances.within(() => withHooks(instances, () => `${source.name()}:${pickle.scenario.range.line}`, () => runSteps(pickle, locatorFor(source, pickle), perform)));
    });
}

;// CONCATENATED MODULE: external "node:util/types"
const types_namespaceObject = require("node:util/types");
;// CONCATENATED MODULE: ./build/gherkin/file-names.js
function isFeatureFile(path) {
    return /\.feature(\.md)?$/.test(path);
}
/** For a string that is either the path of a feature or its text. The runner and the check must tell them apart alike. */
function isPathOfFeature(given) {
    return !given.includes('\n') && isFeatureFile(given);
}

;// CONCATENATED MODULE: ./build/patterns/free.js



/** Reads a string as spec-sync's runner does: a regex between slashes, or else an expression whose `{name}` is free. */
function freePattern(source) {
    const [, body, flags] = (typeof source === 'string' && /^\/(.+)\/([a-z]*)$/s.exec(source)) || [];
    return body === undefined
        ? { syntax: 'expression', source, freeParameters: true }
        : { syntax: 'regex', source: body, flags };
}
/** Lets a pattern that starts with the keyword of its own definition match steps without that keyword too. */
function withOptionalKeyword(pattern, declaredAs) {
    const keyword = declaredAs.charAt(0).toUpperCase() + declaredAs.slice(1).toLowerCase();
    const [start = ''] = piecesOf(pattern.source);
    const text = pattern.syntax === 'regex' ? start.replace(/^\^/, '') : start;
    // A quantifier after the space would have nothing to repeat once the keyword is left out.
    const isRepeated = pattern.syntax === 'regex' && /^\w+ [*+?{]/.test(text);
    return text.startsWith(`${keyword} `) && !isRepeated ? { ...pattern, optionalKeyword: keyword } : pattern;
}
/** Finds the free parameters that are one slip from a known type. They match any text, which is seldom what was meant. */
function findMisspeltTypes(pattern, types) {
    if (pattern.syntax !== 'parkin' && !pattern.freeParameters)
        return [];
    const known = [...types.registry.parameterTypes].flatMap(({ name }) => name || []);
    return slotsIn(pattern).flatMap((slot) => {
        const written = slot.written.slice(1, -1);
        if (known.includes(written) || types.isDeclared(written))
            return [];
        const meant = known.find((name) => isSlip(written, name));
        return meant === undefined ? [] : [{ written, meant }];
    });
}

;// CONCATENATED MODULE: ./build/patterns/suggest.js



/** The generator's work grows with the square of a text's length. */
const MAX_SEARCHED_LENGTH = 1000;
function generateExpression(text, { search, registry }) {
    if (search.stoppedOn !== undefined || text.length > MAX_SEARCHED_LENGTH)
        return undefined;
    const generator = new CucumberExpressionGenerator(() => registry.parameterTypes);
    return watched(search, text, () => generator.generateExpressions(text))[0];
}
function toIdentifier(typeName) {
    return typeName.replace(/[^\p{L}\d_]+(.?)/gu, (_, next) => next.toUpperCase()).replace(/^(?=\d|$)/, '_');
}
function suggestPiece(text, types) {
    const generated = types && generateExpression(text, types);
    // The generator leaves backslashes as they are, which would escape what follows them.
    if (!generated || text.includes('\\'))
        return { expression: text.replace(/[\\({/]/g, '\\$&'), parameters: [] };
    const parameters = generated.parameterTypes.map(({ name = '', type }) => ({
        name: toIdentifier(name),
        type: type === Number ? 'number' : 'string',
    }));
    return { expression: generated.source, parameters };
}
/** Dates, versions and long ids are not numbers. Quoted text is matched first, so that it stays whole. */
const NOT_A_NUMBER = /"[^"]*"|(?<!\S)(\d+(?:[-./:]\d+){2,}|\d{10,})(?!\S)/g;
function suggestText(text, types) {
    const notANumber = [...text.matchAll(NOT_A_NUMBER)].find((match) => match[1]);
    if (!notANumber)
        return suggestPiece(text, types);
    const parts = [
        suggestPiece(text.slice(0, notANumber.index), types),
        suggestPiece(notANumber[0], undefined),
        suggestText(text.slice(notANumber.index + notANumber[0].length), types),
    ];
    return {
        expression: parts.map(({ expression }) => expression).join(''),
        parameters: parts.flatMap(({ parameters }) => parameters),
    };
}
/** Numbers the second and each later parameter of one name. */
function numberRepeats(parameters) {
    const counts = new Map();
    return parameters.map(({ name, type }) => {
        const count = (counts.get(name) ?? 0) + 1;
        counts.set(name, count);
        return { name: count > 1 ? `${name}${count}` : name, type };
    });
}
/** Suggests a Cucumber Expression for a step, with `{}` for each unknown part. Without `types`, it has no other parameter. */
function suggestExpression(text, types) {
    const pieces = piecesOf(text).map((piece) => suggestText(piece, types));
    const forUnknownPart = { name: 'value', type: 'string' };
    const all = pieces.flatMap(({ parameters }, index) => (index > 0 ? [forUnknownPart, ...parameters] : parameters));
    return { expression: pieces.map(({ expression }) => expression).join('{}'), parameters: numberRepeats(all) };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./build/runner/model-steps.js

/**
 * A parsed scenario has its steps twice: in order, and by keyword. A program may edit either view, and after a trip
 * through JSON they no longer share their objects. The checksums say what was parsed, so they tell the edited view.
 */
const KEYWORDS = ['given', 'when', 'then'];
const CHECKSUM_LENGTH = 12;
function checksumOf({ type, step, docString, table }) {
    const content = JSON.stringify([type, step, docString, table]);
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(content).digest('hex').slice(0, CHECKSUM_LENGTH);
}
function ownKeywordOf({ type }) {
    return KEYWORDS.find((keyword) => keyword === type?.toLowerCase());
}
function withKeywords(steps) {
    let keyword = 'given';
    return steps.map((step) => {
        keyword = ownKeywordOf(step) ?? keyword;
        return { keyword, step };
    });
}
function groupByKeyword(steps) {
    const keyed = withKeywords(steps);
    const lists = KEYWORDS.map((keyword) => [keyword, steps.filter((_, index) => keyed[index]?.keyword === keyword)]);
    return Object.fromEntries(lists);
}
function readList(scenario, key) {
    const refuse = () => {
        throw new TypeError(`In the scenario "${scenario.scenario ?? ''}", ${key} must be a list of texts or of { step }.`);
    };
    const items = scenario[key] ?? [];
    if (!Array.isArray(items))
        refuse();
    return items.map((item) => {
        if (typeof item === 'string')
            return { step: item };
        return typeof item?.step === 'string' ? item : refuse();
    });
}
/** Puts the steps of one keyword's list in the places of those that it had. A new one follows its neighbour. */
function replaceList(all, keyword, list) {
    const before = all.filter((keyed) => keyed.keyword === keyword);
    const isIn = (steps, { uuid }) => steps.some((step) => step.uuid === uuid);
    const places = before.length === list.length ? before : before.filter(({ step }) => isIn(list, step));
    const stepsOfPlaces = places.map(({ step }) => step);
    // Each run of the list starts with a step that has a place, and goes on with the new ones after it.
    const runs = [[]];
    let placed = 0;
    for (const step of list) {
        const hasPlace = placed < places.length && (places === before || isIn(stepsOfPlaces, step));
        if (hasPlace && placed++ > 0)
            runs.push([]);
        runs.at(-1)?.push(step);
    }
    const keyedRun = (index) => (runs[index] ?? []).map((step) => ({ keyword, step }));
    const result = all.flatMap((keyed) => (keyed.keyword === keyword ? keyedRun(places.indexOf(keyed)) : [keyed]));
    if (places.length > 0)
        return result;
    const later = result.findIndex((keyed) => KEYWORDS.indexOf(keyed.keyword) > KEYWORDS.indexOf(keyword));
    return result.toSpliced(later < 0 ? result.length : later, 0, ...keyedRun(0));
}
/** Gives the steps that a scenario runs, in order. It throws where its two views were edited in different ways. */
function stepsOfModel(scenario) {
    const ordered = withKeywords(readList(scenario, 'steps'));
    const listed = KEYWORDS.flatMap((keyword) => readList(scenario, keyword).map((step) => ({ keyword, step })));
    const { checksums } = scenario;
    if (checksums ? !scenario.steps : ordered.length === 0)
        return listed;
    if (checksums ? KEYWORDS.every((keyword) => !scenario[keyword]) : listed.length === 0)
        return ordered;
    const refuse = () => {
        throw new Error(`In the scenario "${scenario.scenario ?? ''}", steps disagrees with given, when and then. Edit only one of the two, or delete the other.`);
    };
    const agree = KEYWORDS.every((keyword) => {
        const contentOf = (view) => JSON.stringify(view.flatMap(({ step, keyword: own }) => (own === keyword ? [step.step, step.docString, step.table] : [])));
        return contentOf(ordered) === contentOf(listed);
    });
    if (agree)
        return ordered;
    if (!checksums)
        return refuse();
    const isEdited = (step) => checksums[step.uuid ?? ''] !== checksumOf(step);
    const withEditsOf = (other, view) => view.map(({ keyword, step }) => {
        const twin = other.find((keyed) => step.uuid !== undefined && keyed.step.uuid === step.uuid)?.step;
        if (!twin || !isEdited(twin) || checksumOf(twin) === checksumOf(step))
            return { keyword, step };
        return isEdited(step) ? refuse() : { keyword, step: twin };
    });
    const parsed = Object.keys(checksums);
    const positionsIn = (view) => view.map(({ step }) => parsed.indexOf(step.uuid ?? ''));
    const isComplete = (view) => view.length === parsed.length && !positionsIn(view).includes(-1);
    const isInOrder = (view) => positionsIn(view).every((position, index, all) => position > (all[index - 1] ?? -1));
    if (isComplete(ordered) && isInOrder(ordered)) {
        // An edit may have changed a step's type, so its place goes by the list that holds it.
        const places = ordered.map(({ keyword, step }) => ({
            keyword: listed.find((keyed) => keyed.step.uuid === step.uuid)?.keyword ?? keyword,
            step,
        }));
        const merged = KEYWORDS.reduce((all, keyword) => replaceList(all, keyword, readList(scenario, keyword)), places);
        return withEditsOf(ordered, merged);
    }
    const listsKeepOrder = KEYWORDS.every((keyword) => isInOrder(listed.filter((keyed) => keyed.keyword === keyword)));
    return isComplete(listed) && listsKeepOrder ? withEditsOf(listed, ordered) : refuse();
}

;// CONCATENATED MODULE: ./build/runner/parsed-feature.js




/** Says where a parsed step stands in its file, for the message of a failure. */
const origins = new WeakMap();
const withSigns = (tags) => tags.map((tag) => `@${tag}`);
function toScenario(pickle, source) {
    const { scenario, example, feature, title, tags } = pickle;
    const steps = stepsOf(pickle).map(({ step, text }) => {
        const parsed = {
            type: step.role === 'unknown' ? 'step' : step.role,
            step: text,
            uuid: (0,external_node_crypto_namespaceObject.randomUUID)(),
            line: step.range.line,
            ...filledArgument(step, pickle),
        };
        origins.set(parsed, (edited) => describeStep(source, step, edited, pickle));
        return parsed;
    });
    return {
        scenario: title,
        uuid: (0,external_node_crypto_namespaceObject.randomUUID)(),
        tags: withSigns(tags.slice(feature.tags.length)),
        line: (example?.row ?? scenario).range.line,
        ...(example && { example: [...example.row.cells] }),
        steps,
        ...groupByKeyword(steps),
        checksums: Object.fromEntries(steps.map((step) => [step.uuid, checksumOf(step)])),
    };
}
function toParsedFeature(feature, source) {
    const { title, description, tags } = feature;
    const lines = (start) => description
        .split('\n')
        .map((line) => line.trim())
        .filter((line) => start.test(line))
        .join('\n') || undefined;
    return {
        feature: title,
        description,
        perspective: lines(/^As /i),
        desire: lines(/^I want\b/i),
        reason: lines(/^(So that|In order)\b/i),
        tags: withSigns(tags),
        scenarios: compileFeaturePickles(feature).map((pickle) => toScenario(pickle, source)),
    };
}

;// CONCATENATED MODULE: ./build/runner/models.js






const ROLES = ['given', 'when', 'then', 'and', 'but'];
function toStep({ keyword, step: { type, step: text, line, docString, table } }) {
    const role = ROLES.find((name) => name === type?.toLowerCase());
    const kind = role === 'given' || role === 'when' || role === 'then' ? role : keyword;
    return {
        range: { ...startOf(''), line: line ?? 0 },
        keyword: `${role ? role.charAt(0).toUpperCase() + role.slice(1) : keywordOf(keyword)} `,
        role: role ?? keyword,
        kind: type === 'step' ? 'unknown' : kind,
        text,
        docString,
        table,
    };
}
function toPickle(model, featureTitle, position) {
    const keyed = stepsOfModel(model);
    const steps = keyed.map(toStep);
    const title = model.scenario ?? `Scenario ${position + 1}`;
    const heading = { range: startOf(''), keyword: '', title, description: '', tags: [] };
    const scenario = { ...heading, steps, examples: [] };
    const feature = { ...heading, title: featureTitle, language: 'en', background: [], rules: [], scenarios: [scenario] };
    const locate = (step, text) => {
        const origin = origins.get(keyed[steps.indexOf(step)]?.step ?? step);
        const line = step.range.line > 0 ? `, line ${step.range.line}` : '';
        return origin?.(text) ?? `The scenario "${title}"${line}: ${step.keyword}${text}`;
    };
    const name = testNameFor(title, model.example);
    return { name, pickle: { feature, scenario, title, tags: [] }, locate };
}
function isScenario(model) {
    return typeof model === 'object' && model !== null && ['steps', 'given', 'when', 'then'].some((key) => key in model);
}
/** Takes the scenarios of some models as they are now. A scenario may stand in the place of a feature. */
function picklesOfModels(models) {
    return (models === undefined ? [undefined] : toList(models)).flatMap((model) => {
        const { feature = '', scenarios = [model] } = (model ?? {});
        if (!Array.isArray(scenarios) || !scenarios.every(isScenario))
            throw new TypeError("run takes a feature's text, its path, or a model like what parse.feature has made, whose scenarios have steps, or given, when and then.");
        return scenarios.map((scenario, position) => toPickle(scenario, feature, position));
    });
}

;// CONCATENATED MODULE: external "node:module"
const external_node_module_namespaceObject = require("node:module");
;// CONCATENATED MODULE: ./build/runner/script-syntax.js

/** Babel's parser answers at once and holds no WebAssembly, so it also loads inside a test runner's sandbox. */
function parseProgram(source) {
    const { parse } = require('./parsers/babel.cjs');
    const attempt = (...plugins) => parse(source, {
        sourceType: 'unambiguous',
        allowReturnOutsideFunction: true,
        allowAwaitOutsideFunction: true,
        attachComment: false,
        plugins: [...plugins, 'typescript', 'decorators'],
    }).program;
    try {
        return attempt();
    }
    catch (error) {
        try {
            return attempt('jsx');
        }
        catch {
            throw new SyntaxError(`The definitions cannot be parsed: ${messageOf(error)}`);
        }
    }
}
/** Lists a node and all that it holds. */
function nodesIn(root) {
    const pending = [root];
    const nodes = [];
    for (const item of pending) {
        if (!item || typeof item !== 'object')
            continue;
        if ('type' in item && 'start' in item)
            nodes.push(item);
        for (const [key, child] of Object.entries(item))
            if (key !== 'loc')
                pending.push(child);
    }
    return nodes;
}
function spanOf({ start, end }) {
    return [start ?? 0, end ?? 0];
}

;// CONCATENATED MODULE: ./build/runner/parsed-methods.js




const TYPES_ONLY = /^TS(TypeAnnotation|TypeParameter(Declaration|Instantiation)|(TypeAlias|Interface)Declaration)$/;
const CASTS = /^TS(As|Satisfies|NonNull)Expression$/;
/** Gives the parts of a node that only TypeScript reads. */
function typeSpansOf(node, source) {
    const [start, end] = spanOf(node);
    if (TYPES_ONLY.test(node.type))
        return [[start, end]];
    if (CASTS.test(node.type) && 'expression' in node && typeof node.expression === 'object') {
        const inner = spanOf(node.expression)[1];
        return [[inner + (/^[\s)]*/.exec(source.slice(inner, end))?.[0].length ?? 0), end]];
    }
    if (node.type !== 'Identifier')
        return [];
    // A parameter called `this` only gives the type of the world.
    if (node.name === 'this')
        return [[start, end + (/^\s*,/.exec(source.slice(end))?.[0].length ?? 0)]];
    return node.optional ? [[start + node.name.length, end]] : [];
}
function withoutTypes(program, source) {
    const characters = source.split('');
    for (const node of nodesIn(program))
        for (const [start, end] of typeSpansOf(node, source))
            characters.fill(' ', start, end);
    return characters.join('');
}
/** Gives, for each name that a statement declares, the code that works out its value. */
function declarationsOf(statement, codeOf) {
    if (statement.type === 'ExportNamedDeclaration' && statement.declaration)
        return declarationsOf(statement.declaration, codeOf);
    if (statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration')
        return statement.id ? [[statement.id.name, codeOf(statement)]] : [];
    if (statement.type === 'ImportDeclaration') {
        const module = `require(${JSON.stringify(statement.source.value)})`;
        return statement.specifiers.map((specifier) => {
            if (specifier.type === 'ImportDefaultSpecifier')
                return [specifier.local.name, `${module}.default ?? ${module}`];
            if (specifier.type === 'ImportNamespaceSpecifier')
                return [specifier.local.name, module];
            return [specifier.local.name, `${module}.${codeOf(specifier.imported)}`];
        });
    }
    if (statement.type !== 'VariableDeclaration')
        return [];
    return statement.declarations.flatMap((declarator) => {
        const { id } = declarator;
        const targets = id.type === 'ObjectPattern' ? id.properties.map((field) => ('value' in field ? field.value : field)) : [id];
        return targets.flatMap((target) => target.type === 'Identifier'
            ? [[target.name, `(() => { let ${codeOf(declarator)}; return ${target.name} })()`]]
            : []);
    });
}
/** Makes the functions of a script callable without running the script. */
function methodMaker(program, source) {
    const plain = once(() => withoutTypes(program, source));
    const codeOf = (node) => plain().slice(...spanOf(node));
    const evaluate = (code) => new Function('scope', `with (scope) return (${code}\n)`)(scope());
    // A name from the top of the script is worked out when a function first uses it, and is then shared by all.
    const scope = once(() => {
        const names = Object.assign(Object.create(null), {
            require: external_node_module_namespaceObject.createRequire((0,external_node_path_namespaceObject.join)(process.cwd(), 'steps.js')),
        });
        for (const [name, code] of program.body.flatMap((statement) => declarationsOf(statement, codeOf))) {
            let read = once(() => evaluate(code));
            Object.defineProperty(names, name, {
                configurable: true,
                get: () => read(),
                set(value) {
                    read = () => value;
                },
            });
        }
        return names;
    });
    return (handler) => {
        const compile = once(() => handler.type === 'ObjectMethod'
            ? Object.values(evaluate(`{ ${codeOf(handler)} }`))[0]
            : evaluate(codeOf(handler)));
        return function method(...args) {
            return compile().apply(this, args);
        };
    };
}

;// CONCATENATED MODULE: ./build/runner/parsed-definitions.js



const STEP_FUNCTIONS = ['Given', 'When', 'Then', 'And', 'But'];
/** For each function that takes steps by keyword, the position of that argument. */
const STEPS_ARGUMENT = new Map([
    ['registerSteps', 0],
    ['Steps', 1],
    ['ParseHerkin', 1],
]);
function textIn(node) {
    if (node.type === 'StringLiteral')
        return node.value;
    return node.type === 'TemplateLiteral' && node.quasis.length === 1
        ? (node.quasis[0]?.value.cooked ?? undefined)
        : undefined;
}
function parsed_definitions_keyOf({ key, computed }) {
    return key.type === 'Identifier' && !computed ? key.name : textIn(key);
}
function fieldsOf(node) {
    return node?.type === 'ObjectExpression' ? node.properties.filter((field) => field.type !== 'SpreadElement') : [];
}
function findDefinitions(node) {
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression' && node.type !== 'NewExpression')
        return [];
    const callee = 'property' in node.callee ? node.callee.property : node.callee;
    const name = callee.type === 'Identifier' ? callee.name : '';
    const [pattern, ...rest] = node.arguments;
    const handler = rest.find(({ type }) => type.includes('Function')) ?? rest[0];
    if (STEP_FUNCTIONS.includes(name) && pattern && handler)
        return [{ node, keyword: name, pattern, text: textIn(pattern), handler }];
    return fieldsOf(node.arguments[STEPS_ARGUMENT.get(name) ?? -1]).flatMap((group) => fieldsOf('value' in group ? group.value : undefined).map((step) => ({
        node: step,
        keyword: parsed_definitions_keyOf(group) ?? '',
        pattern: step.key,
        text: parsed_definitions_keyOf(step),
        handler: 'value' in step ? step.value : step,
    })));
}
function matchOf({ pattern: node, text }) {
    if (node.type === 'RegExpLiteral')
        return { match: node.pattern, variant: 'regex', flags: node.flags };
    const pattern = text === undefined ? undefined : freePattern(text);
    return pattern?.syntax === 'regex'
        ? { match: String(pattern.source), variant: 'regex', flags: pattern.flags }
        : { match: text, variant: 'expression' };
}
function cleanRegex(source) {
    return source.replace(/^\^|(?<!\\)\$$/g, '').replace(/\(\?:([^()|]*)(?:\|[^()]*)?\)\??/g, '$1');
}
/** Lists the definitions that a script writes out, in order. Nothing of it is run. */
function parseDefinitions(source) {
    const program = parseProgram(source);
    const toMethod = methodMaker(program, source);
    const found = nodesIn(program).flatMap(findDefinitions);
    return found
        .sort((a, b) => spanOf(a.node)[0] - spanOf(b.node)[0])
        .map((written) => {
        const pattern = matchOf(written);
        const text = pattern.match ?? source.slice(...spanOf(written.pattern));
        return {
            type: written.keyword.toLowerCase(),
            name: pattern.variant === 'regex' ? cleanRegex(text) : text,
            ...pattern,
            content: source.slice(...spanOf(written.node)),
            method: toMethod(written.handler),
            line: written.node.loc?.start.line ?? 1,
        };
    });
}

;// CONCATENATED MODULE: ./build/runner/steps.js



















const GHERKIN = { severalFeatures: true };
function regexPattern(written) {
    return (0,types_namespaceObject.isRegExp)(written)
        ? { syntax: 'regex', source: written.source, flags: written.flags }
        : { syntax: 'regex', source: written };
}
/** The library's class is known by its shape, since it may come from the project's own copy of that library. */
function toTypeOptions(type) {
    if (!('regexpStrings' in type))
        return type;
    return {
        name: type.name,
        regexp: [...type.regexpStrings],
        transformer(...groups) {
            return type.transform(this, groups);
        },
        useForSnippets: type.useForSnippets,
        preferForRegexpMatch: type.preferForRegexpMatch,
    };
}
/** Steps as patterns, as in parse-herkin. Its functions also work when they are taken off the instance. */
class Steps {
    /** One object for all scenarios. */
    world;
    #code = new Map();
    #types = [];
    #binder;
    Given = (pattern, code) => this.#define('Given', pattern, code);
    When = (pattern, code) => this.#define('When', pattern, code);
    Then = (pattern, code) => this.#define('Then', pattern, code);
    And = (pattern, code) => this.#define('And', pattern, code);
    But = (pattern, code) => this.#define('But', pattern, code);
    registerSteps = (steps) => {
        for (const [keyword, byPattern] of Object.entries(steps)) {
            if (!/^(given|when|then|and|but)$/i.test(keyword))
                throw new TypeError(`registerSteps takes given, when, then, and and but, not "${keyword}".`);
            for (const [pattern, code] of Object.entries(byPattern))
                this.#define(keyword, pattern, code);
        }
    };
    defineParameterType = (type) => {
        const { name, regexp, transformer, useForSnippets, preferForRegexpMatch } = toTypeOptions(type);
        if (typeof name !== 'string' || !regexp)
            throw new TypeError('A parameter type needs a name and a regexp.');
        this.#types.push({
            range: startOf(''),
            name,
            regexps: toList(regexp).map(regexPattern),
            useForSnippets: useForSnippets ?? true,
            preferred: preferForRegexpMatch ?? false,
            transformer,
        });
        this.#binder = undefined;
    };
    parse = {
        /** One for each `Feature:` of the text. */
        feature: (text) => {
            const source = fromText(text, callerOf(this.parse.feature), GHERKIN);
            return source.features.map((feature) => toParsedFeature(feature, source));
        },
        definition: (source) => parseDefinitions(textOf(source)),
    };
    /** Makes one test for each scenario or Examples row of a feature's text, its path, or its model. */
    run = (feature) => {
        if (typeof feature !== 'string' && !ArrayBuffer.isView(feature)) {
            for (const { name, pickle, locate } of picklesOfModels(feature))
                addTest(name, () => this.#perform(pickle, locate));
            return;
        }
        const caller = callerOf(this.run);
        const isPath = typeof feature === 'string' && isPathOfFeature(feature);
        const source = isPath ? fromFile(feature, caller, GHERKIN) : fromText(feature, caller, GHERKIN);
        if (source.features.length === 0)
            throw new Error(`There is no feature in ${source.name()}.`);
        addTests(picklesIn(source), (run) => this.#perform(run, locatorFor(source, run)));
    };
    constructor(world, steps) {
        this.world = world ?? {};
        if (steps)
            this.registerSteps(steps);
    }
    #define(keyword, pattern, code) {
        if ((typeof pattern !== 'string' && !(0,types_namespaceObject.isRegExp)(pattern)) || typeof code !== 'function')
            throw new TypeError(`${keyword}(${String(pattern)}) needs a string or a regex, and a function.`);
        const written = typeof pattern === 'string' ? freePattern(pattern) : regexPattern(pattern);
        this.#code.set(definitionOf(keyword, withOptionalKeyword(written, keyword)), code);
        this.#binder = undefined;
    }
    /** Made when a test runs, so that definitions and types may come in any order, even after `run`. */
    #readyBinder() {
        if (this.#binder)
            return this.#binder;
        const binder = binderFor(PATTERN_RULES, [...this.#code.keys()], this.#types);
        const flaws = [...this.#code.keys()].flatMap((definition) => toList(binder.flawOf(definition)).map((flaw) => `${showPattern(definition.pattern)} is not a valid pattern. ${flaw}`));
        const problems = [...binder.types.problems.map(describeRefusedType), ...flaws];
        if (problems.length > 0)
            throw new Error(problems.join('\n'));
        this.#binder = binder;
        return binder;
    }
    #bind(binder, step, text, run) {
        const { kind, definitions } = binder.bind(text, step, run);
        const [definition] = definitions;
        if (kind === 'bound' && definition)
            return definition;
        if (definition)
            throw new Error(`Several definitions match: ${definitions.map(({ pattern }) => showPattern(pattern)).join(', ')}.`);
        const { expression, parameters } = suggestExpression(text, binder.types);
        const head = `steps.${keywordOf(step.kind)}(${quoteString(expression)}, (${parameters.map(({ name }) => name).join(', ')}) =>`;
        throw new Error(`No definition matches. To add one:\n\n${head} {\n  throw new Error('${TODO_WORDS}')\n})`);
    }
    async #perform(run, locate) {
        const binder = this.#readyBinder();
        // A scenario that cannot finish does not start.
        for (const { step, text } of stepsOf(run)) {
            try {
                this.#bind(binder, step, text, run);
            }
            catch (error) {
                throw located(error, locate(step, text));
            }
        }
        await runSteps(run, locate, async (step, text) => {
            const definition = this.#bind(binder, step, text, run);
            const values = binder.argumentsFor(definition, text).map((argument) => argument.value(this.world));
            await this.#code
                .get(definition)
                ?.call(this.world, ...(await Promise.all(values)), ...extrasOf(step, run), this.world);
        });
    }
}

;// CONCATENATED MODULE: ./build/runner/index.js







/** Makes one test for each scenario or Examples row of a feature file. */
function createFeatureFileTests(path, classes = []) {
    const caller = callerOf(createFeatureFileTests);
    testWithClasses(fromFile(path, caller), classes, caller);
}
/** The same for the text of a feature. */
function createFeatureTests(text, classes = []) {
    const caller = callerOf(createFeatureTests);
    testWithClasses(fromText(text, caller), classes, caller);
}
function wish(wanted, classes = []) {
    if (typeof wanted === 'function')
        return get(wanted);
    if (wanted && typeof wanted === 'object')
        return configuration.setTestFn(wanted.testFn);
    if (typeof wanted !== 'string')
        throw new TypeError(`wish takes the path of a feature, a class or { testFn }, not ${wanted}.`);
    const caller = callerOf(wish);
    return testWithClasses(fromFile(wanted, caller), classes, caller);
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
/******/ 	
/******/ 	// startup
/******/ 	// Load entry module and return exports
/******/ 	// This entry module used 'module' so it can't be inlined
/******/ 	var __webpack_exports__ = __nccwpck_require__(676);
/******/ 	module.exports = __webpack_exports__;
/******/ 	
/******/ })()
;