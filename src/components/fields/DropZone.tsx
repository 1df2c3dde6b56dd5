import { useState, type DragEvent, type ReactElement, type ReactNode } from 'react';

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes('Files');

/** Fields that also take dropped files. */
export function DropZone({ onFiles, children }: { onFiles(files: File[]): void; children: ReactNode }): ReactElement {
  const [over, setOver] = useState(false);
  return (
    <span
      className="lw-drop"
      data-over={over || undefined}
      onDragOver={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        if (!hasFiles(event)) return;
        event.preventDefault();
        if (event.dataTransfer.files.length) onFiles([...event.dataTransfer.files]);
      }}
    >
      {children}
    </span>
  );
}
