import type { CollectionItem } from "../types.ts";
import { internal } from "./require.ts";

interface FileList {
  delete: (file: string) => void;
}

/** Eleventy's watcher only removes a deleted file from its file list, which can be reached from any item. */
export function onDeletion(item: CollectionItem, listener: () => void): void {
  const list = internal<FileList>(item, "template.templateData.fileSystemSearch");
  // From the prototype, so that a listener replaces the one from before a change to the config.
  const strikeOff = internal<FileList["delete"]>(Object.getPrototypeOf(list), "delete");
  list.delete = (file) => {
    strikeOff.call(list, file);
    listener();
  };
}
