// A document in a link. It stands after the #, which a browser sends to no server.

const MARK = "#work=";

export async function linkTo(doc) {
  const packed = new Blob([JSON.stringify(doc)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const safe = code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return location.origin + location.pathname + MARK + safe; // never with the server's token
}

export const hasLink = () => location.hash.startsWith(MARK);

/** The document in the page's address. It is taken out, so that a reload keeps later changes. */
export async function takeLink(limit) {
  const code = location.hash.slice(MARK.length).replaceAll("-", "+").replaceAll("_", "/");
  history.replaceState(null, "", location.pathname + location.search);
  const bytes = Uint8Array.from(atob(code), (char) => char.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += piece.value;
    if (text.length > limit) {
      await reader.cancel();
      throw new RangeError();
    }
  }
  return { ...JSON.parse(text) };
}
