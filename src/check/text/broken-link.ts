import { closest, distance } from 'fastest-levenshtein';
import type { Finding } from '../../findings/finding.js';
import { type InnerLink, shownBy } from '../../text/inner-links.js';
import { pagesOf } from '../../text/pages.js';
import { sourceOf } from '../../text/source-of.js';
import { nameOf, type Text } from '../../text/text.js';
import { findingAt } from './finding-at.js';

/** A name that differs in more than one character in five is another name, not a misspelling. */
const MISSPELT_SHARE = 0.2;
/** Past this many comparisons for one link, seeking a misspelling would make a check of many broken links slow. */
const MOST_NAMES = 2000;

function misspeltFor(name: string, names: string[]): string | undefined {
  const nearest = names.length && names.length <= MOST_NAMES ? closest(name, names) : undefined;
  return nearest && distance(name, nearest) <= Math.max(1, name.length * MISSPELT_SHARE) ? nearest : undefined;
}

/** The address of the instruction that the link shows or, failing one, the address that it nearly spells. */
function likelyAddress(inner: InnerLink, text: Text): string | undefined {
  const pages = pagesOf(text);
  const { section, destination } = inner;
  const shown = text.instructions.get(shownBy(inner, text)[0]?.first.number ?? '');
  const name = shown && pages.anchorsOf(shown.file)?.nameOf(shown);
  if (shown && name)
    return `${shown.file === destination.file ? destination.page : pages.address(section.file, shown.file)}#${name}`;
  if (!destination.file) {
    const page = misspeltFor(
      destination.page,
      text.files.map((file) => pages.address(section.file, file)),
    );
    return page && destination.name ? `${page}#${destination.name}` : page;
  }
  const anchors = pages.anchorsOf(destination.file);
  const near =
    anchors &&
    anchors.sections.length <= MOST_NAMES &&
    /[a-z]/i.test(destination.name) &&
    misspeltFor(destination.name, anchors.names());
  return near ? `${destination.page}#${near}` : undefined;
}

export function brokenLinks(text: Text, links: readonly InnerLink[]): Finding[] {
  return links.flatMap((inner) => {
    const { section, link, destination } = inner;
    const { file, page, name, anchor } = destination;
    // Browsers know `#top`, and an excluded file's anchors are not read.
    if (file && (anchor || !name || name === 'top' || !pagesOf(text).anchorsOf(file))) return [];
    if (sourceOf(section.file).inIndentedCode(link.start)) return [];
    const suggestion = likelyAddress(inner, text);
    const fault = file
      ? `the anchor "#${name}", which ${file.path} does not have`
      : `the page "${page}", which is not in the text`;
    const advice = suggestion ? `Did you mean "${suggestion}"?` : 'Correct or remove the link.';
    const message = `A link in ${nameOf(section)} leads to ${fault}. ${advice}`;
    return findingAt('broken-link', section, link.start, { message, suggestion });
  });
}
