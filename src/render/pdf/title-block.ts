import type { CopyKind, MarkedDocument } from '../../compare/marked.js';
import { headerLines } from '../../compare/views.js';
import { legendOf, titleOf } from '../title-block.js';
import { COLOUR, INDENT, PAGE, RULE, SIZE, SPACE } from './design.js';
import { FULL_WIDTH } from './sections.js';
import { ruleStrip, type Strip, textStrips, withMarker } from './strips.js';
import type { Typesetter } from './typesetter.js';
import { plain } from './wrap.js';

/** The title, the To, From and Subject lines, and in a marked copy the key to its marks. */
export function titleStrips(typesetter: Typesetter, document: MarkedDocument, copy: CopyKind): Strip[] {
  const title = textStrips(typesetter, plain(titleOf(document, copy)), { size: SIZE.title, bold: true }, FULL_WIDTH, 0);
  const lines = headerLines(document).flatMap(([label, value]) =>
    withMarker(
      textStrips(
        typesetter,
        plain(value),
        { size: SIZE.body },
        { ...FULL_WIDTH, left: PAGE.left + INDENT.label },
        SPACE.item,
      ),
      textStrips(typesetter, plain(`${label}: `), { size: SIZE.body, bold: true }, FULL_WIDTH, 0),
    ),
  );
  const key = legendOf(document).flatMap((run, at) => [...plain(at ? ' · ' : 'Key: '), run]);
  const legend = copy === 'marked' ? textStrips(typesetter, key, { size: SIZE.small }, FULL_WIDTH, SPACE.box) : [];
  const rules = [SPACE.box, RULE.gap].map((space) => ruleStrip(FULL_WIDTH, COLOUR.text, space));
  return [...title, ...lines, ...legend, ...rules];
}
