import { runTogether } from '../support/together.js'

await runTogether(new URL('.', import.meta.url))
