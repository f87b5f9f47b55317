import Slugger from 'github-slugger';
import type { Link } from '../references/links.js';
import { type InstructionNumber, parentOf } from '../references/number.js';
import { successorOf } from '../references/number-map.js';
import { type Anchor, hasSlug, replaceNumber, rewordHeading, slugOf, stemOf, withoutMarkup } from './anchors.js';
import { sectionAt } from './citations.js';
import type { Correction } from './correction.js';
import { type Pages, pagesOf } from './pages.js';
import { type Context, goneProblem, redirectOf } from './reference-corrections.js';
import { sourceOf } from './source-of.js';
import type { Section, TextFile } from './text.js';

/** For a link whose text is a reference: the number that it showed, and the one that it shows now. */
export type Retargets = Map<Link, { old: InstructionNumber; number: InstructionNumber }>;

/** Where the base's sections stand, and what their anchors are, once the renumbering is applied. */
class Afterwards {
  readonly pages: Pages;
  readonly #holders = new Map<InstructionNumber, Section>();

  constructor(readonly context: Context) {
    this.pages = pagesOf(context.text);
    for (const [old, fate] of context.renumbering.fates) {
      const section = context.text.instructions.get(old);
      if (section && fate.kind === 'renumbered') this.#holders.set(fate.to, section);
    }
  }

  numberOf(section: Section): InstructionNumber | undefined {
    return section.number && successorOf(this.context.renumbering, section.number);
  }

  /** The base's section that will bear a number; nothing for a new instruction. */
  holderOf(number: InstructionNumber): Section | undefined {
    const kept = this.context.text.instructions.get(number);
    return this.#holders.get(number) ?? (kept && this.numberOf(kept) === number ? kept : undefined);
  }

  /** An instruction that changes parents goes to the file of its nearest ancestor. */
  fileOf(section: Section): TextFile {
    const number = this.numberOf(section);
    if (!number || !section.number || number === section.number) return section.file;
    const isPage = section.level > 0 && !hasSlug(section);
    for (let parent = parentOf(number); parent && !isPage; parent = parentOf(parent)) {
      if (parent === parentOf(section.number)) break;
      const holder = this.holderOf(parent);
      if (holder) return holder === section ? section.file : this.fileOf(holder);
    }
    return section.file;
  }

  /** The name that reaches `section`; `anchor` is the one that the link used, when it was this section's. */
  nameOf(section: Section, anchor: Anchor | undefined): string {
    const anchors = this.pages.anchorsOf(section.file);
    const number = this.numberOf(section);
    if (anchor?.offset !== undefined || !hasSlug(section)) {
      const name = anchor?.name ?? anchors?.nameOf(section) ?? '';
      const offset = anchor?.offset ?? section.start;
      const inHeading = offset >= section.start && offset < section.bodyStart;
      return inHeading && section.number && number ? replaceNumber(name, section.number, number) : name;
    }
    // A slug is counted among the earlier headings that read the same.
    const words = (of: Section): string =>
      rewordHeading(of, this.numberOf(of), this.context.renumbering.titles.get(of));
    const base = slugOf(words(section));
    if (section.number) return base;
    const slugger = new Slugger();
    for (const other of anchors?.sharing(stemOf(base)) ?? []) {
      if (other.start < section.start && !other.number) slugger.slug(withoutMarkup(words(other)));
    }
    return slugger.slug(base);
  }
}

function correctLink(
  link: Link,
  file: TextFile,
  sections: readonly Section[],
  after: Afterwards,
  retargets: Retargets,
): Correction | undefined {
  const { renumbering } = after.context;
  const destination = after.pages.follow(link, file);
  const page = destination?.file && after.pages.anchorsOf(destination.file)?.sections[0];
  const target = destination?.name ? destination.anchor?.section : page;
  if (!destination || !target) return undefined;
  const section = sectionAt(sections, link.start);
  const [start, before] = [link.targetStart, link.target];
  const unchanged: Correction = { kind: 'anchor', section, start, end: start + before.length, before, after: before };

  const shown = retargets.get(link);
  const fate = target.number ? renumbering.fates.get(target.number)?.kind : undefined;
  const redirected = target.number && redirectOf(renumbering, target.number, section);
  const agrees = shown && shown.old === target.number;
  const number = agrees ? shown.number : redirected || after.numberOf(target);
  if (target.number && !shown && !redirected && (fate === 'removed' || fate === 'deleted')) {
    return { ...unchanged, problem: goneProblem(fate, target.number, section) };
  }
  if (fate === 'removed' && (!number || (number === target.number && !redirected))) return undefined;
  const holder = number && (fate === 'merged' || number !== after.numberOf(target)) ? after.holderOf(number) : target;
  if (!holder) {
    const message = `The link "${before}" led to ${target.number}, whose place the new ${number} takes. Give the link that instruction's anchor.`;
    return { ...unchanged, problem: { rule: 'broken-link', number: target.number ?? '', message } };
  }
  const [from, to] = [after.fileOf(section), after.fileOf(holder)];
  const moves = from !== file || to !== destination.file;
  if (!moves && holder === target && (!destination.name || !(fate || renumbering.titles.has(target)))) return undefined;
  const name = after.nameOf(holder, holder === target ? destination.anchor : undefined);
  const stillLeads = !moves || (destination.page !== '' && after.pages.follow(link, from)?.file === to);
  const address = stillLeads ? destination.page : from === to && name ? '' : after.pages.address(from, to);
  const written = name === destination.anchor?.name ? before.slice(destination.page.length) : name && `#${name}`;
  return address + written === before ? undefined : { ...unchanged, after: address + written };
}

/** The links whose heading gets another number, title or file. */
export function findAnchorCorrections(context: Context, retargets: Retargets): Correction[] {
  const after = new Afterwards(context);
  const { text, renumbering } = context;
  const numbers = [...renumbering.fates.keys(), ...renumbering.redirects.map(({ reference }) => reference)];
  const changed = [...numbers.flatMap((number) => text.instructions.get(number) ?? []), ...renumbering.titles.keys()];
  // Following a link costs more than ruling it out by how its anchor begins.
  const stems = new Set(
    changed.filter(hasSlug).map((section) => stemOf(slugOf(rewordHeading(section, undefined, undefined)))),
  );
  const files = new Set(changed.map((section) => section.file));
  const given = new Set([...files].flatMap((file) => [...(after.pages.anchorsOf(file)?.given.keys() ?? [])]));
  const leaving = new Set(changed.filter((section) => after.fileOf(section) !== section.file).map(({ file }) => file));
  const isOpening = changed.some((section) => section.start === 0);
  return after.pages.all.flatMap(({ file, sections }) => {
    const isConcerned = (link: Link): boolean => {
      const hash = link.target.indexOf('#');
      const name = link.target.slice(hash + 1);
      const named =
        hash < 0
          ? isOpening
          : stems.has(stemOf(name.toLowerCase())) || (given.size > 0 && given.has(name)) || name.includes('%');
      return named || retargets.has(link);
    };
    const { links } = sourceOf(file);
    const concerned = leaving.has(file) ? links : links.filter(isConcerned);
    return concerned.flatMap((link) => correctLink(link, file, sections, after, retargets) ?? []);
  });
}
