import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

function noticeOf(folder) {
  const { name, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8'))
  const credit = `The package has no licence file. Its author: ${author?.name ?? author ?? 'not named'}\n`
  if (!license && texts.length === 0) throw new Error(`${name} has no licence`)
  return [name, license, ...(texts.length > 0 ? texts : [credit])].join('\n').replaceAll('\r\n', '\n')
}

/** For the packages that some files belong to. ncc's own list leaves out those that it has merged into other modules. */
export function licencesOf(files) {
  const folders = files.flatMap((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [])
  return [...new Set([...new Set(folders)].map(noticeOf))].sort().join('\n')
}
