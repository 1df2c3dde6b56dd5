import { useId, useRef, type ReactElement } from 'react';
import type { CustomModel, Material } from '../../scene/types';
import { CodeEditor, goToLine } from '../editor/CodeEditor';
import { Button } from '../fields/Button';
import { Disclosure } from '../fields/Disclosure';
import { DropZone } from '../fields/DropZone';
import { FileButton } from '../fields/FileButton';
import { Heading } from '../fields/Heading';
import { fillIn } from '../fields/labels';
import { Select } from '../fields/Select';
import type { Control } from '../state/useControl';
import type { ModelEditorLabels } from './labels';
import { messagesOf, notesOf } from './notes';
import { ParameterFields } from './ParameterFields';
import { ParameterList } from './ParameterList';
import { starterOf } from './starters';
import { useDraft } from './useDraft';
import { useShelf } from './useShelf';

interface Props {
  control: Control<CustomModel>;
  /** What the model is tried on. */
  material: Material;
  text: ModelEditorLabels;
}

/** The menu of models, the code, what is wrong with it, and its parameters. */
export function Workbench({ control, material, text }: Props): ReactElement {
  const draft = useDraft(control, material);
  const shelf = useShelf(draft, text);
  const field = useRef<HTMLTextAreaElement>(null);
  const statusId = useId();
  const { model, verdict } = draft;
  const messages = messagesOf(verdict, text);
  const isBroken = verdict?.isUsable === false;

  function type(glsl: string): void {
    const from = starterOf(model);
    draft.edit({ ...(from && { name: fillIn(text.edited, { name: text[from] }) }), ...model, glsl });
  }

  return (
    <DropZone onFiles={([file]) => shelf.open(file)}>
      <Heading title={text.title}>
        <FileButton label={text.open} onFiles={([file]) => shelf.open(file)} />
      </Heading>
      <Select label={text.start} options={shelf.options} value={shelf.chosen} onChange={shelf.choose} />
      <CodeEditor
        ref={field}
        label={text.code}
        value={model.glsl}
        onChange={type}
        notes={notesOf(messages)}
        aria-invalid={isBroken || undefined}
        aria-describedby={statusId}
      />
      <span className="lw-model-status" id={statusId} role="status" aria-busy={draft.isChecking}>
        {shelf.error && <span className="lw-error">{shelf.error}</span>}
        {messages.map(({ kind, lines, text: message }, i) => (
          <span key={i} className={kind === 'error' ? 'lw-error' : undefined}>
            {lines.slice(0, 4).map((line, at) => (
              <Button key={at} onClick={() => goToLine(field.current!, line)}>
                {fillIn(text.line, { line })}
              </Button>
            ))}{' '}
            {message}
          </span>
        ))}
        {isBroken && model !== control.shown && <span className="lw-note">{text.kept}</span>}
        {messages.length === 0 && !shelf.error && <span className="lw-note">{text.hint}</span>}
      </span>
      <ParameterFields draft={draft} />
      <Disclosure label={text.parameters}>
        <ParameterList draft={draft} text={text} />
      </Disclosure>
    </DropZone>
  );
}
