import type { Signal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { Button } from './Button.tsx';
import './floating.css';

interface Props {
  title: string;
  isOpen: Signal<boolean>;
  children: ComponentChildren;
  /** Buttons for the footer. With them, the dialog has a Cancel button instead of a close icon. */
  actions?: ComponentChildren;
}

function showModal(dialog: HTMLDialogElement | null): () => void {
  const opener = document.activeElement;
  // The element is attached only after its parents have rendered.
  queueMicrotask(() => dialog?.showModal());
  // The browser gives the focus back when a dialog is closed, but not when an action removes it.
  return () =>
    queueMicrotask(() => {
      if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
    });
}

export function Dialog({ title, isOpen, children, actions }: Props): VNode | null {
  if (!isOpen.value) return null;
  const close = ({ currentTarget }: { currentTarget: Element }): void =>
    currentTarget.closest('dialog')?.close();
  const onClose = (): void => {
    isOpen.value = false;
  };
  return (
    <dialog
      ref={showModal}
      class={actions ? 'dialog asks' : 'dialog'}
      aria-label={title}
      closedby="any"
      onClose={onClose}
    >
      <header>
        <h2>{title}</h2>
        {!actions && <Button label="Close" icon={X} iconOnly variant="quiet" onClick={close} />}
      </header>
      {children}
      {actions && (
        <footer>
          <Button label="Cancel" onClick={close} />
          {actions}
        </footer>
      )}
    </dialog>
  );
}
