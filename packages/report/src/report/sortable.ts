/** Runs in the page. A click on a heading sorts by its column, and another reverses; blanks stay last. */
export function makeSortable(): void {
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  document.addEventListener("click", ({ target }) => {
    const heading = (target as Element).closest<HTMLTableCellElement>(".sortable thead th");
    if (!heading) return;
    const table = heading.closest("table") as HTMLTableElement;
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const keyed = [...table.tBodies[0].rows].map((row) => ({ row, cell: row.cells[heading.cellIndex] }));
    keyed.sort(({ cell: a }, { cell: b }) => {
      const [x, y] = [a.dataset.sort, b.dataset.sort];
      if (x === undefined) return sign * byName(a.textContent, b.textContent);
      return x && y ? sign * (Number(x) - Number(y)) : Number(!x) - Number(!y);
    });
    table.tBodies[0].append(...keyed.map(({ row }) => row));
  });
}
