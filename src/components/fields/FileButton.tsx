import type { ReactElement, ReactNode } from 'react';
import { NO_FORM } from './context';

interface FileButtonProps {
  label: string;
  /** The accessible name. It should contain the label. */
  spoken?: string;
  /** Shown in place of the label. */
  face?: ReactNode;
  accept?: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}

/** A native file input, lying unseen over a button's face. */
export function FileButton({ label, spoken = label, face = label, onFiles, ...rest }: FileButtonProps): ReactElement {
  return (
    <label className="lw-option lw-file">
      <input
        {...NO_FORM}
        {...rest}
        type="file"
        aria-label={spoken}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise choosing the same file again would fire no event.
          target.value = '';
          if (files.length) onFiles(files);
        }}
      />
      <span className="lw-button">{face}</span>
    </label>
  );
}
