/** Scrolls to an element and gives it the focus, once the page has been drawn for the changes made so far. */
export function reveal(id: string, { takesFocus = true } = {}): void {
  queueMicrotask(() => {
    const element = document.getElementById(id);
    element?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (takesFocus) (element?.querySelector("button") ?? element)?.focus({ preventScroll: true });
  });
}

const DIRECTIONS: Readonly<Record<string, readonly [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * For a region with hundreds of buttons. An arrow key goes to the nearest button of the same kind in that
 * direction, Home and End go to the first and the last, and Tab leaves the region.
 */
export function moveWithin(event: KeyboardEvent): void {
  const { target, currentTarget: region, key } = event;
  if (!(target instanceof HTMLButtonElement && region instanceof HTMLElement)) return;
  const buttons = [...region.querySelectorAll("button")];
  // The browser then goes on from the region's edge.
  if (key === "Tab") buttons.at(event.shiftKey ? 0 : -1)?.focus({ preventScroll: true });
  const alike = buttons.filter(({ classList }) => classList[0] === target.classList[0]);
  const ends: Readonly<Record<string, HTMLElement | undefined>> = { Home: alike[0], End: alike.at(-1) };
  if (!(key in DIRECTIONS || key in ends)) return;
  event.preventDefault();
  const next = ends[key] ?? nearest(target, alike, DIRECTIONS[key]);
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** Left and right keep to the row. Up and down go to the next row that has a button. */
function nearest(
  from: Element,
  others: readonly HTMLElement[],
  [x, y]: readonly [number, number],
): HTMLElement | undefined {
  const start = from.getBoundingClientRect();
  const ahead = others.flatMap((element) => {
    const { left, top } = element.getBoundingClientRect();
    const [across, rows] = [left - start.left, Math.round((top - start.top) / start.height)];
    const isAhead = y === 0 ? rows === 0 && across * x > 0 : rows * y > 0;
    return isAhead ? { element, rows: Math.abs(rows), across: Math.abs(across) } : [];
  });
  return ahead.sort((a, b) => a.rows - b.rows || a.across - b.across)[0]?.element;
}
