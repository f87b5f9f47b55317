import { expect, it } from 'vitest';
import { readDocument } from '../../src/read/read-document.js';

const read = (html: string) => readDocument(Buffer.from(`<!doctype html>${html}`, 'latin1'), 'paper.html');

it.each([
  [
    'tags',
    '<p><s>a</s> <strike>b</strike> <ins>c</ins> <u>d</u> <b>e</b> <em>f</em>',
    '<del>a</del> <del>b</del> <ins>c</ins> <u>d</u> **e** *f*',
  ],
  [
    'inline styles',
    '<p><span style="text-decoration:line-through">a</span><span style="text-decoration: underline double">b</span>',
    '<del>a</del><ins>b</ins>',
  ],
  [
    "Word's double underline",
    "<p><u style='text-underline:double'>a</u> <u><span style='text-underline:double'>b</span></u>",
    '<ins>a</ins> <ins>b</ins>',
  ],
  [
    'classes',
    '<style><!-- .c1,.c2{text-decoration:line-through} div > .c3{font-weight:700} @media print{.c3{font-style:italic}} --></style><p><span class="c0 c2">a</span><span class=c3>b</span><div><span class=c3>c</span></div>',
    '<del>a</del>b\n\n**c**',
  ],
  ['words added and then struck', '<p>a <ins>b <del>c </del></ins><del><ins>d</ins></del>e', 'a <ins>b </ins>e'],
  ['a list that counts down', '<ol reversed><li>A<li>B</ol>', '2. A\n\n1. B'],
  ['the children of a flex box', '<p style="display:flex"><span>4.1</span><span>Scale</span></p>', '4.1 Scale'],
  ['a mark around several blocks', '<del><p>a</p><ul><li>b</ul></del>', '<del>a</del>\n\n- <del>b</del>'],
  [
    'links',
    '<p><a href="#x"><u>4.1</u></a> <a href="https://example.org/">b</a> <a href="javascript:go()">c</a>',
    '4.1 [b](https://example.org/) c',
  ],
  [
    'lists',
    '<ol type=a start=3><li>A<ol style="list-style-type:lower-roman"><li>B</ol><li><p>C<p>D</ol>',
    '- c) A\n  - i) B\n- d) C\n\n  D',
  ],
  [
    "Word's lists",
    ['a)', 'o']
      .map(
        (number, at) =>
          `<p style='margin-left:${at + 1}in;mso-list:l0 level${at + 1} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${number}<span>&nbsp;&nbsp; </span></span><![endif]>Text<o:p></o:p></p>`,
      )
      .join(''),
    '- a) Text\n  - Text',
  ],
  [
    "Word's footnotes",
    '<p>A<a href="#_ftn1" name="_ftnref1">[1]</a><h2>4.2 Relief</h2><div id=ftn1><p><a href="#_ftnref1" name="_ftn1">[1]</a> Note.</div>',
    'A[^1]\n\n[^1]: Note.\n\n## 4.2 Relief',
  ],
  ['text that only looks like apparatus', '<p class=legend>See <a href="#footnotes">the notes</a>', 'See the notes'],
  ['a box', '<div style="background:#ffc"><p>EXAMPLE<p>Atlas</div><p>After.', '> EXAMPLE\n>\n> Atlas\n\nAfter.'],
  [
    'spanned cells',
    '<table><tr><th>A<th>B<th>C<tr><td rowspan=2>a<td>b<td>c<tr><td>d<td>e<tr><td colspan=2>f<td>g</table>',
    '| A | B | C |\n| - | - | - |\n| a | b | c |\n| | d | e |\n| f | | g |',
  ],
  [
    'what is not text',
    '<title>T</title><script>go()</script><p>A<a class=msocomanchor href="#_msocom_1">[E1]</a><div style="mso-element:comment-list">Why?</div>',
    'A',
  ],
  [
    'a declared Windows-1252',
    '<meta http-equiv=Content-Type content="text/html; charset=iso-8859-1"><p>\x93caf\xe9\x94',
    '“café”',
  ],
  [
    'the summary of a folded passage',
    '<details><summary>4.1 Scale</summary>Give it.</details>',
    '4.1 Scale\n\nGive it.',
  ],
  ['a list inside a selector', '<style>nav :is(a, p, b){display:none}</style><p>A', 'A'],
  ['a folded table of contents', '<details><summary>Contents</summary><nav>4.1</nav></details><p>A', 'A'],
  [
    'blocks of rarer kinds',
    '<fieldset><legend>A</legend>B</fieldset><span style="display:block">C</span>D',
    'A\n\nB\n\nC\n\nD',
  ],
  ['any element set as a block', '<p>A<b style="display:block">B</b>C', 'A\n\n**B**\n\nC'],
  ['letters set in shorthand', '<ol style="list-style: inside lower-alpha"><li>A</ol>', '- a) A'],
  ['letters set on the items', '<style>li{list-style-type:lower-alpha}</style><ol><li>A<li>B</ol>', '- a) A\n- b) B'],
  ['letters on a list of bullets', '<ul style="list-style-type:lower-alpha"><li>A</ul>', '- a) A'],
  ['quotation marks that the browser draws', '<p>Strike <q>the <q>old</q> name</q>.', 'Strike “the ‘old’ name”.'],
  [
    'arrows in symbol fonts',
    '<p>4.1 <span style="font-family:Wingdings"><b>&agrave;</b></span> 4.2 <font face="Symbol, serif">&reg;</font> 4.3',
    '4.1 **→** 4.2 → 4.3',
  ],
  ["an empty item of Word's", '<p><span style="mso-list:Ignore">b)</span>&nbsp;</p><p>Text', 'Text'],
  ['another declared encoding', '<meta charset="windows-1250"><p>Dvo\xf8\xe1k', 'Dvořák'],
  ['UTF-8 under a stale declaration', '<meta charset="windows-1252"><p>caf\xc3\xa9', 'café'],
])('reads %s', async (_, html, expected) => {
  expect(await read(html)).toEqual({ content: `${expected}\n`, format: 'html', findings: [] });
});

it('warns of hidden text, and of styles that it cannot see', async () => {
  const { content, findings } = await read(
    '<link rel="stylesheet" href="a.css"><p>A<span style="display:none">B</span>',
  );
  expect(content).toBe('A\n');
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/another file/),
    expect.stringMatching(/Hidden.*"B"/),
  ]);
});

it.each([
  ['a hidden row', '<table><tr><td>A<tr hidden><td>B</table>', /Hidden.*"B"/],
  ['a hidden cell', '<table><tr><td>A<tr><td style="display:none">B</table>', /Hidden.*"B"/],
  ['numbers of an unknown kind', '<ol style="list-style-type:lower-greek"><li>A</ol>', /unknown kind.*"A"/],
  ['an imported sheet', '<style>@import url(a.css);</style><p>A', /another file/],
  ['a strike by attribute', '<style>[data-gone]{text-decoration:line-through}</style><p data-gone>A', /style rule/],
  ['a strike on screen only', '<style>@media screen{p{text-decoration:line-through}}</style><p>A', /style rule/],
  [
    'numbers that a sheet counts',
    '<style>.a>li:before{content:counter(n,lower-latin) ") "}</style><ol class=a><li>A',
    /style rule/,
  ],
  ['a frame', '<p>A<iframe src="b.html"></iframe>', /another page/],
  ['an equation', '<p>A<math><mi>x</mi></math>', /equation/],
  ['an unknown symbol', '<p>A<font face=Webdings>!</font>', /symbol font/],
])('reports %s', async (_, html, message) => {
  const { content, findings } = await read(html);
  expect(content).not.toContain('B');
  expect(findings).toMatchObject([{ rule: 'unsure-reading', message: expect.stringMatching(message) }]);
});

it.each([
  ['.a::before{content:"Note: "}', 1],
  ['.a:after{content:attr(title)}', 1],
  ['p[lang]::before{content:"Note"}', 1],
  ['.unused::before{content:"Note"}', 0],
  ['.a::before{content:"\\2022 "}', 0],
  ['del::before{content:"[struck]"}', 0],
])('warns of the text that %s writes', async (rule, count) => {
  const { findings } = await read(`<style>${rule}</style><p class=a>Give <del>a</del> scale.`);
  expect(findings.map(({ message }) => message)).toEqual(Array(count).fill(expect.stringContaining('before or after')));
});
