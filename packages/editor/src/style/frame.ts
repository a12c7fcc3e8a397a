/** All around the board: the bars, the side panel, the controls, the dialogs, and the page on paper. */
export const FRAME_STYLE = `
:root { --navy: #14293d; --good: #0b6b45; }
body { padding: 0; font: 13px/1.4 Inter, system-ui, sans-serif; font-variant-numeric: normal; }
.figure b, .costs td { font-variant-numeric: tabular-nums; }
h2 { margin: 0; font-size: 13px; font-weight: 650; }
p { margin: 0; }
.screen { display: flex; flex-direction: column; height: 100dvh; min-height: 420px; }
main { display: grid; flex: 1; grid-template-columns: minmax(0, 1fr) 304px; min-height: 0; }
.better { color: var(--good); font-weight: 600; }
.worse { color: var(--alarm); font-weight: 600; }

.button, select, input { height: 28px; border: 1px solid #c3cad4; border-radius: 5px; background: #fff; color: var(--ink); font: inherit; }
select, input { min-width: 0; padding: 0 6px; }
.button { display: inline-flex; flex: none; align-items: center; padding: 0 12px; font-weight: 500; white-space: nowrap; cursor: pointer; }
.button:hover { background: var(--wash); }
.button.primary { border-color: var(--accent); background: var(--accent); color: #fff; }
.button.primary:hover { background: #005f96; }
.button:disabled, .button:has(:disabled) { opacity: 0.45; pointer-events: none; }
.file { position: relative; }
.file input { position: absolute; inset: 0; width: 100%; opacity: 0; font-size: 0; cursor: pointer; }
.file:has(:focus-visible) { outline: 2px solid; outline-offset: 1px; }
.field { display: flex; flex-direction: column; gap: 2px; min-width: 0; }
.field > span { color: var(--muted); font-size: 11.5px; white-space: nowrap; }
.close { position: absolute; top: 8px; right: 8px; width: 28px; height: 28px; border-radius: 5px; color: var(--muted); font-size: 19px; line-height: 1; }
.close:hover { background: var(--rule); }

.toolbar { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 22px; padding: 7px 16px; background: var(--navy); color: #fff; }
.toolbar .names { flex: 1; min-width: 140px; width: 0; color: #b5c4d3; font-size: 11.5px; line-height: 1.25; }
.toolbar .names > * { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.toolbar h1 { color: #fff; font-size: 14.5px; font-weight: 600; }
.toolbar .names b { color: #ffd489; font-weight: 500; }
.toolbar .group { display: flex; flex-wrap: wrap; gap: 6px; }
.toolbar .button:not(.primary), .toolbar select { border-color: #43586d; background: #223b53; color: #fff; }
.toolbar .button:not(.primary):hover { background: #30506e; }
.toolbar :focus-visible { outline-color: #fff; }
.toolbar .field, .summary .field { flex-direction: row; align-items: center; gap: 7px; }
.toolbar .field > span { color: #b5c4d3; }

.summary { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 20px; padding: 7px 16px; border-bottom: 1px solid var(--rule); }
.figures { display: flex; flex: 1 0 auto; flex-wrap: wrap; align-items: center; gap: 4px 28px; max-width: 100%; }
.figure span:first-child, .figure small { font-size: 12px; }
.figure { color: var(--muted); white-space: nowrap; }
.figure b { margin: 0 3px; color: var(--ink); font-size: 20px; font-weight: 650; letter-spacing: -0.01em; }
.verdict { width: 88px; padding: 3px 0; border-radius: 12px; background: #dcf2e6; color: var(--good); font-weight: 600; text-align: center; }
.verdict.infeasible { background: var(--alarm); color: #fff; }

.bar { display: flex; align-items: center; gap: 12px; padding: 7px 16px; border-bottom: 1px solid #b9d7ea; background: #e8f3fa; }
.bar > b { white-space: nowrap; }
.bar p { flex: 1; max-height: 20vh; overflow: auto; overflow-wrap: anywhere; white-space: pre-line; }
.bar progress { width: 240px; accent-color: var(--accent); }
.bar.error { border-color: #ecc0cc; background: #fcedf1; }
.bar.warning { border-color: #ecd9a8; background: #fdf6e3; color: inherit; }
footer { display: flex; flex: none; justify-content: space-between; gap: 24px; height: 26px; margin: 0; padding: 4px 16px; background: var(--wash); font-size: 12px; }
footer span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
footer [role=status] { flex: none; max-width: 45%; color: var(--ink); }

aside { overflow-y: auto; border-left: 1px solid var(--rule); background: #fafbfc; font-size: 12px; overflow-wrap: anywhere; }
aside > section { padding: 12px 14px; border-bottom: 1px solid var(--rule); }
aside p, aside .caption { margin: 6px 0 0; color: var(--muted); font-size: 12px; }
aside .hint { background: #e8f3fa; }
aside .data { display: block; border: 0; font-size: 12px; }
aside .data thead { display: none; }
aside .data tbody { display: block; }
aside .data tr { display: flex; flex-wrap: wrap; justify-content: space-between; margin-top: 8px; }
aside .data td { padding: 0; font-weight: 600; }
aside .data td:last-child { width: 100%; font-weight: normal; }
aside td div, .conflicts li { margin: 3px 0; padding-left: 8px; border-left: 2px solid var(--rule); }
#app .data a { color: inherit; }
#app .data a:hover { color: var(--accent); }
.violations .data td div { border-color: #e3a9b9; }
.conflicts h2 { color: var(--alarm); }
.conflicts ul { margin: 6px 0 0; padding: 0; list-style: none; }
.conflicts li { border-color: var(--alarm); }
.costs { width: 100%; border-collapse: collapse; }
.costs :is(th, td) { padding: 2px 0 2px 8px; font-weight: normal; text-align: right; vertical-align: baseline; white-space: nowrap; }
.costs th:first-child { padding-left: 0; text-align: left; white-space: normal; }
.costs thead th, .costs td:nth-child(3) { color: var(--muted); font-size: 11px; }
.costs h2 { color: var(--ink); }
.row { display: flex; align-items: center; justify-content: space-between; gap: 6px; }
.selected { position: relative; background: #fff; }
.selected h3 { padding-right: 24px; }
.selected .row { align-items: end; margin-top: 8px; }
.selected .row .field { flex: 1 1 auto; }
.selected .row .button { justify-content: center; width: 62px; }
.selected h4 { margin-top: 10px; }
.selected dl { grid-template-columns: 58px 1fr; }
.suggestion { display: flex; justify-content: space-between; gap: 8px; width: calc(100% + 12px); margin: 0 -6px; padding: 4px 6px; border-radius: 4px; text-align: left; }
.suggestion:hover { background: #e3f4ea; }
.selected details { margin-top: 6px; }
.selected details h4 { display: none; }
.selected details dl { margin-top: 4px; }
.selected .why dl { grid-template-columns: 70px 1fr; }
.selected .why dd.open { font-weight: normal; }
.selected .why h3 { margin-top: 6px; padding: 0; font-size: 12px; }
#nurse { width: 100%; height: auto; margin-top: 10px; padding: 4px; }
#nurse option { padding-block: 2px; }

dialog { width: min(600px, 100vw - 24px); padding: 18px 22px 20px; border: 0; border-radius: 10px; color: inherit; box-shadow: 0 12px 48px #14293d55; }
dialog::backdrop { background: #14293d55; }
dialog h2 { margin-bottom: 14px; font-size: 17px; }
dialog p { margin-top: 10px; color: var(--muted); }
.news { display: grid; grid-template-columns: 180px 1fr; gap: 14px 22px; }
.news fieldset { margin: 0; padding: 0; border: 0; }
.news fieldset label { display: flex; align-items: center; gap: 8px; padding: 3px 8px; border-radius: 5px; cursor: pointer; }
.news fieldset label:has(:checked) { background: #e8f3fa; font-weight: 600; }
.news [type=radio] { margin: 0; accent-color: var(--accent); }
.fields, .period { display: grid; grid-template-columns: 1fr 1fr; align-content: start; gap: 10px 12px; }
.fields p, .period, .news .buttons { grid-column: 1 / -1; margin: 0; }
.news .buttons { display: flex; justify-content: end; gap: 8px; }
.saved-part { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; padding: 10px 0; border-top: 1px solid var(--rule); }
.saved-part span { flex: 1; }
.saved-part small { display: block; font-size: 12px; }
.saved-part .button { justify-content: center; width: 176px; }
.shortcuts { display: grid; grid-template-columns: max-content 1fr; gap: 5px 16px; margin: 16px 0 0; }
.shortcuts dd { margin: 0; }
kbd { font: inherit; font-weight: 600; }

@media (max-width: 860px) {
  .screen { height: auto; }
  main { display: block; }
  .board { height: 72dvh; }
  aside { border-top: 1px solid var(--rule); border-left: 0; }
  .news { grid-template-columns: 1fr; }
}
@media (pointer: coarse) { .button, select, input { height: 36px; } .suggestion { padding-block: 9px; } }

.printout { display: none; }
.printout h1 { margin-bottom: 6px; font-size: 18px; }
.printout h2 { margin: 16px 0 6px; font-size: 15px; }
.printout .calendar thead, .printout .calendar th { position: static; }
.printout .calendar tbody { break-inside: avoid; }
.printout .legend { font-size: 10.5px; break-after: avoid; }
@media print { .screen { display: none; } .printout { display: block; } }
@page { size: landscape; margin: 10mm; }
`;
