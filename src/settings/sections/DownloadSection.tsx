import type { VNode } from 'preact';
import { DEFAULT_NAME_TEMPLATE, fileName } from '../../core/export/file-name.ts';
import { FORMATS } from '../../core/export/options.ts';
import { ExportFields } from '../../ui/components/ExportFields.tsx';
import { changeSettings, settings } from '../../ui/state/settings.ts';
import { TextSetting } from '../fields/TextSetting.tsx';
import { Section } from './Section.tsx';

const EXAMPLE = {
  createdAt: Date.now(),
  publicOrigin: { title: 'Quarterly report', url: 'https://example.com/' },
};

export function DownloadSection(): VNode {
  const { exportOptions, fileNameTemplate } = settings.value;
  return (
    <Section id="downloads" title="Downloads">
      <p class="muted">What one click on Download gives. Export Options, beside it, has the other formats.</p>
      <ExportFields
        options={exportOptions}
        onChange={(changed) => changeSettings({ exportOptions: changed })}
      />
      <TextSetting name="fileNameTemplate" label="File name template" placeholder={DEFAULT_NAME_TEMPLATE}>
        Use <code>{'{date}'}</code>, <code>{'{time}'}</code>, and the page’s <code>{'{title}'}</code> and{' '}
        <code>{'{host}'}</code>. Files in Drive get this name too. A title that repeats a word you hid is left
        out.
      </TextSetting>
      <p>
        Example: <code>{fileName(EXAMPLE, FORMATS[exportOptions.format].extension, fileNameTemplate)}</code>
      </p>
    </Section>
  );
}
