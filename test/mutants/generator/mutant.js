// A seed decides everything about a mutant: its runner, its correct project, and what is changed in that.
import { FAMILIES } from '../mutations/index.js'
import { RUNNERS } from '../runners/index.js'
import { makeDice } from './dice.js'
import { countSteps, makeSuite } from './suite.js'

const SHARE_WITH_TWO_MUTATIONS = 0.25

/** Each runner is here as often as its weight says. */
const ROTA = RUNNERS.flatMap((runner) => Array(runner.weight).fill(runner))

export const runnerOf = (seed) => ROTA[seed % ROTA.length]

/** The first seeds from `start` on that belong to one of the runners. */
export function findSeeds(start, count, runners) {
  const seeds = []
  for (let seed = start; runners.length > 0 && seeds.length < count; seed++) {
    if (runners.includes(runnerOf(seed))) seeds.push(seed)
  }
  return seeds
}

/** `version` is that of the installed runner, which the project names. */
export function makeMutant(seed, version, { isMutated = true } = {}) {
  const runner = runnerOf(seed)
  const dice = makeDice(seed)
  const write = (suite) => writeProject(suite, runner, version)
  let suite = makeSuite(runner, dice)

  const mutations = []
  const wanted = dice.chance(SHARE_WITH_TWO_MUTATIONS) ? 2 : 1
  while (isMutated && mutations.length < wanted) {
    const mutated = mutate(suite, dice.pick(FAMILIES), dice, write)
    if (!mutated) continue

    suite = mutated.suite
    mutations.push(mutated.name)
  }

  return { seed, runner, mutations, stepCount: countSteps(suite), ...write(suite) }
}

/** Tries the mutations of a family until one changes the project, since many apply only to some runners or styles. */
function mutate(original, family, dice, write) {
  const before = JSON.stringify(write(original))
  for (const [name, mutation] of dice.shuffle(Object.entries(family))) {
    const suite = structuredClone(original)
    mutation(suite, dice)
    if (JSON.stringify(write(suite)) !== before) return { name, suite }
  }
}

function writeProject(suite, runner, version) {
  const { files: contents, command } = runner.write(suite, version)

  const files = {}
  for (const [path, content] of Object.entries(contents)) {
    files[path] = `${Array.isArray(content) ? content.join('\n') : JSON.stringify(content, null, 2)}\n`
  }
  for (const edit of suite.edits) (edit.newPath ? moveFile : replaceText)(files, edit)

  return { files, command }
}

/** An edit's `position`, from 0 up to 1, picks one of the places that it could apply to. */
const pickAt = (places, position) => places[Math.floor(position * places.length)]

function moveFile(files, { paths, newPath, position }) {
  const candidates = Object.keys(files).filter((path) => paths.test(path))
  const path = pickAt(candidates, position)
  if (!path) return

  const text = files[path]
  delete files[path]
  files[path.replace(paths, newPath)] = text
}

function replaceText(files, { paths, find, replacement, position }) {
  const places = Object.entries(files)
    .filter(([path]) => paths.test(path))
    .flatMap(([path, text]) => [...text.matchAll(new RegExp(find, 'gm'))].map(({ index }) => ({ path, index })))
  const place = pickAt(places, position)
  if (!place) return

  const atPlace = new RegExp(find, 'my')
  atPlace.lastIndex = place.index
  files[place.path] = files[place.path].replace(atPlace, replacement)
}
