/// <reference path="./pdfjs.d.ts" />
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { InputError } from '../../findings/input-error.js';

export type Engine = typeof import('pdfjs-dist/legacy/build/pdf.mjs');

/** pdf.js makes one as it loads and one for each bitmap glyph. Nothing is painted here, so their values go unused. */
class UnusedMatrix {
  scaleSelf(): this {
    return this;
  }
  translateSelf(): this {
    return this;
  }
}

async function importEngine(): Promise<Engine> {
  const scope = globalThis as Record<string, unknown>;
  scope.DOMMatrix ??= UnusedMatrix;
  // Loaded in a browser's worker, pdf.js takes over that worker's messages unless it sees a window.
  const inWorker = 'WorkerGlobalScope' in scope && !('window' in scope);
  if (inWorker) scope.window = scope;
  try {
    // Once this is loaded pdf.js works in the calling thread, and looks for no file of its own.
    const { WorkerMessageHandler } = await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
    scope.pdfjsWorker = { WorkerMessageHandler };
  } finally {
    if (inWorker) delete scope.window;
  }
  // It complains of a missing canvas as it loads, before it can be told to be quiet.
  const { warn } = console;
  console.warn = (): void => {};
  try {
    return await import('pdfjs-dist/legacy/build/pdf.mjs');
  } finally {
    console.warn = warn;
  }
}

let loaded: Promise<Engine> | undefined;

export function damaged(path: string, cause: unknown): InputError {
  const reason = cause instanceof Error ? cause.message.replace(/\.$/, '') : String(cause);
  return new InputError(`This PDF is damaged (${reason}). Get a fresh copy, or the Word file it was made from.`, path);
}

export async function openPdf(bytes: Uint8Array, path: string): Promise<{ engine: Engine; pdf: PDFDocumentProxy }> {
  loaded ??= importEngine();
  const engine = await loaded;
  const task = engine.getDocument({
    // pdf.js takes the buffer away from its caller.
    data: new Uint8Array(bytes),
    verbosity: engine.VerbosityLevel.ERRORS,
    // Pictures are never decoded: that is slow, and some kinds need a decoder from the network.
    maxImageSize: 1,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
    isEvalSupported: false,
    isOffscreenCanvasSupported: false,
  });
  try {
    return { engine, pdf: await task.promise };
  } catch (error) {
    await task.destroy();
    if (!(error instanceof Error) || error.name !== 'PasswordException') throw damaged(path, error);
    throw new InputError('This PDF is locked with a password. Open it and save a copy without one.', path);
  }
}
