import type { Node, Position } from 'unist';
import type { ChangeSet } from '../changeset/changeset.js';
import { endOfCover, readHeader } from './cover.js';
import {
  type CopyKind,
  copyLabelOf,
  headingOf,
  type ItemNumber,
  itemNumberOf,
  opensCommentary,
  opensCorrections,
  opensGlossary,
  opensIndex,
  opensRevisions,
} from './cues.js';
import { isDirective, isItemDirective } from './directive/recognise.js';
import { directiveIn, opensRenumbering } from './directive-line.js';
import { isEmphasised, type Line, type Lines, withText } from './line.js';

/** One directive, or none, with the lines below it. */
export interface Part {
  kind: 'text' | 'glossary' | 'index' | 'corrections';
  directive: string;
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

const ROMAN = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX'.split(' ');

function follows(label: string, previous: string): boolean {
  if (/^\d/.test(label)) return Number.parseInt(label, 10) === Number.parseInt(previous, 10) + 1;
  const roman = ROMAN.indexOf(previous.toUpperCase());
  return (roman >= 0 && ROMAN[roman + 1] === label.toUpperCase()) || label.charCodeAt(0) === previous.charCodeAt(0) + 1;
}

/** "Clean copy: The text …" on one line is a label and its text. */
function splitCopyLabel(line: Line, at: number, lines: readonly Line[]): Line[] {
  const [, label = '', rest = ''] =
    /^([*_]*[\w -]{2,30}:[*_]*|[*_]+[\w -]{3,30}[*_]+:)\s+(\S.*)$/s.exec(line.text) ?? [];
  const head = withText(line, label);
  const paired = [at - 1, at].some(
    (first) =>
      /^(?:before|from|was):/i.test(lines[first]?.plain ?? '') &&
      /^(?:after|to|now|becomes):/i.test(lines[first + 1]?.plain ?? ''),
  );
  const labelled =
    rest &&
    copyLabelOf(head.plain) &&
    !copyLabelOf(line.plain) &&
    (paired || !/^(?:before|after|from|to|was|with|by)\b/i.test(head.plain)) &&
    !line.boxes.length;
  const { marker: _marker, level: _level, ...plain } = line;
  return labelled && !line.verbatim ? [head, withText(plain, rest.replace(/^["“](.*)["”]$/s, '$1'))] : [line];
}

class Splitter {
  readonly items: RawItem[] = [];
  private numbering: ItemNumber | undefined;
  private headed = false;
  private commenting = false;
  /** A copy's label that stands above items, and not inside one. */
  private copy: CopyKind | undefined;
  private previous: Line | undefined;

  private get part(): Part | undefined {
    return this.items.at(-1)?.parts.at(-1);
  }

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
    this.items.at(-1)?.parts.push({ kind, directive, ...(copy && { copy }), lines: [], position });
    this.commenting = false;
  }

  private startsItem(line: Line, number: ItemNumber, next: Line | undefined): boolean {
    const { numbering } = this;
    if (line.boxes.length || /<(?:del|ins)>/.test(line.text)) return false;
    const continues = numbering?.style === number.style && follows(number.label, numbering.label);
    const displayed = line.level !== undefined || isEmphasised(line.text);
    if (this.part?.kind === 'corrections' || this.part?.kind === 'index')
      return continues && (displayed || number.sure || isDirective(number.rest));
    if (number.sure) return !/^(?:part|no)\b/i.test(line.plain) || displayed || isItemDirective(number.rest);
    // Under a heading, a real list is the text's own if items are headings too, or if there are none.
    const underHeading = line.marker && !displayed && this.part?.lines.some((above) => above.level);
    if (underHeading && (numbering ? this.headed : !isItemDirective(number.rest))) return false;
    const lettered = /^\(?a/.test(number.style);
    if (lettered ? isDirective(number.rest) : isItemDirective(number.rest)) return true;
    if (continues && !this.part?.lines.length) return true;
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
      this.numbering !== undefined &&
      this.numbering.style !== number.style &&
      !number.sure &&
      this.items.at(-1)?.label === this.numbering.label;
    const kind = opensCorrections(rest) ? 'corrections' : 'text';
    if (!within) [this.numbering, this.headed] = [number, line.level !== undefined];
    this.open(line, kind, number.rest, within ? undefined : number.label, within);
  }

  private addOpener(line: Line): boolean {
    const kind = opensGlossary(line.plain)
      ? 'glossary'
      : opensIndex(line.plain)
        ? 'index'
        : opensCorrections(line)
          ? 'corrections'
          : undefined;
    if (
      !kind ||
      line.boxes.length ||
      line.marker ||
      (kind === 'corrections' && headingOf(line) && !/reference|correction/i.test(line.plain))
    )
      return false;
    const fills =
      this.items.at(-1)?.label !== undefined &&
      this.items.at(-1)?.parts.every((part) => !part.lines.length && !isDirective(part.directive));
    this.open(
      line,
      kind,
      '',
      { glossary: 'Glossary', index: 'Index', corrections: 'Appendix' }[kind],
      fills === true && this.numbering !== undefined,
    );
    return true;
  }

  add(line: Line, next: Line | undefined): void {
    const number = line.kind === 'text' ? itemNumberOf(line) : undefined;
    const heads =
      !line.verbatim &&
      opensCommentary(line.plain) &&
      !line.boxes.length &&
      !(this.part?.kind === 'glossary' && !line.plain.includes(':')) &&
      !(this.part?.kind === 'index' && line.marker);
    if (line.furniture) this.items.at(-1)?.leftOut.push(line);
    else if (number && !heads && this.startsItem(line, number, next)) this.addNumbered(line, number);
    else if (!this.addOpener(line)) this.addUnnumbered(line, heads);
    if (!line.furniture) this.previous = line;
  }

  private addUnnumbered(line: Line, heads: boolean): void {
    const kind = this.part?.kind ?? 'text';
    const listing =
      kind === 'corrections' || (kind === 'index' && !/^(?:add|insert|delete|remove|strike)\b/i.test(line.plain));
    const directive = listing && !line.level ? undefined : directiveIn(line);
    const heading = (!listing || line.level) && headingOf(line);
    const numbered = this.numbering !== undefined && this.items.at(-1)?.label === this.numbering.label;
    const tabled = opensRenumbering(line) && line.kind === 'row' && !/renumber/i.test(this.part?.directive ?? '');
    if (directive ?? tabled)
      this.open(
        line,
        directive && kind !== 'corrections' && !/\d\.\d/.test(directive.split(/["“:]/)[0] ?? '') ? kind : 'text',
        directive ?? 'Renumber',
        undefined,
        numbered || (kind !== 'text' && !/\d\.\d/.test(directive ?? '')),
      );
    if (directive) return;
    const marker =
      !line.verbatim && opensRevisions(line.plain) && !copyLabelOf(line.plain) && !line.boxes.length && kind === 'text';
    const leaves = kind === 'index' && line.level === 1;
    if (
      !this.part ||
      ((heading || leaves) && kind !== 'text') ||
      (marker && !numbered && (this.part.lines.length > 0 || !this.part.directive))
    )
      this.open(line, 'text', '');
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
    const { header, rest } = readHeader(tree.children);
    const start = endOfCover(rest);
    const lines = rest.slice(start).flatMap(splitCopyLabel);
    const splitter = new Splitter();
    for (const [at, line] of lines.entries()) splitter.add(line, lines[at + 1]);
    return {
      type: 'rawItems',
      header,
      cover: rest.slice(0, start).filter((line) => !line.furniture),
      children: splitter.items,
    };
  };
}
