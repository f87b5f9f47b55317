const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
/** Roman numerals end here, and no list of letters gets so far. */
const LARGEST_SPELLED = 3999;

function roman(count: number): string {
  const [letters, value] = ROMAN.find(([, worth]) => worth <= count) ?? ['', 0];
  return value ? letters + roman(count - value) : '';
}

/** After z, Word counts aa, bb, cc. */
const letter = (count: number): string => String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));

function ordinal(count: number): string {
  const teen = Math.floor(count / 10) % 10 === 1;
  return count + ((!teen && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th');
}

const FORMATS = new Map<string, (count: number) => string>([
  ['decimal', String],
  ['decimalZero', (count) => String(count).padStart(2, '0')],
  ['ordinal', ordinal],
  ['lowerLetter', letter],
  ['upperLetter', (count) => letter(count).toUpperCase()],
  ['lowerRoman', roman],
  ['upperRoman', (count) => roman(count).toUpperCase()],
  ['none', () => ''],
]);

/** An automatic number, in a format named as Word names it; undefined for a format that is not known. */
export function listNumber(count: number, format: string): string | undefined {
  const write = FORMATS.get(format);
  return write && (format === 'none' || (count > 0 && count <= LARGEST_SPELLED) ? write(count) : String(count));
}

/** A number such as 4.1 or B.2 opens an instruction, not a list's item. */
export const isOutlineNumber = (number: string): boolean => /\w\.\d/.test(number);
