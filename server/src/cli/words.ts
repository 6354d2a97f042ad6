export function parties(count: number): string {
  return `${count} ${count === 1 ? "party" : "parties"}`;
}

export function size(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
