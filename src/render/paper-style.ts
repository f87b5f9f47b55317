/** The look of a copy in HTML. Every mark has a line of its own kind, so colour only repeats what the line says. */
export const PAPER_STYLE = `
.paper { max-width: 44rem; margin: 0 auto; color: #1b1b1b; overflow-wrap: break-word;
  font: 1.0625rem/1.55 Charter, "Sitka Text", Cambria, Georgia, "Noto Serif", serif; }
.paper h1, .paper h2, .paper h3, .paper h4, .paper h5, .paper h6, .paper dt, .paper th, .paper .label,
.paper .legend, .paper .caption, .paper .whither, .paper summary {
  font-family: "Segoe UI", "Helvetica Neue", Arial, "Liberation Sans", sans-serif; }
.paper header { border-bottom: 3px double #1b1b1b; padding-bottom: 1rem; }
.paper h1 { font-size: 1.6rem; margin: 0 0 1rem; }
.paper dl { display: grid; grid-template-columns: max-content 1fr; gap: .2rem 1.25rem; margin: 0; }
.paper dt { font-weight: 700; font-size: .95rem; line-height: 1.75; }
.paper dd { margin: 0; }
.paper .legend { display: flex; flex-wrap: wrap; gap: .3rem 1.4rem; margin: 1rem 0 0; font-size: .85rem; }
.paper details { margin-top: 1rem; font-size: .9rem; }
.paper summary { cursor: pointer; }
.paper nav ul { list-style: none; padding: 0; columns: 2; }
.paper nav li { margin: 0 0 .25rem; break-inside: avoid; }
.paper :is(h2, h3, h4, h5, h6) { font-size: 1.02rem; line-height: 1.35; margin: 1.7rem 0 .5rem; break-after: avoid; }
.paper .level-1 { font-size: 1.25rem; }
.paper .level-2 { font-size: 1.14rem; }
.paper .part > h2 { font-size: 1.3rem; margin-top: 2.2rem; padding-bottom: .25rem; border-bottom: 1px solid #1b1b1b; }
.paper .item > h3 { margin-top: 2.4rem; padding-top: .7rem; border-top: 1px solid #b5b5b5; font-size: 1.1rem; }
.paper .caption { margin: 1.2rem 0 0; font-size: .85rem; font-weight: 700; font-style: italic; break-after: avoid; }
.paper .caption + section > :first-child { margin-top: .5rem; }
.paper p { margin: .6rem 0; orphans: 2; widows: 2; }
.paper p:has(+ :is(ul, .box, table)) { break-after: avoid; }
.paper :is(ul, ol) { margin: .4rem 0; padding-left: 1.9rem; }
.paper li { margin: .2rem 0; }
.paper li.lettered { list-style: none; text-indent: -1.1rem; }
.paper li.lettered > * { text-indent: 0; }
.paper .box { margin: .8rem 0 .8rem 1.5rem; padding: .1rem 0 .1rem 1rem; border-left: 3px solid #8a8a8a; }
.paper .box.example { padding: .3rem 1rem; background: #f3f1e9; border: 1px solid #d6d2c2; font-size: .97rem;
  box-decoration-break: clone; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.paper .box:not(:has(> :nth-child(6))) { break-inside: avoid; }
.paper .box p { margin: .45rem 0; }
.paper .label { font-size: .82rem; font-weight: 700; letter-spacing: .04em; break-after: avoid; }
.paper .note { color: #555; font-style: italic; font-size: .92rem; }
.paper li.note { list-style: none; }
.paper .footnote { font-size: .9rem; }
.paper pre { white-space: pre-wrap; font-size: .85rem; }
.paper table { border-collapse: collapse; margin: .8rem 0; width: 100%; font-size: .93rem; line-height: 1.35; }
.paper :is(th, td) { padding: .28rem .6rem; border: 1px solid #c4c4c4; text-align: left; vertical-align: top; }
.paper th { background: #eee; font-size: .85rem; }
.paper .part :is(th, td):not(:last-child) { white-space: nowrap; }
.paper .center { text-align: center; }
.paper .right { text-align: right; }
.paper tr { break-inside: avoid; }
.paper a { color: inherit; text-decoration: none; }
.paper a[href] { background: #e9eef6; border-radius: 2px; }
.paper nav a[href] { background: none; color: #17457e; }
.paper a[href]:is(:hover, :focus-visible) { outline: 1px solid #17457e; }
.paper :is(del, .as-struck) { color: #a11616; text-decoration: line-through; }
.paper :is(ins, .as-added) { color: #123f94; text-decoration: underline double; text-underline-offset: .14em;
  text-decoration-skip-ink: none; }
.paper :is(del, ins, .as-struck, .as-added):not(:empty) { text-decoration-thickness: .75px; }
.paper :is(del, ins) { margin: 0 .09em; }
.paper .index ul { list-style: none; margin: 0; padding-left: 1.4rem; }
.paper .index li { text-indent: -2.8rem; padding-left: 2.8rem; }
.paper .index li > ul { margin-left: -2.8rem; }
.paper .index > ul { padding-left: 0; }
.paper :is(del, .as-struck).moved { color: #17602f; text-decoration: line-through double; }
.paper :is(ins, .as-added).moved { color: #17602f; text-decoration: underline dashed; text-underline-offset: .2em; }
.paper .whither, .paper a[href].whither { margin-left: .4em; font-size: .72rem; font-weight: 400; color: #17602f;
  white-space: nowrap; background: none; }
.paper section:target > :first-child { background: #fff3c4; }
@media print {
  .paper { max-width: none; font-size: 11pt; line-height: 1.42; }
  .paper details { display: none; }
  .paper a[href] { background: none; }
}
`;

/** What a copy needs when it is a page of its own. */
export const PAGE_STYLE = `
body { margin: 0; padding: 3rem 1.25rem 5rem; background: #fff; }
@page { margin: 22mm 20mm; @bottom-center { content: counter(page); font: 9pt sans-serif; } }
@media print { html { font-size: 10.5pt; } body { padding: 0; } }
`;
