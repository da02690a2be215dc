const HIDDEN = '•••';
/** How Valibot and ArkType quote the value in their default messages, transformed or not. */
const QUOTED_INPUT = /(?<=[Rr]eceived |\(was )["[{].*["\]}]/s;
const WORD = /[\p{L}\p{N}]/u;

/** Takes a secret out of a message that a schema or a check wrote. */
export function redact(message: string, secret: string): string {
  const clean = message.includes('"') ? message.replace(QUOTED_INPUT, HIDDEN) : message;
  if (!secret || !clean.includes(secret)) return clean;
  // A secret that is still only "a" or "pass" also occurs in fixed messages by chance, and
  // blanking it there would both garble the message and give the secret away.
  return clean.replaceAll(secret, (_, at: number) => {
    const around = clean.charAt(at - 1) + clean.charAt(at + secret.length);
    const quoted = /^(["'])\1$/.test(around);
    return quoted || secret.length > 8 || (secret.length > 2 && !WORD.test(around))
      ? HIDDEN
      : secret;
  });
}
