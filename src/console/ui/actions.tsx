import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { asApiError, type Values } from "../lib/api";
import { type Phrase, t } from "../lib/i18n";
import { Form } from "./form";
import type { Parent } from "./parts";

const TOAST = "toast";

export function toast(text: string): void {
  dispatchEvent(new CustomEvent(TOAST, { detail: text }));
}

export function Toasts(): JSX.Element {
  const [text, setText] = useState("");
  useEffect(() => {
    let timer = 0;
    const show = (event: Event): void => {
      setText((event as CustomEvent<string>).detail);
      clearTimeout(timer);
      timer = setTimeout(() => setText(""), 6000);
    };
    addEventListener(TOAST, show);
    return () => removeEventListener(TOAST, show);
  }, []);
  return (
    <div class="toast" role="status">
      {text}
    </div>
  );
}

function Modal({
  title,
  look,
  onClose,
  children,
}: { title: string; look?: string; onClose: () => void } & Parent): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={look} onClose={onClose} aria-labelledby={id}>
      <div class="stack">
        <h2 id={id}>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

interface DialogProps {
  label: Phrase;
  submit?: Phrase;
  look?: "primary" | "danger";
  onSubmit: (values: Values) => Promise<unknown>;
  then?: () => void;
  children: ComponentChildren;
}

/** A button that opens a form. With only a question inside, it is a confirmation. */
export function DialogButton({
  label,
  submit = label,
  look,
  onSubmit,
  then,
  children,
}: DialogProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const send = async (values: Values, form: HTMLFormElement): Promise<void> => {
    await onSubmit(values);
    form.closest("dialog")?.close();
    toast(t("Done."));
    then?.();
  };
  const cancel = (
    <button type="button" onClick={(event) => event.currentTarget.closest("dialog")?.close()}>
      {t("Cancel")}
    </button>
  );
  return (
    <>
      <button type="button" class={look} onClick={() => setOpen(true)}>
        {t(label)}
      </button>
      {isOpen && (
        <Modal title={t(label)} look={look} onClose={() => setOpen(false)}>
          <Form submit={submit} onSubmit={send} buttons={cancel}>
            {children}
          </Form>
        </Modal>
      )}
    </>
  );
}

/** For what is harmless enough to do at one press. */
export function ActionButton({
  label,
  run,
  then,
}: {
  label: Phrase;
  run: () => Promise<unknown>;
  then?: () => void;
}): JSX.Element {
  const [busy, setBusy] = useState(false);
  const press = async (): Promise<void> => {
    if (busy) return;
    setBusy(true);
    try {
      await run();
      toast(t("Done."));
      then?.();
    } catch (failure) {
      const error = asApiError(failure);
      toast(`${error.message} ${t("Request id: {}", error.requestId)}`);
    }
    setBusy(false);
  };
  return (
    <button type="button" aria-busy={busy} onClick={press}>
      {t(label)}
    </button>
  );
}
