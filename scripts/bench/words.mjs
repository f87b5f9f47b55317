// Seeded prose that reads like a cataloguing rule, so that every run measures the same bytes.

const list = (words) => words.split(/,\s*/);

export const THINGS =
  list(`atlas, ballad, banner, broadside, calendar, carol, charter, chronicle, deed, diary, engraving,
  folio, gazette, globe, herbal, hymnal, inventory, journal, ledger, letter, libretto, manual, medal, memoir, mosaic,
  newsletter, opera, pamphlet, playbill, portrait, poster, primer, register, score, scroll, sermon, sketch, survey,
  tapestry, thesis, timetable, treatise, woodcut, yearbook`);
export const PARTS =
  list(`binding, caption, colophon, cover, date, dedication, edition, extent, format, heading, imprint,
  issue, label, language, margin, motto, numbering, origin, owner, preface, printer, scale, script, seal, series,
  signature, source, spine, subtitle, watermark`);
export const KINDS = list(`abridged, annotated, bound, collected, coloured, damaged, early, engraved, folded, foreign,
  illustrated, late, local, mounted, official, printed, private, rare, revised, sacred, signed, translated, undated`);
const VERBS = list('Record, Give, Transcribe, Supply, Shorten, Note, Choose, Name');
const MANNERS = list(`as it appears on the item, in the language that the agency prefers, in square brackets,
  without its final punctuation, in the order of the source, in its fullest form, only when a reader would seek it,
  after any earlier form, with the accents that it shows, from the first source that has one`);
const PLACES = list('Århus, Besançon, Cádiz, Dover, Évora, Gdańsk, Kraków, Łódź, Malmö, Plzeň, Tromsø, Whitby, Zürich');

export const capital = (words) => words[0].toUpperCase() + words.slice(1);

export class Writer {
  constructor(seed) {
    this.state = seed;
  }

  /** A whole number from 0 up to `limit`. */
  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, at) => make(at));
  }

  subject() {
    return `${this.pick(PARTS)} of the ${this.pick(KINDS)} ${this.pick(THINGS)}`;
  }

  sentence() {
    const rule = `${this.pick(VERBS)} the ${this.subject()} ${this.pick(MANNERS)}.`;
    if (this.below(3)) return rule;
    return `If the ${this.pick(THINGS)} has no ${this.pick(PARTS)}, ${rule[0].toLowerCase()}${rule.slice(1)}`;
  }

  paragraph() {
    return this.several(1, 3, () => this.sentence()).join(' ');
  }

  example() {
    return `The ${capital(this.pick(KINDS))} ${capital(this.pick(THINGS))} of ${this.pick(PLACES)} (${1500 + this.below(500)})`;
  }
}
