// Links Angular's own packages, which the CLI would do while it builds.
import '@angular/compiler';
