import type { XmlElement } from './xml.js';

/** A field's code comes first, then what it shows. It may nest, and may run over several paragraphs. */
export interface Field {
  code: string;
  shown: boolean;
}

/** Fields whose result the file does not hold: Word draws it afresh each time. */
export const DRAWN_FIELD = /^\s*(?:LISTNUM|AUTONUM\w*|SYMBOL|EQ|MACROBUTTON|FORMCHECKBOX|FORMDROPDOWN)\b/i;

/** An empty address is a link within the document, whose underline is no mark either. */
export function linkOfField(code: string): string | undefined {
  if (!/^\s*HYPERLINK\b/i.test(code)) return undefined;
  const address = /^\s*HYPERLINK\s+(?:"([^"]*)"|([^\s\\]+))/i.exec(code);
  return addressWith(address?.[1] ?? address?.[2], /\\l\s+"([^"]*)"/.exec(code)?.[1]);
}

export const addressWith = (address?: string, anchor?: string): string =>
  address ? address + (anchor ? `#${anchor}` : '') : '';

/** Opens, fills or closes the innermost field, as one piece of a run says. */
export function followField({ name, text, attributes }: XmlElement, fields: Field[]): void {
  const field = fields.at(-1);
  if (attributes.fldCharType === 'begin') fields.push({ code: '', shown: false });
  else if (attributes.fldCharType === 'end') fields.pop();
  else if (field && name === 'fldChar') field.shown = true;
  else if (field) field.code += text;
}
