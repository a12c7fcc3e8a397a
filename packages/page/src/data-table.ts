import { type Content, type Html, html } from "./html.ts";

export interface DataColumn<Row> {
  readonly title: Content;
  readonly show: (row: Row) => Content;
  readonly numeric?: boolean;
}

export function numeric<Row>(title: string, show: (row: Row) => Content): DataColumn<Row> {
  return { title, show, numeric: true };
}

export function dataTable<Row>(rows: readonly Row[], columns: readonly DataColumn<NoInfer<Row>>[]): Html {
  const align = ({ numeric }: DataColumn<Row>): Content => numeric && html` class="number"`;
  return html`<div class="scroll"><table class="data">
<thead><tr>${columns.map((column) => html`<th scope="col"${align(column)}>${column.title}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${columns.map((column) => html`<td${align(column)}>${column.show(row)}</td>`)}</tr>\n`)}</tbody>
</table></div>`;
}
