// The plain way to compare two texts. Prints how many stretches differ.
import { readFileSync } from 'node:fs';
import { diffWords } from 'diff';

const [old, edited] = process.argv.slice(2).map((path) => readFileSync(path, 'utf8'));
console.log(diffWords(old, edited).filter(({ added, removed }) => added || removed).length);
