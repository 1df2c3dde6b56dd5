import './course.css';

interface KnobProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  unit?: string;
  onChange(value: number): void;
}

/** A slider for a number that belongs to one figure and not to a scene. */
export function Knob({ label, unit = '', onChange, ...range }: KnobProps) {
  return (
    <label className="course-knob">
      <span>{label}</span>
      <input type="range" {...range} onChange={(event) => onChange(event.target.valueAsNumber)} />
      <span aria-hidden>{`${range.value}${unit}`}</span>
    </label>
  );
}
