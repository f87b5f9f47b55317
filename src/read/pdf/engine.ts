/// <reference path="./pdfjs.d.ts" />
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { InputError } from '../../findings/input-error.js';
import { LIMITS } from '../../findings/limits.js';

export type Engine = typeof import('pdfjs-dist/legacy/build/pdf.mjs');
export type OperatorList = Awaited<ReturnType<PDFPageProxy['getOperatorList']>>;

/** pdf.js makes one as it loads and one for each bitmap glyph. Nothing is painted here, so their values go unused. */
class UnusedMatrix {
  scaleSelf(): this {
    return this;
  }
  translateSelf(): this {
    return this;
  }
}

const ignore = (): void => {};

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
  console.warn = ignore;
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

/**
 * What a page draws, step by step. pdf.js has no public way to stop a page that would fill the memory, so the
 * pieces are counted where it takes them in.
 */
export function operatorsOf({ OPS, AnnotationMode }: Engine, page: PDFPageProxy, path: string): Promise<OperatorList> {
  const inner = page as unknown as { _renderPageChunk(chunk: OperatorList, state: unknown): void };
  const takeIn = inner._renderPageChunk.bind(page);
  let steps = 0;
  const listed = new Promise<OperatorList>((resolve, reject) => {
    inner._renderPageChunk = (chunk, state): void => {
      for (const [at, code] of chunk.fnArray.entries())
        steps += code === OPS.showText ? chunk.argsArray[at][0].length : 1;
      if (steps <= LIMITS.pdfPageSteps) takeIn(chunk, state);
      else {
        const what = `Page ${page.pageNumber} has over ${LIMITS.pdfPageSteps} letters and drawing steps, the limit`;
        reject(new InputError(`${what}. Save the PDF without that page or its drawing.`, path));
      }
    };
    page.getOperatorList({ annotationMode: AnnotationMode.DISABLE }).then(resolve, reject);
  });
  // pdf.js keeps every page, which would keep its list through the function above.
  return listed.finally(() => Object.assign(inner, { _renderPageChunk: ignore }));
}
