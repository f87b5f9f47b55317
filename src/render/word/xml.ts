type Attributes = Record<string, string | number | undefined>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** XML cannot hold these at all, and Word refuses a file that has one. */
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const NAMESPACES = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}/relationships"`;
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character] as string).replace(ILLEGAL, '\ufffd');
}

/** An element in Word's namespace, as are its attributes unless they name another. `content` is XML. */
export function w(name: string, attributes: Attributes = {}, content = ''): string {
  let tag = `w:${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) tag += ` ${key.includes(':') ? key : `w:${key}`}="${escapeXml(String(value))}"`;
  return content ? `<${tag}>${content}</w:${name}>` : `<${tag}/>`;
}

/** A property with a value; nothing when there is none. */
export function set(name: string, val: string | number | undefined | false): string {
  return val === undefined || val === false ? '' : w(name, { val });
}

/** A list of properties; nothing when it is empty. Word insists on the order that its schema gives. */
export function group(name: string, ...properties: (string | undefined | false)[]): string {
  const content = properties.filter(Boolean).join('');
  return content && w(name, {}, content);
}

export function part(root: string, content: string): string {
  return `${DECLARATION}<w:${root} ${NAMESPACES}>${content}</w:${root}>`;
}
