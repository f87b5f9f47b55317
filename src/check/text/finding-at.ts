import { type Finding, type FindingDetails, finding } from '../../findings/finding.js';
import type { Rule } from '../../findings/rules.js';
import { pointAt } from '../../text/lines.js';
import { nameOf, type Section } from '../../text/text.js';

export function findingAt(
  rule: Rule,
  section: Section,
  offset: number,
  { suggestion, ...details }: Pick<FindingDetails, 'message' | 'severity'> & { suggestion?: string | undefined },
): Finding {
  const place = { file: section.file.path, ...pointAt(section.file, offset), instruction: nameOf(section) };
  return finding(rule, { ...details, ...place, ...(suggestion && { suggestion }) });
}
