import { quoteAll } from "../source/fault.ts";

const MOST_NAMES = 200;

interface Kind {
  first: string;
  count: number;
  names: Set<string>;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What a reader has to tell of one floor. Each kind of warning is one line, however often it arises. */
export class Report {
  private readonly notes = new Set<string>();
  private readonly kinds = new Map<string, Kind>();

  /** How the file was read, where nothing is amiss. */
  note(text: string): void {
    this.notes.add(text);
  }

  /** A text that varies needs a `kind`. The `name`s of a kind are listed. */
  warn(place: string, text: string, { kind = text, name }: { kind?: string; name?: string } = {}): void {
    const known = this.kinds.get(kind) ?? { first: `${place}: ${text}`, count: 0, names: new Set() };
    this.kinds.set(kind, known);
    known.count++;
    if (name !== undefined && known.names.size < MOST_NAMES) known.names.add(name);
  }

  lines(): { notes: string[]; warnings: string[] } {
    const warnings = Array.from(this.kinds.values(), ({ first, count, names }) => {
      const listed = names.size > 1 ? `: ${quoteAll([...names], 8)}` : "";
      return count > 1 ? `${first} (${count} like this in all${listed})` : first;
    });
    return { notes: [...this.notes], warnings };
  }
}
