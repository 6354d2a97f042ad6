// What a page sends to `POST api/maps`, and what it is answered. The body is a multipart form, which may be gzipped.

export const UPLOAD = {
  /** The body as it is sent. */
  sentBytes: 4 << 20,
  /** The body once it is inflated. */
  bytes: 16 << 20,
  files: 200,
  /** How long a map waits for its party. */
  previewMinutes: 15,
} as const;

/** Percent-encoded, since a header holds only ASCII. It is a header so that it is checked before the body is read. */
export const PASSWORD_HEADER = "X-Lanternfall-Password";

export function isImageName(name: string): boolean {
  return /\.(a?png|jpe?g|gif|webp|avif|bmp|svg|tiff?|tga|ico|heic|psd|xcf|ase|aseprite|webm|mp4)$/i.test(name);
}

export interface FloorPreview {
  title?: string;
  width: number;
  height: number;
  notes: string[];
  warnings: string[];
  /** Missing where it would be too large to send. */
  svg?: string;
}

export interface FilePreview {
  /** A `part` is a tileset, template, project or level. It is `unused` if no map asked for it. */
  kind: "map" | "part" | "unused" | "image";
  /** Why a map cannot be played. */
  error?: string;
  /** What may be chosen as its walls. */
  layers: string[];
  floors: FloorPreview[];
}

/** It has either `map` or `error`. */
export interface Preview {
  /** The `map` option that starts one party on these floors. */
  map?: string;
  error?: string;
  /** One for each file, in the order in which they were sent. That is the order of the floors too. */
  files?: FilePreview[];
}
