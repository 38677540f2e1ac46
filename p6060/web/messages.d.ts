// What passes between the page and the worker. `session.py` is at the worker's end of both.

/** A method of `Session` and its arguments, or `["drop", file]`, which the worker unpacks. */
type DeskEvent = [name: string, ...details: unknown[]];

/** A method of `Painter` and its arguments, in pixels. */
type Stroke = [name: string, ...details: unknown[]];

interface Frame {
  strokes?: Stroke[];
  display?: string;
  /** Pieces of text, of which the oldest `drop` go. */
  paper?: { drop: number; add: string };
  language?: string;
}

/** The names of the page's own texts, which `texts.py` gives. */
type Failure = "old-browser" | "no-download" | "crash";
type StorageTrouble = "storage-refused" | "storage-full" | "other-tab" | "newer-store";

type Order =
  | ["frame", Frame]
  | ["progress", share: number]
  | ["failure", Failure, detail: string]
  | ["storage", StorageTrouble | null]
  | ["busy", text: string]
  | ["beep"]
  | ["download", name: string, base64: string]
  | ["upload"]
  | ["copy", text: string]
  | ["paste"]
  | ["link", fragment: string]
  | ["fullscreen"]
  | ["show-text"];

interface Visit {
  fragment: string;
  language: string;
  width: number;
  height: number;
  density: number;
  /** Of the large files, for the progress bar. */
  bytes: number;
}

/** What the build writes into index.html. */
interface Site {
  folder: string;
  bytes: number;
  texts: Record<string, Record<string, string>>;
}

declare const site: Site;
