import { describe, expect, it } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';
import { added, markdownOf, p, row, run, struck, table, val, wordFile } from './word-file.js';

const style = (id: string, content: string, name = id) =>
  `<w:style w:styleId="${id}">${val('name', name)}${content}</w:style>`;
const field = (code: string, shown: string) =>
  `<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>${code}</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>${shown}<w:r><w:fldChar w:fldCharType="end"/></w:r>`;
const GOES = '<w:rPr><w:del/></w:rPr>';
const COMES = '<w:rPr><w:ins/></w:rPr>';

describe('marks', () => {
  it.each([
    ['tracked changes', run('see 4.') + struck('9') + added('10'), 'see 4.<del>9</del><ins>10</ins>'],
    [
      'moves',
      `<w:moveFrom>${run('a')}</w:moveFrom>${run(' b ')}<w:moveTo>${run('a')}</w:moveTo>`,
      '<del class="moved">a</del> b <ins class="moved">a</ins>',
    ],
    ['text inserted and deleted again', `${run('a')}<w:ins>${struck('b')}</w:ins>`, 'a'],
    ['a strike typed while tracking', `<w:ins>${run('a', '<w:strike/>')}</w:ins>`, '<del>a</del>'],
    ['single and double strikes', run('a', '<w:strike/>') + run('b', '<w:dstrike/>'), '<del>ab</del>'],
    [
      'underlines',
      run('a', val('u', 'single')) + run('b', val('u', 'double')) + run('c', val('u', 'none')),
      '<u>a</u><ins>b</ins>c',
    ],
    ['a strike switched off', run('a', val('strike', 'false')), 'a'],
    [
      'formatting as it was before a tracked change',
      run('a', '<w:rPrChange><w:rPr><w:strike/></w:rPr></w:rPrChange>'),
      'a',
    ],
    [
      'a word split into runs',
      `${run('Glo', '<w:b/>')}<w:proofErr/>${run('be ', '<w:b/>')}${run('gores')}`,
      '**Globe** gores',
    ],
    [
      'a strike inside bold',
      run('a ', '<w:b/>') + run('b ', '<w:b/><w:strike/>') + run('c', '<w:b/>'),
      '**a <del>b </del>c**',
    ],
    [
      'markup that was typed',
      run('&lt;del>a&lt;/del> *b* ~~c~~ [d](e)'),
      '\\<del>a\\</del> \\*b\\* \\~~c\\~~ \\[d]\\(e)',
    ],
    ['what needs no backslash', run('#4 file_name a\\_b'), '#4 file_name a\\\\\\_b'],
    ['a note in brackets', run('[rest unchanged]'), '[rest unchanged]'],
  ])('%s', async (_, content, expected) => {
    expect(await markdownOf(p(content))).toBe(expected);
  });

  it('come from styles too, and two styles that strike cancel out', async () => {
    const styles =
      style('Cut', '<w:rPr><w:strike/></w:rPr>') +
      style('Gone', val('basedOn', 'Cut')) +
      style('New', `<w:rPr>${val('u', 'double')}</w:rPr>`);
    const body =
      p(run('a', val('rStyle', 'Gone')) + run('b', val('rStyle', 'New'))) +
      p(run('c') + run('d', val('rStyle', 'Cut')) + run('e', val('strike', 0)), val('pStyle', 'Gone'));
    expect(await markdownOf(body, { styles })).toBe('<del>a</del><ins>b</ins>\n\n<del>c</del>de');
  });

  it('a deleted paragraph mark joins what is left on both sides', async () => {
    expect(await markdownOf(p(run('One ') + struck('end.'), GOES) + p('two.'))).toBe('One <del>end. </del>two.');
    expect(await markdownOf(p('One.', GOES) + p(struck('Two.')) + p('Three.'))).toBe(
      'One.\n\n<del>Two.</del>\n\nThree.',
    );
  });
});

describe('automatic numbers', () => {
  const level = (at: number, format: string, text: string, more = '') =>
    `<w:lvl w:ilvl="${at}">${val('start', 1)}${val('numFmt', format)}${val('lvlText', text)}${more}</w:lvl>`;
  const list = (id: number, definition: number, more = '') =>
    `<w:num w:numId="${id}">${val('abstractNumId', definition)}${more}</w:num>`;
  const numbering = [
    `<w:abstractNum w:abstractNumId="1">${level(0, 'lowerLetter', '%1)')}${level(1, 'lowerRoman', '(%2)')}</w:abstractNum>`,
    `<w:abstractNum w:abstractNumId="2">${level(0, 'upperRoman', '%1')}${level(1, 'decimal', '%1.%2', `${val('pStyle', 'H2')}<w:isLgl/>`)}</w:abstractNum>`,
    `<w:abstractNum w:abstractNumId="3">${level(0, 'decimal', '%1.')}${level(1, 'bullet', '\uf0b7')}</w:abstractNum>`,
    `<w:abstractNum w:abstractNumId="4">${val('numStyleLink', 'Letters')}</w:abstractNum>`,
    list(1, 1),
    list(2, 1),
    list(6, 3),
    list(7, 4),
    list(3, 1, `<w:lvlOverride w:ilvl="0">${val('startOverride', 5)}</w:lvlOverride>`),
    list(5, 2, `<w:lvlOverride w:ilvl="0">${val('startOverride', 4)}</w:lvlOverride>`),
  ].join('');
  const numbered = (id: number, at = 0) => `<w:numPr>${val('ilvl', at)}${val('numId', id)}</w:numPr>`;
  const styles =
    style('H2', `<w:pPr><w:numPr>${val('numId', 5)}</w:numPr></w:pPr>`, 'heading 2') +
    style('Letters', `<w:pPr>${numbered(1)}</w:pPr>`);
  const read = (...body: string[]) => markdownOf(body.join(''), { numbering, styles });

  it.each([' ', '\uf020'])('take a blank bullet for a further paragraph of its item', async (blank) => {
    const blanks = `<w:abstractNum w:abstractNumId="9">${level(0, 'bullet', blank)}</w:abstractNum>${list(9, 9)}`;
    const body = p('A', numbered(6)) + p('More', numbered(9));
    expect(await markdownOf(body, { numbering: numbering + blanks })).toBe('1. A\n\n   More');
  });

  it('nest, and start again under a new parent', async () => {
    expect(
      await read(
        p('A', numbered(1)),
        p('B', numbered(1, 1)),
        p('C', numbered(1, 1)),
        p('D', numbered(1)),
        p('E', numbered(1, 1)),
      ),
    ).toBe('- a) A\n  - (i) B\n  - (ii) C\n- b) D\n  - (i) E');
  });

  it('go on through lists of one definition, unless one restarts', async () => {
    expect(
      await read(
        p('A', numbered(1)),
        p('B', numbered(2)),
        p('C', numbered(7)),
        p('D', numbered(3)),
        p('E', numbered(3)),
        p('F', numbered(0)),
      ),
    ).toBe('- a) A\n- b) B\n- c) C\n- e) D\n- f) E\n\nF');
  });

  it('number headings through their style', async () => {
    expect(await read(p('Scale', val('pStyle', 'H2')), p('Relief', val('pStyle', 'H2')))).toBe(
      '## 4.1 Scale\n\n## 4.2 Relief',
    );
  });

  it('keep counting across other text', async () => {
    expect(
      await read(p('Revise 4.1', numbered(6)), p('A', numbered(6, 1)), p('Text.'), p('Delete 4.2', numbered(6))),
    ).toBe('1. Revise 4.1\n   - A\n\nText.\n\n2. Delete 4.2');
  });

  it('show the letters that a tracked item shifts', async () => {
    expect(
      await read(
        p(added('A'), numbered(1) + COMES),
        p('B', numbered(1)),
        p(struck('C'), numbered(1) + GOES),
        p('D', numbered(1)),
      ),
    ).toBe('- <ins>a) A</ins>\n- <del>a)</del><ins>b)</ins> B\n- <del>b) C</del>\n- c) D');
  });
});

describe('boxes', () => {
  const shaded = '<w:shd w:val="clear" w:fill="FFFFCC"/>';
  const barred = `<w:pBdr>${val('left', 'single')}</w:pBdr>`;
  const textBox = `<w:txbxContent>${p('EXAMPLE')}${p('Atlas')}</w:txbxContent>`;
  it.each([
    ['shading', p('EXAMPLE', shaded) + p('Atlas', shaded)],
    ['a border', p('EXAMPLE', barred) + p('Atlas', barred)],
    ['a style', p('EXAMPLE', val('pStyle', 'Example')) + p('Atlas', val('pStyle', 'Example'))],
    ['a one-cell table', table(row([p('EXAMPLE', shaded) + p('Atlas', shaded)]))],
    ['a label above the shading', p('EXAMPLE') + p('Atlas', shaded)],
    [
      'a text box, stored twice',
      p(
        `<w:r><mc:AlternateContent><mc:Choice><w:drawing>${textBox}</w:drawing></mc:Choice><mc:Fallback><w:pict>${textBox}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`,
      ),
    ],
  ])('are shown by %s', async (_, body) => {
    expect(await markdownOf(body + p('After.'))).toBe('> EXAMPLE\n>\n> Atlas\n\nAfter.');
  });

  it('hold an example that starts like a heading', async () => {
    expect(await markdownOf(p('EXAMPLE', shaded) + p('2.5 Million Maps', shaded))).toBe(
      '> EXAMPLE\n>\n> 2.5 Million Maps',
    );
  });

  it('nest when an example is set further in than its exception', async () => {
    const inner = `${shaded}<w:ind w:left="900"/>`;
    expect(
      await markdownOf(p('Exception', barred) + p('A', barred) + p('EXAMPLE', inner) + p('B', inner) + p('C', barred)),
    ).toBe('> Exception\n>\n> A\n>\n> > EXAMPLE\n> >\n> > B\n>\n> C');
  });

  it.each([
    ['white shading', p('4.1 Scale') + p('Text.', '<w:shd w:fill="FFFFFF"/>'), '4.1 Scale\n\nText.'],
    ['a frame around an instruction', table(row([p('4.1 Scale') + p('Text.')])), '4.1 Scale\n\nText.'],
    ['a shaded label alone', p('EXAMPLE', shaded) + p('Atlas'), 'EXAMPLE\n\nAtlas'],
  ])('are not made of %s', async (_, body, expected) => {
    expect(await markdownOf(body)).toBe(expected);
  });
});

describe('tables', () => {
  it('keep their columns, and mark a tracked row', async () => {
    const wide = `<w:tcPr>${val('gridSpan', 2)}</w:tcPr>${p('a|b')}`;
    expect(await markdownOf(table(row(['A', 'B', 'C']), row([wide, 'c']), row(['d', '', 'f'], '<w:del/>')))).toBe(
      '| A | B | C |\n| - | - | - |\n| a\\|b | | c |\n| <del>d</del> | | <del>f</del> |',
    );
  });

  it('that only lay out a header or two copies become text', async () => {
    const body =
      table(row(['To:', 'Maps panel']), row(['From:', 'Editor'])) +
      table(row(['Current text', 'Proposed text']), row([p('a') + p('b'), 'c']));
    expect((await markdownOf(body)).split('\n\n')).toEqual([
      'To: Maps panel',
      'From: Editor',
      'Current text',
      'a',
      'b',
      'Proposed text',
      'c',
    ]);
  });
});

describe('the rest of a document', () => {
  it('puts a footnote at the end of the instruction that calls it', async () => {
    const footnotes = `<w:footnote w:id="7">${p(`<w:r><w:footnoteRef/></w:r>${run(' First.')}`)}</w:footnote><w:footnote w:id="8">${p('Own mark.')}</w:footnote>`;
    const own =
      '<w:del><w:r><w:footnoteReference w:customMarkFollows="1" w:id="8"/><w:delText>5</w:delText></w:r></w:del>';
    const body =
      p(`${run('A')}<w:r><w:footnoteReference w:id="7"/></w:r>`) + p('B') + p('4.2 Relief') + p(run('C') + own);
    expect((await markdownOf(body, { footnotes })).split('\n\n')).toEqual([
      'A[^1]',
      'B',
      '[^1]: First.',
      '4.2 Relief',
      'C<del>[^5]</del>',
      '[^5]: <del>Own mark.</del>',
    ]);
  });

  it("shows a field's result, and takes no link's underline for a mark", async () => {
    const lined = val('u', 'single');
    const content = [
      field('REF _Ref1 \\r', run('4.1')),
      field('HYPERLINK \\l "x"', run('4.2', lined)),
      field('HYPERLINK "https://example.org/b"', run('b', lined)),
      `<w:hyperlink r:id="hyperlink">${run('a', lined)}</w:hyperlink>`,
      `<w:fldSimple w:instr="PAGE">${run('3')}</w:fldSimple>`,
    ];
    expect(await markdownOf(p(content.join(run(' '))))).toBe(
      '4.1 4.2 [b](https://example.org/b) [a](https://example.org/a) 3',
    );
  });

  it('reads content controls, tabs, hyphens and symbols', async () => {
    const content = `<w:smartTag>${run('4.1')}</w:smartTag><w:r><w:tab/><w:t>Half</w:t><w:noBreakHyphen/><w:t>ti</w:t><w:softHyphen/><w:t>tle</w:t><w:sym w:font="Wingdings 3" w:char="F071"/></w:r>`;
    expect(await markdownOf(`<w:sdt><w:sdtPr/><w:sdtContent>${p(content)}</w:sdtContent></w:sdt>`)).toBe(
      '4.1 Half-title▼',
    );
  });

  it('passes over page headers, comments and a table of contents', async () => {
    const parts = {
      header: p('Page 1'),
      comments: `<w:comment w:id="1">${p('Really?')}</w:comment>`,
      styles: style('T1', '', 'toc 1'),
    };
    const body = p('4.1 Scale 3', val('pStyle', 'T1')) + p(`${run('Text.')}<w:r><w:commentReference w:id="1"/></w:r>`);
    expect(await markdownOf(body, parts)).toBe('Text.');
  });

  it('says what it left out or could not read', async () => {
    const body = p(
      `${run('Shown')}${run('aside', '<w:vanish/>')}<w:r><w:drawing/><w:sym w:font="Webdings" w:char="F021"/></w:r>`,
    );
    const { content, findings } = await readDocument(wordFile(`${body}<w:altChunk/>`), 'paper.docx');
    expect(content).toBe('Shown\ufffd\n');
    expect(findings.map(({ message }) => message)).toEqual(
      [/Hidden.*"aside"/, /picture/, /symbol font/, /embedded document/].map((words) => expect.stringMatching(words)),
    );
  });
});
