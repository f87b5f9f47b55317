// Lists and counts as messages word them.

export function listed(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : (words[0] ?? '');
}

export const plural = (noun: string): string => (noun.endsWith('x') ? `${noun}es` : noun.replace(/s?$/, 's'));

export const counted = (count: number, noun: string): string => `${count} ${count === 1 ? noun : plural(noun)}`;
