import { useEffect, useState } from 'preact/hooks';
import { bench } from './bench.js';
import { Stopped } from './library.js';

/** Asks the library again after each run and when `key` changes. The last answer stays until the next one comes. */
export function useAnswer<Value>(ask: () => Promise<Value>, key: unknown = ''): [Value | undefined, isFresh: boolean] {
  const [answer, setAnswer] = useState<{ value: Value | undefined; asked: string } | undefined>(undefined);
  const asked = JSON.stringify(key);
  useEffect(() => {
    let wanted = true;
    ask().then(
      (value) => wanted && setAnswer({ value, asked }),
      (error: Error) => {
        if (!wanted || error instanceof Stopped) return;
        setAnswer({ value: undefined, asked });
        bench.set({ notice: { problems: [error.message] } });
      },
    );
    return (): void => {
      wanted = false;
    };
  }, [bench.state.summary, asked]);
  return [answer?.value, answer?.asked === asked];
}
