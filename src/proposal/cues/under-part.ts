import { hasSureMarks } from '../../changeset/marks.js';
import { readsAsInstruction } from '../../text/prose.js';
import type { Clause } from '../directive/clauses.js';
import { leadInOf } from '../directive/lead-in.js';
import { citesAsRule, clausesOf, isEditorsOrder, isKnown, mayBeRule } from '../directive/recognise.js';
import { isEmphasised, type Line, plainOf, standsFree } from '../line.js';
import type { Part } from '../remark-items.js';
import { copyLabelOf } from './copy-label.js';
import { directiveIn } from './directive-line.js';
import { headingOf } from './heading.js';
import { opensIndex } from './parts.js';

// What a line is depends on the directive or list that it stands under.

type Above = Pick<Part, 'kind' | 'directive' | 'copy' | 'lines'>;

/** Whether a line is an entry of a list: of corrections, of the index, of tables, or of old and new numbers. */
export function isListed(part: Above | undefined, line: Line): boolean {
  if (!part || line.level) return false;
  const { plain } = line;
  const orders = /^(?:under .*, )?(?:add|insert|delete|remove|strike)\b/i.test(plain);
  if (part.kind === 'corrections' || (part.kind === 'index' && !orders)) return true;
  if (
    /re-?number/i.test(part.directive) &&
    /^\S+ ?(?:→|-+>|=>|⇒)|^\S+ (?:\([^()]*\) )?(?:becomes|will be) \S+$/.test(plain)
  )
    return !headingOf(line);
  return /\bmappings?\b/i.test(part.directive) && !orders && !/^(?:revis|renumber)|[.:]$/i.test(plain);
}

/** Whether the rulebook's own words are due: a directive has just announced them, or a copy is being shown. */
function expectsText({ directive, copy, lines }: Above): boolean {
  const announces = !lines.length && /\b(?:reads?|follows|following\b.*|with|to)\W*:\W*$/is.test(directive);
  return announces || copy !== undefined || lines.some((above) => copyLabelOf(above.plain));
}

/** Whether a sentence that could be a directive carries on the text being shown. */
function carriesOn(part: Above, line: Line, directive: string): boolean {
  if (mayBeRule(directive) && expectsText(part)) return true;
  const isDue = !part.lines.length && expectsText(part) && /^[^:"“]*\.$/.test(line.plain);
  if (isDue && !isEditorsOrder(directive) && !clausesOf(directive).some(isKnown)) return true;
  const isShowing = part.kind === 'text' && (expectsText(part) || part.lines.some((above) => headingOf(above)));
  if (!isShowing || line.level || isEmphasised(line.text) || !/\.["”)]?$/.test(line.plain)) return false;
  if (citesAsRule(directive)) return true;
  const leadIn = plainOf(leadInOf(line.text, directive));
  return leadIn.endsWith('.') && readsAsInstruction(leadIn) === 'yes' && !isEditorsOrder(directive);
}

const SAYS_IT_GOES =
  /^(?:(?:(?:to|should) be )?(?:omit(?:ted)?|repeal(?:ed)?|deleted?|removed?|strike|struck)(?: (?:it|this|out|the rule|entirely|in full))?|(?:this|it) .*\b(?:should|can|must) go)\.?$/i;

/** Below a bare "Rule 2.3" or "2.3, last paragraph", a line all in an editor's words is the order for that place. */
function orderBelowPlace({ directive, lines }: Above, line: Line): string | undefined {
  const { text, plain } = line;
  const mayBe = !lines.length && /\d\.\d[^:]*$/.test(directive) && standsFree(line) && !line.verbatim;
  const goes = mayBe && SAYS_IT_GOES.test(plain);
  if (!mayBe || hasSureMarks(text) || !(goes || /["“→]/.test(text))) return undefined;
  if (clausesOf(directive).some(({ verb, imperative }) => verb && (imperative || verb !== 'revise'))) return undefined;
  if (goes) return 'Delete it';
  const [, old, now] = /^["“]?([^"“”→]+?)["”]? → ["“]?([^"“”→]+?)["”]?$/.exec(plain) ?? [];
  if (old && now) return `Replace “${old}” with “${now}”`;
  const isEdit = (clause: Clause): boolean => clause.verb !== undefined && isKnown(clause) && /["“]/.test(clause.text);
  return clausesOf(text).every(isEdit) ? text : undefined;
}

/** The directive that a line with no item number is, at its place. */
export function directiveUnder(part: Above | undefined, previous: Line | undefined, line: Line): string | undefined {
  if (isListed(part, line)) return undefined;
  const inIndex = part?.kind === 'index' || opensIndex(part?.directive ?? '');
  if (inIndex && /^(?:add|insert|delete|remove|strike) .*\bentr(?:y|ies)\b/i.test(line.plain)) return line.text;
  const order = part && orderBelowPlace(part, line);
  if (order) return order;
  const directive = directiveIn(line, previous && headingOf(previous) !== undefined && !hasSureMarks(line.text));
  return directive && part && carriesOn(part, line, directive) ? undefined : directive;
}
