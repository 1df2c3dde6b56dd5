import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Figure } from './Figure';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Figure />
  </StrictMode>,
);
