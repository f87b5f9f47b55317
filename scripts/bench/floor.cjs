// The least that any tool must do: read every file and pass one pattern over its numbers. Given OUT, write it back.
const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const NUMBER = /\b\d+(?:\.\d+)+/g;
const [text, out] = process.argv.slice(2);

let count = 0;
const same = (number) => {
  count++;
  return number;
};
if (out) mkdirSync(out, { recursive: true });
for (const name of readdirSync(text)) {
  const content = readFileSync(join(text, name), 'utf8');
  if (out) writeFileSync(join(out, name), content.replace(NUMBER, same));
  else count += content.match(NUMBER)?.length ?? 0;
}
console.log(count);
