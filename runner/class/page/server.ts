import { byId, setText } from "./dom.ts";

/** The server sends a frame at least every two seconds. */
const SILENT_FOR_MS = 6000;

function showLive(isLive: boolean): void {
  document.body.classList.toggle("offline", !isLive);
  setText(byId("live"), isLive ? "● Live" : "✕ Not connected. This may be out of date; trying again…");
}

/** Calls `show` with each new view, and connects again for as long as the page is open. */
export function follow<View>(feed: string, show: (view: View) => void): void {
  // The server has set a cookie, so the secret can leave the address bar.
  history.replaceState(null, "", location.pathname);
  let source: EventSource | undefined;
  let watchdog: number | undefined;
  const expectFrame = (): void => {
    clearTimeout(watchdog);
    watchdog = window.setTimeout(() => {
      showLive(false);
      connect();
    }, SILENT_FOR_MS);
  };
  const connect = (): void => {
    source?.close();
    source = new EventSource(`api/v1/${feed}/events`);
    source.onerror = () => showLive(false);
    source.onmessage = ({ data }) => {
      expectFrame();
      showLive(true);
      show(JSON.parse(data));
    };
    expectFrame();
  };
  connect();
}

/** Gives the response, or says on the page why there is none. */
export async function request(method: string, path: string, body?: object): Promise<Response | undefined> {
  const options = { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/v1/${path}`, options).catch(() => undefined);
  const reason = response ? !response.ok && (await response.text()) : "the server cannot be reached.";
  setText(byId("failure"), reason ? `That did not work: ${reason}` : "");
  return reason ? undefined : response;
}
