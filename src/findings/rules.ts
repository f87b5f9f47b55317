export type Severity = 'error' | 'warning' | 'info';

/** Every rule, with the severity it has unless the case calls for another. */
export const RULES = {
  'unread-item': 'error',
  'missing-target': 'error',
  'no-match': 'error',
  'ambiguous-target': 'error',
  'number-collision': 'error',
  'reference-to-removed': 'error',
  'dangling-reference': 'error',
  'duplicate-number': 'error',
  'reversed-span': 'error',
  'broken-link': 'error',
  'link-mismatch': 'warning',
  drift: 'warning',
  conflict: 'warning',
  'doubtful-strike': 'warning',
  'copies-differ': 'warning',
  'count-mismatch': 'warning',
  'correction-mismatch': 'warning',
  'correction-missing': 'warning',
  'reference-to-deleted': 'warning',
  'reference-retargeted': 'warning',
  'suspect-reference': 'warning',
  'span-changed': 'warning',
  'out-of-order': 'warning',
  'number-gap': 'warning',
  assumed: 'warning',
  'unused-decision': 'warning',
  'unsure-reading': 'warning',
  'unmarked-passage': 'warning',
  'draft-differs': 'warning',
  'missing-glyph': 'warning',
  'term-replaced': 'info',
  'left-out': 'info',
} as const satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;
