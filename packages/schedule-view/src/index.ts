// The finished page and workbook, and the parts of the page, from which the editor is built too.

export { bedCalendar, waitingList } from "./beds.ts";
export { changeList, violations } from "./breakdown.ts";
export { type Calendar, dayColumns, dayHeadingRow, renderCalendar, sample } from "./calendar.ts";
export { explanationPanel, personFacts, personNurses } from "./card.ts";
export { cellsOf, elementFor, nurseCellId, personElementId } from "./element-ids.ts";
export { findPerson } from "./find-person.ts";
export { nurseCalendar } from "./nursing.ts";
export { PARTS_STYLE } from "./parts-style.ts";
export {
  arrangeView,
  DAY_NUMBERS,
  type DayNames,
  daysBetween,
  type ScheduleView,
  type ShiftInRoom,
  type ShownPerson,
} from "./schedule-view.ts";
export { scheduleSheets } from "./sheets.ts";
export { checkSize } from "./size.ts";
export { surgeryCalendar } from "./surgery.ts";
export { renderView } from "./view.ts";
