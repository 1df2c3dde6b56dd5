'use client';
import { useEffect, useState } from 'react';

/** Mismatches an attribute and shifts the layout on purpose, to prove that the check would notice either. */
export default function Faulty() {
  const [mounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  return (
    <main title={typeof window} data-state={mounted ? 'ready' : 'loading'}>
      <div style={{ height: mounted ? 200 : 0 }} />
      <p>Pushed down</p>
    </main>
  );
}
