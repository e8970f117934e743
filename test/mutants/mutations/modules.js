// Changes to imports, to the syntax of source files, and to where those files lie.
import { moving, PYTHON, RUBY, replacing, SCRIPTS } from './shared.js'

const FIRST_DEFINITION = /^(?:Given|When|Then|defineFeature|describeFeature)\(/
const FIRST_IMPORT = /^from (?:behave|pytest_bdd) import .*/

export default {
  'import a script that is not there': replacing(SCRIPTS, /\/journal\b/, '/journals', '/lib/journal'),
  'drop the extension of an import': replacing(SCRIPTS, /\/journal\.\w+/, '/journal'),
  'leave a step function out of an import': replacing(SCRIPTS, /\{ (?:Given|When|Then), /, '{ '),
  'import the old package': replacing(SCRIPTS, /'@cucumber\/cucumber'/, "'cucumber'"),
  'import a module of Node': replacing(SCRIPTS, /^import /, "import 'node:os'\n$&"),
  'require a script inside try': replacing(SCRIPTS, FIRST_DEFINITION, "try {\n  require('./local')\n} catch {}\n$&"),
  'declare a constant twice': replacing(SCRIPTS, FIRST_DEFINITION, 'const limit = 1\nconst limit = 2\n$&'),
  'await in a plain function': replacing(SCRIPTS, /^( +)note\(\)/, '$1await note()'),
  'lose a bracket of a script': replacing(SCRIPTS, /^\}\)$/, '}'),
  'comment a definition out': replacing(SCRIPTS, /^(?:Given|When|Then)\(.*\{\n(?: .*\n)*\}\)/, '/* $& */'),

  'import a Python module that is not there': replacing(PYTHON, /journal import/, 'journals import'),
  'import a name that is not there': replacing(PYTHON, /import note$/, 'import note, forget'),
  'leave a decorator out of an import': replacing(PYTHON, /(import .*?)\b(?:given|when|then|parsers), /, '$1'),
  'import with a star': replacing(PYTHON, /^(from (?:behave|pytest_bdd) import) .*/, '$1 *'),
  'import a module of Python': replacing(PYTHON, FIRST_IMPORT, 'import json\n$&'),
  'import inside try': replacing(PYTHON, FIRST_IMPORT, '$&\ntry:\n    import local\nexcept ImportError:\n    pass'),
  'import steps by name': replacing(PYTHON, /^from (\w+_steps) import \*/, 'import $1'),
  'lose the @ of a decorator': replacing(PYTHON, /^@(given|when|then)/, '$1'),
  'lose the indentation of a body': replacing(PYTHON, /^ {4}note\(\)/, 'note()', '    note()\n      note()'),
  'lose the colon of a function': replacing(PYTHON, /^(def .*):$/, '$1'),
  'lose the switch of a matcher': replacing(PYTHON, /^use_step_matcher.*\n/, ''),
  'lose the parser of a pattern': replacing(PYTHON, /parsers\.(?:cf)?parse\(('.*')\)/, '$1'),
  'register a type late': replacing(PYTHON, /^(register_type.*\n)([\s\S]*)/, '$2\n$1'),

  'require a Ruby file that is not there': replacing(RUBY, /\/journal'/, "/journals'"),
  'require a library of Ruby': replacing(RUBY, /^require_relative/, "require 'json'\n$&"),
  'require inside rescue': replacing(RUBY, /^require_relative/, "begin\n  $& 'local'\nrescue LoadError\nend\n$&"),
  'lose an end': replacing(RUBY, /^end\n/, ''),

  'rename a file of steps': moving(/(shop|till)([._]steps)/, 'more$2', '$1'),
  'move a file of steps to the root': moving(/^.*\/(\w+[._]steps\.\w+)$/, '$1'),
  'move a file of steps down': moving(/\/(\w+[._]steps\.\w+)$/, '/more/$1'),
  'disable a file of steps': moving(/[._]steps\.\w+$/, '$&.bak'),
}
