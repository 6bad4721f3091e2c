/** Buttons and forms that ask the arena for a change, wait for it, and show why it was refused. */
import "./actions.css";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { Dialog } from "./Dialog";
import { Notice } from "./Surfaces";

/** A submitted form's values, by the names of its controls. */
export class Values {
  constructor(private readonly form: FormData) {}

  /** Null where nothing was entered. */
  text(name: string): string | null {
    const value = this.form.get(name);
    return typeof value === "string" && value.trim() !== "" ? value : null;
  }

  number(name: string): number | null {
    const text = this.text(name);
    return text === null ? null : Number(text);
  }

  flag(name: string): boolean {
    return this.form.has(name);
  }
}

function useAttempt() {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  function attempt(work: () => Promise<unknown>): void {
    setBusy(true);
    setProblem(undefined);
    work()
      .catch((error: unknown) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  }
  return { busy, problem, attempt, dismiss: () => setProblem(undefined) };
}

export function ActionButton(props: {
  run: () => Promise<unknown>;
  class?: string;
  children: ComponentChildren;
}): VNode {
  const { busy, problem, attempt, dismiss } = useAttempt();
  return (
    <>
      <button type="button" class={props.class} disabled={busy} onClick={() => attempt(props.run)}>
        {props.children}
      </button>
      {problem && (
        <Dialog title="That did not work" onClose={dismiss}>
          <Notice tone="bad">{problem}</Notice>
        </Dialog>
      )}
    </>
  );
}

interface FormProps {
  /** The words on the submit button. */
  submit: string;
  danger?: boolean;
  run: (values: Values) => Promise<unknown>;
  children?: ComponentChildren;
}

export function ActionForm({ submit, danger, run, children }: FormProps): VNode {
  const { busy, problem, attempt } = useAttempt();
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const values = new Values(new FormData(event.currentTarget));
        attempt(() => run(values));
      }}
    >
      {children}
      {problem && <Notice tone="bad">{problem}</Notice>}
      <div class="row">
        <button class={danger ? "danger" : "primary"} disabled={busy}>
          {submit}
        </button>
      </div>
    </form>
  );
}

/** A button that opens a form, or a question, in a dialog. */
export function DialogButton(
  props: FormProps & { label: string; title: string; class?: string },
): VNode {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button
        type="button"
        class={props.class ?? (props.danger ? "compact danger" : "compact")}
        onClick={() => setOpen(true)}
      >
        {props.label}
      </button>
      {open && (
        <Dialog title={props.title} onClose={close}>
          <ActionForm
            submit={props.submit}
            danger={props.danger}
            run={(values) => props.run(values).then(close)}
          >
            {props.children}
          </ActionForm>
        </Dialog>
      )}
    </>
  );
}
