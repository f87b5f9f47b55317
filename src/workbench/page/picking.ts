import { isHidden, type Picked } from '../inputs.js';

async function filesUnder(entry: FileSystemEntry): Promise<Picked[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Picked[][] = [];
  // A folder's entries come in batches, and an empty one ends them.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return files.flat();
    for (const inner of batch) if (!isHidden(inner.name)) files.push(await filesUnder(inner));
  }
}

async function filesIn(folder: FileSystemDirectoryHandle, path = folder.name): Promise<Picked[]> {
  const files: Picked[][] = [];
  for await (const inner of folder.values()) {
    if (isHidden(inner.name)) continue;
    const own = `${path}/${inner.name}`;
    files.push(inner.kind === 'file' ? [{ path: own, file: await inner.getFile() }] : await filesIn(inner, own));
  }
  return files.flat();
}

/** In a page opened from disk, Chromium lists a folder only by its handle. Other browsers have only entries. */
async function droppedFolder(item: DataTransferItem, entry: FileSystemEntry): Promise<Picked[]> {
  const withHandle: DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemDirectoryHandle> } = item;
  const handle = await withHandle.getAsFileSystemHandle?.();
  return handle ? filesIn(handle) : filesUnder(entry);
}

export function chosenFiles(files: Iterable<File>): Picked[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** To be called within the drop's event, after which the browser takes the items away. */
export async function droppedFiles({ items }: DataTransfer): Promise<Picked[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? droppedFolder(item, entry) : chosenFiles(file ? [file] : []);
  });
  try {
    return (await Promise.all(found)).flat();
  } catch {
    throw new Error('The browser would not open that folder by dropping. Use "Choose a folder", or drop a zip of it.');
  }
}
