import { defineElements } from './define';

// A server may import this too, and has no elements.
if (typeof customElements !== 'undefined') defineElements();
