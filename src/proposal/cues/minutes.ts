import { masked } from '../directive/statements.js';
import type { Line } from '../line.js';

// The minutes of a meeting have items that change nothing, and say how each vote went.

export const areMinutes = (top: readonly Line[]): boolean =>
  top.some(({ plain }) =>
    /^(?:(?:\w+ ){0,3}minutes\b|present:|in attendance)|\b(?:record of decisions|from the minutes)\b/i.test(plain),
  );

const CARRIED =
  /(?<=[.”"] )[*_([]*(?:(?:The m|M)otion (?:was )?)?(?:[Cc]arried|CARRIED|[Aa]greed|[Aa]pproved|[Aa]dopted|[Pp]assed)(?:,? (?:unanimously|nem\. con\.|by \w+ votes to \w+|\d+ ?(?:to|[–-]) ?\d+|(?:with )?\w+ (?:members? )?(?:abst|dissent|against)\w*))*\.?[*_)\]]*\.?$/;

/** A motion without the words that say it was carried. */
export const withoutVote = (directive: string): string => directive.replace(CARRIED, '').trimEnd();

const NOT_CARRIED =
  /(?:^|[.”"] )[([]?(?:(?:the |this )?(?:motion|proposal|amendment|item) (?:was |is )?)?(?:lost|defeated|rejected|not (?:carried|seconded|agreed|approved|adopted)|deferred|postponed|tabled|referred back|failed|fell)(?:[.,)\]]|$| (?:by|on|to|until|for) )/i;

/** Whether a sentence says that the meeting did not adopt the motion. */
export const saysNotCarried = (plain: string): boolean => NOT_CARRIED.test(masked(plain));
