import { useEffect, useState } from "preact/hooks";
import { type ApiError, asApiError } from "./api";

export interface Loading<Data> {
  data?: Data;
  error?: ApiError;
  reload: () => void;
}

/** Loads again when `key` changes. The old data stays meanwhile, and a late answer is dropped. */
export function useLoad<Data>(load: () => Promise<Data>, key: unknown = null): Loading<Data> {
  const [state, setState] = useState<{ data?: Data; error?: ApiError }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    load().then(
      (data) => wanted && setState({ data }),
      (error) => wanted && setState({ error: asApiError(error) }),
    );
    return () => void (wanted = false);
  }, [JSON.stringify(key), round]);
  return { ...state, reload: () => setRound((count) => count + 1) };
}
