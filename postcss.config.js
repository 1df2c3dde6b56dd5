import { resistResets } from './scripts/build/resets.js';

// Vite finds this file by itself, so stories and tests get the rules that the package ships.
export default { plugins: [resistResets] };
