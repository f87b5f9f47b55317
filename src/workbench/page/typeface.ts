import { unpacked } from '../packed.js';
import { carried } from './carried.js';

const FACES = {
  regular: {},
  italic: { style: 'italic' },
  bold: { weight: '700' },
  boldItalic: { style: 'italic', weight: '700' },
};

/** The PDF's typeface has every romanisation mark, and figures of one height, which a computer's own may lack. */
export async function loadTypeface(): Promise<void> {
  const fonts = carried('fonts');
  for (const face of Object.keys(FACES) as (keyof typeof FACES)[]) {
    document.fonts.add(new FontFace('Carried Serif', await unpacked(fonts[face]), FACES[face]));
  }
}
