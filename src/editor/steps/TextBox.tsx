import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface TextBoxProps {
  label: string;
  value: string;
  placeholder?: string;
  class?: string;
  /** Without this, Enter ends the typing. */
  isMultiline?: boolean;
  takesFocus?: boolean;
  onCommit(text: string): void;
  /** Called when the typing ends, whether it was kept or dropped. */
  onEnd?(wasByKey: boolean): void;
}

const MAX_LENGTH = 5000;

/** A field that grows with its text. What was typed is kept when the field is left, and Escape drops it. */
export function TextBox({
  label,
  value,
  isMultiline,
  takesFocus,
  onCommit,
  onEnd,
  ...rest
}: TextBoxProps): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const isDirty = useRef(false);

  function commit(): void {
    if (!isDirty.current || !field.current) return;
    isDirty.current = false;
    onCommit(isMultiline ? field.current.value.trim() : field.current.value.replace(/\s+/g, ' ').trim());
  }

  // A change in the store must not overwrite what is being typed.
  useLayoutEffect(() => {
    if (field.current && !isDirty.current && field.current.value.trim() !== value)
      field.current.value = value;
  }, [value]);

  useLayoutEffect(() => {
    if (!takesFocus) return;
    field.current?.focus();
    field.current?.select();
  }, []);

  useLayoutEffect(() => {
    addEventListener('beforeunload', commit);
    return () => removeEventListener('beforeunload', commit);
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !field.current) return;
    if (event.key === 'Escape') {
      isDirty.current = false;
      field.current.value = value;
    } else if (event.key === 'Enter' && !isMultiline) commit();
    else return;
    event.preventDefault();
    onEnd?.(true);
  }

  return (
    <textarea
      {...rest}
      ref={field}
      rows={1}
      dir="auto"
      maxLength={MAX_LENGTH}
      aria-label={label}
      onKeyDown={onKeyDown}
      onInput={() => {
        isDirty.current = true;
      }}
      onBlur={() => {
        commit();
        onEnd?.(false);
      }}
    />
  );
}
