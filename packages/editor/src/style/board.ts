const PIN = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 12"><path d="M1 0h6v1.5H6v3l2 2V8H4.6v4H3.4V8H0V6.5l2-2v-3H1z"/></svg>',
);

/** The tabs, the calendars with their places, and the waiting list. It adds to the schedule view's style. */
export const BOARD_STYLE = `
.board { display: flex; flex-direction: column; min-height: 0; }
.tabs { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; padding: 0 16px 0 6px; border-bottom: 1px solid var(--rule); }
[role=tab] { margin-bottom: -1px; padding: 9px 10px 8px; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 550; outline-offset: -3px; }
[role=tab][aria-selected=true] { border-color: var(--accent); color: var(--ink); }
.badge { margin-left: 5px; padding: 0 5px; border-radius: 8px; background: var(--alarm); color: #fff; font-size: 10.5px; }
.finder { display: flex; align-items: center; gap: 10px; min-width: 0; color: var(--muted); font-size: 12px; }
.finder output { max-width: 260px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.finder input { width: 160px; height: 26px; }
.keys { flex: none; height: 28px; padding: 6px 16px 0; overflow: auto hidden; scrollbar-width: none; }
.keys:empty { display: none; }
.keys .legend { flex-wrap: nowrap; gap: 11px; margin: 0; color: var(--muted); font-size: 11px; white-space: nowrap; }
.keys .legend li { gap: 4px; }
.keys .sample { flex: none; width: 18px; height: 13px; font-size: 9.5px; line-height: 12px; }
.keys .sample.place { width: 32px; }

#board { flex: 1; min-height: 0; margin-left: 16px; overflow: auto; scroll-padding: 64px 24px 40px 112px; outline-offset: -2px; }
.calendar { font-size: 10.5px; }
#board .calendar { min-width: calc(104px + var(--days) * max(29px, var(--letters, 0) * 6.5px)); margin: 0; user-select: none; -webkit-user-select: none; }
.calendar thead th { font-size: 10.5px; }
/* In a long period the columns are narrow, and each word of a date gets a line. */
.dated .calendar thead th + th { height: 32px; padding: 2px 0; font-size: 10px; white-space: pre-line;
  word-spacing: max(0px, (var(--days) - 21) * 100px); }
.calendar col.past { background: #f0f2f5; }
.calendar thead .past { background: #f0f2f5; }
.calendar thead .today { background: var(--accent); color: #fff; font-weight: 600; }
#board .beds tbody:not(.places) { border: 0; }
#board .nursing td { height: 19px; }
.nurse { width: 100%; height: 100%; }
.nurse:hover { box-shadow: inset 0 0 0 1px var(--accent); }
#board button:focus-visible { outline-offset: -2px; }
#board .person:focus-visible { outline-offset: 0; }
#board td:has(:focus-visible) { overflow: visible; }
.person:not(.occupant) { cursor: grab; }
.pinned::before { display: inline-block; width: 6px; height: 9px; margin-right: 2px; background: currentColor; content: "";
  mask: url("data:image/svg+xml,${PIN}") center / contain no-repeat; vertical-align: -1px; }

#board .places th { left: 0; }
#board .places td { height: 0; padding: 0; background: linear-gradient(to right, #f0f2f5 calc(100% * var(--today) / var(--days)), #fff 0); }
/* A browser skips the strips that are out of sight, and need not lay out the table again for the others. */
.strip { display: grid; grid-template-columns: repeat(var(--days), 1fr); height: 17px; contain: strict; content-visibility: auto; }
.place { min-width: 0; margin: 0 1px 1px; border-radius: 2px; background: #f1f3f6; color: #5f6978; font-size: 9.5px; }
.place.open { background: hsl(150 52% calc(62% + var(--shade, 0.4) * 29%)); color: #06361f; font-size: 10px; font-weight: 600; }
.place.present { background: var(--ink); color: #fff; }
.place.aimed { position: relative; }
.place.aimed::after { position: absolute; inset: 0 auto 0 0; width: calc(var(--stay) * (100% + 2px) - 2px); box-sizing: border-box;
  border: 2px solid var(--alarm); border-radius: 3px; content: ""; pointer-events: none; }
.place:is(.open, .present).aimed::after { border-color: var(--good); }
.drag-tip { position: fixed; z-index: 9; width: max-content; max-width: 340px; padding: 5px 9px; border-radius: 5px; background: var(--navy); color: #fff;
  font-size: 12px; box-shadow: 0 3px 12px #0004; translate: 10px calc(-100% - 12px); pointer-events: none; }

#waiting-list { flex: none; padding: 0 16px 8px; border-top: 1px solid var(--rule); background: #fafbfc; user-select: none; -webkit-user-select: none; }
#waiting-list.aimed { background: #e8f3fa; box-shadow: inset 0 0 0 2px var(--accent); }
#waiting-list .heading { display: flex; align-items: center; gap: 10px; height: 34px; white-space: nowrap; }
#waiting-list .heading span { flex: 1; overflow: hidden; color: var(--muted); font-size: 12px; }
#waiting-list .button { height: 24px; font-size: 12px; }
#waiting-list .people { min-height: 26px; max-height: 74px; margin: -3px; padding: 3px; overflow-y: auto; }
.waiting { font-size: 11px; }

.changes { display: grid; grid-template-columns: 3fr 2fr; gap: 28px; padding: 16px 16px 16px 0; overflow-wrap: anywhere; }
.changes h2 { margin-bottom: 6px; }
.changes :is(.data, .caption, ol) { font-size: 12.5px; }
.changes .data td:first-child { white-space: nowrap; }
.changes ol { margin: 0; padding-left: 26px; }

@media (pointer: coarse) {
  #board .calendar { min-width: calc(104px + var(--days) * max(38px, var(--letters, 0) * 6.5px)); }
  #board :is(.person, .strip, .nurse), .waiting .person { height: 28px; }
}
`;
