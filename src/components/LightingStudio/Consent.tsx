import { useId, useRef, type ReactElement } from 'react';
import { MAX_SOURCE_BYTES } from '../../glsl/limits';
import { CodeEditor } from '../editor/CodeEditor';
import { Button } from '../fields/Button';
import { Disclosure } from '../fields/Disclosure';
import { Heading } from '../fields/Heading';
import type { StudioText } from './labels';
import type { Offer } from './useSharing';

/** Shows the code in a link or a file. None of it runs until the reader agrees. */
export function Consent({ offer, text }: { offer: Offer; text: StudioText }): ReactElement {
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  function answer(choice: Parameters<Offer['answer']>[0]): void {
    // The pressed button is about to go, so the focus moves on to the choice of views.
    root.current!.nextElementSibling?.querySelector<HTMLElement>(':checked')?.focus({ preventScroll: true });
    offer.answer(choice);
  }

  return (
    <div ref={root} className="lw-panel lw-studio-consent" role="group" aria-label={text.hasCode} aria-describedby={id}>
      <Heading title={text.hasCode} />
      <span className="lw-note" id={id}>
        {text.codeAdvice}
      </span>
      {offer.models.map(({ name = text.model, glsl }, i) => (
        <Disclosure key={glsl} label={name.slice(0, 80)} defaultOpen={i < 3}>
          {/* Anything longer is refused, and never runs. */}
          <CodeEditor label={name.slice(0, 80)} value={glsl.slice(0, MAX_SOURCE_BYTES)} />
        </Disclosure>
      ))}
      <span className="lw-studio-actions">
        <Button onClick={() => answer('run')}>{text.runCode}</Button>
        <Button onClick={() => answer('strip')}>{text.skipCode}</Button>
        <Button onClick={() => answer('cancel')}>{text.cancel}</Button>
      </span>
    </div>
  );
}
