import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { ROOT } from './project.js'

const description = JSON.parse(
  readFileSync(join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json'), 'utf8'),
)
const ajv = addFormats(new Ajv({ strict: false, logger: false }))
const lenientAjv = addFormats(new Ajv({ strict: false, logger: false, coerceTypes: true }))

function dereference(node) {
  if (Array.isArray(node)) return node.map(dereference)
  if (!node || typeof node !== 'object') return node
  if (node.$ref)
    return dereference(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((owner, key) => owner[key], description),
    )
  // Ajv refuses `nullable` without `type`, and has its own idea of `discriminator`.
  return Object.fromEntries(
    Object.entries(node).flatMap(([key, value]) =>
      key === 'discriminator' || (key === 'nullable' && !node.type) ? [] : [[key, dereference(value)]],
    ),
  )
}

const operations = Object.entries(description.paths).flatMap(([template, methods]) => {
  const source = template.replace(
    /\{(\w+)\}/g,
    (_, name) => `(?<${name}>${name === 'ref' && template.endsWith('{ref}') ? '.+' : '[^/]+'})`,
  )
  return Object.entries(methods).map(([method, operation]) => ({
    method: method.toUpperCase(),
    template,
    source,
    operation,
  }))
})

function unknownKeys(value, schema, path) {
  if (Array.isArray(value)) return schema.items ? value.flatMap((item) => unknownKeys(item, schema.items, path)) : []
  if (!value || typeof value !== 'object' || !schema.properties) return []
  return Object.entries(value).flatMap(([key, inner]) =>
    schema.properties[key]
      ? unknownKeys(inner, schema.properties[key], `${path}.${key}`)
      : [`${path}.${key} is not in the API`],
  )
}

/** The operation that a request is for, its path parameters, and what is wrong with it. */
export function validateRequest(method, path, query, body) {
  const matches = operations.filter(
    (each) => each.method === method && new RegExp(`^${each.source.replace(/\{[^}]*\}/g, '[^/]+')}$`).test(path),
  )
  const [found] = matches.sort(
    (a, b) => a.template.split('{').length - b.template.split('{').length || b.template.length - a.template.length,
  )
  if (!found) return { problems: [`${method} ${path} is not in the API`] }
  found.parameters ??= dereference(found.operation.parameters ?? [])
  found.body ??= dereference(found.operation.requestBody?.content['application/json'].schema)
  const params = Object.fromEntries(
    Object.entries(new RegExp(`^${found.source}$`).exec(path).groups ?? {}).map(([name, value]) => [
      name,
      decodeURIComponent(value),
    ]),
  )
  const problems = Object.entries({ ...params, ...query }).flatMap(([name, value]) => {
    const parameter = found.parameters.find((each) => each.name === name)
    return parameter && lenientAjv.validate(parameter.schema, value)
      ? []
      : [`the parameter ${name}=${value} is not valid`]
  })
  if (found.body)
    problems.push(...(ajv.validate(found.body, body) ? unknownKeys(body, found.body, 'body') : [ajv.errorsText()]))
  else if (body !== undefined) problems.push('the operation takes no body')
  return { id: found.operation.operationId, params, problems }
}
