export const LABELS_WIDTH = 104;

/** The look of the calendars, the people, the marks and the cards, on any page that holds them. */
export const PARTS_STYLE = `
.calendar { width: 100%; margin-bottom: 14px; table-layout: fixed; border-collapse: collapse; line-height: 1.2; }
.calendar .owner, .calendar .part { width: ${LABELS_WIDTH / 2}px; }
.calendar col { border-left: 1px solid #eceff3; }
.calendar .owner, .calendar .part { border: 0; }
.calendar .week { border-left-color: #b4bcc8; }
.calendar tbody { border-bottom: 1px solid #b4bcc8; }
.calendar th, .calendar td { height: 16px; padding: 0; overflow: hidden; white-space: nowrap; text-align: center; }
.calendar th { position: sticky; z-index: 1; background: #fff; color: var(--muted); font-size: 11px; font-weight: normal; text-overflow: ellipsis; }
.calendar thead { position: sticky; top: 0; z-index: 2; background: #fff; }
.calendar thead th { height: 22px; box-shadow: inset 0 -1px var(--ink), 0 0 0 1px #fff; }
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
.mandatory { box-shadow: inset 0 0 0 1px #1b2430b0; font-weight: 650; }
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

.alarm, .warning { color: var(--alarm); }
summary { color: var(--accent); cursor: pointer; }
.card h3 { margin: 0 0 6px; font-size: 16px; }
.card small { display: block; color: var(--muted); font-size: 12.5px; font-weight: normal; }
.card strong { display: block; margin-bottom: 6px; color: var(--alarm); }
.card h4 { margin: 8px 0 3px; padding-top: 6px; border-top: 1px solid var(--rule); }
.card dl { display: grid; grid-template-columns: 68px 1fr; gap: 1px 8px; margin: 0; }
.card dt { color: var(--muted); }
.card dd { margin: 0; }
.why p { margin: 0 0 6px; color: var(--muted); }
.why dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px; margin: 0; }
.why dd { margin: 0; white-space: pre-line; }
.why .open { color: var(--accent); font-weight: 600; }
`;
