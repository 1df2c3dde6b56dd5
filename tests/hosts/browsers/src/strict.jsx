import { createRoot, hydrateRoot } from 'react-dom/client';
import 'react-lighting-widgets/styles.css';
import { widgets } from './widgets.js';

const root = document.getElementById('root');
if (root.firstChild) hydrateRoot(root, widgets);
else createRoot(root).render(widgets);
