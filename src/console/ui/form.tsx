import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Values } from "../lib/address";
import { reloadAll } from "../lib/connection";
import { type ApiError, asApiError } from "../lib/errors";
import { unsaved, useUnsaved } from "../lib/unsaved";
import type { Parent } from "./page";
import { Failure } from "./states";
import { clearToast, toast } from "./toasts";

export const FieldErrors = createContext<Values>({});
const Holding = createContext<(isHeld: boolean) => void>(() => undefined);

/** Keeps the form around it from being sent, while it is not yet known which fields it has. */
export function useHoldForm(isHeld: boolean): void {
  const setHeld = useContext(Holding);
  useLayoutEffect(() => {
    setHeld(isHeld);
    return () => setHeld(false);
  }, [isHeld, setHeld]);
}

export interface FormProps extends Parent {
  submit: string;
  /** Gives the sentence that says what happened. Anything else means that the form has more to do. */
  onSubmit: (values: Values, form: HTMLFormElement) => Promise<unknown>;
  onDone?: () => void;
  buttons?: ComponentChildren;
  isDangerous?: boolean;
  isDisabled?: boolean;
  /** For input that nobody would miss, such as a password. */
  isDisposable?: boolean;
}

/** A lone check box is "true" or "false". Those with values give the ticked ones, between spaces. */
function valuesOf(form: HTMLFormElement): Values {
  const data = new FormData(form);
  const values = Object.fromEntries(data) as Values;
  for (const box of form.querySelectorAll<HTMLInputElement>("[type=checkbox][name]"))
    values[box.name] = box.hasAttribute("value") ? data.getAll(box.name).join(" ") : String(box.checked);
  return values;
}

export function ticked(values: string | undefined): string[] {
  return values?.split(" ").filter(Boolean) ?? [];
}

/** Only what differs is sent, so that a form cannot undo what someone else has changed meanwhile. */
export function changesTo(before: object, values: Values): Values {
  const old = before as Record<string, unknown>;
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => value !== String(old[name] ?? "")),
  );
}

function reveal(control: HTMLElement | null | undefined): void {
  control?.closest("details")?.setAttribute("open", "");
  control?.focus();
}

/** Sends its fields' values, shows each error at its field, and guards what has been typed. */
export function Form({ submit, onSubmit, onDone, buttons, children, ...traits }: FormProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [error, setError] = useState<ApiError>();
  const [isBusy, setBusy] = useState(false);
  const [isHeld, setHeld] = useState(false);
  const [isEdited, setEdited] = useState(false);
  useUnsaved(form, isEdited && !traits.isDisposable);
  useEffect(() => reveal(form.current?.querySelector<HTMLElement>("[aria-invalid=true]")), [error]);

  const send = async (element: HTMLFormElement): Promise<void> => {
    setBusy(true);
    setError(undefined);
    clearToast();
    try {
      const outcome = await onSubmit(valuesOf(element), element);
      if (typeof outcome !== "string") return;
      unsaved.delete(element);
      setEdited(false);
      onDone?.();
      toast(outcome);
      reloadAll();
    } catch (failure) {
      setError(asApiError(failure));
    } finally {
      setBusy(false);
    }
  };
  const isAtField = Object.keys(error?.fields ?? {}).some((name) =>
    form.current?.querySelector(`[data-field="${CSS.escape(name)}"]`),
  );
  return (
    <form
      ref={form}
      onInput={() => setEdited(true)}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) void send(event.currentTarget);
      }}
    >
      <div class="body">
        <FieldErrors.Provider value={error?.fields ?? {}}>
          <Holding.Provider value={setHeld}>{children}</Holding.Provider>
        </FieldErrors.Provider>
      </div>
      {error && !isAtField && <Failure error={error} />}
      <div class="buttons">
        {buttons}
        <button
          class={traits.isDangerous ? "primary danger" : "primary"}
          aria-busy={isBusy}
          disabled={traits.isDisabled || isHeld}
        >
          {submit}
        </button>
      </div>
    </form>
  );
}
