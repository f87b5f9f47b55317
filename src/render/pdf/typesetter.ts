import { create, type Font } from 'fontkit';
import { type Finding, finding } from '../../findings/finding.js';
import type { Face, Fonts } from './font-files.js';

/** Text that one font draws. A stand-in spells the code of a character that no font has. */
export interface Lettering {
  text: string;
  face: Face;
  standIn?: boolean;
}

/** Joiners, direction marks and the soft hyphen have no shape to lose. */
const SHAPELESS = /\p{Default_Ignorable_Code_Point}/gu;
/** A letter with its accents: they must come from one font to sit right. */
const CLUSTER = /\P{M}\p{M}*|\p{M}+/gu;
/** A message lists this many characters; a title in another script may have dozens. */
const LISTED = 8;

const codeOf = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

/** Chooses a font for each character, measures text, and remembers what no font could draw. */
export class Typesetter {
  /** The instruction being set, for findings. */
  place = 'Title block';
  private readonly opened = new Map<Face, Font>();
  private readonly widths = new Map<string, number>();
  private readonly missing = new Map<string, Set<string>>();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly fonts: Fonts,
    private readonly file: string,
  ) {
    for (const [face, bytes] of Object.entries(fonts)) pdf.registerFont(face, bytes);
  }

  private has(face: Face, text: string): boolean {
    const font = this.opened.get(face) ?? (create(this.fonts[face]) as Font);
    this.opened.set(face, font);
    return [...text].every(
      (character) => !/\p{Cc}/u.test(character) && font.hasGlyphForCodePoint(character.codePointAt(0) as number),
    );
  }

  private letter(cluster: string, wanted: Face): Lettering[] {
    const face = [wanted, 'regular' as const, 'fallback' as const].find((each) => this.has(each, cluster));
    if (face) return [{ text: cluster, face }];
    if ([...cluster].length > 1) return [...cluster].flatMap((character) => this.letter(character, wanted));
    this.missing.set(this.place, (this.missing.get(this.place) ?? new Set<string>()).add(cluster));
    return [{ text: `[${codeOf(cluster)}]`, face: wanted, standIn: true }];
  }

  /** The text in the wanted face where that has the characters, and in another where not. */
  lettering(text: string, wanted: Face): Lettering[] {
    if (!/[^ -~]/.test(text)) return [{ text, face: wanted }];
    const parts: Lettering[] = [];
    for (const cluster of text.normalize('NFC').replace(SHAPELESS, '').match(CLUSTER) ?? []) {
      for (const part of this.letter(cluster, wanted)) {
        const last = parts.at(-1);
        if (last?.face === part.face && !last.standIn && !part.standIn) last.text += part.text;
        else parts.push(part);
      }
    }
    return parts;
  }

  widthOf({ text, face }: Lettering, size: number): number {
    const key = `${face} ${text}`;
    const width = this.widths.get(key) ?? this.pdf.font(face).fontSize(1).widthOfString(text);
    this.widths.set(key, width);
    return width * size;
  }

  findings(): Finding[] {
    return [...this.missing].map(([instruction, characters]) => {
      const listed = [...characters].slice(0, LISTED).map((character) => `${character} (${codeOf(character)})`);
      const more = characters.size > LISTED ? ` and ${characters.size - LISTED} more` : '';
      return finding('missing-glyph', {
        file: this.file,
        line: 1,
        instruction,
        message: `In ${instruction}, the PDF's fonts cannot draw ${listed.join(', ')}${more}. Each is shown by its code in brackets.`,
        suggestion: 'Send the Word or HTML copy, which uses the fonts on the reader’s computer.',
      });
    });
  }
}
