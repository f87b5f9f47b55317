import type { NamedFile } from '../commands/source.js';
import type { Decision } from '../findings/decision.js';
import type { Settings } from '../references/settings.js';

/** A file as the browser hands it over. `path` has the folders below what was dropped or chosen, its own name first. */
export interface Picked {
  path: string;
  file: File;
}

export interface ProposalFile extends NamedFile {
  /** New each time a file is given, so that its reading can be kept though names repeat. */
  id: string;
}

export interface Base {
  name: string;
  files: NamedFile[];
  /** The settings file that stood beside it. */
  config?: NamedFile | undefined;
  /** What was left out or guessed in taking it in. */
  remarks: string[];
}

/** All that a result depends on. The page keeps it, so a worker can be stopped and replaced with nothing lost. */
export interface Inputs {
  proposals: ProposalFile[];
  base?: Base | undefined;
  decisions: Decision[];
  preset?: string | undefined;
  /** Those that the page was written with; a preset or a settings file takes their place. */
  settings?: Partial<Settings> | undefined;
}

export const isHidden = (name: string): boolean => /^(?:\.|node_modules$|__MACOSX$)/.test(name);

/** The files that are turned into Markdown as they are read. */
export const CONVERTED = /\.(?:docx|pdf|html?)$/i;
