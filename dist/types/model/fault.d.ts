import type { Related } from './finding.js';
import type { Repair } from './repair.js';
/** What a runner would do wrong with the project's code. Only its framework knows, so that has words for it too. */
export interface Fault {
    /** Whole sentences on what the runner would do, and then the cure. They hold no line number. */
    message: string;
    /** The run may still end well, so it is a warning and no error. */
    isTolerated?: boolean;
    related?: Related[];
    repairs?: Repair[];
}
/** What goes wrong when the runner calls a definition. It counts only for a step that runs. */
export interface CallFault extends Fault {
    /**
     * `arguments`: their number or their names do not fit. `conversion`: a value does not fit its type.
     * `pending`: the body is only a stub. `other`: the call fails, or does nothing, whatever it is given.
     */
    kind: 'arguments' | 'conversion' | 'pending' | 'other';
}
