import type { Decision } from '../findings/decision.js';
import type { Settings } from '../references/settings.js';

export interface Options {
  /** How the rulebook numbers and cites; `readSettings` gives them for a preset or a settings file. */
  settings?: Partial<Settings> | undefined;
  /** Called as each step of the work begins, with a few words that name it. */
  onProgress?: ((step: string) => void) | undefined;
}

export interface CheckOptions extends Options {
  /** A warning counts as an error. */
  strict?: boolean | undefined;
  decisions?: readonly Decision[] | undefined;
  /** Where the decisions came from, for a finding about one of them. */
  decisionsPath?: string | undefined;
}
