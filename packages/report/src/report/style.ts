export const REPORT_STYLE = `
body { max-width: 1056px; }
#verdict { margin: 20px 0 0; padding: 14px 18px; border-left: 4px solid var(--accent); background: var(--wash);
  font-size: 18px; line-height: 1.45; overflow-wrap: anywhere; }
.notes { margin: 12px 0 0; padding-left: 22px; font-size: 13.5px; color: var(--muted); overflow-wrap: anywhere; }
figure { margin: 0 0 10px; }
figure svg { display: block; max-width: 100%; height: auto; overflow: visible; }
.note { margin: 8px 0 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.below { margin-top: 8px; }
.panels { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 8px 24px; }
.tag { padding: 0 6px; border-radius: 8px; background: var(--wash); font-size: 11.5px; color: var(--muted); }
samp { font-size: 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
summary { margin-bottom: 6px; font-size: 13.5px; color: var(--accent); cursor: pointer; }
#provenance .scroll { margin: 10px 0 18px; }
#provenance table, #components table { width: 100%; }
td:has(wbr) { min-width: 120px; overflow-wrap: anywhere; }
#gaps .scroll, #failures .scroll { max-height: 1700px; }
#gaps thead th, #failures thead th { position: sticky; top: 0; z-index: 1; background: #fff; box-shadow: inset 0 -1px var(--ink); border: 0; }
#gaps td { min-width: 68px; text-align: right; white-space: nowrap; }
#gaps tbody th { position: sticky; left: 0; min-width: 110px; background: #fff; overflow-wrap: anywhere; }
.sortable thead th { cursor: pointer; }
.sortable button { text-align: inherit; overflow-wrap: anywhere; }
.sortable sup { margin-left: 3px; color: var(--alarm); font-size: 10px; line-height: 0; font-weight: 600; }
[aria-sort=ascending] button::after { content: " ↑"; }
[aria-sort=descending] button::after { content: " ↓"; }
@media print { #gaps .scroll, #failures .scroll { max-height: none; overflow: visible; } }
`;
