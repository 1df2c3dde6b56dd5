import type { ReactElement } from 'react';
import { NO_FORM } from './context';

interface FileButtonProps {
  label: string;
  /** The accessible name. It should contain the label. */
  spoken?: string;
  accept?: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}

/** A native file input, lying unseen over a button's face. */
export function FileButton({ label, spoken = label, onFiles, ...rest }: FileButtonProps): ReactElement {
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
      <span className="lw-button">{label}</span>
    </label>
  );
}
