// Parses each file of TEXT with remark, and writes it to OUT.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';

const [text, out] = process.argv.slice(2);
const processor = unified().use(remarkParse).use(remarkStringify);
mkdirSync(out, { recursive: true });
for (const name of readdirSync(text)) {
  writeFileSync(join(out, name), String(processor.processSync(readFileSync(join(text, name), 'utf8'))));
}
