import { npm } from '../commands.js';

export const check = (folder) => void npm(folder, 'test');
