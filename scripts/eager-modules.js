import { parse } from '@babel/parser'

/**
 * V8 parses a function twice, once to skip it and once when it is called, unless it stands in brackets. Every module of
 * a bundle is a function that is called at the start, so the brackets save a tenth of a small check.
 */
export function withEagerModules(code) {
  const { body } = parse(code, { sourceType: 'unambiguous' }).program
  // A CommonJS bundle is wrapped in a function.
  const table = (body[0].expression?.callee.body.body ?? body).find(({ type }) => type === 'VariableDeclaration')
  const modules = table.declarations[0].init.properties.map(({ value }) => value)
  const source = ({ start, end }) => code.slice(start, end)
  const parts = modules.map(
    ({ start, params, body }, index) =>
      `${code.slice(modules[index - 1]?.end ?? 0, start)}(function(${params.map(source)})${source(body)})`,
  )
  return parts.join('') + code.slice(modules.at(-1).end)
}
