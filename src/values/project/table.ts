import { entryOf } from "../../shared/maps.js";
import type { FileRecord, Mention } from "./record.js";

export interface Place extends Mention {
  file: string;
}

/** The records of some files, arranged for looking up. */
export class Table {
  readonly places = new Map<string, Place[]>();
  readonly composed: { file: string; start: string; end: string }[] = [];
  readonly assignedKeys = new Map<string, string[]>();
  readonly extended = new Map<string, string[]>();

  constructor(records: Iterable<[file: string, record: FileRecord]>) {
    for (const [file, { mentions, composed, assignedKeys, extended }] of records) {
      for (const mention of mentions) entryOf(this.places, mention.text, () => []).push({ ...mention, file });
      for (const [start, end] of composed) this.composed.push({ file, start, end });
      for (const key of assignedKeys) entryOf(this.assignedKeys, key, () => []).push(file);
      for (const name of extended) entryOf(this.extended, name, () => []).push(file);
    }
  }
}
