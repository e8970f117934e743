import type { JunitNaming } from '../framework.js'
import { numberRow } from '../shared/case-names.js'

/** Only a row has a name of Behat's own. A plain scenario goes by its title, as with other runners. */
export const junit: JunitNaming = {
  nameCases: (feature) => (pickle) =>
    pickle.example ? [{ classname: feature.title, name: `${pickle.title} #${numberRow(pickle).overall}` }] : [],
}
