const MOST_KEPT = 1000;

/** Several steps ask the same of each line or passage, so the latest answers are kept. Treat an answer as unchanging. */
export function remembering<Answer>(answerFor: (text: string) => Answer): (text: string) => Answer {
  const kept = new Map<string, Answer>();
  return (text) => {
    const known = kept.get(text);
    if (known !== undefined || kept.has(text)) return known as Answer;
    const answer = answerFor(text);
    if (kept.size >= MOST_KEPT) kept.clear();
    // A paragraph keeps its whole file in memory, so none is kept past the work at hand.
    if (!kept.size) queueMicrotask(() => kept.clear());
    kept.set(text, answer);
    return answer;
  };
}
