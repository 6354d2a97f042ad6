export function table(title, rows) {
  const columns = Object.keys(rows[0]);
  const shown = (value) =>
    typeof value === "number" ? String(Number(value.toPrecision(value >= 1000 ? 6 : 3))) : value;
  const lines = [
    columns,
    columns.map(() => "---"),
    ...rows.map((row) => columns.map((column) => shown(row[column] ?? ""))),
  ];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) => values.reduce((product, value) => product * value, 1) ** (1 / values.length);
