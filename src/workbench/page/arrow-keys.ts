const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** For a row or column of buttons that is one stop of the Tab key: an arrow, Home or End presses another of them. */
export function pressByArrows(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  const step = STEPS[event.key];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const to = step ? (at + step) % buttons.length : { Home: 0, End: -1 }[event.key];
  if (to === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  buttons.at(to)?.focus();
  buttons.at(to)?.click();
}
