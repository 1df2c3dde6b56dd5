import { useState, type ReactElement, type ReactNode } from 'react';

interface DisclosureProps {
  label: string;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** A section that opens. While it is shut its fields are not rendered, and cost nothing. */
export function Disclosure({ label, defaultOpen = false, children }: DisclosureProps): ReactElement {
  const [open, setOpen] = useState(defaultOpen);
  return (
    <div className="lw-disclosure">
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open && children}
    </div>
  );
}
