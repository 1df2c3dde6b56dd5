import { useEffect, useRef, useState } from 'react';
import { useLatest } from '../shared/useLatest';
import { readImage } from './readImage';

export interface ImageFile {
  /** The name of the last file, if it was no image. */
  refused?: string;
  open(files: File[]): void;
  /** Forgets the last file, so that a slow one cannot replace a later choice. */
  cancel(): void;
}

/** Reads the reader's files, and calls `onImage` with the newest one's data URL. */
export function useImageFile(onImage: (url: string) => void): ImageFile {
  const [refused, setRefused] = useState<string>();
  const reading = useRef<AbortController>(undefined);
  // The value may be edited while a file is read.
  const latest = useLatest(onImage);
  useEffect(() => () => reading.current?.abort(), []);

  function cancel(): void {
    reading.current?.abort();
    setRefused(undefined);
  }

  return {
    refused,
    cancel,
    open([file]) {
      cancel();
      const { signal } = (reading.current = new AbortController());
      readImage(file, signal).then(
        (url) => signal.aborted || latest.current(url),
        () => signal.aborted || setRefused(file.name),
      );
    },
  };
}
