const pairs = (from: string, to: string): [string, string][] => [...from].map((one, at) => [one, to.charAt(at)]);

/** What the symbol fonts that come with Word draw for the characters that a rulebook may use. */
const SYMBOL_FONTS = new Map([
  [
    'symbol',
    new Map([
      ...pairs(' !#%&()+,./0123456789:;<=>?[]_{|}', ' !#%&()+,./0123456789:;<=>?[]_{|}'),
      ...pairs('abcdefghiklmnopqrstuwxyzDFGLPQSWXY', 'αβχδεφγηικλμνοπθρστυωξψζΔΦΓΛΠΘΣΩΞΨ'),
      ...pairs('-\xa2\xa3\xab\xac\xae\xb0\xb1\xb2\xb3\xb4', '−′≤↔←→°±″≥×'),
      ...pairs('\xb7\xb9\xbc\xbe\xd2\xd3\xd4\xde\xe2\xe3\xe4', '•≠…—®©™⇒®©™'),
    ]),
  ],
  ['wingdings', new Map(pairs(' l\x9f\xa7\xd8\xdf\xe0\xe7\xe8\xfc', ' ●•▪➢←→←→✓'))],
  ['wingdings 3', new Map(pairs(' pqtu', ' ▲▼◀▶'))],
]);

function isSymbolFont(font: string): boolean {
  return /^(?:symbol$|wingdings|webdings|wp |mt extra|monotype sorts|zapf ?dingbats)/i.test(font);
}

/** The character that a symbol font shows for a code, which Word may store 0xF000 higher; U+FFFD when not known. */
export function symbolOf(font: string, code: number): string {
  const own = code >= 0xf000 && code <= 0xf0ff ? code - 0xf000 : code;
  if (own > 0xff || (own > 0 && !isSymbolFont(font))) return String.fromCharCode(own);
  return SYMBOL_FONTS.get(font.toLowerCase())?.get(String.fromCharCode(own)) ?? '\ufffd';
}

/** Text as its font shows it. */
export function shownIn(font: string, text: string): string {
  return isSymbolFont(font) ? text.replace(/\S/g, (one) => symbolOf(font, one.charCodeAt(0))) : text;
}
