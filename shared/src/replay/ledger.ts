interface Shape {
  fields: string[];
  firstOf(record: object): unknown;
  /** Brings a row up to date, lists the fields that differed by their index, and returns how many did. */
  update(record: object, row: unknown[], changed: Uint16Array): number;
}

/** What a reader has of one list, in one stretch. */
export interface Ledger {
  name: string;
  /** Each record's values, in the order of its fields. */
  rows: unknown[][];
  shape: Shape | undefined;
  /** The indexes of its name and of its fields' names, once those have been written. */
  word: number;
  words: number[];
}

export const ledger = (name: string): Ledger => ({ name, rows: [], shape: undefined, word: 0, words: [] });

const shapes = new Map<string, Shape>();

/** Compiled for each set of fields, since a loop over their names costs several times as much. Only a writer runs this. */
export function shapeOf(record: object): Shape {
  const fields = Object.keys(record);
  const key = JSON.stringify(fields);
  let shape = shapes.get(key);
  if (!shape) {
    const reads = fields.map((field) => `record[${JSON.stringify(field)}]`);
    const checks = reads.map(
      (read, i) => `if (${read} !== row[${i}]) { row[${i}] = ${read}; changed[count++] = ${i}; }`,
    );
    const update = new Function("record", "row", "changed", `let count = 0; ${checks.join(" ")} return count;`);
    shape = { fields, update, firstOf: new Function("record", `return ${reads[0]};`) } as Shape;
    shapes.set(key, shape);
  }
  return shape;
}
