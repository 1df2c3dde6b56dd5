import { createContext, useContext } from 'react';
import { FIELD_LABELS, type FieldLabels } from './labels';

/** What a panel tells the fields inside it. */
export interface FieldScope {
  labels: FieldLabels;
  /** Ends the gesture. Fields call it freely: it does nothing unless something changed. */
  end(): void;
}

export const FieldContext = createContext<FieldScope>({ labels: FIELD_LABELS, end() {} });

export const useFieldScope = (): FieldScope => useContext(FieldContext);

/** An empty `form` names no form, so a host's form never submits, resets, validates or collects the input. */
export const NO_FORM = { form: '' } as const;
