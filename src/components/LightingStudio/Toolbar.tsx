import type { ReactElement, ReactNode } from 'react';
import { Button } from '../fields/Button';
import { NO_FORM } from '../fields/context';
import { FileButton } from '../fields/FileButton';
import { Icon } from '../shared/Icon';
import type { LightingStudioLabels } from './labels';
import type { Timeline } from './useHistory';
import type { Sharing } from './useSharing';

interface Props {
  timeline: Timeline;
  sharing: Sharing;
  hasLinks: boolean;
  text: LightingStudioLabels;
}

const ICONS = {
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9',
  openScene: 'M2 12.5v-9h4l1.5 2H13v2M2 12.5l2-5h10.5l-2 5z',
  saveScene: 'M8 2.5v7.5M5 7l3 3 3-3M3 11v2.5h10V11',
  savePicture: 'M2.5 3h11v10h-11zM2.5 11l3.5-3.5 3 3 1.5-1.5 3 3M10.5 6h.01',
  copyLink: 'm6.5 9.5 3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
};

export function Toolbar({ timeline, sharing, hasLinks, text }: Props): ReactElement {
  const { message = text.hint, failed, address } = sharing.outcome ?? {};
  const faceOf = (name: keyof typeof ICONS): ReactNode => (
    <>
      <Icon path={ICONS[name]} />
      {name !== 'undo' && name !== 'redo' && <span className="lw-studio-word">{text[name]}</span>}
    </>
  );
  const button = (name: keyof typeof ICONS, onClick: () => void, enabled = true): ReactNode => (
    <Button aria-label={text[name]} title={text[name]} disabled={!enabled} onClick={onClick}>
      {faceOf(name)}
    </Button>
  );
  return (
    <div className="lw-studio-toolbar" role="group" aria-label={text.actions}>
      <span className="lw-studio-actions">
        {button('undo', timeline.undo, timeline.canUndo)}
        {button('redo', timeline.redo, timeline.canRedo)}
        <Button onClick={timeline.reset}>{text.reset}</Button>
      </span>
      <span className="lw-studio-status">
        <span className={failed ? 'lw-error' : 'lw-note'} role="status">
          {message}
        </span>
        {address && (
          <input {...NO_FORM} readOnly value={address} aria-label={message} onFocus={({ target }) => target.select()} />
        )}
      </span>
      <span className="lw-studio-actions">
        <FileButton
          label={text.openScene}
          face={faceOf('openScene')}
          accept=".json,.txt"
          onFiles={([file]) => sharing.openScene(file)}
        />
        {button('saveScene', sharing.saveScene)}
        {button('savePicture', sharing.savePicture)}
        {hasLinks && button('copyLink', sharing.copyLink)}
      </span>
    </div>
  );
}
