import { index, route, type RouteConfig } from '@react-router/dev/routes';

export default [index('routes/event.tsx'), route('edit', 'routes/edit.tsx')] satisfies RouteConfig;
