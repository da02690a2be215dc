/** Takes every order. */
export default function handle(request: Request, { path }: { path: string }): Response | undefined {
  return path === 'order' && request.method === 'POST'
    ? new Response(null, { status: 204 })
    : undefined;
}
