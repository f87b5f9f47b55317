import type { Inputs } from '../inputs.js';
import type { ShownFinding } from '../worker/findings.js';
import type { Summary } from '../worker/summary.js';
import { carriedSettings } from './carried.js';
import { Library, Stopped } from './library.js';

export type View = 'files' | 'items' | 'findings' | 'copies' | 'renumbering' | 'download';

/** What the side panel shows. */
export type Opened = { address: string } | { finding: ShownFinding };

export interface Notice {
  /** What was done. */
  done?: string | undefined;
  problems?: string[];
  /** The inputs as they were before. */
  undo?: Inputs;
}

export interface State {
  inputs: Inputs;
  summary?: Summary | undefined;
  view: View;
  /** What the side panel has shown, the latest last; empty when it is closed. */
  trail: Opened[];
  /** The step that is under way. */
  busy?: string | undefined;
  notice: Notice;
  /** The decisions as last saved or opened, in JSON. */
  saved: string;
}

export interface Change extends Omit<Notice, 'undo'> {
  inputs: Inputs;
}

/** The page's state, and the only way to change its inputs. */
export class Bench {
  readonly library = new Library();
  state: State = {
    inputs: { proposals: [], decisions: [], settings: carriedSettings() },
    view: 'files',
    trail: [],
    notice: {},
    saved: '[]',
  };
  onChange: () => void = () => {};
  #queue: Promise<unknown> = Promise.resolve();

  constructor() {
    this.library.onStep = (step): void => {
      if (this.state.busy) this.set({ busy: step });
    };
  }

  set(changed: Partial<State>): void {
    this.state = { ...this.state, ...changed };
    this.onChange();
  }

  get hasUnsavedDecisions(): boolean {
    const { inputs, saved } = this.state;
    return inputs.decisions.length > 0 && JSON.stringify(inputs.decisions) !== saved;
  }

  /** What was done in one view is no news in the next; a problem stays until it is dismissed. */
  show(view: View): void {
    const { notice } = this.state;
    this.set({ view, notice: notice.problems?.length ? notice : {} });
  }

  open(opened: Opened): void {
    this.set({ trail: [...this.state.trail, opened] });
  }

  /** One piece of work at a time, in the order asked for. A failure becomes a notice. Says whether it succeeded. */
  work(step: string, task: () => Promise<Notice>): Promise<boolean> {
    const done = this.#queue.then(async () => {
      this.set({ busy: step });
      try {
        const notice = await task();
        this.set({ notice });
        return !notice.problems?.length;
      } catch (error) {
        const { message } = error as Error;
        const { summary } = this.state;
        // A view's question may have been stopped too, and a new summary makes it ask again.
        if (error instanceof Stopped) this.set({ summary: summary && { ...summary } });
        this.set({ notice: error instanceof Stopped ? { done: message } : { problems: [message] } });
        return false;
      } finally {
        this.set({ busy: undefined });
      }
    });
    this.#queue = done;
    return done;
  }

  /** New inputs take the place of the old only once they have run, so a bad file loses nothing. */
  change(make: (inputs: Inputs) => Change | Promise<Change>): Promise<boolean> {
    return this.work('Working', async () => {
      const before = this.state.inputs;
      const { inputs, ...notice } = await make(before);
      if (inputs === before) return notice;
      await this.#run(inputs);
      return { ...notice, undo: before };
    });
  }

  async #run(inputs: Inputs): Promise<void> {
    const summary = inputs.base || inputs.proposals.length ? await this.library.run(inputs) : undefined;
    // A finding belongs to one run, and an address outlasts it.
    const trail = summary ? this.state.trail.filter((opened) => 'address' in opened) : [];
    this.set({ inputs, summary, trail, ...(!summary && { view: 'files' }) });
  }
}

export const bench = new Bench();
