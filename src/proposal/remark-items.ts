import type { Node, Position } from 'unist';
import type { ChangeSet } from '../changeset/changeset.js';
import { numbersIn } from '../references/number.js';
import { readsAsInstruction } from '../text/prose.js';
import { endOfCover } from './cover.js';
import { flagClosingTitles } from './cues/closing-titles.js';
import { opensCommentary } from './cues/commentary.js';
import { type CopyKind, copyLabelOf } from './cues/copy-label.js';
import { directiveIn, opensRenumbering } from './cues/directive-line.js';
import { headingOf } from './cues/heading.js';
import { follows, type ItemNumber, itemNumberOf, labelOfItem } from './cues/item-number.js';
import { withoutOwnNumbers } from './cues/own-numbers.js';
import { isTitleOfChanges, opensCorrections, opensGlossary, opensIndex, opensRevisions } from './cues/parts.js';
import { splitRunInLabel } from './cues/run-in-label.js';
import { directiveUnder, isListed } from './cues/under-part.js';
import { voiceOf } from './cues/voice.js';
import { leadInOf } from './directive/lead-in.js';
import { isDirective, isItemDirective, withoutCitations } from './directive/recognise.js';
import { readHeader } from './header.js';
import { isEmphasised, type Line, type Lines, plainOf, withText } from './line.js';

/** One directive, or none, with the lines below it. */
export interface Part {
  kind: 'text' | 'glossary' | 'index' | 'corrections';
  directive: string;
  /** The sentences before the directive, on its line. */
  leadIn?: string;
  /** The copy that its lines belong to, until a label among them says otherwise. */
  copy?: CopyKind;
  lines: Line[];
  position: Position;
}

export interface RawItem extends Node {
  type: 'rawItem';
  /** Its own number, or the name of the part that it is. */
  label?: string;
  parts: Part[];
  leftOut: Line[];
  position: Position;
}

export interface RawItems extends Node {
  type: 'rawItems';
  header: ChangeSet['header'];
  cover: Line[];
  children: RawItem[];
}

function kindOpenedBy(line: Line): keyof typeof PART_NAMES | undefined {
  if (line.boxes.length || line.marker) return undefined;
  if (opensGlossary(line.plain)) return 'glossary';
  if (opensIndex(line.plain)) return 'index';
  const isRulebookAppendix = (): boolean => Boolean(headingOf(line)) && !/reference|correction/i.test(line.plain);
  return opensCorrections(line) && !isRulebookAppendix() ? 'corrections' : undefined;
}

/** "Part two: new text" and "Issue 2: suspensions" only group the items. */
function groupsItems(line: Line, number: ItemNumber | undefined): boolean {
  if (!number || line.verbatim || !/^[\p{L} ]{3,40}$/u.test(number.rest) || /index|glossary/i.test(number.rest))
    return false;
  const isDisplayed = line.level !== undefined || isEmphasised(line.text);
  return (
    (isDisplayed ? /^(?:issue|topic|matter|problem) /i : /^part /i).test(line.plain) && !isItemDirective(number.rest)
  );
}

const PART_NAMES = { glossary: 'Glossary', index: 'Index', corrections: 'Appendix' };

class Splitter {
  readonly items: RawItem[] = [];
  private numbering: ItemNumber | undefined;
  private headed = false;
  private commenting = false;
  /** A copy's label that stands above items, and not inside one. */
  private copy: CopyKind | undefined;
  private previous: Line | undefined;

  /** The part that takes the lines to come. */
  private part: Part | undefined;

  /** Whether the item at hand has a number of its own. */
  private get inNumberedItem(): boolean {
    return this.numbering !== undefined && this.items.at(-1)?.label === labelOfItem(this.numbering);
  }

  /** Opens a part: of a new item or, with `within`, of the one at hand. */
  private open(line: Line, kind: Part['kind'], directive: string, label?: string, within = false): void {
    const { position } = line;
    const above = this.part?.lines.at(-1);
    const hanging = above && copyLabelOf(above.plain);
    const lastLabel = this.part?.lines.findLast((other) => copyLabelOf(other.plain));
    if (hanging && !within) this.copy = hanging;
    // The glossary that follows a marked copy's instructions is part of that copy.
    const copy = kind !== 'text' && lastLabel && !this.numbering ? copyLabelOf(lastLabel.plain) : this.copy;
    if (!within || !this.items.length)
      this.items.push({ type: 'rawItem', ...(label && { label }), parts: [], leftOut: [], position });
    if (!directive && copy && !this.numbering) this.copy = copy;
    this.part = { kind, directive, ...(copy && { copy }), lines: [], position };
    this.items.at(-1)?.parts.push(this.part);
    this.commenting = false;
  }

  private startsItem(line: Line, number: ItemNumber, next: Line | undefined): boolean {
    const { numbering } = this;
    if (line.boxes.length || /<(?:del|ins)>/.test(line.text)) return false;
    const continues = numbering?.style === number.style && follows(number.label, numbering.label);
    const displayed = line.level !== undefined || isEmphasised(line.text);
    if (this.part?.kind === 'corrections' || this.part?.kind === 'index')
      return continues && (displayed || number.sure || isDirective(number.rest));
    if (number.sure)
      return (
        !/^(?:part|no)\b/i.test(line.plain) ||
        displayed ||
        (continues && /^no/i.test(line.plain)) ||
        isItemDirective(number.rest)
      );
    // Under a heading, a real list is the text's own if items are headings too, or if there are none.
    const underHeading = line.marker && !displayed && this.part?.lines.some((above) => above.level);
    if (underHeading && (numbering ? this.headed : !isItemDirective(number.rest))) return false;
    const lettered = /^\(?a/.test(number.style);
    const isRuleLine =
      lettered &&
      !continues &&
      /^\p{Ll}/u.test(number.rest) &&
      this.part?.lines.some((above) => headingOf(above) ?? above.plain.endsWith(':'));
    if (isRuleLine && !numbersIn(number.rest.replace(/\(see [^)]*\)/g, '')).length) return false;
    if (lettered ? isDirective(number.rest) : isItemDirective(number.rest)) return true;
    if (continues && (!this.part?.lines.length || (/^\p{Lu}/u.test(number.rest) && directiveIn(line)))) return true;
    // A line that carries on the count and speaks of an instruction is an item, however it is worded.
    const speaksOfBook =
      !/^\p{Ll}/u.test(number.rest) && numbersIn(withoutCitations(number.rest).replace(/\([^()]*\)/g, '')).length > 0;
    if (
      continues &&
      speaksOfBook &&
      !line.marker &&
      !headingOf(line) &&
      readsAsInstruction(plainOf(number.rest).replace(/ [\dA-Z]+\.\d.*/, ' a.')) !== 'yes'
    )
      return true;
    if ((lettered && !continues) || /First|1\.1/.test(number.style)) return false;
    // A numbered list in the text shown runs 1, 2, 3 from the paragraph that introduces it.
    const above = this.previous && this.part?.lines.at(-1) === this.previous ? itemNumberOf(this.previous) : undefined;
    const listed = above !== undefined && above.style === number.style && follows(number.label, above.label);
    const first = !numbering && /^[1AI]$/.test(number.label);
    const announces = next !== undefined && Boolean(headingOf(next) ?? directiveIn(next) ?? copyLabelOf(next.plain));
    if (continues) return displayed || (!listed && (!lettered || announces));
    return first && (displayed || !this.part?.lines.length || (announces && !this.previous?.plain.endsWith(':')));
  }

  private addNumbered(line: Line, number: ItemNumber): void {
    const rest = withText(line, number.rest);
    const within =
      this.inNumberedItem &&
      this.numbering?.style !== number.style &&
      !number.sure &&
      !(/^\d/.test(number.label) && follows(number.label, this.numbering?.label ?? ''));
    const kind = opensCorrections(rest) ? 'corrections' : 'text';
    if (!within) [this.numbering, this.headed] = [number, line.level !== undefined];
    this.open(line, kind, number.rest, within ? undefined : labelOfItem(number), within);
    if (this.part && number.leadIn) this.part.leadIn = number.leadIn;
  }

  private addOpener(line: Line): boolean {
    const kind = kindOpenedBy(line);
    if (!kind) return false;
    // "Strike the index entry, as shown:" has opened the list already.
    const { directive = '', lines = [] } = this.part ?? {};
    if (!lines.length && /:\W*$/.test(directive) && new RegExp(`^\\w+ (?:\\w+ ){0,2}${kind}`, 'i').test(directive))
      return true;
    const isEmpty = this.items.at(-1)?.parts.every((part) => !part.lines.length && !isDirective(part.directive));
    this.open(line, kind, '', PART_NAMES[kind], this.inNumberedItem && isEmpty);
    return true;
  }

  add(line: Line, next: Line | undefined): void {
    const number = line.kind === 'text' ? itemNumberOf(line) : undefined;
    // "Summary" may be a glossary term or an index entry as well.
    const isEntry =
      this.part?.kind === 'glossary'
        ? /^(?!rationale|justification|background|impact|reasons?)\w+$/i.test(line.plain)
        : this.part?.kind === 'index' && line.marker;
    const heads = !line.verbatim && !line.boxes.length && !isEntry && opensCommentary(line.plain);
    if (line.furniture || groupsItems(line, number)) this.items.at(-1)?.leftOut.push(line);
    else if (number && !heads && this.startsItem(line, number, next)) this.addNumbered(line, number);
    else if (!this.addOpener(line)) this.addUnnumbered(line, heads);
    if (!line.furniture) this.previous = line;
  }

  /** A directive in the glossary or the index stays there, unless it names an instruction. */
  private addDirective(line: Line, directive: string): void {
    const kind = this.part?.kind ?? 'text';
    const leaves = kind === 'corrections' || /\w\.\d/.test(directive.split(/["“:]/)[0] ?? '');
    // "[Second paragraph moved to 2.4]" stands inside the text shown, which goes on below it.
    const shown =
      line.plain.startsWith('[') && /\b(?:paragraph|example|sentence|exception|item)s?\b/i.test(directive)
        ? this.part
        : undefined;
    const number = shown?.lines.map(headingOf).findLast(Boolean)?.number;
    if (number) {
      this.open(line, 'text', `In ${number}: ${directive}`, undefined, this.inNumberedItem);
      this.part = shown;
      return;
    }
    // "Renumbering" is only the title of a directive that says it again.
    if (this.part?.directive === 'Renumber' && !this.part.lines.length) this.part.directive = '';
    const underTitle = this.part?.lines.length === 0 && isTitleOfChanges(this.part.directive);
    const within = this.inNumberedItem || underTitle || (kind !== 'text' && !/\w\.\d/.test(directive));
    this.open(line, leaves ? 'text' : kind, directive, undefined, within);
    if (this.part) this.part.leadIn = leadInOf(line.text, directive);
  }

  /** `heads`: the line opens the author's remarks. */
  private addUnnumbered(line: Line, heads: boolean): void {
    const kind = this.part?.kind ?? 'text';
    const directive = directiveUnder(this.part, this.previous, line);
    const onlyTells =
      this.commenting &&
      /\b(?:remains?|are|is|was|were|been|will|would)\b(?! to be)/.test(line.plain) &&
      !/["“:]|\bshould\b/.test(line.plain) &&
      voiceOf(line.text, line.plain) !== 'orders';
    if (directive && !onlyTells) {
      this.addDirective(line, directive);
      return;
    }
    const heading = !isListed(this.part, line) && headingOf(line);
    const awaitsText = this.part?.directive && !this.part.lines.length;
    if (line.kind === 'row' && opensRenumbering(line) && !/renumber/i.test(this.part?.directive ?? ''))
      this.open(line, 'text', 'Renumber', undefined, this.inNumberedItem || kind !== 'text');
    const marker =
      !line.verbatim && opensRevisions(line.plain) && !copyLabelOf(line.plain) && !line.boxes.length && kind === 'text';
    const endsList = kind !== 'text' && (heading || (kind === 'index' && line.level === 1));
    if (!this.part || endsList || (marker && !this.inNumberedItem && !awaitsText)) this.open(line, 'text', '');
    if (heading || copyLabelOf(line.plain) || marker) this.commenting = false;
    if (heads) this.commenting = true;
    if (this.commenting) this.items.at(-1)?.leftOut.push(line);
    else if (!marker) this.part?.lines.push(line);
    // "Rationale: …" before the text is one paragraph; after the text, or as a heading, it runs on.
    if (heads && /[:.—–]\s*\S/.test(line.plain) && !this.part?.lines.length) this.commenting = false;
  }
}

/** Parts the header and cover note from the revisions, and the revisions into items. */
export function remarkItems(): (tree: Lines) => RawItems {
  return (tree) => {
    const { header, rest } = readHeader(withoutOwnNumbers(tree.children));
    const start = endOfCover(rest);
    const lines = rest.slice(start).flatMap(splitRunInLabel);
    const splitter = new Splitter();
    for (const [at, line] of lines.entries()) splitter.add(line, lines[at + 1]);
    const cover = rest.slice(0, start).filter((line) => !line.furniture);
    flagClosingTitles(cover, splitter.items.at(-1)?.parts.at(-1)?.lines ?? []);
    return {
      type: 'rawItems',
      header,
      cover,
      children: splitter.items,
    };
  };
}
