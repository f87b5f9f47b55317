const MEGABYTE = 1024 * 1024;

/** Each is well above real use (RDA is about 3 MB) and low enough to refuse under a 512 MB heap. */
export const LIMITS = {
  /** Bytes in all the files of a text. */
  textSize: 64 * MEGABYTE,
  /** Bytes in a proposal's file; pictures make a Word or PDF file large. */
  proposalFileSize: 50 * MEGABYTE,
  /** Characters in a proposal, once read. */
  proposalSize: 8 * MEGABYTE,
  /** Pages in a PDF; RDA in print has about a thousand. */
  pdfPages: 5000,
  /** Bytes in one part of a PDF, unpacked, other than a picture or a font. A page of text has some 50,000. */
  pdfPartSize: 32 * MEGABYTE,
  /** Letters and drawing steps on one page of a PDF. A page of text has some 10,000. */
  pdfPageSteps: 300_000,
  /** Lines, runs and rules in a PDF. */
  pdfPieces: 600_000,
  /** Bytes of XML in one part of a Word file, unpacked. Word spends about ten on each character of text. */
  wordPartSize: 96 * MEGABYTE,
  /** Tags in one part of a Word file, end tags too. */
  wordTags: 6_000_000,
  /** Paragraphs and runs in a Word file. */
  wordPieces: 600_000,
  /** Elements held at once from a Word file: those of one table. */
  wordElements: 500_000,
  /** Characters of markup in a web page, pictures left out. A proposal's page is held to `proposalSize` as well. */
  pageSize: 32 * MEGABYTE,
  /** Characters in one passage, comment, script or style sheet of a web page. */
  pageStretch: 4 * MEGABYTE,
  /** Elements in a web page. */
  pageElements: 250_000,
  /** Elements inside one another in a Word or HTML file. */
  markupDepth: 256,
  /** Characters in one line. */
  lineLength: 100_000,
  /** Signs of emphasis, links and tags in a paragraph whose markup is nested or unpaired. Marks do not count. */
  markupSigns: 2000,
  /** Lists and boxes inside one another, and segments in a number. */
  nesting: 32,
  /** Instructions between the ends of a span that is renumbered, merged or removed. */
  spanLength: 10_000,
} as const;

export const megabytes = (size: number): string => `${Math.ceil(size / MEGABYTE)} MB`;
