import { isEmphasised, type Line } from '../line.js';
import { bareLabel } from './copy-label.js';

// The lines that give a proposal its structure, told by their words: levels and bold say little after conversion.

export const HEADER_FIELD = /^(to|from|subject|re|date|cc)\s*:\s*(.*)$/i;

export const SECTION_NUMBER = /^(?:part )?(?:(?:\d+|[a-z]|[ivx]+)[.):]|\d(?:\.0)?) /;

/** "Revisions", "Proposed changes": the end of the cover note. */
export function opensRevisions(plain: string): boolean {
  return (
    /^(?:the )?(?:(?:proposed|recommended|requested|specific|detailed|text of the|list of) )?(?:revisions?|changes?|amendments?|proposals?|recommendations?|edits|corrections)(?: proposed| requested| in detail| to (?:the )?\w+)?(?:[:,(–—-].{0,30})?$/.test(
      bareLabel(plain).replace(SECTION_NUMBER, ''),
    ) && !/\d\.\d|glossary|index/i.test(plain)
  );
}

const named = (name: string): RegExp =>
  new RegExp(
    `^(?:(?:changes?|revisions?|additions?|corrections?|updates?) (?:to|of|in) (?:the )?)?(?:[A-Z]{2,} )?${name}(?: (?:changes?|revisions?|additions?|corrections?|entries|entry|terms?|definitions?|updates?))*:?$`,
    'i',
  );
const [GLOSSARY, INDEX] = [named('glossary'), named('index')];

export const opensGlossary = (plain: string): boolean => GLOSSARY.test(plain);
export const opensIndex = (plain: string): boolean => INDEX.test(plain.replace(/^appendix(?: \w)?[:.] /i, ''));

/** The heading of a list of reference corrections. */
export function opensCorrections(line: Line): boolean {
  const { plain } = line;
  if (line.verbatim || plain.length > 140 || /^[\dA-Z]+\.\d/.test(plain)) return false;
  if (/^(?:appendix|annex|attachment):?$/i.test(plain)) return true;
  const heads = line.level !== undefined || isEmphasised(line.text) || !plain.endsWith('.');
  const listed = /^(?:appendix|annex|attachment)\b.*\b(?:references?|corrections?|consequential)\b/i;
  const titled =
    /^(?:(?:additional|consequential|resulting|other|list of) )*(?:(?:cross-)?references? (?:and index )?(?:corrections|changes|updates|to (?:be )?(?:correct|updat|chang)\w+|affected)|(?:corrections|changes|updates) (?:to|of) (?:cross-)?references|corrected (?:cross-)?references)/i;
  return heads && (listed.test(plain) || titled.test(plain));
}

export const isEllipsis = (plain: string): boolean => /^[[(]?(?:[.•·*] ?){2,}[\])]?$|^[[(]?….?[\])]?$/.test(plain);

/** "Proposed changes to 2.3", which only introduces directives. */
export const isTitleOfChanges = (directive: string): boolean =>
  /^\W*(?:proposed |suggested )?(?:change|revision|amendment|correction)s? (?:of|to|at|in)\b.*[^.]$/i.test(directive);
