export { Bench, Figures, Labelled } from '../../src/course/parts/layout';
