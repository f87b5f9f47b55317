import type { Finding } from '../../findings/finding.js';
import { pointAt } from '../../text/lines.js';
import type { Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

export function duplicateNumbers({ sections, instructions }: Text): Finding[] {
  const findings: Finding[] = [];
  for (const section of sections) {
    const first = section.number && instructions.get(section.number);
    if (!first || first === section) continue;
    const place = `${first.file.path}:${pointAt(first.file, first.start).line}`;
    const message = `${section.number} is already the number of the instruction at ${place}. Give one of the two another number.`;
    findings.push(findingAt('duplicate-number', section, section.start, { message }));
  }
  return findings;
}
