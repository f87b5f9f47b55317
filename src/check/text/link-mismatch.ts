import type { Finding } from '../../findings/finding.js';
import type { Link } from '../../references/links.js';
import { type InnerLink, isLoneNumber, shownBy, textOfLink } from '../../text/inner-links.js';
import { type Destination, pagesOf } from '../../text/pages.js';
import { nameOf, type Text, type TextFile } from '../../text/text.js';
import { findingAt } from './finding-at.js';

/** Nearly every link leads to the instruction whose number is all of its text, and is neither broken nor mismatched. */
export function mayBeAtFault({ textStart, textEnd }: Link, { anchor }: Destination, { content }: TextFile): boolean {
  const number = anchor?.section.number;
  return number?.length !== textEnd - textStart || !content.startsWith(number, textStart);
}

function checkLink(inner: InnerLink, text: Text): Finding | [] {
  const { section, link, destination } = inner;
  const { file, name, anchor } = destination;
  const reached = anchor?.section.number;
  const words = textOfLink(inner);
  if (!file || (name && !reached) || link.kind === 'definition' || !/\d/.test(words)) return [];
  const shown = shownBy(inner, text).map(({ first }) => first.number);
  const targets = shown.flatMap((number) => text.instructions.get(number) ?? []);
  // A number that does not exist is a dangling reference, and an anchor that is misnamed is reported where it stands.
  const [target] = targets;
  if (!target || (shown.includes(name) && targets.some((it) => it.file === file))) return [];
  if (reached ? shown.includes(reached) : targets.some((it) => it.file === file)) return [];
  const pages = pagesOf(text);
  const rightName = pages.anchorsOf(target.file)?.nameOf(target);
  const rightPage = target.file === file ? destination.page : pages.address(section.file, target.file);
  const suggestion = rightName ? `${rightPage}#${rightName}` : rightPage;
  const message = `A link in ${nameOf(section)} shows ${target.number} but leads to ${reached ?? file.path}. Correct the number, or link to "${suggestion}".`;
  return findingAt('link-mismatch', section, link.start, { message, suggestion });
}

function misnamedAnchors(text: Text): Finding[] {
  return pagesOf(text).all.flatMap(({ given }) =>
    [...given.values()].flatMap(({ name, section, offset = 0 }) => {
      const { number } = section;
      if (!number || name === number || offset >= section.bodyStart || !isLoneNumber(name)) return [];
      const message = `The anchor of ${number} is named "${name}", so links to one number reach the other. Make the two agree.`;
      return findingAt('link-mismatch', section, offset, { message });
    }),
  );
}

export function linkMismatches(text: Text, links: readonly InnerLink[]): Finding[] {
  return [...links.flatMap((link) => checkLink(link, text)), ...misnamedAnchors(text)];
}
