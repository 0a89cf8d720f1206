import type { VNode } from 'preact';
import { type Audience, DEFAULT_FOLDER_NAME } from '../../../core/drive/record.ts';
import { Checkbox } from '../../../ui/components/Checkbox.tsx';
import { Choice } from '../../../ui/components/Choice.tsx';
import { changeSettings, settings } from '../../../ui/state/settings.ts';
import { Lockable } from '../../fields/Lockable.tsx';
import { TextSetting } from '../../fields/TextSetting.tsx';

const AUDIENCE_LABEL = 'Who a new link is for';
const AUDIENCE_NAMES: Record<string, Audience> = {
  Anyone: 'anyone',
  'My organisation': 'organisation',
  'Only me': 'private',
};

export function DriveChoices(): VNode {
  const { savesAutomatically, linkAudience } = settings.value;
  return (
    <>
      <TextSetting name="driveFolderName" label="Folder name" placeholder={DEFAULT_FOLDER_NAME}>
        The folder is renamed at the next upload.
      </TextSetting>
      <div class="field">
        <Checkbox
          label="Save captures automatically"
          checked={savesAutomatically}
          onChange={(checked) => changeSettings({ savesAutomatically: checked })}
        />
        <div class="hint">
          When this is off, a capture goes to Drive only when you save it or ask for its link.
        </div>
      </div>
      <Lockable name="linkAudience">
        <div class="field drive-audiences">
          <span>{AUDIENCE_LABEL}</span>
          <Choice
            label={AUDIENCE_LABEL}
            choices={AUDIENCE_NAMES}
            value={linkAudience}
            onChange={(chosen) => changeSettings({ linkAudience: chosen })}
          />
        </div>
      </Lockable>
    </>
  );
}
