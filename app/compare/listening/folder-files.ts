export interface FolderFile {
  file: File;
  /** From the name of the folder that was given, down to the file's own. */
  path: string[];
}

export function chosenFolder(files: Iterable<File>): FolderFile[] {
  return [...files].map((file) => ({ file, path: file.webkitRelativePath.split('/') }));
}

/** A drop gives up its folders only while its event lasts. */
export function foldersDropped({ dataTransfer }: DragEvent): FileSystemEntry[] {
  const entries = [...(dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.filter(({ isDirectory }) => isDirectory);
}

export async function filesUnder(entry: FileSystemEntry): Promise<FolderFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ file, path: entry.fullPath.split('/').slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: FolderFile[] = [];
  // A reader gives its entries in batches, and an empty one at the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesUnder(inner)));
  }
}
