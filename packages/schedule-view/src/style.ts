import { LABELS_WIDTH, PARTS_STYLE } from "./parts-style.ts";

const MARGINS = 56;
const TOOLS_HEIGHT = 40;

/** A day is as wide as its labels need. If the window is narrower, the page scrolls under sticky headings. */
export function viewStyle(days: number, nurseLetters: number): string {
  const narrowest = Math.max(19.5, 6.4 * nurseLetters);
  const width = (day: number): number => LABELS_WIDTH + MARGINS + days * day;
  return `
body { min-width: ${width(narrowest)}px; max-width: ${Math.max(1056, width(narrowest + 26))}px; container-type: inline-size; }
.calendar { font-size: clamp(9px, (100cqw - ${LABELS_WIDTH}px) / ${days * (narrowest / 9)}, 11.5px); }
${PARTS_STYLE}${STYLE}`;
}

const STYLE = `
.status { display: inline-block; margin-left: 12px; padding: 2px 12px; border-radius: 14px; vertical-align: 4px;
  background: #dcedf8; color: #00507d; font-size: 14px; font-weight: 600; letter-spacing: 0; }
.status.violation { background: var(--alarm); color: #fff; }
.figures { display: flex; flex-wrap: wrap; gap: 8px 44px; margin: 16px 0 0; }
.figures dt { font-size: 12.5px; color: var(--muted); }
.figures dd { margin: 0; font-size: 21px; font-weight: 600; line-height: 1.2; }
.figures small { font-size: 14px; font-weight: normal; color: var(--muted); }
/* Always in sight: a browser scrolls back to a text box at every key that is typed in it. */
.tools { position: fixed; inset: 0 0 auto; z-index: 5; display: flex; align-items: center; gap: 12px; height: ${TOOLS_HEIGHT}px;
  padding: 0 28px; border-bottom: 1px solid var(--rule); background: #fff; font-size: 13.5px; white-space: nowrap; }
.tools nav { flex: 1; flex-wrap: nowrap; margin: 0; overflow-x: auto; }
#found { overflow: hidden; color: var(--muted); text-overflow: ellipsis; }
#find { width: min(200px, 40vw); padding: 3px 10px; border: 1px solid var(--rule); border-radius: 5px; font: inherit; }
header { margin-top: ${TOOLS_HEIGHT - 8}px; }
section { scroll-margin-top: ${TOOLS_HEIGHT + 8}px; }
td, .person { scroll-margin: 20vh 40px 0 ${LABELS_WIDTH + 40}px; }
td:target, .person:target { outline: 3px solid var(--ink); outline-offset: -1px; }
h2 { margin-top: 30px; }
.data td { padding-block: 1px; }
.share { display: inline-block; height: 10px; margin-right: 6px; background: #56b4e9; }

.calendar thead { top: ${TOOLS_HEIGHT}px; }

#card { position: fixed; right: 20px; bottom: 20px; z-index: 4; width: min(340px, 100vw - 40px); max-height: calc(100vh - ${TOOLS_HEIGHT + 30}px); overflow-y: auto;
  padding: 12px 16px; border: 1px solid var(--rule); border-radius: 8px; background: #fff; box-shadow: 0 6px 24px #1b243040;
  font-size: 12.5px; line-height: 1.4; overflow-wrap: anywhere; pointer-events: none; }
#card.kept { pointer-events: auto; }
#card.wide { width: max(340px, 48vw - 100px); }
#card.wide h4 + dl { grid-template-columns: repeat(2, max-content 1fr); }
#card.wide:not(.kept) h3::after { color: var(--accent); font-size: 12.5px; font-weight: normal; content: "Click to keep this card, and to scroll it."; }
#card.left { right: auto; left: ${LABELS_WIDTH + MARGINS}px; }

html { scroll-padding-bottom: 36vh; }
body:has(#why:not([hidden])) { padding-bottom: 38vh; }
#why { position: fixed; inset: auto 0 0; z-index: 3; max-height: 34vh; overflow-y: auto; padding: 0 28px 12px; background: var(--wash);
  border-top: 1px solid var(--ink); font-size: 12.5px; line-height: 1.4; overflow-wrap: anywhere; }
#why h3 { position: sticky; top: 0; margin: 0; padding: 10px 0 6px; background: inherit; }
#why:not([hidden]) + #card { bottom: 36vh; max-height: calc(64vh - ${TOOLS_HEIGHT + 10}px); }
@media (max-width: 700px) {
  html { scroll-padding-bottom: 62vh; }
  body:has(#card:not([hidden])) { padding-bottom: 64vh !important; }
  .tools { padding: 0 12px; }
  .tools:has(#found:not(:empty)) nav { display: none; }
  #found { flex: 1; }
  #card, #card.wide, #card.left { inset: auto 0 0; width: auto; max-height: 60vh; border-radius: 0; }
  #card.wide h4 + dl { grid-template-columns: 68px 1fr; }
  #why { max-height: 26vh; padding-inline: 16px; }
  #why h3 { position: static; font-size: 13px; }
  #why:not([hidden]) + #card { bottom: 26vh; max-height: 34vh; }
}
@media print { #card, #why, .tools { display: none; } header { margin: 0; } .calendar thead { position: static; } }
@page { size: landscape; }
`;
