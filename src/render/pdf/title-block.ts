import type { CopyKind, MarkedDocument, MarkedRun } from '../../compare/marked.js';
import { headerLines, titleOf } from '../../compare/views.js';
import { COLOUR, INDENT, PAGE, RULE, SIZE, SPACE } from './design.js';
import { drawRule } from './paint.js';
import { FULL_WIDTH } from './sections.js';
import { emptyStrip, type Strip, textStrips, withMarker } from './strips.js';
import type { Typesetter } from './typesetter.js';
import { plain } from './wrap.js';

const LEGEND: MarkedRun[] = [
  ...plain('Key: '),
  { text: 'deleted', styles: [], mark: 'struck' },
  ...plain(' · '),
  { text: 'added', styles: [], mark: 'added' },
  ...plain(' · '),
  { text: 'moved from here', styles: [], mark: 'struck', move: 0 },
  ...plain(' · '),
  { text: 'moved to here', styles: [], mark: 'added', move: 0 },
];

/** The title, the To, From and Subject lines, a rule, and in a marked copy the key to its marks. */
export function titleStrips(typesetter: Typesetter, document: MarkedDocument, copy: CopyKind): Strip[] {
  const title = textStrips(
    typesetter,
    plain(titleOf(document, copy)),
    { size: SIZE.title, bold: true, colour: COLOUR.heading },
    FULL_WIDTH,
    0,
  );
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
  const rule: Strip = {
    ...emptyStrip(0, [], SPACE.box),
    draw: ({ pdf }, top) => drawRule(pdf, PAGE.left, PAGE.right, top, COLOUR.heading, 2 * RULE.thin),
  };
  const legend = textStrips(
    typesetter,
    LEGEND,
    { size: SIZE.small, colour: COLOUR.quiet },
    FULL_WIDTH,
    SPACE.paragraph,
  );
  return [...title, ...lines, rule, ...(copy === 'marked' ? legend : [])];
}
