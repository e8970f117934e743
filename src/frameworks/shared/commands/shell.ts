import type * as Bash from 'unbash'
import { lookUp, splitAssignment, type Variables } from './task.js'
import { expandArray, expandValue, expandWord, readVariable, resolvePath, type Shell, setVariables } from './words.js'

/** A simple command, with its words expanded. */
export interface Start {
  words: string[]
  /** The shell that it runs in. */
  shell: Shell
  /** The variables that are set for it alone. */
  env: Variables
  /** Its text as it is written, and where that stands in the script. */
  source: string
  position: number
}

/** A script of plain words needs no parser, which spares most JavaScript projects the time to load one. */
const PLAIN_COMMAND = /^[\w@+:,./*-]+( [\w@+=:,./*-]+)*$/

const DECLARES = /^(export|local|declare|readonly|typeset)$/

/** Loops and functions can multiply the work without end, so a script is read only this far. */
const MAX_COMMANDS = 5000
const MAX_FUNCTION_DEPTH = 8

function assign(shell: Shell, name: string, value: string): void {
  setVariables(shell, Object.hasOwn(shell.env, name) ? 'env' : 'variables', { [name]: value })
}

function evaluateAssignment(shell: Shell, { name, value, append }: Bash.Assignment): string {
  const text = value.type === 'Word' ? expandValue(shell, value) : expandArray(shell, value.elements)
  return append ? (readVariable(shell, name) ?? '') + text : text
}

/** After a branch that may not have run, what it has changed is computed. What it has only added to is kept. */
function findChanges(before: Variables, after: Variables): Variables {
  const changes: Variables = {}
  if (before === after) return changes

  for (const name in after) {
    const [old, value = ''] = [lookUp(before, name), after[name]]
    if (old === value) continue

    const isExtended = old && value.startsWith(old)
    changes[name] = isExtended ? `${old}${value.charAt(old.length).replace(/[^\s\0]/, '')}$${name}` : `$${name}`
  }
  return changes
}

/** Goes through a script as a shell would, but takes every branch, and runs nothing. */
class Walker {
  private readonly functions = new Map<string, Bash.SyntaxNode>()
  private readonly called = new Set<string>()
  private commands = 0
  private depth = 0

  constructor(
    private readonly text: string,
    private readonly report: (start: Start) => void,
  ) {}

  walkScript(script: Bash.ParsedScript, shell: Shell): void {
    this.walk(script, shell)

    // A function that nothing names may still be picked by an argument, as in `./do.sh test`.
    for (const name of [...this.functions.keys()]) if (!this.called.has(name)) this.call(name, [], { ...shell })
  }

  private walk(node: Bash.SyntaxNode, shell: Shell): void {
    if (this.commands > MAX_COMMANDS) return

    switch (node.type) {
      case 'Script':
      case 'CompoundList':
      case 'AndOr':
      case 'Pipeline':
        for (const child of node.commands) this.walk(child, shell)
        break
      case 'Statement':
      case 'Redirected':
        this.walk(node.command, shell)
        break
      case 'BraceGroup':
        this.walk(node.body, shell)
        break
      case 'Subshell':
        this.walk(node.body, { ...shell })
        break
      case 'If':
        for (const { clause } of [node, ...node.elif]) this.walk(clause, shell)
        this.walkBranches([node.then, ...node.elif.map(({ then }) => then), node.else], shell)
        break
      case 'Case':
        this.walkBranches(
          node.items.map(({ body }) => body),
          shell,
        )
        break
      case 'While':
        this.walkBranches([node.clause, node.body], shell)
        break
      case 'ArithmeticFor':
        this.walkBranches([node.body], shell)
        break
      case 'For':
        this.walkLoop(node, shell)
        break
      case 'Function':
        this.functions.set(node.name.value, node.body)
        break
      case 'Command':
        this.run(node, shell)
    }
  }

  private walkBranches(bodies: (Bash.SyntaxNode | undefined)[], shell: Shell): void {
    const start = { ...shell }
    for (const body of bodies.filter((body) => body !== undefined)) {
      const branch = { ...start }
      this.walk(body, branch)
      setVariables(shell, 'env', findChanges(start.env, branch.env))
      setVariables(shell, 'variables', findChanges(start.variables, branch.variables))
    }
  }

  private walkLoop({ name, wordlist = [], body }: Bash.For, shell: Shell): void {
    const values = wordlist.flatMap((word) => expandWord(shell, word))
    for (const value of values.length > 0 ? values : [`$${name.value}`]) {
      this.commands++
      assign(shell, name.value, value)
      this.walkBranches([body], shell)
    }
  }

  private call(name: string, args: string[], shell: Shell): void {
    const body = this.functions.get(name)
    if (!body || this.depth >= MAX_FUNCTION_DEPTH) return

    const outerArgs = shell.args
    this.called.add(name)
    this.depth++
    shell.args = args
    this.walk(body, shell)
    shell.args = outerArgs
    this.depth--
  }

  private run(node: Bash.Command, shell: Shell): void {
    this.commands++

    const env: Variables = {}
    for (const item of node.prefix) {
      if (item.type !== 'Assignment') continue
      if (node.name) env[item.name] = evaluateAssignment(shell, item)
      else assign(shell, item.name, evaluateAssignment(shell, item))
    }
    if (!node.name) return

    const words = [node.name, ...node.args].flatMap((word) =>
      word.type === 'Word' ? expandWord(shell, word) : [`${word.name}=${evaluateAssignment(shell, word)}`],
    )
    const [program = '', ...args] = words

    if (this.functions.has(program)) this.call(program, args, shell)
    else this.report({ words, shell, env, source: this.text.slice(node.pos, node.end), position: node.pos })
  }
}

/** Carries out a command that changes the shell itself, and says whether it was one. */
function runBuiltIn({ words: [program = '', ...args], shell }: Start): boolean {
  const operands = args.filter((word) => !/^-./.test(word))

  if (program === 'cd' || program === 'pushd' || program === 'popd') {
    const [target = '~'] = operands
    const goesBack = program === 'popd' || target === '-'
    const next = goesBack ? (lookUp(shell.variables, 'OLDPWD') ?? shell.directory) : resolvePath(shell, target)
    assign(shell, 'OLDPWD', shell.directory)
    shell.directory = next
  } else if (program === 'shift') {
    shell.args = shell.args.slice(Number(args[0] ?? 1))
  } else if (DECLARES.test(program) || program === 'set') {
    // In cmd.exe, `set` exports a variable.
    for (const word of operands) {
      const [name, value] = splitAssignment(word) ?? [word, readVariable(shell, word)]
      if (value === undefined) continue
      if (program === 'export' || program === 'set') setVariables(shell, 'env', { [name]: value })
      else assign(shell, name, value)
    }
  } else return false

  return true
}

/** Reports each program that a script may start. The shell is left as the script leaves it. */
export function walkScript(
  text: string,
  shell: Shell,
  parse: typeof Bash.parse,
  onStart: (start: Start) => void,
): void {
  const report = (start: Start): void => {
    if (!runBuiltIn(start)) onStart(start)
  }

  const line = text.trim()
  if (PLAIN_COMMAND.test(line)) report({ words: line.split(' '), shell, env: {}, source: line, position: 0 })
  else if (line) new Walker(text, report).walkScript(parse(text), shell)
}
