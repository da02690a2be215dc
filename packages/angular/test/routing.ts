import * as router from '@angular/router';
import { provideLocationMocks } from '@angular/common/testing';

const { BaseRouteReuseStrategy, provideRouter, RouteReuseStrategy } = router;
// Angular 20 has no function for this.
const { destroyDetachedRouteHandle = (handle) => handle?.componentRef.destroy() } = router;

/** Keeps each route whose data says `keep`, until it is evicted. */
export class KeepRoutes extends BaseRouteReuseStrategy {
  handles = new Map();

  override shouldDetach = (route) => !!route.routeConfig.data?.keep;
  override shouldAttach = (route) => this.handles.has(route.routeConfig?.path);
  override retrieve = (route) => this.handles.get(route.routeConfig?.path) ?? null;
  override store(route, handle) {
    if (handle) this.handles.set(route.routeConfig.path, handle);
    else this.handles.delete(route.routeConfig.path);
  }

  evict(path) {
    destroyDetachedRouteHandle(this.handles.get(path));
    this.handles.delete(path);
  }
}

/** The real router, with an address of its own, so that the test's page stays where it is. */
export const routing = (routes = []) => [
  provideRouter(routes),
  provideLocationMocks(),
  { provide: RouteReuseStrategy, useClass: KeepRoutes },
];
