const LABELS_WIDTH = 104;
const MARGINS = 56;
const TOOLS_HEIGHT = 40;

/** A day is as wide as its labels need. If the window is narrower, the page scrolls under sticky headings. */
export function viewStyle(days: number, longestNurseId: number): string {
  const narrowest = Math.max(19.5, 6.4 * Math.min(10, longestNurseId));
  const width = (day: number): number => LABELS_WIDTH + MARGINS + days * day;
  return `
body { min-width: ${width(narrowest)}px; max-width: ${Math.max(1056, width(narrowest + 26))}px; container-type: inline-size; }
.calendar { font-size: clamp(9px, (100cqw - ${LABELS_WIDTH}px) / ${days * (narrowest / 9)}, 11.5px); }
${STYLE}`;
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
.alarm, .warning { color: var(--alarm); }
.data td { padding-block: 1px; }
summary { color: var(--accent); cursor: pointer; }
.share { display: inline-block; height: 10px; margin-right: 6px; background: #56b4e9; }

.calendar { width: 100%; margin-bottom: 14px; table-layout: fixed; border-collapse: collapse; line-height: 1.2; }
.calendar .owner, .calendar .part { width: ${LABELS_WIDTH / 2}px; }
.calendar col { border-left: 1px solid #eceff3; }
.calendar .owner, .calendar .part { border: 0; }
.calendar .week { border-left-color: #b4bcc8; }
.calendar tbody { border-bottom: 1px solid #b4bcc8; }
.calendar th, .calendar td { height: 16px; padding: 0; overflow: hidden; white-space: nowrap; text-align: center; }
.calendar th { position: sticky; z-index: 1; background: #fff; color: var(--muted); font-size: 11px; font-weight: normal; text-overflow: ellipsis; }
.calendar thead { position: sticky; top: ${TOOLS_HEIGHT}px; z-index: 2; background: #fff; }
.calendar thead th { height: 22px; box-shadow: inset 0 -1px var(--ink); }
.calendar thead th:first-child { left: 0; z-index: 2; text-align: left; }
.calendar tbody th { background-clip: padding-box; text-align: left; }
.calendar [scope=rowgroup] { left: 0; color: var(--ink); font-size: 12.5px; font-weight: 600; }
.calendar [scope=row] { left: ${LABELS_WIDTH / 2}px; }
.calendar td { background-repeat: no-repeat; }
.beds td { height: 20px; padding: 1px; }
.surgery td { height: 32px; }
.surgery small { display: block; color: var(--muted); font-size: 0.92em; }
.nursing [data-nurse] { cursor: pointer; }

.person { display: block; width: 100%; height: 17px; overflow: hidden; border-radius: 3px; line-height: 17px; white-space: nowrap; }
.mandatory { box-shadow: inset 0 0 0 1px var(--ink); font-weight: 700; }
.occupant { background-image: repeating-linear-gradient(135deg, #fff9 0 3px, transparent 3px 7px); font-style: italic; }
.continues { border-radius: 3px 0 0 3px; mask-image: linear-gradient(to left, #0002, #000 12px); }
.misplaced { box-shadow: inset 0 0 0 2.5px var(--alarm); }
.waiting { display: flex; flex-wrap: wrap; gap: 4px; font-size: 11.5px; }
.waiting .person { width: auto; min-width: 44px; height: 20px; padding: 0 7px; }
.shades { display: flex; gap: 1px; }
.sample { display: inline-block; width: 26px; height: 15px; font-size: 11px; line-height: 15px; text-align: center; }
.sample:not(.person) { border: 1px solid var(--rule); }
.sample.person { background-color: #b9c1cc; }

.closed { background-color: #eceff3; }
.gauge { --under: linear-gradient(to top, #a9d6f2 var(--fill, 60%), #eaf5fc 0); background-image: var(--under); }
.overloaded { background-color: #fbc56b; }
.flagged { background-image: linear-gradient(225deg, #005a8e 5.5px, transparent 6px), var(--under, none); }
.violation, .violation small { background-color: var(--alarm); color: #fff; font-weight: 700; }
.changed { position: relative; }
.changed::after { position: absolute; inset: auto 0 0; height: 3px; background: #6a1fb5; content: ""; }
.person.marked { background: var(--ink) !important; color: #fff; }
td.marked { box-shadow: inset 0 0 0 1.5px var(--ink); }

#card { position: fixed; right: 20px; bottom: 20px; z-index: 4; width: min(340px, 100vw - 40px); max-height: calc(100vh - ${TOOLS_HEIGHT + 30}px); overflow-y: auto;
  padding: 12px 16px; border: 1px solid var(--rule); border-radius: 8px; background: #fff; box-shadow: 0 6px 24px #1b243040;
  font-size: 12.5px; line-height: 1.4; overflow-wrap: anywhere; pointer-events: none; }
#card.kept { pointer-events: auto; }
#card.wide { width: max(340px, 48vw - 100px); }
#card.wide h4 + dl { grid-template-columns: repeat(2, max-content 1fr); }
#card.wide:not(.kept) h3::after { color: var(--accent); font-size: 12.5px; font-weight: normal; content: "Click to keep this card, and to scroll it."; }
#card.left { right: auto; left: ${LABELS_WIDTH + MARGINS}px; }
#card h3 { margin: 0 0 6px; font-size: 16px; }
#card small { display: block; color: var(--muted); font-size: 12.5px; font-weight: normal; }
#card strong { display: block; margin-bottom: 6px; color: var(--alarm); }
#card h4 { margin: 8px 0 3px; padding-top: 6px; border-top: 1px solid var(--rule); }
#card dl { display: grid; grid-template-columns: 68px 1fr; gap: 1px 8px; margin: 0; }
#card dt { color: var(--muted); }
#card dd { margin: 0; }

html { scroll-padding-bottom: 36vh; }
body:has(#why:not([hidden])) { padding-bottom: 38vh; }
#why { position: fixed; inset: auto 0 0; z-index: 3; max-height: 34vh; overflow-y: auto; padding: 0 28px 12px; background: var(--wash);
  border-top: 1px solid var(--ink); font-size: 12.5px; line-height: 1.4; overflow-wrap: anywhere; }
#why h3 { position: sticky; top: 0; margin: 0; padding: 10px 0 6px; background: inherit; }
#why p { margin: 0 0 6px; color: var(--muted); }
#why dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px; margin: 0; }
#why dd { margin: 0; white-space: pre-line; }
#why .open { color: var(--accent); font-weight: 600; }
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
  #why:not([hidden]) + #card { bottom: 26vh; max-height: 34vh; }
}
@media print { #card, #why, .tools { display: none; } header { margin: 0; } .calendar thead { position: static; } }
@page { size: landscape; }
`;
