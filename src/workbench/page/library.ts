import type { Inputs } from '../inputs.js';
import { unpacked } from '../packed.js';
import type { Calls, Reply } from '../worker/main.js';
import { carried } from './carried.js';

type Answer<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

/** The editor stopped the work; that is no failure of any one file. */
export class Stopped extends Error {}

/** The library, running in a worker so that the page never waits for it. */
export class Library {
  onStep: (step: string) => void = () => {};
  #worker: Promise<Worker> | undefined;
  #script: string | undefined;
  #calls = 0;
  /** The inputs of the last run that succeeded, and the present worker's having run them. */
  #inputs: Inputs | undefined;
  #hasRun: Promise<unknown> | undefined;
  readonly #waiting = new Map<number, { resolve: (value: never) => void; reject: (error: Error) => void }>();

  start(): Promise<Worker> {
    this.#worker ??= this.#launch();
    return this.#worker;
  }

  async #launch(): Promise<Worker> {
    this.#script ??= URL.createObjectURL(new Blob([await unpacked(carried('library'))], { type: 'text/javascript' }));
    const worker = new Worker(this.#script);
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ('step' in data) this.onStep(data.step);
      else if ('failure' in data) this.#waiting.get(data.id)?.reject(new Error(data.failure));
      else this.#waiting.get(data.id)?.resolve(data.value as never);
    };
    worker.onerror = ({ message }): void =>
      this.stop(new Error(`The workbench could not run (${message}). Try a current Chrome, Edge or Firefox.`));
    return worker;
  }

  async run(inputs: Inputs): Promise<Answer<'run'>> {
    const summary = await this.call('run', inputs);
    [this.#inputs, this.#hasRun] = [inputs, Promise.resolve()];
    return summary;
  }

  /** A question about the last run. A worker that was started since then repeats the run first. */
  async ask<Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>): Promise<Answer<Name>> {
    this.#hasRun ??= this.#inputs && this.call('run', this.#inputs);
    await this.#hasRun;
    return this.call(name, ...args);
  }

  call<Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>): Promise<Answer<Name>> {
    const id = ++this.#calls;
    return new Promise<Answer<Name>>((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject });
      this.start()
        .then((worker) => worker.postMessage({ id, name, args }))
        .catch(reject);
    }).finally(() => this.#waiting.delete(id));
  }

  /** Ends whatever is under way. The next call starts a new worker. */
  stop(reason: Error = new Stopped('Stopped. Nothing was changed.')): void {
    this.#worker?.then((worker) => worker.terminate());
    this.#worker = undefined;
    this.#hasRun = undefined;
    for (const { reject } of this.#waiting.values()) reject(reason);
  }
}
