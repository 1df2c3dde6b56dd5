import type { ReactElement, ReactNode } from 'react';
import { useFieldScope } from './context';
import { fillIn } from './labels';
import { NumberField, type NumberFieldProps } from './NumberField';
import type { Track } from './numbers';
import { Range } from './Range';
import { Row } from './Row';

interface SliderProps extends Omit<NumberFieldProps, 'prefix'> {
  /** The useful range. `min` and `max` bound what may be typed, which can be wider. */
  track: Track;
  /** Sits at the end of the label's column. */
  aside?: ReactNode;
}

/** A labelled slider with a number field. */
export function Slider({ track, step = track.step, aside, ...props }: SliderProps): ReactElement {
  const { labels } = useFieldScope();
  const { label, value, onChange, unit } = props;
  return (
    <Row label={label} aside={aside}>
      <Range {...{ label, value, onChange, unit, track }} />
      <NumberField {...props} step={step} label={fillIn(labels.value, { name: label })} />
    </Row>
  );
}
