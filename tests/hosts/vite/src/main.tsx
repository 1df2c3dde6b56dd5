import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
// check.js writes the README's example here.
import App from './App';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
